"""The cheapest choice for every link of a fixed tree (Rothfarb and others, 1970).

From the sources down, each node keeps the cost of its branch for each pressure that it can stand. That is exact.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ..plan import Plan
from .link_flow import Curve

_LONGEST_FRONT = 40_000


class Offer(NamedTuple):
    cost: float
    curve: Curve


class _Front(NamedTuple):
    """Both rise: the branch stands up to `pressure[i]` at `cost[i]`."""

    pressure: np.ndarray
    cost: np.ndarray

    def cost_at(self, pressure: np.ndarray) -> np.ndarray:
        return np.append(self.cost, np.inf).take(np.searchsorted(self.pressure, pressure))


def _undominated(pressure: np.ndarray, cost: np.ndarray) -> _Front:
    order = np.lexsort((cost, -pressure))
    pressure, cost = pressure[order], cost[order]
    kept = np.flatnonzero(cost < np.append(np.inf, np.minimum.accumulate(cost)[:-1])[: len(cost)])
    return _Front(pressure[kept][::-1], cost[kept][::-1])


def cheapest(
    plan: Plan,
    offers: Mapping[int, Sequence[Offer]],
    limits: Mapping[int, float],
    ends: Mapping[int, float],
    feedback: Feedback,
) -> tuple[dict[int, int], bool] | None:
    """The offer that each link takes, and whether that is proven cheapest. None if no choice is feasible.

    `limits` is the most that each node can stand, and `ends` the pressure at each outlet.
    """
    order, above, is_exact = plan.upstream(), plan.above(), True
    at_node: dict[int, _Front] = {}
    below: dict[int, _Front] = {}
    for node in order[::-1]:
        feedback.progress()
        feeders = [below.pop(feeder) for feeder in above[node]]
        pressure = np.unique(np.concatenate([[np.inf], *(front.pressure for front in feeders)]).clip(max=limits[node]))
        at_node[node] = front = _undominated(
            pressure, sum((one.cost_at(pressure) for one in feeders), np.zeros(len(pressure)))
        )
        if node not in plan.down:
            if not np.isfinite(front.cost_at(np.array([ends[node]]))).all():
                return None
            continue
        parts = [(np.empty(0), np.empty(0))]
        for cost, (lower, upper) in offers[node]:
            if len(upper):
                kept = front.pressure >= upper[0]
                parts.append((np.interp(front.pressure[kept], upper, lower), front.cost[kept] + cost))
        front = _undominated(*map(np.concatenate, zip(*parts)))
        if len(front.cost) > _LONGEST_FRONT:
            kept = np.linspace(0, len(front.cost) - 1, _LONGEST_FRONT // 2).astype(np.intp)
            front, is_exact = _Front(front.pressure[kept], front.cost[kept]), False
        below[node] = front
    chosen, pressures = {}, dict(ends)
    for node in (node for node in order if node in plan.down):
        here = pressures[plan.down[node]]
        uppers = np.array(
            [
                np.interp(here, *curve) if len(curve.lower) and here <= curve.lower[-1] + 1e-6 else np.inf
                for _, curve in offers[node]
            ]
        )
        costs = at_node[node].cost_at(uppers - 1e-6) + [offer.cost for offer in offers[node]]
        chosen[node] = int(np.lexsort((uppers, np.where(np.isinf(uppers), np.inf, costs)))[0])
        pressures[node] = float(uppers[chosen[node]])
    return chosen, is_exact
