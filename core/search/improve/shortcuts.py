"""Straight ways between a line's vertices, priced as a chart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import Segments, norm
from ...grid.priced import measure_all
from ...solver.general.digraph import Digraph
from ...terrain.ground import Ground
from ..lattice.coarse_to_fine import RoutingProblem
from ..pressure_shares import SegmentProfiles
from ..routing_graph import RoutingGraph, ways_on

# How many vertices a chord may span.
SPANS = (1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 29)


def pinned(problem: RoutingProblem, line: np.ndarray) -> np.ndarray:
    """True at the vertices that are the search's stops."""
    return (norm(line[:, None] - problem.stops) == 0).any(axis=1)


def chord_ends(
    problem: RoutingProblem, line: np.ndarray, spans: Sequence[int] = SPANS
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of vertices with no stop between them."""
    is_pinned = pinned(problem, line)
    number, leg = np.arange(len(line)), np.cumsum(is_pinned)
    few = np.union1d(np.linspace(0, len(line) - 1, 5).astype(np.intp), number[is_pinned])
    pairs = [(number[:, None], number[:, None] + np.array(spans)), (few[:, None], few)]
    tail, head = (np.concatenate([np.broadcast_arrays(*pair)[side].ravel() for pair in pairs]) for side in (0, 1))
    is_chord = (tail < head) & (head < len(line)) & (leg[tail] == leg.take(head - 1, mode="clip"))
    return tail[is_chord], head[is_chord]


def chord_chart(
    ground: Ground,
    problem: RoutingProblem,
    points: np.ndarray,
    ends: tuple[np.ndarray, np.ndarray],
    last: int,
    feedback: Feedback,
) -> RoutingGraph:
    """From point 0 to point `last`, by those of the chords that are allowed."""
    tail, head = np.unique(ends, axis=1)
    itemised = bool(problem.constraints.factors)
    measured = measure_all(ground, points, tail, head, 1, feedback, itemised, problem.is_confined)
    cost = (
        measured.ground_cost
        + problem.job.pipe.cost_per_metre * measured.length
        + problem.job.pipe.climb_cost * measured.ups
    )
    cost += problem.constraints.extra_cost(measured.quantities or {})
    for zone in problem.constraints.zones:
        cost[zone.is_met_by(Segments(points, tail, head, tail == 0))] = np.inf
    kept, datum = np.flatnonzero(np.isfinite(cost)), float(ground.elevation.at(points[:1])[0])
    chords = SegmentProfiles(
        ground, points, tail[kept], head[kept], measured.length[kept], measured.ups[kept], datum, {}
    )
    graph, order = Digraph.of(len(points), chords.tail, chords.head)
    paths = ways_on(graph, (0, last), np.maximum(cost[kept], 1e-9), problem.hydraulics, chords, order, feedback)
    return RoutingGraph(paths, points, np.arange(len(points)), np.array([0, len(points)]))
