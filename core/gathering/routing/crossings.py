"""Where links meet other than at their nodes, and the two remedies: to keep clear, or to join there."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.contacts import ShapeIndex, bounds_of
from ...geometry.segments import Segments, chainage, distance_to_segment, norm, stretch_of, without_repeats
from ...geometry.shapes import LINE, Shapes
from ...search.problem import Zone
from ..plan import Node, Plan

_AT_NODE = 0.01  # metres
# Metres. A link keeps `_CLEAR` of others, except along their last `_FREE_END` before a node that they share with it.
_CLEAR, _FREE_END = 2.0, 12.0


class Crossing(NamedTuple):
    """A point where two links meet. It is not a priced crossing of a road or a river."""

    one: int
    other: int
    point: np.ndarray


def crossings(lines: Mapping[int, np.ndarray]) -> list[Crossing]:
    """Each point that two lines share, unless both end there. It is listed for both, in order along line `one`."""
    shapes, keys = Shapes.from_paths(list(lines.values()), LINE), np.array(list(lines))
    edges, path = shapes.edges
    spans = ShapeIndex(shapes, bounds_of(shapes.xy)).spans(edges)
    spans = spans[np.flatnonzero(path[spans.segment] != spans.feature)]
    spans = spans[np.lexsort((spans.start, spans.segment))]
    place = edges.at(spans.segment, (spans.start + spans.end) / 2 / edges.length[spans.segment])
    tips, both = np.array([line[[0, -1]] for line in lines.values()]), np.array([path[spans.segment], spans.feature])
    is_at_node = (norm(tips[both] - place[:, None]) <= _AT_NODE).any(axis=2).all(axis=0)
    return list(map(Crossing, *keys[both[:, ~is_at_node]].tolist(), place[~is_at_node]))


def keep_clear(line: np.ndarray, others: Sequence[np.ndarray]) -> Zone:
    """The ground along the other links near a line, less the ends that they share with it."""
    parts, (low, high) = [], bounds_of(line, float(chainage(line)[-1]))
    for other in others:
        if (other.max(axis=0) < low).any() or (other.min(axis=0) > high).any():
            continue
        along = chainage(other)
        start, end = (_FREE_END * (norm(line[[0, -1]] - tip).min() <= _AT_NODE) for tip in other[[0, -1]])
        if start < along[-1] - end:
            parts.append(stretch_of(other, start, along[-1] - end))
    return Zone(parts, _CLEAR)


def join_at(plan: Plan, crossing: Crossing) -> list[int]:
    """End link `one` on link `other` where they cross, and tidy the plan. Returns the links that have new lines."""
    (one, other, point), lines = crossing, dict(plan.lines)
    (before, _), (upper, lower) = _cut_at(plan.lines[one], point), _cut_at(plan.lines[other], point)
    if len(before) == 1:  # the other link passes through this one's node
        joint = one
    else:
        joint = other if len(upper) == 1 else plan.down[other] if len(lower) == 1 else max(plan.nodes) + 1
        plan.down[one], plan.lines[one] = joint, before
    if joint not in (other, plan.down[other]):
        plan.nodes.setdefault(joint, Node(point))
        plan.down[joint], plan.lines[joint] = plan.down[other], lower
        plan.down[other], plan.lines[other] = joint, upper
    plan.tidy()
    return [node for node, line in plan.lines.items() if line is not lines.get(node)]


def _cut_at(line: np.ndarray, point: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    segments = Segments.along(line)
    piece = int(distance_to_segment(point, line[segments.tail], line[segments.head]).argmin())
    before, after = np.concatenate([line[: piece + 1], point[None]]), np.concatenate([point[None], line[piece + 1 :]])
    return without_repeats(before[::-1])[::-1], without_repeats(after)
