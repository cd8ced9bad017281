from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.frames.grid_file import grid_to_json
from ...geodesy.arrays import matched
from ...geodesy.frames.site_fit import Settings, fit_site_grid
from ...geodesy.frames.transformations import VERTICAL_MODELS
from ...geodesy.positions import HIGHEST, LOWEST
from ...geodesy.status import count
from ...i18n import mark, tr
from ...layers import plane, styles
from ...layers.heights import levelled_heights
from ...reports.frames.calibration import site_grid_report
from ...results.fields.frames import SITE_FIT
from ...results.fields.quantities import NAME, REASON
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import plane_fields, read_plane
from ..base.roles import role_parameters
from .common_points import add_vectors, common_roles, match, pairs_of, vectors_parameter


class FitSiteGrid(Algorithm):
    key = "fitsitegrid"
    group_key = "frames"
    keywords = "site calibration,localisation,helmert,local grid,cad,hệ tọa độ công trình"
    title = mark("Fit a site grid")
    help = mark(
        "Takes GNSS points into the design's own grid, so that distances match a total station's on the ground.\n\n"
        "Common points match by name. Two give a grid with no check; use four or more. Each is judged by its "
        "leave-one-out deviation.\n\n"
        "The grid is saved as a file to apply later, as an exact PROJ pipeline, and as a CRS for CAD drawings."
    )

    def parameters(self) -> list[Any]:
        return [
            *p.points(tr("Points with ellipsoidal heights, in any geographic, projected or geocentric CRS.")),
            p.source(
                "DESIGN",
                tr("Design coordinates"),
                tr("name, with northing and easting, h_level, or all three."),
                p.TABLE,
            ),
            p.column("DESIGN_NAME_FIELD", tr("Name field") + " (DESIGN)", "name", "DESIGN"),
            *plane_fields("DESIGN", plane.GRID),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level", "DESIGN"),
            *role_parameters(),
            p.tolerance(tr("For leave-one-out deviations at control points, and for deviations at check points.")),
            p.flag(
                "FIX_SCALE", tr("Keep the scale at 1"), tr("Distances then stay ground distances at the site height.")
            ),
            *p.advanced(
                p.number(
                    "SITE_HEIGHT",
                    tr("Site height, ellipsoidal (m)"),
                    tr("Left empty, it is the mean of the common points."),
                    None,
                    LOWEST,
                    HIGHEST,
                ),
                p.flag(
                    "TANGENT_PLANE",
                    tr("Plain tangent plane"),
                    tr("Points are not first moved to the site height, so coordinates depend on height."),
                ),
                p.choice(
                    "VERTICAL",
                    tr("Heights"),
                    tr("An inclined plane follows the slope of ζ, and needs three levelled points."),
                    [tr(model.name) for model in VERTICAL_MODELS],
                ),
            ),
            p.weight_field(),
            p.exaggeration(),
            p.sink("OUTPUT", tr("Site points"), tr("The input points, at their true place."), (*SITE_FIT, REASON)),
            vectors_parameter(),
            p.saved_file("GRID", tr("Site grid"), tr("To apply to other points later."), "JSON (*.json)"),
            p.saved_file(
                "PRJ", tr("CRS file"), tr("The grid as a CRS, for drawings in design coordinates."), "PRJ (*.prj)"
            ),
            *p.report(),
            p.result("SCALE_PPM", tr("Scale minus 1 (ppm)")),
            p.result("ROTATION_DEG", tr("True azimuth of the site's north (°)")),
            p.result("RMS_MM", tr("RMS of the deviations in plan (mm)")),
            p.result("CRS_ERROR_MM", tr("Worst error of the exported CRS (mm)")),
            p.text_result("SITE_CRS", tr("The CRS, as WKT")),
            p.text_result("PIPELINE", tr("PROJ pipeline")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, design = job.points(), job.points("DESIGN")
        table, positions = points.table, points.positions
        rows = match(job, table, design.table)
        plan = read_plane(job, design, plane.GRID, plane.SITE, plane.GEOMETRY)
        heights = levelled_heights(design, job.field("LEVEL_FIELD"))
        known = matched(np.column_stack([plan, heights]), rows)
        roles = common_roles(job, table, rows)
        settings = Settings(
            site_height=job.optional("SITE_HEIGHT"),
            fix_scale=job.flag("FIX_SCALE"),
            tangent_plane=job.flag("TANGENT_PLANE"),
            vertical=VERTICAL_MODELS[job.choice("VERTICAL")],
            tolerance_mm=job.optional("TOLERANCE_MM"),
        )
        fit = fit_site_grid(positions, pairs_of(job, table, known, roles), settings)
        job.warn(*fit.warnings)
        if fit.height is None and np.isfinite(heights).any():
            job.doubt(tr("The design has heights, but none at a control point, so the grid is in plan only."))

        grid, sheet = fit.grid, Sheet.of(SITE_FIT, fit)
        named = Sheet.of([NAME], name=table.names) + sheet
        label = styles.mm_label('coalesce("loo_mm", "dp_mm")', styles.name_label(table.name_field))
        in_height = np.where(np.isnan(fit.loo_h_mm), fit.dh_mm, fit.loo_h_mm)[~roles.is_excluded]
        bars = styles.Bars.of('coalesce("loo_h_mm", "dh_mm")', in_height)
        out.points(points, sheet + roles.reasons, styles.role_points(label, fit.role, fit.status, bars))
        add_vectors(
            out, named, np.column_stack([fit.site_n, fit.site_e]), points.map, positions, grid.plan.rotation_deg
        )
        out.text("GRID", lambda: grid_to_json(grid, fit.wkt, out.results["VERDICT"]))
        out.text("PRJ", lambda: fit.prj)
        out.report(
            site_grid_report(
                fit, named, settings.tolerance_mm, [*points.facts(), (tr("Design coordinates"), design.table.name)]
            ),
            roles.listing(table.names, sheet.only("dn_mm de_mm dh_mm")),
        )
        out.values(
            SCALE_PPM=fit.scale_ppm,
            ROTATION_DEG=grid.plan.rotation_deg,
            RMS_MM=fit.plan.rms_mm(),
            CRS_ERROR_MM=fit.crs_error_mm,
            SITE_CRS=fit.wkt,
            PIPELINE=grid.pipeline,
            FAILED=count(fit.status),
        )
