"""A copy of the cost table that a run read, to keep in a project. Its file may be temporary, or be changed later."""

from __future__ import annotations

import base64
import hashlib
import zlib
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ..core import limits
from ..core.errors import InputError
from ..core.inputs.table_draft import Draft
from ..core.open_files import read_file


def freeze(name: str, data: bytes) -> dict[str, str]:
    return {"name": name, "data": base64.b64encode(zlib.compress(data)).decode()}


def frozen_file(path: str) -> dict[str, str] | None:
    """Of a workbook, only the sheet with the prices. None if the file cannot be read."""
    file = Path(path)
    try:
        return None if file.stat().st_size > limits.COST_TABLE_BYTES else _frozen(file, read_file(file))
    except (OSError, InputError):
        return None


@lru_cache(maxsize=8)
def _frozen(file: Path, data: bytes) -> dict[str, str]:
    return freeze(f"{file.stem}.csv", Draft.read(file).data) if data.startswith(b"PK") else freeze(file.name, data)


def content(frozen: dict[str, str]) -> bytes:
    return zlib.decompress(base64.b64decode(frozen["data"]))


def has_changed(path: str, frozen: dict[str, str]) -> bool:
    """A file that is gone has not."""
    now = frozen_file(path)
    return Path(path).exists() and (now is None or content(now) != content(frozen))


def thawed(frozen: dict[str, str]) -> str:
    """The path of a temporary file with these prices."""
    data = content(frozen)
    folder = Path(QgsProcessingUtils.tempFolder(), hashlib.sha256(data).hexdigest()[:16])
    file = folder / Path(frozen["name"]).name
    if not file.exists() or read_file(file) != data:
        folder.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
    return str(file)
