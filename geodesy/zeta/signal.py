"""The part of ζ that no plane follows, as a random signal of covariance s²(1 + d/L)·exp(−d/L)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array

_BLOCK = 400  # points in each block of a likelihood


@dataclass(frozen=True)
class Covariance:
    length: float  # L, in metres
    signal: float  # variances, in m²
    noise: float


def correlation(first: Array, second: Array, length: float) -> Array:
    from scipy.spatial.distance import cdist

    distance = cdist(first / length, second / length)
    decay = np.negative(distance)
    np.exp(decay, out=decay)
    distance += 1
    distance *= decay
    return np.asarray(distance)


def blocks_of(plan: Array, rows: Array | None = None) -> list[Array]:
    """A large network cut into compact blocks, whose likelihoods multiply."""
    rows = np.arange(len(plan)) if rows is None else rows
    if len(rows) <= _BLOCK:
        return [rows]
    ordered = rows[np.argsort(plan[rows, np.argmax(np.ptp(plan[rows], axis=0))], kind="stable")]
    return [block for half in np.array_split(ordered, 2) for block in blocks_of(plan, half)]
