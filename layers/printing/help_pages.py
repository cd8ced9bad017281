"""The manual, written into the user's profile when it is first asked for."""

from __future__ import annotations

import functools
from pathlib import Path

from qgis.core import QgsApplication

from ...reports import manual


def manual_url(algorithm: str = "") -> str:
    """Of an algorithm's page, or of the index. Empty if the pages cannot be written."""
    folder = _written(QgsApplication.qgisSettingsDirPath())
    return (folder / (manual.algorithm_page(algorithm) if algorithm else "index.html")).as_uri() if folder else ""


@functools.cache
def _written(profile: str) -> Path | None:
    folder = Path(profile, "site_geodesy_manual").resolve()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, page in manual.pages().items():
            (folder / name).write_text(page, encoding="utf-8")
    except OSError:
        return None
    return folder
