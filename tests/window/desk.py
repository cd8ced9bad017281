"""A main window with a real canvas and message bar, which gives the plugin what QGIS's own would."""

import time

from qgis.core import QgsCoordinateTransform, QgsLayerTreeModel, QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsLayerTreeView, QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow, QMenu, QToolBar, QVBoxLayout, QWidget

from site_geodesy.plugin.panel import table as columns

from running import column


class Desk(QMainWindow):
    def __init__(self):
        super().__init__()
        self.canvas, self.bar, self.menu, self.tools = QgsMapCanvas(), QgsMessageBar(), QMenu(), QToolBar()
        self.active, self.tree = None, QgsLayerTreeView()
        self.tree.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), self.tree))
        self.tree.setParent(self)
        self.tree.hide()
        self.setCentralWidget(QWidget())
        layout = QVBoxLayout(self.centralWidget())
        layout.addWidget(self.bar)
        layout.addWidget(self.canvas, 1)
        self.addToolBar(self.tools)
        self.bridge = QgsLayerTreeMapCanvasBridge(QgsProject.instance().layerTreeRoot(), self.canvas, self)
        self.canvas.setRenderFlag(False)
        self.resize(1366, 768)
        self.show()

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def pluginMenu(self):
        return self.menu

    def layerTreeView(self):
        return self.tree

    def setActiveLayer(self, layer):
        self.active = layer

    def activeLayer(self):
        return self.active

    def addToolBarIcon(self, action):
        self.tools.addAction(action)

    def removeToolBarIcon(self, action):
        self.tools.removeAction(action)

    def messages(self):
        return " ".join(f"{item.title()} {item.text()}" for item in self.bar.items())


def until(is_done):
    """The limit only keeps a fault from hanging the tests."""
    end = time.monotonic() + 120
    QCoreApplication.processEvents()
    while not is_done():
        assert time.monotonic() < end
        QTest.qWait(2)
    QCoreApplication.processEvents()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Hand:
    """Works the panel with the mouse and the keyboard."""

    def __init__(self, desk, panel):
        self.desk, self.panel, self.table = desk, panel, panel.table

    def settle(self):
        until(lambda: not self.panel.is_busy)
        return self.panel.session.fit.results

    def widget(self, name):
        return self.panel.findChild(QWidget, name)

    def press(self, name):
        QTest.mouseClick(self.widget(name), Qt.MouseButton.LeftButton)

    def choose(self, name, text):
        box = self.widget(name)
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)

    def type_number(self, name, text):
        box = self.widget(name)
        box.selectAll()
        QTest.keyClicks(box, text)
        QTest.keyClick(box, Qt.Key.Key_Return)

    @property
    def keys(self):
        return [line.row.key for line in self.table.lines.lines]

    @property
    def roles(self):
        layer = self.panel.session.judged_layer
        return dict(zip(column(layer, "name"), column(layer, "role")))

    def cell(self, key, what, which=None):
        place = [each[:2] for each in self.table.lines.columns].index((what, which))
        return self.table.lines.index(self.keys.index(key), place)

    def click_cell(self, key, what=columns.NAME, which=None):
        cell = self.cell(key, what, which)
        self.table.scrollTo(cell)
        QTest.mouseClick(self.table.viewport(), Qt.MouseButton.LeftButton, pos=self.table.visualRect(cell).center())

    def give(self, key, role):
        self.click_cell(key, columns.ROLE, role)

    def type_in(self, key, text, what=columns.REASON, which=None):
        cell = self.cell(key, what, which)
        self.click_cell(key, what, which)
        QTest.keyClick(self.table, Qt.Key.Key_F2)
        editor = self.table.indexWidget(cell)
        editor.selectAll()
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)
        QCoreApplication.processEvents()

    def click_map(self, condition):
        layer, canvas = self.panel.session.judged_layer, self.desk.canvas
        at = next(layer.getFeatures(condition)).geometry().centroid().asPoint()
        at = QgsCoordinateTransform(
            layer.crs(), canvas.mapSettings().destinationCrs(), QgsProject.instance()
        ).transform(at)
        pixel = canvas.getCoordinateTransform().transform(at)
        QTest.mouseClick(
            canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()) + 2, round(pixel.y()))
        )
