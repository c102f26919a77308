"""Label setting for the resource-constrained shortest path, one stage at a time.

A label stands for a partial path: its last node, and what it has cost and used so far. Each stage's labels are extended
along every arc. A label is dropped if a lower bound rules it out, or if another at its node is no worse in every
respect (Pareto dominance).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ... import limits
from ...feedback import Feedback
from ...geometry.arrays import pairs, run_starts
from ..resources import ResourceConstraint
from .graph import LayeredGraph
from .weighted import WeightedGraph

_EXTENSIONS_AT_ONCE = 400_000
# With several resources, a label is also compared with the cheaper labels that stand so many places before it.
_NEIGHBOURS = (1, 2, 3, 5, 8)


class Labels(NamedTuple):
    """The labels of one stage, sorted by node. Each extends label `parent` of the stage before along `arc`.

    Within a node they are in order of rising drop. With resource constraints they are in order of rising cost, and
    `use` has a column for each constraint.
    """

    node: np.ndarray
    cost: np.ndarray
    drop: np.ndarray
    arc: np.ndarray
    parent: np.ndarray
    use: np.ndarray | None = None

    def only(self, chosen: np.ndarray) -> Labels:
        return Labels(*(values.take(chosen, axis=0) for values in self if values is not None))

    def followed_by(self, more: Labels) -> Labels:
        return Labels(*(np.concatenate(both) for both in zip(self, more) if both[0] is not None))


@dataclass(frozen=True)
class Bounds:
    """For each node, the least that is still to come: in cost, in drop, and in cost + multiplier x drop."""

    cost: np.ndarray
    drop: np.ndarray
    lagrangian: np.ndarray
    multiplier: float
    budget: float

    def final_cost(self, node: np.ndarray, cost: np.ndarray, drop: np.ndarray) -> np.ndarray:
        """A lower bound on the cost of any path within the budget that starts with these labels."""
        to_go = self.cost.take(node)
        if self.multiplier:
            np.maximum(to_go, self.lagrangian.take(node) + self.multiplier * (drop - self.budget), out=to_go)
        return cost + to_go


@dataclass(frozen=True)
class ResourceTable:
    """Resource constraints side by side, a column each. `rest` is the least that the rest of a path needs, by node.

    On a reversed graph, a label holds what the way from its node to the outlet needs, and the rest lies before it.
    """

    use: np.ndarray
    peak: np.ndarray
    rest: np.ndarray
    is_reversed: bool

    @classmethod
    def of(cls, resources: Sequence[ResourceConstraint], graph: LayeredGraph, reverse: bool = False) -> ResourceTable:
        """With `reverse`, the table is for the reversed graph."""
        rest = [one.used_before(graph)[::-1] if reverse else one.needed_after(graph) for one in resources]
        resources = [one.take(graph.reversal[1]) for one in resources] if reverse else resources
        use, peak = zip(*((one.use, one.peak) for one in resources))
        return cls(np.column_stack(use), np.column_stack(peak), np.column_stack(rest), reverse)

    def passing(self, labels: Labels, before: np.ndarray, budget: float) -> Labels:
        """Those of the new labels that can still meet every constraint. Their parents had used `before`."""
        used, peak, rest = before + self.use[labels.arc], self.peak[labels.arc], self.rest[labels.node]
        used = np.maximum(used, peak) if self.is_reversed else used
        level = used + rest if self.is_reversed else np.maximum(used + rest, before + peak)
        return labels._replace(use=used).only(np.flatnonzero((level <= budget).all(axis=1)))


@dataclass(frozen=True)
class LabelPass:
    """The outcome of one sweep: the labels of the last stage, or of all, and each stage's arcs and parents (`trail`).

    The sweep is exact for costs below `lost`, the least final cost of any label that the quota forced out.
    """

    stages: list[Labels]
    trail: list[tuple[np.ndarray, np.ndarray]]
    lost: float

    @property
    def has_path(self) -> bool:
        return len(self.stages[-1].node) > 0

    @property
    def most_labels(self) -> int:
        return max(len(arc) for arc, _ in self.trail)

    def cheapest_arcs(self) -> np.ndarray:
        """The arcs of the cheapest path. Of equally cheap paths, it is the one of least drop."""
        label, arcs = np.lexsort((self.stages[-1].drop, self.stages[-1].cost))[0], []
        for arc, parent in self.trail[::-1]:
            arcs.append(arc[label])
            label = parent[label]
        return np.array(arcs[::-1])


def largest_quota(graph: LayeredGraph) -> int:
    """The most labels that a stage may have in the mean, within the limits on memory and on work."""
    degree = len(graph.tail) / max(np.count_nonzero(graph.degree), 1)
    shared = min(limits.LABELS, limits.LABEL_EXTENSIONS / max(degree, 1)) / graph.strip_count
    return max(1, min(limits.LABELS_PER_SECTION, int(shared)))


def sweep_labels(
    weighted: WeightedGraph,
    bounds: Bounds,
    cap: float,
    quota: int,
    feedback: Feedback,
    resources: ResourceTable | None = None,
    keeps_stages: bool = False,
) -> LabelPass:
    """Follow every partial path that may still end within the budget, for a cost of at most `cap`.

    A stage keeps the labels with the lowest bounds: `quota` of them in the mean, or with `resources` at most. With
    `resources`, the graph's drop must be a surrogate: a sum that is within the budget on every path that meets them.
    Only the last stage's labels are returned, unless it `keeps_stages`.
    """
    graph = weighted.graph
    start, zeros = np.arange(graph.stages[1]), np.zeros(graph.stages[1])
    use = None if resources is None else np.zeros((len(start), resources.use.shape[1]))
    labels = Labels(start, zeros, zeros, start, start, use)
    stages, trail, lost, labels_left = [labels], [], np.inf, quota * graph.strip_count
    batch = max(1, _EXTENSIONS_AT_ONCE // int(graph.degree.max(initial=1)))
    for remaining in range(graph.strip_count, 0, -1):
        # Under one budget, labels are few near the ends and many between, so a stage may take more than its share.
        most = quota if resources else min(limits.LABELS_PER_SECTION, max(1, 2 * labels_left // (remaining + 1)))
        before = labels
        for first in range(0, len(before.node), batch):
            feedback.progress()
            new = _extended(weighted, before, slice(first, first + batch), bounds, cap)
            if resources is not None and before.use is not None:
                new = resources.passing(new, before.use[new.parent], bounds.budget)
            labels = _undominated(labels.followed_by(new) if first else new)
            if len(labels.node) > most:
                final_cost = bounds.final_cost(labels.node, labels.cost, labels.drop)
                order = np.argsort(final_cost, kind="stable")
                labels, lost = labels.only(np.sort(order[:most])), min(lost, float(final_cost[order[most]]))
        trail.append((labels.arc.astype(np.int32), labels.parent.astype(np.int32)))
        stages += [labels] * keeps_stages
        labels_left -= len(labels.node)
    return LabelPass(stages if keeps_stages else [labels], trail, lost)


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
    """The labels that no other at their node beats in both cost and drop, or in cost and every resource."""
    if len(labels.node) < 2:
        return labels
    if labels.use is not None:
        return labels.only(_undominated_in_use(labels.node, labels.cost, labels.use))
    key = pairs(labels.node, labels.drop)
    order = key.argsort(kind="stable")
    least_so_far = np.minimum.accumulate(pairs(-labels.node.take(order), labels.cost.take(order)))
    order = order[run_starts(least_so_far)]
    # Of labels with the very same drop, the last is the cheapest.
    return labels.only(order[run_starts(key.take(order[::-1]))[::-1]])


def _undominated_in_use(node: np.ndarray, cost: np.ndarray, use: np.ndarray) -> np.ndarray:
    """The labels to keep. Each is compared with a few rivals only, which is exact for one resource.

    With several, some dominated labels may stay, which only costs time.
    """
    kept, count = np.lexsort((use[:, 0], cost, node)), use.shape[1]
    for turn in range(count + len(_NEIGHBOURS) * (count > 1)):
        number, at, used = np.arange(len(kept)), node[kept], use[kept]
        if turn < count:  # of the cheaper labels, the one that has used least of this resource
            is_least = run_starts(np.minimum.accumulate(pairs(-at, used[:, turn])))
            rival = np.append(0, np.maximum.accumulate(number * is_least))[:-1]
        else:
            rival = np.maximum(number - _NEIGHBOURS[turn - count], 0)
        kept = kept[~((rival < number) & (at[rival] == at) & (used[rival] <= used).all(axis=1))]
    return kept
