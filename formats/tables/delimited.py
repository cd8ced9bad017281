"""Lines of text to rows of cells. The csv module lets one stray quotation mark swallow whole rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...geodesy.errors import UserError
from ..files import MAX_LINE_CHARACTERS
from .cells import Row
from .numbers import is_number

_INVISIBLE = str.maketrans(
    {"\u200b": None, "\u200e": None, "\u200f": None, "\u2060": None, "│": "|", "║": "|", "¦": "|"}
)
_MOST_LINES_IN_A_CELL = 20


def split_lines(text: str) -> list[str]:
    """Lines with any ending, within the limit on their length."""
    text = text.rstrip("\x1a").replace("\x00", "")  # padding of fixed-width exports
    text = text if text.isascii() else text.translate(_INVISIBLE)
    lines = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_CHARACTERS:
            raise UserError(
                "Line {line} is longer than the limit of {limit} characters. Check that this is a table, with a "
                "row on each line.",
                line=number,
                limit=MAX_LINE_CHARACTERS,
            )
    return lines


def split_rows(lines: Sequence[str], separator: str) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        cells, unclosed = _split(lines[index], separator)
        taken = 1
        if unclosed:
            cells, taken = _continued(lines[index : index + _MOST_LINES_IN_A_CELL], separator) or (cells, 1)
        yield Row(index + 1, cells)
        index += taken


def _split(line: str, separator: str) -> tuple[list[str], bool]:
    """The cells, and whether a quotation mark opened one without closing it."""
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)], False
    mark = re.escape(separator)
    quoted_cell = re.compile(rf' *"((?:[^"]|"")*)" *(?={mark}|\Z)')
    cells, start, unclosed = [], 0, False
    while start <= len(line):
        match = quoted_cell.match(line, start)
        if match:
            cells.append(match[1].replace('""', '"').strip())
            end = match.end()
        else:
            end = line.find(separator, start)
            end = len(line) if end < 0 else end
            cells.append(line[start:end].strip())
            unclosed = unclosed or (cells[-1].startswith('"') and cells[-1].count('"') % 2 == 1)
        start = end + 1
    return cells, unclosed


def _continued(lines: Sequence[str], separator: str) -> tuple[list[str], int] | None:
    """A row with line breaks inside a quoted cell, unless joining it would swallow another row."""
    with_numbers = 0
    for count, line in enumerate(lines, 1):
        with_numbers += sum(is_number(cell.strip(' "')) for cell in line.split(separator)) >= 2
        if with_numbers > 1:
            return None
        if count > 1 and '"' in line:
            cells, unclosed = _split("\n".join(lines[:count]), separator)
            if not unclosed:
                return cells, count
    return None
