"""What QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from ..processing.provider import Provider
from .translation import Translation


class PipeRoutePlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translation: Translation | None = None
        self.provider: Provider | None = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        """All that `qgis_process` needs."""
        if self.provider is None:
            self._translation = Translation()
            self.provider = Provider()
            self.provider.register()

    def initGui(self) -> None:
        from .desktop import Desktop

        self.initProcessing()
        self.desktop = Desktop(self._iface)
        if self.provider is not None:
            self.provider.desktop = self.desktop.workspace

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.remove()
        if self.provider is not None:
            self.provider.desktop = None
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
        if self._translation is not None:
            self._translation.remove()
        self.desktop = self.provider = self._translation = None
        _forget_subpackages()


def _forget_subpackages() -> None:
    """QGIS forgets the modules that were imported by name, but not the packages on the way to them."""
    prefix = f"{__name__.partition('.')[0]}."
    for name, module in list(sys.modules.items()):
        if name.startswith(prefix) and hasattr(module, "__path__"):
            del sys.modules[name]
