from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ...formats.zeta.model_file import model_to_json
from ...geodesy.arrays import MM
from ...geodesy.errors import UserError
from ...geodesy.status import count
from ...geodesy.zeta.levelling import Settings, gps_levelling
from ...geodesy.zeta.reduction import gains
from ...geodesy.zeta.surface import METHODS, centre_of
from ...i18n import mark, tr
from ...layers import styles
from ...reports.zeta.levelling import levelling_report
from ...results.fields.quantities import REASON
from ...results.fields.zeta import CONTOURS, LEVELLING, TRIANGLES
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .geoids import WHERE_IT_HELPS, choose_geoid, choose_terrain, global_geoid_parameter
from .surface_map import add_surface, add_triangles, choose_lattice
from .survey import read_survey, survey_parameters


class FitZeta(Algorithm):
    key = "fitzeta"
    group_key = "heights"
    keywords = "gps levelling,geoid,quasigeoid,height anomaly,collocation,kriging,dị thường độ cao"
    title = mark("GPS levelling: fit a ζ surface")
    help = mark(
        "Fits the height anomaly ζ where points have both heights, finds bad benchmarks, and gives every other "
        "point its levelled height.\n\n"
        "Control points are judged by their leave-one-out deviation: known ζ minus what the other points "
        "predict. Check points "
        "are withheld from the fit and from the choice of method.\n\n"
        "A point outside the control is extrapolated, and is marked."
    )

    def parameters(self) -> list[Any]:
        geoid = QgsProcessingParameterRasterLayer("GEOID", tr("Geoid"), optional=True)
        dem = QgsProcessingParameterRasterLayer("DEM", tr("Terrain model (DEM)"), optional=True)
        errors = QgsProcessingParameterRasterDestination("ERRORS", tr("Standard error of the surface"), optional=True)
        extent = QgsProcessingParameterExtent("EXTENT", tr("Extent of the surface"), optional=True)
        surface = QgsProcessingParameterRasterDestination("SURFACE", tr("ζ surface"), optional=True)
        return [
            *survey_parameters(tr("The benchmarks' scatter is held against it.")),
            p.choice(
                "METHOD",
                tr("Method"),
                tr("Automatic is collocation, or a plane where that is as good."),
                [tr(name) for name in METHODS.values()],
            ),
            p.described(geoid, tr("A raster of geoid heights in metres. The surface then fits only what it leaves.")),
            global_geoid_parameter(
                tr(
                    "Automatic uses it with the automatic method, "
                    "where no geoid is chosen and the benchmarks agree with it."
                ),
                WHERE_IT_HELPS,
            ),
            p.described(
                dem, tr("Heights in metres, over the site and 10 km round it. In hills it adds what the geoid lacks.")
            ),
            p.tolerance(tr("For leave-one-out deviations at control points, and for deviations at check points.")),
            p.drop_outliers(),
            *p.advanced(
                p.source(
                    "TRIANGLE_TABLE",
                    tr("Table of triangles"),
                    tr("The names of three corners in each row: in fields p1, p2 and p3, or in its only three fields."),
                    p.TABLE,
                    optional=True,
                ),
                p.positive(
                    "CELL_SIZE", tr("Cell size (m)"), tr("Left empty, the longer side gets 400 to 1,000 cells.")
                ),
                p.described(extent, tr("Left empty, it covers all the points with a margin.")),
            ),
            p.sink(
                "OUTPUT",
                tr("Levelled points"),
                tr("Every input point, with its deviation or its new height."),
                (*LEVELLING, REASON),
            ),
            p.described(
                surface, tr("A GeoTIFF of ζ and its standard error in metres. PROJ can use it as a vertical grid.")
            ),
            p.described(errors, tr("A GeoTIFF of the standard error of a height from the surface, in metres.")),
            p.sink("CONTOURS", tr("ζ contours"), tr("At a round interval."), CONTOURS, p.LINES),
            p.sink("TRIANGLES", tr("Triangles"), tr("Between the control points."), TRIANGLES, p.POLYGONS),
            p.saved_file("MODEL", tr("ζ model"), tr("To apply to other points later."), "JSON (*.json)"),
            *p.report(),
            p.text_result("METHOD_USED", tr("Method used: plane, quadratic, cubic, triangles or collocation")),
            p.text_result("GEOID_USED", tr("The name of the geoid used, or empty")),
            p.result("RMS_MM", tr("Fit RMS (mm)")),
            p.result("LOO_RMS_MM", tr("Leave-one-out RMS (mm)")),
            p.result("CHECK_RMS_MM", tr("Check RMS (mm)")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points = job.points()
        survey, roles = read_survey(job, points)
        mapped = any(map(out.wanted, ("SURFACE", "CONTOURS", "ERRORS")))
        if mapped:
            choose_lattice(job, points, centre_of(points.located))  # refuses an oversized one before the long work
        method, sigma = list(METHODS)[job.choice("METHOD")], job.number("SIGMA_MM") / MM
        geoid = choose_geoid(job, survey, method, sigma)
        settings = Settings(
            method=method,
            triangles=_triangle_names(job),
            geoid=geoid,
            terrain=choose_terrain(job, survey, geoid),
            drop_outliers=job.flag("DROP_OUTLIERS"),
            tolerance_mm=job.optional("TOLERANCE_MM"),
            sigma_mm=job.number("SIGMA_MM"),
        )
        fit = gps_levelling(survey, settings, job.stage(0.2, 0.6))
        job.warn(*fit.warnings)

        bars = styles.Bars.of('coalesce("loo_mm", "dz_mm")', fit.judged.deviation_mm[~survey.is_excluded])
        label = styles.mm_label(bars.value, styles.name_label(points.table.name_field))
        sheet = Sheet.of(LEVELLING, fit)
        out.points(points, sheet + roles.reasons, styles.role_points(label, fit.role, fit.status, bars))
        add_triangles(out, fit.model, points.map)
        if mapped:
            add_surface(job, out, fit.model, points)
        out.text("MODEL", lambda: model_to_json(fit.model, out.results["VERDICT"]))
        is_reduced = bool(geoid or settings.terrain)
        sound = replace(survey, is_excluded=survey.is_excluded | fit.judged.blunder)
        gained = (
            gains(sound, sigma, geoid, settings.terrain, job.stage(0.7, 0.7))
            if is_reduced and out.wanted("REPORT")
            else None
        )
        out.report(
            levelling_report(fit, survey, settings, gained, points.facts()),
            roles.listing(survey.labels, sheet.only("zeta dz_mm")),
        )
        out.values(
            METHOD_USED=fit.model.method,
            GEOID_USED=geoid.name if geoid else "",
            RMS_MM=fit.rms_mm,
            LOO_RMS_MM=fit.loo_rms_mm,
            CHECK_RMS_MM=fit.check_rms_mm,
            FAILED=count(fit.status),
        )


def _triangle_names(job: Job) -> list[tuple[str, ...]]:
    if not job.given("TRIANGLE_TABLE"):
        return []
    table = job.table("TRIANGLE_TABLE")
    fields = table.first_of(("p1", "p2", "p3"), ("a", "b", "c"))
    fields = fields or [
        name for name in table.fields.names() if name.lower() not in ("fid", "id", "stt", "name", "triangle")
    ]
    if len(fields) != 3:
        raise UserError("The corners in {layer} are unclear. Call their three fields p1, p2 and p3.", layer=table.title)
    return list(zip(*map(table.filled_text, fields)))
