"""Where the line is to run, and how finely it is sought."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...geometry.shapes import POINT
from ...text import tr
from ...units import Quantity
from ..features import read_features
from ..sources import Place, VectorSource
from . import declare
from .declare import Group, Kind
from .given import Given

ENDS = ("INLET", "OUTLET", "INLET_LAYER", "OUTLET_LAYER")


@dataclass(frozen=True)
class Course(Group):
    sections: VectorSource | None = declare.vector(
        "Section lines",
        "Lines across the corridor. Left empty, the search between the inlet and the outlet is free.",
        shapes="line",
    )
    order_field: str = declare.column(
        "Order of the sections",
        "Rises from inlet to outlet. Without it, the order is found from the geometry.",
        of="SECTIONS",
    )
    inlet: Place | None = declare.other(
        "Inlet", "Without one, the route may start anywhere on the first section.", Kind.POINT
    )
    outlet: Place | None = declare.other(
        "Outlet", "Without one, the route may end anywhere on the last section.", Kind.POINT
    )
    inlet_layer: VectorSource | None = declare.vector(
        "Inlet from a layer", "A layer with one point, or with one selected.", shapes="point"
    )
    outlet_layer: VectorSource | None = declare.vector(
        "Outlet from a layer", "A layer with one point, or with one selected.", shapes="point"
    )
    via: VectorSource | None = declare.vector(
        "Via points", "The route passes through each, on or between sections.", shapes="point"
    )
    point_spacing: float = declare.number(
        "Spacing of grid points",
        "Along each section. Left empty, it follows from the corridor's size.",
        Quantity.LENGTH,
    )
    max_skew: float = declare.amount(
        "Largest skew from the corridor's direction",
        "Leaves out segments to save time. Left empty, drawn sections join every pair of points.",
        Quantity.ANGLE,
        high=90,
        advanced=True,
    )
    refine: int | None = declare.count(
        "Refinement passes",
        "Each seeks a better route close to the last. Left empty: none for drawn sections, otherwise automatic.",
        0,
        12,
    )

    def unused(self) -> list[str]:
        return [] if self.sections is None else ["EFFORT"]

    def completed(self, given: Given) -> Course:
        return replace(self, inlet=_end(given, "INLET"), outlet=_end(given, "OUTLET"))


def _end(given: Given, name: str) -> Place | None:
    parameter = f"{name}_LAYER"
    layer = given.get(parameter)
    if layer is None:
        return given.get(name)
    if given.get(name) is not None:
        raise InputError(tr("{one} and {other} are both given. Clear one of them.").format(one=name, other=parameter))
    features = read_features(layer, [], given.feedback.part(0, 0))
    shapes = features.shapes
    if (shapes.kind != POINT).any():
        problem = tr("{parameter}: layer '{layer}' must hold points only.")
        raise InputError(problem.format(parameter=parameter, layer=layer.name))
    is_selected = np.isin(np.array(features.ids)[shapes.feature], layer.selected)
    points = shapes.xy[is_selected] if is_selected.any() else shapes.xy
    if len(points) != 1:
        problem = tr("{parameter}: layer '{layer}' offers {count} points. Give a layer with one, or select one.")
        raise InputError(problem.format(parameter=parameter, layer=layer.name, count=len(points)))
    return Place(parameter, float(points[0, 0]), float(points[0, 1]), layer.crs)
