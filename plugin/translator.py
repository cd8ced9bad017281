"""Follows QGIS's language."""

from __future__ import annotations

import functools
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .. import i18n


class Translator:
    def __init__(self) -> None:
        language = str(QgsSettings().value("locale/userLocale") or QgsApplication.locale())[:2]
        self._translator = QTranslator()
        if self._translator.load(str(Path(i18n.__file__).with_name(f"site_geodesy_{language}.qm"))):
            QCoreApplication.installTranslator(self._translator)
            i18n.use(functools.partial(QCoreApplication.translate, i18n.CONTEXT), language)

    def remove(self) -> None:
        QCoreApplication.removeTranslator(self._translator)
        i18n.use()
