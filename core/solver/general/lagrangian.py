"""Cheap paths within a budget on a web, by putting a price on the drop. This is not exact: see `exact.py`."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ..path import Path
from .digraph import Digraph, ShortestPathTree

# At this many times the cost for each drop, the cost only breaks ties.
_DROP_ALONE = 300.0


@dataclass
class LagrangianPaths:
    """From node `start` to node `end`. `loss` is the drop less what depends on the ends alone, and never negative."""

    graph: Digraph
    start: int
    end: int
    cost: np.ndarray
    drop: np.ndarray
    loss: np.ndarray
    feedback: Feedback
    _trees: dict[tuple[float, bool], ShortestPathTree] = field(default_factory=dict)
    _paths: dict[float, Path] = field(default_factory=dict)

    @property
    def is_penalised(self) -> bool:
        """Whether a limit along the way has turned a path aside."""
        return False

    def _weight(self, multiplier: float) -> np.ndarray:
        return self.cost + multiplier * self.loss if multiplier else self.cost

    def _demand(self, arcs: np.ndarray) -> float:
        return float(self.drop[arcs].sum())

    def carried(self, graph: Digraph, start: int, end: int, arcs: np.ndarray, extra: np.ndarray) -> LagrangianPaths:
        """On another web, whose arc i is this one's `arcs[i]` with an `extra` cost. Two more than these are free."""
        cost, drop, loss = (np.append(values, [0, 0]).take(arcs) for values in (self.cost, self.drop, self.loss))
        return replace(
            self, graph=graph, start=start, end=end, cost=cost + extra, drop=drop, loss=loss, _trees={}, _paths={}
        )

    def charged(self, charge: float) -> LagrangianPaths:
        """With so much more for every arc."""
        return self.carried(self.graph, self.start, self.end, np.arange(len(self.cost)), np.array(charge))

    def tree(self, multiplier: float, inward: bool = False) -> ShortestPathTree:
        if (multiplier, inward) not in self._trees:
            root = self.end if inward else self.start
            self._trees[multiplier, inward] = self.graph.tree(self._weight(multiplier), root, self.feedback, inward)
        return self._trees[multiplier, inward]

    def least(self, multiplier: float) -> float:
        return float(self.tree(multiplier).least[self.end])

    def through(self, multiplier: float) -> np.ndarray:
        """The least weight of a path through each node."""
        return self.tree(multiplier).least + self.tree(multiplier, inward=True).least

    def path(self, multiplier: float, node: int | None = None, onward_multiplier: float | None = None) -> Path:
        """The path of least weight, or the one through a node, which may go on from there at another price."""
        if node is None and multiplier in self._paths:
            return self._paths[multiplier]
        arcs = self.tree(multiplier).arcs(self.end if node is None else node)
        if node is not None:
            arcs = np.append(
                arcs, self.tree(multiplier if onward_multiplier is None else onward_multiplier, True).arcs(node)
            )
        cost = float(self.cost[arcs].sum())
        path = Path(arcs, cost, self._demand(arcs), cost)
        return self._paths.setdefault(multiplier, path) if node is None else path

    @cached_property
    def max_multiplier(self) -> float:
        sample = slice(None, None, len(self.cost) // 1000 + 1)
        return _DROP_ALONE * float(np.median(self.cost[sample]) / (np.median(self.loss[sample]) or np.inf))

    def bracket(self, budget: float, floor: float, guess: float, steps: int) -> tuple[float, float] | None:
        """Two prices from `floor` up, whose paths are just over the budget and within it.

        They are the same if the path at `floor` is within the budget, or if no path is. None if nothing joins the ends.
        """
        first = max(guess, floor)
        if not np.isfinite(self.least(first)):
            return None
        low = high = first
        top = max(self.max_multiplier, first)
        while self.path(high).drop > budget:
            if high >= top:
                return high, high
            low, high = (
                high,
                min(max(2 * high, top / _DROP_ALONE / 4) * (1 if high < 8 * first or not first else 8), top),
            )
        while self.path(low).drop <= budget:
            if low <= floor:
                return low, low
            high, low = low, low / 2 if low > max(first / 3, 2 * floor) else floor
        for _ in range(steps):
            over, within = self.path(low), self.path(high)
            tie = (within.cost - over.cost) / (over.drop - within.drop)
            if not low < tie < high:
                break
            middle = self.path(tie)
            low, high = (tie, high) if middle.drop > budget else (low, tie)
            if middle.drop in (over.drop, within.drop):
                break
        return low, high

    def best_splice(self, low: float, high: float, budget: float) -> Path:
        """The cheapest path within the budget that follows one price's tree to a node, and either's from there."""
        best = self.path(high)
        if low == high:
            return best
        sums = {
            (multiplier, side): self.tree(multiplier, side).sums(self.cost, self.drop)
            for multiplier in (low, high)
            for side in (False, True)
        }
        for before, after in ((low, low), (low, high), (high, low), (high, high)):
            cost, drop = (one + other for one, other in zip(sums[before, False], sums[after, True]))
            cost[drop > budget] = np.inf
            if cost.min() < best.cost:
                best = self.path(before, int(cost.argmin()), after)
        return best
