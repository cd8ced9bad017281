"""The coordinates stored in an instrument's file."""

from __future__ import annotations

import numpy as np

from ...geodesy import proj
from ...geodesy.errors import Progress, UserError
from ...geodesy.positions import from_system
from ...i18n import tr
from ..instruments.reader import read_book
from ..tables.reader import Source
from .model import Options, PointFile, point_sheet


def read_stored_points(source: Source, options: Options, progress: Progress) -> PointFile:
    book, system = read_book(source, progress), options.system
    if not book.points:
        raise UserError("'{name}' holds no coordinates. For its sights, use 'Import observations'.", name=source.name)
    if system and system.kind in (proj.GEOGRAPHIC, proj.GEOCENTRIC):
        raise UserError(
            "The file holds plane coordinates, but '{crs}' is not a projected CRS. Choose the projected one, or "
            "none for a local grid.",
            crs=system.name,
        )
    names = [name for name, _ in book.points]
    north, east, height = np.array([place for _, place in book.points]).T
    columns = {"northing": north, "easting": east, "h_level": height}
    values = {"name": names, **{name: column for name, column in columns.items() if np.isfinite(column).any()}}
    plane = np.column_stack([east, north]) / (system.unit if system else 1.0) if "northing" in values else None
    positions = None
    if plane is not None and system and system.datum and np.isfinite(plane).all():
        positions = from_system(system, plane, height * np.nan).require_on_earth(names)
    notes, warnings = book.account()
    notes += [tr("Its sights are read by 'Import observations'.")] * bool(book.sights or book.level_setups)
    return PointFile(point_sheet(values, positions), positions, plane, notes, warnings)
