"""Least-squares collocation: a constant, a tilt, a share of the terrain's effect, a signal and noise."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from .signal import TERRAIN_SD, Covariance, correlation
from .surface import Control, chunks

MOST_POINTS = 5000


class Collocation:
    def __init__(self, control: Control, parameters: Covariance) -> None:
        from scipy.linalg import cholesky, lapack

        self.control, self.parameters, self.noise = control, parameters, parameters.noise
        self.dof = max(len(control) - 3, 0)
        self._scale = max(float(np.abs(control.plan).max()), 1.0)
        matrix = correlation(control.plan, control.plan, parameters.length)
        matrix[np.diag_indices(len(control))] += parameters.noise / parameters.signal / control.weight
        # Everything below works on values whitened by the inverse Cholesky factor.
        self._whiten = lapack.dtrtri(cholesky(matrix, lower=True, overwrite_a=True), lower=True, overwrite_c=True)[0]
        design = self._design(control.plan)
        # A prior is one more observation, of zero. The constant has none.
        errors = np.array([np.inf, *[parameters.tilt * self._scale] * 2, TERRAIN_SD])[: design.shape[1]]
        basis, upper = np.linalg.qr(np.vstack([self._whiten @ design, np.diag(np.sqrt(parameters.signal) / errors)]))
        self._basis, self._root_cofactors = basis[: len(control)], np.linalg.inv(upper)
        mean = control.zeta.mean()
        white = self._whiten @ (control.zeta - mean)
        self._trend = self._root_cofactors @ (self._basis.T @ white) + mean * np.eye(design.shape[1])[0]
        self.weights = self._whiten.T @ (white - self._basis @ (self._basis.T @ white))

    @property
    def coefficients(self) -> Array:
        """Of the plane, for north and east in metres."""
        return np.asarray(self._trend[:3] / [1, self._scale, self._scale])

    @property
    def covariance(self) -> Array:
        root = self._root_cofactors[:3] / np.array([[1], [self._scale], [self._scale]])
        return np.asarray(self.parameters.signal * root @ root.T)

    @property
    def terrain_share(self) -> float:
        """How much of the terrain's computed effect the control shows: 1 if all of it."""
        return 1 + float(self._trend[3]) if len(self._trend) > 3 else np.nan

    @cached_property
    def _diagonal(self) -> Array:
        whole = np.einsum("ij,ij->j", self._whiten, self._whiten)
        diagonal = whole - np.sum((self._whiten.T @ self._basis) ** 2, axis=1)
        # With three points or fewer, only the priors would check one.
        return np.where((diagonal > 1e-9 * whole) & (self.dof > 0), diagonal, np.nan)

    @property
    def leave_one_out(self) -> Array:
        return np.asarray(self.weights / self._diagonal)

    @property
    def loo_spread(self) -> Array:
        return np.asarray(np.sqrt(self.parameters.signal / self._diagonal))

    def leave_out(self, rows: Array) -> Array:
        columns = self._whiten[:, rows]
        trend = columns.T @ self._basis
        return np.asarray(np.linalg.solve(columns.T @ columns - trend @ trend.T, self.weights[rows]))

    def projector(self) -> tuple[Array, Array]:
        """The matrix that turns ζ into weighted residuals, as K⁻¹ − B Bᵀ."""
        from scipy.linalg import lapack

        lower = np.tril(lapack.dlauum(self._whiten, lower=True)[0])
        return lower + np.tril(lower, -1).T, self._whiten.T @ self._basis

    def trend(self, plan: Array) -> Array:
        return np.asarray(self._design(plan) @ self._trend)

    def values(self, plan: Array) -> Array:
        values = self.trend(plan)
        for rows in chunks(len(plan), len(self.control)):
            values[rows] += self._near(plan[rows]) @ self.weights
        return values

    def predict(self, plan: Array) -> tuple[Array, Array]:
        values, variances = self.trend(plan), np.empty(len(plan))
        for rows in chunks(len(plan), len(self.control)):
            near = self._near(plan[rows])
            values[rows] += near @ self.weights
            variances[rows] = self._variance(1.0, near, self._design(plan[rows]))
        return values, variances

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        anchor_near, anchor_design = self._near(anchor), self._design(anchor)
        variances = np.empty(len(plan))
        for rows in chunks(len(plan), len(self.control)):
            prior = 2 - 2 * correlation(plan[rows], anchor, self.parameters.length)[:, 0]
            near, design = self._near(plan[rows]) - anchor_near, self._design(plan[rows]) - anchor_design
            variances[rows] = self._variance(prior, near, design)
        return variances

    def error_covariance(self, first: Array, second: Array) -> Array:
        """Between the surface's errors at two sets of places."""
        (white, trend), (other_white, other_trend) = (
            self._whitened(self._near(each), self._design(each)) for each in (first, second)
        )
        prior = correlation(first, second, self.parameters.length)
        return np.asarray(self.parameters.signal * (prior - white @ other_white.T + trend @ other_trend.T))

    def _near(self, plan: Array) -> Array:
        return correlation(plan, self.control.plan, self.parameters.length)

    def _design(self, plan: Array) -> Array:
        terrain = [np.nan_to_num(self.control.terrain(plan))] if self.control.terrain else []
        return np.column_stack([np.ones(len(plan)), plan / self._scale, *terrain])

    def _whitened(self, near: Array, design: Array) -> tuple[Array, Array]:
        """Overwrites `near`."""
        from scipy.linalg.blas import dtrmm

        white = dtrmm(1.0, self._whiten, near.T, lower=True, overwrite_b=True).T
        return white, design @ self._root_cofactors - white @ self._basis

    def _variance(self, prior: Array | float, near: Array, design: Array) -> Array:
        white, trend = self._whitened(near, design)
        explained = np.einsum("ij,ij->i", white, white) - np.einsum("ij,ij->i", trend, trend)
        return np.asarray(self.parameters.signal * np.maximum(prior - explained, 0))
