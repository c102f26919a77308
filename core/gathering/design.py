"""From sources to a network: a layout on a lattice, a line for each link, and then the exact sizing."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import BlockedError, InputError, NoRouteError
from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..geometry.segments import Segments, chainage, distance_to_line, norm, points_at, station_on
from ..inputs.frame import is_on
from ..inputs.sources import Place
from ..search.ends import search_bounds
from ..search.lattice.router import LatticeRouter
from ..search.problem import Constraints
from ..terrain.ground import Ground
from ..text import tr
from .plan import Node, Plan
from .problem import SAME_PLACE, GatheringProblem, highest_ground, require_open_wells, search_box
from .routing.network_router import NetworkRouter
from .sizing.sizer import SizedNetwork
from .topology.distances import Distances
from .topology.estimate import BranchEstimator
from .topology.local_search import TopologySearch
from .topology.tree import ROOT, LatticeTree

# How far the searched box reaches round the field, in times its size.
_MARGINS = (0.15, 0.6, 3.0)
# Points of the lattice: at least, for each source, and at most.
_POINTS, _POINTS_EACH, _MOST_POINTS = 4000, 70, 25_000
# The lattice that places the junctions has so many times as many.
_FINER = 5
# Of a metre of pipe: what a metre of climbing is taken to cost before anything is sized.
_CLIMB = 2.0
# If the layout proves infeasible, separate lines are tried for up to so many pads.
_MOST_RETRIED = 30


@dataclass(frozen=True)
class Design:
    """`estimates` are the lattice's costs of this layout, of separate lines and of the spanning tree, if feasible."""

    sized: SizedNetwork
    ground: Ground
    cell: float
    spanning_tree_cost: float | None
    separate_lines_cost: float | None
    topology_cost: float | None


def surveyed(problem: GatheringProblem, feedback: Feedback) -> tuple[Ground, LatticeTree, Distances]:
    """The ground round the field, wider if a source is shut in, and a lattice on it."""
    anchors = np.concatenate([problem.points, _nearest_outlets(problem)])
    if not norm(np.ptp(anchors, axis=0)) > SAME_PLACE:
        raise InputError(tr("Every source is on an outlet, so there is nothing to build."))
    limit = search_bounds(problem.job, problem.frame, bounds_of(anchors))
    progress = feedback
    for margin in _MARGINS:
        box, core = search_box(anchors, margin, limit)
        ground = Ground(problem.job.land, problem.frame, box, progress.part(0, 0.4), core)
        require_open_wells(problem, ground)
        tree, distances = _on_lattice(problem, ground, 1, progress.part(0.4, 1))
        spanning = TopologySearch(tree, distances, progress).spanning_tree()
        is_shut_in = any(distances.is_barred(node, below) for node, below in spanning.items() if below != ROOT)
        if not is_shut_in or np.array_equal(box.bounds, limit):
            break
        progress = feedback.part(1, 1)
    ground.describe(feedback)
    return ground, tree, distances


def design(problem: GatheringProblem, feedback: Feedback) -> Design:
    ground, tree, distances = surveyed(problem, feedback.part(0, 0.1))
    layout = TopologySearch(tree, distances, feedback.part(0.1, 0.45))
    separate, spanning = layout.separate_lines(), layout.spanning_tree()
    estimates, best = [], layout.best()
    for down in (spanning, separate, best):
        tree.become(down)
        estimates.append(tree.cost() if tree.pipes()[1] else None)
    finer, fine = _on_lattice(problem, ground, _FINER, feedback.part(0.45, 0.45))
    links = NetworkRouter(problem, ground, fine, finer.outlets)
    sized = links.laid(_plan(tree, distances), feedback.part(0.45, 0.95))
    if sized.shortfall and best != separate and len(problem.pads) <= _MOST_RETRIED:
        tree.become(separate)
        try:
            sized = min(sized, links.laid(_plan(tree, distances), feedback.part(0.95, 1)), key=lambda one: one.rank)
        except BlockedError:
            feedback.progress(1)
    if len(sized.plan.down) == 1:
        sized = links.sizer.size(sized.plan, feedback.part(1, 1), _single_lines(sized, ground, feedback.part(1, 1)))
    return Design(sized, ground, distances.cell, *estimates)


def _nearest_outlets(problem: GatheringProblem) -> np.ndarray:
    """Each well's nearest point on any outlet, and on any at a lower pressure. Outlets off the DEM do not count."""
    dem, frame, found = problem.job.land.dem, problem.frame, []
    for outlet in problem.outlets:
        on = np.array(
            [points_at(outlet.line, np.array([station_on(outlet.line, point)]))[0] for point in problem.points]
        )
        found.append(np.where(is_on(problem.job.projector, dem, frame.from_work(dem.crs, on))[:, None], on, np.inf))
    points, pressures = np.array(found), np.nan_to_num([outlet.pressure for outlet in problem.outlets])
    distance = norm(points - problem.points)
    near = distance <= 2 * np.array([distance[pressures <= pressure].min(axis=0) for pressure in pressures])
    if not np.isfinite(distance).any():
        raise InputError(
            tr("No outlet is on DEM '{layer}'. Move one, or check the CRS of both.").format(layer=dem.name)
        )
    return points[near & np.isfinite(distance)]


def _on_lattice(
    problem: GatheringProblem, ground: Ground, fineness: float, feedback: Feedback
) -> tuple[LatticeTree, Distances]:
    count = int(min(fineness * max(_POINTS, _POINTS_EACH * len(problem.pads)), _MOST_POINTS))
    spacing, (low, high) = math.sqrt(np.ptp(ground.corridor.bounds, axis=0).prod() / count), ground.corridor.bounds
    pads = problem.points[[wells[0] for wells in problem.pads]]
    stops = list(pads)
    outlets: dict[int, int] = {}
    for number, outlet in enumerate(problem.outlets):
        along = chainage(outlet.line)[-1]
        points = points_at(outlet.line, np.linspace(0, along, int(along / spacing) + 1 + (along > 0)))
        points = points[((points >= low) & (points <= high)).all(axis=1)]
        outlets |= dict.fromkeys(np.flatnonzero(distance_to_line(pads, outlet.line) <= SAME_PLACE).tolist(), number)
        for point in points[~ground.probe(points).is_blocked] if len(points) else ():
            if norm(np.array(stops) - point).min() > SAME_PLACE:
                outlets[len(stops)] = number
                stops.append(point)
    if not outlets:
        raise InputError(tr("Every outlet lies on ground that is kept out. Move one, or change that layer."))
    if all(pad in outlets for pad in range(len(pads))):
        raise InputError(tr("Every source is on an outlet, so there is nothing to build."))
    per_metre = max(problem.job.pipe.cost_per_metre, 1e-6)
    prices = per_metre, _CLIMB * per_metre * problem.is_limited
    distances = Distances(ground, np.array(stops), count, prices, highest_ground(problem, ground), feedback)
    first = distances.first_stop
    places = {first + number: wells for number, wells in enumerate(problem.pads)}
    return LatticeTree(
        problem, BranchEstimator(problem, distances), places, {first + n: x for n, x in outlets.items()}
    ), distances


def _plan(tree: LatticeTree, distances: Distances) -> Plan:
    nodes = {n: Node(distances.points[n], tree.pads.get(n, ()), tree.outlets.get(n)) for n in sorted(tree.down)}
    down = {node: tree.down[node] for node in nodes if tree.down[node] != ROOT}
    return Plan(nodes, down, {node: distances.line(node, below) for node, below in down.items()})


def _single_lines(sized: SizedNetwork, ground: Ground, feedback: Feedback) -> dict[int, list[np.ndarray]]:
    """A network of one link is a single line, which has a fuller search: its optimum for each pipe that could win."""
    problem, plan, lines = sized.problem, sized.plan, []
    ((node, below),) = plan.down.items()
    ends = [
        Place("", x, y, problem.frame.output_crs)
        for x, y in problem.frame.to_output(plan.lines[node][[0, -1]]).tolist()
    ]
    inlet = min(problem.usable_pressure(plan.nodes[node].wells), problem.flow.greatest_pressure)
    if problem.is_limited and math.isinf(inlet):
        return {}
    job = replace(problem.job, course=replace(problem.job.course, inlet=ends[0], outlet=ends[1]))
    router, span = LatticeRouter(job, feedback.muted(), False), float(norm(np.ptp(plan.lines[node][[0, -1]], axis=0)))
    for number, cost in enumerate(problem.pipe_costs.tolist()):
        if not sized.shortfall and cost * span * (1 - job.land.table.greatest_discount) > sized.cost:
            continue
        one = replace(
            problem.link_job(number, plan.rates(problem)[node], inlet, sized.pressures[below]), course=job.course
        )
        try:
            found = router.search(one, Constraints(), feedback.step(number, len(problem.bores)).muted()).solution
        except NoRouteError:
            continue
        line = problem.frame.to_work(problem.frame.output_crs, router.frame.to_output(found.line), "")
        line[[0, -1]] = plan.lines[node][[0, -1]]
        low, high = ground.corridor.bounds
        if (
            found.is_feasible
            and ((line >= low) & (line <= high)).all()
            and not ground.measure(Segments.along(line)).bill.obstacles
        ):
            lines.append(line)
    return {node: lines}
