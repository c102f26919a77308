"""A plan with a pipe and a line chosen for each link, and the pressures that it then needs."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import Relief, at_rate
from ...geometry.segments import Segments, deflections
from ...inputs.cost_table import Price
from ...search.pressure_shares import relief_of
from ...terrain.bill import dearest
from ...terrain.ground import Ground
from ..plan import Plan
from ..problem import GatheringProblem
from .link_flow import curve, hydraulics_between, needed_pressure, rate_shares
from .tree_dp import Offer, cheapest

_TIGHTENINGS = 6


def share_factors(problem: GatheringProblem, pipe: int) -> dict[Price, float]:
    """What turns the percentages of the field's own pipe into those of another."""
    own = problem.job.pipe.pipe_cost
    return {price: problem.pipe_costs[pipe] / own for price in problem.job.land.table.prices if price.share and own}


@dataclass(frozen=True)
class SizedNetwork:
    """`pressures` holds what each node needs at the design rate, and then at any turndown rate."""

    problem: GatheringProblem
    plan: Plan
    pipes: dict[int, int]
    cost: float
    pressures: dict[int, float]
    needs: dict[int, float]
    is_exact: bool

    @cached_property
    def spare(self) -> dict[int, float]:
        """For each node, the least pressure that any source at or above it has left."""
        spare = {n: self.problem.usable_pressure(node.wells) - self.needs[n] for n, node in self.plan.nodes.items()}
        spare = {n: min(left, self.problem.flow.greatest_pressure - self.needs[n]) for n, left in spare.items()}
        for node in self.plan.upstream()[::-1]:
            if node in self.plan.down:
                spare[self.plan.down[node]] = min(spare[self.plan.down[node]], spare[node])
        return spare

    @property
    def shortfall(self) -> float:
        return max(-min(self.spare.values()), 0.0) if self.problem.is_limited else 0.0

    @property
    def rank(self) -> tuple[float, float]:
        return self.shortfall, self.cost


class Sizer:
    """It remembers what it has worked out for each line."""

    def __init__(self, problem: GatheringProblem, ground: Ground) -> None:
        self._problem, self._ground = problem, ground
        self._known: dict[Any, Any] = {}

    def relief(self, line: np.ndarray) -> Relief:
        key = ("relief", line.tobytes())
        if key not in self._known:
            self._known[key] = relief_of(self._ground, line)
        return self._known[key]

    def costs(self, line: np.ndarray, opens: bool) -> np.ndarray:
        """Of a line, for each pipe. Only a line that `opens` a branch pays for a polygon that it starts in."""
        key, problem = (opens, line.tobytes()), self._problem
        if key not in self._known:
            segments, pipe, has_shares = (
                Segments.along(line, opens),
                problem.job.pipe,
                problem.job.land.table.has_shares,
            )
            found = self._ground.measure(segments, itemised=has_shares)
            costs = found.length.sum() * (problem.pipe_costs + pipe.operating_cost)
            costs += found.bill.total.sum() + pipe.bend_cost * np.abs(deflections(line)).sum()
            for (_, prices), amount in (found.bill.quantities or {}).items():
                each = np.array([dearest(prices, share_factors(problem, n)) for n in range(len(costs))])
                costs += (each - dearest(prices)) * amount.sum()
            self._known[key] = costs
        return self._known[key]

    def _offer(self, line: np.ndarray, opens: bool, rates: np.ndarray, pipe: int, span: tuple[float, float]) -> Offer:
        key = (line.tobytes(), rates.tobytes(), pipe, span)
        if key not in self._known:
            flow = self._problem.flow_in(pipe, rates)
            self._known[key] = curve(flow, self.relief(line), *span)
        return Offer(float(self.costs(line, opens)[pipe]), self._known[key])

    def _span(self, plan: Plan, ends: Mapping[int, float]) -> tuple[float, float]:
        """The pressures that any node can have. A column of fluid may take them beyond those of the ends."""
        flow, low, high = self._problem.flow, min(ends.values()), 1.02 * self._problem.highest_pressure
        z = self._ground.elevation.at(np.concatenate(list(plan.lines.values())))
        rates = plan.rates(self._problem)
        flows = (self._problem.flow_in(-1, rates[node]) for node in plan.down)
        weights = {one.model: hydraulics_between(one, high, high).gradients for one in flows}.values()
        head = max((one.hills for one in weights if one.recovers), default=0.0) * 100 * math.ceil(np.ptp(z) / 100 + 0.5)
        low = max(low - head, flow.least_pressure, 1.0)
        return low, max(high + head, 1.02 * low)

    def size(
        self,
        plan: Plan,
        feedback: Feedback,
        others: Mapping[int, Sequence[np.ndarray]] | None = None,
        fixed: Mapping[int, int] | None = None,
    ) -> SizedNetwork:
        """Links may take `others` lines, or have `fixed` pipes. If nothing flows, it gives what comes nearest."""
        problem, above, rates = self._problem, plan.above(), plan.rates(self._problem)
        every = range(len(problem.bores))
        options = {
            node: [
                (line, pipe)
                for line in [plan.lines[node], *(others or {}).get(node, ())]
                for pipe in ([fixed[node]] if fixed and node in fixed else every)
            ]
            for node in plan.down
        }

        def cost(node: int, option: tuple[np.ndarray, int]) -> float:
            return float(self.costs(option[0], not above[node])[option[1]])

        if not problem.is_limited:
            return self._sized(plan, {n: min(own, key=partial(cost, n)) for n, own in options.items()}, True, feedback)
        ends = self._ends(plan)
        span = self._span(plan, ends)
        offers: dict[int, list[Offer]] = {}
        for number, (node, own) in enumerate(options.items()):
            offers[node] = []
            for line, pipe in own:
                feedback.progress(number / len(options))
                offers[node].append(self._offer(line, not above[node], rates[node], pipe, span))
        limits = {number: problem.usable_pressure(node.wells) for number, node in plan.nodes.items()}
        # The curves are interpolated, so the first try is a little generous, and the true pressures decide.
        allowed = {node: limit + 2e-5 * span[1] for node, limit in limits.items()}
        for attempt in range(_TIGHTENINGS):
            found = cheapest(plan, offers, allowed, ends, feedback.part(1, 1))
            if found is None:
                break
            sized = self._sized(plan, {n: options[n][choice] for n, choice in found[0].items()}, found[1], feedback)
            if not sized.shortfall:
                return sized
            for node, limit in limits.items():
                if sized.needs[node] > limit:
                    allowed[node] -= 2**attempt * (sized.needs[node] - limit) + 4**attempt * 1e-5 * span[1]
        return self._easiest(plan, options, feedback)

    def _ends(self, plan: Plan) -> dict[int, float]:
        outlets, least = self._problem.outlets, self._problem.flow.least_pressure
        return {
            n: max(outlets[node.outlet].pressure, least) for n, node in plan.nodes.items() if node.outlet is not None
        }

    def _needs(self, option: tuple[np.ndarray, int], rates: np.ndarray, share: float, lower: float) -> float:
        flow = self._problem.flow_in(option[1], rates)
        return needed_pressure(at_rate(flow, share), self.relief(option[0]), lower)

    def _easiest(
        self, plan: Plan, options: Mapping[int, list[tuple[np.ndarray, int]]], feedback: Feedback
    ) -> SizedNetwork:
        rates, pressures, chosen = plan.rates(self._problem), self._ends(plan), {}
        shares = rate_shares(self._problem.flow)
        for node in (node for node in plan.upstream() if node in plan.down):
            feedback.progress(1)
            lower = pressures[plan.down[node]]
            uppers = [
                max(self._needs(option, rates[node], share, lower) for share in shares) for option in options[node]
            ]
            chosen[node], pressures[node] = options[node][int(np.argmin(uppers))], min(uppers)
        return self._sized(plan, chosen, False, feedback)

    def _sized(
        self, plan: Plan, chosen: Mapping[int, tuple[np.ndarray, int]], is_exact: bool, feedback: Feedback
    ) -> SizedNetwork:
        problem, above, rates = self._problem, plan.above(), plan.rates(self._problem)
        pressures = []
        for share in rate_shares(problem.flow):
            pressures.append(self._ends(plan) if problem.is_limited else dict.fromkeys(plan.nodes, math.nan))
            for node in (node for node in plan.upstream() if node in plan.down and problem.is_limited):
                feedback.progress(1)
                pressures[-1][node] = self._needs(chosen[node], rates[node], share, pressures[-1][plan.down[node]])
        cost = sum(self.costs(line, not above[node])[pipe] for node, (line, pipe) in chosen.items())
        cost += sum(sum(parts.values()) for parts in node_costs(problem, plan).values())
        plan = replace(
            plan, nodes=dict(plan.nodes), down=dict(plan.down), lines={n: line for n, (line, _) in chosen.items()}
        )
        is_exact &= len(pressures) == 1
        needs = {node: max(one[node] for one in pressures) for node in plan.nodes}
        pipes = {node: pipe for node, (_, pipe) in chosen.items()}
        return SizedNetwork(problem, plan, pipes, float(cost), pressures[0], needs, is_exact)


def node_costs(problem: GatheringProblem, plan: Plan) -> dict[int, dict[str, float]]:
    """For each link, the cost of the "junction" that it leaves and of the "tie_in" that it is the first to reach.

    An item that has no price in the job is left out.
    """
    above, costs = plan.above(), {}
    for node, below in plan.down.items():
        outlet, is_fork = plan.nodes[below].outlet, plan.nodes[node].is_junction and len(above[node]) > 1
        costs[node] = {"junction": problem.junction_cost * is_fork} if problem.junction_cost else {}
        if problem.tie_in_cost:
            costs[node]["tie_in"] = (
                problem.outlet_cost(outlet) if outlet is not None and above[below][0] == node else 0.0
            )
    return costs
