"""How a ζ surface looks."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from .styles import Style, contour_lines

# Lightness falls steadily, and stays pale enough for the points on top to stand out.
_RAMP = ("#ffffdf", "#e2f2cb", "#b9dfd0", "#97c3dd", "#9a9fd2")
_ERROR_RAMP = ("#fffdf5", "#fde9c4", "#f9c794", "#ee9a78")


def surface(low: float, high: float) -> Style:
    return _ramp(low, high, _RAMP)


def errors(low: float, high: float) -> Style:
    return _ramp(low, high, _ERROR_RAMP)


def _ramp(low: float, high: float, colours: tuple[str, ...]) -> Style:
    high = max(high, low + 0.001)

    def apply(layer: QgsRasterLayer) -> None:
        ramp = QgsColorRampShader(low, high)
        stops = zip(np.linspace(low, high, len(colours)).tolist(), colours)
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(at, QColor(colour), f"{at:.3f} m") for at, colour in stops]
        )
        ramp.setSourceColorRamp(ramp.createColorRamp())
        ramp.setLegendSettings(_legend())
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return apply


def _legend() -> QgsColorRampLegendNodeSettings:
    numbers = QgsBasicNumericFormat()
    numbers.setNumberDecimalPlaces(3)
    numbers.setShowTrailingZeros(True)
    legend = QgsColorRampLegendNodeSettings()
    legend.setNumericFormat(numbers)
    legend.setSuffix(" m")
    return legend


def contours(interval: float) -> Style:
    return contour_lines("zeta", max(int(-np.floor(np.log10(interval))), 2), "m")
