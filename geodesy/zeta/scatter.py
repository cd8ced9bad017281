"""How much the control scatters, held against its stated precision and against what a geoid can do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import MM, Array, rms
from ..statistics import FIRST_ALPHA, GROSS_MM, POWER_Z, detectable
from .polynomial import Polynomial
from .surface import Surface

LEAST_TO_SINGLE_OUT = 6  # control points
# A plane leaves about 5 ppm of a site's width in high mountains, and 0.3 m over a hundred kilometres of fjords.
_BEND, _MOST_BEND = 10e-6, 0.3
_GROSS_RATIO = 1e-5  # of the width
_HIGHEST, _STEEPEST = 200.0, 5e-4  # metres, and 100″
_ZERO = 0.02  # metres


@dataclass(frozen=True)
class Scatter:
    """`loo_sd_mm` is the error of each leave-one-out deviation, and `unseen_mm` the blunder that would show."""

    size_mm: float
    limit_mm: float
    gross_mm: float
    loo_sd_mm: Array
    unseen_mm: Array
    is_zero: bool
    is_impossible: bool  # ζ is larger or steeper than anywhere on Earth

    @property
    def is_excessive(self) -> bool:
        return self.size_mm > self.limit_mm

    @property
    def is_blind(self) -> bool:
        """Whether a gross error at a typical point would go unseen."""
        known = self.unseen_mm[np.isfinite(self.unseen_mm)]
        return len(self.unseen_mm) < LEAST_TO_SINGLE_OUT or not len(known) or bool(np.median(known) > self.gross_mm)

    def unseen_within(self, tolerance_mm: float | None) -> Array:
        return np.minimum(self.unseen_mm, (tolerance_mm or np.inf) + POWER_Z * self.loo_sd_mm)


def scatter_of(surface: Surface, known: Array) -> Scatter:
    """About a smooth surface. `known` is ζ itself, before any geoid was taken off."""
    control, dof = surface.control, surface.dof
    width = float(np.hypot(*np.ptp(control.plan, axis=0)))
    limit = float(np.hypot(3 * control.sigma, min(_BEND * width, _MOST_BEND)))
    spread = surface.loo_spread
    size = np.sqrt(surface.residual_variance) if isinstance(surface, Polynomial) else rms(surface.leave_one_out)
    loo_sd = np.maximum(rms(surface.leave_one_out / spread) * spread, control.sigma)
    singled_out = detectable(1, dof - 1, FIRST_ALPHA / len(control)) * loo_sd if dof > 2 else np.inf
    # A blunder also shows once it lifts the whole scatter over its limit.
    by_scatter = limit * np.sqrt(dof) * spread if isinstance(surface, Polynomial) else np.inf
    return Scatter(
        size_mm=MM * float(size) if dof else np.nan,
        limit_mm=MM * limit,
        gross_mm=max(2 * GROSS_MM, MM * _GROSS_RATIO * width),
        loo_sd_mm=MM * loo_sd,
        unseen_mm=MM * np.minimum(singled_out, by_scatter + loo_sd),
        is_impossible=bool(
            abs(np.median(known)) > _HIGHEST or np.ptp(known) > _STEEPEST * width + 4 * limit + 6 * np.nan_to_num(size)
        ),
        is_zero=rms(known) < _ZERO,
    )
