"""CROSSINGS: a point wherever a route crosses a priced line, such as a river or a road."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...colours import ORANGE
from ...geometry.segments import Segments, chainage
from ...text import later, tr
from ...units import Quantity
from ..callouts import Callout, Callouts, callout_at
from ..cost_items import item_label
from ..look import Category, Look, Marker
from ..output_type import DerivedLayer
from ..route import Route
from ..schedule import Schedule
from ..table import Table, integers, measured, plain, texts

_MARKERS = {
    "rivers": Marker("#56b4e9", 2.6),
    "roads": Marker(ORANGE, 2.6, "square"),
    "railways": Marker("#cc79a7", 2.6, "diamond"),
}
_OTHER_MARKER = Marker("#009e73", 2.6, "triangle")


def _table(routes: Sequence[Route]) -> Table:
    rows = [(number, crossing) for number, route in enumerate(routes, start=1) for crossing in route.crossings]
    places, distances = [np.empty((0, 2))], []
    for route in routes:
        segments = Segments.along(route.line)
        segment = np.array([crossing.segment for crossing in route.crossings], int)
        along = np.array([crossing.along for crossing in route.crossings])
        places.append(segments.at(segment, along / segments.length[segment]))
        distances += (chainage(route.line)[segment] + along).tolist()
    columns = [
        integers("route", tr("Route"), (number for number, _ in rows)),
        integers("seq", tr("Segment"), (crossing.segment + 1 for _, crossing in rows)),
        texts("item", tr("Item"), (crossing.item for _, crossing in rows)),
        texts("class", tr("Class"), (crossing.label for _, crossing in rows)),
        plain("cost", tr("Cost"), (crossing.cost for _, crossing in rows)),
        measured("distance", tr("Distance from inlet"), Quantity.LENGTH, routes[0].job.units, distances),
        measured("angle", tr("Angle"), Quantity.ANGLE, routes[0].job.units, (crossing.angle for _, crossing in rows)),
        texts("name", tr("Name"), (crossing.name for _, crossing in rows)),
    ]
    frame = routes[0].frame
    return Table("Point", frame.output_crs, frame.to_output(np.concatenate(places)), columns)


def _categories(table: Table) -> list[Category]:
    return [Category(one, _MARKERS.get(one, _OTHER_MARKER), item_label(one)) for one in dict.fromkeys(table["item"])]


def crossing_callouts(route: Route) -> list[Callout]:
    along, found = chainage(route.line), []
    for one in route.crossings:
        angle = "" if math.isnan(one.angle) else f"{one.angle:.0f}°"
        facts = (item_label(one.item) * bool(one.name), one.label * (one.label != one.name), angle)
        note = ", ".join(filter(None, facts))
        found.append(callout_at(route, along[one.segment] + one.along, one.name or item_label(one.item), note))
    return found


LAYER = DerivedLayer(
    "CROSSINGS",
    later("Crossings"),
    "point",
    Look(Marker(ORANGE, 3.0), "item", _categories),
    from_routes=_table,
    schedule=Schedule("distance", after=("name", "item", "class", "angle", "cost")),
    callouts=Callouts(crossing_callouts, ORANGE, dxf_colour="#FF7F00", dxf_anchor=7),
)
