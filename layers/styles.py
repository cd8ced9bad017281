"""How results look. A style is a function that dresses a layer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..geodesy.arrays import largest
from ..geodesy.status import CHECK, CONTROL, EXCLUDED, FAIL, NEW, OK, UNCHECKED, WARN
from ..i18n import tr
from ..reports.palette import BLUE, COLOURS, CONTOUR, GREY, INK
from ..results.verdict import STATUS_NAMES
from ..results.wording import ROLE_NAMES
from .compat import label_placement, symbol_property

Style = Callable[[Any], None]

_SHAPES = {OK: "circle", WARN: "triangle", FAIL: "diamond", UNCHECKED: "square"}
_STROKES = {OK: ("solid", 0.45), WARN: ("dash", 0.6), FAIL: ("solid", 1.0), UNCHECKED: ("solid", 0.3)}
# A role shows as size and as a frame round the marker.
_ROLES = {CONTROL: (3.0, "circle"), CHECK: (2.6, "square"), NEW: (2.2, ""), EXCLUDED: (3.0, "")}
_ON_TOP = (UNCHECKED, OK, WARN, FAIL)  # cycles overlap, and a failure must never be hidden
_MOST_LABELS = 2000
_BAR_MM, _BAR_FOOT_MM, _SHORTEST_FULL_MM = 11.0, 2.3, 10.0  # the foot is hidden under the marker
_UP, _DOWN = "#b2182b", "#2166ac"


def name_label(field: str | None) -> str:
    return str(QgsExpression.quotedColumnRef(field)) if field else "''"


def mm_label(value: str, prefix: str = "''") -> str:
    """A label of `prefix` over millimetres. Both are expressions."""
    return f"trim(concat({prefix}, '\\n' || format_number(round({value}, 1) + 0, 1) || ' mm'))"


def height_label(name_field: str | None, height: str = "h_fit") -> str:
    return f"trim(concat({name_label(name_field)}, '\\n' || format_number({name_label(height)}, 3) || ' m'))"


def base_label(name_field: str | None) -> str:
    """A point's name once, where its cycles lie on top of one another."""
    return f'if("dp_mm" IS NULL, {name_label(name_field)}, NULL)'


def _marker(shape: str, colour: str, size: float, outline: str = "white") -> QgsMarkerSymbol:
    size *= 1.3 if shape in ("triangle", "diamond") else 1  # they look smaller than a circle
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.25"}
    )


def _line(colour: str, stroke: str, width: float, arrow: bool) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"line_color": colour, "line_style": stroke, "line_width": str(width)})
    if arrow:
        head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
        head.setSubSymbol(_marker("filled_arrowhead", colour, 2.6 + 2 * width, colour))
        symbol.appendSymbolLayer(head)
    return symbol


def _by_status(symbol: Callable[[str], Any]) -> QgsCategorizedSymbolRenderer:
    categories = []
    for status, name in STATUS_NAMES.items():
        drawn = symbol(status)
        for part in drawn.symbolLayers():
            part.setRenderingPass(_ON_TOP.index(status))
        categories.append(QgsRendererCategory(status, drawn, tr(name)))
    renderer = QgsCategorizedSymbolRenderer("status", categories)
    renderer.setUsingSymbolLevels(True)
    return renderer


def label(layer: QgsVectorLayer, expression: str, placement: str, colour: str = INK, at_tip: bool = False) -> None:
    if expression in ("", "''"):
        return
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.placement = label_placement(placement)
    settings.dist = 0 if placement in ("Line", "Curved") else 3.2
    if at_tip:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "end_point($geometry)", True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    if "status" in layer.fields().names():
        _failures_first(settings)
    elif placement != "AroundPoint":
        settings.priority = 1
    thinning = settings.thinningSettings()
    thinning.setLimitNumberLabelsEnabled(True)
    thinning.setMaximumNumberLabels(_MOST_LABELS)
    settings.setThinningSettings(thinning)
    text = settings.format()
    text.setSize(8.5)
    text.setColor(QColor(colour))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _failures_first(settings: QgsPalLayerSettings) -> None:
    rules = {
        "Priority": f"CASE \"status\" WHEN '{FAIL}' THEN 10 WHEN '{WARN}' THEN 8 ELSE 4 END",
        "AlwaysShow": f"\"status\" = '{FAIL}'",
        "Bold": f"\"status\" = '{FAIL}'",
    }
    for name, expression in rules.items():
        key = getattr(QgsPalLayerSettings.Property, name)
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))


def _style(renderer: Callable[[], Any], expression: str, placement: str, at_tip: bool = False) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        if layer.isSpatial():
            layer.setRenderer(renderer())
            label(layer, expression, placement, at_tip=at_tip)

    return apply


def plain_points(expression: str, shape: str = "circle", colour: str = BLUE, size: float = 2.6) -> Style:
    return _style(lambda: QgsSingleSymbolRenderer(_marker(shape, colour, size)), expression, "AroundPoint")


def dots() -> Style:
    return _style(lambda: QgsSingleSymbolRenderer(_marker("circle", BLUE, 0.9, "transparent")), "", "")


@dataclass(frozen=True)
class Bars:
    """A bar on each point, up for a positive deviation and down for a negative one. `value` is an expression."""

    value: str
    full_mm: float  # the deviation of the longest bar

    @classmethod
    def of(cls, value: str, deviations_mm: Any) -> Bars:
        return cls(value, max(largest(np.asarray(deviations_mm, float)), _SHORTEST_FULL_MM))

    def add_to(self, symbol: QgsMarkerSymbol) -> QgsMarkerSymbol:
        signed = f"coalesce({self.value}, 0) * {_BAR_MM / self.full_mm!r}"
        bar = QgsEllipseSymbolLayer.create({"symbol_name": "rectangle", "symbol_width": "1.5", "outline_style": "no"})
        rules = {
            "PropertyHeight": f"abs({signed}) + {_BAR_FOOT_MM}",
            "PropertyOffset": f"array(0, -({signed} + if({signed} < 0, -1, 1) * {_BAR_FOOT_MM}) / 2)",
            "PropertyFillColor": f"if({signed} < 0, '{_DOWN}', '{_UP}')",
            "PropertyLayerEnabled": f"({self.value}) IS NOT NULL",
        }
        bar.setSymbolHeight(0.1)
        for name, expression in rules.items():
            bar.setDataDefinedProperty(symbol_property(name), QgsProperty.fromExpression(expression))
        symbol.insertSymbolLayer(0, bar)
        return symbol


def status_points(expression: str, bars: Bars | None = None) -> Style:
    def marker(status: str) -> QgsMarkerSymbol:
        symbol = _marker(_SHAPES[status], COLOURS[status], 2.8)
        return bars.add_to(symbol) if bars else symbol

    return _style(lambda: _by_status(marker), expression, "AroundPoint")


def role_points(expression: str, roles: Iterable[str], statuses: Iterable[str], bars: Bars | None = None) -> Style:
    """Points by role and status. The legend lists the pairs that occur."""
    present = set(zip(roles, statuses))

    def renderer() -> QgsRuleBasedRenderer:
        root = QgsRuleBasedRenderer.Rule(None)
        for role, (size, frame) in _ROLES.items():
            for status in (status for status in STATUS_NAMES if (role, status) in present):
                symbol = _marker(_SHAPES[status], COLOURS[status], size)
                if role == EXCLUDED:
                    symbol = _marker("cross2", INK, size, INK)
                if frame:
                    framed = _marker(frame, "white", size + 1.7, INK)  # must outlive the layer taken from it
                    symbol.insertSymbolLayer(0, framed.symbolLayer(0).clone())
                if bars and role != EXCLUDED:
                    bars.add_to(symbol)
                rule = f"\"role\" = '{role}' AND \"status\" = '{status}'"
                root.appendChild(
                    QgsRuleBasedRenderer.Rule(symbol, 0, 0, rule, f"{tr(ROLE_NAMES[role])}: {tr(STATUS_NAMES[status])}")
                )
        return QgsRuleBasedRenderer(root)

    return _style(renderer, expression, "AroundPoint")


def status_lines(expression: str = "", arrow: bool = False) -> Style:
    def renderer() -> QgsCategorizedSymbolRenderer:
        return _by_status(lambda status: _line(COLOURS[status], *_STROKES[status], arrow))

    return _style(renderer, expression, "AroundPoint" if arrow else "Line", at_tip=arrow)


def plain_lines(expression: str = "", arrow: bool = False) -> Style:
    def renderer() -> QgsSingleSymbolRenderer:
        return QgsSingleSymbolRenderer(_line(BLUE, "solid", 0.5, arrow))

    return _style(renderer, expression, "AroundPoint" if arrow else "Line", at_tip=arrow)


def contour_lines(field: str, decimals: int, unit: str) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_line(CONTOUR, "solid", 0.22, False)))
        label(layer, f"format_number({name_label(field)}, {decimals}) || ' {unit}'", "Line", CONTOUR)

    return apply


def outlines(colour: str = BLUE, stroke: str = "solid") -> Style:
    look = {"style": "no", "outline_color": colour, "outline_style": stroke, "outline_width": "0.25"}
    return _style(lambda: QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)), "", "")


def stations(expression: str = '"name"') -> Style:
    """Control as triangles and new points as dots."""

    def renderer() -> QgsCategorizedSymbolRenderer:
        markers = {CONTROL: _marker("triangle", INK, 3.0), NEW: _marker("circle", BLUE, 2.4)}
        return QgsCategorizedSymbolRenderer(
            "role", [QgsRendererCategory(role, marker, tr(ROLE_NAMES[role])) for role, marker in markers.items()]
        )

    return _style(renderer, expression, "AroundPoint")


def doubtful_lines() -> Style:
    """A broad pale band under the lines that warn or fail. The others are switched off in the legend."""

    def renderer() -> QgsCategorizedSymbolRenderer:
        bands = _by_status(lambda status: _line(COLOURS[status], "solid", 3.0, False))
        for index, status in enumerate(STATUS_NAMES):
            bands.updateCategoryRenderState(index, status in (WARN, FAIL))
        return bands

    def apply(layer: QgsVectorLayer) -> None:
        _style(renderer, "", "")(layer)
        layer.setOpacity(0.25)

    return apply


def faint_lines() -> Style:
    return _style(lambda: QgsSingleSymbolRenderer(_line(GREY, "solid", 0.15, False)), "", "")
