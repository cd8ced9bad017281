"""Imports this checkout as `site_geodesy`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import sys
from types import ModuleType

from .package import FOLDER, ROOT

QGIS_PLUGINS = "/usr/share/qgis/python/plugins"  # where Debian keeps `processing`


def import_plugin() -> ModuleType:
    if FOLDER not in sys.modules:
        sys.path.append(QGIS_PLUGINS)
        spec = importlib.util.spec_from_file_location(FOLDER, ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(FOLDER)
        sys.modules[FOLDER] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[FOLDER])
    return sys.modules[FOLDER]
