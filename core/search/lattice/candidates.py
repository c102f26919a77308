"""The rough lines of a sweep that are worth polishing, and the best route that they lead to."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import chainage, distance_to_line, distance_to_segment, norm, unit, without_repeats
from ...grid.lattice import Lattice
from ...solver.general.lagrangian import MultiplierBracket
from ...terrain.ground import Ground
from ..grid_search import Solution
from ..improve.polish import Polisher
from .coarse_to_fine import EASY, LatticeLevel, RoutingProblem

# Another valley is tried if it is within this share of the best, and polished fully if it stays within the second.
_RIVAL, _CLOSE = 0.012, 0.006
# The way just over the budget is tried if, brought within it, it could save this share.
_WORTH = 0.003
# The lattice's directions are up to this many degrees apart.
_LATTICE_BEND = 18.5
_TURNS = (2_000_000, 16_000_000)


def rough_lines(level: LatticeLevel, prices: MultiplierBracket, rivals: int) -> list[np.ndarray]:
    """The best way within the budget; the one just over it; and the best through valleys far from those."""
    chart, paths = level.chart, level.chart.paths
    budget = level.problem.hydraulics.budget
    best, over = paths.best_splice(prices, budget), paths.path(prices[0])
    lines = [chart.line(best)]
    far = max(6 * level.lattice.cell, 0.03 * chainage(lines[0])[-1])
    may_win = (
        best.drop <= budget < over.drop and over.cost + prices[0] * (over.drop - budget) < (1 - _WORTH) * best.cost
    )
    if may_win and distance_to_line(chart.line(over), lines[0]).max() > far:
        lines.append(chart.line(over))
    if rivals:
        excess = chart.excess(prices[1])
        nodes = np.flatnonzero(excess <= _RIVAL)
        nodes = nodes[np.argsort(excess[nodes], kind="stable")][:: len(nodes) // 2000 + 1]
        for number in range(len(lines) + rivals):
            if number == len(lines) and len(nodes):
                lines.append(chart.line(paths.path_through(int(nodes[0]), prices[1], prices[1])))
            if len(nodes):
                nodes = nodes[distance_to_line(chart.points[nodes], lines[number]) > far]
    return lines


def long_run_lines(
    problem: RoutingProblem,
    ground: Ground,
    finest: float,
    keys_on: Callable[[Lattice], list[np.ndarray]],
    price: float,
    itemised: bool,
    feedback: Feedback,
) -> list[np.ndarray]:
    """Rough lines from a lattice on which a knight's move is just MIN_STRAIGHT, and shorter ones are closed."""
    least, (start, end) = problem.job.pipe.min_straight, problem.stops[[0, -1]]
    lattice = Lattice(ground, start, unit(end - start), max(least / 2.23, finest / 2), 16, itemised)
    level = LatticeLevel.of(replace(problem, shortest=least), lattice, keys_on(lattice), price, feedback)
    return rough_lines(level, level.prices, 0) if level.prices else []


def _grafted(line: np.ndarray, seed: np.ndarray, level: LatticeLevel) -> np.ndarray:
    """The rough line, with the polished `seed` in its place wherever the two run together."""
    cell = level.lattice.cell
    is_own = distance_to_line(line, seed) > 1.5 * cell
    is_own |= (norm(line[:, None] - level.problem.stops[1:-1]) < 4 * cell).any(axis=1)
    for zone in level.problem.constraints.zones:
        is_own |= np.min([distance_to_line(line, other) for other in zone.lines], axis=0) < zone.radius + 4 * cell
    is_own[[0, -1]] = True
    own = np.flatnonzero(is_own)
    piece = distance_to_segment(line[own, None], seed[:-1], seed[1:]).argmin(axis=1)
    parts = [line[:1]]
    for before, after, start, stop in zip(own, own[1:], piece, piece[1:]):
        parts += [seed[start + 1 : stop + 1] if after > before + 1 else line[:0], line[after][None]]
    return without_repeats(np.concatenate(parts))


def _bending_line(level: LatticeLevel, prices: MultiplierBracket) -> list[np.ndarray]:
    """The best way with its bends limited and priced, on as much of the lattice as that allows."""
    problem, excess = level.problem, level.excess(hopeful=False)
    most = max(problem.job.pipe.max_bend, _LATTICE_BEND) if problem.job.pipe.max_bend < 180 else 180
    for turns in _TURNS:
        count = min(int(turns / (32 * (1 + 32 * most / 180))), len(excess) - 1)
        is_open = level.legs.is_open() & level.legs.among(excess <= np.partition(excess, count)[count] + 1e-9)
        chart = level.legs.chart(problem.hydraulics, is_open).turning(most, problem.job.pipe.bend_cost)
        bracket = chart.paths.bracket(problem.hydraulics.budget, problem.floor, prices[0], 2)
        if bracket is not None:
            return [chart.line(chart.paths.path(bracket[1]))]
    return []


def polished(level: LatticeLevel, doubt: float, feedback: Feedback) -> Solution | None:
    problem, cell, prices = level.problem, level.lattice.cell, level.prices
    if prices is None:
        return None
    polisher = Polisher(level.lattice.ground, problem, prices[0], cell, feedback)
    lines = rough_lines(level, prices, 0 if doubt < EASY else 2)
    seed = problem.constraints.seed
    starts = [] if seed is None else polisher.starts(_grafted(lines[0], seed, level))
    starts += [found for line in lines[bool(starts) :] for found in polisher.starts(line)]
    if problem.job.pipe.minds_bends:
        free = level.chart.paths.path(prices[1]).cost
        if min((found.cost for found in starts if found.is_feasible), default=math.inf) > 1.005 * free:
            starts += [found for line in _bending_line(level, prices) for found in polisher.starts(line)]

    def promise(found: Solution) -> float:
        """Polishing can trade cost for drop, at about the lattice's price."""
        return found.cost + prices[1] * (0.0 if found.is_feasible else found.drop - max(found.hydraulics.budget, 0))

    starts.sort(key=promise)
    results: list[Solution] = []
    for found in starts:
        is_close = promise(found) <= (1 + _CLOSE) * promise(starts[0]) and doubt >= EASY and len(results) < 2
        if not results or is_close or (found.is_feasible and not any(one.is_feasible for one in results)):
            results.append(polisher.settled(found))
    return min(results, key=lambda found: found.rank, default=None)
