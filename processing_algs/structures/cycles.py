"""Cycles and their precision, as the structure algorithms read them."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ...formats.tables.dates import cycle_order, iso_cycles, order_is_plain
from ...geodesy.errors import UserError, quoted
from ...geodesy.names import unify
from ...geodesy.structures.cycles import Cycles
from ...i18n import tr
from ...layers.tables import LayerTable
from ..base import parameters as p
from ..base.job import Job


def cycle_parameters(base_help: str, kind: Any = p.POINTS) -> list[Any]:
    return [
        p.source(
            "INPUT", tr("Points"), tr("Every cycle in one layer. A point keeps its name from cycle to cycle."), kind
        ),
        *p.point_fields(),
        p.column("EPOCH_FIELD", tr("Cycle field"), "epoch"),
        p.text("BASE_EPOCH", tr("Base cycle"), base_help),
        p.positive(
            "SIGMA_MM",
            tr("Standard error of a coordinate (mm)"),
            tr("In one cycle. The fields sd_n_mm, sd_e_mm and sd_u_mm take its place where the layer has them."),
            3,
        ),
    ]


def read_cycles(job: Job, table: LayerTable) -> tuple[Cycles, str]:
    """The cycles, and the user's base cycle."""
    epochs = table.filled_text(job.column(table, "epoch"))
    epochs = unify(epochs, table.names)
    base = job.text("BASE_EPOCH")
    if base and base not in epochs:
        with suppress(UserError):  # importing rewrites dates as ISO; an ambiguous one stays unknown
            base = (iso_cycles([base]) or {base: base})[base]
    return Cycles.of(table.names, epochs, cycle_order(epochs)), base


def log_cycles(job: Job, cycles: Cycles, base: str) -> None:
    job.info(tr("The base cycle is '{base}'. Cycles in order: {names}.", base=base, names=quoted(cycles.order, 50)))


def warn_of_doubtful_first(job: Job, cycles: Cycles) -> None:
    """Names such as "Initial" and "CK1" sort in no useful order, and a wrong base changes every movement."""
    if cycles.cycle[0] != 0 and not order_is_plain(cycles.order):
        job.doubt(
            tr(
                "The cycles' names do not say which came first. '{base}' was taken as the base because it sorts"
                " first, though the layer begins with '{first}'. → Set BASE_EPOCH.",
                base=cycles.order[0],
                first=cycles.order[cycles.cycle[0]],
            )
        )
