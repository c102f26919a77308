"""The best places on a lattice for all the junctions of one tree."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import norm
from ...inputs.parameters.outlay import Pipe
from ...search.arc_cost import Objective
from ..plan import Node, Plan
from ..topology.distances import way_back
from ..topology.tree import LatticeTree


def place_junctions(plan: Plan, lattice: LatticeTree, relaxed: Mapping[int, Pipe], feedback: Feedback) -> Plan:
    """The plan with its junctions, tie-ins and lines where they cost least, each link at its `relaxed` pipe's costs.

    This is dynamic programming on the tree, and exact on the lattice. From the sources down, one shortest-path run
    for each link gives the cost of its branch for every place of its lower end. The places are then read back from
    the outlets up. If some node has no place, the plan is returned as it is.
    """
    order, above, distances = plan.upstream(), plan.above(), lattice.distances
    below: dict[int, np.ndarray] = {}
    parents, places, lines = {}, {}, {}
    for number, node in enumerate(order[::-1]):
        costs = np.full(len(distances.points), np.inf)
        costs[_allowed_places(plan.nodes[node], lattice)] = 0
        for feeder in above[node]:
            costs += below.pop(feeder)
        if not np.isfinite(costs.min()):
            return plan
        if node in plan.down:
            progress = feedback.step(number, len(order))
            below[node], parents[node] = distances.spread(costs, Objective.of(relaxed[node]), progress)
        else:
            places[node] = int(costs.argmin())
    for link in plan.links():
        way = way_back(parents[link], places[plan.down[link]])
        places[link], lines[link] = way[-1], distances.points[way[::-1]]
    moved = Plan({n: replace(plan.nodes[n], point=distances.points[places[n]]) for n in order}, dict(plan.down), lines)
    moved.merge()
    return moved


def _allowed_places(node: Node, lattice: LatticeTree) -> list[int] | np.ndarray:
    """A pad stays where it is, a tie-in stays on its outlet, and a junction may be on any open ground."""
    distances, first = lattice.distances, lattice.distances.first_stop
    if node.wells:
        return [first + int(norm(distances.points[first:] - node.point).argmin())]
    if node.outlet is not None:
        return [place for place, outlet in lattice.outlets.items() if outlet == node.outlet]
    return distances.is_open
