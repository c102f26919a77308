"""Shortcuts: straight segments between the vertices of a line, which a path may take to skip those between."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import Segments, chainage, cross, unit
from ...grid.priced import measure_all
from ...terrain.ground import Ground
from ..pressure_shares import SegmentProfiles
from ..problem import RoutingProblem
from ..routing_graph import RoutingGraph
from .tuning import SPANS


def shortcuts(problem: RoutingProblem, line: np.ndarray, spans: Sequence[int] = SPANS) -> np.ndarray:
    """A row of tails and a row of heads: vertices `spans` apart, and a few long pairs. None skips a stop."""
    is_stop = problem.is_stop(line)
    number, leg = np.arange(len(line)), np.cumsum(is_stop)
    few = np.union1d(np.linspace(0, len(line) - 1, 5).astype(np.intp), number[is_stop])
    # Where runs must be long, few shortcuts can follow one another, so none is left out.
    overlap = len(line) if problem.job.pipe.min_straight or len(line) < 20 else problem.attempt.overlap
    pairs = [(x, x + span) for span in spans for x in [number[:: max(span // overlap, 1)]]] + [(few[:, None], few)]
    tail, head = (np.concatenate([np.broadcast_arrays(*pair)[side].ravel() for pair in pairs]) for side in (0, 1))
    return np.array([tail, head])[
        :, (tail < head) & (head < len(line)) & (leg[tail] == leg.take(head - 1, mode="clip"))
    ]


def shortcut_graph(
    ground: Ground, problem: RoutingProblem, points: np.ndarray, pairs: np.ndarray, last: int, feedback: Feedback
) -> RoutingGraph:
    """The graph from point 0 to point `last`, along those of the shortcuts `pairs` that the ground allows."""
    tail, head = np.unique(pairs, axis=1)
    measured = measure_all(
        ground, points, tail, head, 1, feedback, bool(problem.constraints.factors), problem.is_confined
    )
    cost, datum = problem.objective.arc_cost(measured), float(ground.elevation.at(points[:1])[0])
    kept = np.isfinite(cost) & ~problem.constraints.is_kept_out(Segments(points, tail, head, tail == 0))
    profiles = SegmentProfiles(
        ground, points, tail[kept], head[kept], measured.length[kept], measured.ups[kept], datum, {}
    )
    cost = np.maximum(cost[kept], 1e-9)
    return RoutingGraph.of(profiles, np.arange(len(cost)), cost, (0, last), problem.hydraulics, feedback)


def new_corners(ground: Ground, problem: RoutingProblem, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """New points that can each stand for several bends, and the shortcuts to and from them.

    A corner is where two runs would meet if they were drawn on. Under a slope limit, a stretch of zigzags also gets
    the two corners that would sort it into one traverse to the left and one to the right.
    """
    count, heading, is_stop = len(line) - 1, unit(np.diff(line, axis=0)), problem.is_stop(line)
    # Each row: the vertices that the corner lies between, and the runs whose headings lead to it and from it.
    rows = [(first, first + span, first, first + span - 1) for span in (3, 4) for first in range(count - span + 1)]
    for span in (2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, count) if ground.too_steep else ():
        for first in range(0, count - span + 1, max(span // 4, 1)):
            # The runs that lean most to either side are those at the limit.
            lean = cross(line[first + span] - line[first], heading[first : first + span])
            left, right = first + int(lean.argmax()), first + int(lean.argmin())
            rows += [(first, first + span, left, right), (first, first + span, right, left)]
    start, end, out, back = np.array(rows, np.intp).reshape(-1, 4).T
    sine, gap = cross(heading[out], heading[back]), line[end] - line[start]
    sine = np.where(np.abs(sine) < 1e-6, np.inf, sine)
    ahead, behind = cross(gap, heading[back]) / sine, cross(heading[out], gap) / sine
    corners, along, leg = line[start] + ahead[:, None] * heading[out], chainage(line), np.cumsum(is_stop)
    low, high = ground.corridor.bounds
    kept = (ahead > 0) & (behind > 0) & (ahead + behind < 1.1 * (along[end] - along[start]))
    kept &= (leg[start] == leg[end - 1]) & ((corners >= low) & (corners <= high)).all(axis=1)
    start, end, number = start[kept], end[kept], len(line) + np.arange(kept.sum())
    before, after = start - ~is_stop[start], end + ~is_stop[end]
    return corners[kept], np.hstack([(start, number), (before, number), (number, end), (number, after)])
