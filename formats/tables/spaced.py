"""Tables whose columns are set apart by spaces, where a space may also lie inside a cell."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .cells import Row
from .headers import CIRCLES, Header, read_header, split_header
from .heading import is_value
from .numbers import is_number

_WIDE_CELL = re.compile(r'"[^"\t]*"(?!\S)|\S+(?:[ \u00a0\u202f]\S+)*')
_WORD = re.compile(r'"[^"]*"(?!\S)|\S+')
_WHOLE_PART = re.compile(r"[NSEW]?[+−-]?\d{1,3}[°º'′’]?")


def _unquoted(cell: str) -> str:
    return cell[1:-1].strip() if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def words(line: str) -> list[str]:
    return [_unquoted(word) for word in _WORD.findall(line)]


def header_cells(line: str) -> list[str]:
    titles = []
    for cell in map(_unquoted, _WIDE_CELL.findall(line)):
        parts = split_header(cell)
        known = sum(bool(read_header(part).role) for part in parts)
        titles += parts if known >= 3 or (known == 2 and not read_header(cell).role) else [cell]
    return titles


def with_angles(row: Row, roles: Sequence[str]) -> Row:
    """A row of words from a table with no header, with its two angles joined if they are written in parts."""
    for start in (0, 1) if roles[0] == "lat" else ():
        parts = row.cells[start:]
        first = _angle_size(parts, len(parts))
        second = _angle_size(parts[first:], len(parts))
        if first == second >= 3 and not parts[first - 1].isdigit():
            angles = [" ".join(parts[:first]), " ".join(parts[first : 2 * first])]
            return Row(row.line, row.cells[:start] + angles + parts[2 * first :])
    return row


def fit_rows(lines: Sequence[str], headers: Sequence[Header]) -> list[Row]:
    """The rows, cut to match the headers wherever that is certain."""
    rows = [Row(number, _cells(line, headers)) for number, line in enumerate(lines, 1)]
    spans = _column_spans([lines[row.line - 1] for row in rows if len(row.cells) == len(headers)][:1000], len(headers))
    return [
        Row(row.line, _by_position(lines[row.line - 1], spans) or row.cells) if len(row.cells) < len(headers) else row
        for row in rows
    ]


def _cells(line: str, headers: Sequence[Header]) -> list[str]:
    single = words(line)
    wide = [_unquoted(cell) for cell in _WIDE_CELL.findall(line)]
    # Where most gaps are wide, a single space lies inside a cell, unless it parts two decimal numbers.
    mostly_wide = len(wide) <= len(headers) < 2 * len(wide)
    if mostly_wide and not any(map(_two_numbers, wide)):
        return wide
    cells: list[str] = []
    for header in headers:
        spare = len(single) - sum(bool(later.role) for later in headers[len(cells) :])
        size = _angle_size(single, spare) if header.role in ("lat", "lon", *CIRCLES) else 1
        if single:
            cells.append(" ".join(single[:size]))
        single = single[size:]
    if single and not headers[-1].role and not is_number(cells[-1]):
        return [*cells[:-1], " ".join([cells[-1], *single])]
    return cells + single


def _two_numbers(cell: str) -> bool:
    return bool(re.search(r"[.,]\d+\W?[NS]? [^\s\d]?\d|^\S+ [+−-]?\d+[.,]\d+$", cell)) and not is_value(cell)


def _angle_size(parts: Sequence[str], spare: int) -> int:
    """How many of the leading words make one angle, given `spare` words more than there are columns."""
    size = 2 if parts[:1] in (["N"], ["S"], ["E"], ["W"]) else 1
    limit = size + 2
    while size < min(limit, spare + 1, len(parts)) and _WHOLE_PART.fullmatch(parts[size - 1]):
        size += 1
    return size + (limit == 3 and size <= spare and parts[size : size + 1] in (["N"], ["S"], ["E"], ["W"]))


def _column_spans(full_lines: Sequence[str], width: int) -> list[tuple[int, int]]:
    """The characters that each column covers, if the columns line up."""
    found = ([match.span() for match in _WIDE_CELL.finditer(line.expandtabs())] for line in full_lines)
    columns = zip(*(spans for spans in found if len(spans) == width))
    spans = [(min(start for start, _ in column), max(end for _, end in column)) for column in columns]
    return spans if all(left[1] <= right[0] for left, right in zip(spans, spans[1:])) else []


def _by_position(line: str, spans: Sequence[tuple[int, int]]) -> list[str] | None:
    """A short row's cells under their columns, which shows which of them is blank."""
    cells = [""] * len(spans)
    for match in _WIDE_CELL.finditer(line.expandtabs()):
        under = [index for index, (start, end) in enumerate(spans) if match.start() < end and start < match.end()]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = _unquoted(match[0])
    return cells or None
