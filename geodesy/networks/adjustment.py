"""An adjustment with Baarda's tests: the global test, and a test and a detectable bias for each observation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array
from ..errors import Progress, no_progress, part_of
from ..status import judge
from .least_squares import Solution, Solver
from .network import Network

POWER = 0.8  # of finding a bias of the minimal detectable size
GLOBAL_ALPHA = 0.05
_LEAST_REDUNDANCY = 1e-5


@dataclass(frozen=True)
class Settings:
    free: bool = False
    alpha: float = 0.001
    drop_outliers: bool = False


@dataclass(frozen=True)
class Tests:
    """`test` is in standard errors: |w| for levelling, and the root of a chi-square for a baseline."""

    test: Array
    redundancy: Array
    mdb_mm: Array
    fits_reversed: Array


@dataclass(frozen=True)
class Adjustment:
    network: Network
    solution: Solution
    given: Array
    critical: float
    global_bounds: tuple[float, float]  # of σ₀
    test: Array
    redundancy: Array
    mdb_mm: Array
    outlier: Array
    dropped: Array
    status: Array
    warnings: list[str]

    @property
    def is_control(self) -> Array:
        return np.isfinite(self.given[:, 0])


def critical_value(size: int, alpha: float) -> float:
    from scipy.special import chdtri

    return float(np.sqrt(chdtri(size, alpha)))


def adjust(network: Network, given: Array, settings: Settings, progress: Progress = no_progress) -> Adjustment:
    """`given` holds the control's coordinates by station, and NaN for the rest."""
    from scipy.special import chdtri

    solver = Solver(network, given, settings.free)
    critical = critical_value(given.shape[1], settings.alpha)
    used = np.ones(len(network.start), bool)
    warnings = list(network.warnings)
    reversed_rows = np.zeros(len(used), bool)
    while True:
        # How many passes there will be is unknown, so each takes a share of what is left.
        passes = np.count_nonzero(~used)
        stage = part_of(progress, 1 - 0.8**passes, 1 - 0.8 ** (passes + 1)) if settings.drop_outliers else progress
        solution = solver.solve(used, stage)
        tests = _test(network, solution, used, critical)
        reversed_rows |= tests.fits_reversed
        suspects = np.where(used & (tests.test > critical), tests.test, 0)
        equals = (suspects > 0) & (suspects >= suspects.max() * (1 - 1e-6))
        culprits = equals & reversed_rows if (equals & reversed_rows).any() else equals
        if np.count_nonzero(culprits) > 1:
            warnings.append(
                tr(
                    "A blunder lies in one of {names}, but the network cannot tell which. Observe them again.",
                    names=network.listed(culprits),
                )
            )
        if not settings.drop_outliers or np.count_nonzero(culprits) != 1:
            break
        used = used & ~culprits
        warnings.append(
            tr(
                "Left out {name}: its test is {test:.1f}, against a limit of {limit:.2f}.",
                name=network.listed(culprits),
                test=suspects.max(),
                limit=critical,
            )
        )

    outlier = ~used | (tests.test > critical)
    low, high = (
        np.sqrt(chdtri(solution.dof, [1 - GLOBAL_ALPHA / 2, GLOBAL_ALPHA / 2]) / solution.dof)
        if solution.dof
        else (np.nan, np.nan)
    )
    return Adjustment(
        network=network,
        solution=solution,
        given=given,
        critical=critical,
        global_bounds=(float(low), float(high)),
        test=tests.test,
        redundancy=tests.redundancy,
        mdb_mm=tests.mdb_mm,
        outlier=np.where(np.isfinite(tests.test), outlier, np.nan),
        dropped=~used,
        status=judge(np.isfinite(tests.test), ~used | _worst_of_neighbours(network, suspects), outlier),
        warnings=warnings + _warnings(network, solution, tests, reversed_rows, critical, high),
    )


def _test(network: Network, solution: Solution, used: Array, critical: float) -> Tests:
    """With the stated covariances, not σ₀: that keeps the rate of false alarms exact."""
    from scipy.special import chndtrinc

    size = network.observed.shape[1]
    whiten = np.linalg.inv(np.linalg.cholesky(network.covariance))
    explained = whiten @ solution.difference_cofactors @ whiten.swapaxes(1, 2)
    # The residual of an observation that was left out has the adjustment's variance added, not taken away.
    spread = np.eye(size) + np.where(used, -1, 1)[:, None, None] * explained
    checked = np.linalg.eigvalsh(spread)[:, 0] > _LEAST_REDUNDANCY
    redundancy = np.where(used, np.where(checked, np.trace(spread, axis1=1, axis2=2), 0), np.nan)
    spread[~checked] = np.eye(size)

    def sizes(white: Array) -> Array:
        return np.where(checked, np.sqrt(np.sum(white * np.linalg.solve(spread, white), axis=(1, 2))), np.nan)

    white = whiten @ solution.residuals[..., None]
    test = sizes(white)
    if_reversed = sizes(white - 2 * spread @ whiten @ network.observed[..., None])
    weakest = np.linalg.eigvalsh(whiten.swapaxes(1, 2) @ spread @ whiten)[:, 0]
    mdb_mm = np.where(checked & used, MM * np.sqrt(chndtrinc(critical**2, size, 1 - POWER) / weakest), np.nan)
    return Tests(
        test, redundancy, mdb_mm, used & (test > 3 * critical) & (if_reversed < np.maximum(critical, test / 100))
    )


def _worst_of_neighbours(network: Network, suspects: Array) -> Array:
    """A blunder raises the tests of the observations round it; those only get a warning."""
    at_station = np.zeros(len(network.names))
    for stations in (network.start, network.end):
        np.maximum.at(at_station, stations, suspects)
    return np.asarray(
        (suspects > 0) & (suspects >= (1 - 1e-6) * np.maximum(at_station[network.start], at_station[network.end]))
    )


def _warnings(
    network: Network, solution: Solution, tests: Tests, reversed_rows: Array, critical: float, high: float
) -> list[str]:
    warnings = []
    if reversed_rows.any():
        warnings.append(
            tr(
                "{names} fits only when reversed. Swap its two stations, or its signs.",
                names=network.listed(reversed_rows),
            )
        )
    unchecked = np.isnan(tests.test)
    if unchecked.any():
        warnings.append(
            tr(
                "Nothing checks {names}: a blunder there goes straight into the result.",
                names=network.listed(unchecked),
            )
        )
    if solution.sigma0 > high and np.nanmedian(tests.test) > critical / 1.5:
        warnings.append(
            tr(
                "Most tests are high. If there is no gross blunder and the control is sound, the stated precisions are "
                "too optimistic by about σ₀ = {sigma0:.1f}: scale them, and test again.",
                sigma0=solution.sigma0,
            )
        )
    return warnings
