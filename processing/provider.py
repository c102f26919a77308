"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.jobs import JOBS
from .algorithm import ICON, Algorithm
from .example_models import example_models


class Provider(QgsProcessingProvider):
    # The desktop plugin puts its workspace here. Elsewhere there is none.
    desktop: Any = None

    def id(self) -> str:
        return "piperoute"

    def name(self) -> str:
        return "Pipe Route"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for job in JOBS.values():
            self.addAlgorithm(Algorithm(job))
        # A model finds its steps in the registry, so it must wait until this provider is there.
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for model in example_models():
                self.addAlgorithm(model)

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self.refreshAlgorithms()
