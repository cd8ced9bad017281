from __future__ import annotations

import functools
from dataclasses import replace
from typing import Any

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import Array
from ...geodesy.frames.topocentric import Frame
from ...geodesy.networks.adjustment import Adjustment, adjust
from ...geodesy.networks.baselines import Stations, describe_stations
from ...geodesy.networks.cycle_covariance import GEOCENTRIC, CycleCovariance
from ...geodesy.networks.loops import Closure, close_loops
from ...geodesy.networks.network import Network
from ...geodesy.positions import Positions, rotation
from ...i18n import figures, mark, tr
from ...layers import shapes, styles
from ...layers.points import Points
from ...layers.tables import LayerTable
from ...reports.networks.adjustment import baselines_report, baselines_verdict
from ...results.fields import networks, quantities
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.lines import end_fields, read_ends
from ..base.outputs import Outputs
from ..base.roles import read_exclusions
from . import adjusting
from .by_cycle import Cycle, adjust_by_cycle
from .vectors import read_vectors


class AdjustBaselines(Algorithm):
    key = "adjustbaselines"
    group_key = "networks"
    keywords = "least squares,gnss network,vectors,blunder,ellipse,bình sai"
    title = mark("Adjust a GNSS network")
    help = mark(
        "Adjusts baselines by least squares with their full covariances, and tests each one for a blunder.\n\n"
        "Adjust it free first, to test the baselines alone, then fixed. A baseline that nothing checks is "
        "unchecked, not ok.\n\n"
        "Tests use the stated covariances. Standard errors and ellipses are scaled by σ₀."
    )

    def parameters(self) -> list[Any]:
        sigma = tr(
            "For baselines with no covariance: each axis gets this constant plus this many millimetres per kilometre."
        )
        closure = tr(
            "A loop may miss by this constant plus this share of its length. "
            "Left empty, loops are tested statistically."
        )
        scale = tr("Multiplies every standard error. Processing software often states them several times too small.")
        return [
            p.source(
                "BASELINES", tr("Baselines"), tr("from_pt, to_pt, dx, dy, dz, and cxx to czz where known."), p.TABLE
            ),
            p.source(
                "CONTROL", tr("Control points"), tr("Known stations, with ellipsoidal heights. They set the datum.")
            ),
            *adjusting.testing_parameters("BASELINES"),
            p.number("CLOSURE_MM", tr("Allowed misclosure, constant (mm)"), closure, None, 0, decimals=2),
            p.number("CLOSURE_PPM", tr("Allowed misclosure, scale (ppm)"), closure, None, 0, decimals=2),
            *p.advanced(
                p.positive("SIGMA_MM", tr("Baseline error, constant (mm)"), sigma, 5),
                p.number("SIGMA_PPM", tr("Baseline error, scale (ppm)"), sigma, 1, 0, decimals=2),
                p.positive("SIGMA_SCALE", tr("Scale of the standard errors"), scale, 1),
            ),
            *p.point_fields("CONTROL"),
            *end_fields("BASELINES"),
            *(
                p.column(f"{field.name.upper()}_FIELD", field.heading, field.name, "BASELINES")
                for field in networks.COMPONENTS + networks.COVARIANCE
            ),
            p.exaggeration(),
            p.sink(
                "OUTPUT",
                tr("Adjusted stations"),
                tr("Deviations are given minus adjusted, at the control."),
                (*networks.STATIONS, quantities.EPOCH),
            ),
            p.sink(
                "RESIDUALS",
                tr("Tested baselines"),
                tr("Residuals are observed minus adjusted."),
                networks.BASELINE_RESIDUALS + networks.EXCLUSION,
                p.LINES,
            ),
            adjusting.ellipses_parameter(),
            adjusting.loops_parameter(networks.LOOPS),
            adjusting.sides_parameter(),
            *adjusting.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table, control = job.table("BASELINES"), job.points("CONTROL")
        adjust_by_cycle(job, out, table, functools.partial(self._adjust, job, control))

    def _adjust(self, job: Job, control: Points, table: LayerTable, out: Cycle) -> None:
        settings = adjusting.read_settings(job)
        names = control.table.index.require_unique().names
        ends = read_ends(job, table)
        vectors, covariance = read_vectors(job, table, job.number("SIGMA_MM"), job.number("SIGMA_PPM"))
        covariance *= job.number("SIGMA_SCALE") ** 2
        exclusions = read_exclusions(job, table)
        network = Network.of(*ends, vectors, covariance, names, exclusions.is_excluded)
        adjustment = adjust(
            network,
            adjusting.place_control(job, network, list(names), control.positions.ecef),
            settings,
            job.stage(0.2, 0.6),
            _control_covariance(job, control, network) if settings.weighted else None,
        )
        job.warn(*adjustment.warnings)
        stations = describe_stations(adjustment, control.positions.datum)
        closure = Closure(job.optional("CLOSURE_MM") or 0, job.optional("CLOSURE_PPM") or 0)
        limit = figures(f"{closure.mm:g} mm + {closure.ppm:g} ppm") if closure.mm or closure.ppm else ""
        lengths_km = np.linalg.norm(vectors, axis=1) / 1000
        loops = close_loops(adjustment, lengths_km, False, closure if limit else None, job.stage(0.6, 0.7))

        positions, on_map = stations.positions, control.map
        xy, plan = on_map.xy(positions), Frame.at_centroid(positions).to_local(positions)[:, :2]
        sheet = _station_sheet(adjustment, stations)
        out.layer("OUTPUT", sheet, shapes.points_at(on_map, xy, positions.h), styles.stations())
        ellipses = Sheet.of(networks.ELLIPSES, stations.ellipses, name=network.names)
        if out.wanted("ELLIPSES"):
            rows = stations.ellipses.major_mm > 1e-6
            factor = out.factor(plan / np.sqrt(len(plan)), stations.ellipses.major_mm)
            outlines = shapes.error_ellipses(on_map, positions, stations.ellipses, rows, factor)
            out.layer("ELLIPSES", ellipses.take(rows), outlines, styles.outlines(), factor=factor)
        residuals = Sheet.of((quantities.FROM_PT, quantities.TO_PT), **adjusting.end_names(network)) + Sheet.split(
            networks.RESIDUALS_NEU, stations.residual_mm
        )
        residuals += Sheet.of(networks.SIDES, stations) + Sheet.of(networks.TESTS, adjustment)
        adjusting.add_sides(out, network.names, stations.sides, on_map, xy)
        solution, size = adjustment.solution, len(network.names)
        out.covariance(
            size,
            lambda: CycleCovariance.of(
                network.names, GEOCENTRIC, solution.normals.whole(size), solution.sigma0, solution.dof
            ),
        )
        failed = adjusting.add_lines(
            out, adjustment, adjusting.with_exclusions(residuals, exclusions), loops, table, on_map, xy
        )
        if out.wanted("REPORT"):
            inputs = [(tr("Baselines"), table.name), *control.facts()]
            projection = on_map.system if on_map.system and not on_map.is_geographic else _utm(positions)
            report = baselines_report(
                adjustment, settings, stations, sheet + ellipses, residuals, loops, projection, limit, inputs
            )
        else:
            report = baselines_verdict(adjustment, stations, loops, limit)
        left_out = exclusions.listing(network.labels, residuals.only(networks.RESIDUALS_NEU))
        out.finish(solution.fit, failed, report, left_out)


def _control_covariance(job: Job, control: Points, network: Network) -> Array:
    sigmas = adjusting.control_sigmas(job, control.table, "neu", np.ones((len(control), 3), bool))
    sigmas = np.where(sigmas.any(axis=1, keepdims=True), np.maximum(sigmas, 1e-5), 0)
    axes = rotation(control.positions.lat, control.positions.lon)
    rows = control.table.index.match(network.names)
    return np.asarray((axes.swapaxes(1, 2) * sigmas[:, None] ** 2 @ axes)[rows])


def _utm(positions: Positions) -> proj.System:
    """On the stations' own datum."""
    zone, is_south = int((positions.lon[0] + 180) % 360 // 6) + 1, bool(positions.lat[0] < 0)
    name = f"{positions.datum.name} / UTM zone {zone}{'NS'[is_south]}"
    wkt = proj.projected_crs(positions.datum, name, f"+proj=utm +zone={zone}" + " +south" * is_south)[0]
    return replace(proj.describe(wkt), datum=positions.datum)


def _station_sheet(adjustment: Adjustment, stations: Stations) -> Sheet:
    names = adjustment.network.names
    precisions = networks.SD_XYZ + quantities.SD_NEU + networks.MOVED
    sheet = Sheet.of(
        (quantities.NAME, quantities.ROLE, *quantities.ECEF, *quantities.GEODETIC),
        name=names,
        role=adjusting.roles(adjustment),
        **quantities.position_values(stations.positions),
    )
    sheet += Sheet.split(precisions, np.hstack([stations.sd_xyz_mm, stations.sd_neu_mm, stations.moved_mm]))
    sheet += Sheet.of(networks.CONTROL_TESTS, **adjusting.control_tests(adjustment))
    return sheet
