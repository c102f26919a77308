"""Ranked routes that really differ."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..feedback import Feedback
from ..geometry.segments import chainage, norm
from ..grid.priced import PricedGrid
from ..inputs.job import ROUTING, Job
from ..inputs.parameters import declare
from ..inputs.parameters.declare import Group
from ..inputs.parameters.given import Given
from ..results.outputs import Outputs
from ..results.route_tables import route_table
from ..results.solutions import warn_of_gap
from ..results.table import integers, plain
from ..search.grid_search import GridSearch, Solution
from ..search.lattice import studies
from ..search.lattice.router import LatticeRouter
from ..search.problem import Zone
from ..text import later, tr
from ..units import Quantity, two_figures
from .baseline import NOT_IN_STUDIES, baseline
from .job_type import REPORT, TOTALS, JobType, Product


@dataclass(frozen=True)
class _Apart(Group):
    count: int = declare.count("Number of routes", "There may be fewer.", 1, 1000, 3)
    separation: float = declare.number(
        "Separation", "Left empty, a twentieth of the corridor's width.", Quantity.LENGTH, high=1e6
    )
    share: float = declare.number(
        "Share of the length kept apart",
        "One unbroken stretch of the corridor.",
        Quantity.PERCENT,
        0.35,
        high=1,
        advanced=True,
    )


def _run(given: Given, feedback: Feedback) -> Outputs:
    """Each is the cheapest feasible route that keeps `separation` from all better ones along one unbroken
    stretch of the corridor, at least `share` of its length."""
    job, own = Job.read(given), given.read(_Apart)
    count, separation, share = own.count, own.separation, own.share
    base = baseline(job, feedback.part(0, 0.3))
    router, origin = base.router, base.origin
    if math.isnan(separation):
        # Without sections, the corridor is taken to be 0.8 times as wide as the line is long.
        widths = (
            [0.8 * norm(router.ends[1] - router.ends[0])]
            if isinstance(router, LatticeRouter)
            else [s.length for s in router.priced.grid.sections]
        )
        separation = two_figures(max(1.0, max(widths) / 20))
        shown = job.units.show(Quantity.LENGTH, separation)
        feedback.info(tr("SEPARATION is empty, so {value} is used.").format(value=shown))

    found, floors = [base.found], _stretches(origin.priced, share) if isinstance(origin, GridSearch) else {}
    while len(found) < count:
        progress = feedback.part(0.3, 1).step(len(found) - 1, count - 1)
        if isinstance(origin, GridSearch):
            zone = Zone([one.line for one in found], separation - 2e-6)
            is_near = origin.priced.where(zone.is_met_by, progress.part(0, 0.2))
            best = _best_apart(replace(origin, feedback=progress), is_near, floors, progress.part(0.2, 1))
        elif isinstance(router, LatticeRouter):
            best = studies.best_apart(router, origin, found, separation, share, progress)
        if best is None:
            warning = tr("Only {count} feasible routes are that far apart. Lower SEPARATION or SHARE for more.")
            feedback.warn(warning.format(count=len(found)))
            break
        warn_of_gap(best, feedback)
        found.append(best)
    routes = [base.finished(one, feedback.part(1, 1)) for one in found]
    routes[1:] = sorted(routes[1:], key=lambda route: route.total_cost)
    leading = [
        integers("rank", tr("Rank"), range(1, len(routes) + 1)),
        plain("extra_cost", tr("Extra cost"), (route.total_cost - routes[0].total_cost for route in routes)),
    ]
    named = {tr("Rank {number}").format(number=number): route for number, route in enumerate(routes, start=1)}
    return base.outputs({"OUTPUT": lambda: route_table(routes, routes[0], leading)}, named)


def _stretches(priced: PricedGrid, share: float) -> dict[tuple[int, int], float]:
    """The segments of each stretch that is long enough, with a floor under its route's cost."""
    along, strips = chainage(priced.grid.middles), priced.graph.strips
    ends = np.searchsorted(along, along[:-1] + share * along[-1] * (1 - 1e-9))
    # Of stretches that end at the same section, the shortest asks least.
    first_of = {int(end): start for start, end in enumerate(ends) if end < len(along)}
    return {(strips[start].start, strips[end - 1].stop): 0.0 for end, start in first_of.items()}


def _best_apart(
    search: GridSearch, is_near: np.ndarray, floors: dict[tuple[int, int], float], feedback: Feedback
) -> Solution | None:
    """Try each stretch. Its cost can only rise from one rank to the next, so `floors` lets many be skipped."""
    best = None
    for number, (start, stop) in enumerate(sorted(floors, key=lambda stretch: floors[stretch])):
        feedback.progress(number / len(floors))
        cap = math.inf if best is None else best.cost
        if floors[start, stop] >= cap:
            break
        is_closed = np.zeros_like(is_near)
        is_closed[start:stop] = is_near[start:stop]
        found = search.without(is_closed).best(cap)
        floors[start, stop] = cap if found is None else found.cost - found.gap
        if found is not None and found.cost < cap:
            best = found
    return best


JOB = JobType(
    "alternatives",
    later("Alternative routes"),
    later(
        "Ranks feasible routes that really differ. Rank 1 is the optimum.\n"
        "Each further route is the cheapest that keeps the separation from all better routes along one unbroken "
        "stretch of the corridor, about a third of its length unless you change that under Advanced."
    ),
    _run,
    (_Apart, *ROUTING),
    [Product("OUTPUT", later("Alternative routes"), "line", "ranks"), REPORT],
    TOTALS,
    without=NOT_IN_STUDIES,
)
