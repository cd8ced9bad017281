"""Arrays to geometries."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPolygon, QgsWkbTypes

from ..geodesy.arrays import MM, Array
from ..geodesy.positions import Positions
from ..geodesy.proj import Datum
from ..geodesy.statistics import Ellipses
from .crs import MapCrs

_ELLIPSE_VERTICES = 48


@dataclass(frozen=True)
class Shapes:
    """Without `geometries`, each row keeps that of the feature it came from."""

    wkb_type: Any
    crs: MapCrs
    geometries: Iterable[QgsGeometry] | None

    @property
    def is_spatial(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)


def no_shapes() -> Shapes:
    return Shapes(QgsWkbTypes.Type.NoGeometry, MapCrs.local(), ())


def nothing() -> Iterator[QgsGeometry]:
    while True:
        yield QgsGeometry()


def points_at(crs: MapCrs, xy: Array, z: Array | None = None) -> Shapes:
    """Points; a row of NaN has no geometry. They get a Z, in the CRS's unit, only if every one has a height."""
    with_z = z is not None and bool(np.isfinite(z).all()) and not (crs.system and crs.system.z_is_levelled)
    rows = np.column_stack([xy, z / (crs.system.z_unit if crs.system else 1.0)]) if z is not None and with_z else xy
    placed = np.isfinite(xy).all(axis=1)
    geometries = (QgsGeometry(QgsPoint(*row.tolist())) if ok else QgsGeometry() for row, ok in zip(rows, placed))
    return Shapes(QgsWkbTypes.Type.PointZ if with_z else QgsWkbTypes.Type.Point, crs, geometries)


def _line(crs: MapCrs, path: Array) -> QgsLineString:
    return QgsLineString(*crs.beside(path, path[0]).T.tolist())


def lines(crs: MapCrs, paths: Iterable[Array]) -> Shapes:
    geometries = (QgsGeometry(_line(crs, path)) if np.isfinite(path).all() else QgsGeometry() for path in paths)
    return Shapes(QgsWkbTypes.Type.LineString, crs, geometries)


def segments(crs: MapCrs, starts: Array, ends: Array) -> Shapes:
    return lines(crs, np.stack([starts, ends], axis=1))


def polygons(crs: MapCrs, rings: Iterable[Array]) -> Shapes:
    def polygon(ring: Array) -> QgsGeometry:
        shape = QgsPolygon()
        shape.setExteriorRing(_line(crs, np.vstack([ring, ring[:1]])))
        return QgsGeometry(shape)

    return Shapes(QgsWkbTypes.Type.Polygon, crs, map(polygon, rings))


def to_map(crs: MapCrs, datum: Datum, lon_lat: Array) -> Array:
    return crs.xy(Positions(datum, lon_lat[:, 1], lon_lat[:, 0], np.zeros(len(lon_lat))))


def arrows(crs: MapCrs, origins: Positions, north_east_mm: Array, factor: float) -> Shapes:
    """Exaggerated vectors, laid out along true north and east whatever the map's projection."""
    return segments(crs, crs.xy(origins), crs.xy(origins.moved(north_east_mm * factor / MM)))


def ellipse_outlines(ellipses: Ellipses, rows: Array, factor: float) -> Array:
    """North and east of each vertex from its centre, in metres."""
    turn = np.linspace(0, 2 * np.pi, _ELLIPSE_VERTICES, endpoint=False)
    along, across = np.outer(ellipses.major_mm[rows], np.cos(turn)), np.outer(ellipses.minor_mm[rows], np.sin(turn))
    outline = (along + 1j * across) * np.exp(1j * np.radians(ellipses.azimuth[rows]))[:, None] * factor / MM
    return np.stack([outline.real, outline.imag], axis=-1)


def error_ellipses(crs: MapCrs, centres: Positions, ellipses: Ellipses, rows: Array, factor: float) -> Shapes:
    """The ellipses of the chosen rows."""
    centres = centres[rows]
    repeated = centres[np.repeat(np.arange(len(centres)), _ELLIPSE_VERTICES)]
    vertices = crs.xy(repeated.moved(ellipse_outlines(ellipses, rows, factor).reshape(-1, 2)))
    return polygons(crs, vertices.reshape(len(centres), _ELLIPSE_VERTICES, 2))
