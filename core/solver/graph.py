"""A network with a cost and a drop on each arc, and paths through it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid.network import Network, Weights


@dataclass(frozen=True)
class Path:
    """`bound` is a proven floor under the optimum. It is below `cost` only if the label limit was reached."""

    arcs: np.ndarray
    cost: float
    drop: float
    bound: float

    @property
    def is_proven(self) -> bool:
        return self.bound >= self.cost


@dataclass(frozen=True)
class Graph:
    """A forbidden arc has infinite cost and drop. Drops may be negative."""

    network: Network
    cost: np.ndarray
    drop: np.ndarray

    def path(self, arcs: np.ndarray) -> Path:
        cost = float(self.cost[arcs].sum())
        return Path(arcs, cost, float(self.drop[arcs].sum()), cost)

    def subset(self, arcs: np.ndarray) -> Graph:
        return Graph(self.network.subset(arcs), self.cost[arcs], self.drop[arcs])

    def without(self, is_closed: np.ndarray) -> Graph:
        return Graph(self.network, np.where(is_closed, np.inf, self.cost), np.where(is_closed, np.inf, self.drop))

    def mirrored(self) -> Graph:
        network, origin = self.network.mirror
        return Graph(network, self.cost[origin], self.drop[origin])

    def weight(self, price: float) -> Weights:
        """Cost, with each unit of drop charged at `price`."""
        return _Priced(self, price) if price else self.cost


@dataclass(frozen=True)
class _Priced:
    """Worked out a slice at a time, since one more array as large as the graph may not fit."""

    graph: Graph
    price: float

    def __getitem__(self, arcs: slice) -> np.ndarray:
        weight = self.graph.drop[arcs] * self.price
        weight += self.graph.cost[arcs]
        return weight
