"""Buying pressure at the inlet, weighed against going round the hill."""

from __future__ import annotations

import heapq
import math
from dataclasses import replace
from functools import lru_cache
from typing import Callable, NamedTuple

from ..flow.hydraulics import Hydraulics, hydraulics_of
from ..flow.roots import bisect, least_enough
from ..inputs.job import Job
from ..inputs.parameters.flow import Flow
from .solution import PressureNeeds, Solution

_PRECISION = 1e-9  # of the largest boost
_SECANT_STEPS = 6  # before the slower search takes over, as it must where the flow pattern jumps


class _BoostRange(NamedTuple):
    """A node of the branch and bound. Its bounds are on the total cost, and on the cost of the route alone."""

    total_bound: float
    route_bound: float
    low: float
    high: float
    tries_top: bool = True  # or else its middle


def _unbounded(flow: Flow) -> Flow:
    return replace(flow, max_pressure=math.inf)


@lru_cache(maxsize=16)
def _regime_ranges(flow: Flow, most: float) -> list[tuple[float, float]]:
    """Ranges of boost with one flow regime. Within one, more boost never makes a route infeasible.

    The regime is sampled at 64 steps, and 24 halvings place each change to within `_PRECISION`.
    """

    def regime(boost: float) -> str:
        return "".join(rate.gradients.regime for rate in hydraulics_of(flow, boost).at_each_rate)

    if not flow.model.friction_jumps:
        return [(0.0, most)]
    ranges, start = [], 0.0
    for step in range(64):
        low, high = most * step / 64, most * (step + 1) / 64
        before = regime(low)
        if regime(high) != before:
            low, high = bisect(lambda boost: regime(boost) != before, low, high, 24)  # noqa: B023
            ranges.append((start, low))
            start = high
    return [*ranges, (start, most)]


def least_boost(flow: Flow, most: float, needs: PressureNeeds) -> float | None:
    """The smallest boost at which a route flows, with the gradients at that boost. None if `most` is too little."""
    flow = _unbounded(flow)
    if needs.are_met(hydraulics_of(flow)):
        return 0.0
    for low, high in _regime_ranges(flow, most) if most else ():
        if needs.are_met(hydraulics_of(flow, high)):
            return _least_between(flow, low, high, needs)
    return None


def with_least_boost(route: Solution, job: Job, tolerance: float = 0.0) -> Solution:
    """The route with the least boost that makes it flow, or with the most if none does.

    With a `tolerance` in Pa, the secant method starts from the boost that it has, and may end so far above the least.
    """
    if not job.boost.most:
        return route
    flow, most, needs = _unbounded(job.flow), job.most_boost, route.needs
    boost, slope, lack = route.hydraulics.boost, -1.0, route.drop - route.hydraulics.budget
    lack = needs.shortfall(hydraulics_of(flow, boost)) if route.hydraulics.has_valleys else lack
    for _ in range(_SECANT_STEPS if tolerance else 0):
        better = min(max(boost - (lack + tolerance / 2) / slope, 0.0), most)
        if -tolerance <= lack <= 0 or better == boost:
            break
        then = needs.shortfall(hydraulics_of(flow, better))
        boost, slope, lack = better, min((then - lack) / (better - boost), -0.1), then
    else:
        least = least_boost(flow, most, needs)
        boost, lack = most if least is None else least, math.nan
    boosted, paid = hydraulics_of(job.flow, boost), job.boost.cost(boost)
    drop = boosted.budget + (needs.shortfall(boosted) if boosted.has_valleys or math.isnan(lack) else lack)
    return replace(route, cost=route.cost - route.boost_cost + paid, boost_cost=paid, hydraulics=boosted, drop=drop)


def _least_between(flow: Flow, low: float, high: float, needs: PressureNeeds) -> float:
    close = _PRECISION * flow.inlet_pressure / 100
    return least_enough(lambda boost: needs.shortfall(hydraulics_of(flow, boost)), low, high, close)


def _least_too_high(flow: Flow, low: float, high: float, needs: PressureNeeds) -> float:
    """The smallest boost in a range at which a route passes the greatest pressure."""
    return bisect(lambda boost: needs.is_too_high(hydraulics_of(flow, boost)), low, high, 30)[1]


def best_with_boost(job: Job, solve: Callable[[Hydraulics, float], Solution | None]) -> Solution | None:
    """The route and the boost of least total cost, by branch and bound on the boost.

    `solve(hydraulics, cap)` gives the cheapest route that flows so, for at most `cap`. A range of boosts can do no
    better than the route found at its top, bought at the price of its bottom, and held under the greatest pressure
    only as at its bottom.
    """
    flow, terms, most = job.flow, job.boost, job.most_boost
    best, best_boost = solve(hydraulics_of(flow), math.inf), 0.0
    best_total = math.inf if best is None else best.cost
    queue = [_BoostRange(0.0, 0.0, low, high) for low, high in (_regime_ranges(flow, most) if most else ())]
    # Boosts that are closer than this count as one. A march is less precise than a sum.
    resolution = _PRECISION * most if hydraulics_of(flow).law.is_exact else 1e-5 * flow.inlet_pressure
    while queue and queue[0].total_bound < best_total:
        _, route_bound, low, high, tries_top = heapq.heappop(queue)
        least_paid, trial = terms.fixed + terms.per_pascal * low, high if tries_top else (low + high) / 2
        found = solve(replace(hydraulics_of(flow, trial), excess_allowed=trial - low), best_total - least_paid)
        if not tries_top:
            heapq.heappush(queue, _BoostRange(route_bound + terms.cost(trial), route_bound, trial, high))
        if found is None:
            continue
        cost, needs = found.cost - found.boost_cost, found.needs
        boost = _least_between(_unbounded(flow), low, trial, needs)
        if needs.is_too_high(hydraulics_of(flow, boost)):
            # It fails at every boost, and each of these two ranges rules it out.
            split = max(_least_too_high(flow, low, boost, needs), low + resolution)
            parts = [(low, split - resolution, True), (split, trial, True)]
        else:
            parts = [(low, boost - resolution, False)]
            if cost + terms.cost(boost) < best_total:
                best, best_boost, best_total = found, boost, cost + terms.cost(boost)
        for part in parts:
            if part[0] < part[1]:
                heapq.heappush(queue, _BoostRange(cost + least_paid, cost, *part))
    if best is None:
        return None
    boosted = hydraulics_of(flow, best_boost)
    drop = boosted.budget + best.needs.shortfall(boosted)
    return replace(best, cost=best_total, boost_cost=terms.cost(best_boost), hydraulics=boosted, drop=drop)
