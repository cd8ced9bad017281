"""Layers and tables of plane coordinates, such as a design."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geodesy.arrays import Array, picked
from ..geodesy.errors import UserError, quoted
from ..geodesy.frames.fitting import fit
from ..geodesy.frames.site_grid import SCALE_PROBE, ground_scale
from ..geodesy.frames.topocentric import Frame
from ..geodesy.frames.transformations import SIMILARITY_2D
from ..geodesy.positions import from_system
from ..i18n import tr
from .choosing import Candidate, choose
from .crs import MapCrs
from .heights import levelled_heights
from .points import Points

SITE, GRID, LOCAL = ("site_n", "site_e"), ("northing", "easting"), ("north", "east")
GEOMETRY = ()


def plane_coordinates(points: Points, order: Sequence[Sequence[str]], chosen: Sequence[str] = ("", "")) -> Array:
    """North and east in metres, with NaN where a row has none.

    The user's `chosen` fields are used, else the first in `order` that the layer has filled.
    """
    table, what = points.table, tr("Plane coordinates")
    # On a map projection, northing and easting are the layer's own coordinates, not the site's.
    order = [SITE, *order] if SITE in order and points.is_on_earth and points.is_plane else order
    sets = [[table.require(role, field) for role, field in zip(GRID, chosen)]] if any(chosen) else []
    for roles in () if sets else order:
        if not roles and points.has_geometry and points.is_plane and not sets:
            points.check_fields()
            drawn = Candidate(tr("the geometry"), points.xyz[:, 1::-1] * points.unit)
            choose(table, what, [drawn])
            return drawn.values
        is_rival = not sets or (roles in (SITE, GRID) and not points.is_on_earth)
        fields = table.first_of(roles) if roles and is_rival else []
        sets += [fields] if fields and fields not in sets and any(map(table.is_filled, fields)) else []
    found = choose(table, what, [Candidate.of(fields, _metres(points, fields)) for fields in sets])
    if found is None:
        raise UserError(
            "There are no plane coordinates in {layer}. It needs the fields {fields}, or points in a projected "
            "or local "
            "CRS. For GNSS points, apply a site grid first.",
            layer=table.title,
            fields=tr(" or ").join(", ".join(roles) for roles in dict.fromkeys(order) if roles),
        )
    halves = np.isnan(found.values).sum(axis=1) == 1
    require_placed(points, np.where(halves[:, None], found.values, 0))
    points.check_fields(sets[0])
    return found.values


def has_plan(points: Points) -> bool:
    """A list of heights alone has none."""
    fields = [name for roles in (SITE, GRID) for name in points.table.first_of(roles)]
    return points.has_geometry or any(map(points.table.is_filled, fields))


def _metres(points: Points, fields: Sequence[str]) -> Array:
    unit = points.plane_unit(fields)
    return np.column_stack([points.table.lengths(field, required=False, unit=unit) for field in fields])


def require_placed(points: Points, north_east: Array, rows: Array | None = None) -> Array:
    """The coordinates of `rows`, by default all, which must exist."""
    rows = np.arange(len(points)) if rows is None else rows
    lacking = np.unique(rows[np.isnan(north_east[rows]).any(axis=1)])
    if len(lacking):
        raise UserError(
            "{names} in {layer} lacks a plane coordinate. Fill it in, or remove the point. GNSS points get "
            "theirs from a site grid.",
            names=quoted(picked(points.table.labels, lacking)),
            layer=points.table.title,
        )
    return north_east[rows]


def scale_of(points: Points, rows: Array, plan: Array) -> float:
    """Lengths in `plan`, the coordinates of these rows, over lengths on the ground. NaN if the layer cannot tell."""
    if not points.system or not points.is_on_earth or np.isnan(points.xyz[:, :2]).any():
        return np.nan
    positions = points.located[rows]
    if not (points.is_plane and np.abs(points.xy[rows, ::-1] * points.unit - plan).max() < 1):
        return ground_scale(plan, positions) if np.isfinite(positions.h).all() else np.nan
    heights = positions.h if np.isfinite(positions.h).any() else levelled_heights(points)[rows]
    if np.isnan(heights).all() and not points.table.crs.authid().startswith("EPSG:"):
        return np.nan  # a site's own CRS has the site's height in its scale
    probe = plan.mean(axis=0) + SCALE_PROBE
    height = np.nanmean(heights) if np.isfinite(heights).any() else 0.0
    return ground_scale(probe, from_system(points.system, probe[:, ::-1] / points.unit, np.full(len(probe), height)))


def on_map_of(points: Points, rows: Array, plan: Array, wanted: Array) -> tuple[MapCrs, Array]:
    """Where plane coordinates lie on a layer's map, given the `plan` coordinates of two or more of its rows."""
    if not points.has_geometry or np.isnan(points.xyz[rows, :2]).any():
        return MapCrs.local(), wanted[:, ::-1]

    def carried(drawn: Array) -> Array:
        return fit(SIMILARITY_2D, plan[:, ::-1], drawn, np.ones(len(plan))).transformation(wanted[:, ::-1])

    if points.is_plane:
        return points.map, carried(points.xyz[rows, :2])
    frame = Frame.at_centroid(points.located[rows].at_height(0))
    local = carried(frame.to_local(points.located[rows].at_height(0))[:, 1::-1])[:, ::-1]
    return points.map, points.map.xy(frame.from_local(np.column_stack([local, np.zeros(len(local))])))
