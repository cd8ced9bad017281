"""An Excel file: the words on the first sheet, and a sheet for each table. GDAL's writer has no number formats."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...geodesy.errors import Progress
from ...i18n import tr
from ..layout import Document, FactList, Heading, Paragraph
from ..tables import Column, Table
from .templates import write_package

MOST_ROWS = 1_048_575
_PLAIN, _BOLD, _DECIMALS, _SCIENTIFIC = 0, 1, 2, 15  # styles; there is one for each of 0 to 12 decimals
_LONGEST_NAME, _LONGEST_TEXT = 31, 32_767
Cell = tuple[Any, int]  # a value and its style


@dataclass(frozen=True)
class _Sheet:
    name: str
    widths: list[float]
    rows: list[list[Cell]]
    has_heading: bool = True


def write_xlsx(document: Document, path: Path, progress: Progress) -> None:
    words: list[list[Cell]] = [[(text, _BOLD)] for text in (document.company, document.title) if text]
    words += _pairs([*document.particulars, *document.signers])
    words += [[], [(document.headline, _BOLD)], *([(sentence, _PLAIN)] for sentence in document.summary)]
    sheets, heading = [_Sheet(tr("Summary"), [45, 90], words, False)], ""
    for number, part in enumerate(document.parts):
        progress(number / len(document.parts))
        lines: list[list[Cell]] = []
        if isinstance(part, Heading):
            heading = part.text
            title: list[list[Cell]] = [[], [(heading, _BOLD)]]
        elif isinstance(part, Table):
            sheets.append(_sheet(_free_name(heading, sheets), part))
        elif isinstance(part, (Paragraph, FactList)):
            lines = [[(part.text, _PLAIN)]] if isinstance(part, Paragraph) else _pairs(part.facts)
            words += [*title, *lines]
            title = []
    words += [[], [(document.footer, _PLAIN)]]
    write_package(path, "workbook.xml", {}, sheets=sheets, letters=_letters, literal=_literal)


def _pairs(facts: list[tuple[str, str]]) -> list[list[Cell]]:
    return [[(label, _PLAIN), (value, _PLAIN)] for label, value in facts]


def _sheet(name: str, table: Table) -> _Sheet:
    widths = [min(max(*map(len, each.texts[:200]), len(each.heading) / 2, 9) + 3, 70) for each in table.columns]
    headings: list[Cell] = [(column.heading, _BOLD) for column in table.columns]
    return _Sheet(name, widths, [headings, *map(list, zip(*map(_cells, table.columns)))])


def _cells(column: Column) -> list[Cell]:
    if not column.is_number:
        return [(None if value is None else text, _PLAIN) for text, value in zip(column.texts, column.values)]
    decimals = 0 if column.field.kind == "integer" else column.field.shown_decimals
    return [(value, _DECIMALS + min(decimals, 12) if decimals >= 0 else _SCIENTIFIC) for value in column.values]


def _free_name(title: str, sheets: list[_Sheet]) -> str:
    stem, taken = " ".join(re.sub(r"[][:*?/\\']", " ", title).split()), {sheet.name.casefold() for sheet in sheets}
    names = (
        stem[: _LONGEST_NAME - len(end)].strip() + end
        for end in ("", *(f" {count}" for count in range(2, len(sheets) + 3)))
    )
    return next(name for name in names if name.casefold() not in taken)


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _literal(text: str) -> str:
    """Excel would read _x0041_ as a letter."""
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)[:_LONGEST_TEXT]
