"""Layers to a PNG, in the styles stored with them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsMapRendererSequentialJob, QgsMapSettings
from qgis.PyQt.QtCore import QPointF, QSize
from qgis.PyQt.QtGui import QColor, QPainter


def render(layers: Sequence[QgsMapLayer], target: Path, caption: str) -> None:
    """The first layer is on top."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    # Degrees would stretch the map; Mercator keeps angles true.
    crs = layers[0].crs()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857") if crs.isGeographic() else crs)
    settings.setOutputSize(QSize(1300, 950))
    settings.setOutputDpi(120)
    settings.setBackgroundColor(QColor("white"))
    extent = settings.fullExtent()
    extent.scale(1.18)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    painter = QPainter(image)
    painter.drawText(QPointF(14, 24), caption)
    painter.drawText(QPointF(14, image.height() - 14), "  ·  ".join(layer.name() for layer in layers))
    painter.end()
    image.save(str(target))
