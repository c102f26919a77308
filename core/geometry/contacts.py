"""Where segments meet points, lines and polygons. Shapes are closed: to touch one is to meet it."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from .arrays import batches, expand, key_of, pairs, run_starts
from .edge_index import EdgeIndex
from .segments import NUDGE, TOUCH, Segments, distance_to_segment
from .shapes import RING, Shapes


@dataclass(frozen=True)
class Spans:
    """Stretches of segments that lie on or in a feature, in metres from the segment's start."""

    segment: np.ndarray
    feature: np.ndarray
    start: np.ndarray
    end: np.ndarray

    def __len__(self) -> int:
        return len(self.segment)

    def __getitem__(self, chosen: np.ndarray) -> Spans:
        return Spans(self.segment[chosen], self.feature[chosen], self.start[chosen], self.end[chosen])

    def __add__(self, other: Spans) -> Spans:
        return Spans(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))

    def places(self, group: np.ndarray, gap: float = 2 * TOUCH) -> tuple[Spans, np.ndarray]:
        """The spans in order, and True at each that starts over `gap` beyond the earlier ones of its group."""
        order = np.argsort(pairs(group, self.start), kind="stable")
        spans, group = self[order], group[order]
        reached = np.maximum.accumulate(pairs(group, spans.end)).imag
        is_new = run_starts(group)
        is_new[1:] |= spans.start[1:] > reached[:-1] + gap
        return spans, is_new

    def merged(self, group: np.ndarray) -> Spans:
        """One span for each connected stretch of each group."""
        spans, is_new = self.places(group)
        first = np.flatnonzero(is_new)
        end = np.maximum.reduceat(spans.end, first) if len(first) else spans.end
        return Spans(spans.segment[first], spans.feature[first], spans.start[first], end)


@dataclass(frozen=True)
class _Near:
    """(segment, edge) pairs, with the ends p and q of the edge measured along and across the segment."""

    segment: np.ndarray
    edge: np.ndarray
    p_along: np.ndarray
    q_along: np.ndarray
    p_across: np.ndarray
    q_across: np.ndarray


class ShapeIndex:
    """Shapes made ready for many queries by segments and points inside `bounds`."""

    def __init__(self, shapes: Shapes, bounds: np.ndarray, buffer: float = 0.0) -> None:
        self._reach = buffer + TOUCH
        self._edges, path = shapes.edges
        self._index = EdgeIndex(self._edges, bounds, self._reach)
        self._feature = shapes.feature[path]
        self._part = shapes.part[path]
        self._is_ring = shapes.kind[path] == RING
        self._part_count = int(shapes.part.max(initial=0)) + 1
        self._feature_of_part = np.zeros(self._part_count, np.intp)
        self._feature_of_part[shapes.part] = shapes.feature
        rings = np.flatnonzero(shapes.kind == RING)
        self._ring_first = np.searchsorted(path, rings)
        self._ring_edges = np.searchsorted(path, rings, side="right") - self._ring_first
        self._ring_low, self._ring_high = (
            extreme.reduceat(shapes.xy, shapes.starts[:-1])[rings] if len(rings) else np.empty((0, 2))
            for extreme in (np.minimum, np.maximum)
        )

    def spans(self, segments: Segments) -> Spans:
        """Every stretch on a line, on a boundary or inside a polygon. Stretches may overlap.

        A span starts at exactly 0 if, and only if, the segment's first point is on or in the
        feature. The segment before sees the same, so a contact at a grid point can count once.
        """
        near = self._near(segments)
        touching, _ = self._touching(segments, near)
        return touching + self._inside(segments, near) if len(self._ring_first) else touching

    def touches(self, segments: Segments) -> np.ndarray:
        """True for each segment that comes within the buffer of a point, a line or a polygon's boundary."""
        return np.bincount(self._touching(segments, self._near(segments))[0].segment, minlength=len(segments)) > 0

    def meets(self, segments: Segments) -> np.ndarray:
        """True for each segment that touches a shape or lies inside one."""
        inside = np.bincount(self._enclosing(segments.points)[0], minlength=len(segments.points)) > 0
        return self.touches(segments) | inside[segments.tail]

    def within(self, segments: Segments, distance: float) -> Spans:
        """Every stretch inside a polygon, or within a distance of a shape. It may not be more than the buffer."""
        near = self._near(segments)
        start, end = _within_of_edge(near, distance)
        length = segments.length.take(near.segment)
        kept = np.flatnonzero((start <= length) & (end >= 0))
        start, end = np.maximum(start.take(kept), 0), np.minimum(end.take(kept), length.take(kept))
        spans = Spans(near.segment.take(kept), self._feature.take(near.edge.take(kept)), start, end)
        return spans + self._inside(segments, near) if len(self._ring_first) else spans

    def angled(self, segments: Segments) -> tuple[Spans, Spans, np.ndarray]:
        """As `spans`; then those on a line or a boundary, with the angle to its edge in degrees, 0 to 90."""
        near = self._near(segments)
        touching, kept = self._touching(segments, near)
        along, across = (near.q_along - near.p_along)[kept], (near.q_across - near.p_across)[kept]
        # A repeated vertex has no direction.
        angle = np.where((along == 0) & (across == 0), 90.0, np.degrees(np.arctan2(np.abs(across), np.abs(along))))
        return touching + self._inside(segments, near) if len(self._ring_first) else touching, touching, angle

    def at_points(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(point, feature) for each point on, in or within the buffer of a feature. Pairs may repeat."""
        spans = self.spans(Segments.at_points(points))
        return spans.segment, spans.feature

    def covers(self, points: np.ndarray) -> np.ndarray:
        return np.bincount(self.at_points(points)[0], minlength=len(points)) > 0

    def _near(self, segments: Segments) -> _Near:
        x0, _, y0, _ = segments.coordinates
        east, north = segments.direction
        px, qx, py, qy = self._edges.coordinates
        base = len(self._edges) + 1
        keys = [np.empty(0, np.intp)]
        offset = east * y0 - north * x0
        reach = self._reach + TOUCH
        for segment, edge in self._index.candidates(segments):
            dx, dy, line = east.take(segment), north.take(segment), offset.take(segment)
            p = dx * py.take(edge) - dy * px.take(edge) - line
            q = dx * qy.take(edge) - dy * qx.take(edge) - line
            straddles = np.flatnonzero((np.minimum(p, q) <= reach) & (np.maximum(p, q) >= -reach))
            keys.append(key_of(segment.take(straddles), edge.take(straddles), base))
        key = np.sort(np.concatenate(keys))
        segment, edge = np.divmod(key[run_starts(key)], base)
        x, y, dx, dy = (values.take(segment) for values in (x0, y0, east, north))
        px, qx, py, qy = px.take(edge) - x, qx.take(edge) - x, py.take(edge) - y, qy.take(edge) - y
        return _Near(segment, edge, dx * px + dy * py, dx * qx + dy * qy, dx * py - dy * px, dx * qy - dy * qx)

    def _touching(self, segments: Segments, near: _Near) -> tuple[Spans, np.ndarray]:
        """The spans, and which of the pairs they come from."""
        reach, length = self._reach, segments.length.take(near.segment)
        # The part of the edge that is within reach of the segment's line.
        change = near.q_across - near.p_across
        is_parallel = change == 0
        change = change + is_parallel
        enter = np.clip((-reach - near.p_across) / change, 0, 1) * ~is_parallel
        leave = np.maximum(np.clip((reach - near.p_across) / change, 0, 1), is_parallel)
        run = near.q_along - near.p_along
        one, other = near.p_along + enter * run, near.p_along + leave * run
        start, end = np.minimum(one, other), np.maximum(one, other)
        in_band = (np.minimum(near.p_across, near.q_across) <= reach) & (
            np.maximum(near.p_across, near.q_across) >= -reach
        )
        hit = in_band & (end >= 0) & (start <= length)

        at_tail = self._touches_point(segments, segments.tail, near, (start <= 2 * reach) & (end >= -2 * reach))
        near_head = (start <= length + 2 * reach) & (end >= length - 2 * reach)
        at_head = self._touches_point(segments, segments.head, near, near_head)
        start = np.where(at_tail, 0, np.minimum(np.maximum(start, 3 * TOUCH), length))
        end = np.where(at_head, length, np.clip(end, start, length))
        kept = np.flatnonzero(hit | at_tail | at_head)
        return Spans(near.segment, self._feature.take(near.edge), start, end)[kept], kept

    def _touches_point(self, segments: Segments, point: np.ndarray, near: _Near, possible: np.ndarray) -> np.ndarray:
        """Computed from the point and the edge alone, so all segments that share the point agree."""
        chosen = np.flatnonzero(possible)
        edge, vertices = near.edge[chosen], self._edges.points
        distance = distance_to_segment(
            segments.points[point[near.segment[chosen]]],
            vertices[self._edges.tail[edge]],
            vertices[self._edges.head[edge]],
        )
        touches = np.zeros(len(possible), bool)
        touches[chosen] = distance <= self._reach
        return touches

    def _inside(self, segments: Segments, near: _Near) -> Spans:
        """Count boundary crossings from the segment's start, with the polygons nudged off any tie."""
        east, north = (values.take(near.segment) for values in segments.direction)
        shift = east * NUDGE[1] - north * NUDGE[0]
        p, q = near.p_across + shift, near.q_across + shift
        crosses = np.flatnonzero(((p > 0) != (q > 0)) & self._is_ring.take(near.edge))
        p, q, segment = p[crosses], q[crosses], near.segment[crosses]
        along = near.p_along[crosses] + p / (p - q) * (near.q_along[crosses] - near.p_along[crosses])
        along += east[crosses] * NUDGE[0] + north[crosses] * NUDGE[1]
        within = (along > 0) & (along <= segments.length[segment])
        crossing_key = key_of(segment[within], self._part[near.edge[crosses[within]]], self._part_count)

        point, part = self._enclosing(segments.points)
        first = np.searchsorted(point, np.arange(len(segments.points) + 1))
        starts_inside, slot = expand(first.take(segments.tail), np.diff(first).take(segments.tail))
        key = np.concatenate([key_of(starts_inside, part.take(slot), self._part_count), crossing_key])
        along = np.concatenate([np.zeros(len(slot)), along[within]])

        order = np.argsort(pairs(key, along), kind="stable")
        key, along = key.take(order), along.take(order)
        is_first = run_starts(key)
        number = np.arange(len(key))
        entries = np.flatnonzero((number - np.maximum.accumulate(number * is_first)) % 2 == 0)
        segment, part = np.divmod(key.take(entries), self._part_count)
        stays_inside = np.append(is_first[1:], True)[entries]
        end = np.where(stays_inside, segments.length.take(segment), along.take(entries + 1, mode="clip"))
        return Spans(segment, self._feature_of_part[part], along.take(entries), end)

    def _enclosing(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(point, polygon part) in order of point, by counting the edges to the east of each point."""
        keys = [np.empty(0, np.intp)]
        if len(points) and len(self._ring_first):
            low, high = points.min(axis=0) - TOUCH, points.max(axis=0) + TOUCH
            # A ring that does not enclose a point is crossed an even number of times, so it can be left out.
            ring = np.flatnonzero((self._ring_high[:, 0] >= low[0]) & (self._ring_low[:, 0] <= high[0]))
            ring = ring[(self._ring_high[ring, 1] >= low[1]) & (self._ring_low[ring, 1] <= high[1])]
            _, edges = expand(self._ring_first[ring], self._ring_edges[ring])
            px, qx, py, qy = (values.take(edges) for values in self._edges.coordinates)
            order = np.argsort(points[:, 1], kind="stable")
            x, y = points[order, 0], points[order, 1]
            first = np.searchsorted(y, np.minimum(py, qy) + NUDGE[1])
            count = np.searchsorted(y, np.maximum(py, qy) + NUDGE[1]) - first
            slope = (qx - px) / np.where(qy == py, 1, qy - py)
            for batch in batches(count, 500_000):
                edge, point = expand(first[batch], count[batch])
                edge += batch.start
                rise = y.take(point) - py.take(edge) - NUDGE[1]
                to_east = np.flatnonzero(x.take(point) - px.take(edge) - NUDGE[0] < rise * slope.take(edge))
                part = self._part.take(edges.take(edge.take(to_east)))
                keys.append(_odd_ones(key_of(order.take(point.take(to_east)), part, self._part_count)))
        return np.divmod(_odd_ones(np.concatenate(keys)), self._part_count)


def _within_of_edge(near: _Near, distance: float) -> tuple[np.ndarray, np.ndarray]:
    """Where each segment's endless line enters and leaves the ground near an edge: two discs and the band between."""
    start, end = np.full(len(near.edge), np.inf), np.full(len(near.edge), -np.inf)
    for along, across in ((near.p_along, near.p_across), (near.q_along, near.q_across)):
        with np.errstate(invalid="ignore"):
            half = np.sqrt(distance**2 - across**2)
        start, end = np.fmin(start, along - half), np.fmax(end, along + half)
    run, change = near.q_along - near.p_along, near.q_across - near.p_across
    with np.errstate(invalid="ignore", divide="ignore"):
        scale = distance / np.sqrt(run**2 + change**2)
        for side in (-1, 1):
            share = -(near.p_across + side * scale * run) / change
            place = np.where((share >= 0) & (share <= 1), near.p_along - side * scale * change + share * run, np.nan)
            start, end = np.fmin(start, place), np.fmax(end, place)
    return start, end


def _odd_ones(keys: np.ndarray) -> np.ndarray:
    """The keys that occur an odd number of times, in order."""
    values, counts = np.unique(keys, return_counts=True)
    return values[counts % 2 == 1]


def bounds_of(points: np.ndarray, margin: float = 0.0) -> np.ndarray:
    """[[west, south], [east, north]]."""
    return np.array([points.min(axis=0) - margin, points.max(axis=0) + margin])
