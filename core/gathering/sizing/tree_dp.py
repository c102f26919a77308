"""The cheapest choice for every link of a fixed tree, by dynamic programming (Rothfarb and others, 1970)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ..plan import Plan
from .link_flow import Curve

Pressures = Mapping[int, float]  # by node


class Option(NamedTuple):
    """One way to build a link: what it costs, and the pressure that it needs."""

    cost: float
    curve: Curve


class _ParetoFront(NamedTuple):
    """For `cost[i]`, a branch's sources can deliver against `pressure[i]` at its lowest node. Both rise."""

    pressure: np.ndarray
    cost: np.ndarray

    def cost_at(self, pressure: np.ndarray | float) -> np.ndarray:
        return np.append(self.cost, np.inf).take(np.searchsorted(self.pressure, pressure))


def cheapest_options(
    plan: Plan,
    options: Mapping[int, Sequence[Option]],
    limits: Pressures,
    outlets: Pressures,
    feedback: Feedback,
    longest_front: int,
) -> tuple[dict[int, int], bool] | None:
    """The number of the option that each link takes, and whether that is proven cheapest. None if none is feasible.

    `limits` is the most that each node may need, and `outlets` the pressure at each outlet. From the sources down,
    each node keeps the Pareto front of its branch's cost against the pressure that it can stand. The choices are then
    read back from the outlets up. That is exact, unless a front grows beyond `longest_front` and is thinned.
    """
    above, is_exact = plan.above(), True
    at_node: dict[int, _ParetoFront] = {}
    at_lower_end: dict[int, _ParetoFront] = {}
    for node in plan.upstream()[::-1]:
        feedback.progress()
        at_node[node] = _joined([at_lower_end.pop(feeder) for feeder in above[node]], limits[node])
        if node in plan.down:
            at_lower_end[node] = front = _with_link(at_node[node], options[node])
            if len(front.cost) > longest_front:
                kept = np.linspace(0, len(front.cost) - 1, longest_front // 2).astype(np.intp)
                at_lower_end[node], is_exact = _ParetoFront(front.pressure[kept], front.cost[kept]), False
        elif not np.isfinite(at_node[node].cost_at(outlets[node])):
            return None
    chosen, pressures = {}, dict(outlets)
    for link in plan.links():
        uppers = np.array([option.curve.upper_at(pressures[plan.down[link]]) for option in options[link]])
        costs = at_node[link].cost_at(uppers - 1e-6) + [option.cost for option in options[link]]
        chosen[link] = int(np.lexsort((uppers, np.where(np.isinf(uppers), np.inf, costs)))[0])
        pressures[link] = float(uppers[chosen[link]])
    return chosen, is_exact


def _joined(feeders: Sequence[_ParetoFront], limit: float) -> _ParetoFront:
    """The front at a node. Its feeders share one pressure, up to the node's own limit, and their costs add up."""
    pressure = np.unique(np.concatenate([[np.inf], *(front.pressure for front in feeders)]).clip(max=limit))
    return _undominated(pressure, sum((front.cost_at(pressure) for front in feeders), np.zeros(len(pressure))))


def _with_link(front: _ParetoFront, options: Sequence[Option]) -> _ParetoFront:
    """The front at a link's lower end, from that at its upper end."""
    parts = [(np.empty(0), np.empty(0))]
    for cost, curve in options:
        if len(curve.upper):
            kept = front.pressure >= curve.upper[0]
            parts.append((np.interp(front.pressure[kept], curve.upper, curve.lower), front.cost[kept] + cost))
    return _undominated(*map(np.concatenate, zip(*parts)))


def _undominated(pressure: np.ndarray, cost: np.ndarray) -> _ParetoFront:
    order = np.lexsort((cost, -pressure))
    pressure, cost = pressure[order], cost[order]
    kept = np.flatnonzero(cost < np.append(np.inf, np.minimum.accumulate(cost)[:-1])[: len(cost)])
    return _ParetoFront(pressure[kept][::-1], cost[kept][::-1])
