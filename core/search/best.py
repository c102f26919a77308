"""The best route on a site: on its first grids, then on finer ones."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BlockedError, NoRouteError
from ..feedback import Feedback
from ..flow.checks import require_driving_pressure
from ..flow.hydraulics import Hydraulics, hydraulics
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.shapes import POINT, Shapes
from ..grid.priced import PricedGrid, price_changed_grid, price_grid
from ..grid.refine import finer_grid, is_as_fine_as_useful
from ..grid.section import Section
from ..grid.via import with_via
from ..inputs.job import Job
from ..text import money, tr
from ..units import Quantity
from .on_grid import Found, Search
from .site import Site

_MOST_AUTOMATIC_PASSES = 5


@dataclass(frozen=True)
class Circle:
    centre: np.ndarray
    radius: float


@dataclass(frozen=True)
class Constraints:
    """Points to pass and circles to keep out of, in the working plane."""

    via: Sequence[Section] = ()
    circles: Sequence[Circle] = ()


def check_flow(job: Job) -> Hydraulics:
    """Refuse an impossible flow before any terrain is read."""
    require_driving_pressure(job.flow, job.boost.most, job.units)
    return hydraulics(job.flow)


def constrained_grids(site: Site, constraints: Constraints, feedback: Feedback) -> list[PricedGrid]:
    grids = site.grids
    if constraints.via:
        points = np.array([section.middle for section in constraints.via])
        grids = [
            price_changed_grid(priced, with_via(priced.grid, constraints.via), feedback)
            for priced in grids
            if priced.ground.corridor.contains(points).all()
        ]
        if not grids:
            raise BlockedError(tr("No way was found through the VIA points. Move them, or draw the sections."))
    return [_kept_out(priced, constraints.circles, feedback) for priced in grids]


def _kept_out(priced: PricedGrid, circles: Sequence[Circle], feedback: Feedback) -> PricedGrid:
    for circle in circles:
        centre = Shapes.from_paths([circle.centre[None]], POINT)
        index = ShapeIndex(centre, bounds_of(priced.grid.points), circle.radius)
        priced = priced.without(priced.where(index.touches, feedback))
    return priced


def best_on_grids(grids: Sequence[PricedGrid], job: Job, feedback: Feedback) -> tuple[Search, Found]:
    """The grid with the best route, and that route, which is the one of least drop if none is feasible."""
    results, errors = [], []
    for priced in grids:
        search = Search.on(priced, job, feedback)
        try:
            results.append((search, search.best_or_nearest()))
        except BlockedError as error:
            errors.append(error)
    if not results:
        raise errors[-1]
    return min(results, key=lambda result: result[1].rank)


def best_route(site: Site, job: Job, constraints: Constraints, feedback: Feedback) -> tuple[Search, Found]:
    """The search on the first grid, and the best route after refinement. It may be infeasible."""
    grids = constrained_grids(site, constraints, feedback.part(0, 0.1))
    search, found = best_on_grids(grids, job, feedback.part(0.1, 0.3))
    is_automatic = job.course.refine is None and not site.is_drawn
    passes = _MOST_AUTOMATIC_PASSES if is_automatic else job.course.refine or 0
    if passes:
        _log_pass(0, found, job, feedback)
    latest = found
    for number in range(1, passes + 1):
        ground, progress = found.priced.ground, feedback.part(0.3, 1).step(number - 1, passes)
        is_last = is_automatic and number > 1 and is_as_fine_as_useful(latest.line, ground.step)
        grid = finer_grid(
            latest.priced.grid, latest.line, ground.corridor, ground.step, not math.isnan(job.course.max_skew)
        )
        priced = _kept_out(price_grid(ground, grid, progress, confined=True), constraints.circles, progress.part(1, 1))
        try:
            latest = Search.on(priced, job, progress.part(1, 1)).best_or_nearest()
        except NoRouteError:
            # Shorter segments sample the ground anew, and may find a slope that the longer ones missed.
            break
        found = min(found, latest, key=lambda candidate: candidate.rank)
        _log_pass(number, found, job, feedback)
        if is_last:
            break
    return search, found


def _log_pass(number: int, found: Found, job: Job, feedback: Feedback) -> None:
    if found.is_feasible:
        feedback.info(tr("Pass {number}: cost {cost}.").format(number=number, cost=money(found.cost)))
    else:
        drop = job.units.show(Quantity.DROP, found.drop)
        note = tr("Pass {number}: no feasible route; the least drop is {drop}.")
        feedback.info(note.format(number=number, drop=drop))
