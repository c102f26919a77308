"""What the desktop remembers: a project's last parameters, for its dialogs, and the last grid, for what-ifs."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QThread

from ..core.credentials import without_secrets
from ..core.inputs.parameters.declare import Kind
from ..core.jobs import JOBS
from ..core.search.open_site import OpenSite
from ..core.search.site import Site
from ..processing.stored import parameter_value
from .dialogs import Dialogs

# Stored in projects; see docs/architecture.md before changing what it holds.
_SCOPE, _KEY, _VERSION = "piperoute", "dialog_values", 1
# These mean something else in each algorithm, or suit one run only.
_NOT_SHARED = ("COUNT", "FAIL_IF_INFEASIBLE")
_NUMBERS = {
    name for job in JOBS.values() for name, one in job.parameters.items() if one.kind in (Kind.NUMBER, Kind.MATRIX)
}


def _is_lost(stored: Any, project: QgsProject) -> bool:
    """A scratch layer cannot be opened again from its source."""
    if isinstance(stored, list):
        return any(_is_lost(item, project) for item in stored)
    return isinstance(stored, dict) and stored["is_scratch"] and project.mapLayer(stored["id"]) is None


def _without_secrets(stored: Any) -> Any:
    """A project of version 1.0.0 may hold some."""
    if isinstance(stored, list):
        return [_without_secrets(item) for item in stored]
    return {**stored, "source": without_secrets(stored["source"])} if isinstance(stored, dict) else stored


def lost_layers(parameters: dict[str, Any], project: QgsProject) -> list[str]:
    return [name for name, stored in parameters.items() if _is_lost(stored, project)]


class Memory:
    def __init__(self) -> None:
        self._sites: dict[str, Site | OpenSite] = {}
        self.dialogs = Dialogs(self.remembered_values)

    def stored(self) -> dict[str, Any]:
        try:
            entry = json.loads(QgsProject.instance().readEntry(_SCOPE, _KEY)[0] or "{}")
        except ValueError:
            return {}
        return entry["values"] if entry.get("version") == _VERSION else {}

    def remembered_values(self) -> dict[str, Any]:
        project, stored = QgsProject.instance(), self.stored()
        return {name: parameter_value(value, project) for name, value in stored.items() if not _is_lost(value, project)}

    def remember(self, named: Sequence[str], given: dict[str, Any], context: QgsProcessingContext) -> None:
        """What the run named and left empty is forgotten."""
        is_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
        if not is_main_thread or context.project() is not QgsProject.instance():
            return
        old = self.stored()
        if old.get("UNITS", 0) != given.get("UNITS", 0):
            # Numbers typed in the other units would be plausible and wrong.
            old = {name: value for name, value in old.items() if name not in _NUMBERS}
        kept = {name: value for name, value in old.items() if name not in named}
        self.store({**kept, **{name: value for name, value in given.items() if name not in _NOT_SHARED}})

    def store(self, values: dict[str, Any]) -> None:
        values = {name: _without_secrets(value) for name, value in values.items()}
        QgsProject.instance().writeEntry(_SCOPE, _KEY, json.dumps({"version": _VERSION, "values": values}))

    def show_layout(self, layout: Any) -> None:
        if utils.iface is not None:
            utils.iface.openLayoutDesigner(layout)

    def keep_site(self, run: str, site: Site | OpenSite) -> None:
        """Only the latest, since a grid can be large."""
        self._sites = {run: site}

    def site_of(self, run: str) -> Site | OpenSite | None:
        return self._sites.get(run)

    def forget_site(self) -> None:
        self._sites = {}
