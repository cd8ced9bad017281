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

from .compat import set_draw_order, store_default_style
from .styles import Style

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
        layer.setCustomProperty("sitegeodesy/title", self.title)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, dress: Dress, is_ordered: bool) -> None:
        super().__init__()
        self.dress, self.is_ordered = dress, is_ordered

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, _feedback: Any) -> None:
        self.dress.put_on(layer)
        if not self.is_ordered and context.project():
            _sink_to_rank(context.project().layerTreeRoot().findLayer(layer.id()), self.dress)
        layer.triggerRepaint()
        _waiting.discard(self)


def _sink_to_rank(node: Any, dress: Dress) -> None:
    """Move a new layer below those of its run that rank higher."""
    if node is None:
        return
    node.setCustomProperty("sitegeodesy/run", dress.run)
    node.setCustomProperty("sitegeodesy/rank", dress.rank)
    group = node.parent()
    higher = [
        index
        for index, other in enumerate(group.children())
        if other.customProperty("sitegeodesy/run") == dress.run
        and int(other.customProperty("sitegeodesy/rank")) > dress.rank
    ]
    if higher:
        group.insertChildNode(max(higher) + 1, node.clone())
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
        processor = _PostProcessor(dress, set_draw_order(details, dress.rank))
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
    layer.setName(layer.customProperty("sitegeodesy/title", Path(source).stem))
    return layer
