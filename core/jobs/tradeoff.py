"""Cost against pressure drop."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.job import ROUTING, Job
from ..inputs.parameters import declare
from ..inputs.parameters.declare import Group
from ..inputs.parameters.given import Given
from ..results.output_type import OutputType
from ..results.outputs import Outputs
from ..results.route_tables import route_table
from ..results.table import integers
from ..search.survey import check_flow
from ..text import later, tr
from .baseline import BOOSTING, NOT_IN_STUDIES, baseline
from .job_type import REPORT, TOTALS, JobType


@dataclass(frozen=True)
class _Curve(Group):
    count: int = declare.count("Number of routes", "There may be fewer.", 2, 1000, 12)
    feasible_only: bool = declare.switch(
        "Only routes within the available pressure",
        "Otherwise the curve goes on to the cheapest route, to show what more pressure would save.",
    )


def _run(given: Given, feedback: Feedback) -> Outputs:
    """Routes from least drop to least cost, all with the gradients of the given pressures."""
    job, own = Job.read(given), given.read(_Curve)
    if not check_flow(job).is_known:
        raise InputError(tr("A trade-off needs pressure drops. Choose another FLOW_MODEL."))
    base = baseline(job, feedback.part(0, 0.2), must_flow=own.feasible_only)
    curve = base.result.pareto_front(own.count, own.feasible_only, feedback.part(0.2, 0.9))
    routes = base.priced(curve, feedback.part(0.9, 0.9)) or [base.route]
    base = base.beaten_by(routes, feedback)
    if not base.route.is_feasible:
        feedback.warn(tr("No route is feasible. The curve shows the pressure that each one would need."))
    leading = [integers("route", tr("Route"), range(1, len(routes) + 1))]
    numbered = sorted(enumerate(routes, start=1), key=lambda pair: (not pair[1].is_feasible, pair[1].total_cost))
    named = {tr("Route {number}").format(number=number): route for number, route in numbered}
    return base.outputs({"OUTPUT": lambda: route_table(routes, routes[0], leading)}, named)


JOB = JobType(
    "tradeoff",
    later("Cost against pressure drop"),
    later(
        "Gives routes from the least pressure drop to the least cost. No route on the grid beats any of them "
        "in both.\n"
        "Both extremes are kept, and so is the optimum for the available pressure. The field 'feasible' marks "
        "the routes within that pressure; the others show what more of it would save."
    ),
    _run,
    (_Curve, *ROUTING),
    [OutputType("OUTPUT", later("Trade-off routes"), "line", "tradeoff"), REPORT],
    TOTALS,
    without=(*NOT_IN_STUDIES, *BOOSTING),
)
