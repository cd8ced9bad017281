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

from .features import Features
from .styles import Style

_TITLE, _RUN, _RANK = "sitegeodesy/title", "sitegeodesy/run", "sitegeodesy/rank"
# QGIS owns a post-processor but not its Python half, which must stay referenced until it has run.
_waiting: set[_PostProcessor] = set()


@dataclass(frozen=True)
class Dress:
    """`rank` orders the layers of one `run`, highest on top."""

    title: str
    style: Style | None
    run: str
    rank: int
    headings: dict[str, str] = field(default_factory=dict)
    has_crs: bool = True

    def put_on(self, layer: QgsMapLayer) -> None:
        if not self.has_crs:  # QGIS 3.22 would call a local grid WGS 84
            layer.setCrs(QgsCoordinateReferenceSystem(), False)
        for name, heading in self.headings.items():
            layer.setFieldAlias(layer.fields().lookupField(name), heading)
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
    def __init__(self, dress: Dress) -> None:
        super().__init__()
        self.dress = dress

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, _feedback: Any) -> None:
        self.dress.put_on(layer)
        if context.project():
            _place_by_rank(context.project().layerTreeRoot().findLayer(layer.id()), self.dress)
        layer.triggerRepaint()
        _waiting.discard(self)


def _place_by_rank(node: Any, dress: Dress) -> None:
    """Move a new layer among those of its run. QGIS's own order depends on its version and on the selection."""
    if node is None:
        return
    group = node.parent()
    peers = [(index, other) for index, other in enumerate(group.children()) if other.customProperty(_RUN) == dress.run]
    node.setCustomProperty(_RUN, dress.run)
    node.setCustomProperty(_RANK, dress.rank)
    if peers:
        higher = [index + 1 for index, other in peers if int(other.customProperty(_RANK)) > dress.rank]
        group.insertChildNode(max(higher, default=peers[0][0]), node.clone())
        group.removeChildNode(node)


def dress_output(destination: str, dress: Dress, context: QgsProcessingContext, default_name: str) -> None:
    """Call on the main thread, once the output is closed."""
    scratch = context.temporaryLayerStore().mapLayer(destination)
    if scratch is not None:
        scratch.setName(dress.title)
        dress.put_on(scratch)
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        if details.name in ("", default_name, details.outputName):  # a name given in a model stands
            details.name, details.forceName = dress.title, True
        processor = _PostProcessor(dress)
        _waiting.add(processor)
        details.setPostProcessor(processor)


def reopen(source: str) -> QgsMapLayer:
    """An output file in its stored style, under its title."""
    layer = QgsRasterLayer(source) if source.endswith(".tif") else QgsVectorLayer(source, "", "ogr")
    layer.setName(layer.customProperty(_TITLE, Path(source).stem))
    return layer
