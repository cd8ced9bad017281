"""Fitting by name, and choosing among the methods."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...i18n import tr
from ..arrays import Array, on_a_line, rms
from ..errors import Progress, UserError, no_progress
from .collocation import MOST_POINTS, Collocation, estimate_covariance
from .polynomial import Polynomial
from .surface import COLLOCATION, CUBIC, METHODS, PLANE, QUADRATIC, TRIANGLES, Control, Surface
from .triangles import Triangles

DEGREES = {PLANE: 1, QUADRATIC: 2, CUBIC: 3}
# Simplest first. Triangles come last: they have a parameter for every point.
BY_SIMPLICITY = (PLANE, QUADRATIC, CUBIC, COLLOCATION, TRIANGLES)
LEAST_POINTS = {PLANE: 3, QUADRATIC: 6, CUBIC: 10, COLLOCATION: 6, TRIANGLES: 3}
_SPARE_POINTS = 4  # beyond the least, before a leave-one-out error is trusted to choose a method
_ROUNDING = 1e-5  # metres


def require_fittable(method: str, control: Control) -> None:
    if len(control) < LEAST_POINTS[method]:
        raise UserError(
            "{method} needs at least {least} control points, and there are {count}. Level more points, withhold "
            "fewer, or choose a simpler method.",
            method=tr(METHODS[method]),
            least=LEAST_POINTS[method],
            count=len(control),
        )
    if method == COLLOCATION and len(control) > MOST_POINTS:
        raise UserError(
            "Collocation takes at most {most} control points, and there are {count}. Split the area, or choose "
            "another method.",
            most=MOST_POINTS,
            count=len(control),
        )
    if on_a_line(control.plan):
        raise UserError("The control points lie on a line, so the slope across it is unknown. Add one off the line.")


def fit(method: str, control: Control, progress: Progress = no_progress, triangles: Array | None = None) -> Surface:
    require_fittable(method, control)
    if method == COLLOCATION:
        return Collocation(control, estimate_covariance(control, progress))
    return Triangles(control, triangles) if method == TRIANGLES else Polynomial(control, DEGREES[method])


def fit_all(
    methods: Iterable[str], control: Control, progress: Progress, triangles: Array | None = None
) -> dict[str, Surface]:
    """Those of the methods that the control can carry."""
    surfaces = {}
    for method in methods:
        try:
            surfaces[method] = fit(method, control, progress, triangles)
        except UserError:
            continue
    return surfaces


def margin(count: int) -> float:
    """How much lower an RMS must be to count as clearly lower: its own relative standard error, or 5 %."""
    return max(0.05, float(1 / np.sqrt(2 * count)))


def choose(surfaces: dict[str, Surface]) -> str:
    return simplest_adequate({method: surface.leave_one_out for method, surface in surfaces.items()})


def simplest_adequate(deviations: dict[str, Array]) -> str:
    """The simplest method that no other clearly beats in the RMS of its leave-one-out deviations."""
    count, untestable = len(deviations[PLANE]), np.isnan(deviations[PLANE]).sum()
    errors = {
        method: rms(values)
        for method, values in deviations.items()
        if count >= LEAST_POINTS[method] + _SPARE_POINTS and np.isnan(values).sum() <= untestable
    }
    if PLANE not in errors:
        return PLANE
    enough = min(errors.values()) / (1 - margin(count)) + _ROUNDING
    return next(method for method in BY_SIMPLICITY if errors.get(method, np.inf) <= enough)
