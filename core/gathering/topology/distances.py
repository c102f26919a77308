"""The ways between places on one lattice, from which a network's layout is chosen."""

from __future__ import annotations

import math
from collections import OrderedDict
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import norm
from ...grid.lattice import MOVES, Lattice
from ...solver.general.digraph import Digraph
from ...terrain.ground import Ground

# What a barred segment is taken to cost, in times its price. A finer search may find a way past it.
_BARRED, _TOO_HIGH = 60.0, 10.0
_KEPT_VALUES = 100_000_000


class Row(NamedTuple):
    """From one place to every other: the length, the ground's cost, the ups and downs together, and the way."""

    length: np.ndarray
    cost: np.ndarray
    hills: np.ndarray
    parent: np.ndarray


class Distances:
    """The places are the lattice's points, followed by the stops. A way is the same in both directions."""

    def __init__(
        self,
        ground: Ground,
        stops: np.ndarray,
        count: int,
        prices: tuple[float, float],
        highest: float,
        feedback: Feedback,
    ) -> None:
        """`prices` are of a metre of length and of climbing. Ground above `highest` is dear."""
        per_metre, per_climb = prices
        size = np.ptp(ground.corridor.bounds, axis=0)
        self.cell = max(min(math.sqrt(size.prod() / count), float(size.min()) / 8), float(size.max()) / 2000)
        lattice = Lattice(ground, stops[0], np.array([1.0, 0.0]), self.cell, len(MOVES), False)
        patch = lattice.patch(lattice.everywhere(), stops, feedback)
        self.points, self.z, self.first_stop = patch.points, np.nan_to_num(patch.z), len(patch.points) - len(stops)
        self.is_open = ~ground.probe(self.points).is_blocked
        length, ups, cost = (patch.columns[name].astype(float) for name in ("length", "ups", "cost"))
        hills = np.abs(2 * ups - (self.z[patch.head] - self.z[patch.tail]))
        stretch = np.ones(len(length))
        for item, limit in (("slope", ground.land.max_slope), ("side_slope", ground.land.max_side_slope)):
            if limit < 90:  # as long as a zigzag would be
                stretch *= np.maximum(patch.columns[item] / limit, 1) ** (1 if item == "slope" else 2)
        length, cost = length * stretch, cost * stretch
        is_barred = patch.columns["barred"] > 0
        cost += is_barred * _BARRED * (per_metre * np.maximum(length, self.cell) + np.abs(cost))
        cost += _TOO_HIGH * per_metre * length * (np.maximum(self.z[patch.tail], self.z[patch.head]) > highest)
        self._graph, order = Digraph.of(
            len(self.points), np.append(patch.tail, patch.head), np.append(patch.head, patch.tail)
        )
        self._columns = [np.tile(values, 2)[order] for values in (length, cost, hills)]
        self._is_barred = np.tile(is_barred, 2)[order]
        self._weight = np.maximum(np.tile(per_metre * length + cost + per_climb * hills / 2, 2)[order], 1e-9)
        self._rows: OrderedDict[int, Row] = OrderedDict()
        self._feedback, self.searches = feedback.part(1, 1), 0
        corners = np.sort(np.append(np.arctan2(MOVES[:, 1], MOVES[:, 0]) % np.pi, np.pi))
        self._angles = np.linspace(0, np.pi, 721)
        side = np.clip(np.searchsorted(corners, self._angles) - 1, 0, len(corners) - 2)
        low, high = corners[side], corners[side + 1]
        self._longer = np.cos(self._angles - (low + high) / 2) / np.cos((high - low) / 2)

    def reporting_to(self, feedback: Feedback) -> None:
        self._feedback = feedback

    def row(self, place: int) -> Row:
        if place not in self._rows:
            self.searches += 1
            tree = self._graph.tree(self._weight, place, self._feedback)
            length, cost, hills = tree.sums(*self._columns)
            # Between the lattice's directions a way is a little longer than the line that it will become.
            offset = self.points - self.points[place]
            longer = self._longer.take((np.arctan2(offset[:, 1], offset[:, 0]) % np.pi * (720 / np.pi)).astype(np.intp))
            length = np.maximum(length / longer, norm(offset))
            length, cost, hills = (np.minimum(x, 1e30).astype(np.float32) for x in (length, cost, hills))
            self._rows[place] = Row(length, cost, hills, tree.parent)
            if 4 * len(self._rows) * len(self.points) > _KEPT_VALUES:
                self._rows.popitem(last=False)
        self._rows.move_to_end(place)
        return self._rows[place]

    @cached_property
    def _from_everywhere(self) -> tuple[Digraph, np.ndarray]:
        """The web with one more node, which leads to every place; and the ups of the other arcs."""
        graph, count = self._graph, len(self.points)
        tail, head = np.append(graph.tail, np.full(count, count)), np.append(graph.head, np.arange(count))
        ups = np.maximum(self._columns[2] + self.z[graph.head] - self.z[graph.tail], 0) / 2
        return Digraph(count + 1, tail.astype(np.int32), head.astype(np.int32)), ups

    def spread(
        self, start: np.ndarray, per_metre: float, per_climb: float, feedback: Feedback
    ) -> tuple[np.ndarray, np.ndarray]:
        """The least cost at each place, from any place at its `start` cost; and the place before, or -1."""
        (graph, ups), (length, cost, _) = self._from_everywhere, self._columns
        weight = np.append(per_metre * length + cost + per_climb * ups, start - start.min())
        tree = graph.tree(np.maximum(weight, 1e-9), len(self.points), feedback)
        return tree.least[:-1], np.where(tree.parent[:-1] == len(self.points), -1, tree.parent[:-1])

    def between(self, upper: int, lower: int) -> tuple[float, float, float, float]:
        """Length, the ground's cost, ups and rise."""
        start, end = (upper, lower) if upper in self._rows else (lower, upper)
        row, rise = self._rows.get(start) or self.row(start), self.z.item(lower) - self.z.item(upper)
        return row.length.item(end), row.cost.item(end), max(row.hills.item(end) + rise, 0.0) / 2, rise

    def _places(self, upper: int, lower: int) -> np.ndarray:
        way, parent = [upper], self.row(lower).parent
        while parent[way[-1]] >= 0:
            way.append(int(parent[way[-1]]))
        return np.array(way if way[-1] == lower else [upper, lower])

    def line(self, upper: int, lower: int) -> np.ndarray:
        return self.points[self._places(upper, lower)]

    def is_barred(self, upper: int, lower: int) -> bool:
        way = self._places(upper, lower)
        return bool(self._is_barred[self._graph.arcs_between(way[:-1], way[1:])].any())
