"""Angles that are spread over several columns: degrees, minutes, seconds and hemisphere."""

from __future__ import annotations

import re
from dataclasses import replace

from .headers import Header, is_unit, unaccented
from .numbers import plain
from .table import Table

_HEMISPHERES = {"lat": {"N", "S"}, "lon": {"E", "W"}}
_WHOLE = re.compile(r"[NSEW]? ?[+-]?\d{1,3}[°º'′]?")
_PART_TITLE = re.compile(r"\b(?:m|s|min|sec|minutes?|seconds?|phut|giay)\W*$")


def join_angle_parts(table: Table) -> None:
    index = 0
    while index < len(table.headers):
        header = table.headers[index]
        if header.role in _HEMISPHERES:
            size = 1
            while size < 3 and _continues(table, index + size, header):
                size += 1
            joined = replace(header, unit="dms") if size > 1 and header.unit != "negative" else header
            size += _holds_hemispheres(table, index + size, header)
            table.headers[index : index + size] = [joined]
            for row in table.rows if size > 1 else ():
                row.cells[index : index + size] = [" ".join(row.cells[index : index + size]).strip()]
        index += 1


def _continues(table: Table, index: int, angle: Header) -> bool:
    """Whether a column holds the minutes or seconds of the whole numbers before it."""
    if index >= len(table.headers):
        return False
    header = table.headers[index]
    named_as_part = _PART_TITLE.search(unaccented(header.title).replace("_", " ")) and header.role in ("", "distance")
    if not (is_unit(header.title) or header.role == angle.role or named_as_part):
        return False
    return all(_WHOLE.fullmatch(plain(row.cells[index - 1])) and row.cells[index][:1].isdigit() for row in table.rows)


def _holds_hemispheres(table: Table, index: int, angle: Header) -> bool:
    return index < len(table.headers) and {row.cells[index].upper() for row in table.rows} <= _HEMISPHERES[angle.role]
