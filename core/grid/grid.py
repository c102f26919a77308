"""The grid points of a row of sections, and the segments that may join them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import batches, expand, offsets
from ..geometry.segments import TOUCH, rightward, unit
from ..solver.layered.graph import LayeredGraph
from ..text import tr
from ..units import two_figures
from .section import Section

_DEFAULT_PARTS = 40
_SMALL = 100_000  # segments


@dataclass(frozen=True)
class Grid:
    """Sections from the inlet to the outlet, each with its points about `spacing` apart. A route takes one of each.

    Strip i holds the segments from section i to the next. They are at most `skew[i]` degrees off the unit vector
    `heading[i]`; NaN allows any.
    """

    sections: Sequence[Section]
    section_points: Sequence[np.ndarray]
    heading: np.ndarray
    skew: np.ndarray
    spacing: float

    @cached_property
    def points(self) -> np.ndarray:
        return np.concatenate(list(self.section_points))

    @cached_property
    def starts(self) -> np.ndarray:
        """Where each section's points start in `points`, and last the number of all."""
        return offsets([len(points) for points in self.section_points])

    @cached_property
    def section_of_point(self) -> np.ndarray:
        return np.repeat(np.arange(len(self.sections)), np.diff(self.starts))

    @property
    def indices(self) -> np.ndarray:
        """Each point's section, and its place on it."""
        return np.column_stack(
            [self.section_of_point, np.arange(len(self.points)) - self.starts[self.section_of_point]]
        )

    @cached_property
    def middles(self) -> np.ndarray:
        return np.array([section.middle for section in self.sections])


def default_spacing(sections: Sequence[Section]) -> float:
    return two_figures(max(max(section.length for section in sections) / _DEFAULT_PARTS, 0.01))


def lay_grid(sections: Sequence[Section], spacing: float, skew: float, heading: np.ndarray | None = None) -> Grid:
    """The grid of points at most `spacing` apart on each section.

    Without `heading`, the corridor's direction is from the middle of each section to that of the next.
    """
    count = sum(float(parts.sum()) + 1 for section in sections for parts in section.parts(spacing))
    limits.check(count, limits.GRID_POINTS, tr("grid points"), tr("Raise POINT_SPACING, or draw shorter sections."))
    if heading is None:
        heading = unit(np.diff([section.middle for section in sections], axis=0))
    points = [section.grid_points(spacing) for section in sections]
    return Grid(sections, points, heading, np.full(len(heading), skew), spacing)


@dataclass(frozen=True)
class _Fan:
    """Point i of one section may join `count[i]` points of the next, from `first[i]` on.

    On a bent section not all of these are within the skew; `sides` then holds what decides.
    """

    first: np.ndarray
    count: np.ndarray
    sides: tuple[np.ndarray, np.ndarray] | None = None

    @classmethod
    def of(cls, grid: Grid, strip: int) -> _Fan:
        here, there = grid.section_points[strip], grid.section_points[strip + 1]
        if math.isnan(grid.skew[strip]):
            return cls(np.zeros(len(here), np.intp), np.full(len(here), len(there), np.intp))
        # Within the cone means ahead of both its sides. Along a section, one measure rises and the other falls.
        angle, heading = math.radians(grid.skew[strip]), grid.heading[strip]
        across = rightward(heading) * math.cos(angle) * (1 if (there[-1] - there[0]) @ rightward(heading) >= 0 else -1)
        normals = np.array([heading * math.sin(angle) + across, heading * math.sin(angle) - across])
        least, measure = normals @ (here - here[0]).T - TOUCH, normals @ (there - here[0]).T
        rising, falling = np.maximum.accumulate(measure[0]), np.maximum.accumulate(measure[1, ::-1])
        first = np.searchsorted(rising, least[0])
        count = np.maximum(len(there) - np.searchsorted(falling, least[1]) - first, 0)
        is_exact = np.array_equal(rising, measure[0]) and np.array_equal(falling, measure[1, ::-1])
        return cls(first, count, None if is_exact else (least, measure))


def connect(grid: Grid, feedback: Feedback) -> LayeredGraph:
    """The graph of the segments that the skew allows. Node n is grid point n, and each arc is a segment."""
    sizes = np.diff(grid.starts)
    if np.isnan(grid.skew).all() and sizes.max() ** 2 * len(sizes) < _SMALL:  # every pair is joined, all in one go
        following = grid.section_of_point[: grid.starts[-2]] + 1
        return LayeredGraph(
            grid.starts, *(x.astype(np.int32) for x in expand(grid.starts[following], sizes[following]))
        )
    fans = [_Fan.of(grid, strip) for strip in range(len(grid.heading))]
    most = sum(int(fan.count.sum()) for fan in fans)
    limits.check(most, limits.SEGMENTS, tr("segments"), tr("Raise POINT_SPACING, or set a lower MAX_SKEW."))
    tail, head = np.empty(most, np.int32), np.empty(most, np.int32)
    filled = 0
    for strip, fan in enumerate(fans):
        for batch in batches(fan.count, 500_000):
            feedback.progress(filled / max(most, 1))
            here, there = expand(fan.first[batch], fan.count[batch])
            here += batch.start
            if fan.sides is not None:
                within = (fan.sides[1][:, there] >= fan.sides[0][:, here]).all(axis=0)
                here, there = here[within], there[within]
            new = slice(filled, filled + len(here))
            tail[new], head[new] = here + grid.starts[strip], there + grid.starts[strip + 1]
            filled = new.stop
    return LayeredGraph(grid.starts, tail[:filled], head[:filled])
