"""Setting GDAL's configuration options for a moment."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from .packages import require

_SHARED = threading.RLock()


def has_thread_options() -> bool:
    """Python has them from GDAL 3.4. QGIS's macOS installers up to 3.42 have GDAL 3.3."""
    return hasattr(require("osgeo.gdal"), "SetThreadLocalConfigOption")


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """For this thread alone where GDAL allows it, and otherwise for the whole process. Earlier values are put back."""
    gdal, is_own = require("osgeo.gdal"), has_thread_options()
    read = gdal.GetThreadLocalConfigOption if is_own else gdal.GetConfigOption
    write = gdal.SetThreadLocalConfigOption if is_own else gdal.SetConfigOption
    with nullcontext() if is_own else _SHARED:
        earlier = {key: read(key, None) for key in options}
        try:
            for key, value in options.items():
                write(key, value)
            yield
        finally:
            for key, value in earlier.items():
                write(key, value)
