"""Layers and tables of plane coordinates, such as a design."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geodesy.arrays import Array, picked
from ..geodesy.errors import UserError, quoted
from ..geodesy.frames.fitting import fit
from ..geodesy.frames.topocentric import Frame
from ..geodesy.frames.transformations import SIMILARITY_2D
from ..i18n import tr
from .crs import MapCrs
from .points import Points

SITE, GRID, LOCAL = ("site_n", "site_e"), ("northing", "easting"), ("north", "east")
GEOMETRY = ()


def plane_coordinates(
    points: Points, order: Sequence[Sequence[str]], chosen: Sequence[str] = ("", "")
) -> tuple[Array, str]:
    """North and east in metres (NaN where a row has none), and where they came from.

    The user's `chosen` fields are used, else the first in `order` that the layer has.
    """
    table = points.table
    fields = [table.require(role, field) for role, field in zip(GRID, chosen)] if any(chosen) else []
    # On a map projection, northing and easting are the layer's own coordinates, not the site's.
    if SITE in order and points.is_on_earth and points.is_plane:
        fields = fields or table.first_of(SITE)
    for roles in order:
        fields = fields or (table.first_of(roles) if roles else [])
        if not fields and not roles and points.has_geometry and points.is_plane:
            points.check_plane_fields(tr("the geometry"))
            return points.xyz[:, 1::-1] * points.unit, tr("the geometry")
    if not fields:
        raise UserError(
            "There are no plane coordinates in {layer}. It needs the fields {fields}, or points in a projected "
            "or local "
            "CRS. For GNSS points, apply a site grid first.",
            layer=table.title,
            fields=tr(" or ").join(", ".join(roles) for roles in order if roles),
        )
    north_east = np.column_stack(
        [table.lengths(field, required=False, unit=points.plane_unit(fields)) for field in fields]
    )
    halves = np.isnan(north_east).sum(axis=1) == 1
    require_placed(points, np.where(halves[:, None], north_east, 0))
    source = tr("fields {fields}", fields=quoted(fields))
    if fields == list(GRID):
        points.check_plane_fields(source)
    return north_east, source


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


def levelled_heights(points: Points, chosen: str = "") -> Array:
    """From a field, or from the Z of a drawing in a local grid; NaN where there are none."""
    field = points.table.level_field(chosen)
    if field:
        return points.lengths(field)
    is_drawing = points.has_geometry and points.is_plane and not points.is_on_earth and not points.table.find("h_ell")
    z = points.xyz[:, 2] * points.unit
    return z if is_drawing and z.any() else z * np.nan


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
