"""The reports on checked distances and on compared points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array, largest, picked, rms
from ...geodesy.frames.comparisons import Distances
from ...i18n import tr
from ...results.checks.frames import distance_checks
from ...results.fields.frames import DS, MEASURED
from ...results.sheet import Sheet
from ...results.verdict import Check
from ...results.wording import number
from .. import charts, plans
from ..palette import GREY
from ..report import Facts, Report, tolerance_fact


def distances_report(result: Distances, table: Sheet, min_ratio: float | None, inputs: Facts) -> Report:
    status, ds_mm, distance = result.status, result.ds_mm, result.distance
    sides = [f"{start}–{end}" for start, end in zip(table["from_pt"], table["to_pt"])]
    summary = tr(
        "RMS {rms}, worst {worst}. The common scale difference is {ppm}.",
        rms=number(rms(ds_mm), 1, "mm"),
        worst=number(largest(ds_mm), 1, "mm"),
        ppm=number(result.scale_ppm, 1, "ppm"),
    )

    def draw(axes: Any) -> None:
        charts.draw_points(axes, np.column_stack([ds_mm, distance]), status)
        order = np.argsort(distance)
        band = 2 * result.sd_mm[order]
        axes.fill_between(distance[order], -band, band, color=GREY, alpha=0.2, linewidth=0, label="± 2σ")
        charts.label_axes(axes, MEASURED.heading, DS.heading)

    return Report(
        tr("Distance check"),
        distance_checks(result, sides, min_ratio),
        [summary],
        [charts.Chart(tr("Deviation against distance."), draw, 3)],
        {tr("Distances"): [table]},
        [inputs, tr("A deviation is the measured horizontal distance minus the computed one.")],
    )


def comparison_report(
    checks: list[Check], table: Sheet, plan: Array, tolerance_mm: float | None, inputs: Facts
) -> Report:
    status, names = table["status"], table["name"]
    summary = tr(
        "RMS {plan} in plan and {height} in height. The mean deviation is {north} north and {east} east.",
        plan=number(rms(table["dp_mm"]), 1, "mm"),
        height=number(rms(table["du_mm"]), 1, "mm"),
        north=number(_mean(table["dn_mm"]), 1, "mm"),
        east=number(_mean(table["de_mm"]), 1, "mm"),
    )
    rows = np.isfinite(table["dp_mm"])
    vectors = np.column_stack([table["dn_mm"], table["de_mm"]])[rows]
    chart = plans.vector_plan(tr("Deviations in plan."), plan[rows], vectors, picked(names, rows), status[rows])
    return Report(
        tr("Comparison of points"),
        checks,
        [summary],
        [chart] * bool(rows.any()),
        {tr("Points"): [table]},
        [[*inputs, tolerance_fact(tolerance_mm)], tr("A deviation is the reference minus the input.")],
    )


def _mean(values: Array) -> float:
    return float(np.nanmean(values)) if np.isfinite(values).any() else np.nan
