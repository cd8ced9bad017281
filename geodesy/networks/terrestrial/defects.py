"""The datum defect: the shifts, turns and scalings of each connected part that change no observation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ..equations import Equations, FreeDatum
from .kinds import LINK_NODES, State

_MOTIONS = 8  # three shifts, three turns, and a scale in plan and in height


@dataclass(frozen=True)
class Defect:
    """`pins` are as many unknowns as there are motions, which stop them when held."""

    datum: FreeDatum
    pins: Array

    @property
    def count(self) -> int:
        return int(self.pins.sum())


def parts_of(groups: Sequence[Equations], count: int) -> Array:
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    nodes = [each.nodes[each.used, : 2 if each.nodes.shape[1] == 4 else 3] for each in groups]  # without the link
    ends = np.vstack([each[:, [0, other]] for each in nodes for other in range(each.shape[1])])
    return np.asarray(connected_components(coo_matrix((np.ones(len(ends)), tuple(ends.T)), (count, count)), False)[1])


def find_defect(
    groups: Sequence[Equations], state: State, part: Array, fixed: Array, absent: Array, weight: Array
) -> Defect:
    """`fixed` unknowns may not move, and `absent` ones do not exist. The datum rests on those of some `weight`."""
    from scipy.linalg import qr

    candidates = _candidates(state, part) * ~absent[..., None]
    resistance = np.zeros((part.max() + 1, _MOTIONS, _MOTIONS))
    strength = np.zeros(len(part))
    for group in groups:
        scale = np.maximum(np.linalg.norm(group.jacobian[:, 0], axis=2, keepdims=True), 1e-30)
        change = group.change(candidates) / scale * group.used[:, None, None]
        np.add.at(resistance, part[group.nodes[:, 0]], change.swapaxes(1, 2) @ change)
        np.add.at(strength, group.nodes, group.used[:, None] * 1.0)
    np.add.at(resistance, part, (candidates * fixed[..., None]).swapaxes(1, 2) @ candidates)
    motions, pins, weight = np.zeros(candidates.shape), np.zeros(fixed.shape, bool), weight.copy()
    for number in np.unique(part[: state.count]):
        values, vectors = np.linalg.eigh(resistance[number])
        nodes = np.flatnonzero(part == number)
        points = nodes[nodes < state.count]
        free = candidates[nodes] @ vectors[:, values < 1e-13 * max(values[-1], 1)]
        if not free.size:
            continue
        _, sizes, ways = np.linalg.svd(free[: len(points)].reshape(-1, free.shape[2]), full_matrices=False)
        free = free @ ways[sizes > 1e-6].T / sizes[sizes > 1e-6]
        count, rows = free.shape[2], free[: len(points)].reshape(len(points) * state.size, free.shape[2])
        if count:
            motions[nodes, :, :count] = free
            order = qr(rows.T * np.repeat(np.minimum(strength[points], 6) ** 3, state.size), mode="r", pivoting=True)[
                1
            ][:count]
            pins[points[order // state.size], order % state.size] = True
            if np.linalg.matrix_rank(rows * weight[points].reshape(-1, 1), 1e-7) < count:
                weight[points] += 1e-6 * ~absent[points]  # too few datum points: the rest decide what they leave open
    return Defect(FreeDatum(motions * ~fixed[..., None], weight, part), pins)


def _candidates(state: State, part: Array) -> Array:
    """Each of about unit size."""
    own = part[: state.count]
    centres = (
        np.column_stack([np.bincount(own, each) for each in state.points.T]) / np.maximum(np.bincount(own), 1)[:, None]
    )
    local = state.points - centres[own]
    reach = max(float(np.abs(local[:, : state.size]).max()), 1.0)
    north, east, up = local.T / reach
    still, one = np.zeros(state.count), np.ones(state.count)
    motions = np.zeros((len(part), 3, _MOTIONS))
    motions[: state.count] = np.transpose(
        [
            [one, still, still, -east, -up * (state.size - 2), still, north, still],
            [still, one, still, north, still, -up * (state.size - 2), east, still],
            [still, still, one, still, north, east, still, up],
        ],
        (2, 0, 1),
    )
    motions[state.count : -LINK_NODES, 0, 3] = 1 / reach
    return motions[:, : state.size]
