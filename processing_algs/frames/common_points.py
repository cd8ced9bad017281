"""Matching points by name, and drawing how far they miss."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import MM, Array, picked, turned
from ...geodesy.errors import UserError, quoted
from ...geodesy.frames.calibration import Pairs
from ...geodesy.names import near_misses
from ...geodesy.positions import Positions
from ...i18n import tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.tables import LayerTable
from ...results.fields.frames import RESIDUAL_VECTORS
from ...results.fields.quantities import FACTOR
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.roles import Roles, read_roles


def match(job: Job, points: LayerTable, known: LayerTable) -> Array:
    """Each point's row among the known ones, or -1. The log lists what is left on either side."""
    rows = known.index.require_unique().match(points.index.require_unique().names)
    for table, left in ((points, rows < 0), (known, ~np.isin(np.arange(len(known)), rows))):
        if left.any():
            job.info(tr("Only in {layer}: {names}.", layer=table.title, names=quoted(picked(table.names, left), 200)))
    misspelt = near_misses(picked(known.names, ~np.isin(np.arange(len(known)), rows)), picked(points.names, rows < 0))
    if misspelt:
        job.doubt(tr("Not matched, though the other layer has almost the same name: {names}.", names=quoted(misspelt)))
    if (rows < 0).all():
        raise UserError(
            "There are no common points: {first} has {some}, and {second} has {others}. Give a point the same "
            "name in both.",
            first=points.title,
            some=quoted(points.names, 3),
            second=known.title,
            others=quoted(known.names, 3),
        )
    return rows


def common_roles(job: Job, points: LayerTable, rows: Array) -> Roles:
    roles = read_roles(job, points)
    if (roles.is_check & (rows < 0)).any():
        raise UserError(
            "{names} cannot be a check point, because it is not in both layers. Take it off the list.",
            names=quoted(picked(points.names, roles.is_check & (rows < 0))),
        )
    return roles


def pairs_of(job: Job, points: LayerTable, known: Array, roles: Roles) -> Pairs:
    blank = roles.is_check & np.isnan(known).all(axis=1)
    if blank.any():
        raise UserError(
            "{names} cannot be a check point without known coordinates. Fill them in, or take it off the list.",
            names=quoted(picked(points.names, blank)),
        )
    used = np.isfinite(known).any(axis=1) & ~roles.is_check & ~roles.is_excluded
    return Pairs(
        points.names, known, roles.is_check, points.weights(job.field("WEIGHT_FIELD"), used), roles.is_excluded
    )


def vectors_parameter() -> Any:
    help = tr("Exaggerated arrows from the computed towards the known position.")
    return p.sink("VECTORS", tr("Deviation vectors"), help, (*RESIDUAL_VECTORS, FACTOR), p.LINES)


def add_vectors(
    out: Outputs, table: Sheet, plan: Array, on_map: MapCrs, at: Positions | Array, north_azimuth: float = 0
) -> None:
    """`at` is positions, with deviations along axes whose north has this azimuth, or else plane map coordinates."""
    rows = np.isfinite(table["dp_mm"])
    vectors = np.column_stack([table["dn_mm"], table["de_mm"]])[rows]
    factor = out.factor(plan[rows], table["dp_mm"])
    if isinstance(at, Positions):
        arrows = shapes.arrows(on_map, at[rows], turned(vectors, -north_azimuth), factor)
    else:
        unit = on_map.system.unit if on_map.system else 1.0
        arrows = shapes.segments(on_map, at[rows], at[rows] + vectors[:, ::-1] * factor / MM / unit)
    sheet = table.only(RESIDUAL_VECTORS).take(rows)
    out.layer("VECTORS", sheet, arrows, styles.status_lines(arrow=True), factor=factor)
