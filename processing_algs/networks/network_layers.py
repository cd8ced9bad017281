"""The layers of an adjusted network of angles and distances."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import ARCSEC, MM, picked
from ...geodesy.networks.cycle_covariance import LOCAL, CycleCovariance
from ...geodesy.networks.equations import of_differences
from ...geodesy.networks.sides import Sides, describe_sides, first_of_each
from ...geodesy.networks.terrestrial.adjustment import Adjusted
from ...geodesy.networks.terrestrial.observations import ANGULAR, DH, VECTOR
from ...geodesy.networks.terrestrial.traverses import Traverses, reductions
from ...geodesy.statistics import ellipses
from ...geodesy.status import CONTROL, NEW
from ...layers import shapes, styles
from ...results.fields import networks, quantities
from ...results.sheet import Sheet
from ..base.roles import Roles
from . import adjusting
from .by_cycle import Cycle
from .network_frame import NetworkFrame


def add_layers(
    out: Cycle, frame: NetworkFrame, adjusted: Adjusted, traverses: Traverses, exclusions: Roles
) -> tuple[Sheet, Sheet, Sides]:
    """Gives the points with their ellipses, the residuals and the sides."""
    observed, coordinates, fit, size = adjusted.observed, adjusted.coordinates, adjusted.fit, adjusted.solved.state.size
    on_map, xy = frame.on_map(coordinates)
    points, residuals, sides = _points(adjusted), _residuals(adjusted), _sides(adjusted)
    out.layer("OUTPUT", points, shapes.points_at(on_map, xy), styles.stations())
    axes = ellipses(fit.variance_for_95(2) * adjusted.cofactors)
    sheet, rows = Sheet.of(networks.ELLIPSES, axes, name=observed.names), axes.major_mm > 1e-4
    if out.wanted("ELLIPSES"):
        factor = out.factor(coordinates[rows | np.isfinite(coordinates[:, 0]), :2] / np.sqrt(len(xy)), axes.major_mm)
        rings = coordinates[rows, None] + np.pad(shapes.ellipse_outlines(axes, rows, factor), ((0, 0), (0, 0), (0, 1)))
        drawn = (
            frame.on_map(rings.reshape(-1, 3))[1].reshape(*rings.shape[:2], 2) if rows.any() else np.empty((0, 0, 2))
        )
        out.layer("ELLIPSES", sheet.take(rows), shapes.polygons(on_map, drawn), styles.outlines(), factor=factor)
    flagged = """if("status" = 'fail', "kind" || ' ' || format_number("test", 1), NULL)"""
    lines = shapes.segments(on_map, xy[observed.start], xy[observed.end])
    out.layer("RESIDUALS", adjusting.with_exclusions(residuals, exclusions), lines, styles.status_lines(flagged))
    routes = shapes.lines(on_map, (xy[path] for path in traverses.stations))
    out.layer("TRAVERSES", Sheet.of(networks.TRAVERSES, traverses), routes, styles.doubtful_lines())
    adjusting.add_sides(out, observed.names, sides, on_map, xy)
    exists = np.isfinite(coordinates[:, :size]).ravel()
    out.covariance(
        len(xy),
        lambda: CycleCovariance.of(
            observed.names, LOCAL[:size], adjusted.solved.normals.whole(len(xy)), fit.sigma0, fit.dof, exists
        ),
    )
    return points + sheet, residuals, sides


def _points(adjusted: Adjusted) -> Sheet:
    variances = np.full(adjusted.coordinates.shape, np.nan)
    variances[:, : adjusted.solved.state.size] = np.diagonal(adjusted.cofactors, axis1=1, axis2=2)
    sd_mm = MM * np.sqrt(adjusted.fit.variance_factor * np.maximum(variances, 0)) + 0 * adjusted.coordinates
    figures = np.hstack([adjusted.coordinates, sd_mm, MM * (adjusted.control.given - adjusted.coordinates)])
    sheet = Sheet.of(
        (quantities.NAME, quantities.ROLE),
        name=adjusted.observed.names,
        role=np.where(adjusted.is_control, CONTROL, NEW),
    )
    sheet += Sheet.split((*quantities.PLANE, quantities.H_LEVEL, *quantities.SD_NEU, *networks.MOVED), figures)
    status = np.where(np.isfinite(adjusted.control_test), adjusted.control_status, "")
    return sheet + Sheet.of(networks.CONTROL_TESTS, test=adjusted.control_test, status=status)


def _residuals(adjusted: Adjusted) -> Sheet:
    observed, is_angle = adjusted.observed, adjusted.observed.of(*ANGULAR)
    in_mm, in_sec = np.where(is_angle, np.nan, MM), np.where(is_angle, ARCSEC, np.nan)
    value, names, reduced = (
        np.where(observed.of(VECTOR), np.nan, observed.value[:, 0]),
        [*observed.names, ""],
        reductions(adjusted),
    )
    shown = {
        name: np.where(is_angle, np.degrees(each) % 360, each)
        for name, each in (("observed", value), ("adjusted", value - adjusted.residual))
    }
    for name, values in (("v", adjusted.residual), ("grid", reduced), ("mdb", adjusted.mdb)):
        shown.update({f"{name}_mm": in_mm * values, f"{name}_sec": in_sec * values})
    ends = {
        "from_pt": picked(names, observed.start),
        "back_pt": picked(names, observed.back),
        "to_pt": picked(names, observed.end),
    }
    return Sheet.of(
        networks.NETWORK_RESIDUALS,
        adjusted,
        **ends,
        **shown,
        kind=observed.kind,
        row=np.where(observed.row < 0, np.nan, observed.row + 1),
    )


def _sides(adjusted: Adjusted) -> Sides:
    """In plan."""
    observed, is_seen = adjusted.observed, adjusted.used & ~adjusted.observed.of(DH)
    start, end = np.tile(observed.start, 2), np.concatenate([observed.end, observed.back])
    rows = first_of_each(start, np.maximum(end, 0), np.tile(is_seen, 2) & (end >= 0))
    ends, fit = np.column_stack([start[rows], end[rows]]), adjusted.fit
    cofactors = adjusted.solved.normals.propagate(ends, of_differences(len(rows), adjusted.solved.state.size))
    vectors = (adjusted.coordinates[ends[:, 1]] - adjusted.coordinates[ends[:, 0]])[:, :2]
    return describe_sides(start[rows], end[rows], vectors, cofactors, fit.variance_factor, fit.variance_for_95(2))
