"""The report on a floor's sway."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import largest, rms
from ...geodesy.setting_out.floor import Floor, Settings, Sway
from ...geodesy.times import clock
from ...i18n import tr
from ...results.checks.setting_out import floor_checks
from ...results.fields import quantities
from ...results.sheet import Sheet
from ...results.wording import number
from .. import charts, plans
from ..palette import BLUE, INK
from ..report import Facts, Report

_MOST_EPOCHS = 3000  # drawn


def floor_report(floor: Floor, table: Sheet, settings: Settings, inputs: Facts) -> Report:
    sway = floor.sway
    shift_mm = np.hypot(sway.dn_mm, sway.de_mm)
    summary = [
        tr(
            "The rest positions have standard errors of up to {error} in plan.",
            error=number(largest(np.hypot(floor.sd_n_mm, floor.sd_e_mm), np.nan), 1, "mm"),
        ),
        tr(
            "It swayed by {rms} RMS, and by {most} at most.",
            rms=number(rms(shift_mm), 1, "mm"),
            most=number(largest(shift_mm), 1, "mm"),
        ),
    ]
    facts = [
        (tr("Period (UTC)"), f"{clock(sway.time[0])} – {clock(sway.time[-1])}"),
        (tr("Antenna height"), number(settings.antenna_height, 4, "m")),
        (tr("Axes"), tr("Site grid") if settings.grid else tr("True north and east")),
    ]
    method = tr(
        "The rest position is the mean of the fixed epochs, corrected for sway during gaps. Its standard errors "
        "allow for "
        "correlation in time, but cannot show errors that last longer than the log, such as the base's."
    )
    place = "site_n site_e site_h" if settings.grid else "lat lon h_ell"
    now = "name now_dn_mm now_de_mm" + " now_n now_e" * bool(settings.grid)
    return Report(
        tr("Floor at rest from RTK"),
        floor_checks(floor),
        summary,
        _sway_charts(sway),
        {
            tr("Receivers at rest"): [table.only(f"name {place} sd_n_mm sd_e_mm sd_u_mm n_used n_dropped")],
            tr("At the chosen time"): [] if settings.time is None else [f"{clock(settings.time)} UTC", table.only(now)],
        },
        [inputs + facts, method],
    )


def _sway_charts(sway: Sway) -> list[charts.Chart]:
    shown = slice(None, None, len(sway.time) // _MOST_EPOCHS + 1)
    minutes = (sway.time[shown] - sway.time[0]) / 60
    series = {quantities.DN: sway.dn_mm, quantities.DE: sway.de_mm}
    if np.isfinite(sway.twist_sec).any():
        series[quantities.TWIST] = sway.twist_sec

    def against_time(*panels: Any) -> None:
        for axes, (field, values) in zip(panels, series.items()):
            axes.plot(minutes, values[shown], color=BLUE, linewidth=0.6)
            charts.label_axes(axes, tr("Minutes from the start") if axes is panels[-1] else "", field.heading)

    def in_plan(axes: Any) -> None:
        axes.plot(sway.de_mm[shown], sway.dn_mm[shown], ".", color=BLUE, markersize=2.5)
        axes.plot(0, 0, "+", color=INK, markersize=12, label=tr("At rest"))

    return [
        charts.Chart(tr("Sway against time."), against_time, 1.5 * len(series), len(series)),
        plans.plan(tr("Sway in plan."), in_plan, np.zeros((0, 2)), unit="mm"),
    ]
