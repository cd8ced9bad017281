"""GNU Gama's XML for a local network, turned into north, east, clockwise degrees and metres."""

from __future__ import annotations

import itertools
import math
import re
from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError, quoted
from ...i18n import tr
from ...results.fields.networks import CONTROL_POINTS, COVARIANCE, LISTED_POINTS, OBSERVATIONS
from ...results.sheet import TEXT, Field, Sheet
from ..tables.reader import Source
from ..xml_elements import Element, parse
from .observation_file import ObservationFile

_WAYS = {"n": (1, 0), "s": (-1, 0), "e": (0, 1), "w": (0, -1)}
# The field, that of its standard error, and the attribute of the default one.
_KINDS = {
    "direction": ("direction", "sd_hz_sec", "direction-stdev"),
    "angle": ("angle", "sd_hz_sec", "angle-stdev"),
    "azimuth": ("azimuth", "sd_hz_sec", "azimuth-stdev"),
    "z-angle": ("zenith", "sd_zen_sec", "zenith-angle-stdev"),
    "distance": ("distance", "sd_s_mm", "distance-stdev"),
    "s-distance": ("slope", "sd_s_mm", "distance-stdev"),
    "dh": ("dh", "sd_dh_mm", ""),
}
_SEXAGESIMAL = re.compile(r"([+-]?)(\d+)-(\d+)-([\d.]+)")
_SECONDS_PER_CC = 0.324
Values = dict[str, Any]


def is_gama(head: str) -> bool:
    return head.lstrip().startswith("<") and "<gama-local" in head


def read_gama(source: Source) -> ObservationFile:
    networks = list(parse(source).all("network"))
    if len(networks) != 1:
        raise UserError(
            "'{name}' must hold exactly one network. Split it, or check that it is Gama's input.", name=source.name
        )
    reader = _Reader(networks[0])
    try:
        reader.read()
    except (ValueError, KeyError, IndexError, OverflowError, ZeroDivisionError) as error:
        raise UserError(
            "The <{tag}> on line {line} lacks a value, or has one that cannot be read ({reason}). Correct it.",
            tag=reader.current.tag,
            line=reader.current.line,
            reason=str(error)[:60],
        ) from error
    if not reader.rows:
        raise UserError(
            "'{name}' holds no observations that can be read. {reasons} For coordinates, use 'Import points'.",
            name=source.name,
            reasons="",
        )
    control, others = reader.split_points()
    datums = sorted({each["datum"] for each in control})
    notes = [
        tr("Format: {format}", format="GNU Gama"),
        tr("Its control is {datum}. Choose that kind of network.", datum=", ".join(datums) or tr("none")),
    ]
    fields = [field for field in OBSERVATIONS if any(field.name in row for row in reader.rows)]
    return ObservationFile(
        _sheet(fields, reader.rows),
        notes,
        reader.warnings,
        _sheet(CONTROL_POINTS, control),
        _sheet(LISTED_POINTS, others),
    )


def _sheet(fields: Any, rows: list[Values]) -> Sheet:
    def column(field: Field) -> list[Any]:
        return [row.get(field.name, "" if field.kind == TEXT else math.nan) for row in rows]

    return Sheet({field: column(field) for field in fields})


def _number(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError(text)
    return value


class _Reader:
    def __init__(self, network: Element) -> None:
        self.network = self.current = network
        self.rows: list[Values] = []
        self.points: dict[str, Values] = {}
        self.warnings: list[str] = []

    def read(self) -> None:
        ways, attributes = np.eye(3), self.network.attributes
        ways[:2, :2] = np.transpose([_WAYS[letter] for letter in attributes.get("axes-xy", "ne")])
        self.axes, self.hand = ways, {"left-handed": 1, "right-handed": -1}[attributes.get("angles", "left-handed")]
        self.unit_mm = _number(
            next((each.attributes.get("sigma-apr", "10") for each in self.network.all("parameters")), "10")
        )
        setups = itertools.count(1)
        for section in self.network.all("points-observations"):
            for cluster in section.children:
                self.current = cluster
                if cluster.tag == "point":
                    self._point(cluster)
                else:
                    self._cluster(cluster, section.attributes, str(next(setups)))

    def split_points(self) -> tuple[list[Values], list[Values]]:
        """A point may be control in plan and unknown in height, or the reverse."""
        control, others = [], []
        is_tied = {
            axis: any(point.get(f"role {axis}") in ("fixed", "weighted") for point in self.points.values())
            for axis in "xz"
        }
        for name, point in self.points.items():
            north, east = self.axes[:2, :2] @ [point.get("x", math.nan), point.get("y", math.nan)]
            parts = {"x": {"northing": north, "easting": east}, "z": {"h_level": point.get("z", math.nan)}}
            given, rest = {key: value for key, value in point.items() if key.startswith("sd_")}, {}
            for axis, values in parts.items():
                role = point.get(f"role {axis}") if axis in point else None
                if role and not (role == "free" and axis == "z" and is_tied[axis]):
                    given.update(values, datum=given.get("datum", role))
                elif axis in point:
                    rest.update(values)
            control += [{"name": name, **given}] * ("datum" in given)
            others += [{"name": name, **rest}] * bool(rest)
        return control, others

    def _point(self, element: Element) -> Values:
        point = self.points.setdefault(element.attributes["id"], {})
        point.update({axis: _number(element.attributes[axis]) for axis in "xyz" if axis in element.attributes})
        for axis in "xz":
            if axis in element.attributes.get("fix", "").lower():
                point[f"role {axis}"] = "fixed"
            elif axis.upper() in element.attributes.get("adj", ""):
                point.setdefault(f"role {axis}", "free")
        return point

    def _cluster(self, cluster: Element, defaults: dict[str, str], setup: str) -> None:
        members = [each for each in cluster.children if each.tag != "cov-mat"]
        unknown = [each.tag for each in members if each.tag not in (*_KINDS, "vec", "point")]
        if unknown or not members:
            self.warnings.append(
                tr("Not read, near line {line}: {names}.", line=cluster.line, names=quoted(unknown or [cluster.tag]))
            )
        sizes = [
            3 if each.tag == "vec" else sum(map(each.attributes.__contains__, "xyz")) if each.tag == "point" else 1
            for each in members
        ]
        matrix, start = self._covariance(cluster, members, sizes), 0
        for element, size in zip(members, sizes):
            self.current, own, start = (
                element,
                None if matrix is None else matrix[start : start + size, start : start + size],
                start + size,
            )
            if element.tag in _KINDS:
                self._observation(element, {**cluster.attributes, **element.attributes}, defaults, setup, own)
            elif own is None:
                raise KeyError("cov-mat")
            elif element.tag == "vec":
                self._vector(element, own)
            elif element.tag == "point":
                self._weighted(element, own)

    def _covariance(self, cluster: Element, members: list[Element], sizes: list[int]) -> Array | None:
        for element in cluster.all("cov-mat"):
            self.current = element
            count, band = (int(self.current.attributes[name]) for name in ("dim", "band"))
            terms = list(map(_number, self.current.text.split()))
            places = [
                (row, column)
                for row in range(count * (count == sum(sizes)))
                for column in range(row, min(row + band + 1, count))
            ]
            if len(places) != len(terms) or count > 5000:
                raise ValueError("dim, band")
            matrix = np.zeros((count, count))
            matrix[tuple(np.transpose(places))] = matrix[tuple(np.transpose(places)[::-1])] = terms
            owner = np.concatenate(
                [
                    [index] * size if each.tag == "vec" else -1 - len(members) * np.arange(size) - index
                    for index, (each, size) in enumerate(zip(members, sizes))
                ]
            )
            if matrix[owner[:, None] != owner].any():
                stated = [{**cluster.attributes, **each.attributes} for each in members]
                names = [each.get("id") or f"{each.get('from')}–{each.get('to', each.get('fs'))}" for each in stated]
                raise UserError(
                    "The <{tag}> on line {line} has correlated observations, which cannot be adjusted here: {names}. "
                    "Remove "
                    "its <cov-mat>, and give each a standard error.",
                    tag=cluster.tag,
                    line=cluster.line,
                    names=quoted(names, 6),
                )
            return matrix
        return None

    def _observation(
        self, element: Element, stated: dict[str, str], defaults: dict[str, str], setup: str, variance: Array | None
    ) -> None:
        name, error_name, default = _KINDS[element.tag]
        row: Values = {"from_pt": stated["from"], "to_pt": stated["fs" if name == "angle" else "to"]}
        is_angle, parts = error_name.endswith("sec"), _SEXAGESIMAL.fullmatch(stated["val"])
        if is_angle and parts:
            value = (int(parts[2]) + int(parts[3]) / 60 + float(parts[4]) / 3600) * (-1 if parts[1] == "-" else 1)
        else:
            value = _number(stated["val"]) * (0.9 if is_angle else 1)
        row[name] = value * self.hand % 360 if error_name == "sd_hz_sec" else value
        if variance is not None or "stdev" in stated:
            error = _number(stated["stdev"]) if variance is None else math.sqrt(variance[0, 0])
        elif name == "dh":
            error = self.unit_mm * math.sqrt(_number(stated["dist"])) if "dist" in stated else math.nan
        else:
            constant, slope, power = [
                *map(_number, defaults.get(default, "").split()),
                *[math.nan, 0, 1][len(defaults.get(default, "").split()) :],
            ]
            error = constant + slope * (abs(value) / 1000) ** power
        row[error_name] = error * (_SECONDS_PER_CC if is_angle and not parts else 1)
        numbers = {"hi": "from_dh", "ht": "fs_dh" if name == "angle" else "to_dh", "length_km": "dist"}
        row.update({field: _number(stated[key]) for field, key in numbers.items() if key in stated})
        row.update({"back_pt": stated["bs"]} if name == "angle" else {"setup": setup} if name == "direction" else {})
        row.update({"group": stated["extern"]} if "extern" in stated else {})
        self.rows.append(row)

    def _vector(self, element: Element, covariance: Array) -> None:
        stated = element.attributes
        vector = self.axes @ [_number(stated[name]) for name in ("dx", "dy", "dz")]
        vector[2] += _number(stated.get("from_dh", "0")) - _number(stated.get("to_dh", "0"))
        terms = (self.axes @ covariance @ self.axes.T)[np.triu_indices(3)] / 1e6
        values = dict(zip(("dx", "dy", "dz", *(field.name for field in COVARIANCE)), (*vector, *terms)))
        self.rows.append({"from_pt": stated["from"], "to_pt": stated["to"], **values})

    def _weighted(self, element: Element, covariance: Array) -> None:
        axes = [axis for axis in "xyz" if axis in element.attributes]
        if any(self.points.get(element.attributes["id"], {}).get(f"role {axis}") == "weighted" for axis in axes):
            raise UserError(
                "The coordinates of '{name}' are observed more than once. Give their weighted mean.",
                name=element.attributes["id"],
            )
        point, errors = self._point(element), np.zeros(3)
        errors[["xyz".index(axis) for axis in axes]] = np.sqrt(np.abs(np.diag(covariance)))
        for axis, field, error in zip("xxz", ("sd_n_mm", "sd_e_mm", "sd_u_mm"), np.abs(self.axes @ errors)):
            if axis in axes and point.get(f"role {axis}") != "fixed":
                point.update({field: error, f"role {axis}": "weighted"})
