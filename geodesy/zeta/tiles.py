"""A collocation of many points on a grid, by tiles, at a cost that does not grow with the square of their number."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .collocation import Collocation
from .signal import correlation

MANY = 400  # control points
TILE = 48  # cells a side
_NODES = np.cos(np.pi * (np.arange(10) + 0.5) / 10)  # Chebyshev's
_NEAREST, _SPREAD = 60, 40


def tile_values(surface: Collocation, plan: Array) -> Array:
    """`plan` is rows by columns by 2. Far points give a smooth field, taken at a few nodes; near ones count in full."""
    control, length = surface.control.plan, surface.parameters.length
    flat = plan.reshape(-1, 2)
    centre, half = (flat.max(axis=0) + flat.min(axis=0)) / 2, max(float(np.ptp(flat, axis=0).max()) / 2, 1e-3)
    is_near = np.abs(control - centre).max(axis=1) < 1.5 * half
    nodes = centre + half * np.stack(np.meshgrid(_NODES, _NODES, indexing="ij"), axis=-1).reshape(-1, 2)
    far = (correlation(nodes, control[~is_near], length) @ surface.weights[~is_near]).reshape(len(_NODES), -1)
    degree = len(_NODES) - 1
    inverse = np.linalg.inv(np.polynomial.chebyshev.chebvander(_NODES, degree))
    north, east = (np.polynomial.chebyshev.chebvander(axis, degree) for axis in ((flat - centre) / half).T)
    smooth = np.sum((north @ (inverse @ far @ inverse.T)) * east, axis=1)
    near = correlation(flat, control[is_near], length) @ surface.weights[is_near]
    return np.asarray(surface.trend(flat) + smooth + near).reshape(plan.shape[:2])


def tile_variances(surface: Collocation, plan: Array) -> Array:
    """From the points round the tile and a few beyond, which hide the rest. That can only overstate an error."""
    from scipy.spatial import cKDTree

    control, flat = surface.control, plan.reshape(-1, 2)
    distance = cKDTree(plan[::4, ::4].reshape(-1, 2)).query(control.plan)[0]
    order, step = np.argsort(distance), float(np.ptp(flat, axis=0).max()) / TILE
    count = np.count_nonzero(distance < 4 * step) + _NEAREST
    beyond = np.geomspace(min(count, len(order) - 1), len(order) - 1, _SPREAD).astype(int)
    local = Collocation(control[np.union1d(order[:count], order[beyond])], surface.parameters)
    return local.predict(flat)[1].reshape(plan.shape[:2])
