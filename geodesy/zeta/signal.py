"""The part of ζ that no plane follows, as a random signal of covariance s²(1 + d/L)·exp(−d/L)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array

TERRAIN_SD = 0.3  # of the share of the terrain's effect
_BLOCK = 400  # points in each block of a likelihood


@dataclass(frozen=True)
class Covariance:
    length: float  # L, in metres
    signal: float  # variances, in m²
    noise: float
    tilt: float = np.inf  # the prior standard error of each slope


@dataclass(frozen=True)
class Prior:
    """Medians of θ and of the noise, the middle L, and the standard errors of a tilt to choose from."""

    slope: float
    length: float
    tilts: tuple[float, ...]
    noise: float = 0.005
    noise_width: float = 1.0  # of its logarithm; that of ln θ is 1
    lengths: tuple[float, ...] = (1, 1 / 3, 3, 9)  # times `length`
    knows_tilt: bool = False  # from a geoid, so that one point or a line of them is enough

    @classmethod
    def usual(cls, sigma: float, is_reduced: bool, may_tilt: bool, has_geoid: bool = False) -> Prior:
        """`is_reduced` by a geoid or the terrain. The stated `sigma` moves the noise half way: 2 mm gives 5 mm."""
        slope, length = (4e-6, 15e3) if is_reduced else (20e-6, 60e3)
        return cls(
            slope, length, (50e-6,) if may_tilt else (3e-6, 50e-6), float(np.sqrt(0.0125 * sigma)), knows_tilt=has_geoid
        )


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
