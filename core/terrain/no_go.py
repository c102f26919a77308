"""No-go layers as shapes. A raster's forbidden cells become rectangles, so that the same exact tests apply."""

from __future__ import annotations

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import run_starts
from ..geometry.contacts import bounds_of
from ..geometry.shapes import POINT, RING, Shapes
from ..inputs.features import read_near, require_placed
from ..inputs.frame import Frame
from ..inputs.sources import RasterSource, VectorSource
from ..text import tr
from .factor import warn_of_nothing
from .pixels import PixelMap
from .surface import squares

_SIDE = 1024
# Cells. A longer edge would stray from its cells where the raster's CRS is curved.
_LONGEST = 32


def no_go_shapes(
    source: VectorSource | RasterSource, frame: Frame, bounds: np.ndarray, buffer: float, feedback: Feedback
) -> Shapes:
    bounds = bounds_of(bounds, buffer)
    if isinstance(source, RasterSource):
        return _forbidden_cells(source, frame, bounds, feedback)
    require_placed(source, frame)
    shapes = read_near(source, [], frame, bounds, feedback).shapes
    if not len(shapes):
        warn_of_nothing(source.name, feedback)
    elif buffer == 0 and (shapes.kind == POINT).all():
        warning = tr("No-go layer '{layer}' holds points, which keep nothing out until NO_GO_BUFFER is set.")
        feedback.warn(warning.format(layer=source.name))
    return shapes


def _forbidden_cells(source: RasterSource, frame: Frame, bounds: np.ndarray, feedback: Feedback) -> Shapes:
    pixels, boxes, count = PixelMap(source, frame, bounds), [np.empty((0, 4), np.intp)], 0
    if not pixels.overlaps:
        warn_of_nothing(source.name, feedback)
    for row, column, rows, columns in squares(pixels.raster, pixels.bounds, _SIDE):
        feedback.progress()
        values = pixels.raster.read(row, column, rows, columns)
        boxes.append(_rectangles((values != 0) & ~np.isnan(values)) + (column, column, row, row))
        count += 5 * len(boxes[-1])
        remedy = tr("Resample '{layer}' to larger cells.").format(layer=source.name)
        limits.check(count, limits.VERTICES, tr("vertices"), remedy)
    sides = np.concatenate(boxes)
    corners = np.stack([sides[:, [0, 1, 1, 0, 0]], sides[:, [2, 2, 3, 3, 2]], np.ones((len(sides), 5))], axis=-1)
    xy = frame.to_work(pixels.raster.crs, corners.reshape(-1, 3) @ pixels.raster.affine.T, f"'{source.name}'")
    number = np.arange(len(sides))
    return Shapes(xy, 5 * np.arange(len(sides) + 1), np.full(len(sides), RING), number, number)


def _rectangles(is_set: np.ndarray) -> np.ndarray:
    """Left, right, top and bottom: the runs of each row, joined where those of the next row are the same."""
    padded = np.pad(is_set, ((0, 0), (1, 1)))
    is_cut = np.arange(is_set.shape[1]) % _LONGEST == 0
    row, left = np.nonzero(is_set & (~padded[:, :-2] | is_cut))
    right = np.nonzero(is_set & (~padded[:, 2:] | np.append(is_cut[1:], True)))[1] + 1
    order = np.lexsort((row, right, left))
    row, left, right = row[order], left[order], right[order]
    first = np.flatnonzero(run_starts(left, right, row - np.arange(len(row)), row // _LONGEST))
    return np.column_stack([left[first], right[first], row[first], row[first] + np.diff(first, append=len(row))])
