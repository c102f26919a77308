"""The search on one priced grid: prices and gradients become a graph, and its optimum a line."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..flow.hydraulics import OVER_LIMIT, Hydraulics, hydraulics_of
from ..geometry.arrays import BLOCK
from ..grid.priced import PricedGrid
from ..inputs.job import Job, Method
from ..solver.layered.exact import ExactSolver
from ..solver.layered.graph import LayeredGraph
from ..solver.layered.multi_resource import MultiResourceSolver
from ..solver.layered.shamir import solve_by_tables
from ..solver.layered.weighted import WeightedGraph
from ..solver.line_graph import Turns, layered_line_graph
from ..solver.path import Path
from ..text import listing, tr
from .boost import PressureNeeds, best_with_boost
from .pressure_shares import SegmentProfiles, is_one_sum, relief_of

_TIGHTENINGS = 10


def _needs(priced: PricedGrid, segments: np.ndarray) -> PressureNeeds:
    measured, relief = priced.measured, cache(lambda: relief_of(priced.ground, priced.line(segments)))
    return PressureNeeds(float(measured.length[segments].sum()), float(measured.ups[segments].sum()), relief)


@dataclass(frozen=True)
class Solution:
    """A route on a grid. `cost` includes the boost; `gap` is how far above the optimum it may be.

    `drop` is the budget that it needs by its true pressures, and `allowed` the sum of shares that the search allowed.
    """

    priced: PricedGrid
    segments: np.ndarray
    cost: float
    hydraulics: Hydraulics
    drop: float
    gap: float = 0.0
    allowed: float = math.inf
    boost_cost: float = 0.0
    is_off_grid: bool = False  # of any drawn grid

    @property
    def line(self) -> np.ndarray:
        return self.priced.line(self.segments)

    @property
    def needs(self) -> PressureNeeds:
        return _needs(self.priced, self.segments)

    @property
    def is_feasible(self) -> bool:
        return not self.drop > self.hydraulics.budget

    @property
    def rank(self) -> tuple[bool, float]:
        """Feasible routes by cost, then the others by their shortfall."""
        return (False, self.cost) if self.is_feasible else (True, self.drop - self.hydraulics.full_budget)

    def gain_to(self, other: Solution) -> float:
        """By what share the other is better: in cost, or in drop while this one is not feasible."""
        if self.is_feasible:
            return 1 - other.cost / self.cost if self.cost else 0.0
        return math.inf if other.is_feasible else (self.drop - other.drop) / (abs(self.drop) or 1.0)


@dataclass(frozen=True)
class GridSearch:
    """`turns` is set when bends matter; the graph's arcs are then turns, and otherwise segments."""

    priced: PricedGrid
    job: Job
    graph: LayeredGraph
    turns: Turns | None
    feedback: Feedback

    @classmethod
    def on(cls, priced: PricedGrid, job: Job, feedback: Feedback) -> GridSearch:
        if not job.pipe.minds_bends:
            return cls(priced, job, priced.graph, None, feedback)
        graph, turns = layered_line_graph(
            priced.graph, priced.grid.points, ~priced.is_blocked, job.pipe.max_bend, feedback
        )
        return cls(priced, job, graph, turns, feedback)

    def without(self, is_closed: np.ndarray) -> GridSearch:
        return replace(self, priced=self.priced.without(is_closed))

    @property
    def point_of_node(self) -> np.ndarray:
        plain = self.priced.graph
        return np.arange(plain.node_count) if self.turns is None else np.append(np.arange(plain.stages[1]), plain.head)

    def _per_arc(self, per_segment: np.ndarray) -> np.ndarray:
        return per_segment if self.turns is None else per_segment.take(self.turns.entered)

    def _segments(self, arcs: np.ndarray) -> np.ndarray:
        return arcs if self.turns is None else self.turns.entered[arcs]

    @cached_property
    def _cost(self) -> np.ndarray:
        cost = self.job.pipe.cost_per_metre * self.priced.measured.length
        cost += self.priced.measured.ground_cost
        if self.job.pipe.climb_cost:
            cost += self.job.pipe.climb_cost * self.priced.measured.ups
        return cost if self.turns is None else self._per_arc(cost) + self.job.pipe.bend_cost * self.turns.bend

    def _hills(self, hydraulics: Hydraulics) -> np.ndarray:
        return self.priced.rise if hydraulics.gradients.recovers else self.priced.measured.ups

    def solver(self, hydraulics: Hydraulics) -> ExactSolver:
        if not is_one_sum(hydraulics):
            return self._case_solver(hydraulics)
        friction, hills = (
            (hydraulics.gradients.friction, hydraulics.gradients.hills) if hydraulics.is_known else (0.0, 0.0)
        )
        drop = friction * self.priced.measured.length
        for start in range(0, len(drop), BLOCK):  # with no temporary array as large as the grid
            drop[start : start + BLOCK] += hills * self._hills(hydraulics)[start : start + BLOCK]
        drop[self.priced.is_blocked] = np.inf
        return ExactSolver(WeightedGraph(self.graph, self._cost, self._per_arc(drop)), self.feedback)

    def _case_solver(self, hydraulics: Hydraulics) -> MultiResourceSolver:
        priced, plain, measured = self.priced, self.priced.graph, self.priced.measured
        starts = priced.z[: plain.stages[1]]
        datum = float(np.append(starts[np.isfinite(starts)], 0.0)[0])
        segments = (priced.grid.points, plain.tail, plain.head, measured.length, measured.ups)
        stretches = SegmentProfiles(priced.ground, *segments, datum, measured.memory)
        ends = plain.tail < plain.stages[1], plain.head >= plain.stages[-2]
        resources = stretches.resources(hydraulics, self.feedback.muted().part(0, 0), *ends)
        resources = resources if self.turns is None else [resource.take(self.turns.entered) for resource in resources]
        drop = np.where(np.isinf(self._cost), np.inf, resources[0].use)
        return MultiResourceSolver(WeightedGraph(self.graph, self._cost, drop), resources, self.feedback)

    def found(self, path: Path, hydraulics: Hydraulics, allowed: float | None = None) -> Solution:
        cost, segments = path.cost + self.job.boost.cost(hydraulics.boost), self._segments(path.arcs)
        drop = path.drop
        if hydraulics.is_limited and not hydraulics.law.is_exact:
            drop = hydraulics.demand(relief_of(self.priced.ground, self.priced.line(segments)))
        allowed = hydraulics.budget if allowed is None else allowed
        return Solution(
            self.priced, segments, cost, hydraulics, drop, path.cost - path.lower_bound, allowed, cost - path.cost
        )

    def best(self, cap: float = math.inf) -> Solution | None:
        """The cheapest feasible route, if there is one that costs `cap` or less."""
        job = self.job
        if not job.boost.most:
            return self._best_at(hydraulics_of(job.flow), cap)
        if job.solving.method is Method.TABLES:
            raise InputError(tr("The paper's tables cannot weigh a boost. Clear MAX_BOOST, or use the exact method."))

        def solve(hydraulics: Hydraulics, most: float) -> tuple[Solution, float, PressureNeeds] | None:
            self.feedback.progress()
            found = self._best_at(hydraulics, min(cap, most))
            return None if found is None else (found, found.cost - found.boost_cost, found.needs)

        best = best_with_boost(job.flow, job.boost, job.most_boost, solve)
        if best is None:
            return None
        found, hydraulics = best[0], hydraulics_of(job.flow, best[1])
        boost_cost, drop = job.boost.cost(hydraulics.boost), hydraulics.budget + found.needs.shortfall(hydraulics)
        found = replace(
            found,
            cost=found.cost - found.boost_cost + boost_cost,
            boost_cost=boost_cost,
            hydraulics=hydraulics,
            drop=drop,
        )
        return found if found.cost <= cap else None

    def _best_at(self, hydraulics: Hydraulics, cap: float) -> Solution | None:
        """Where the shares only come near the true pressures, what they may sum to is moved until both agree."""
        by_tables, budget = self.job.solving.method is Method.TABLES, hydraulics.budget
        solver = self.solver(hydraulics)
        if is_one_sum(hydraulics) or math.isinf(budget) or (hydraulics.law.is_exact and not by_tables):
            path = self._by_tables(solver, hydraulics, budget) if by_tables else solver.solve(budget, cap)
            return None if path is None else self.found(path, hydraulics)
        best, allowed, too_much, seen, searched = None, budget, math.inf, set(), hydraulics
        for attempt in range(0 if solver.is_blocked else _TIGHTENINGS):
            path = self._by_tables(solver, hydraulics, allowed) if by_tables else solver.solve(allowed)
            is_last_hope, path = path is None, path or solver.least_drop_path
            found = self.found(path, hydraulics, allowed)
            if found.is_feasible and (best is None or found.cost < best.cost) and not (by_tables and is_last_hope):
                best = found
            over = (found.drop - hydraulics.full_budget) / OVER_LIMIT
            if not found.is_feasible and not is_last_hope and found.needs.is_too_high(found.hydraulics):
                searched = replace(searched, spare=searched.spare - 2**attempt * over - 1.0)
                solver = self.solver(searched)
                continue
            is_settled = path.cost <= solver.cheapest_path.cost if found.is_feasible else is_last_hope
            if is_settled or (path.arcs.tobytes() in seen and best is not None):
                break
            seen.add(path.arcs.tobytes())
            summed = self._by_gradients(path, hydraulics) if by_tables else path.drop
            if not found.is_feasible:
                too_much = min(too_much, summed - 1e-5 * 2**attempt * hydraulics.flow.inlet_pressure)
            allowed = min(summed + budget - found.drop, too_much)
        return best if best is not None and best.cost - best.boost_cost <= cap else None

    def best_or_nearest(self) -> Solution:
        """The optimum; or, if no route is feasible, the one that comes nearest."""
        best = self.best()
        if best is not None:
            return best
        # With the greatest pressure in play, the most boost need not be the best.
        states = [hydraulics_of(self.job.flow, self.job.most_boost)]
        if states[0].has_valleys and self.job.most_boost:
            states += [hydraulics_of(self.job.flow, share * self.job.most_boost) for share in (0, 0.25, 0.5, 0.75)]
        solvers = [self.solver(hydraulics) for hydraulics in states]
        if solvers[0].is_blocked:
            raise self._blocked()
        nearest = min(map(self.found, (solver.least_drop_path for solver in solvers), states), key=lambda one: one.rank)
        if nearest.is_feasible and self.job.solving.method is Method.TABLES:
            warning = tr(
                "Tables of side {size} hold no feasible route, so the route of least drop is given, whatever it "
                "costs. Raise TABLE_SIZE, or set MAX_SKEW."
            )
            self.feedback.warn(warning.format(size=self.job.solving.table_size))
        return nearest

    def _by_gradients(self, path: Path, hydraulics: Hydraulics) -> float:
        segments, measured = self._segments(path.arcs), self.priced.measured
        return float(
            hydraulics.drop(measured.length[segments], measured.ups[segments], self.priced.rise[segments]).sum()
        )

    def _by_tables(self, solver: ExactSolver, hydraulics: Hydraulics, budget: float) -> Path | None:
        arcs = solve_by_tables(
            self.graph,
            self._cost,
            (self._per_arc(self.priced.measured.length), self._per_arc(self._hills(hydraulics))),
            (hydraulics.gradients.friction, hydraulics.gradients.hills) if hydraulics.is_known else (0.0, 0.0),
            budget,
            self.job.solving.table_size,
            self.feedback,
        )
        return None if arcs is None else solver.path(arcs)

    def _blocked(self) -> BlockedError:
        priced, grid, plain = self.priced, self.priced.grid, self.priced.graph
        reached = np.unique(self.point_of_node[self.graph.reached(np.isfinite(self._cost))])
        strip = int(grid.section_of_point[reached[-1]])
        _, onward = plain.arcs_from(reached[reached >= grid.starts[strip]])
        sample = onward[:: len(onward) // 5000 + 1]
        obstacles = priced.ground.measure(priced.segments(sample)).bill.obstacles if len(sample) else {}
        causes = priced.ground.explained(obstacles)
        if not priced.is_blocked[onward].all():
            causes.append("MAX_BEND")
        if not math.isnan(self.job.course.max_skew) and len(onward) < np.diff(grid.starts)[strip : strip + 2].prod():
            causes.append("MAX_SKEW")
        return BlockedError(
            tr(
                "The corridor is blocked between sections {one} and {other} (near {place}) by: {causes}. "
                "Lengthen or move the sections there, lower POINT_SPACING, or ease what blocks it."
            ).format(
                one=grid.sections[strip].name,
                other=grid.sections[strip + 1].name,
                place=priced.ground.frame.show(grid.middles[strip : strip + 2].mean(axis=0)),
                causes=listing(causes or [tr("ground that is kept out")]),
            )
        )
