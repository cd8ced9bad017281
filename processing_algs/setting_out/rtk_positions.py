from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDateTime

from ...formats.points.model import FIX, quality_of
from ...formats.tables.dates import read_times
from ...geodesy.arrays import MM, turned
from ...geodesy.errors import UserError
from ...geodesy.setting_out.floor import Settings, floor_at_rest
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.tables import utc_seconds
from ...reports.setting_out.floor import floor_report
from ...results.fields.quantities import FACTOR, position_values
from ...results.fields.setting_out import RECEIVERS, SWAY
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter
from ..base.saved_inputs import read_grid


class RtkPositions(Algorithm):
    key = "rtkpositions"
    group_key = "settingout"
    keywords = "rtk,sway,average,rest position,receiver,log,bố trí"
    title = mark("Floor at rest from RTK")
    help = mark(
        "Gives each receiver's rest position from its RTK log, and the floor's shift and twist at each epoch.\n\n"
        "Import each log, and merge the layers. Only fixed epochs are used, and wrong fixes are rejected. Log "
        "for about "
        "ten minutes, on all receivers at once.\n\n"
        "Standard errors allow for correlation in time."
    )

    def parameters(self) -> list[Any]:
        moment = tr("Such as 2024-06-24 08:22:30 or 15:22:30+07. Without a zone it is UTC.")
        window = tr("The position at that time is averaged over this long. 0 takes the instant.")
        return [
            *p.points(tr("The epochs of all receivers, with name, time and quality.")),
            p.column("TIME_FIELD", tr("Time field"), "time"),
            p.column("QUALITY_FIELD", tr("Solution field"), "quality"),
            grid_parameter(tr("Without it there are no site coordinates.")),
            p.number(
                "ANTENNA_HEIGHT",
                tr("Antenna height (m)"),
                tr("Vertically above the mark, for every receiver."),
                0,
                -100,
                100,
            ),
            *p.advanced(
                p.text("TIME", tr("Time of an instantaneous position"), moment),
                p.number("WINDOW_S", tr("Window (s)"), window, 0, 0, decimals=1),
            ),
            p.exaggeration(),
            p.sink(
                "OUTPUT",
                tr("Receivers at rest"),
                tr("A point a receiver. Standard errors are those of the mean."),
                RECEIVERS,
            ),
            p.sink(
                "SWAY",
                tr("Sway"),
                tr("A point an epoch: the floor's centre, with its shift exaggerated."),
                (*SWAY, FACTOR),
            ),
            *p.report(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        settings = Settings(
            (read_grid(job) if job.given("GRID") else None),
            job.number("ANTENNA_HEIGHT"),
            _time(job),
            job.number("WINDOW_S"),
        )
        points = job.points()
        table = points.table
        words = table.text(job.column(table, "quality"))
        fixed = np.isin(words, [word for word in set(words) if quality_of(word) == FIX])
        points.require_heights(fixed)
        floor = floor_at_rest(
            table.names, table.times(job.column(table, "time")), points.located, fixed, settings, job.stage()
        )

        sheet, on_map = Sheet.of(RECEIVERS, floor, **position_values(floor.positions)), points.map
        label = styles.mm_label('sqrt("sd_n_mm" ^ 2 + "sd_e_mm" ^ 2)', '"name"')
        out.layer(
            "OUTPUT",
            sheet,
            shapes.points_at(on_map, on_map.xy(floor.positions), floor.positions.h),
            styles.plain_points(label, "triangle"),
        )
        if out.wanted("SWAY"):
            shifts = np.column_stack([floor.sway.dn_mm, floor.sway.de_mm])
            factor = out.factor(floor.plan, np.hypot(*shifts.T))
            trace = turned(floor.plan.mean(axis=0) + shifts * factor / MM, -floor.north_azimuth)
            drawn = on_map.xy(floor.frame.from_local(np.column_stack([trace, np.zeros(len(trace))])))
            out.layer("SWAY", Sheet.of(SWAY, floor.sway), shapes.points_at(on_map, drawn), styles.dots(), factor=factor)
        out.report(floor_report(floor, sheet, settings, points.facts()))


def _time(job: Job) -> float | None:
    given = job.parameters.get("TIME")
    if isinstance(given, QDateTime):
        return utc_seconds(given) if given.isValid() else None
    if not job.text("TIME"):
        return None
    times = read_times([job.text("TIME")])
    if times is None:
        raise UserError("TIME, '{time}', is not a time. Write it like 2024-06-24 08:22:30.", time=job.text("TIME"))
    return float(times[0])
