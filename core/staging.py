"""Writing beside a file's place, and moving in only what is finished."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

from .open_files import copy_file, require_replaceable

# Indexes, statistics and journals that would describe the earlier file.
_STALE_BESIDE = {
    ".shp": (".qix", ".sbn", ".sbx", ".cpg", ".qpj", ".prj"),
    ".gml": (".gfs",),
    ".tab": (".ind",),
    ".csv": (".csvt",),
}
_STALE_AFTER = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")


class StagedFile:
    """A hidden folder on the same disk as `file`. `new` is written to; `old` keeps what is replaced."""

    def __init__(self, file: Path) -> None:
        self._file = Path(os.path.realpath(file))
        self._folder = self._file.with_name(f".piperoute-{uuid.uuid4().hex[:12]}")
        self.new, self.old = self._folder / "new", self._folder / "old"
        self.path = self.new / self._file.name
        self._touched: list[Path] = []
        self._folder.mkdir()
        self.new.mkdir()
        self.old.mkdir()

    def __enter__(self) -> StagedFile:
        return self

    def __exit__(self, *_: object) -> None:
        # While something is still to be put back, the folder has its only copy.
        if not self._touched:
            shutil.rmtree(self._folder, ignore_errors=True)

    def move_in(self, keeps_types: bool = False) -> None:
        """`keeps_types` spares the file that gives a CSV's columns their types."""
        file, names = self._file, sorted(os.listdir(self.new))
        require_replaceable(file)
        stale = [file.with_suffix(suffix) for suffix in _STALE_BESIDE.get(file.suffix.lower(), ())]
        stale += [file.with_name(file.name + ending) for ending in _STALE_AFTER]
        for other in stale if file.exists() else ():
            if other.name not in names and not (keeps_types and other.suffix == ".csvt"):
                self._replace(other, None)
        for name in names:
            self._replace(file.with_name(name), self.new / name)

    def _replace(self, target: Path, source: Path | None) -> None:
        backup = self.old / target.name
        if target.exists():
            if source is not None:
                shutil.copymode(target, source)
            try:
                os.replace(target, backup)
            except PermissionError:
                # Windows moves no file that QGIS has open, but lets it be written to.
                if source is None:
                    raise
                copy_file(target, backup)
                with open(target, "r+b") as file:
                    self._touched.append(target)
                    _refill(file, source)
                return
        self._touched.append(target)
        if source is not None:
            os.replace(source, target)

    def take_back(self) -> None:
        while self._touched:
            target = self._touched[-1]
            backup = self.old / target.name
            if target.is_dir():
                shutil.rmtree(target)
            if not backup.exists():
                target.unlink(missing_ok=True)
            else:
                try:
                    os.replace(backup, target)
                except PermissionError:
                    shutil.copyfile(backup, target)
            self._touched.pop()

    def keep(self) -> None:
        self._touched.clear()


def move_all_in(stages: Sequence[StagedFile]) -> None:
    """All of them, or none."""
    try:
        for stage in stages:
            stage.move_in()
    except BaseException:
        for stage in stages:
            stage.take_back()
        raise
    for stage in stages:
        stage.keep()


def _refill(file: BinaryIO, source: Path) -> None:
    with open(source, "rb") as content:
        shutil.copyfileobj(content, file)
    file.truncate()
