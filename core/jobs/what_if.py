"""Solving again from the grid in memory, with more constraints."""

from __future__ import annotations

from dataclasses import replace

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..results.found import require_feasible, route_of, warn_of_gap
from ..results.pressure_remarks import pressure_remarks
from ..results.route import Route
from ..search.best import best_route
from ..search.open_site import OpenSite
from ..search.site import Site
from ..search.terms import Constraints
from ..text import tr


def what_if(site: Site | OpenSite, constraints: Constraints, feedback: Feedback) -> Route:
    if isinstance(site, OpenSite) and site.optimum is not None and (constraints.via or constraints.zones):
        constraints = replace(constraints, seed=site.optimum.found.line)
    try:
        best = best_route(site, site.job, replace(constraints, via=[*site.via, *constraints.via]), feedback)
    except BlockedError as error:
        if not constraints.zones:
            raise
        raise InputError(tr("That leaves no way through the corridor. Try a smaller circle, or undo.")) from error
    require_feasible(best, site.job, feedback)
    warn_of_gap(best.found, feedback)
    route = route_of(best.found, site.job)
    for warning in pressure_remarks(route)[1] if route.hydraulics.is_limited else ():
        feedback.warn(warning)
    return route
