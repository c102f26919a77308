"""From a rough line to the best one near it: cut its corners, then let the exact solver move its bends."""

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
from ..grid_search import GridSearch, Solution
from ..lattice.coarse_to_fine import RoutingProblem
from ..routing_graph import RoutingGraph
from .shortcuts import chord_chart, chord_ends, pinned

# Of the route's cost, for each vertex. It settles ties, and spares the solver bends that gain nothing.
_VERTEX_CHARGE = 1e-5
# Places for a vertex, as (across, along) the route in radii. The two patterns take turns.
_CLOUDS = (
    np.array([(0, 0), (1, 0), (-1, 0), (0.35, 0), (-0.35, 0), (0, 0.8), (0, -0.8)]),
    np.array([(0, 0), (0.7, 0.7), (-0.7, 0.7), (0.7, -0.7), (-0.7, -0.7), (0.3, 0), (-0.3, 0)]),
)
_MOST_PASSES = 24
# Of the cost. A pass that gains less is idle.
_GAIN = 4e-4


@dataclass(frozen=True)
class Polisher:
    """`price` is a likely price of drop, and `cell` that of the lattice that the lines come from."""

    ground: Ground
    problem: RoutingProblem
    price: float
    cell: float
    feedback: Feedback
    shortest: float = 0.0  # of the runs between bends

    @property
    def closest(self) -> float:
        """Bends may not close up into one, which would only seem to keep to MAX_BEND."""
        return self.ground.step * (1 if self.problem.job.pipe.minds_bends else 0.1)

    def starts(self, line: np.ndarray) -> list[Solution]:
        """Routes from a rough line, whose bends may be too sharp."""
        pipe = self.problem.job.pipe
        chart = chord_chart(
            self.ground, self.problem, line, chord_ends(self.problem, line), len(line) - 1, self.feedback
        )
        charge = max(_VERTEX_CHARGE, pipe.tolerance / 30 if self.problem.constraints.seed is not None else 0.0)
        is_step = chart.paths.graph.head == chart.paths.graph.tail + 1
        chart = replace(chart, paths=chart.paths.charged(charge * max(chart.paths.cost[is_step].sum(), 1.0)))
        turning = self.chain(chart.turning(pipe.max_bend, pipe.bend_cost)) if pipe.minds_bends else None
        starts = [None if turning is None else self.first_move(turning)]
        if turning is None or pipe.max_bend < 180:
            chain = self.chain(chart)
            starts.append(self._within_bends(line if chain is None else chain))
        return [found for found in starts if found is not None]

    def chain(self, chart: RoutingGraph) -> np.ndarray | None:
        budget = self.problem.hydraulics.budget
        bracket = chart.paths.bracket(budget, self.problem.floor, self.price, 4) if len(chart.paths.cost) else None
        return None if bracket is None else chart.line(chart.paths.best_splice(bracket, budget))

    def _rounded(self, line: np.ndarray, run: float) -> np.ndarray:
        """Each bend over MAX_BEND as several, `run` apart. They lie outside the corner, which may hold something."""
        bearing = np.arctan2(*np.diff(line, axis=0).T[::-1])
        turn = (np.diff(bearing) + np.pi) % (2 * np.pi) - np.pi
        parts, lengths = [line[:1]], norm(np.diff(line, axis=0))
        for number, angle in enumerate(turn):
            most = math.radians(max(self.problem.job.pipe.max_bend, 0.5))
            half = math.ceil(abs(angle) / most / 0.7 / 2 - 0.5) if abs(angle) > most else 0
            headings = bearing[number] + angle * np.arange(1, 2 * half + 1) / (2 * half + 1)
            step = min(run, 0.3 * lengths[number : number + 2].min() / max(half, 1))
            arc = np.cumsum([(0, 0), *(step * np.column_stack([np.cos(headings), np.sin(headings)]))], axis=0)
            parts.append(line[number + 1] + (arc - arc[half]))
        return np.concatenate([*parts, line[-1:]])

    def _moved(
        self, line: np.ndarray, radius: np.ndarray, pattern: np.ndarray = _CLOUDS[0], method: Method = Method.EXACT
    ) -> Solution | None:
        """The exact optimum over a few places round each vertex. None if they hold no way."""
        heading = unit(np.diff(line, axis=0))
        before, after = heading[np.append(0, np.arange(len(heading)))], heading[np.append(np.arange(len(heading)), -1)]
        along = unit(np.where(norm(before + after)[:, None] > 1e-6, before + after, before))
        offsets = pattern[:, :1] * rightward(along)[:, None] + pattern[:, 1:] * along[:, None]
        clouds = np.clip(line[:, None] + offsets * np.reshape(radius, (-1, 1, 1)), *self.ground.corridor.bounds)
        rows = [cloud[:1] if is_pinned else cloud for cloud, is_pinned in zip(clouds, pinned(self.problem, line))]
        sections = [Section(str(number), (row,)) for number, row in enumerate(rows)]
        grid = Grid(sections, rows, heading, np.full(len(heading), np.nan), float(np.max(radius)))
        priced = price_grid(
            self.ground, grid, self.feedback, bool(self.problem.constraints.factors), self.problem.is_confined
        )
        priced = self.problem.constraints.applied_to(priced, self.feedback)
        least = max(self.closest, self.shortest)
        shortest = np.minimum(norm(np.diff(line, axis=0)), least)[grid.section_of_point[priced.graph.tail]]
        priced = priced.without(priced.segments(slice(None)).length < (1 - 1e-9) * shortest)
        try:
            job = replace(self.problem.job, solving=replace(self.problem.job.solving, method=method))
            return replace(GridSearch.on(priced, job, self.feedback).best_or_nearest(), is_off_grid=True)
        except BlockedError:
            return None

    def _within_bends(self, line: np.ndarray) -> Solution | None:
        is_sharp = self.problem.job.pipe.max_bend < 180 and not np.array_equal(line, self._rounded(line, 1.0))
        for run in self.ground.step * np.array([1, 0.25, 0.03]) if is_sharp else [0]:
            start = self._rounded(line, run) if run else line
            found = self.first_move(start)
            if found is not None:
                return found
        return None

    def _radii(self, line: np.ndarray) -> np.ndarray:
        """A bend between long runs must move farther to matter."""
        lengths = norm(np.diff(line, axis=0))
        shorter = np.minimum(np.append(lengths, np.inf), np.append(np.inf, lengths))
        return np.minimum(np.maximum(self.cell, shorter / 8), shorter / 2)

    def first_move(self, line: np.ndarray) -> Solution | None:
        return self._moved(line, self._radii(line) * (self.problem.job.course.refine != 0))

    def settled(self, found: Solution, scale: float = 1.0, until: float = -math.inf) -> Solution:
        """Move the bends by less and less, while that gains something or as often as REFINE says.

        With `until`, it stops once the route flows for that cost, or is unlikely to.
        """
        passes, idle = self.problem.job.course.refine, 0
        patience = 2 if self.problem.constraints.seed is None and scale == 1 else 1
        for number in range(1, _MOST_PASSES if passes is None else passes):
            better = self._moved(found.line, scale * self._radii(found.line), _CLOUDS[number % 2])
            if better is None:
                break
            gain = found.gain_to(better)
            found = min(found, better, key=lambda one: one.rank)
            is_out_of_reach = math.isfinite(until) and found.is_feasible and found.cost * (1 - 2 * gain) > until
            if is_out_of_reach or (found.is_feasible and found.cost <= until):
                break
            idle = 0 if gain > _GAIN else idle + 1
            if passes is None and idle >= (patience if found.is_feasible else 4):
                break
            scale *= 0.5 if gain < 10 * _GAIN else 1
        return found

    def by_tables(self, found: Solution) -> Solution:
        """The paper's tables need sections, so short ones are laid across the route."""
        across = np.column_stack([np.linspace(-2, 2, 9), np.zeros(9)])
        return self._moved(found.line, self._radii(found.line), across, Method.TABLES) or found
