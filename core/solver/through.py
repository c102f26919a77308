"""The cheapest feasible path through every node, from a forward and a backward sweep."""

from __future__ import annotations

import numpy as np

from .. import limits
from ..errors import LimitError
from ..feedback import Feedback
from ..geometry.arrays import pairs, run_starts
from ..grid.network import Network
from ..text import tr
from .exact import ROUNDING, Solver
from .graph import Graph
from .labels import Bounds, Labels, sweep_labels


def cost_through(graph: Graph, budget: float, cap: float, feedback: Feedback) -> np.ndarray:
    """Exact up to `cap`, and infinite beyond it. A feasible path must exist."""
    network = graph.network
    cap *= 1 + ROUNDING
    mirror = graph.mirrored()
    ahead, behind = two_way_bounds(Solver(graph, feedback), mirror, budget, feedback)
    if not np.isfinite(budget):
        through = ahead.cost + behind.cost[::-1]
        return np.where(through <= cap, through, np.inf)

    forward = _labels(graph, ahead, behind, cap, feedback.part(0, 0.5))
    backward = _labels(mirror, behind, ahead, cap, feedback.part(0.5, 1))
    through = np.full(network.node_count, np.inf)
    for before, after in zip(forward, backward[::-1]):
        if len(before.node) and len(after.node):
            # The last label of the same node that the budget still allows is its cheapest.
            node = network.node_count - 1 - before.node
            match = np.searchsorted(pairs(after.node, after.drop), pairs(node, budget - before.drop), side="right") - 1
            total = np.where((match >= 0) & (after.node[match] == node), before.cost + after.cost[match], np.inf)
            first = np.flatnonzero(run_starts(before.node))
            through[before.node[first]] = np.minimum.reduceat(total, first)
    return np.where(through <= cap, through, np.inf)


def two_way_bounds(solver: Solver, mirror: Graph, budget: float, feedback: Feedback) -> tuple[Bounds, Bounds]:
    ahead, _ = solver.bounds(budget)
    weights = (mirror.cost, mirror.drop, mirror.weight(ahead.price))
    cost, drop, weighted = (mirror.network.least_to_go(weight, feedback) for weight in weights)
    return ahead, Bounds(cost, drop, weighted, ahead.price, budget)


def whole_label_quota(network: Network) -> int:
    """Whole labels are kept, both ways, so fewer fit."""
    return min(limits.LABELS_PER_SECTION, limits.LABELS // (2 * network.strip_count))


def too_many_labels() -> LimitError:
    return LimitError(
        tr("The corridor needs more solver labels than the limit allows. Lower TOLERANCE, or raise POINT_SPACING.")
    )


def _labels(graph: Graph, ahead: Bounds, behind: Bounds, cap: float, feedback: Feedback) -> list[Labels]:
    """Sweep over the arcs that some feasible path within the cap could use."""
    tail, head = graph.network.node_count - 1 - graph.network.tail, graph.network.head
    weighted = behind.weighted[tail] + graph.weight(ahead.price)[:] + ahead.weighted[head] - ahead.price * ahead.budget
    is_useful = (weighted <= cap * (1 + 1e-9)) & (behind.cost[tail] + graph.cost + ahead.cost[head] <= cap)
    is_useful &= behind.drop[tail] + graph.drop + ahead.drop[head] <= ahead.budget
    useful = graph.subset(np.flatnonzero(is_useful))
    sweep = sweep_labels(useful, ahead, cap, whole_label_quota(useful.network), feedback, keep=True)
    if sweep.lost <= cap:
        raise too_many_labels()
    return sweep.layers
