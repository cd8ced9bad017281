"""The order in which a network's stations are eliminated, in small dense groups."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Array

_SMALL_FRONT = 20  # stations; below this, a call into numpy costs more than the arithmetic
_WASTE = 0.15  # the share of zeros worth carrying to merge two groups


@dataclass
class Front:
    """Stations that are eliminated together (`own`), and the later ones that this couples (`boundary`)."""

    own: Array
    boundary: Array
    children: list[int]  # indexes of earlier fronts
    in_parent: Array = field(init=False)  # the places of `boundary` in the parent's front
    pairs: Array = field(init=False)  # the connections first met here
    pair_places: Array = field(init=False)  # and the places of their ends


def plan_fronts(count: int, pairs: Array) -> list[Front]:
    """Fronts with children before parents. `pairs` holds each connection between two stations once."""
    order = _minimum_degree(count, pairs)
    rank = np.argsort(order)
    ranked = np.sort(rank[pairs], axis=1)
    groups = _groups(count, ranked)
    index = {top: place for place, top in enumerate(groups)}
    fronts = [
        Front(order[own], order[sorted(boundary)], [index[child] for child in children])
        for own, boundary, children in groups.values()
    ]

    owner = np.empty(count, int)
    for number, front in enumerate(fronts):
        owner[front.own] = number
    first_met = owner[pairs].min(axis=1)
    by_front = np.split(np.argsort(first_met, kind="stable"), np.cumsum(np.bincount(first_met, minlength=len(fronts))))
    place = np.empty(count, int)
    for front, met in zip(fronts, by_front):
        stations = np.concatenate([front.own, front.boundary])
        place[stations] = np.arange(len(stations))
        front.pairs, front.pair_places = met, place[pairs[met]]
        for child in front.children:
            fronts[child].in_parent = place[fronts[child].boundary]
    return fronts


def _minimum_degree(count: int, pairs: Array) -> Array:
    """SuperLU's ordering. Hubs go last without asking it, since they would make it quadratic."""
    from scipy.sparse import coo_matrix, identity
    from scipy.sparse.linalg import splu

    is_hub = np.bincount(pairs.ravel(), minlength=count) > max(50, 5 * np.sqrt(count))
    ordinary = pairs[~is_hub[pairs].any(axis=1)]
    links = coo_matrix((np.ones(len(ordinary)), (ordinary[:, 0], ordinary[:, 1])), (count, count))
    dominant = (links + links.T + 2 * count * identity(count)).tocsc()
    factors = splu(dominant, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return np.asarray(np.lexsort((factors.perm_c, is_hub)))


def _groups(count: int, ranked: Array) -> dict[int, tuple[list[int], set[int], list[int]]]:
    """The elimination tree with small branches merged: own stations, boundary and children, by last station."""
    later: list[set[int]] = [set() for _ in range(count)]
    for first, second in ranked.tolist():
        later[first].add(second)
    below: list[list[int]] = [[] for _ in range(count)]
    groups: dict[int, tuple[list[int], set[int], list[int]]] = {}
    for station, boundary in enumerate(later):
        for child in below[station]:
            boundary |= groups[child][1]
        boundary.discard(station)
        own, children = [station], []
        for child in sorted(below[station], key=lambda child: -len(groups[child][1])):
            child_own, child_boundary, grandchildren = groups[child]
            size = len(own) + len(boundary)
            if size + len(child_own) <= _SMALL_FRONT or size - len(child_boundary) <= _WASTE * size:
                own += child_own
                children += grandchildren
                del groups[child]
            else:
                children.append(child)
        groups[station] = (own, boundary, children)
        if boundary:
            below[min(boundary)].append(station)
    return groups
