"""A raster file, read a window at a time through rasterio."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np

from ..errors import InputError
from ..open_files import readable_elsewhere
from ..packages import require
from ..text import listing, tr
from .sources import RasterSource, require_no_picture


def unreadable_raster(name: str, reason: object) -> InputError:
    problem = tr("Raster '{layer}' cannot be read ({reason}). Check its files, or its server.")
    return InputError(problem.format(layer=name, reason=reason))


def finished(stored: np.ndarray, scale: float, offset: float, nodata: Sequence[tuple[float, float]]) -> np.ndarray:
    """Scaled values, with NaN for infinities and for the closed ranges `nodata`, whose ends may be NaN for open."""
    values = stored if (scale, offset) == (1, 0) else stored * scale + offset
    values[np.isinf(values)] = np.nan
    for low, high in nodata:
        # A value typed in a dialog is the nearest double, not the float that the file holds.
        slack = 0.0 if low != high or float(low).is_integer() and abs(low) < 1e7 else 1e-6 * abs(low)
        values[~(values < low - slack) & ~(values > high + slack)] = np.nan
    return values


def _open_dataset(path: str) -> Any:
    rasterio = require("rasterio")
    literal = getattr(getattr(rasterio, "_path", None), "_UnparsedPath", None)
    if literal is None or not set("!#?") & set(path):
        return rasterio.open(path)
    # `rasterio.open` reads a path as a URL, in which these characters have meanings.
    with rasterio.Env():
        return rasterio.DatasetReader(literal(path))


class RasterFile(RasterSource):
    def __init__(self, path: str, name: str) -> None:
        self.name, self._path = name, path
        self._lock = threading.Lock()
        self._copies = ExitStack()
        self._file: Any = None
        self._dataset: Any = None
        try:
            # An older GeoTIFF keeps its vertical CRS to itself unless it is asked.
            with require("rasterio").Env(GTIFF_REPORT_COMPD_CS=True):
                self._describe(self._open())
        finally:
            self.close()

    def _describe(self, dataset: Any) -> None:
        file = self._file
        if not file.count:
            problem = tr("it holds several rasters: {names}")
            raise unreadable_raster(self.name, problem.format(names=listing(file.subdatasets)))
        colours = [colour.name for colour in file.colorinterp]
        require_no_picture(self.name, colours, file.dtypes[0])
        self.declare(file.units[0], file.tags(1), colours[0], file.dtypes[0] == "uint8")
        self.crs = self.definition = dataset.crs.to_wkt() if dataset.crs else ""
        self.width, self.height = dataset.width, dataset.height
        self.affine = np.array(tuple(dataset.transform)[:6]).reshape(2, 3)
        self.scale, self.offset = file.scales[0] or 1.0, file.offsets[0]
        self._is_masked = [flag.name for flag in dataset.mask_flag_enums[0]] != ["all_valid"]

    def _open(self) -> Any:
        if self._dataset is None:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # a missing georeference gets our own error
                self._dataset = self._file = _open_dataset(readable_elsewhere(self._path, self._copies))
                points, crs = self._file.gcps
                if points and crs and self._file.transform.is_identity:
                    # Placed by control points: it is warped, as on QGIS's map.
                    self._dataset = require("rasterio.vrt").WarpedVRT(
                        self._file, crs=crs, nodata=np.nan, dtype="float64"
                    )
        return self._dataset

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        window = ((row, row + rows), (column, column + columns))
        with self._lock:
            try:
                dataset = self._open()
                values = dataset.read(1, window=window).astype(float)
                if self._is_masked:
                    values[dataset.read_masks(1, window=window) == 0] = np.nan
            except OSError as error:
                raise unreadable_raster(self.name, error.__cause__ or error) from error
        return finished(values, self.scale, self.offset, ())

    def close(self) -> None:
        with self._lock:
            for opened in (self._dataset, self._file):
                if opened is not None:
                    opened.close()
            self._dataset = self._file = None
            self._copies.close()
