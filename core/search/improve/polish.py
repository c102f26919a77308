"""From a rough line to the best one near it: cut its corners, and then move its bends by pattern search."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...geometry.segments import norm, rightward, unit
from ...grid.grid import Grid
from ...grid.priced import price_grid
from ...grid.section import Section
from ...inputs.job import Method
from ...terrain.ground import Ground
from ..grid_search import GridSearch
from ..problem import RoutingProblem
from ..routing_graph import RoutingGraph
from ..solution import Solution, best_of
from . import tuning
from .shortcuts import shortcut_graph, shortcuts


@dataclass(frozen=True)
class Polisher:
    """A local search that takes a line off its lattice.

    `starts` cuts the corners of a rough line. `polished` then offers each vertex a few places nearby, lets the exact
    solver choose the best combination, and repeats that at shrinking distances (iterative dynamic programming).
    `multiplier` is a likely Lagrange multiplier, and `cell` that of the lattice that the lines come from.
    """

    ground: Ground
    problem: RoutingProblem
    multiplier: float
    cell: float
    feedback: Feedback
    min_straight: float = 0.0  # it is set only for straightening, which is where MIN_STRAIGHT is met

    @property
    def min_run(self) -> float:
        """The least distance between bends. Bends that closed up into one would only seem to keep to MAX_BEND."""
        return max(self.min_straight, self.ground.step * (1 if self.problem.job.pipe.minds_bends else 0.1))

    def starts(self, line: np.ndarray) -> list[Solution]:
        """Up to two routes from a rough line, whose bends may be too sharp.

        One takes the best shortcuts with bends limited and priced. The other takes the best of all, and rounds off the
        bends that are too sharp.
        """
        problem, pipe = self.problem, self.problem.job.pipe
        routing = shortcut_graph(self.ground, problem, line, shortcuts(problem, line), len(line) - 1, self.feedback)
        paths, charge = routing.paths, max(tuning.VERTEX_CHARGE, 0.0 if problem.seed is None else pipe.tolerance / 30)
        rough_cost = paths.cost[paths.graph.head == paths.graph.tail + 1].sum()
        routing = replace(routing, paths=paths.charged(charge * max(rough_cost, 1.0)))
        with_bends = self.best_line(routing.with_bends(pipe.max_bend, problem.objective)) if pipe.minds_bends else None
        starts = [None if with_bends is None else self.moved_once(with_bends)]
        if with_bends is None or pipe.max_bend < 180:
            cut = self.best_line(routing)
            starts.append(self._within_max_bend(line if cut is None else cut))
        return [start for start in starts if start is not None]

    def best_line(self, routing: RoutingGraph) -> np.ndarray | None:
        """The best Lagrangian path across a graph of shortcuts. None if nothing joins its ends."""
        paths, budget = routing.paths, self.problem.budget
        bracket = paths.bracket(budget, self.problem.min_multiplier, self.multiplier, 4) if len(paths.cost) else None
        return None if bracket is None else routing.line(paths.best_splice(bracket, budget))

    def moved_once(self, line: np.ndarray) -> Solution | None:
        """The line as a route, after one move of its bends unless REFINE is 0. None if that finds no allowed route."""
        return self._moved(line, self._radii(line) * (self.problem.job.course.refine != 0))

    def polished(self, route: Solution, scale: float = 1.0, until: float = -math.inf) -> Solution:
        """Move the bends by less and less, while that gains something or as often as REFINE says.

        `scale` is the share of the usual radii to start with. With `until`, it stops once the route flows for that
        cost, or is unlikely to.
        """
        passes, idle = self.problem.job.course.refine, 0
        patience = 2 if self.problem.seed is None and scale == 1 else 1
        for number in range(1, tuning.MOST_PASSES if passes is None else passes):
            moved = self._moved(route.line, scale * self._radii(route.line), tuning.PATTERNS[number % 2])
            if moved is None:
                break
            gain, route = route.gain_to(moved), best_of(route, moved)
            is_decided = route.cost <= until or (math.isfinite(until) and route.cost * (1 - 2 * gain) > until)
            idle = 0 if gain > tuning.IDLE_GAIN else idle + 1
            if (route.is_feasible and is_decided) or (
                passes is None and idle >= (patience if route.is_feasible else 4)
            ):
                break
            scale *= 0.5 if gain < tuning.SHRINK_GAIN else 1
        return route

    def by_tables(self, route: Solution) -> Solution:
        """The route by the paper's tables. They need sections, so short ones are laid across it."""
        across = np.column_stack([np.linspace(-2, 2, 9), np.zeros(9)])
        return self._moved(route.line, self._radii(route.line), across, Method.TABLES) or route

    def _radii(self, line: np.ndarray) -> np.ndarray:
        """How far each vertex may move. A bend between long runs must move farther to matter."""
        lengths = norm(np.diff(line, axis=0))
        shorter = np.minimum(np.append(lengths, np.inf), np.append(np.inf, lengths))
        return np.minimum(np.maximum(self.cell, shorter / 8), shorter / 2)

    def _moved(
        self,
        line: np.ndarray,
        radii: np.ndarray,
        pattern: np.ndarray = tuning.PATTERNS[0],
        method: Method = Method.EXACT,
    ) -> Solution | None:
        """The exact optimum over a pattern of places round each vertex. None if they hold no allowed route."""
        problem, heading = self.problem, unit(np.diff(line, axis=0))
        before, after = heading[np.append(0, np.arange(len(heading)))], heading[np.append(np.arange(len(heading)), -1)]
        along = unit(np.where(norm(before + after)[:, None] > 1e-6, before + after, before))
        offsets = pattern[:, :1] * rightward(along)[:, None] + pattern[:, 1:] * along[:, None]
        places = np.clip(line[:, None] + offsets * radii[:, None, None], *self.ground.corridor.bounds)
        rows = [row[:1] if is_stop else row for row, is_stop in zip(places, problem.is_stop(line))]
        sections = [Section(str(number), (row,)) for number, row in enumerate(rows)]
        grid = Grid(sections, rows, heading, np.full(len(heading), np.nan), float(radii.max()))
        priced = price_grid(self.ground, grid, self.feedback, bool(problem.constraints.factors), problem.is_confined)
        # A run that is too short already may stay so, but may not shrink.
        shortest = np.minimum(norm(np.diff(line, axis=0)), self.min_run)[grid.section_of_point[priced.graph.tail]]
        priced = priced.without(priced.segments(slice(None)).length < (1 - 1e-9) * shortest)
        job = replace(problem.job, solving=replace(problem.job.solving, method=method))
        try:
            best = GridSearch.on(priced, job, problem.constraints, self.feedback).best_or_nearest()
        except BlockedError:
            return None
        return replace(best, is_off_grid=True)

    def _within_max_bend(self, line: np.ndarray) -> Solution | None:
        """The line as a route, with its sharp bends rounded as widely as the ground allows."""
        max_bend = self.problem.job.pipe.max_bend
        is_sharp = max_bend < 180 and not np.array_equal(line, rounded(line, max_bend, 1.0))
        lines = (rounded(line, max_bend, self.ground.step * share) for share in (1, 0.25, 0.03)) if is_sharp else [line]
        return next(filter(None, map(self.moved_once, lines)), None)


def rounded(line: np.ndarray, max_bend: float, run: float) -> np.ndarray:
    """The line with each bend over `max_bend` made of several, `run` apart.

    They lie outside the corner, since the line probably turned there to get round something.
    """
    bearing, most = np.arctan2(*np.diff(line, axis=0).T[::-1]), math.radians(max(max_bend, 0.5))
    parts, lengths = [line[:1]], norm(np.diff(line, axis=0))
    for number, angle in enumerate((np.diff(bearing) + np.pi) % (2 * np.pi) - np.pi):
        # Each new bend takes at most 0.7 of the limit, which leaves room to move it.
        half = math.ceil(abs(angle) / most / 0.7 / 2 - 0.5) if abs(angle) > most else 0
        headings = bearing[number] + angle * np.arange(1, 2 * half + 1) / (2 * half + 1)
        step = min(run, 0.3 * lengths[number : number + 2].min() / max(half, 1))
        arc = np.cumsum([(0, 0), *(step * np.column_stack([np.cos(headings), np.sin(headings)]))], axis=0)
        parts.append(line[number + 1] + (arc - arc[half]))
    return np.concatenate([*parts, line[-1:]])
