from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterNumber

from ...geodesy.arrays import Array
from ...geodesy.zeta.model import Model
from ...geodesy.zeta.planning import level_next
from ...geodesy.zeta.surface import plan_of
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...layers.points import Points
from ...reports.palette import SERIES
from ...results.fields.zeta import ADVICE
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.saved_inputs import read_model


class LevelNext(Algorithm):
    key = "levelnext"
    group_key = "heights"
    keywords = "planning,design,benchmark,gps levelling,đo thủy chuẩn"
    title = mark("Where to level next")
    help = mark(
        "Chooses the points whose levelling would most improve a ζ model where heights are wanted.\n\n"
        "Each is the best given those before it. The errors are those to expect from a new automatic fit."
    )

    def parameters(self) -> list[Any]:
        count = QgsProcessingParameterNumber("COUNT", tr("How many"), defaultValue=3, minValue=1, maxValue=1000)
        return [
            p.source("INPUT", tr("Points"), tr("Where heights are wanted. They need no heights yet.")),
            p.file("MODEL", tr("ζ model"), tr("Saved by 'GPS levelling: fit a ζ surface'.")),
            p.source(
                "CANDIDATES",
                tr("Candidates"),
                tr("Where levelling is possible. Left empty, the points are."),
                optional=True,
            ),
            p.described(count, tr("The number of points to choose.")),
            p.sink("OUTPUT", tr("Level next"), tr("The chosen candidates, the best first."), ADVICE),
            p.result("RMS_BEFORE_MM", tr("Expected error now (mm)")),
            p.result("RMS_MM", tr("Expected error once all are levelled (mm)")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        model, wanted, count = read_model(job), job.points(), int(job.number("COUNT"))
        candidates = job.points("CANDIDATES") if job.given("CANDIDATES") else wanted
        advice = level_next(model, _plan(job, model, wanted), _plan(job, model, candidates), count, job.stage())
        if len(advice.rows) < count:
            job.warn(tr("Only {count} of the candidates are not levelled yet.", count=len(advice.rows)))
        job.info(
            tr(
                "The expected error falls from {before:.1f} to {after:.1f} mm.",
                before=advice.before_mm,
                after=advice.rms_mm[-1],
            )
        )

        table = candidates.table.take(advice.rows)
        prefix = f"""concat("rank", '. ', {styles.name_label(table.name_field)})"""
        style = styles.plain_points(styles.mm_label('-"gain_mm"', prefix), "star", SERIES[3], 5.5)
        drawn = shapes.points_at(candidates.map, candidates.map_xy[advice.rows])
        out.layer("OUTPUT", Sheet.of(ADVICE, advice), drawn, style, table)
        out.values(RMS_BEFORE_MM=advice.before_mm, RMS_MM=advice.rms_mm[-1])


def _plan(job: Job, model: Model, points: Points) -> Array:
    located = points.located
    positions, note = located.at_height(np.nan_to_num(located.h)).on_datum(model.frame.datum)
    job.info(note)
    return plan_of(model.frame, positions)
