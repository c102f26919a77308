"""Chains of arcs in which each has one successor, added up by pointer doubling."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback


@dataclass(frozen=True)
class Chains:
    """A chain of `count[i]` arcs from each arc i, along `successor`. That is the number of arcs where there is none."""

    successor: np.ndarray
    count: np.ndarray
    feedback: Feedback

    def _strides(self, count: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """For strides of 1, 2, 4 and so on: the chains that take one, and where it leads from each arc."""
        jump = np.append(self.successor, len(self.successor))
        for bit in range(int(count.max(initial=0)).bit_length()):
            self.feedback.progress()
            yield np.flatnonzero(count >> bit & 1), jump
            jump = jump.take(jump)

    def last_arcs(self) -> np.ndarray:
        """The last arc of each chain, or the number of arcs if it breaks off."""
        at = np.arange(len(self.count))
        for taking, jump in self._strides(self.count - 1):
            at[taking] = jump.take(at.take(taking))
        return at

    def totals(self, use: np.ndarray, peak: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Each chain's sum of `use` and, with a `peak` for each arc, the highest that this sum gets along it."""
        at, total, highest = np.arange(len(use)), np.zeros(len(use)), np.full(len(use), -np.inf)
        use, peak = np.append(use, 0), None if peak is None else np.append(peak, -np.inf)
        for taking, jump in self._strides(self.count):
            here = at.take(taking)
            if peak is not None:
                highest[taking] = np.maximum(highest[taking], total[taking] + peak.take(here))
                peak = np.maximum(peak, use + peak.take(jump))
            total[taking] += use.take(here)
            at[taking], use = jump.take(here), use + use.take(jump)
        return total, highest
