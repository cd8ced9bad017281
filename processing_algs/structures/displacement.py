from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.status import count
from ...geodesy.structures.displacement import displacement
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...reports.structures.displacement import displacement_report
from ...results.fields.quantities import EPOCH, FACTOR, NAME
from ...results.fields.structures import MOVEMENT_ELLIPSES, MOVEMENT_VECTORS, MOVEMENTS
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.sigmas import read_sigmas
from .cycles import cycle_parameters, log_cycles, read_cycles, warn_of_doubtful_first


class Displacement(Algorithm):
    key = "displacement"
    group_key = "structures"
    keywords = "deformation,monitoring,movement,settlement,stable points,chuyển dịch"
    title = mark("Detect displacement")
    help = mark(
        "Gives each point's movement since the base cycle, and whether it is significant.\n\n"
        "Name the reference points thought to be stable. Those that moved are found and reported, and each cycle is "
        "shifted onto the rest. Without reference points, coordinates are compared as they are."
    )

    def parameters(self) -> list[Any]:
        ellipses = tr("A movement in plan is significant where its arrow leaves the ellipse.")
        return [
            *cycle_parameters(tr("Left empty, it is the first.")),
            p.text(
                "REFERENCE", tr("Reference points"), tr("Names, separated by commas, of points thought to be stable.")
            ),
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
            *p.report(),
            p.text_result("UNSTABLE", tr("Reference points that moved, separated by commas")),
            p.failed(),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points, tolerance_mm = job.points(), job.optional("TOLERANCE_MM")
        cycles, base = read_cycles(job, points.table)
        if not base:
            warn_of_doubtful_first(job, cycles)
        sigma_mm, precision = read_sigmas(job, points.table, "neu")
        result = displacement(
            points.positions, cycles, sigma_mm, base, job.names("REFERENCE"), tolerance_mm, job.stage()
        )
        log_cycles(job, cycles, result.base_epoch)
        job.doubt(*result.warnings)

        axes = result.ellipses
        sheet = Sheet.of(MOVEMENTS, result, major_mm=axes.major_mm, minor_mm=axes.minor_mm)
        named = Sheet.of((NAME, EPOCH), name=cycles.names, epoch=cycles.epochs) + sheet
        out.points(points, sheet, styles.status_points(styles.base_label(points.table.name_field)))
        rows, starts = result.partner >= 0, points.positions[result.partner]
        factor = out.factor(result.plan, np.fmax(result.dp_mm, axes.major_mm))
        arrows = shapes.arrows(points.map, starts[rows], np.column_stack([result.dn_mm, result.de_mm])[rows], factor)
        label = f"""if("moved", {styles.mm_label('"dp_mm"', '"epoch"')}, NULL)"""
        out.layer(
            "VECTORS",
            named.only(MOVEMENT_VECTORS).take(rows),
            arrows,
            styles.status_lines(label, arrow=True),
            factor=factor,
        )
        outlines = shapes.error_ellipses(points.map, starts, axes, rows, factor)
        out.layer("ELLIPSES", named.only(MOVEMENT_ELLIPSES).take(rows), outlines, styles.outlines(), factor=factor)
        out.report(displacement_report(result, cycles, named, tolerance_mm, [*points.facts(), precision]))
        out.values(UNSTABLE=",".join(result.unstable), FAILED=count(result.status))
