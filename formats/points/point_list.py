"""A table of named points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import Array
from ...geodesy.errors import Progress, part_of, quoted
from ...geodesy.positions import LOWEST, Positions, from_system
from ...i18n import tr
from ..tables.angles import is_angle
from ..tables.cells import Column
from ..tables.heading import HEIGHTS, Wanted
from ..tables.numbers import is_number, lost_marks
from ..tables.reader import Source, read_table
from ..tables.table import Table
from . import coordinates, heights, model, redundancy
from .coordinates import ECEF, GEOGRAPHIC, PLANE, XY, XYZ
from .datums import named_in
from .labels import read_labels
from .model import FIELDS, Options, PointFile, point_sheet

_PLACES = (GEOGRAPHIC, PLANE, XY, ECEF)
_ROLE_SETS = (*_PLACES, *(("name", height) for height in HEIGHTS))
_UNHEADED = {
    model.GEOCENTRIC: ECEF,
    model.LAT_LON: (*GEOGRAPHIC, "height"),
    model.NORTH_EAST: (*PLANE, "z"),
    model.EAST_NORTH: (*reversed(PLANE), "z"),
}


def read_point_list(source: Source, options: Options, progress: Progress) -> PointFile:
    known = [field.name for field in FIELDS]
    wanted = Wanted.of(_ROLE_SETS, options.columns, known, _UNHEADED.get(options.layout, ()))
    table = read_table(source, replace(wanted, side_by_side=True), part_of(progress, 0, 0.5))
    _refuse_lost_marks(table)
    has_place = any({header.role for header in table.headers}.issuperset(roles) for roles in _PLACES)
    values: dict[str, Any] = {}
    if has_place:
        positions, plane, columns = _read_places(table, source, options, values)
    else:
        positions, plane, columns = None, None, []
        table.decide_style(_measures(table), source.decimal)
        values.update(heights.read_heights(table, options, False))
        if (
            sum(not header.role and is_number(cells.first(1)[0]) for header, cells in zip(table.headers, table.cells))
            > 1
        ):
            table.warnings.append(tr("No coordinates were found. If the table has any, name the columns in COLUMNS."))
        table.notes.append(tr("The table has no coordinates, and was read as a list of heights."))
    progress(0.8)
    values.update(read_labels(table, source, options))

    def place(row: int) -> str:
        return f"{values['name'][row]} ({table.place(row)})"

    if positions is not None and not positions.possible.all():
        positions.require_on_earth(list(map(place, range(len(table)))))
    if has_place:
        _warn_of_strays(table, plane if positions is None else positions.at_height(0).ecef, place)
    _finish_heights(table, values, positions, len(columns) == 3)
    # An unused column must not pass for a standard field in the next algorithm.
    sheet = table.with_other_columns(point_sheet(values, positions), known)
    # A receiver's own export, known by its column of solutions, is on WGS 84 unless it says otherwise.
    stated = named_in(table.headers[index].title for index in columns) or named_in(table.titles)
    stated = stated or (proj.wgs84() if "quality" in values and plane is None else None)
    return PointFile(sheet, positions, plane, table.notes, table.warnings, stated)


def _read_places(
    table: Table, source: Source, options: Options, values: dict[str, Any]
) -> tuple[Positions | None, Array | None, list[int]]:
    """Positions, plane coordinates, and the columns that gave them. Their fields and the heights go into `values`."""
    roles, columns = coordinates.choose_columns(table, options)
    geographic_crs = options.system is not None and options.system.kind == proj.GEOGRAPHIC
    angular = roles == GEOGRAPHIC or (
        roles == XY and (options.layout == model.LAT_LON or (geographic_crs and _are_angles(table, columns)))
    )
    table.decide_style(_measures(table) + ([] if angular else columns), source.decimal, columns if angular else ())
    if roles == XY and not angular and options.layout == model.DETECT and coordinates.is_geocentric(table, options):
        roles, columns = XYZ, table.find_filled(*XYZ)
    accounts = redundancy.Accounts.of(table, options)
    if roles == GEOGRAPHIC and redundancy.prefers_geocentric(table, accounts, options):
        roles, columns = ECEF, accounts.geocentric

    positions, plane = None, None
    if len(roles) == 3:
        ecef = np.column_stack([table.lengths(index, role) for index, role in zip(columns, ECEF)])
        positions = Positions.from_ecef(options.datum, ecef)
        values.update(heights.read_heights(table, options, True, positions.h), **dict(zip(ECEF, ecef.T)))
    elif angular:
        columns = coordinates.geographic_xy(table, columns, options) if roles == XY else columns
        is_packed = redundancy.proves_packed(table, accounts, options) if roles == GEOGRAPHIC else None
        lat, lon = coordinates.read_lat_lon(table, columns, options, is_packed)
        values.update(heights.read_heights(table, options, True, apart=accounts.geocentric))
        positions = Positions(options.datum, lat, lon, _ellipsoidal(values, len(lat)))
    else:
        plane = coordinates.read_plane(table, roles, columns, options)
        values.update(heights.read_heights(table, options, False))
        unit = options.system.unit if options.system else 1.0
        heights.warn_of_mixed_units(table, columns, unit)
        values["easting"], values["northing"] = plane.T * unit
        if options.system and options.system.datum:
            positions = from_system(options.system, plane, _ellipsoidal(values, len(plane)))
            coordinates.warn_of_strays(table, options.system, plane, positions)
    if positions is not None and positions.possible.all():
        redundancy.compare(table, accounts, positions, columns, options)
    return positions, plane, columns


def _measures(table: Table) -> list[int]:
    return [index for index, header in enumerate(table.headers) if header.role in heights.ROLES]


def _refuse_lost_marks(table: Table) -> None:
    lengths = [
        Column(header.title, table.cells[index].first(500), table.place)
        for index, header in enumerate(table.headers)
        if header.role in (*PLANE, *XY, *ECEF, *heights.ROLES) and header.unit not in ("mm", "cm")
    ]
    if lost := lost_marks(lengths):
        raise lost[0].fault(
            lost[1],
            tr("the decimal mark was lost, as when a spreadsheet takes it for thousands. Import the original file."),
        )


def _finish_heights(table: Table, values: dict[str, Any], positions: Positions | None, is_computed: bool) -> None:
    for index in (index for index, meaning in table.meanings.items() if meaning == heights.LEVELLED):
        impossible = np.abs(values[heights.LEVELLED]) > -LOWEST
        if impossible.any():
            raise table.column(index).fault(
                int(np.argmax(impossible)), tr("no levelled height is so large. Check the columns and their unit.")
            )
    ellipsoidal = _ellipsoidal(values, len(table)) if positions is None else positions.h
    redundancy.compare_heights(table, values, ellipsoidal, is_computed)
    if np.isfinite(ellipsoidal).any() and heights.LEVELLED in values:
        values.setdefault(heights.ZETA, ellipsoidal - values[heights.LEVELLED])
    elif np.isnan(ellipsoidal).all() and not {heights.LEVELLED, heights.ZETA} & set(values):
        table.warnings.append(tr("No column of heights was found. If there is one, name the columns in COLUMNS."))


def _are_angles(table: Table, columns: list[int]) -> bool:
    return all(is_angle(table.cells[index].first(1)[0]) for index in columns)


def _ellipsoidal(values: dict[str, Any], count: int) -> Array:
    return values.get(heights.ELLIPSOIDAL, np.full(count, np.nan))


def _warn_of_strays(table: Table, points: Any, place: Callable[[int], str]) -> None:
    """A lost digit or a shifted cell puts a point far from all the others."""
    if len(points) < 4:
        return
    distance = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    strays = distance > max(200 * np.sort(distance)[(3 * len(distance)) // 4 - 1], 50_000)
    if strays.any():
        table.warnings.append(
            tr(
                "{names} lies {km:.0f} km from the other points. Check it for a typing error.",
                names=quoted(map(place, np.flatnonzero(strays)), 5),
                km=distance.max() / 1000,
            )
        )
