"""An adjustment with Baarda's tests: the global test, and a test and a detectable bias for each observation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, largest, scattered
from ..errors import Progress, no_progress, part_of
from ..statistics import POWER, widening
from ..status import judge
from .least_squares import Solution, Solver
from .network import Network

GLOBAL_ALPHA = 0.05
_LEAST_REDUNDANCY = 1e-5
_FEW_DOF, _LUCKY_SIGMA0, _COPIED_SIGMA0 = 10, 0.05, 0.01
_GROSS_MM, _GROSS_RATIO = {1: 100.0, 3: 300.0}, 2e-5  # for a height difference and a baseline; of the latter's length


@dataclass(frozen=True)
class Settings:
    free: bool = False
    alpha: float = 0.001
    drop_outliers: bool = False
    control_mm: float = 0.0  # the standard error of a control coordinate, for testing it in a free network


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
    control_test: Array
    control_status: Array
    status: Array
    warnings: list[str]

    @property
    def is_control(self) -> Array:
        return np.isfinite(self.given[:, 0])

    @property
    def used(self) -> Array:
        return np.asarray(~self.dropped & ~self.network.excluded)

    @property
    def is_lucky(self) -> bool:
        """Whether σ₀ is far under 1 on too few degrees of freedom to be believed, or is that of copied rows."""
        least = max(self.global_bounds[0], _LUCKY_SIGMA0) if self.solution.dof < _FEW_DOF else _COPIED_SIGMA0
        return self.solution.sigma0 < least

    @property
    def is_blind(self) -> bool:
        """Whether a gross error would pass in most of the observations that are tested."""
        observed, tested = self.network.observed, np.isfinite(self.mdb_mm)
        gross_mm = np.maximum(_GROSS_MM[observed.shape[1]], MM * _GROSS_RATIO * np.linalg.norm(observed, axis=1))
        return 2 * np.count_nonzero(self.mdb_mm > gross_mm) > tested.sum()

    def variance_for_95(self, size: int) -> float:
        """What scales cofactors so that the usual factors give 95 % in `size` dimensions."""
        return 1.0 if self.is_lucky else self.solution.variance_factor * widening(size, self.solution.dof) ** 2


def critical_value(size: int, alpha: float) -> float:
    from scipy.special import chdtri

    return float(np.sqrt(chdtri(size, alpha)))


def adjust(network: Network, given: Array, settings: Settings, progress: Progress = no_progress) -> Adjustment:
    """`given` holds the control's coordinates by station, and NaN for the rest."""
    from scipy.special import chdtri

    solver = Solver(network, given, settings.free)
    critical = critical_value(given.shape[1], settings.alpha)
    used = ~network.excluded
    warnings = list(network.warnings)
    reversed_rows = np.zeros(len(used), bool)
    while True:
        # How many passes there will be is unknown, so each takes a share of what is left.
        passes = np.count_nonzero(~used & ~network.excluded)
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
                    "A blunder lies in one of {names}, but the network cannot tell which. → Observe them again.",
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

    dropped, tested = ~used & ~network.excluded, np.isfinite(tests.test) & ~network.excluded
    outlier = dropped | (tests.test > critical)
    control_test = _test_control(solution, given, settings) if settings.free else np.full(len(given), np.nan)
    worst_control = control_test >= (1 - 1e-6) * largest(control_test)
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
        outlier=np.where(tested, outlier, np.nan),
        dropped=dropped,
        control_test=control_test,
        control_status=judge(
            np.isfinite(control_test), worst_control & (control_test > critical), control_test > critical
        ),
        status=judge(tested, dropped | _worst_of_neighbours(network, suspects), outlier),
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


def _test_control(solution: Solution, given: Array, settings: Settings) -> Array:
    """Each control point's correction in a free network, in standard errors. A lone one has none."""
    size, count = given.shape[1], np.count_nonzero(np.isfinite(given[:, 0]))
    rows = np.isfinite(given[:, 0]) & (np.linalg.eigvalsh(solution.cofactors)[:, 0] > 1e-14)
    covariance = solution.cofactors[rows] + (settings.control_mm / MM) ** 2 * (1 - 1 / count) * np.eye(size)
    correction = (given - solution.coordinates)[rows, :, None]
    return scattered(
        rows, np.sqrt(np.sum(correction * np.linalg.solve(covariance, correction), axis=(1, 2))), len(given)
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
                "{names} fits only when reversed. → Swap its two stations, or its signs.",
                names=network.listed(reversed_rows),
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
