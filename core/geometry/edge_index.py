"""A spatial index of edges: square cells, each listing the edges that come near it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import batches, expand, fewest_parts, key_of, offsets, run_starts
from .cells import cells_along
from .segments import Segments

_MOST_CELLS = 4_000_000
_CELLS_PER_EDGE = 2
_PAIRS_AT_ONCE = 200_000


class EdgeIndex:
    """Finds the edges within `reach` of segments. The segments must lie inside `bounds`."""

    def __init__(self, edges: Segments, bounds: np.ndarray, reach: float) -> None:
        x0, x1, y0, y1 = edges.coordinates
        low, high = bounds[0] - 2 * reach - 1, bounds[1] + 2 * reach + 1
        near = np.flatnonzero(
            (np.maximum(x0, x1) >= low[0])
            & (np.minimum(x0, x1) <= high[0])
            & (np.maximum(y0, y1) >= low[1])
            & (np.minimum(y0, y1) <= high[1])
        )
        size = high - low
        cells = min(_MOST_CELLS, _CELLS_PER_EDGE * len(near) + 1)
        length = edges.length[near]
        self._cell = max(np.sqrt(size[0] * size[1] / cells), size.max() / cells, 2 * reach, length.sum() / _MOST_CELLS)
        self._origin = low
        self._shape = (size // self._cell).astype(np.intp) + 1
        cell, edge = self._register(edges, near, fewest_parts(length, self._cell).astype(np.intp), 1.001 * reach)
        self._edges = edge
        self._count = np.bincount(cell, minlength=int(self._shape.prod()))
        self._first = offsets(self._count)

    def _register(
        self, edges: Segments, near: np.ndarray, parts: np.ndarray, margin: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """(cell, edge) pairs by cell. Long edges go in piece by piece, so that their boxes stay small."""
        source, part = expand(np.zeros_like(parts), parts)
        edge, parts = near.take(source), parts.take(source)
        first, count = [], []
        for axis in (0, 1):
            start, end = (values.take(edge) for values in edges.coordinates[2 * axis : 2 * axis + 2])
            step = (end - start) / parts
            middle = start + (part + 0.5) * step - self._origin[axis]
            half = np.abs(step) / 2 + margin
            low = np.maximum(np.floor((middle - half) / self._cell), 0).astype(np.intp)
            high = np.minimum(np.floor((middle + half) / self._cell), self._shape[axis] - 1).astype(np.intp)
            first.append(low)
            count.append(np.maximum(high - low + 1, 0))
        piece, row = expand(first[1], count[1])
        source, cell = expand(key_of(row, first[0].take(piece), self._shape[0]), count[0].take(piece))
        base = len(edges) + 1
        key = np.sort(key_of(cell, edge.take(piece.take(source)), base))
        return np.divmod(key[run_starts(key)], base)

    def candidates(self, segments: Segments) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """(segment, edge) pairs that share a cell. A pair may come more than once."""
        if not len(self._edges):
            return
        column, row = ((segments.points - self._origin) / self._cell).T
        for block in cells_along(*segments.ends(column), *segments.ends(row)):
            entered, left = (rows * self._shape[0] + columns for rows, columns in block.cells())
            used = block.fraction[:-1] < 1
            for cells, wanted in ((entered, used), (left, left != entered)):
                cell = cells.astype(np.intp).ravel()
                count = self._count.take(cell, mode="clip")
                visits = np.flatnonzero((count > 0) & wanted.ravel())
                count = count.take(visits)
                for batch in batches(count, _PAIRS_AT_ONCE):
                    visit = visits[batch]
                    source, slot = expand(self._first.take(cell.take(visit)), count[batch])
                    yield block.segments.take(visit % len(block.segments)).take(source), self._edges.take(slot)
