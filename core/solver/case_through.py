"""The cheapest path through every node, when it must pass several cases."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..feedback import Feedback
from ..geometry.arrays import batches, expand, pairs
from .case_labels import CaseLabels, sweep_cases
from .case_solver import CaseSolver
from .cases import Case
from .exact import ROUNDING, Solver
from .graph import Graph
from .through import cost_through, too_many_labels, two_way_bounds, whole_label_quota

_QUOTA_OF_SEVERAL = 5000


def cost_through_cases(solver: CaseSolver, budget: float, cap: float, feedback: Feedback) -> tuple[np.ndarray, bool]:
    """As `cost_through`, and whether it is exact. If not, a node has the dearest of its costs for each case alone."""
    _, graph, cases = solver.narrowed(budget)
    if not cases:
        return cost_through(graph, np.inf, cap, feedback), True
    if len(cases) > 1:
        together = _through(graph, cases, budget, cap, _QUOTA_OF_SEVERAL, feedback.part(0, 0.3))
        if together is not None:
            return together, True
    each = []
    for number, case in enumerate(cases):
        progress, network = feedback.part(0.3, 1).step(number, len(cases)), graph.network
        before = budget - case.use - network.least_to_go(case.use)[network.head]
        if (np.minimum(before, case.behind(network, True)[network.tail]) + case.peak).max() <= budget + ROUNDING * abs(
            budget
        ):
            each.append(cost_through(replace(graph, drop=case.use), budget, cap, progress))
            continue
        alone = _through(graph, [case], budget, cap, whole_label_quota(network), progress)
        if alone is None:
            raise too_many_labels()
        each.append(alone)
    return np.max(each, axis=0), len(cases) == 1


def _through(
    graph: Graph, cases: list[Case], budget: float, cap: float, quota: int, feedback: Feedback
) -> np.ndarray | None:
    """None if the labels run out."""
    graph, cap, network = replace(graph, drop=cases[0].use), cap * (1 + ROUNDING), graph.network
    mirror, origin = graph.mirrored(), network.mirror[1]
    ahead, behind = two_way_bounds(Solver(graph, feedback), mirror, budget, feedback)
    forward, lost = sweep_cases(graph, cases, ahead, cap, quota, feedback)
    if lost <= cap:
        return None
    rest = np.column_stack([case.behind(network)[::-1] for case in cases])
    backward, lost = sweep_cases(mirror, [case.take(origin) for case in cases], behind, cap, quota, feedback, rest)
    if lost <= cap:
        return None
    through = np.full(network.node_count, np.inf)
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
