"""The forward sweep: at each node, the (cost, drop) of every partial path worth keeping."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import pairs, run_starts
from ..grid.network import Network
from .graph import Graph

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
    weighted: np.ndarray
    price: float
    budget: float

    def final_cost(self, node: np.ndarray, cost: np.ndarray, drop: np.ndarray) -> np.ndarray:
        """No path within the budget that starts with these labels costs less."""
        plain = self.cost.take(node)
        if self.price:
            np.maximum(plain, self.weighted.take(node) + self.price * (drop - self.budget), out=plain)
        return cost + plain


@dataclass(frozen=True)
class Sweep:
    """`lost` is the least final cost of any label that the quota forced out; infinite if none was.

    `trail` holds each layer's arcs and parents, and `layers` the whole labels if they were asked for.
    """

    last: Labels
    trail: list[tuple[np.ndarray, np.ndarray]]
    layers: list[Labels]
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


def largest_quota(network: Network) -> int:
    """The most labels a layer, in the mean, within the limits on memory and on work."""
    degree = len(network.tail) / max(np.count_nonzero(network.degree), 1)
    shared = min(limits.LABELS, limits.LABEL_EXTENSIONS / max(degree, 1)) / network.strip_count
    return max(1, min(limits.LABELS_PER_SECTION, int(shared)))


def sweep_labels(graph: Graph, bounds: Bounds, cap: float, quota: int, feedback: Feedback, keep: bool = False) -> Sweep:
    """Follow the labels that may still end within the budget for at most `cap`, `quota` a layer in the mean."""
    network = graph.network
    start = np.arange(network.layers[1])
    labels = Labels(start, np.zeros(len(start)), np.zeros(len(start)), start, start)
    layers, trail, lost = [labels], [], np.inf
    batch = max(1, _EXTENSIONS_AT_ONCE // int(network.degree.max(initial=1)))
    room = quota * network.strip_count
    for remaining in range(network.strip_count, 0, -1):
        # Labels are few near the ends and many between, so a layer may take more than its even share.
        before, most = labels, min(limits.LABELS_PER_SECTION, max(1, 2 * room // (remaining + 1)))
        for first in range(0, len(before.node), batch):
            feedback.progress()
            new = _extended(graph, before, slice(first, first + batch), bounds, cap)
            labels = _undominated(Labels(*map(np.concatenate, zip(labels, new))) if first else new)
            if len(labels.node) > most:
                promise = bounds.final_cost(labels.node, labels.cost, labels.drop)
                order = np.argsort(promise, kind="stable")
                lost = min(lost, float(promise[order[most]]))
                labels = labels.only(np.sort(order[:most]))
        trail.append((labels.arc.astype(np.int32), labels.parent.astype(np.int32)))
        room -= len(labels.node)
        if keep:
            layers.append(labels)
    return Sweep(labels, trail, layers, lost)


def _extended(graph: Graph, labels: Labels, batch: slice, bounds: Bounds, cap: float) -> Labels:
    parent, arc = graph.network.arcs_from(labels.node[batch])
    parent += batch.start
    node = graph.network.head.take(arc).astype(np.intp)
    cost, drop = labels.cost.take(parent), labels.drop.take(parent)
    cost += graph.cost.take(arc)
    drop += graph.drop.take(arc)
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
