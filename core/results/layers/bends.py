"""BENDS: a point at each vertex where a route turns."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.segments import chainage, deflections
from ...text import later, number, tr
from ...units import Quantity
from ..callouts import Callout, Callouts, callout_at
from ..look import Look, Marker
from ..output_type import DerivedLayer
from ..route import Route
from ..route_tables import stacked
from ..schedule import Schedule
from ..table import Table, integers, measured


def _table(routes: Sequence[Route]) -> Table:
    return stacked([_of_route(route, count) for count, route in enumerate(routes, start=1)])


def _of_route(route: Route, route_number: int) -> Table:
    units, crs, line = route.job.units, route.frame.output_crs, route.frame.to_output(route.line)
    angle = deflections(route.line)
    at = np.flatnonzero(angle) + 1
    east, north = np.diff(line, axis=0)[at].T
    if route.job.projector.metres_per_unit(crs) is None:
        east = east * np.cos(np.radians(line[at, 1]))
    columns = [
        integers("route", tr("Route"), [route_number] * len(at)),
        integers("bend", tr("Bend"), range(1, len(at) + 1)),
        measured("station", tr("Distance from inlet"), Quantity.LENGTH, units, chainage(route.line)[at]),
        measured("deflection", tr("Deflection, right positive"), Quantity.ANGLE, units, angle[at - 1]),
        measured("bearing", tr("Bearing onward"), Quantity.ANGLE, units, np.degrees(np.arctan2(east, north)) % 360),
        measured("z", tr("Elevation"), Quantity.LENGTH, units, route.z[at]),
    ]
    return Table("Point", crs, line[at], columns)


def bend_callouts(route: Route) -> list[Callout]:
    angles, along, found = deflections(route.line), chainage(route.line)[1:-1], []
    for count, at in enumerate(np.flatnonzero(angles), start=1):
        text = tr("{angle}° right") if angles[at] > 0 else tr("{angle}° left")
        found.append(callout_at(route, along[at], f"B{count}", text.format(angle=number(abs(angles[at]), ".1f"))))
    return found


LAYER = DerivedLayer(
    "BENDS",
    later("Bends"),
    "point",
    Look(Marker("#ffffff", 1.8)),
    from_routes=_table,
    schedule=Schedule("station", before=("bend",), after=("bearing", "deflection", "z")),
    callouts=Callouts(bend_callouts, "#ffffff", dxf_colour="#00FF00"),
)
