"""Bringing results into view, on a map that keeps right angles."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
)

_SMALLEST_SHARE = 0.25  # of the view, before it zooms in


def show_layers(canvas: Any, layers: Sequence[QgsMapLayer]) -> None:
    """A view that already shows them well stays as it is."""
    project = QgsProject.instance()
    drawn = [layer for layer in layers if layer.isSpatial() and not layer.extent().isNull()]
    with suppress(QgsCsException):  # they lie outside the map's projection
        if drawn:
            _keep_right_angles(project, drawn[0])
            canvas.setDestinationCrs(project.crs())
            box, view = extent_of(drawn, project), canvas.extent()
            share = max(box.width() / (view.width() or 1), box.height() / (view.height() or 1))
            if not view.contains(box.scaled(1.1)) or 0 < share < _SMALLEST_SHARE:
                canvas.zoomToFeatureExtent(box.scaled(1.2))
            canvas.refresh()


def extent_of(layers: Sequence[QgsMapLayer], project: QgsProject) -> QgsRectangle:
    boxes = [
        QgsCoordinateTransform(layer.crs(), project.crs(), project).transformBoundingBox(layer.extent())
        for layer in layers
    ]
    for box in boxes[1:]:
        boxes[0].combineExtentWith(box)
    return boxes[0]


def _keep_right_angles(project: QgsProject, layer: QgsMapLayer) -> None:
    """A map in degrees is squashed, and would turn every arrow. It gets the layer's projection, or its UTM zone."""
    crs = layer.crs()
    if not crs.isValid() or (project.crs().isValid() and not project.crs().isGeographic()):
        return
    if crs.isGeographic():
        centre = layer.extent().center()
        zone = int((centre.x() + 180) % 360 // 6) + 1
        crs = QgsCoordinateReferenceSystem(f"EPSG:{(32600 if centre.y() >= 0 else 32700) + zone}")
    project.setCrs(crs)
