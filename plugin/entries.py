"""JSON in the project file. See docs/architecture.md before changing what an entry holds."""

from __future__ import annotations

import json
import os
from functools import partial
from typing import Any

from qgis.core import QgsProject

from ..core.open_files import is_address
from ..processing.layer_sources import with_path

_SCOPE, VERSION = "piperoute", 1


def _entry(key: str) -> dict[str, Any]:
    try:
        entry = json.loads(QgsProject.instance().readEntry(_SCOPE, key)[0] or "{}")
    except ValueError:
        return {}
    return entry if isinstance(entry, dict) else {}


def read_entry(key: str) -> dict[str, Any]:
    """Empty if there is none, or one from a later release."""
    entry = _entry(key)
    return entry if entry.get("version") == VERSION else {}


def write_entry(key: str, content: dict[str, Any]) -> None:
    """One from a later release is left as it is."""
    if _entry(key).get("version", VERSION) == VERSION:
        text = json.dumps({**content, "version": VERSION}, default=lambda number: number.item())
        QgsProject.instance().writeEntry(_SCOPE, key, text)


def relocated(stored: Any, old_home: str, new_home: str, key: str = "") -> Any:
    """With the paths of layers and cost tables following a project whose folder was moved or copied."""
    if isinstance(stored, list):
        return [relocated(item, old_home, new_home) for item in stored]
    if isinstance(stored, dict):
        return {name: relocated(item, old_home, new_home, name) for name, item in stored.items()}
    if key not in ("source", "COSTS") or not isinstance(stored, str):
        return stored
    return with_path(stored, partial(_moved, old_home, new_home))


def _moved(old_home: str, new_home: str, path: str) -> str:
    # The project may come from another kind of computer.
    steps, home = path.replace("\\", "/").split("/"), old_home.replace("\\", "/").split("/")
    shared = 0 if is_address(path) else len(os.path.commonprefix([steps, home]))
    moved = os.path.normpath(os.path.join(new_home, *[".."] * (len(home) - shared), *steps[shared:]))
    return moved if shared and os.path.exists(moved) else path
