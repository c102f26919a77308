"""Buying pressure at the inlet, weighed against going round the hill."""

from __future__ import annotations

import heapq
import math
from dataclasses import replace
from functools import lru_cache
from typing import Callable, NamedTuple, TypeVar

from ..flow.hydraulics import Hydraulics, Relief, hydraulics_of
from ..flow.roots import least_enough
from ..inputs.parameters.flow import Flow, FlowModel
from ..inputs.parameters.outlay import Boost
from .pressure_shares import is_one_sum

Solution = TypeVar("Solution")
_PRECISION = 1e-9  # of the largest boost


class PressureNeeds(NamedTuple):
    """What a route asks of the pressure. Its `relief` is sampled only if two gradients do not tell all."""

    length: float
    ups: float
    relief: Callable[[], Relief]

    def shortfall(self, hydraulics: Hydraulics) -> float:
        """Of the budget, by the true pressures. Negative if there is some to spare."""
        if is_one_sum(hydraulics):
            return (
                hydraulics.drop(self.length, self.ups, self.ups) - hydraulics.budget
                if hydraulics.is_limited
                else -math.inf
            )
        return hydraulics.demand(self.relief()) - hydraulics.full_budget

    def are_met(self, hydraulics: Hydraulics) -> bool:
        return self.shortfall(hydraulics) <= 0 if is_one_sum(hydraulics) else min(hydraulics.slack(self.relief())) >= 0

    def is_too_high(self, hydraulics: Hydraulics) -> bool:
        return hydraulics.has_valleys and hydraulics.slack(self.relief())[1] < 0


def _unbounded(flow: Flow) -> Flow:
    return replace(flow, max_pressure=math.inf)


@lru_cache(maxsize=16)
def _stretches(flow: Flow, most: float) -> list[tuple[float, float]]:
    """Ranges of boost with one flow regime. Within one, more boost never makes a route infeasible."""

    def regime(boost: float) -> str:
        return "".join(rate.gradients.regime for rate in hydraulics_of(flow, boost).rates)

    if flow.model is not FlowModel.BAKER:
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


def least_boost(flow: Flow, most: float, needs: PressureNeeds) -> float | None:
    """The smallest boost at which a route flows, with the gradients at that boost. None if `most` is too little."""
    flow = _unbounded(flow)
    if needs.are_met(hydraulics_of(flow)):
        return 0.0
    for low, high in _stretches(flow, most) if most else ():
        if needs.are_met(hydraulics_of(flow, high)):
            return _least_between(flow, low, high, needs)
    return None


def _least_between(flow: Flow, low: float, high: float, needs: PressureNeeds) -> float:
    close = _PRECISION * flow.inlet_pressure / 100
    return least_enough(lambda boost: needs.shortfall(hydraulics_of(flow, boost)), low, high, close)


def _least_too_high(flow: Flow, low: float, high: float, needs: PressureNeeds) -> float:
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (low, middle) if needs.is_too_high(hydraulics_of(flow, middle)) else (middle, high)
    return high


def best_with_boost(
    flow: Flow,
    terms: Boost,
    most: float,
    solve: Callable[[Hydraulics, float], tuple[Solution, float, PressureNeeds] | None],
) -> tuple[Solution, float] | None:
    """The route and the boost of least total cost, by branch and bound on the boost.

    `solve(state, cap)` gives the cheapest route that flows in that state for at most `cap`, with
    its cost and needs. A range of boosts can do no better than the route found at its top, bought
    at the price of its bottom, and kept under the greatest pressure only as at its bottom.
    """
    best: tuple[Solution, float] | None = None
    best_total = float("inf")
    unboosted = solve(hydraulics_of(flow), best_total)
    if unboosted is not None:
        best, best_total = (unboosted[0], 0.0), unboosted[1]
    # (floor under the total, floor under the route's cost, low, high, whether to try the top)
    queue = [(0.0, 0.0, low, high, True) for low, high in (_stretches(flow, most) if most else ())]
    # A march is less precise than a sum.
    gap = _PRECISION * most if hydraulics_of(flow).law.is_exact else 1e-5 * flow.inlet_pressure
    while queue:
        floor, route_floor, low, high, at_top = heapq.heappop(queue)
        if floor >= best_total:
            break
        price = terms.fixed + terms.per_pascal * low
        trial = high if at_top else (low + high) / 2
        found = solve(replace(hydraulics_of(flow, trial), spare=trial - low), best_total - price)
        if not at_top:
            heapq.heappush(queue, (route_floor + terms.cost(trial), route_floor, trial, high, True))
        if found is not None:
            route, cost, needs = found
            boost = _least_between(_unbounded(flow), low, trial, needs)
            if needs.is_too_high(hydraulics_of(flow, boost)):
                # It fails at every boost, and each of these two ranges rules it out.
                split = max(_least_too_high(flow, low, boost, needs), low + gap)
                for part in ((low, split - gap), (split, trial)):
                    if part[0] < part[1]:
                        heapq.heappush(queue, (cost + price, cost, *part, True))
                continue
            if cost + terms.cost(boost) < best_total:
                best, best_total = (route, boost), cost + terms.cost(boost)
            if boost - gap > low:
                heapq.heappush(queue, (cost + price, cost, low, boost - gap, False))
    return best
