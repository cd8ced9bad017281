"""Loading and unloading, with or without a window."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt import sip

from .provider import Provider
from .translator import Translator


class SiteGeodesyPlugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.translator: Translator | None = None
        self.menu: Any = None
        self.panel: Any = None
        self.reception: Any = None
        self.chooser: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.translator = Translator()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        # Stand-ins for the window, as in scripts and servers, have no menus.
        if hasattr(self.iface, "pluginMenu") and self.menu is None:
            # Imported late: they are of no use to qgis_process.
            from .cycle_chooser import CycleChooser
            from .menu import Menu
            from .panel.dock import Panel
            from .reception import Reception

            self.panel, self.reception = Panel(self.iface), Reception(self.iface)
            self.menu = Menu(self.iface, self.panel.toggleViewAction())
            self.chooser = CycleChooser(self.iface)

    def unload(self) -> None:
        for part in (self.chooser, self.menu, self.reception, self.panel):
            if part is not None:
                part.remove()
        if self.provider is not None and not sip.isdeleted(self.provider):
            QgsApplication.processingRegistry().removeProvider(self.provider)
        if self.translator is not None:
            self.translator.remove()
        self.provider = self.translator = self.menu = self.panel = self.reception = self.chooser = None
