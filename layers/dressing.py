"""Putting a style on an output, wherever it went: a scratch layer, a file, or the open project."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
)

from .compat import store_default_style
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
    else:
        _store(destination, dress)
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        if details.name in ("", default_name, details.outputName):  # a name given in a model stands
            details.name, details.forceName = dress.title, True
        processor = _PostProcessor(dress)
        _waiting.add(processor)
        details.setPostProcessor(processor)


def _store(destination: str, dress: Dress) -> None:
    """Keep the style in a GeoPackage, or beside a Shapefile or GeoTIFF, so that it reopens the same."""
    path = Path(destination.partition("|")[0])
    suffix = path.suffix.lower()
    if suffix not in (".gpkg", ".shp", ".tif", ".tiff"):
        return
    layer = QgsRasterLayer(destination) if suffix.startswith(".tif") else _without_style(destination)
    if not layer.isValid():
        return
    dress.put_on(layer)
    if suffix == ".gpkg":
        # One name for each table: saving under a name that exists replaces that style.
        store_default_style(layer, "Site Geodesy")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


def _without_style(destination: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(destination, "", "ogr", options)


def reopen(source: str) -> QgsMapLayer:
    """An output file in its stored style, under its title."""
    layer = QgsRasterLayer(source) if source.endswith(".tif") else QgsVectorLayer(source, "", "ogr")
    layer.setName(layer.customProperty(_TITLE, Path(source).stem))
    return layer
