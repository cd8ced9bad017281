"""A geoid grid, which is removed before a fit and restored after it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import proj
from ..arrays import Array, half_circle, picked
from ..errors import UserError, quoted
from ..positions import Positions
from .sampling import bilinear, cubic


@dataclass(frozen=True)
class Georeference:
    """`transform` is GDAL's, from a cell's corner to the coordinates of `crs`."""

    crs: str
    transform: tuple[float, ...]
    width: int
    height: int

    @property
    def period(self) -> int:
        """The columns in 360° if the grid goes round the world, else 0."""
        _, across, x_down, _, y_across, _ = self.transform
        if x_down or y_across or proj.describe(self.crs).kind != proj.GEOGRAPHIC:
            return 0
        columns = round(360 / abs(across))
        return columns if self.width >= columns and abs(columns * abs(across) - 360) < 0.01 * abs(across) else 0

    @property
    def cell_m(self) -> float:
        """From north to south."""
        system = proj.describe(self.crs)
        return math.hypot(*self.transform[2::3]) * (111_200 if system.kind == proj.GEOGRAPHIC else system.unit)

    def centres(self) -> Array:
        """Of every cell, row by row, in the coordinates of `crs`."""
        rows, columns = np.indices((self.height, self.width)).reshape(2, -1) + 0.5
        return np.asarray(np.column_stack([np.ones(len(rows)), columns, rows]) @ np.reshape(self.transform, (2, 3)).T)

    def cells(self, positions: Positions) -> Array:
        """Columns and rows, counted from the first cell's centre."""
        system = proj.describe(self.crs)
        datum, xy = positions.datum, np.column_stack([positions.lon, positions.lat])
        if system.wkt != datum.wkt:
            xy = proj.convert(datum.wkt, system.wkt, xy)
        x0, x_across, x_down, y0, y_across, y_down = self.transform
        if system.kind == proj.GEOGRAPHIC:  # grids may count longitude from 0 to 360
            middle = x0 + x_across * self.width / 2
            xy[:, 0] = middle + half_circle(xy[:, 0] - middle)
        return np.asarray((xy - [x0, y0]) @ np.linalg.inv([[x_across, y_across], [x_down, y_down]]) - 0.5)


@dataclass(frozen=True)
class Geoid:
    name: str
    place: Georeference
    values: Array
    is_cubic: bool = False
    may_tilt: bool = False  # against the heights' ellipsoid, where that is unknown

    def sample(self, positions: Positions) -> Array:
        """NaN beyond the grid or beside a cell with no data."""
        return (cubic if self.is_cubic else bilinear)(self.values, self.place.cells(positions))

    def require_values(self, values: Array, labels: Sequence[str]) -> Array:
        if np.isnan(values).any():
            raise not_covered(self.name, picked(labels, np.isnan(values)))
        return values


def not_covered(name: str, labels: Sequence[str]) -> UserError:
    return UserError(
        "The geoid '{geoid}' does not cover {names}, or has no data there. Check its CRS and extent, or fit "
        "without it.",
        geoid=name,
        names=quoted(labels, 8),
    )
