"""The reports on a floor's sway and on a free station, and the field sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geodesy.arrays import Array, largest, picked, rms
from ..geodesy.errors import quoted
from ..geodesy.setting_out.floor import Floor, Settings, Sway
from ..geodesy.setting_out.resection import Precision, Resection
from ..geodesy.setting_out.stakeout import Budget, Setup, Stakeout, dms
from ..geodesy.status import FAIL, OK, UNCHECKED, WARN
from ..geodesy.times import clock
from ..i18n import tr
from ..results.fields import quantities
from ..results.fields.setting_out import TICK
from ..results.sheet import Sheet
from . import charts
from .page import Facts, Report, number, worst
from .palette import BLUE, GREY, INK

_MOST_EPOCHS = 3000  # drawn


def floor_report(floor: Floor, table: Sheet, settings: Settings, inputs: Facts) -> Report:
    sway = floor.sway
    shift_mm = np.hypot(sway.dn_mm, sway.de_mm)
    verdict = [
        tr(
            "The rest positions have standard errors of up to {error} in plan.",
            error=number(largest(np.hypot(floor.sd_n_mm, floor.sd_e_mm), np.nan), 1, "mm"),
        ),
        tr(
            "It swayed by {rms} RMS, and by {most} at most.",
            rms=number(rms(shift_mm), 1, "mm"),
            most=number(largest(shift_mm), 1, "mm"),
        ),
        tr(
            "{used} epochs were used and {dropped} dropped, of which {wrong} were wrong fixes.",
            used=floor.n_used.sum(),
            dropped=floor.n_dropped.sum(),
            wrong=floor.n_wrong.sum(),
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
        WARN if any(floor.warnings) else OK,
        verdict,
        {
            tr("Inputs, datum and method"): [inputs + facts, method],
            tr("Receivers at rest"): [table.only(f"name {place} sd_n_mm sd_e_mm sd_u_mm n_used n_dropped")],
            tr("At the chosen time"): [] if settings.time is None else [f"{clock(settings.time)} UTC", table.only(now)],
            tr("Charts"): _sway_charts(sway),
        },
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
        charts.plan_axes(axes, "mm")

    return [
        charts.Chart(tr("Sway against time."), against_time, 1.5 * len(series), len(series)),
        charts.Chart(tr("Sway in plan."), in_plan),
    ]


def station_report(result: Resection, table: Sheet, control: Array, precision: Precision, inputs: Facts) -> Report:
    names = table["name"]
    if FAIL in result.status:
        headline = tr(
            "The sights do not fit. The worst is to {names}.", names=quoted(picked(names, result.status == FAIL))
        )
    else:
        headline = tr("The sights fit.") if result.dof else tr("Nothing checks this station.")
    place = tr(
        "North {north:.4f} m, east {east:.4f} m, ± {error:.1f} mm. The circle's zero has the azimuth {orientation}.",
        north=result.north,
        east=result.east,
        error=result.sd_mm,
        orientation=dms(result.orientation_deg),
    )
    facts = [
        (tr("Direction"), f"{precision.direction_sec:g}″"),
        (tr("EDM"), f"{precision.edm_mm:g} mm + {precision.edm_ppm:g} ppm"),
        (tr("Control points"), f"{precision.target_mm:g} mm"),
        (tr("Orientation"), f"{result.orientation_deg:.6f}° ± {result.orientation_sd_sec:.1f}″"),
        (tr("Degrees of freedom"), str(result.dof)),
        ("σ₀", number(result.sigma0, 2)),
    ]
    method = tr(
        "A least-squares resection. Residuals are observed minus adjusted; a sight is flagged where its test "
        "exceeds 3.29."
    )
    return Report(
        tr("Free station"),
        worst(result.status),
        [headline, place],
        {
            tr("Inputs, datum and method"): [inputs + facts, method],
            tr("Sights"): [table],
            tr("Charts"): [_sights_plan(np.array([result.north, result.east]), control, names)],
        },
    )


def field_sheet(result: Stakeout, table: Sheet, design: Array, setup: Setup, budget: Budget, inputs: Facts) -> Report:
    needed = int(np.count_nonzero(result.needed))
    verdict = [
        tr("Correct for the floor's tilt at {count} of {total} points.", count=needed, total=len(design))
        if needed
        else tr("None of the {total} points needs a correction for tilt.", total=len(design)),
        tr(
            "At the longest sight, {distance:.1f} m, a tilt matters above {limit:.1f}′.",
            distance=result.distance.max(),
            limit=result.tilt_limit_min,
        ),
    ]
    towards = (
        tr("in an unknown direction")
        if setup.tilt_azimuth is None
        else tr("along {azimuth:g}°", azimuth=setup.tilt_azimuth)
    )
    shares = tr(
        "{relative:g} mm between marks: {mark:.1f} mm a mark, {setting:.1f} mm for setting out, {tilt:.1f} mm for tilt",
        relative=budget.relative_mm,
        mark=budget.mark_mm,
        setting=budget.setting_out_mm,
        tilt=budget.tilt_mm,
    )
    facts = [
        (tr("Station, north and east"), f"{setup.north:.4f} m, {setup.east:.4f} m"),
        (tr("Azimuth of the circle's zero"), dms(setup.orientation_deg)),
        (tr("Tilt of the floor"), f"{setup.tilt_min:g}′ {towards}" if setup.tilt_min else tr("none")),
        (tr("Error budget"), shares),
    ]
    sheet = table.only("name dms distance floor_dist corr_mm needed") + Sheet({TICK: ["☐"] * len(design)})
    return Report(
        tr("Setting-out sheet"),
        WARN if needed else OK if setup.tilt_min else UNCHECKED,
        verdict,
        {
            tr("Station"): [inputs + facts],
            tr("Points, clockwise"): [sheet.take(np.argsort(result.direction, kind="stable"))],
            tr("Charts"): [_sights_plan(np.array([setup.north, setup.east]), design, table["name"])],
        },
    )


def _sights_plan(station: Array, targets: Array, names: Sequence[str]) -> charts.Chart:
    def draw(axes: Any) -> None:
        rays = np.stack([np.broadcast_to(station, targets.shape), targets], axis=1).reshape(-1, 2)
        axes.plot(*rays.T[::-1], color=GREY, linewidth=0.5)
        axes.plot(*targets.T[::-1], "o", color=BLUE, markersize=4)
        axes.plot(*station[::-1], "^", color=INK, markersize=8, label=tr("Station"))
        charts.draw_names(axes, targets, names)
        charts.plan_axes(axes)

    return charts.Chart(tr("The station and its sights."), draw)
