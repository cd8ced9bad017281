from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import Array, matched, picked
from ...geodesy.errors import UserError, quoted
from ...geodesy.frames.topocentric import Frame
from ...geodesy.names import NameIndex
from ...geodesy.status import FAIL, count
from ...geodesy.structures import settlement as settling
from ...geodesy.structures.neighbours import contours, triangles
from ...i18n import mark, tr
from ...layers import plane, shapes, styles
from ...layers.crs import MapCrs
from ...layers.heights import levelled_heights
from ...layers.points import Points
from ...reports.structures.settlement import settlement_report
from ...results.fields.quantities import EPOCH, H_LEVEL, NAME
from ...results.fields.structures import PAIRS, SETTLEMENT_CONTOURS, SETTLEMENTS, TOTALS
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from . import monitoring
from .places import distortion


class Settlement(Algorithm):
    key = "settlement"
    group_key = "structures"
    keywords = "subsidence,monitoring,levelling,differential,tilt,rate,lún,lún lệch,quan trắc"
    title = mark("Compute settlement")
    help = mark(
        "Gives each mark's settlement since the base cycle and since the one before, its rate, and the differential "
        "settlement between neighbours, each against your limit.\n\n"
        "Name the reference benchmarks. Those that moved are found and reported, and each cycle is shifted onto the "
        "rest. A mark first measured in a later cycle starts from there."
    )

    def parameters(self) -> list[Any]:
        sigma = tr("In one cycle. The field sd_u_mm or sd_mm takes its place where the layer has it.")
        positions = tr("Points with the same names, for neighbours, contours and the map.")
        return [
            p.source("INPUT", tr("Heights"), tr("name, epoch and h_level, with or without geometry."), p.TABLE),
            p.source("POINTS", tr("Positions"), positions, p.TABLE, True),
            p.text("BASE_EPOCH", tr("Base cycle"), tr("Left empty, it is the first.")),
            *monitoring.stability_parameters(),
            p.positive("SIGMA_MM", tr("Standard error of a height (mm)"), sigma, 0.5),
            p.positive("TOLERANCE_MM", tr("Allowed settlement (mm)"), tr("Since the base cycle, down or up.")),
            p.positive("RATE_MM", tr("Allowed rate (mm in 30 days)"), tr("From each cycle to the next.")),
            p.positive(
                "TILT_RATIO",
                tr("Allowed differential settlement: N of 1:N"),
                tr("500 allows 2 mm for each metre between neighbours."),
                decimals=0,
            ),
            p.column("NAME_FIELD", tr("Name field"), "name"),
            p.column("EPOCH_FIELD", tr("Cycle field"), "epoch"),
            p.column("LEVEL_FIELD", tr("Levelled height field"), "h_level"),
            p.column("POINTS_NAME_FIELD", tr("Name field") + " (POINTS)", "name", "POINTS"),
            p.sink(
                "OUTPUT",
                tr("Settlement"),
                tr("Every input point. Deviations are NULL in the base cycle."),
                SETTLEMENTS,
                p.TABLE,
            ),
            p.sink("PAIRS", tr("Differential settlement"), tr("The second mark's minus the first's."), PAIRS, p.LINES),
            p.sink(
                "CONTOURS",
                tr("Contours of settlement"),
                tr("Straight between the marks that were in the base cycle."),
                SETTLEMENT_CONTOURS,
                p.LINES,
            ),
            p.sink(
                "EPOCHS", tr("Mean and extremes of each cycle"), tr("Without the reference points."), TOTALS, p.TABLE
            ),
            *monitoring.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points = job.points()
        table, heights = points.table, _heights(job, points)
        limits = settling.Limits(job.optional("TOLERANCE_MM"), job.optional("RATE_MM"), job.ratio("TILT_RATIO", 10))
        on_map, xy, plan = _positions(job, points)
        is_placed = points.is_on_earth and bool(np.isfinite(points.xyz[:, :2]).all())
        rotation = Frame.at_centroid(points.located.at_height(0)).rotation if is_placed else None
        found = monitoring.monitor(job, table, np.column_stack([np.full((len(table), 2), np.nan), heights]), rotation)
        moves, track = found.moves, found.moves.track
        if not track.datums:
            job.warn(tr("No reference points were named, so nothing checks that the benchmarks stayed put."))
        result = settling.settlement(moves, heights, plan, found.precision, limits, job.stage(0.55, 0.65))

        own = {"sd_mm": moves.sd_up_mm, "step_mm": result.step_mm, "rate_mm": result.rate_mm, "status": result.status}
        named = Sheet.of((NAME, EPOCH, H_LEVEL, *SETTLEMENTS), moves, **found.columns, **own, h_level=heights)
        is_drawn = bool(np.isfinite(xy).any())
        out.layer(
            "OUTPUT",
            named.only(SETTLEMENTS),
            shapes.points_at(on_map, xy) if is_drawn else shapes.no_shapes(),
            styles.status_points(styles.mm_label('"du_mm"', styles.name_label(table.name_field))),
            table,
            cycles=found.shown(),
            cycle_field=job.column(table, "epoch"),
        )
        pairs, cycles = result.pairs, track.cycles
        ends = {"from_pt": picked(cycles.names, pairs.first), "to_pt": picked(cycles.names, pairs.second)}
        epochs = {"epoch": picked(cycles.order, cycles.cycle[pairs.first]), "since": picked(cycles.order, pairs.since)}
        pair_sheet = Sheet.of(PAIRS, pairs, **ends, **epochs)
        out.layer(
            "PAIRS",
            pair_sheet,
            shapes.segments(on_map, xy[pairs.first], xy[pairs.second]),
            styles.status_lines(f"""if("status" = '{FAIL}', '1:' || to_string(round("ratio")), NULL)"""),
            cycles=found.shown(pairs.first),
        )
        if out.wanted("CONTOURS"):
            _add_contours(job, out, found, result.is_mark & ~track.is_late & np.isfinite(plan[:, 0]), on_map, xy, plan)
        out.layer("EPOCHS", Sheet.of(TOTALS, result.totals), shapes.no_shapes(), None)
        if len(table.fields_read) <= 3:  # names, cycles and heights, which the report has by cycle
            job.unlisted.add("INPUT")
        facts = [*points.facts(), *found.facts]
        out.report(settlement_report(result, heights, plan, found.day, named, pair_sheet, facts))
        out.values(UNSTABLE=",".join(track.unstable), FAILED=count(result.status) + count(pairs.status))


def _heights(job: Job, points: Points) -> Array:
    table, heights = points.table, levelled_heights(points, job.field("LEVEL_FIELD"))
    if np.isnan(heights).all():
        table.require("h_level")  # raises, with the fields to choose from
    if np.isnan(heights).any():
        epochs = table.text(job.column(table, "epoch"))
        raise UserError(
            "There is no levelled height for {names} in {layer}. Fill it in, or remove the row.",
            names=quoted(
                picked([f"{name} ({epoch})" for name, epoch in zip(table.labels, epochs)], np.isnan(heights)), 10
            ),
            layer=table.title,
        )
    return heights


def _positions(job: Job, heights: Points) -> tuple[MapCrs, Array, Array]:
    """The map, and each row on it and as north and east in metres. A mark has one place, from any of its rows."""
    source = job.points("POINTS") if job.given("POINTS") else heights
    table, on_map, xy, plan = source.table, source.map, *np.full((2, len(source), 2), np.nan)
    if source.has_geometry:
        if len(rows := np.flatnonzero(np.isfinite(source.xyz[:, 0]))):
            placed = Points(table.take(rows), source.system)
            plan[rows], xy[rows], on_map = placed.rough_plan / distortion(placed), placed.map_xy, placed.map
    elif source is not heights or table.first_of(plane.SITE, plane.GRID):
        plan = plane.plane_coordinates(source, (plane.SITE, plane.GRID))
        xy = plan[:, ::-1]
    first = {table.names[row]: row for row in np.flatnonzero(np.isfinite(plan[:, 0]))[::-1].tolist()}
    rows = np.append(list(first.values()), -1).astype(int)[
        NameIndex(list(first), table.title).match(heights.table.names)
    ]
    if (first or source is not heights) and (lacking := dict.fromkeys(picked(heights.table.names, rows < 0))):
        job.warn(tr("No position, and so not drawn: {names}.", names=quoted(lacking)))
    return on_map, matched(xy, rows), matched(plan, rows)


def _add_contours(
    job: Job, out: Outputs, found: monitoring.Monitored, used: Array, on_map: MapCrs, xy: Array, plan: Array
) -> None:
    cycles, du_mm, progress = found.moves.track.cycles, found.moves.du_mm, job.stage(0.65, 0.7)
    interval, lines = settling.contour_interval(du_mm[used]), []
    for cycle, (epoch, rows) in enumerate(zip(cycles.order, cycles.rows)):
        progress(cycle / len(cycles.order))
        rows = rows[used[rows]]
        lines += [(epoch, *line) for line in contours(triangles(plan[rows]), xy[rows], du_mm[rows], interval)]
    epochs, levels, paths = zip(*lines) if lines else ((), (), ())
    style = styles.contour_lines("du_mm", int(interval < 1), "mm")
    sheet = Sheet.of(SETTLEMENT_CONTOURS, epoch=epochs, du_mm=levels)
    out.layer("CONTOURS", sheet, shapes.lines(on_map, paths), style, cycles=found.shown(used))
