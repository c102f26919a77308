"""The cheapest feasible path through every node, by joining the labels of a forward and a backward sweep."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ... import limits
from ...errors import LimitError
from ...feedback import Feedback
from ...geometry.arrays import batches, expand, pairs
from ...text import tr
from ..path import ROUNDING
from ..resources import ResourceConstraint
from .exact import ExactSolver
from .labels import Bounds, Labels, ResourceTable, sweep_labels
from .multi_resource import MultiResourceSolver
from .weighted import WeightedGraph

# Labels a stage with several constraints at once. Beyond this, each constraint is taken alone.
_QUOTA_OF_SEVERAL = 5000


def cost_through(solver: ExactSolver, budget: float, cap: float, feedback: Feedback) -> tuple[np.ndarray, bool]:
    """The cost of the cheapest feasible path through each node, and whether it is exact. A feasible path must exist.

    Costs above `cap` are infinite. If several constraints need too many labels together, a node gets the highest of its
    costs under each one alone, which may be too low.
    """
    weighted, resources = solver.weighted, list(solver.resources)
    if isinstance(solver, MultiResourceSolver):
        _, weighted, resources = solver.narrowed(budget)
        budget = budget if resources else np.inf
    if len(resources) > 1:
        together = _through(weighted, resources, budget, cap, feedback.part(0, 0.3))
        if together is not None:
            return together, True
        feedback = feedback.part(0.3, 1)
    each = [
        _through(weighted, alone, budget, cap, feedback.step(number, len(resources) or 1))
        for number, alone in enumerate([[resource] for resource in resources] or [[]])
    ]
    if any(costs is None for costs in each):
        raise LimitError(
            tr("The corridor needs more solver labels than the limit allows. Lower TOLERANCE, or raise POINT_SPACING.")
        )
    return np.max(each, axis=0), len(resources) <= 1


def _binds_on_the_way(resource: ResourceConstraint, weighted: WeightedGraph, budget: float) -> bool:
    """Whether a path that ends within the budget could be over it earlier."""
    graph = weighted.graph
    most_before = budget - resource.use - graph.least_to_go(resource.use)[graph.head]
    level = np.minimum(most_before, resource.used_before(graph, worst=True)[graph.tail]) + resource.peak
    return not level.max() <= budget + ROUNDING * abs(budget)


def _through(
    weighted: WeightedGraph, resources: Sequence[ResourceConstraint], budget: float, cap: float, feedback: Feedback
) -> np.ndarray | None:
    """As `cost_through`, with all the constraints together. None if the labels run out."""
    weighted = replace(weighted, drop=resources[0].use) if resources else weighted
    if len(resources) == 1 and not _binds_on_the_way(resources[0], weighted, budget):
        resources = []
    graph, reverse, cap = weighted.graph, weighted.reversed(), cap * (1 + ROUNDING)
    ahead, _ = ExactSolver(weighted, feedback).bounds(budget)
    weights = (reverse.cost, reverse.drop, reverse.lagrangian(ahead.multiplier))
    cost, drop, lagrangian = (reverse.graph.least_to_go(weight, feedback) for weight in weights)
    behind, through = Bounds(cost, drop, lagrangian, ahead.multiplier, budget), ahead.cost + cost[::-1]
    if np.isfinite(budget):
        # Whole labels are kept, in both directions, so fewer fit than in a solve.
        quota = min(limits.LABELS_PER_SECTION, limits.LABELS // (2 * graph.strip_count))
        quota, sweeps = _QUOTA_OF_SEVERAL if len(resources) > 1 else quota, []
        for is_reverse, (one, to_go, so_far) in enumerate([(weighted, ahead, behind), (reverse, behind, ahead)]):
            table = ResourceTable.of(resources, graph, bool(is_reverse)) if resources else None
            one = one if resources else _useful_part(one, to_go, so_far, cap)
            sweeps.append(sweep_labels(one, to_go, cap, quota, feedback.step(is_reverse, 2), table, keeps_stages=True))
            if sweeps[-1].lost <= cap:
                return None
        through = np.full(graph.node_count, np.inf)
        for before, after in zip(sweeps[0].stages, sweeps[1].stages[::-1]):
            feedback.progress(1)
            _join(before, after, budget, through)
    return np.where(through <= cap, through, np.inf)


def _useful_part(weighted: WeightedGraph, ahead: Bounds, behind: Bounds, cap: float) -> WeightedGraph:
    """The arcs that some feasible path within the cap could use."""
    tail, head = weighted.graph.node_count - 1 - weighted.graph.tail, weighted.graph.head
    lagrangian = behind.lagrangian[tail] + weighted.lagrangian(ahead.multiplier)[:] + ahead.lagrangian[head]
    is_useful = lagrangian - ahead.multiplier * ahead.budget <= cap * (1 + 1e-9)
    is_useful &= behind.cost[tail] + weighted.cost + ahead.cost[head] <= cap
    is_useful &= behind.drop[tail] + weighted.drop + ahead.drop[head] <= ahead.budget
    return weighted.subset(np.flatnonzero(is_useful))


def _join(before: Labels, after: Labels, budget: float, through: np.ndarray) -> None:
    """Lower `through` to the cheapest pair of a forward and a backward label at each node that fits the budget."""
    node = len(through) - 1 - before.node
    first, stop = (np.searchsorted(after.node, node, side) for side in ("left", "right"))
    if before.use is None or after.use is None:  # the cost falls as the drop rises, so the last that fits is best
        stop = np.searchsorted(pairs(after.node, after.drop), pairs(node, budget - before.drop), side="right")
        first = np.maximum(first, stop - 1)
    elif before.use.shape[1] == 1:  # the need falls as the cost rises, so the first that fits is best
        first = np.searchsorted(pairs(after.node, -after.use[:, 0]), pairs(node, before.use[:, 0] - budget))
        stop = np.minimum(stop, first + 1)
    for batch in batches(stop - first, 1_000_000):
        one, other = expand(first[batch], (stop - first)[batch])
        one += batch.start
        if before.use is not None and after.use is not None:
            fits = (before.use[one] + after.use[other] <= budget).all(axis=1)
            one, other = one[fits], other[fits]
        np.minimum.at(through, before.node[one], before.cost[one] + after.cost[other])
