"""Moving a network's junctions and bends together, off the lattice."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import TOUCH, Segments, norm, points_at, station_on, without_repeats
from ...grid.priced import measure_all
from ...inputs.parameters.outlay import Pipe
from ...search.arc_cost import Objective
from ...terrain.ground import Ground
from ..heights import HeightRange
from ..plan import Plan
from ..problem import GatheringProblem
from ..tuning import SETTLE_DIRECTIONS

_SHORTEST = 1.0  # metres, below which a segment may vanish but not shrink


class _Vertices:
    """A plan as a tree of straight segments, which are listed from the sources down.

    `points` are the nodes and then the bends. `of_node` and `of_link` give their numbers, and each segment runs from
    vertex `upper` to vertex `lower`. `segments` are those of each link.
    """

    def __init__(self, plan: Plan) -> None:
        self.of_node = {node: number for number, node in enumerate(plan.upstream())}
        points, self.of_link = [plan.nodes[node].point for node in self.of_node], {}
        for link in plan.links()[::-1]:
            bends = range(len(points), len(points) + len(plan.lines[link]) - 2)
            self.of_link[link] = [self.of_node[link], *bends, self.of_node[plan.down[link]]]
            points += list(plan.lines[link][1:-1])
        self.upper, self.lower = np.array([pair for own in self.of_link.values() for pair in zip(own, own[1:])]).T
        starts = np.cumsum([0, *(len(own) - 1 for own in self.of_link.values())]).tolist()
        self.points, self.segments = np.array(points), dict(zip(self.of_link, map(slice, starts, starts[1:])))
        self.is_between_bends = np.minimum(self.upper, self.lower) >= len(self.of_node)
        self.length = norm(self.points[self.upper] - self.points[self.lower])


@dataclass(frozen=True)
class Settler:
    """A pattern search on all vertices of a `plan` at once, with each link at its `relaxed` pipe's costs.

    A pass offers each vertex a few candidate points, and dynamic programming on the tree finds the best combination
    exactly, within the rules on bends and each link's `heights`. The plan is changed in place, and a junction may
    merge with a neighbour.
    """

    problem: GatheringProblem
    ground: Ground
    plan: Plan
    relaxed: Mapping[int, Pipe]
    heights: Mapping[int, HeightRange]

    def settle(self, reach: float, feedback: Feedback) -> None:
        """Move the plan's vertices, pass after pass, until the moves are too small to matter.

        The candidates lie `reach` away at first, and half as far after each pass that gains little, or after a fifth
        of the passes. Their ring turns by 0.7 radians a pass, so that new directions are tried.
        """
        radius, before, passes = reach, np.inf, self.problem.attempt.settle_passes
        for number in range(passes):
            cost = self._pass(radius, 0.7 * number, feedback.step(number, passes))
            radius *= 1.0 if before - cost > 2e-5 * cost and number % (passes // 5) < passes // 5 - 1 else 0.5
            before = min(before, cost)
            if radius < min(reach / 64, 1.0):
                break

    def _pass(self, radius: float, rotation: float, feedback: Feedback) -> float:
        """Move to the best candidates, and return the cost afterwards."""
        plan, vertices = self.plan, _Vertices(self.plan)
        candidates = self._candidates(vertices, radius, rotation)
        costs = self._segment_costs(vertices, candidates, feedback)
        chosen, least = _cheapest(vertices, costs, partial(self._bend_costs, candidates))
        cost = float(sum(least[n] for node, n in vertices.of_node.items() if node not in plan.down))
        if cost < np.inf:
            moved = candidates[np.arange(len(chosen)), chosen]
            plan.nodes = {node: replace(plan.nodes[node], point=moved[n]) for node, n in vertices.of_node.items()}
            plan.lines = {link: without_repeats(moved[own]) for link, own in vertices.of_link.items()}
            plan.merge()
        return min(cost, 1e300)

    def _candidates(self, vertices: _Vertices, radius: float, rotation: float) -> np.ndarray:
        """For each vertex: its own point, its nearest neighbour's if that is near, and a ring at that `rotation`.

        Pads and plants stay where they are, and a tie-in slides along its line.
        """
        angle, now = rotation + 2 * np.pi * np.arange(SETTLE_DIRECTIONS) / SETTLE_DIRECTIONS, vertices.points
        offsets = np.concatenate([np.zeros((2, 2)), np.column_stack([np.cos(angle), np.sin(angle)])])
        candidates = now[:, None] + radius * offsets
        for segment in np.argsort(-vertices.length):
            if vertices.length[segment] < 2 * radius:
                upper, lower = vertices.upper[segment], vertices.lower[segment]
                candidates[upper, 1], candidates[lower, 1] = now[lower], now[upper]
        for node, number in vertices.of_node.items():
            own = self.plan.nodes[node]
            if not own.is_junction:
                candidates[number] = own.point
            if not own.wells and own.outlet is not None and len(line := self.problem.outlets[own.outlet].line) > 1:
                candidates[number, 2:] = points_at(line, station_on(line, own.point) + radius * offsets[2:, 0])
        return np.clip(candidates, *self.ground.corridor.bounds)

    def _segment_costs(self, vertices: _Vertices, candidates: np.ndarray, feedback: Feedback) -> np.ndarray:
        """By segment, candidate at its upper end and candidate at its lower. Infinite where that is not allowed."""
        points, numbers = candidates.reshape(-1, 2), np.arange(candidates.size // 2).reshape(len(candidates), -1)
        tail, head = np.broadcast_arrays(numbers[vertices.upper, :, None], numbers[vertices.lower, None, :])
        found = measure_all(self.ground, points, tail.ravel(), head.ravel(), 0, feedback)
        ground_cost, pipe_length, ups = (x.reshape(tail.shape) for x in (found.ground_cost, found.length, found.ups))
        costs = np.empty(tail.shape)
        for link, own in vertices.segments.items():
            objective = Objective.of(self.relaxed[link])
            costs[own] = objective.with_climbing(objective.laying(ground_cost[own], pipe_length[own]), ups[own])
            if link in self.heights:
                costs[own][self._leaves_heights(self.heights[link], points, tail[own], head[own])] = np.inf
        pipe, length = self.problem.job.pipe, norm(points[tail] - points[head])
        # Bends that closed up into one would only seem to keep to MAX_BEND.
        is_run = (vertices.is_between_bends & pipe.minds_shape)[:, None, None]
        shortest = np.where(is_run, max(pipe.min_straight, self.ground.step * pipe.minds_bends), _SHORTEST)
        costs[length < np.minimum(vertices.length[:, None, None], shortest) * (1 - 1e-9)] = np.inf
        costs[(length <= TOUCH) & ~is_run & ~self.ground.probe(points).is_blocked[tail]] = 0
        return costs

    def _leaves_heights(
        self, heights: HeightRange, points: np.ndarray, tail: np.ndarray, head: np.ndarray
    ) -> np.ndarray:
        """Whether each candidate segment goes farther outside the heights than the present one does."""
        overstep = np.zeros(tail.size)
        for ids, _, z in self.ground.steps(Segments.between(points[tail.ravel()], points[head.ravel()])):
            overstep[ids] = heights.overstep(z.min(axis=0), z.max(axis=0))
        return overstep.reshape(tail.shape) > overstep.reshape(tail.shape)[:, :1, :1]

    def _bend_costs(self, candidates: np.ndarray, vertices: Sequence[int]) -> np.ndarray:
        """The cost of the bend at the middle one of three vertices, by the candidate of each."""
        pipe = self.problem.job.pipe
        if not pipe.minds_bends:
            return np.zeros((1, 1, candidates.shape[1]))
        before, at, after = candidates[vertices, :, 0] + 1j * candidates[vertices, :, 1]
        inward, outward = (at - before[:, None])[:, :, None], after - at[:, None]
        angle = np.abs(np.angle(outward * inward.conj(), deg=True)) * ((abs(inward) > TOUCH) & (abs(outward) > TOUCH))
        return np.where((angle > pipe.max_bend) & (angle > angle[0, 0, 0]), np.inf, Objective.of(pipe).bending(angle))


def _cheapest(
    vertices: _Vertices, costs: np.ndarray, bend_costs: Callable[[Sequence[int]], np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """The best candidate of each vertex, and the least cost of each node's branch.

    Along a link, a state is the pair of candidates at a segment's ends, so that the next bend is known.
    """
    totals, choices = np.zeros((len(vertices.points), costs.shape[1])), {}
    for link, own in vertices.of_link.items():
        first, *others = costs[vertices.segments[link]]
        through, before = totals[own[0]][:, None] + first, []
        for number, cost in enumerate(others):
            options = through[:, :, None] + bend_costs(own[number : number + 3])
            before.append(options.argmin(axis=0))
            through = options.min(axis=0) + cost
        choices[link] = before, through.argmin(axis=0)
        totals[own[-1]] += through.min(axis=0)
    chosen = totals.argmin(axis=1)
    for link, own in reversed(vertices.of_link.items()):
        before, last = choices[link]
        chosen[own[-2]] = last[chosen[own[-1]]]
        for number in reversed(range(len(before))):
            chosen[own[number]] = before[number][chosen[own[number + 1]], chosen[own[number + 2]]]
    return chosen, totals.min(axis=1)
