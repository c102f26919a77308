"""Ways on a web that must pass several cases. Like `LagrangianPaths`, this is not exact."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..path import Path
from ..resources import ResourceConstraint, demand
from .digraph import Digraph
from .lagrangian import LagrangianPaths

_ROUNDS = 8
_BALANCES = 4


@dataclass
class PenalisedPaths(LagrangianPaths):
    """A path's `drop` is its demand. `losses` go with the first of the cases, one for each rate.

    An arc that the best way to it cannot pass within `room` is charged `fine` times its cost, and more the worse it is.
    """

    resources: Sequence[ResourceConstraint] = ()
    losses: Sequence[np.ndarray] = ()
    room: float = np.inf
    fine: float = 1000.0
    _weights: dict[float, np.ndarray] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._is_penalised = False

    @property
    def is_penalised(self) -> bool:
        return self._is_penalised

    def _demand(self, arcs: np.ndarray) -> float:
        return demand(self.resources, arcs)

    def _weight(self, multiplier: float) -> np.ndarray:
        if multiplier not in self._weights:
            plain = weight = super()._weight(multiplier)
            for _ in range(_ROUNDS):
                tree = self.graph.tree(weight, self.start, self.feedback)
                arcs = tree.arcs(self.end)
                broken = [
                    resource for resource in self.resources if len(arcs) and self._breaks_on_the_way(resource, arcs)
                ]
                if not broken:
                    break
                self._is_penalised = True
                for resource, used in zip(broken, tree.sums(*(resource.use for resource in broken))):
                    over = np.nan_to_num(used.take(self.graph.tail) + resource.peak - self.room, posinf=0.0)
                    fine = np.where(over > 0, 1 + np.log1p(np.maximum(over, 0) / 1e4), 0)
                    weight = np.maximum(weight, plain * (1 + self.fine * fine))
            self._weights[multiplier] = weight
        return self._weights[multiplier]

    def _breaks_on_the_way(self, resource: ResourceConstraint, arcs: np.ndarray) -> bool:
        """What only the outlet lacks is left to the price."""
        total = resource.use[arcs].sum()
        return bool(resource.levels(arcs).max() > max(self.room, total + 1e-6 * abs(total)))

    def bracket(self, budget: float, floor: float, guess: float, steps: int) -> tuple[float, float] | None:
        """With two rates, the price is on the blend of their losses that gives the best path."""
        if len(self.losses) == 1:
            return super().bracket(budget, floor, guess, steps)
        tried, low, high, share = [], 0.0, 1.0, 0.0
        for _ in range(_BALANCES):
            self.loss, self.drop = (
                one + share * (other - one)
                for one, other in (self.losses, [resource.use for resource in self.resources[:2]])
            )
            self._trees, self._paths, self._weights = {}, {}, {}
            prices = super().bracket(budget, floor, guess, steps)
            if prices is None:
                return None
            over, best = self.path(prices[0]), self.path(prices[1])
            rank = (best.drop > budget, best.drop if best.drop > budget else best.cost)
            tried.append((rank, prices, self.loss, self.drop, self._trees, self._paths, self._weights))
            wants_second = demand(self.resources[1:2], over.arcs) > demand(self.resources[:1], over.arcs)
            if over.drop <= budget or share == wants_second:
                break
            low, high = (share, high) if wants_second else (low, share)
            share = 1.0 if len(tried) == 1 else (low + high) / 2
        _, prices, self.loss, self.drop, self._trees, self._paths, self._weights = min(tried, key=lambda one: one[0])
        return prices

    def best_splice(self, low: float, high: float, budget: float) -> Path:
        spliced = super().best_splice(low, high, budget)
        return spliced if spliced.drop <= budget else self.path(high)

    def carried(self, graph: Digraph, start: int, end: int, arcs: np.ndarray, extra: np.ndarray) -> LagrangianPaths:
        def taken(values: np.ndarray) -> np.ndarray:
            return np.append(values, [0, 0]).take(arcs)

        return replace(
            super().carried(graph, start, end, arcs, extra),
            resources=[ResourceConstraint(taken(resource.use), taken(resource.peak)) for resource in self.resources],
            losses=[taken(loss) for loss in self.losses],
            _weights={},
        )  # type: ignore[call-arg]
