"""Values at grid points and along routes, as rasters in the output CRS."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..geometry.segments import chainage, densified, norm, points_at
from ..grid.grid import Grid
from ..inputs.frame import Frame
from ..search.router import PointValues
from ..terrain.ground import Ground
from .table import Raster


class _Canvas:
    """Cells over the corridor, about half the point spacing wide, or wider if there would be too many."""

    def __init__(self, frame: Frame, points: np.ndarray, spacing: float) -> None:
        self._frame = frame
        size = np.ptp(points, axis=0)
        self.cell = max(min(spacing / 2, size.max() / 100), math.sqrt(2 * size.prod() / limits.OUTPUT_CELLS))
        self.cell = max(self.cell, size.max() / 20_000)
        # How far one cell reaches along each axis of the output CRS, which may be in degrees.
        middle = points.mean(axis=0) + self.cell * np.array([[0, 0], [1, 0], [0, 1]])
        corner, *others = self._frame.to_output(middle)
        self._size = np.hypot(*(np.array(others) - corner))
        low, high = bounds_of(self._frame.to_output(points))
        self._shape = ((high - low) // self._size).astype(np.intp) + 3
        self._low = (low + high - self._shape * self._size) / 2
        self.values = np.full(int(self._shape.prod()), np.nan, np.float32)

    def cells(self, points: np.ndarray) -> np.ndarray:
        column, row = np.clip((self._frame.to_output(points) - self._low) // self._size, 0, self._shape - 1).T
        return ((self._shape[1] - 1 - row) * self._shape[0] + column).astype(np.intp)

    def raster(self) -> Raster:
        bounds = np.array([self._low, self._low + self._shape * self._size])
        return Raster(self._frame.output_crs, bounds, self.values.reshape(self._shape[::-1]))


def extra_cost_raster(ground: Ground, extra: PointValues, feedback: Feedback) -> Raster:
    """The values of a corridor study. Forbidden ground is left blank."""
    if extra.grid is None:
        return _from_nearest(ground, extra.points, extra.values, extra.spacing, feedback)
    return _interpolated(ground, extra.grid, extra.values, feedback)


def _interpolated(ground: Ground, grid: Grid, extra_cost: np.ndarray, feedback: Feedback) -> Raster:
    """Exact at grid points, and interpolated between sections."""
    canvas = _Canvas(ground.frame, grid.points, grid.spacing)
    by_section = np.split(np.where(np.isfinite(extra_cost), extra_cost, np.nan), grid.starts[1:-1])
    for strip in range(len(by_section) - 1):
        feedback.progress(strip / len(by_section))
        rows = grid.section_points[strip : strip + 2]
        across = np.linspace(0, 1, int(1.5 * max(chainage(row)[-1] for row in rows) / canvas.cell) + 2)
        (start, before), (end, after) = map(_resampled, rows, by_section[strip : strip + 2], [across] * 2)
        # Towards a lone point, each ray is one segment, and costs what its other end does.
        before, after = (after if len(rows[0]) == 1 else before), (before if len(rows[1]) == 1 else after)
        along = np.linspace(0, 1, int(1.5 * norm(end - start).max() / canvas.cell) + 2)[:, None]
        blend = before + along * (after - before)
        values = np.where(np.isnan(blend), np.where(along < 0.5, before, after), blend)
        points = (start + along[..., None] * (end - start))[~np.isnan(values)]
        if len(points):
            cells, first = np.unique(canvas.cells(points), return_index=True)
            is_open = ~ground.probe(points[first]).is_blocked
            canvas.values[cells[is_open]] = values[~np.isnan(values)][first][is_open]
    # Where grid points share a cell, the cheapest is written last.
    order = np.argsort(-extra_cost, kind="stable")
    canvas.values[canvas.cells(grid.points[order])] = np.concatenate(by_section)[order]
    return canvas.raster()


def _from_nearest(
    ground: Ground, points: np.ndarray, extra_cost: np.ndarray, cell: float, feedback: Feedback
) -> Raster:
    """Each cell has the value of a lattice's nearest point, or of the cheapest that is as near."""
    canvas = _Canvas(ground.frame, np.concatenate([points, bounds_of(points, cell)]), cell)
    order = np.argsort(-extra_cost, kind="stable")
    reach = np.linspace(-0.55, 0.55, 5) * cell
    for number, offset in enumerate(itertools.product(reach, reach)):
        feedback.progress(number / len(reach) ** 2)
        moved = np.clip(points[order] + offset, *ground.corridor.bounds)
        is_open = ~ground.probe(moved).is_blocked
        cells = canvas.cells(moved[is_open])
        canvas.values[cells] = np.fmin(canvas.values[cells], extra_cost[order][is_open])
    return canvas.raster()


def _resampled(points: np.ndarray, values: np.ndarray, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    along = chainage(points)
    wanted = shares * along[-1]
    blend = np.interp(wanted, along, values)
    nearest = values[np.round(np.interp(wanted, along, np.arange(len(points)))).astype(np.intp)]
    return points_at(points, wanted), np.where(np.isnan(blend), nearest, blend)


def usage_raster(
    frame: Frame, extent: np.ndarray, spacing: float, lines: Sequence[np.ndarray], feedback: Feedback
) -> Raster:
    """The percentage of the lines that pass through each cell. The raster holds the points `extent`."""
    canvas = _Canvas(frame, extent, spacing)
    count = np.zeros(len(canvas.values), np.int32)
    for key, times in Counter(line.tobytes() for line in lines).items():
        feedback.progress()
        line = np.frombuffer(key).reshape(-1, 2)
        dense = densified(line, canvas.cell / 4)
        count[np.unique(canvas.cells(dense))] += times
    canvas.values[count > 0] = 100 * count[count > 0] / len(lines) if lines else []
    return canvas.raster()
