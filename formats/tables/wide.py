"""Tables with a column, or a group of columns, for each cycle, turned into a row for each point and cycle."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

from ...geodesy.errors import UserError
from .body import CYCLE
from .cells import BLANKS, Row
from .dates import DAY_FIRST, MONTH_FIRST, iso_cycles
from .headers import is_unit, read_header, unaccented
from .heading import HEIGHTS, has_values

_TITLE_ROWS = 30
_MEASURES = ("x", "y", "northing", "easting", "lat", "lon", "ecef_x", "ecef_y", "ecef_z", *HEIGHTS)
_SUFFIXED = re.compile(
    r"(?P<title>.+?)[ _-]*(?P<cycle>(?:ck|chu k[yỳiì]|cycle|epoch)[ _]?\d+|\d+)(?P<unit>\s*\(\w+\))?", re.IGNORECASE
)
Place = tuple[str, str]  # a column's cycle, and its own title; no cycle for a column that all share


def lengthened(rows: Sequence[Row]) -> list[Row] | None:
    """None unless the table is wide."""
    for index, row in enumerate(rows[:_TITLE_ROWS]):
        if not any(read_header(cell).role == "name" for cell in row.cells):
            if has_values(row):
                return None
            continue
        below = rows[index + 1].cells if index + 1 < len(rows) else []
        above = rows[index - 1].cells if index else []
        for places, height in (
            (_storeyed(row.cells, below), 2),
            (_storeyed(above, row.cells), 1),
            (_flat(row.cells), 1),
        ):
            is_placed = {"x", "northing", "lat"} & {read_header(title).role for cycle, title in places if not cycle}
            is_numbered = all(cycle.isdigit() for cycle, _ in places if cycle)  # H1 and H2 may be anything
            if len({cycle for cycle, _ in places if cycle}) > 1 and not (is_placed and is_numbered):
                return _turned(places, row.line, rows[index + height :])
        return None
    return None


def _is_cycle(title: str) -> bool:
    for order in (DAY_FIRST, MONTH_FIRST):
        with suppress(UserError):
            if title and iso_cycles([title], order):
                return True
    return bool(CYCLE.fullmatch(unaccented(title)))


def _storeyed(tops: Sequence[str], bottoms: Sequence[str]) -> list[Place]:
    """Cycles over the names of their columns, or a height over its cycles."""
    places, spanning = [], ""
    for index, bottom in enumerate(bottoms):
        top = tops[index] if index < len(tops) else ""
        spanning = top or spanning
        if _is_cycle(spanning) and read_header(bottom).role in _MEASURES:
            places.append((spanning, bottom))
        elif _is_cycle(bottom) and read_header(spanning).role in HEIGHTS:
            places.append((bottom, spanning))
        else:
            upper = spanning if bottom and _is_cycle(spanning) else top
            places.append(
                (
                    "",
                    bottom
                    if read_header(bottom).role == "name"
                    else " ".join(dict.fromkeys(filter(None, [upper, bottom]))),
                )
            )
    return places


def _flat(titles: Sequence[str]) -> list[Place]:
    places = []
    for title in titles:
        parts, unit = _SUFFIXED.fullmatch(title[:80]), re.search(r"\s*\((?:[mc]?m|ft)\)$", title)
        if parts and read_header(parts["title"]).role in _MEASURES:
            places.append((parts["cycle"], parts["title"] + (parts["unit"] or "")))
        elif _is_cycle(bare := title[: unit.start()] if unit else title):
            places.append((bare, "h_level" + (unit[0] if unit else "")))
        else:
            places.append(("", title))
    return places


def _turned(places: list[Place], line: int, body: Sequence[Row]) -> list[Row]:
    shared = [index for index, (cycle, _) in enumerate(places) if not cycle]
    titles = list(dict.fromkeys(title for cycle, title in places if cycle))
    own = [place for place in places if place[0]]
    if len(set(own)) < len(own):
        raise UserError("Line {line} names a cycle's column twice. Give each cycle its own name.", line=line)
    turned = [Row(line, [*(places[index][1] for index in shared), "epoch", *titles])]
    for row in body:
        cells = row.cells + [""] * (len(places) - len(row.cells))
        by_place, count = dict(zip(places, cells)), len(turned)
        for cycle in dict.fromkeys(cycle for cycle, _ in own):
            values = [by_place.get((cycle, title), "") for title in titles]
            if any(value.lower() not in BLANKS and not is_unit(value) for value in values):
                turned.append(
                    Row(row.line, [*(cells[index] for index in shared), cycle, *values, *cells[len(places) :]])
                )
        if len(turned) == count:  # a note, or a point that was never measured: the usual rules decide
            turned.append(Row(row.line, [cells[index] for index in shared]))
    return turned
