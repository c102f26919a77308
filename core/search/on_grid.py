"""The search on one priced grid: prices and gradients become a graph, and its optimum a line."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..flow.hydraulics import Hydraulics, hydraulics
from ..geometry.arrays import BLOCK
from ..grid.network import Network
from ..grid.priced import PricedGrid
from ..inputs.job import Job, Method
from ..solver.exact import Solver
from ..solver.graph import Graph, Path
from ..solver.tables import solve_by_tables
from ..solver.turns import Turns, allowed_turns
from ..text import listing, tr
from .boost import Needs, best_with_boost


def _needs(priced: PricedGrid, segments: np.ndarray) -> Needs:
    start, end = priced.ground.elevation.at(priced.line(segments)[[0, -1]])
    prices = priced.prices
    return Needs(float(prices.length[segments].sum()), float(prices.ups[segments].sum()), float(end - start))


@dataclass(frozen=True)
class Found:
    """A route on a grid. `cost` includes the boost; `gap` is how far above the optimum it may be."""

    priced: PricedGrid
    segments: np.ndarray
    cost: float
    state: Hydraulics
    drop: float
    gap: float = 0.0

    @property
    def line(self) -> np.ndarray:
        return self.priced.line(self.segments)

    @property
    def needs(self) -> Needs:
        return _needs(self.priced, self.segments)

    @property
    def is_feasible(self) -> bool:
        return not self.drop > self.state.budget

    @property
    def rank(self) -> tuple[bool, float]:
        """Feasible routes by cost, then the others by their shortfall."""
        return (False, self.cost) if self.is_feasible else (True, self.drop - self.state.available)

    def gain_to(self, other: Found) -> float:
        """By what share the other is better: in cost, or in drop while this one is not feasible."""
        if self.is_feasible:
            return 1 - other.cost / self.cost if self.cost else 0.0
        return math.inf if other.is_feasible else (self.drop - other.drop) / (abs(self.drop) or 1.0)


@dataclass(frozen=True)
class Search:
    """`turns` is set when bends matter; the graph's arcs are then turns, and otherwise segments."""

    priced: PricedGrid
    job: Job
    turns: Turns | None
    feedback: Feedback

    @classmethod
    def on(cls, priced: PricedGrid, job: Job, feedback: Feedback) -> Search:
        turns = None
        if job.pipe.minds_bends:
            step = priced.grid.points[priced.network.head] - priced.grid.points[priced.network.tail]
            bearing = np.arctan2(step[:, 1], step[:, 0])
            turns = allowed_turns(priced.network, bearing, ~priced.is_blocked, job.pipe.max_bend, feedback)
        return cls(priced, job, turns, feedback)

    def without(self, is_closed: np.ndarray) -> Search:
        return replace(self, priced=self.priced.without(is_closed))

    @property
    def network(self) -> Network:
        return self.priced.network if self.turns is None else self.turns.network

    @property
    def point_of_node(self) -> np.ndarray:
        plain = self.priced.network
        return np.arange(plain.node_count) if self.turns is None else np.append(np.arange(plain.layers[1]), plain.head)

    def _per_arc(self, per_segment: np.ndarray) -> np.ndarray:
        return per_segment if self.turns is None else per_segment.take(self.turns.entered)

    def _segments(self, arcs: np.ndarray) -> np.ndarray:
        return arcs if self.turns is None else self.turns.entered[arcs]

    @cached_property
    def _cost(self) -> np.ndarray:
        cost = self.job.pipe.cost_per_metre * self.priced.prices.length
        cost += self.priced.prices.ground_cost
        return cost if self.turns is None else self._per_arc(cost) + self.job.pipe.bend_cost * self.turns.bend

    def _hills(self, state: Hydraulics) -> np.ndarray:
        return self.priced.rise if state.gradients.recovers else self.priced.prices.ups

    def solver(self, state: Hydraulics) -> Solver:
        friction, hills = (state.gradients.friction, state.gradients.hills) if state.is_known else (0.0, 0.0)
        drop = friction * self.priced.prices.length
        for start in range(0, len(drop), BLOCK):  # with no temporary array as large as the grid
            drop[start : start + BLOCK] += hills * self._hills(state)[start : start + BLOCK]
        drop[self.priced.is_blocked] = np.inf
        return Solver(Graph(self.network, self._cost, self._per_arc(drop)), self.feedback)

    def _needs(self, path: Path) -> Needs:
        return _needs(self.priced, self._segments(path.arcs))

    def found(self, path: Path, state: Hydraulics) -> Found:
        cost = path.cost + self.job.boost.cost(state.boost)
        return Found(self.priced, self._segments(path.arcs), cost, state, path.drop, path.cost - path.bound)

    def best(self, cap: float = math.inf) -> Found | None:
        """The cheapest feasible route, if there is one that costs `cap` or less."""
        job = self.job
        if job.solving.method is Method.TABLES:
            return self._best_by_tables()
        if not job.boost.most:
            state = hydraulics(job.flow)
            path = self.solver(state).solve(state.budget, cap)
            return None if path is None else self.found(path, state)

        def solve(state: Hydraulics, most: float) -> tuple[Path, float, Needs] | None:
            self.feedback.progress()
            path = self.solver(state).solve(state.budget, min(cap, most))
            return None if path is None else (path, path.cost, self._needs(path))

        best = best_with_boost(job.flow, job.boost, solve)
        if best is None:
            return None
        state = hydraulics(job.flow, best[1])
        found = self.found(replace(best[0], drop=state.drop(*self._needs(best[0]))), state)
        return found if found.cost <= cap else None

    def best_or_nearest(self) -> Found:
        """The optimum; or, if no route is feasible, the one of least drop."""
        best = self.best()
        if best is not None:
            return best
        state = hydraulics(self.job.flow, self.job.boost.most)
        solver = self.solver(state)
        if solver.is_blocked:
            raise self._blocked()
        nearest = self.found(solver.easiest, state)
        if nearest.is_feasible and self.job.solving.method is Method.TABLES:
            warning = tr(
                "Tables of side {size} hold no feasible route, so the route of least drop is given, whatever it "
                "costs. Raise TABLE_SIZE, or set MAX_SKEW."
            )
            self.feedback.warn(warning.format(size=self.job.solving.table_size))
        return nearest

    def _best_by_tables(self) -> Found | None:
        if self.job.boost.most:
            raise InputError(tr("The paper's tables cannot weigh a boost. Clear MAX_BOOST, or use the exact method."))
        state = hydraulics(self.job.flow)
        arcs = solve_by_tables(
            self.network,
            self._cost,
            (self._per_arc(self.priced.prices.length), self._per_arc(self._hills(state))),
            (state.gradients.friction, state.gradients.hills) if state.is_known else (0.0, 0.0),
            state.budget,
            self.job.solving.table_size,
            self.feedback,
        )
        return None if arcs is None else self.found(self.solver(state).graph.path(arcs), state)

    def _blocked(self) -> BlockedError:
        priced, grid, plain = self.priced, self.priced.grid, self.priced.network
        reached = np.unique(self.point_of_node[self.network.reached(np.isfinite(self._cost))])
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
