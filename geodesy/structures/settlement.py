"""Settlement against the user's limits: of each mark, of each cycle, and between neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, picked, quotient, round_down
from ..errors import Progress, no_progress
from ..statistics import NORMAL_95, widening
from ..status import exceeds, judge
from .movements import Movements
from .neighbours import neighbours
from .precision import Precision
from .tracking import Track


@dataclass(frozen=True)
class Limits:
    total_mm: float | None = None
    rate_mm: float | None = None
    tilt_ratio: float | None = None


@dataclass(frozen=True)
class Pairs:
    """Neighbours in each cycle, by their rows. `diff_mm` is the second's settlement minus the first's."""

    first: Array
    second: Array
    since: Array
    length: Array
    diff_mm: Array
    sd_mm: Array
    ratio: Array
    allow_mm: Array
    status: Array


@dataclass(frozen=True)
class Totals:
    """Of the marks in each cycle. The means leave out those that started late."""

    epoch: list[str]
    n_points: Array
    mean_mm: Array
    min_mm: Array
    min_pt: list[str]
    max_mm: Array
    max_pt: list[str]
    step_mm: Array
    rate_mm: Array


@dataclass(frozen=True)
class Settlement:
    movements: Movements
    limits: Limits
    is_mark: Array  # compared, and no reference
    step_mm: Array
    rate_mm: Array
    too_fast: Array
    coarse_rate: Array
    undecided_rate: Array
    status: Array
    pairs: Pairs
    totals: Totals


def settlement(
    moves: Movements,
    heights: Array,
    plan: Array,
    precision: Precision,
    limits: Limits,
    progress: Progress = no_progress,
) -> Settlement:
    """`plan` is each row's north and east, or NaN."""
    track, step_mm = moves.track, moves.steps_mm[:, 2]
    is_mark, rate_mm = track.is_compared & ~track.is_reference, moves.per_month(step_mm)
    slack = moves.per_month(track.slack_mm + track.slack_mm[track.cycles.previous()])
    too_fast = exceeds(np.maximum(np.abs(rate_mm) - slack, 0), limits.rate_mm)
    coarse_rate = exceeds(NORMAL_95 * moves.per_month(moves.sd_step_mm), limits.rate_mm) & track.is_compared
    # A building is expected to settle: with a limit, that alone is no warning.
    doubtful = coarse_rate | ((moves.moved == 1) & (limits.total_mm is None) & (limits.rate_mm is None))
    undecided_rate = ~too_fast & exceeds(np.abs(rate_mm) + slack, limits.rate_mm)
    return Settlement(
        moves,
        limits,
        is_mark,
        step_mm,
        rate_mm,
        too_fast,
        coarse_rate,
        undecided_rate,
        moves.statuses(moves.beyond | too_fast, doubtful | undecided_rate),
        _pairs(track, heights, plan, precision, limits.tilt_ratio, progress),
        _totals(moves, is_mark, step_mm, rate_mm),
    )


def _totals(moves: Movements, is_mark: Array, step_mm: Array, rate_mm: Array) -> Totals:
    track, du_mm, is_late = moves.track, moves.du_mm, moves.track.is_late
    members = [rows[is_mark[rows]] for rows in track.cycles.rows if is_mark[rows].any()]
    lowest, highest = (np.array([rows[pick(du_mm[rows])] for rows in members], int) for pick in (np.argmin, np.argmax))

    def means(values: Array) -> Array:
        known = [values[rows[~is_late[rows] & np.isfinite(values[rows])]] for rows in members]
        return np.array([each.mean() if len(each) else np.nan for each in known])

    return Totals(
        picked(track.cycles.order, track.cycles.cycle[lowest]),
        np.array([len(rows) for rows in members]),
        means(du_mm),
        du_mm[lowest],
        picked(track.cycles.names, lowest),
        du_mm[highest],
        picked(track.cycles.names, highest),
        means(step_mm),
        means(rate_mm),
    )


def _pairs(
    track: Track, heights: Array, plan: Array, precision: Precision, ratio: float | None, progress: Progress
) -> Pairs:
    """A pair starts in the first cycle that has both. The difference of two heights in a cycle needs no datum."""
    cycles = track.cycles
    point = np.unique(cycles.names, return_inverse=True)[1]
    row_of, place = np.full((len(cycles.order), point.max() + 1), -1), np.zeros(len(point), int)
    for cycle, rows in enumerate(cycles.rows):
        row_of[cycle, point[rows]], place[rows] = rows if cycle >= track.base else -1, 3 * np.arange(len(rows)) + 2

    def cofactors(cycle: int, ends: Array) -> Array:
        matrix, (first, second) = precision.cofactors[cycle], place[ends].T
        return np.asarray(matrix[first, first] + matrix[second, second] - 2 * matrix[first, second]).ravel()

    found = [np.empty((0, 7))]
    for cycle, rows in enumerate(cycles.rows):
        progress(cycle / len(cycles.order))
        rows = rows[track.is_compared[rows] & ~track.is_reference[rows] & np.isfinite(plan[rows]).all(axis=1)]
        ends = rows[neighbours(plan[rows])]
        since = np.argmax((row_of[:, point[ends]] >= 0).all(axis=2), axis=0)
        for start in np.unique(since[since != cycle]).tolist():
            now = ends[since == start]
            then, (scale, dof) = row_of[start, point[now]], precision.pooled(start, cycle)
            diff_mm = MM * (heights[now] - heights[then]) @ [-1, 1]
            sd_mm = np.sqrt(scale * np.maximum(cofactors(cycle, now) + cofactors(start, then), 0))
            length = np.linalg.norm(plan[now[:, 1]] - plan[now[:, 0]], axis=1)
            half_mm = NORMAL_95 * widening(1, dof) * sd_mm
            found.append(np.column_stack([now, np.full(len(now), start), length, diff_mm, sd_mm, half_mm]))
    first, second, since, length, diff_mm, sd_mm, half_mm = np.vstack(found).T
    allow_mm = MM * length / (ratio or np.nan)
    status = judge(np.isfinite(allow_mm), exceeds(diff_mm, allow_mm), exceeds(half_mm, allow_mm))
    tilt = quotient(MM * length, np.where(np.abs(diff_mm) < 1e-6, 0, np.abs(diff_mm)))
    return Pairs(
        first.astype(int), second.astype(int), since.astype(int), length, diff_mm, sd_mm, tilt, allow_mm, status
    )


def contour_interval(du_mm: Array) -> float:
    """Round, and one for all cycles."""
    known = du_mm[np.isfinite(du_mm)]
    return round_down(max(float(np.ptp(known)) / 8 if len(known) else 0.0, 0.1))
