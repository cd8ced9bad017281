"""A table that has been found in a file: its columns by meaning, and an account of how it was read."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.errors import UserError, quoted
from ...i18n import tr
from ...results.sheet import INTEGER, REAL, TEXT, Field, Sheet, free_name
from .cells import Column, Row
from .headers import LENGTH_UNITS, Header
from .numbers import COMMA, POINT, NumberStyle, are_plain_numbers, number_style, plain, read_numbers
from .packing import Cells, append_rows

_LABELS = ("name", "serial", "epoch", "date", "time", "quality", "from_pt", "to_pt", "back_pt", "station", "setup")


@dataclass
class Table:
    headers: list[Header]
    cells: list[Cells] = field(default_factory=list)
    lines: array[int] = field(default_factory=lambda: array("q"))  # of each row
    typed: bool = False  # from a workbook
    separator: str = ""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    style: NumberStyle = field(default_factory=NumberStyle)
    titles: list[str] = field(default_factory=list)  # the lines above the header
    meanings: dict[int, str] = field(default_factory=dict)  # the output field that each used column became

    def __len__(self) -> int:
        return len(self.lines)

    def add(self, rows: Sequence[Row]) -> Table:
        self.cells += [Cells([""] * len(self)) for _ in self.headers[len(self.cells) :]]
        append_rows(self.cells, len(self), (row.cells for row in rows))
        self.headers += [Header("")] * (len(self.cells) - len(self.headers))
        self.lines.extend(row.line for row in rows)
        return self

    def place(self, row: int) -> str:
        return tr("line {line}", line=self.lines[row])

    def column(self, index: int) -> Column:
        return Column(self.headers[index].title, self.cells[index].whole(), self.place, self.typed)

    def find(self, role: str) -> int | None:
        """The column with this meaning. Between two numeric ones, only the field's own name decides."""
        found = sorted((header.rank, index) for index, header in enumerate(self.headers) if header.role == role)
        found = [item for item in found if self.cells[item[1]].is_filled] or found[:1]
        if len(found) > 1 and (found[0][0] == found[1][0] or (role not in _LABELS and found[0][0] > 0)):
            raise UserError(
                "Columns {titles} could each be {role}. Rename all but one, or name the columns in COLUMNS.",
                titles=quoted(self.headers[index].title for _, index in found),
                role=role,
            )
        return found[0][1] if found else None

    def find_filled(self, *roles: str) -> list[int]:
        """The columns with these meanings, or none unless all are there and hold something."""
        found = [index for index in map(self.find, roles) if index is not None]
        filled = len(found) == len(roles) and all(self.cells[index].is_filled for index in found)
        return found if filled else []

    def use(self, index: int, meaning: str) -> Column:
        self.meanings[index] = meaning
        return self.column(index)

    def decide_style(self, numeric: Iterable[int], chosen: str, angles: Iterable[int] = ()) -> None:
        # An angle has no thousands, so its mark settles numbers such as 1,234.
        marks = {mark for index in angles for cell in self.cells[index].first(100) for mark in ".," if mark in cell}
        usual = marks.pop() if len(marks) == 1 else "" if self.separator == ";" else POINT
        self.style = number_style(map(self.column, numeric), chosen, usual)
        self.notes.append(tr("Decimal mark: {mark}", mark=tr("comma") if self.style.mark == COMMA else tr("point")))

    def numbers(self, index: int, meaning: str, required: bool = True) -> Array:
        """A column's values. With no `meaning` it is only looked at, and stays unused."""
        return read_numbers(self.use(index, meaning) if meaning else self.column(index), self.style, required)

    def lengths(self, index: int, meaning: str, default_unit: float = 1.0, required: bool = True) -> Array:
        """A column in metres, from the unit in its header or else `default_unit`."""
        unit = LENGTH_UNITS.get(self.headers[index].unit, default_unit)
        # "ft" over the coordinates of a CRS in US survey feet means that foot.
        unit = default_unit if abs(unit / default_unit - 1) < 1e-5 else unit
        if unit != 1 and meaning:
            title = self.headers[index].title
            self.notes.append(tr("Column '{column}' was read in units of {unit:.7g} m.", column=title, unit=unit))
        return self.numbers(index, meaning, required) * unit

    def labels(self, index: int, meaning: str) -> list[str]:
        column = self.use(index, meaning)
        if "" in column.cells:
            raise column.missing(column.cells.index(""))
        return [_unguarded(cell) for cell in column.cells]

    def with_other_columns(self, sheet: Sheet, reserved: Sequence[str] = ()) -> Sheet:
        """The sheet and every unused column after it. Logs what each column was taken for."""
        taken = {"fid", "geom", *reserved, *(item.name for item in sheet.columns)}
        others, account = {}, []
        for index, header in enumerate(self.headers):
            meaning = self.meanings.get(index)
            if meaning is None:
                cells = self.column(index).cells
                if not header.title and not any(cells):
                    continue
                kind, values = self._guess_kind(cells)
                name = free_name(" ".join(header.title.split()) or f"col_{index + 1}", taken)
                others[Field(name, "", kind=kind)] = values
                meaning = tr("kept as '{name}'", name=name)
            account.append(f"'{header.title or index + 1}' → {meaning}")
        self.notes.append(tr("Columns: {columns}", columns="; ".join(account)))
        return sheet + Sheet(others)

    def _guess_kind(self, cells: Sequence[str]) -> tuple[str, Any]:
        if not are_plain_numbers(cells, self.style, self.typed):
            return TEXT, [_unguarded(cell) for cell in cells]
        values = np.array([plain(cell).replace(",", ".") or "nan" for cell in cells], float)
        return (REAL if any("." in cell or "," in cell for cell in cells) else INTEGER), values

    def fill_down(self, index: int) -> None:
        """Blanks repeat the cell above, as merged cells come out in a CSV or XLS file."""
        cells, filled = self.cells[index].whole(), []
        for row in range(1, len(cells)):
            if not cells[row] and cells[row - 1]:
                cells[row] = cells[row - 1]
                filled.append(self.lines[row])
        if filled:
            self.cells[index] = Cells(cells)
            self.warnings.append(
                tr(
                    "Column '{column}' is blank on lines {lines}: each was given the value above it.",
                    column=self.headers[index].title,
                    lines=line_ranges(filled),
                )
            )


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps text from being a formula in a spreadsheet."""
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else cell


def line_ranges(lines: Sequence[int], most: int = 30) -> str:
    """Line numbers as "1–3, 7"."""
    runs: list[list[int]] = []
    for line in sorted(lines):
        if runs and line <= runs[-1][1] + 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    shown = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs[:most])
    return shown + (", …" if len(runs) > most else "")
