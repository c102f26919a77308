"""The terms of one search: the job, and what a study or a what-if adds to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import Segments
from ..geometry.shapes import LINE, Shapes
from ..grid.priced import PricedGrid
from ..grid.section import Section
from ..inputs.cost_table import Price
from ..terrain.bill import Entry, dearest


@dataclass(frozen=True)
class Zone:
    """The ground within `radius` of some lines. A line of one point makes a circle."""

    lines: Sequence[np.ndarray]
    radius: float

    def is_met_by(self, segments: Segments) -> np.ndarray:
        shapes = Shapes.from_paths(self.lines, LINE)
        (west, south), (east, north) = bounds_of(shapes.xy, self.radius)
        x0, x1, y0, y1 = segments.coordinates
        is_near = (np.maximum(x0, x1) >= west) & (np.minimum(x0, x1) <= east)
        is_near &= (np.maximum(y0, y1) >= south) & (np.minimum(y0, y1) <= north)
        if is_near.any():
            is_near[is_near] = ShapeIndex(shapes, bounds_of(segments.points), self.radius).touches(
                segments.subset(is_near)
            )
        return is_near


@dataclass(frozen=True)
class Constraints:
    """Points to pass and zones to keep out of, in the working plane, and factors on the cost table's prices.

    A free search keeps to the route `seed` wherever it has no reason to leave it.
    """

    via: Sequence[Section] = ()
    zones: Sequence[Zone] = ()
    factors: Mapping[Price, float] = field(default_factory=dict)
    seed: np.ndarray | None = None

    def extra_cost(self, quantities: Mapping[Entry, np.ndarray]) -> np.ndarray | float:
        changed = {entry: amount for entry, amount in quantities.items() if not entry[1].isdisjoint(self.factors)}
        return sum(
            (dearest(prices, self.factors) - dearest(prices)) * amount for (_, prices), amount in changed.items()
        )

    def applied_to(self, priced: PricedGrid, feedback: Feedback) -> PricedGrid:
        if self.factors:
            priced = priced.with_ground_cost(
                priced.measured.ground_cost + self.extra_cost(priced.measured.quantities or {})
            )
        for zone in self.zones:
            priced = priced.without(priced.where(zone.is_met_by, feedback))
        return priced
