"""Loads every catalogue, since a report may ask for any, and follows QGIS's language."""

from __future__ import annotations

import functools
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from .. import i18n


class Translator:
    def __init__(self) -> None:
        for path in Path(i18n.__file__).parent.glob("site_geodesy_*.qm"):
            catalogue = QTranslator()
            if catalogue.load(str(path)):
                i18n.catalogues[path.stem[-2:]] = functools.partial(_looked_up, catalogue)
        language = str(QgsSettings().value("locale/userLocale") or QgsApplication.locale())[:2]
        if language in i18n.catalogues:
            i18n.use(i18n.catalogues[language], language)

    def remove(self) -> None:
        i18n.catalogues.clear()
        i18n.use()


def _looked_up(catalogue: QTranslator, template: str) -> str:
    return str(catalogue.translate(i18n.CONTEXT, template.encode()) or template)
