"""The errors of each cycle's coordinates: standard errors alone, or the full covariance."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...i18n import tr
from ..arrays import MM, Array, picked
from ..errors import UserError, quoted
from ..names import NameIndex
from ..networks.cycle_covariance import GEOCENTRIC, LOCAL, CycleCovariance
from ..networks.testing import Fit
from ..statistics import KNOWN_DOF, fisher
from .cycles import Cycles

# An adjustment's standard errors hide their correlations, which can double the variance of a difference, and its σ₀.
_CAUTIOUS_FACTOR, _CAUTIOUS_DOF = 2.0, 10
_POOR_SIGMA0 = 2.0


@dataclass(frozen=True)
class Precision:
    """For each cycle: sparse cofactors in mm², of north, east and up for each of its rows, and the fit behind them."""

    cofactors: list[Any]
    fits: list[Fit]
    is_full: bool
    is_cautious: bool = False

    @classmethod
    def of_errors(cls, cycles: Cycles, sigma_mm: Array, are_adjusted: bool = False) -> Precision:
        from scipy import sparse

        matrices = [sparse.diags(sigma_mm[rows].ravel() ** 2, format="csr") for rows in cycles.rows]
        return cls(matrices, [Fit(0, 0.0)] * len(matrices), False, are_adjusted)

    @classmethod
    def of_covariances(
        cls, cycles: Cycles, exists: Array, given: Mapping[str, CycleCovariance], rotation: Array | None
    ) -> Precision:
        """`rotation` turns geocentric axes into north, east and up."""
        if absent := [epoch for epoch in cycles.order if epoch not in given]:
            raise UserError(
                "COVARIANCE lacks the cycles {names}, and has {others}. Take it from the same adjustment as the "
                "points.",
                names=quoted(absent, 8),
                others=quoted(given, 8),
            )
        own = [given[epoch] for epoch in cycles.order]
        matrices = [
            _in_order(each, picked(cycles.names, rows), exists[rows], rotation) for each, rows in zip(own, cycles.rows)
        ]
        return cls(matrices, [Fit(each.dof, each.dof * float(np.nan_to_num(each.sigma0)) ** 2) for each in own], True)

    def pooled(self, *cycles: int) -> tuple[float, int]:
        """The variance factor and its degrees of freedom. One that is too small to believe gives way to 1."""
        fit = Fit(sum(self.fits[cycle].dof for cycle in cycles), sum(self.fits[cycle].vtpv for cycle in cycles))
        return (1.0, KNOWN_DOF) if not fit.dof or fit.is_lucky else (fit.variance_factor, min(fit.dof, KNOWN_DOF))

    @property
    def misfits(self) -> list[int]:
        """The cycles whose adjustment was far worse than stated, as a blunder makes it."""
        return [
            cycle
            for cycle, fit in enumerate(self.fits)
            if fit.dof
            and fit.variance_factor > max(_POOR_SIGMA0**2, fisher(fit.dof, KNOWN_DOF, 0.001 / len(self.fits)))
        ]

    def for_stability(self, *cycles: int) -> tuple[float, int]:
        return (_CAUTIOUS_FACTOR, _CAUTIOUS_DOF) if self.is_cautious else self.pooled(*cycles)


def _in_order(given: CycleCovariance, names: list[str], exists: Array, rotation: Array | None) -> Any:
    from scipy import sparse

    is_geocentric = set(given.axes) <= set(GEOCENTRIC)
    if is_geocentric and rotation is None:
        raise UserError("COVARIANCE is geocentric, so the points need their CRS and ellipsoidal heights.")
    axes = GEOCENTRIC if is_geocentric else LOCAL
    point = NameIndex(names, tr("cycle '{epoch}'", epoch=given.epoch)).match(given.names)
    axis = np.array([axes.find(each) if len(each) == 1 else -1 for each in given.axes])
    rows = np.flatnonzero((point >= 0) & (axis >= 0))
    counts = np.bincount(3 * point[rows] + axis[rows], minlength=exists.size).reshape(-1, 3)
    if (lacking := ((counts != 1) & (exists | is_geocentric)).any(axis=1)).any():
        raise UserError(
            "COVARIANCE does not hold each coordinate of {names} once in cycle '{epoch}'. Take it from the same "
            "adjustment as the points.",
            names=quoted(picked(names, lacking), 8),
            epoch=given.epoch,
        )
    placing = sparse.csr_matrix(
        (np.full(len(rows), MM), (3 * point[rows] + axis[rows], rows)), shape=(exists.size, len(point))
    )
    if is_geocentric:
        placing = sparse.kron(sparse.identity(len(names)), rotation, format="csr") @ placing
    return sparse.csr_matrix(placing @ sparse.csr_matrix(given.cofactors) @ placing.T)
