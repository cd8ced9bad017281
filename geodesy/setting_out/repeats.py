"""Repeated sights of one point, in either face, reduced to their mean. Angles are in radians."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ARCSEC, Array, quotient

_LARGEST_2C = 120 / ARCSEC  # more is a blunder, not collimation


@dataclass(frozen=True)
class Reduced:
    """`means` and `counts` have a row for directions and one for distances, by target; `spreads` likewise, by sight."""

    targets: Array
    target_of: Array
    means: Array
    counts: Array
    spreads: Array  # each sight minus its target's mean
    two_c: float


def reduce_sights(targets: Array, readings: Array, distance: Array) -> Reduced:
    """A reading half a turn from the first to the same point is its second face."""
    distinct, target_of = np.unique(targets, return_inverse=True)
    aimed = np.isfinite(readings)
    first = np.full(len(distinct), np.nan)
    first[target_of[aimed][::-1]] = readings[aimed][::-1]
    turn = readings - first[target_of]
    second_face = np.cos(turn) < -0.999
    offsets = (turn - np.pi * second_face + np.pi) % (2 * np.pi) - np.pi

    def mean(values: Array, rows: Array) -> Array:
        rows = rows & np.isfinite(values)
        return quotient(*(np.bincount(target_of[rows], each, len(distinct)) for each in (values[rows], None)))

    gaps = mean(offsets, ~second_face) - mean(offsets, second_face)
    two_c = float(np.median(gaps[np.isfinite(gaps)])) if np.isfinite(gaps).any() else np.nan
    if abs(two_c) <= _LARGEST_2C:
        offsets = offsets + np.where(second_face, two_c, -two_c) / 2
    values = np.array([offsets, distance])
    means = np.array([mean(each, np.isfinite(each)) for each in values])
    counts = np.array([np.bincount(target_of, np.isfinite(each), len(distinct)) for each in values])
    return Reduced(
        distinct, target_of, means + [first, np.zeros(len(first))], counts, values - means[:, target_of], two_c
    )
