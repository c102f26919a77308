"""From a rough line to the best one near it: cut its corners, then let the exact solver move its bends."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import BlockedError
from ..feedback import Feedback
from ..geometry.segments import Segments, norm, rightward, unit
from ..grid.grid import Grid
from ..grid.priced import measure_all, price_grid
from ..grid.section import Section
from ..inputs.job import Method
from ..solver.web import Web
from ..terrain.ground import Ground
from .chart import Chart, ways_on
from .explore import Aim
from .on_grid import Found, Search
from .shares import Stretches

# How many vertices a chord may span.
_SPANS = np.array([1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 29])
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
    aim: Aim
    price: float
    cell: float
    feedback: Feedback

    def _pinned(self, line: np.ndarray) -> np.ndarray:
        return (norm(line[:, None] - self.aim.stops) == 0).any(axis=1)

    def starts(self, line: np.ndarray) -> list[Found]:
        """Routes from a rough line, whose bends may be too sharp."""
        pipe, chart = self.aim.job.pipe, self._chords(line)
        turning = self._chain(chart.turning(pipe.max_bend, pipe.bend_cost)) if pipe.minds_bends else None
        starts = [None if turning is None else self._moved(turning, self._first_radii(turning))]
        if turning is None or pipe.max_bend < 180:
            chain = self._chain(chart)
            starts.append(self._within_bends(line if chain is None else chain))
        return [found for found in starts if found is not None]

    def _chain(self, chart: Chart) -> np.ndarray | None:
        budget = self.aim.state.budget
        bracket = chart.ways.bracket(budget, self.aim.floor, self.price, 4) if len(chart.ways.cost) else None
        return None if bracket is None else chart.line(chart.ways.best_splice(*bracket, budget))

    def _chords(self, line: np.ndarray) -> Chart:
        """The straight ways between the line's vertices."""
        number, leg = np.arange(len(line)), np.cumsum(self._pinned(line))
        few = np.union1d(np.linspace(0, len(line) - 1, 5).astype(np.intp), number[self._pinned(line)])
        pairs = [(number[:, None], number[:, None] + _SPANS), (few[:, None], few)]
        tail, head = (np.concatenate([np.broadcast_arrays(*pair)[side].ravel() for pair in pairs]) for side in (0, 1))
        tail, head = np.unique([tail, head], axis=1)
        is_chord = (tail < head) & (head < len(line)) & (leg[tail] == leg.take(head - 1, mode="clip"))
        tail, head = tail[is_chord], head[is_chord]

        prices = measure_all(self.ground, line, tail, head, 1, self.feedback, bool(self.aim.constraints.factors))
        cost = prices.ground_cost + self.aim.job.pipe.cost_per_metre * prices.length
        cost += self.aim.constraints.extra_cost(prices.quantities or {})
        for zone in self.aim.constraints.zones:
            cost[zone.is_met_by(Segments(line, tail, head, tail == 0))] = np.inf
        kept, z = np.flatnonzero(np.isfinite(cost)), self.ground.elevation.at(line[:1])
        tail, head, cost = tail[kept], head[kept], cost[kept]
        cost += _VERTEX_CHARGE * max(cost[head == tail + 1].sum(), 1.0)
        chords = Stretches(self.ground, line, tail, head, prices.length[kept], prices.ups[kept], float(z[0]), {})
        web, order = Web.of(len(line), tail, head)
        ways = ways_on(web, (0, len(line) - 1), cost, self.aim.state, chords, order, self.feedback)
        return Chart(ways, line, number, np.array([0, len(line)]))

    def _rounded(self, line: np.ndarray, run: float) -> np.ndarray:
        """Each bend over MAX_BEND as several, `run` apart. They lie outside the corner, which may hold something."""
        bearing = np.arctan2(*np.diff(line, axis=0).T[::-1])
        turn = (np.diff(bearing) + np.pi) % (2 * np.pi) - np.pi
        parts, lengths = [line[:1]], norm(np.diff(line, axis=0))
        for number, angle in enumerate(turn):
            most = math.radians(max(self.aim.job.pipe.max_bend, 0.5))
            half = math.ceil(abs(angle) / most / 0.7 / 2 - 0.5) if abs(angle) > most else 0
            headings = bearing[number] + angle * np.arange(1, 2 * half + 1) / (2 * half + 1)
            step = min(run, 0.3 * lengths[number : number + 2].min() / max(half, 1))
            arc = np.cumsum([(0, 0), *(step * np.column_stack([np.cos(headings), np.sin(headings)]))], axis=0)
            parts.append(line[number + 1] + (arc - arc[half]))
        return np.concatenate([*parts, line[-1:]])

    def _moved(
        self, line: np.ndarray, radius: np.ndarray, pattern: np.ndarray = _CLOUDS[0], method: Method = Method.EXACT
    ) -> Found | None:
        """The exact optimum over a few places round each vertex. None if they hold no way."""
        heading = unit(np.diff(line, axis=0))
        before, after = heading[np.append(0, np.arange(len(heading)))], heading[np.append(np.arange(len(heading)), -1)]
        along = unit(np.where(norm(before + after)[:, None] > 1e-6, before + after, before))
        offsets = pattern[:, :1] * rightward(along)[:, None] + pattern[:, 1:] * along[:, None]
        clouds = np.clip(line[:, None] + offsets * np.reshape(radius, (-1, 1, 1)), *self.ground.corridor.bounds)
        rows = [cloud[:1] if is_pinned else cloud for cloud, is_pinned in zip(clouds, self._pinned(line))]
        sections = [Section(str(number), (row,)) for number, row in enumerate(rows)]
        grid = Grid(sections, rows, heading, np.full(len(heading), np.nan), float(np.max(radius)))
        priced = price_grid(self.ground, grid, self.feedback, bool(self.aim.constraints.factors))
        priced = self.aim.constraints.applied_to(priced, self.feedback)
        # Bends may not close up into one, which would only seem to keep to MAX_BEND.
        least = self.ground.step * (1 if self.aim.job.pipe.minds_bends else 0.1)
        shortest = np.minimum(norm(np.diff(line, axis=0)), least)[grid.section_of_point[priced.network.tail]]
        priced = priced.without(priced.segments(slice(None)).length < (1 - 1e-9) * shortest)
        try:
            return Search.on(
                priced, replace(self.aim.job, solving=replace(self.aim.job.solving, method=method)), self.feedback
            ).best_or_nearest()
        except BlockedError:
            return None

    def _within_bends(self, line: np.ndarray) -> Found | None:
        is_sharp = self.aim.job.pipe.max_bend < 180 and not np.array_equal(line, self._rounded(line, 1.0))
        for run in self.ground.step * np.array([1, 0.25, 0.03]) if is_sharp else [0]:
            start = self._rounded(line, run) if run else line
            found = self._moved(start, self._first_radii(start))
            if found is not None:
                return found
        return None

    def _radii(self, line: np.ndarray) -> np.ndarray:
        """A bend between long runs must move farther to matter."""
        lengths = norm(np.diff(line, axis=0))
        shorter = np.minimum(np.append(lengths, np.inf), np.append(np.inf, lengths))
        return np.minimum(np.maximum(self.cell, shorter / 8), shorter / 2)

    def _first_radii(self, line: np.ndarray) -> np.ndarray:
        return self._radii(line) * (self.aim.job.course.refine != 0)

    def settled(self, found: Found) -> Found:
        """Move the bends by less and less, while that gains something or as often as REFINE says."""
        passes, scale, idle = self.aim.job.course.refine, 1.0, 0
        patience = 2 if self.aim.constraints.seed is None else 1
        for number in range(1, _MOST_PASSES if passes is None else passes):
            better = self._moved(found.line, scale * self._radii(found.line), _CLOUDS[number % 2])
            if better is None:
                break
            gain = found.gain_to(better)
            found = min(found, better, key=lambda one: one.rank)
            idle = 0 if gain > _GAIN else idle + 1
            if passes is None and idle >= (patience if found.is_feasible else 4):
                break
            scale *= 0.5 if gain < 10 * _GAIN else 1
        return found

    def by_tables(self, found: Found) -> Found:
        """The paper's tables need sections, so short ones are laid across the route."""
        across = np.column_stack([np.linspace(-2, 2, 9), np.zeros(9)])
        return self._moved(found.line, self._radii(found.line), across, Method.TABLES) or found
