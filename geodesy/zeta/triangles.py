"""The exact plane in each triangle of control points, and the least-squares plane beyond them."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, on_a_line
from .polynomial import Polynomial
from .priors import covariance_of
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
        return self.plane.noise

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

    def _interpolate(self, corners: Array, plan: Array) -> Array:
        weights = np.maximum(barycentric(self.control.plan[corners], plan), 0)
        return np.asarray(np.sum(weights * self.control.zeta[corners], axis=1))

    def _variance(self, corners: Array, plan: Array) -> Array:
        """The corners' noise, and the bend between them."""
        covariance, places = covariance_of(self.control), self.control.plan[corners]
        weights = np.maximum(barycentric(places, plan), 0)

        def decay(offsets: Array) -> Array:
            distance = np.linalg.norm(offsets, axis=2) / covariance.length
            return np.asarray(1 - (1 + distance) * np.exp(-distance))

        sides = weights * np.roll(weights, 1, axis=1) * decay(places - np.roll(places, 1, axis=1))
        bend = 2 * covariance.signal * np.sum(weights * decay(places - plan[:, None, :]) - sides, axis=1)
        return np.asarray(
            np.maximum(bend, 0) + covariance.noise * np.sum(weights**2 / self.control.weight[corners], axis=1)
        )

    @cached_property
    def leave_one_out(self) -> Array:
        """A point inside the hull is interpolated among its neighbours, and one on it gets the plane."""
        deviations = self.plane.leave_one_out.copy()
        starts, neighbours = self._mesh.vertex_neighbor_vertices
        for row in np.setdiff1d(np.arange(len(self.control)), self._mesh.convex_hull):
            ring = neighbours[starts[row] : starts[row + 1]]
            deviations[[row]] = self._among(ring, np.array([row]), deviations[[row]])
        return deviations

    def leave_out(self, rows: Array) -> Array:
        return self._among(np.setdiff1d(np.arange(len(self.control)), rows), rows, self.plane.leave_out(rows))

    def _among(self, others: Array, rows: Array, outside: Array) -> Array:
        """The deviations of `rows` from triangles on `others`, or else `outside`."""
        plan = self.control.plan
        if len(others) < 3 or on_a_line(plan[others]):
            return outside
        mesh = delaunay(plan[others])
        found = mesh.find_simplex(plan[rows], tol=_EDGE)
        inside = self.control.zeta[rows] - self._interpolate(others[mesh.simplices[found]], plan[rows])
        return np.where(found >= 0, inside, outside)

    def values(self, plan: Array) -> Array:
        values, found = self.plane.values(plan), self._locate(plan)
        values[found >= 0] = self._interpolate(self.corners[found[found >= 0]], plan[found >= 0])
        return values

    def predict(self, plan: Array) -> tuple[Array, Array]:
        found, variances = self._locate(plan), np.empty(len(plan))
        inside = found >= 0
        variances[inside] = self._variance(self.corners[found[inside]], plan[inside])
        variances[~inside] = self.plane.predict(plan[~inside])[1]
        return self.values(plan), variances

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        """An approximation: the two errors are independent a triangle's side apart, and alike when close."""
        corners = self.control.plan[self.corners]
        side = np.median(np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2))
        apart = np.minimum(2 * np.linalg.norm(plan - anchor, axis=1) / side, 1)
        return apart**2 * (self.predict(plan)[1] + self.predict(anchor)[1])
