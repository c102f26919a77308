"""What the studies start from: one priced grid, with any via points, and its optimum."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

from ..feedback import Feedback
from ..inputs.job import Job
from ..inputs.parameters.outlay import Boost
from ..results.found import require_feasible, route_of, warn_of_gap
from ..results.outputs import Outputs, route_numbers
from ..results.remarks import remark_on, warn_of_edge
from ..results.route import Route
from ..search.best import Constraints, best_route, check_flow
from ..search.on_grid import Found, Search
from ..search.site import Site, survey
from ..text import tr

# Studies compare routes on one grid, by the exact method.
NOT_IN_STUDIES = ("REFINE", "METHOD", "TABLE_SIZE")
BOOSTING = tuple(parameter.name for parameter in Boost.declared().values())


@dataclass(frozen=True)
class Baseline:
    site: Site
    search: Search
    found: Found
    route: Route

    def outputs(
        self, layers: dict[str, Callable[[], Any]], routes: dict[str, Route] | None = None, **numbers: Any
    ) -> Outputs:
        shown = routes or {tr("Route"): self.route}
        return Outputs({**route_numbers(self.route), **numbers}, layers, shown, self.search.priced.ground)


def baseline(job: Job, feedback: Feedback, itemised: bool = False, must_flow: bool = True) -> Baseline:
    """Studies compare routes on one grid, so nothing is refined."""
    job = replace(job, course=replace(job.course, refine=0))
    check_flow(job)
    site = survey(job, feedback.part(0, 0.9), itemised)
    search, found = best_route(site, job, Constraints(site.via), feedback.part(0.9, 1))
    if must_flow:
        require_feasible(found, job, feedback)
    route = route_of(found, job)
    remark_on(route, feedback)
    warn_of_gap(found, feedback)
    warn_of_edge(route.line, search.priced.grid, site.is_drawn, feedback)
    return Baseline(site, search, found, route)
