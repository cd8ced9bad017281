"""The one solver. Each kind of observation gives its linear equations, between nodes of equally many unknowns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from ..arrays import Array
from ..errors import Progress, no_progress
from .fronts import plan_fronts
from .sparse import Factorisation


@dataclass(frozen=True)
class Equations:
    """Observations of r components, each between k different nodes of s unknowns.

    `nodes` is (n, k), `jacobian` (n, k, r, s) and `covariance` (n, r, r). `misclosure` is observed minus computed.
    """

    nodes: Array
    jacobian: Array
    misclosure: Array
    covariance: Array
    used: Array

    @cached_property
    def weight(self) -> Array:
        inverse = 1 / self.covariance if self.covariance.shape[1] == 1 else np.linalg.inv(self.covariance)
        return np.asarray(inverse * self.used[:, None, None])

    def change(self, motion: Array) -> Array:
        """Of the computed values, for motions shaped (nodes, s, any number)."""
        return np.asarray((self.jacobian @ motion[self.nodes]).sum(axis=1))

    def residuals(self, correction: Array) -> Array:
        return np.asarray(self.misclosure - self.change(correction[..., None])[..., 0])

    def squares(self, residuals: Array) -> Array:
        return np.asarray(np.einsum("ni,nij,nj->n", residuals, self.weight, residuals))


def of_differences(count: int, size: int) -> Array:
    """The jacobian of a second node's unknowns minus a first's."""
    return np.broadcast_to(np.stack([-np.eye(size), np.eye(size)]), (count, 2, size, size))


def of_nodes(count: int, size: int) -> Array:
    return np.broadcast_to(np.eye(size), (count, 1, size, size))


@dataclass(frozen=True)
class FreeDatum:
    """`motions` (nodes, s, d) change no observation. Each `part` is moved to be nearest its unknowns of `weight`."""

    motions: Array
    weight: Array
    part: Array

    def summed(self, values: Array) -> Array:
        """Over each node's part."""
        sums = np.zeros((self.part.max() + 1, *values.shape[1:]))
        np.add.at(sums, self.part, values)
        return np.asarray(sums[self.part])

    @cached_property
    def projection(self) -> Array:
        """Summed over a part, its transpose times a displacement gives the motions in that."""
        weighted = self.motions * self.weight[..., None]
        _, first, part = np.unique(self.part, return_index=True, return_inverse=True)
        return np.asarray(
            weighted @ np.linalg.pinv(self.summed(self.motions.swapaxes(1, 2) @ weighted)[first], 1e-13)[part]
        )

    def fitted(self, displacement: Array) -> Array:
        """The motion nearest to displacements shaped (nodes, s, any number)."""
        return np.asarray(self.motions @ self.summed(self.projection.swapaxes(1, 2) @ displacement))


class Pattern:
    """Which nodes are coupled, and the order of elimination. It is planned once, for any number of solutions."""

    def __init__(self, nodes: Sequence[Array], held: Array) -> None:
        self.held, self._is_out = held, held.all(axis=1)
        ends = [each[:, pair] for each in nodes for pair in combinations(range(each.shape[1]), 2)]
        pairs = np.sort(np.vstack([np.empty((0, 2), int), *ends]), axis=1)
        self._keys = np.unique(pairs[~self._is_out[pairs].any(axis=1)] @ [len(held), 1])
        self.pairs = np.column_stack(np.divmod(self._keys, len(held)))
        self.fronts = plan_fronts(len(held), self.pairs)

    def find(self, first: Array, second: Array) -> tuple[Array, Array, Array]:
        """Which of these pairs are coupled; for those, their places and whether they are stored the other way round."""
        rows = ~(self._is_out[first] | self._is_out[second])
        first, second = first[rows], second[rows]
        keys = np.minimum(first, second) * len(self.held) + np.maximum(first, second)
        return rows, np.searchsorted(self._keys, keys), (first > second)[:, None, None]


class Normals:
    """The normal equations, factorised. Cofactors are covariances for σ₀ = 1, on the `datum` if there is one."""

    def __init__(
        self,
        pattern: Pattern,
        groups: Sequence[Equations],
        datum: FreeDatum | None = None,
        progress: Progress = no_progress,
        watches: bool = False,
    ) -> None:
        self.pattern, self.datum, self._progress = pattern, datum, progress
        (count, size), self._is_free = pattern.held.shape, ~pattern.held[..., None]
        diagonal, off_diagonal = np.zeros((count, size, size)), np.zeros((len(pattern.pairs), size, size))
        self._right = np.zeros((count, size, 1))
        for group in groups:
            jacobian = group.jacobian * ~pattern.held[group.nodes][:, :, None, :]
            weighted = jacobian.swapaxes(2, 3) @ group.weight[:, None]
            np.add.at(diagonal, group.nodes, weighted @ jacobian)
            np.add.at(self._right, group.nodes, weighted @ group.misclosure[:, None, :, None])
            for first, second in combinations(range(group.nodes.shape[1]), 2):
                rows, places, is_turned = pattern.find(group.nodes[:, first], group.nodes[:, second])
                blocks = weighted[rows, first] @ jacobian[rows, second]
                np.add.at(off_diagonal, places, np.where(is_turned, blocks.swapaxes(1, 2), blocks))
        diagonal[:, range(size), range(size)] += pattern.held
        self._factors = Factorisation(pattern.fronts, diagonal, off_diagonal, lambda done: progress(done / 2), watches)

    def solve(self, right: Array) -> Array:
        """Held unknowns stay at zero."""
        return self._factors.solve(right * self._is_free)

    @cached_property
    def correction(self) -> Array:
        return self.solve(self._right)[..., 0]

    def loose_motion(self) -> Array | None:
        """For each node, its greatest share in a motion that the observations do not resist; None if there is none."""
        if not self._factors.loose:
            return None
        loose = self._factors.loose[:50]
        loads = np.zeros((*self.pattern.held.shape, len(loose)))
        loads[(*np.array(loose).T, np.arange(len(loose)))] = 1
        motions = np.abs(self.solve(loads)).max(axis=1)
        return np.asarray((motions / motions.max(axis=0)).max(axis=1))

    def propagate(self, nodes: Array, jacobian: Array) -> Array:
        """The cofactors of functions of one node, or of nodes that share an observation."""
        diagonal, between = self._inverse
        free = jacobian * ~self.pattern.held[nodes][:, :, None, :]
        result = (free @ diagonal[nodes] @ free.swapaxes(2, 3)).sum(axis=1)
        for first, second in combinations(range(nodes.shape[1]), 2):
            rows, places, is_turned = self.pattern.find(nodes[:, first], nodes[:, second])
            blocks = np.where(is_turned, between[places].swapaxes(1, 2), between[places])
            crossed = free[rows, first] @ blocks @ free[rows, second].swapaxes(1, 2)
            result[rows] += crossed + crossed.swapaxes(1, 2)
        if self.datum is None:
            return np.asarray(result)
        with_datum, of_datum = self._datum_cofactors
        moved, shared = ((jacobian @ each[nodes]).sum(axis=1) for each in (self.datum.motions, with_datum))
        crossed = moved @ shared.swapaxes(1, 2)
        return np.asarray(
            result - crossed - crossed.swapaxes(1, 2) + moved @ of_datum[nodes[:, 0]] @ moved.swapaxes(1, 2)
        )

    def of_each(self, count: int) -> Array:
        """The cofactors of each of the first nodes."""
        return self.propagate(np.arange(count)[:, None], of_nodes(count, self.pattern.held.shape[1]))

    def whole(self, count: int) -> Array:
        """The full matrix of cofactors of the first nodes."""
        total, size = self.pattern.held.shape
        loads = np.eye(total * size, count * size).reshape(total, size, -1)
        if self.datum is not None:
            loads = loads - self.datum.projection @ self.datum.summed(self.datum.motions.swapaxes(1, 2) @ loads)
        columns = self.solve(loads)
        columns -= self.datum.fitted(columns) if self.datum else 0
        return np.asarray(columns[:count].reshape(count * size, -1))

    @cached_property
    def _inverse(self) -> tuple[Array, Array]:
        return self._factors.inverse_blocks(lambda done: self._progress(0.5 + done / 2))

    @cached_property
    def _datum_cofactors(self) -> tuple[Array, Array]:
        if self.datum is None:
            raise RuntimeError("there is no free datum")
        with_datum = self.solve(self.datum.projection)
        return with_datum, self.datum.summed(self.datum.projection.swapaxes(1, 2) @ with_datum)
