"""The cheapest path through every node, when it must pass several cases."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...geometry.arrays import batches, expand, pairs
from ..resources import ResourceConstraint
from .case_labels import CaseLabels, sweep_cases
from .exact import ROUNDING, ExactSolver
from .multi_resource import MultiResourceSolver
from .through import cost_through, too_many_labels, two_way_bounds, whole_label_quota
from .weighted import WeightedGraph

_QUOTA_OF_SEVERAL = 5000


def cost_through_cases(
    solver: MultiResourceSolver, budget: float, cap: float, feedback: Feedback
) -> tuple[np.ndarray, bool]:
    """As `cost_through`, and whether it is exact. If not, a node has the dearest of its costs for each case alone."""
    _, weighted, resources = solver.narrowed(budget)
    if not resources:
        return cost_through(weighted, np.inf, cap, feedback), True
    if len(resources) > 1:
        together = _through(weighted, resources, budget, cap, _QUOTA_OF_SEVERAL, feedback.part(0, 0.3))
        if together is not None:
            return together, True
    each = []
    for number, resource in enumerate(resources):
        progress, graph = feedback.part(0.3, 1).step(number, len(resources)), weighted.graph
        before = budget - resource.use - graph.least_to_go(resource.use)[graph.head]
        if (
            np.minimum(before, resource.behind(graph, True)[graph.tail]) + resource.peak
        ).max() <= budget + ROUNDING * abs(budget):
            each.append(cost_through(replace(weighted, drop=resource.use), budget, cap, progress))
            continue
        alone = _through(weighted, [resource], budget, cap, whole_label_quota(graph), progress)
        if alone is None:
            raise too_many_labels()
        each.append(alone)
    return np.max(each, axis=0), len(resources) == 1


def _through(
    weighted: WeightedGraph,
    resources: list[ResourceConstraint],
    budget: float,
    cap: float,
    quota: int,
    feedback: Feedback,
) -> np.ndarray | None:
    """None if the labels run out."""
    weighted, cap, graph = replace(weighted, drop=resources[0].use), cap * (1 + ROUNDING), weighted.graph
    mirror, origin = weighted.mirrored(), graph.mirror[1]
    ahead, behind = two_way_bounds(ExactSolver(weighted, feedback), mirror, budget, feedback)
    forward, lost = sweep_cases(weighted, resources, ahead, cap, quota, feedback)
    if lost <= cap:
        return None
    rest = np.column_stack([resource.behind(graph)[::-1] for resource in resources])
    backward, lost = sweep_cases(
        mirror, [resource.take(origin) for resource in resources], behind, cap, quota, feedback, rest
    )
    if lost <= cap:
        return None
    through = np.full(graph.node_count, np.inf)
    for before, after in zip(forward, backward[::-1]):
        feedback.progress()
        _join(before, after, budget, through)
    return np.where(through <= cap, through, np.inf)


def _join(before: CaseLabels, after: CaseLabels, budget: float, through: np.ndarray) -> None:
    node = len(through) - 1 - before.node
    first, stop = (np.searchsorted(after.node, node, side) for side in ("left", "right"))
    if before.use.shape[1] == 1:  # the need falls as the cost rises, so the first that fits is the cheapest
        first = np.searchsorted(pairs(after.node, -after.use[:, 0]), pairs(node, before.use[:, 0] - budget))
        stop = np.minimum(stop, first + 1)
    for batch in batches(stop - first, 1_000_000):
        one, other = expand(first[batch], (stop - first)[batch])
        one += batch.start
        fits = (before.use[one] + after.use[other] <= budget).all(axis=1)
        np.minimum.at(through, before.node[one[fits]], before.cost[one[fits]] + after.cost[other[fits]])
