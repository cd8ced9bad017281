"""A report as blocks, and the blocks as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Union

import numpy as np

from ..geodesy.times import clock
from ..i18n import language, tr
from ..results.fields.quantities import CHECKS
from ..results.sheet import BOOLEAN, TEXT, TIME, Field, Sheet
from ..results.verdict import Check, decisive, verdict_of, worded
from ..results.wording import ROLE_NAMES, number
from .charts import Chart
from .palette import COLOURS

MOST_ROWS = 10_000
Facts = list[tuple[str, str]]
Block = Union[str, Facts, Sheet, Chart]


@dataclass(frozen=True)
class Report:
    """`summary` gives the main figures in sentences; `sections` maps headings to their blocks."""

    title: str
    checks: Sequence[Check]
    summary: Sequence[str]
    sections: dict[str, Sequence[Block]]
    exclusions: Sheet | None = None

    @property
    def verdict(self) -> str:
        return verdict_of(self.checks)

    @property
    def headline(self) -> str:
        return f"{worded(self.verdict)}. {decisive(self.checks).finding}"

    @property
    def opening(self) -> dict[str, Sequence[Block]]:
        """What was checked, against what, and what was left out."""
        unseen = tr("An error as large as the one that could go unseen is found four times in five.")
        columns = {field.name: [getattr(check, field.name, None) for check in self.checks] for field in CHECKS}
        table = Sheet.of(CHECKS, **{**columns, "status": [check.outcome for check in self.checks]})
        return {tr("Checks"): [table, unseen], tr("Excluded"): [] if self.exclusions is None else [self.exclusions]}


def tolerance_fact(tolerance_mm: float | None) -> tuple[str, str]:
    return tr("Tolerance"), f"{tolerance_mm:g} mm" if tolerance_mm else tr("none")


def shown(field: Field, value: Any) -> str:
    if value is None:
        return "–"
    if field.kind == BOOLEAN:
        return tr("yes") if value else tr("no")
    if field.kind == TIME:
        return clock(value)
    if field.name == "status":
        return worded(value)
    if field.name == "role":
        return tr(ROLE_NAMES[value])
    return str(value) if field.kind == TEXT or isinstance(value, int) else number(value, field.shown_decimals)


def render(report: Report, warnings: Sequence[str], version: str) -> str:
    import jinja2

    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    return template.render(
        report=report,
        language=language(),
        colours=COLOURS,
        warnings=warnings,
        warnings_title=tr("Warnings"),
        opening=_sections(report.opening),
        sections=_sections(report.sections),
        signatures=[tr("Surveyed by"), tr("Checked by"), tr("Date")],
        footer=f"Site Geodesy {version}, {datetime.now():%Y-%m-%d %H:%M}",
    )


def _sections(sections: dict[str, Sequence[Block]]) -> dict[str, list[dict[str, Any]]]:
    return {title: [_laid_out(block) for block in blocks] for title, blocks in sections.items() if blocks}


def _laid_out(block: Block) -> dict[str, Any]:
    if isinstance(block, str):
        return {"text": block}
    if isinstance(block, Sheet):
        return _table(block)
    if isinstance(block, Chart):
        try:
            return {"svg": block.svg(), "caption": block.caption}
        except ImportError:
            return {
                "text": tr("A chart is left out, because matplotlib is not installed: {caption}", caption=block.caption)
            }
    return {"facts": block}


def _table(sheet: Sheet) -> dict[str, Any]:
    fields = list(sheet.columns)
    rows = [
        [(shown(field, value), _cell_class(field, value)) for field, value in zip(fields, row)]
        for row in sheet.take(np.arange(min(len(sheet), MOST_ROWS))).rows()
    ]
    cut = tr("The first {shown} of {count} rows. The layer holds them all.", shown=MOST_ROWS, count=len(sheet))
    return {
        "headings": [(field.heading, "text" if field.kind == TEXT else "") for field in fields],
        "rows": rows,
        "note": cut if len(sheet) > MOST_ROWS else "",
    }


def _cell_class(field: Field, value: Any) -> str:
    return f"text {value}" if field.name == "status" else "text" if field.kind == TEXT else ""
