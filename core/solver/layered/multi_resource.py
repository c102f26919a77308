"""The exact optimum when a path must pass several cases.

Any blend of their sums is a single budget that every such path meets, and `ExactSolver` is exact for that. So an
optimum for a blend that passes all cases is the optimum. If no blend gives one, labels close the gap.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ..path import Path
from ..resources import ResourceConstraint, demand
from .case_labels import cheapest_arcs, sweep_cases
from .exact import ROUNDING, ExactSolver
from .labels import largest_quota
from .weighted import WeightedGraph

_BLENDS = 10
_QUOTA = 20_000


class MultiResourceSolver(ExactSolver):
    """A path's `drop` is its demand. The graph's drop is the first case's use."""

    def __init__(self, weighted: WeightedGraph, resources: Sequence[ResourceConstraint], feedback: Feedback) -> None:
        super().__init__(weighted, feedback)
        self.resources = resources

    def path(self, arcs: np.ndarray) -> Path:
        return replace(self.weighted.path(arcs), drop=demand(self.resources, arcs))

    def _among(self, arcs: np.ndarray) -> tuple[WeightedGraph, list[ResourceConstraint]]:
        return self.weighted.subset(arcs), [resource.take(arcs) for resource in self.resources]

    def narrowed(self, budget: float) -> tuple[np.ndarray, WeightedGraph, list[ResourceConstraint]]:
        """The arcs that each case alone leaves open, their graph, and the cases that can still be broken there."""
        arcs = np.flatnonzero(np.isfinite(self.weighted.cost))
        for _ in range(1 if len(self.resources) == 1 else 3):
            self._feedback.progress()
            weighted, resources = self._among(arcs)
            graph, is_open = weighted.graph, np.ones(len(arcs), bool)
            for resource in resources:
                level = resource.behind(graph)[graph.tail] + resource.onward(slice(None), graph, resource.ahead(graph))
                is_open &= (level <= budget) & np.isfinite(level)
            arcs = arcs[is_open]
        weighted, resources = self._among(arcs)
        starts = slice(weighted.graph.stages[1])
        return (
            arcs,
            weighted,
            [resource for resource in resources if resource.ahead(weighted.graph, True)[starts].max() > budget],
        )

    @cached_property
    def least_drop_path(self) -> Path:
        """Of least demand if there is one case. With more it is the best of each one's, and of some blends'."""
        best, arcs = self.cheapest_path, np.flatnonzero(np.isfinite(self.weighted.cost))
        for turn in range(1 if len(self.resources) == 1 else 2):
            if turn:
                arcs = self.narrowed(best.drop + 1e-9 * abs(best.drop))[0]
            weighted, resources = self._among(arcs)
            if not weighted.graph.reached(np.ones(len(arcs), bool))[weighted.graph.stages[-2] :].any():
                break
            paths = [self.path(arcs[resource.least_drop_path(weighted.graph)]) for resource in resources]
            best = min(best, *paths, key=lambda path: path.drop)
            blend = resources[0].use
            for step in range(_BLENDS * turn):
                found = weighted.graph.trace(blend, weighted.graph.least_to_go(blend, self._feedback))
                best = min(best, self.path(arcs[found]), key=lambda path: path.drop)
                blend = _blended(blend, weighted, resources, found, step)
        return best

    def extremes(self) -> tuple[Path, Path]:
        return self.solve(
            self.least_drop_path.drop + 1e-9 * abs(self.least_drop_path.drop)
        ) or self.least_drop_path, self.cheapest_path

    def solve(self, budget: float, cap: float = np.inf) -> Path | None:
        if self.is_blocked or self.cheapest_path.cost > cap:
            return None
        if self.cheapest_path.drop <= budget:
            return self.cheapest_path
        arcs, weighted, resources = self.narrowed(budget)
        blend, tightest, floor = (resources or [self.resources[0].take(arcs)])[0].use, weighted, -np.inf
        for step in range(_BLENDS):
            relaxed = replace(weighted, drop=blend)
            found = ExactSolver(relaxed, self._feedback).solve(budget, cap)
            if found is None:
                return None
            path = self.path(arcs[found.arcs])
            if path.drop <= budget or not resources:
                return replace(path, lower_bound=found.lower_bound)
            if found.lower_bound > floor:
                tightest, floor = relaxed, found.lower_bound
            blend = _blended(blend, weighted, resources, found.arcs, step)
        return self._by_labels(arcs, tightest, resources, budget, floor, cap)

    def _by_labels(
        self,
        arcs: np.ndarray,
        weighted: WeightedGraph,
        resources: list[ResourceConstraint],
        budget: float,
        floor: float,
        cap: float,
    ) -> Path | None:
        graph, known = weighted.graph, self.least_drop_path if self.least_drop_path.drop <= budget else None
        dearest = -graph.least(graph.least_to_go(-weighted.cost))
        ceiling = min(cap, dearest if known is None else known.cost)
        bounds, _ = ExactSolver(weighted, self._feedback).bounds(budget)
        least = graph.least(bounds.lagrangian) - bounds.multiplier * budget
        noise, step, proven = ROUNDING * (abs(ceiling) + abs(bounds.multiplier * budget)), 2e-4 * max(floor, 1.0), floor
        while True:
            reach = min(floor + step, ceiling)
            near, _ = graph.nearly_least(weighted.weight(bounds.multiplier), bounds.lagrangian, reach - least + noise)
            narrow = weighted.subset(near)
            quota = min(_QUOTA, largest_quota(narrow.graph))
            stages, lost = sweep_cases(
                narrow, [resource.take(near) for resource in resources], bounds, reach + noise, quota, self._feedback
            )
            proven = max(proven, min(reach, lost))
            if len(stages[-1].node):
                known = self.path(arcs[near[cheapest_arcs(stages)]])
            if len(stages[-1].node) or reach >= ceiling:
                break
            step *= 3
        if known is None or known.cost > cap:
            return None
        return known if proven >= known.cost - noise else replace(known, lower_bound=proven)


def _blended(
    blend: np.ndarray, weighted: WeightedGraph, resources: Sequence[ResourceConstraint], arcs: np.ndarray, step: int
) -> np.ndarray:
    """The blend, moved towards the sum by which a path demands most. The moves shrink."""
    levels = np.array([resource.levels(arcs) for resource in resources])
    resource, strip = np.unravel_index(levels.argmax(), levels.shape)
    return blend + 0.6**step * (resources[resource].up_to(weighted.graph.strips[strip]) - blend)
