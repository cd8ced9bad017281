from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.frames.topocentric import Frame, width_warnings
from ...geodesy.proj import same_datum, wgs84
from ...i18n import mark, tr
from ...layers import styles
from ...layers.crs import MapCrs
from ...layers.shapes import points_at
from ...results.fields.frames import FROM_TOPOCENTRIC
from ...results.fields.quantities import position_values
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .origin import origin_parameters

_AXES = ("north", "east", "up")


class FromTopocentric(Algorithm):
    key = "fromtopocentric"
    group_key = "frames"
    keywords = "enu,neu,local,inverse,địa diện"
    title = mark("From topocentric coordinates")
    help = mark(
        "Turns north, east and up from an origin back into geodetic and geocentric coordinates.\n\n"
        "The input may be a plain table. The points are placed on the map by their computed positions."
    )

    def parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Points"), tr("A layer or table with north, east and up in metres."), p.TABLE),
            *origin_parameters(required=True),
            p.crs(
                tr("The CRS of the result, and so the datum of the origin. Left empty, it is the layer's, or WGS 84.")
            ),
            p.column("NAME_FIELD", tr("Name field"), "name"),
            p.column("NORTH_FIELD", tr("North field"), "north"),
            p.column("EAST_FIELD", tr("East field"), "east"),
            p.column("UP_FIELD", tr("Up field"), "up"),
            p.sink("OUTPUT", tr("Geodetic points"), tr("The input's rows, at their computed place."), FROM_TOPOCENTRIC),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table = job.table()
        chosen = MapCrs.of(job.crs())
        if chosen.system and not chosen.datum:
            raise UserError("'{crs}' is not tied to the Earth. Assign the points' real CRS.", crs=chosen.system.name)
        on_map = next((crs for crs in (chosen, MapCrs.of(table.crs)) if crs.datum), MapCrs.geographic(wgs84()))
        frame = Frame(on_map.datum or wgs84(), *(job.number(f"ORIGIN_{part}") for part in ("LAT", "LON", "HEIGHT")))
        local = np.column_stack([table.lengths(job.column(table, axis)) for axis in _AXES])
        positions = frame.from_local(local).require_on_earth(table.labels)
        job.info(tr("Origin on {datum}: {origin}", datum=frame.datum, origin=frame))
        own = MapCrs.of(table.crs).datum
        if own and not same_datum(own, frame.datum):
            job.warn(
                tr(
                    "The layer is on {own}, but the origin was taken to be on {chosen}. Nothing was transformed.",
                    own=own,
                    chosen=frame.datum,
                )
            )
        job.warn(*width_warnings(frame, float(np.hypot(*local.T[:2]).max())))
        out.layer(
            "OUTPUT",
            Sheet.of(FROM_TOPOCENTRIC, **position_values(positions)),
            points_at(on_map, on_map.xy(positions), positions.h),
            styles.plain_points(styles.name_label(table.name_field)),
            table,
        )
