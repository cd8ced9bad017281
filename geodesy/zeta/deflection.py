"""The deflection of the vertical, from the slope of ζ."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..arrays import ARCSEC, MM, Array, azimuth, picked
from ..errors import no_progress, quoted
from ..positions import Positions
from ..statistics import CHI2_2D_95
from .blunders import find_blunders
from .methods import require_fittable
from .polynomial import Polynomial
from .surface import PLANE
from .survey import Survey, select_control

PRECISE_SEC = 2.0  # a standard error of 1 mm in 100 m of rise
IMPLAUSIBLE_SEC = 100.0


@dataclass(frozen=True)
class Deflection:
    """Angles in arc seconds. `usable` is whether applying it beats ignoring it."""

    centre: Positions
    plan: Array
    labels: list[str]
    zeta: Array
    dz_mm: Array
    xi: float
    eta: float
    xi_sd: float
    eta_sd: float
    sigma_mm: float
    usable: bool
    warnings: list[str]

    @property
    def total(self) -> float:
        return float(np.hypot(self.xi, self.eta))

    @property
    def azimuth(self) -> float:
        return float(azimuth(self.xi, self.eta))

    def drift_mm(self, rise: float) -> Array:
        """How far north and east a plumb line moves in the frame as it rises."""
        return MM * rise * np.array([self.xi, self.eta]) / ARCSEC


def deflection(survey: Survey, sigma_mm: float) -> Deflection:
    """ξ = −∂ζ/∂north and η = −∂ζ/∂east. Errors use the stated σ, or the fit's own where that is larger."""
    chosen = select_control(survey, sigma_mm / MM)
    control, labels = chosen.control, picked(survey.labels, chosen.rows)
    require_fittable(PLANE, control)
    plane = Polynomial(control, 1)
    variance = max(plane.noise, control.sigma**2)
    slope = -ARCSEC * plane.coefficients[1:]
    covariance = ARCSEC**2 * variance * plane.cofactors[1:, 1:]
    errors = np.sqrt(np.diag(covariance))
    significant = slope @ np.linalg.solve(covariance, slope) > CHI2_2D_95
    # A line of points can give a significant slope along it and pure noise across it.
    usable = bool(errors.max() <= PRECISE_SEC or (significant and errors.max() <= np.hypot(*slope) / 2))

    warnings = list(chosen.warnings)
    blunders, _ = find_blunders({PLANE: plane}, no_progress)
    if blunders:
        warnings.append(
            tr(
                "{names} looks like a blunder, and tilts the result. Correct or withhold it.",
                names=quoted(picked(labels, np.array(blunders))),
            )
        )
    if not usable:
        warnings.append(
            tr(
                "The deflection is too uncertain to use: ±{xi:.1f}″ in ξ and ±{eta:.1f}″ in η. Spread the "
                "levelled points wider.",
                xi=errors[0],
                eta=errors[1],
            )
        )
    if np.hypot(*slope) > IMPLAUSIBLE_SEC:
        warnings.append(tr("No place on Earth has a deflection this large. Check the heights."))
    if not plane.dof:
        warnings.append(
            tr("Three points leave no check. Standard errors assume {sigma:g} mm for each ζ.", sigma=sigma_mm)
        )
    return Deflection(
        centre=chosen.frame.origin,
        plan=control.plan,
        labels=labels,
        zeta=control.zeta,
        dz_mm=MM * (control.zeta - plane.predict(control.plan)[0]),
        xi=float(slope[0]),
        eta=float(slope[1]),
        xi_sd=float(errors[0]),
        eta_sd=float(errors[1]),
        sigma_mm=MM * float(np.sqrt(variance)),
        usable=usable,
        warnings=warnings,
    )
