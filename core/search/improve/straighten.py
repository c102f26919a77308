"""From the best route to one that can be built: the fewest bends within a tolerance, each in its best place."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BlockedError
from ...geometry.arrays import fewest_parts
from ...geometry.segments import chainage, cross, has_short_run, norm, subdivide, unit
from ...text import tr
from ...units import Quantity
from ..grid_search import Solution
from ..routing_graph import RoutingGraph
from .polish import Polisher
from .shortcuts import SPANS, chord_chart, chord_ends, pinned

_ROUNDS = 16
# Of the tolerance: what moving the bends may be hoped to win back, and what is kept for the rounding of prices.
_HOPE, _KEPT = 0.5, 0.03
# Of the budget: what a chain may lack, for the moves to make up.
_LACK = 0.002
# A tolerance of 0 still removes the bends that gain nothing.
_NOTHING = 1e-9


def straightened(polisher: Polisher, found: Solution, tolerance: float, rough: list[np.ndarray]) -> Solution:
    """`rough` are other lines to start from, if the route's runs are shorter than MIN_STRAIGHT."""
    if not found.is_feasible:
        return found
    least = polisher.problem.job.pipe.min_straight
    problem = replace(polisher.problem, hydraulics=found.hydraulics, floor=0.0)
    work = _Straightener(replace(polisher, problem=problem, shortest=least), tolerance * (1 - _KEPT) + _NOTHING)
    if least and (has_short_run(found.line, least) or norm(np.diff(found.line, axis=0)).min() < least):
        found = work.with_long_runs(found, rough)
    return work.fewest_bends(found) if found.is_feasible else found


@dataclass(frozen=True)
class _Straightener:
    polisher: Polisher
    tolerance: float

    def with_long_runs(self, found: Solution, rough: list[np.ndarray]) -> Solution:
        """The best route that keeps to MIN_STRAIGHT, whatever it costs."""
        polisher, least = self.polisher, self.polisher.shortest
        step = max(least / 4, chainage(found.line)[-1] / 150)
        dense = subdivide(found.line, fewest_parts(norm(np.diff(found.line, axis=0)), step))
        # A run must be able to span the most vertices that lie within it.
        along = chainage(dense)
        most = int((np.searchsorted(along, along + 2 * least) - np.arange(len(along))).max())
        spans = sorted({*SPANS, *np.linspace(1, most, 24).astype(np.intp).tolist()})
        lines = [polisher.chain(self._chart(dense, spans)), *(polisher.chain(self._chart(line)) for line in rough)]
        starts = [polisher.first_move(line) for line in lines if line is not None]
        results = [polisher.settled(start) for start in starts if start is not None]
        results = [one for one in [*results, found] if not has_short_run(one.line, least)]
        if not results:
            message = tr("There is a way, but none was found whose bends are MIN_STRAIGHT ({least}) apart. Lower it.")
            raise BlockedError(message.format(least=polisher.problem.job.units.show(Quantity.LENGTH, least)))
        return min(results, key=lambda one: (not one.is_feasible, one is found, one.rank))

    def fewest_bends(self, found: Solution) -> Solution:
        best, ceiling, hope = found, found.cost * (1 + self.tolerance), _HOPE * self.tolerance * found.cost
        for _ in range(_ROUNDS):
            if pinned(self.polisher.problem, best.line).all():
                break
            fewer = self._with_fewer(best, ceiling, hope)
            if fewer is None:
                break
            before, (best, hope) = len(best.line), fewer
            ceiling = min(ceiling, best.cost * (1 + self.tolerance))
            if not hope and len(best.line) == before - 1:
                break
        settled = best if best is found else self.polisher.settled(best, scale=0.25)
        return self.fewest_bends(settled) if best.gain_to(settled) > max(self.tolerance, 0.003) else settled

    def _with_fewer(self, found: Solution, ceiling: float, hope: float) -> tuple[Solution, float] | None:
        """A route with fewer bends, and the hope that is left."""
        chart, room, budget = self._chart(found.line), ceiling - found.cost, found.hydraulics.budget
        # At the pressure limit, every bend may be needed until the others move.
        attempts = [(room + hope, 0.0)] * bool(hope) + [(room, 0.0)]
        attempts += [(room / 2, _LACK * abs(budget))] * bool(found.drop > budget - _LACK * abs(budget) / 2)
        tried = {len(found.line)}
        for allowance, lack in attempts:
            line = _fewest(chart, found, allowance, budget + lack, self.polisher.price)
            if line is None or len(line) > len(found.line) or len(line) in tried:
                continue
            moved = self.polisher.first_move(line)
            if moved is not None and (moved.cost > ceiling or not moved.is_feasible):
                moved = self.polisher.settled(moved, scale=0.5, until=ceiling)
            if moved is not None and moved.is_feasible and moved.cost <= ceiling:
                return moved, hope
            hope = 0.0
            tried.add(len(line))
        return None

    def _chart(self, line: np.ndarray, spans: list[int] | None = None) -> RoutingGraph:
        polisher, problem = self.polisher, self.polisher.problem
        points, (tail, head) = line, chord_ends(problem, line, spans or SPANS)
        if spans is None:
            corners, more_tails, more_heads = self._corners(line)
            points, tail, head = (
                np.concatenate([line, corners]),
                np.append(tail, more_tails),
                np.append(head, more_heads),
            )
        length, is_pinned = norm(points[head] - points[tail]), pinned(problem, points)
        least = max(polisher.shortest, polisher.closest)
        is_long = (
            (length >= least) | (is_pinned[tail] & is_pinned[head]) | ((head == tail + 1) & (not polisher.shortest))
        )
        chart = chord_chart(
            polisher.ground, problem, points, (tail[is_long], head[is_long]), len(line) - 1, polisher.feedback
        )
        return (
            chart.turning(problem.job.pipe.max_bend, problem.job.pipe.bend_cost)
            if problem.job.pipe.minds_bends
            else chart
        )

    def _corners(self, line: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Points that stand for several bends, and the chords to and from them.

        Two runs may be drawn on until they meet. Under a slope limit, zigzags may be sorted into two traverses.
        """
        ground, problem, count = self.polisher.ground, self.polisher.problem, len(line) - 1
        heading, leg = unit(np.diff(line, axis=0)), np.cumsum(pinned(problem, line))
        paths = [(first, first + span, first, first + span - 1) for span in (3, 4) for first in range(count - span + 1)]
        for span in (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, count) if ground.too_steep else ():
            for first in range(0, count - span + 1, max(span // 4, 1)):
                # The runs that lean most to either side are those at the limit.
                lean = cross(line[first + span] - line[first], heading[first : first + span])
                left, right = first + int(lean.argmax()), first + int(lean.argmin())
                paths += [(first, first + span, left, right), (first, first + span, right, left)]
        start, end, out, back = np.array(paths, np.intp).reshape(-1, 4).T
        across, gap = cross(heading[out], heading[back]), line[end] - line[start]
        across = np.where(np.abs(across) < 1e-6, np.inf, across)
        ahead, behind = cross(gap, heading[back]) / across, cross(heading[out], gap) / across
        corners, along = line[start] + ahead[:, None] * heading[out], chainage(line)
        low, high = ground.corridor.bounds
        kept = (ahead > 0) & (behind > 0) & (ahead + behind < 1.1 * (along[end] - along[start]))
        kept &= (leg[start] == leg[end - 1]) & ((corners >= low) & (corners <= high)).all(axis=1)
        start, end, number = start[kept], end[kept], len(line) + np.arange(kept.sum())
        is_movable = ~pinned(problem, line)
        before, after = start - is_movable[start], end + is_movable[end]
        return (
            corners[kept],
            np.concatenate([start, before, number, number]),
            np.concatenate([number, number, end, after]),
        )


def _fewest(chart: RoutingGraph, found: Solution, allowance: float, budget: float, price: float) -> np.ndarray | None:
    """The chain that flows with the fewest bends, for no more than `allowance` extra. Each bend is given a charge."""
    best, most = None, found.cost - found.boost_cost + allowance
    scale = max(allowance, _NOTHING * most, _NOTHING)
    low, high = math.log(scale / (4 * len(found.line))), math.log(2 * scale)
    for step in range(6 if len(chart.paths.cost) else 0):
        middle = (low + high) / 2 if step else high
        paths = chart.paths.charged(math.exp(middle))
        prices = paths.bracket(budget, 0.0, price, 2)
        if prices is None:
            return None
        path, price = paths.best_splice(prices, budget), prices[1]
        if path.drop <= budget and path.cost - math.exp(middle) * len(path.arcs) <= most:
            best, low = path, middle
            if not step:
                break
        else:
            high = middle
    return None if best is None else chart.line(best)
