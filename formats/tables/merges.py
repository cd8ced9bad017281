"""Merged cells, which GDAL reports as blanks."""

from __future__ import annotations

import bisect
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Sequence
from typing import Callable, NamedTuple
from xml.parsers import expat

from .cells import Row


class Range(NamedTuple):
    """The rows that a merged cell covers, counted from 1, and its first column, counted from 0."""

    top: int
    bottom: int
    left: int


def fill(rows: Sequence[Row], ranges: Sequence[Range]) -> None:
    """Repeat each merged value down its rows. Across columns it stays one value, as in a saved CSV."""
    lines = [row.line for row in rows]
    for top, bottom, left in ranges:
        covered = rows[bisect.bisect_left(lines, top) : bisect.bisect_right(lines, bottom)]
        if covered and covered[0].line == top and left < len(covered[0].cells):
            for row in covered[1:]:
                if any(row.cells):
                    row.cells[left] = covered[0].cells[left]


def _walk(archive: zipfile.ZipFile, member: str, visit: Callable[[str, dict[str, str]], None]) -> None:
    def start(tag: str, attributes: dict[str, str]) -> None:
        visit(tag.rpartition(":")[2], {key.rpartition(":")[2]: value for key, value in attributes.items()})

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with archive.open(member) as stream:
        parser.ParseFile(stream)


def _elements(archive: zipfile.ZipFile, member: str, wanted: str) -> list[dict[str, str]]:
    found: list[dict[str, str]] = []
    _walk(archive, member, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def in_xlsx(archive: zipfile.ZipFile) -> dict[str, list[Range]]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    members = {link["Id"]: posixpath.join("xl", link["Target"]).lstrip("/") for link in links}
    ranges = defaultdict(list)
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        for merged in _elements(archive, members[sheet["id"]], "mergeCell"):
            corners = re.findall(r"([A-Z]+)(\d+)", merged["ref"])
            if len(corners) == 2:
                (left, top), (_, bottom) = corners
                ranges[sheet["name"]].append(Range(int(top), int(bottom), _column(left)))
    return ranges


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def in_ods(archive: zipfile.ZipFile) -> tuple[dict[str, list[Range]], int]:
    """The ranges, and the count of filled cells: ODS can repeat one cell a billion times in a few bytes."""
    ranges = defaultdict(list)
    sheet, row, repeats, column, cells = "", 0, 1, 0, 0

    def visit(tag: str, attributes: dict[str, str]) -> None:
        nonlocal sheet, row, repeats, column, cells
        if tag == "table":
            sheet, row, repeats = attributes.get("name", ""), 0, 1
        elif tag == "table-row":
            row, repeats, column = row + repeats, int(attributes.get("number-rows-repeated", 1)), 0
        elif tag in ("table-cell", "covered-table-cell"):
            down = int(attributes.get("number-rows-spanned", 1))
            if down > 1:
                ranges[sheet].append(Range(row, row + down - 1, column))
            width = int(attributes.get("number-columns-repeated", 1))
            column += width
            cells += width * repeats * ("value-type" in attributes)

    _walk(archive, "content.xml", visit)
    return ranges, cells
