"""Triangles between marks: who neighbours whom, and the contours of a value that the marks have."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..arrays import Array, on_a_line

_DIAGONAL_COS = np.cos(np.radians(80))
Side = tuple[int, int]


def triangles(plan: Array) -> Array:
    from scipy.spatial import Delaunay

    if len(plan) < 3 or on_a_line(plan):
        return np.empty((0, 3), int)
    return np.asarray(Delaunay(plan - plan.mean(axis=0)).simplices)


def neighbours(plan: Array) -> Array:
    """Pairs of points: the sides of the triangles, but for diagonals and sides that pass another point."""
    corners = triangles(plan)
    if len(corners):
        sides = np.sort(np.stack([np.roll(corners, -1, axis=1), np.roll(corners, 1, axis=1)], axis=2), axis=2)
        rays = (plan[sides] - plan[corners][:, :, None]) @ [1, 1j]
        cosines = np.cos(np.angle(rays[..., 0] / rays[..., 1]))
        is_long = (cosines < _DIAGONAL_COS) & (cosines == cosines.min(axis=1, keepdims=True))
        pairs = sorted(set(map(tuple, sides[~is_long].tolist())) - set(map(tuple, sides[is_long].tolist())))
    elif len(plan) > 1:
        order = np.argsort(plan[:, np.argmax(np.ptp(plan, axis=0))]).tolist()
        pairs = [tuple(sorted(pair)) for pair in zip(order, order[1:])]
    else:
        pairs = []
    return np.array([pair for pair in pairs if (plan[pair[0]] != plan[pair[1]]).any()], int).reshape(-1, 2)


def contours(corners: Array, places: Array, values: Array, interval: float) -> Iterator[tuple[float, Array]]:
    """Each line's value and its vertices, straight across each triangle."""
    if not len(corners):
        return
    for step in range(int(np.ceil(values.min() / interval)), int(np.floor(values.max() / interval)) + 1):
        level = round(step * interval, 9)
        is_above, links = values >= level, defaultdict(list)
        for a, b, c in np.sort(corners[is_above[corners].sum(axis=1) % 3 > 0], axis=1).tolist():
            first, second = (side for side in ((a, b), (b, c), (a, c)) if is_above[side[0]] != is_above[side[1]])
            links[first].append(second)
            links[second].append(first)
        for chain in _chains(links):
            start, end = np.array(chain).T
            share = ((level - values[start]) / (values[end] - values[start]))[:, None]
            if np.ptp(path := places[start] + share * (places[end] - places[start]), axis=0).any():
                yield level, path


def _chains(links: dict[Side, list[Side]]) -> Iterator[list[Side]]:
    """Open ones from their ends, then rings."""
    for start in sorted(links, key=lambda side: len(links[side])):
        chain = [start]
        while links[chain[-1]]:
            chain.append(links[chain[-1]].pop())
            links[chain[-1]].remove(chain[-2])
        if len(chain) > 1:
            yield chain
