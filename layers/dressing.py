"""Putting a style on an output, wherever it went: a scratch layer, a file, or the open project."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from .arrival import Run, arrive
from .attribute_table import arrange
from .crs import is_undefined
from .features import Features
from .styles import Style

_TITLE = "sitegeodesy/title"
# QGIS owns a post-processor but not its Python half, which must stay referenced until it has run.
_waiting: set[_PostProcessor] = set()


@dataclass(frozen=True)
class Dress:
    """`rank` orders the layers of one run, highest on top. A raster has a `legend`."""

    title: str
    style: Style | None
    rank: int
    headings: dict[str, str] = field(default_factory=dict)
    has_crs: bool = True
    results: list[str] = field(default_factory=list)
    decimals: dict[str, int] = field(default_factory=dict)
    legend: str = ""

    def put_on(self, layer: QgsMapLayer) -> None:
        if not self.has_crs:  # QGIS 3.22 would call a local grid WGS 84
            layer.setCrs(QgsCoordinateReferenceSystem(), False)
        for name, heading in self.headings.items():
            layer.setFieldAlias(layer.fields().lookupField(name), heading)
        if self.results:
            arrange(layer, self.results, self.decimals)
        if self.style:
            self.style(layer)
        layer.setCustomProperty(_TITLE, self.title)

    def renew(self, layer: QgsMapLayer) -> None:
        """For a layer whose data were replaced. An earlier run's legend, or its factor, would mislead."""
        earlier = layer.customProperty(_TITLE)
        if earlier:
            self.put_on(layer)
        if layer.name() == earlier:
            layer.setName(self.title)

    def vector_qml(self, features: Features) -> str:
        shapes = features.shapes
        return self._qml(
            QgsMemoryProviderUtils.createMemoryLayer("", features.fields, shapes.wkb_type, shapes.crs.qgis)
        )

    def raster_qml(self, path: Path) -> str:
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        return self._qml(QgsRasterLayer(str(path), "", "gdal", options))

    def _qml(self, layer: QgsMapLayer) -> str:
        document = QDomDocument()
        try:
            self.put_on(layer)
            layer.exportNamedStyle(document)
        finally:
            sip.delete(layer)  # closes its file now, and on this thread
        return str(document.toString())


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, dress: Dress, run: Run) -> None:
        super().__init__()
        self.dress, self.run = dress, run

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, _feedback: Any) -> None:
        self.dress.put_on(layer)
        if context.project():
            arrive(context.project(), layer, self.run, self.dress.rank, self.dress.legend)
        layer.triggerRepaint()
        _waiting.discard(self)


def dress_output(destination: str, dress: Dress, run: Run, context: QgsProcessingContext, default_name: str) -> None:
    """Call on the main thread, once the output is closed."""
    scratch = context.temporaryLayerStore().mapLayer(destination)
    if scratch is not None:
        scratch.setName(dress.title)
        dress.put_on(scratch)
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        if details.name in ("", default_name, details.outputName):  # a name given in a model stands
            details.name, details.forceName = dress.title, True
        processor = _PostProcessor(dress, run)
        _waiting.add(processor)
        details.setPostProcessor(processor)


def reopen(source: str) -> QgsMapLayer:
    """An output file in its stored style, under its title."""
    layer = QgsRasterLayer(source) if source.endswith(".tif") else QgsVectorLayer(source, "", "ogr")
    layer.setName(layer.customProperty(_TITLE, Path(source).stem))
    if is_undefined(layer.crs()):  # QGIS would try to transform it, and fail
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer
