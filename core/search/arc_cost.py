"""The objective: what a stretch of line costs, for every graph that a search builds."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..grid.priced import MeasuredSegments
from ..inputs.cost_table import Price
from ..inputs.parameters.outlay import Pipe
from ..terrain.bill import Entry, dearest


@dataclass(frozen=True)
class Objective:
    """The cost that a search minimises: the ground's own, plus so much a metre of pipe, of climbing and of bend.

    `factors` scale rows of the cost table, for a sensitivity study. They need the segments' itemised quantities.
    """

    per_metre: float
    per_metre_climbed: float = 0.0
    per_degree: float = 0.0
    factors: Mapping[Price, float] = field(default_factory=dict)

    @classmethod
    def of(cls, pipe: Pipe, factors: Mapping[Price, float] | None = None) -> Objective:
        return cls(pipe.cost_per_metre, pipe.climb_cost, pipe.bend_cost, factors or {})

    def laying(
        self, ground_cost: np.ndarray, length: np.ndarray, quantities: Mapping[Entry, np.ndarray] | None = None
    ) -> np.ndarray:
        """The part of each segment's cost that is the same in both directions."""
        cost = self.per_metre * length
        cost += ground_cost
        if self.factors and quantities:
            changed = [(prices, amount) for (_, prices), amount in quantities.items() if prices & self.factors.keys()]
            cost += sum((dearest(prices, self.factors) - dearest(prices)) * amount for prices, amount in changed)
        return cost

    def with_climbing(self, cost: np.ndarray, ups: np.ndarray) -> np.ndarray:
        return cost + self.per_metre_climbed * ups if self.per_metre_climbed else cost

    def bending(self, degrees: np.ndarray) -> np.ndarray:
        return self.per_degree * degrees

    def arc_cost(self, measured: MeasuredSegments) -> np.ndarray:
        """The cost of each segment from tail to head, without its bends. It is infinite where that is forbidden."""
        return self.with_climbing(self.laying(measured.ground_cost, measured.length, measured.quantities), measured.ups)
