"""The report on the deflection of the vertical."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.zeta.deflection import Deflection
from ...i18n import tr
from ...results.checks.zeta import deflection_checks
from ...results.fields import quantities, zeta
from ...results.sheet import Sheet
from ...results.wording import number, with_error
from .. import plans
from ..report import Facts, Report


def deflection_report(result: Deflection, labels: list[str], by_geoid: Array, rise: float, inputs: Facts) -> Report:
    xi, eta = with_error(result.xi, result.xi_sd, 2, "″"), with_error(result.eta, result.eta_sd, 2, "″")
    north, east = result.drift_mm(rise)
    summary = [
        f"ξ = {xi}, η = {eta}",
        tr(
            "EGM2008 gives ξ = {xi}, η = {eta}. It lacks the pull of nearby hills.",
            xi=number(by_geoid[0], 2, "″"),
            eta=number(by_geoid[1], 2, "″"),
        )
        * bool(np.isfinite(by_geoid).all()),
        "" if result.usable else tr("It is not fit for correcting leans."),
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
        "Their errors use {sigma:.1f} mm for each ζ, and allow for the bend of ζ across the site.",
        sigma=result.sigma_mm,
    )
    rows, status = np.isfinite(result.dz_mm), result.judged.status
    fields = (quantities.NAME, quantities.ROLE, quantities.ZETA, zeta.DZ, quantities.STATUS)
    table = Sheet.of(fields, result, name=labels, role=result.judged.role, status=status).take(rows)
    bars = np.column_stack([result.dz_mm[rows], np.zeros(rows.sum())])
    caption = tr("Deviations from the plane. Up is positive.")
    return Report(
        tr("Deflection of the vertical"),
        deflection_checks(result, labels),
        summary,
        [plans.vector_plan(caption, result.plan[rows], bars, table["name"], status[rows])],
        {tr("Control points"): [table]},
        [inputs, method],
    )
