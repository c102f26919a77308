"""A network with a cost and a drop on each arc, and paths through it."""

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

    def mirrored(self) -> WeightedGraph:
        graph, origin = self.graph.mirror
        return WeightedGraph(graph, self.cost[origin], self.drop[origin])

    def weight(self, multiplier: float) -> Weights:
        """Cost, with each unit of drop charged at `multiplier`."""
        return _Priced(self, multiplier) if multiplier else self.cost


@dataclass(frozen=True)
class _Priced:
    """Worked out a slice at a time, since one more array as large as the graph may not fit."""

    weighted: WeightedGraph
    multiplier: float

    def __getitem__(self, arcs: slice) -> np.ndarray:
        weight = self.weighted.drop[arcs] * self.multiplier
        weight += self.weighted.cost[arcs]
        return weight
