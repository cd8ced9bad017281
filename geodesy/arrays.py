"""Small array helpers. NaN stands for a value that does not exist."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

Array = np.ndarray
T = TypeVar("T")

MM = 1000.0  # millimetres in a metre
ARCSEC = 648000.0 / np.pi  # arc seconds in a radian


def rms(values: Array) -> float:
    """Root mean square of the values that exist, or NaN where none does."""
    known = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(known**2))) if known.size else np.nan


def largest(values: Array, default: float = 0.0) -> float:
    """The greatest magnitude among the values that exist."""
    known = np.abs(values[np.isfinite(values)])
    return float(known.max()) if known.size else default


def quotient(top: Any, bottom: Any) -> Array:
    """top / bottom, and NaN where bottom is zero."""
    return np.asarray(top / np.where(bottom == 0, np.nan, bottom))


def azimuth(north: Any, east: Any) -> Array:
    """Degrees clockwise from north in [0, 360). A vector of no length has none."""
    return np.where(np.hypot(north, east) > 0, circle(np.degrees(np.arctan2(east, north))), np.nan)


def circle(degrees: Any) -> Array:
    """An angle in [0, 360)."""
    # A tiny negative angle leaves the first remainder as exactly 360.
    return np.asarray(degrees % 360.0 % 360.0)


def half_circle(degrees: Any) -> Array:
    """An angle in [-180, 180)."""
    return np.asarray((degrees + 180.0) % 360.0 - 180.0)


def turned(north_east: Array, degrees: float) -> Array:
    """Components along axes whose north has the given azimuth."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return north_east @ np.array([[cos, -sin], [sin, cos]])


def scattered(rows: Array, values: Array, count: int, fill: Any = np.nan) -> Array:
    """`count` rows, holding `values` at `rows` and `fill` elsewhere."""
    result = np.full((count, *np.shape(values)[1:]), fill)
    result[rows] = values
    return result


def matched(values: Array, rows: Array) -> Array:
    """The values at `rows`, and NaN where a row is -1."""
    return np.concatenate([values, np.full((1, *values.shape[1:]), np.nan)])[rows]


def picked(items: Sequence[T], rows: Array) -> list[T]:
    """The items at a mask or at indexes."""
    return [items[row] for row in np.arange(len(items))[rows].tolist()]


def on_a_line(points: Array) -> bool:
    """Whether points stray from one line by less than a thousandth of its length."""
    along, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)[:2]
    return bool(across <= 1e-3 * along)


def round_down(value: float) -> float:
    """The greatest of 1, 2, 5, 10, 20, ... (and their fractions) that is not above `value`."""
    power = 10.0 ** np.floor(np.log10(value))
    return float(max(step * power for step in (0.5, 1, 2, 5) if step * power <= value))


def exaggeration(extent: float, longest: float) -> float:
    """A round factor that draws the longest vector at up to a quarter of the site's extent."""
    if longest <= 1e-6:
        return 1000.0
    return max(round_down(max(extent, 10.0) / 4 / longest), 1.0)
