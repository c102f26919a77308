"""Solving again from the grid in memory, with more constraints."""

from __future__ import annotations

from dataclasses import replace

from ..errors import BlockedError, InputError
from ..feedback import Feedback
from ..results.pressure_remarks import pressure_remarks
from ..results.route import Route
from ..results.solutions import require_feasible, route_of, warn_of_gap
from ..search.lattice.router import LatticeRouter
from ..search.problem import Constraints
from ..search.router import best_route
from ..search.sections.router import SectionRouter
from ..text import tr


def what_if(router: SectionRouter | LatticeRouter, constraints: Constraints, feedback: Feedback) -> Route:
    if isinstance(router, LatticeRouter) and router.optimum is not None and (constraints.via or constraints.zones):
        constraints = replace(constraints, seed=router.optimum.found.line)
    try:
        best = best_route(router, router.job, replace(constraints, via=[*router.via, *constraints.via]), feedback)
    except BlockedError as error:
        if not constraints.zones:
            raise
        raise InputError(tr("That leaves no way through the corridor. Try a smaller circle, or undo.")) from error
    require_feasible(best, router.job, feedback)
    warn_of_gap(best.found, feedback)
    route = route_of(best.found, router.job)
    for warning in pressure_remarks(route)[1] if route.hydraulics.is_limited else ():
        feedback.warn(warning)
    return route
