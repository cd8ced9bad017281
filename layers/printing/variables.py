"""The title block, from QGIS's variables."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsExpressionContext, QgsProject
from qgis.PyQt.QtCore import QBuffer, QDate, QIODevice, Qt
from qgis.PyQt.QtGui import QImageReader

from ...i18n import tr
from ...reports.title_block import OF_THE_OFFICE, OF_THE_PROJECT, Image, TitleBlock
from ..compat import is_null

PREFIX = "sitegeodesy_"
LOGO, LANGUAGE, DECIMAL = "logo", "language", "decimal"
_LOGO_PIXELS = 900


def variable(name: str, project: QgsProject | None, expressions: QgsExpressionContext | None = None) -> str:
    """The project's, else the global one."""
    values: list[Any] = [
        project.customVariables().get(PREFIX + name) if project else None,
        QgsApplication.customVariables().get(PREFIX + name),
        expressions.variable(PREFIX + name) if expressions is not None else None,
    ]
    texts = (
        each.toString(Qt.DateFormat.ISODate) if isinstance(each, QDate) else str(each)
        for each in values
        if not is_null(each)
    )
    return next(filter(None, (" ".join(text.split()) for text in texts)), "")


def read_title_block(
    project: QgsProject | None, expressions: QgsExpressionContext, warn: Callable[[str], None]
) -> TitleBlock:
    entries = {name: variable(name, project, expressions) for name in (*OF_THE_PROJECT, *OF_THE_OFFICE)}
    file = variable(LOGO, project, expressions)
    logo = _read_logo(Path(project.homePath() if project else "", file)) if file else None
    if file and logo is None:
        warn(tr("The logo '{file}' is missing, or is not a picture. The report has none.", file=file))
    return TitleBlock({name: text for name, text in entries.items() if text}, logo)


def _read_logo(path: Path) -> Image | None:
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.isValid() and (max(size.width(), size.height()) > _LOGO_PIXELS or bytes(reader.format()) == b"svg"):
        reader.setScaledSize(size.scaled(_LOGO_PIXELS, _LOGO_PIXELS, Qt.AspectRatioMode.KeepAspectRatio))
    image, stream = reader.read(), QBuffer()
    stream.open(QIODevice.OpenModeFlag.WriteOnly)
    return (
        None
        if image.isNull() or not image.save(stream, "PNG")
        else Image(bytes(stream.data()), image.width(), image.height())
    )
