"""Site Geodesy, a QGIS Processing plugin."""

from typing import Any


def classFactory(iface: Any = None) -> Any:
    from .plugin.plugin import SiteGeodesyPlugin

    return SiteGeodesyPlugin(iface)
