"""The priced segments of one lattice as a graph from the inlet, through any via points, to the outlet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import Hydraulics
from ...geometry.segments import Segments
from ...grid.lattice import ALL_MOVES, Patch
from ...solver.general.lagrangian import LagrangianPaths
from ...solver.general.penalties import PenalisedPaths
from ...solver.resources import ResourceConstraint
from ...terrain.ground import Ground
from ..pressure_shares import SegmentProfiles
from ..problem import RoutingProblem
from ..routing_graph import RoutingGraph
from . import tuning

# Even free pipe costs this much a metre, which keeps a path from wandering.
_LEAST_RATE = 1e-6


class LatticeGraph:
    """The segments of a lattice, with their costs and what closes them. Each stands for both directions.

    A leg is the part of a route between two stops. Each leg has its own copy of the lattice (a patch), which holds the
    points from `leg_starts[i]` on, and the copies meet only at the stops. So every path passes the stops in order.
    """

    def __init__(self, ground: Ground, patches: Sequence[Patch], problem: RoutingProblem, feedback: Feedback) -> None:
        def column(name: object) -> np.ndarray:
            return np.concatenate([one.columns.get(name, np.zeros(len(one.tail), np.float32)) for one in patches])

        self._problem, self._ground, self._feedback, land = problem, ground, feedback, problem.job.land
        self.leg_starts = starts = np.cumsum([0, *(len(patch.points) for patch in patches)])
        self.points, z = (np.concatenate(values) for values in zip(*((patch.points, patch.z) for patch in patches)))
        # A patch's last two points are its leg's ends. Its start is the same node as the end of the leg before.
        same = np.arange(len(self.points), dtype=np.int32)
        same[starts[2:] - 2] = starts[1:-1] - 1
        self._tail = same.take(np.concatenate([patch.tail + first for patch, first in zip(patches, starts)]))
        self._head = same.take(np.concatenate([patch.head + first for patch, first in zip(patches, starts)]))
        self._meets_start = np.concatenate([patch.head == len(patch.points) - 2 for patch in patches])
        self._meets_end = np.concatenate([patch.head == len(patch.points) - 1 for patch in patches])
        self._move = np.concatenate([patch.move for patch in patches])
        self._datum = float(np.nan_to_num(z[starts[1] - 2]))
        self._length, self._ups, self._is_barred = column("length"), column("ups"), column("barred") > 0
        self._rise = np.nan_to_num(z.take(self._head) - z.take(self._tail)).astype(np.float32)
        objective = replace(problem.objective, per_metre=max(problem.objective.per_metre, _LEAST_RATE))
        entries = [name for name in patches[-1].columns if objective.factors and isinstance(name, tuple)]
        self._cost = objective.laying(column("cost"), self._length, {entry: column(entry) for entry in entries})
        self._cost = np.maximum(self._cost, _LEAST_RATE * self._length) if land.table.has_shares else self._cost
        segments = Segments(self.points, self._tail, self._head, self._is_barred)
        self._is_kept_out = problem.constraints.is_kept_out(segments)
        limits = {"slope": land.max_slope, "side_slope": land.max_side_slope}
        self.slope_limits = {item: limit for item, limit in limits.items() if limit < 90}
        self._slopes = {item: column(item) for item in self.slope_limits}

    @property
    def legs(self) -> list[slice]:
        """The points of each leg. The last two are its ends."""
        return list(map(slice, self.leg_starts, self.leg_starts[1:]))

    def is_open(self, **slope_limits: float) -> np.ndarray:
        """True for each segment that a route may use: under the job's slope limits, or others in their place."""
        is_open = ~(self._is_barred | self._is_kept_out)
        for item, limit in {**self.slope_limits, **slope_limits}.items():
            is_open &= self._slopes[item] <= limit
        return is_open

    def headings(self, is_open: np.ndarray) -> np.ndarray:
        """For each arc of the routing graph, the number of its direction on the lattice. It is -1 at a stop."""
        return np.append(self._move, np.where(self._move < 0, -1, self._move + len(ALL_MOVES))).take(
            self._arcs(is_open)
        )

    def cost_spread(self) -> float:
        """How uneven the prices are: the standard deviation of the open segments' cost a metre, over its mean."""
        rates = (self._cost / self._length)[self.is_open()]
        return float(rates.std() / rates.mean())

    def routing_graph(self, is_open: np.ndarray, with_pressure: bool = True) -> RoutingGraph:
        """The graph of the open segments, in both directions."""
        hydraulics = self._problem.hydraulics
        return self._routing_graph(
            self._arcs(is_open), hydraulics if with_pressure else replace(hydraulics, is_limited=False)
        )

    def relaxed_graph(self) -> RoutingGraph:
        """An optimistic graph, which guesses what a finer lattice could make of this ground.

        A finer lattice may zigzag up a slope that is too steep here, or slip through a gap in forbidden ground. So such
        segments stay open, but count as longer: a steep one as long as the zigzag, and a forbidden one by a fixed
        factor. Only zones to keep out of are closed, and summits are only discouraged.
        """
        detour = np.where(self._is_barred, tuning.FORBIDDEN_DETOUR, 1.0)
        for item, limit in self.slope_limits.items():
            detour *= np.maximum(self._slopes[item] / limit, 1)
        if "slope" in self.slope_limits:
            zigzag = (2 * self._ups - self._rise) / math.sin(math.radians(self.slope_limits["slope"]))
            detour = np.maximum(detour, zigzag / self._length)
        arcs, hydraulics = self._arcs(~self._is_kept_out), self._problem.hydraulics
        plain, detour = self._routing_graph(arcs, hydraulics), detour.take(arcs, mode="wrap")
        return replace(plain, paths=_lengthened(plain.paths, detour, self._length.take(arcs, mode="wrap"), hydraulics))

    def _arcs(self, is_open: np.ndarray) -> np.ndarray:
        """The open segments of `_both_ways`, sorted by tail. None leads into a leg's start, or on from its end."""
        arcs = np.flatnonzero(np.append(is_open & ~self._meets_start, is_open & ~self._meets_end))
        return arcs.take(np.argsort(self._both_ways.tail.take(arcs), kind="stable"))

    def _routing_graph(self, arcs: np.ndarray, hydraulics: Hydraulics) -> RoutingGraph:
        cost, ends = (
            self._cost.take(arcs, mode="wrap").astype(float),
            (int(self.leg_starts[1]) - 2, len(self.points) - 1),
        )
        cost = self._problem.objective.with_climbing(cost, self._both_ways.ups.take(arcs))
        return RoutingGraph.of(self._both_ways, arcs, cost, ends, hydraulics, self._feedback)

    @cached_property
    def _both_ways(self) -> SegmentProfiles:
        """Every segment from tail to head, followed by every segment from head to tail."""
        tail, head = np.append(self._tail, self._head), np.append(self._head, self._tail)
        length, ups = np.tile(self._length, 2), np.append(self._ups, np.maximum(self._ups - self._rise, 0))
        return SegmentProfiles(self._ground, self.points, tail, head, length, ups, self._datum, {})


def _lengthened(
    paths: LagrangianPaths, detour: np.ndarray, length: np.ndarray, hydraulics: Hydraulics
) -> LagrangianPaths:
    """The same paths with each arc `detour` times as long, in cost and in friction."""
    more = [
        (rate.gradients.friction if rate.is_known else 0.0) * length * (detour - 1) for rate in hydraulics.at_each_rate
    ]
    paths = replace(paths, cost=paths.cost * detour, drop=paths.drop + more[0], loss=paths.loss + more[0])
    if not isinstance(paths, PenalisedPaths):
        return paths
    resources = [ResourceConstraint(one.use + extra, one.peak + extra) for one, extra in zip(paths.resources, more)]
    losses = [loss + extra for loss, extra in zip(paths.losses, more)]
    return replace(paths, resources=[*resources, *paths.resources[len(more) :]], losses=losses, penalty=1.0)
