"""The listings of a baseline and of a levelling adjustment."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.adjustment import Adjustment, Settings
from ...geodesy.networks.loops import Loops
from ...geodesy.statistics import POWER
from ...geodesy.status import FAIL, UNCHECKED, WARN
from ...i18n import tr
from ...results.checks.networks import adjustment_checks
from ...results.fields.networks import LOOPS
from ...results.sheet import Sheet
from ...results.verdict import STATUS_NAMES
from ...results.wording import number
from .. import charts
from ..page import Block, Facts, Report
from ..palette import COLOURS, INK


def baselines_report(
    adjustment: Adjustment,
    settings: Settings,
    stations: Sheet,
    baselines: Sheet,
    loops: Loops,
    plan: Array,
    closure: str,
    inputs: Facts,
) -> Report:
    network = adjustment.network
    summary = []
    weakest = int(np.argmax(stations["major_mm"]))
    summary.append(
        tr(
            "The weakest station is {name}: its 95 % ellipse reaches {size}.",
            name=network.names[weakest],
            size=number(stations["major_mm"][weakest], 1, "mm"),
        )
    )
    if np.isfinite(baselines["ratio"]).any():
        side = int(np.nanargmin(baselines["ratio"]))
        summary.append(
            tr(
                "The weakest side is {name}, at 1:{ratio:.0f}.",
                name=network.labels[side],
                ratio=baselines["ratio"][side],
            )
        )
    return Report(
        tr("GNSS network adjustment"),
        adjustment_checks(adjustment, loops, closure),
        summary,
        {
            tr("Inputs, datum and method"): _method(adjustment, settings, inputs),
            tr("Charts"): [_plan(adjustment, plan)],
            tr("Adjusted stations"): [
                stations.only("name role lat lon h_ell"),
                stations.only("name ecef_x ecef_y ecef_z sd_x_mm sd_y_mm sd_z_mm"),
            ],
            tr("Precision"): [stations.only("name sd_n_mm sd_e_mm sd_u_mm major_mm minor_mm azimuth")],
            tr("Control: given minus adjusted"): [
                stations.take(adjustment.is_control).only("name dn_mm de_mm du_mm test status")
            ]
            * settings.free,
            tr("Tested baselines"): [
                baselines.only("from_pt to_pt vn_mm ve_mm vu_mm test redundancy mdb_mm dropped status")
            ],
            tr("Baselines"): [baselines.only("from_pt to_pt dx dy dz length sd_mm ratio")],
            tr("Loops"): _loops(loops, "ratio allow_mm"),
        },
    )


def levelling_network_report(
    adjustment: Adjustment,
    settings: Settings,
    heights: Sheet,
    sections: Sheet,
    loops: Loops,
    closure: str,
    inputs: Facts,
) -> Report:
    summary = []
    weakest = int(np.argmax(heights["sd_mm"]))
    summary.append(
        tr(
            "The weakest point is {name}, with a standard error of {size}.",
            name=heights["name"][weakest],
            size=number(heights["sd_mm"][weakest], 1, "mm"),
        )
    )
    return Report(
        tr("Levelling network adjustment"),
        adjustment_checks(adjustment, loops, closure),
        summary,
        {
            tr("Inputs, datum and method"): _method(adjustment, settings, inputs),
            tr("Adjusted heights"): [heights.only("name role h_level sd_mm ci95_mm")],
            tr("Control: given minus adjusted"): [heights.take(adjustment.is_control).only("name du_mm test status")]
            * settings.free,
            tr("Tested height differences"): [
                sections.only("from_pt to_pt dh length_km v_mm test redundancy mdb_mm dropped status")
            ],
            tr("Loops"): _loops(loops, "allow_mm"),
        },
    )


def _method(adjustment: Adjustment, settings: Settings, inputs: Facts) -> list[Block]:
    network, solution = adjustment.network, adjustment.solution
    facts = [
        (
            tr("Control"),
            f"{tr('Free') if settings.free else tr('Fixed')}: {quoted(picked(network.names, adjustment.is_control))}",
        ),
        (tr("Stations"), str(len(network.names))),
        (tr("Observations"), str(adjustment.used.sum())),
        (tr("Degrees of freedom"), str(solution.dof)),
        ("vᵀPv", number(solution.vtpv, 4)),
        ("σ₀", number(solution.sigma0, 4)),
    ]
    method = tr(
        "Residuals are observed minus adjusted. An observation is flagged where its test exceeds {critical:.2f} "
        "(significance {alpha:g}, on the stated precisions). The detectable bias is found {power:.0f} % of the time. "
        "Standard errors are scaled by σ₀, and 95 % figures allow for its degrees of freedom.",
        critical=adjustment.critical,
        alpha=settings.alpha,
        power=100 * POWER,
    )
    return [inputs + facts, method]


def _loops(loops: Loops, column: str) -> list[Block]:
    """The worst first."""
    table = Sheet.of(LOOPS, loops).take(np.argsort(-loops.test, kind="stable"))
    return [table.only(f"loop length_km close_mm {column} test status")] if len(table) else []


def _plan(adjustment: Adjustment, plan: Array) -> charts.Chart:
    network = adjustment.network

    def draw(axes: Any) -> None:
        places = plan / 1000
        for word, name in STATUS_NAMES.items():
            rows = adjustment.status == word
            if rows.any():
                starts = places[network.start[rows]]
                path = np.stack([starts, places[network.end[rows]], starts * np.nan], axis=1).reshape(-1, 2)
                look = {
                    "linewidth": 2 if word == FAIL else 0.8,
                    "linestyle": {WARN: "--", UNCHECKED: ":"}.get(word, "-"),
                }
                axes.plot(*path.T[::-1], color=COLOURS[word], label=tr(name), **look)
        axes.plot(*places[adjustment.is_control].T[::-1], "^", color=INK, label=tr("Control"))
        charts.draw_names(axes, places, network.names)
        charts.plan_axes(axes, "km")

    return charts.Chart(tr("The network, with each baseline by its test."), draw, 4.2)
