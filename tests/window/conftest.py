import pytest
from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QFileDialog

from window.desk import Desk, Hand, until


@pytest.fixture
def desk(plugin, project, monkeypatch):
    project.clear()
    plugin.iface = window = Desk()
    monkeypatch.setattr("processing.gui.Postprocessing.iface", window, raising=False)
    plugin.initGui()
    yield window
    plugin.unload()
    until(lambda: not QgsApplication.taskManager().countActiveTasks())
    plugin.iface = None
    plugin.initProcessing()
    sip.delete(window)


@pytest.fixture
def hand(desk):
    panel = desk.findChild(QDockWidget, "SiteGeodesyPanel")
    assert not panel.isVisible()
    QTest.mouseClick(desk.tools.widgetForAction(desk.tools.actions()[0]), Qt.MouseButton.LeftButton)
    until(panel.isVisible)
    return Hand(desk, panel)


@pytest.fixture
def answer(monkeypatch):
    """Answers the system's file dialogs with a path."""

    def give(path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))

    return give


@pytest.fixture(autouse=True)
def viewed(monkeypatch):
    """The files handed to the desktop to open."""
    paths = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: paths.append(url.toLocalFile()))
    return paths
