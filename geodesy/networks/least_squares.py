"""Observed differences as equations, on a fixed, free or weighted datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import Progress
from .equations import Equations, FreeDatum, Normals, Pattern, of_differences, of_nodes
from .network import Network
from .testing import Fit


@dataclass(frozen=True)
class Solution:
    """Cofactors are covariances for σ₀ = 1. Residuals are observed minus adjusted."""

    coordinates: Array
    cofactors: Array
    residuals: Array
    difference_cofactors: Array  # of each adjusted observation
    dof: int
    vtpv: float
    normals: Normals
    equations: Equations
    control: Equations | None  # of a weighted datum

    @property
    def fit(self) -> Fit:
        return Fit(self.dof, self.vtpv)

    @property
    def sigma0(self) -> float:
        return self.fit.sigma0

    @property
    def variance_factor(self) -> float:
        return self.fit.variance_factor


class Solver:
    """Plans the elimination once, so that observations can be left out cheaply.

    A free network holds one station of each connected part, and is then moved onto all its control.
    """

    def __init__(self, network: Network, given: Array, free: bool, control_covariance: Array | None = None) -> None:
        """A `control_covariance` makes the datum weighted. A point with none is still held."""
        self.network, self.given, (count, size) = network, given, given.shape
        is_control = np.isfinite(given[:, 0])
        self._rough, root = network.walk(given)
        self._control: Equations | None = None
        held = root == np.arange(count) if free else is_control.copy()
        if control_covariance is not None:
            rows = np.flatnonzero(is_control & (np.trace(control_covariance, axis1=1, axis2=2) > 0))
            held[rows], self._rough[rows] = False, given[rows]
            still, used = np.zeros((len(rows), size)), np.ones(len(rows), bool)
            self._control = Equations(rows[:, None], of_nodes(len(rows), size), still, control_covariance[rows], used)
        self._rough[held] = given[held]
        self._ends = np.column_stack([network.start, network.end])
        self._pattern = Pattern([self._ends], np.repeat(held[:, None], size, axis=1))
        weight = np.repeat(1.0 * is_control[:, None], size, axis=1)
        self._datum = FreeDatum(of_nodes(count, size)[:, 0], weight, root) if free else None

    def solve(self, used: Array, progress: Progress) -> Solution:
        network, size = self.network, self.given.shape[1]
        misclosure = network.observed - (self._rough[network.end] - self._rough[network.start])
        equations = Equations(self._ends, of_differences(len(used), size), misclosure, network.covariance, used)
        groups = [equations, *filter(None, [self._control])]
        normals = Normals(self._pattern, groups, self._datum, progress)
        coordinates = self._rough + normals.correction
        if self._datum:
            coordinates += self._datum.fitted(np.nan_to_num(self.given - coordinates)[..., None])[..., 0]
        return Solution(
            coordinates,
            normals.of_each(len(coordinates)),
            equations.residuals(normals.correction),
            normals.propagate(equations.nodes, equations.jacobian),
            int(size * sum(each.used.sum() for each in groups) - np.count_nonzero(~self._pattern.held)),
            float(sum(each.squares(each.residuals(normals.correction)).sum() for each in groups)),
            normals,
            equations,
            self._control,
        )
