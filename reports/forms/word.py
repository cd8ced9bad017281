"""A Word file with real headings, tables and pictures. QGIS ships no library for it, so the XML is a template."""

from __future__ import annotations

import re
from pathlib import Path

from ...geodesy.errors import Progress
from ..charts import Chart
from ..layout import Document
from .templates import write_package

_LOGO_POINTS = (155, 50)


def write_docx(document: Document, path: Path, progress: Progress) -> None:
    images = {}
    for number, part in enumerate(document.parts, 1):
        progress(number / len(document.parts))
        if isinstance(part, Chart):
            images[number] = part.image()
    logo_size = None
    if logo := document.logo:
        scale = min(_LOGO_POINTS[0] / logo.width, _LOGO_POINTS[1] / logo.height)
        images[0], logo_size = logo, (scale * logo.width, scale * logo.height)
    media = {f"word/media/image{number}.png": image.png for number, image in images.items()}
    numbering = re.split(r"(\{pages?\})", document.page)
    write_package(path, "word.xml", media, doc=document, images=images, logo_size=logo_size, numbering=numbering)
