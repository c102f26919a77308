"""The main job: the cheapest route that flows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BlockedError, NoRouteError
from ..feedback import Feedback
from ..flow.checks import describe_flow, require_driving_pressure
from ..flow.hydraulics import Hydraulics, hydraulics
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.shapes import POINT, Shapes
from ..grid.priced import PricedGrid, price_changed_grid, price_grid
from ..grid.refine import finer_grid, is_as_fine_as_useful
from ..grid.section import Section
from ..grid.via import with_via
from ..inputs.job import Job, Method
from ..results.remarks import remark_on, warn_of_edge
from ..results.route import Route, price_route
from ..text import money, tr
from ..units import Quantity
from .search import Found, Search
from .shortfall import infeasible_error
from .site import Site, survey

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


@dataclass(frozen=True)
class Optimum:
    """`search` is on the first grid; `found` is on the last refined one. `via_cost` is NaN without VIA."""

    site: Site
    search: Search
    found: Found
    route: Route
    via_cost: float = math.nan


def check_flow(job: Job) -> Hydraulics:
    """Refuse an impossible flow before any terrain is read."""
    require_driving_pressure(job.flow, job.boost.most, job.units)
    return hydraulics(job.flow)


def optimal_route(job: Job, feedback: Feedback) -> Optimum:
    check_flow(job)
    share = 0.85 if job.sections is not None and not job.refine else 0.55
    site = survey(job, feedback.part(0, share))
    progress = feedback.part(share, 0.98)
    search, found = best_route(site, job, Constraints(site.via), progress.part(0, 0.5) if site.via else progress)
    require_feasible(found, job, feedback)
    route = route_of(found, job)
    remark_on(route, feedback)
    warn_of_gap(found, feedback)
    warn_of_edge(route.line, search.priced.grid, site.is_drawn, feedback)
    _log_cost_of_limit(search, found, feedback)
    via_cost = _cost_of_via(site, found, progress.part(0.5, 1)) if site.via else math.nan
    return Optimum(site, search, found, route, via_cost)


def route_of(found: Found, job: Job) -> Route:
    return price_route(found.line, found.priced.ground, job, found.state)


def require_feasible(found: Found, job: Job, feedback: Feedback) -> None:
    if not found.is_feasible:
        describe_flow(job.flow, found.state, job.units, feedback)
        raise infeasible_error(found.drop, found.needs, job)


def warn_of_gap(found: Found, feedback: Feedback) -> None:
    if found.gap > 0:
        feedback.warn(
            tr(
                "The solver reached its label limit. The route is feasible but not proven optimal: it may cost up to "
                "{gap} ({share:.2g} %) more than the best. Raise POINT_SPACING for a proof."
            ).format(gap=money(found.gap), share=100 * found.gap / found.cost)
        )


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
    is_automatic = job.refine is None and not site.is_drawn
    passes = _MOST_AUTOMATIC_PASSES if is_automatic else job.refine or 0
    if passes:
        _log_pass(0, found, job, feedback)
    latest = found
    for number in range(1, passes + 1):
        ground, progress = found.priced.ground, feedback.part(0.3, 1).step(number - 1, passes)
        is_last = is_automatic and number > 1 and is_as_fine_as_useful(latest.line, ground.step)
        grid = finer_grid(latest.priced.grid, latest.line, ground.corridor, ground.step, not math.isnan(job.max_skew))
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
        feedback.info(
            tr("Pass {number}: no feasible route; the least drop is {drop}.").format(number=number, drop=drop)
        )


def _log_cost_of_limit(search: Search, found: Found, feedback: Feedback) -> None:
    job = search.job
    if not found.state.is_limited or job.method is Method.TABLES:
        return
    state = hydraulics(job.flow)
    cheapest = search.solver(state).cheapest
    if cheapest.drop <= state.budget:
        feedback.info(tr("The pressure limit cost nothing: the cheapest route on the grid flows."))
        return
    # Both routes must come from the same grid, or refinement would hide the difference.
    limited = found if found.priced is search.priced else search.best()
    if limited is not None:
        extra = limited.cost - cheapest.cost
        feedback.info(
            tr(
                "The pressure limit cost {extra} ({share:.2f} %): the cheapest route on the first grid costs {cost} "
                "but needs {drop}."
            ).format(
                extra=money(extra),
                share=100 * extra / cheapest.cost if cheapest.cost else 0.0,
                cost=money(cheapest.cost),
                drop=job.units.show(Quantity.DROP, cheapest.drop),
            )
        )


def _cost_of_via(site: Site, found: Found, feedback: Feedback) -> float:
    try:
        _, free = best_route(site, site.job, Constraints(), feedback.muted())
    except NoRouteError:
        free = None
    if free is None or not free.is_feasible:
        feedback.info(tr("Without the VIA points the grid has no feasible route, so they have no extra cost."))
        return math.nan
    extra = found.cost - free.cost
    feedback.info(
        tr("The VIA points cost {extra} over the free optimum of {cost}.").format(
            extra=money(extra), cost=money(free.cost)
        )
    )
    if extra < 0:
        feedback.info(tr("A via point that is not a grid point adds a vertex, which can make the route cheaper."))
    return extra
