"""Moving a network's junctions and bends together. For a few places round each, the best choice is exact."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import TOUCH, deflections, norm, points_at, station_on, without_repeats
from ...grid.priced import measure_all
from ...terrain.ground import Ground
from ..plan import Plan
from ..problem import GatheringProblem, highest_ground

_PASSES = 40
_AROUND = 6
_SHORTEST = 1.0  # metres


def settle(
    plan: Plan,
    problem: GatheringProblem,
    ground: Ground,
    prices: Mapping[int, tuple[float, float]],
    reach: float,
    feedback: Feedback,
) -> None:
    """`prices` are each link's, for a metre of length and of climbing. A junction may merge with a neighbour."""
    radius, before = reach, np.inf
    for number in range(_PASSES):
        cost = _move(plan, problem, ground, prices, radius, 0.7 * number, feedback.step(number, _PASSES))
        radius *= 1.0 if before - cost > 2e-5 * cost else 0.5
        before = min(before, cost)
        if radius < min(reach / 64, 1.0):
            break


def _move(
    plan: Plan,
    problem: GatheringProblem,
    ground: Ground,
    prices: Mapping[int, tuple[float, float]],
    radius: float,
    turn: float,
    feedback: Feedback,
) -> float:
    order, size = plan.upstream(), _AROUND + 2
    vertex = {node: number for number, node in enumerate(order)}
    points, steps, chains = [plan.nodes[node].point for node in order], [], {}
    for node in (node for node in order[::-1] if node in plan.down):
        bends = plan.lines[node][1:-1]
        chains[node] = [vertex[node], *range(len(points), len(points) + len(bends)), vertex[plan.down[node]]]
        points += list(bends)
        steps += [(upper, lower, node) for upper, lower in zip(chains[node], chains[node][1:])]
    upper, lower, link = np.array(steps).T
    angle, now = turn + 2 * np.pi * np.arange(_AROUND) / _AROUND, np.array(points)
    offsets = np.concatenate([np.zeros((2, 2)), np.column_stack([np.cos(angle), np.sin(angle)])])
    clouds = np.clip(now[:, None] + radius * offsets, *ground.corridor.bounds)
    length = norm(now[upper] - now[lower])
    for step in np.argsort(-length):  # the second place is that of the nearest neighbour, if it is near
        if length[step] < 2 * radius:
            clouds[upper[step], 1], clouds[lower[step], 1] = now[lower[step]], now[upper[step]]
    for node, number in vertex.items():
        own = plan.nodes[node]
        if own.wells:
            clouds[number] = own.point
        elif own.outlet is not None:
            line = problem.outlets[own.outlet].line
            clouds[number] = own.point
            if len(line) > 1:
                clouds[number, 2:] = points_at(line, station_on(line, own.point) + radius * offsets[2:, 0])
    flat = np.clip(clouds, *ground.corridor.bounds).reshape(-1, 2)
    tail, head = np.broadcast_arrays(
        (size * upper)[:, None, None] + np.arange(size)[:, None], (size * lower)[:, None, None] + np.arange(size)
    )
    found = measure_all(ground, flat, tail.ravel(), head.ravel(), 0, feedback)
    per_metre, per_climb = np.array([prices[node] for node in link.tolist()]).T[:, :, None, None]
    costs = found.ground_cost.reshape(tail.shape) + per_metre * found.length.reshape(tail.shape)
    costs += per_climb * found.ups.reshape(tail.shape)
    plan_length = norm(flat[tail] - flat[head])
    costs[plan_length < np.minimum(length, _SHORTEST)[:, None, None] * (1 - 1e-9)] = np.inf
    costs[(plan_length <= TOUCH) & ~ground.probe(flat).is_blocked[tail]] = 0

    z = ground.elevation.at(flat).reshape(-1, size)
    is_too_high = (z > np.maximum(z[:, :1], highest_ground(problem, ground))).ravel()
    costs[is_too_high[tail]] = np.inf

    totals, choices = np.zeros((len(points), size)), []
    for one, other, cost in zip(upper.tolist(), lower.tolist(), costs):
        through = totals[one][:, None] + cost
        choices.append(through.argmin(axis=0))
        totals[other] += through.min(axis=0)
    chosen = totals.argmin(axis=1)
    for one, other, choice in zip(upper[::-1].tolist(), lower[::-1].tolist(), choices[::-1]):
        chosen[one] = choice[chosen[other]]
    moved = flat[size * np.arange(len(points)) + chosen]
    lines = {node: without_repeats(moved[chain]) for node, chain in chains.items()}
    total = sum(totals[number].min() for node, number in vertex.items() if node not in plan.down)

    def bending(lines: Mapping[int, np.ndarray]) -> float:
        angles, pipe = np.abs(np.concatenate([deflections(line) for line in lines.values()])), problem.job.pipe
        return np.inf if (angles > pipe.max_bend + 1e-6).any() else pipe.bend_cost * float(angles.sum())

    staying = float(costs[:, 0, 0].sum()) + bending(plan.lines)
    if not total + bending(lines) < staying:
        return staying
    plan.lines, plan.nodes = (
        lines,
        {node: replace(plan.nodes[node], point=moved[number]) for node, number in vertex.items()},
    )
    plan.merge()
    return float(total + bending(lines))
