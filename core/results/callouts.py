"""The points that are labelled along a line, on a map or a drawing."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from ..geometry.segments import chainage, points_at
from ..units import Quantity
from .route import Route


class Callout(NamedTuple):
    """`xyz` is in the working plane, and `distance` in metres from the inlet."""

    distance: float
    xyz: np.ndarray
    name: str
    note: str


class Callouts(NamedTuple):
    """How a layer's points are found on a route and drawn. `dxf_anchor` is OGR's code for the label's position."""

    find: Callable[[Route], list[Callout]]
    colour: str
    dxf_colour: str
    dxf_anchor: int = 1


def callout_at(route: Route, distance: float, name: str, note: str = "") -> Callout:
    z = np.interp(distance, route.profile.distance, route.profile.xyz[:, 2])
    return Callout(distance, np.append(points_at(route.line, np.array([distance]))[0], z), name, note)


def round_step(rough: float) -> float:
    """1, 2 or 5 times a power of ten, and no less than `rough`."""
    power = 10.0 ** math.floor(math.log10(rough))
    return power * next(size for size in (1, 2, 5, 10) if size * power >= rough * (1 - 1e-9))


def distance_callouts(route: Route, rough: float) -> list[Callout]:
    """At round stations, at least `rough` metres apart."""
    units, length = route.job.units, chainage(route.line)[-1]
    step = units.to_si(Quantity.LENGTH, round_step(units.from_si(Quantity.LENGTH, rough)))
    return [callout_at(route, distance, units.station(distance)) for distance in np.arange(0, length, step).tolist()]
