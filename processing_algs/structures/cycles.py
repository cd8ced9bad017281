"""Cycles and their precision, as the structure algorithms read them."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from ...formats.tables.dates import cycle_order, iso_cycles
from ...geodesy.arrays import Array
from ...geodesy.cycles import Cycles
from ...geodesy.errors import UserError
from ...geodesy.names import unify
from ...i18n import tr
from ...layers.tables import LayerTable
from .. import parameters as p
from ..job import Job


def cycle_parameters(base_help: str) -> list[Any]:
    return [
        *p.points(tr("Every cycle in one layer. A point keeps its name from cycle to cycle.")),
        p.column("EPOCH_FIELD", tr("Cycle field"), "epoch"),
        p.text("BASE_EPOCH", tr("Base cycle"), base_help),
        p.positive(
            "SIGMA_MM",
            tr("Standard error of a coordinate (mm)"),
            tr(
                "In one cycle. The fields sd_n_mm, sd_e_mm and sd_u_mm take its place where the layer has them."
            ),
            3,
        ),
    ]


def read_cycles(job: Job, table: LayerTable) -> tuple[Cycles, str]:
    """The cycles, and the user's base cycle."""
    epochs = table.filled_text(table.require("epoch", job.field("EPOCH_FIELD")))
    epochs = unify(epochs, table.names)
    base = job.text("BASE_EPOCH")
    if base and base not in epochs:
        with suppress(UserError):  # importing rewrites dates as ISO; an ambiguous one stays unknown
            base = (iso_cycles([base]) or {base: base})[base]
    return Cycles.of(table.names, epochs, cycle_order(epochs)), base


def read_sigmas(job: Job, table: LayerTable, axes: str) -> tuple[Array, tuple[str, str]]:
    """Standard errors in millimetres along `axes` (of n, e, u), and the report's fact about them."""
    sigma = np.full((len(table), len(axes)), job.number("SIGMA_MM"))
    used = []
    for column, axis in enumerate(axes):
        field = table.find(f"sd_{axis}_mm")
        if field:
            values = table.numbers(field, required=False)
            table.refuse(field, values < 0, tr("a standard error cannot be negative. Correct it."))
            sigma[:, column] = np.where(np.isnan(values), sigma[:, column], values)
            used.append(field)
    stated = f"{job.number('SIGMA_MM'):g} mm"
    source = tr("fields {fields}, else {sigma}", fields=", ".join(used), sigma=stated) if used else stated
    return sigma, (tr("Standard error of a coordinate"), source)
