"""The exact solver for one budget: Lagrangian relaxation, and then label setting to close the gap."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ... import limits
from ...feedback import Feedback
from ..path import ROUNDING, Path
from ..resources import ResourceConstraint
from .labels import Bounds, largest_quota, sweep_labels
from .weighted import WeightedGraph

# Labels a stage in the first sweep. Most jobs need no more, and the quota grows if one does.
_FIRST_QUOTA = 1000


class ExactSolver:
    """Finds the cheapest path of a layered graph whose drop is within a budget.

    The cheapest path and the path of least drop settle the easy cases. Otherwise LARAC finds the best Lagrange
    multiplier: it keeps one path over the budget and one within it, and tries the multiplier at which they tie. That
    gives a feasible path, and a lower bound close under the optimum. Labels then search only the arcs that could lie
    on a path whose cost is between the two. What does not depend on the budget is kept, so further budgets are cheap.
    """

    resources: Sequence[ResourceConstraint] = ()  # none besides the drop

    def __init__(self, weighted: WeightedGraph, feedback: Feedback, tolerance: float = 0.0) -> None:
        """With a `tolerance`, a path will do once it is known to be within that share of the optimum."""
        self.weighted, self._graph, self._feedback, self._tolerance = weighted, weighted.graph, feedback, tolerance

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
        return self.path(self._graph.trace(self.weighted.drop, self.drop_to_go))

    def charged_path(self, multiplier: float) -> Path:
        """The path for which cost + multiplier x drop is least."""
        weight = self.weighted.lagrangian(multiplier)
        return self.path(self._graph.trace(weight, self._graph.least_to_go(weight, self._feedback)))

    def extremes(self) -> tuple[Path, Path]:
        """The ends of the Pareto front: the path of least drop and the cheapest path, each with its ties broken."""
        cost, drop = self.weighted.cost, self.weighted.drop
        return self._lexicographic(drop, self.drop_to_go, cost), self._lexicographic(cost, self.cost_to_go, drop)

    def _lexicographic(self, first: np.ndarray, to_go: np.ndarray, second: np.ndarray) -> Path:
        """Of the paths that are least in the `first` weight, the one that is least in the `second`."""
        graph, least = self._graph, self._graph.least(to_go)
        noise = ROUNDING * max(abs(least), 1.0)
        tied, _ = graph.nearly_least(first, to_go, noise)
        weight = np.full(len(first), np.inf)
        weight[tied] = second[tied]
        second_to_go = graph.least_to_go(weight, self._feedback)
        starts = slice(0, graph.stages[1])
        second_to_go[starts][to_go[starts] > least + noise] = np.inf
        return self.path(graph.trace(weight, second_to_go))

    def solve(self, budget: float, cap: float = np.inf) -> Path | None:
        """The cheapest path within the budget. None if there is none, or if it would cost more than `cap`."""
        if self.is_blocked or self.cheapest_path.cost > cap:
            return None
        return self.cheapest_path if self.cheapest_path.drop <= budget else self._solve_binding(budget, cap)

    def _solve_binding(self, budget: float, cap: float) -> Path | None:
        """As `solve`, where the cheapest path is over the budget."""
        if self.least_drop_path.drop > budget:
            return None
        best = self._close_gap(*self.bounds(budget, cap), cap)
        return best if best.cost <= cap else None

    def bounds(self, budget: float, cap: float = np.inf) -> tuple[Bounds, Path]:
        """Lower bounds at the best multiplier, by LARAC, and the cheapest feasible path that was met on the way."""
        graph, over, within = self._graph, self.cheapest_path, self.least_drop_path
        known = over if over.drop <= budget else within
        multiplier, to_go = 0.0, self.cost_to_go
        while over.drop > budget and within.cost > over.cost:
            # At this multiplier the two paths tie. If no path beats them there, it is the best multiplier.
            multiplier = (within.cost - over.cost) / (over.drop - within.drop)
            weight = self.weighted.lagrangian(multiplier)
            to_go = graph.least_to_go(weight, self._feedback)
            least, noise = graph.least(to_go), 1e-9 * (abs(over.cost) + abs(multiplier * over.drop))
            if least >= over.cost + multiplier * over.drop - noise or least - multiplier * budget > cap:
                break
            path = self.path(graph.trace(weight, to_go))
            if path.drop > budget:
                over = path
            else:
                within, known = path, min(known, path, key=lambda one: one.cost)
        return Bounds(self.cost_to_go, self.drop_to_go, to_go, multiplier, budget), known

    def _close_gap(self, bounds: Bounds, best: Path, cap: float) -> Path:
        """Search by labels up to a cost, `reach`, that rises from the Lagrangian bound until it meets the best path.

        No feasible path costs less than `proven`, and none is wanted above `ceiling`. Each sweep looks a `step` past
        `proven`. If the labels run out first, the path is returned with that as its lower bound.
        """
        weighted, graph = self.weighted, self._graph
        proven = dual = graph.least(bounds.lagrangian) - bounds.multiplier * bounds.budget
        noise = ROUNDING * (abs(best.cost) + abs(bounds.multiplier * bounds.budget))
        ceiling = min(best.cost, cap)
        if ceiling < dual - noise or best.cost <= dual + max(noise, self._tolerance * abs(dual)):
            return best
        near, reduced_cost = graph.nearly_least(
            weighted.lagrangian(bounds.multiplier), bounds.lagrangian, ceiling - dual + noise
        )
        step, quota = (ceiling - dual) / 4, min(_FIRST_QUOTA, limits.LABELS_PER_SECTION)
        while True:
            reach = min(proven + step, ceiling)
            arcs = near[reduced_cost <= reach - dual + noise]
            narrow = weighted.subset(arcs)
            swept = sweep_labels(narrow, bounds, reach + noise, quota, self._feedback)
            if swept.has_path:
                best = min(self.path(arcs[swept.cheapest_arcs()]), best, key=lambda path: path.cost)
                ceiling = min(ceiling, best.cost)
            proven = max(proven, min(reach, swept.lost))
            if proven >= ceiling - noise:
                return best
            if swept.lost >= reach:
                step *= 4 if swept.most_labels < quota / 8 else 1.5
            elif quota < largest_quota(narrow.graph):
                # Labels multiply with the reach, so look less far with more of them.
                step, quota = step / 4, min(4 * quota, largest_quota(narrow.graph))
            else:
                return replace(best, lower_bound=proven)
