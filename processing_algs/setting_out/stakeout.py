from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError
from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.setting_out.stakeout import Budget, Setup, stake_out
from ...geodesy.status import UNCHECKED
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...reports.setting_out.station import field_sheet
from ...results.checks.setting_out import scale_check, stakeout_checks
from ...results.fields.quantities import NAME
from ...results.fields.setting_out import STAKEOUT, STATION
from ...results.sheet import Sheet
from ...results.verdict import SIGNS
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter, plane_fields, read_plane
from ..base.saved_inputs import read_grid

_TYPED = ("STATION_N", "STATION_E", "ORIENTATION_DEG")


class Stakeout(Algorithm):
    key = "stakeout"
    group_key = "settingout"
    keywords = "setting out,layout,total station,field sheet,tilt,bố trí"
    title = mark("Set out design points")
    help = mark(
        "Gives the circle reading and the distance to each design point, and prints a field sheet.\n\n"
        "On a tilted floor it also gives the length to lay along the floor, and says where that correction matters "
        "under the error budget."
    )

    def parameters(self) -> list[Any]:
        station = tr("Needed unless the free station's layer is chosen.")
        azimuth = tr("Of the steepest slope, in the site grid. Left empty, every sight gets the full tilt.")
        return [
            p.source("DESIGN", tr("Design coordinates"), tr("name, northing and easting."), p.TABLE),
            p.source("STATION", tr("Free station"), tr("The layer of sights from 'Free station'."), p.TABLE, True),
            p.number("STATION_N", tr("Station north (m)"), station),
            p.number("STATION_E", tr("Station east (m)"), station),
            p.number("ORIENTATION_DEG", tr("Azimuth of the circle's zero (°)"), station, None, -360, 360, 7),
            p.number(
                "TILT_MIN", tr("Tilt of the floor (′)"), tr("In arc minutes: 14′ is 4 mm in a metre."), 0, 0, 2700, 2
            ),
            p.number("TILT_AZIMUTH", tr("Azimuth of the tilt (°)"), azimuth, None, -360, 360, 2),
            p.positive(
                "RELATIVE_MM", tr("Allowed error between two marks (mm)"), tr("The error budget starts from it."), 3
            ),
            p.ground_lengths(tr("Takes the grid's scale out of the distances, so that a tape or an EDM reads them.")),
            grid_parameter(tr("It places the points on the map, and gives the grid's scale.")),
            p.column("DESIGN_NAME_FIELD", tr("Name field"), "name", "DESIGN"),
            *plane_fields("DESIGN", plane.GRID),
            p.sink(
                "OUTPUT", tr("Points to set out"), tr("The design points, with what to read and measure."), STAKEOUT
            ),
            *p.report(),
            p.result("TILT_LIMIT_MIN", tr("The tilt that matters at the longest sight (′)")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        grid, design = (read_grid(job) if job.given("GRID") else None), job.points("DESIGN")
        table = design.table
        if table.name_field:
            table.index.require_unique()
        plan = plane.require_placed(design, read_plane(job, design, plane.GRID, plane.SITE, plane.GEOMETRY))
        place, scale, station_verdict = _station(job)
        scale, on_ground = scale if np.isfinite(scale) else _scale(design, plan, grid), job.flag("GROUND")
        tilt = job.number("TILT_MIN"), job.optional("TILT_AZIMUTH")
        setup = Setup(*place, *tilt, scale if on_ground and np.isfinite(scale) else 1.0)
        budget = Budget(job.number("RELATIVE_MM"))
        result = stake_out(plan, setup, budget)
        checks = stakeout_checks(result, setup, budget, station_verdict)
        checks.append(scale_check(1e6 * (scale - 1), result.distance.max(), budget.tilt_mm, on_ground))
        source = tr("from the free station") if station_verdict else tr("typed, and taken as given")

        sheet = Sheet.of(STAKEOUT, result)
        name = styles.name_label(table.name_field)
        label = f"""concat({name}, '\\n' || "dms", '\\n', format_number("floor_dist", 3), ' m')"""
        out.layer("OUTPUT", sheet, _placed(design, plan, grid), styles.plain_points(label), table)
        named = Sheet.of([NAME], name=table.labels) + sheet
        out.report(
            field_sheet(
                checks,
                result,
                named,
                plan,
                setup,
                budget,
                [(tr("Design coordinates"), table.name), (tr("Station"), source)],
            )
        )
        out.values(TILT_LIMIT_MIN=result.tilt_limit_min)


def _station(job: Job) -> tuple[tuple[float, float, float], float, str]:
    """North, east and orientation; then, from a free station's layer, the grid's scale and that job's verdict."""
    typed = [job.optional(name) for name in _TYPED]
    if job.given("STATION") and typed == [None] * 3:
        table = job.table("STATION")
        if (
            not {field.name for field in STATION} <= set(table.fields.names())
            or len(set(table.values("station_n"))) > 1
        ):
            raise UserError("{layer} is not the result of one 'Free station'. Choose that layer.", layer=table.title)
        north, east, orientation = (float(table.numbers(name)[0]) for name in ("station_n", "station_e", "orient_deg"))
        verdict = table.text("verdict")[0]
        scale = 1 + float(table.numbers("scale_ppm", required=False)[0]) / 1e6
        return (north, east, orientation), scale, verdict if verdict in SIGNS else UNCHECKED
    if job.given("STATION") or None in typed:
        raise UserError(
            "Give the station one way: choose the free station's layer, or type its north, its east and the azimuth of "
            "the circle's zero."
        )
    north, east, orientation = map(job.number, _TYPED)
    return (north, east, orientation), np.nan, ""


def _scale(design: Points, plan: Array, grid: SiteGrid | None) -> float:
    if grid is None:
        return plane.scale_of(design, np.arange(len(plan)), plan)
    heights = levelled_heights(design)
    return grid.scale_at(np.append(plan.mean(axis=0), np.nanmean(heights) if np.isfinite(heights).any() else np.nan))


def _placed(design: Points, plan: Array, grid: SiteGrid | None) -> shapes.Shapes:
    if grid is None:
        return design.shapes() if design.has_geometry else shapes.points_at(MapCrs.local(), plan[:, ::-1])
    on_map = MapCrs.geographic(grid.frame.datum)
    return shapes.points_at(on_map, on_map.xy(grid.inverse(np.column_stack([plan, np.full(len(plan), np.nan)]))))
