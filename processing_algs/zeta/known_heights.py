"""Computed heights against the levelled ones that a layer happens to have."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import MM, Array
from ...geodesy.statistics import NORMAL_999
from ...i18n import tr
from ...layers.points import Points
from ...results.wording import listed
from ..base.job import Job

_LEAST_MM = 5.0


def warn_of_misses(job: Job, points: Points, h_fit: Array, sd_mm: Array) -> None:
    fields = points.table.fields
    if "h_level" in fields.names() and fields.field("h_level").isNumeric():
        miss_mm = MM * (points.lengths("h_level") - h_fit)
        missed = np.abs(miss_mm) > np.maximum(NORMAL_999 * sd_mm, _LEAST_MM)
        if missed.any():
            names = listed(points.table.labels, miss_mm, missed)
            job.warn(tr("The computed height misses the layer's own h_level at {names}. → Check both.", names=names))
