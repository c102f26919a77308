"""Buying pressure at the inlet, weighed against going round the hill."""

from __future__ import annotations

import heapq
from functools import lru_cache
from typing import Callable, NamedTuple, TypeVar

from ..flow.hydraulics import Hydraulics, hydraulics
from ..inputs.parameters.flow import Flow
from ..inputs.parameters.outlay import Boost

Found = TypeVar("Found")
_PRECISION = 1e-9  # of the largest boost


class Needs(NamedTuple):
    """What a route asks of the pressure."""

    length: float
    ups: float
    rise: float

    def are_met(self, state: Hydraulics) -> bool:
        return not state.is_limited or state.drop(*self) <= state.budget


@lru_cache(maxsize=16)
def _stretches(flow: Flow, most: float) -> list[tuple[float, float]]:
    """Ranges of boost with one flow regime. Within one, more boost never makes a route infeasible."""

    def regime(boost: float) -> str:
        return hydraulics(flow, boost).gradients.regime

    if not regime(0.0):
        return [(0.0, most)]
    stretches, start = [], 0.0
    for step in range(64):
        low, high = most * step / 64, most * (step + 1) / 64
        before = regime(low)
        if regime(high) != before:
            while high - low > _PRECISION * most:
                middle = (low + high) / 2
                low, high = (middle, high) if regime(middle) == before else (low, middle)
            stretches.append((start, low))
            start = high
    return [*stretches, (start, most)]


def least_boost(flow: Flow, most: float, needs: Needs) -> float | None:
    """The smallest boost at which a route flows, with the gradients at that boost. None if `most` is too little."""
    if needs.are_met(hydraulics(flow)):
        return 0.0
    for low, high in _stretches(flow, most) if most else ():
        if needs.are_met(hydraulics(flow, high)):
            return _least_between(flow, low, high, needs)
    return None


def _least_between(flow: Flow, low: float, high: float, needs: Needs) -> float:
    for _ in range(44):
        middle = (low + high) / 2
        low, high = (low, middle) if needs.are_met(hydraulics(flow, middle)) else (middle, high)
    return high


def best_with_boost(
    flow: Flow, terms: Boost, solve: Callable[[Hydraulics, float], tuple[Found, float, Needs] | None]
) -> tuple[Found, float] | None:
    """The route and the boost of least total cost, by branch and bound on the boost.

    `solve(state, cap)` gives the cheapest route that flows in that state for at most `cap`, with
    its cost and needs. A range of boosts can do no better than the route found at its top, bought
    at the price of its bottom.
    """
    best: tuple[Found, float] | None = None
    best_total = float("inf")
    unboosted = solve(hydraulics(flow), best_total)
    if unboosted is not None:
        best, best_total = (unboosted[0], 0.0), unboosted[1]
    # (floor under the total, floor under the route's cost, low, high, whether to try the top)
    queue = [(0.0, 0.0, low, high, True) for low, high in (_stretches(flow, terms.most) if terms.most else ())]
    gap = _PRECISION * terms.most
    while queue:
        floor, route_floor, low, high, at_top = heapq.heappop(queue)
        if floor >= best_total:
            break
        price = terms.fixed + terms.per_pascal * low
        trial = high if at_top else (low + high) / 2
        found = solve(hydraulics(flow, trial), best_total - price)
        if not at_top:
            heapq.heappush(queue, (route_floor + terms.cost(trial), route_floor, trial, high, True))
        if found is not None:
            route, cost, needs = found
            boost = _least_between(flow, low, trial, needs)
            if cost + terms.cost(boost) < best_total:
                best, best_total = (route, boost), cost + terms.cost(boost)
            if boost - gap > low:
                heapq.heappush(queue, (cost + price, cost, low, boost - gap, False))
    return best
