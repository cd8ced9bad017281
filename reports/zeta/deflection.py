"""The report on the deflection of the vertical."""

from __future__ import annotations

import numpy as np

from ...geodesy.status import OK, WARN
from ...geodesy.zeta.deflection import Deflection
from ...i18n import tr
from ...results.fields import quantities, zeta
from ...results.sheet import Sheet
from .. import charts
from ..page import Facts, Report, number, with_error


def deflection_report(result: Deflection, rise: float, inputs: Facts) -> Report:
    xi, eta = with_error(result.xi, result.xi_sd, 2, "″"), with_error(result.eta, result.eta_sd, 2, "″")
    north, east = result.drift_mm(rise)
    verdict = [
        f"ξ = {xi}, η = {eta}",
        tr("It is precise enough to correct leans with.") if result.usable else tr("It is too uncertain to use."),
        tr(
            "The total is {total} towards {azimuth}. Over a rise of {rise:g} m, a plumb line drifts {north} "
            "north and {east} east.",
            total=number(result.total, 2, "″"),
            azimuth=number(result.azimuth, 0, "°"),
            rise=rise,
            north=number(north, 1, "mm"),
            east=number(east, 1, "mm"),
        ),
    ]
    method = tr(
        "ξ and η are minus the slopes north and east of a least-squares plane through ζ. They hold on this datum only. "
        "Their errors use {sigma:.1f} mm for each ζ: the stated precision, or the fit's own where that is worse.",
        sigma=result.sigma_mm,
    )
    bars = np.column_stack([result.dz_mm, np.zeros(len(result.dz_mm))])
    caption = tr("Deviations from the plane. Up is positive.")
    return Report(
        tr("Deflection of the vertical"),
        OK if result.usable else WARN,
        verdict,
        {
            tr("Inputs, datum and method"): [inputs, method],
            tr("Control points"): [Sheet.of((quantities.NAME, quantities.ZETA, zeta.DZ), result, name=result.labels)],
            tr("Charts"): [charts.vector_plan(caption, result.plan, bars, result.labels, np.full(len(bars), OK))],
        },
    )
