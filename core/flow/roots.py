"""Finding the least pressure that is enough."""

from __future__ import annotations

from typing import Callable


def least_enough(shortfall: Callable[[float], float], low: float, high: float, close: float) -> float:
    """The least value from `low` to `high` with no shortfall, by false position in its Illinois form.

    `high` must be enough. The result is within `close` in the value or in the shortfall, and always enough.
    """
    short, spare = shortfall(low), shortfall(high)
    if short <= 0:
        return low
    side, left = 0, spare
    for _ in range(60):
        if -left <= close or high - low <= close:
            break
        middle = low + (high - low) * short / (short - spare)
        middle = min(max(middle, low + close / 2), high - close / 2)
        found = shortfall(middle)
        if found <= 0:
            high, spare, left, short, side = middle, found, found, short / (2 if side < 0 else 1), -1
        else:
            low, short, spare, side = middle, found, spare / (2 if side > 0 else 1), 1
    return high
