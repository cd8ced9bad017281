"""Tables of observations as the network's, each with its standard error."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.tables import angles
from ...formats.tables.headers import OBSERVATIONS, read_header
from ...geodesy.arrays import ARCSEC, MM, Array, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.names import natural_key, unify
from ...geodesy.networks.network import MOST_STATIONS
from ...geodesy.networks.terrestrial import observations as kinds
from ...geodesy.networks.terrestrial.observations import Observations
from ...i18n import tr
from ...layers.tables import LayerTable
from ..base.job import Job
from .vectors import read_vectors

_ERRORS = {kinds.ZENITH: "sd_zen_sec", kinds.DISTANCE: "sd_s_mm", kinds.SLOPE: "sd_s_mm", kinds.DH: "sd_dh_mm"}
_USUAL_SIGHT = 100.0  # metres: for centring, where a side has no distance
_KM_A_SETUP = 0.1
Columns = dict[str, Any]


def read_network(
    job: Job, table: LayerTable, excluded: Array, baselines: LayerTable | None, control: list[str]
) -> Observations:
    parts = _rows_of(job, table, excluded, np.arange(len(table)))
    if baselines is not None:
        parts += _rows_of(
            job, baselines, np.zeros(len(baselines), bool), np.full(len(baselines), -1), only_vectors=True
        )
    if not parts:
        raise UserError(
            "{layer} has no direction, angle, distance or height difference. Read the file with 'Import observations'.",
            layer=table.title,
        )
    whole = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    order = np.argsort(np.where(whole["row"] < 0, len(table), whole["row"]), kind="stable")
    whole = {name: values[order] for name, values in whole.items()}
    given = np.concatenate([whole[end] for end in ("start", "end", "back")]).tolist()
    rows = list(map(str, range(len(order)))) * 3
    spelled = unify([*given, *control], [*rows, *[""] * len(control)])[: len(given)]
    names = sorted(set(spelled) - {""}, key=natural_key)
    if len(names) > MOST_STATIONS:
        raise UserError(
            "The network has {count} stations, and the limit is {most}. Split it.", count=len(names), most=MOST_STATIONS
        )
    if respelled := dict.fromkeys(name for name, used in zip(given, spelled) if name != used):
        job.warn(tr("Taken as the stations of the same name in another case: {names}.", names=quoted(respelled)))
    index = {"": -1, **{name: place for place, name in enumerate(names)}}
    start, end, back = np.array([index[name] for name in spelled]).reshape(3, -1)
    sets: dict[tuple[int, str], int] = {}
    setup = [
        sets.setdefault(key, len(sets)) if kind == kinds.DIRECTION else -1
        for kind, key in zip(whole["kind"], zip(start.tolist(), whole["setup"]))
    ]
    observed = Observations(names, **{**whole, "start": start, "end": end, "back": back, "setup": np.array(setup)})
    if (circular := (start == end) | (back == start) | (back == end)).any():
        raise UserError(
            "{names} runs from a point to itself. Correct its names.",
            names=quoted(picked(observed.labels, circular), 10),
        )
    return observed


def _field(table: LayerTable, role: str) -> str | None:
    """Its own name, or the one usual spelling of it among observations."""
    names = [name for name in table.fields.names() if name.lower() == role]
    names = names or [name for name in table.fields.names() if read_header(name, OBSERVATIONS).role == role]
    return names[0] if len(names) == 1 and table.is_filled(names[0]) else None


def _numbers(table: LayerTable, role: str) -> Array:
    field = _field(table, role)
    if field is None:
        return np.full(len(table), np.nan)
    if role in kinds.ANGULAR:
        is_plain = table.fields.field(field).isNumeric() and field.lower() == role
        values = table.numbers(field, required=False) if is_plain else table.directions(field, False)
        if field.lower() != role and not read_header(field).unit and angles.could_be_packed(table.column(field)):
            table.doubts.append(
                tr(
                    "'{column}' was read as decimal degrees, but could all be packed dd.mmss. → Import the file, and "
                    "say which.",
                    column=field,
                )
            )
        table.refuse(
            field,
            (np.abs(values) > 360) | ((values < 0) & (role == kinds.ZENITH)),
            tr("this is no angle of the circle, in degrees. Correct it."),
        )
        return np.radians(values)
    values = (
        table.numbers(field, required=False)
        if role.startswith("sd_") or role in ("setups", "length_km")
        else table.lengths(field, False)
    )
    table.refuse(
        field, (values <= 0) & (role not in ("dh", "hi", "ht", "dx")), tr("it must be above zero. Correct it.")
    )
    return values


def _texts(table: LayerTable, role: str) -> Array:
    field = _field(table, role)
    return np.array(table.text(field) if field else [""] * len(table))


def _rows_of(job: Job, table: LayerTable, excluded: Array, places: Array, only_vectors: bool = False) -> list[Columns]:
    """A part for each kind."""
    starts, ends = (
        np.array(table.filled_text(_field(table, role) or table.require(role))) for role in ("from_pt", "to_pt")
    )
    table.labels = [f"{start}–{end}" for start, end in zip(starts, ends)]
    values = {
        kind: _numbers(table, "dx" if kind == kinds.VECTOR else kind)
        for kind in ([kinds.VECTOR] if only_vectors else kinds.KIND_NAMES)
    }
    zenith, backs = values.get(kinds.ZENITH, np.full(len(table), np.nan)), _texts(table, "back_pt")
    if (is_empty := np.isnan(list(values.values())).all(axis=0)).any() and not is_empty.all():
        raise UserError(
            "{names} in {layer} has no observation. Fill it in, or remove the row.",
            names=quoted(picked(table.labels, is_empty), 8),
            layer=table.title,
        )
    if not only_vectors:
        is_second = zenith > np.pi
        values[kinds.DIRECTION] = values[kinds.DIRECTION] - np.pi * is_second
        values[kinds.ZENITH] = zenith = np.where(is_second, 2 * np.pi - zenith, zenith)
        values[kinds.DISTANCE][np.isfinite(values[kinds.SLOPE] * zenith)] = np.nan  # it was computed from those
        if (lacking := np.isfinite(values[kinds.ANGLE]) & (backs == "")).any():
            raise UserError(
                "The angle {names} has no back_pt. Fill it in.", names=quoted(picked(table.labels, lacking), 8)
            )
    shared = {
        "start": starts,
        "end": ends,
        "setup": _texts(table, "setup"),
        "group": _texts(table, "group"),
        "row": places,
        "excluded": excluded,
    }
    shared.update({name: np.nan_to_num(_numbers(table, name)) for name in ("hi", "ht")})
    parts = []
    for kind, own in values.items():
        rows = np.flatnonzero(np.isfinite(own))
        if not len(rows):
            continue
        if kind == kinds.VECTOR:
            value, covariance = read_vectors(
                job, table.take(rows), job.number("BASELINE_MM"), job.number("BASELINE_PPM")
            )
            if (unsound := np.linalg.eigvalsh(covariance)[:, 0] <= 0).any():
                raise UserError(
                    "The covariance of {names} is not positive definite. Check the order of its six terms, and that "
                    "they have not been rounded.",
                    names=quoted(picked(table.labels, rows[unsound]), 10),
                )
        else:
            stated = _numbers(table, _ERRORS.get(kind, "sd_hz_sec")) / (ARCSEC if kind in kinds.ANGULAR else MM)
            sigma = np.where(np.isnan(stated), _default_sigma(job, table, kind, values, (starts, ends, backs)), stated)[
                rows
            ]
            value, covariance = np.outer(own[rows], [1, 0, 0]), sigma[:, None, None] ** 2 * np.eye(3)
        part = {name: column[rows] for name, column in shared.items()}
        part.update(kind=np.full(len(rows), kind), value=value, covariance=covariance)
        part.update(back=backs[rows] if kind == kinds.ANGLE else np.full(len(rows), ""))
        parts.append(
            {
                **part,
                "zenith": _zeniths(starts, ends, shared, zenith)[rows]
                if kind == kinds.SLOPE
                else np.full(len(rows), np.nan),
            }
        )
    return parts


def _zeniths(starts: Array, ends: Array, shared: Columns, zenith: Array) -> Array:
    """A row's own, else that of another row of the same sight."""
    keys = list(zip(starts.tolist(), ends.tolist(), shared["hi"].tolist(), shared["ht"].tolist()))
    known = {key: value for key, value in zip(keys, zenith.tolist()) if np.isfinite(value)}
    return np.where(np.isnan(zenith), [known.get(key, np.nan) for key in keys], zenith)


def _default_sigma(
    job: Job, table: LayerTable, kind: str, values: dict[str, Array], ends: tuple[Array, Array, Array]
) -> Array:
    """Centring counts at both ends."""
    centring, lengths = (
        np.sqrt(2) * job.number("CENTRING_MM") / MM,
        np.fmax(values[kinds.DISTANCE], values[kinds.SLOPE]),
    )
    if kind == kinds.DH:
        size = _numbers(table, "length_km")
        size = np.where(np.isnan(size), np.nan_to_num(_numbers(table, "setups"), nan=1) * _KM_A_SETUP, size)
        return np.asarray(job.number("LEVEL_MM") / MM * np.sqrt(size))
    if kind not in kinds.ANGULAR:
        return np.hypot(np.maximum(job.number("EDM_MM") + job.number("EDM_PPM") * lengths / 1000, 0.001) / MM, centring)
    pointing = ((job.optional("ZENITH_SEC") if kind == kinds.ZENITH else None) or job.number("DIRECTION_SEC")) / ARCSEC
    if kind == kinds.ZENITH or not centring:
        return np.full(len(table), pointing * (np.sqrt(2) if kind == kinds.ANGLE else 1))
    known = {frozenset(side): length for side, length in zip(zip(*ends[:2]), lengths) if np.isfinite(length)}
    usual = float(np.median(list(known.values()))) if known else _USUAL_SIGHT
    rays = [
        np.array([known.get(frozenset(side), usual) for side in zip(ends[0], far)])
        for far in ends[1 : 2 + (kind == kinds.ANGLE)]
    ]
    return np.asarray(np.sqrt(sum(pointing**2 + (centring / each) ** 2 for each in rays)))
