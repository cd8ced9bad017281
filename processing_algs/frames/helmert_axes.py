"""The Cartesian coordinates in which two layers meet for a Helmert fit."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import MM, Array
from ...geodesy.errors import UserError
from ...geodesy.positions import mean_radius
from ...i18n import tr
from ...layers import plane
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ..base.job import Job

_NOTICEABLE_CURVE_MM = 0.5


def meet_geocentrically(points: Points, target: Points) -> bool:
    """Heights on a map projection follow the Earth's curve, which no similarity from geocentric axes can do."""
    return points.is_on_earth and target.is_on_earth and not (points.is_plane and target.is_plane)


def geocentric(job: Job, points: Points) -> Array:
    if not points.is_plane:
        return points.positions.ecef
    job.info(tr("The fit and its pipeline use the geocentric coordinates of {layer}.", layer=points.table.title))
    if np.isnan(points.heights).all():
        job.warn(
            tr(
                "The levelled heights of {layer} stand in for ellipsoidal ones, so the parameters absorb ζ and hold "
                "for this site only.",
                layer=points.table.title,
            )
        )
    return points.located.at_height(_heights(points)).ecef


def own_axes(points: Points, in_3d: bool) -> Array:
    """East, north and in 3D height for a plane layer; else geocentric coordinates."""
    if not points.is_plane and in_3d:
        return points.positions.ecef
    if not points.is_plane:
        raise UserError(
            "A 2D model needs plane coordinates, and {layer} is geographic or geocentric. Choose the 3D model, or use "
            "'Fit a site grid'.",
            layer=points.table.title,
        )
    north_east = plane.plane_coordinates(points, [plane.GEOMETRY, plane.GRID, plane.SITE])
    xy = plane.require_placed(points, north_east)[:, ::-1]
    return np.column_stack([xy, _heights(points)]) if in_3d else xy


def curve_warning(points: Points, target: Points, plan: Array) -> str:
    """Between the Earth and a local grid, whose Z may or may not be a straight axis."""
    if points.is_plane == target.is_plane:
        return ""
    local, located = (points, target.located) if points.is_plane else (target, points.located)
    radius = mean_radius(located.datum, float(located.lat[0]))
    curve_mm = MM * ((plan - plan.mean(axis=0)) ** 2).sum(axis=1).max() / (2 * radius)
    if curve_mm < _NOTICEABLE_CURVE_MM:
        return ""
    return tr(
        "The heights of {layer} were taken along a straight axis. Levelled heights follow the Earth's "
        "curve, which leaves it by {mm:.0f} mm over these points. → If they are levelled, use 'Fit a "
        "site grid'.",
        layer=local.table.title,
        mm=curve_mm,
    )


def has_levelled_heights(points: Points) -> bool:
    """Whether the heights that a 3D fit takes from a plane layer are levelled ones."""
    return bool(np.isnan(points.heights).all() or not (points.is_on_earth or points.table.find("h_ell")))


def _heights(points: Points) -> Array:
    heights = points.heights if np.isfinite(points.heights).any() else levelled_heights(points)
    if np.isnan(heights).any():
        raise UserError(
            "The 3D model needs a height for {place}. Give it one, or choose a 2D model.",
            place=points.table.place(int(np.argmax(np.isnan(heights)))),
        )
    return heights
