"""The exact plane in each triangle of control points, and the least-squares plane beyond them."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, on_a_line
from .polynomial import Polynomial
from .surface import Control

_EDGE = 1e-7  # of a triangle's size: a point on an edge is inside


def delaunay(plan: Array) -> Any:
    from scipy.spatial import Delaunay

    return Delaunay(plan)


def barycentric(corners: Array, plan: Array) -> Array:
    """The weights of three corners, for one triangle or a triangle for each point."""
    offsets = corners - plan[:, None, :]
    following, last = np.roll(offsets, -1, axis=1), np.roll(offsets, -2, axis=1)
    areas = following[..., 0] * last[..., 1] - following[..., 1] * last[..., 0]
    return np.asarray(areas / areas.sum(axis=1, keepdims=True))


class Triangles:
    """`named` holds the user's triangles as rows of control indexes; where they overlap, the first counts."""

    def __init__(self, control: Control, named: Array | None = None) -> None:
        self.control = control
        self.plane = Polynomial(control, 1)
        self._mesh = delaunay(control.plan)
        self.corners = self._mesh.simplices if named is None else named
        self._is_delaunay = np.array_equal(self.corners, self._mesh.simplices)

    @property
    def noise(self) -> float:
        return self._error_model[0]

    @property
    def dof(self) -> int:
        return self.plane.dof

    @property
    def loo_spread(self) -> Array:
        return self.plane.loo_spread

    def covers(self, plan: Array) -> Array:
        return self._locate(plan) >= 0

    def _locate(self, plan: Array) -> Array:
        if self._is_delaunay:
            return np.asarray(self._mesh.find_simplex(plan, tol=_EDGE))
        found = np.full(len(plan), -1)
        for index, corners in enumerate(self.control.plan[self.corners]):
            boxed = ((plan >= corners.min(axis=0) - 1) & (plan <= corners.max(axis=0) + 1)).all(axis=1)
            rows = np.flatnonzero(boxed & (found < 0))
            found[rows[(barycentric(corners, plan[rows]) >= -_EDGE).all(axis=1)]] = index
        return found

    def _interpolate(self, corners: Array, plan: Array) -> tuple[Array, Array, Array]:
        """Values, the share of the corners' noise in them, and the room that curvature has to spoil them."""
        places = self.control.plan[corners]
        weights = np.maximum(barycentric(places, plan), 0)
        spread = np.sum(weights * np.sum((places - plan[:, None, :]) ** 2, axis=2), axis=1)
        noise_share = np.sum(weights**2 / self.control.weight[corners], axis=1)
        return np.sum(weights * self.control.zeta[corners], axis=1), noise_share, spread**1.5

    @cached_property
    def _left_out(self) -> tuple[Array, Array, Array]:
        """The points inside the hull, each interpolated among its neighbours."""
        starts, neighbours = self._mesh.vertex_neighbor_vertices
        inner, corners = [], []
        for row in np.setdiff1d(np.arange(len(self.control)), self._mesh.convex_hull):
            ring = neighbours[starts[row] : starts[row + 1]]
            if len(ring) >= 3 and not on_a_line(self.control.plan[ring]):
                hole = delaunay(self.control.plan[ring])
                found = hole.find_simplex(self.control.plan[row], tol=_EDGE)
                if found >= 0:
                    inner.append(row)
                    corners.append(ring[hole.simplices[found]])
        rows = np.array(inner, int)
        values, noise_share, room = self._interpolate(np.array(corners, int).reshape(-1, 3), self.control.plan[rows])
        return rows, self.control.zeta[rows] - values, np.array([noise_share + 1 / self.control.weight[rows], room])

    @cached_property
    def leave_one_out(self) -> Array:
        deviations = self.plane.leave_one_out.copy()
        rows, inner, _ = self._left_out
        deviations[rows] = inner
        return deviations

    @cached_property
    def _error_model(self) -> tuple[float, float]:
        """The variances of noise and of curvature that make the leave-one-out deviations likeliest."""
        _, deviations, (noise_share, room) = self._left_out
        if len(deviations) < 5:
            return self.plane.noise, 0.0
        ratios = 10.0 ** np.linspace(-4, 2, 25)[:, None] / np.median(room)
        shapes = noise_share + ratios * room
        noises = np.maximum(np.mean(deviations**2 / shapes, axis=1), 1e-20)
        best = np.argmin(len(deviations) * np.log(noises) + np.sum(np.log(shapes), axis=1))
        return float(noises[best]), float(noises[best] * ratios[best, 0])

    def predict(self, plan: Array) -> tuple[Array, Array]:
        values, variances = self.plane.predict(plan)
        # Beyond the triangles, all that the plane misses is error of the surface.
        variances += max(self.plane.noise - self.noise, 0)
        found = self._locate(plan)
        inside = found >= 0
        values[inside], noise_share, room = self._interpolate(self.corners[found[inside]], plan[inside])
        variances[inside] = self.noise * noise_share + self._error_model[1] * room
        return values, variances

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        """An approximation: the two errors are independent a triangle's side apart, and alike when close."""
        corners = self.control.plan[self.corners]
        side = np.median(np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2))
        apart = np.minimum(2 * np.linalg.norm(plan - anchor, axis=1) / side, 1)
        return apart**2 * (self.predict(plan)[1] + self.predict(anchor)[1])
