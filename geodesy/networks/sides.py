"""The adjusted length and azimuth of each side, and how well they are known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ARCSEC, MM, Array, quotient
from ..statistics import Ellipses, ellipses


@dataclass(frozen=True)
class Sides:
    """Each pair of stations once. `ratio` is the N of 1:N, and `relative` its 95 % relative ellipse."""

    start: Array
    end: Array
    length: Array
    sd_mm: Array
    ratio: Array
    azimuth: Array
    sd_az_sec: Array
    relative: Ellipses


def first_of_each(start: Array, end: Array, is_used: Array) -> Array:
    """The first used row between each pair of stations."""
    rows = np.flatnonzero(is_used)
    keys = (
        np.minimum(start, end)[rows] * (max(start.max(initial=0), end.max(initial=0)) + 1)
        + np.maximum(start, end)[rows]
    )
    return np.asarray(rows[np.sort(np.unique(keys, return_index=True)[1])])


def describe_sides(start: Array, end: Array, vectors: Array, cofactors: Array, variance: float, for_95: float) -> Sides:
    """From vectors of north, east and perhaps up. The two variance factors scale the errors and the ellipses."""
    length, plan = np.linalg.norm(vectors, axis=1), np.hypot(*vectors[:, :2].T)
    along = quotient(vectors, length[:, None])
    across = quotient(vectors[:, 1::-1] * [-1, 1], plan[:, None] ** 2)

    def error(way: Array) -> Array:
        size = way.shape[1]
        return np.sqrt(variance * np.maximum(np.einsum("ni,nij,nj->n", way, cofactors[:, :size, :size], way), 0))

    sd_mm, azimuth = MM * error(along), np.degrees(np.arctan2(vectors[:, 1], vectors[:, 0])) % 360
    ratio = quotient(MM * length, np.where(sd_mm > 1e-6, sd_mm, np.nan))
    return Sides(start, end, length, sd_mm, ratio, azimuth, ARCSEC * error(across), ellipses(for_95 * cofactors))
