"""Which columns are the coordinates, of what kind and in what order."""

from __future__ import annotations

import numpy as np

from ...geodesy import proj
from ...geodesy.arrays import Array
from ...geodesy.errors import UserError, quoted
from ...geodesy.positions import Positions, from_system
from ...i18n import tr
from ..tables import angles
from ..tables.headers import DECIMAL_UNITS, PACKED_UNITS, unaccented
from ..tables.table import Table, line_ranges
from .model import DETECT, EAST_NORTH, GEOCENTRIC, LAT_LON, NORTH_EAST, PACKED, Options

XYZ, XY = ("x", "y", "z"), ("x", "y")
ECEF, GEOGRAPHIC, PLANE = ("ecef_x", "ecef_y", "ecef_z"), ("lat", "lon"), ("northing", "easting")
_AREA_MARGIN_DEG = 1.5  # zones are used somewhat beyond their listed bounds


def choose_columns(table: Table, options: Options) -> tuple[tuple[str, ...], list[int]]:
    """The kind of coordinates, named by its roles, and its columns."""
    kind = options.system.kind if options.system else ""
    order: list[tuple[str, ...]]
    if options.layout == GEOCENTRIC:
        order = [ECEF, XYZ]
    elif options.layout != DETECT:
        order = [GEOGRAPHIC if options.layout == LAT_LON else PLANE, XY]
    elif kind in (proj.PROJECTED, proj.LOCAL):
        order = [PLANE, XY, GEOGRAPHIC, ECEF]
    else:
        order = [ECEF, XYZ, GEOGRAPHIC, PLANE, XY] if kind == proj.GEOCENTRIC else [GEOGRAPHIC, ECEF, PLANE, XY]
    for roles in order:
        columns = table.find_filled(*roles)
        if columns and roles == PLANE and table.headers[columns[0]].rank > 1 and table.find_filled(*XY):
            raise UserError(
                "Columns {titles} could each be {role}. Rename all but one, or name the columns in COLUMNS.",
                titles=quoted(table.headers[index].title for index in (columns[0], *table.find_filled(*XY))),
                role="northing",
            )
        if columns:
            return roles, columns
    raise UserError(
        "The table has no filled columns {roles}. Check LAYOUT, or name the columns in COLUMNS.",
        roles=", ".join(order[0]),
    )


def is_geocentric(table: Table, options: Options, may_ask: bool = True) -> bool:
    """Whether X, Y and Z lie at the Earth's radius, with a Z that is no mere height."""
    columns = table.find_filled(*XYZ)
    if not columns:
        return False
    x, y, z = (table.numbers(index, "", required=False) for index in columns)
    near_surface = np.abs(np.sqrt(x**2 + y**2 + z**2) - 6.368e6) < 6e4
    if not (np.abs(z) > 9000).any():
        projected = options.system is not None and options.system.kind == proj.PROJECTED
        if near_surface.all() and not projected and may_ask:
            raise UserError(
                "X, Y and Z could be geocentric near the equator, or plane coordinates with a height. Set LAYOUT."
            )
        return False
    # A plane survey 9 km high is far less likely than geocentric coordinates with a slip in them.
    return bool(near_surface.any() or np.nanmedian(np.abs(z)) > 1e5)


def read_lat_lon(
    table: Table, columns: list[int], options: Options, proved_packed: bool | None = None
) -> tuple[Array, Array]:
    units = {table.headers[index].unit for index in columns}
    packed = options.angles == PACKED or (options.angles == DETECT and bool(units & {*PACKED_UNITS, "dms"}))
    packed = packed or bool(proved_packed)
    lat, lon = (table.use(index, role) for index, role in zip(columns, GEOGRAPHIC))
    if packed:
        table.notes.append(tr("Angles without marks: packed dd.mmss"))
    elif proved_packed is None and may_be_packed(table, columns, options):
        table.warnings.append(
            tr(
                "The angles were read as decimal degrees, but every one, such as '{value}', could also be packed "
                "dd.mmss, which lies kilometres away. Set ANGLES to say which.",
                value=lat.cells[0],
            )
        )
    table.notes += [angles.unit_note(column.title) for column in (lat, lon) if angles.unit_of(column.title)]
    read = angles.read_angles(lat, angles.LATITUDE, packed), angles.read_angles(lon, angles.LONGITUDE, packed)
    # Under "Longitude (W)", values are west whether or not they carry the sign too.
    north, east = (
        -np.abs(values) if table.headers[index].unit == "negative" else values for index, values in zip(columns, read)
    )
    return north, east


def may_be_packed(table: Table, columns: list[int], options: Options) -> bool:
    units = {table.headers[index].unit for index in columns}
    is_open = options.angles == DETECT and not units & {*DECIMAL_UNITS, *PACKED_UNITS, "dms"}
    return is_open and angles.could_be_packed(*map(table.column, columns))


def geographic_xy(table: Table, columns: list[int], options: Options) -> list[int]:
    """The latitude and longitude among columns X and Y."""
    if options.layout == LAT_LON:
        return sorted(columns)
    x, y = (angles.read_angles(table.column(index), {**angles.LATITUDE, **angles.LONGITUDE}) for index in columns)
    x_north, y_north = (bool((np.abs(values) <= 90).all()) for values in (x, y))
    if x_north and y_north and options.system:
        x_north, y_north = (bool(_in_area(options.system, *pair).all()) for pair in ((x, y), (y, x)))
    if x_north == y_north:
        raise UserError("X could be the latitude or the longitude. Name the columns in COLUMNS.")
    return columns if x_north else columns[::-1]


def read_plane(table: Table, roles: tuple[str, ...], columns: list[int], options: Options) -> Array:
    """Easting and northing in the unit of the CRS."""
    system = options.system
    if system and system.kind in (proj.GEOGRAPHIC, proj.GEOCENTRIC):
        raise UserError(
            "The file holds plane coordinates, but '{crs}' is not a projected CRS. Choose the projected one, or "
            "none for a local grid.",
            crs=system.name,
        )
    unit = system.unit if system else 1.0
    if roles == XY and options.layout != DETECT:
        columns = sorted(columns, reverse=options.layout == EAST_NORTH)
    north, east = (table.lengths(index, role, unit) / unit for index, role in zip(columns, PLANE))
    as_read, swapped = (_lies_in_area(system, *pair) for pair in ((east, north), (north, east)))
    if roles == XY and options.layout == DETECT and system is None and _is_vietnamese_cycles(table, columns):
        table.warnings.append(tr("X was taken as the northing, as is usual in Vietnam. If it is not, set LAYOUT."))
    elif roles == XY and options.layout == DETECT:
        if system is None or as_read == swapped:
            raise UserError(
                "X could be the northing or the easting, and neither the header nor a CRS's area settles it. Set "
                "LAYOUT to north-east or east-north, and check the CRS."
            )
        if swapped:
            north, east = east, north
            table.meanings.update(zip(columns, reversed(PLANE)))
        table.notes.append(
            tr(
                "X is the {axis}: only that order lies in the area of {crs}.",
                axis=tr("easting") if swapped else tr("northing"),
                crs=system.name,
            )
        )
    elif system and system.area and not as_read:
        doubt = tr("With north and east swapped they would lie inside.") if swapped else tr("Check the zone.")
        table.warnings.append(tr("The points lie outside the area of {crs}. {doubt}", crs=system.name, doubt=doubt))
    if (
        roles == PLANE
        and options.layout in (NORTH_EAST, EAST_NORTH)
        and (columns[0] < columns[1]) != (options.layout == NORTH_EAST)
    ):
        table.warnings.append(tr("LAYOUT and the header disagree on which column is north. The header was followed."))
    return np.column_stack([east, north])


def _is_vietnamese_cycles(table: Table, columns: list[int]) -> bool:
    cycles = [table.cells[index].first(1)[0] for index in table.find_filled("epoch")]
    return columns[0] < columns[1] and any(unaccented(cycle).startswith("chu k") for cycle in cycles)


def warn_of_strays(table: Table, system: proj.System, plane: Array, located: Positions) -> None:
    """Rows outside the CRS's area, where the file as a whole lies inside it."""
    lines = [table.lines[row] for row in np.flatnonzero(~_in_area(system, located.lat, located.lon))]
    if lines and _lies_in_area(system, *plane.T):
        table.warnings.append(
            tr(
                "Unlike the rest, lines {lines} lie outside the area of {crs}. Look for a slip, or for north and east "
                "swapped.",
                lines=line_ranges(lines),
                crs=system.name,
            )
        )


def _lies_in_area(system: proj.System | None, east: Array, north: Array) -> bool:
    if system is None or system.datum is None:
        return False
    centre = from_system(system, np.array([[np.median(east), np.median(north)]]), np.zeros(1))
    return bool(_in_area(system, centre.lat, centre.lon).all())


def _in_area(system: proj.System, lat: Array, lon: Array) -> Array:
    if system.area is None:
        return np.zeros(len(lat), bool)
    west, south, east, north = system.area
    width = (east - west) % 360 or 360
    within_lon = (lon + system.meridian - west + _AREA_MARGIN_DEG) % 360 <= width + 2 * _AREA_MARGIN_DEG
    return np.asarray(within_lon & (lat >= south - _AREA_MARGIN_DEG) & (lat <= north + _AREA_MARGIN_DEG))
