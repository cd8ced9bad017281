"""One self-contained HTML page."""

from __future__ import annotations

import base64
from pathlib import Path

from ...geodesy.errors import Progress
from ..layout import Document
from .templates import filled


def write_html(document: Document, path: Path, _progress: Progress) -> None:
    logo = base64.b64encode(document.logo.png).decode() if document.logo else ""
    numbering = f'"{document.page}"'.format(page='" counter(page) "', pages='" counter(pages) "')
    path.write_text(filled("page.html", doc=document, logo=logo, numbering=numbering), encoding="utf-8")
