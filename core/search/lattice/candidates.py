"""The rough lines of a lattice that are worth polishing, and the best route that they lead to."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import chainage, distance_to_line, distance_to_segment, norm, unit, without_repeats
from ...grid.lattice import Lattice
from ..improve.polish import Polisher
from ..solution import Solution, best_of
from . import tuning
from .coarse_to_fine import LatticeLevel

# Neighbouring directions of a lattice are up to this many degrees apart, so it cannot keep to a lower MAX_BEND.
_LATTICE_BEND = 18.5
_NEIGHBOURS = 32  # of each point
_KNIGHT = 2.23  # cells, just under a knight's move


def best_candidate(level: LatticeLevel, error_estimate: float, feedback: Feedback) -> Solution | None:
    """Polish the level's rough lines, and return the best route. None if none of them can be laid.

    Every line gets its corners cut and its bends moved once. Only the most promising are then polished in full.
    """
    if level.bracket is None:
        return None
    problem, (over, within), is_hard = level.problem, level.bracket, error_estimate >= tuning.EASY_ERROR
    polisher = Polisher(level.lattice.ground, problem, over, level.lattice.cell, feedback)
    lines = rough_lines(level, tuning.RIVALS if is_hard else 0)
    starts = [] if problem.seed is None else polisher.starts(_grafted(lines[0], problem.seed, level))
    starts += [start for line in lines[bool(starts) :] for start in polisher.starts(line)]
    cheapest = min((start.cost for start in starts if start.is_feasible), default=math.inf)
    if problem.job.pipe.minds_bends and cheapest > (1 + tuning.BEND_EXCESS) * level.paths.path(within).cost:
        starts += [start for line in _line_with_bends(level) for start in polisher.starts(line)]

    def likely_cost(start: Solution) -> float:
        """Polishing can buy the pressure that a line lacks, at about the lattice's multiplier."""
        return start.cost + within * (0.0 if start.is_feasible else start.drop - max(start.hydraulics.budget, 0))

    starts.sort(key=likely_cost)
    results: list[Solution] = []
    for start in starts:
        is_close = (
            is_hard and len(results) < 2 and likely_cost(start) <= (1 + tuning.CLOSE_EXCESS) * likely_cost(starts[0])
        )
        if not results or is_close or (start.is_feasible and not best_of(*results).is_feasible):
            results.append(polisher.polished(start))
    return best_of(*results) if results else None


def rough_lines(level: LatticeLevel, rivals: int) -> list[np.ndarray]:
    """The best path within the budget, the one just over it, and up to `rivals` through valleys far from those."""
    routing, paths, budget, bracket = level.routing, level.paths, level.problem.budget, level.multipliers
    best, over = paths.best_splice(bracket, budget), paths.path(bracket.over)
    lines = [routing.line(best)]
    far = max(6 * level.lattice.cell, 0.03 * chainage(lines[0])[-1])
    brought_within = over.cost + bracket.over * (over.drop - budget) if best.drop <= budget < over.drop else math.inf
    may_win = brought_within < (1 - tuning.OVER_BUDGET_SAVING) * best.cost
    if may_win and distance_to_line(routing.line(over), lines[0]).max() > far:
        lines.append(routing.line(over))
    if rivals:
        excess = routing.excess(bracket.within)
        nodes = np.flatnonzero(excess <= tuning.RIVAL_EXCESS)
        nodes = nodes[np.argsort(excess[nodes], kind="stable")][:: len(nodes) // 2000 + 1]
        for number in range(len(lines) + rivals):
            if number == len(lines) and len(nodes):
                lines.append(routing.line(paths.path_through(int(nodes[0]), bracket.within, bracket.within)))
            if len(nodes):
                nodes = nodes[distance_to_line(routing.points[nodes], lines[number]) > far]
    return lines


def long_run_lines(
    polisher: Polisher, keys_on: Callable[[Lattice], list[np.ndarray]], itemised: bool = False
) -> list[np.ndarray]:
    """Rough lines for MIN_STRAIGHT, from a lattice whose knight's move is that long. Shorter moves are closed."""
    problem = replace(polisher.problem, min_segment=polisher.problem.job.pipe.min_straight)
    (start, end), cell = problem.stops[[0, -1]], max(problem.min_segment / _KNIGHT, polisher.cell / 2)
    lattice = Lattice(polisher.ground, start, unit(end - start), cell, 16, itemised)
    level = LatticeLevel.of(problem, lattice, keys_on(lattice), polisher.multiplier, polisher.feedback)
    return rough_lines(level, 0) if level.bracket else []


def _grafted(line: np.ndarray, seed: np.ndarray, level: LatticeLevel) -> np.ndarray:
    """The rough line of a what-if, with the polished `seed` in its place wherever the two run together."""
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


def _line_with_bends(level: LatticeLevel) -> list[np.ndarray]:
    """The best path with its bends limited and priced, if any, on the line graph of the lattice's best points."""
    problem, segments, max_bend = level.problem, level.segments, level.problem.job.pipe.max_bend
    excess = np.min([level.routing.excess(multiplier) for multiplier in set(level.multipliers)], axis=0)
    max_bend = max(max_bend, _LATTICE_BEND) if max_bend < 180 else 180
    for turns in tuning.LINE_GRAPH_TURNS:
        count = min(int(turns / (_NEIGHBOURS * (1 + _NEIGHBOURS * max_bend / 180))), len(excess) - 1)
        is_open = segments.is_open() & segments.is_between(excess <= np.partition(excess, count)[count] + 1e-9)
        routing = segments.routing_graph(is_open).with_bends(max_bend, problem.objective)
        bracket = routing.paths.bracket(problem.budget, problem.min_multiplier, level.multipliers.over, 2)
        if bracket is not None:
            return [routing.line(routing.paths.path(bracket.within))]
    return []
