"""Shortcuts: straight segments between the vertices of a line, which a path may take to skip those between."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import Segments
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
    pairs = [(number[:, None], number[:, None] + np.array(spans)), (few[:, None], few)]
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
