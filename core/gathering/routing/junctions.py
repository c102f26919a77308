"""The best places on a lattice for all the junctions of one tree: one shortest-path run for each link."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import norm
from ..plan import Plan
from ..topology.distances import Distances


def placed(
    plan: Plan,
    distances: Distances,
    outlets: Mapping[int, int],
    prices: Mapping[int, tuple[float, float]],
    feedback: Feedback,
) -> Plan:
    """`outlets` gives the outlet at each place that has one. `prices` are for a metre of length and of climbing."""
    order, above, stops = plan.upstream(), plan.above(), distances.points[distances.first_stop :]
    below: dict[int, np.ndarray] = {}
    parents, places = {}, {}
    for number, node in enumerate(order[::-1]):
        progress = feedback.step(number, len(order))
        own, costs = plan.nodes[node], np.full(len(distances.points), np.inf)
        if own.wells:
            costs[distances.first_stop + norm(stops - own.point).argmin()] = 0
        elif own.outlet is not None:
            costs[[place for place, outlet in outlets.items() if outlet == own.outlet]] = 0
        else:
            costs[distances.is_open] = 0
        for feeder in above[node]:
            costs += below.pop(feeder)
        if not np.isfinite(costs.min()):
            return plan
        if node in plan.down:
            below[node], parents[node] = distances.spread(costs, *prices[node], progress)
        else:
            places[node] = int(costs.argmin())
    lines = {}
    for node in (node for node in order if node in plan.down):
        way = [places[plan.down[node]]]
        while parents[node][way[-1]] >= 0:
            way.append(int(parents[node][way[-1]]))
        places[node], lines[node] = way[-1], distances.points[way[::-1]]
    moved = Plan({n: replace(plan.nodes[n], point=distances.points[places[n]]) for n in order}, dict(plan.down), lines)
    moved.merge()
    return moved
