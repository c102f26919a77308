"""The exact optimum when a path must pass several cases.

Any blend of their sums is a single budget that every such path meets, and `Solver` is exact for that. So an
optimum for a blend that passes all cases is the optimum. If no blend gives one, labels close the gap.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..feedback import Feedback
from .case_labels import cheapest_arcs, sweep_cases
from .cases import Case, demand
from .exact import ROUNDING, Solver
from .graph import Graph, Path
from .labels import largest_quota

_BLENDS = 10
_QUOTA = 20_000


class CaseSolver(Solver):
    """A path's `drop` is its demand. The graph's drop is the first case's use."""

    def __init__(self, graph: Graph, cases: Sequence[Case], feedback: Feedback) -> None:
        super().__init__(graph, feedback)
        self.cases = cases

    def path(self, arcs: np.ndarray) -> Path:
        return replace(self.graph.path(arcs), drop=demand(self.cases, arcs))

    def _among(self, arcs: np.ndarray) -> tuple[Graph, list[Case]]:
        return self.graph.subset(arcs), [case.take(arcs) for case in self.cases]

    def narrowed(self, budget: float) -> tuple[np.ndarray, Graph, list[Case]]:
        """The arcs that each case alone leaves open, their graph, and the cases that can still be broken there."""
        arcs = np.flatnonzero(np.isfinite(self.graph.cost))
        for _ in range(1 if len(self.cases) == 1 else 3):
            self._feedback.progress()
            graph, cases = self._among(arcs)
            network, is_open = graph.network, np.ones(len(arcs), bool)
            for case in cases:
                level = case.behind(network)[network.tail] + case.onward(slice(None), network, case.ahead(network))
                is_open &= (level <= budget) & np.isfinite(level)
            arcs = arcs[is_open]
        graph, cases = self._among(arcs)
        starts = slice(graph.network.layers[1])
        return arcs, graph, [case for case in cases if case.ahead(graph.network, True)[starts].max() > budget]

    @cached_property
    def easiest(self) -> Path:
        """Of least demand if there is one case. With more it is the best of each one's, and of some blends'."""
        best, arcs = self.cheapest, np.flatnonzero(np.isfinite(self.graph.cost))
        for turn in range(1 if len(self.cases) == 1 else 2):
            if turn:
                arcs = self.narrowed(best.drop + 1e-9 * abs(best.drop))[0]
            graph, cases = self._among(arcs)
            if not graph.network.reached(np.ones(len(arcs), bool))[graph.network.layers[-2] :].any():
                break
            paths = [self.path(arcs[case.easiest(graph.network)]) for case in cases]
            best = min(best, *paths, key=lambda path: path.drop)
            blend = cases[0].use
            for step in range(_BLENDS * turn):
                found = graph.network.trace(blend, graph.network.least_to_go(blend, self._feedback))
                best = min(best, self.path(arcs[found]), key=lambda path: path.drop)
                blend = _blended(blend, graph, cases, found, step)
        return best

    def extremes(self) -> tuple[Path, Path]:
        return self.solve(self.easiest.drop + 1e-9 * abs(self.easiest.drop)) or self.easiest, self.cheapest

    def solve(self, budget: float, cap: float = np.inf) -> Path | None:
        if self.is_blocked or self.cheapest.cost > cap:
            return None
        if self.cheapest.drop <= budget:
            return self.cheapest
        arcs, graph, cases = self.narrowed(budget)
        blend, tightest, floor = (cases or [self.cases[0].take(arcs)])[0].use, graph, -np.inf
        for step in range(_BLENDS):
            relaxed = replace(graph, drop=blend)
            found = Solver(relaxed, self._feedback).solve(budget, cap)
            if found is None:
                return None
            path = self.path(arcs[found.arcs])
            if path.drop <= budget or not cases:
                return replace(path, bound=found.bound)
            if found.bound > floor:
                tightest, floor = relaxed, found.bound
            blend = _blended(blend, graph, cases, found.arcs, step)
        return self._by_labels(arcs, tightest, cases, budget, floor, cap)

    def _by_labels(
        self, arcs: np.ndarray, graph: Graph, cases: list[Case], budget: float, floor: float, cap: float
    ) -> Path | None:
        network, known = graph.network, self.easiest if self.easiest.drop <= budget else None
        dearest = -network.least(network.least_to_go(-graph.cost))
        ceiling = min(cap, dearest if known is None else known.cost)
        bounds, _ = Solver(graph, self._feedback).bounds(budget)
        least = network.least(bounds.weighted) - bounds.price * budget
        noise, step, proven = ROUNDING * (abs(ceiling) + abs(bounds.price * budget)), 2e-4 * max(floor, 1.0), floor
        while True:
            reach = min(floor + step, ceiling)
            near, _ = network.nearly_least(graph.weight(bounds.price), bounds.weighted, reach - least + noise)
            narrow = graph.subset(near)
            quota = min(_QUOTA, largest_quota(narrow.network))
            layers, lost = sweep_cases(
                narrow, [case.take(near) for case in cases], bounds, reach + noise, quota, self._feedback
            )
            proven = max(proven, min(reach, lost))
            if len(layers[-1].node):
                known = self.path(arcs[near[cheapest_arcs(layers)]])
            if len(layers[-1].node) or reach >= ceiling:
                break
            step *= 3
        if known is None or known.cost > cap:
            return None
        return known if proven >= known.cost - noise else replace(known, bound=proven)


def _blended(blend: np.ndarray, graph: Graph, cases: Sequence[Case], arcs: np.ndarray, step: int) -> np.ndarray:
    """The blend, moved towards the sum by which a path demands most. The moves shrink."""
    levels = np.array([case.levels(arcs) for case in cases])
    case, strip = np.unravel_index(levels.argmax(), levels.shape)
    return blend + 0.6**step * (cases[case].up_to(graph.network.strips[strip]) - blend)
