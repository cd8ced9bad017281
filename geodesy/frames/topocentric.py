"""The topocentric frame: north, east and up from an origin, with up along the ellipsoid's normal."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...i18n import figures, tr
from ..arrays import MM, Array, half_circle
from ..positions import Positions, mean_radius, radii, rotation
from ..proj import Datum

WIDE_SITE_MM = 1.0


@dataclass(frozen=True)
class Frame:
    datum: Datum
    lat: float
    lon: float
    h: float

    @classmethod
    def at(cls, positions: Positions, row: int = 0) -> Frame:
        return cls(positions.datum, float(positions.lat[row]), float(positions.lon[row]), float(positions.h[row]))

    @classmethod
    def at_centroid(cls, positions: Positions) -> Frame:
        """Averaged in geocentric coordinates, which holds across the antimeridian and at the poles."""
        return cls.at(Positions.from_ecef(positions.datum, positions.ecef.mean(axis=0)))

    def __str__(self) -> str:
        return figures(f"{self.lat:.9f}°, {self.lon:.9f}°, {self.h:.4f} m")

    @cached_property
    def origin(self) -> Positions:
        return Positions(self.datum, np.array([self.lat]), np.array([self.lon]), np.array([self.h]))

    @cached_property
    def rotation(self) -> Array:
        return rotation(self.lat, self.lon)

    @property
    def metres_per_degree(self) -> Array:
        """Of latitude and of longitude, at the origin."""
        meridian, prime_vertical = radii(self.datum, self.lat)
        return np.radians([meridian, prime_vertical * np.cos(np.radians(self.lat))])

    def degrees_from_origin(self, lat: Array, lon: Array) -> Array:
        return np.column_stack([lat - self.lat, half_circle(lon - self.lon)])

    def to_local(self, positions: Positions) -> Array:
        """Rows of north, east, up in metres."""
        return (positions.ecef - self.origin.ecef) @ self.rotation.T

    def from_local(self, north_east_up: Array) -> Positions:
        return Positions.from_ecef(self.datum, self.origin.ecef + north_east_up @ self.rotation)


@dataclass(frozen=True)
class Topocentric:
    north: Array
    east: Array
    up: Array
    curve_mm: Array
    length_mm: Array
    warnings: list[str]


def topocentric(positions: Positions, frame: Frame) -> Topocentric:
    """Coordinates in the frame, with the plane's rise d²/2R and length distortion d³/3R² at each point."""
    north, east, up = frame.to_local(positions).T
    meridian, prime_vertical = radii(frame.datum, frame.lat)
    distance = np.hypot(north, east)
    # From an origin on the far side of the Earth, a point can lie near the axis and still be far away.
    reach = float(np.where(up < -frame.datum.b, -up, distance).max())
    # Euler's formula: the radius depends on the direction of the point.
    curve = (north**2 / meridian + east**2 / prime_vertical) / 2
    length_mm = MM * distance**3 / (3 * meridian * prime_vertical)
    return Topocentric(north, east, up, MM * curve, length_mm, width_warnings(frame, reach))


def width_warnings(frame: Frame, reach: float) -> list[str]:
    """A warning where points `reach` metres from the origin are too far out for a plane."""
    radius = mean_radius(frame.datum, frame.lat)
    distortion_mm = MM * reach**3 / (3 * radius**2)
    if distortion_mm <= WIDE_SITE_MM:
        return []
    return [
        tr(
            "The site is wide for a plane: {km:.1f} km from the origin, lengths are distorted by "
            "{length:.1f} mm and the plane is {rise:.2f} m above the level surface. → Split the site if "
            "that matters.",
            km=reach / 1000,
            length=distortion_mm,
            rise=reach**2 / (2 * radius),
        )
    ]
