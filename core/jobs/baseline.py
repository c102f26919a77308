"""What the studies start from: the router, and the optimum that `optimalroute` gives by default."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from ..feedback import Feedback
from ..inputs.job import Job
from ..inputs.parameters.outlay import Boost
from ..results.outputs import Outputs, route_numbers
from ..results.route import Route
from ..results.solutions import reported_route, require_feasible, route_of
from ..search.grid_search import GridSearch, Solution
from ..search.lattice.router import Exploration, LatticeRouter
from ..search.problem import Constraints
from ..search.router import best_route, check_flow, off_the_grid
from ..search.sections.router import SectionRouter, survey
from ..text import tr

# Studies use the exact method, and the default fineness.
NOT_IN_STUDIES = ("REFINE", "METHOD", "TABLE_SIZE")
BOOSTING = tuple(parameter.name for parameter in Boost.declared().values())


@dataclass(frozen=True)
class Baseline:
    router: SectionRouter | LatticeRouter
    origin: GridSearch | Exploration
    found: Solution
    route: Route

    def finished(self, found: Solution, feedback: Feedback) -> Route:
        """Any route of the study, made as the base route was."""
        job = self.router.job
        return self.route if found is self.found else route_of(off_the_grid(found, job, Constraints(), feedback), job)

    def outputs(
        self, layers: dict[str, Callable[[], Any]], routes: dict[str, Route] | None = None, **numbers: Any
    ) -> Outputs:
        shown = routes or {tr("Route"): self.route}
        return Outputs({**route_numbers(self.route), **numbers}, layers, shown, self.found.priced.ground)


def baseline(job: Job, feedback: Feedback, itemised: bool = False, must_flow: bool = True) -> Baseline:
    check_flow(job)
    share = 0.02 if job.course.sections is None else 0.9
    router = survey(job, feedback.part(0, share), itemised)
    best = best_route(router, job, Constraints(router.via), feedback.part(share, 1))
    if must_flow:
        require_feasible(best, job, feedback)
    return Baseline(router, best.origin, best.on_grid, reported_route(best, job, feedback))
