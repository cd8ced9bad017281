"""The plugin's menu: the panel, the sample project and the example models."""

from __future__ import annotations

import functools
import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu, QProgressDialog, QPushButton

from ..geodesy.errors import Cancelled
from ..i18n import mark, tr
from ..layers.printing.help_pages import manual_url
from ..processing_algs.base.algorithm import ICON
from .reception import open_file
from .sample_project import fill_project, run_samples, view_of
from .title_dialog import TitleDialog

ROOT = Path(__file__).parents[1]
MODELS = {
    "gps_levelling_qa.model3": mark("GPS-levelling check from a file"),
    "corrected_verticality.model3": mark("Verticality corrected for the deflection"),
    "baselines_to_site_grid.model3": mark("Baselines to site grid to distance check"),
    "total_station_network.model3": mark("Total station's file to network report"),
    "settlement_from_levelling.model3": mark("Levelling cycles to settlement report"),
}


class Menu:
    def __init__(self, iface: Any, panel: Any) -> None:
        """`panel` is the action that shows it."""
        self.iface, self._panel = iface, panel
        panel.setIcon(QIcon(ICON))
        iface.addToolBarIcon(panel)
        self._menu = QMenu("Site Geodesy", iface.mainWindow())
        self._menu.setIcon(QIcon(ICON))
        self._menu.addAction(panel)
        self._menu.addAction(tr("Title block of reports") + "…", lambda: TitleDialog(iface.mainWindow()).exec())
        self._menu.addSeparator()
        self._menu.addAction(tr("Open the sample project"), self.open_samples)
        models = self._menu.addMenu(tr("Open an example model"))
        for file, title in MODELS.items():
            models.addAction(tr(title), functools.partial(self.open_model, file))
        self._menu.addAction(tr("Show the sample files"), functools.partial(open_file, ROOT / "samples"))
        self._menu.addAction(tr("Show the manual"), lambda: QDesktopServices.openUrl(QUrl(manual_url())))
        iface.pluginMenu().addMenu(self._menu)

    def remove(self) -> None:
        self.iface.removeToolBarIcon(self._panel)
        self.iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def open_samples(self) -> None:
        if not self.iface.newProject(True):  # the user chose to keep unsaved work
            return
        folder = Path(tempfile.mkdtemp(prefix="site_geodesy_"))
        dialog = QProgressDialog(tr("Running the sample jobs…"), tr("Cancel"), 0, 100, self.iface.mainWindow())
        dialog.setWindowModality(Qt.WindowModality.WindowModal)
        dialog.setMinimumDuration(0)

        def progress(fraction: float) -> None:
            dialog.setValue(int(100 * fraction))
            if dialog.wasCanceled():
                raise Cancelled

        try:
            self._present(run_samples(folder, progress), folder)
        except (Cancelled, QgsProcessingException) as error:
            shutil.rmtree(folder, ignore_errors=True)
            if not isinstance(error, Cancelled):
                self.iface.messageBar().pushCritical("Site Geodesy", str(error))
        finally:
            dialog.close()

    def _present(self, shown: dict[str, list[str]], folder: Path) -> None:
        project = QgsProject.instance()
        jobs = fill_project(project, shown)
        # QGIS gives a new project the CRS of its first layer, once it is back in its event loop.
        crs = project.crs()
        QCoreApplication.processEvents()
        project.setCrs(crs)
        jobs.visibilityChanged.connect(self._zoom_to_job)
        self._zoom_to_job(jobs.children()[0])
        project.write(str(folder / "samples.qgz"))
        message = self.iface.messageBar().createMessage("Site Geodesy", tr("Tick another group to see its job."))
        button = QPushButton(tr("Show the reports"), message)
        button.clicked.connect(lambda: open_file(folder))
        message.layout().addWidget(button)
        self.iface.messageBar().pushWidget(message, duration=0)

    def _zoom_to_job(self, node: Any) -> None:
        if hasattr(node, "findLayers") and node.isVisible() and node.findLayers() and not node.findGroups():
            self.iface.mapCanvas().setExtent(view_of(node, QgsProject.instance()))
            self.iface.mapCanvas().refresh()

    def open_model(self, file: str) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        designer = ModelerDialog.create()
        # A copy, so that saving it leaves the example as it was.
        designer.loadModel(shutil.copy(ROOT / "models" / file, QgsProcessingUtils.generateTempFilename(file)))
        designer.show()
