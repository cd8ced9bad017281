"""Checks of a ζ surface and of the deflection of the vertical."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geodesy.arrays import picked
from ...geodesy.errors import quoted
from ...geodesy.status import FAIL, OK, WARN, Judged
from ...geodesy.zeta.deflection import IMPLAUSIBLE_SEC, Deflection
from ...geodesy.zeta.levelling import Levelling
from ...geodesy.zeta.scatter import Scatter
from ...i18n import tr
from ..verdict import Check, doubt
from ..wording import number
from .deviations import blunder_check, precision_doubts, withheld_checks

_GROSS_SCATTER = 3  # times its limit


def levelling_checks(fit: Levelling, labels: Sequence[str], drop_outliers: bool) -> list[Check]:
    checks = _control_checks(fit.judged, fit.scatter, labels, drop_outliers)
    if drop_outliers and fit.judged.blunder.any():
        names = quoted(picked(labels, fit.judged.blunder))
        checks.append(doubt(tr("Blunders left out"), tr("Left out of the fit as blunders: {names}.", names=names)))
    if fit.remote.any():
        finding = tr(
            "Far outside the control, where nothing checks the surface: {names}.",
            names=quoted(picked(labels, fit.remote), 8),
        )
        checks.append(doubt(tr("Extrapolation"), finding))
    return checks + precision_doubts(fit.judged, fit.sd_mm, fit.scatter.gross_mm, labels)


def deflection_checks(result: Deflection, labels: Sequence[str]) -> list[Check]:
    checks = _control_checks(result.judged, result.scatter, labels, False)
    if result.is_precise:
        outcome, finding = OK, tr("It is precise enough to correct leans with.")
    else:
        outcome = WARN
        finding = tr(
            "The deflection is too uncertain to use: ±{xi:.1f}″ in ξ and ±{eta:.1f}″ in η. → Spread the "
            "levelled points wider.",
            xi=result.xi_sd,
            eta=result.eta_sd,
        )
    checks.append(Check(tr("Precision"), tr("2″, or half the deflection"), outcome, finding))
    if result.total > IMPLAUSIBLE_SEC:
        finding = tr("No place on Earth has a deflection this large. → Check the heights.")
        checks.append(Check(tr("Total deflection"), f"{IMPLAUSIBLE_SEC:g}″", FAIL, finding))
    return checks


def _control_checks(judged: Judged, scatter: Scatter, labels: Sequence[str], dropped: bool) -> list[Check]:
    found = tr("Blunders in the control: {names}.")
    main = blunder_check(tr("Each benchmark against a fit without it"), found, judged, labels, dropped)
    checks = [main, *withheld_checks(tr("Check points"), judged, labels, scatter.gross_mm)]
    if np.isfinite(scatter.size_mm):
        checks.append(_scatter_check(scatter, judged.tolerance_mm))
    if checks[-1].outcome != OK and main.outcome == OK and scatter.is_excessive:
        checks[0] = replace(main, finding=tr("No single benchmark stands out."))
    if scatter.is_impossible:
        finding = tr("ζ is larger or steeper than anywhere on Earth. Check the heights, their units and their zero.")
        checks.append(doubt(tr("Kind of heights"), finding))
    if scatter.is_zero:
        finding = tr(
            "ζ is about 0 everywhere. The ellipsoidal heights may really be levelled ones: check their field, or Z."
        )
        checks.append(doubt(tr("Kind of heights"), finding))
    return checks


def _scatter_check(scatter: Scatter, tolerance_mm: float | None) -> Check:
    """Two blunders hide each other from a test of single points, but not from this one."""
    what, limit = tr("Scatter of the benchmarks"), number(scatter.limit_mm, 0, "mm")
    size, is_gross = (
        number(scatter.size_mm, 1, "mm"),
        scatter.size_mm > max(_GROSS_SCATTER * scatter.limit_mm, scatter.gross_mm),
    )
    if not scatter.is_excessive:
        return Check(what, limit, OK, tr("They scatter by {size}, which noise and the geoid explain.", size=size))
    finding = tr(
        "They scatter by {size}, more than the stated precision and any geoid explain. → Look for two "
        "or more bad benchmarks, or state a larger standard error.",
        size=size,
    )
    if tolerance_mm and not is_gross:
        return Check(what, "", OK, tr("They scatter by {size}, more than stated; the tolerance decides.", size=size))
    return Check(what, limit, FAIL if is_gross else WARN, finding)
