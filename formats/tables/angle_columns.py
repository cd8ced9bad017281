"""Angles that are spread over several columns: degrees, minutes, seconds and hemisphere."""

from __future__ import annotations

import re
from dataclasses import replace

from .headers import CIRCLES, Header, is_unit, unaccented
from .numbers import plain
from .packing import Cells
from .table import Table

_HEMISPHERES = {"lat": {"N", "S"}, "lon": {"E", "W"}}
_WHOLE = re.compile(r"[NSEW]? ?[+-]?\d{1,3}[°º'′]?")
_PART_TITLE = re.compile(r"\b(?:m|s|min|sec|minutes?|seconds?|phut|giay)\W*$")


def join_angle_parts(table: Table) -> None:
    index = 0
    while index < len(table.headers):
        header = table.headers[index]
        if header.role in (*_HEMISPHERES, *CIRCLES):
            size = 1
            while size < 3 and _continues(table, index + size, header):
                size += 1
            joined = replace(header, unit="dms") if size > 1 and header.unit != "negative" else header
            size += _holds_hemispheres(table, index + size, header)
            table.headers[index : index + size] = [joined]
            if size > 1:
                parts = zip(*(cells.whole() for cells in table.cells[index : index + size]))
                table.cells[index : index + size] = [Cells([" ".join(each).strip() for each in parts])]
        index += 1


def _continues(table: Table, index: int, angle: Header) -> bool:
    """Whether a column holds the minutes or seconds of the whole numbers before it."""
    if index >= len(table.headers):
        return False
    header = table.headers[index]
    named_as_part = _PART_TITLE.search(unaccented(header.title).replace("_", " ")) and header.role in (
        "",
        "distance",
        angle.role,
    )
    if not (is_unit(header.title) or header.role == angle.role or named_as_part):
        return False
    pairs = [pair for pair in zip(table.cells[index - 1].whole(), table.cells[index].whole()) if any(pair)]
    return bool(pairs) and all(_WHOLE.fullmatch(plain(before)) and cell[:1].isdigit() for before, cell in pairs)


def _holds_hemispheres(table: Table, index: int, angle: Header) -> bool:
    letters = _HEMISPHERES.get(angle.role)
    return bool(letters and index < len(table.headers) and set(map(str.upper, table.cells[index].whole())) <= letters)
