"""A state lattice: the graph whose paths keep to MAX_BEND and MIN_STRAIGHT, and pay for their bends.

A node is an arc of the plain lattice, and stands for having arrived along it at the end of a run that is long enough.
From there a path may go straight on by one more arc. Or it may bend, and must then go straight for a whole run.
"""

from __future__ import annotations

import numpy as np

from ...geometry.segments import norm
from ...solver.general.chains import Chains
from ...solver.general.digraph import Digraph
from ...solver.line_graph import bearings, turns_from
from ..arc_cost import Objective
from ..routing_graph import RoutingGraph


def run_graph(
    plain: RoutingGraph, headings: np.ndarray, chosen: np.ndarray, max_bend: float, min_run: float, objective: Objective
) -> RoutingGraph:
    """The state lattice on the `chosen` arcs of a plain one, whose arcs have those `headings`.

    Its nodes are those arcs, then the inlet and the outlet, and then the points.
    """
    whole, count = plain.paths, len(chosen)
    graph = Digraph(whole.graph.node_count, whole.graph.tail.take(chosen), whole.graph.head.take(chosen))
    paths = whole.carried(graph, whole.start, whole.end, chosen, np.array(0.0))
    length, straight_on = (
        norm(plain.points[graph.head] - plain.points[graph.tail]),
        _straight_on(graph, headings.take(chosen)),
    )
    # The last run ends at the outlet and not at a bend, so it may be short.
    moves = np.where(graph.head == paths.end, 1, np.maximum(np.ceil(min_run / length - 1e-9), 1))
    chains = Chains(straight_on, moves.astype(np.intp), paths.feedback)
    run_end = chains.last_arcs()
    arcs, is_run, nothing = np.arange(count), run_end < count, 2 * count
    on, first, last = (
        np.flatnonzero(x) for x in (straight_on < count, graph.tail == paths.start, graph.head == paths.end)
    )
    # Each kind of arc has its tail, its head, the plain arc or the run that it lays, and its bend.
    kinds = [
        (on, straight_on.take(on), straight_on.take(on), 0.0),
        (count, first, first, 0.0),
        (last, count + 1, nothing, 0.0),
    ]
    if max_bend < 180 or objective.per_degree:
        for before, entered, bend in turns_from(
            graph, bearings(graph, plain.points), arcs, is_run, max_bend, paths.feedback
        ):
            kept = np.flatnonzero(entered != straight_on.take(before))
            kinds.append(
                (before.take(kept), run_end.take(entered.take(kept)), count + entered.take(kept), bend.take(kept))
            )
    else:  # every bend is alike, so all those at one point can go through one node, which saves most of the arcs
        corner, runs = count + 2 + np.arange(graph.node_count), np.flatnonzero(is_run)
        kinds += [
            (arcs, corner[graph.head], nothing, 0.0),
            (corner[graph.tail[runs]], run_end[runs], count + runs, 0.0),
        ]
    tail, head, laid, bend = map(np.concatenate, zip(*(np.broadcast_arrays(*kind) for kind in kinds)))
    point_of_node = np.concatenate([graph.head, [whole.start, whole.end], np.arange(graph.node_count)])
    paths.feedback.progress()
    states, order = Digraph.of(len(point_of_node), tail, head)
    paths = paths.with_chains(chains).carried(
        states, count, count + 1, laid.take(order), objective.bending(bend.take(order))
    )
    return RoutingGraph(paths, plain.points, point_of_node)


def _straight_on(graph: Digraph, headings: np.ndarray) -> np.ndarray:
    """The arc that goes on from each in the same direction, or the number of arcs if there is none."""
    leaving = np.full((graph.node_count, headings.max(initial=0) + 2), len(headings), np.int32)
    leaving[graph.tail, headings] = np.arange(len(headings))
    leaving[:, -1] = len(headings)  # nothing goes straight on from an arc at a stop
    return leaving[graph.head, headings]
