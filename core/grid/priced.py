"""A grid whose segments have been measured. New gradients or pipe prices need no new sampling."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable, TypeVar

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.segments import TOUCH, Segments, norm
from ..solver.layered.graph import LayeredGraph
from ..terrain.bill import Entry
from ..terrain.ground import Ground, Measures
from ..text import tr
from .grid import Grid, connect

Item = TypeVar("Item")
Result = TypeVar("Result")

# One batch takes a small part of a second, which is how soon a cancel takes effect.
_SAMPLES_PER_BATCH = 1_500_000
_SEGMENTS_PER_BATCH = 50_000
_SAMPLES_FOR_THREADS = 100_000


@dataclass(frozen=True)
class MeasuredSegments:
    """For each segment: its length of pipe, its ups, and what the ground charges (infinite if it is forbidden)."""

    length: np.ndarray
    ups: np.ndarray
    ground_cost: np.ndarray
    quantities: dict[Entry, np.ndarray] | None
    meets_nodata: bool
    memory: dict[str, Any] = field(default_factory=dict)  # the segments' pressure shares, by flow


@dataclass(frozen=True)
class PricedGrid:
    """A grid on the ground: the `graph` of its segments, and what was `measured` along each."""

    ground: Ground
    grid: Grid
    graph: LayeredGraph
    measured: MeasuredSegments

    @cached_property
    def z(self) -> np.ndarray:
        return self.ground.elevation.at(self.grid.points)

    @cached_property
    def is_blocked(self) -> np.ndarray:
        return np.isinf(self.measured.ground_cost)

    @cached_property
    def rise(self) -> np.ndarray:
        return np.nan_to_num(self.z[self.graph.head] - self.z[self.graph.tail])

    def segments(self, arcs: slice | np.ndarray) -> Segments:
        return segments_of(self.grid.points, self.graph.tail[arcs], self.graph.head[arcs], int(self.grid.starts[1]))

    def line(self, arcs: np.ndarray) -> np.ndarray:
        return self.grid.points[np.append(self.graph.tail[arcs], self.graph.head[arcs[-1]])]

    def without(self, is_closed: np.ndarray) -> PricedGrid:
        ground_cost = np.where(is_closed, np.inf, self.measured.ground_cost)
        return replace(self, measured=replace(self.measured, ground_cost=ground_cost))

    def where(self, test: Callable[[Segments], np.ndarray], feedback: Feedback) -> np.ndarray:
        """Apply a geometric test to every segment, a batch at a time."""
        runs = _runs(0, len(self.graph.tail), _SEGMENTS_PER_BATCH)
        return np.concatenate([np.empty(0, bool), *in_parallel(lambda arcs: test(self.segments(arcs)), runs, feedback)])


def segments_of(points: np.ndarray, tail: np.ndarray, head: np.ndarray, opening_points: int) -> Segments:
    """The segments from `tail` to `head`, holding only the range of `points` that they use.

    The first `opening_points` are where a route may start. A segment from one pays for a polygon that it starts in.
    """
    if not len(tail):
        return Segments(points[:0], tail, head, np.empty(0, bool))
    first, last = int(min(tail.min(), head.min())), int(max(tail.max(), head.max()))
    tail, head = tail.astype(np.intp), head.astype(np.intp)
    return Segments(points[first : last + 1], tail - first, head - first, tail < opening_points)


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, 8)


def in_parallel(work: Callable[[Item], Result], items: Sequence[Item], feedback: Feedback) -> Iterator[Result]:
    """Results in order. Only the calling thread reports progress."""
    threads = min(thread_count(), len(items))
    pool = ThreadPoolExecutor(threads) if threads > 1 else None
    try:
        for number, result in enumerate(map(work, items) if pool is None else pool.map(work, items), start=1):
            feedback.progress(number / len(items))
            yield result
    finally:
        if pool is not None:
            pool.shutdown(cancel_futures=True)


def _runs(start: int, stop: int, size: int) -> list[slice]:
    return [slice(first, min(first + size, stop)) for first in range(start, stop, size)]


def measured_batches(
    ground: Ground,
    points: np.ndarray,
    tail: np.ndarray,
    head: np.ndarray,
    opening_points: int,
    measure: Callable[[Segments], Result],
    feedback: Feedback,
) -> Iterator[tuple[slice, Result]]:
    """Apply `measure` to the segments in batches, on every core."""
    size = len(tail)
    sample = slice(None, None, size // 997 + 1)
    plan_length = norm(points[head[sample]] - points[tail[sample]]) if size else np.zeros(1)
    ground.check_steps(plan_length, size)
    samples = plan_length.mean() / ground.finest_step + 1
    batch = int(np.clip(_SAMPLES_PER_BATCH / samples, 1, _SEGMENTS_PER_BATCH))
    # An even number of equal batches keeps two cores busy to the end.
    runs = _runs(0, size, -(-size // (2 * -(-size // (2 * batch)))) if size * samples > _SAMPLES_FOR_THREADS else batch)

    def work(arcs: slice) -> Result:
        return measure(segments_of(points, tail[arcs], head[arcs], opening_points))

    return zip(runs, in_parallel(work, runs, feedback))


def measure_all(
    ground: Ground,
    points: np.ndarray,
    tail: np.ndarray,
    head: np.ndarray,
    opening_points: int,
    feedback: Feedback,
    itemised: bool = False,
    confined: bool = False,
) -> MeasuredSegments:
    """Measure the segments from `tail` to `head` on the ground. `opening_points` is as in `segments_of`.

    With `itemised`, the quantity of each price is kept too. With `confined`, no segment may leave the corridor.
    """
    size = len(tail)
    length, ups, cost = np.empty(size), np.empty(size), np.empty(size)
    quantities: dict[Entry, np.ndarray] = {}

    def measure(segments: Segments) -> tuple[Measures, np.ndarray]:
        found = ground.measure(segments, itemised)
        is_blocked = found.bill.is_blocked | (segments.length <= TOUCH)
        return found, is_blocked | ground.corridor.is_left_by(segments) if confined else is_blocked

    meets_nodata = False
    for arcs, (found, is_blocked) in measured_batches(ground, points, tail, head, opening_points, measure, feedback):
        length[arcs], ups[arcs], cost[arcs] = found.length, found.ups, np.where(is_blocked, np.inf, found.bill.total)
        meets_nodata |= ground.void_reason in found.bill.obstacles
        for entry, column in (found.bill.quantities or {}).items():
            if entry not in quantities:
                remedy = tr("Raise POINT_SPACING, or use fewer rows in the cost table.")
                limits.check((len(quantities) + 1) * size, limits.ITEMISED_CELLS, tr("segment prices"), remedy)
                quantities[entry] = np.zeros(size)
            quantities[entry][arcs] = column
    return MeasuredSegments(length, ups, cost, quantities if itemised else None, meets_nodata)


def price_grid(
    ground: Ground, grid: Grid, feedback: Feedback, itemised: bool = False, confined: bool = False
) -> PricedGrid:
    """Join the grid's points by segments, and measure them all."""
    graph = connect(grid, feedback.part(0, 0.03))
    opening = int(grid.starts[1])
    measured = measure_all(
        ground, grid.points, graph.tail, graph.head, opening, feedback.part(0.03, 1), itemised, confined
    )
    return PricedGrid(ground, grid, graph, measured)


def price_changed_grid(old: PricedGrid, grid: Grid, feedback: Feedback) -> PricedGrid:
    """Price a grid that shares most of its sections with `old`, measuring only the strips that are new."""
    graph = connect(grid, feedback.part(0, 0.1))
    known = dict(zip(zip(old.grid.sections, old.grid.sections[1:]), old.graph.strips))
    source = np.full(len(graph.tail), -1)
    for pair, arcs in zip(zip(grid.sections, grid.sections[1:]), graph.strips):
        if pair in known:
            source[arcs] = np.arange(known[pair].start, known[pair].stop)
    new = np.flatnonzero(source < 0)
    had = old.measured
    tail, head, is_itemised = graph.tail[new], graph.head[new], had.quantities is not None
    fresh = measure_all(old.ground, grid.points, tail, head, int(grid.starts[1]), feedback.part(0.1, 1), is_itemised)

    def merged(before: np.ndarray | None, fresh: np.ndarray | None) -> np.ndarray:
        values = np.zeros(len(source)) if before is None or not len(before) else before.take(source)
        values[new] = 0 if fresh is None else fresh
        return values

    quantities = None
    if had.quantities is not None and fresh.quantities is not None:
        entries = {**had.quantities, **fresh.quantities}
        quantities = {entry: merged(had.quantities.get(entry), fresh.quantities.get(entry)) for entry in entries}
    columns = merged(had.length, fresh.length), merged(had.ups, fresh.ups), merged(had.ground_cost, fresh.ground_cost)
    return PricedGrid(old.ground, grid, graph, MeasuredSegments(*columns, quantities, had.meets_nodata))
