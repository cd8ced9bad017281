from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import Array, matched, picked, rms
from ...geodesy.frames.comparisons import compare_points, plan_offsets
from ...geodesy.frames.topocentric import Frame
from ...geodesy.status import count
from ...i18n import mark, tr
from ...layers import plane, styles
from ...layers.choosing import Candidate, choose
from ...layers.heights import has_any_height, levelled_heights
from ...layers.points import Points
from ...reports.frames.comparisons import comparison_report
from ...results.checks.frames import comparison_checks
from ...results.fields.frames import COMPARED
from ...results.fields.quantities import NAME
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import read_plane
from .common_points import add_vectors, match, vectors_parameter


class ComparePoints(Algorithm):
    key = "comparepoints"
    group_key = "frames"
    keywords = "as-built,check points,deviation,difference,điểm kiểm tra"
    title = mark("Compare points")
    help = mark(
        "Gives each point's deviation from the known point of the same name, without fitting anything.\n\n"
        "Deviations are the reference minus the input, along the reference's grid, or true north and east if it is "
        "geographic. A reference with no CRS is compared with the input's site coordinates."
    )

    def parameters(self) -> list[Any]:
        return [
            *p.points(tr("The points to check.")),
            p.source("REFERENCE", tr("Known points"), tr("In any CRS, or a table of design coordinates."), p.TABLE),
            *p.point_fields("REFERENCE"),
            p.tolerance(tr("It holds in plan and in height separately. Without it, nothing passes or fails.")),
            p.exaggeration(),
            p.sink("OUTPUT", tr("Compared points"), tr("The input points, at their true place."), COMPARED),
            vectors_parameter(),
            *p.report(),
            p.result("RMS_MM", tr("RMS of the deviations in plan (mm)")),
            p.result("RMS_U_MM", tr("RMS of the deviations in height (mm)")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, known, tolerance_mm = job.points(), job.points("REFERENCE"), job.optional("TOLERANCE_MM")
        table = points.table
        rows = match(job, table, known.table)
        if table.name == known.table.name and job.layer("INPUT") is job.layer("REFERENCE"):
            job.doubt(tr("The layer was compared with itself. → Choose the known points."))
        on_earth = points.is_on_earth and known.is_on_earth
        plan, offsets, ellipsoidal = (_on_earth if on_earth else _in_plane)(job, points, known, rows)
        up = _height_deviations(job, points, known, rows, ellipsoidal)
        has_heights = has_any_height(points) or has_any_height(known)
        result = compare_points(np.column_stack([offsets, up]), tolerance_mm, has_heights)
        unmeasured = picked(known.table.names, ~np.isin(np.arange(len(known)), rows))
        checks = comparison_checks(result, table.names, tolerance_mm, has_heights, unmeasured)

        sheet = Sheet.of(COMPARED, result)
        named = Sheet.of([NAME], name=table.names) + sheet
        label = styles.mm_label('"dp_mm"', styles.name_label(table.name_field))
        out.points(points, sheet, styles.status_points(label, styles.Bars.of('"du_mm"', sheet["du_mm"])))
        if points.is_on_earth:
            add_vectors(out, named, plan, points.map, points.located, _north_azimuth(points, plan))
        else:
            add_vectors(out, named, plan, points.map, points.xy if points.has_geometry else plan[:, ::-1])
        out.report(
            comparison_report(
                checks, named, plan, tolerance_mm, [*points.facts(), (tr("Known points"), known.table.name)]
            )
        )
        out.values(RMS_MM=rms(result.dp_mm), RMS_U_MM=rms(result.du_mm), FAILED=count(result.status))


def _on_earth(job: Job, points: Points, known: Points, rows: Array) -> tuple[Array, Array, Array]:
    """The points' plan and their offsets to the known ones, in the reference's axes; and their heights."""
    datum = known.located.datum
    positions, note = (points.located if proj.same_datum(points.located.datum, datum) else points.positions).on_datum(
        datum
    )
    job.doubt(note)
    if known.is_plane:
        plan = known.map.xy(positions)[:, ::-1] * known.unit
        return plan, matched(known.xy[:, ::-1] * known.unit, rows) - plan, positions.h
    ground = positions.at_height(0)
    offsets = np.where(rows[:, None] < 0, np.nan, plan_offsets(positions, known.located[rows]))
    return Frame.at_centroid(ground).to_local(ground)[:, :2], offsets, positions.h


def _in_plane(job: Job, points: Points, known: Points, rows: Array) -> tuple[Array, Array, Array]:
    plan = plane.require_placed(points, read_plane(job, points, plane.SITE, plane.GEOMETRY, plane.GRID))
    return (
        plan,
        matched(read_plane(job, known, plane.GRID, plane.SITE, plane.GEOMETRY), rows) - plan,
        _ellipsoidal(points),
    )


def _ellipsoidal(points: Points) -> Array:
    """The Z of a local drawing is no ellipsoidal height."""
    return points.heights if points.is_on_earth or points.table.find("h_ell") else np.full(len(points), np.nan)


def _height_deviations(job: Job, points: Points, known: Points, rows: Array, ellipsoidal: Array) -> Array:
    """Like is compared with like: ellipsoidal heights first where the reference states them, else levelled ones."""
    tolerance_mm = job.optional("TOLERANCE_MM")
    ours, theirs = levelled_heights(points, "", True, tolerance_mm), levelled_heights(known, "", False, tolerance_mm)
    kinds = [Candidate(tr("the levelled heights"), matched(theirs, rows) - ours)]
    is_stated = known.table.find("h_ell", job.field("REFERENCE_HEIGHT_FIELD")) or known.is_geocentric
    if is_stated or (known.is_on_earth and np.isnan(kinds[0].values).all()):
        deviations = matched(known.located.h if known.is_on_earth else known.heights, rows) - ellipsoidal
        kinds.insert(0, Candidate(tr("the ellipsoidal heights"), deviations))
    found = choose(points.table, tr("Deviations in height"), kinds, tolerance_mm or np.inf)
    return (found or kinds[0]).values


def _north_azimuth(points: Points, plan: Array) -> float:
    """How the axes of `plan` lie on the ground, so that the arrows point the true way."""
    ground = points.located.at_height(0)
    true, given = (
        (axes - axes.mean(axis=0)) @ [1, 1j] for axes in (Frame.at_centroid(ground).to_local(ground)[:, :2], plan)
    )
    return float(np.degrees(np.angle(np.vdot(given, true))))
