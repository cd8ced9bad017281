"""What the reports of displacement and of settlement share: stability, tables by cycle, and curves against time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geodesy.arrays import ARCSEC, Array, picked
from ...geodesy.errors import shortened
from ...geodesy.status import FAIL, judge
from ...geodesy.structures.movements import Movements
from ...geodesy.structures.tracking import Track
from ...i18n import tr
from ...results.fields import quantities, structures
from ...results.sheet import Field, Sheet
from ...results.wording import number
from .. import charts
from ..palette import COLOURS, GREY, INK
from ..report import Block, Facts, Sections

_MOST_SERIES, _CYCLES_ACROSS = 8, 9


@dataclass(frozen=True)
class Curves:
    """One panel: a value for each row. It is `signed` unless it is a length."""

    heading: str
    values: Array
    limit: float | None
    is_signed: bool = True
    starts_at_zero: bool = True


def stability_sections(moves: Movements, table: Sheet, fields: str) -> Sections:
    """`fields` are shown for the reference points of the latest cycle."""
    track, title = moves.track, tr("Stability of the reference points")
    if not track.datums:
        return {title: [tr("None: no reference points were named, so coordinates are compared as given.")]}
    datums, names = track.datums, track.cycles.names
    found = [each.stability for each in datums]
    tests = {name: np.array([getattr(each, name) for each in found]) for name in ("test", "critical", "final_test")}
    sheet = Sheet.of(
        structures.STABILITY,
        **tests,
        epoch=[track.cycles.order[each.cycle] for each in datums],
        stable=[
            shortened(picked(names, each.rows[each.stability.datum]), 20)
            if each.stability.is_decided
            else tr("in doubt")
            for each in datums
        ],
        unstable=[", ".join(picked(names, each.unstable)) for each in datums],
        status=judge(np.isfinite(tests["test"]), False, [bool(each.dropped) or not each.is_decided for each in found]),
    )
    removed = np.array([each.removed for each in datums]) * [1, 1, 1, ARCSEC / 1e6, 1]
    shifts = Sheet({field: each for field, each in zip(structures.REMOVED, removed.T) if np.isfinite(each).any()})
    if track.settings.by_limit:
        method = tr(
            "The test is the greatest movement in millimetres, once the cycle is fitted onto the mean of the set."
        )
    else:
        method = tr("The test is Fisher's, of the set as a whole. Each point is tested too.")
    return {
        title: [method, sheet, table.take(datums[-1].rows).only(f"epoch name {fields} mdb_mm moved status")],
        tr("Shift removed from each cycle"): [sheet.only("epoch") + shifts],
    }


def stability_notes(track: Track) -> list[str]:
    """For the log."""
    return [
        tr(
            "{epoch}: test {test} against {limit}, and {final} for the stable set. Left out: {names}.",
            epoch=track.cycles.order[each.cycle],
            test=number(each.stability.test, 2),
            limit=number(each.stability.critical, 2),
            final=number(each.stability.final_test, 2),
            names=", ".join(picked(track.cycles.names, each.unstable)) or tr("none"),
        )
        for each in track.datums
    ]


def latest_rows(track: Track) -> Array:
    return np.flatnonzero(track.is_compared & (track.cycles.cycle == track.latest))


def by_cycle(track: Track, values: Array, unit: str = "mm") -> list[Block]:
    """A row for each point and a column for each cycle, in as many tables as the page needs."""
    cycles, points = track.cycles, dict.fromkeys(track.cycles.names)
    place = {name: index for index, name in enumerate(points)}
    grid = np.full((len(cycles.order), len(points)), np.nan)
    grid[cycles.cycle, [place[name] for name in cycles.names]] = values
    columns = [(Field(epoch, "", unit), each) for epoch, each in zip(cycles.order, grid) if np.isfinite(each).any()]
    parts = np.array_split(np.arange(len(columns)), len(columns) // (_CYCLES_ACROSS + 1) + 1)
    return [Sheet({quantities.NAME: list(points), **dict(picked(columns, part))}) for part in parts]


def history(track: Track, day: Array, panels: Sequence[Curves], severity: Array, caption: str) -> charts.Chart:
    """The worst points by `severity` have names, and the others are grey."""
    cycles = track.cycles
    is_dated = bool(np.isfinite(day).all())
    time = day - day[cycles.rows[track.base]].min() if is_dated else cycles.cycle
    series: dict[str, list[int]] = {
        cycles.names[row]: [] for row in np.argsort(-severity) if np.isfinite(severity[row])
    }
    for row in np.concatenate(cycles.rows).tolist():
        if cycles.names[row] in series:
            series[cycles.names[row]].append(row)
    is_start = track.is_start

    def draw(*all_axes: Any) -> None:
        for axes, panel in zip(all_axes, panels):
            values = np.where(is_start & panel.starts_at_zero, 0, panel.values)
            is_first = axes is all_axes[0]
            for index, (name, rows) in enumerate(list(series.items())[:_MOST_SERIES]):
                look = charts.series(index, name)
                axes.plot(time[rows], values[rows], linewidth=1, **(look if is_first else {**look, "label": None}))
            others = [row for rows in list(series.values())[_MOST_SERIES:] for row in (*rows, -1)]
            if others:
                gapped, look = np.append(values, np.nan)[others], {"linewidth": 0.4, "alpha": 0.6, "zorder": 1}
                axes.plot(time[others], gapped, color=GREY, label=tr("Others") if is_first else None, **look)
            axes.axhline(0, color=INK, linewidth=0.6)
            _draw_limit(axes, panel, is_first)
            charts.label_axes(axes, "", panel.heading)
        ticks = _spread([float(np.median(time[rows])) for rows in cycles.rows])
        axes.set_xticks(list(ticks.values()))
        axes.set_xticklabels([charts.literal(cycles.order[cycle]) for cycle in ticks])

    return charts.Chart(caption, draw, 1.2 + 1.9 * len(panels), panels=len(panels))


def _draw_limit(axes: Any, panel: Curves, is_named: bool) -> None:
    if panel.limit:
        signs = [-1] + [1] * bool((panel.values > panel.limit / 2).any()) if panel.is_signed else [1]
        for sign in signs:
            label = tr("Tolerance") if is_named and sign == signs[0] else None
            axes.axhline(sign * panel.limit, linestyle="--", color=COLOURS[FAIL], label=label)


def _spread(times: list[float]) -> dict[int, float]:
    """The cycles that have room for a label, from the latest back."""
    kept: dict[int, float] = {}
    for cycle, time in reversed(list(enumerate(times))):
        if all(abs(time - other) > np.ptp(times) / 6.5 for other in kept.values()):
            kept[cycle] = time
    return kept


def base_facts(track: Track) -> Facts:
    return [(tr("Base cycle"), track.cycles.order[track.base]), (tr("Latest cycle"), track.cycles.order[track.latest])]
