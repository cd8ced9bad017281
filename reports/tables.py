"""A sheet as a table of worded cells, and how it is made to fit a page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..geodesy.times import clock
from ..i18n import figures, tr
from ..results.sheet import BOOLEAN, INTEGER, REAL, TEXT, TIME, Field, Sheet
from ..results.verdict import STATUS_NAMES, worded
from ..results.wording import ROLE_NAMES, number

PAGE_WIDTH, FONT_SIZE, PADDING = 510.0, 8.0, 7.0  # points; the padding of both sides
_UNBROKEN = 26  # characters: names, dates and numbers never wrap
_KEYS = ("name", "epoch", "from_pt", "back_pt", "to_pt")
Measure = Callable[[str], float]


@dataclass(frozen=True)
class Column:
    """`texts` are the cells as they are shown, and `values` as they are."""

    field: Field
    heading: str
    texts: list[str]
    values: list[Any]

    @property
    def is_text(self) -> bool:
        return self.field.kind == TEXT

    @property
    def is_number(self) -> bool:
        return self.field.kind in (REAL, INTEGER)

    def status(self, row: int) -> str:
        return str(self.values[row]) if _is_word(self.field, self.values[row], "status", STATUS_NAMES) else ""

    def needs(self, measure: Measure) -> tuple[float, float]:
        """The least width, and that at which no cell wraps."""
        longest = sorted(set(self.texts), key=len)[-30:]
        whole = max(map(measure, longest))
        words = [word[:_UNBROKEN] for word in self.heading.split()]
        cells = whole if len(longest[-1]) <= _UNBROKEN else measure("n" * 18)
        least = max([cells, *map(measure, words)])
        return least + PADDING, max(least, whole, measure(self.heading) / 2.2) + PADDING


@dataclass(frozen=True)
class Table:
    columns: list[Column]

    def __len__(self) -> int:
        return len(self.columns[0].texts)

    def fitted(self) -> list[Table]:
        """One too wide for the page becomes several, each with the names."""
        keys = [each for each in self.columns if each.field.name in _KEYS] or self.columns[:1]
        if _least(self.columns) <= PAGE_WIDTH or len(keys) == len(self.columns):
            return [self]
        tables = [list(keys)]
        for column in (each for each in self.columns if not any(each is key for key in keys)):
            if len(tables[-1]) > len(keys) and _least([*tables[-1], column]) > PAGE_WIDTH:
                tables.append(list(keys))
            tables[-1].append(column)
        return [Table(columns) for columns in tables]

    def widths(self, measure: Measure | None = None) -> list[float]:
        """They fill the page. Spare room goes first to the columns that would wrap."""
        least, whole = np.array([column.needs(measure or rough_width) for column in self.columns]).T
        if whole.sum() <= PAGE_WIDTH:
            return list(whole + min((PAGE_WIDTH - whole.sum()) / len(whole), 60))
        if least.sum() >= PAGE_WIDTH:
            return list(least * PAGE_WIDTH / least.sum())
        spare, wanted = PAGE_WIDTH - least.sum(), whole - least
        given = np.minimum(wanted, spare * np.sqrt(wanted) / np.sqrt(wanted).sum())
        return list(least + given + (spare - given.sum()) * (wanted - given) / (wanted - given).sum())


def table_of(sheet: Sheet, most_rows: int) -> Table:
    plain = {field: field.plain(values[:most_rows]) for field, values in sheet.columns.items()}
    return Table(
        [
            Column(field, field.heading, [shown(field, each) for each in values], values)
            for field, values in plain.items()
        ]
    )


def shown(field: Field, value: Any) -> str:
    if value is None:
        return "–"
    if field.kind == BOOLEAN:
        return tr("yes") if value else tr("no")
    if field.kind == TIME:
        return clock(value)
    if _is_word(field, value, "status", STATUS_NAMES):
        return worded(value)
    if _is_word(field, value, "role", ROLE_NAMES):
        return tr(ROLE_NAMES[value])
    if field.kind == TEXT or isinstance(value, int):
        return str(value)
    return (
        number(value, field.shown_decimals)
        if field.shown_decimals >= 0
        else figures(f"{value:.{-field.shown_decimals}e}")
    )


def rough_width(text: str) -> float:
    """In Arial, with a little to spare for bold."""
    return FONT_SIZE * sum(
        0.32 if letter in " .,:;-'()ilt" else 0.74 if letter.isupper() or letter in "m✓✗▲" else 0.58 for letter in text
    )


def _least(columns: Sequence[Column]) -> float:
    return sum(column.needs(rough_width)[0] for column in columns)


def _is_word(field: Field, value: Any, name: str, words: dict[str, str]) -> bool:
    """A user's own column of that name has no label, and stays as it is."""
    return field.name == name and bool(field.label) and value in words
