"""The layers and settings of a job, as widgets made from its algorithm's own parameters."""

from __future__ import annotations

import functools
from typing import Any, Callable

from qgis.core import QgsApplication, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from ...i18n import tr
from .live_layers import is_live
from .session import Session


class _LayerBox(QComboBox):
    """Unlike QGIS's own, it never moves to another layer by itself."""

    def __init__(self, session: Session, layer_type: Any) -> None:
        super().__init__()
        self._project, self._type = session.project, layer_type
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def show_value(self, layer_id: str | None) -> None:
        self.clear()
        self.addItem("", None)
        for layer in (node.layer() for node in self._project.layerTreeRoot().findLayers()):
            if isinstance(layer, self._type) and not is_live(layer):
                self.addItem(layer.name(), layer.id())
        self.setCurrentIndex(max(self.findData(layer_id), 0))

    def showPopup(self) -> None:
        self.show_value(self.currentData())
        super().showPopup()


class Form(QWidget):
    """Each widget's object name is its parameter's."""

    def __init__(self, session: Session, open_file: Callable[[str], None]) -> None:
        super().__init__()
        self.session, self.kind = session, session.kind
        self._showers: list[Callable[[], None]] = []
        main, more = QFormLayout(), QgsCollapsibleGroupBoxBasic(tr("More settings"))
        more.setLayout(QFormLayout())
        for name in self.kind.layers:
            self._add_layer(main, name, open_file)
        for layout, names in ((main, self.kind.settings), (more.layout(), self.kind.more_settings)):
            layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
            layout.setVerticalSpacing(3)
            for name in names:
                self._add_setting(layout, self.kind.definition.parameterDefinition(name))
        whole = QVBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addLayout(main)
        whole.addWidget(more)
        more.setCollapsed(True)

    def renew(self) -> None:
        for show in self._showers:
            show()

    def _add_layer(self, layout: QFormLayout, name: str, open_file: Callable[[str], None]) -> None:
        parameter = self.kind.definition.parameterDefinition(name)
        box, button, row = _LayerBox(self.session, QgsVectorLayer), QToolButton(), QHBoxLayout()
        box.setObjectName(name)
        box.setToolTip(parameter.help())
        box.activated.connect(lambda _: self._choose_layer(name, box.currentData()))
        button.setObjectName(f"open {name}")
        button.setIcon(QgsApplication.getThemeIcon("/mActionFileOpen.svg"))
        button.setToolTip(tr("Open a file…"))
        button.clicked.connect(lambda: open_file(name))
        row.addWidget(box, 1)
        row.addWidget(button)
        layout.addRow(parameter.description(), row)
        self._showers.append(lambda: box.show_value(self.session.choices.layers.get(name)))

    def _choose_layer(self, name: str, layer_id: str | None) -> None:
        if layer_id != self.session.choices.layers.get(name):
            self.session.use_layer(name, layer_id)

    def _add_setting(self, layout: QFormLayout, parameter: Any) -> None:
        name, default = parameter.name(), parameter.defaultValue()

        def change(value: Any) -> None:
            self.session.change("settings", {name: None if value == default else value})

        makers = {
            "enum": _choice,
            "boolean": _tick,
            "number": _number,
            "raster": functools.partial(_raster, self.session),
        }
        widget, show = makers[parameter.type()](parameter, change)  # type: ignore[operator]
        widget.setObjectName(name)
        widget.setToolTip(parameter.help())
        layout.addRow(parameter.description(), widget)
        self._showers.append(lambda: show(self.session.choices.settings.get(name, default)))


Made = tuple[QWidget, Callable[[Any], None]]  # a widget, and what shows a value in it


def _choice(parameter: Any, change: Callable[[Any], None]) -> Made:
    box = QComboBox()
    box.addItems(parameter.options())
    box.activated.connect(change)
    return box, box.setCurrentIndex


def _tick(_parameter: Any, change: Callable[[Any], None]) -> Made:
    box = QCheckBox()
    box.clicked.connect(change)
    return box, box.setChecked


def _raster(session: Session, _parameter: Any, change: Callable[[Any], None]) -> Made:
    box = _LayerBox(session, QgsRasterLayer)
    box.activated.connect(lambda _: change(box.currentData()))
    return box, box.show_value


def _number(parameter: Any, change: Callable[[Any], None]) -> Made:
    box, may_be_unset = QgsDoubleSpinBox(), parameter.defaultValue() is None
    box.setDecimals(parameter.metadata()["widget_wrapper"]["decimals"])
    box.setRange(parameter.minimum() - may_be_unset * 10.0 ** -box.decimals(), parameter.maximum())
    box.setKeyboardTracking(False)
    if may_be_unset:
        box.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, tr("none"))
    else:
        box.setClearValue(parameter.defaultValue())
    box.valueChanged.connect(lambda value: change(None if may_be_unset and value == box.minimum() else value))
    shown: list[Any] = [object()]

    def show(value: float | None) -> None:
        if value != shown[0]:  # else it would wipe what is being typed
            shown[0] = value
            box.blockSignals(True)
            box.setValue(box.minimum() if value is None else value)
            box.blockSignals(False)

    return box, show
