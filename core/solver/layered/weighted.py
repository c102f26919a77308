"""A layered graph with a cost and a drop on each arc."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..path import Path
from .graph import LayeredGraph, Weights


@dataclass(frozen=True)
class WeightedGraph:
    """A forbidden arc has infinite cost and drop. Drops may be negative."""

    graph: LayeredGraph
    cost: np.ndarray
    drop: np.ndarray

    def path(self, arcs: np.ndarray) -> Path:
        cost = float(self.cost[arcs].sum())
        return Path(arcs, cost, float(self.drop[arcs].sum()), cost)

    def subset(self, arcs: np.ndarray) -> WeightedGraph:
        return WeightedGraph(self.graph.subset(arcs), self.cost[arcs], self.drop[arcs])

    def without(self, is_closed: np.ndarray) -> WeightedGraph:
        return WeightedGraph(self.graph, np.where(is_closed, np.inf, self.cost), np.where(is_closed, np.inf, self.drop))

    def reversed(self) -> WeightedGraph:
        graph, origin = self.graph.reversal
        return WeightedGraph(graph, self.cost[origin], self.drop[origin])

    def lagrangian(self, multiplier: float) -> Weights:
        """Each arc's cost + multiplier x drop."""
        return _Lagrangian(self, multiplier) if multiplier else self.cost


@dataclass(frozen=True)
class _Lagrangian:
    """Arc weights that are worked out a slice at a time, since another array as large as the graph may not fit."""

    weighted: WeightedGraph
    multiplier: float

    def __getitem__(self, arcs: slice) -> np.ndarray:
        weight = self.weighted.drop[arcs] * self.multiplier
        weight += self.weighted.cost[arcs]
        return weight
