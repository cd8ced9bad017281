"""The adjustment of observed differences: baselines, or levelling."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, scattered
from ..errors import Progress, no_progress, part_of
from ..status import judge
from .least_squares import Solution, Solver
from .network import Network
from .testing import Tests, control_statuses, control_tests, critical_value, tested, worst_of_neighbours

_GROSS_MM, _GROSS_RATIO = {1: 100.0, 3: 300.0}, 2e-5  # for a height difference and a baseline; of the latter's length


@dataclass(frozen=True)
class Settings:
    free: bool = False
    alpha: float = 0.001
    drop_outliers: bool = False
    control_mm: float = 0.0  # the standard error of a control coordinate, for testing it in a free network
    weighted: bool = False


@dataclass(frozen=True)
class Adjustment:
    network: Network
    solution: Solution
    given: Array
    critical: float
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
    def is_blind(self) -> bool:
        """Whether a gross error would pass in most of the observations that are tested."""
        observed, tested = self.network.observed, np.isfinite(self.mdb_mm)
        gross_mm = np.maximum(_GROSS_MM[observed.shape[1]], MM * _GROSS_RATIO * np.linalg.norm(observed, axis=1))
        return 2 * np.count_nonzero(self.mdb_mm > gross_mm) > tested.sum()

    def variance_for_95(self, size: int) -> float:
        return self.solution.fit.variance_for_95(size)


def adjust(
    network: Network,
    given: Array,
    settings: Settings,
    progress: Progress = no_progress,
    control_covariance: Array | None = None,
) -> Adjustment:
    """`given` holds the control's coordinates by station, and NaN for the rest."""
    solver = Solver(network, given, settings.free, control_covariance)
    critical = critical_value(given.shape[1], settings.alpha)
    used = ~network.excluded
    warnings = list(network.warnings)
    reversed_rows = np.zeros(len(used), bool)
    while True:
        # How many passes there will be is unknown, so each takes a share of what is left.
        passes = np.count_nonzero(~used & ~network.excluded)
        stage = part_of(progress, 1 - 0.8**passes, 1 - 0.8 ** (passes + 1)) if settings.drop_outliers else progress
        solution = solver.solve(used, stage)
        tests = tested(
            solution.equations, solution.residuals, solution.difference_cofactors, critical, network.observed
        )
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

    dropped, is_tested = ~used & ~network.excluded, np.isfinite(tests.test) & ~network.excluded
    outlier = dropped | (tests.test > critical)
    control_test = _test_control(solution, given, settings, critical)
    return Adjustment(
        network=network,
        solution=solution,
        given=given,
        critical=critical,
        test=tests.test,
        redundancy=tests.redundancy,
        mdb_mm=MM * tests.mdb,
        outlier=np.where(is_tested, outlier, np.nan),
        dropped=dropped,
        control_test=control_test,
        control_status=control_statuses(control_test, critical),
        status=judge(
            is_tested, dropped | worst_of_neighbours(network.start, network.end, len(given), suspects), outlier
        ),
        warnings=warnings + _warnings(network, solution, tests, reversed_rows, critical, solution.fit.bounds[1]),
    )


def _test_control(solution: Solution, given: Array, settings: Settings, critical: float) -> Array:
    corrections, control = given - solution.coordinates, solution.control
    if control is None:
        return control_tests(corrections * (1 if settings.free else np.nan), solution.cofactors, settings.control_mm)
    rows = control.nodes[:, 0]
    return scattered(rows, tested(control, corrections[rows], solution.cofactors[rows], critical).test, len(given))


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
