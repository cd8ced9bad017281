"""Coordinate fields that no longer match the geometry, as after an edit in the attribute table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.points.coordinates import ECEF, GEOGRAPHIC, PLANE
from ..geodesy.arrays import MM, Array, half_circle, picked
from ..geodesy.errors import quoted
from ..geodesy.positions import Positions
from ..i18n import tr
from .tables import LayerTable

_SAME_M, _OTHER_SYSTEM_M, _DEGREE_M = 0.0005, 10.0, 111_200.0


def plane_edits(table: LayerTable, north_east: Array, used: str, unit: float) -> list[str]:
    """A warning if northing and easting differ from the geometry's `north_east`. `used` says which counted."""
    stated = _stated(table, PLANE)
    return [] if stated is None else _warning(table, PLANE, np.hypot(*(stated * unit - north_east).T), used)


def geodetic_edits(table: LayerTable, positions: Positions) -> list[str]:
    """Only the plan is compared, since an edit of h_ell does count."""
    warnings = []
    for fields in (GEOGRAPHIC, ECEF):
        stated = _stated(table, fields)
        if stated is None:
            continue
        if fields == ECEF:
            geocentric = Positions.from_ecef(positions.datum, stated)
            stated = np.column_stack([geocentric.lat, geocentric.lon])
        east = half_circle(stated[:, 1] - positions.lon) * np.cos(np.radians(positions.lat))
        warnings += _warning(
            table, fields, _DEGREE_M * np.hypot(stated[:, 0] - positions.lat, east), tr("the geometry")
        )
    return warnings


def _stated(table: LayerTable, fields: Sequence[str]) -> Array | None:
    """Only fields as the plugin writes them: a column that this run does not need must not stop it."""
    if not all(name in table.fields.names() and table.fields.field(name).isNumeric() for name in fields):
        return None
    return np.column_stack([table.numbers(name, required=False) for name in fields])


def _warning(table: LayerTable, fields: Sequence[str], gaps: Array, used: str) -> list[str]:
    differs = gaps > _SAME_M
    # Where every row is far off, the fields are in another system, such as the design's.
    if not differs.any() or np.nanmin(gaps) > _OTHER_SYSTEM_M:
        return []
    return [
        tr(
            "In {layer}, the fields {fields} and the geometry differ by up to {mm:.1f} mm in plan at {names}. This run "
            "used {source}. To correct a coordinate, change it in the file and import that again.",
            layer=table.title,
            fields=quoted(fields),
            mm=MM * np.nanmax(gaps),
            names=quoted(picked(table.labels, differs), 8),
            source=used,
        )
    ]
