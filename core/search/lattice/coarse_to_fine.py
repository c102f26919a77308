"""Multilevel search: each lattice is priced only where the coarser one leaves room for a better route."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import chainage
from ...grid.lattice import Lattice
from ...solver.general.lagrangian import LagrangianPaths, MultiplierBracket
from ..problem import RoutingProblem
from ..routing_graph import RoutingGraph
from . import tuning
from .graph import LatticeGraph


@dataclass(frozen=True)
class LatticeLevel:
    """One lattice, searched with the pressure limit relaxed.

    Dijkstra's method minimises cost + multiplier x drop on the `routing` graph of its open `segments`. `bracket` holds
    the two multipliers whose paths lie just over and just within the budget (LARAC), or None if no path exists.
    """

    problem: RoutingProblem
    lattice: Lattice
    segments: LatticeGraph
    routing: RoutingGraph
    bracket: MultiplierBracket | None

    @classmethod
    def of(
        cls, problem: RoutingProblem, lattice: Lattice, keys: Sequence[np.ndarray], guess: float, feedback: Feedback
    ) -> LatticeLevel:
        """Price and search a lattice. `keys` name the points of each leg, and `guess` is a likely multiplier."""
        pricing, stops = feedback.part(0, 0.8), problem.stops
        patches = [lattice.patch(own, stops[n : n + 2], pricing.step(n, len(keys))) for n, own in enumerate(keys)]
        segments = LatticeGraph(lattice.ground, patches, problem, feedback.part(0.8, 0.8))
        is_open = (
            segments.is_open() & segments.is_long(problem.min_segment) if problem.min_segment else segments.is_open()
        )
        routing = segments.routing_graph(is_open)
        bracket = routing.paths.bracket(problem.budget, problem.min_multiplier, guess, 2)
        return cls(problem, lattice, segments, routing, bracket)

    @classmethod
    def everywhere(cls, problem: RoutingProblem, lattice: Lattice, guess: float, feedback: Feedback) -> LatticeLevel:
        return cls.of(problem, lattice, [lattice.everywhere()] * (len(problem.stops) - 1), guess, feedback)

    @property
    def paths(self) -> LagrangianPaths:
        return self.routing.paths

    @property
    def multipliers(self) -> MultiplierBracket:
        """The bracket, or zeros if there is no path."""
        return self.bracket or MultiplierBracket()

    @cached_property
    def is_feasible(self) -> bool:
        return self.bracket is not None and self.paths.path(self.bracket.within).drop <= self.problem.budget

    @cached_property
    def relaxed(self) -> RoutingGraph:
        """The optimistic graph of `LatticeGraph.relaxed_graph`, or the plain one if nothing is in the way."""
        is_plain = self.segments.is_open().all() and self.bracket and not self.paths.is_penalised
        return self.routing if is_plain else self.segments.relaxed_graph()

    @cached_property
    def _best_paths(self) -> list[tuple[RoutingGraph, float]]:
        """Each graph and multiplier whose best path the next lattice must cover."""
        problem, bracket = self.problem, self.bracket
        if not self.is_feasible:
            bracket = self.relaxed.paths.bracket(problem.budget, problem.min_multiplier, 0.0, 1)
        plain = [(self.routing, multiplier) for multiplier in set(self.bracket or ())]
        return plain + [(self.relaxed, multiplier) for multiplier in set(bracket or MultiplierBracket())]

    def error_estimate(self, coarser: LatticeLevel | None) -> float:
        """By what share of the cost this lattice may misjudge a route.

        It grows with what the last halving of the cell gained, with what closed ground costs, and with how uneven the
        prices are, since cheap strips lie between uneven prices.
        """
        if self.bracket is None:
            return math.inf
        multiplier, spread, ground = self.bracket.over, self.segments.cost_spread(), self.lattice.ground
        least, gain = self.paths.least(multiplier), tuning.FIRST_GAIN * spread
        if coarser is not None and coarser.bracket is not None:
            gain = max(coarser.paths.least(multiplier) / least - 1, 0)
        closed = max(least / self.relaxed.paths.least(multiplier) - 1, 0)
        if ground.narrowest_discount < self.lattice.cell:  # this lattice cannot see how much that strip saves
            closed += max(ground.land.table.greatest_discount, tuning.EASY_ERROR / tuning.CLOSED_WEIGHT)
        uneven = max(spread - tuning.EVEN_SPREAD, 0) ** 2
        return (
            tuning.LEAST_ERROR
            + tuning.GAIN_WEIGHT * gain
            + tuning.CLOSED_WEIGHT * closed
            + tuning.SPREAD_WEIGHT * uneven
        )

    def band(self, finer: Lattice, margin: float, most: int, cells: int = tuning.PATH_CELLS) -> list[np.ndarray]:
        """For each leg, the keys of the points of a finer lattice that are worth pricing.

        They lie where a path is within `margin` of the best, up to about `most` of them, or within so many `cells` of
        the best paths themselves.
        """
        # A finer lattice loses less pressure, so it will weigh cost more than an infeasible level does.
        views = self._best_paths + [(self.relaxed, self.problem.min_multiplier)] * (not self.is_feasible)
        excess, points = np.min([graph.excess(multiplier) for graph, multiplier in views], axis=0), self.routing.points
        count = int(most * (finer.cell / self.lattice.cell) ** 2)
        if count < len(excess):
            margin = min(margin, float(np.partition(excess, count)[count]))
        best = [graph.nodes(graph.paths.path(multiplier)) for graph, multiplier in self._best_paths]
        is_best, keys = np.bincount(np.concatenate(best), minlength=len(points)) > 0, []
        for leg in self.segments.legs:
            on_paths = np.concatenate([points[leg][is_best[leg]], points[leg][-2:]])
            keys.append(np.union1d(finer.around(points[leg][excess[leg] <= margin], 1), finer.around(on_paths, cells)))
        return keys


def refine(first: LatticeLevel, finer: Sequence[Lattice], feedback: Feedback) -> tuple[LatticeLevel, float]:
    """Search finer and finer lattices until one is fine enough. Returns the last level, and its error estimate."""
    coarser, level, length = None, first, chainage(first.problem.stops)[-1]
    for number, lattice in enumerate(finer):
        error, cells_along = level.error_estimate(coarser), length / lattice.cell
        if coarser is None or not (level.is_feasible and error < tuning.EASY_ERROR):
            keys = level.band(lattice, error, max(tuning.BAND_POINTS, int(tuning.BAND_WIDTH * cells_along)))
        elif level.lattice.cell < length / tuning.EASY_CELLS:
            return level, error
        else:
            keys = level.band(lattice, error, int(tuning.EASY_BAND_WIDTH * cells_along), tuning.EASY_PATH_CELLS)
        guess = level.multipliers.over if level.is_feasible else 0.0
        following = LatticeLevel.of(level.problem, lattice, keys, guess, feedback.step(number, len(finer)))
        # The points differ, so a finer lattice may miss a gap that a coarser one found.
        if following.bracket or not level.bracket:
            coarser, level = level, following
    return level, tuning.EASY_ERROR


def flood(problem: RoutingProblem, lattice: Lattice, feedback: Feedback) -> tuple[LatticeLevel | None, bool]:
    """The last resort where no path was found: spread from both ends of each leg until they meet, or one is shut in.

    Returns the level that joins them, if any, and whether the spreading came to an end within its limit of points.
    """
    keys = []
    for stops in zip(problem.stops, problem.stops[1:]):
        sides, reach = [lattice.around(stop[None], 4) for stop in stops], [8, 8]
        while True:
            side = int(len(sides[1]) < len(sides[0]))
            if len(sides[side]) > tuning.FLOOD_POINTS:
                return None, False
            patch = lattice.patch(sides[side], np.array(stops), feedback)
            segments = LatticeGraph(lattice.ground, [patch], problem, feedback)
            tree = segments.routing_graph(segments.is_open(), with_pressure=False).paths.tree(0.0, inward=bool(side))
            reached = segments.points[np.isfinite(tree.least)]
            if np.isfinite(tree.least[-2:]).all():
                keys.append(lattice.around(reached, 0))
                break
            if np.isin(lattice.around(reached, 3), sides[side]).all():
                return None, True
            sides[side] = np.union1d(sides[side], lattice.around(reached, reach[side]))
            reach[side] = min(2 * reach[side], 64)
    return LatticeLevel.of(problem, lattice, keys, 0.0, feedback), True
