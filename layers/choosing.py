"""The one rule for choosing among fields that could hold the same coordinate or height."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geodesy.arrays import MM, Array, largest, picked
from ..geodesy.errors import quoted
from ..i18n import tr
from ..results.wording import number
from .tables import LayerTable

SAME_MM = 0.5


@dataclass(frozen=True)
class Candidate:
    """`values` are metres, a row a point, with NaN where there is none. `source` says where they are from."""

    source: str
    values: Array

    @classmethod
    def of(cls, fields: Sequence[str], values: Array) -> Candidate:
        several = tr("fields {fields}", fields=quoted(fields))
        return cls(several if len(fields) > 1 else tr("field '{field}'", field=fields[0]), values)


def latest_first(table: LayerTable, names: Sequence[str]) -> list[str]:
    """Those of the plugin's own fields that a layer has. Each run adds its own at the end."""
    return [name for name in reversed(table.fields.names()) if name in names]


def choose(
    table: LayerTable, what: str, candidates: Sequence[Candidate], matters_mm: float = SAME_MM
) -> Candidate | None:
    """The first that is not empty. The log names it, and it is doubted where another differs by over `matters_mm`."""
    filled = [candidate for candidate in candidates if np.isfinite(candidate.values).any()]
    if not filled:
        return None
    chosen = filled[0]
    table.notes.append(tr("{what} of {layer} are from {source}.", what=what, layer=table.title, source=chosen.source))
    for other in filled[1:]:
        table.doubts += disagreement(table, chosen, other, matters_mm)
    return chosen


def disagreement(table: LayerTable, used: Candidate, other: Candidate, matters_mm: float = SAME_MM) -> list[str]:
    gaps_mm = MM * np.linalg.norm((used.values - other.values).reshape(len(table), -1), axis=1)
    if not (gaps_mm > matters_mm).any():
        return []
    size = number(largest(gaps_mm), 1, "mm")
    return [
        tr(
            "In {layer}, {other} and {source} disagree by up to {size} at {names}. This run used {source}. "
            "→ Correct or remove the one that is out of date.",
            layer=table.title,
            other=other.source,
            source=used.source,
            size=tr("{size} in plan", size=size) if used.values.ndim > 1 else size,
            names=quoted(picked(table.labels, gaps_mm > matters_mm), 8),
        )
    ]
