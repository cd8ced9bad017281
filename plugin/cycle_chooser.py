"""A list in the toolbar that steps a run's layers through their cycles together."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QComboBox, QWidgetAction

from ..i18n import tr
from ..layers.cycle_styles import cycles_of, show_cycle


class CycleChooser:
    """It follows the active layer's group, and hides where that has no cycles."""

    def __init__(self, iface: Any) -> None:
        self.iface, self.box = iface, QComboBox()
        self.box.setObjectName("SiteGeodesyCycle")
        self.box.setToolTip(tr("The cycle that the map shows"))
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.box.activated.connect(self._show)
        self.action = QWidgetAction(iface.mainWindow())
        self.action.setDefaultWidget(self.box)
        iface.addToolBarIcon(self.action)
        iface.layerTreeView().selectionModel().currentChanged.connect(self.refresh)
        self.refresh()

    def remove(self) -> None:
        self.iface.layerTreeView().selectionModel().currentChanged.disconnect(self.refresh)
        self.iface.removeToolBarIcon(self.action)
        self.action.deleteLater()

    def refresh(self, *_changed: Any) -> None:
        cycles = max(map(cycles_of, self._layers()), key=len, default={})
        self.box.clear()
        self.box.addItems(list(cycles))
        self.box.setCurrentIndex(max((place for place, is_shown in enumerate(cycles.values()) if is_shown), default=-1))
        self.action.setVisible(bool(cycles))

    def _layers(self) -> list[Any]:
        node = self.iface.layerTreeView().currentNode()
        if node is None or node is QgsProject.instance().layerTreeRoot():
            return []
        siblings = node.children() or node.parent().children()
        return [each.layer() for each in siblings if hasattr(each, "layer") and cycles_of(each.layer())]

    def _show(self, index: int) -> None:
        for layer in self._layers():
            show_cycle(layer, self.box.itemText(index))
