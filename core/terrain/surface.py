"""A raster's cells near the corridor, held for fast lookup."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import Callable

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..inputs.sources import RasterSource
from ..text import tr

WHOLE_WINDOW_CELLS = 8_000_000
_TILE = 128
_TILES_KEPT = 768
_READ_CELLS = 1_000_000

Convert = Callable[[np.ndarray], np.ndarray]
Lookup = tuple[np.ndarray, np.ndarray, int]


def read_padded(raster: RasterSource, row: int, column: int, rows: int, columns: int) -> np.ndarray:
    """A window that may reach outside the raster, where it is NaN."""
    top, bottom = max(row, 0), min(row + rows, raster.height)
    left, right = max(column, 0), min(column + columns, raster.width)
    if (bottom - top, right - left) == (rows, columns):
        return raster.read(row, column, rows, columns)
    values = np.full((rows, columns), np.nan)
    if top < bottom and left < right:
        inside = raster.read(top, left, bottom - top, right - left)
        values[top - row : bottom - row, left - column : right - column] = inside
    return values


class Window:
    """A small area, read once as one array."""

    def __init__(self, raster: RasterSource, bounds: np.ndarray, convert: Convert, feedback: Feedback) -> None:
        (column, row), (columns, rows) = _extent(bounds)
        bands = []
        band = max(1, _READ_CELLS // columns)
        for top in range(0, rows, band):
            feedback.progress()
            bands.append(convert(read_padded(raster, row + top, column, min(band, rows - top), columns)))
        values = np.concatenate(bands)
        inside = values[max(-row, 0) : max(raster.height - row, 0), max(-column, 0) : max(raster.width - column, 0)]
        self.may_have_holes = bool(np.isnan(inside).any())
        self._values, self._stride, self._origin = values.ravel(), columns, row * columns + column

    def locate(self, row: np.ndarray, column: np.ndarray) -> Lookup:
        """Flat values, the index in them of each cell (given as whole floats), and the step to the next row."""
        index = row * self._stride
        index += column
        index -= self._origin
        return self._values, index.astype(np.intp), self._stride


class Tiles:
    """A large area, read a tile at a time as segments reach it.

    Each tile carries one more row and column, so the four cells round a point are in one tile.
    """

    may_have_holes = True

    def __init__(self, raster: RasterSource, bounds: np.ndarray, convert: Convert) -> None:
        self._raster, self._convert = raster, convert
        self._low, self._high = _inside(raster, bounds, 2)
        self._shape = (self._high - self._low) // _TILE + 1
        self._dtype = convert(np.full((1, 1), np.nan)).dtype
        self._lock = threading.Lock()
        self._renew(_TILES_KEPT)

    def _renew(self, capacity: int) -> None:
        # New arrays, since another thread may still be reading the old ones. Slot 0 means "not read".
        self._pool = np.empty((capacity + 1, _TILE + 1, _TILE + 1), self._dtype)
        self._start = np.zeros(int(self._shape.prod()), np.intp)
        self._used = 1

    def locate(self, row: np.ndarray, column: np.ndarray) -> Lookup:
        column, row = (
            (np.clip(values, low, high) - low).astype(np.intp)
            for values, low, high in zip((column, row), self._low, self._high)
        )
        tile = (row >> 7) * self._shape[0] + (column >> 7)
        with self._lock:
            start = self._start.take(tile)
            if not start.all():
                self._load(np.unique(tile))
                start = self._start.take(tile)
            pool = self._pool
        start += (row & (_TILE - 1)) * (_TILE + 1)
        start += column & (_TILE - 1)
        return pool.reshape(-1), start, _TILE + 1

    def _load(self, tiles: np.ndarray) -> None:
        if self._used + np.count_nonzero(self._start[tiles] == 0) > len(self._pool):
            remedy = tr("Resample '{layer}' to larger cells, or draw the sections closer together.")
            limits.check(len(tiles), limits.RASTER_TILES, tr("raster tiles"), remedy.format(layer=self._raster.name))
            self._renew(max(_TILES_KEPT, 2 * len(tiles)))
            self._raster.close()  # empties the driver's own cache
        for tile in tiles[self._start[tiles] == 0].tolist():
            column, row = (self._low + _TILE * np.array(divmod(tile, self._shape[0])[::-1])).tolist()
            self._pool[self._used] = self._convert(read_padded(self._raster, row, column, _TILE + 1, _TILE + 1))
            self._start[tile] = self._used * (_TILE + 1) ** 2
            self._used += 1


def open_surface(raster: RasterSource, bounds: np.ndarray, convert: Convert, feedback: Feedback) -> Window | Tiles:
    """`bounds` is in columns and rows. `convert` turns each window that is read into the values to hold."""
    if np.ptp(bounds, axis=0).prod() <= WHOLE_WINDOW_CELLS:
        return Window(raster, bounds, convert, feedback)
    return Tiles(raster, bounds, convert)


def squares(raster: RasterSource, bounds: np.ndarray, side: int) -> Iterator[tuple[int, int, int, int]]:
    """(row, column, rows, columns) of windows that cover the part of the raster within `bounds`."""
    (left, top), (right, bottom) = (corner.tolist() for corner in _inside(raster, bounds, 0))
    for row in range(top, bottom, side):
        for column in range(left, right, side):
            yield row, column, min(side, bottom - row), min(side, right - column)


def _inside(raster: RasterSource, bounds: np.ndarray, margin: int) -> tuple[np.ndarray, np.ndarray]:
    most = np.array([raster.width, raster.height]) + margin
    return np.clip(np.floor(bounds[0]), -margin, most).astype(np.intp), np.clip(
        np.ceil(bounds[1]), -margin, most
    ).astype(np.intp)


def _extent(bounds: np.ndarray) -> tuple[list[int], list[int]]:
    low = np.floor(bounds[0]).astype(np.intp)
    return low.tolist(), (np.ceil(bounds[1]).astype(np.intp) - low + 1).tolist()
