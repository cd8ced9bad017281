"""Imports this checkout as `site_geodesy`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import os
import sys
from types import ModuleType

from .package import FOLDER, ROOT

QGIS_PLUGINS = "/usr/share/qgis/python/plugins"  # where Debian keeps `processing`
PROJ_DATA = "/usr/share/proj"


def import_plugin() -> ModuleType:
    if FOLDER not in sys.modules:
        sys.path.append(QGIS_PLUGINS)
        if os.path.isdir(PROJ_DATA):  # Debian's pyproj looks for it inside a virtual environment
            os.environ.setdefault("PROJ_DATA", PROJ_DATA)
        spec = importlib.util.spec_from_file_location(FOLDER, ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(FOLDER)
        sys.modules[FOLDER] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[FOLDER])
    return sys.modules[FOLDER]
