"""The report on a free station, and the field sheet for setting out from it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.setting_out.resection import Precision, Resection
from ...geodesy.setting_out.stakeout import Budget, Setup, Stakeout, dms
from ...geodesy.status import FAIL
from ...i18n import figures, tr
from ...results.fields.setting_out import TICK
from ...results.sheet import Sheet
from ...results.verdict import Check
from ...results.wording import number
from .. import charts, plans
from ..palette import BLUE, GREY, INK
from ..report import Facts, Report


def station_report(
    checks: list[Check], result: Resection, table: Sheet, control: Array, precision: Precision, inputs: Facts
) -> Report:
    names = table["name"]
    place = tr(
        "North {north:.4f} m, east {east:.4f} m, ± {error:.1f} mm. The circle's zero has the azimuth {orientation}.",
        north=result.north,
        east=result.east,
        error=result.sd_mm,
        orientation=dms(result.orientation_deg),
    )
    facts = [
        (tr("Direction"), figures(f"{precision.direction_sec:g}″")),
        (tr("EDM"), figures(f"{precision.edm_mm:g} mm + {precision.edm_ppm:g} ppm")),
        (tr("Control points"), figures(f"{precision.target_mm:g} mm")),
        (tr("Orientation"), figures(f"{result.orientation_deg:.6f}° ± {result.orientation_sd_sec:.1f}″")),
        (tr("Degrees of freedom"), str(result.dof)),
        ("σ₀", number(result.sigma0, 2)),
    ]
    method = tr(
        "A least-squares resection on the mean sight to each point. "
        "Residuals are observed minus adjusted; a sight is flagged where its test "
        "exceeds 3.29."
    )
    return Report(
        tr("Free station"),
        checks,
        [place],
        [_sights_plan(np.array([result.north, result.east]), control, names, np.asarray(table["status"]) == FAIL)],
        {tr("Sights"): [table]},
        [inputs + facts, method],
    )


def field_sheet(
    checks: list[Check], result: Stakeout, table: Sheet, design: Array, setup: Setup, budget: Budget, inputs: Facts
) -> Report:
    summary = [
        tr(
            "At the longest sight, {distance:.1f} m, a tilt matters above {limit:.1f}′.",
            distance=result.distance.max(),
            limit=result.tilt_limit_min,
        )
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
        (tr("Station, north and east"), figures(f"{setup.north:.4f} m, {setup.east:.4f} m")),
        (tr("Azimuth of the circle's zero"), dms(setup.orientation_deg)),
        (tr("Tilt of the floor"), figures(f"{setup.tilt_min:g}′ ") + towards if setup.tilt_min else tr("none")),
        (tr("Error budget"), shares),
    ]
    sheet = table.only("name dms distance floor_dist corr_mm needed") + Sheet({TICK: ["☐"] * len(design)})
    return Report(
        tr("Setting-out sheet"),
        checks,
        summary,
        [_sights_plan(np.array([setup.north, setup.east]), design, table["name"])],
        {
            tr("Station"): [inputs + facts],
            tr("Points, clockwise"): [sheet.take(np.argsort(result.direction, kind="stable"))],
        },
        [],
    )


def _sights_plan(station: Array, targets: Array, names: Sequence[str], has_failed: Array | None = None) -> charts.Chart:
    def draw(axes: Any) -> None:
        rays = np.stack([np.broadcast_to(station, targets.shape), targets], axis=1).reshape(-1, 2)
        axes.plot(*rays.T[::-1], color=GREY, linewidth=0.5)
        axes.plot(*targets.T[::-1], "o", color=BLUE, markersize=4)
        axes.plot(*station[::-1], "^", color=INK, markersize=8, label=tr("Station"))

    return plans.plan(tr("The station and its sights."), draw, targets, names, has_failed)
