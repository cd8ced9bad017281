"""The table of each cycle's full covariance: a row for each coordinate, with its cofactors up to itself."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.networks.cycle_covariance import CycleCovariance
from ...results.fields.networks import COVARIANCE_ROWS
from ...results.sheet import Sheet

FORMAT, VERSION, MOST_STATIONS = "site-geodesy-covariance", 1, 1000


def covariance_sheet(cycles: Sequence[CycleCovariance]) -> Sheet:
    if (count := max((len(set(each.names)) for each in cycles), default=0)) > MOST_STATIONS:
        raise too_many(count)
    rows = [
        (
            each.epoch,
            name,
            axis,
            place + 1,
            each.sigma0,
            each.dof,
            " ".join(map("{:.10g}".format, each.cofactors[place, : place + 1].tolist())),
            f"{FORMAT} {VERSION}",
        )
        for each in cycles
        for place, (name, axis) in enumerate(zip(each.names, each.axes))
    ]
    return Sheet({field: [row[index] for row in rows] for index, field in enumerate(COVARIANCE_ROWS)})


def too_many(count: int) -> UserError:
    return UserError(
        "A covariance table holds at most {most} stations, and there are {count}. Skip that output.",
        most=MOST_STATIONS,
        count=count,
    )


def read_covariances(columns: dict[str, list[str]], title: str) -> dict[str, CycleCovariance]:
    """From the table's fields as text, by cycle."""
    damaged = UserError(
        "{layer} is no whole covariance table: its text may have been cut. Write it again to a GeoPackage.", layer=title
    )
    try:
        versions = {int(each.removeprefix(FORMAT)) for each in columns["format"]}
        if max(versions) > VERSION:
            raise UserError(
                "'{name}' has version {found} and was saved by a newer Site Geodesy. Update the plugin.",
                name=title,
                found=max(versions),
            )
        rows: dict[str, list[int]] = {}
        for row, epoch in enumerate(columns["epoch"]):
            rows.setdefault(epoch, []).append(row)
        return {
            epoch: _cycle(epoch, sorted(own, key=lambda row: float(columns["place"][row])), columns)
            for epoch, own in rows.items()
        }
    except (KeyError, ValueError) as error:
        raise damaged from error


def _cycle(epoch: str, rows: list[int], columns: dict[str, list[str]]) -> CycleCovariance:
    matrix = np.zeros((len(rows), len(rows)))
    for place, row in enumerate(rows):
        terms = np.array(columns["cofactors"][row].split(), float)
        if len(terms) != place + 1 or not np.isfinite(terms).all() or terms[-1] < -1e-12:
            raise ValueError(row)
        matrix[place, : place + 1] = matrix[: place + 1, place] = terms
    names, axes = ([columns[field][row] for row in rows] for field in ("name", "axis"))
    return CycleCovariance(
        epoch, names, axes, matrix, float(columns["sigma0"][rows[0]] or "nan"), int(float(columns["dof"][rows[0]] or 0))
    )
