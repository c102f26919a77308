"""The exact search on one priced grid: costs and pressure shares become a graph, and its optimum a route."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import BlockedError, InputError, NearestMiss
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
from .arc_cost import Objective
from .boost import best_with_boost, with_least_boost
from .pressure_shares import SegmentProfiles, is_one_sum, relief_of
from .problem import Constraints
from .solution import Solution, best_of

# Solves in which the solver's budget is moved until the true pressures agree. Two or three are usual.
_TIGHTENINGS = 10
# While a route is polished, its boost may cost this share of the route more than it must.
_BOOST_TOLERANCE = 1e-5


@dataclass(frozen=True)
class GridSearch:
    """Finds the cheapest feasible route through one point of each section of a priced grid.

    This is the problem of Shamir (1971). Drawn sections are searched with it, and so are the few places round each
    bend when a free route is polished. Where bends are limited or priced, `graph` is the line graph of the segments,
    and its arcs are `turns`. Otherwise its arcs are the segments.
    """

    priced: PricedGrid
    job: Job
    objective: Objective
    graph: LayeredGraph
    turns: Turns | None
    feedback: Feedback
    tolerance: float = 0.0  # the share of the cost by which a route may miss the grid's optimum

    @classmethod
    def on(cls, priced: PricedGrid, job: Job, constraints: Constraints, feedback: Feedback) -> GridSearch:
        """The grid must already hold the constraints' via points."""
        if constraints.zones:
            priced = priced.without(priced.where(constraints.is_kept_out, feedback.part(0, 0)))
        graph, turns = priced.graph, None
        if job.pipe.minds_bends:
            graph, turns = layered_line_graph(
                graph, priced.grid.points, ~priced.is_blocked, job.pipe.max_bend, feedback
            )
        return cls(priced, job, Objective.of(job.pipe, constraints.factors), graph, turns, feedback)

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
        cost = self._per_arc(self.objective.arc_cost(self.priced.measured))
        return cost if self.turns is None else cost + self.objective.bending(self.turns.bend)

    def _hills(self, hydraulics: Hydraulics) -> np.ndarray:
        return self.priced.rise if hydraulics.flow.recovers else self.priced.measured.ups

    def solver(self, hydraulics: Hydraulics) -> ExactSolver:
        priced, plain, measured = self.priced, self.priced.graph, self.priced.measured
        if is_one_sum(hydraulics):
            friction, hills = _gradients(hydraulics)
            drop = friction * measured.length
            for start in range(0, len(drop), BLOCK):  # with no temporary array as large as the grid
                drop[start : start + BLOCK] += hills * self._hills(hydraulics)[start : start + BLOCK]
            drop[priced.is_blocked] = np.inf
            return ExactSolver(
                WeightedGraph(self.graph, self._cost, self._per_arc(drop)), self.feedback, self.tolerance
            )
        starts = priced.z[: plain.stages[1]]
        datum = float(np.append(starts[np.isfinite(starts)], 0.0)[0])
        segments = (priced.grid.points, plain.tail, plain.head, measured.length, measured.ups)
        profiles = SegmentProfiles(priced.ground, *segments, datum, measured.memory)
        is_first, is_last = plain.tail < plain.stages[1], plain.head >= plain.stages[-2]
        resources = profiles.resources(hydraulics, self.feedback.muted().part(0, 0), is_first, is_last)
        resources = resources if self.turns is None else [resource.take(self.turns.entered) for resource in resources]
        drop = np.where(np.isinf(self._cost), np.inf, resources[0].use)
        return MultiResourceSolver(
            WeightedGraph(self.graph, self._cost, drop), resources, self.feedback, self.tolerance
        )

    def solution(self, path: Path, hydraulics: Hydraulics, solver_budget: float | None = None) -> Solution:
        cost, segments, drop = path.cost + self.job.boost.cost(hydraulics.boost), self._segments(path.arcs), path.drop
        if hydraulics.is_limited and not hydraulics.law.is_exact:
            drop = hydraulics.budget_needed(relief_of(self.priced.ground, self.priced.line(segments)))
        budget, gap = hydraulics.budget if solver_budget is None else solver_budget, path.cost - path.lower_bound
        return Solution(self.priced, segments, cost, hydraulics, drop, gap, budget, cost - path.cost)

    @property
    def _uses_tables(self) -> bool:
        return self.job.solving.method is Method.TABLES

    def best(self, cap: float = math.inf) -> Solution | None:
        """The cheapest feasible route with its best boost, if there is one that costs `cap` or less."""
        if not self.job.boost.most:
            return self._best_at(hydraulics_of(self.job.flow), cap)
        if self._uses_tables:
            raise InputError(tr("The paper's tables cannot weigh a boost. Clear MAX_BOOST, or use the exact method."))
        best = best_with_boost(self.job, lambda hydraulics, most: self._best_at(hydraulics, min(cap, most)))
        return best if best is not None and best.cost <= cap else None

    def _best_at(self, hydraulics: Hydraulics, cap: float) -> Solution | None:
        """The optimum at one boost. The cap is on its cost without that boost."""
        self.feedback.progress()
        solver, budget = self.solver(hydraulics), hydraulics.budget
        if is_one_sum(hydraulics) or math.isinf(budget) or (hydraulics.law.is_exact and not self._uses_tables):
            path = self._solve(solver, hydraulics, budget, cap)
            return None if path is None else self.solution(path, hydraulics)
        best = None if solver.is_blocked else self._by_tightening(solver, hydraulics)
        return best if best is not None and best.cost - best.boost_cost <= cap else None

    def _by_tightening(self, solver: ExactSolver, hydraulics: Hydraulics) -> Solution | None:
        """The best route where the segments' shares only come near the true pressures.

        Each optimum is marched. The solver's budget is then moved by what the march was over or under, or the greatest
        pressure is lowered by what a valley was over, and it is solved again.
        """
        best, budget, too_much, seen, assumed = None, hydraulics.budget, math.inf, set(), hydraulics
        for attempt in range(_TIGHTENINGS):
            optimum = self._solve(solver, hydraulics, budget)
            path = optimum or solver.least_drop_path
            found = self.solution(path, hydraulics, budget)
            if found.is_feasible and (optimum or not self._uses_tables):
                best = best_of(best or found, found)
            if optimum and not found.is_feasible and found.needs.is_too_high(hydraulics):
                over = (found.drop - hydraulics.full_budget) / OVER_LIMIT
                assumed = replace(assumed, excess_allowed=assumed.excess_allowed - 2**attempt * over - 1.0)
                solver = self.solver(assumed)
                continue
            is_settled = path.cost <= solver.cheapest_path.cost if found.is_feasible else not optimum
            if is_settled or (path.arcs.tobytes() in seen and best is not None):
                break
            seen.add(path.arcs.tobytes())
            summed = self._by_gradients(path, hydraulics) if self._uses_tables else path.drop
            if not found.is_feasible:
                too_much = min(too_much, summed - 1e-5 * 2**attempt * hydraulics.flow.inlet_pressure)
            budget = min(summed + hydraulics.budget - found.drop, too_much)
        return best

    def best_or_nearest(self) -> Solution:
        """The optimum; or, if no route is feasible, the one that comes nearest. It raises if the grid is blocked."""
        best, job = self.best(), self.job
        if best is not None:
            return best
        flows = [hydraulics_of(job.flow, job.most_boost)]
        if flows[0].has_valleys and job.most_boost:  # the most boost need not then be the best
            flows += [hydraulics_of(job.flow, share * job.most_boost) for share in (0, 0.25, 0.5, 0.75)]
        solvers = [self.solver(hydraulics) for hydraulics in flows]
        if solvers[0].is_blocked:
            raise self._blocked()
        nearest = best_of(*map(self.solution, (solver.least_drop_path for solver in solvers), flows))
        if nearest.is_feasible and self._uses_tables:
            warning = tr(
                "Tables of side {size} hold no feasible route, so the route of least drop is given, whatever it "
                "costs. Raise TABLE_SIZE, or set MAX_SKEW."
            )
            self.feedback.warn(warning.format(size=job.solving.table_size))
        return nearest

    def best_near(self, boost: float) -> Solution:
        """As `best_or_nearest`, on a small grid round a route that has this `boost`. It is much faster, and not exact.

        The segments' shares are worked out at that boost alone. The boost that another path needs is estimated from its
        drop, and found only for the best of them.
        """
        job, hydraulics = self.job, hydraulics_of(self.job.flow, boost)
        solver = self.solver(hydraulics)
        if solver.is_blocked:
            raise self._blocked()
        tolerance = min(_BOOST_TOLERANCE * solver.cheapest_path.cost / (job.boost.per_pascal or 1e-9), 100.0) or 1.0
        path = solver.charged_path(job.boost.per_pascal)
        charged = self.solution(path, hydraulics)
        best = with_least_boost(charged, job, tolerance)
        # The shares miss the true drop by about the same on every path here, unless a valley has scaled it.
        is_in_reach = max(charged.drop, path.drop) - hydraulics.budget <= job.most_boost
        unboosted = hydraulics.budget - boost - (charged.drop - path.drop if is_in_reach else 0.0)
        # The best route may also be at a corner: with no boost, or with as much as the limits allow.
        if solver.solve(unboosted, best.cost if best.is_feasible else math.inf) is not None:
            best = best_of(best, self._best_at(hydraulics_of(job.flow), math.inf) or best)
        for extra in () if best.is_feasible and is_in_reach else {boost, job.most_boost}:
            path = solver.solve(unboosted + extra) or solver.least_drop_path
            best = best_of(best, with_least_boost(self.solution(path, hydraulics), job, tolerance))
        return best

    def _by_gradients(self, path: Path, hydraulics: Hydraulics) -> float:
        segments, measured = self._segments(path.arcs), self.priced.measured
        return float(
            hydraulics.drop(measured.length[segments], measured.ups[segments], self.priced.rise[segments]).sum()
        )

    def _solve(self, solver: ExactSolver, hydraulics: Hydraulics, budget: float, cap: float = math.inf) -> Path | None:
        if not self._uses_tables:
            return solver.solve(budget, cap)
        uses = self._per_arc(self.priced.measured.length), self._per_arc(self._hills(hydraulics))
        size = self.job.solving.table_size
        arcs = solve_by_tables(self.graph, self._cost, uses, _gradients(hydraulics), budget, size, self.feedback)
        return None if arcs is None else solver.path(arcs)

    def _blocked(self) -> BlockedError:
        """Names the first strip that no route gets across, and what closes it."""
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
        problem = tr(
            "The corridor is blocked between sections {one} and {other} (near {place}) by: {causes}. "
            "Lengthen or move the sections there, lower POINT_SPACING, or ease what blocks it."
        )
        one, other = grid.sections[strip].name, grid.sections[strip + 1].name
        place = priced.ground.frame.show(grid.middles[strip : strip + 2].mean(axis=0))
        named = listing(causes or [tr("ground that is kept out")])
        return BlockedError(problem.format(one=one, other=other, place=place, causes=named), self._least_blocked())

    def _least_blocked(self) -> NearestMiss | None:
        """The cheapest line of those with the least blocked length, whatever its bends and its drop."""
        priced, plain = self.priced, self.priced.graph
        cost, length = self.objective.arc_cost(priced.measured), priced.segments(slice(None)).length
        dearest = plain.strip_count * cost[~priced.is_blocked].max(initial=1.0)
        weight = np.where(priced.is_blocked, dearest * (1 + length), cost)
        to_go = plain.least_to_go(weight)
        if not math.isfinite(plain.least(to_go)):
            return None
        return NearestMiss.of(priced.ground.frame, priced.line(plain.trace(weight, to_go)))


def _gradients(hydraulics: Hydraulics) -> tuple[float, float]:
    return (hydraulics.gradients.friction, hydraulics.gradients.hills) if hydraulics.is_known else (0.0, 0.0)
