"""Monitored points as north, east and up, whatever their layer holds."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.frames.topocentric import Frame
from ...geodesy.positions import Positions, from_system
from ...layers import plane
from ...layers.heights import levelled_heights
from ...layers.points import Points

_SURVEY_SCALE = 0.005


def read_places(points: Points) -> tuple[Array, Frame | None, Positions | None]:
    """NaN for what a point lacks. GNSS positions also give their frame; a grid keeps its own axes."""
    is_gnss = points.is_on_earth and (not points.is_plane or _is_ellipsoidal(points) or distortion(points) != 1)
    coordinates, frame, positions = _on_earth(points) if is_gnss else (_on_grid(points), None, None)
    if (lacking := np.isnan(coordinates).all(axis=1)).any():
        raise UserError(
            "{names} in {layer} has neither a position nor a height. Fill them in, or remove the row.",
            names=quoted(picked(points.table.labels, lacking), 10),
            layer=points.table.title,
        )
    return coordinates, frame, positions


def distortion(points: Points) -> float:
    """The scale of a projection that is made for maps and not for measuring, such as Web Mercator; otherwise 1."""
    if not (points.system and points.is_on_earth and points.is_plane):
        return 1.0
    ends = from_system(points.system, points.xy[0] + np.array([[0, 0], [60, 80]]) / points.unit, np.zeros(2)).ecef
    scale = 100 / float(np.linalg.norm(ends[1] - ends[0]))
    return scale if abs(scale - 1) > _SURVEY_SCALE else 1.0


def _is_ellipsoidal(points: Points) -> bool:
    """The kind of height that more rows have is the one compared."""
    known = np.isfinite(points.located.h)
    return bool(known.all() or known.sum() > np.isfinite(levelled_heights(points)).sum())


def _on_earth(points: Points) -> tuple[Array, Frame, Positions]:
    h = points.located.h
    # A point stands at one height in all its cycles, so that a missing one shifts nothing in plan.
    point = np.unique(points.table.names, return_inverse=True)[1]
    known = np.bincount(point, np.isfinite(h))
    usual = np.bincount(point, np.nan_to_num(h)) / np.maximum(known, 1)
    usual[known == 0] = usual[known > 0].mean() if known.any() else 0.0
    positions = points.located.at_height(np.where(np.isnan(h), usual[point], h))
    frame = Frame.at_centroid(positions)
    local = frame.to_local(positions)
    local[:, 2] = local[:, 2] + 0 * h if _is_ellipsoidal(points) else levelled_heights(points)
    return local, frame, positions


def _on_grid(points: Points) -> Array:
    table, heights = points.table, levelled_heights(points)
    if np.isnan(heights).all():
        heights = points.heights if points.has_geometry else table.optional_lengths("h_ell")
    if not plane.has_plan(points):
        return np.column_stack([np.full((len(table), 2), np.nan), heights])
    order = (plane.GEOMETRY,) if points.has_geometry else (plane.SITE, plane.GRID)
    return np.column_stack([plane.plane_coordinates(points, order), heights])
