"""The listings of a baseline and of a levelling adjustment."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import MM, Array
from ...geodesy.networks.adjustment import Adjustment, Settings
from ...geodesy.networks.baselines import Stations
from ...geodesy.networks.loops import Loops
from ...geodesy.positions import to_system
from ...geodesy.proj import System
from ...geodesy.statistics import POWER
from ...i18n import tr
from ...results.checks.networks import adjustment_checks
from ...results.fields import networks, quantities
from ...results.sheet import Sheet
from ...results.wording import number
from ..report import Block, Facts, Report
from . import summaries
from .sketch import sketch


def baselines_verdict(adjustment: Adjustment, described: Stations, loops: Loops, closure: str) -> Report:
    """The report without its pictures and tables, which take time in a large network."""
    summary = summaries.weakest(_extremes(adjustment, described))
    return Report(tr("GNSS network adjustment"), adjustment_checks(adjustment, loops, closure), summary, [], {}, [])


def _extremes(adjustment: Adjustment, described: Stations) -> Facts:
    names = adjustment.network.names
    points = summaries.point_extremes(names, np.hypot(*described.sd_neu_mm[:, :2].T))
    return points + summaries.side_extremes(names, described.sides)


def baselines_report(
    adjustment: Adjustment,
    settings: Settings,
    described: Stations,
    stations: Sheet,
    baselines: Sheet,
    loops: Loops,
    projection: System,
    closure: str,
    inputs: Facts,
) -> Report:
    network, is_control = adjustment.network, adjustment.is_control
    plane = to_system(projection, described.positions)[:, ::-1] * projection.unit
    stations += Sheet.split(quantities.PLANE, plane)
    ends = _extremes(adjustment, described)
    known = (stations.only("name") + Sheet.split(quantities.ECEF, adjustment.given)).take(is_control)
    components = baselines.only("from_pt to_pt").take(np.repeat(np.arange(len(baselines)), 3))
    components += Sheet({networks.COMPONENT: ["ΔX", "ΔY", "ΔZ"] * len(baselines)})
    return Report(
        tr("GNSS network adjustment"),
        adjustment_checks(adjustment, loops, closure),
        summaries.weakest(ends),
        sketch(network.names, plane, network.start, network.end, adjustment.status, is_control),
        {
            tr("The network"): [_counts(adjustment, settings, closure)],
            tr("Known points"): [known],
            tr("Observed and adjusted values"): [components + _corrections(adjustment)],
            tr("Tested baselines"): [
                baselines.only("from_pt to_pt vn_mm ve_mm vu_mm test redundancy mdb_mm dropped status")
            ],
            tr("Loops"): _loops(loops, "ratio allow_mm"),
            tr("Adjusted geocentric coordinates"): [stations.only("name ecef_x ecef_y ecef_z sd_x_mm sd_y_mm sd_z_mm")],
            tr("Adjusted geographic coordinates"): [stations.only("name role lat lon h_ell sd_u_mm")],
            tr("Adjusted plane coordinates"): [
                summaries.system_facts(projection),
                stations.only("name northing easting sd_n_mm sd_e_mm major_mm minor_mm azimuth"),
            ],
            tr("Control: given minus adjusted"): [stations.take(is_control).only("name dn_mm de_mm du_mm test status")]
            * (settings.free or settings.weighted),
            tr("Adjusted sides"): [
                summaries.side_table(network.names, described.sides),
                tr("Lengths are along the chord, and azimuths from true north."),
            ],
            tr("Precision"): [_fit(adjustment) + ends],
        },
        [inputs, method(adjustment.critical, settings.alpha)],
    )


def levelling_network_report(
    adjustment: Adjustment,
    settings: Settings,
    heights: Sheet,
    sections: Sheet,
    loops: Loops,
    plan: Array | None,
    closure: str,
    unit_weight: Facts,
) -> Report:
    network, is_control = adjustment.network, adjustment.is_control
    corrections, has_setups = _corrections(adjustment), bool(np.isfinite(sections["setups"]).any())
    ends = summaries.point_extremes(network.names, heights["sd_mm"])
    ends += summaries.extremes(
        (tr("Weakest height difference"), tr("Strongest height difference")),
        network.labels,
        np.where(adjustment.used, corrections["sd_adj_mm"], np.nan),
        lambda value: number(value, 2, "mm"),
    )
    known = (heights.only("name") + Sheet.split([quantities.H_LEVEL], adjustment.given)).take(is_control)
    return Report(
        tr("Levelling network adjustment"),
        adjustment_checks(adjustment, loops, closure),
        summaries.weakest(ends),
        sketch(network.names, plan, network.start, network.end, adjustment.status, is_control),
        {
            tr("The network"): [_counts(adjustment, settings, closure)],
            tr("Known points"): [known],
            tr("Observed and adjusted values"): [
                sections.only("from_pt to_pt length_km" + " setups" * has_setups) + corrections
            ],
            tr("Tested height differences"): [
                sections.only("from_pt to_pt v_mm test redundancy mdb_mm dropped status")
            ],
            tr("Loops"): _loops(loops, "setups allow_mm" if has_setups else "allow_mm"),
            tr("Adjusted heights"): [heights.only("name role h_level sd_mm ci95_mm")],
            tr("Control: given minus adjusted"): [heights.take(is_control).only("name du_mm test status")]
            * (settings.free or settings.weighted),
            tr("Precision"): [_fit(adjustment) + unit_weight + ends],
        },
        [method(adjustment.critical, settings.alpha)],
    )


def method(critical: float, alpha: float) -> str:
    tests = tr(
        "Residuals are observed minus adjusted. An observation is flagged where its test exceeds {critical:.2f} "
        "(significance {alpha:g}, on the stated precisions). The detectable bias is found {power:.0f} % of the time. "
        "Standard errors are scaled by σ₀, and 95 % figures allow for its degrees of freedom.",
        critical=critical,
        alpha=alpha,
        power=100 * POWER,
    )
    return f"{tr('A correction is adjusted minus observed.')} {tests}"


def _counts(adjustment: Adjustment, settings: Settings, closure: str) -> Facts:
    known, datum = int(adjustment.is_control.sum()), summaries.datum_name(settings)
    return summaries.counts(known, len(adjustment.given) - known, int(adjustment.used.sum()), datum, closure)


def _fit(adjustment: Adjustment) -> Facts:
    return summaries.fit_facts(adjustment.solution.dof, adjustment.solution.vtpv, adjustment.solution.sigma0)


def _corrections(adjustment: Adjustment) -> Sheet:
    """A row for each component."""
    solution, observed = adjustment.solution, adjustment.network.observed.ravel()
    variances = solution.variance_factor * np.diagonal(solution.difference_cofactors, axis1=1, axis2=2).ravel()
    return Sheet(
        {
            networks.OBSERVED: observed,
            networks.CORRECTION: -MM * solution.residuals.ravel(),
            networks.ADJUSTED: observed - solution.residuals.ravel(),
            networks.SD_ADJUSTED: MM * np.sqrt(np.maximum(variances, 0)),
        }
    )


def _loops(loops: Loops, column: str) -> list[Block]:
    """The worst first."""
    table = Sheet.of(networks.LEVELLING_LOOPS, loops).take(np.argsort(-loops.test, kind="stable"))
    return [table.only(f"loop length_km close_mm {column} test status")] if len(table) else []
