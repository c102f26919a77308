"""The example models, which appear in the toolbox beside the algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..core.text import tr
from .help import manual_url

FOLDER = Path(__file__).parents[1] / "models"


def _titles() -> dict[str, str]:
    return {"rightofway": tr("Sections, route and right of way"), "saving": tr("Existing line against the optimum")}


class ExampleModel(QgsProcessingModelAlgorithm):
    """A model's name is its id, so the title that people read is kept apart from it."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self._key = key
        self.fromFile(str(FOLDER / f"{key}.model3"))

    def displayName(self) -> str:
        return _titles()[self._key]

    def helpUrl(self) -> str:
        return manual_url("models")

    def group(self) -> str:
        return tr("Example models")

    def groupId(self) -> str:
        return "examples"

    def createInstance(self) -> ExampleModel:
        return ExampleModel(self._key)


def example_models() -> list[ExampleModel]:
    return [ExampleModel(key) for key in _titles()]
