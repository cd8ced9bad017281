"""A table of named points."""

from __future__ import annotations

from pathlib import PurePath
from typing import Any

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import Array, picked
from ...geodesy.errors import Progress, part_of, quoted
from ...geodesy.positions import LOWEST, Positions, from_system
from ...i18n import tr
from ..tables.angles import is_angle
from ..tables.dates import iso_cycles, read_times
from ..tables.heading import Wanted
from ..tables.reader import Source, read_table
from ..tables.table import Table
from . import coordinates, heights, model
from .coordinates import ECEF, GEOGRAPHIC, PLANE, XY, XYZ
from .datums import named_in
from .model import FIELDS, Options, PointFile, point_sheet

_ROLE_SETS = (GEOGRAPHIC, PLANE, XY, ECEF)
_UNHEADED = {
    model.GEOCENTRIC: ECEF,
    model.LAT_LON: (*GEOGRAPHIC, "height"),
    model.NORTH_EAST: (*PLANE, "z"),
    model.EAST_NORTH: (*reversed(PLANE), "z"),
}


def read_point_list(source: Source, options: Options, progress: Progress) -> PointFile:
    wanted = Wanted.of(_ROLE_SETS, options.columns, [field.name for field in FIELDS], _UNHEADED.get(options.layout, ()))
    table = read_table(source, wanted, part_of(progress, 0, 0.5))
    roles, columns = coordinates.choose_columns(table, options)
    geographic_crs = options.system is not None and options.system.kind == proj.GEOGRAPHIC
    angular = roles == GEOGRAPHIC or (
        roles == XY and (options.layout == model.LAT_LON or (geographic_crs and _are_angles(table, columns)))
    )
    measures = [index for index, header in enumerate(table.headers) if header.role in heights.ROLES]
    table.decide_style(measures + ([] if angular else columns), source.decimal, columns if angular else ())
    if roles == XY and not angular and coordinates.is_geocentric(table, options):
        roles, columns = XYZ, table.find_filled(*XYZ)
    progress(0.6)

    values = _labels(table, source, options)
    positions, plane = None, None
    if len(roles) == 3:
        ecef = np.column_stack([table.lengths(index, role) for index, role in zip(columns, ECEF)])
        positions = Positions.from_ecef(options.datum, ecef)
        values.update(heights.read_heights(table, options, True, positions.h), **dict(zip(ECEF, ecef.T)))
    elif angular:
        columns = coordinates.geographic_xy(table, columns, options) if roles == XY else columns
        lat, lon = coordinates.read_lat_lon(table, columns, options)
        values.update(heights.read_heights(table, options, True))
        positions = Positions(options.datum, lat, lon, _ellipsoidal(values, len(lat)))
    else:
        plane = coordinates.read_plane(table, roles, columns, options)
        values.update(heights.read_heights(table, options, False))
        values["easting"], values["northing"] = plane.T * (options.system.unit if options.system else 1.0)
        if options.system and options.system.datum:
            positions = from_system(options.system, plane, _ellipsoidal(values, len(plane)))
            coordinates.warn_of_strays(table, options.system, plane, positions)
    progress(0.8)

    places = [f"{name} ({table.place(row)})" for row, name in enumerate(values["name"])]
    if positions is not None:
        positions.require_on_earth(places)
    for index in (index for index, meaning in table.meanings.items() if meaning == heights.LEVELLED):
        impossible = np.abs(values[heights.LEVELLED]) > -LOWEST
        if impossible.any():
            raise table.column(index).fault(
                int(np.argmax(impossible)), tr("no levelled height is so large. Check the columns and their unit.")
            )
    _warn_of_strays(table, plane if positions is None else positions.at_height(0).ecef, places)
    if heights.ZETA not in values and heights.LEVELLED in values:
        ellipsoidal = _ellipsoidal(values, len(places)) if positions is None else positions.h
        if np.isfinite(ellipsoidal).any():
            values[heights.ZETA] = ellipsoidal - values[heights.LEVELLED]
    # An unused column must not pass for a standard field in the next algorithm.
    sheet = table.with_other_columns(point_sheet(values, positions), [field.name for field in FIELDS])
    # A receiver's own export, known by its column of solutions, is on WGS 84 unless it says otherwise.
    stated = named_in(table.headers[index].title for index in columns) or named_in(table.titles)
    stated = stated or (proj.wgs84() if "quality" in values and plane is None else None)
    return PointFile(sheet, positions, plane, table.notes, table.warnings, stated)


def _are_angles(table: Table, columns: list[int]) -> bool:
    return all(is_angle(table.rows[0].cells[index]) for index in columns)


def _ellipsoidal(values: dict[str, Any], count: int) -> Array:
    return values.get(heights.ELLIPSOIDAL, np.full(count, np.nan))


def _labels(table: Table, source: Source, options: Options) -> dict[str, Any]:
    """Names, cycles, times and solution types."""
    values: dict[str, Any] = _times(table, options)
    dated = [
        index
        for index in table.find_filled("time")
        if "time" not in values and iso_cycles(table.column(index).cells, options.dates)
    ]
    for index in table.find_filled("epoch") or table.find_filled("date") or dated:
        table.fill_down(index)
        epochs = table.labels(index, "epoch")
        dates = iso_cycles(epochs, options.dates)
        values["epoch"] = [dates[epoch] for epoch in epochs] if dates else epochs
    for index in table.find_filled("quality"):
        words = table.column(index).cells
        # A number's meaning depends on the receiver: 1 is a fix in RTKLIB, and no RTK at all in NMEA.
        if not any(word.isdigit() for word in words):
            table.use(index, "quality")
            values["quality"] = [model.quality_of(word) if word else "" for word in words]
    named = (
        table.find_filled("name") or _unheaded_names(table) or ([] if "time" in values else table.find_filled("serial"))
    )
    if named:
        values["name"] = table.labels(named[0], "name")
    elif "time" in values:
        values["name"] = [options.receiver or PurePath(source.name).stem] * len(table.rows)
    else:
        values["name"] = [str(number + 1) for number in range(len(table.rows))]
        table.warnings.append(tr("No column of names was found, so the points were numbered. COLUMNS can name one."))
    return values


def _unheaded_names(table: Table) -> list[int]:
    """A column of different words before the first number, under a header that is not known."""
    for index, header in enumerate(table.headers):
        cells = table.column(index).cells
        if header.role not in ("", "serial", "epoch", "date"):
            break
        if (
            not header.role
            and all(cells)
            and 2 * len(set(cells)) > len(cells)
            and any(map(str.isalpha, "".join(cells[:100])))
        ):
            return [index]
    return []


def _times(table: Table, options: Options) -> dict[str, Any]:
    for index in table.find_filled("time"):
        cells = table.column(index).cells
        for day in table.find_filled("date") if len(cells[0]) < 16 else []:
            cells = [f"{date} {clock}" if clock else "" for date, clock in zip(table.column(day).cells, cells)]
        if "gps" in table.headers[index].title.lower():
            cells = [f"{cell} GPST" if cell[-1:].isdigit() else cell for cell in cells]
        times = read_times(cells, options.dates)
        if times is not None:
            table.use(index, "time")
            table.notes.append(tr("Times without a zone were taken as UTC."))
            return {"time": times}
    return {}


def _warn_of_strays(table: Table, points: Any, places: list[str]) -> None:
    """A lost digit or a shifted cell puts a point far from all the others."""
    if len(points) < 4:
        return
    distance = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    strays = distance > max(200 * np.sort(distance)[(3 * len(distance)) // 4 - 1], 50_000)
    if strays.any():
        table.warnings.append(
            tr(
                "{names} lies {km:.0f} km from the other points. Check it for a typing error.",
                names=quoted(picked(places, strays), 5),
                km=distance.max() / 1000,
            )
        )
