"""The report on a ζ surface."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import MM, largest
from ...geodesy.statistics import NORMAL_95
from ...geodesy.status import CHECK, CONTROL, NEW
from ...geodesy.zeta.collocation import Collocation
from ...geodesy.zeta.levelling import Levelling, Settings
from ...geodesy.zeta.model import Model
from ...geodesy.zeta.polynomial import Polynomial, powers
from ...geodesy.zeta.reduction import Gains
from ...geodesy.zeta.surface import AUTOMATIC, METHODS, PLANE
from ...geodesy.zeta.survey import Survey
from ...i18n import figures, tr
from ...results.checks.zeta import levelling_checks
from ...results.fields import quantities, zeta
from ...results.sheet import Sheet
from ...results.wording import number, with_error
from .. import charts
from ..palette import SERIES
from ..report import Block, Facts, Report, tolerance_fact
from .plan import zeta_plan


def levelling_report(fit: Levelling, survey: Survey, settings: Settings, gained: Gains | None, inputs: Facts) -> Report:
    labels = survey.labels
    table = Sheet.of([quantities.NAME], name=labels) + Sheet.of(zeta.LEVELLING, fit)
    columns = {
        CONTROL: (tr("Control points"), "name zeta zeta_fit dz_mm loo_mm outlier status"),
        CHECK: (tr("Check points"), "name zeta zeta_fit dz_mm sd_mm outside status"),
        NEW: (tr("New points"), "name zeta_fit h_fit sd_mm outside"),
    }
    methods = fit.comparison.method
    comparison = Sheet.of(
        zeta.COMPARISON,
        fit.comparison,
        method=[tr(METHODS[method]) for method in methods],
        used=[method == fit.model.method for method in methods],
    )
    facts = [
        (tr("Method"), tr(METHODS[fit.model.method])),
        (tr("Geoid"), settings.geoid.name if settings.geoid else tr("none")),
        (tr("Terrain model (DEM)"), settings.terrain.name if settings.terrain else tr("none")),
        tolerance_fact(settings.tolerance_mm),
    ]
    signs = tr(
        "ζ is ellipsoidal minus levelled height. A deviation is known minus fitted ζ; a leave-one-out deviation "
        "is that from a fit without the point."
    )
    choice = tr(
        "Automatic is collocation, unless a plane is as good or another method is very clearly better. "
        "Check points play no part."
    )
    has_deviations = np.isfinite(fit.judged.deviation_mm).any()
    return Report(
        tr("GPS levelling"),
        levelling_checks(fit, labels, settings.drop_outliers),
        _summary(fit),
        [zeta_plan(fit, survey)],
        {
            **{
                title: [table.take(fit.role == role).only(names)]
                for role, (title, names) in columns.items()
                if role in fit.role
            },
            tr("Surface"): _coefficients(fit.model),
            tr("What the geoid and the terrain gained"): [
                Sheet.of(zeta.GAINS, gained),
                tr("By collocation, with any blunder left out."),
            ]
            if gained
            else [],
            tr("Methods compared"): [comparison, choice if settings.method == AUTOMATIC else ""],
            tr("Spread of the deviations"): [_histogram(fit)] * bool(has_deviations),
        },
        [inputs + facts, signs],
    )


def _summary(fit: Levelling) -> list[str]:
    checks = fit.role == CHECK
    inside = np.count_nonzero(np.abs(fit.dz_mm[checks]) <= NORMAL_95 * fit.sd_mm[checks])
    return [
        tr(
            "{method} through {count} control points: leave-one-out RMS {rms}.",
            method=tr(METHODS[fit.model.method]),
            count=len(fit.model.names),
            rms=number(fit.loo_rms_mm, 1, "mm"),
        ),
        tr("{inside} of {count} check points lie within their 95 % interval.", inside=inside, count=checks.sum())
        * bool(checks.any()),
    ]


def _coefficients(model: Model) -> list[Block]:
    surface, frame = model.surface, model.frame
    if not isinstance(surface, (Polynomial, Collocation)):
        return [
            tr(
                "The exact plane in each of {count} triangles, and the least-squares plane outside them.",
                count=len(model.triangles),
            )
        ]
    values, errors = surface.coefficients, np.sqrt(np.diag(surface.covariance))
    facts = [
        (tr("Centre"), figures(f"{frame.lat:.9f}°, {frame.lon:.9f}°")),
        (tr("Constant"), with_error(values[0], errors[0], 4, "m")),
    ]
    for (north, east), value, error in list(zip(powers(3), values, errors))[1:]:
        unit = MM * 1000.0 ** (north + east)
        term = tr(
            "Coefficient of {term}",
            term="·".join(name + _power(power) for name, power in (("n", north), ("e", east)) if power),
        )
        facts.append(
            (term, with_error(value * unit, error * unit, 2 * (north + east) + 1, f"mm/km{_power(north + east)}"))
        )
    if model.method == PLANE:
        formula = "{:.6f} {:+.9f}·B {:+.9f}·L m".format(*model.plane_in_degrees())
        facts.append((tr("Plane in B and L, in degrees"), figures(formula)))
    if isinstance(surface, Collocation):
        facts.append((tr("Signal"), number(MM * np.sqrt(surface.parameters.signal), 1, "mm")))
        facts.append((tr("Correlation length"), number(surface.parameters.length / 1000, 3, "km")))
        if surface.control.terrain:
            facts.append(
                (tr("Share of the terrain's effect that the benchmarks show"), number(surface.terrain_share, 2))
            )
    facts.append((tr("Noise of one ζ"), number(MM * np.sqrt(surface.noise), 1, "mm")))
    note = tr("n and e are kilometres north and east of the centre.")
    return [facts, f"{note} {tr('The surface is added to the geoid.')}" if model.geoid else note]


def _power(power: int) -> str:
    return ("", "", "²", "³")[power]


def _histogram(fit: Levelling) -> charts.Chart:
    def draw(axes: Any) -> None:
        known = np.isfinite(fit.judged.deviation_mm)
        reach = max(largest(fit.judged.deviation_mm), 0.1) * 1.05
        groups = {tr("Control"): CONTROL, tr("Check"): CHECK}
        samples = {name: fit.judged.deviation_mm[known & (fit.role == role)] for name, role in groups.items()}
        samples = {name: values for name, values in samples.items() if len(values)}
        bins = np.linspace(-reach, reach, 2 * int(np.sqrt(known.sum())) + 4)
        axes.hist(
            list(samples.values()), bins, stacked=True, label=list(samples), color=SERIES[: len(samples)], rwidth=0.92
        )
        axes.locator_params(axis="y", integer=True)
        charts.label_axes(axes, zeta.DZ.heading, tr("Points"))

    return charts.Chart(tr("Histogram of the deviations."), draw, 2.4)
