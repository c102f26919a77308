"""The forward sweep: at each node, the (cost, drop) of every partial path worth keeping."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ... import limits
from ...feedback import Feedback
from ...geometry.arrays import pairs, run_starts
from .graph import LayeredGraph
from .weighted import WeightedGraph

_EXTENSIONS_AT_ONCE = 400_000


class Labels(NamedTuple):
    """The labels of one layer, by node and then by rising drop and falling cost."""

    node: np.ndarray
    cost: np.ndarray
    drop: np.ndarray
    arc: np.ndarray
    parent: np.ndarray

    def only(self, chosen: np.ndarray) -> Labels:
        return Labels(*(values.take(chosen) for values in self))


@dataclass(frozen=True)
class Bounds:
    """Floors under what is still to come from each node: cost, drop, and cost + price x drop."""

    cost: np.ndarray
    drop: np.ndarray
    lagrangian: np.ndarray
    multiplier: float
    budget: float

    def final_cost(self, node: np.ndarray, cost: np.ndarray, drop: np.ndarray) -> np.ndarray:
        """No path within the budget that starts with these labels costs less."""
        plain = self.cost.take(node)
        if self.multiplier:
            np.maximum(plain, self.lagrangian.take(node) + self.multiplier * (drop - self.budget), out=plain)
        return cost + plain


@dataclass(frozen=True)
class Sweep:
    """`lost` is the least final cost of any label that the quota forced out; infinite if none was.

    `trail` holds each layer's arcs and parents, and `stages` the whole labels if they were asked for.
    """

    last: Labels
    trail: list[tuple[np.ndarray, np.ndarray]]
    stages: list[Labels]
    lost: float

    @property
    def widest(self) -> int:
        return max(len(arc) for arc, _ in self.trail)

    def cheapest_arcs(self) -> np.ndarray:
        """Of equally cheap paths, the one of least drop."""
        label, arcs = np.lexsort((self.last.drop, self.last.cost))[0], []
        for arc, parent in self.trail[::-1]:
            arcs.append(arc[label])
            label = parent[label]
        return np.array(arcs[::-1])


def largest_quota(graph: LayeredGraph) -> int:
    """The most labels a layer, in the mean, within the limits on memory and on work."""
    degree = len(graph.tail) / max(np.count_nonzero(graph.degree), 1)
    shared = min(limits.LABELS, limits.LABEL_EXTENSIONS / max(degree, 1)) / graph.strip_count
    return max(1, min(limits.LABELS_PER_SECTION, int(shared)))


def sweep_labels(
    weighted: WeightedGraph, bounds: Bounds, cap: float, quota: int, feedback: Feedback, keep: bool = False
) -> Sweep:
    """Follow the labels that may still end within the budget for at most `cap`, `quota` a layer in the mean."""
    graph = weighted.graph
    start = np.arange(graph.stages[1])
    labels = Labels(start, np.zeros(len(start)), np.zeros(len(start)), start, start)
    stages, trail, lost = [labels], [], np.inf
    batch = max(1, _EXTENSIONS_AT_ONCE // int(graph.degree.max(initial=1)))
    room = quota * graph.strip_count
    for remaining in range(graph.strip_count, 0, -1):
        # Labels are few near the ends and many between, so a layer may take more than its even share.
        before, most = labels, min(limits.LABELS_PER_SECTION, max(1, 2 * room // (remaining + 1)))
        for first in range(0, len(before.node), batch):
            feedback.progress()
            new = _extended(weighted, before, slice(first, first + batch), bounds, cap)
            labels = _undominated(Labels(*map(np.concatenate, zip(labels, new))) if first else new)
            if len(labels.node) > most:
                promise = bounds.final_cost(labels.node, labels.cost, labels.drop)
                order = np.argsort(promise, kind="stable")
                lost = min(lost, float(promise[order[most]]))
                labels = labels.only(np.sort(order[:most]))
        trail.append((labels.arc.astype(np.int32), labels.parent.astype(np.int32)))
        room -= len(labels.node)
        if keep:
            stages.append(labels)
    return Sweep(labels, trail, stages, lost)


def _extended(weighted: WeightedGraph, labels: Labels, batch: slice, bounds: Bounds, cap: float) -> Labels:
    parent, arc = weighted.graph.arcs_from(labels.node[batch])
    parent += batch.start
    node = weighted.graph.head.take(arc).astype(np.intp)
    cost, drop = labels.cost.take(parent), labels.drop.take(parent)
    cost += weighted.cost.take(arc)
    drop += weighted.drop.take(arc)
    is_promising = (drop + bounds.drop.take(node) <= bounds.budget) & (bounds.final_cost(node, cost, drop) <= cap)
    return Labels(node, cost, drop, arc, parent).only(is_promising.nonzero()[0])


def _undominated(labels: Labels) -> Labels:
    if len(labels.node) < 2:
        return labels
    key = pairs(labels.node, labels.drop)
    order = key.argsort(kind="stable")
    least_so_far = np.minimum.accumulate(pairs(-labels.node.take(order), labels.cost.take(order)))
    order = order[run_starts(least_so_far)]
    # Of labels with the very same drop, the last is the cheapest.
    return labels.only(order[run_starts(key.take(order[::-1]))[::-1]])
