"""Saying what blocks a search without sections, and what limit would let a route through."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...errors import BlockedError
from ...geometry.segments import Segments
from ...text import listing, tr
from ...units import Quantity
from .coarse_to_fine import LatticeLevel


def blocked_error(last: LatticeLevel, cell: float, is_by_bends: bool) -> BlockedError:
    """`last` holds the most promising ground. All that the ends can reach was searched with points `cell` apart."""
    ground = last.lattice.ground
    show, size = ground.land.units.show, np.ptp(ground.corridor.bounds, axis=0)
    message = tr("No route joins the ends. An area of {width} by {height} was searched with points {cell} apart.")
    width, height = (show(Quantity.DISTANCE, side, 3) for side in size)
    sentences = [message.format(width=width, height=height, cell=show(Quantity.LENGTH, cell, 2))]
    if is_by_bends:
        return BlockedError(" ".join([*sentences, tr("There is a way, but not with the bends that MAX_BEND allows.")]))

    remedies = [
        tr("A route appears at {name} {limit}.").format(name=f"MAX_{item.upper()}", limit=show(Quantity.ANGLE, limit))
        for item in last.legs.limits
        for limit in _least_limits(last, {item: 90.0})
    ]
    if not remedies and len(last.legs.limits) > 1:
        both = tr("A route appears with MAX_SLOPE and MAX_SIDE_SLOPE both at {limit}.")
        remedies = [both.format(limit=show(Quantity.ANGLE, x)) for x in _least_limits(last, last.legs.limits)]
    line = (
        last.hope.line(last.hope.paths.path(0.0)) if math.isfinite(last.hope.paths.least(0.0)) else last.problem.stops
    )
    obstacles = ground.measure(Segments.along(line)).bill.obstacles
    steep = ground.too_steep.values()
    obstacles = {name: where for name, where in obstacles.items() if (name in steep) == bool(remedies)} or obstacles
    if obstacles:
        segment = int(np.argmax(np.logical_or.reduce(list(obstacles.values()))))
        cause = tr("The most promising way is blocked near ({place}) by: {causes}.")
        place = ground.frame.show(line[segment : segment + 2].mean(axis=0))
        sentences.append(cause.format(place=place, causes=listing(ground.explained(obstacles))))
    return BlockedError(" ".join([*sentences, *(remedies or [tr("Move an end, or ease what blocks the way.")])]))


def _least_limits(last: LatticeLevel, items: dict[str, float]) -> list[float]:
    """The least angle, to a tenth of a degree, to which those limits must be raised. Empty if none will do."""
    legs = last.legs

    def joins(tenths: int) -> bool:
        is_open = legs.is_open(**{item: max(tenths / 10, legs.limits[item]) for item in items})
        return math.isfinite(legs.chart(replace(last.problem.hydraulics, is_limited=False), is_open).paths.least(0.0))

    low, high = math.floor(10 * min(legs.limits[item] for item in items)), 899
    if not joins(high):
        return []
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if joins(middle) else (middle, high)
    return [high / 10]
