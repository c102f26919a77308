"""Lattices from coarse to fine, each priced only where the one before leaves hope of a better route."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import Hydraulics
from ...geometry.segments import chainage
from ...grid.lattice import Lattice
from ...inputs.job import Job
from ...solver.general.lagrangian import MultiplierBracket
from ..problem import Constraints
from ..routing_graph import LatticeGraph, RoutingGraph

# A lattice's doubt is a share of the route's cost. The next one covers all ground within that share of the best.
LEAST_DOUBT = 0.004
# The weights in it of the spread of prices, of what the last halving gained, and of what closed ground costs.
_UNEVEN, _GAIN, _CLOSED = 0.12, 0.7, 0.5
# And that of the spread, over the mean price, beyond what counts as even.
_STRIPS, _EVEN = 4.0, 0.3
# With less doubt than this, a finer lattice would gain nothing that polishing does not.
EASY = 0.03
# Points of one lattice; a long line gets more, so that its band is at least this many points wide.
MOST_POINTS, LEAST_WIDTH = 40_000, 24
# Easy ground gets a narrower band, and no more lattices once the line is this many cells long.
EASY_WIDTH, _EASY_CELLS = 8, 150
_FLOOD_POINTS = 300_000


@dataclass(frozen=True)
class RoutingProblem:
    """One search: the job, its stops in order, and the flow. A boost sets a `floor` under the price of drop."""

    job: Job
    constraints: Constraints
    stops: np.ndarray
    hydraulics: Hydraulics
    floor: float = 0.0
    is_confined: bool = False  # to a drawn corridor
    shortest: float = 0.0  # of a lattice's segments


@dataclass(frozen=True)
class LatticeLevel:
    """One lattice searched. `prices` of drop bracket the budget, and are None if no way was found."""

    problem: RoutingProblem
    lattice: Lattice
    legs: LatticeGraph
    chart: RoutingGraph
    prices: MultiplierBracket | None

    @classmethod
    def of(
        cls, problem: RoutingProblem, lattice: Lattice, keys: Sequence[np.ndarray], guess: float, feedback: Feedback
    ) -> LatticeLevel:
        """`keys` are the points of each leg, and `guess` a likely price of drop."""
        pricing = feedback.part(0, 0.8)
        patches = [
            lattice.patch(own, problem.stops[n : n + 2], pricing.step(n, len(keys))) for n, own in enumerate(keys)
        ]
        legs = LatticeGraph(lattice.ground, patches, problem.job, problem.constraints, feedback.part(0.8, 0.8))
        chart = legs.chart(
            problem.hydraulics, legs.is_open() & legs.is_long(problem.shortest) if problem.shortest else None
        )
        return cls(
            problem, lattice, legs, chart, chart.paths.bracket(problem.hydraulics.budget, problem.floor, guess, 2)
        )

    @cached_property
    def hope(self) -> RoutingGraph:
        """What a finer lattice might make of this ground."""
        is_plain = self.legs.is_open().all() and self.prices and not self.chart.paths.is_penalised
        return self.chart if is_plain else self.legs.hopeful_chart(self.problem.hydraulics)

    @cached_property
    def flows(self) -> bool:
        return self.prices is not None and self.chart.paths.path(self.prices[1]).drop <= self.problem.hydraulics.budget

    @cached_property
    def _hope_prices(self) -> tuple[float, float]:
        if self.flows and self.prices:
            return self.prices
        return self.hope.paths.bracket(self.problem.hydraulics.budget, self.problem.floor, 0.0, 1) or (0.0, 0.0)

    def excess(self, hopeful: bool = True) -> np.ndarray:
        """For each point, the share by which the best way through it is dearer than the best of all."""
        views = [(self.chart, price) for price in set(self.prices or ())]
        if hopeful:
            views += [(self.hope, price) for price in set(self._hope_prices)]
            # A finer lattice loses less pressure, so it will weigh cost more than this one does.
            views += [(self.hope, self.problem.floor)] if not self.flows else []
        shares = [chart.excess(price) for chart, price in views]
        return np.min(shares, axis=0)

    def doubt(self, before: LatticeLevel | None) -> float:
        """From what the last halving gained, how uneven the prices are, and what closed ground costs.

        Between uneven prices lie cheap strips that only a finer lattice can follow.
        """
        if self.prices is None:
            return math.inf
        price, paths, rates = self.prices[0], self.chart.paths, self.legs.rates()
        spread = float(rates.std() / rates.mean())
        if before is None or before.prices is None:
            gain = _UNEVEN * spread
        else:
            gain = max(before.chart.paths.least(price) / paths.least(price) - 1, 0)
        closed = max(paths.least(price) / self.hope.paths.least(price) - 1, 0)
        # A corridor that is cheaper may be less so than it looks on this lattice.
        ground = self.lattice.ground
        if ground.narrowest_discount < self.lattice.cell:
            closed += max(ground.land.table.greatest_discount, EASY / _CLOSED)
        return LEAST_DOUBT + _GAIN * gain + _CLOSED * closed + _STRIPS * max(spread - _EVEN, 0) ** 2

    def promising(self, finer: Lattice, margin: float, most: int, cells: int = 5) -> list[np.ndarray]:
        """For each leg, the keys of the finer lattice near the points within `margin`, or near the best of them.

        Those within so many `cells` of the best ways are always among them.
        """
        share, points = self.excess(), self.chart.points
        count = int(most * (finer.cell / self.lattice.cell) ** 2)
        if count < len(share):
            margin = min(margin, float(np.partition(share, count)[count]))
        paths = [(self.chart, self.prices), (self.hope, self._hope_prices)]
        best = [chart.nodes(chart.paths.path(price)) for chart, prices in paths for price in prices or ()]
        is_best = np.bincount(np.concatenate(best), minlength=len(points)) > 0
        keys = []
        for leg in map(slice, self.legs.starts, self.legs.starts[1:]):
            near = finer.around(points[leg][share[leg] <= margin], 1)
            keys.append(
                np.union1d(near, finer.around(np.concatenate([points[leg][is_best[leg]], points[leg][-2:]]), cells))
            )
        return keys


def explore(first: LatticeLevel, finer: Sequence[Lattice], feedback: Feedback) -> tuple[LatticeLevel, float]:
    """The last sweep that was needed, and its doubt."""
    before, now = None, first
    for number, lattice in enumerate(finer):
        doubt = now.doubt(before)
        cells_along = chainage(now.problem.stops)[-1] / lattice.cell
        is_easy = before is not None and now.flows and doubt < EASY
        if is_easy and now.lattice.cell < chainage(now.problem.stops)[-1] / _EASY_CELLS:
            return now, doubt
        most = int(EASY_WIDTH * cells_along) if is_easy else max(MOST_POINTS, int(LEAST_WIDTH * cells_along))
        guess = now.prices[0] if now.prices and now.flows else 0.0
        after = LatticeLevel.of(
            now.problem,
            lattice,
            now.promising(lattice, doubt, most, 3 if is_easy else 5),
            guess,
            feedback.step(number, len(finer)),
        )
        # The points differ, so a finer lattice may miss a gap that a coarser one found.
        before, now = (now, after) if after.prices or not now.prices else (before, now)
    return now, EASY


def flood(problem: RoutingProblem, lattice: Lattice, feedback: Feedback) -> tuple[LatticeLevel | None, bool]:
    """Spread from each leg's ends until they meet, or one is shut in. Also says whether that came to an end."""
    keys = []
    for stops in zip(problem.stops, problem.stops[1:]):
        sides, reach = [lattice.around(stop[None], 4) for stop in stops], [8, 8]
        while True:
            side = int(len(sides[1]) < len(sides[0]))
            if len(sides[side]) > _FLOOD_POINTS:
                return None, False
            patch = lattice.patch(sides[side], np.array(stops), feedback)
            legs = LatticeGraph(lattice.ground, [patch], problem.job, problem.constraints, feedback)
            is_reached = np.isfinite(
                legs.chart(replace(problem.hydraulics, is_limited=False)).paths.tree(0.0, inward=bool(side)).least
            )
            reached = legs.points[is_reached]
            if is_reached[-2:].all():
                keys.append(lattice.around(reached, 0))
                break
            if np.isin(lattice.around(reached, 3), sides[side]).all():
                return None, True
            sides[side] = np.union1d(sides[side], lattice.around(reached, reach[side]))
            reach[side] = min(2 * reach[side], 64)
    return LatticeLevel.of(problem, lattice, keys, 0.0, feedback), True
