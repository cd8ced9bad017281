"""What a sight between two grid points measures: on a flat Earth, a sphere, or exactly through a projection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...arrays import Array
from ...positions import Positions, rotation

RADIUS, REFRACTION = 6_371_000.0, 0.13
# From rows of north, east and height: geocentric coordinates, and the axes north, east and up of each.
Placing = Callable[[Array], tuple[Array, Array]]


@dataclass(frozen=True)
class Sights:
    """Vectors are north, east and up in each station's own horizon. `level` is the distance at the mean height."""

    vectors: Array
    level: Array
    is_curved: bool

    @property
    def azimuth(self) -> Array:
        return np.arctan2(self.vectors[:, 1], self.vectors[:, 0])

    @property
    def slope(self) -> Array:
        return np.asarray(np.linalg.norm(self.vectors, axis=1))

    @property
    def zenith(self) -> Array:
        across = np.hypot(*self.vectors[:, :2].T)
        return np.asarray(np.arctan2(across, self.vectors[:, 2]) - self.is_curved * REFRACTION * across / (2 * RADIUS))


def on_ellipsoid(locate: Callable[[Array], Positions]) -> Placing:
    def place(coordinates: Array) -> tuple[Array, Array]:
        positions = locate(coordinates)
        return positions.ecef, rotation(positions.lat, positions.lon)

    return place


def on_sphere(centre: Array) -> Placing:
    """Plan coordinates are true at the centre's height."""

    def place(coordinates: Array) -> tuple[Array, Array]:
        north, east, height = (coordinates - centre).T
        axes = rotation(np.degrees(np.arctan(np.sinh(north / RADIUS))), np.degrees(east / RADIUS))
        return axes[:, 2] * (RADIUS + height)[:, None], axes

    return place


def sights(
    placed: tuple[Array, Array] | None, coordinates: Array, start: Array, end: Array, hi: Array, ht: Array
) -> Sights:
    """With nothing `placed`, the Earth is flat."""
    flat = coordinates[end] - coordinates[start] + np.outer(ht - hi, [0, 0, 1])
    if placed is None:
        return Sights(flat, np.hypot(*flat[:, :2].T), False)
    ecef, axes = placed
    chord = ecef[end] - ecef[start] + ht[:, None] * axes[end, 2] - hi[:, None] * axes[start, 2]
    level = np.sqrt(np.maximum(np.sum(chord**2, axis=1) - flat[:, 2] ** 2, 0))
    return Sights(np.einsum("nij,nj->ni", axes[start], chord), level, True)


def levelled(slope: Array, zenith: Array, is_curved: bool) -> tuple[Array, Array]:
    """The distance at the mean height, and the rise, of a measured sight."""
    mean_zenith = zenith - is_curved * (1 - REFRACTION) * slope * np.sin(zenith) / (2 * RADIUS)
    return slope * np.sin(mean_zenith), slope * np.cos(mean_zenith)
