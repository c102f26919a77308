"""The corridor of near-optimal routes: what it costs to pass through each grid point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..feedback import Feedback
from ..inputs.job import ROUTING, Job
from ..inputs.parameters import declare
from ..inputs.parameters.declare import Group
from ..inputs.parameters.given import Given
from ..results.grid_tables import extra_cost_table
from ..results.outputs import Outputs
from ..results.rasters import band_raster, extra_cost_raster
from ..search.lattice import studies
from ..search.lattice.router import Exploration
from ..solver.layered.through import cost_through
from ..text import later, tr
from ..units import Quantity
from .baseline import BOOSTING, NOT_IN_STUDIES, baseline
from .job_type import REPORT, TOTALS, JobType, Product


@dataclass(frozen=True)
class _Band(Group):
    tolerance: float = declare.amount(
        "Largest extra cost", "As a share of the optimal cost.", Quantity.PERCENT, 0.05, high=100
    )


def _run(given: Given, feedback: Feedback) -> Outputs:
    tolerance = given.read(_Band).tolerance
    base = baseline(Job.read(given), feedback.part(0, 0.4))
    search, found, ground = base.origin, base.found, base.found.priced.ground
    if isinstance(search, Exploration):
        band = studies.near_optimal(search, tolerance, feedback.part(0.4, 1))
        note = tr("{count:,} points, {cell} apart, are on a feasible route within {tolerance:g} % of the optimum.")
        cell = given.units.show(Quantity.LENGTH, band.cell, 2)
        feedback.info(note.format(count=len(band.points), cell=cell, tolerance=100 * tolerance))
        return base.outputs(
            {
                "OUTPUT": lambda: extra_cost_table(ground, band.indices, band.points, band.extra_cost, found.cost),
                "RASTER": cache(
                    lambda: band_raster(ground, band.points, band.extra_cost, band.cell, feedback.part(1, 1))
                ),
            }
        )
    solver, terms = (
        search.solver(found.hydraulics),
        (found.allowed, found.cost * (1 + tolerance), feedback.part(0.4, 1)),
    )
    by_node, is_exact = cost_through(solver, *terms)
    if not is_exact:
        feedback.warn(
            tr(
                "The corridor is too large to test all pressure limits together, so each was tested alone, and "
                "some extra costs may be too low. Lower TOLERANCE for exact ones."
            )
        )
    through = np.full(len(search.priced.grid.points), np.inf)
    np.minimum.at(through, search.point_of_node, by_node)
    extra = through - found.cost
    extra[extra < 1e-10 * found.cost] = 0
    note = tr("{count:,} of {total:,} grid points are on a feasible route within {tolerance:g} % of the optimum.")
    feedback.info(note.format(count=int(np.isfinite(extra).sum()), total=len(extra), tolerance=100 * tolerance))
    return base.outputs(
        {
            "OUTPUT": lambda: extra_cost_table(
                ground, search.priced.grid.indices, search.priced.grid.points, extra, found.cost
            ),
            "RASTER": cache(lambda: extra_cost_raster(search.priced, extra, feedback.part(1, 1))),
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
        Product("OUTPUT", later("Extra cost at grid points"), "point", "extra_cost"),
        Product("RASTER", later("Extra cost"), "raster", "heat"),
        REPORT,
    ],
    TOTALS,
    without=(*NOT_IN_STUDIES, *BOOSTING),
)
