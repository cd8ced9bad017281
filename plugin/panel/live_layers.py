"""The panel's layers on the map. They stay the same layers from fit to fit."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from ...i18n import tr
from ...layers import arrival
from .kinds import KINDS, Kind

_LIVE = "sitegeodesy/panel"


def live_layer(project: QgsProject, kind: Kind, output: str) -> QgsVectorLayer | None:
    wanted = f"{kind.algorithm}/{output}"
    return next((layer for layer in project.mapLayers().values() if layer.customProperty(_LIVE) == wanted), None)


def is_live(layer: QgsVectorLayer) -> bool:
    return bool(layer.customProperty(_LIVE))


def show(project: QgsProject, kind: Kind, output: str, fresh: QgsVectorLayer) -> QgsVectorLayer:
    """Takes over `fresh`, or pours it into the layer that is there."""
    layer = live_layer(project, kind, output)
    if layer is not None and (layer.wkbType() != fresh.wkbType() or layer.isEditable()):
        project.removeMapLayer(layer)
        layer = None
    if layer is None:
        layer = project.addMapLayer(fresh, False)
        group = _group(project, kind)
        group.insertLayer(min(kind.shown.index(output), len(group.children())), layer)
    else:
        refill(layer, fresh)
        layer.setName(fresh.name())
    layer.setReadOnly(True)
    layer.setCustomProperty(_LIVE, f"{kind.algorithm}/{output}")
    layer.setCustomProperty(arrival.MADE_BY, kind.algorithm)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # a reopened project fits again
    return layer


def refill(layer: QgsVectorLayer, fresh: QgsVectorLayer) -> None:
    provider = layer.dataProvider()
    provider.truncate()
    has_other_fields = provider.fields().names() != fresh.fields().names()
    if has_other_fields:
        provider.deleteAttributes(provider.attributeIndexes())
        provider.addAttributes(fresh.dataProvider().fields().toList())
        layer.updateFields()
        style = QgsMapLayerStyle()
        style.readFromLayer(fresh)
        style.writeToLayer(layer)
    elif fresh.renderer() is not None:  # the legend lists what occurs, and the bars have a new scale
        layer.setRenderer(fresh.renderer().clone())
    if layer.crs() != fresh.crs():
        layer.setCrs(fresh.crs())
    provider.addFeatures(list(fresh.getFeatures()))
    _redraw(layer)


def empty(project: QgsProject, kind: Kind) -> None:
    """Old figures must not stand for a fit that was not made."""
    for layer in (live_layer(project, kind, output) for output in kind.shown):
        if layer is None:
            continue
        layer.dataProvider().truncate()
        layer.setName(layer.name().partition(": ")[0])
        _redraw(layer)


def is_forward(project: QgsProject, kind: Kind) -> bool:
    """A run from the toolbox may have hidden the panel's layers, or taken over the labels."""
    layer = live_layer(project, kind, "OUTPUT")
    return _group(project, kind).isVisible() and layer is not None and layer.labelsEnabled() == layer.isSpatial()


def bring_forward(project: QgsProject, kind: Kind, subject: str, inputs: list[str]) -> None:
    """Shows this job's group alone, and leaves the labels to it."""
    root, run, layer = project.layerTreeRoot(), _run(kind, subject), live_layer(project, kind, "OUTPUT")
    for other in KINDS.values():
        group = arrival.find_group(root, _run(other).key)
        if group is not None:
            group.setItemVisibilityChecked(False)
    arrival.put_forward(root, _group(project, kind), run)
    arrival.silence_others(project, subject, inputs, run.key)
    if layer is not None:
        layer.setLabelsEnabled(layer.isSpatial())


def _run(kind: Kind, subject: str = "") -> arrival.Run:
    return arrival.Run(f"panel {kind.algorithm}", kind.algorithm, tr("Panel: {job}", job=tr(kind.title)), subject)


def _group(project: QgsProject, kind: Kind) -> QgsLayerTreeGroup:
    return arrival.group_of(project.layerTreeRoot(), _run(kind))


def _redraw(layer: QgsVectorLayer) -> None:
    layer.updateExtents(True)
    layer.reload()  # also for an open attribute table
    layer.triggerRepaint()
