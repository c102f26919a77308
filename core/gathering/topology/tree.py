"""A tree over the lattice's places that can be changed, estimated again where it changed, and changed back."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..problem import GatheringProblem
from .estimate import BranchEstimator

ROOT = -1  # below every outlet
_ABSENT: Any = object()


class Branch(NamedTuple):
    """What a node's branch costs at the node and below its link, and what it carries."""

    at_node: Any
    below: Any
    rates: tuple[float, float]


class LatticeTree:
    """`pads` and `outlets` give the wells and the outlet at each place that has any."""

    def __init__(
        self,
        problem: GatheringProblem,
        estimate: BranchEstimator,
        pads: Mapping[int, tuple[int, ...]],
        outlets: Mapping[int, int],
    ) -> None:
        self.problem, self.estimate, self.pads, self.outlets = problem, estimate, pads, outlets
        self.down: dict[int, int] = {}
        self.above: dict[int, tuple[int, ...]] = {}
        self.estimates, self.junction_cost = 0, problem.junction_cost
        self._branches: dict[int, Branch] = {}
        self._sources = {
            place: (estimate.source(wells), problem.rates(wells).tolist()) for place, wells in pads.items()
        }
        self._nothing = estimate.source(()) * 0
        self._journal: list[tuple[dict[int, Any], int, Any]] = []

    def _put(self, table: dict[int, Any], key: int, value: Any) -> None:
        self._journal.append((table, key, table.pop(key, _ABSENT)))
        if value is not _ABSENT:
            table[key] = value

    def mark(self) -> int:
        return len(self._journal)

    def undo(self, mark: int) -> None:
        while len(self._journal) > mark:
            table, key, value = self._journal.pop()
            table.pop(key, None)
            if value is not _ABSENT:
                table[key] = value

    def forget(self) -> None:
        """Nothing before this can be undone."""
        self._journal.clear()

    def _spoil(self, node: int) -> None:
        while node in self._branches:
            self._put(self._branches, node, _ABSENT)
            node = self.down.get(node, ROOT)

    def attach(self, node: int, below: int | None) -> None:
        self._spoil(node)
        if node in self.down:
            old = self.down[node]
            self._spoil(old)
            self._put(self.above, old, tuple(one for one in self.above[old] if one != node))
        self._put(self.down, node, _ABSENT if below is None else below)
        if below is not None:
            self._spoil(below)
            self._put(self.above, below, (*self.above.get(below, ()), node))
            if below in self.outlets and below not in self.down:
                self.attach(below, ROOT)

    def become(self, down: Mapping[int, int]) -> None:
        self.down, self.above, self._branches = dict(down), {}, {}
        for node, below in sorted(down.items()):
            self.above[below] = (*self.above.get(below, ()), node)
        self.forget()

    def is_junction(self, node: int) -> bool:
        return node != ROOT and node not in self.pads and node not in self.outlets

    def tidy(self, node: int) -> None:
        """Remove a junction that joins nothing, or an outlet that receives nothing."""
        while node in self.down and node not in self.pads and len(self.above.get(node, ())) <= self.is_junction(node):
            below = self.down[node]
            for feeder in self.above.get(node, ()):
                self.attach(feeder, below)
            self.attach(node, None)
            node = below

    def way_down(self, node: int) -> list[int]:
        way = []
        while node != ROOT:
            way.append(node)
            node = self.down[node]
        return way

    def rejoin(self, node: int, below: int, cut: int) -> None:
        """Cut the link under `cut`, at or below `node`, and lead all above the cut through `node` to `below`."""
        way, old = self.way_down(node), self.down[cut]
        way = way[: way.index(cut) + 1]
        for one in way:
            self.attach(one, None)
        for one, target in zip(way, [below, *way]):
            self.attach(one, target)
        self.tidy(cut)
        self.tidy(old)

    def branch(self, node: int) -> Branch:
        stack = [node]
        while node not in self._branches:
            top = stack[-1]
            feeders = self.above.get(top, ())
            waiting = [feeder for feeder in feeders if feeder not in self._branches]
            if waiting:
                stack += waiting
                continue
            cost, (gas, liquid) = self._sources.get(top) or (
                self._nothing + self.junction_cost * self.is_junction(top),
                (0, 0),
            )
            for feeder in feeders:
                one = self._branches[feeder]
                cost, gas, liquid = cost + one.below, gas + one.rates[0], liquid + one.rates[1]
            below = self.down[stack.pop()]
            self.estimates += 1
            carried = cost if below == ROOT else self.estimate.carried(cost, (gas, liquid), top, below)
            self._put(self._branches, top, Branch(cost, carried, (gas, liquid)))
        return self._branches[node]

    def cost(self) -> float:
        """With fines for the sources that cannot give the pressure."""
        total = 0.0
        for node in self.above.get(ROOT, ()):
            outlet = self.outlets[node]
            total += self.estimate.at(self.branch(node).at_node, self.estimate.level_of(outlet))
            total += self.problem.outlet_cost(outlet) * bool(self.above.get(node))
        return total

    def pipes(self) -> tuple[dict[int, int], bool]:
        """The pipe of each link, and whether every source can give the pressure."""
        stack = [(node, self.estimate.level_of(self.outlets[node])) for node in self.above.get(ROOT, ())]
        pipes, flows = {}, True
        while stack:
            node, level = stack.pop()
            flows &= node not in self.pads or not self.estimate.at(self._sources[node][0], level)
            for feeder in self.above.get(node, ()):
                branch = self.branch(feeder)
                pipes[feeder], upper, is_over = self.estimate.choice(branch.at_node, branch.rates, feeder, node, level)
                stack.append((feeder, upper))
                flows &= not is_over
        return pipes, flows
