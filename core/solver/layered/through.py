"""The cheapest feasible path through every node, from a forward and a backward sweep."""

from __future__ import annotations

import numpy as np

from ... import limits
from ...errors import LimitError
from ...feedback import Feedback
from ...geometry.arrays import pairs, run_starts
from ...text import tr
from .exact import ROUNDING, ExactSolver
from .graph import LayeredGraph
from .labels import Bounds, Labels, sweep_labels
from .weighted import WeightedGraph


def cost_through(weighted: WeightedGraph, budget: float, cap: float, feedback: Feedback) -> np.ndarray:
    """Exact up to `cap`, and infinite beyond it. A feasible path must exist."""
    graph = weighted.graph
    cap *= 1 + ROUNDING
    mirror = weighted.mirrored()
    ahead, behind = two_way_bounds(ExactSolver(weighted, feedback), mirror, budget, feedback)
    if not np.isfinite(budget):
        through = ahead.cost + behind.cost[::-1]
        return np.where(through <= cap, through, np.inf)

    forward = _labels(weighted, ahead, behind, cap, feedback.part(0, 0.5))
    backward = _labels(mirror, behind, ahead, cap, feedback.part(0.5, 1))
    through = np.full(graph.node_count, np.inf)
    for before, after in zip(forward, backward[::-1]):
        if len(before.node) and len(after.node):
            # The last label of the same node that the budget still allows is its cheapest.
            node = graph.node_count - 1 - before.node
            match = np.searchsorted(pairs(after.node, after.drop), pairs(node, budget - before.drop), side="right") - 1
            total = np.where((match >= 0) & (after.node[match] == node), before.cost + after.cost[match], np.inf)
            first = np.flatnonzero(run_starts(before.node))
            through[before.node[first]] = np.minimum.reduceat(total, first)
    return np.where(through <= cap, through, np.inf)


def two_way_bounds(
    solver: ExactSolver, mirror: WeightedGraph, budget: float, feedback: Feedback
) -> tuple[Bounds, Bounds]:
    ahead, _ = solver.bounds(budget)
    weights = (mirror.cost, mirror.drop, mirror.weight(ahead.multiplier))
    cost, drop, lagrangian = (mirror.graph.least_to_go(weight, feedback) for weight in weights)
    return ahead, Bounds(cost, drop, lagrangian, ahead.multiplier, budget)


def whole_label_quota(graph: LayeredGraph) -> int:
    """Whole labels are kept, both ways, so fewer fit."""
    return min(limits.LABELS_PER_SECTION, limits.LABELS // (2 * graph.strip_count))


def too_many_labels() -> LimitError:
    return LimitError(
        tr("The corridor needs more solver labels than the limit allows. Lower TOLERANCE, or raise POINT_SPACING.")
    )


def _labels(weighted: WeightedGraph, ahead: Bounds, behind: Bounds, cap: float, feedback: Feedback) -> list[Labels]:
    """Sweep over the arcs that some feasible path within the cap could use."""
    tail, head = weighted.graph.node_count - 1 - weighted.graph.tail, weighted.graph.head
    lagrangian = (
        behind.lagrangian[tail]
        + weighted.weight(ahead.multiplier)[:]
        + ahead.lagrangian[head]
        - ahead.multiplier * ahead.budget
    )
    is_useful = (lagrangian <= cap * (1 + 1e-9)) & (behind.cost[tail] + weighted.cost + ahead.cost[head] <= cap)
    is_useful &= behind.drop[tail] + weighted.drop + ahead.drop[head] <= ahead.budget
    useful = weighted.subset(np.flatnonzero(is_useful))
    sweep = sweep_labels(useful, ahead, cap, whole_label_quota(useful.graph), feedback, keep=True)
    if sweep.lost <= cap:
        raise too_many_labels()
    return sweep.stages
