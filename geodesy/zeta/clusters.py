"""Benchmarks in clusters, as along a road. One vouches for its neighbour, and not for the surface between."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Array
from .surface import Surface

_CLOSE = 0.15  # of the usual gap
_LEAST_CLUSTERS, _MOST_POINTS = 4, 1500
_known: WeakKeyDictionary[Surface, Array] = WeakKeyDictionary()


def clusters_of(plan: Array) -> list[Array]:
    """The rows of each cluster of two or more; none unless at least half of the points are in one."""
    from scipy.cluster.hierarchy import fcluster, linkage

    if not _LEAST_CLUSTERS < len(plan) <= _MOST_POINTS:
        return []
    tree = linkage(plan, "single")
    gaps = tree[:, 2]
    usual = gaps[np.searchsorted(np.cumsum(gaps), gaps.sum() / 2)]  # half the way through them is in longer gaps
    labels = fcluster(tree, _CLOSE * usual, "distance")
    groups = [np.flatnonzero(labels == label) for label in np.unique(labels)]
    crowded = [rows for rows in groups if len(rows) > 1]
    return crowded if len(groups) >= _LEAST_CLUSTERS and 2 * sum(map(len, crowded)) >= len(plan) else []


def left_out(surface: Surface) -> Array:
    """Leave-one-out deviations, with each cluster left out whole wherever the rest can carry the surface."""
    if surface not in _known:
        _known[surface] = _left_out(surface)
    return _known[surface].copy()


def _left_out(surface: Surface) -> Array:
    deviations = surface.leave_one_out.copy()
    for rows in clusters_of(surface.control.plan):
        whole = surface.leave_out(rows)
        deviations[rows] = np.where(np.isnan(whole), deviations[rows], whole)
    return deviations
