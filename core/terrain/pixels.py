"""Where a point of the working plane falls in a raster, whatever the raster's CRS."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.polynomial import chebyshev

from ..errors import InputError
from ..geometry.arrays import expand
from ..geometry.cells import CellBlock, cells_along
from ..geometry.contacts import bounds_of
from ..geometry.segments import Segments
from ..inputs.frame import Frame, cells_of, lattice
from ..inputs.longitudes import centred_on
from ..inputs.sources import RasterSource, require_crs
from ..text import tr

# In cells: the fit that is good enough, the worst that is accepted, and how far a chord may stray.
_EXACT, _WORST, _STRAIGHT = 1e-5, 0.5, 0.002


class PixelMap:
    """A polynomial fitted to the CRS transform over `bounds`.

    Rasters are never warped, since that would change their values. The fit also keeps PROJ,
    which is slow and fragile across threads, out of the sampling. Cells are those of `self.raster`.
    """

    def __init__(self, raster: RasterSource, frame: Frame, bounds: np.ndarray) -> None:
        require_crs(raster)
        self._centre, self._half = bounds.mean(axis=0), np.maximum(np.ptp(bounds, axis=0) / 2, 1.0)
        points = lattice(np.array([self._centre - self._half, self._centre + self._half]), 25)
        xy = frame.from_work(raster.crs, points)
        if frame.projector.metres_per_unit(raster.crs) is None and np.isfinite(xy).all():
            raster = centred_on(raster, xy[len(xy) // 2, 0])
        self.raster = raster
        pixels = cells_of(frame.projector, raster, xy)
        error = self._fit(points, pixels) if np.isfinite(pixels).all() else np.inf
        self.bounds = bounds_of(pixels, 3.0)
        self.overlaps = bool((self.bounds[1] > 0).all() and (self.bounds[0] < (raster.width, raster.height)).all())
        if not np.isfinite(error) or (error > _WORST and self.overlaps):
            problem = tr(
                "The corridor cannot be placed in raster '{layer}'. Check the raster's CRS, "
                "or warp it to the CRS of the sections."
            )
            raise InputError(problem.format(layer=raster.name))

    def _fit(self, points: np.ndarray, pixels: np.ndarray) -> float:
        x, y = ((points - self._centre) / self._half).T
        middle = pixels.mean(axis=0)
        for degree in (1, 2, 3, 5, 8, 12):
            used = (np.add.outer(np.arange(degree + 1), np.arange(degree + 1)) <= degree).ravel()
            basis = chebyshev.chebvander2d(x, y, [degree, degree])[:, used]
            weights = np.linalg.lstsq(basis, pixels - middle, rcond=None)[0]
            error = float(np.abs(basis @ weights + middle - pixels).max())
            if error < _EXACT * degree**2:
                break
        coefficients = np.zeros((len(used), 2))
        coefficients[used] = weights
        coefficients[0] += middle
        self._coefficients = coefficients.reshape(degree + 1, degree + 1, 2)
        self._is_affine = degree == 1
        return error

    def __call__(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Column and row; a cell's corners are at whole numbers."""
        x, y = ((points[:, axis] - self._centre[axis]) / self._half[axis] for axis in (0, 1))
        c = self._coefficients
        if self._is_affine:
            column, row = (c[0, 0, axis] + c[1, 0, axis] * x + c[0, 1, axis] * y for axis in (0, 1))
        else:
            column, row = chebyshev.chebval2d(x, y, c)
        return column, row

    def curves(self, segments: Segments) -> tuple[list[np.ndarray], list[np.ndarray] | None]:
        """Column0, column1, row0, row1; and how far each midpoint lies off the chord, unless they are straight."""
        ends = [end for values in self(segments.points) for end in segments.ends(values)]
        if self._is_affine:
            return ends, None
        middle = self((segments.points[segments.tail] + segments.points[segments.head]) / 2)
        return ends, [middle[axis] - (ends[2 * axis] + ends[2 * axis + 1]) / 2 for axis in (0, 1)]

    def cells(self, segments: Segments) -> Iterator[tuple[CellBlock, np.ndarray, np.ndarray | float]]:
        """Blocks of cells, each with the segments they belong to and the share of these that they stand for."""
        ends, sag = self.curves(segments)
        parts = None if sag is None else np.ceil(np.sqrt(np.hypot(*sag) / _STRAIGHT + 1e-9)).astype(np.intp)
        if parts is None or parts.max(initial=1) == 1:
            for block in cells_along(*ends):
                yield block, block.segments, 1.0
            return
        parent, part = expand(np.zeros_like(parts), parts)
        start, end = (self(segments.at(parent, (part + side) / parts[parent])) for side in (0, 1))
        for block in cells_along(start[0], end[0], start[1], end[1]):
            yield block, parent[block.segments], 1 / parts[parent[block.segments]]
