from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import picked
from ...geodesy.errors import quoted
from ...geodesy.frames.comparisons import check_distances
from ...geodesy.status import count
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...reports.frames.comparisons import distances_report
from ...results.fields.frames import DISTANCES
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.lines import end_fields, read_ends
from ..base.outputs import Outputs
from ..base.plane_inputs import plane_fields, read_plane
from ..base.sigmas import read_sigmas


class CheckDistances(Algorithm):
    key = "checkdistances"
    group_key = "frames"
    keywords = "edm,total station,side,scale,cạnh"
    title = mark("Check distances")
    help = mark(
        "Compares distances from coordinates with horizontal distances measured by a total station.\n\n"
        "A side's standard error is that of the EDM and of its two points. It gets a warning beyond twice that. It "
        "fails below the required 1:N or, without one, beyond about three times that error."
    )

    def parameters(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Points"), tr("With site_n and site_e, or else in a projected or local CRS.")),
            p.source(
                "DISTANCES",
                tr("Measured distances"),
                tr("from_pt, to_pt and the horizontal distance in metres."),
                p.TABLE,
            ),
            *p.edm(),
            p.added(
                p.number(
                    "SIGMA_MM",
                    tr("Standard error of a coordinate (mm)"),
                    tr("The fields sd_n_mm and sd_e_mm take its place where the layer has them."),
                    3,
                    0,
                    decimals=2,
                )
            ),
            p.positive("MIN_RATIO", tr("Required N of 1:N"), tr("100000 allows 10 mm in a kilometre.")),
            p.column("NAME_FIELD", tr("Name field"), "name"),
            *plane_fields("INPUT", plane.SITE),
            *end_fields("DISTANCES"),
            p.column("DISTANCE_FIELD", tr("Distance field"), "distance", "DISTANCES"),
            p.sink("OUTPUT", tr("Checked distances"), tr("A line for each measured side."), DISTANCES, p.LINES),
            *p.report(),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, sides = job.points(), job.table("DISTANCES")
        plan = read_plane(job, points, plane.SITE, plane.GEOMETRY, plane.GRID, plane.LOCAL)
        if points.table.crs.authid().startswith("EPSG:") and points.is_plane and not points.table.first_of(plane.SITE):
            job.warn(tr("Distances in a national grid differ from those on the ground by its scale and the height."))
        from_pt, to_pt = read_ends(job, sides)
        starts, ends = (np.array([points.table.index.only(name) for name in names]) for names in (from_pt, to_pt))
        field = job.column(sides, "distance")
        measured = sides.lengths(field, required=False)
        sides.refuse(
            field,
            (measured <= 0) | (starts == ends),
            tr("a side needs two different points and a length above zero. Correct it."),
        )
        if np.isnan(measured).all():
            raise sides.column(field).missing(0)
        edm, min_ratio = (job.number("EDM_MM"), job.number("EDM_PPM")), job.ratio("MIN_RATIO", 100)
        first, second = (plane.require_placed(points, plan, rows) for rows in (starts, ends))
        sigma_mm, precision = read_sigmas(job, points.table, "ne")
        result = check_distances(first, second, measured, sigma_mm[starts] ** 2 + sigma_mm[ends] ** 2, edm, min_ratio)
        unused = np.isfinite(plan[:, 0]) & ~np.isin(np.arange(len(plan)), [starts, ends])
        facts = [
            (tr("Measured distances"), sides.name),
            (tr("EDM"), "{:g} mm + {:g} ppm".format(*edm)),
            precision,
            (tr("Points on no side"), quoted(picked(points.table.labels, unused)) or tr("none")),
        ]

        sheet = Sheet.of(DISTANCES, result, from_pt=from_pt, to_pt=to_pt)
        xy = points.map_xy if points.has_geometry else plan[:, ::-1]
        lines = shapes.segments(points.map, xy[starts], xy[ends])
        out.layer("OUTPUT", sheet, lines, styles.status_lines(styles.mm_label('"ds_mm"')), sides)
        out.report(distances_report(result, sheet, min_ratio, [*points.facts(), *facts]))
        out.values(FAILED=count(result.status))
