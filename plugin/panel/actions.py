"""The panel's actions that ask for a file, and tell in the message bar how they went."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsSettings
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QPushButton

from ...geodesy.errors import UserError
from ...i18n import tr
from ..reception import open_file
from . import handing_over
from .drawings import add_drawing
from .opening import Opener
from .runner import Outcome, Runner
from .session import Session

_FOLDER = "sitegeodesy/folder"
_LEVEL = Qgis.MessageLevel


class Actions:
    def __init__(self, iface: Any, session: Session) -> None:
        self.iface, self.session = iface, session
        self.opener = Opener(session, self._offer_options, lambda text: self._tell(text, _LEVEL.Warning))
        self._writers: dict[Path, Runner] = {}

    @property
    def is_busy(self) -> bool:
        return self.opener.is_busy or any(runner.is_busy for runner in self._writers.values())

    def stop(self) -> None:
        self.opener.stop()
        for runner in self._writers.values():
            runner.stop()

    def open(self, parameter: str) -> None:
        path = self._ask(QFileDialog.getOpenFileName, tr("Open a file…"), "", "")
        if path:
            self.opener.open(parameter, str(path))

    def save_job(self) -> None:
        path = self._ask(QFileDialog.getSaveFileName, tr("Save the job…"), f"{self._stem()}_job", "GeoPackage (*.gpkg)")
        if path:
            self._write(handing_over.job_parameters, path, lambda: None)

    def make_report(self) -> None:
        forms = "PDF (*.pdf);;Word (*.docx);;Excel (*.xlsx);;HTML (*.html)"
        path = self._ask(QFileDialog.getSaveFileName, tr("Report…"), f"{self._stem()}_report", forms)
        if path:
            self._write(handing_over.report_parameters, path, lambda: open_file(path))

    def copy_command(self) -> None:
        try:
            QApplication.clipboard().setText(handing_over.as_command(handing_over.command_arguments(self.session)))
        except UserError as error:
            self._tell(str(error), _LEVEL.Critical)
        else:
            self._tell(
                tr("The command is on the clipboard. It writes into the folder where it is run."), _LEVEL.Success
            )

    def add_drawing(self) -> None:
        path, session = self._ask(QFileDialog.getOpenFileName, tr("Add a DXF…"), "", "DXF (*.dxf *.DXF)"), self.session
        try:
            if path and session.is_fitted and session.judged_layer is not None:
                warning = add_drawing(session.project, str(path), session.fit.results["SITE_CRS"], session.judged_layer)
                self._tell(warning, _LEVEL.Warning)
        except UserError as error:
            self._tell(str(error), _LEVEL.Critical)

    def _stem(self) -> str:
        layer = self.session.project.mapLayer(self.session.choices.layers.get(self.session.kind.marked, ""))
        return "".join(
            each if each.isalnum() or each in " -_" else "_" for each in (layer.name() if layer is not None else "")
        )

    def _ask(self, dialog: Callable[..., tuple[str, str]], title: str, stem: str, forms: str) -> Path | None:
        """A file to save has a `stem`, and gets the chosen form's extension if it has none of theirs."""
        start = Path(QgsSettings().value(_FOLDER, "") or Path.home(), stem + _extension(forms) * bool(stem))
        text, form = dialog(self.iface.mainWindow(), title.rstrip("…"), str(start), forms)
        if not text:
            return None
        path = Path(text)
        QgsSettings().setValue(_FOLDER, str(path.parent))
        is_known = path.suffix and f"*{path.suffix.lower()}" in forms
        return path if is_known or not stem else Path(text + _extension(form or forms))

    def _write(
        self, parameters: Callable[[Session, Path], dict[str, Any]], path: Path, then: Callable[[], None]
    ) -> None:
        def done(outcome: Outcome) -> None:
            if outcome.error:
                self._tell(outcome.error, _LEVEL.Critical)
                return
            self._tell(
                tr("Saved '{name}'.", name=path.name),
                _LEVEL.Success,
                tr("Show the folder"),
                lambda: open_file(path.parent),
            )
            for warning in outcome.warnings:
                self._tell(warning * (warning not in known), _LEVEL.Warning)
            then()

        known = self.session.fit.warnings
        try:
            self._writers.setdefault(path, Runner()).run(
                self.session.kind.algorithm, parameters(self.session, path), done
            )
        except UserError as error:
            self._tell(str(error), _LEVEL.Critical)

    def _offer_options(self, importer: str, path: str, reason: str) -> None:
        def show_dialog() -> None:
            import processing

            processing.execAlgorithmDialog(f"sitegeodesy:{importer}", {"FILE": path})

        self._tell(reason, _LEVEL.Critical, tr("Import with options…"), show_dialog)
        self.session.changed.emit()

    def _tell(self, text: str, level: Any, label: str = "", action: Callable[[], None] | None = None) -> None:
        if not text:
            return
        bar = self.iface.messageBar()
        message = bar.createMessage("Site Geodesy", html.escape(text, quote=False))
        if action:
            button = QPushButton(label, message)
            button.clicked.connect(lambda: action())
            message.layout().addWidget(button)
        bar.pushWidget(message, level, 10 * (level == _LEVEL.Success))


def _extension(forms: str) -> str:
    """The first in a file dialog's filter."""
    return forms.partition("(*")[2].replace(")", " ").partition(" ")[0]
