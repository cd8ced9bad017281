"""Tables of plane coordinates, and the site grid that places them, as parameters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...geodesy.arrays import Array
from ...i18n import tr
from ...layers.plane import plane_coordinates
from ...layers.points import Points
from . import parameters as p
from .job import Job


def plane_fields(layer: str, roles: Sequence[str]) -> list[Any]:
    return [
        p.column("NORTHING_FIELD", tr("Northing field"), roles[0], layer),
        p.column("EASTING_FIELD", tr("Easting field"), roles[1], layer),
    ]


def read_plane(job: Job, points: Points, *order: Sequence[str]) -> Array:
    """North and east in metres, with NaN where a row has none."""
    return plane_coordinates(points, order, (job.field("NORTHING_FIELD"), job.field("EASTING_FIELD")))


def grid_parameter(purpose: str, optional: bool = True) -> Any:
    return p.file(
        "GRID", tr("Site grid"), f"{tr('Saved by the algorithm that fits a site grid.')} {purpose}".strip(), optional
    )
