"""A surface sampled on a regular grid of latitude and longitude."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, round_down
from ..errors import Progress, UserError, part_of
from ..positions import Positions
from ..topocentric import Frame
from .model import Model

MOST_CELLS = 100_000_000
DEFAULT_CELLS = 400  # along the longer side, at the least
_STRIP_CELLS = 100_000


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

    def strips(self, model: Model, progress: Progress) -> Iterator[tuple[int, Array, Array]]:
        """The first row of each strip, its ζ, and the standard error of a height from it, in metres."""
        west, across, _, north, _, down = self.transform
        lon = west + across * (np.arange(self.width) + 0.5)
        step = max(_STRIP_CELLS // self.width, 1)
        for top in range(0, self.height, step):
            lat = north + down * (np.arange(top, min(top + step, self.height)) + 0.5)
            within = part_of(progress, top / self.height, (top + len(lat)) / self.height)
            nodes = np.repeat(np.clip(lat, -90, 90), self.width), np.tile(lon, len(lat))
            zeta, variance = model.evaluate(Positions(self.frame.datum, *nodes, np.zeros(len(nodes[0]))), within)
            error = np.where(np.isnan(zeta), np.nan, np.sqrt(variance + model.surface.noise))
            yield top, zeta.reshape(len(lat), -1), error.reshape(len(lat), -1)

    def values(self, model: Model, progress: Progress) -> Array:
        return np.vstack([zeta for _, zeta, _ in self.strips(model, progress)])
