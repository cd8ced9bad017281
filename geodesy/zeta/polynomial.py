"""The plane, quadratic and cubic, by weighted least squares."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import UserError
from .bend import Misfit
from .priors import covariance_of
from .surface import Control


def powers(degree: int) -> list[tuple[int, int]]:
    """The powers of north and east in each term: 1, n, e, n², ne, e², ..."""
    return [(total - east, east) for total in range(degree + 1) for east in range(total + 1)]


def terms(plan: Array, degree: int) -> Array:
    north, east = plan.T
    return np.column_stack([north**up * east**across for up, across in powers(degree)])


class Polynomial:
    def __init__(self, control: Control, degree: int) -> None:
        self.control, self.degree = control, degree
        self._scale = float(np.abs(control.plan).max())
        self._root_weight = np.sqrt(control.weight)
        design = terms(control.plan / self._scale, degree) * self._root_weight[:, None]
        self._basis, singular, turn = np.linalg.svd(design, full_matrices=False)
        if singular[-1] < 1e-6 * singular[0]:
            raise UserError(
                "The control points lie along lines or a curve that leave this surface undetermined. Add points "
                "between them, or choose a simpler method."
            )
        self._root_cofactors = turn.T / singular
        self._solution = self._root_cofactors @ (self._basis.T @ (control.zeta * self._root_weight))
        self._residuals = control.zeta - design @ self._solution / self._root_weight
        self.dof = len(control) - len(singular)
        squares = float(np.sum(control.weight * self._residuals**2))
        self.residual_variance = squares / self.dof if self.dof else control.sigma**2

    @property
    def noise(self) -> float:
        return covariance_of(self.control).noise

    @property
    def coefficients(self) -> Array:
        """For north and east in metres."""
        return self._solution / self._units

    @property
    def cofactors(self) -> Array:
        root = self._root_cofactors / self._units[:, None]
        return root @ root.T

    @property
    def covariance(self) -> Array:
        return self.residual_variance * self.cofactors

    @property
    def _units(self) -> Array:
        return np.array([self._scale ** sum(term) for term in powers(self.degree)])

    @cached_property
    def _redundancy(self) -> Array:
        redundancy = 1 - np.sum(self._basis**2, axis=1)
        return np.where(redundancy > 1e-9, redundancy, np.nan)

    @property
    def leave_one_out(self) -> Array:
        return np.asarray(self._residuals / self._redundancy)

    @property
    def loo_spread(self) -> Array:
        return np.asarray((self._redundancy * self.control.weight) ** -0.5)

    @property
    def solver(self) -> Array:
        """The matrix that turns ζ into `coefficients`."""
        return np.asarray((self._root_cofactors / self._units[:, None]) @ self._basis.T * self._root_weight)

    @cached_property
    def _misfit(self) -> Misfit:
        return Misfit(self.control, self.solver, covariance_of(self.control))

    def leave_out(self, rows: Array) -> Array:
        root = self._root_weight[rows]
        redundancy = np.eye(len(rows)) - self._basis[rows] @ self._basis[rows].T
        if np.linalg.eigvalsh(redundancy)[0] < 1e-9:
            return np.full(len(rows), np.nan)
        return np.asarray(np.linalg.solve(redundancy, root * self._residuals[rows]) / root)

    def projector(self) -> tuple[Array, Array]:
        """The matrix that turns ζ into weighted residuals, as diag(d) − B Bᵀ."""
        return self.control.weight, self._basis * self._root_weight[:, None]

    def values(self, plan: Array) -> Array:
        return np.asarray(terms(plan / self._scale, self.degree) @ self._solution)

    def predict(self, plan: Array) -> tuple[Array, Array]:
        return self.values(plan), self._misfit.variance(plan, terms(plan, self.degree))

    def difference_variance(self, plan: Array, anchor: Array) -> Array:
        return self._misfit.difference_variance(plan, terms(plan, self.degree), anchor, terms(anchor, self.degree))
