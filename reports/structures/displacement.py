"""The displacement report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import picked
from ...geodesy.status import FAIL
from ...geodesy.structures.cycles import Cycles
from ...geodesy.structures.displacement import Movements
from ...i18n import tr
from ...results.checks.structures import displacement_checks
from ...results.fields import quantities, structures
from ...results.sheet import Sheet
from ...results.wording import listed
from .. import charts, plans
from ..palette import COLOURS
from ..report import Facts, Report, tolerance_fact

_MOST_SERIES = 14


def displacement_report(
    result: Movements, cycles: Cycles, table: Sheet, tolerance_mm: float | None, inputs: Facts
) -> Report:
    rows = np.flatnonzero(result.partner >= 0)
    rows = rows[np.argsort(cycles.cycle[rows], kind="stable")]
    size_mm = np.fmax(result.dp_mm, np.abs(result.du_mm))
    facts = [(tr("Base cycle"), result.base_epoch), (tr("Origin"), str(result.frame)), tolerance_fact(tolerance_mm)]
    method = tr(
        "A movement is later minus base. It is significant outside the point's 95 % ellipse, or beyond 99.9 % in "
        "height. "
        "Points and cycles are taken as uncorrelated."
    )
    datum = Sheet.of(structures.DATUM_SHIFTS, result.shifts)
    last = rows[cycles.cycle[rows] == cycles.cycle[rows[-1]]]
    caption = tr("Movement in plan, up to cycle '{epoch}'.", epoch=cycles.order[cycles.cycle[last[0]]])
    vectors = np.column_stack([result.dn_mm, result.de_mm])[last]
    return Report(
        tr("Displacement"),
        displacement_checks(result, cycles, tolerance_mm),
        [
            tr(
                "The greatest movements: {names}.",
                names=listed(cycles.labels, size_mm, size_mm >= np.sort(size_mm[rows])[-3:][0]),
            )
        ],
        [
            plans.vector_plan(caption, result.plan[last], vectors, picked(cycles.names, last), result.status[last]),
            _history(result, cycles, rows, size_mm, tolerance_mm),
        ],
        {
            tr("Shift removed from each cycle"): [
                datum
                if len(datum)
                else tr("None: no reference points were named, so coordinates are compared as given.")
            ],
            tr("Movements"): [
                table.take(rows).only("epoch name dn_mm de_mm du_mm dp_mm azimuth major_mm moved status")
            ],
        },
        [inputs + facts, method],
    )


def _history(result: Movements, cycles: Cycles, rows: Any, size_mm: Any, tolerance_mm: float | None) -> charts.Chart:
    bases = list(dict.fromkeys(result.partner[rows[np.argsort(-size_mm[rows])]]))

    def draw(in_plan: Any, in_height: Any) -> None:
        for index, base in enumerate(bases[:_MOST_SERIES]):
            own = np.append(rows[result.partner[rows] == base], base)
            own = own[np.argsort(cycles.cycle[own])]
            look = charts.series(index, cycles.names[base])
            in_plan.plot(cycles.cycle[own], np.nan_to_num(result.dp_mm[own]), linewidth=1, **look)
            in_height.plot(cycles.cycle[own], np.nan_to_num(result.du_mm[own]), linewidth=1, **{**look, "label": None})
        if tolerance_mm:
            in_plan.axhline(tolerance_mm, linestyle="--", color=COLOURS[FAIL], label=tr("Tolerance"))
            for sign in (-1, 1):
                in_height.axhline(sign * tolerance_mm, linestyle="--", color=COLOURS[FAIL])
        ticks = range(0, len(cycles.order), len(cycles.order) // 9 + 1)
        in_height.set_xticks(ticks)
        in_height.set_xticklabels([charts.literal(cycles.order[tick]) for tick in ticks])
        charts.label_axes(in_plan, "", quantities.DP.heading)
        charts.label_axes(in_height, quantities.EPOCH.heading, quantities.DU.heading)

    caption = (
        tr("Movement by cycle.")
        if len(bases) <= _MOST_SERIES
        else tr("Movement by cycle, of the points that moved most.")
    )
    return charts.Chart(caption, draw, 4.4, panels=2)
