"""Finding the least value that is enough, such as a pressure or a boost."""

from __future__ import annotations

from typing import Callable


def bisect(is_enough: Callable[[float], bool], low: float, high: float, halvings: int) -> tuple[float, float]:
    """Narrow a range whose `high` end is enough and whose `low` end is not, and return its new ends."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return low, high


def least_enough(shortfall: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """The least value from `low` to `high` with no shortfall, by false position in its Illinois form.

    `high` must be enough. The result is within `tolerance` in the value or in the shortfall, and always enough.
    """
    at_low, at_high = shortfall(low), shortfall(high)
    if at_low <= 0:
        return low
    last_moved, last_enough = 0, at_high
    for _ in range(60):
        if -last_enough <= tolerance or high - low <= tolerance:
            break
        middle = low + (high - low) * at_low / (at_low - at_high)
        middle = min(max(middle, low + tolerance / 2), high - tolerance / 2)
        found = shortfall(middle)
        if found <= 0:
            high, at_high, last_enough, at_low, last_moved = (
                middle,
                found,
                found,
                at_low / (2 if last_moved < 0 else 1),
                -1,
            )
        else:
            low, at_low, at_high, last_moved = middle, found, at_high / (2 if last_moved > 0 else 1), 1
    return high
