from __future__ import annotations

from typing import Any

from ...geodesy.positions import HIGHEST, LOWEST
from ...geodesy.zeta.model import geoid_alone, transfer_heights
from ...i18n import mark, tr
from ...layers import styles
from ...results.fields.zeta import TRANSFERRED
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.saved_inputs import read_model
from ..base.sigmas import read_sigmas
from .geoids import ALWAYS, NEVER, find_egm2008, global_geoid_parameter
from .known_heights import warn_of_misses


class TransferHeights(Algorithm):
    key = "transferheights"
    group_key = "heights"
    keywords = "benchmark,gps levelling,floor level,truyền độ cao"
    title = mark("Transfer heights from a benchmark")
    help = mark(
        "Carries one benchmark's levelled height to the other points by their differences in ellipsoidal height.\n\n"
        "Straight up a building that is exact. Across a site ζ changes, so give a ζ model or use EGM2008; "
        "without either, the standard "
        "error allows for a slope of 10″."
    )

    def parameters(self) -> list[Any]:
        level = tr("Its levelled height.")
        sigma = tr("The field sd_u_mm takes its place where the layer has it.")
        return [
            *p.points(tr("The benchmark and the other points, with ellipsoidal heights.")),
            p.text("BENCHMARK", tr("Benchmark"), tr("Its name in the layer."), required=True),
            p.number("BENCHMARK_HEIGHT", tr("Height of the benchmark (m)"), level, None, LOWEST, HIGHEST, 5, True),
            p.file("MODEL", tr("ζ model"), tr("Saved by 'GPS levelling: fit a ζ surface'."), optional=True),
            global_geoid_parameter(
                tr("Where there is no model, it gives the change of ζ. Automatic uses it if a grid covers the site."),
                NEVER,
            ),
            *p.advanced(p.positive("SIGMA_MM", tr("Standard error of an ellipsoidal height (mm)"), sigma, 3)),
            p.sink("OUTPUT", tr("Levelled points"), tr("The input points, at their true place."), TRANSFERRED),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        model = read_model(job) if job.given("MODEL") else None
        points = job.points()
        table = points.table
        sigma_mm, _ = read_sigmas(job, table, "u")
        benchmark = table.index.only(job.text("BENCHMARK"))
        height, choice = job.number("BENCHMARK_HEIGHT"), job.choice("GLOBAL_GEOID")
        if model is None and choice != NEVER:
            mark_at = points.positions[[benchmark]]
            geoid = find_egm2008(job, points.positions, mark_at, mark_at.h - height, required=choice == ALWAYS)
            model = geoid_alone(geoid, mark_at, table.labels[benchmark]) if geoid else None
            job.info(tr("The change of ζ is that of EGM2008.") * bool(geoid))
        heights = transfer_heights(points.positions, table.labels, benchmark, height, sigma_mm[:, 0], model)
        job.warn(*heights.warnings)
        warn_of_misses(job, points, heights.h_fit, heights.sd_mm)
        out.points(points, Sheet.of(TRANSFERRED, heights), styles.plain_points(styles.height_label(table.name_field)))
