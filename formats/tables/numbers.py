"""Numbers in any usual style. The style is decided for a whole table, never cell by cell."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...geodesy.arrays import Array
from ...i18n import tr
from .cells import Column

POINT, COMMA = ".", ","
_PLAIN = str.maketrans(
    {
        **dict.fromkeys("−–—‒‐‑－", "-"),
        **dict.fromkeys("\u00a0\u202f\u2009\u2007", " "),
        **dict(zip("０１２３４５６７８９．，＋", "0123456789.,+")),
    }
)


def _pattern(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?P<group>[{group} '’])\d{{3}}(?:(?P=group)\d{{3}})*"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?0?\d{{1,2}})?", re.ASCII)


_STYLES = {POINT: _pattern(POINT, COMMA), COMMA: _pattern(COMMA, POINT)}
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_MACHINE = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?0?\d{1,2})?", re.ASCII)
_GROUPING = {POINT: str.maketrans("", "", ", '’"), COMMA: str.maketrans(",", ".", ". '’")}


@dataclass(frozen=True)
class NumberStyle:
    mark: str = POINT
    grouped: bool = False  # whether the table is known to group its thousands


def plain(cell: str) -> str:
    """The cell with ASCII signs, digits and spaces."""
    return cell if cell.isascii() else cell.translate(_PLAIN)


def is_number(cell: str) -> bool:
    cell = plain(cell)
    return bool(_STYLES[POINT].fullmatch(cell) or _STYLES[COMMA].fullmatch(cell))


def number_style(columns: Iterable[Column], chosen: str = "", usual: str = "") -> NumberStyle:
    """The style that the cells prove. If all are like 1,234, `usual` settles it where it is their mark."""
    if chosen:
        return NumberStyle(chosen, grouped=True)
    votes, grouped = {POINT: 0, COMMA: 0}, False
    doubtful: tuple[Column, int] | None = None
    for column in columns:
        for row, cell in enumerate(map(plain, column.cells)):
            if (column.typed or "e" in cell.lower()) and _MACHINE.fullmatch(cell):
                continue
            if _EITHER.fullmatch(cell):
                doubtful = doubtful or (column, row)
            elif POINT in cell or COMMA in cell:
                for mark, pattern in _STYLES.items():
                    match = pattern.fullmatch(cell)
                    if match:
                        votes[mark] += 1
                        grouped = grouped or match["group"] in (POINT, COMMA)
                        break
    if any(votes.values()):
        return NumberStyle(COMMA if votes[COMMA] > votes[POINT] else POINT, grouped)
    if doubtful and not (usual and usual in doubtful[0].cells[doubtful[1]]):
        raise _either_way(*doubtful)
    return NumberStyle(usual or POINT)


def lost_marks(columns: Sequence[Column]) -> tuple[Column, int] | None:
    """A cell such as 52.104.312 in a table with no decimals at all: a spreadsheet took its point for thousands."""
    for mark, other in ((POINT, COMMA), (COMMA, POINT)):
        regrouped = re.compile(rf"-?[1-9]\d{{1,2}}(?:[{mark}]\d{{3}}){{2}}|-?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}}){{3,}}")
        found = [
            (column, row) for column in columns for row, cell in enumerate(column.cells) if regrouped.fullmatch(cell)
        ]
        if found and not any(other in cell for column in columns for cell in column.cells):
            return found[0]
    return None


def read_numbers(column: Column, style: NumberStyle, required: bool = True) -> Array:
    """The column's values; NaN for blanks unless they are `required`."""
    values = np.full(len(column.cells), np.nan)
    pattern, grouping = _STYLES[style.mark], _GROUPING[style.mark]
    machine = column.typed or style.mark == POINT
    for row, cell in enumerate(map(plain, column.cells)):
        if len(cell) > 60:
            raise column.fault(row, tr("this is not a number. Correct it."))
        if (machine or "e" in cell.lower()) and _MACHINE.fullmatch(cell):  # 4.1e-06 has no thousands
            values[row] = float(cell)
        elif pattern.fullmatch(cell):
            if not style.grouped and style.mark not in cell and _EITHER.fullmatch(cell):
                raise _either_way(column, row)
            values[row] = float(cell.translate(grouping))
        elif is_number(cell):
            raise column.fault(
                row, tr("the other numbers have '{mark}' as their decimal mark. Use one style.", mark=style.mark)
            )
        elif not column.is_blank(row):
            raise column.fault(row, tr("this is not a number. Correct it."))
        elif required:
            raise column.missing(row)
    return values


def are_plain_numbers(cells: Sequence[str], style: NumberStyle, typed: bool) -> bool:
    """Whether a column of unknown meaning loses nothing as numbers. Codes such as 007 would."""
    filled = [plain(cell) for cell in cells if cell]
    mark = "[.,]" if typed and style.mark == COMMA else re.escape(style.mark)
    safe = re.compile(rf"-?(?:0|[1-9]\d{{0,14}})(?:{mark}\d{{1,20}})?", re.ASCII)
    return bool(filled) and all(safe.fullmatch(cell) for cell in filled)


def _either_way(column: Column, row: int) -> Exception:
    return column.fault(
        row,
        tr(
            "the mark could be a decimal mark or separate thousands. Write it like 1234 or 1.2340, or set DECIMAL if "
            "this is an import."
        ),
    )
