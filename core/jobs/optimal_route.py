"""The main job: the cheapest route that flows."""

from __future__ import annotations

import math

from ..errors import NoRouteError
from ..feedback import Feedback
from ..flow.hydraulics import hydraulics_of
from ..inputs.job import ROUTING, Job, Method
from ..inputs.parameters.given import Given
from ..results.grid_tables import grid_table, lattice_table
from ..results.outputs import Outputs, route_numbers
from ..results.route_tables import bend_table, crossing_table, route_table, segment_table
from ..results.solutions import reported_route, require_feasible, route_of
from ..results.table import Table, integers, number_out, plain, texts
from ..search.grid_search import GridSearch, Solution
from ..search.lattice.router import Exploration, LatticeRouter
from ..search.pressure_shares import is_one_sum
from ..search.problem import Constraints
from ..search.router import best_route, check_flow
from ..search.sections.router import SectionRouter, survey
from ..search.sections.studies import end_choices
from ..text import later, money, tr
from ..units import Quantity
from .job_type import BOOST_TOTALS, REPORT, TOTALS, JobType, Product


def _run(given: Given, feedback: Feedback) -> Outputs:
    job = Job.read(given)
    check_flow(job)
    share = 0.02 if job.course.sections is None else 0.55 if job.course.refine else 0.85
    router = survey(job, feedback.part(0, share))
    progress = feedback.part(share, 0.98)
    best = best_route(router, job, Constraints(router.via), progress.part(0, 0.5) if router.via else progress)
    require_feasible(best, job, feedback)
    found, origin, route = best.found, best.origin, reported_route(best, job, feedback)
    if isinstance(origin, GridSearch):
        _log_cost_of_limit(origin, best.on_grid, feedback)
    elif found.hydraulics.is_limited:
        _log_price_of_pressure(origin, feedback)
    via_cost = _cost_of_via(router, found, progress.part(0.5, 1)) if router.via else math.nan

    def ends() -> Table:
        choices = end_choices(origin if isinstance(origin, GridSearch) else None, feedback.part(1, 1))
        least = min((one.cost for *_, one in choices), default=0.0)
        leading = [
            texts("free_end", tr("Free end"), (end for end, _, _ in choices)),
            integers("point", tr("Point"), (point for _, point, _ in choices)),
            plain("extra_cost", tr("Extra cost"), (one.cost - least for *_, one in choices)),
        ]
        return route_table([route_of(one, job) for *_, one in choices], route, leading)

    return Outputs(
        {**route_numbers(route), "VIA_COST": number_out(route.job.units, Quantity.PLAIN, via_cost)},
        {
            "OUTPUT": lambda: segment_table(route),
            "ROUTE": lambda: route_table([route], route),
            "CROSSINGS": lambda: crossing_table([route]),
            "BENDS": lambda: bend_table([route]),
            "GRID": lambda: grid_table(origin.priced)
            if isinstance(origin, GridSearch)
            else lattice_table(origin.first),
            "END_ROUTES": ends,
        },
        {tr("Route"): route},
        found.priced.ground,
        router,
    )


def _log_cost_of_limit(search: GridSearch, found: Solution, feedback: Feedback) -> None:
    job = search.job
    if not found.hydraulics.is_limited or job.solving.method is Method.TABLES:
        return
    hydraulics = hydraulics_of(job.flow)
    cheapest = search.found(search.solver(hydraulics).cheapest_path, hydraulics)
    if cheapest.is_feasible:
        feedback.info(tr("The pressure limit cost nothing: the cheapest route on the grid flows."))
        return
    # Both routes must come from the same grid, or refinement would hide the difference.
    limited = found if found.priced is search.priced else search.best()
    if cheapest.cost > found.cost or not is_one_sum(hydraulics):
        feedback.info(tr("The pressure limit shapes the route. 'Cost against pressure drop' shows what it costs."))
    elif limited is not None:
        extra, drop = limited.cost - cheapest.cost, job.units.show(Quantity.DROP, cheapest.drop)
        note = tr(
            "The pressure limit cost {extra} ({share:.2f} %): the cheapest route on the first grid costs {cost} "
            "but needs {drop}."
        )
        share = 100 * extra / cheapest.cost if cheapest.cost else 0.0
        feedback.info(note.format(extra=money(extra), share=share, cost=money(cheapest.cost), drop=drop))


def _log_price_of_pressure(exploration: Exploration, feedback: Feedback) -> None:
    if not any(exploration.last.prices or ()) and not exploration.last.chart.paths.is_penalised:
        feedback.info(tr("The pressure limit cost nothing: the cheapest route that was found flows."))
    else:
        feedback.info(tr("The pressure limit shapes the route. 'Cost against pressure drop' shows what it costs."))


def _cost_of_via(router: SectionRouter | LatticeRouter, found: Solution, feedback: Feedback) -> float:
    try:
        free: Solution | None = best_route(router, router.job, Constraints(), feedback.muted()).found
    except NoRouteError:
        free = None
    if free is None or not free.is_feasible:
        feedback.info(tr("Without the VIA points the grid has no feasible route, so they have no extra cost."))
        return math.nan
    extra = found.cost - free.cost
    note = tr("The VIA points cost {extra} over the free optimum of {cost}.")
    feedback.info(note.format(extra=money(extra), cost=money(free.cost)))
    if extra < 0 and isinstance(router, SectionRouter):
        feedback.info(tr("A via point that is not a grid point adds a vertex, which can make the route cheaper."))
    return extra


JOB = JobType(
    "optimalroute",
    later("Optimal route"),
    later(
        "Finds the cheapest route whose pressure drop is within what is available.\n"
        "Give only an inlet and an outlet, and it searches freely in every direction. Or draw section lines across a "
        "corridor: the route then passes through one point of each, and the optimum is exact for that grid.\n"
        "Every class of every layer needs a price: 'Cost table to fill in' lists them. "
        "Where a label shows two units, the first is metric and the second US oilfield."
    ),
    _run,
    ROUTING,
    [
        Product("OUTPUT", later("Route segments"), "line", "segments"),
        Product("ROUTE", later("Route"), "line", "route", by_default=False),
        Product("CROSSINGS", later("Crossings"), "point", "crossings"),
        Product("BENDS", later("Bends"), "point", "bends"),
        Product("GRID", later("Grid points"), "point", "grid", by_default=False),
        Product("END_ROUTES", later("Routes to each point of a free end"), "line", "ends", by_default=False),
        REPORT,
    ],
    {**TOTALS, **BOOST_TOTALS, "VIA_COST": later("Extra cost of the via points")},
    shelf="routing",
)
