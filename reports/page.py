"""A report as blocks, and the blocks as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Union

import numpy as np

from ..geodesy.arrays import Array
from ..geodesy.errors import shortened
from ..geodesy.status import CHECK, CONTROL, FAIL, NEW, OK, UNCHECKED, WARN
from ..geodesy.times import clock
from ..i18n import language, mark, tr
from ..results.sheet import BOOLEAN, TEXT, TIME, Field, Sheet
from .charts import Chart
from .palette import COLOURS, STATUS_NAMES

MOST_ROWS = 10_000
Facts = list[tuple[str, str]]
Block = Union[str, Facts, Sheet, Chart]

_SIGNS = {OK: "✓", WARN: "▲", FAIL: "✗", UNCHECKED: "–"}
_ROLE_NAMES = {CONTROL: mark("Control"), CHECK: mark("Check"), NEW: mark("New")}


@dataclass(frozen=True)
class Report:
    """`verdict` is a headline and any further sentences; `sections` maps headings to their blocks."""

    title: str
    status: str
    verdict: Sequence[str]
    sections: dict[str, Sequence[Block]]


def worst(status: Array) -> str:
    return next((word for word in (FAIL, WARN, OK) if word in status), UNCHECKED)


def number(value: float, decimals: int = 1, unit: str = "") -> str:
    """A value for display: a dash where there is none, and never "-0.0"."""
    if not np.isfinite(value):
        return "–"
    gap = " " if unit[:1].isalpha() else ""
    return f"{round(value, decimals) + 0.0:.{decimals}f}{gap}{unit}"


def with_error(value: float, error: float, decimals: int, unit: str = "") -> str:
    if not np.isfinite(error):
        return number(value, decimals, unit)
    return f"{number(value, decimals)} ± {number(error, decimals, unit)}"


def listed(labels: Sequence[str], millimetres: Array, rows: Array) -> str:
    """The chosen rows by name and size, the greatest first."""
    order = np.flatnonzero(rows)[np.argsort(-np.abs(millimetres[rows]))]
    return shortened([f"{labels[row]} ({number(millimetres[row], 1, 'mm')})" for row in order], 8)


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
        return f"{_SIGNS[value]}\u00a0{tr(STATUS_NAMES[value])}"
    if field.name == "role":
        return tr(_ROLE_NAMES[value])
    return str(value) if field.kind == TEXT or isinstance(value, int) else number(value, field.shown_decimals)


def render(report: Report, warnings: Sequence[str], version: str) -> str:
    import jinja2

    environment = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    return template.render(
        report=report,
        language=language(),
        colours=COLOURS,
        sign=_SIGNS[report.status],
        warnings=warnings,
        warnings_title=tr("Warnings"),
        sections={title: [_laid_out(block) for block in blocks] for title, blocks in report.sections.items() if blocks},
        signatures=[tr("Surveyed by"), tr("Checked by"), tr("Date")],
        footer=f"Site Geodesy {version}, {datetime.now():%Y-%m-%d %H:%M}",
    )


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
