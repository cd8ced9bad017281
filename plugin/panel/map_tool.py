"""Picks the nearest of the panel's points or lines with a click."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt

_REACH = 12  # pixels


class PickTool(QgsMapTool):
    def __init__(
        self, canvas: Any, layer: Callable[[], QgsVectorLayer | None], picked: Callable[[list[int]], None]
    ) -> None:
        super().__init__(canvas)
        self._layer, self._picked = layer, picked
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        layer, at = self._layer(), event.mapPoint()
        if layer is None or event.button() != Qt.MouseButton.LeftButton:
            return
        reach = _REACH * self.canvas().mapUnitsPerPixel()
        box = self.toLayerCoordinates(
            layer, QgsRectangle(at.x() - reach, at.y() - reach, at.x() + reach, at.y() + reach)
        )
        click = QgsGeometry.fromPointXY(self.toLayerCoordinates(layer, at))
        near = [(feature.geometry().distance(click), feature.id()) for feature in layer.getFeatures(box)]
        if near and min(near)[0] <= box.width() / 2:
            self._picked([key for distance, key in near if distance <= min(near)[0] + 1e-6 * box.width()])
