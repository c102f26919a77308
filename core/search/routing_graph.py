"""A graph of segments from the inlet to the outlet, with the Lagrangian paths across it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..feedback import Feedback
from ..flow.hydraulics import Hydraulics
from ..geometry.segments import norm
from ..solver.general.digraph import Digraph
from ..solver.general.lagrangian import LagrangianPaths
from ..solver.general.penalties import PenalisedPaths
from ..solver.line_graph import line_graph
from ..solver.path import Path
from .arc_cost import Objective
from .pressure_shares import SegmentProfiles, is_one_sum


@dataclass(frozen=True)
class RoutingGraph:
    """Ties the solver's `paths` to the map: node n lies at `points[point_of_node[n]]`.

    Its arcs are the segments of a lattice, or shortcuts along a line. In a line graph, a point has several nodes.
    """

    paths: LagrangianPaths
    points: np.ndarray
    point_of_node: np.ndarray

    @classmethod
    def of(
        cls,
        profiles: SegmentProfiles,
        segments: np.ndarray,
        cost: np.ndarray,
        ends: tuple[int, int],
        hydraulics: Hydraulics,
        feedback: Feedback,
    ) -> RoutingGraph:
        """The graph of some segments, which are sorted by tail and have that `cost`. `ends` are two of the points."""
        tail, head = (side.take(segments).astype(np.int32, copy=False) for side in (profiles.tail, profiles.head))
        graph, nodes = Digraph(len(profiles.points), tail, head), np.arange(len(profiles.points))
        if is_one_sum(hydraulics):
            length, ups = profiles.length.take(segments), profiles.ups.take(segments)
            drop = hydraulics.drop(length, ups, ups).astype(float) if hydraulics.is_known else np.zeros(len(segments))
            return cls(LagrangianPaths(graph, *ends, cost, drop, drop, feedback), profiles.points, nodes)
        resources = profiles.resources(hydraulics, feedback, profiles.tail == ends[0], profiles.head == ends[1])
        resources = [resource.take(segments) for resource in resources]
        losses = [profiles.shares(rate, feedback).loss.take(segments) for rate in hydraulics.at_each_rate]
        room = max(hydraulics.budget, hydraulics.full_budget) if math.isinf(hydraulics.budget) else hydraulics.budget
        paths = PenalisedPaths(graph, *ends, cost, resources[0].use, losses[0], feedback, resources, losses, room)
        return cls(paths, profiles.points, nodes)

    def nodes(self, path: Path) -> np.ndarray:
        return np.append(self.paths.start, self.paths.graph.head[path.arcs])

    def line(self, path: Path) -> np.ndarray:
        line = self.points[self.point_of_node[self.nodes(path)]]
        return line[np.append(True, norm(np.diff(line, axis=0)) > 0)]

    def excess(self, multiplier: float) -> np.ndarray:
        """For each node, the share by which the best path through it outweighs the best of all."""
        least = self.paths.least(multiplier)
        return (
            self.paths.through(multiplier) / least - 1
            if math.isfinite(least)
            else np.full(len(self.point_of_node), np.inf)
        )

    def with_bends(self, max_bend: float, objective: Objective) -> RoutingGraph:
        """The line graph of this one, in which bends are limited and priced."""
        paths = self.paths
        turns, bend = line_graph(paths.graph, self.points, paths.start, paths.end, max_bend, paths.feedback)
        turning = paths.carried(turns, turns.node_count - 2, turns.node_count - 1, turns.head, objective.bending(bend))
        return RoutingGraph(turning, self.points, np.append(paths.graph.head, [paths.start, paths.end]))
