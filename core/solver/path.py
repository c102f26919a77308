"""A path through a graph, as every solver returns it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

# Sums of the same numbers in another order differ by less than this share.
ROUNDING = 1e-12


@dataclass(frozen=True)
class Path:
    """A chain of arcs, with its total cost and the part of the budget that it needs (`drop`).

    Under one limit, `drop` is the sum of the arcs' drops. Under resource constraints it is their `demand`, and no sum.

    From an exact solver's `solve`, no feasible path costs less than `lower_bound`, which is below `cost` only if the
    labels ran out. Any other path has its own cost there, which proves nothing.
    """

    arcs: np.ndarray
    cost: float
    drop: float
    lower_bound: float

    @property
    def is_proven(self) -> bool:
        return self.lower_bound >= self.cost
