"""QGIS's CRS objects to the plugin's, and positions to map coordinates."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsProjUtils,
    QgsProviderRegistry,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument

from ..formats.gdal_calls import opened_dataset
from ..geodesy import proj
from ..geodesy.arrays import Array, half_circle
from ..geodesy.errors import UserError
from ..geodesy.positions import Positions, to_system

_COMPOUND = "sitegeodesy/compound"


def is_undefined(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage records "no CRS" as one with this name."""
    return bool(not crs.isValid() or crs.description().startswith("Undefined"))


def system_of(crs: QgsCoordinateReferenceSystem, chosen: Sequence[proj.ChosenShift] = ()) -> proj.System | None:
    if is_undefined(crs):
        return None
    # Some versions of QGIS leave a compound CRS's heights out of its WKT.
    is_listed = crs.authid().startswith("EPSG:")
    system = proj.describe(
        crs.authid() if is_listed else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    )
    epoch = crs.coordinateEpoch() if crs.coordinateEpoch() > 0 else None
    return replace(system, datum=replace(system.datum, epoch=epoch, chosen=tuple(chosen))) if system.datum else system


def with_stored_heights(system: proj.System, layer: QgsMapLayer | None) -> proj.System:
    """Older QGIS drops the vertical part of a file's compound CRS, so the file itself is asked."""
    stored = "" if layer is None or system.z_is_levelled else _stored_compound(layer)
    if not stored:
        return system
    whole = proj.describe(stored)
    return replace(system, name=whole.name, z_unit=whole.z_unit, z_is_levelled=True)


def copy_crs(layer: QgsMapLayer, copy: QgsMapLayer) -> None:
    """With the epoch and the vertical part, which a scratch copy would lose."""
    copy.setCrs(layer.crs(), False)
    copy.setCustomProperty(_COMPOUND, _stored_compound(layer))


def _stored_compound(layer: QgsMapLayer) -> str:
    if layer.providerType() != "ogr":
        return str(layer.customProperty(_COMPOUND, ""))
    source = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    path = "".join(source.get(part) or "" for part in ("vsiPrefix", "path", "vsiSuffix"))
    with suppress(UserError), opened_dataset(path, UserError) as dataset:
        name = source.get("layerName")
        table = dataset.GetLayerByName(name) if name else dataset.GetLayer(source.get("layerId") or 0)
        stored = None if table is None else table.GetSpatialRef()
        # A user who assigned another CRS has overruled the file.
        if stored is not None and stored.IsCompound() and layer.crs() == layer.dataProvider().crs():
            return str(stored.ExportToWkt(["FORMAT=WKT2_2019"]))
    return ""


def proj_folders() -> list[str]:
    """Where PROJ's grids may be installed."""
    named = [os.environ.get(name, "") for name in ("PROJ_USER_WRITABLE_DIRECTORY", "PROJ_DATA", "PROJ_LIB")]
    profile = os.path.join(QgsApplication.qgisSettingsDirPath(), "proj")
    return list(filter(None, [profile, *QgsProjUtils.searchPaths(), *os.pathsep.join(named).split(os.pathsep)]))


def keeps_heights(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a file written in this CRS will say that its Z is levelled."""
    return bool(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED).startswith("COMPOUNDCRS"))


def chosen_shifts(context: QgsCoordinateTransformContext, own: QgsCoordinateReferenceSystem) -> list[proj.ChosenShift]:
    """The project's datum transformations, those of the CRS `own` first. Only its XML gives a custom CRS in full."""
    document = QDomDocument()
    root = document.appendChild(document.createElement("qgis")).toElement()
    context.writeXml(root, QgsReadWriteContext())
    entries = root.elementsByTagName("srcDest")
    found: list[proj.ChosenShift] = []
    for entry in (entries.at(index).toElement() for index in range(entries.count())):
        ends = [QgsCoordinateReferenceSystem() for _ in range(2)]
        for crs, tag in zip(ends, ("src", "dest")):
            crs.readXml(entry.firstChildElement(tag))
        source, target = (MapCrs.of(crs).datum for crs in ends)
        if source and target and entry.attribute("coordinateOp"):
            is_own = any(crs.authid() == own.authid() for crs in ends)
            found.insert(0 if is_own else len(found), proj.ChosenShift(source, target, entry.attribute("coordinateOp")))
    return found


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
        crs = crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(datum.wkt)
        if datum.epoch is not None:
            crs.setCoordinateEpoch(datum.epoch)
        return cls(crs, replace(proj.describe(datum.wkt), datum=datum))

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
