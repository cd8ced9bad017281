from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.tables.angles import could_be_packed
from ...formats.tables.headers import read_header
from ...geodesy.arrays import Array, largest
from ...geodesy.errors import quoted
from ...geodesy.setting_out.resection import Precision, resect
from ...geodesy.setting_out.stakeout import USUAL_BUDGET
from ...geodesy.status import count
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...layers.tables import LayerTable
from ...reports.setting_out.station import station_report
from ...results.checks.setting_out import scale_check, station_checks
from ...results.fields.setting_out import SIGHTS, STATION
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import plane_fields, read_plane


class FreeStation(Algorithm):
    key = "freestation"
    group_key = "settingout"
    keywords = "resection,total station,danger circle,giao hội,trạm máy tự do"
    title = mark("Free station")
    help = mark(
        "Finds a total station's position and orientation from directions and distances to control points.\n\n"
        "It needs directions to three points, or directions and distances to two; more give a check. On a "
        "swaying floor, "
        "use the receivers' rest coordinates: the instrument moves with the floor."
    )

    def parameters(self) -> list[Any]:
        sights = tr(
            "name, direction (clockwise, in degrees or as 12°34'56\") and, if measured, the horizontal distance."
        )
        target = tr("Of its coordinates, with centring. On short sights it outweighs the instrument.")
        return [
            p.source(
                "CONTROL", tr("Control points"), tr("With site_n and site_e, or else northing and easting."), p.TABLE
            ),
            p.source("OBSERVATIONS", tr("Sights"), sights, p.TABLE),
            p.angles(),
            p.ground_lengths(
                tr("Reduces the measured distances to the control's grid, where its layer shows the scale.")
            ),
            *p.advanced(
                p.positive("SIGMA_SEC", tr("Standard error of a direction (″)"), tr("In one face."), 3),
                *p.edm(),
                p.number("CONTROL_MM", tr("Standard error of a control point (mm)"), target, 2, 0, decimals=2),
            ),
            p.column("CONTROL_NAME_FIELD", tr("Name field") + " (CONTROL)", "name", "CONTROL"),
            *plane_fields("CONTROL", plane.SITE),
            p.column("OBSERVATIONS_NAME_FIELD", tr("Name field") + " (OBSERVATIONS)", "name", "OBSERVATIONS"),
            p.column("DIRECTION_FIELD", tr("Direction field"), "direction", "OBSERVATIONS"),
            p.column("DISTANCE_FIELD", tr("Distance field"), "distance", "OBSERVATIONS"),
            p.sink("OUTPUT", tr("Sights"), tr("Residuals are observed minus adjusted."), SIGHTS + STATION, p.LINES),
            *p.report(),
            p.result("STATION_N", tr("Station north (m)")),
            p.result("STATION_E", tr("Station east (m)")),
            p.result("ORIENTATION_DEG", tr("Azimuth of the circle's zero (°)")),
            p.result("SD_MM", tr("Standard error of the station in plan (mm)")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        control, sights = job.points("CONTROL"), job.table("OBSERVATIONS")
        rows = np.array([control.table.index.only(name) for name in sights.names])
        plan = plane.require_placed(control, read_plane(job, control, plane.SITE, plane.GRID, plane.GEOMETRY), rows)
        precision = Precision(*map(job.number, ("SIGMA_SEC", "EDM_MM", "EDM_PPM", "CONTROL_MM")))
        direction, distance = _read_sights(job, sights)
        scale, on_ground = plane.scale_of(control, rows, plan), job.flag("GROUND")
        result = resect(plan, direction, distance * (scale if on_ground and np.isfinite(scale) else 1), precision)

        sheet = Sheet.of(SIGHTS, result, name=sights.names, distance=distance)
        checks = station_checks(result, sights.names)
        if np.isfinite(distance).any():
            checks.append(scale_check(1e6 * (scale - 1), largest(distance), USUAL_BUDGET.tilt_mm, on_ground))
        inputs = [(tr("Control"), control.table.name), (tr("Sights"), sights.name)]
        verdict = out.report(station_report(checks, result, sheet, plan, precision, inputs))
        setup = (result.north, result.east, result.orientation_deg, 1e6 * (scale - 1), verdict)
        sheet += Sheet({field: [value] * len(sheet) for field, value in zip(STATION, setup)})
        on_map, xy = plane.on_map_of(control, rows, plan, np.vstack([plan, [result.north, result.east]]))
        lines = shapes.segments(on_map, np.tile(xy[-1], (len(plan), 1)), xy[:-1])
        out.layer(
            "OUTPUT",
            sheet,
            lines,
            styles.status_lines(styles.mm_label('coalesce("v_dist_mm", "v_side_mm")', '"name"')),
            sights,
        )
        out.values(
            STATION_N=result.north,
            STATION_E=result.east,
            ORIENTATION_DEG=result.orientation_deg,
            SD_MM=result.sd_mm,
            FAILED=count(result.status),
        )


def _read_sights(job: Job, sights: LayerTable) -> tuple[Array, Array]:
    field, form = job.column(sights, "direction"), job.choice("ANGLES")
    direction = sights.directions(field, packed=form == 2)
    if form == 0 and not read_header(field).unit and could_be_packed(sights.column(field), decimals=2):
        job.doubt(
            tr(
                "The directions were read as decimal degrees, but could all be packed dd.mmss. → Set ANGLES to "
                "say which."
            )
        )
    sights.refuse(
        field,
        np.abs(direction) > 360,
        tr("a direction is at most 360°. If these are gons, add (gon) to the field's name."),
    )
    distance = sights.optional_lengths("distance", job.field("DISTANCE_FIELD"))
    unused = [name for name in sights.fields.names() if name not in (field, sights.name_field, "fid")]
    if unused and not sights.find("distance", job.field("DISTANCE_FIELD")):
        job.warn(
            tr(
                "Only directions were used. → If one of the fields {names} holds horizontal distances, choose "
                "it as DISTANCE_FIELD.",
                names=quoted(unused),
            )
        )
    sights.refuse(field, np.isnan(direction) & np.isnan(distance), "")
    if (distance <= 0).any():
        sights.refuse(job.column(sights, "distance"), distance <= 0, tr("a length must be above zero. Correct it."))
    return direction, distance
