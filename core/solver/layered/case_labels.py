"""The label sweep for several cases at once. A label holds what its partial path has used in each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...geometry.arrays import batches, pairs, run_starts
from ..resources import ResourceConstraint
from .labels import Bounds
from .weighted import WeightedGraph

_EXTENSIONS_AT_ONCE = 400_000


class CaseLabels(NamedTuple):
    """The labels of one layer, by node and then by rising cost. `use` has a column for each case."""

    node: np.ndarray
    cost: np.ndarray
    drop: np.ndarray
    use: np.ndarray
    arc: np.ndarray
    parent: np.ndarray

    def only(self, chosen: np.ndarray) -> CaseLabels:
        return CaseLabels(*(values.take(chosen, axis=0) for values in self))


def sweep_cases(
    weighted: WeightedGraph,
    resources: Sequence[ResourceConstraint],
    bounds: Bounds,
    cap: float,
    quota: int,
    feedback: Feedback,
    rest: np.ndarray | None = None,
) -> tuple[list[CaseLabels], float]:
    """Each layer's labels, and the least final cost of any that the quota forced out.

    The graph's drop must be a sum that every path which passes keeps within the budget. With `rest`, the graph is a
    mirror: a label then holds what the way from its node to the end needs, and `rest` the least use before the node.
    """
    graph, is_mirror = weighted.graph, rest is not None
    use, peak = (
        np.column_stack([resource.use for resource in resources]),
        np.column_stack([resource.peak for resource in resources]),
    )
    onward = np.column_stack([resource.ahead(graph) for resource in resources]) if rest is None else rest

    def extended(labels: CaseLabels, batch: slice) -> CaseLabels:
        parent, arc = graph.arcs_from(labels.node[batch])
        parent += batch.start
        node = graph.head.take(arc).astype(np.intp)
        cost, drop = labels.cost[parent] + weighted.cost[arc], labels.drop[parent] + weighted.drop[arc]
        kept = (drop + bounds.drop[node] <= bounds.budget) & (bounds.final_cost(node, cost, drop) <= cap)
        parent, arc, node, cost, drop = (values[kept] for values in (parent, arc, node, cost, drop))
        before = labels.use[parent]
        used = np.maximum(before + use[arc], peak[arc]) if is_mirror else before + use[arc]
        level = used + onward[node] if is_mirror else np.maximum(used + onward[node], before + peak[arc])
        passes = np.flatnonzero((level <= bounds.budget).all(axis=1))
        return CaseLabels(node, cost, drop, used, arc, parent).only(passes)

    start = np.arange(graph.stages[1])
    zeros = np.zeros(len(start))
    stages, lost = [CaseLabels(start, zeros, zeros, np.zeros((len(start), len(resources))), start, start)], np.inf
    for _ in range(graph.strip_count):
        labels = stages[-1].only(start[:0])
        for batch in batches(graph.degree[stages[-1].node], _EXTENSIONS_AT_ONCE):
            feedback.progress()
            labels = _undominated(CaseLabels(*map(np.concatenate, zip(labels, extended(stages[-1], batch)))))
            if len(labels.node) > quota:
                promise = bounds.final_cost(labels.node, labels.cost, labels.drop)
                order = np.argsort(promise, kind="stable")
                lost = min(lost, float(promise[order[quota]]))
                labels = labels.only(np.sort(order[:quota]))
        stages.append(labels)
    return stages, lost


def cheapest_arcs(stages: Sequence[CaseLabels]) -> np.ndarray:
    label, arcs = stages[-1].cost.argmin(), []
    for labels in stages[:0:-1]:
        arcs.append(labels.arc[label])
        label = labels.parent[label]
    return np.array(arcs[::-1])


def _undominated(labels: CaseLabels) -> CaseLabels:
    """With one case, just those. With more, a few that are dominated may stay, which only costs time."""
    labels = labels.only(np.lexsort((labels.use[:, 0], labels.cost, labels.node)))
    count = labels.use.shape[1]
    for way in [*range(count), *([-1, -2, -3, -5, -8] if count > 1 else [])]:
        number = np.arange(len(labels.node))
        if way >= 0:  # of the cheaper labels, the one that has used least in that case
            is_least = run_starts(np.minimum.accumulate(pairs(-labels.node, labels.use[:, way])))
            rival = np.append(0, np.maximum.accumulate(number * is_least))[:-1]
        else:
            rival = np.maximum(number + way, 0)
        is_beaten = (
            (rival < number) & (labels.node[rival] == labels.node) & (labels.use[rival] <= labels.use).all(axis=1)
        )
        labels = labels.only(np.flatnonzero(~is_beaten))
    return labels
