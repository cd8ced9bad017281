"""Tables whose rows run from one named point to another."""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from ...layers.tables import LayerTable
from . import parameters as p
from .job import Job


def end_fields(layer: str) -> list[Any]:
    return [
        p.column("FROM_FIELD", tr("From field"), "from_pt", layer),
        p.column("TO_FIELD", tr("To field"), "to_pt", layer),
    ]


def read_ends(job: Job, table: LayerTable) -> tuple[list[str], list[str]]:
    """The names at each end. From here on, messages call a row by them."""
    starts = table.filled_text(job.column(table, "from_pt", "FROM_FIELD"))
    ends = table.filled_text(job.column(table, "to_pt", "TO_FIELD"))
    table.labels = [f"{start}–{end}" for start, end in zip(starts, ends)]
    return starts, ends
