"""Where links meet other than at their nodes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.contacts import ShapeIndex, bounds_of
from ...geometry.segments import Segments, chainage, distance_to_segment, norm, stretch_of, without_repeats
from ...geometry.shapes import LINE, Shapes
from ...search.problem import Zone

_AT_NODE = 0.01  # metres
# Metres that a link keeps from others when it is laid again, and from its own ends where it need not.
_CLEAR, _FREE_END = 2.0, 12.0


def crossings(lines: Sequence[np.ndarray]) -> list[tuple[int, int, np.ndarray]]:
    """Two lines by number, and a point that they share. The first line's crossings come in its own order."""
    shapes = Shapes.from_paths(lines, LINE)
    edges, path = shapes.edges
    spans = ShapeIndex(shapes, bounds_of(shapes.xy)).spans(edges)
    spans = spans[np.flatnonzero(path[spans.segment] != spans.feature)]
    spans = spans[np.lexsort((spans.start, spans.segment))]
    place = edges.at(spans.segment, (spans.start + spans.end) / 2 / edges.length[spans.segment])
    tips, both = np.array([line[[0, -1]] for line in lines]), np.array([path[spans.segment], spans.feature])
    is_at_node = (norm(tips[both] - place[:, None]) <= _AT_NODE).any(axis=2).all(axis=0)
    return [(int(one), int(other), point) for one, other, point in zip(*both[:, ~is_at_node], place[~is_at_node])]


def keep_clear(line: np.ndarray, others: Sequence[np.ndarray]) -> Zone:
    """The ground along other links, less the ends that they share with a line."""
    parts = []
    for other in others:
        along = chainage(other)
        start, end = (_FREE_END * (norm(line[[0, -1]] - tip).min() <= _AT_NODE) for tip in other[[0, -1]])
        if start < along[-1] - end:
            parts.append(stretch_of(other, start, along[-1] - end))
    return Zone(parts, _CLEAR)


def cut_at(line: np.ndarray, point: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    segments = Segments.along(line)
    piece = int(distance_to_segment(point, line[segments.tail], line[segments.head]).argmin())
    before, after = np.concatenate([line[: piece + 1], point[None]]), np.concatenate([point[None], line[piece + 1 :]])
    return without_repeats(before[::-1])[::-1], without_repeats(after)
