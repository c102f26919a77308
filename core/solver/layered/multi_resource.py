"""The exact solver for several resource constraints: surrogate relaxation, and then label setting."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...errors import LimitError
from ...feedback import Feedback
from ...text import tr
from ..path import ROUNDING, Path
from ..resources import ResourceConstraint, demand
from .exact import ExactSolver
from .labels import ResourceTable, largest_quota, sweep_labels
from .weighted import WeightedGraph

# Surrogates that are tried before labels take over. Each costs one solve with a single budget.
_SURROGATES = 10
# Labels a stage. More prove the optimum on harder graphs, and take longer.
_QUOTA = 20_000


class MultiResourceSolver(ExactSolver):
    """Finds the cheapest path that meets several resource constraints. A path's `drop` is its demand.

    A surrogate is a weighted mean of the constraints' sums. Every feasible path keeps it within the budget, and
    `ExactSolver` can minimise the cost under it. So if that optimum meets all the constraints, it is the optimum here.
    If no surrogate gives such a path, labels that carry every resource close the gap.
    """

    def __init__(
        self,
        weighted: WeightedGraph,
        resources: Sequence[ResourceConstraint],
        feedback: Feedback,
        tolerance: float = 0.0,
    ) -> None:
        super().__init__(weighted, feedback, tolerance)
        self.resources = resources

    def path(self, arcs: np.ndarray) -> Path:
        return replace(self.weighted.path(arcs), drop=demand(self.resources, arcs))

    def _among(self, arcs: np.ndarray) -> tuple[WeightedGraph, list[ResourceConstraint]]:
        return self.weighted.subset(arcs), [resource.take(arcs) for resource in self.resources]

    def narrowed(self, budget: float) -> tuple[np.ndarray, WeightedGraph, list[ResourceConstraint]]:
        """The arcs that no single constraint rules out, their graph, and the constraints that can still bind there."""
        arcs = np.flatnonzero(np.isfinite(self.weighted.cost))
        for _ in range(1 if len(self.resources) == 1 else 3):
            self._feedback.progress()
            weighted, resources = self._among(arcs)
            graph, is_open = weighted.graph, np.ones(len(arcs), bool)
            for one in resources:
                level = one.used_before(graph)[graph.tail] + one.needed_by(slice(None), graph, one.needed_after(graph))
                is_open &= (level <= budget) & np.isfinite(level)
            arcs = arcs[is_open]
        weighted, resources = self._among(arcs)
        graph, starts = weighted.graph, slice(weighted.graph.stages[1])
        return arcs, weighted, [one for one in resources if one.needed_after(graph, worst=True)[starts].max() > budget]

    @cached_property
    def least_drop_path(self) -> Path:
        """Exact for one constraint. With more, it is the best of each one's easiest path and of some surrogates'."""
        best, arcs = self.cheapest_path, np.flatnonzero(np.isfinite(self.weighted.cost))
        for attempt in range(1 if len(self.resources) == 1 else 2):
            if attempt:
                arcs = self.narrowed(best.drop + 1e-9 * abs(best.drop))[0]
            weighted, resources = self._among(arcs)
            graph, surrogate = weighted.graph, resources[0].use
            if not graph.reached(np.ones(len(arcs), bool))[graph.stages[-2] :].any():
                break
            trials = [resource.least_demanding_arcs(graph) for resource in resources]
            for step in range(_SURROGATES * attempt):
                trials.append(graph.trace(surrogate, graph.least_to_go(surrogate, self._feedback)))
                surrogate = _next_surrogate(surrogate, graph.strips, resources, trials[-1], step)
            best = min(best, *(self.path(arcs[trial]) for trial in trials), key=lambda path: path.drop)
        return best

    def charged_path(self, multiplier: float) -> Path:
        """The best of a few surrogates' paths. It need not be the best of all."""
        surrogate, paths, is_closed = self.resources[0].use, [], np.isinf(self.weighted.cost)
        for step in range(3):
            weighted = replace(self.weighted, drop=np.where(is_closed, 0, surrogate))
            paths.append(self.path(ExactSolver(weighted, self._feedback).charged_path(multiplier).arcs))
            surrogate = _next_surrogate(surrogate, self._graph.strips, self.resources, paths[-1].arcs, step)
        return min(paths, key=lambda path: path.cost + multiplier * path.drop)

    def extremes(self) -> tuple[Path, Path]:
        easiest = self.least_drop_path
        return self.solve(easiest.drop + 1e-9 * abs(easiest.drop)) or easiest, self.cheapest_path

    def _solve_binding(self, budget: float, cap: float) -> Path | None:
        arcs, weighted, resources = self.narrowed(budget)
        surrogate, tightest, lower_bound = (resources or [self.resources[0].take(arcs)])[0].use, weighted, -np.inf
        for step in range(_SURROGATES):
            relaxed = replace(weighted, drop=surrogate)
            found = ExactSolver(relaxed, self._feedback, self._tolerance).solve(budget, cap)
            if found is None:
                return None
            path = self.path(arcs[found.arcs])
            if path.drop <= budget or not resources:
                return replace(path, lower_bound=found.lower_bound)
            if found.lower_bound > lower_bound:
                tightest, lower_bound = relaxed, found.lower_bound
            surrogate = _next_surrogate(surrogate, weighted.graph.strips, resources, found.arcs, step)
        return self._by_labels(arcs, tightest, resources, budget, lower_bound, cap)

    def _by_labels(
        self,
        arcs: np.ndarray,
        weighted: WeightedGraph,
        resources: list[ResourceConstraint],
        budget: float,
        lower_bound: float,
        cap: float,
    ) -> Path | None:
        """Search up to a cost that rises from the `lower_bound` of the tightest surrogate, the graph's drop."""
        graph, known = weighted.graph, self.least_drop_path if self.least_drop_path.drop <= budget else None
        ceiling = min(cap, -graph.least(graph.least_to_go(-weighted.cost)) if known is None else known.cost)
        bounds, _ = ExactSolver(weighted, self._feedback).bounds(budget)
        dual = graph.least(bounds.lagrangian) - bounds.multiplier * budget
        noise = ROUNDING * (abs(ceiling) + abs(bounds.multiplier * budget))
        # The first sweep looks 0.02 % past the bound, and each one that finds no path looks three times as far.
        step, proven = 2e-4 * max(lower_bound, 1.0), lower_bound
        while True:
            reach = min(lower_bound + step, ceiling)
            near, _ = graph.nearly_least(
                weighted.lagrangian(bounds.multiplier), bounds.lagrangian, reach - dual + noise
            )
            narrow = weighted.subset(near)
            table = ResourceTable.of([resource.take(near) for resource in resources], narrow.graph)
            quota = min(_QUOTA, largest_quota(narrow.graph))
            swept = sweep_labels(narrow, bounds, reach + noise, quota, self._feedback, table)
            proven = max(proven, min(reach, swept.lost))
            known = self.path(arcs[near[swept.cheapest_arcs()]]) if swept.has_path else known
            if swept.has_path or reach >= ceiling:
                break
            step *= 3
        if known is None and proven < min(ceiling, cap) - noise:
            raise LimitError(
                tr("The solver reached its label limit before it could tell if a route flows. Raise POINT_SPACING.")
            )
        if known is None or known.cost > cap:
            return None
        return known if proven >= known.cost - noise else replace(known, lower_bound=proven)


def _next_surrogate(
    surrogate: np.ndarray, strips: list[slice], resources: Sequence[ResourceConstraint], arcs: np.ndarray, step: int
) -> np.ndarray:
    """The surrogate, moved towards the sum that the path `arcs` overdraws most. The moves shrink with each step."""
    levels = np.array([resource.levels(arcs) for resource in resources])
    worst, strip = np.unravel_index(levels.argmax(), levels.shape)
    return surrogate + 0.6**step * (resources[worst].up_to(strips[strip]) - surrogate)
