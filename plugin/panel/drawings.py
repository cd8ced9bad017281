"""A CAD drawing in design coordinates, put in its place by the site grid and kept there as the grid changes."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject, QgsProviderRegistry, QgsRectangle, QgsVectorLayer

from ...geodesy.errors import UserError
from ...i18n import tr

_UNIT = "sitegeodesy/drawing_unit"
_MILLIMETRE = 0.001
_METRE_AXIS = re.compile(r'LENGTHUNIT\["metre",\s*1(,\s*ID\[[^]]*\])?\]')


def add_drawing(project: QgsProject, path: str, wkt: str, site_points: QgsVectorLayer) -> str:
    """Gives a warning, or nothing."""
    name = Path(path).name
    parts = (
        QgsProviderRegistry.instance()
        .providerMetadata("ogr")
        .querySublayers(path, Qgis.SublayerQueryFlag.ResolveGeometryType)
    )
    options = QgsVectorLayer.LayerOptions(project.transformContext())
    options.skipCrsValidation = True
    layers = [QgsVectorLayer(part.uri(), Path(path).stem, "ogr", options) for part in parts]
    layers = [layer for layer in layers if layer.isValid() and layer.isSpatial() and layer.featureCount()]
    if not layers:
        raise UserError("'{name}' has nothing that QGIS can draw. Save it from CAD as an ASCII DXF.", name=name)
    east, north = np.array([[feature["site_e"], feature["site_n"]] for feature in site_points.getFeatures()], float).T
    site = QgsRectangle(east.min(), north.min(), east.max(), north.max())
    site.grow(max(site.width(), site.height()))
    unit = next((unit for unit in (1.0, _MILLIMETRE) if _lies_on(layers, site, unit)), None)
    root = project.layerTreeRoot()
    group = root.insertGroup(min(len(root.children()), 1), name)
    for layer in sorted(layers, key=lambda each: int(getattr(each.geometryType(), "value", each.geometryType()))):
        layer.setCustomProperty(_UNIT, unit or 1.0)
        layer.setCrs(_crs(wkt, unit or 1.0))
        group.addLayer(project.addMapLayer(layer, False))
    if unit is None:
        return tr("'{name}' lies far from the site's points. Check that it is drawn in design coordinates.", name=name)
    return tr("'{name}' was read as millimetres.", name=name) * (unit != 1)


def move_drawings(project: QgsProject, wkt: str) -> None:
    for layer in project.mapLayers().values():
        if layer.customProperty(_UNIT):
            layer.setCrs(_crs(wkt, float(layer.customProperty(_UNIT))))
            layer.triggerRepaint()


def _lies_on(layers: list[QgsVectorLayer], site: QgsRectangle, unit: float) -> bool:
    """Whether most of it does, so that a title block or a stray point at the origin decides nothing."""
    centres = [
        each.geometry().boundingBox().center() for layer in layers for each in layer.getFeatures() if each.hasGeometry()
    ]
    return 2 * sum(site.contains(unit * centre.x(), unit * centre.y()) for centre in centres) >= max(len(centres), 1)


def _crs(wkt: str, unit: float) -> QgsCoordinateReferenceSystem:
    head, _, axes = wkt.rpartition("CS[Cartesian")
    if unit == _MILLIMETRE:
        axes = _METRE_AXIS.sub('LENGTHUNIT["millimetre",0.001]', axes)
    return QgsCoordinateReferenceSystem.fromWkt(f"{head}CS[Cartesian{axes}")
