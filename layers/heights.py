"""A layer's levelled heights, wherever it keeps them."""

from __future__ import annotations

import numpy as np

from ..formats.tables.headers import VAGUE_HEIGHTS, read_header
from ..geodesy.arrays import Array
from ..i18n import tr
from .choosing import Candidate, choose, latest_first
from .points import Points

_COMPUTED = ("site_h", "h_fit")
_OTHER_ESTIMATE_MM = 20.0  # two sound estimates of one height may differ by this much


def levelled_heights(
    points: Points, chosen: str = "", computed: bool = False, matters_mm: float | None = None
) -> Array:
    """NaN where there are none. Measured heights come first, unless those that the plugin `computed` are wanted."""
    table = points.table
    stated = [field for field in [table.find("h_level", chosen) or table.find("elevation")] if field]
    own = [] if chosen else latest_first(table, _COMPUTED)
    candidates = [
        Candidate.of([field], points.lengths(field)) for field in (own + stated if computed else stated + own)
    ]
    what = tr("Levelled heights")
    found = choose(table, what, candidates, matters_mm or _OTHER_ESTIMATE_MM) or choose(table, what, _unnamed(points))
    return np.full(len(points), np.nan) if found is None else found.values


def has_any_height(points: Points) -> bool:
    roles = ("h_ell", "h_level", *VAGUE_HEIGHTS)
    fields = [name for name in points.table.fields.names() if name in _COMPUTED or read_header(name).role in roles]
    return any(map(points.table.is_filled, fields)) or bool(np.nan_to_num(points.xyz[:, 2]).any())


def _unnamed(points: Points) -> list[Candidate]:
    """A design's or a benchmark's only height is its levelled one. Beside a GNSS position, it might not be."""
    table = points.table
    roles = {name: read_header(name).role for name in table.fields.names() if table.is_filled(name)}
    if {"h_ell", "lat", "ecef_x"} & set(roles.values()) or points.is_on_earth:
        return []
    vague = [name for name, role in roles.items() if role in VAGUE_HEIGHTS]
    found = [Candidate.of(vague, points.lengths(vague[0]))] if len(vague) == 1 else []
    found += [Candidate("Z", points.xyz[:, 2] * points.unit)] if points.has_geometry else []
    return [each for each in found if np.nan_to_num(each.values).any() and not (np.abs(each.values) > 1e4).any()]
