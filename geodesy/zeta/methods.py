"""Fitting by name, and choosing among the methods."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...i18n import tr
from ..arrays import Array, on_a_line, rms
from ..errors import Progress, UserError, no_progress
from .clusters import left_out
from .collocation import MOST_POINTS, Collocation
from .polynomial import Polynomial
from .priors import covariance_of
from .surface import COLLOCATION, CUBIC, METHODS, PLANE, QUADRATIC, TRIANGLES, Control, Surface
from .triangles import Triangles

DEGREES = {PLANE: 1, QUADRATIC: 2, CUBIC: 3}
# Simplest first. Triangles come last: they have a parameter for every point.
BY_SIMPLICITY = (PLANE, QUADRATIC, CUBIC, COLLOCATION, TRIANGLES)
LEAST_POINTS = {PLANE: 3, QUADRATIC: 6, CUBIC: 10, COLLOCATION: 3, TRIANGLES: 3}
# Before a leave-one-out error is trusted to choose a method.
_TRUSTED = {PLANE: 7, QUADRATIC: 10, CUBIC: 14, COLLOCATION: 10, TRIANGLES: 7}
_ROUNDING = 1e-5  # metres
_AS_GOOD = 0.05  # of an RMS


def require_fittable(method: str, control: Control) -> None:
    if method == COLLOCATION and control.prior.knows_tilt and len(control) <= MOST_POINTS:
        return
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
        return Collocation(control, covariance_of(control, progress))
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
    return max(_AS_GOOD, float(1 / np.sqrt(2 * count)))


def choose(surfaces: dict[str, Surface]) -> str:
    """Collocation, unless a plane is as good, or another method predicts very clearly better."""
    deviations = {method: left_out(surface) for method, surface in surfaces.items()}
    if COLLOCATION not in surfaces:
        return simplest_adequate(deviations)
    collocation, rival = surfaces[COLLOCATION], simplest_adequate(deviations)
    control = collocation.control
    if PLANE in surfaces:
        probes = np.vstack([control.plan[:200], 1.5 * control.plan[:200]])
        apart = np.abs(surfaces[PLANE].values(probes) - collocation.values(probes)).max()
        is_quiet = rms(deviations[PLANE]) < control.prior.noise
        is_level = rms(deviations[PLANE]) <= (1 + _AS_GOOD * is_quiet) * rms(deviations[COLLOCATION])
        is_flat = len(control) >= _TRUSTED[COLLOCATION] and is_level
        if is_flat or apart < np.sqrt(collocation.noise) / 2 or not (collocation.dof or control.prior.knows_tilt):
            return PLANE
    is_trusted = len(control) >= max(_TRUSTED[rival], _TRUSTED[COLLOCATION])
    return (
        rival
        if is_trusted and rms(deviations[rival]) < (1 - 2 * margin(len(control))) * rms(deviations[COLLOCATION])
        else COLLOCATION
    )


def smoothest(surfaces: dict[str, Surface]) -> Surface:
    return surfaces[simplest_adequate({method: surface.leave_one_out for method, surface in surfaces.items()})]


def simplest_adequate(deviations: dict[str, Array]) -> str:
    """The simplest method that no other clearly beats in the RMS of its leave-one-out deviations."""
    simplest = next(method for method in BY_SIMPLICITY if method in deviations)
    count, untestable = len(deviations[simplest]), np.isnan(deviations[simplest]).sum()
    errors = {
        method: rms(values)
        for method, values in deviations.items()
        if count >= _TRUSTED[method] and np.isnan(values).sum() <= untestable
    }
    if simplest not in errors:
        return simplest
    enough = min(errors.values()) / (1 - margin(count)) + _ROUNDING
    return next(method for method in BY_SIMPLICITY if errors.get(method, np.inf) <= enough)
