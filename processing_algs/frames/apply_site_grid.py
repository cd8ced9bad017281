from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.errors import UserError
from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.frames.topocentric import width_warnings
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...results.fields.frames import SITE
from ...results.fields.quantities import GEODETIC
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter, plane_fields, read_plane
from ..base.saved_inputs import read_grid


class ApplySiteGrid(Algorithm):
    key = "applysitegrid"
    group_key = "frames"
    keywords = "site calibration,localisation,local grid,inverse,hệ tọa độ công trình"
    title = mark("Apply a site grid")
    help = mark(
        "Gives GNSS points their site coordinates from a saved grid, or design points their latitude and longitude.\n\n"
        "Points on another datum are transformed in 3D, or refused if no such transformation is known."
    )

    def parameters(self) -> list[Any]:
        fields = tr("Site coordinates, or for the inverse, geodetic ones.")
        return [
            p.source(
                "INPUT",
                tr("Points"),
                tr("GNSS points, or for the inverse, a table with northing and easting."),
                p.TABLE,
            ),
            grid_parameter("", optional=False),
            p.flag(
                "INVERSE",
                tr("Inverse: from site coordinates"),
                tr("Places design points on the map, on the grid's datum."),
            ),
            *p.point_fields(),
            *plane_fields("INPUT", plane.GRID),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level"),
            p.sink("OUTPUT", tr("Site points"), fields, SITE + GEODETIC),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        grid, points = read_grid(job), job.points()
        style = styles.plain_points(styles.name_label(points.table.name_field))
        (_inverse if job.flag("INVERSE") else _forward)(job, out, grid, points, style)


def _forward(job: Job, out: Outputs, grid: SiteGrid, points: Points, style: styles.Style) -> None:
    if points.system is None:
        raise UserError(
            "There is no CRS on {layer}. If it holds site coordinates, tick 'Inverse'. If it holds GNSS points, set "
            "their real CRS.",
            layer=points.table.title,
        )
    positions, note = points.positions.on_datum(grid.frame.datum)
    reach = np.linalg.norm(positions.ecef - grid.frame.origin.ecef, axis=1).max()
    job.warn(note, *width_warnings(grid.frame, float(reach)))
    out.points(points, Sheet.split(SITE, grid.forward(positions)), style)


def _inverse(job: Job, out: Outputs, grid: SiteGrid, points: Points, style: styles.Style) -> None:
    plan = plane.require_placed(points, read_plane(job, points, plane.GRID, plane.SITE, plane.GEOMETRY))
    job.warn(*width_warnings(grid.frame, float(np.hypot(*grid.plan.inverse(plan[:, ::-1]).T).max())))
    positions = grid.inverse(np.column_stack([plan, levelled_heights(points, job.field("LEVEL_FIELD"))]))
    positions.require_on_earth(points.table.labels)
    if np.isnan(positions.h).any():
        job.warn(
            tr(
                "Where a point or the grid has no levelled height, the point is placed at site height and h_ell "
                "is NULL."
            )
        )
    on_map = MapCrs.geographic(grid.frame.datum)
    sheet = Sheet.of(GEODETIC, positions, h_ell=positions.h)
    out.layer("OUTPUT", sheet, shapes.points_at(on_map, on_map.xy(positions), positions.h), style, points.table)
