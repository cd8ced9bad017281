"""Merged cells, which GDAL reports as blanks."""

from __future__ import annotations

import bisect
import zipfile
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from .cells import Row
from .sheet_xml import cell_place, elements, walk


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


def in_xlsx(archive: zipfile.ZipFile, member: str) -> list[Range]:
    corners = [[*map(cell_place, merged["ref"].split(":"))] for merged in elements(archive, member, "mergeCell")]
    return [Range(places[0][0], places[-1][0], places[0][1]) for places in corners]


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

    walk(archive, "content.xml", visit)
    return ranges, cells
