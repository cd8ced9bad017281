"""The reports on checked distances and on compared points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array, largest, picked, rms
from ...geodesy.errors import quoted
from ...geodesy.status import FAIL, UNCHECKED, WARN, count
from ...i18n import tr
from ...results.fields.frames import DS, MEASURED
from ...results.sheet import Sheet
from .. import charts
from ..page import Facts, Report, listed, number, tolerance_fact, worst
from ..palette import GREY


def distances_report(table: Sheet, edm_mm: float, edm_ppm: float, min_ratio: float | None, inputs: Facts) -> Report:
    status, ds_mm, distance = table["status"], table["ds_mm"], table["distance"]
    sides = [f"{start}–{end}" for start, end in zip(table["from_pt"], table["to_pt"])]
    measured = np.isfinite(ds_mm)
    verdict = [
        tr(
            "{count} of {total} distances fail: {names}.",
            count=count(status),
            total=measured.sum(),
            names=listed(sides, ds_mm, status == FAIL),
        )
        if FAIL in status
        else tr("All {total} distances pass.", total=measured.sum()),
        tr(
            "RMS {rms}, worst {worst}. The common scale difference is {ppm}.",
            rms=number(rms(ds_mm), 1, "mm"),
            worst=number(largest(ds_mm), 1, "mm"),
            ppm=number(1000 * np.nansum(ds_mm * distance) / np.nansum(distance**2), 1, "ppm"),
        ),
        tr("Beyond twice the EDM's standard error: {names}.", names=quoted(picked(sides, status == WARN), 8))
        * (WARN in status),
    ]
    limit = f"1:{min_ratio:g}" if min_ratio else tr("three times the EDM's standard error")
    facts = [(tr("EDM"), f"{edm_mm:g} mm + {edm_ppm:g} ppm"), (tr("Tolerance"), limit)]

    def draw(axes: Any) -> None:
        charts.draw_points(axes, np.column_stack([ds_mm, distance]), status)
        span = np.array([0, 1.05 * largest(distance)])
        band = 2 * (edm_mm + edm_ppm * span / 1000)
        axes.fill_between(span, -band, band, color=GREY, alpha=0.2, linewidth=0, label="± 2σ")
        charts.label_axes(axes, MEASURED.heading, DS.heading)

    return Report(
        tr("Distance check"),
        worst(status),
        verdict,
        {
            tr("Inputs, datum and method"): [
                inputs + facts,
                tr("A deviation is the measured horizontal distance minus the computed one."),
            ],
            tr("Distances"): [table],
            tr("Charts"): [charts.Chart(tr("Deviation against distance."), draw, 3)],
        },
    )


def comparison_report(table: Sheet, plan: Array, tolerance_mm: float | None, inputs: Facts) -> Report:
    status, names = table["status"], table["name"]
    worst_mm = np.fmax(table["dp_mm"], np.abs(table["du_mm"]))
    if FAIL in status:
        headline = tr("Beyond the tolerance: {names}.", names=listed(names, worst_mm, status == FAIL))
    elif tolerance_mm:
        headline = tr(
            "All {total} compared points are within {mm:g} mm.", total=np.sum(status != UNCHECKED), mm=tolerance_mm
        )
    else:
        headline = tr("No tolerance applies, so nothing passes or fails.")
    summary = tr(
        "RMS {plan} in plan and {height} in height. The mean deviation is {north} north and {east} east.",
        plan=number(rms(table["dp_mm"]), 1, "mm"),
        height=number(rms(table["du_mm"]), 1, "mm"),
        north=number(_mean(table["dn_mm"]), 1, "mm"),
        east=number(_mean(table["de_mm"]), 1, "mm"),
    )
    rows = np.isfinite(table["dp_mm"])
    vectors = np.column_stack([table["dn_mm"], table["de_mm"]])[rows]
    chart = charts.vector_plan(tr("Deviations in plan."), plan[rows], vectors, picked(names, rows), status[rows])
    return Report(
        tr("Comparison of points"),
        worst(status),
        [headline, summary],
        {
            tr("Inputs, datum and method"): [
                [*inputs, tolerance_fact(tolerance_mm)],
                tr("A deviation is the reference minus the input."),
            ],
            tr("Points"): [table],
            tr("Charts"): [chart] * bool(rows.any()),
        },
    )


def _mean(values: Array) -> float:
    return float(np.nanmean(values)) if np.isfinite(values).any() else np.nan
