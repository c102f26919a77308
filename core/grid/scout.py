"""A rough way round obstacles, for laying sections along. Unlike the real search it may double back."""

from __future__ import annotations

import heapq
import math

import numpy as np

from ..feedback import Feedback
from ..geometry.arrays import offsets
from ..geometry.segments import cross, norm, unit, without_repeats
from ..terrain.ground import Ground
from .priced import measure_all

# With their opposites, the sixteen moves of a king and a knight.
_MOVES = ((1, 0), (0, 1), (1, 1), (1, -1), (2, 1), (2, -1), (1, 2), (1, -2))


def scout(ground: Ground, waypoints: np.ndarray, side: int, rate: float, feedback: Feedback) -> np.ndarray | None:
    """The cheapest way through the waypoints on a lattice of about side x side over the corridor's bounds.

    `rate` is what a metre costs whatever the ground.
    """
    low, size = ground.corridor.bounds[0], np.ptp(ground.corridor.bounds, axis=0)
    cell = math.sqrt(size.prod()) / side
    columns, rows = np.maximum(size // cell, 2).astype(np.intp)
    row, column = np.divmod(np.arange(rows * columns), columns)
    points = np.concatenate([low + (np.column_stack([column, row]) + 0.5) * size / (columns, rows), waypoints])

    step = np.array(_MOVES)
    to_column, to_row = column[:, None] + step[:, 0], row[:, None] + step[:, 1]
    tail, move = np.nonzero((to_column < columns) & (to_row >= 0) & (to_row < rows))
    head = to_row[tail, move] * columns + to_column[tail, move]
    stops = range(rows * columns, len(points))
    for stop in stops:
        near = np.flatnonzero(norm(points[:stop] - points[stop]) < 3 * cell)
        tail, head = np.append(tail, near), np.append(head, np.full(len(near), stop))

    prices = measure_all(ground, points, tail, head, 0, feedback.part(0, 0.7))
    # Even free pipe has a length, which keeps the way from wandering.
    cost = prices.ground_cost + max(rate, 1e-6) * prices.length
    is_open = np.isfinite(cost)
    tail, head, cost = tail[is_open], head[is_open], cost[is_open]
    source = np.concatenate([tail, head])
    order = np.argsort(source, kind="stable")
    first = offsets(np.bincount(source, minlength=len(points))).tolist()
    target, weight = np.concatenate([head, tail])[order].tolist(), np.tile(cost, 2)[order].tolist()

    legs = []
    for start, end in zip(stops, stops[1:]):
        leg = _dijkstra(first, target, weight, start, end, feedback.part(0.7, 1))
        if leg is None:
            return None
        legs.append(_corners(without_repeats(points[leg])))
    return without_repeats(np.concatenate(legs))


def _dijkstra(
    first: list[int], target: list[int], weight: list[float], start: int, end: int, feedback: Feedback
) -> list[int] | None:
    best, before = [math.inf] * len(first), [start] * len(first)
    best[start] = 0.0
    queue = [(0.0, start)]
    while queue:
        cost, node = heapq.heappop(queue)
        if node == end:
            path = [end]
            while path[-1] != start:
                path.append(before[path[-1]])
            return path[::-1]
        if cost > best[node]:
            continue
        if node % 1024 == 0:
            feedback.progress()
        for arc in range(first[node], first[node + 1]):
            if cost + weight[arc] < best[target[arc]]:
                best[target[arc]], before[target[arc]] = cost + weight[arc], node
                heapq.heappush(queue, (cost + weight[arc], target[arc]))
    return None


def _corners(line: np.ndarray) -> np.ndarray:
    if len(line) < 3:
        return line
    heading = unit(np.diff(line, axis=0))
    return line[np.concatenate([[True], np.abs(cross(heading[:-1], heading[1:])) > 1e-9, [True]])]
