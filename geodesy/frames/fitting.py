"""The fitting core: any model through common points, with its precision."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .transformations import Model, Transformation


@dataclass(frozen=True)
class Fit:
    """Residuals and leave-one-out deviations are known minus computed.

    `covariance` is that of the shift at `centre`, then the model's own parameters. With no redundancy it
    and `sigma0` are NaN.
    """

    model: Model
    transformation: Transformation
    centre: Array
    residuals: Array
    leave_one_out: Array
    weight: Array
    redundancy: Array  # a matrix for each point
    dof: int
    sigma0: float
    covariance: Array

    def variances(self, points: Array) -> Array:
        """Of each coordinate of the transformed points."""
        design = _design(self.model, self.transformation.matrix, points - self.centre)
        return np.asarray(np.einsum("ndp,pq,ndq->nd", design, self.covariance, design))

    @property
    def errors(self) -> Array:
        """Standard errors of the model's own parameters."""
        return np.sqrt(np.diag(self.covariance)[self.residuals.shape[1] :])


def _design(model: Model, matrix: Array, centred: Array) -> Array:
    shifts = np.broadcast_to(np.eye(len(matrix)), (len(centred), len(matrix), len(matrix)))
    return np.concatenate([shifts, model.slopes(matrix, centred)], axis=2)


def fit(model: Model, source: Array, target: Array, weight: Array) -> Fit:
    centre, image = (np.average(points, axis=0, weights=weight) for points in (source, target))
    matrix = model.solve(source - centre, target - image, weight)
    residuals = target - image - (source - centre) @ matrix.T
    design = _design(model, matrix, source - centre)
    dof = residuals.size - design.shape[2]
    normal = np.einsum("n,ndp,ndq->pq", weight, design, design)
    norms = np.outer(*[np.sqrt(np.diag(normal))] * 2) + 1e-300
    cofactors = np.linalg.pinv(normal / norms) / norms
    sigma0 = float(np.sqrt(weight @ np.sum(residuals**2, axis=1) / dof)) if dof else np.nan

    identity = np.eye(len(matrix))
    redundancy = identity - np.einsum("n,ndp,pq,neq->nde", weight, design, cofactors, design)
    testable = np.linalg.eigvalsh(redundancy)[:, 0] > 1e-8
    loo = np.linalg.solve(np.where(testable[:, None, None], redundancy, identity), residuals[..., None])[..., 0]
    loo[~testable] = np.nan
    transformation = Transformation(matrix, image - matrix @ centre)
    return Fit(model, transformation, centre, residuals, loo, weight, redundancy, dof, sigma0, sigma0**2 * cofactors)
