"""Priced segments as the arcs of one web from the inlet to the outlet, for one job and one flow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..feedback import Feedback
from ..flow.hydraulics import Hydraulics
from ..geometry.segments import Segments, norm
from ..grid.lattice import Patch
from ..inputs.job import Job
from ..solver.general.digraph import Digraph
from ..solver.general.lagrangian import LagrangianPaths
from ..solver.general.penalties import PenalisedPaths
from ..solver.line_graph import line_graph
from ..solver.path import Path
from ..solver.resources import ResourceConstraint
from ..terrain.ground import Ground
from .pressure_shares import SegmentProfiles, is_one_sum
from .problem import Constraints

# What a barred segment is taken to cost, in times its price, when guessing where a finer lattice may find a way.
_BARRED = 3.0


@dataclass(frozen=True)
class RoutingGraph:
    """Node n is at `points[place[n]]`; a point has several nodes if bends count. Leg i starts at point `legs[i]`."""

    paths: LagrangianPaths
    points: np.ndarray
    place: np.ndarray
    legs: np.ndarray

    def nodes(self, path: Path) -> np.ndarray:
        return np.append(self.paths.start, self.paths.graph.head[path.arcs])

    def excess(self, price: float) -> np.ndarray:
        """For each node, the share by which the best way through it is dearer than the best of all."""
        least = self.paths.least(price)
        return self.paths.through(price) / least - 1 if math.isfinite(least) else np.full(len(self.place), np.inf)

    def line(self, path: Path) -> np.ndarray:
        line = self.points[self.place[self.nodes(path)]]
        return line[np.append(True, norm(np.diff(line, axis=0)) > 0)]

    def turning(self, most: float, per_degree: float) -> RoutingGraph:
        """The chart whose nodes are this one's arcs, so that it can limit and price bends."""
        paths, graph = self.paths, self.paths.graph
        turns, bend = line_graph(graph, self.points, paths.start, paths.end, most, paths.feedback)
        ways_on = paths.carried(turns, turns.node_count - 2, turns.node_count - 1, turns.head, per_degree * bend)
        return replace(self, paths=ways_on, place=np.append(graph.head, [paths.start, paths.end]))


def ways_on(
    graph: Digraph,
    ends: tuple[int, int],
    cost: np.ndarray,
    hydraulics: Hydraulics,
    all_of: SegmentProfiles,
    arcs: np.ndarray,
    feedback: Feedback,
) -> LagrangianPaths:
    """The web's arc i is stretch `arcs[i]`."""
    if is_one_sum(hydraulics):
        ups = all_of.ups.take(arcs)
        drop = (
            hydraulics.drop(all_of.length.take(arcs), ups, ups).astype(float)
            if hydraulics.is_known
            else np.zeros(len(arcs))
        )
        return LagrangianPaths(graph, *ends, cost, drop, drop, feedback)
    resources = [
        resource.take(arcs)
        for resource in all_of.resources(hydraulics, feedback, all_of.tail == ends[0], all_of.head == ends[1])
    ]
    losses = [all_of.shares(rate, feedback).loss.take(arcs) for rate in hydraulics.rates]
    room = max(hydraulics.budget, hydraulics.full_budget) if math.isinf(hydraulics.budget) else hydraulics.budget
    return PenalisedPaths(
        graph, *ends, cost, resources[0].use, losses[0], feedback, resources=resources, losses=losses, room=room
    )


class LatticeGraph:
    """A patch of the lattice for each leg between two stops, joined at the stops."""

    def __init__(
        self, ground: Ground, patches: Sequence[Patch], job: Job, constraints: Constraints, feedback: Feedback
    ) -> None:
        self._job, self._ground, self._feedback = job, ground, feedback
        self.starts = np.cumsum([0, *(len(patch.points) for patch in patches)])
        self.points, z = (np.concatenate(values) for values in zip(*((patch.points, patch.z) for patch in patches)))
        # A patch's last two points are its leg's ends. Its start is the same node as the end of the leg before.
        same = np.arange(len(self.points), dtype=np.int32)
        same[self.starts[2:] - 2] = self.starts[1:-1] - 1
        self._tail = same.take(np.concatenate([patch.tail + first for patch, first in zip(patches, self.starts)]))
        self._head = same.take(np.concatenate([patch.head + first for patch, first in zip(patches, self.starts)]))
        self._is_entry = np.concatenate([(p.head == len(p.points) - 2) for p in patches])
        self._is_exit = np.concatenate([(p.head == len(p.points) - 1) for p in patches])

        def column(name: str) -> np.ndarray:
            return np.concatenate([patch.columns[name] for patch in patches])

        self._datum = float(np.nan_to_num(z[self.starts[1] - 2]))
        self._length, self._ups = column("length"), column("ups")
        self._rise = np.nan_to_num(z.take(self._head) - z.take(self._tail)).astype(np.float32)
        # Even free pipe has a length, which keeps the way from wandering.
        self._cost = column("cost") + max(job.pipe.cost_per_metre, 1e-6) * self._length
        if constraints.factors:
            each = [{key: x for key, x in patch.columns.items() if isinstance(key, tuple)} for patch in patches]
            self._cost += np.concatenate(
                [constraints.extra_cost(q) + np.zeros(len(p.tail)) for q, p in zip(each, patches)]
            )
        self._cost = np.maximum(self._cost, 1e-6 * self._length) if job.land.table.has_shares else self._cost
        self.is_barred = column("barred") > 0
        segments = Segments(self.points, self._tail, self._head, self.is_barred)
        self._is_kept_out = np.logical_or.reduce(
            [np.zeros(len(segments), bool), *(z.is_met_by(segments) for z in constraints.zones)]
        )
        limits = {"slope": job.land.max_slope, "side_slope": job.land.max_side_slope}
        self.limits = {item: limit for item, limit in limits.items() if limit < 90}
        self.slopes = {item: column(item) for item in self.limits}

    def is_open(self, **limits: float) -> np.ndarray:
        """With the job's slope limits, or with others in their place."""
        is_open = ~(self.is_barred | self._is_kept_out)
        for item, limit in {**self.limits, **limits}.items():
            is_open &= self.slopes[item] <= limit
        return is_open

    def is_long(self, least: float) -> np.ndarray:
        return norm(self.points[self._head] - self.points[self._tail]) >= least

    def among(self, is_chosen: np.ndarray) -> np.ndarray:
        """True for each segment between two chosen points."""
        return is_chosen.take(self._tail) & is_chosen.take(self._head)

    def rates(self) -> np.ndarray:
        """The cost of a metre of each open segment."""
        return (self._cost / self._length)[self.is_open()]

    def chart(self, hydraulics: Hydraulics, is_open: np.ndarray | None = None) -> RoutingGraph:
        return self._chart(hydraulics, np.flatnonzero(self.is_open() if is_open is None else is_open), None)

    def hopeful_chart(self, hydraulics: Hydraulics) -> RoutingGraph:
        """Only zones are closed. A steep segment is as long as a zigzag would be, and a barred one is dear."""
        stretch = np.where(self.is_barred, _BARRED, 1.0)
        for item, limit in self.limits.items():
            stretch *= np.maximum(self.slopes[item] / limit, 1)
        if "slope" in self.limits:
            zigzag = (2 * self._ups - self._rise) / math.sin(math.radians(self.limits["slope"]))
            stretch = np.maximum(stretch, zigzag / self._length)
        return self._chart(hydraulics, np.flatnonzero(~self._is_kept_out), stretch)

    def _chart(self, hydraulics: Hydraulics, segments: np.ndarray, stretch: np.ndarray | None) -> RoutingGraph:
        # No way leads back into a leg's start, or on from its end, so the stops are passed in order.
        size, both = len(self._tail), self._both_ways
        arcs = np.append(segments[~self._is_entry.take(segments)], segments[~self._is_exit.take(segments)] + size)
        graph, order = Digraph.of(len(self.points), both.tail.take(arcs), both.head.take(arcs))
        arcs = arcs.take(order)
        cost, ends = self._cost.take(arcs, mode="wrap").astype(float), (int(self.starts[1]) - 2, len(self.points) - 1)
        if self._job.pipe.climb_cost:
            cost += self._job.pipe.climb_cost * both.ups.take(arcs)
        paths = ways_on(graph, ends, cost, hydraulics, both, arcs, self._feedback)
        if stretch is not None:
            paths = _stretched(paths, stretch.take(arcs, mode="wrap"), hydraulics, both.length.take(arcs))
        return RoutingGraph(paths, self.points, np.arange(graph.node_count), self.starts)

    @cached_property
    def _both_ways(self) -> SegmentProfiles:
        tail, head = np.append(self._tail, self._head), np.append(self._head, self._tail)
        length, ups = np.tile(self._length, 2), np.append(self._ups, np.maximum(self._ups - self._rise, 0))
        return SegmentProfiles(self._ground, self.points, tail, head, length, ups, self._datum, {})


def _stretched(
    paths: LagrangianPaths, stretch: np.ndarray, hydraulics: Hydraulics, length: np.ndarray
) -> LagrangianPaths:
    """With each arc so many times as long, and summits only discouraged."""
    more = [(rate.gradients.friction if rate.is_known else 0.0) * length * (stretch - 1) for rate in hydraulics.rates]
    paths = replace(paths, cost=paths.cost * stretch, drop=paths.drop + more[0], loss=paths.loss + more[0])
    if not isinstance(paths, PenalisedPaths):
        return paths
    resources = [
        ResourceConstraint(resource.use + extra, resource.peak + extra)
        for resource, extra in zip(paths.resources, more)
    ]
    losses = [loss + extra for loss, extra in zip(paths.losses, more)]
    return replace(paths, resources=[*resources, *paths.resources[len(more) :]], losses=losses, penalty=1.0)
