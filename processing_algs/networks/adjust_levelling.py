from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.tables.headers import read_header
from ...geodesy.arrays import MM, Array, matched, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.networks.adjustment import adjust
from ...geodesy.networks.loops import Closure, close_loops
from ...geodesy.networks.network import Network
from ...geodesy.statistics import NORMAL_95
from ...i18n import figures, mark, tr
from ...layers import shapes, styles
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...layers.tables import LayerTable
from ...reports.networks.adjustment import levelling_network_report
from ...results.fields.networks import BENCHMARKS, EXCLUSION, LEVELLING_RESIDUALS
from ...results.sheet import Sheet
from ...results.wording import number
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.lines import end_fields, read_ends
from ..base.outputs import Outputs
from ..base.roles import read_exclusions
from . import adjusting

_METRES_POSSIBLE, _METRES_LIKELY, _LONGEST_USUAL_KM = 4.0, 10.0, 50.0  # a usual section's length


class AdjustLevelling(Algorithm):
    key = "adjustlevelling"
    group_key = "networks"
    keywords = "least squares,leveling,benchmark,loop,misclosure,bình sai,thủy chuẩn"
    title = mark("Adjust a levelling network")
    help = mark(
        "Adjusts levelled height differences by least squares, weighted by length, and tests each one for a "
        "blunder.\n\n"
        "Loops, and routes between benchmarks, are checked against the allowed misclosure. Give the points' positions "
        "to see the network on the map."
    )

    def parameters(self) -> list[Any]:
        closure = tr(
            "A loop may miss by this times the root of its length. Left empty, loops are tested statistically."
        )
        return [
            p.source(
                "OBSERVATIONS", tr("Height differences"), tr("from_pt, to_pt, dh in metres, and length_km."), p.TABLE
            ),
            p.source("CONTROL", tr("Benchmarks"), tr("name and h_level. Rows with no height are ignored."), p.TABLE),
            p.source("POINTS", tr("Positions"), tr("Points with the same names, to draw the network."), optional=True),
            p.positive("SIGMA_MM", tr("Standard error (mm/√km)"), tr("Of one kilometre of levelling."), 2),
            p.positive("CLOSURE_MM", tr("Allowed misclosure (mm/√km)"), closure),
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
            *adjusting.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        table, benchmarks, settings = job.table("OBSERVATIONS"), job.points("CONTROL"), adjusting.read_settings(job)
        control = benchmarks.table
        ends = read_ends(job, table)
        dh, length_km = table.lengths(job.column(table, "dh")), _lengths(job, table)
        heights = _heights(job, benchmarks)
        names = picked(control.index.require_unique().names, np.isfinite(heights))
        variance = (job.number("SIGMA_MM") / MM) ** 2 * length_km
        exclusions = read_exclusions(job, table)
        network = Network.of(*ends, dh[:, None], variance[:, None, None], names, exclusions.is_excluded)
        given = adjusting.place_control(job, network, names, heights[np.isfinite(heights), None])
        blank = [name for name in picked(control.names, np.isnan(heights)) if name in network.names]
        if len(names) == 1 and 0 < len(blank) < len(network.names) / 2:  # more would be a list of all the points
            job.doubt(
                tr("Among the benchmarks, but with no height, and so taken as new: {names}.", names=quoted(blank, 8))
            )
        adjustment = adjust(network, given, settings, job.stage(0.2, 0.6))
        job.warn(*adjustment.warnings)
        allowed = job.optional("CLOSURE_MM")
        closure, limit = (Closure(per_root_km=allowed), figures(f"{allowed:g} mm/√km")) if allowed else (None, "")
        loops = close_loops(adjustment, length_km, not settings.free, closure, job.stage(0.6, 0.7))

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
        on_map, xy, plan = _positions(job, network)
        drawn = shapes.no_shapes() if xy is None else shapes.points_at(on_map, xy)
        out.layer("OUTPUT", sheet, drawn, styles.stations(styles.height_label("name", "h_level")))
        residuals = Sheet.of(
            LEVELLING_RESIDUALS,
            adjustment,
            **adjusting.end_names(network),
            dh=dh,
            length_km=length_km,
            v_mm=MM * solution.residuals[:, 0],
        )
        adjusting.add_lines(out, adjustment, adjusting.with_exclusions(residuals, exclusions), loops, table, on_map, xy)
        unit_weight = [(tr("Standard error (mm/√km)"), number(job.number("SIGMA_MM") * solution.sigma0, 2))]
        out.report(
            levelling_network_report(adjustment, settings, sheet, residuals, loops, plan, limit, unit_weight),
            exclusions.listing(network.labels, residuals.only("dh v_mm")),
        )


def _lengths(job: Job, table: LayerTable) -> Array:
    """In kilometres. Read as kilometres, sections in metres would let a loop miss by thirty times too much."""
    field, chosen = job.column(table, "length_km", "LENGTH_FIELD"), job.choice("LENGTH_UNIT")
    length_km = table.lengths(field, unit=1 if chosen == 2 else 1000) / 1000
    table.refuse(field, length_km <= 0, tr("a length must be above zero. Correct it."))
    usual, is_stated = float(np.median(length_km)), chosen or read_header(field).unit
    if not is_stated and usual >= _METRES_LIKELY:
        raise UserError(
            "The lengths in '{field}' are about {usual:g}, which could be metres or kilometres. Set 'Unit of lengths', "
            "or add (m) or (km) to the field's name.",
            field=field,
            usual=usual,
        )
    if usual > (_LONGEST_USUAL_KM if is_stated else _METRES_POSSIBLE):
        job.doubt(
            tr(
                "The lengths in '{field}' were read as kilometres. → If they are metres, add (m) to its name.",
                field=field,
            )
        )
    return length_km


def _positions(job: Job, network: Network) -> tuple[MapCrs, Array | None, Array | None]:
    """The map, and each station on it and as north and east in metres."""
    if not job.given("POINTS"):
        return MapCrs.local(), None, None
    points = job.points("POINTS")
    rows = points.table.index.match(network.names)
    if (rows < 0).any():
        job.warn(tr("No position, and so not drawn: {names}.", names=quoted(picked(network.names, rows < 0))))
    return points.map, matched(points.map_xy, rows), matched(points.rough_plan, rows)


def _heights(job: Job, benchmarks: Points) -> Array:
    heights = levelled_heights(benchmarks, job.field("LEVEL_FIELD"))
    if np.isnan(heights).all():
        benchmarks.table.require("h_level")  # raises, with the fields to choose from
    return heights
