"""The deflection of the vertical, from the slope of ζ."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ARCSEC, MM, Array, azimuth, scattered
from ..errors import no_progress
from ..positions import Positions
from ..statistics import CHI2_2D_95, NORMAL_999
from ..status import CHECK, EXCLUDED, WARN, Judged, exceeds, judge_fit
from .bend import Misfit, gentle_bend
from .blunders import find_blunders
from .geoid import Geoid
from .methods import BY_SIMPLICITY, fit_all, require_fittable, smoothest
from .polynomial import Polynomial
from .scatter import Scatter, scatter_of
from .surface import PLANE
from .survey import Survey, select_control

PRECISE_SEC = 2.0  # a standard error of 1 mm in 100 m of rise
IMPLAUSIBLE_SEC = 100.0


@dataclass(frozen=True)
class Deflection:
    """Angles in arc seconds, and a row a point. `is_precise` is whether applying it beats ignoring it."""

    centre: Positions
    plan: Array
    zeta: Array
    dz_mm: Array
    xi: float
    eta: float
    xi_sd: float
    eta_sd: float
    sigma_mm: float
    is_precise: bool
    judged: Judged
    scatter: Scatter
    warnings: list[str]

    @property
    def usable(self) -> bool:
        # Among few points a blunder cannot be singled out, and shows only as scatter or at a check point.
        is_doubted = (self.scatter.is_excessive and self.scatter.is_blind) or WARN in self.judged.status
        is_spoilt = is_doubted or self.judged.blunder.any() or self.scatter.is_zero or self.total > IMPLAUSIBLE_SEC
        return (
            self.is_precise
            and not is_spoilt
            and not self.scatter.size_mm > self.scatter.gross_mm + self.scatter.limit_mm
        )

    @property
    def total(self) -> float:
        return float(np.hypot(self.xi, self.eta))

    @property
    def azimuth(self) -> float:
        return float(azimuth(self.xi, self.eta))

    def drift_mm(self, rise: float) -> Array:
        """How far north and east a plumb line moves in the frame as it rises."""
        return MM * rise * np.array([self.xi, self.eta]) / ARCSEC


def geoid_deflection(geoid: Geoid, centre: Positions) -> Array:
    """ξ and η from a geoid's slope, in arc seconds."""
    steps = np.array([[100, 0], [0, 100], [-100, 0], [0, -100.0]])
    heights = geoid.sample(centre[np.zeros(4, int)].moved(steps))
    return np.asarray(-ARCSEC * (heights[:2] - heights[2:]) / 200)


def deflection(survey: Survey, sigma_mm: float) -> Deflection:
    """ξ = −∂ζ/∂north and η = −∂ζ/∂east, at the centre of the control. Errors allow for the bend of ζ."""
    chosen = select_control(survey, sigma_mm / MM)
    control, role = chosen.control, survey.role
    require_fittable(PLANE, control)
    plane = Polynomial(control, 1)
    bend = gentle_bend(control)
    slope = -ARCSEC * plane.coefficients[1:]
    covariance = ARCSEC**2 * Misfit(control, plane.solver, bend).slope_covariance()
    errors = np.sqrt(np.diag(covariance))
    significant = slope @ np.linalg.solve(covariance, slope) > CHI2_2D_95

    # Against a plane alone, a real bend would pass for a blunder.
    surfaces = fit_all(BY_SIMPLICITY, control, no_progress)
    flagged, without = find_blunders(surfaces, no_progress)
    smooth = smoothest(without)
    scatter = scatter_of(smooth, survey.zeta[chosen.rows])
    plan = chosen.plan
    predicted, variance = smooth.predict(plan)
    deviation_mm = np.where(role == EXCLUDED, np.nan, MM * (survey.zeta - predicted))
    sound = np.delete(chosen.rows, flagged)
    deviation_mm[sound] = MM * smooth.leave_one_out
    unseen_mm = scattered(sound, scatter.unseen_mm, len(role))
    blunder = np.isin(chosen.index, flagged)
    limit_mm = MM * NORMAL_999 * np.sqrt(variance + smooth.noise)
    surprising = (role == CHECK) & exceeds(deviation_mm, limit_mm)
    tested = (role == CHECK) | (not scatter.is_blind)
    status = judge_fit(deviation_mm, deviation_mm, blunder, None, surprising, tested)
    return Deflection(
        centre=chosen.frame.origin,
        plan=plan,
        zeta=survey.zeta,
        dz_mm=MM * (survey.zeta - plane.values(plan)),
        xi=float(slope[0]),
        eta=float(slope[1]),
        xi_sd=float(errors[0]),
        eta_sd=float(errors[1]),
        sigma_mm=MM * float(np.sqrt(bend.noise)),
        # A line of points can give a significant slope along it and pure noise across it.
        is_precise=bool(errors.max() <= PRECISE_SEC or (significant and errors.max() <= np.hypot(*slope) / 2)),
        judged=Judged(role, deviation_mm, blunder, status, unseen_mm, None),
        scatter=scatter,
        warnings=chosen.warnings,
    )
