"""Standard errors of points: from the layer where it has them, else from SIGMA_MM."""

from __future__ import annotations

import numpy as np

from ...geodesy.arrays import Array
from ...i18n import tr
from ...layers.tables import LayerTable
from .job import Job


def read_sigmas(job: Job, table: LayerTable, axes: str, also: str = "") -> tuple[Array, tuple[str, str]]:
    """Standard errors in millimetres along `axes` (of n, e, u), and the report's fact about them.

    The field `also` serves an axis that has none of its own.
    """
    sigma = np.full((len(table), len(axes)), job.number("SIGMA_MM"))
    used = []
    for column, axis in enumerate(axes):
        field = table.find(f"sd_{axis}_mm") or (table.find(also) if also else None)
        if field:
            values = table.numbers(field, required=False)
            table.refuse(field, values < 0, tr("a standard error cannot be negative. Correct it."))
            sigma[:, column] = np.where(np.isnan(values), sigma[:, column], values)
            used.append(field)
    stated = f"{job.number('SIGMA_MM'):g} mm"
    source = (
        tr("fields {fields}, else {sigma}", fields=", ".join(dict.fromkeys(used)), sigma=stated) if used else stated
    )
    return sigma, (tr("Standard error of a coordinate"), source)
