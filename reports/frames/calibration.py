"""The calibration sheets of a site grid and of a Helmert transformation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import ARCSEC, MM, Array, picked
from ...geodesy.frames.calibration import Calibration
from ...geodesy.frames.fitting import Fit
from ...geodesy.frames.site_fit import SiteFit
from ...geodesy.frames.transformations import Similarity
from ...geodesy.status import NEW
from ...i18n import figures, tr
from ...results.checks.frames import calibration_checks, site_grid_checks
from ...results.sheet import Sheet
from ...results.wording import number, with_error
from .. import charts, plans
from ..report import Block, Facts, Report, tolerance_fact


def site_grid_report(fit: SiteFit, table: Sheet, tolerance_mm: float | None, inputs: Facts) -> Report:
    grid, labels = fit.grid, table["name"]
    summary = [_summary(fit.plan, labels)]
    facts = [(tr("Origin and site height"), str(grid.frame)), tolerance_fact(tolerance_mm)]
    heights: list[Block] = []
    if fit.height:
        summary += [tr("Heights: {verdict}", verdict=line) for line in [_summary(fit.height, labels)] if line]
        heights = [
            _height_facts(fit.height.review.fit),
            table.take(fit.height.role != NEW).only("name role site_h dh_mm loo_h_mm"),
        ]
    method = (
        tr("Points are projected straight onto the topocentric plane, so their coordinates depend on their height.")
        if grid.tangent_plane
        else tr("Each point is moved along its own normal to the site height, and then onto the topocentric plane.")
    )
    exports = [
        (tr("PROJ pipeline"), grid.pipeline),
        (tr("Worst error of the exported CRS"), number(fit.crs_error_mm, 2, "mm")),
    ]
    return Report(
        tr("Site grid calibration"),
        site_grid_checks(fit, labels),
        summary,
        [_residual_plan(np.column_stack([fit.site_n, fit.site_e]), table)],
        {
            tr("Parameters"): [_parameters(fit.plan.review.fit)],
            tr("Common points"): [
                table.take(fit.plan.role != NEW).only("name role site_n site_e dn_mm de_mm dp_mm loo_mm status")
            ],
            tr("Heights"): heights,
            tr("New points"): [table.take(fit.plan.role == NEW).only("name site_n site_e site_h sd_mm outside")]
            * (NEW in fit.plan.role),
            tr("For other programs"): [exports],
        },
        [inputs + facts, f"{method} {_signs()}"],
    )


def helmert_report(
    result: Calibration, table: Sheet, plan: Array, pipeline: str, tolerance_mm: float | None, inputs: Facts
) -> Report:
    """`table` holds names, transformed coordinates and deviations; `plan` is north and east for the chart."""
    coordinates = " ".join(
        field.name for field in table.columns if field.name in ("northing", "easting", "height") or "ecef" in field.name
    )
    deviations = "dn_mm de_mm dp_mm" + " du_mm" * (result.review.computed.shape[1] == 3)
    return Report(
        tr("Helmert transformation"),
        calibration_checks(result, table["name"]),
        [_summary(result, table["name"])],
        [_residual_plan(plan, table)],
        {
            tr("Parameters"): [[*_parameters(result.review.fit), (tr("PROJ pipeline"), pipeline)]],
            tr("Common points"): [table.take(result.role != NEW).only(f"name role {deviations} loo_mm status")],
            tr("Transformed points"): [table.only(f"name {coordinates} sd_mm")],
        },
        [[*inputs, tolerance_fact(tolerance_mm)], _signs()],
    )


def _signs() -> str:
    signs = tr("A deviation is known minus computed; a leave-one-out deviation is that from a fit without the point.")
    return f"{signs} {tr('Standard errors of points are widened where few common points estimate them.')}"


def _summary(result: Calibration, labels: Sequence[str]) -> str:
    review = result.review
    judged = review.judged.deviation_mm
    if np.isnan(judged).all():
        return ""
    greatest = int(np.nanargmax(judged))
    return tr(
        "{model} through {count} points: RMS {rms}. The worst is {name}, at {worst}.",
        model=tr(review.fit.model.name),
        count=len(review.fit.residuals),
        rms=number(result.rms_mm(), 1, "mm"),
        name=labels[greatest],
        worst=number(judged[greatest], 1, "mm"),
    )


def _parameters(fit: Fit) -> Facts:
    transformation, errors = fit.transformation, fit.errors
    size = len(transformation.shift)
    shift_errors = np.sqrt(fit.variances(np.zeros((1, size)))[0])
    names = [tr("Shift east"), tr("Shift north")] if size == 2 else ["TX", "TY", "TZ"]
    facts = [(tr("Model"), tr(fit.model.name))]
    facts += [
        (name, with_error(value, error, 4, "m"))
        for name, value, error in zip(names, transformation.shift, shift_errors)
    ]
    if not isinstance(fit.model, Similarity):
        cells = zip(("s11", "s12", "s21", "s22"), transformation.matrix.ravel(), errors)
        facts += [(name, with_error(value, error, 9)) for name, value, error in cells]
    else:
        if size == 2:
            error = "" if np.isnan(errors[0]) else f" ± {ARCSEC * errors[0]:.2f}″"
            facts.append((tr("Azimuth of the grid's north"), figures(f"{transformation.rotation_deg:.7f}°{error}")))
        else:
            angles = zip("XYZ", ARCSEC * transformation.frame_angles, ARCSEC * errors)
            facts += [
                (tr("Rotation about {axis} (coordinate frame)", axis=axis), with_error(value, error, 4, "″"))
                for axis, value, error in angles
            ]
        ppm = with_error(1e6 * (transformation.scale - 1), 1e6 * transformation.scale * errors[-1], 3, "ppm")
        facts.append(
            (tr("Scale"), tr("fixed at 1") if fit.model.rigid else figures(f"{transformation.scale:.10f} ({ppm})"))
        )
    return [*facts, (tr("Degrees of freedom"), str(fit.dof)), ("σ₀", number(MM * fit.sigma0, 2, "mm"))]


def _height_facts(fit: Fit) -> Facts:
    offset = with_error(fit.transformation.shift[0], np.sqrt(fit.variances(np.zeros((1, 2)))[0, 0]), 4, "m")
    slopes = zip((tr("Slope east"), tr("Slope north")), 1e6 * fit.transformation.matrix[0], 1e6 * fit.errors)
    return [
        (tr("Model"), tr(fit.model.name)),
        (tr("Levelled minus ellipsoidal height"), offset),
        *((name, with_error(value, error, 2, "mm/km")) for name, value, error in slopes),
    ]


def _residual_plan(plan: Array, table: Sheet) -> charts.Chart:
    rows = np.isfinite(table["dp_mm"])
    vectors = np.column_stack([table["dn_mm"], table["de_mm"]])[rows]
    return plans.vector_plan(
        tr("Deviations in plan."), plan[rows], vectors, picked(table["name"], rows), table["status"][rows]
    )
