from __future__ import annotations

import functools
from typing import Any

import numpy as np

from ...geodesy.arrays import Array, matched
from ...geodesy.errors import UserError
from ...geodesy.networks.terrestrial.adjustment import Model, adjust_network
from ...geodesy.networks.terrestrial.observations import AZIMUTH, DH, SLOPE, VECTOR, ZENITH, Observations
from ...geodesy.networks.terrestrial.solving import Control
from ...geodesy.networks.terrestrial.traverses import close_traverses
from ...geodesy.status import count
from ...i18n import figures, mark, tr
from ...layers.points import Points
from ...layers.tables import LayerTable
from ...reports.networks import summaries
from ...reports.networks.terrestrial import components, link_facts, network_report
from ...results.checks.terrestrial import network_checks
from ...results.fields import networks
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.plane_inputs import grid_parameter
from ..base.roles import Roles, read_exclusions
from . import adjusting
from .by_cycle import Cycle, adjust_by_cycle, cycles_among
from .network_frame import NetworkFrame, coordinates_of
from .network_layers import add_layers
from .sight_tables import read_network


class AdjustNetwork(Algorithm):
    key = "adjustnetwork"
    group_key = "networks"
    keywords = "least squares,total station,traverse,angles,distances,resection,gama,bình sai,đường chuyền,mặt bằng"
    title = mark("Adjust a total-station network")
    help = mark(
        "Adjusts directions, angles, distances, zenith angles, levelling and GNSS baselines together, in plan or 3D, "
        "and tests each one.\n\n"
        "It needs no approximate coordinates. On a projected CRS or a site grid, it reduces for height and "
        "projection.\n\n"
        "Tests use the stated precisions. Standard errors and ellipses are scaled by σ₀."
    )

    def parameters(self) -> list[Any]:
        baseline = tr(
            "For baselines with no covariance: each axis gets this constant plus this many millimetres per kilometre."
        )
        return [
            p.source("OBSERVATIONS", tr("Observations"), tr("As 'Import observations' gives them."), p.TABLE),
            p.source(
                "CONTROL", tr("Control points"), tr("name, with northing and easting, h_level, or all three."), p.TABLE
            ),
            p.source("POINTS", tr("Approximate points"), tr("Needed only to settle a mirror image."), p.TABLE, True),
            p.source(
                "BASELINES",
                tr("Baselines"),
                tr("from_pt, to_pt, dx, dy, dz, and cxx to czz where known."),
                p.TABLE,
                True,
            ),
            p.choice(
                "DIMENSIONS",
                tr("Dimensions"),
                tr("Detect takes 3D where heights are both observed and known."),
                [tr("Detect"), tr("Plan"), "3D"],
            ),
            p.positive(
                "DIRECTION_SEC",
                tr("Standard error of a direction (″)"),
                tr("Of one row. An angle has √2 times that."),
                3,
            ),
            *p.edm(),
            *adjusting.testing_parameters("OBSERVATIONS"),
            p.positive("CLOSURE_SEC", tr("Allowed angular misclosure (″/√angles)"), tr("Of each traverse.")),
            p.positive("CLOSURE_RATIO", tr("Allowed misclosure, N of 1:N"), tr("Of each traverse."), decimals=0),
            p.choice(
                "REDUCTIONS",
                tr("Reductions"),
                tr("Control with no CRS and no site grid gets none."),
                [tr("By the control's CRS"), tr("None"), tr("Curvature and refraction")],
            ),
            grid_parameter(tr("The network is then adjusted on it.")),
            p.flag(
                "VARIANCE_COMPONENTS",
                tr("Estimate variance components"),
                tr("Reweights each kind of observation, and each group, by its residuals."),
            ),
            *p.advanced(
                p.positive(
                    "ZENITH_SEC",
                    tr("Standard error of a zenith angle (″)"),
                    tr("Left empty, it is that of a direction."),
                ),
                p.number(
                    "CENTRING_MM",
                    tr("Standard error of centring (mm)"),
                    tr("At the instrument, and at the target."),
                    0,
                    0,
                    decimals=2,
                ),
                p.positive(
                    "LEVEL_MM",
                    tr("Standard error of levelling (mm/√km)"),
                    tr("With no length, a set-up counts as 100 m."),
                    2,
                ),
                p.positive("BASELINE_MM", tr("Baseline error, constant (mm)"), baseline, 5),
                p.number("BASELINE_PPM", tr("Baseline error, scale (ppm)"), baseline, 1, 0, decimals=2),
                p.choice(
                    "GNSS_LINK",
                    tr("Rotation, scale and slope of ζ"),
                    tr("Between the baselines and the rest."),
                    [tr("Estimate where possible"), tr("Hold at zero")],
                ),
                p.number(
                    "ZETA",
                    tr("ζ for the reductions (m)"),
                    tr("Left empty, it is the control's h_ell minus h_level, or else 0."),
                    None,
                    -150,
                    150,
                    2,
                ),
                p.column("CONTROL_NAME_FIELD", tr("Name field") + " (CONTROL)", "name", "CONTROL"),
            ),
            p.exaggeration(),
            p.sink(
                "OUTPUT",
                tr("Adjusted points"),
                tr("Deviations are given minus adjusted, at the control."),
                networks.NETWORK_POINTS,
                p.TABLE,
            ),
            p.sink(
                "RESIDUALS",
                tr("Tested observations"),
                tr("Residuals are observed minus adjusted."),
                networks.NETWORK_RESIDUALS + networks.EXCLUSION,
                p.LINES,
            ),
            adjusting.ellipses_parameter(),
            adjusting.sides_parameter(),
            p.sink(
                "TRAVERSES",
                tr("Traverses"),
                tr("Closed ones, and those between control points. Only those in doubt are drawn."),
                networks.TRAVERSES,
                p.LINES,
            ),
            *adjusting.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table, frame = job.table("OBSERVATIONS"), NetworkFrame.of(job, job.points("CONTROL"))
        baselines = job.table("BASELINES") if job.given("BASELINES") else None
        if baselines is not None and frame.earth is None:
            raise UserError("Baselines need control on a projected CRS, or a site grid in GRID.")
        is_empty = (
            job.given("POINTS") and (source := job.value("Source", "POINTS")) is not None and source.featureCount() == 0
        )
        points = job.points("POINTS") if job.given("POINTS") and not is_empty else None
        field = job.field("EPOCH_FIELD")
        epochs = cycles_among(baselines, table.text(table.require("", field))) if baselines and field else None
        adjust_by_cycle(job, out, table, functools.partial(_adjust, job, frame, points, baselines, epochs))


def _adjust(
    job: Job,
    frame: NetworkFrame,
    points: Points | None,
    baselines: LayerTable | None,
    epochs: Array | None,
    table: LayerTable,
    out: Cycle,
) -> None:
    """`epochs` are the cycles of the baselines."""
    settings, exclusions = adjusting.read_settings(job), read_exclusions(job, table)
    if baselines is not None and epochs is not None:
        rows = np.flatnonzero(epochs == out.epoch)
        baselines = baselines.take(rows) if len(rows) else None
    observed = read_network(job, table, exclusions.is_excluded, baselines, frame.control.table.names)
    control, rough = frame.control_for(job, observed.names, settings), np.full((len(observed.names), 3), np.nan)
    if points is not None:
        rough = matched(coordinates_of(points, frame.grid), points.table.index.match(observed.names))
    size = _size(job, observed, control)
    if frame.is_projected and frame.surface and np.isnan(control.given[:, 2]).all() and np.isnan(rough[:, 2]).all():
        job.doubt(
            tr("No point has a height, so lengths were reduced as if at sea level. That is 16 ppm for every 100 m.")
        )
    is_oriented = observed[~observed.excluded].of(AZIMUTH, VECTOR).any() or points is not None
    if np.isfinite(control.given[:, 0]).sum() == 1 and settings.free and not is_oriented:
        job.doubt(tr("Nothing orients the network, so its north is arbitrary. → Add a control point or an azimuth."))
    model = Model(size, frame.surface, frame.earth, job.choice("GNSS_LINK") == 0, job.flag("VARIANCE_COMPONENTS"))
    adjusted = adjust_network(observed, control, rough, model, settings, job.stage(0.2, 0.65))
    job.warn(*adjusted.warnings)
    job.info(*(f"{label}: {value}" for label, value in (*frame.facts(), *link_facts(adjusted))))
    for kind, group, _, _, stated, one_step, used in components(adjusted).rows() if model.estimates_variances else ():
        name = f"{kind} {group or ''}".strip()
        job.info(
            tr(
                "{name}: stated {stated:.3f}, after one step {step:.3f}, used {used:.3f} (mm or ″).",
                name=name,
                stated=stated,
                step=one_step or stated,
                used=used,
            )
        )

    angle_limit, ratio = job.optional("CLOSURE_SEC"), job.ratio("CLOSURE_RATIO", 100)
    limits = "; ".join(
        filter(None, [figures(f"{angle_limit:g}″·√n") if angle_limit else "", f"1:{ratio:.0f}" if ratio else ""])
    )
    traverses = close_traverses(adjusted, angle_limit, ratio)
    rows = adjusted.observed.row
    own = Roles(
        np.zeros(len(rows), bool),
        adjusted.observed.excluded,
        [exclusions.reason[row] * (row >= 0) for row in rows.tolist()],
    )
    sheet, residuals, sides = add_layers(out, frame, adjusted, traverses, own)
    known = int(adjusted.is_control.sum())
    about = summaries.counts(
        known, len(observed.names) - known, int(adjusted.used.sum()), summaries.datum_name(settings), limits
    )
    checks = network_checks(adjusted, traverses, limits, model.estimates_variances)
    out.finish(
        adjusted.fit,
        count(adjusted.status) + count(traverses.status) + count(adjusted.control_status),
        network_report(adjusted, checks, sheet, residuals, sides, traverses, about, frame.facts(), settings.alpha),
        own.listing(adjusted.observed.labels, residuals.only("v_mm v_sec")),
    )


def _size(job: Job, observed: Observations, control: Control) -> int:
    used, choice = observed[~observed.excluded], job.choice("DIMENSIONS")
    has_rises = bool(used.of(ZENITH, DH, VECTOR, SLOPE).any())
    must_be_3d = (used.of(SLOPE) & np.isnan(used.zenith)).any() or used.of(DH).all()
    size = 1 + choice if choice else 2 + bool(must_be_3d or (has_rises and np.isfinite(control.given[:, 2]).any()))
    if size == 2 and has_rises:
        job.info(tr("The network is adjusted in plan. Zenith angles and heights only reduce the distances."))
    return size
