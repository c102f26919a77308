"""One meridian has many longitudes. Layers count them from -180, from 0, or on past 180."""

from __future__ import annotations

import numpy as np

from .sources import RasterSource


def near_meridian(degrees: np.ndarray, meridian: float) -> np.ndarray:
    """Longitudes and latitudes, with each longitude moved by whole turns to within 180° of `meridian`.

    >>> near_meridian(np.array([[-109.5, 44.0]]), 250).tolist()
    [[250.5, 44.0]]
    """
    turns = np.round((np.nan_to_num(degrees[:, 0], posinf=0, neginf=0) - meridian) / 360)
    return np.column_stack([degrees[:, 0] - 360 * turns, degrees[:, 1]])


def centred_on(raster: RasterSource, meridian: float) -> RasterSource:
    """A raster of the whole world with its edge moved to the far side. Any other is returned as it is."""
    (size, shear, west), (tilt, _, _) = raster.affine.tolist()
    period = round(360 / size) if size > 0 else 0
    if shear or tilt or not 0 < period <= raster.width or abs(period * size - 360) > 0.01 * size:
        return raster
    return _Rolled(raster, round((meridian - west) / size - period / 2), period)


class _Rolled(RasterSource):
    def __init__(self, raster: RasterSource, shift: int, period: int) -> None:
        self._raster, self._shift = raster, shift
        self.name, self.crs, self.scale, self.offset = raster.name, raster.crs, raster.scale, raster.offset
        self.width, self.height = period, raster.height
        self.affine = np.column_stack([raster.affine[:, :2], raster.affine @ (shift, 0, 1)])

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        start = (column + self._shift) % self.width
        before = min(columns, self.width - start)
        parts = [(start, before), (0, columns - before)]
        return np.hstack([self._raster.read(row, first, rows, count) for first, count in parts if count])

    def close(self) -> None:
        self._raster.close()
