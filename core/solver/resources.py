"""Limits that must hold all along a path, which one sum at its end cannot express."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .layered.graph import LayeredGraph


@dataclass(frozen=True)
class ResourceConstraint:
    """One running sum that must stay within the budget at every point, such as the drop up to a summit.

    `use` is what each arc adds to the sum, and `peak` the most that it has added at any point along the arc. A path
    passes if, for every arc, the use before it plus its peak is within the budget. That total is the arc's level.
    All constraints of a problem share one budget, so the caller scales and shifts each to fit it.
    """

    use: np.ndarray
    peak: np.ndarray

    def take(self, arcs: np.ndarray) -> ResourceConstraint:
        return ResourceConstraint(self.use.take(arcs), self.peak.take(arcs))

    def levels(self, arcs: np.ndarray) -> np.ndarray:
        """The highest that a path's sum gets on each of its arcs."""
        return np.append(0.0, np.cumsum(self.use[arcs[:-1]])) + self.peak[arcs]

    def needed_after(self, graph: LayeredGraph, worst: bool = False) -> np.ndarray:
        """For each node, the budget that must be left there for its easiest way on, or for its `worst`."""
        need = np.full(graph.node_count, -np.inf if worst else np.inf)
        need[graph.stages[-2] :] = -np.inf
        for arcs, nodes, starts in reversed(graph.groups):
            if len(nodes):
                need[nodes] = (np.maximum if worst else np.minimum).reduceat(self.needed_by(arcs, graph, need), starts)
        return need

    def needed_by(self, arcs: slice, graph: LayeredGraph, needed_after: np.ndarray) -> np.ndarray:
        """The budget that must be left at the start of each arc, to pass it and go on from its end."""
        return np.maximum(self.peak[arcs], self.use[arcs] + needed_after.take(graph.head[arcs]))

    def used_before(self, graph: LayeredGraph, worst: bool = False) -> np.ndarray:
        """For each node, the least use on the way to it, or the `worst`."""
        (reverse, origin), sign = graph.reversal, -1 if worst else 1
        return sign * reverse.least_to_go(sign * self.use[origin])[::-1]

    def least_demanding_arcs(self, graph: LayeredGraph) -> np.ndarray:
        """The path whose highest level is least."""
        need = self.needed_after(graph)
        return graph.descend(need, lambda arcs: self.needed_by(arcs, graph, need))

    def up_to(self, strip: slice) -> np.ndarray:
        """Arc weights whose sum over any path is its level in that strip."""
        weights = np.zeros(len(self.use))
        weights[: strip.start], weights[strip] = self.use[: strip.start], self.peak[strip]
        return weights


def demand(resources: Sequence[ResourceConstraint], arcs: np.ndarray) -> float:
    """The least budget within which a path meets every constraint."""
    return max(float(resource.levels(arcs).max(initial=-np.inf)) for resource in resources)
