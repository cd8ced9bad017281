from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...geodesy.errors import UserError
from ...geodesy.frames.topocentric import Frame, topocentric
from ...i18n import mark, tr
from ...layers import styles
from ...layers.points import Points
from ...results.fields.frames import TOPOCENTRIC
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .origin import origin_parameters


class ToTopocentric(Algorithm):
    key = "topocentric"
    group_key = "frames"
    keywords = "enu,neu,local,tangent plane,địa diện"
    title = mark("To topocentric coordinates")
    help = mark(
        "Gives each point's north, east and up from an origin, on the layer's own datum.\n\n"
        "The origin is a named point, given coordinates or the centroid. Up follows the ellipsoid's normal at the "
        "origin, so it is not a levelled height: curve_mm is how far the plane has left the level surface."
    )

    def parameters(self) -> list[Any]:
        return [
            *p.points(tr("Points with ellipsoidal heights, in any geographic, projected or geocentric CRS.")),
            p.text("ORIGIN_NAME", tr("Origin point"), tr("Its first occurrence is used. Left empty, the centroid is.")),
            *p.advanced(*origin_parameters(required=False)),
            p.sink("OUTPUT", tr("Topocentric points"), tr("The input points, at their true place."), TOPOCENTRIC),
            p.result("ORIGIN_LAT", tr("Origin latitude (°)")),
            p.result("ORIGIN_LON", tr("Origin longitude (°)")),
            p.result("ORIGIN_HEIGHT", tr("Origin height (m)")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points = job.points()
        frame = _frame(job, points)
        result = topocentric(points.positions, frame)
        job.info(tr("Origin on {datum}: {origin}", datum=frame.datum, origin=frame))
        job.warn(*result.warnings)
        out.points(
            points, Sheet.of(TOPOCENTRIC, result), styles.plain_points(styles.name_label(points.table.name_field))
        )
        out.values(ORIGIN_LAT=frame.lat, ORIGIN_LON=frame.lon, ORIGIN_HEIGHT=frame.h)


def _frame(job: Job, points: Points) -> Frame:
    name, lat, lon = job.text("ORIGIN_NAME"), job.optional("ORIGIN_LAT"), job.optional("ORIGIN_LON")
    if (lat is None) != (lon is None) or (name and lat is not None):
        raise UserError("Give the origin one way: ORIGIN_NAME, or both ORIGIN_LAT and ORIGIN_LON, or none of them.")
    positions = points.positions
    if lat is not None and lon is not None:
        frame = Frame(positions.datum, lat, lon, float(positions.h.mean()))
    else:
        frame = Frame.at(positions, points.table.index.first(name)) if name else Frame.at_centroid(positions)
    height = job.optional("ORIGIN_HEIGHT")
    return frame if height is None else replace(frame, h=height)
