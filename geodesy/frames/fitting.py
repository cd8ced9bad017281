"""The fitting core: any model through common points, with its precision and a test of each point."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, on_a_line, scattered
from ..statistics import FIRST_ALPHA, FURTHER_ALPHA, NORMAL_999, SMALLEST_BLUNDER
from ..status import exceeds, judge_fit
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
    shares: Array  # how much the sum of squares falls without each point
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
    shares = weight * np.sum(loo * residuals, axis=1)
    transformation = Transformation(matrix, image - matrix @ centre)
    return Fit(model, transformation, centre, residuals, loo, shares, dof, sigma0, sigma0**2 * cofactors)


@dataclass(frozen=True)
class Review:
    """A fit at every point: NaN where a point has no known coordinates, or is not control."""

    fit: Fit
    computed: Array
    deviations: Array
    loo_mm: Array
    sd_mm: Array
    blunder: Array
    status: Array


def review(
    model: Model, source: Array, known: Array, control: Array, weight: Array, tolerance_mm: float | None
) -> Review:
    """Fit the `control` rows, look for blunders among them, and judge every row that is known."""
    rows = np.flatnonzero(control)
    whole = fit(model, source[rows], known[rows], weight[rows])
    kept, clean = rows, whole
    while (worst := _blunder(clean, FIRST_ALPHA if clean is whole else FURTHER_ALPHA)) is not None:
        rest = np.delete(kept, worst)
        if model.spread == 2 and on_a_line(source[rest]):
            break
        kept, clean = rest, fit(model, source[rest], known[rest], weight[rest])

    def judged_mm(solution: Fit, used: Array) -> Array:
        deviations = known - solution.transformation(source)
        # Too few points to leave one out can still leave residuals, as two do in a rigid fit.
        fallback = solution.residuals if solution.dof else np.nan
        deviations[used] = np.where(np.isnan(solution.leave_one_out), fallback, solution.leave_one_out)
        return MM * np.linalg.norm(deviations, axis=1)

    computed = whole.transformation(source)
    blunder = control & ~np.isin(np.arange(len(source)), kept)
    sd_mm = MM * np.sqrt(whole.variances(source).sum(axis=1))
    expected_mm = np.sqrt(sd_mm**2 + known.shape[1] * (MM * whole.sigma0) ** 2 / weight[rows].mean())
    deviation_mm = judged_mm(whole, rows)
    surprising = ~control & exceeds(deviation_mm, np.maximum(NORMAL_999 * expected_mm, MM * SMALLEST_BLUNDER))
    loo = whole.leave_one_out
    return Review(
        fit=whole,
        computed=computed,
        deviations=known - computed,
        loo_mm=scattered(rows, MM * (loo[:, 0] if loo.shape[1] == 1 else np.linalg.norm(loo, axis=1)), len(source)),
        sd_mm=sd_mm,
        blunder=blunder,
        status=judge_fit(deviation_mm, judged_mm(clean, kept), blunder, tolerance_mm, surprising),
    )


def _blunder(solution: Fit, alpha: float) -> int | None:
    """The worst point, if it fails Fisher's test against the scatter of the others."""
    from scipy.special import fdtri

    count, size = solution.residuals.shape
    others = solution.dof - size
    if others < 2 or np.isnan(solution.shares).all():
        return None
    worst = int(np.nanargmax(solution.shares))
    variance = (solution.sigma0**2 * solution.dof - solution.shares[worst]) / others
    fails = solution.shares[worst] / size > fdtri(size, others, 1 - alpha / count) * variance
    return worst if fails and np.linalg.norm(solution.leave_one_out[worst]) > SMALLEST_BLUNDER else None
