"""Trimble Business Center's exchange file (.asc): sections of records such as Vector=a:b:c.

The positions of the fields follow a real export; no specification was at hand.
"""

from __future__ import annotations

import re
from collections import defaultdict

from ...geodesy.errors import UserError
from ...geodesy.positions import Positions
from ...geodesy.proj import Datum
from ...i18n import tr
from ..tables import angles
from ..tables.cells import Row
from ..tables.headers import Header
from ..tables.reader import Source, text_lines
from ..tables.table import Table, line_ranges

_VECTOR = ("from_pt", "to_pt", "dx", "dy", "dz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz")
_STATION = ("name", "lat", "lon", "h_ell")
_FIRST_FIELD, _ENABLED_FIELD = 2, 23
_REQUIRED = {
    "gpsvectors": "marktomark",
    "coordinateunits": "meters",
    "elevationheightunits": "meters",
    "distanceunits": "meters",
    "angularunits": "degrees",
}


def is_trimble(source: Source) -> bool:
    return bool(re.search(rb"(?i)\[general\]", source.data[:400].replace(b"\x00", b"")))


def read_trimble(source: Source, datum: Datum) -> tuple[Table, tuple[list[str], Positions] | None]:
    """The vectors, and the stations that have a position."""
    lines, encoding, warnings = text_lines(source)
    records: dict[str, list[tuple[int, str]]] = defaultdict(list)
    for number, line in enumerate(lines, 1):
        key, _, value = line.partition("=")
        records[key.strip().lower()].append((number, value.strip()))
    for key, wanted in _REQUIRED.items():
        for number, value in records[key]:
            if value.lower() != wanted:
                raise UserError(
                    "Line {line} says '{text}'. Export the file again in metres and degrees, with mark-to-mark "
                    "vectors.",
                    line=number,
                    text=lines[number - 1][:80],
                )
    if not records["vector"]:
        raise UserError("'{name}' holds no GNSS vectors. Select them before exporting.", name=source.name)
    separator = next((value for _, value in records["separator"] if value), ":")
    vectors, stations = (
        [Row(number, [cell.strip() for cell in value.split(separator)]) for number, value in records[key]]
        for key in ("vector", "station")
    )

    table = _table(vectors, _VECTOR)
    table.notes.append(
        tr(
            "Trimble exchange file. Encoding: {encoding}. Stations are taken to be on {datum}.",
            encoding=encoding,
            datum=datum.name,
        )
    )
    flagged = [row.line for row in vectors if row.cells[_ENABLED_FIELD : _ENABLED_FIELD + 1] == ["D"]]
    if flagged:
        warnings.append(
            tr(
                "The vectors on lines {lines} seem to be disabled in the project, but were imported.",
                lines=line_ranges(flagged),
            )
        )
    table.warnings += warnings

    listed = _table(stations, _STATION)
    unplaced = [
        line for line, *place in zip(listed.lines, listed.column(1).cells, listed.column(2).cells) if "?" in place
    ]
    if unplaced:
        table.warnings.append(
            tr("The stations on lines {lines} have no position, and are not listed.", lines=line_ranges(unplaced))
        )
    listed = _table([record for record in stations if record.line not in unplaced], _STATION)
    if not len(listed):
        return table, None
    lat, lon = (
        angles.read_angles(listed.column(1), angles.LATITUDE),
        angles.read_angles(listed.column(2), angles.LONGITUDE),
    )
    names = listed.labels(0, "name")
    return table, (
        names,
        Positions(datum, lat, lon, listed.numbers(3, "h_ell", required=False)).require_on_earth(names),
    )


def _table(records: list[Row], roles: tuple[str, ...]) -> Table:
    for record in records:
        # Further fields always follow, so a record without them was cut off, perhaps inside a number.
        if len(record.cells) <= _FIRST_FIELD + len(roles):
            raise UserError("Line {line} is cut short. Export the file again.", line=record.line)
    rows = [Row(record.line, record.cells[_FIRST_FIELD : _FIRST_FIELD + len(roles)]) for record in records]
    return Table([Header(role, role) for role in roles]).add(rows)
