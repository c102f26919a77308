"""Reading and copying users' files, any of which may be a database that QGIS has open.

Outside Windows, closing any handle on a file drops all the locks that the process holds on it. SQLite does not notice.
The next program to open the database takes itself for its only user, and deletes the write-ahead log to which QGIS
goes on saving edits. A second copy of the SQLite library in this process, as Python's or a wheel's, does the same.
"""

from __future__ import annotations

import errno
import io
import os
import re
import shutil
import subprocess  # nosec B404
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from .text import tr

if sys.platform != "win32":
    import fcntl

# Another thread may open one of these at any moment.
_DATABASES = (".gpkg", ".sqlite", ".sqlite3", ".db", ".mbtiles")
# Where SQLite's shared lock lies, as length and start (sqlite.org/fileformat.html, "The lock-byte page").
_SHARED_BYTES = 510, 2**30 + 2
# `GPKG://host/share/a.gpkg:dem` is a file on a share, and so may be what follows `file:` or `vrt:`.
_ADDRESS = re.compile(
    r"(?i:\b(https?|ftps?|s3|gs|az|postgres(ql)?|mongodb)(://|%3A%2F%2F))"
    r"|/vsi(curl|s3|gs|az|adls|oss|swift|(web)?hdfs)[/?_]"
)


def is_address(source: str) -> bool:
    """Whether it is on a server. Never ask the disk about one: Windows takes its `//host/…` for a share, and waits.

    >>> is_address("/vsizip//vsicurl/https://maps.example/a.zip/b.shp"), is_address("//office/maps/a.gpkg")
    (True, False)
    """
    return _ADDRESS.search(source.partition("|")[0]) is not None


def read_file(file: Path) -> bytes:
    content = io.BytesIO()
    _pour(file, content)
    return content.getvalue()


def copy_file(source: str | Path, target: str | Path) -> None:
    """`target` is new. Of a database, the copy lacks what is still in its `journals`."""
    with open(target, "wb") as copy:
        _pour(Path(source), copy)


def _pour(file: Path, target: BinaryIO) -> None:
    if sys.platform == "win32" or not (file.suffix.lower() in _DATABASES or _is_open_here(file)):
        with open(file, "rb") as source:
            shutil.copyfileobj(source, target)
        return
    file.stat()  # for the usual error if it is missing
    # A handle that another process closes leaves our locks alone.
    command = [shutil.which("cat") or "/bin/cat", os.path.abspath(file)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as reader:  # nosec B603
        shutil.copyfileobj(reader.stdout or io.BytesIO(), target)
        complaint = reader.communicate()[1].decode(errors="replace")
    if reader.returncode:
        raise OSError(errno.EIO, complaint.rpartition(": ")[2].strip())


def journals(file: Path) -> list[Path]:
    """A database's write-ahead log or rollback journal. There is one while it is being edited, and after a crash."""
    return list(filter(os.path.isfile, (Path(os.path.realpath(file) + ending) for ending in ("-wal", "-journal"))))


def require_replaceable(file: Path) -> None:
    """Raises OSError if the file is a database in use, whose user would go on saving to the one that is gone."""
    if sys.platform == "win32" or not file.is_file() or not journals(file):
        return  # Windows itself refuses to move the journal
    try:
        if _is_open_here(file):
            raise BlockingIOError
        with open(file, "r+b") as probe:
            fcntl.lockf(probe, fcntl.LOCK_EX | fcntl.LOCK_NB, *_SHARED_BYTES)
    except (BlockingIOError, PermissionError) as error:
        raise OSError(errno.EBUSY, tr("it is open in QGIS or another program")) from error


def is_held_elsewhere(file: Path) -> bool:
    """As Excel holds a workbook on Windows. `os.access` does not see that; only opening the file does."""
    if not file.is_file() or _is_open_here(file) or (sys.platform != "win32" and file.suffix.lower() in _DATABASES):
        return False
    try:
        os.close(os.open(file, os.O_RDWR))
    except PermissionError:
        return True
    return False


def readable_elsewhere(source: str, stack: ExitStack) -> str:
    """The source for a library that may bring its own SQLite, as rasterio and fiona do.

    A database that this process is editing is exchanged for a copy, which lasts until `stack` closes.
    """
    is_table = source.upper().startswith("GPKG:")
    path = source[5:].rpartition(":")[0].strip('"') if is_table else source
    if is_address(source) or not _is_open_here(Path(path)) or not journals(Path(path)):
        return source
    copy = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="piperoute")), Path(path).name)
    copy_file(path, copy)
    for journal in journals(Path(path)):
        copy_file(journal, f"{copy}-{journal.name.rpartition('-')[2]}")
    return source.replace(path, str(copy), 1)


@contextmanager
def locks_kept() -> Iterator[None]:
    """For calls that make GDAL open a file, which should be short: the locks that it drops are taken again after them.

    GDAL reads a database's header with a handle of its own, unless it has the file open under just that spelling.
    It always does so for `GPKG:file:table`.
    """
    try:
        yield
    finally:
        _lock_again()


def _lock_again() -> None:
    """While SQLite has a database's `-shm` file open, it believes that it holds the database's shared lock."""
    if sys.platform == "win32":
        return
    paths = {handle: _path_of(handle) for handle in _handles()}
    in_use = {path.removesuffix("-shm") for path in paths.values() if path.endswith("-shm")}
    for handle, path in paths.items():
        if path in in_use:
            with suppress(OSError):
                fcntl.lockf(handle, fcntl.LOCK_SH | fcntl.LOCK_NB, *_SHARED_BYTES)


def _handles() -> list[int]:
    """All that this process has open. On Windows none matter, since a lock there belongs to its handle."""
    with suppress(OSError):
        return [] if sys.platform == "win32" else [int(name) for name in os.listdir("/dev/fd")]
    return []


def _path_of(handle: int) -> str:
    with suppress(OSError):
        if sys.platform == "darwin":
            return os.fsdecode(fcntl.fcntl(handle, fcntl.F_GETPATH, bytes(1024)).partition(b"\0")[0])
        return os.readlink(f"/dev/fd/{handle}")
    return ""


def _is_open_here(file: Path) -> bool:
    handles = _handles()
    if not handles or not os.path.isfile(file):
        return False
    wanted = file.stat()
    for handle in handles:
        with suppress(OSError):  # it has been closed since
            if os.path.samestat(os.fstat(handle), wanted):
                return True
    return False
