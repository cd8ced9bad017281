"""A geoid grid, which is removed before a fit and restored after it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import proj
from ..arrays import Array, half_circle, picked
from ..errors import UserError, quoted
from ..positions import Positions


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

    def sample(self, positions: Positions) -> Array:
        """Bilinear interpolation; NaN beyond the grid or beside a cell with no data."""
        cells = self.place.cells(positions)
        size = np.array([self.place.width, self.place.height])
        covered = ((cells >= -0.5) & (cells <= size - 0.5)).all(axis=1)
        cells = np.where(covered[:, None], cells, 0)
        first = np.clip(np.floor(cells), 0, np.maximum(size - 2, 0)).astype(int)
        (left, top), (right, bottom), (across, down) = first.T, np.minimum(first + 1, size - 1).T, (cells - first).T
        upper = self.values[top, left] * (1 - across) + self.values[top, right] * across
        lower = self.values[bottom, left] * (1 - across) + self.values[bottom, right] * across
        return np.where(covered, upper * (1 - down) + lower * down, np.nan)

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
