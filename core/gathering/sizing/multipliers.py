"""What pressure is worth along each link: the Lagrange multipliers of the sources' pressure limits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...inputs.parameters.outlay import Pipe
from ..tuning import GREATEST_MULTIPLIER, MIXING_SOFTNESS, MULTIPLIER_ROUNDS
from .link_flow import climbing_gradients, hydraulics_between
from .sizer import SizedNetwork, Sizer


def relaxed_pipes(
    sized: SizedNetwork, sizer: Sizer, scales: Sequence[float], feedback: Feedback
) -> list[dict[int, Pipe]]:
    """For each scale of the multipliers, each link's pipe with the worth of the pressure that it loses as a cost.

    The friction of a metre goes into `pipe_cost`, and the drop of a metre climbed into `climb_cost`.
    """
    problem, worth = sized.problem, _worth_of_pressure(sized, sizer, feedback)

    def relaxed(link: int, friction: float, climb: float) -> Pipe:
        pipe_cost = float(problem.pipe_costs[sized.pipes[link]]) + friction
        return replace(problem.job.pipe, pipe_cost=pipe_cost, climb_cost=climb)

    return [{link: relaxed(link, *row) for link, row in zip(sized.pipes, (x * worth).tolist())} for x in scales]


def _worth_of_pressure(sized: SizedNetwork, sizer: Sizer, feedback: Feedback) -> np.ndarray:
    """A row for each link: what the pressure lost in a metre of length, and in a metre climbed, is worth.

    Each source has a multiplier, and a link has the sum of those above it. They are found by the subgradient method
    with multiplicative steps: every link takes the pipes of least cost + multiplier x loss, in a soft mix, and a
    source's multiplier rises if its way then loses more than it has. With gas, losses are of the pressure squared.
    """
    problem, plan, links = sized.problem, sized.plan, list(sized.pipes)
    usable = {link: problem.usable_pressure(plan.nodes[link].wells) for link in links}
    ways = [plan.way_down(link) for link in links if problem.is_limited and np.isfinite(usable[link])]
    if not ways:
        return np.zeros((len(links), 2))
    power, row = 1 + problem.flow.model.has_gas, {link: number for number, link in enumerate(links)}
    gradients = _gradients(sized, power, feedback)
    totals = np.array([sizer.relief(plan.lines[link]).totals for link in links])
    losses, costs = (gradients * totals[:, None]).sum(axis=2), totals[:, :1] * problem.pipe_costs + 1e-9
    # An entry for each link on each source's way down: the number of the source, and the row of the link.
    source, link = np.array([(number, row[node]) for number, way in enumerate(ways) for node in way[:-1]]).T
    budget = np.array([usable[way[0]] ** power - sized.needs[way[-1]] ** power for way in ways])
    # Each source's overdraft is measured in its own budget, or in a hundredth of the highest pressure if that is more.
    unit = np.maximum(np.abs(budget), 0.01 * problem.highest_pressure**power)
    # They are in the network's cost for each `unit`. At first, all the pressure is worth a fifth of that cost.
    multipliers = np.full(len(ways), 0.2 / len(ways))
    for step in np.geomspace(0.5, 0.02, MULTIPLIER_ROUNDS):  # in the logarithm of a multiplier
        feedback.progress()
        by_link = np.bincount(link, (multipliers * sized.cost / unit)[source], len(links))[:, None]
        lagrangian = costs + by_link * losses
        excess = lagrangian - lagrangian.min(axis=1, keepdims=True)
        mix = np.exp(-excess / (MIXING_SOFTNESS * costs.mean(axis=1, keepdims=True)))
        lost = np.bincount(source, ((mix * losses).sum(axis=1) / mix.sum(axis=1))[link], len(ways))
        subgradient = np.clip(3 * (lost - budget) / unit, -1, 1)  # a third of a unit takes the full step
        multipliers = np.clip(multipliers * np.exp(step * subgradient), 1e-9, GREATEST_MULTIPLIER)
    return gradients[np.arange(len(links)), list(sized.pipes.values()), :2] * by_link


def _gradients(sized: SizedNetwork, power: int, feedback: Feedback) -> np.ndarray:
    """By link and pipe: the loss of pressure to this `power` for a metre of length, of ups and of rise."""
    problem, rates, rows = sized.problem, sized.plan.rates(sized.problem), []
    for link in sized.pipes:
        feedback.progress()
        mean = min(sized.needs[link] + sized.needs[sized.plan.down[link]], 2 * problem.highest_pressure) / 2
        by_pipe = [hydraulics_between(problem.flow_in(n, rates[link]), mean, mean) for n in range(len(problem.bores))]
        gradients = np.array([(one.gradients.friction, *climbing_gradients(one)) for one in by_pipe])
        rows.append(power * mean ** (power - 1) * gradients)
    return np.array(rows)
