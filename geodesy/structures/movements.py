"""What a track means: which points moved, how fast, and whether within the tolerance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import MM, Array, azimuth, matched
from ..statistics import NORMAL_95, Ellipses, detectable, ellipses, fisher, widening
from ..status import exceeds, judge
from .datums import sizes
from .tracking import HELD_VARIANCE, LEAST_VARIANCE, Track

_PLAN_ALPHA, _HEIGHT_ALPHA = 0.05, 0.001
JOB_ALPHA = 0.01  # of a false alarm among all comparisons
_PLAN_DETECTABLE = 3.104  # standard errors that leave a 95 % ellipse four times in five
RATE_DAYS = 30


@dataclass(frozen=True)
class Movements:
    """By row. A step is since the point's cycle before, and a rate is that in 30 days."""

    track: Track
    tolerance_mm: float | None
    dn_mm: Array
    de_mm: Array
    du_mm: Array
    dp_mm: Array
    azimuth: Array
    ellipses: Ellipses
    sd_up_mm: Array
    steps_mm: Array
    sd_step_mm: Array  # in height
    days: Array  # since the cycle before
    moved: Array
    surely_moved: Array  # beyond what chance gives among all the comparisons
    unseen_mm: Array
    mdb_mm: Array  # the same, but by the test of stability at reference points
    is_held: Array  # it could not have moved, whatever happened to it
    is_unstable: Array
    coarse: Array
    beyond: Array
    undecided: Array  # within the tolerance on one possible datum, and beyond it on another

    @property
    def size_mm(self) -> Array:
        return sizes(self.track.change)

    def per_month(self, steps_mm: Array) -> Array:
        return np.asarray(steps_mm * RATE_DAYS / np.where(self.days > 0, self.days, np.nan))

    def statuses(self, failed: Array, doubtful: Array) -> Array:
        is_checked = failed | (self.track.is_compared & ~self.is_held)
        return judge(is_checked, failed, doubtful | self.coarse | self.is_unstable | (self.track.slack_mm > 0))


def movements(track: Track, day: Array, tolerance_mm: float | None) -> Movements:
    """`day` is each row's date in days, or NaN."""
    change, slack_mm, size_mm = track.change, track.slack_mm, sizes(track.change)
    exists, variance = np.isfinite(change), track.covariance.diagonal(0, 1, 2)
    is_fixed = exists & (variance < HELD_VARIANCE)
    covariance = track.covariance + LEAST_VARIANCE * is_fixed[:, :, None] * np.eye(3)
    in_plan = np.where(exists[:, :1, None], covariance[:, :2, :2], np.nan)
    sd_plan = np.sqrt(np.where(exists[:, 0], np.linalg.eigvalsh(np.nan_to_num(in_plan))[:, 1], np.nan))
    sd_up = np.sqrt(np.where(exists[:, 2], covariance[:, 2, 2], np.nan))

    def by_dof(function: Callable[..., float], size: int, *alpha: float) -> Array:
        distinct, place = np.unique(track.dof, return_inverse=True)
        return np.asarray(np.array([function(size, dof, *alpha) for dof in distinct])[place])

    sure = np.nan_to_num(change * np.maximum(1 - slack_mm / np.maximum(size_mm, 1e-9), 0)[:, None])
    weights = np.linalg.inv(np.where(np.isnan(in_plan), np.eye(2), in_plan + 1e-9 * np.eye(2)))
    plan_test, up_test = np.einsum("ni,nij,nj->n", sure[:, :2], weights, sure[:, :2]) / 2, (sure[:, 2] / sd_up) ** 2

    def significant(alpha: float) -> Array:
        in_height = up_test > by_dof(fisher, 1, min(alpha, _HEIGHT_ALPHA))
        return np.asarray((plan_test > by_dof(fisher, 2, alpha)) | in_height)

    is_held, is_unstable, is_datum = is_fixed[:, :2].all(axis=1) | is_fixed[:, 2], *np.zeros((2, len(change)), bool)
    unseen_mm = np.fmax(_PLAN_DETECTABLE * by_dof(widening, 2) * sd_plan, by_dof(detectable, 1, _HEIGHT_ALPHA) * sd_up)
    mdb_mm = unseen_mm.copy()
    for datum in track.datums:
        is_held[datum.rows] = datum.held | np.isnan(datum.stability.mdb_mm)
        is_datum[datum.rows], mdb_mm[datum.rows] = datum.stability.datum, datum.stability.mdb_mm
        is_unstable[datum.unstable] = True
    moved = is_unstable | (significant(_PLAN_ALPHA) & ~is_datum)
    is_known = track.is_compared & (moved | ~(is_held | (is_datum & (slack_mm > 0))))
    axes = ellipses(in_plan * by_dof(widening, 2)[:, None, None] ** 2 / MM**2)
    beyond = exceeds(np.maximum(size_mm - slack_mm, 0), tolerance_mm)
    before = track.cycles.previous()
    settled = np.where(track.is_start[:, None], 0.0, change)
    return Movements(
        track,
        tolerance_mm,
        dn_mm=change[:, 0],
        de_mm=change[:, 1],
        du_mm=change[:, 2],
        dp_mm=np.hypot(change[:, 0], change[:, 1]),
        azimuth=azimuth(change[:, 0], change[:, 1]),
        ellipses=axes,
        sd_up_mm=sd_up,
        steps_mm=settled - matched(settled, before),
        sd_step_mm=np.sqrt(np.abs(track.own_variance[:, 2] + matched(track.own_variance[:, 2], before))),
        days=day - matched(day, before),
        moved=np.where(is_known, moved, np.nan),
        surely_moved=moved & significant(JOB_ALPHA / track.is_compared.sum()),
        unseen_mm=unseen_mm,
        mdb_mm=np.where(is_held, np.nan, mdb_mm),
        is_held=is_held & track.is_compared & ~is_unstable,
        is_unstable=is_unstable,
        coarse=exceeds(np.fmax(axes.major_mm, NORMAL_95 * by_dof(widening, 1) * sd_up), tolerance_mm),
        beyond=beyond,
        undecided=~beyond & exceeds(size_mm + slack_mm, tolerance_mm),
    )
