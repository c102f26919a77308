"""A raster of classes, priced by the exact length of each segment in each cell."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..feedback import Feedback
from ..geometry.arrays import key_of
from ..geometry.contacts import ShapeIndex
from ..geometry.corridor import Corridor
from ..geometry.segments import NUDGE, Segments
from ..inputs.cost_table import CostTable
from ..inputs.frame import Frame
from ..inputs.parameters.land import Terrain
from ..inputs.sources import RasterSource
from .bill import Bill
from .factor import Cover, forbidden_by_table, main_classes, warn_of_nothing
from .pixels import PixelMap
from .surface import Tiles, Window, open_surface, squares
from .value_prices import UNPRICED, ValuePrices

_SURVEY_SIDE = 256
_MOST_CLASSES = 256


def value_label(value: float) -> str:
    return "" if np.isnan(value) else f"{value:.0f}" if value == round(value) else f"{value:.7g}"


def classes_of(values: np.ndarray) -> tuple[list[str], np.ndarray]:
    """A class for each of these rising values, or about ten ranges if there are many; and the values between them."""
    if len(values) <= _MOST_CLASSES:
        return [value_label(value) for value in values.tolist()], (values[1:] + values[:-1]) / 2
    rough = (values[-1] - values[0]) / 10
    power = 10 ** math.floor(math.log10(rough))
    width = power * next(size for size in (1, 2, 5, 10) if size * power >= rough)
    cuts = width * np.arange(values[0] // width + 1, values[-1] // width + 1)
    ends = [f"{cut:.10g}" for cut in cuts]
    return [f"{low}..{high}" for low, high in zip(["", *ends], [*ends, ""])], cuts


class RasterFactor:
    def __init__(
        self,
        item: str,
        raster: RasterSource,
        table: CostTable,
        terrain: Terrain,
        frame: Frame,
        bounds: np.ndarray,
        feedback: Feedback,
    ) -> None:
        self.item = item
        self._prices = ValuePrices(item, table, is_raster=True)
        self._pixels = PixelMap(raster, frame, bounds)
        raster = self._pixels.raster
        self._raster, self._terrain = raster, terrain
        self._choices = open_surface(raster, self._pixels.bounds, self._prices.choices, feedback)
        self._values = Tiles(raster, self._pixels.bounds, np.asarray)
        is_price = self._prices.by_value is not None
        self._weights = open_surface(raster, self._pixels.bounds, self._prices.weights, feedback) if is_price else None
        if not self._pixels.overlaps:
            warn_of_nothing(raster.name, feedback)

    def unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        return [value_label(value) for value in self.unpriced_values(corridor, feedback).tolist()]

    def forbid_unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        classes = self.unpriced(corridor, feedback)
        self._prices.tariff.is_forbidden[UNPRICED] = bool(classes)
        return classes

    def unpriced_values(self, corridor: Corridor, feedback: Feedback) -> np.ndarray:
        """The values without a price in the cells that the corridor's boundary crosses or encloses."""
        if self._prices.is_complete:
            return np.empty(0)
        boundary = corridor.shapes.edges[0]
        found = np.empty(0)
        for _, values, share, _ in self._pieces(self._values, boundary, Terrain.PROFILE):
            feedback.progress()
            found = np.union1d(found, values[(self._prices.choices(values) == UNPRICED) & (share > 0)])
        outline = replace(corridor.shapes, xy=np.column_stack(self._pixels(corridor.shapes.xy)))
        windows = np.array(list(squares(self._raster, self._pixels.bounds, _SURVEY_SIDE))).reshape(-1, 4)
        reach = ShapeIndex(outline, self._pixels.bounds, buffer=_SURVEY_SIDE * 0.71)
        inside = ShapeIndex(outline, self._pixels.bounds)
        for row, column, rows, columns in windows[reach.covers(windows[:, 1::-1] + windows[:, :1:-1] / 2)].tolist():
            feedback.progress()
            values = self._raster.read(row, column, rows, columns)
            down, across = np.nonzero(self._prices.choices(values) == UNPRICED)
            new = np.flatnonzero(~np.isin(values[down, across], found[:1000]))
            down, across = down[new], across[new]
            centres = np.column_stack([across + column + 0.5, down + row + 0.5])
            found = np.union1d(found, values[down, across][inside.covers(centres)])
            if len(found) > 100_000:
                # A continuous raster: its extremes and a sample say all that is needed.
                found = np.append(found[::10], found[-1])
        return np.unique(found)

    def _pieces(
        self, surface: Window | Tiles, segments: Segments, terrain: Terrain
    ) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray | float]]:
        """(segments, cell values, shares, weight), the middle two with a column for each segment."""
        # The nudge keeps a segment that runs along a cell boundary on one side of it.
        nudged = replace(segments, points=segments.points + NUDGE)
        if terrain is Terrain.GRID_POINTS:
            column, row = self._pixels(nudged.points)
            values, index, _ = surface.locate(np.floor(row), np.floor(column))
            ends = np.array(segments.ends(values.take(index, mode="clip")))
            yield np.arange(len(segments)), ends, np.full(ends.shape, 0.5), 1.0
            return
        for block, ids, weight in self._pixels.cells(nudged):
            for cells, share in zip(block.cells(), block.shares()):
                values, index, _ = surface.locate(*cells)
                yield ids, values.take(index, mode="clip"), share, weight

    def charge(self, segments: Segments, length: np.ndarray, bill: Bill) -> None:
        tariff = self._prices.tariff
        forbids = tariff.is_forbidden.any()
        forbidden = np.zeros(len(segments))
        for terrain in {self._terrain, Terrain.PROFILE if forbids else self._terrain}:
            values = None if self._weights is None else self._pieces(self._weights, segments, terrain)
            for ids, choice, share, weight in self._pieces(self._choices, segments, terrain):
                if terrain is self._terrain:
                    priced = share if values is None else share * next(values)[1]
                    bill.add_block(tariff, ids, choice, priced, length.take(ids) * weight)
                if forbids and terrain is Terrain.PROFILE:
                    part = (tariff.is_forbidden.take(choice) * share).sum(axis=0) * weight
                    forbidden += np.bincount(ids, part, len(segments))
        bill.forbid(forbidden_by_table(self.item), forbidden * np.maximum(segments.length, 1) > 1e-5)

    def cover(self, segments: Segments) -> Cover:
        columns: list[list[np.ndarray]] = [[], [], []]
        for ids, values, share, weight in self._pieces(self._values, segments, self._terrain):
            used = share > 0
            for column, data in zip(columns, (np.broadcast_to(ids, used.shape), values, share * weight)):
                column.append(data[used])
        segment, value, share = map(np.concatenate, columns)
        values, number = np.unique(np.nan_to_num(value, nan=np.inf), return_inverse=True)
        keys, group = np.unique(key_of(segment, number, len(values)), return_inverse=True)
        labels = [value_label(np.nan if np.isinf(found) else found) for found in values[keys % len(values)].tolist()]
        main = main_classes(len(segments), keys // len(values), labels, np.bincount(group, share))
        return Cover(main, np.bincount(segment, share * np.isnan(value), len(segments)), [])
