"""The listing of a network of angles and distances."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import ARCSEC, MM
from ...geodesy.networks.equations import of_nodes
from ...geodesy.networks.sides import Sides
from ...geodesy.networks.terrestrial.adjustment import Adjusted
from ...geodesy.networks.terrestrial.kinds import LINK_NODES
from ...geodesy.networks.terrestrial.observations import ANGULAR, KIND_NAMES, VECTOR
from ...geodesy.networks.terrestrial.traverses import Traverses
from ...geodesy.setting_out.stakeout import dms
from ...i18n import figures, mark, tr
from ...results.fields import networks
from ...results.sheet import TEXT, Field, Sheet
from ...results.verdict import Check
from ...results.wording import with_error
from ..report import Block, Facts, Report, Sections
from . import summaries
from .adjustment import method
from .sketch import sketch

_IN_DEGREES = (
    Field("observed", mark("Observed"), kind=TEXT),
    Field("corr_sec", mark("Correction"), "″"),
    Field("adjusted", mark("Adjusted"), kind=TEXT),
    Field("sd_adj_sec", mark("Its standard error"), "″"),
)
_IN_METRES = (networks.OBSERVED, networks.CORRECTION, networks.ADJUSTED, networks.SD_ADJUSTED)
_LINKS = (
    (mark("Rotation of GNSS against the grid"), ARCSEC, "″"),
    (mark("Scale of GNSS against the grid"), 1e6, "ppm"),
    (mark("Slope of ζ northwards"), 1e6, "mm/km"),
    (mark("Slope of ζ eastwards"), 1e6, "mm/km"),
)


def network_report(
    adjusted: Adjusted,
    checks: list[Check],
    points: Sheet,
    residuals: Sheet,
    sides: Sides,
    traverses: Traverses,
    about: Facts,
    system: Facts,
    alpha: float,
) -> Report:
    """`about` counts the network, and `system` names its coordinates and reductions."""
    observed, is_control, fit = adjusted.observed, adjusted.is_control, adjusted.fit
    has_plan, has_heights = (bool(np.isfinite(points[name]).any()) for name in ("sd_n_mm", "sd_u_mm"))
    errors = np.hypot(points["sd_n_mm"], points["sd_e_mm"]) if has_plan else points["sd_u_mm"]
    ends = summaries.point_extremes(observed.names, errors) + summaries.side_extremes(observed.names, sides)
    known = (points.only("name") + Sheet.split(networks.LISTED_POINTS[1:], adjusted.control.given)).take(is_control)
    columns = (
        "name role"
        + " northing easting sd_n_mm sd_e_mm major_mm minor_mm" * has_plan
        + " h_level sd_u_mm" * has_heights
    )
    is_moved = np.isfinite(adjusted.control_test)
    return Report(
        tr("Network adjustment"),
        checks,
        summaries.weakest(ends),
        sketch(observed.names, adjusted.coordinates[:, :2], observed.start, observed.end, adjusted.status, is_control),
        {
            tr("The network"): [[*about, (tr("Datum defect"), str(adjusted.solved.defect.count))]],
            tr("Known points"): [known],
            **_observations(adjusted, residuals),
            tr("Traverses"): [
                Sheet.of(networks.TRAVERSES, traverses),
                tr("Δ north and Δ east are before the angles are balanced.") * bool(traverses.loop),
            ],
            tr("Adjusted plane coordinates"): [system, points.only(columns)],
            tr("Control: given minus adjusted"): [points.take(is_moved).only("name dn_mm de_mm du_mm test status")],
            tr("Adjusted sides"): [summaries.side_table(observed.names, sides)],
            tr("GNSS and the ground"): [link_facts(adjusted)],
            tr("Precision"): [summaries.fit_facts(fit.dof, fit.vtpv, fit.sigma0) + ends],
            tr("Variance components"): [components(adjusted)],
        },
        [method(float(adjusted.critical.min()), alpha)],
    )


def components(adjusted: Adjusted) -> Sheet:
    found = adjusted.components
    stated = found.stated * np.where(np.isin(found.kind, ANGULAR), ARCSEC, MM)
    kinds = [tr(KIND_NAMES[kind]) for kind in found.kind]
    return Sheet.of(
        networks.COMPONENTS_OF_VARIANCE,
        found,
        kind=kinds,
        stated=stated,
        one_step=stated * found.first_factor,
        used=stated * found.factor,
    )


def link_facts(adjusted: Adjusted) -> Facts:
    solved = adjusted.solved
    if not adjusted.observed.of(VECTOR).any() or solved.state.earth is None:
        return []
    nodes = np.arange(len(solved.state.values))[-LINK_NODES:]
    cofactors = solved.normals.propagate(nodes[:, None], of_nodes(LINK_NODES, solved.state.size))
    errors = np.sqrt(adjusted.fit.variance_factor * np.abs(np.diagonal(cofactors, axis1=1, axis2=2)[:, :2])).ravel()
    figures_of = zip(_LINKS, solved.state.values[nodes, :2].ravel(), errors, solved.absent[nodes, :2].ravel())
    return [
        (tr(name), tr("held at zero") if is_held else with_error(scale * value, scale * error, 2, unit))
        for (name, scale, unit), value, error, is_held in figures_of
    ]


def _observations(adjusted: Adjusted, residuals: Sheet) -> Sections:
    sections: dict[str, list[Block]] = {}
    errors, is_reduced = (
        adjusted.spread * np.sqrt(adjusted.fit.variance_factor),
        adjusted.solved.state.surface is not None,
    )
    for kind, name in KIND_NAMES.items():
        rows = adjusted.observed.kind == kind
        own = residuals.take(rows)
        table = own.only("back_pt from_pt to_pt" if kind == "angle" else "from_pt to_pt")
        if kind in ANGULAR:
            first, last = (
                [figures(dms(each)) if np.isfinite(each) else "" for each in own[field]]
                for field in ("observed", "adjusted")
            )
            table += Sheet(dict(zip(_IN_DEGREES, (first, -own["v_sec"], last, ARCSEC * errors[rows]))))
        elif kind == VECTOR:
            table += Sheet.split(networks.COMPONENTS, adjusted.observed.value[rows]) + own.only("v_mm")
        else:
            table += Sheet(dict(zip(_IN_METRES, (own["observed"], -own["v_mm"], own["adjusted"], MM * errors[rows]))))
        reduction = ("grid_sec" if kind in ANGULAR else "grid_mm") * (
            is_reduced and kind not in (VECTOR, "dh", "azimuth")
        )
        sections[tr(name)] = [table + own.only(f"{reduction} test redundancy status")]
    return dict(sections)
