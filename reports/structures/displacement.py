"""The displacement report."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.structures.movements import Movements
from ...i18n import tr
from ...results.checks.monitoring import displacement_checks, worst_of_each
from ...results.fields.quantities import DP, DU
from ...results.sheet import Sheet
from ...results.wording import listed
from .. import plans
from ..report import Facts, Report, tolerance_fact
from . import monitoring


def displacement_report(
    moves: Movements, plan: Array, day: Array, table: Sheet, tolerance_mm: float | None, inputs: Facts
) -> Report:
    track, size_mm, rate_mm = moves.track, moves.size_mm, np.abs(table["rate_mm"])
    cycles, last = track.cycles, monitoring.latest_rows(track)
    panels = [
        monitoring.Curves(field.heading, values, tolerance_mm, field is DU)
        for field, values in ((DP, moves.dp_mm), (DU, moves.du_mm))
        if np.isfinite(values).any()
    ]
    pictures = [monitoring.history(track, day, panels, size_mm, tr("Movement by cycle."))]
    if len(placed := last[np.isfinite(moves.dp_mm[last])]):
        caption = tr("Movement in plan, up to cycle '{epoch}'.", epoch=cycles.order[track.latest])
        names, status = picked(cycles.names, placed), table["status"][placed]
        pictures.insert(0, plans.vector_plan(caption, plan[placed], track.change[placed, :2], names, status))
    greatest = size_mm >= np.sort(size_mm[last])[-3:][0]
    summary = [tr("The greatest movements: {names}.", names=worst_of_each(track, size_mm, greatest))]
    if np.isfinite(rate_mm).any():
        fastest = np.arange(len(rate_mm)) == np.nanargmax(rate_mm)
        summary.append(tr("The greatest rate in 30 days: {names}.", names=listed(cycles.labels, rate_mm, fastest)))

    def filled(names: str) -> str:
        return " ".join(name for name in names.split() if np.isfinite(table[name]).any())

    figures = filled("dn_mm de_mm du_mm dp_mm azimuth major_mm step_mm rate_mm")
    method = tr(
        "A movement is later minus base. It is significant outside the point's 95 % ellipse, or beyond 99.9 % in "
        "height."
    )
    return Report(
        tr("Displacement"),
        displacement_checks(moves, tolerance_mm),
        summary,
        pictures,
        {
            **monitoring.stability_sections(moves, table, filled("dn_mm de_mm du_mm dp_mm")),
            tr("Movements"): [table.take(last).only(f"epoch name {figures} moved status")],
            **{
                tr("{quantity}, by cycle", quantity=panel.heading): monitoring.by_cycle(track, panel.values)
                for panel in (panels if len(cycles.order) > 2 else ())
            },
        },
        [[*inputs, *monitoring.base_facts(track), tolerance_fact(tolerance_mm)], method],
    )
