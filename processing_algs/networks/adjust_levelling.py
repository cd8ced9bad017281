from __future__ import annotations

import functools
from typing import Any

import numpy as np

from ...geodesy.arrays import MM, Array, matched, picked
from ...geodesy.errors import quoted
from ...geodesy.networks.adjustment import adjust
from ...geodesy.networks.cycle_covariance import CycleCovariance
from ...geodesy.networks.loops import close_loops
from ...geodesy.networks.network import Network
from ...geodesy.statistics import NORMAL_95
from ...i18n import figures, mark, tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...layers.tables import LayerTable
from ...reports.networks.adjustment import levelling_network_report
from ...results.fields.networks import BENCHMARKS, EXCLUSION, LEVELLING_LOOPS, LEVELLING_RESIDUALS
from ...results.sheet import Sheet
from ...results.wording import number
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.lines import end_fields, read_ends
from ..base.outputs import Outputs
from ..base.roles import read_exclusions
from . import adjusting
from .by_cycle import Cycle, adjust_by_cycle
from .level_weights import read_weights


class AdjustLevelling(Algorithm):
    key = "adjustlevelling"
    group_key = "networks"
    keywords = "least squares,leveling,benchmark,loop,misclosure,bình sai,thủy chuẩn"
    title = mark("Adjust a levelling network")
    help = mark(
        "Adjusts levelled height differences by least squares, weighted by length or set-ups, and tests each one for a "
        "blunder.\n\n"
        "Loops, and routes between benchmarks, are checked against the allowed misclosure. Give the points' positions "
        "to see the network on the map."
    )

    def parameters(self) -> list[Any]:
        closure = tr(
            "A loop may miss by this times the root of its length or set-ups. Left empty, loops are tested "
            "statistically."
        )
        return [
            p.source(
                "OBSERVATIONS",
                tr("Height differences"),
                tr("from_pt, to_pt, dh in metres, and length_km, setups or sd_dh_mm."),
                p.TABLE,
            ),
            p.source("CONTROL", tr("Benchmarks"), tr("name and h_level. Rows with no height are ignored."), p.TABLE),
            p.source("POINTS", tr("Positions"), tr("Points with the same names, to draw the network."), optional=True),
            p.added(
                p.choice(
                    "WEIGHTS",
                    tr("Weights"),
                    tr("Automatic takes sd_dh_mm, else lengths, else set-ups."),
                    [tr("Automatic"), tr("Length"), tr("Set-ups")],
                )
            ),
            p.positive(
                "SIGMA_MM", tr("Standard error (mm/√km or /√set-up)"), tr("Of one kilometre, or one set-up."), 2
            ),
            p.positive("CLOSURE_MM", tr("Allowed misclosure (mm/√km or /√set-up)"), closure),
            p.column("SETUPS_FIELD", tr("Set-ups field"), "setups", "OBSERVATIONS"),
            *adjusting.testing_parameters("OBSERVATIONS"),
            *end_fields("OBSERVATIONS"),
            p.column("DH_FIELD", tr("Height difference field"), "dh", "OBSERVATIONS"),
            p.column("LENGTH_FIELD", tr("Length field"), "length_km", "OBSERVATIONS"),
            *p.advanced(
                p.added(
                    p.choice(
                        "LENGTH_UNIT",
                        tr("Unit of lengths"),
                        tr("For a field whose name gives no unit."),
                        [tr("Detect"), tr("Kilometres"), tr("Metres")],
                    )
                )
            ),
            p.column("CONTROL_NAME_FIELD", tr("Name field") + " (CONTROL)", "name", "CONTROL"),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level", "CONTROL"),
            p.column("POINTS_NAME_FIELD", tr("Name field") + " (POINTS)", "name", "POINTS"),
            p.sink(
                "OUTPUT",
                tr("Adjusted heights"),
                tr("Points where positions are given, else a table."),
                BENCHMARKS,
                p.TABLE,
            ),
            p.sink(
                "RESIDUALS",
                tr("Tested height differences"),
                tr("Residuals are observed minus adjusted."),
                LEVELLING_RESIDUALS + EXCLUSION,
                p.LINES,
            ),
            adjusting.loops_parameter(LEVELLING_LOOPS),
            *adjusting.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table, benchmarks = job.table("OBSERVATIONS"), job.points("CONTROL")
        positions = job.points("POINTS") if job.given("POINTS") else None
        adjust_by_cycle(job, out, table, functools.partial(self._adjust, job, benchmarks, positions))

    def _adjust(self, job: Job, benchmarks: Points, positions: Points | None, table: LayerTable, out: Cycle) -> None:
        control, settings = benchmarks.table, adjusting.read_settings(job)
        ends = read_ends(job, table)
        dh, weights = table.lengths(job.column(table, "dh")), read_weights(job, table)
        length_km, variance = weights.length_km, weights.variance
        heights = _heights(job, benchmarks)
        names = picked(control.index.require_unique().names, np.isfinite(heights))
        exclusions = read_exclusions(job, table)
        network = Network.of(*ends, dh[:, None], variance[:, None, None], names, exclusions.is_excluded)
        given = adjusting.place_control(job, network, names, heights[np.isfinite(heights), None])
        blank = [name for name in picked(control.names, np.isnan(heights)) if name in network.names]
        if len(names) == 1 and 0 < len(blank) < len(network.names) / 2:  # more would be a list of all the points
            job.doubt(
                tr("Among the benchmarks, but with no height, and so taken as new: {names}.", names=quoted(blank, 8))
            )
        loose = None
        if settings.weighted:
            sigmas = adjusting.control_sigmas(job, control, "u", np.isfinite(heights)[:, None])
            loose = sigmas[control.index.match(network.names), :, None] ** 2
        adjustment = adjust(network, given, settings, job.stage(0.2, 0.6), loose)
        job.warn(*adjustment.warnings)
        allowed = job.optional("CLOSURE_MM")
        closure, limit = (weights.closure(allowed), figures(f"{allowed:g} ") + weights.unit) if allowed else (None, "")
        is_fixed = not (settings.free or settings.weighted)
        loops = close_loops(adjustment, length_km, is_fixed, closure, job.stage(0.6, 0.7), weights.setups)

        solution = adjustment.solution
        spread_mm = MM * np.sqrt(np.maximum(solution.cofactors[:, 0, 0], 0))
        sheet = Sheet.of(
            BENCHMARKS,
            name=network.names,
            role=adjusting.roles(adjustment),
            h_level=solution.coordinates[:, 0],
            sd_mm=spread_mm * np.sqrt(solution.variance_factor),
            ci95_mm=NORMAL_95 * spread_mm * np.sqrt(adjustment.variance_for_95(1)),
            du_mm=MM * (given - solution.coordinates)[:, 0],
            **adjusting.control_tests(adjustment),
        )
        on_map, xy, plan = _positions(job, positions, network)
        drawn = shapes.no_shapes() if xy is None else shapes.points_at(on_map, xy)
        out.layer("OUTPUT", sheet, drawn, styles.stations(styles.height_label("name", "h_level")))
        residuals = Sheet.of(
            LEVELLING_RESIDUALS,
            adjustment,
            **adjusting.end_names(network),
            dh=dh,
            length_km=length_km,
            setups=weights.setups,
            v_mm=MM * solution.residuals[:, 0],
        )
        failed = adjusting.add_lines(
            out, adjustment, adjusting.with_exclusions(residuals, exclusions), loops, table, on_map, xy, LEVELLING_LOOPS
        )
        unit_weight = [
            (tr("Standard error ({unit})", unit=weights.unit), number(job.number("SIGMA_MM") * solution.sigma0, 2))
        ] * (not weights.are_stated)
        size = len(network.names)
        out.covariance(
            size,
            lambda: CycleCovariance.of(network.names, "u", solution.normals.whole(size), solution.sigma0, solution.dof),
        )
        out.finish(
            solution.fit,
            failed,
            levelling_network_report(adjustment, settings, sheet, residuals, loops, plan, limit, unit_weight),
            exclusions.listing(network.labels, residuals.only("dh v_mm")),
        )


def _positions(job: Job, points: Points | None, network: Network) -> tuple[MapCrs, Array | None, Array | None]:
    """The map, and each station on it and as north and east in metres."""
    if points is None:
        return MapCrs.local(), None, None
    rows = points.table.index.match(network.names)
    if (rows < 0).any():
        job.warn(tr("No position, and so not drawn: {names}.", names=quoted(picked(network.names, rows < 0))))
    return points.map, matched(points.map_xy, rows), matched(points.rough_plan, rows)


def _heights(job: Job, benchmarks: Points) -> Array:
    heights = levelled_heights(benchmarks, job.field("LEVEL_FIELD"))
    if np.isnan(heights).all():
        benchmarks.table.require("h_level")  # raises, with the fields to choose from
    return heights
