"""Shortest paths between the places of one lattice, from which a network's topology is chosen."""

from __future__ import annotations

import math
from collections import OrderedDict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import norm
from ...grid.lattice import MOVES, Lattice
from ...search.arc_cost import Objective
from ...solver.general.digraph import Digraph
from ...terrain.ground import Ground
from .. import tuning

_BEARINGS = 720  # steps in half a turn


class Paths(NamedTuple):
    """The shortest paths from one place, by the place at which each ends.

    `hills` are a path's ups and downs together (not its ups, as in a flow's hills gradient), and `parent` is the
    place before its end, or negative at its start.
    """

    length: np.ndarray
    ground_cost: np.ndarray
    hills: np.ndarray
    parent: np.ndarray


class PathTotals(NamedTuple):
    """One shortest path in the direction of flow. `ups` are the metres climbed, and `rise` is the net of them."""

    length: float
    ground_cost: float
    ups: float
    rise: float


class Distances:
    """A lattice of about `count` points, with shortest paths by Dijkstra's method that are found on demand and cached.

    A place is the number of one of `points`: the lattice's own, and from `first_stop` on the `stops`, which are the
    pads and the points of outlets. Paths minimise the `objective` with half of their ups and downs as the climb, so
    that one path serves both directions. Forbidden ground, and ground above `highest`, is dear but not closed, since
    a finer search may find a way past it.
    """

    def __init__(
        self, ground: Ground, stops: np.ndarray, count: int, objective: Objective, highest: float, feedback: Feedback
    ) -> None:
        size = np.ptp(ground.corridor.bounds, axis=0)
        self.cell = max(min(math.sqrt(size.prod() / count), float(size.min()) / 8), float(size.max()) / 2000)
        lattice = Lattice(ground, stops[0], np.array([1.0, 0.0]), self.cell, len(MOVES), False)
        patch = lattice.patch(lattice.everywhere(), stops, feedback)
        self.points, self.z, self.first_stop = patch.points, np.nan_to_num(patch.z), len(patch.points) - len(stops)
        self.is_open = ~ground.probe(self.points).is_blocked
        tail, head, zigzag = patch.tail, patch.head, _zigzag_factor(ground, patch.columns)
        length, cost = patch.columns["length"] * zigzag, patch.columns["cost"] * zigzag
        hills = np.abs(2 * patch.columns["ups"].astype(float) - (self.z[head] - self.z[tail]))
        is_barred, per_metre = patch.columns["barred"] > 0, objective.per_metre
        cost += is_barred * tuning.BARRED_PENALTY * (per_metre * np.maximum(length, self.cell) + np.abs(cost))
        cost += tuning.TOO_HIGH_PENALTY * per_metre * length * (np.maximum(self.z[tail], self.z[head]) > highest)
        self._graph, order = Digraph.of(len(self.points), np.append(tail, head), np.append(head, tail))
        self._length, self._cost, self._hills = (np.tile(values, 2)[order] for values in (length, cost, hills))
        self._is_barred, self._excess = np.tile(is_barred, 2)[order], _excess_by_bearing()
        self._weight = np.maximum(self._arc_costs(objective, self._hills / 2), 1e-9)
        self._cache: OrderedDict[int, Paths] = OrderedDict()
        self.feedback, self.searches = feedback.part(1, 1), 0

    def _arc_costs(self, objective: Objective, ups: np.ndarray) -> np.ndarray:
        return objective.with_climbing(objective.laying(self._cost, self._length), ups)

    def paths_from(self, place: int) -> Paths:
        """The shortest paths from a place to every other.

        The lengths are those of the lines that the paths will become, without the lattice's detours.
        """
        if place not in self._cache:
            self.searches += 1
            tree = self._graph.tree(self._weight, place, self.feedback)
            length, cost, hills = tree.sums(self._length, self._cost, self._hills)
            offset = self.points - self.points[place]
            bearing = (np.arctan2(offset[:, 1], offset[:, 0]) % np.pi * (_BEARINGS / np.pi)).astype(np.intp)
            length = np.maximum(length / self._excess.take(bearing), norm(offset))
            length, cost, hills = (np.minimum(x, 1e30).astype(np.float32) for x in (length, cost, hills))
            self._cache[place] = Paths(length, cost, hills, tree.parent)
            if 4 * len(self._cache) * len(self.points) > tuning.CACHED_VALUES:
                self._cache.popitem(last=False)
        self._cache.move_to_end(place)
        return self._cache[place]

    @cached_property
    def _with_super_source(self) -> tuple[Digraph, np.ndarray]:
        """The graph with one more node, which leads to every place; and the ups of the other arcs."""
        graph, count = self._graph, len(self.points)
        tail, head = np.append(graph.tail, np.full(count, count)), np.append(graph.head, np.arange(count))
        ups = np.maximum(self._hills + self.z[graph.head] - self.z[graph.tail], 0) / 2
        return Digraph(count + 1, tail.astype(np.int32), head.astype(np.int32)), ups

    def spread(self, start: np.ndarray, objective: Objective, feedback: Feedback) -> tuple[np.ndarray, np.ndarray]:
        """Dijkstra's method from all places at once, each at its `start` cost.

        Returns the least cost of reaching each place, less the least start, and the place before it, or -1.
        """
        graph, ups = self._with_super_source
        weight = np.append(self._arc_costs(objective, ups), start - start.min())
        tree = graph.tree(np.maximum(weight, 1e-9), len(self.points), feedback)
        return tree.least[:-1], np.where(tree.parent[:-1] == len(self.points), -1, tree.parent[:-1])

    def totals(self, upper: int, lower: int) -> PathTotals:
        """The shortest path for a flow from `upper` to `lower`, read from the cached paths of either end."""
        start, end = (upper, lower) if upper in self._cache else (lower, upper)
        paths, rise = self._cache.get(start) or self.paths_from(start), self.z.item(lower) - self.z.item(upper)
        ups = max(paths.hills.item(end) + rise, 0.0) / 2
        return PathTotals(paths.length.item(end), paths.ground_cost.item(end), ups, rise)

    def path(self, upper: int, lower: int) -> np.ndarray:
        """The places along the shortest path, or just these two if there is none."""
        way = way_back(self.paths_from(lower).parent, upper)
        return np.array(way if way[-1] == lower else [upper, lower])

    def is_barred(self, upper: int, lower: int) -> bool:
        """Whether the shortest path crosses forbidden ground."""
        way = self.path(upper, lower)
        return bool(self._is_barred[self._graph.arcs_between(way[:-1], way[1:])].any())


def way_back(parent: np.ndarray, place: int) -> list[int]:
    """The places from this one back to where its shortest path starts."""
    way = [place]
    while parent[way[-1]] >= 0:
        way.append(int(parent[way[-1]]))
    return way


def _zigzag_factor(ground: Ground, columns: Mapping[str, np.ndarray]) -> np.ndarray:
    """How much longer each arc would be as a zigzag that keeps the limits on slope and side slope."""
    factor = np.ones(len(columns["length"]))
    for item, limit, power in (("slope", ground.land.max_slope, 1), ("side_slope", ground.land.max_side_slope, 2)):
        if limit < 90:
            factor *= np.maximum(columns[item] / limit, 1) ** power
    return factor


def _excess_by_bearing() -> np.ndarray:
    """By bearing, the length of a path that mixes the lattice's two nearest directions, over the straight line's."""
    directions = np.sort(np.append(np.arctan2(MOVES[:, 1], MOVES[:, 0]) % np.pi, np.pi))
    bearings = np.linspace(0, np.pi, _BEARINGS + 1)
    sector = np.clip(np.searchsorted(directions, bearings) - 1, 0, len(directions) - 2)
    low, high = directions[sector], directions[sector + 1]
    return np.cos(bearings - (low + high) / 2) / np.cos((high - low) / 2)
