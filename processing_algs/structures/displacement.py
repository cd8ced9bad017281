from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import MM, Array
from ...geodesy.positions import Positions
from ...geodesy.status import FAIL, count
from ...geodesy.structures.datums import sizes
from ...geodesy.structures.movements import Movements
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.points import Points
from ...reports.structures.displacement import displacement_report
from ...results.fields.quantities import EPOCH, FACTOR, NAME
from ...results.fields.structures import MOVEMENT_ELLIPSES, MOVEMENT_VECTORS, MOVEMENTS
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from . import monitoring
from .cycles import cycle_parameters
from .places import read_places


class Displacement(Algorithm):
    key = "displacement"
    group_key = "structures"
    keywords = "deformation,monitoring,movement,congruence,stable points,chuyển dịch"
    title = mark("Detect displacement")
    help = mark(
        "Gives each point's movement since the base cycle, and whether it is significant. The points may be GNSS "
        "positions or lie on a local grid, with or without heights.\n\n"
        "Name the reference points thought to be stable. Those that moved are found and reported, and each cycle is "
        "shifted onto the rest. Without reference points, coordinates are compared as they are."
    )

    def parameters(self) -> list[Any]:
        ellipses = tr("A movement in plan is significant where its arrow leaves the ellipse.")
        motions = [tr("Shift"), tr("Shift and rotation"), tr("Shift, rotation and scale")]
        motion = tr("The rotation is about the vertical. Free total-station networks need it.")
        return [
            *cycle_parameters(tr("Left empty, it is the first."), p.TABLE),
            *monitoring.stability_parameters(),
            p.added(p.choice("MOTION", tr("Cycles may differ by"), motion, motions)),
            p.tolerance(
                tr("It holds in plan and in height separately. A significant movement within it gets a warning.")
            ),
            p.exaggeration(),
            p.sink(
                "OUTPUT", tr("Movements"), tr("Every input point. Deviations are NULL in the base cycle."), MOVEMENTS
            ),
            p.sink(
                "VECTORS",
                tr("Movement vectors"),
                tr("Exaggerated arrows from the base points."),
                (*MOVEMENT_VECTORS, FACTOR),
                p.LINES,
            ),
            p.sink("ELLIPSES", tr("95 % ellipses"), ellipses, (*MOVEMENT_ELLIPSES, FACTOR), p.POLYGONS),
            *monitoring.closing_parameters(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, tolerance_mm = job.points(), job.optional("TOLERANCE_MM")
        coordinates, frame, positions = read_places(points)
        found = monitoring.monitor(job, points.table, coordinates, frame.rotation if frame else None)
        moves, track = found.moves, found.moves.track
        job.doubt(*([] if track.datums else _common_shifts(moves)))

        step_mm = np.hypot(*moves.steps_mm[:, :2].T) if np.isfinite(moves.dp_mm).any() else moves.steps_mm[:, 2]
        named = Sheet.of(
            (NAME, EPOCH, *MOVEMENTS),
            moves,
            **found.columns,
            major_mm=moves.ellipses.major_mm,
            minor_mm=moves.ellipses.minor_mm,
            status=moves.statuses(moves.beyond, (moves.moved == 1) | track.is_partial),
            step_mm=step_mm,
            rate_mm=moves.per_month(step_mm),
            step_u_mm=moves.steps_mm[:, 2],
        )
        is_drawn = points.has_geometry or np.isnan(coordinates[:, 0]).all()
        out.layer(
            "OUTPUT",
            named.only(MOVEMENTS),
            points.shapes() if is_drawn else shapes.points_at(points.map, coordinates[:, 1::-1]),
            styles.status_points(_label(points.table.name_field), styles.Bars.of('"du_mm"', moves.du_mm)),
            points.table,
            cycles=found.shown(),
            cycle_field=job.column(points.table, "epoch"),
        )
        _add_vectors(out, points, coordinates, positions, found, named)
        facts = [*points.facts(), *found.facts, *([(tr("Origin"), str(frame))] if frame else [])]
        plan = coordinates[track.start, :2]
        out.report(displacement_report(moves, plan, found.day, named, tolerance_mm, facts))
        out.values(UNSTABLE=",".join(track.unstable), FAILED=count(named["status"]))


def _label(name_field: str | None) -> str:
    """The name, and for a point that moved or failed, each figure that is a fair part of it."""
    size = 'max(coalesce("dp_mm", 0), abs(coalesce("du_mm", 0)))'
    parts = [
        f"""if(3 * abs("{field}") >= {size}, '\\n' || {sign} || format_number(abs("{field}"), 1) || ' mm', '')"""
        for field, sign in (("dp_mm", "'↔ '"), ("du_mm", """if("du_mm" < 0, '↓ ', '↑ ')"""))
    ]
    return f"""concat({styles.name_label(name_field)}, if("moved" OR "status" = '{FAIL}', {" || ".join(parts)}, ''))"""


def _add_vectors(
    out: Outputs,
    points: Points,
    coordinates: Array,
    positions: Positions | None,
    found: monitoring.Monitored,
    named: Sheet,
) -> None:
    moves, start = found.moves, found.moves.track.start
    rows, axes, vectors = np.isfinite(moves.dp_mm), moves.ellipses, moves.track.change[:, :2]
    factor = out.factor(coordinates[start[rows], :2], np.fmax(moves.dp_mm, axes.major_mm))
    if positions is not None:
        arrows = shapes.arrows(points.map, positions[start[rows]], vectors[rows], factor)
        outlines = shapes.error_ellipses(points.map, positions[start], axes, rows, factor)
    else:
        centres, drawn = coordinates[start[rows], 1::-1], shapes.ellipse_outlines(axes, rows, factor)[..., ::-1]
        tips = centres + vectors[rows, ::-1] * factor / MM
        arrows = shapes.segments(points.map, centres / points.unit, tips / points.unit)
        outlines = shapes.polygons(points.map, (centres[:, None] + drawn) / points.unit)
    shown: dict[str, Any] = {"factor": factor, "cycles": found.shown(rows)}
    out.layer("VECTORS", named.only(MOVEMENT_VECTORS).take(rows), arrows, styles.status_lines(arrow=True), **shown)
    out.layer("ELLIPSES", named.only(MOVEMENT_ELLIPSES).take(rows), outlines, styles.outlines(), **shown)


def _common_shifts(moves: Movements) -> list[str]:
    track, warnings = moves.track, []
    for epoch, rows in zip(track.cycles.order, track.cycles.rows):
        if len(rows := rows[track.is_compared[rows]]):
            middle = np.median(np.nan_to_num(track.change[rows]), axis=0)
            if sizes(middle[None])[0] > 0.8 * np.median(moves.unseen_mm[rows]):
                warnings.append(
                    tr(
                        "In cycle '{epoch}' most points share a movement of {size:.1f} mm. → If that is a difference of"
                        " datum, name stable points in REFERENCE to remove it.",
                        epoch=epoch,
                        size=np.linalg.norm(middle),
                    )
                )
    return warnings
