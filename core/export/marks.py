"""The points that are marked along a line, on a map or a drawing."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..geometry.segments import chainage, deflections, points_at
from ..results.cost_items import item_label
from ..results.route import Route
from ..text import number, tr
from ..units import Quantity


class Mark(NamedTuple):
    """`xyz` is in the working plane, and `distance` in metres from the inlet."""

    distance: float
    xyz: np.ndarray
    name: str
    note: str


def _mark(route: Route, distance: float, name: str, note: str = "") -> Mark:
    z = np.interp(distance, route.profile.distance, route.profile.xyz[:, 2])
    return Mark(distance, np.append(points_at(route.line, np.array([distance]))[0], z), name, note)


def bends(route: Route) -> list[Mark]:
    angles, along, found = deflections(route.line), chainage(route.line)[1:-1], []
    for count, at in enumerate(np.flatnonzero(angles), start=1):
        text = tr("{angle}° right") if angles[at] > 0 else tr("{angle}° left")
        found.append(_mark(route, along[at], f"B{count}", text.format(angle=number(abs(angles[at]), ".1f"))))
    return found


def crossings(route: Route) -> list[Mark]:
    along, found = chainage(route.line), []
    for one in route.crossings:
        angle = "" if math.isnan(one.angle) else f"{one.angle:.0f}°"
        note = ", ".join(
            filter(None, (item_label(one.item) * bool(one.name), one.label * (one.label != one.name), angle))
        )
        found.append(_mark(route, along[one.segment] + one.along, one.name or item_label(one.item), note))
    return found


def round_step(rough: float) -> float:
    """1, 2 or 5 times a power of ten, and no less than `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return power * next(size for size in (1, 2, 5, 10) if size * power >= rough * (1 - 1e-9))


def distance_marks(route: Route, rough: float) -> list[Mark]:
    """At round stations, at least `rough` metres apart."""
    units, length = route.job.units, chainage(route.line)[-1]
    step = units.to_si(Quantity.LENGTH, round_step(units.from_si(Quantity.LENGTH, rough)))
    return [_mark(route, distance, units.station(distance)) for distance in np.arange(0, length, step).tolist()]
