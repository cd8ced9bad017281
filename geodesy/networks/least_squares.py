"""The least-squares solution of a network, on a fixed or a free datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import Progress, part_of
from .fronts import plan_fronts
from .network import Network
from .sparse import Factorisation


@dataclass(frozen=True)
class Solution:
    """Cofactors are covariances for σ₀ = 1. Residuals are observed minus adjusted."""

    coordinates: Array
    cofactors: Array
    residuals: Array
    difference_cofactors: Array  # of each adjusted observation
    dof: int
    vtpv: float

    @property
    def sigma0(self) -> float:
        return float(np.sqrt(self.vtpv / self.dof)) if self.dof else np.nan

    @property
    def variance_factor(self) -> float:
        """What scales cofactors: σ₀², or 1 where nothing is redundant."""
        return self.vtpv / self.dof if self.dof else 1.0


class Solver:
    """Plans the elimination once, so that observations can be left out cheaply.

    A free network holds one station of each connected part, and is then moved onto all its control.
    """

    def __init__(self, network: Network, given: Array, free: bool) -> None:
        self.network, self.given, self.free = network, given, free
        self.is_control = np.isfinite(given[:, 0])
        self._rough, self._root = network.walk(given)
        self.held = self._root == np.arange(len(given)) if free else self.is_control
        self._rough[self.held] = given[self.held]
        self._weight = np.linalg.inv(network.covariance)
        ends = np.sort(np.column_stack([network.start, network.end]), axis=1)
        self._coupled = ~self.held[ends].any(axis=1)
        keys, self._pair = np.unique(ends[self._coupled] @ [len(given), 1], return_inverse=True)
        self._pair_count = len(keys)
        self._fronts = plan_fronts(len(given), np.column_stack(np.divmod(keys, len(given))))

    def solve(self, used: Array, progress: Progress) -> Solution:
        start, end, size = self.network.start, self.network.end, self.given.shape[1]
        weight = self._weight * used[:, None, None]
        misclosure = self.network.observed - (self._rough[end] - self._rough[start])
        diagonal, off_diagonal = np.zeros((len(self.given), size, size)), np.zeros((self._pair_count, size, size))
        right = np.zeros((len(self.given), size, 1))
        for stations, sign in ((start, -1), (end, 1)):
            np.add.at(diagonal, stations, weight)
            np.add.at(right, stations, sign * weight @ misclosure[..., None])
        np.add.at(off_diagonal, self._pair, -weight[self._coupled])
        diagonal[self.held], right[self.held] = np.eye(size), 0

        factorisation = Factorisation(self._fronts, diagonal, off_diagonal, part_of(progress, 0, 0.5))
        correction = factorisation.solve(right)[..., 0]
        cofactors, between = factorisation.inverse_blocks(part_of(progress, 0.5, 1))
        cofactors[self.held] = 0
        differences = cofactors[start] + cofactors[end]
        differences[self._coupled] -= (between + between.swapaxes(1, 2))[self._pair]
        residuals = misclosure - (correction[end] - correction[start])
        coordinates = self._rough + correction
        if self.free:
            coordinates, cofactors = self._onto_control(factorisation, coordinates, cofactors)
        vtpv = float(np.einsum("ni,nij,nj->", residuals, weight, residuals))
        dof = size * (np.count_nonzero(used) - np.count_nonzero(~self.held))
        return Solution(coordinates, cofactors, residuals, differences, int(dof), vtpv)

    def _onto_control(self, factorisation: Factorisation, coordinates: Array, cofactors: Array) -> tuple[Array, Array]:
        """The S-transformation that makes the mean correction at each part's control zero."""
        share = self.is_control / np.bincount(self._root, self.is_control)[self._root]

        def mean_over_control(values: Array) -> Array:
            sums = np.zeros_like(values)
            np.add.at(sums, self._root, np.einsum("n,n...->n...", share, values))
            return np.asarray(sums[self._root])

        with_mean = factorisation.solve(np.multiply.outer(share * ~self.held, np.eye(coordinates.shape[1])))
        cofactors = cofactors - with_mean - with_mean.swapaxes(1, 2) + mean_over_control(with_mean)
        return coordinates + mean_over_control(np.nan_to_num(self.given - coordinates)), cofactors
