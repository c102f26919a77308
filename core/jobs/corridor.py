"""The corridor of near-optimal routes: what it costs to pass through each grid point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from ..feedback import Feedback
from ..inputs.job import ROUTING, Job
from ..inputs.parameters import declare
from ..inputs.parameters.declare import Group
from ..inputs.parameters.given import Given
from ..results.grid_tables import extra_cost_table
from ..results.output_type import OutputType
from ..results.outputs import Outputs
from ..results.rasters import extra_cost_raster
from ..text import later, listing, tr
from ..units import Quantity
from .baseline import BOOSTING, NOT_IN_STUDIES, baseline
from .job_type import REPORT, TOTALS, JobType


@dataclass(frozen=True)
class _Band(Group):
    tolerance: float = declare.amount(
        "Largest extra cost", "As a share of the optimal cost.", Quantity.PERCENT, 0.05, high=100
    )


def _run(given: Given, feedback: Feedback) -> Outputs:
    tolerance = given.read(_Band).tolerance
    base = baseline(Job.read(given), feedback.part(0, 0.4))
    pipe, is_drawn = base.route.job.pipe, base.route.job.course.sections is not None
    rules = {"MIN_STRAIGHT": pipe.min_straight} | (
        {} if is_drawn else {"MAX_BEND": pipe.max_bend < 180, "BEND_COST": pipe.bend_cost}
    )
    if ignored := [name for name, is_set in rules.items() if is_set]:
        warning = tr("The optimum keeps to {rules}, but the extra costs do not, so some of them may be too low.")
        feedback.warn(warning.format(rules=listing(ignored)))
    extra, ground = base.result.extra_costs(tolerance, feedback.part(0.4, 1)), base.route.ground
    return base.outputs(
        {
            "OUTPUT": lambda: extra_cost_table(ground, extra, base.solution.cost),
            "RASTER": cache(lambda: extra_cost_raster(ground, extra, feedback.part(1, 1))),
        }
    )


JOB = JobType(
    "corridor",
    later("Corridor of near-optimal routes"),
    later(
        "Gives each grid point the extra cost of the cheapest feasible route through it. Points beyond the "
        "tolerance are left out.\n"
        "Where the band is narrow the route is pinned; where it is wide the route can move for little. "
        "On drawn sections the points are exact, and the raster is interpolated between them."
    ),
    _run,
    (_Band, *ROUTING),
    [
        OutputType("OUTPUT", later("Extra cost at grid points"), "point", "extra_cost"),
        OutputType("RASTER", later("Extra cost"), "raster", "heat"),
        REPORT,
    ],
    TOTALS,
    without=(*NOT_IN_STUDIES, *BOOSTING),
)
