"""A report as blocks, whatever form it is written in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Union

from ..i18n import tr
from ..results.sheet import Sheet
from ..results.verdict import Check, decisive, verdict_of, worded
from ..results.wording import millimetres
from .charts import Chart

MOST_ROWS = 10_000


@dataclass(frozen=True)
class Excerpt:
    """A table of which a printed form needs only the first rows."""

    sheet: Sheet
    rows: int


Facts = list[tuple[str, str]]
Block = Union[str, Facts, Sheet, Excerpt, Chart]
Sections = dict[str, Sequence[Block]]


@dataclass(frozen=True)
class Report:
    """`summary` gives the main figures in sentences. `pictures` follow the checks, then `sections` of results.

    The `method` and the `inputs` close it. Those and the `remarks` are added by the run.
    """

    title: str
    checks: Sequence[Check]
    summary: Sequence[str]
    pictures: Sequence[Chart]
    sections: Sections
    method: Sequence[Block]
    exclusions: Sheet | None = None
    remarks: Sequence[str] = ()
    inputs: Sections = field(default_factory=dict)

    @property
    def verdict(self) -> str:
        return verdict_of(self.checks)

    @property
    def headline(self) -> str:
        return f"{worded(self.verdict)}. {decisive(self.checks).finding}"


def tolerance_fact(tolerance_mm: float | None) -> tuple[str, str]:
    return tr("Tolerance"), millimetres(tolerance_mm) if tolerance_mm else tr("none")
