"""The window's part in a toolbox run: it fills in the dialog, shows the result and tells the verdict."""

from __future__ import annotations

import html
from contextlib import suppress
from typing import Any

from qgis.core import Qgis, QgsMapLayer, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ..geodesy.status import FAIL, OK
from ..i18n import tr
from ..layers import arrival
from ..layers.cycle_styles import cycles_of
from ..processing_algs.base import algorithm
from ..results.verdict import worded
from .canvas import show_layers
from .suggestions import remember, suggest

_LEVELS = {OK: Qgis.MessageLevel.Success, FAIL: Qgis.MessageLevel.Critical}
_PASSING_SECONDS = 30  # any other verdict stays until it is closed


def open_file(path: Any) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class Reception:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._arrived: dict[str, tuple[arrival.Run, list[str]]] = {}
        self._messages: dict[str, Any] = {}  # by job
        # QGIS gives a new project the CRS of its first layer once it is back in its event loop. This comes after.
        self._timer = QTimer(singleShot=True, interval=0, timeout=self._present)
        arrival.listeners.append(self._note)
        algorithm.preparers.append(self._prepare)

    def remove(self) -> None:
        self._timer.stop()
        arrival.listeners.remove(self._note)
        algorithm.preparers.remove(self._prepare)

    def _prepare(self, instance: Any) -> None:
        suggest(QgsProject.instance(), self.iface.activeLayer(), instance)

    def _note(self, run: arrival.Run, layer: QgsMapLayer) -> None:
        self._arrived.setdefault(run.key, (run, []))[1].append(layer.id())
        self._timer.start()

    def _present(self) -> None:
        arrived, self._arrived, project = self._arrived, {}, QgsProject.instance()
        for run, keys in arrived.values():
            remember(project, run)
            layers = [layer for layer in map(project.mapLayer, keys) if layer is not None]
            show_layers(self.iface.mapCanvas(), layers)
            if stepped := list(filter(cycles_of, layers)):  # which brings up the list of its cycles
                self.iface.layerTreeView().setCurrentLayer(stepped[0])
            if run.verdict:
                self._announce(run)

    def _announce(self, run: arrival.Run) -> None:
        bar, earlier = self.iface.messageBar(), self._messages.get(run.job)
        with suppress(RuntimeError):  # the user has closed it
            if earlier is not None and not sip.isdeleted(earlier):
                bar.popWidget(earlier)
        message = bar.createMessage(worded(run.verdict), html.escape(run.finding, quote=False))
        if run.report:
            button = QPushButton(tr("Open the report"), message)
            button.clicked.connect(lambda: open_file(run.report))
            message.layout().addWidget(button)
        level = _LEVELS.get(run.verdict, Qgis.MessageLevel.Warning)
        self._messages[run.job] = bar.pushWidget(message, level, _PASSING_SECONDS * (run.verdict == OK))
