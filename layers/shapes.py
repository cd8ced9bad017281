"""Arrays to geometries."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ..geodesy.arrays import MM, Array
from ..geodesy.positions import Positions
from ..geodesy.proj import Datum
from ..geodesy.statistics import Ellipses
from .crs import MapCrs

_ELLIPSE_VERTICES = 48
_WKB_LINE, _WKB_ONE_RING = struct.pack("<BI", 1, 2), struct.pack("<BII", 1, 3, 1)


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


def _drawn(crs: MapCrs, paths: Iterable[Array], head: bytes) -> Iterator[QgsGeometry]:
    """Through WKB, which is several times as quick as a call for each vertex. A path with a gap gives no geometry."""
    paths = list(paths)
    if not paths:
        return
    counts, vertices = np.array(list(map(len, paths))), np.concatenate(paths)
    starts = np.cumsum(counts) - counts
    is_whole = np.logical_and.reduceat(np.isfinite(vertices).all(axis=1), starts)
    vertices = np.nan_to_num(vertices)
    data = crs.beside(vertices, np.repeat(vertices[starts], counts, axis=0)).astype("<f8").tobytes()
    for start, count, is_drawn in zip(starts.tolist(), counts.tolist(), is_whole.tolist()):
        geometry = QgsGeometry()
        if is_drawn:
            geometry.fromWkb(head + struct.pack("<I", count) + data[16 * start : 16 * (start + count)])
        yield geometry


def lines(crs: MapCrs, paths: Iterable[Array]) -> Shapes:
    return Shapes(QgsWkbTypes.Type.LineString, crs, _drawn(crs, paths, _WKB_LINE))


def segments(crs: MapCrs, starts: Array, ends: Array) -> Shapes:
    return lines(crs, np.stack([starts, ends], axis=1))


def polygons(crs: MapCrs, rings: Iterable[Array]) -> Shapes:
    closed = (np.concatenate([ring, ring[:1]]) for ring in rings)
    return Shapes(QgsWkbTypes.Type.Polygon, crs, _drawn(crs, closed, _WKB_ONE_RING))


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
    # A metre north and a metre east give the map's axes there, at less cost than projecting every vertex.
    xy = crs.xy(centres)
    axes = [crs.beside(crs.xy(centres.moved(np.tile(step, (len(xy), 1)))), xy) - xy for step in np.eye(2)]
    return polygons(crs, xy[:, None] + ellipse_outlines(ellipses, rows, factor) @ np.stack(axes, axis=1))
