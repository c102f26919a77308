"""From what the search found to a priced route."""

from __future__ import annotations

from ..feedback import Feedback
from ..flow.checks import describe_flow
from ..inputs.job import Job
from ..search.on_grid import Found
from ..search.shortfall import infeasible_error
from ..text import money, tr
from .route import Route, price_route


def route_of(found: Found, job: Job) -> Route:
    return price_route(found.line, found.priced.ground, job, found.state)


def require_feasible(found: Found, job: Job, feedback: Feedback) -> None:
    if not found.is_feasible:
        describe_flow(job.flow, found.state, job.units, feedback)
        raise infeasible_error(found.drop, found.needs, job)


def warn_of_gap(found: Found, feedback: Feedback) -> None:
    if found.gap > 0:
        warning = tr(
            "The solver reached its label limit. The route is feasible but not proven optimal: it may cost up to "
            "{gap} ({share:.2g} %) more than the best. Raise POINT_SPACING for a proof."
        )
        feedback.warn(warning.format(gap=money(found.gap), share=100 * found.gap / found.cost))
