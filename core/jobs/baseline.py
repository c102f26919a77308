"""What the studies start from: the optimum that `optimalroute` gives by default."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from ..feedback import Feedback
from ..inputs.job import Job
from ..inputs.parameters.outlay import Boost
from ..results.outputs import Outputs, route_numbers
from ..results.route import Route
from ..results.solutions import reported_route, require_feasible, route_of, warn_of_gap
from ..search.problem import Constraints
from ..search.router import SearchResult
from ..search.sections.straighten import straightened_on_sections
from ..search.solution import Solution
from ..search.survey import check_flow, router_for
from ..text import tr

# Studies use the exact method, and the default fineness.
NOT_IN_STUDIES = ("REFINE", "METHOD", "TABLE_SIZE")
BOOSTING = tuple(parameter.name for parameter in Boost.declared().values())


@dataclass(frozen=True)
class Baseline:
    """The search that a study starts from, and its optimum as a finished route."""

    result: SearchResult
    route: Route

    @property
    def solution(self) -> Solution:
        return self.result.study_base

    def finished(self, solution: Solution, feedback: Feedback) -> Route:
        """Any route of the study, made as the base route was."""
        if solution is self.solution:
            return self.route
        feedback.progress()
        warn_of_gap(solution, feedback)
        return route_of(straightened_on_sections(solution, self.route.job, Constraints(), feedback), self.route.job)

    def outputs(
        self, builders: dict[str, Callable[[], Any]], routes: dict[str, Route] | None = None, **numbers: Any
    ) -> Outputs:
        shown = routes or {tr("Route"): self.route}
        return Outputs({**route_numbers(self.route), **numbers}, builders, shown, self.route.ground)


def baseline(job: Job, feedback: Feedback, itemised: bool = False, must_flow: bool = True) -> Baseline:
    check_flow(job)
    share = 0.02 if job.course.sections is None else 0.9
    router = router_for(job, feedback.part(0, share), itemised)
    best = router.search(job, Constraints(router.via), feedback.part(share, 1))
    if must_flow:
        require_feasible(best, job, feedback)
    return Baseline(best, reported_route(best, job, feedback))
