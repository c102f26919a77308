"""Solving again from the grid in memory, with more constraints."""

from __future__ import annotations

from dataclasses import replace

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..results.found import route_of, warn_of_gap
from ..results.remarks import low_pressure
from ..results.route import Route
from ..search.best import Constraints, best_route
from ..search.ends import require_open
from ..search.shortfall import infeasible_error
from ..search.site import Site
from ..text import tr


def what_if(site: Site, constraints: Constraints, feedback: Feedback) -> Route:
    for point in constraints.via:
        holding = (priced for priced in site.grids if priced.ground.corridor.contains(point.vertices)[0])
        require_open(next(holding, site.grids[0]).ground, [point])
    via = [*site.via, *constraints.via]
    try:
        _, found = best_route(site, site.job, replace(constraints, via=via), feedback)
    except BlockedError as error:
        if not constraints.circles:
            raise
        raise InputError(tr("That leaves no way through the corridor. Try a smaller circle, or undo.")) from error
    if not found.is_feasible:
        raise infeasible_error(found.drop, found.needs, site.job)
    warn_of_gap(found, feedback)
    route = route_of(found, site.job)
    for warning in low_pressure(route):
        feedback.warn(warning)
    return route
