from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.setting_out.stakeout import Budget, Setup, stake_out
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...layers.crs import MapCrs
from ...layers.points import Points
from ...reports.setting_out.station import field_sheet
from ...results.fields.quantities import NAME
from ...results.fields.setting_out import STAKEOUT
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter, plane_fields, read_grid, read_plane

_LONGEST_USUAL_SIGHT = 1000.0  # metres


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
        station = tr("From 'Free station'.")
        azimuth = tr("Of the steepest slope, in the site grid. Left empty, every sight gets the full tilt.")
        return [
            p.source("DESIGN", tr("Design coordinates"), tr("name, northing and easting."), p.TABLE),
            p.number("STATION_N", tr("Station north (m)"), station, required=True),
            p.number("STATION_E", tr("Station east (m)"), station, required=True),
            p.number("ORIENTATION_DEG", tr("Azimuth of the circle's zero (°)"), station, None, -360, 360, 7, True),
            p.number(
                "TILT_MIN", tr("Tilt of the floor (′)"), tr("In arc minutes: 14′ is 4 mm in a metre."), 0, 0, 2700, 2
            ),
            p.number("TILT_AZIMUTH", tr("Azimuth of the tilt (°)"), azimuth, None, -360, 360, 2),
            p.positive(
                "RELATIVE_MM", tr("Allowed error between two marks (mm)"), tr("The error budget starts from it."), 3
            ),
            grid_parameter(tr("It places the points on the map.")),
            p.column("DESIGN_NAME_FIELD", tr("Name field"), "name", "DESIGN"),
            *plane_fields("DESIGN", plane.GRID),
            p.sink(
                "OUTPUT", tr("Points to set out"), tr("The design points, with what to read and measure."), STAKEOUT
            ),
            p.report(),
            p.result("TILT_LIMIT_MIN", tr("The tilt that matters at the longest sight (′)")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        grid, design = read_grid(job), job.points("DESIGN")
        table = design.table
        if table.name_field:
            table.index.require_unique()
        plan = plane.require_placed(design, read_plane(job, design, plane.GRID, plane.SITE, plane.GEOMETRY))
        north, east, orientation, tilt = map(job.number, ("STATION_N", "STATION_E", "ORIENTATION_DEG", "TILT_MIN"))
        setup, budget = (
            Setup(north, east, orientation, tilt, job.optional("TILT_AZIMUTH")),
            Budget(job.number("RELATIVE_MM")),
        )
        result = stake_out(plan, setup, budget)
        if result.distance.max() > _LONGEST_USUAL_SIGHT:
            job.warn(
                tr(
                    "The longest sight is {distance:.0f} m. Check that the station's north and east are not swapped.",
                    distance=result.distance.max(),
                )
            )

        sheet = Sheet.of(STAKEOUT, result)
        name = styles.name_label(table.name_field)
        label = f"""concat({name}, '\\n' || "dms", '\\n', format_number("floor_dist", 3), ' m')"""
        out.layer("OUTPUT", sheet, _placed(design, plan, grid), styles.plain_points(label), table)
        named = Sheet.of([NAME], name=table.labels) + sheet
        out.report(field_sheet(result, named, plan, setup, budget, [(tr("Design coordinates"), table.name)]))
        out.values(TILT_LIMIT_MIN=result.tilt_limit_min)


def _placed(design: Points, plan: Array, grid: SiteGrid | None) -> shapes.Shapes:
    if grid is None:
        return design.shapes() if design.has_geometry else shapes.points_at(MapCrs.local(), plan[:, ::-1])
    on_map = MapCrs.geographic(grid.frame.datum)
    return shapes.points_at(on_map, on_map.xy(grid.inverse(np.column_stack([plan, np.full(len(plan), np.nan)]))))
