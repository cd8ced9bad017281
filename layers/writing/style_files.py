"""The .qml file beside a Shapefile or a GeoTIFF. One that the user saved or changed is never replaced."""

from __future__ import annotations

import hashlib
import re
from pathlib import Path

from qgis.PyQt.QtXml import QDomDocument

_SEALED = re.compile(r"(.*)<!-- Site Geodesy ([0-9a-f]{64}) -->\s*", re.DOTALL)
_VECTOR, _RASTER = (".shp",), (".tif", ".tiff")
SUFFIXES = (*_VECTOR, *_RASTER)


def own_style(path: Path) -> str | None:
    """The style in a file that is as the plugin left it; empty if there is no file, and None if it is the user's."""
    if not path.exists():
        return ""
    match = _SEALED.fullmatch(path.read_text(encoding="utf-8", errors="replace")) if path.is_file() else None
    return match[1] if match and match[2] == _digest(match[1]) else None


def sealed(qml: str) -> str:
    return f"{qml}<!-- Site Geodesy {_digest(qml)} -->\n"


def _digest(qml: str) -> str:
    return hashlib.sha256(qml.encode()).hexdigest()


def combined(earlier: str, qml: str, path: Path) -> str:
    """zeta.tif and zeta.shp read the same zeta.qml. Each ignores the other's part, so it can hold both."""
    old, new = _document(earlier), _document(qml)
    vector, raster = (old, new) if path.suffix.lower() in _RASTER else (new, old)
    root, pipe = vector.documentElement(), raster.documentElement().firstChildElement("pipe")
    if pipe.isNull() or root.firstChildElement("renderer-v2").isNull():
        return qml
    root.removeChild(root.firstChildElement("pipe"))
    root.appendChild(vector.importNode(pipe, True))
    return str(vector.toString())


def _document(qml: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(qml)
    return document
