"""What pressure is worth along each link: the Lagrange prices of a sizing that may mix its pipes."""

from __future__ import annotations

import numpy as np

from ...feedback import Feedback
from ..topology.estimate import climbing
from .link_flow import hydraulics_between, link_flow
from .sizer import SizedNetwork, Sizer

_ROUNDS = 400
# Of a link's cost. Pipes that differ by less are mixed, which makes the prices settle.
_SOFTNESS = 0.02
_DEAREST = 30.0  # times the network's cost, for all of a source's pressure


def pressure_prices(sized: SizedNetwork, sizer: Sizer, feedback: Feedback) -> dict[int, tuple[float, float]]:
    """For each link, what the pressure lost in a metre of length, and in a metre of climbing, is worth."""
    problem, plan, links = sized.problem, sized.plan, list(sized.pipes)
    sources = (
        [n for n in links if np.isfinite(problem.usable_pressure(plan.nodes[n].wells))] if problem.is_limited else []
    )
    if not sources:
        return dict.fromkeys(links, (0.0, 0.0))
    # With gas it is the square of the pressure whose losses add up.
    power, rates, rows = 1 + problem.flow.model.has_gas, plan.rates(problem), []
    for node in links:
        feedback.progress()
        mean = min(sized.needs[node] + sized.needs[plan.down[node]], 2 * problem.highest_pressure) / 2
        states = [
            hydraulics_between(link_flow(problem.flow, rates[node], bore), mean, mean)
            for bore in problem.bores.tolist()
        ]
        rows.append(
            power * mean ** (power - 1) * np.array([(one.gradients.friction, *climbing(one)) for one in states])
        )
    gradients, reliefs = np.array(rows), [sizer.relief(plan.lines[node]) for node in links]
    amounts = np.array([one.totals for one in reliefs])
    losses, costs = (gradients * amounts[:, None]).sum(axis=2), amounts[:, :1] * problem.pipe_costs + 1e-9
    ways = [plan.way_down(source) for source in sources]
    number = {node: n for n, node in enumerate(links)}
    source, link = np.array([(n, number[node]) for n, way in enumerate(ways) for node in way[:-1]]).T
    have = np.array(
        [problem.usable_pressure(plan.nodes[way[0]].wells) ** power - sized.needs[way[-1]] ** power for way in ways]
    )
    scale = np.maximum(np.abs(have), 0.01 * problem.highest_pressure**power)
    worth = np.full(len(sources), 0.2 / len(sources))
    for step in np.geomspace(0.5, 0.02, _ROUNDS):
        feedback.progress()
        price = np.bincount(link, (worth * sized.cost / scale)[source], len(links))
        totals = costs + price[:, None] * losses
        mix = np.exp((totals.min(axis=1, keepdims=True) - totals) / (_SOFTNESS * costs.mean(axis=1, keepdims=True)))
        used = np.bincount(source, ((mix * losses).sum(axis=1) / mix.sum(axis=1))[link], len(sources))
        worth = np.clip(worth * np.exp(step * np.clip(3 * (used - have) / scale, -1, 1)), 1e-9, _DEAREST)
    own = gradients[np.arange(len(links)), [sized.pipes[node] for node in links]] * price[:, None]
    return {node: (friction, ups) for node, (friction, ups, _) in zip(links, own.tolist())}
