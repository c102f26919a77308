"""The exact optimum: the cheapest path whose drop is within a budget.

Sweeps for the least cost and the least drop settle the easy cases. A few more find the Lagrange
price of pressure, which gives a feasible path and a floor close under the optimum. Labels then
search only the thin slice of the graph between that floor and a cap, which widens until a path appears.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ... import limits
from ...feedback import Feedback
from ..path import Path
from .labels import Bounds, largest_quota, sweep_labels
from .weighted import WeightedGraph

# Sums of the same numbers in another order differ by less than this share.
ROUNDING = 1e-12
_FIRST_QUOTA = 1000


class ExactSolver:
    """Sweeps that do not depend on the budget are kept, so further budgets are cheap."""

    def __init__(self, weighted: WeightedGraph, feedback: Feedback) -> None:
        self.weighted, self._feedback = weighted, feedback
        self._graph = weighted.graph

    def path(self, arcs: np.ndarray) -> Path:
        return self.weighted.path(arcs)

    @cached_property
    def cost_to_go(self) -> np.ndarray:
        return self._graph.least_to_go(self.weighted.cost, self._feedback)

    @cached_property
    def drop_to_go(self) -> np.ndarray:
        return self._graph.least_to_go(self.weighted.drop, self._feedback)

    @property
    def is_blocked(self) -> bool:
        return not np.isfinite(self._graph.least(self.cost_to_go))

    @cached_property
    def cheapest_path(self) -> Path:
        """A cheapest path, whatever its drop. The graph must not be blocked."""
        return self.path(self._graph.trace(self.weighted.cost, self.cost_to_go))

    @cached_property
    def least_drop_path(self) -> Path:
        """A path of least drop."""
        return self.weighted.path(self._graph.trace(self.weighted.drop, self.drop_to_go))

    def extremes(self) -> tuple[Path, Path]:
        """The cheapest of the paths of least drop, and the least drop among the cheapest paths."""
        cost, drop = self.weighted.cost, self.weighted.drop
        return self._among_least(drop, self.drop_to_go, cost), self._among_least(cost, self.cost_to_go, drop)

    def _among_least(self, first: np.ndarray, to_go: np.ndarray, second: np.ndarray) -> Path:
        graph, least = self._graph, self._graph.least(to_go)
        noise = ROUNDING * max(abs(least), 1.0)
        tied, _ = graph.nearly_least(first, to_go, noise)
        weight = np.full(len(first), np.inf)
        weight[tied] = second[tied]
        second_to_go = graph.least_to_go(weight, self._feedback)
        starts = slice(0, graph.stages[1])
        second_to_go[starts][to_go[starts] > least + noise] = np.inf
        return self.weighted.path(graph.trace(weight, second_to_go))

    def solve(self, budget: float, cap: float = np.inf) -> Path | None:
        """None if no path is within the budget, or if none that is costs `cap` or less."""
        if self.is_blocked or self.cheapest_path.cost > cap:
            return None
        if self.cheapest_path.drop <= budget:
            return self.cheapest_path
        if self.least_drop_path.drop > budget:
            return None
        bounds, known = self.bounds(budget, cap)
        best = self._close_gap(bounds, known, cap)
        return best if best.cost <= cap else None

    def bounds(self, budget: float, cap: float = np.inf) -> tuple[Bounds, Path]:
        """Floors at the best price of pressure, and the cheapest feasible path met on the way."""
        weighted, graph = self.weighted, self._graph
        over, within = self.cheapest_path, self.least_drop_path
        known = over if over.drop <= budget else within
        multiplier, to_go = 0.0, self.cost_to_go
        while over.drop > budget and within.cost > over.cost:
            # The price at which the two paths tie. If no path beats them there, it is the best price.
            multiplier = (within.cost - over.cost) / (over.drop - within.drop)
            weight = weighted.weight(multiplier)
            to_go = graph.least_to_go(weight, self._feedback)
            least, tie = graph.least(to_go), over.cost + multiplier * over.drop
            if (
                least >= tie - 1e-9 * (abs(over.cost) + abs(multiplier * over.drop))
                or least - multiplier * budget > cap
            ):
                break
            path = weighted.path(graph.trace(weight, to_go))
            if path.drop > budget:
                over = path
            else:
                within = path
                known = min(known, path, key=lambda found: found.cost)
        return Bounds(self.cost_to_go, self.drop_to_go, to_go, multiplier, budget), known

    def _close_gap(self, bounds: Bounds, best: Path, cap: float) -> Path:
        """Raise the proven floor and lower the best cost until they meet, or until the labels run out."""
        weighted, graph = self.weighted, self._graph
        proven = floor = graph.least(bounds.lagrangian) - bounds.multiplier * bounds.budget
        noise = ROUNDING * (abs(best.cost) + abs(bounds.multiplier * bounds.budget))
        ceiling = min(best.cost, cap)
        if ceiling < floor - noise or best.cost <= floor + noise:
            return best
        near, slack = graph.nearly_least(weighted.weight(bounds.multiplier), bounds.lagrangian, ceiling - floor + noise)
        step, quota = (ceiling - floor) / 4, min(_FIRST_QUOTA, limits.LABELS_PER_SECTION)
        while True:
            reach = min(proven + step, ceiling)
            arcs = near[slack <= reach - floor + noise]
            narrow = weighted.subset(arcs)
            sweep = sweep_labels(narrow, bounds, reach + noise, quota, self._feedback)
            if len(sweep.last.node):
                best = min(weighted.path(arcs[sweep.cheapest_arcs()]), best, key=lambda path: path.cost)
                ceiling = min(ceiling, best.cost)
            proven = max(proven, min(reach, sweep.lost))
            if proven >= ceiling - noise:
                return best
            if sweep.lost >= reach:
                step *= 4 if sweep.widest < quota / 8 else 1.5
            elif quota < largest_quota(narrow.graph):
                # Labels multiply with the reach, so look less far with more of them.
                step, quota = step / 4, min(4 * quota, largest_quota(narrow.graph))
            else:
                return replace(best, lower_bound=proven)
