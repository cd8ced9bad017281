"""Sparse normal equations in blocks: multifrontal elimination, and Takahashi's selected inverse.

scipy factors sparse matrices but inverts them only column by column. The tests of a network need just the
blocks of each station and each observed pair, and those cost no more than the factorisation.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..arrays import Array
from ..errors import Progress
from .fronts import Front

_LOOSE = 1e-12  # a pivot's share of its diagonal


class Factorisation:
    """Of the symmetric matrix with these blocks on its diagonal and at the fronts' pairs.

    If it `watches`, an unknown that nothing determines is held instead, and listed in `loose` by node and place.
    """

    def __init__(
        self, fronts: Sequence[Front], diagonal: Array, off_diagonal: Array, progress: Progress, watches: bool = False
    ) -> None:
        self._fronts, self._size = fronts, diagonal.shape[1]
        self._shapes = diagonal.shape, off_diagonal.shape
        self._pivots: list[Array] = []  # the inverse of each front's own block
        self._couplings: list[Array] = []  # that times its coupling to the boundary
        self.loose: list[tuple[int, int]] = []
        updates: dict[int, Array] = {}
        for number, front in enumerate(fronts):
            if number % 200 == 0:
                progress(number / len(fronts))
            stations, own = len(front.own) + len(front.boundary), len(front.own) * self._size
            blocks = np.zeros((stations, self._size, stations, self._size))
            places, (first, second) = np.arange(len(front.own)), front.pair_places.T
            blocks[places, :, places] = diagonal[front.own]
            blocks[first, :, second] = off_diagonal[front.pairs]
            blocks[second, :, first] = off_diagonal[front.pairs].swapaxes(1, 2)
            matrix = blocks.reshape(stations * self._size, -1)
            for child in front.children:
                matrix[self._square(fronts[child].in_parent)] += updates.pop(child)
            if watches:
                scale = np.diagonal(diagonal[front.own], axis1=1, axis2=2).ravel()
                self.loose += [
                    (front.own[at // self._size], at % self._size) for at in _hold_loose(matrix[:own, :own], scale)
                ]
            pivot = np.linalg.inv(matrix[:own, :own])
            pivot = (pivot + pivot.T) / 2
            coupling = pivot @ matrix[:own, own:]
            updates[number] = matrix[own:, own:] - matrix[own:, :own] @ coupling
            self._pivots.append(pivot)
            self._couplings.append(coupling)

    def _square(self, places: Array) -> tuple[Array, Array]:
        rows = (places[:, None] * self._size + np.arange(self._size)).ravel()
        return rows[:, None], rows

    def solve(self, right: Array) -> Array:
        """For right-hand sides shaped (stations, block size, any number)."""
        values, shape = right.copy(), (-1, *right.shape[1:])
        width = right.shape[2]
        for front, coupling in zip(self._fronts, self._couplings):
            values[front.boundary] -= (coupling.T @ values[front.own].reshape(-1, width)).reshape(shape)
        for front, pivot, coupling in zip(self._fronts[::-1], self._pivots[::-1], self._couplings[::-1]):
            own, boundary = values[front.own].reshape(-1, width), values[front.boundary].reshape(-1, width)
            values[front.own] = (pivot @ own - coupling @ boundary).reshape(shape)
        return values

    def inverse_blocks(self, progress: Progress) -> tuple[Array, Array]:
        """The inverse's blocks on the diagonal and at the pairs, each front's from its parent's."""
        diagonal, off_diagonal = map(np.empty, self._shapes)
        handed_down: dict[int, Array] = {}
        for number in reversed(range(len(self._fronts))):
            if number % 200 == 0:
                progress(1 - number / len(self._fronts))
            front, coupling = self._fronts[number], self._couplings[number]
            stations, own = len(front.own) + len(front.boundary), len(coupling)
            inverse = np.empty((stations * self._size,) * 2)
            inverse[own:, own:] = handed_down.pop(number, 0)
            inverse[:own, own:] = -coupling @ inverse[own:, own:]
            inverse[own:, :own] = inverse[:own, own:].T
            inverse[:own, :own] = self._pivots[number] - coupling @ inverse[own:, :own]
            blocks = inverse.reshape(stations, self._size, stations, self._size)
            places, (first, second) = np.arange(len(front.own)), front.pair_places.T
            diagonal[front.own], off_diagonal[front.pairs] = blocks[places, :, places], blocks[first, :, second]
            for child in front.children:
                handed_down[child] = inverse[self._square(self._fronts[child].in_parent)]
        return diagonal, off_diagonal


def _hold_loose(block: Array, scale: Array) -> list[int]:
    """Adds a weight wherever the elimination finds no pivot."""
    with suppress(np.linalg.LinAlgError):
        if (np.diagonal(np.linalg.cholesky(block)) ** 2 > _LOOSE * scale).all():
            return []
    rest, loose = block.copy(), []
    for at in range(len(block)):
        if rest[at, at] <= _LOOSE * scale[at]:
            loose.append(at)
            for matrix in (block, rest):
                matrix[at, at] += scale.max() or 1.0
        rest -= np.outer(rest[at], rest[at]) / rest[at, at]
    return loose
