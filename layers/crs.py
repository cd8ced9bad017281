"""QGIS's CRS objects to the plugin's, and positions to map coordinates."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ..geodesy import proj
from ..geodesy.arrays import Array, half_circle
from ..geodesy.positions import Positions, to_system


def system_of(crs: QgsCoordinateReferenceSystem) -> proj.System | None:
    # A GeoPackage records "no CRS" as one with this name.
    if not crs.isValid() or crs.description().startswith("Undefined"):
        return None
    # Some versions of QGIS leave a compound CRS's heights out of its WKT.
    if crs.authid().startswith("EPSG:"):
        return proj.describe(crs.authid())
    return proj.describe(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


@dataclass(frozen=True)
class MapCrs:
    """The CRS that results are drawn in. It is never geocentric: QGIS would put those at latitude 0."""

    qgis: QgsCoordinateReferenceSystem
    system: proj.System | None

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> MapCrs:
        system = system_of(crs)
        if system and system.datum and system.kind == proj.GEOCENTRIC:
            return cls.geographic(system.datum)
        return cls(crs, system) if system else cls.local()

    @classmethod
    def geographic(cls, datum: proj.Datum) -> MapCrs:
        crs = QgsCoordinateReferenceSystem(datum.code) if datum.code else QgsCoordinateReferenceSystem()
        return cls(crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(datum.wkt), proj.describe(datum.wkt))

    @classmethod
    def local(cls) -> MapCrs:
        return cls(QgsCoordinateReferenceSystem(), None)

    @property
    def datum(self) -> proj.Datum | None:
        return self.system.datum if self.system else None

    @property
    def is_geographic(self) -> bool:
        return self.system is not None and self.system.kind == proj.GEOGRAPHIC

    def xy(self, positions: Positions) -> Array:
        if self.system is None:
            raise RuntimeError("positions cannot be drawn without a CRS")
        return to_system(self.system, positions)

    def beside(self, xy: Array, anchor: Array) -> Array:
        """`xy` on the anchor's side of the antimeridian, so that no line runs round the world."""
        if not self.is_geographic:
            return xy
        near = xy.copy()
        near[..., 0] = anchor[..., 0] + half_circle(xy[..., 0] - anchor[..., 0])
        return near
