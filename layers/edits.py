"""Coordinate fields that no longer match the geometry, as after an edit in the attribute table or a move on the map."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.points.coordinates import ECEF, GEOGRAPHIC, PLANE
from ..geodesy.arrays import Array
from ..geodesy.positions import Positions
from ..i18n import tr
from .choosing import Candidate, disagreement
from .tables import LayerTable

_OTHER_SYSTEM_M = 1000.0


def plane_edits(
    table: LayerTable, north_east: Array, unit: float, is_local: bool, fields_used: Sequence[str]
) -> list[str]:
    """A doubt if northing and easting differ from the geometry's `north_east`. No `fields_used` means the geometry."""
    fields = fields_used or PLANE
    stated = _stated(table, fields)
    if stated is None or (not is_local and _is_elsewhere(stated * unit, north_east)):
        return []
    drawn, typed = Candidate(tr("the geometry"), north_east), Candidate.of(fields, stated * unit)
    return disagreement(table, typed, drawn) if fields_used else disagreement(table, drawn, typed)


def geodetic_edits(table: LayerTable, positions: Positions, used: str = "") -> list[str]:
    """Only the plan is compared, since an edit of h_ell does count. `used` names what served, if not the geometry."""
    doubts = []
    for fields in (GEOGRAPHIC, ECEF):
        stated = _stated(table, fields)
        if stated is None:
            continue
        other = Positions.from_ecef(positions.datum, stated) if fields == ECEF else None
        lat, lon = stated.T if other is None else (other.lat, other.lon)
        own, theirs = (_on_sphere(*angles) for angles in ((positions.lat, positions.lon), (lat, lon)))
        drawn = Candidate(tr("the geometry"), own)
        if used:
            doubts += disagreement(table, Candidate(used, theirs), drawn)
        else:
            doubts += disagreement(table, drawn, Candidate.of(fields, theirs))
    return doubts


def _on_sphere(lat: Array, lon: Array) -> Array:
    """Near enough for the size of an edit, and far quicker than the ellipsoid."""
    lat, lon = np.radians(lat), np.radians(lon)
    return 6.371e6 * np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def _is_elsewhere(first: Array, second: Array) -> bool:
    """Where every row is far off, the fields are in another system, such as the design's."""
    return not (np.linalg.norm(first - second, axis=1) <= _OTHER_SYSTEM_M).any()


def _stated(table: LayerTable, fields: Sequence[str]) -> Array | None:
    """Only numeric fields: a column that this run does not need must not stop it."""
    if not all(name in table.fields.names() and table.fields.field(name).isNumeric() for name in fields):
        return None
    read = set(table.fields_read)
    stated = np.column_stack([table.numbers(name, required=False) for name in fields])
    table.fields_read &= read  # they are only compared
    return stated
