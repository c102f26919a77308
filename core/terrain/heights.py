"""A DEM's values as metres of height, with NaN where a value only stands for missing ground."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..inputs.sources import RasterSource
from .surface import read_padded
from .zeros import DOUBTFUL, GAP, GROUND, judge_zeros

_USUAL_NODATA = (-9999, -32768, -32767, -99999)
_LOWEST, _HIGHEST = -11_500, 9_000
# Zeros are judged in fixed squares of cells, so that the verdict does not depend on the job's corridor.
_SQUARE, _CONTEXT = 256, 32


class Heights(RasterSource):
    """`suspects` gathers the undeclared nodata values that were met, and `zeros` a (column, row) in each
    square for each verdict."""

    def __init__(self, raster: RasterSource, unit: float) -> None:
        self._raster, self._unit = raster, unit
        self.name, self.crs, self.affine = raster.name, raster.crs, raster.affine
        self.width, self.height = raster.width, raster.height
        self.suspects: set[float] = set()
        self.zeros: dict[int, dict[tuple[int, int], tuple[int, int]]] = {DOUBTFUL: {}, GAP: {}}
        self._verdicts: dict[tuple[int, int], np.ndarray | None] = {}

    def read(self, row: int, column: int, rows: int, columns: int) -> np.ndarray:
        metres = self._in_metres(self._raster.read(row, column, rows, columns))
        if not (metres == 0).any():
            return metres
        for top in range(row - row % _SQUARE, row + rows, _SQUARE):
            for left in range(column - column % _SQUARE, column + columns, _SQUARE):
                first = max(top, row), max(left, column)
                part = metres[first[0] - row : top + _SQUARE - row, first[1] - column : left + _SQUARE - column]
                verdict = self._verdict(top, left) if (part == 0).any() else None
                if verdict is not None:
                    self._take_out(part, verdict[first[0] - top :, first[1] - left :], first)
        return metres

    def close(self) -> None:
        self._raster.close()

    @cached_property
    def _is_mostly_zero(self) -> bool:
        """Zero is then the level of the ground or the sea, and the cliffs are the odd ones out."""
        rows = np.unique(np.linspace(0, self.height - 1, 16).astype(np.intp)).tolist()
        sample = np.concatenate([self._raster.read(row, 0, 1, self.width) for row in rows])
        return bool((sample == 0).sum() > np.isfinite(sample).sum() / 2)

    def _in_metres(self, values: np.ndarray) -> np.ndarray:
        stored = (values - self._raster.offset) / self._raster.scale
        metres = values * self._unit
        suspect = (metres < _LOWEST) | (metres > _HIGHEST)
        if (stored < -998).any():
            # -999 is also a depth; it is nodata when nothing else comes near it.
            is_lone = not ((np.abs(stored + 999) < 100) & (np.abs(stored + 999) > 1e-3)).any()
            suspect |= np.isin(np.round(stored, 3), (*_USUAL_NODATA, -999) if is_lone else _USUAL_NODATA)
        if suspect.any():
            self.suspects.update(np.unique(stored[suspect])[:5].tolist())
            metres[suspect] = np.nan
        return metres

    def _verdict(self, top: int, left: int) -> np.ndarray | None:
        if (top, left) not in self._verdicts:
            side = _SQUARE + 2 * _CONTEXT
            z = self._in_metres(read_padded(self._raster, top - _CONTEXT, left - _CONTEXT, side, side))
            verdict = judge_zeros(z)[_CONTEXT:-_CONTEXT, _CONTEXT:-_CONTEXT]
            if (verdict == GAP).any() and self._is_mostly_zero:
                verdict[verdict == GAP] = DOUBTFUL
            self._verdicts[top, left] = verdict if (verdict != GROUND).any() else None
        return self._verdicts[top, left]

    def _take_out(self, part: np.ndarray, verdict: np.ndarray, corner: tuple[int, int]) -> None:
        verdict = verdict[: part.shape[0], : part.shape[1]]
        part[verdict == GAP] = np.nan
        for kind, places in self.zeros.items():
            cells = np.argwhere(verdict == kind) + corner
            if len(cells):
                row, column = cells[len(cells) // 2].tolist()
                places.setdefault((row // _SQUARE, column // _SQUARE), (column, row))
