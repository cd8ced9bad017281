"""The calibration sheets of a site grid and of a Helmert transformation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.arrays import ARCSEC, MM, Array, largest, picked
from ...geodesy.frames.calibration import Calibration
from ...geodesy.frames.fitting import Fit
from ...geodesy.frames.site_fit import SiteFit
from ...geodesy.frames.transformations import Similarity
from ...geodesy.status import CHECK, FAIL, NEW, WARN
from ...i18n import tr
from ...results.sheet import Sheet
from .. import charts
from ..page import Block, Facts, Report, listed, number, tolerance_fact, with_error, worst


def site_grid_report(fit: SiteFit, table: Sheet, tolerance_mm: float | None, inputs: Facts) -> Report:
    grid, labels = fit.grid, table["name"]
    verdict = _verdict(fit.plan, labels, tolerance_mm)
    facts = [(tr("Origin and site height"), str(grid.frame)), tolerance_fact(tolerance_mm)]
    heights: list[Block] = []
    if fit.height:
        in_height = [
            tr("Heights: {verdict}", verdict=line) for line in _verdict(fit.height, labels, tolerance_mm) if line
        ]
        fails_first = FAIL in fit.height.status and FAIL not in fit.plan.status
        verdict = in_height + verdict if fails_first else verdict + in_height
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
        worst(fit.status[fit.role != NEW]),
        verdict,
        {
            tr("Inputs, datum and method"): [inputs + facts, f"{method} {_signs()}"],
            tr("Parameters"): [_parameters(fit.plan.review.fit)],
            tr("Common points"): [
                table.take(fit.plan.role != NEW).only("name role site_n site_e dn_mm de_mm dp_mm loo_mm status")
            ],
            tr("Charts"): [_residual_plan(np.column_stack([fit.site_n, fit.site_e]), table)],
            tr("Heights"): heights,
            tr("New points"): [table.take(fit.plan.role == NEW).only("name site_n site_e site_h sd_mm outside")]
            * (NEW in fit.plan.role),
            tr("For other programs"): [exports],
        },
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
        worst(result.status[result.role != NEW]),
        _verdict(result, table["name"], tolerance_mm),
        {
            tr("Inputs, datum and method"): [[*inputs, tolerance_fact(tolerance_mm)], _signs()],
            tr("Parameters"): [[*_parameters(result.review.fit), (tr("PROJ pipeline"), pipeline)]],
            tr("Common points"): [table.take(result.role != NEW).only(f"name role {deviations} loo_mm status")],
            tr("Charts"): [_residual_plan(plan, table)],
            tr("Transformed points"): [table.only(f"name {coordinates} sd_mm")],
        },
    )


def _signs() -> str:
    return tr("A deviation is known minus computed; a leave-one-out deviation is that from a fit without the point.")


def _verdict(result: Calibration, labels: Sequence[str], tolerance_mm: float | None) -> list[str]:
    review = result.review
    lengths = MM * np.linalg.norm(review.deviations, axis=1)
    judged = np.where(np.isnan(review.loo_mm), lengths, np.abs(review.loo_mm))
    beyond = (review.status == FAIL) & ~review.blunder
    lines = [tr("Blunders in the common points: {names}.", names=listed(labels, judged, review.blunder))] * bool(
        review.blunder.any()
    )
    lines += [tr("Beyond the tolerance: {names}.", names=listed(labels, judged, beyond))] * bool(beyond.any())
    checks = result.role == CHECK
    if not lines and not review.fit.dof and not checks.any():
        return [tr("Nothing checks this fit.")]
    if not lines:
        lines = [
            tr("Some common points are in doubt.")
            if WARN in review.status
            else tr("Every common point is within {mm:g} mm.", mm=tolerance_mm)
            if tolerance_mm
            else tr("No tolerance was given, and no single point stands out.")
        ]
    greatest = int(np.nanargmax(judged))
    return [
        *lines,
        tr(
            "{model} through {count} points: RMS {rms}. The worst is {name}, at {worst}.",
            model=tr(review.fit.model.name),
            count=len(review.fit.residuals),
            rms=number(result.rms_mm(), 1, "mm"),
            name=labels[greatest],
            worst=number(judged[greatest], 1, "mm"),
        ),
        tr(
            "Check points ({count}): RMS {rms}, worst {worst}.",
            count=checks.sum(),
            rms=number(result.rms_mm(CHECK), 1, "mm"),
            worst=number(largest(lengths[checks]), 1, "mm"),
        )
        if checks.any()
        else "",
    ]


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
            facts.append((tr("Azimuth of the grid's north"), f"{transformation.rotation_deg:.7f}°{error}"))
        else:
            angles = zip("XYZ", ARCSEC * transformation.frame_angles, ARCSEC * errors)
            facts += [
                (tr("Rotation about {axis} (coordinate frame)", axis=axis), with_error(value, error, 4, "″"))
                for axis, value, error in angles
            ]
        ppm = with_error(1e6 * (transformation.scale - 1), 1e6 * transformation.scale * errors[-1], 3, "ppm")
        facts.append((tr("Scale"), tr("fixed at 1") if fit.model.rigid else f"{transformation.scale:.10f} ({ppm})"))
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
    return charts.vector_plan(
        tr("Deviations in plan."), plan[rows], vectors, picked(table["name"], rows), table["status"][rows]
    )
