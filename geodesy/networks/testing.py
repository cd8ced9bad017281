"""Baarda's tests, for any adjustment: the global test, and a test and a detectable bias for each observation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, largest, scattered
from ..statistics import POWER, widening
from ..status import judge
from .equations import Equations

GLOBAL_ALPHA = 0.05
_LEAST_REDUNDANCY = 1e-5
_FEW_DOF, _LUCKY_SIGMA0, _COPIED_SIGMA0 = 10, 0.05, 0.01


@dataclass(frozen=True)
class Fit:
    dof: int
    vtpv: float

    @property
    def sigma0(self) -> float:
        return float(np.sqrt(self.variance_factor)) if self.dof else np.nan

    @property
    def variance_factor(self) -> float:
        """What scales cofactors: σ₀², or 1 where nothing is redundant."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def bounds(self) -> tuple[float, float]:
        """Of σ₀."""
        from scipy.special import chdtri

        if not self.dof:
            return np.nan, np.nan
        low, high = np.sqrt(chdtri(self.dof, [1 - GLOBAL_ALPHA / 2, GLOBAL_ALPHA / 2]) / self.dof)
        return float(low), float(high)

    @property
    def is_lucky(self) -> bool:
        """Whether σ₀ is far under 1 on too few degrees of freedom to be believed, or is that of copied rows."""
        return self.sigma0 < (max(self.bounds[0], _LUCKY_SIGMA0) if self.dof < _FEW_DOF else _COPIED_SIGMA0)

    def variance_for_95(self, size: int) -> float:
        """What scales cofactors so that the usual factors give 95 % in `size` dimensions."""
        return 1.0 if self.is_lucky else self.variance_factor * widening(size, self.dof) ** 2


@dataclass(frozen=True)
class Tests:
    """`test` is in standard errors: |w| for one component, else the root of a chi-square. `mdb` is in their unit."""

    test: Array
    redundancy: Array
    mdb: Array
    fits_reversed: Array


def critical_value(size: int, alpha: float) -> float:
    from scipy.special import chdtri

    return float(np.sqrt(chdtri(size, alpha)))


def tested(
    equations: Equations, residuals: Array, adjusted: Array, critical: float, observed: Array | None = None
) -> Tests:
    """With the stated covariances, not σ₀: that keeps the rate of false alarms exact. `adjusted` holds cofactors."""
    from scipy.special import chndtrinc

    size, used = residuals.shape[1], equations.used
    whiten = np.linalg.inv(np.linalg.cholesky(equations.covariance))
    explained = whiten @ adjusted @ whiten.swapaxes(1, 2)
    # The residual of an observation that was left out has the adjustment's variance added, not taken away.
    spread = np.eye(size) + np.where(used, -1, 1)[:, None, None] * explained
    checked = np.linalg.eigvalsh(spread)[:, 0] > _LEAST_REDUNDANCY
    redundancy = np.where(used, np.where(checked, np.trace(spread, axis1=1, axis2=2), 0), np.nan)
    spread[~checked] = np.eye(size)

    def sizes(white: Array) -> Array:
        return np.where(checked, np.sqrt(np.sum(white * np.linalg.solve(spread, white), axis=(1, 2))), np.nan)

    white = whiten @ residuals[..., None]
    test = sizes(white)
    if_reversed = test if observed is None else sizes(white - 2 * spread @ whiten @ observed[..., None])
    weakest = np.linalg.eigvalsh(whiten.swapaxes(1, 2) @ spread @ whiten)[:, 0]
    mdb = np.where(checked & used, np.sqrt(chndtrinc(critical**2, size, 1 - POWER) / weakest), np.nan)
    return Tests(test, redundancy, mdb, used & (test > 3 * critical) & (if_reversed < np.maximum(critical, test / 100)))


def control_tests(corrections: Array, cofactors: Array, control_mm: float) -> Array:
    """Each control point's correction in a free network, in standard errors. A lone one has none."""
    is_given = np.isfinite(corrections)
    count, mask = np.count_nonzero(is_given.any(axis=1)), is_given[:, :, None] & is_given[:, None, :]
    own = np.where(mask, cofactors, 0)
    rows = is_given.any(axis=1) & (np.trace(own, axis1=1, axis2=2) > 1e-14)
    covariance = own[rows] + (control_mm / MM) ** 2 * (1 - 1 / max(count, 1)) * np.eye(corrections.shape[1])
    values = np.nan_to_num(corrections[rows, :, None])
    squares = np.sum(values * (np.linalg.pinv(covariance, 1e-8) @ values), axis=(1, 2))
    return scattered(rows, np.sqrt(np.abs(squares)), len(corrections))


def control_statuses(test: Array, critical: float) -> Array:
    return judge(np.isfinite(test), (test >= (1 - 1e-6) * largest(test)) & (test > critical), test > critical)


def worst_of_neighbours(start: Array, end: Array, count: int, suspects: Array) -> Array:
    """A blunder raises the tests of the observations round it; those only get a warning."""
    at_station = np.zeros(count)
    for stations in (start, end):
        np.maximum.at(at_station, stations, suspects)
    return np.asarray((suspects > 0) & (suspects >= (1 - 1e-6) * np.maximum(at_station[start], at_station[end])))
