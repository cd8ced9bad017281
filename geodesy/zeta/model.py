"""A fitted surface on its datum, and the levelled heights that it gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...i18n import tr
from ..arrays import ARCSEC, MM, Array, on_a_line, picked
from ..errors import Progress, UserError, no_progress, quoted
from ..frames.topocentric import Frame
from ..positions import Positions
from ..statistics import USUAL_DEFLECTION_SEC
from .collocation import Collocation
from .geoid import Geoid
from .polynomial import Polynomial
from .priors import covariance_of
from .surface import COLLOCATION, Control, Surface, centre_of, plan_of
from .survey import prior_for
from .triangles import Triangles, delaunay

_WORK_PER_STEP = 1e10  # multiplications between reports of progress


@dataclass(frozen=True)
class Model:
    frame: Frame
    method: str
    surface: Surface
    names: list[str]  # of the control points
    positions: Positions
    geoid: Geoid | None = None

    @cached_property
    def mesh(self) -> Any:
        """None where the control is one point, or a line of them."""
        plan = self.surface.control.plan
        return None if len(plan) < 3 or on_a_line(plan) else delaunay(plan)

    @property
    def triangles(self) -> Array:
        if isinstance(self.surface, Triangles):
            return np.asarray(self.surface.corners)
        return np.empty((0, 3), int) if self.mesh is None else np.asarray(self.mesh.simplices)

    def restored(self, positions: Positions, plan: Array) -> Array:
        """What was taken off before the fit; NaN where the geoid or the terrain ends."""
        terrain = self.surface.control.terrain
        return (
            np.zeros(len(plan))
            + (self.geoid.sample(positions) if self.geoid else 0)
            + (terrain(plan) if terrain else 0)
        )

    def evaluate(self, positions: Positions, progress: Progress = no_progress) -> tuple[Array, Array]:
        """The surface without the geoid and the terrain, and its variance."""
        plan = plan_of(self.frame, positions)
        zeta, variance = np.empty(len(plan)), np.empty(len(plan))
        step = int(np.clip(_WORK_PER_STEP / len(self.names) ** 2, 500, 100_000))
        for start in range(0, len(plan), step):
            progress(start / len(plan))
            rows = slice(start, start + step)
            zeta[rows], variance[rows] = self.surface.predict(plan[rows])
        return zeta, variance

    def plane_in_degrees(self) -> Array:
        """a₀, a₁ and a₂ of the least-squares plane ζ = a₀ + a₁B + a₂L."""
        degrees = self.frame.degrees_from_origin(self.positions.lat, self.positions.lon)
        constant, *slopes = Polynomial(replace(self.surface.control, plan=degrees, estimated=[]), 1).coefficients
        return np.array([constant - np.dot(slopes, [self.frame.lat, self.frame.lon]), *slopes])

    def outside(self, plan: Array) -> Array:
        if isinstance(self.surface, Triangles):
            return ~self.surface.covers(plan)
        if self.mesh is None:
            return np.asarray(_distances(self, plan) > 0.01)
        return np.asarray(self.mesh.find_simplex(plan, tol=1e-7) < 0)


@dataclass(frozen=True)
class Heights:
    """`sd_mm` is that of a levelled height from one GNSS height: the surface's error and the noise."""

    plan: Array
    zeta_fit: Array
    h_fit: Array
    sd_mm: Array
    outside: Array
    warnings: list[str]


def apply_model(model: Model, positions: Positions, labels: Sequence[str], progress: Progress = no_progress) -> Heights:
    """`zeta_fit` is on the datum of the points, so that it is always their h_ell minus h_fit."""
    moved, note = positions.on_datum(model.frame.datum)
    zeta, variance = model.evaluate(moved, progress)
    plan, terrain = plan_of(model.frame, moved), model.surface.control.terrain
    if terrain and np.isnan(terrain(plan)).any():
        raise UserError(
            "The model's terrain does not reach {names}. Fit it again with those points in the layer.",
            names=quoted(picked(labels, np.isnan(terrain(plan))), 8),
        )
    restored = model.restored(moved, plan)
    zeta += model.geoid.require_values(restored, labels) if model.geoid else restored
    outside = model.outside(plan)
    return Heights(
        plan,
        zeta + (positions.h - moved.h if note else 0),
        moved.h - zeta,
        MM * np.sqrt(variance + model.surface.noise),
        outside,
        [note, _extrapolated(model, plan[outside], picked(labels, outside))],
    )


def _distances(model: Model, plan: Array) -> Array:
    """To the nearest control point."""
    from scipy.spatial import cKDTree

    return np.asarray(cKDTree(model.surface.control.plan).query(plan)[0])


def _extrapolated(model: Model, plan: Array, labels: Sequence[str]) -> str:
    if not labels:
        return ""
    return tr(
        "ζ is extrapolated at {names}, outside the control and up to {km:.2f} km from the nearest control point.",
        names=quoted(labels, 8),
        km=_distances(model, plan).max() / 1000,
    )


@dataclass(frozen=True)
class Transfer:
    h_fit: Array
    dh: Array
    sd_mm: Array
    outside: Array
    warnings: list[str]


def transfer_heights(
    positions: Positions, labels: Sequence[str], benchmark: int, height: float, sigma_mm: Array, model: Model | None
) -> Transfer:
    """Levelled heights from one benchmark. `sigma_mm` is the standard error of each ellipsoidal height."""
    if model:
        heights = apply_model(model, positions, labels)
        level, outside, warnings = heights.h_fit, heights.outside, heights.warnings
        if len(model.names) == 1:  # a lone benchmark has no inside
            outside, warnings = outside * np.nan, warnings[:1]
        zeta_variance = MM**2 * model.surface.difference_variance(heights.plan, heights.plan[[benchmark]])
    else:
        level, outside = positions.h, np.full(len(positions), np.nan)
        ground = positions.at_height(0).ecef
        distance = np.linalg.norm(ground - ground[benchmark], axis=1)
        zeta_variance = (MM * distance * USUAL_DEFLECTION_SEC / ARCSEC) ** 2
        warnings = _unknown_slope(float(distance.max()), float(np.sqrt(zeta_variance.max())))
    variance = sigma_mm**2 + sigma_mm[benchmark] ** 2 + zeta_variance
    variance[benchmark] = 0
    dh = level - level[benchmark]
    return Transfer(height + dh, dh, np.sqrt(variance), outside, warnings)


def geoid_alone(geoid: Geoid, benchmark: Positions, name: str) -> Model:
    """A model whose differences are the geoid's, with the errors usual for one."""
    control = Control(np.zeros((1, 2)), np.zeros(1), np.ones(1), prior=prior_for(0.002, geoid, None))
    return Model(
        centre_of(benchmark), COLLOCATION, Collocation(control, covariance_of(control)), [name], benchmark, geoid
    )


def _unknown_slope(distance: float, error_mm: float) -> list[str]:
    if error_mm < 3:
        return []
    return [
        tr(
            "Without a model, ζ is taken as constant. At {distance:.0f} m from the benchmark, a typical "
            "slope of 10″ is {error:.0f} mm; sd_mm includes that. → Give a ζ model, or use EGM2008.",
            distance=distance,
            error=error_mm,
        )
    ]
