"""The flow interface: each step's share of one additive budget, and the true pressures along a finished line.

The budget is the pressure that a route may lose, and a share of it is in Pa, not a fraction. A step is the piece of
line between two samples of the DEM. To march is to work out the pressure step by step from the inlet.

Arrays run along the line on their first axis. Heights are counted from the inlet's, and `z` has one more row than
`length`. A stretch's share is the sum of `loss` over its steps, and the change in `head` between its ends.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..units import Numbers


@dataclass(frozen=True)
class Pressures:
    """The true `pressure` at each point of a line and the `friction` loss of each step, in Pa.

    A model that has flow patterns also gives each step's `holdup` and its `pattern`, as an index into them.
    """

    pressure: np.ndarray
    friction: np.ndarray
    holdup: np.ndarray | None = None
    pattern: np.ndarray | None = None


class Law:
    """How the pressure changes along a line, for one flow at one rate.

    The search needs a drop that adds up over segments whatever came before them, and takes it from `loss` and `head`.
    A finished line gets its true pressures from `march`, and only those decide whether it is feasible.

    Subclasses are frozen dataclasses. Equal ones must give equal shares, because the search keeps them by the law.
    """

    @property
    def is_exact(self) -> bool:
        """Whether a line is within the budget just when its true pressures are within their limits."""
        return True

    def loss(self, length: np.ndarray, z: np.ndarray) -> np.ndarray:
        """Each step's share of the budget that no descent gives back. It is never negative."""
        raise NotImplementedError

    def head(self, z: np.ndarray) -> np.ndarray:
        """The share of the budget that being at each height takes, and that coming down gives back."""
        raise NotImplementedError

    def allowance(self, above: float, z: np.ndarray) -> Numbers:
        """The budget that must be left at a height, for the pressure to be so far `above` the outlet's limit."""
        return above

    def march(self, length: np.ndarray, z: np.ndarray, inlet: float) -> Pressures:
        """The true pressures along a line that starts at the pressure `inlet`."""
        raise NotImplementedError

    def least_inlet(self, length: np.ndarray, z: np.ndarray, least: np.ndarray) -> float:
        """The inlet pressure that keeps every point at its `least`."""
        return float((least - self.march(length, z, 0.0).pressure).max())

    def shut_in(self, z: np.ndarray, inlet: float) -> np.ndarray | None:
        """The pressures when the outlet is closed, if the fluid then makes one column."""
        return None

    def depth_to(self, pressure: float, inlet: float) -> float | None:
        """How far below the inlet `shut_in` reaches a pressure."""
        return None


def so_far(steps: np.ndarray) -> np.ndarray:
    """The sum up to each point, starting with 0."""
    sums = np.zeros((len(steps) + 1, *steps.shape[1:]))
    np.cumsum(steps, axis=0, out=sums[1:])
    return sums


@dataclass(frozen=True)
class Linear(Law):
    """The law of two constant gradients. With `recovers` it is a liquid, whose descents give their head back."""

    friction: float
    hills: float
    recovers: bool

    def loss(self, length: np.ndarray, z: np.ndarray) -> np.ndarray:
        friction = self.friction * length
        return friction if self.recovers else friction + self.hills * np.maximum(np.diff(z, axis=0), 0)

    def head(self, z: np.ndarray) -> np.ndarray:
        return self.hills * self.recovers * z

    def march(self, length: np.ndarray, z: np.ndarray, inlet: float) -> Pressures:
        return Pressures(inlet - so_far(self.loss(length, z)) - self.head(z), self.friction * length)

    def shut_in(self, z: np.ndarray, inlet: float) -> np.ndarray | None:
        return inlet - self.head(z) if self.recovers else None

    def depth_to(self, pressure: float, inlet: float) -> float | None:
        return (pressure - inlet) / self.hills if self.recovers else None
