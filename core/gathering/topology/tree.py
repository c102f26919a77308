"""A tree over the lattice's places that can be changed, estimated again where it changed, and changed back."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..plan import Node, Plan
from ..problem import GatheringProblem
from ..tuning import KNOWN_BRANCHES
from .distances import Distances
from .estimate import BranchEstimator, Costs, LinkChoice, Rates, on_grid

ROOT = -1  # below every outlet
_ABSENT: Any = object()

Topology = dict[int, int]  # the place below each place of a tree


class Branch(NamedTuple):
    """The estimate of all that flows through a node, and the `rates` that it carries.

    `at_node` are its costs without the node's own link, by the pressure at the node. `below` are its costs with that
    link, by the pressure at the link's lower end. No two branches of a tree have the same `serial` number.
    """

    at_node: Costs
    below: Costs
    rates: Rates
    serial: int


class FittedCost(NamedTuple):
    """The cost of a metre of pipe as a straight line in the square root of its flow, but no less than the `least`."""

    base: float
    by_flow: float
    least: float

    def per_metre(self, flow: float) -> float:
        return max(self.by_flow * math.sqrt(flow) + self.base, self.least)


class LatticeTree:
    """The tree that the local search works on. Its nodes are places of a lattice, and its links shortest paths.

    `pads` and `outlets` give the wells and the outlet at each place that has any; other nodes are junctions (Steiner
    points). `down` gives the node below each, and `above` its feeders. Each `Branch` is cached, so that a change is
    estimated again only from there down to the outlet. Changes go into a journal, from which `undo` takes them back.
    `work` counts the links that were estimated. Each source keeps the pressure `reserve` unused.
    """

    def __init__(
        self, problem: GatheringProblem, distances: Distances, outlets: Mapping[int, int], reserve: float = 0.0
    ) -> None:
        self.problem, self.distances, self.outlets = problem, distances, outlets
        self.pads = dict(enumerate(problem.pads, start=distances.first_stop))
        self.estimator = BranchEstimator(problem, distances, reserve)
        self.down: Topology = {}
        self.above: dict[int, tuple[int, ...]] = {}
        self.work, self.junction_cost = 0, problem.junction_cost
        self._branches: dict[int, Branch] = {}
        # A search builds the same branches over and over. They are known by their links and their feeders' serials.
        self._known: dict[tuple[float, ...], Branch] = {}
        self._fitted = FittedCost(self.estimator.cheapest, 0.0, max(self.estimator.cheapest, 1e-6))
        self._rough: dict[int, tuple[float, float]] = {}  # each branch's flow and its cost as fitted, with its link
        # For each pad: its penalties by level, and its rates.
        self._sources = {n: (self.estimator.source(x), problem.rates(x).tolist()) for n, x in self.pads.items()}
        self._nothing = self.estimator.source(()) * 0
        # For each change: the dictionary, the key, and the value that it had.
        self._journal: list[tuple[dict[int, Any], int, Any]] = []

    def _put(self, table: dict[int, Any], key: int, value: Any) -> None:
        self._journal.append((table, key, table.pop(key, _ABSENT)))
        if value is not _ABSENT:
            table[key] = value

    def mark(self) -> int:
        """The present state, for `undo`."""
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

    def _invalidate(self, node: int) -> None:
        """Drop the cached branches from a node down to its outlet."""
        for cache in (self._branches, self._rough):
            one = node
            while one in cache:
                self._journal.append((cache, one, cache.pop(one)))
                one = self.down.get(one, ROOT)

    def attach(self, node: int, below: int | None) -> None:
        """Lead a node's link to `below`, or with None take the link away."""
        self._invalidate(node)
        if node in self.down:
            old = self.down[node]
            self._invalidate(old)
            self._put(self.above, old, tuple(one for one in self.above[old] if one != node))
        self._put(self.down, node, _ABSENT if below is None else below)
        if below is not None:
            self._invalidate(below)
            self._put(self.above, below, (*self.above.get(below, ()), node))
            if below in self.outlets and below not in self.down:
                self.attach(below, ROOT)

    def become(self, down: Topology) -> None:
        """Replace the whole tree with this topology. That cannot be undone."""
        self.down, self.above, self._branches, self._rough = dict(down), {}, {}, {}
        for node, below in sorted(down.items()):
            self.above[below] = (*self.above.get(below, ()), node)
        self.forget()

    def is_junction(self, node: int) -> bool:
        return node != ROOT and node not in self.pads and node not in self.outlets

    def tidy(self, node: int) -> None:
        """Remove a junction that joins nothing, or an outlet that receives nothing."""
        # A junction needs two feeders to stay, and an outlet one.
        while node in self.down and node not in self.pads and len(self.above.get(node, ())) <= self.is_junction(node):
            below = self.down[node]
            for feeder in self.above.get(node, ()):
                self.attach(feeder, below)
            self.attach(node, None)
            node = below

    def way_down(self, node: int) -> list[int]:
        """The nodes from this one to its outlet, both included."""
        way = []
        while node != ROOT:
            way.append(node)
            node = self.down[node]
        return way

    def rejoin(self, node: int, below: int, cut: int) -> None:
        """Remove the link `cut`, which is on the way down from `node`, and give `node` a new link to `below`.

        The links between `node` and the cut are reversed, so all that flowed through the cut now leaves by `node`.
        """
        way, old = self.way_down(node), self.down[cut]
        way = way[: way.index(cut) + 1]
        for one in way:
            self.attach(one, None)
        for one, target in zip(way, [below, *way]):
            self.attach(one, target)
        self.tidy(cut)
        self.tidy(old)

    def branch(self, node: int) -> Branch:
        """Estimate the branches that are not cached, feeders first, as far as this node's."""
        stack = [node]
        while node not in self._branches:
            top = stack[-1]
            feeders = self.above.get(top, ())
            waiting = [feeder for feeder in feeders if feeder not in self._branches]
            if waiting:
                stack += waiting
                continue
            own, below = [self._branches[feeder] for feeder in feeders], self.down[stack.pop()]
            key = top, below, self.junction_cost, *sorted([one.serial for one in own])
            self.work += 1
            if key not in self._known:
                if len(self._known) >= KNOWN_BRANCHES:
                    self._known.clear()
                self._known[key] = self._estimated(top, below, own)
            self._put(self._branches, top, self._known[key])
        return self._branches[node]

    def _estimated(self, node: int, below: int, feeders: list[Branch]) -> Branch:
        cost, (gas, liquid) = self._sources.get(node) or (self._nothing, (0, 0))
        if self.is_junction(node):
            cost = cost + self.junction_cost
        for one in feeders:
            cost, gas, liquid = cost + one.below, gas + one.rates[0], liquid + one.rates[1]
        with_link = cost if below == ROOT else self.estimator.with_link(cost, (gas, liquid), node, below)
        return Branch(cost, with_link, (gas, liquid), self.work)

    def cost(self) -> float:
        """The estimated cost with the best pipes, and with penalties for the sources that cannot give the pressure."""
        total = 0.0
        for node in self.above.get(ROOT, ()):
            outlet = self.outlets[node]
            total += self.estimator.at(self.branch(node).at_node, self.estimator.level_of(outlet))
            total += self.problem.outlet_cost(outlet) * bool(self.above.get(node))
        return total

    @property
    def fitted(self) -> FittedCost:
        return self._fitted

    def fit_costs(self) -> None:
        """Fit the cost per metre to the present pipes. No change before this can be undone.

        The slope is raised by a fifth, which draws junctions towards the links that carry most.
        """
        pipes, _ = self.pipes()
        root_flow = np.sqrt([sum(self.branch(node).rates) for node in pipes])
        if np.ptp(root_flow) > 1e-6 * root_flow.max():
            slope, base = np.polyfit(root_flow, self.estimator.per_metre[list(pipes.values())], 1)
            self._fitted = FittedCost(float(base), 1.2 * max(float(slope), 0.0), self._fitted.least)
            self._rough = {}
        self.forget()

    def rough_cost(self) -> float:
        """The cost at the `fitted` costs per metre. It knows no pressures, and is ten times as quick as `cost`."""
        rough, stale = self._rough, [node for node in self.above.get(ROOT, ()) if node not in self._rough]
        for node in stale:  # it grows as it is read
            stale += [feeder for feeder in self.above.get(node, ()) if feeder not in rough]
        for node in reversed(stale):
            flow = sum(self._sources[node][1]) if node in self._sources else 0.0
            cost, below = self.junction_cost * self.is_junction(node), self.down[node]
            for feeder in self.above.get(node, ()):
                flow, cost = flow + rough[feeder][0], cost + rough[feeder][1]
            if below == ROOT:
                cost += self.problem.outlet_cost(self.outlets[node]) * bool(self.above.get(node))
            else:
                path = self.distances.totals(node, below)
                cost += self._fitted.per_metre(flow) * path.length + path.ground_cost
            self._journal.append((rough, node, _ABSENT))
            rough[node] = flow, cost
        return sum(rough[node][1] for node in self.above.get(ROOT, ()))

    def _choices(self) -> tuple[dict[int, LinkChoice], bool]:
        stack = [(node, self.estimator.level_of(self.outlets[node])) for node in self.above.get(ROOT, ())]
        choices, is_feasible = {}, True
        while stack:
            node, level = stack.pop()
            is_feasible &= node not in self.pads or not self.estimator.at(self._sources[node][0], level)
            for feeder in self.above.get(node, ()):
                branch = self.branch(feeder)
                choice = choices[feeder] = self.estimator.best_choice(branch.at_node, branch.rates, feeder, node, level)
                stack.append((feeder, on_grid(choice.level)))
                is_feasible &= choice.level <= on_grid(choice.level) or not any(branch.rates)
        return choices, is_feasible

    def pipes(self) -> tuple[dict[int, int], bool]:
        """The pipe of each link, and whether every source can give the pressure."""
        choices, is_feasible = self._choices()
        return {link: choice.pipe for link, choice in choices.items()}, is_feasible

    def plan(self, topology: Topology) -> Plan:
        """Become a topology, and return it with the lattice's paths as its lines."""
        self.become(topology)
        points, (choices, _) = self.distances.points, self._choices()
        nodes = {n: Node(points[n], self.pads.get(n, ()), self.outlets.get(n)) for n in sorted(topology)}
        down = {node: topology[node] for node in nodes if topology[node] != ROOT}
        lines = {n: points[self.distances.path(n, down[n], choice.is_sheltered)] for n, choice in choices.items()}
        return Plan(nodes, down, lines)
