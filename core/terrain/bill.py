"""What the ground charges for a batch of segments, and which of them it forbids."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.arrays import key_of, run_starts
from ..inputs.cost_table import Charge, Price

# An item, and the rows of the cost table that compete for a stretch or a crossing. The dearest applies.
Entry = tuple[str, frozenset[Price]]


def dearest(prices: frozenset[Price], factors: Mapping[Price, float] | None = None) -> float:
    """`factors` multiplies some of the prices first."""
    return max((price.amount * (factors or {}).get(price, 1.0) for price in prices), default=0.0)


@dataclass(frozen=True)
class Tariff:
    """An item's prices by number, so that arrays can refer to them."""

    item: str
    choices: Sequence[frozenset[Price]]

    @cached_property
    def amount(self) -> np.ndarray:
        return np.array([dearest(choice) for choice in self.choices])

    @cached_property
    def is_forbidden(self) -> np.ndarray:
        return np.array([any(price.charge is Charge.FORBIDDEN for price in choice) for choice in self.choices], bool)


class Bill:
    """With `itemised`, it keeps the metres or crossings under each price, so prices can change later.

    `blur` widens the zones that lower the price, for a coarse search.
    """

    def __init__(self, size: int, itemised: bool, blur: float = 0.0) -> None:
        self.total, self.blur = np.zeros(size), blur
        self.quantities: dict[Entry, np.ndarray] | None = {} if itemised else None
        self.obstacles: dict[str, np.ndarray] = {}

    def forbid(self, reason: str, where: np.ndarray) -> None:
        if where.any():
            self.obstacles[reason] = self.obstacles.get(reason, False) | where

    @property
    def is_blocked(self) -> np.ndarray:
        return np.logical_or.reduce([np.zeros(len(self.total), bool), *self.obstacles.values()])

    def _column(self, item: str, prices: frozenset[Price]) -> np.ndarray:
        if self.quantities is None:
            raise ValueError("The bill is not itemised")
        if (item, prices) not in self.quantities:
            self.quantities[item, prices] = np.zeros(len(self.total))
        return self.quantities[item, prices]

    def add_block(
        self, tariff: Tariff, segments: np.ndarray, choice: np.ndarray, share: np.ndarray, length: np.ndarray
    ) -> None:
        """`choice` and `share` have a column for each of `segments`, whose lengths are `length`."""
        cost = tariff.amount.take(choice)
        cost *= share
        self.total += np.bincount(segments, cost.sum(axis=0) * length, len(self.total))
        if self.quantities is not None:
            for number in np.flatnonzero(np.bincount(choice.ravel()) > 0):
                if tariff.amount[number]:
                    metres = ((choice == number) * share).sum(axis=0) * length
                    self._column(tariff.item, tariff.choices[number])[:] += np.bincount(
                        segments, metres, len(self.total)
                    )

    def add_contested(
        self, tariff: Tariff, segment: np.ndarray, quantity: np.ndarray, piece: np.ndarray, choice: np.ndarray
    ) -> None:
        """Piece i is `quantity[i]` of `segment[i]`. Each (piece, choice) pair is a claim on it."""
        if not len(piece):
            return
        key = np.unique(key_of(piece, choice, len(tariff.choices)))
        piece, choice = np.divmod(key, len(tariff.choices))
        first = np.flatnonzero(run_starts(piece))
        segment, quantity = segment[piece[first]], quantity[piece[first]]
        self.total += np.bincount(
            segment, np.maximum.reduceat(tariff.amount[choice], first) * quantity, len(self.total)
        )
        if self.quantities is None:
            return
        # A random tag for each choice, summed, names each set of claims.
        tags = np.random.default_rng(0).integers(0, 2**63, len(tariff.choices), dtype=np.uint64)
        _, example, group = np.unique(np.add.reduceat(tags[choice], first), return_index=True, return_inverse=True)
        last = np.append(first[1:], len(choice))
        for number, member in enumerate(example):
            prices = frozenset().union(*(tariff.choices[c] for c in choice[first[member] : last[member]]))
            if any(price.amount for price in prices):
                chosen = group == number
                self._column(tariff.item, prices)[:] += np.bincount(segment[chosen], quantity[chosen], len(self.total))
