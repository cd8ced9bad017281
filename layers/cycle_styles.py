"""A layer of many cycles shows one at a time: the latest, or the one ticked in its legend."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsExpression, QgsRuleBasedRenderer, QgsVectorLayer

from .styles import Style

CYCLES = "sitegeodesy/cycles"


def by_cycles(style: Style, cycles: Sequence[str], field: str) -> Style:
    """Only features that are drawn get a label, so the labels follow."""
    rules = [
        (epoch, f"{QgsExpression.quotedColumnRef(field)} = {QgsExpression.quotedString(epoch)}") for epoch in cycles
    ]

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        own = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer()) if layer.isSpatial() else None
        if own is None:
            return
        root = QgsRuleBasedRenderer.Rule(None)
        for place, (epoch, condition) in enumerate(reversed(rules)):
            rule = QgsRuleBasedRenderer.Rule(None, 0, 0, condition, epoch)
            rule.setActive(place == 0)
            for child in own.rootRule().children():
                rule.appendChild(child.clone())
            root.appendChild(rule)
        layer.setRenderer(QgsRuleBasedRenderer(root))
        layer.setCustomProperty(CYCLES, len(cycles))

    return apply


def cycles_of(layer: Any) -> dict[str, bool]:
    """From first to last, with whether each is shown."""
    return {rule.label(): rule.active() for rule in reversed(_rules(layer))}


def show_cycle(layer: QgsVectorLayer, epoch: str) -> None:
    for rule in _rules(layer):
        rule.setActive(rule.label() == epoch)
    layer.rendererChanged.emit()  # the legend's ticks follow
    layer.triggerRepaint()


def _rules(layer: Any) -> list[Any]:
    has_cycles = (
        isinstance(layer, QgsVectorLayer)
        and layer.customProperty(CYCLES)
        and isinstance(layer.renderer(), QgsRuleBasedRenderer)
    )
    return list(layer.renderer().rootRule().children()) if has_cycles else []
