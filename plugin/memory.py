"""What the desktop remembers: a project's last parameters, for its dialogs, and the last grid, for what-ifs."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject

from ..core.credentials import without_secrets
from ..core.inputs.parameters.declare import Kind
from ..core.jobs import JOBS
from ..core.search.router import Router
from ..processing.locations import is_temporary
from ..processing.stored import parameter_value
from .entries import read_entry, write_entry
from .scenarios.keeper import attachment_name, attachment_path

ENTRY = "dialog_values"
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


class Memory:
    def __init__(self) -> None:
        self._routers: dict[str, Router] = {}

    def stored(self) -> dict[str, Any]:
        return read_entry(ENTRY).get("values", {})

    def remembered_values(self) -> dict[str, Any]:
        project, stored = QgsProject.instance(), self.stored()
        return {name: parameter_value(value, project) for name, value in stored.items() if not _is_lost(value, project)}

    def remember(self, named: Sequence[str], given: dict[str, Any]) -> None:
        """What the run named and left empty is forgotten."""
        old = self.stored()
        if old.get("UNITS", 0) != given.get("UNITS", 0):
            # Numbers typed in the other units would be plausible and wrong.
            old = {name: value for name, value in old.items() if name not in _NUMBERS}
        kept = {name: value for name, value in old.items() if name not in named}
        self.store({**kept, **{name: value for name, value in given.items() if name not in _NOT_SHARED}})

    def store(self, values: dict[str, Any]) -> None:
        write_entry(ENTRY, {"values": {name: _without_secrets(value) for name, value in values.items()}})

    def save_prices(self, copy_of: Callable[[Path], str]) -> None:
        """A temporary cost table goes into the project, as it now is."""
        entry, project = read_entry(ENTRY), QgsProject.instance()
        path = entry.get("values", {}).get("COSTS", "")
        attached = {Path(one).resolve() for one in project.attachedFiles()}
        if path and Path(path).resolve() in attached:
            write_entry(ENTRY, {**entry, "attached_costs": attachment_name(path)})
        elif path and is_temporary(path) and Path(path).is_file():
            write_entry(ENTRY, {**entry, "attached_costs": copy_of(Path(path))})

    def load_prices(self) -> None:
        name = read_entry(ENTRY).get("attached_costs")
        path = name and attachment_path(name)
        if path:
            self.store({**self.stored(), "COSTS": path})

    def keep_router(self, run: str, router: Router) -> None:
        """Only the latest, since a grid can be large."""
        self._routers = {run: router}

    def router_of(self, run: str) -> Router | None:
        return self._routers.get(run)

    def forget_router(self) -> None:
        self._routers = {}
