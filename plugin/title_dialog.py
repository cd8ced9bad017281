"""Where the title block is typed. It is kept in QGIS's variables: a project's in the project, the office's globally."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpressionContextUtils, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGroupBox,
    QLineEdit,
    QVBoxLayout,
)

from ..i18n import tr
from ..layers.printing.variables import DECIMAL, LANGUAGE, LOGO, PREFIX, variable
from ..processing_algs.base.reporting import LANGUAGES
from ..reports.title_block import OF_THE_OFFICE, OF_THE_PROJECT


def chosen_language(project: QgsProject) -> int:
    """As a choice of LANGUAGE."""
    code = variable(LANGUAGE, project)
    return LANGUAGES.index(code) if code in LANGUAGES else 0


class TitleDialog(QDialog):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Title block of reports"))
        self.setMinimumWidth(460)
        self.project, layout = QgsProject.instance(), QVBoxLayout(self)
        self.lines = {
            name: QLineEdit(variable(name, self.project), objectName=name) for name in (*OF_THE_PROJECT, *OF_THE_OFFICE)
        }
        self.lines["date"].setPlaceholderText(tr("The day it is made"))
        for title, labels in ((tr("This project"), OF_THE_PROJECT), (tr("All projects"), OF_THE_OFFICE)):
            group = QGroupBox(title)
            form = QFormLayout(group)
            for name, label in labels.items():
                form.addRow(tr(label), self.lines[name])
            layout.addWidget(group)
        self.logo, self.language = QgsFileWidget(), QComboBox()
        self.logo.setFilter("PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)")
        self.logo.setFilePath(variable(LOGO, self.project))
        self.language.addItems([tr("As QGIS"), "English", "Tiếng Việt"])
        self.language.setCurrentIndex(chosen_language(self.project))
        self.comma = QCheckBox(tr("Decimal comma in Vietnamese"), checked=variable(DECIMAL, self.project) == ",")
        form.addRow(tr("Logo"), self.logo)
        form.addRow(tr("Language of the report"), self.language)
        form.addRow("", self.comma)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout.addWidget(buttons)

    def accept(self) -> None:
        values = {name: line.text().strip() for name, line in self.lines.items()}
        values.update(
            {
                LOGO: self.logo.filePath(),
                LANGUAGE: LANGUAGES[self.language.currentIndex()],
                DECIMAL: "," * self.comma.isChecked(),
            }
        )
        for name, text in values.items():
            if text == variable(name, self.project):
                continue
            if name in OF_THE_PROJECT or self.project.customVariables().get(PREFIX + name):
                QgsExpressionContextUtils.setProjectVariable(self.project, PREFIX + name, text)
            else:
                QgsExpressionContextUtils.setGlobalVariable(PREFIX + name, text)
        super().accept()
