"""Pricing existing or hand-drawn routes by the rules of the search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..feedback import Feedback
from ..flow.hydraulics import hydraulics
from ..geometry.corridor import Corridor
from ..inputs.job import Job
from ..inputs.sources import VectorSource
from ..results.remarks import problems, remark_on
from ..results.route import Route, price_route
from ..terrain.ground import Ground
from ..text import tr
from .boost import Needs, least_boost
from .drawn_lines import Joiner, is_segment_layer, read_pieces
from .ends import require_dem
from .optimal import check_flow


@dataclass(frozen=True)
class Evaluation:
    ground: Ground
    routes: list[Route]
    feature_ids: list[int]


def evaluate_routes(job: Job, source: VectorSource, joins: bool, feedback: Feedback) -> Evaluation:
    check_flow(job)
    frame, pieces = read_pieces(source, "LINES", job.projector, feedback.part(0, 0.05))
    joiner = Joiner(source.name, frame, job.units, feedback.part(0.05, 0.05))
    pieces = (joiner.by_route if is_segment_layer(source) else joiner.by_contact if joins else joiner.separate)(pieces)
    lines = [piece.line for piece in pieces]
    ground = Ground(job, frame, Corridor.along(lines), feedback.part(0.05, 0.5))
    require_dem(ground, np.concatenate(lines))
    ground.describe(feedback)
    routes = []
    for number, line in enumerate(lines, start=1):
        feedback.progress(0.5 + 0.5 * (number - 1) / len(lines))
        route = price_route(line, ground, job, hydraulics(job.flow))
        if job.boost.most:
            needs = Needs(route.length.sum(), route.ups.sum(), route.z[-1] - route.z[0])
            boost = least_boost(job.flow, job.boost.most, needs)
            route = route.flowing(hydraulics(job.flow, job.boost.most if boost is None else boost))
        name = tr("Route {number}").format(number=number)
        if np.isnan(route.total_cost):
            feedback.warn(tr("{route} leaves the DEM's data, so its totals are left empty.").format(route=name))
        else:
            remark_on(route, feedback, name)
        for problem in problems(route):
            feedback.warn(tr("{route} is not feasible because of {problem}.").format(route=name, problem=problem))
        routes.append(route)
    ground.elevation.warn_of_suspects(feedback)
    if len(routes) > 1:
        text = tr("Feasible routes: {feasible} of {count}. The numeric outputs are those of route 1; ROUTE has all.")
        feasible = sum(route.is_feasible for route in routes)
        (feedback.info if feasible == len(routes) else feedback.warn)(text.format(feasible=feasible, count=len(routes)))
    return Evaluation(ground, routes, [piece.id for piece in pieces])
