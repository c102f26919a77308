"""From the best route to one that can be built: the fewest bends within a tolerance, each in its best place."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...geometry.arrays import fewest_parts
from ...geometry.segments import chainage, cross, has_short_run, norm, subdivide, unit
from ...inputs.job import Job
from ...text import tr
from ...units import Quantity
from ..problem import Constraints, RoutingProblem
from ..routing_graph import RoutingGraph
from ..solution import Solution
from . import tuning
from .polish import Polisher
from .shortcuts import shortcut_graph, shortcuts

# A tolerance of 0 still removes the bends that gain nothing.
_NOTHING = 1e-9


def straightened(polisher: Polisher, route: Solution, tolerance: float, rough: Sequence[np.ndarray] = ()) -> Solution:
    """The route with MIN_STRAIGHT met, and then with as few bends as a `tolerance` on its cost allows.

    `rough` are other lines to start from if its runs are too short. A route that does not flow is left as it is.
    """
    if not route.is_feasible:
        return route
    least, problem = polisher.problem.job.pipe.min_straight, polisher.problem
    problem = replace(problem, hydraulics=route.hydraulics, min_multiplier=0.0)
    polisher = replace(polisher, problem=problem, min_straight=least)
    if least and (has_short_run(route.line, least) or norm(np.diff(route.line, axis=0)).min() < least):
        route = _with_long_runs(polisher, route, rough)
    return _fewest_bends(polisher, route, tolerance * (1 - tuning.HELD_BACK) + _NOTHING) if route.is_feasible else route


def straightened_on_sections(route: Solution, job: Job, constraints: Constraints, feedback: Feedback) -> Solution:
    """A route on drawn sections, straightened in their corridor if STRAIGHTEN is given or MIN_STRAIGHT is broken."""
    pipe, grid, line = job.pipe, route.priced.grid, route.line
    if route.is_off_grid or (math.isnan(pipe.straighten) and not has_short_run(line, pipe.min_straight)):
        return route
    stops = line[[True, *(section.is_forced for section in grid.sections[1:-1]), True]]
    job = replace(job, course=replace(job.course, refine=None))
    problem = RoutingProblem(job, constraints, stops, route.hydraulics, is_confined=True)
    polisher = Polisher(route.ground, problem, 0.0, min(grid.spacing / 2, 4 * route.ground.step), feedback)
    return straightened(polisher, route, float(np.nan_to_num(pipe.straighten)))


def _with_long_runs(polisher: Polisher, route: Solution, rough: Sequence[np.ndarray]) -> Solution:
    """The best route that keeps to MIN_STRAIGHT, whatever it costs, from shortcuts that are long enough."""
    least, line = polisher.min_straight, route.line
    dense = subdivide(line, fewest_parts(norm(np.diff(line, axis=0)), max(least / 4, chainage(line)[-1] / 150)))
    # A shortcut must be able to skip all the vertices that lie within two runs.
    along = chainage(dense)
    most = int((np.searchsorted(along, along + 2 * least) - np.arange(len(along))).max())
    spans = sorted({*tuning.SPANS, *np.linspace(1, most, 24).astype(np.intp).tolist()})
    graphs = [_long_shortcuts(polisher, dense, spans), *(_long_shortcuts(polisher, one) for one in rough)]
    starts = [polisher.moved_once(one) for one in map(polisher.best_line, graphs) if one is not None]
    results = [polisher.polished(start) for start in starts if start is not None]
    results = [one for one in [*results, route] if not has_short_run(one.line, least)]
    if not results:
        message = tr("There is a way, but none was found whose bends are MIN_STRAIGHT ({least}) apart. Lower it.")
        raise BlockedError(message.format(least=polisher.problem.job.units.show(Quantity.LENGTH, least)))
    return min(results, key=lambda one: (not one.is_feasible, one is route, one.rank))


def _fewest_bends(polisher: Polisher, route: Solution, tolerance: float) -> Solution:
    """Drop bends and move the others, for as long as the cost stays within the tolerance of the lowest seen."""
    best, ceiling, overspend = route, route.cost * (1 + tolerance), tuning.OVERSPEND * tolerance * route.cost
    for _ in range(tuning.ROUNDS):
        if polisher.problem.is_stop(best.line).all():
            break
        fewer, overspend = _with_fewer_bends(polisher, best, ceiling, overspend)
        if fewer is None:
            break
        dropped, best = len(best.line) - len(fewer.line), fewer
        ceiling = min(ceiling, best.cost * (1 + tolerance))
        if not overspend and dropped == 1:
            break
    moved = best if best is route else polisher.polished(best, scale=0.25)
    return _fewest_bends(polisher, moved, tolerance) if best.gain_to(moved) > max(tolerance, 0.003) else moved


def _with_fewer_bends(
    polisher: Polisher, route: Solution, ceiling: float, overspend: float
) -> tuple[Solution | None, float]:
    """A feasible route with fewer bends that costs at most `ceiling`, if one is found.

    The first try may go `overspend` over the ceiling, and count on moving the bends to win that back. The overspend is
    returned too, and is 0 once that has failed.
    """
    routing, room, budget = _long_shortcuts(polisher, route.line), ceiling - route.cost, route.hydraulics.budget
    overdraft, tried = tuning.OVERDRAFT * abs(budget), {len(route.line)}
    attempts = [(room + overspend, budget)] * bool(overspend) + [(room, budget)]
    # At the pressure limit, every bend may be needed until the others move.
    attempts += [(room / 2, budget + overdraft)] * bool(route.drop > budget - overdraft / 2)
    for extra_cost, most_drop in attempts:
        line = _line_of_fewest_bends(routing, route, extra_cost, most_drop, polisher.multiplier)
        if line is None or len(line) > len(route.line) or len(line) in tried:
            continue
        moved = polisher.moved_once(line)
        if moved is not None and (moved.cost > ceiling or not moved.is_feasible):
            moved = polisher.polished(moved, scale=0.5, until=ceiling)
        if moved is not None and moved.is_feasible and moved.cost <= ceiling:
            return moved, overspend
        overspend = 0.0
        tried.add(len(line))
    return None, 0.0


def _line_of_fewest_bends(
    routing: RoutingGraph, route: Solution, extra_cost: float, budget: float, multiplier: float
) -> np.ndarray | None:
    """The path with the fewest bends that flows, and costs at most `extra_cost` more than the route.

    Every arc is given a charge, and bisection finds the highest charge whose best path is still cheap enough.
    """
    best, most = None, route.cost - route.boost_cost + extra_cost
    scale = max(extra_cost, _NOTHING * most, _NOTHING)
    low, high = math.log(scale / (4 * len(route.line))), math.log(2 * scale)
    for step in range(tuning.CHARGE_STEPS if len(routing.paths.cost) else 0):
        middle = (low + high) / 2 if step else high
        paths = routing.paths.charged(math.exp(middle))
        bracket = paths.bracket(budget, 0.0, multiplier, 2)
        if bracket is None:
            return None
        path, multiplier = paths.best_splice(bracket, budget), bracket.within
        if path.drop <= budget and path.cost - math.exp(middle) * len(path.arcs) <= most:
            best, low = path, middle
            if not step:
                break
        else:
            high = middle
    return None if best is None else routing.line(best)


def _long_shortcuts(polisher: Polisher, line: np.ndarray, spans: Sequence[int] = ()) -> RoutingGraph:
    """The graph of a line's shortcuts that are long enough to be runs. Without `spans`, it has new corners too."""
    problem, pipe = polisher.problem, polisher.problem.job.pipe
    points, pairs = line, shortcuts(problem, line, spans or tuning.SPANS)
    if not spans:
        corners, to_corners = _corners(polisher, line)
        points, pairs = np.concatenate([line, corners]), np.hstack([pairs, to_corners])
    tail, head = pairs
    is_long = (norm(points[head] - points[tail]) >= polisher.min_run) | problem.is_stop(points)[pairs].all(axis=0)
    is_long |= (head == tail + 1) & (not polisher.min_straight)
    routing = shortcut_graph(polisher.ground, problem, points, pairs[:, is_long], len(line) - 1, polisher.feedback)
    return routing.with_bends(pipe.max_bend, problem.objective) if pipe.minds_bends else routing


def _corners(polisher: Polisher, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """New points that can each stand for several bends, and the shortcuts to and from them.

    A corner is where two runs would meet if they were drawn on. Under a slope limit, a stretch of zigzags also gets
    the two corners that would sort it into one traverse to the left and one to the right.
    """
    count, heading, is_stop = len(line) - 1, unit(np.diff(line, axis=0)), polisher.problem.is_stop(line)
    # Each row: the vertices that the corner lies between, and the runs whose headings lead to it and from it.
    rows = [(first, first + span, first, first + span - 1) for span in (3, 4) for first in range(count - span + 1)]
    for span in (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, count) if polisher.ground.too_steep else ():
        for first in range(0, count - span + 1, max(span // 4, 1)):
            # The runs that lean most to either side are those at the limit.
            lean = cross(line[first + span] - line[first], heading[first : first + span])
            left, right = first + int(lean.argmax()), first + int(lean.argmin())
            rows += [(first, first + span, left, right), (first, first + span, right, left)]
    start, end, out, back = np.array(rows, np.intp).reshape(-1, 4).T
    sine, gap = cross(heading[out], heading[back]), line[end] - line[start]
    sine = np.where(np.abs(sine) < 1e-6, np.inf, sine)
    ahead, behind = cross(gap, heading[back]) / sine, cross(heading[out], gap) / sine
    corners, along, leg = line[start] + ahead[:, None] * heading[out], chainage(line), np.cumsum(is_stop)
    low, high = polisher.ground.corridor.bounds
    kept = (ahead > 0) & (behind > 0) & (ahead + behind < 1.1 * (along[end] - along[start]))
    kept &= (leg[start] == leg[end - 1]) & ((corners >= low) & (corners <= high)).all(axis=1)
    start, end, number = start[kept], end[kept], len(line) + np.arange(kept.sum())
    before, after = start - ~is_stop[start], end + ~is_stop[end]
    return corners[kept], np.hstack([(start, number), (before, number), (number, end), (number, after)])
