from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.status import UNCHECKED, WARN
from ...geodesy.zeta.model import apply_model
from ...i18n import mark, tr
from ...layers import styles
from ...results.fields.quantities import STATUS
from ...results.fields.zeta import APPLIED
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from ..base.saved_inputs import read_model
from .known_heights import warn_of_misses

_FIELDS = (*APPLIED, STATUS)


class ApplyZeta(Algorithm):
    key = "applyzeta"
    group_key = "heights"
    keywords = "gps levelling,geoid,orthometric,normal height,độ cao thủy chuẩn"
    title = mark("Apply a ζ model")
    help = mark(
        "Gives GNSS points their levelled heights from a saved ζ model.\n\n"
        "Points on another datum are transformed in 3D, or refused if no such transformation is known. Points outside "
        "the model's control get a warning."
    )

    def parameters(self) -> list[Any]:
        return [
            *p.points(tr("Points with ellipsoidal heights, in any geographic, projected or geocentric CRS.")),
            p.file("MODEL", tr("ζ model"), tr("Saved by 'GPS levelling: fit a ζ surface'.")),
            p.sink("OUTPUT", tr("Levelled points"), tr("The input points, at their true place."), _FIELDS),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        model = read_model(job)
        points = job.points()
        heights = apply_model(model, points.positions, points.table.labels, job.stage())
        job.warn(*heights.warnings)
        warn_of_misses(job, points, heights.h_fit, heights.sd_mm)
        sheet = Sheet.of(_FIELDS, heights, status=np.where(heights.outside, WARN, UNCHECKED))
        out.points(points, sheet, styles.status_points(styles.height_label(points.table.name_field)))
