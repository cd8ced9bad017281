"""A surface sampled on a regular grid of latitude and longitude."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, round_down
from ..errors import Progress, UserError, part_of
from ..frames.topocentric import Frame
from ..positions import Positions
from .collocation import Collocation
from .model import Model
from .surface import COLLOCATION, plan_of
from .tiles import MANY, TILE, tile_values, tile_variances

MOST_CELLS = 100_000_000
DEFAULT_CELLS = 400  # along the longer side, at the least
_STRIP_CELLS, _LEAST_ROWS, _STRIDE = 100_000, 32, 4
_SPLINE_LIMITS = (5e-6, 2e-5)  # metres, of ζ and of its error; the file itself resolves about 2e-6


@dataclass(frozen=True)
class Lattice:
    """Cells of `cell` metres from the north-west `corner`, in metres of latitude and longitude."""

    frame: Frame
    corner: Array
    cell: float
    height: int
    width: int

    @classmethod
    def over(cls, frame: Frame, lat: Array, lon: Array, cell: float | None = None, margin: float = 0.0) -> Lattice:
        """Covers the points, and `margin` of their extent on each side."""
        plan = frame.degrees_from_origin(lat, lon) * frame.metres_per_degree
        border = margin * float(np.ptp(plan, axis=0).max())
        size = np.ptp(plan, axis=0) + 2 * border
        cell = cell or round_down(max(float(size.max()), 1.0) / DEFAULT_CELLS)
        height, width = (max(int(count), 2) for count in np.ceil(size / cell - 1e-6))
        if height * width > MOST_CELLS:
            raise UserError(
                "The surface would have {cells:.0f} million cells, and the limit is {most}. Choose a larger CELL_SIZE "
                "(it is in metres) or a smaller EXTENT.",
                cells=height * width / 1e6,
                most=MOST_CELLS // 10**6,
            )
        return cls(frame, np.array([plan[:, 0].max() + border, plan[:, 1].min() - border]), cell, height, width)

    def coarsened(self, most: int) -> Lattice:
        """The same area in at most `most` cells a side."""
        step = -(-max(self.height, self.width) // most)
        return Lattice(
            self.frame, self.corner, self.cell * step, max(self.height // step, 2), max(self.width // step, 2)
        )

    @property
    def transform(self) -> tuple[float, ...]:
        """GDAL's, in degrees."""
        north, west = self.corner / self.frame.metres_per_degree + [self.frame.lat, self.frame.lon]
        down, across = self.cell / self.frame.metres_per_degree
        return west, across, 0.0, north, 0.0, -down

    def strips(self, model: Model, progress: Progress, with_errors: bool = True) -> Iterator[tuple[int, Array, Array]]:
        """The first row of each strip, its ζ, and the standard error of a height from it, in metres."""
        west, across, _, north, _, down = self.transform
        lon = west + across * (np.arange(self.width) + 0.5)
        step = max(_STRIP_CELLS // self.width // TILE, 1) * TILE
        for top in range(0, self.height, step):
            lat = north + down * (np.arange(top, min(top + step, self.height)) + 0.5)
            within = part_of(progress, top / self.height, (top + len(lat)) / self.height)
            zeta, error = _sampled(model, lat, lon, within, with_errors)
            if model.geoid or model.surface.control.terrain:
                nodes = _nodes(model, lat, lon)
                plan = plan_of(model.frame, nodes) if model.surface.control.terrain else np.zeros((len(nodes), 2))
                zeta += model.restored(nodes, plan).reshape(zeta.shape)
            yield top, zeta, np.where(np.isnan(zeta), np.nan, error)

    def values(self, model: Model, progress: Progress) -> Array:
        return np.vstack([zeta for _, zeta, _ in self.strips(model, progress, with_errors=False)])

    def errors(self, model: Model, progress: Progress) -> Array:
        return np.vstack([error for _, _, error in self.strips(model, progress)])


def _sampled(model: Model, lat: Array, lon: Array, progress: Progress, with_errors: bool) -> tuple[Array, Array]:
    """The surface without the geoid and the terrain, by the quickest way that is true to it."""
    surface = model.surface
    is_large = isinstance(surface, Collocation) and len(surface.control) > MANY
    if with_errors and not is_large:
        return _splined(model, lat, lon, progress) or _exact(model, lat, lon, progress)
    plan = plan_of(model.frame, _nodes(model, lat, lon)).reshape(len(lat), len(lon), 2)
    variance = np.zeros(plan.shape[:2])
    if not (is_large and isinstance(surface, Collocation)):
        progress(0)
        return surface.values(plan.reshape(-1, 2)).reshape(variance.shape), variance
    zeta = np.empty(variance.shape)
    for top, left in itertools.product(range(0, len(lat), TILE), range(0, len(lon), TILE)):
        progress(top / len(lat))
        tile = np.s_[top : top + TILE, left : left + TILE]
        zeta[tile] = tile_values(surface, plan[tile])
        variance[tile] = tile_variances(surface, plan[tile]) if with_errors else 0
    return zeta, np.sqrt(variance + surface.noise)


def _nodes(model: Model, lat: Array, lon: Array) -> Positions:
    lats, lons = np.meshgrid(np.clip(lat, -90, 90), lon, indexing="ij")
    return Positions(model.frame.datum, lats.ravel(), lons.ravel(), np.zeros(lats.size))


def _exact(model: Model, lat: Array, lon: Array, progress: Progress) -> tuple[Array, Array]:
    """The surface without the geoid, and the standard error, at every pair of `lat` and `lon`."""
    zeta, variance = model.evaluate(_nodes(model, lat, lon), progress)
    return zeta.reshape(len(lat), -1), np.sqrt(variance + model.surface.noise).reshape(len(lat), -1)


def _splined(model: Model, lat: Array, lon: Array, progress: Progress) -> tuple[Array, Array] | None:
    """A cubic spline through every fourth node, where that is as good as computing each.

    Collocation is smooth except at its control points, so the spline is tested there, and given up if it misses.
    """
    from scipy.interpolate import RectBivariateSpline

    if model.method != COLLOCATION or min(len(lat), len(lon)) < _LEAST_ROWS:
        return None
    rows, columns = np.arange(len(lat)), np.arange(len(lon))
    sparse = [np.linspace(0, axis[-1], len(axis) // _STRIDE).round().astype(int) for axis in (rows, columns)]
    zeta, error = _exact(model, lat[sparse[0]], lon[sparse[1]], progress)
    zeta, variance = (RectBivariateSpline(*sparse, values)(rows, columns) for values in (zeta, error**2))
    error = np.sqrt(np.maximum(variance, model.surface.noise))

    degrees = model.frame.degrees_from_origin(model.positions.lat, model.positions.lon) + [
        model.frame.lat,
        model.frame.lon,
    ]
    control = np.round((degrees - [lat[0], lon[0]]) / [lat[1] - lat[0], lon[1] - lon[0]])
    last = np.array([rows[-1], columns[-1]])
    near = control[((control > -4 * _STRIDE) & (control < last + 4 * _STRIDE)).all(axis=1)]
    around = (np.vstack([near, last // 2])[:, None] + np.outer([-2, 0, 2], [1, 1])).reshape(-1, 2)
    row, column = np.clip(around, 0, last).astype(int).T
    true_zeta, true_variance = model.evaluate(Positions(model.frame.datum, lat[row], lon[column], np.zeros(len(row))))
    misses = zeta[row, column] - true_zeta, error[row, column] - np.sqrt(true_variance + model.surface.noise)
    return (zeta, error) if (np.abs(misses).max(axis=1) <= _SPLINE_LIMITS).all() else None
