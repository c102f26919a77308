"""The best route on a site: explored freely, or on the drawn grid and then on finer ones."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import NoRouteError
from ..feedback import Feedback
from ..flow.checks import require_sound_pressures
from ..flow.hydraulics import Hydraulics, hydraulics_of
from ..geometry.segments import has_short_run
from ..grid.priced import price_changed_grid, price_grid
from ..grid.refine import finer_grid
from ..grid.via import with_via
from ..inputs.job import Job
from ..text import money, tr
from .ends import require_open
from .grid_search import GridSearch, Solution
from .improve.polish import Polisher
from .improve.straighten import straightened
from .lattice.coarse_to_fine import RoutingProblem
from .lattice.router import Exploration, LatticeRouter, searched
from .problem import Constraints
from .sections.router import SectionRouter


@dataclass(frozen=True)
class Best:
    """A route, which may be infeasible. `origin` is the search on the drawn grid, or what was explored.

    `on_grid` is the route before any straightening on drawn sections.
    """

    found: Solution
    origin: GridSearch | Exploration
    on_grid: Solution


def check_flow(job: Job) -> Hydraulics:
    """Refuse an impossible flow before any terrain is read."""
    require_sound_pressures(job.flow, job.most_boost, job.units)
    return hydraulics_of(job.flow)


def best_route(site: SectionRouter | LatticeRouter, job: Job, constraints: Constraints, feedback: Feedback) -> Best:
    if isinstance(site, LatticeRouter):
        exploration = site.explore(job, constraints, feedback)
        feedback.info(searched(exploration))
        return Best(exploration.found, exploration, exploration.found)
    priced = site.priced
    if constraints.via:
        require_open(priced.ground, constraints.via)
        priced = price_changed_grid(priced, with_via(priced.grid, constraints.via), feedback.part(0, 0.1))
    search = GridSearch.on(constraints.applied_to(priced, feedback.part(0.1, 0.1)), job, feedback.part(0.1, 0.3))
    latest = found = search.best_or_nearest()
    passes, ground = job.course.refine or 0, priced.ground
    if passes:
        _log_pass(0, found, job, feedback)
    for number in range(1, passes + 1):
        progress, keeps_skew = feedback.part(0.3, 1).step(number - 1, passes), not math.isnan(job.course.max_skew)
        grid = finer_grid(latest.priced.grid, latest.line, ground.corridor, ground.step, keeps_skew)
        priced = constraints.applied_to(price_grid(ground, grid, progress, confined=True), progress.part(1, 1))
        try:
            latest = GridSearch.on(priced, job, progress.part(1, 1)).best_or_nearest()
        except NoRouteError:
            # Shorter segments sample the ground anew, and may find a slope that the longer ones missed.
            break
        found = min(found, latest, key=lambda candidate: candidate.rank)
        _log_pass(number, found, job, feedback)
    return Best(off_the_grid(found, job, constraints, feedback.part(1, 1)), search, found)


def off_the_grid(found: Solution, job: Job, constraints: Constraints, feedback: Feedback) -> Solution:
    """A route on drawn sections, straightened within their corridor if the job asks for that."""
    pipe, grid, line = job.pipe, found.priced.grid, found.line
    if found.is_off_grid or (math.isnan(pipe.straighten) and not has_short_run(line, pipe.min_straight)):
        return found
    is_stop = np.array([section.is_forced for section in grid.sections])
    is_stop[[0, -1]] = True
    job = replace(job, course=replace(job.course, refine=None))
    problem = RoutingProblem(job, constraints, line[is_stop], found.hydraulics, is_confined=True)
    polisher = Polisher(
        found.priced.ground, problem, 0.0, min(grid.spacing / 2, 4 * found.priced.ground.step), feedback
    )
    return straightened(polisher, found, float(np.nan_to_num(pipe.straighten)), [])


def _log_pass(number: int, found: Solution, job: Job, feedback: Feedback) -> None:
    if found.is_feasible:
        feedback.info(tr("Pass {number}: cost {cost}.").format(number=number, cost=money(found.cost)))
    else:
        feedback.info(tr("Pass {number}: no feasible route.").format(number=number))
