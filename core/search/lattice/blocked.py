"""Saying what blocks a search without sections, and what limit would let a route through."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...errors import BlockedError, NearestMiss
from ...geometry.segments import Segments
from ...inputs.job import Effort
from ...inputs.parameters.outlay import Pipe
from ...text import listing, tr
from ...units import Quantity, two_figures
from ..effort import ATTEMPTS
from .candidates import best_candidate
from .coarse_to_fine import LatticeLevel
from .graph import LatticeGraph


def blocked_error(last: LatticeLevel, cell: float, is_by_bends: bool) -> BlockedError:
    """The error for ends that nothing joins. All that they reach was searched with points `cell` apart."""
    ground, segments, paths = last.lattice.ground, last.segments, last.relaxed.paths
    show, size = ground.land.units.show, np.ptp(ground.corridor.bounds, axis=0)
    message = tr("No route joins the ends. An area of {width} by {height} was searched with points {cell} apart.")
    width, height = (show(Quantity.DISTANCE, side, 3) for side in size)
    sentences = [message.format(width=width, height=height, cell=show(Quantity.LENGTH, cell, 2))]
    line = last.relaxed.line(paths.path(0.0)) if math.isfinite(paths.least(0.0)) else last.problem.stops
    miss = NearestMiss.of(ground.frame, line)
    if is_by_bends:
        return BlockedError(" ".join([*sentences, *_about_bends(last)]), miss)

    remedies = [
        tr("A route appears at {name} {limit}.").format(name=f"MAX_{item.upper()}", limit=show(Quantity.ANGLE, limit))
        for item in segments.slope_limits
        for limit in _least_limit(segments, [item])
    ]
    if not remedies and len(segments.slope_limits) > 1:
        both = tr("A route appears with MAX_SLOPE and MAX_SIDE_SLOPE both at {limit}.")
        remedies = [both.format(limit=show(Quantity.ANGLE, x)) for x in _least_limit(segments, segments.slope_limits)]
    obstacles, steep = ground.measure(Segments.along(line)).bill.obstacles, ground.too_steep.values()
    obstacles = {name: where for name, where in obstacles.items() if (name in steep) == bool(remedies)} or obstacles
    if obstacles:
        segment = int(np.argmax(np.logical_or.reduce(list(obstacles.values()))))
        cause = tr("The most promising way is blocked near ({place}) by: {causes}.")
        place = ground.frame.show(line[segment : segment + 2].mean(axis=0))
        sentences.append(cause.format(place=place, causes=listing(ground.explained(obstacles))))
    return BlockedError(" ".join([*sentences, *(remedies or [tr("Move an end, or ease what blocks the way.")])]), miss)


def _about_bends(last: LatticeLevel) -> list[str]:
    """Sentences on which rules on bends close the way, and on a value of each at which a route was found."""
    job, show = last.problem.job, last.problem.job.units.show
    pipe, easier = job.pipe, {}
    if pipe.min_straight:
        lengths = [two_figures(pipe.min_straight / x) for x in (1.5, 3, 8)]
        easier["MIN_STRAIGHT"] = [(show(Quantity.LENGTH, x), replace(pipe, min_straight=x)) for x in lengths]
    if pipe.max_bend < 180:
        angles = sorted({min(math.ceil(pipe.max_bend * x), 180) for x in (1.5, 3, 8)})
        easier["MAX_BEND"] = [(show(Quantity.ANGLE, x), replace(pipe, max_bend=x)) for x in angles]

    def has_route(other: Pipe) -> bool:
        level = replace(
            last, problem=replace(last.problem, job=replace(job, pipe=other), attempt=ATTEMPTS[Effort.QUICK][0])
        )
        return best_candidate(level, last.paths.feedback) is not None

    found = {name: next((shown for shown, other in trials if has_route(other)), "") for name, trials in easier.items()}
    remedies = [tr("A route appears at {name} {limit}.").format(name=name, limit=x) for name, x in found.items() if x]
    cause = tr("There is a way, but none was found that keeps to {rules}.").format(rules=listing(easier))
    return [cause, *(remedies or [tr("Move an end, or ease what blocks the way.")])]


def _least_limit(segments: LatticeGraph, items: Collection[str]) -> list[float]:
    """The least angle, to a tenth of a degree, to which those slope limits must be raised. Empty if none will do."""

    def joins(tenths: int) -> bool:
        is_open = segments.is_open(**{item: max(tenths / 10, segments.slope_limits[item]) for item in items})
        return math.isfinite(segments.routing_graph(is_open, with_pressure=False).paths.least(0.0))

    low, high = math.floor(10 * min(segments.slope_limits[item] for item in items)), 899
    if not joins(high):
        return []
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if joins(middle) else (middle, high)
    return [high / 10]
