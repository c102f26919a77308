"""Moving a network's junctions and bends together, off the lattice."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import TOUCH, deflections, norm, points_at, station_on, without_repeats
from ...grid.priced import measure_all
from ...inputs.parameters.outlay import Pipe
from ...search.arc_cost import Objective
from ...terrain.ground import Ground
from ..plan import Plan
from ..problem import GatheringProblem, highest_ground
from ..tuning import SETTLE_DIRECTIONS, SETTLE_PASSES

_SHORTEST = 1.0  # metres, below which a segment may vanish but not shrink


class _Vertices:
    """A plan as a tree of straight segments, which are listed from the sources down.

    `points` are the nodes and then the bends. `of_node` and `of_link` give their numbers, and each segment runs from
    vertex `upper` to vertex `lower`.
    """

    def __init__(self, plan: Plan) -> None:
        self.of_node = {node: number for number, node in enumerate(plan.upstream())}
        points, self.of_link = [plan.nodes[node].point for node in self.of_node], {}
        for link in plan.links()[::-1]:
            bends = range(len(points), len(points) + len(plan.lines[link]) - 2)
            self.of_link[link] = [self.of_node[link], *bends, self.of_node[plan.down[link]]]
            points += list(plan.lines[link][1:-1])
        self.upper, self.lower = np.array([pair for own in self.of_link.values() for pair in zip(own, own[1:])]).T
        self.points = np.array(points)
        self.length = norm(self.points[self.upper] - self.points[self.lower])


@dataclass(frozen=True)
class Settler:
    """A pattern search on all vertices of a `plan` at once, with each link at its `relaxed` pipe's costs.

    A pass offers each vertex a few candidate points, and dynamic programming on the tree finds the best combination
    exactly. The plan is changed in place, and a junction may merge with a neighbour.
    """

    problem: GatheringProblem
    ground: Ground
    plan: Plan
    relaxed: Mapping[int, Pipe]

    def settle(self, reach: float, feedback: Feedback) -> None:
        """Move the plan's vertices, pass after pass, until the moves are too small to matter.

        The candidates lie `reach` away at first, and half as far after each pass that gains little. Their ring turns
        by 0.7 radians a pass, so that new directions are tried.
        """
        radius, before = reach, np.inf
        for number in range(SETTLE_PASSES):
            cost = self._pass(radius, 0.7 * number, feedback.step(number, SETTLE_PASSES))
            radius *= 1.0 if before - cost > 2e-5 * cost else 0.5
            before = min(before, cost)
            if radius < min(reach / 64, 1.0):
                break

    def _pass(self, radius: float, rotation: float, feedback: Feedback) -> float:
        """Move to the best candidates, unless their bends make that dearer. Returns the cost afterwards."""
        plan, vertices = self.plan, _Vertices(self.plan)
        candidates = self._candidates(vertices, radius, rotation)
        costs = self._segment_costs(vertices, candidates, feedback)
        chosen, least = _cheapest(vertices, costs)
        moved = candidates[np.arange(len(chosen)), chosen]
        lines = {link: without_repeats(moved[own]) for link, own in vertices.of_link.items()}
        moving = sum(least[n] for node, n in vertices.of_node.items() if node not in plan.down) + self._bending(lines)
        staying = float(costs[:, 0, 0].sum()) + self._bending(plan.lines)
        if not moving < staying:
            return staying
        plan.nodes = {node: replace(plan.nodes[node], point=moved[n]) for node, n in vertices.of_node.items()}
        plan.lines = lines
        plan.merge()
        return float(moving)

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
        """By segment, candidate at its upper end and candidate at its lower. None may climb onto ground too high."""
        points, numbers = candidates.reshape(-1, 2), np.arange(candidates.size // 2).reshape(len(candidates), -1)
        tail, head = np.broadcast_arrays(numbers[vertices.upper, :, None], numbers[vertices.lower, None, :])
        found = measure_all(self.ground, points, tail.ravel(), head.ravel(), 0, feedback)
        starts = np.cumsum([0, *(len(own) - 1 for own in vertices.of_link.values())]) * tail[0].size
        costs = np.empty(tail.shape)
        for link, own in zip(vertices.of_link, map(slice, starts, starts[1:])):
            objective = Objective.of(self.relaxed[link])
            laying = objective.laying(found.ground_cost[own], found.length[own])
            costs.reshape(-1)[own] = objective.with_climbing(laying, found.ups[own])
        length, z = norm(points[tail] - points[head]), self.ground.elevation.at(points)[numbers]
        costs[length < np.minimum(vertices.length, _SHORTEST)[:, None, None] * (1 - 1e-9)] = np.inf
        costs[(length <= TOUCH) & ~self.ground.probe(points).is_blocked[tail]] = 0
        costs[(z > np.maximum(z[:, :1], highest_ground(self.problem, self.ground)))[vertices.upper]] = np.inf
        return costs

    def _bending(self, lines: Mapping[int, np.ndarray]) -> float:
        angles, pipe = np.abs(np.concatenate([deflections(line) for line in lines.values()])), self.problem.job.pipe
        return np.inf if (angles > pipe.max_bend + 1e-6).any() else float(Objective.of(pipe).bending(angles.sum()))


def _cheapest(vertices: _Vertices, costs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The best candidate of each vertex, and the least cost of its branch."""
    segments = list(zip(vertices.upper.tolist(), vertices.lower.tolist()))
    totals, choices = np.zeros((len(vertices.points), costs.shape[1])), []
    for (upper, lower), cost in zip(segments, costs):
        through = totals[upper][:, None] + cost
        choices.append(through.argmin(axis=0))
        totals[lower] += through.min(axis=0)
    chosen = totals.argmin(axis=1)
    for (upper, lower), choice in zip(segments[::-1], choices[::-1]):
        chosen[upper] = choice[chosen[lower]]
    return chosen, totals.min(axis=1)
