"""The settlement report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.status import FAIL
from ...geodesy.structures.neighbours import contours, triangles
from ...geodesy.structures.settlement import Settlement, contour_interval
from ...i18n import tr
from ...results.checks.monitoring import pair_labels, settlement_checks
from ...results.fields import quantities, structures
from ...results.sheet import Sheet
from ...results.wording import listed, number
from .. import charts, plans
from ..palette import COLOURS, CONTOUR
from ..report import Block, Excerpt, Facts, Report
from . import monitoring

_WORST_PAIRS = 40
_MOST_FIGURES = 30  # marks on a plan, beyond which only failures have room for theirs


def settlement_report(
    result: Settlement, heights: Array, plan: Array, day: Array, table: Sheet, pairs: Sheet, inputs: Facts
) -> Report:
    moves, limits = result.movements, result.limits
    track, cycles = moves.track, moves.track.cycles
    last, shown = monitoring.latest_rows(track), result.is_mark if result.is_mark.any() else track.is_compared
    panels = [monitoring.Curves(tr("Settlement") + " (mm)", moves.du_mm, limits.total_mm)]
    if np.isfinite(result.rate_mm).any():
        panels.append(monitoring.Curves(structures.RATE.heading, result.rate_mm, limits.rate_mm, starts_at_zero=False))
    severity = np.where(shown, np.abs(moves.du_mm) + 1e6 * (result.status == FAIL), np.nan)
    placed = last[shown[last] & np.isfinite(plan[last]).all(axis=1)]
    pictures = [_plan(result, plan, placed)] if len(placed) > 1 else []
    pictures.append(monitoring.history(track, day, panels, severity, tr("Settlement against time.")))

    figures = "du_mm step_mm" + " rate_mm" * (len(panels) > 1) + " sd_mm" + " since" * bool(track.is_late.any())
    sections: dict[str, Any] = {
        **monitoring.stability_sections(moves, table, "du_mm sd_mm"),
        tr("Settlement in cycle '{epoch}'", epoch=cycles.order[track.latest]): [
            table.take(last[shown[last]]).only(f"name h_level {figures} status")
        ],
    }
    if result.is_mark.any():
        sections[tr("Mean and extremes of each cycle")] = [Sheet.of(structures.TOTALS, result.totals)]
    if len(pairs):
        sections[tr("Differential settlement")] = _pair_tables(result, pairs)
    sections[tr("{quantity}, by cycle", quantity=panels[0].heading)] = monitoring.by_cycle(track, moves.du_mm)
    sections[tr("Heights as given, by cycle (m)")] = monitoring.by_cycle(track, heights, "m")
    first = np.sort(np.unique(cycles.names, return_index=True)[1])
    if len(placed) > 1:
        sections[tr("Positions")] = [table.take(first).only("name") + Sheet.split(quantities.PLANE, plan[first])]
    method = tr(
        "Settlement is later minus base, on the stable reference points, and is negative downwards. A rate is the step "
        "since the mark's cycle before, in 30 days. A mark has moved where its settlement is beyond 99.9 %."
    )
    facts = [*inputs, *monitoring.base_facts(track)]
    return Report(
        tr("Settlement"), settlement_checks(result), _summary(result, shown), pictures, sections, [facts, method]
    )


def _summary(result: Settlement, shown: Array) -> list[str]:
    labels, totals, lines = result.movements.track.cycles.labels, result.totals, []
    shown = shown | (result.movements.track.is_start & ~result.movements.track.is_reference)  # for a step into the base

    def worst(values: Array) -> str:
        return listed(labels, values, np.arange(len(values)) == np.nanargmax(np.where(shown, np.abs(values), np.nan)))

    lines.append(tr("The worst point: {names}.", names=worst(result.movements.du_mm)))
    if np.isfinite(result.rate_mm[shown]).any():
        lines.append(tr("The greatest rate in 30 days: {names}.", names=worst(result.rate_mm)))
    if np.isfinite(result.pairs.ratio).any():
        lines.append(tr("The worst pair: {names}.", names=pair_labels(result, np.argsort(result.pairs.ratio)[:1])[0]))
    if totals.epoch:
        mean = number(totals.mean_mm[-1], 1, "mm")
        lines.append(tr("The mean in cycle '{epoch}' is {mean}.", epoch=totals.epoch[-1], mean=mean))
    return lines


def _pair_tables(result: Settlement, sheet: Sheet) -> list[Block]:
    pairs, cycle = result.pairs, result.movements.track.cycles.cycle[result.pairs.first]
    order = np.lexsort((pairs.ratio, -cycle))
    rows = order[(cycle[order] == cycle.max()) | (pairs.status[order] == FAIL)]
    latest = min(max(_WORST_PAIRS, int(np.sum(pairs.status[cycle == cycle.max()] == FAIL))), len(rows))
    words = tr("The latest cycle, from its steepest pair; then the pairs that failed before.")
    return [
        words,
        Excerpt(sheet.take(rows).only("epoch from_pt to_pt length diff_mm sd_mm ratio allow_mm status"), latest),
    ]


def _plan(result: Settlement, plan: Array, rows: Array) -> charts.Chart:
    track, du_mm, pairs = result.movements.track, result.movements.du_mm, result.pairs
    whole = rows[~track.is_late[rows]]
    interval = contour_interval(du_mm[whole])
    failed = (pairs.status == FAIL) & np.isin(pairs.first, rows)

    def draw(axes: Any) -> None:
        for level, path in contours(triangles(plan[whole]), plan[whole], du_mm[whole], interval):
            axes.plot(*path.T[::-1], color=CONTOUR, linewidth=0.6)
            middle = path[(len(path) - 1) // 2 : len(path) // 2 + 1].mean(axis=0)
            axes.text(
                *middle[::-1], number(level, int(interval < 1)), size=6.5, color=CONTOUR, ha="center", va="center"
            )
        for index, ends in enumerate(zip(pairs.first[failed], pairs.second[failed])):
            label = None if index else tr("Differential settlement")
            axes.plot(*plan[list(ends)].T[::-1], color=COLOURS[FAIL], linewidth=2, alpha=0.6, label=label)
        charts.draw_points(axes, plan[rows], result.status[rows])

    has_figure = (result.status == FAIL) | (len(rows) <= _MOST_FIGURES)
    names = [track.cycles.names[row] + f": {number(du_mm[row])}" * bool(has_figure[row]) for row in rows]
    caption = tr("Settlement in millimetres, up to cycle '{epoch}'.", epoch=track.cycles.order[track.latest])
    return plans.plan(caption, draw, plan[rows], names, result.status[rows] == FAIL)
