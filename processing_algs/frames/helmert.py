from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import ARCSEC, MM, Array, half_circle, matched
from ...geodesy.frames.calibration import Calibration, calibrate
from ...geodesy.frames.comparisons import to_local_axes
from ...geodesy.frames.pipelines import pipeline
from ...geodesy.frames.topocentric import Frame
from ...geodesy.frames.transformations import MODELS, SIMILARITY_3D, Transformation
from ...geodesy.positions import Positions
from ...geodesy.proj import same_datum
from ...geodesy.status import EXCLUDED, NEW, count
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...reports.frames.calibration import helmert_report
from ...results.fields import quantities
from ...results.fields.frames import GEOCENTRIC_DEVIATIONS, HEIGHT, HELMERT_QUALITY
from ...results.fields.zeta import H_FIT
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.roles import role_parameters
from .common_points import add_vectors, common_roles, match, pairs_of, vectors_parameter
from .helmert_axes import curve_warning, geocentric, has_levelled_heights, meet_geocentrically, own_axes

_COORDINATES = (*quantities.PLANE, HEIGHT, *quantities.GEODETIC, *quantities.ECEF)


class Helmert(Algorithm):
    key = "helmert"
    group_key = "frames"
    keywords = "similarity,affine,rigid,seven parameters,bursa-wolf,transformation,điểm song trùng"
    title = mark("Helmert transformation")
    help = mark(
        "Fits a transformation to the points that two layers share by name, and moves every input point into the "
        "target's system.\n\n"
        "The 2D models work on plane coordinates. The 3D similarity is exact for any rotation, and works in geocentric "
        "coordinates for geographic and geocentric layers, and for a projected layer that is fitted to or from one."
    )

    def parameters(self) -> list[Any]:
        results = {
            "TX": tr("Shift in X, or east (m)"),
            "TY": tr("Shift in Y, or north (m)"),
            "TZ": tr("Shift in Z (m)"),
            **{f"R{axis}_SEC": tr("Rotation about {axis} (coordinate frame)", axis=axis) + " (″)" for axis in "XYZ"},
            "ROTATION_DEG": tr("Azimuth of the target's north in the input (°)"),
            "SCALE": tr("Scale"),
            "SCALE_PPM": tr("Scale minus 1 (ppm)"),
            "SIGMA0": tr("Standard error of unit weight (m)"),
        }
        fields = (*_COORDINATES, *HELMERT_QUALITY, *GEOCENTRIC_DEVIATIONS, H_FIT, quantities.REASON)
        return [
            *p.points(tr("The points to transform, with the common points among them.")),
            p.source("TARGET", tr("Target points"), tr("The common points in the target's system."), p.TABLE),
            *p.point_fields("TARGET"),
            p.choice(
                "MODEL",
                tr("Model"),
                tr("A rigid fit keeps the scale; an affine one lets it differ by direction."),
                [tr(model.name) for model in MODELS],
            ),
            *role_parameters(),
            p.tolerance(tr("For leave-one-out deviations at control points, and for deviations at check points.")),
            p.weight_field(),
            p.exaggeration(),
            p.sink(
                "OUTPUT",
                tr("Transformed points"),
                tr("In the target's system, with plane or geocentric fields to suit."),
                fields,
            ),
            vectors_parameter(),
            *p.report(),
            *(p.result(name, label) for name, label in results.items()),
            p.text_result("PIPELINE", tr("PROJ pipeline")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, target, model = job.points(), job.points("TARGET"), MODELS[job.choice("MODEL")]
        table, in_3d, tolerance_mm = points.table, model is SIMILARITY_3D, job.optional("TOLERANCE_MM")
        rows = match(job, table, target.table)
        roles = common_roles(job, table, rows)
        is_geocentric = in_3d and meet_geocentrically(points, target)
        known, given = (geocentric(job, side) if is_geocentric else own_axes(side, in_3d) for side in (target, points))
        result = calibrate(
            model,
            given,
            pairs_of(job, table, matched(known, rows), roles),
            tolerance_mm,
            in_3d and (is_geocentric or not target.is_plane),
        )
        job.warn(*result.warnings)

        computed, deviations = result.review.computed, result.review.deviations
        at: Positions | Array
        if target.is_plane and is_geocentric:
            at = Positions.from_ecef(target.located.datum, computed).require_on_earth(table.names)
            computed = np.column_stack([target.map.xy(at) * target.unit, at.h])
            deviations = matched(own_axes(target, in_3d), rows) - computed
        if target.is_plane:
            at, plan = computed[:, :2] / target.unit, computed[:, 1::-1]
            sheet = Sheet(dict(zip((*quantities.PLANE, HEIGHT), [*plan.T, *computed.T[2:]])))
            if (
                not in_3d
                and points.map.datum
                and target.map.datum
                and not same_datum(points.map.datum, target.map.datum)
            ):
                job.warn(tr("A 2D model leaves heights as they were: any Z is still on the input's datum."))
            up = deviations[:, 2] if in_3d else np.full(len(plan), np.nan)
            sheet += _quality(result, np.column_stack([deviations[:, 1::-1], up]))
            if in_3d and has_levelled_heights(target):  # so that later runs pass over the input's older h_level
                sheet += Sheet.of([H_FIT], h_fit=computed[:, 2])
            drawn = shapes.points_at(target.map, at, computed[:, 2] if in_3d else points.plain_z)
        else:
            at = Positions.from_ecef(target.located.datum, computed).require_on_earth(table.names)
            plan = Frame.at_centroid(at).to_local(at)[:, :2]
            sheet = Sheet.of(quantities.GEODETIC + quantities.ECEF, **quantities.position_values(at))
            sheet += _quality(result, to_local_axes(at, deviations)) + Sheet(
                dict(zip(GEOCENTRIC_DEVIATIONS, MM * deviations.T))
            )
            drawn = shapes.points_at(target.map, target.map.xy(at), at.h)

        if not is_geocentric:
            job.doubt(curve_warning(points, target, plan))

        label = styles.mm_label('coalesce("loo_mm", "dp_mm")', styles.name_label(table.name_field))
        # The input's own coordinates belong to the old system, and must not pass for the new ones.
        stale = [field.name for field in _COORDINATES] + list(plane.SITE)
        out.layer(
            "OUTPUT",
            sheet + roles.reasons,
            drawn,
            styles.role_points(label, result.role, result.status, styles.Bars.of('"du_mm"', sheet["du_mm"])),
            table,
            stale=stale,
        )
        named = Sheet.of([quantities.NAME], name=table.names) + sheet
        add_vectors(out, named, plan, target.map, at)
        transformation = result.review.fit.transformation
        units = (side.unit if side.is_plane and not is_geocentric else 1.0 for side in (points, target))
        if abs(transformation.scale - 1) > 1e-3:
            job.warn(
                tr(
                    "The scale is {scale:.6g}, far from 1. → If both layers are in metres, check them.",
                    scale=transformation.scale,
                )
            )
        exported = pipeline(transformation, *units)
        inputs = [*points.facts(), *((f"{name} ({tr('target')})", value) for name, value in target.facts())]
        out.report(
            helmert_report(result, named, plan, exported, tolerance_mm, inputs),
            roles.listing(table.names, sheet.only("dn_mm de_mm du_mm")),
        )
        out.values(
            **_results(transformation), SIGMA0=result.review.fit.sigma0, PIPELINE=exported, FAILED=count(result.status)
        )


def _quality(result: Calibration, north_east_up: Array) -> Sheet:
    dn_mm, de_mm, du_mm = MM * north_east_up.T
    review = result.review
    return Sheet.of(
        HELMERT_QUALITY,
        result,
        dn_mm=dn_mm,
        de_mm=de_mm,
        du_mm=du_mm,
        dp_mm=np.hypot(dn_mm, de_mm),
        loo_mm=review.loo_mm,
        sd_mm=review.sd_mm,
        outlier=np.where(np.isin(result.role, (NEW, EXCLUDED)), np.nan, review.judged.blunder),
    )


def _results(transformation: Transformation) -> dict[str, float]:
    rotation, in_3d = transformation.rotation_deg, len(transformation.shift) == 3
    angles = ARCSEC * transformation.frame_angles if in_3d else [np.nan, np.nan, 3600 * half_circle(-rotation)]
    return {
        **dict(zip(("TX", "TY", "TZ"), [*transformation.shift, np.nan])),
        **dict(zip(("RX_SEC", "RY_SEC", "RZ_SEC"), angles)),
        "ROTATION_DEG": rotation,
        "SCALE": transformation.scale,
        "SCALE_PPM": 1e6 * (transformation.scale - 1),
    }
