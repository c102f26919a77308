"""Limits that one sum of drops cannot express: at summits, in valleys, and at a second rate."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .layered.graph import LayeredGraph


@dataclass(frozen=True)
class ResourceConstraint:
    """What each arc uses of the budget, and the most that it has used at any point along it.

    A path passes if its use before each arc, and that arc's peak, stay within the budget.
    The last arc's peak includes the outlet.
    """

    use: np.ndarray
    peak: np.ndarray

    def take(self, arcs: np.ndarray) -> ResourceConstraint:
        return ResourceConstraint(self.use.take(arcs), self.peak.take(arcs))

    def levels(self, arcs: np.ndarray) -> np.ndarray:
        """The most that a path has used, on each of its arcs."""
        return np.append(0.0, np.cumsum(self.use[arcs[:-1]])) + self.peak[arcs]

    def ahead(self, graph: LayeredGraph, worst: bool = False) -> np.ndarray:
        """The budget that each node needs for its easiest way on, or for its `worst`."""
        need = np.full(graph.node_count, -np.inf if worst else np.inf)
        need[graph.stages[-2] :] = -np.inf
        for arcs, nodes, starts in reversed(graph.groups):
            if len(nodes):
                onward = self.onward(arcs, graph, need)
                need[nodes] = (np.maximum if worst else np.minimum).reduceat(onward, starts)
        return need

    def onward(self, arcs: slice, graph: LayeredGraph, need: np.ndarray) -> np.ndarray:
        return np.maximum(self.peak[arcs], self.use[arcs] + need.take(graph.head[arcs]))

    def behind(self, graph: LayeredGraph, worst: bool = False) -> np.ndarray:
        """The least use on the way to each node, or the greatest."""
        mirror, origin = graph.mirror
        sign = -1 if worst else 1
        return sign * mirror.least_to_go(sign * self.use[origin])[::-1]

    def least_drop_path(self, graph: LayeredGraph) -> np.ndarray:
        """The arcs of a path of least demand."""
        need = self.ahead(graph)
        node, arcs = int(need[: graph.stages[1]].argmin()), []
        for _ in range(graph.strip_count):
            start, end = graph.first_arc[node : node + 2].tolist()
            arcs.append(start + int(self.onward(slice(start, end), graph, need).argmin()))
            node = int(graph.head[arcs[-1]])
        return np.array(arcs)

    def up_to(self, strip: slice) -> np.ndarray:
        """Weights whose sum over a path is its level in that strip."""
        weights = np.zeros(len(self.use))
        weights[: strip.start], weights[strip] = self.use[: strip.start], self.peak[strip]
        return weights


def demand(resources: Sequence[ResourceConstraint], arcs: np.ndarray) -> float:
    """The least budget within which a path passes every case."""
    return max(float(resource.levels(arcs).max()) for resource in resources)
