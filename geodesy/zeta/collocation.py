"""Least-squares collocation: a plane, a signal with covariance s²(1 + d/L)·exp(−d/L), and noise."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import Progress, no_progress
from .polynomial import terms
from .signal import Covariance, blocks_of, correlation
from .surface import Control, chunks

MOST_POINTS = 5000
_NOISE_RATIOS = 10.0 ** np.linspace(-9, 4, 131)  # noise variance over signal variance


def estimate_covariance(control: Control, progress: Progress = no_progress) -> Covariance:
    """By restricted maximum likelihood. A large network is cut into blocks whose likelihoods multiply."""
    from scipy.optimize import minimize_scalar

    blocks = [_Block(control[rows]) for rows in blocks_of(control.plan)]
    dof = sum(len(block.contrasts) for block in blocks)
    tried: list[tuple[float, Covariance]] = []

    def deviance(log_length: float) -> float:
        progress(len(tried) / 25)
        length = float(np.exp(log_length))
        eigenvalues, squares = np.hstack([block.spectrum(length) for block in blocks])
        variances = eigenvalues + _NOISE_RATIOS[:, None]
        # The floor keeps data that fit a plane exactly from having no variance at all.
        signals = np.maximum(np.sum(squares / variances, axis=1) / dof, 1e-20)
        deviances = dof * np.log(signals) + np.sum(np.log(variances), axis=1)
        best = int(np.argmin(deviances))
        tried.append(
            (deviances[best], Covariance(length, float(signals[best]), float(signals[best] * _NOISE_RATIOS[best])))
        )
        return float(deviances[best])

    extent = float(np.hypot(*np.ptp(control.plan, axis=0)))
    grid = np.linspace(np.log(extent / (8 * np.sqrt(len(control)))), np.log(3 * extent), 12)
    best = int(np.argmin([deviance(log_length) for log_length in grid]))
    bounds = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    minimize_scalar(deviance, bounds=bounds, method="bounded", options={"xatol": 0.01})
    return min(tried, key=lambda item: item[0])[1]


class _Block:
    """Control points reduced to the contrasts that no plane can explain."""

    def __init__(self, control: Control) -> None:
        self.plan = control.plan
        root_weight = np.sqrt(control.weight)
        trend = terms(control.plan - control.plan.mean(axis=0), 1) * root_weight[:, None]
        self.contrasts = np.linalg.qr(trend, mode="complete")[0][:, 3:].T * root_weight
        self.values = self.contrasts @ (control.zeta - control.zeta.mean())

    def spectrum(self, length: float) -> Array:
        """In the signal's eigenvectors, every noise ratio costs only a sum."""
        eigenvalues, vectors = np.linalg.eigh(
            self.contrasts @ correlation(self.plan, self.plan, length) @ self.contrasts.T
        )
        return np.array([np.maximum(eigenvalues, 0), (vectors.T @ self.values) ** 2])


class Collocation:
    def __init__(self, control: Control, parameters: Covariance) -> None:
        from scipy.linalg import cholesky, lapack

        self.control, self.parameters, self.noise = control, parameters, parameters.noise
        self.dof = len(control) - 3
        self._scale = float(np.abs(control.plan).max())
        matrix = correlation(control.plan, control.plan, parameters.length)
        matrix[np.diag_indices(len(control))] += parameters.noise / parameters.signal / control.weight
        # Everything below works on values whitened by the inverse Cholesky factor.
        self._whiten = lapack.dtrtri(cholesky(matrix, lower=True, overwrite_a=True), lower=True, overwrite_c=True)[0]
        self._basis, upper = np.linalg.qr(self._whiten @ terms(control.plan / self._scale, 1))
        self._root_cofactors = np.linalg.inv(upper)
        mean = control.zeta.mean()
        white = self._whiten @ (control.zeta - mean)
        self._trend = self._root_cofactors @ (self._basis.T @ white) + [mean, 0, 0]
        self._weights = self._whiten.T @ (white - self._basis @ (self._basis.T @ white))

    @property
    def coefficients(self) -> Array:
        """Of the plane, for north and east in metres."""
        return self._trend / [1, self._scale, self._scale]

    @property
    def covariance(self) -> Array:
        root = self._root_cofactors / np.array([[1], [self._scale], [self._scale]])
        return self.parameters.signal * root @ root.T

    @cached_property
    def _diagonal(self) -> Array:
        whole = np.einsum("ij,ij->j", self._whiten, self._whiten)
        diagonal = whole - np.sum((self._whiten.T @ self._basis) ** 2, axis=1)
        return np.where(diagonal > 1e-9 * whole, diagonal, np.nan)

    @property
    def leave_one_out(self) -> Array:
        return np.asarray(self._weights / self._diagonal)

    @property
    def loo_spread(self) -> Array:
        return np.asarray(np.sqrt(self.parameters.signal / self._diagonal))

    def projector(self) -> tuple[Array, Array]:
        """The matrix that turns ζ into weighted residuals, as K⁻¹ − B Bᵀ."""
        return self._whiten.T @ self._whiten, self._whiten.T @ self._basis

    def predict(self, plan: Array) -> tuple[Array, Array]:
        values, variances = np.empty(len(plan)), np.empty(len(plan))
        for rows in chunks(len(plan), len(self.control)):
            near, design = self._rows(plan[rows])
            values[rows] = design @ self._trend + near @ self._weights
            variances[rows] = self._variance(1.0, near, design)
        return values, variances

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        anchor_near, anchor_design = self._rows(anchor)
        variances = np.empty(len(plan))
        for rows in chunks(len(plan), len(self.control)):
            near, design = self._rows(plan[rows])
            prior = 2 - 2 * correlation(plan[rows], anchor, self.parameters.length)[:, 0]
            variances[rows] = self._variance(prior, near - anchor_near, design - anchor_design)
        return variances

    def _rows(self, plan: Array) -> tuple[Array, Array]:
        return correlation(plan, self.control.plan, self.parameters.length), terms(plan / self._scale, 1)

    def _variance(self, prior: Array | float, near: Array, design: Array) -> Array:
        """Overwrites `near`."""
        from scipy.linalg.blas import dtrmm

        white = dtrmm(1.0, self._whiten, near.T, lower=True, overwrite_b=True).T
        trend = design @ self._root_cofactors - white @ self._basis
        explained = np.einsum("ij,ij->i", white, white) - np.einsum("ij,ij->i", trend, trend)
        return self.parameters.signal * np.maximum(prior - explained, 0)
