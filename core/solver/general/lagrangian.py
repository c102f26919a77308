"""Cheap paths within a budget on any graph, by Lagrangian relaxation. It is fast, but not exact."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ..path import Path
from .chains import Chains
from .digraph import Digraph, ShortestPathTree

# Where a typical arc's loss weighs this many times its cost, the cost only breaks ties. No higher multiplier is tried.
_DROP_ALONE = 300.0


class MultiplierBracket(NamedTuple):
    """Two multipliers: the path at `over` is just over the budget, and the path at `within` is within it.

    They are equal if the lowest multiplier that is allowed gives a path within the budget, or if none does.
    """

    over: float = 0.0
    within: float = 0.0


@dataclass
class LagrangianPaths:
    """The paths from node `start` to node `end` that minimise cost + multiplier x drop, by Dijkstra's method.

    That method needs weights that are not negative, so the multiplier is put on `loss`: the drop, less the part that
    depends on the two ends alone, such as a liquid's head. Trees and paths are kept for each multiplier.
    """

    graph: Digraph
    start: int
    end: int
    cost: np.ndarray
    drop: np.ndarray
    loss: np.ndarray
    feedback: Feedback
    is_penalised: bool = field(default=False, init=False)  # whether a limit along the way has turned a path aside
    _trees: dict[tuple[float, bool], ShortestPathTree] = field(default_factory=dict, init=False)
    _paths: dict[float, Path] = field(default_factory=dict, init=False)

    def _weight(self, multiplier: float) -> np.ndarray:
        return self.cost + multiplier * self.loss if multiplier else self.cost

    def _demand(self, arcs: np.ndarray) -> float:
        return float(self.drop[arcs].sum())

    def carried(self, graph: Digraph, start: int, end: int, arcs: np.ndarray, extra: np.ndarray) -> LagrangianPaths:
        """The same problem on another graph, whose arc i is this one's `arcs[i]` at an `extra` cost."""
        cost, drop, loss = (take_or_zero(values, arcs) for values in (self.cost, self.drop, self.loss))
        return replace(self, graph=graph, start=start, end=end, cost=cost + extra, drop=drop, loss=loss)

    def with_chains(self, chains: Chains) -> LagrangianPaths:
        """The values of the arcs, followed by those of a chain from each, to be `carried` to another graph."""
        cost, drop, loss = (np.append(x, chains.totals(x)[0]) for x in (self.cost, self.drop, self.loss))
        return replace(self, cost=cost, drop=drop, loss=loss)

    def charged(self, charge: float) -> LagrangianPaths:
        """The same problem with a fixed charge on every arc, which favours paths of few arcs."""
        return self.carried(self.graph, self.start, self.end, np.arange(len(self.cost)), np.array(charge))

    def tree(self, multiplier: float, inward: bool = False) -> ShortestPathTree:
        """The best paths from the start to every node or, `inward`, from every node to the end."""
        if (multiplier, inward) not in self._trees:
            root = self.end if inward else self.start
            self._trees[multiplier, inward] = self.graph.tree(self._weight(multiplier), root, self.feedback, inward)
        return self._trees[multiplier, inward]

    def least(self, multiplier: float) -> float:
        """The weight of the best path, which is infinite if nothing joins the ends."""
        return float(self.tree(multiplier).least[self.end])

    def through(self, multiplier: float) -> np.ndarray:
        """The weight of the best path through each node."""
        return self.tree(multiplier).least + self.tree(multiplier, inward=True).least

    def through_arcs(self, multiplier: float) -> np.ndarray:
        """The weight of the best path along each arc."""
        before, after = self.tree(multiplier).least, self.tree(multiplier, inward=True).least
        return before.take(self.graph.tail) + self._weight(multiplier) + after.take(self.graph.head)

    def path(self, multiplier: float) -> Path:
        if multiplier not in self._paths:
            self._paths[multiplier] = self._path_of(self.tree(multiplier).arcs(self.end))
        return self._paths[multiplier]

    def path_through(self, node: int, before: float, after: float) -> Path:
        """The best path to a node at one multiplier, followed by the best path from it at another."""
        return self._path_of(np.append(self.tree(before).arcs(node), self.tree(after, inward=True).arcs(node)))

    def _path_of(self, arcs: np.ndarray) -> Path:
        cost = float(self.cost[arcs].sum())
        return Path(arcs, cost, self._demand(arcs), cost)

    @cached_property
    def max_multiplier(self) -> float:
        sample = slice(None, None, len(self.cost) // 1000 + 1)
        return _DROP_ALONE * float(np.median(self.cost[sample]) / (np.median(self.loss[sample]) or np.inf))

    def bracket(self, budget: float, min_multiplier: float, guess: float, steps: int = 2) -> MultiplierBracket | None:
        """Multipliers on either side of the budget, or None if nothing joins the ends.

        The `guess` is doubled or halved until the budget is bracketed. Then up to `steps` of LARAC narrow the bracket:
        each tries the multiplier at which the two paths tie.
        """
        low = high = first = max(guess, min_multiplier)
        if not np.isfinite(self.least(first)):
            return None
        top = max(self.max_multiplier, first)
        while self.path(high).drop > budget:
            # Once a few multipliers have failed, the highest shows whether any can succeed.
            if high >= top or (len(self._paths) > 2 and self.path(top).drop > budget):
                return MultiplierBracket(top, top)
            stride = 8 if 0 < 8 * first <= high else 1  # a guess that is this far off is left faster
            low, high = high, min(max(2 * high, top / _DROP_ALONE / 4) * stride, top)
        while self.path(low).drop <= budget:
            if low <= min_multiplier:
                return MultiplierBracket(low, low)
            # After two halvings, the lowest multiplier is the likelier answer.
            high, low = low, low / 2 if low > max(first / 3, 2 * min_multiplier) else min_multiplier
        for _ in range(steps):
            over, within = self.path(low), self.path(high)
            tie = (within.cost - over.cost) / (over.drop - within.drop)
            if not low < tie < high:
                break
            low, high = (tie, high) if self.path(tie).drop > budget else (low, tie)
            if self.path(tie).drop in (over.drop, within.drop):
                break
        return MultiplierBracket(low, high)

    def best_splice(self, bracket: MultiplierBracket, budget: float) -> Path:
        """The cheapest path within the budget that follows either multiplier's tree to a node, and either's from there.

        The path at one multiplier may leave much of the budget unused. A splice can spend it.
        """
        best = self.path(bracket.within)
        if bracket.over == bracket.within:
            return best
        outward, inward = (
            [self.tree(one, side).sums(self.cost, self.drop) for one in bracket] for side in (False, True)
        )
        for before, after in ((0, 0), (0, 1), (1, 0), (1, 1)):
            cost, drop = map(np.add, outward[before], inward[after])
            cost[drop > budget] = np.inf
            if cost.min() < best.cost:
                best = self.path_through(int(cost.argmin()), bracket[before], bracket[after])
        return best


def take_or_zero(values: np.ndarray, arcs: np.ndarray) -> np.ndarray:
    """The values of some arcs. The two numbers after the last arc, which are the ends of a line graph, give 0."""
    return np.append(values, [0, 0]).take(arcs)
