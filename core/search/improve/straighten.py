"""From the best route to one that can be built: the fewest bends within a tolerance, each in its best place."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..routing_graph import RoutingGraph
from ..solution import Solution
from . import tuning
from .polish import Polisher

# A tolerance of 0 still removes the bends that gain nothing.
_NOTHING = 1e-9


def straightened(polisher: Polisher, route: Solution, tolerance: float) -> Solution:
    """The route with as few bends as a `tolerance` on its cost allows. One that does not flow is left as it is."""
    polisher = replace(polisher, problem=replace(polisher.problem, hydraulics=route.hydraulics, min_multiplier=0.0))
    return _fewest_bends(polisher, route, tolerance * (1 - tuning.HELD_BACK) + _NOTHING) if route.is_feasible else route


def _fewest_bends(polisher: Polisher, route: Solution, tolerance: float) -> Solution:
    """Drop bends and move the others, for as long as the cost stays within the tolerance of the lowest seen."""
    best, ceiling, overspend = route, route.cost * (1 + tolerance), tuning.OVERSPEND * tolerance * route.cost
    for _ in range(polisher.problem.attempt.straightenings):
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
    routing, room, budget = (
        polisher.with_bends(polisher.shortcut_graph(route.line, with_corners=True)),
        ceiling - route.cost,
        route.hydraulics.budget,
    )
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
            moved = polisher.polished(moved, scale=0.5, goal=ceiling, stops_there=True)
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
        bracket = paths.bracket(budget, 0.0, multiplier)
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
