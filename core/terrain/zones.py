"""The ground within a distance of a layer's features, which rows of the cost table price or forbid."""

from __future__ import annotations

import threading
from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import key_of
from ..geometry.contacts import ShapeIndex, Spans
from ..geometry.segments import Segments
from ..geometry.shapes import Shapes
from ..inputs.cost_table import Charge, Price


class Zones:
    """One for each of `rows`. In the spans that it gives, `feature` is the number of the row."""

    def __init__(
        self, shapes: Shapes, choices: Sequence[frozenset[Price]], choice: np.ndarray, bounds: np.ndarray
    ) -> None:
        """Feature i has the rows `choices[choice[i]]`."""
        self.rows = sorted(frozenset().union(*choices), key=lambda price: price.row)
        self._shapes, self._bounds = shapes, bounds
        self._members = [np.array([row in own for own in choices], bool)[choice] for row in self.rows]
        self._indices: dict[tuple[int, float], ShapeIndex] = {}
        self._lock = threading.Lock()

    def shapes_of(self, number: int) -> Shapes:
        return self._shapes.subset(self._members[number][self._shapes.feature])

    def _index(self, number: int, distance: float) -> ShapeIndex:
        with self._lock:
            if (number, distance) not in self._indices:
                self._indices[number, distance] = ShapeIndex(self.shapes_of(number), self._bounds, distance)
            return self._indices[number, distance]

    def spans(self, segments: Segments, blur: float = 0.0) -> Spans:
        """A zone that lowers the price is at least `blur` wide on each side, so that a coarse lattice can follow it."""
        parts = []
        for number, row in enumerate(self.rows):
            distance = max(row.within, blur) if row.amount < 0 else row.within
            found = self._index(number, distance).within(segments, distance)
            parts.append(Spans(found.segment, np.full(len(found), number), found.start, found.end))
        spans = sum(parts[1:], parts[0])
        if all(row.charge is Charge.FORBIDDEN for row in self.rows):
            return spans
        return spans.merged(key_of(spans.segment, spans.feature, len(self.rows)))
