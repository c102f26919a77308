"""The ground that a route may use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..packages import require
from .contacts import ShapeIndex, bounds_of
from .segments import Segments
from .shapes import RING, Shapes

# Metres. It keeps a route along the very edge inside, and gives a single line some area.
_MARGIN = 0.001


@dataclass(frozen=True)
class Corridor:
    shapes: Shapes

    @classmethod
    def around(cls, groups: Sequence[np.ndarray]) -> Corridor:
        """The union of the convex hulls of groups of points, such as each two adjacent sections."""
        geometry, operations = require("shapely.geometry"), require("shapely.ops")
        corners = _MARGIN * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
        hulls = [geometry.LineString((group[:, None] + corners).reshape(-1, 2)).convex_hull for group in groups]
        return cls(Shapes.from_wkb([operations.unary_union(hulls).wkb]))

    @classmethod
    def along(cls, lines: Sequence[np.ndarray]) -> Corridor:
        geometry = require("shapely.geometry")
        return cls(Shapes.from_wkb([geometry.MultiLineString([x.tolist() for x in lines]).buffer(_MARGIN, 2).wkb]))

    @classmethod
    def box(cls, bounds: np.ndarray) -> Corridor:
        (west, south), (east, north) = bounds_of(bounds, _MARGIN)
        ring = np.array([[west, south], [east, south], [east, north], [west, north], [west, south]])
        return cls(Shapes.from_paths([ring], RING))

    def within(self, bounds: np.ndarray) -> Corridor:
        """The part in a box, which it must reach. Holes are filled."""
        geometry, operations = require("shapely.geometry"), require("shapely.ops")
        whole = operations.unary_union([geometry.Polygon(self.shapes.path(n)) for n in range(len(self.shapes))])
        return Corridor(Shapes.from_wkb([whole.intersection(geometry.box(*bounds.ravel())).wkb]))

    @cached_property
    def bounds(self) -> np.ndarray:
        return bounds_of(self.shapes.xy)

    @cached_property
    def _index(self) -> ShapeIndex:
        return ShapeIndex(self.shapes, self.bounds)

    def contains(self, points: np.ndarray) -> np.ndarray:
        inside = ((points >= self.bounds[0]) & (points <= self.bounds[1])).all(axis=1)
        inside[inside] = self._index.covers(points[inside])
        return inside

    def is_left_by(self, segments: Segments) -> np.ndarray:
        """True for each segment, between points inside, that reaches the boundary."""
        return self._index.touches(segments)

    def features_in(self, shapes: Shapes) -> np.ndarray:
        """The numbers of the features that reach into the corridor."""
        on_boundary = ShapeIndex(shapes, self.bounds).spans(self.shapes.edges[0]).feature
        return np.union1d(on_boundary, shapes.feature[self.contains(shapes.xy[shapes.starts[:-1]])])
