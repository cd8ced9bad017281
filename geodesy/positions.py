"""Points on a datum, in geodetic and geocentric coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import datum_shifts, proj
from .arrays import Array, picked
from .errors import UserError, quoted
from .proj import Datum

# The deepest trench to the top of the stratosphere; anything beyond is a slip of units or columns.
LOWEST, HIGHEST = -12_000.0, 50_000.0


def _cartesian(datum: Datum) -> str:
    return f"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart {datum.ellipsoid}"


@dataclass(frozen=True)
class Positions:
    """Latitudes and longitudes in degrees, and ellipsoidal heights in metres."""

    datum: Datum
    lat: Array
    lon: Array
    h: Array

    @classmethod
    def from_ecef(cls, datum: Datum, ecef: Array) -> Positions:
        lon, lat, h = proj.run_pipeline(_cartesian(datum), np.atleast_2d(ecef), True).T
        positions = cls(datum, lat, lon, h)
        positions.__dict__["ecef"] = np.atleast_2d(ecef)  # primes the cache, so the given digits stand
        return positions

    @cached_property
    def ecef(self) -> Array:
        return proj.run_pipeline(_cartesian(self.datum), np.column_stack([self.lon, self.lat, self.h]), False)

    def __len__(self) -> int:
        return len(self.lat)

    def __getitem__(self, rows: Any) -> Positions:
        return Positions(self.datum, self.lat[rows], self.lon[rows], self.h[rows])

    def at_height(self, height: Any) -> Positions:
        """The same points, moved along their own normals."""
        return Positions(self.datum, self.lat, self.lon, np.zeros(len(self)) + height)

    def moved(self, north_east: Array) -> Positions:
        """The points moved by metres along their own north and east."""
        start = self.at_height(np.nan_to_num(self.h))
        step = np.einsum("nij,ni->nj", rotation(self.lat, self.lon)[:, :2], north_east)
        return Positions.from_ecef(self.datum, start.ecef + step)

    def on_datum(self, datum: Datum) -> tuple[Positions, str]:
        """The points transformed in 3D, and a note wherever the datum or the epoch differs."""
        if proj.same_datum(self.datum, datum):
            return self, datum_shifts.epoch_note(self.datum, datum)
        ecef, note = datum_shifts.shift(self.datum, datum, self.ecef, float(self.lon[0]), float(self.lat[0]))
        return Positions.from_ecef(datum, ecef), note

    @property
    def possible(self) -> Array:
        """Which points can be on Earth. A height that is absent is not judged here."""
        return (np.abs(self.lat) <= 90) & (np.abs(self.lon) <= 360) & ~(self.h < LOWEST) & ~(self.h > HIGHEST)

    def require_on_earth(self, labels: Sequence[str]) -> Positions:
        possible = self.possible
        if not possible.all():
            first = int(np.argmin(possible))
            raise UserError(
                "{names} cannot be on Earth: the first has latitude {lat:.4f}, longitude {lon:.4f} and height "
                "{h:.0f} m. Check the CRS, the units and the order of the coordinates.",
                names=quoted(picked(labels, ~possible), 5),
                lat=self.lat[first],
                lon=self.lon[first],
                h=self.h[first],
            )
        return self


def rotation(lat: Any, lon: Any) -> Array:
    """Matrices whose rows are north, east and up in geocentric axes."""
    sin_b, cos_b = np.sin(np.radians(lat)), np.cos(np.radians(lat))
    sin_l, cos_l = np.sin(np.radians(lon)), np.cos(np.radians(lon))
    rows = [
        [-sin_b * cos_l, -sin_b * sin_l, cos_b],
        [-sin_l, cos_l, np.zeros_like(sin_l)],
        [cos_b * cos_l, cos_b * sin_l, sin_b],
    ]
    return np.moveaxis(np.array(rows), (0, 1), (-2, -1))


def radii(datum: Datum, lat: float) -> tuple[float, float]:
    """Radii of curvature in the meridian and in the prime vertical, in metres."""
    e2 = 1 - (datum.b / datum.a) ** 2
    w2 = 1 - e2 * np.sin(np.radians(lat)) ** 2
    return float(datum.a * (1 - e2) / w2**1.5), float(datum.a / np.sqrt(w2))


def mean_radius(datum: Datum, lat: float) -> float:
    """The Gaussian radius: of the sphere that fits the ellipsoid best at this latitude."""
    return float(np.sqrt(np.prod(radii(datum, lat))))


def from_system(system: proj.System, xy: Array, z: Array) -> Positions:
    """Positions from a CRS's own coordinates. `z` is in metres: the height, or geocentric Z."""
    if system.datum is None:
        raise UserError("'{crs}' is not tied to the Earth. Assign the points' real CRS.", crs=system.name)
    if system.kind == proj.GEOCENTRIC:
        return Positions.from_ecef(system.datum, np.column_stack([xy * system.unit, z]))
    lon, lat = (xy if system.wkt == system.datum.wkt else proj.convert(system.wkt, system.datum.wkt, xy)).T
    return Positions(system.datum, lat, lon, z)


def to_system(system: proj.System, positions: Positions) -> Array:
    """Map coordinates in a CRS on the positions' datum: longitude and latitude where it is geocentric."""
    lon_lat = np.column_stack([positions.lon, positions.lat])
    if system.kind == proj.GEOCENTRIC or system.wkt == positions.datum.wkt:
        return lon_lat
    return proj.convert(positions.datum.wkt, system.wkt, lon_lat)
