"""What the studies start from: the site, and the optimum that `optimalroute` gives by default."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from ..feedback import Feedback
from ..inputs.job import Job
from ..inputs.parameters.outlay import Boost
from ..results.found import reported_route, require_feasible, route_of
from ..results.outputs import Outputs, route_numbers
from ..results.route import Route
from ..search.best import best_route, check_flow, off_the_grid
from ..search.on_grid import Found, Search
from ..search.open_site import Explored, OpenSite
from ..search.site import Site, survey
from ..search.terms import Constraints
from ..text import tr

# Studies use the exact method, and the default fineness.
NOT_IN_STUDIES = ("REFINE", "METHOD", "TABLE_SIZE")
BOOSTING = tuple(parameter.name for parameter in Boost.declared().values())


@dataclass(frozen=True)
class Baseline:
    site: Site | OpenSite
    origin: Search | Explored
    found: Found
    route: Route

    def finished(self, found: Found, feedback: Feedback) -> Route:
        """Any route of the study, made as the base route was."""
        job = self.site.job
        return self.route if found is self.found else route_of(off_the_grid(found, job, Constraints(), feedback), job)

    def outputs(
        self, layers: dict[str, Callable[[], Any]], routes: dict[str, Route] | None = None, **numbers: Any
    ) -> Outputs:
        shown = routes or {tr("Route"): self.route}
        return Outputs({**route_numbers(self.route), **numbers}, layers, shown, self.found.priced.ground)


def baseline(job: Job, feedback: Feedback, itemised: bool = False, must_flow: bool = True) -> Baseline:
    check_flow(job)
    share = 0.02 if job.course.sections is None else 0.9
    site = survey(job, feedback.part(0, share), itemised)
    best = best_route(site, job, Constraints(site.via), feedback.part(share, 1))
    if must_flow:
        require_feasible(best, job, feedback)
    return Baseline(site, best.origin, best.on_grid, reported_route(best, job, feedback))
