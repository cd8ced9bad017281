"""The dock itself: it lays out the parts, and ties them to the project and the map."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QPushButton, QToolButton, QVBoxLayout, QWidget

from ...i18n import tr
from ..canvas import show_layers
from ..title_dialog import TitleDialog
from .actions import Actions
from .drawings import move_drawings
from .form import Form
from .kinds import KINDS
from .map_tool import PickTool
from .session import Session
from .table import ROLE_ACTIONS, Table
from .verdict_box import VerdictBox

_SELECT = "select"


class Panel(QgsDockWidget):
    """Its buttons have object names, for scripts and tests."""

    def __init__(self, iface: Any) -> None:
        super().__init__("Site Geodesy", iface.mainWindow())
        self.setObjectName("SiteGeodesyPanel")
        self.iface, self.session = iface, Session(self)
        self.jobs, self.verdict, self.table = Actions(iface, self.session), VerdictBox(), Table(self.session)
        self.tool = PickTool(iface.mapCanvas(), lambda: self.session.judged_layer, self._picked)
        self.form: Form | None = None
        self._buttons: dict[str, Any] = {}
        self._click = ""  # what a click on the map does
        self._lay_out()
        self.toggleViewAction().setText(tr("Check a network"))
        self.toggleViewAction().setObjectName("SiteGeodesyPanelAction")
        project = self.session.project
        self._links = [
            (self.session.changed, self._renew),
            (self.session.placed, self._show_on_map),
            (self.tool.deactivated, self._leave_map),
            (self.visibilityChanged, self._disarm),
            (project.readProject, self._restore_soon),
            (project.cleared, self._restore),
            (project.writeProject, self.session.store),  # relative paths depend on where it goes
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._soon = QTimer(self, singleShot=True, interval=0, timeout=self._restore)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self.hide()
        self._restore()

    @property
    def is_busy(self) -> bool:
        return self.session.is_busy or self.jobs.is_busy or self._soon.isActive()

    def remove(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        self.jobs.stop()
        self.session.close()
        self.iface.mapCanvas().unsetMapTool(self.tool)
        self.tool.deleteLater()
        self.iface.removeDockWidget(self)
        self.setParent(None)
        self.deleteLater()

    def event(self, event: Any) -> bool:
        """Undo and redo keys are the panel's while it has the focus, and not the edited layer's."""
        if event.type() in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            for keys, step in ((QKeySequence.StandardKey.Undo, "undo"), (QKeySequence.StandardKey.Redo, "redo")):
                if event.matches(keys):
                    event.accept()
                    if event.type() == QEvent.Type.KeyPress:
                        getattr(self.session, step)()
                    return True
        return bool(super().event(event))

    def _lay_out(self) -> None:
        session, jobs = self.session, self.jobs
        self._kinds = QComboBox()
        self._kinds.setObjectName("kind")
        for name, kind in KINDS.items():
            self._kinds.addItem(tr(kind.title), name)
        self._kinds.activated.connect(lambda _: session.choose(replace(session.state, kind=self._kinds.currentData())))
        top, clicks, bottom = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(self._kinds, 1)
        top.addWidget(self._tool("undo", tr("Undo"), session.undo, "/mActionUndo.svg"))
        top.addWidget(self._tool("redo", tr("Redo"), session.redo, "/mActionRedo.svg"))
        top.addWidget(
            self._tool("command", tr("Copy as a qgis_process command"), jobs.copy_command, "/mActionEditCopy.svg")
        )
        clicks.addWidget(QLabel(tr("Click on the map to")))
        for name, label in {_SELECT: tr("Select"), **{role: tr(text) for role, text in ROLE_ACTIONS.items()}}.items():
            clicks.addWidget(self._tool(name, label, lambda name=name: self._arm(name)))  # type: ignore[misc]
            self._buttons[name].setCheckable(True)
        clicks.addStretch()
        for name, label, action in (
            ("drawing", tr("Add a DXF…"), jobs.add_drawing),
            ("save", tr("Save the job…"), jobs.save_job),
            ("title", tr("Title block…"), lambda: TitleDialog(self).exec()),
            ("report", tr("Report…"), jobs.make_report),
        ):
            bottom.addWidget(self._wired(QPushButton(label), name, action))
        self.setWidget(QWidget())
        self._column = QVBoxLayout(self.widget())
        self._column.setContentsMargins(4, 4, 4, 4)
        self._column.setSpacing(4)
        self._column.addLayout(top)
        self._column.addWidget(self.verdict)
        self._column.addLayout(clicks)
        self._column.addWidget(self.table, 1)
        self._column.addLayout(bottom)
        self.widget().setMinimumWidth(26 * self.fontMetrics().height())

    def _tool(self, name: str, label: str, action: Callable[[], None], icon: str = "") -> QToolButton:
        button = QToolButton()
        button.setText(label)
        if icon:
            button.setIcon(QgsApplication.getThemeIcon(icon))
            button.setToolTip(label)
        return self._wired(button, name, action)

    def _wired(self, button: Any, name: str, action: Callable[[], None]) -> Any:
        button.setObjectName(name)
        button.clicked.connect(lambda: action())
        self._buttons[name] = button
        return button

    def _restore_soon(self) -> None:
        self._soon.start()

    def _restore(self) -> None:
        self.jobs.opener.stop()
        self.session.restore()
        self.jobs.opener.read_again()
        self._renew()

    def _renew(self) -> None:
        session, buttons = self.session, self._buttons
        if self.form is None or self.form.kind is not session.kind:
            if self.form is not None:
                self.form.setParent(None)
                self.form.deleteLater()
            self.form = Form(session, self.jobs.open)
            self._column.insertWidget(1, self.form)
            self._kinds.setCurrentIndex(self._kinds.findData(session.state.kind))
            self._arm("")
        self.form.renew()
        self.verdict.renew(session, session.is_busy or self.jobs.opener.is_busy)
        self.table.renew()
        buttons["undo"].setEnabled(bool(session.undone))
        buttons["redo"].setEnabled(bool(session.redone))
        for name in ("command", "drawing", "save", "report"):
            buttons[name].setEnabled(bool(session.fit.results))
        buttons["drawing"].setVisible("GRID" in session.kind.files)
        for role in ROLE_ACTIONS:
            buttons[role].setVisible(role in session.kind.roles)
        if session.is_fitted and session.fit.results.get("SITE_CRS"):
            move_drawings(session.project, session.fit.results["SITE_CRS"])

    def _show_on_map(self, layers: list[Any]) -> None:
        show_layers(self.iface.mapCanvas(), layers)

    def _arm(self, click: str) -> None:
        """Pressing the same button again puts the tool away."""
        self._click = click * (click != self._click)
        canvas = self.iface.mapCanvas()
        if not self._click:
            canvas.unsetMapTool(self.tool)
        elif canvas.mapTool() is not self.tool:
            canvas.setMapTool(self.tool)
        self._show_click()

    def _disarm(self) -> None:
        self._arm("")

    def _leave_map(self) -> None:
        self._click = ""
        self._show_click()

    def _show_click(self) -> None:
        for name in (_SELECT, *ROLE_ACTIONS):
            self._buttons[name].setChecked(name == self._click)

    def _picked(self, features: list[int]) -> None:
        line = self.table.line_of(features)
        if line is not None:
            self.table.select({line.row.key})
            if self._click in ROLE_ACTIONS:
                self.table.give_role(line, self._click)
