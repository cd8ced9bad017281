"""A fit to common points put to the test: blunders, tolerances, and how large an error could go unseen."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ARCSEC, MM, Array, on_a_line, scattered
from ..statistics import (
    FIRST_ALPHA,
    FURTHER_ALPHA,
    GROSS_MM,
    POWER_Z,
    SMALLEST_BLUNDER,
    USUAL_DEFLECTION_SEC,
    detectable,
    fisher,
    widening,
)
from ..status import CHECK, CONTROL, EXCLUDED, Judged, exceeds, judge_fit
from .fitting import Fit, fit
from .transformations import Model, Shift

_GROSS_RATIO = 1e-4  # of the common points' reach
_LEAST_SIGMA, _USUAL_SIGMA = 0.001, 0.003  # metres


@dataclass(frozen=True)
class Review:
    """A fit at every point: NaN where a point has no known coordinates, or is not control.

    `sd_mm` is widened where few degrees of freedom estimate it, so that the usual factors give 95 %.
    """

    fit: Fit
    computed: Array
    deviations: Array
    loo_mm: Array
    sd_mm: Array
    gross_mm: float
    judged: Judged


def review(
    model: Model,
    source: Array,
    known: Array,
    role: Array,
    weight: Array,
    tolerance_mm: float | None,
    geocentric: bool = False,
) -> Review:
    """Fit the control, look for blunders among it, and judge every row that is known."""
    control, size = role == CONTROL, known.shape[1]
    rows = np.flatnonzero(control)
    axes = _axes(size, known[rows].mean(axis=0) if geocentric else np.array([0, 0, 1.0]))
    whole = fit(model, source[rows], known[rows], weight[rows])
    kept, clean = rows, whole
    while (worst := _blunder(clean, axes, FIRST_ALPHA if clean is whole else FURTHER_ALPHA)) is not None:
        rest = np.delete(kept, worst)
        if model.spread == 2 and on_a_line(source[rest]):
            break
        kept, clean = rest, fit(model, source[rest], known[rest], weight[rest])

    def judged_mm(solution: Fit, used: Array) -> Array:
        deviations = known - solution.transformation(source)
        # Too few points to leave one out can still leave residuals, as two do in a rigid fit.
        fallback = solution.residuals if solution.dof else np.nan
        deviations[used] = np.where(np.isnan(solution.leave_one_out), fallback, solution.leave_one_out)
        return np.where(role == EXCLUDED, np.nan, MM * np.linalg.norm(deviations, axis=1))

    blunder = control & ~np.isin(np.arange(len(source)), kept)
    variance = whole.variances(source).sum(axis=1)
    sd = np.sqrt(variance) * widening(size, whole.dof)
    expected = np.sqrt(variance + size * whole.sigma0**2 / weight[rows].mean())
    limit = expected * np.sqrt(fisher(1 if size == 3 else size, whole.dof, 0.001)) if whole.dof else np.nan
    if isinstance(model, Shift):
        sd, noise = _shift_errors(whole, source, source[rows])
        limit = np.fmax(limit, 3.3 * np.hypot(sd, noise))
    gross_mm = max(GROSS_MM, _GROSS_RATIO * MM * float(np.linalg.norm(source[rows] - whole.centre, axis=1).max()))
    unseen_mm = scattered(kept, MM * _unseen(clean, axes, tolerance_mm), len(source))
    is_blind = tolerance_mm is None and not np.median(np.nan_to_num(unseen_mm[kept], nan=np.inf)) <= gross_mm
    deviation_mm = judged_mm(whole, rows)
    surprising = (role == CHECK) & exceeds(deviation_mm, MM * np.maximum(limit, SMALLEST_BLUNDER))
    tested = np.where(control, np.isfinite(unseen_mm) & (not is_blind), np.isfinite(limit) | (tolerance_mm is not None))
    status = judge_fit(deviation_mm, judged_mm(clean, kept), blunder, tolerance_mm, surprising, tested)
    computed, loo = whole.transformation(source), whole.leave_one_out
    return Review(
        fit=whole,
        computed=computed,
        deviations=known - computed,
        loo_mm=scattered(rows, MM * (loo[:, 0] if size == 1 else np.linalg.norm(loo, axis=1)), len(source)),
        sd_mm=MM * sd,
        gross_mm=gross_mm,
        judged=Judged(role, deviation_mm, blunder, status, unseen_mm, tolerance_mm),
    )


def _axes(size: int, up: Array) -> list[Array]:
    """The sets of axes that are tested apart. GNSS heights are about three times as noisy as the plan."""
    if size < 3:
        return [np.eye(size)]
    turned = np.linalg.svd(up[None])[2]
    return [turned[1:], turned[:1]]


class _Part:
    """A fit's residuals along one set of axes."""

    def __init__(self, solution: Fit, axes: Array) -> None:
        self.size = len(axes)
        residuals, redundancy = solution.residuals @ axes.T, axes @ solution.redundancy @ axes.T
        self.dof = float(np.trace(redundancy, axis1=1, axis2=2).sum())
        self.others = round(self.dof - self.size, 6)
        self.squares = float(solution.weight @ np.sum(residuals**2, axis=1))
        testable = np.isfinite(solution.leave_one_out[:, 0])
        redundancy = np.where(testable[:, None, None], redundancy, np.eye(self.size))
        loo = np.linalg.solve(redundancy, residuals[..., None])[..., 0]
        # How much the sum of squares falls without each point.
        self.shares = np.where(testable, solution.weight * np.sum(loo * residuals, axis=1), np.nan)
        self.spread = np.where(testable, (solution.weight * np.linalg.eigvalsh(redundancy)[:, 0]) ** -0.5, np.nan)


def _blunder(solution: Fit, axes: list[Array], alpha: float) -> int | None:
    """The worst point, if it fails Fisher's test against the scatter of the others."""
    found = []
    for part in (_Part(solution, each) for each in axes):
        if part.others >= 1.5 and np.isfinite(part.shares).any():
            worst = int(np.nanargmax(part.shares))
            variance = max(part.squares - part.shares[worst], 1e-30) / part.others
            critical = part.size * fisher(part.size, part.others, alpha / (len(part.shares) * len(axes)))
            if np.sqrt(part.shares[worst]) * part.spread[worst] > SMALLEST_BLUNDER:
                found.append((part.shares[worst] / (critical * variance), worst))
    return max(found)[1] if found and max(found)[0] > 1 else None


def _unseen(solution: Fit, axes: list[Array], tolerance_mm: float | None) -> Array:
    """At each point, in metres. Where Fisher's test cannot be made, the figure is that of its least redundancy."""
    sizes = []
    for part in (_Part(solution, each) for each in axes):
        sigma = np.sqrt(max(part.squares / max(part.dof, 1e-9), _LEAST_SIGMA**2 * solution.weight.mean()))
        factor = detectable(part.size, max(part.others, 1), FIRST_ALPHA / (len(part.shares) * len(axes)))
        by_tolerance = tolerance_mm / MM + POWER_Z * sigma * part.spread if tolerance_mm else np.inf
        sizes.append(np.minimum(factor * sigma * part.spread, by_tolerance))
    return np.asarray(np.max(sizes, axis=0))


def _shift_errors(solution: Fit, points: Array, control: Array) -> tuple[Array, float]:
    """The error of a height shift at each point, and the noise. ζ slopes as the control shows, or else as is usual."""
    weight = solution.weight / solution.weight.mean()
    root = np.sqrt(weight)
    design, values = (control - solution.centre) * root[:, None], solution.residuals[:, 0] * root
    prior = (USUAL_DEFLECTION_SEC / ARCSEC) ** 2
    variance = _USUAL_SIGMA**2
    for _ in range(10):  # the noise counts as known to two degrees of freedom beforehand
        covariance = np.linalg.inv(design.T @ design / variance + np.eye(2) / prior)
        slope = covariance @ design.T @ values / variance
        dof = len(values) - 3 + np.trace(covariance) / prior
        variance = (np.sum((values - design @ slope) ** 2) + 2 * _USUAL_SIGMA**2) / (dof + 2)
    offsets = points - solution.centre
    by_slope = (offsets @ slope) ** 2 + np.einsum("ni,ij,nj->n", offsets, covariance, offsets)
    return np.sqrt(variance / len(values) + by_slope), float(np.sqrt(variance))
