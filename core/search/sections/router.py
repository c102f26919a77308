"""The router for drawn sections: it prices their whole grid once, and solves each job on it exactly."""

from __future__ import annotations

import math

import numpy as np

from ...errors import NoRouteError
from ...feedback import Feedback
from ...grid.grid import default_spacing, lay_grid
from ...grid.priced import PricedGrid, price_changed_grid, price_grid
from ...grid.refine import finer_grid
from ...grid.via import with_via
from ...inputs.job import Job
from ...terrain.ground import Ground
from ...text import money, percent, tr
from ...units import Quantity
from ..ends import corridor_of, read_sections, read_via, require_dem, require_open, require_within_dem
from ..grid_search import GridSearch
from ..problem import Constraints
from ..solution import Solution, best_of
from .straighten import straightened_on_sections
from .studies import SectionResult


class SectionRouter:
    """A `Router` that holds the priced grid of the user's sections, as in Shamir (1971)."""

    is_surveyed = True

    def __init__(self, job: Job, feedback: Feedback, itemised: bool) -> None:
        self.frame, sections = read_sections(job, feedback.part(0, 0.02))
        self.job, self.via = job, read_via(job, self.frame, feedback.part(0.02, 0.02))
        spacing = default_spacing(sections) if math.isnan(job.course.point_spacing) else job.course.point_spacing
        grid, corridor = lay_grid(sections, spacing, job.course.max_skew), corridor_of([x.vertices for x in sections])
        ground = Ground(job.land, self.frame, corridor, feedback.part(0.02, 0.15))
        require_dem(ground, grid.points)
        require_open(ground, [section for section in sections if section.is_forced])
        for section in self.via:
            require_within_dem(job, self.frame, section)
        require_open(ground, self.via)
        self.priced = price_grid(ground, grid, feedback.part(0.15, 1), itemised)
        _describe(self.priced, feedback)

    def search(self, job: Job, constraints: Constraints, feedback: Feedback, is_what_if: bool = False) -> SectionResult:
        priced = self.priced
        if constraints.via:
            require_open(priced.ground, constraints.via)
            priced = price_changed_grid(priced, with_via(priced.grid, constraints.via), feedback.part(0, 0.1))
        search = GridSearch.on(priced, job, constraints, feedback.part(0.1, 0.3))
        best = search.best_or_nearest()
        best = _refined(best, job, constraints, feedback.part(0.3, 1)) if job.course.refine else best
        return SectionResult(straightened_on_sections(best, job, constraints, feedback.part(1, 1)), best, search)


def _refined(best: Solution, job: Job, constraints: Constraints, feedback: Feedback) -> Solution:
    """The best route of REFINE passes, each on a finer and narrower grid round the route of the last."""
    latest, ground, passes = best, best.ground, job.course.refine or 0
    _log_pass(0, best, feedback)
    for number in range(passes):
        progress, keeps_skew = feedback.step(number, passes), not math.isnan(job.course.max_skew)
        grid = finer_grid(latest.priced.grid, latest.line, ground.corridor, ground.step, keeps_skew)
        priced = price_grid(ground, grid, progress, confined=True)
        try:
            latest = GridSearch.on(priced, job, constraints, progress.part(1, 1)).best_or_nearest()
        except NoRouteError:
            # Shorter segments sample the ground anew, and may find a slope that the longer ones missed.
            break
        best = best_of(best, latest)
        _log_pass(number + 1, best, feedback)
    return best


def _log_pass(number: int, best: Solution, feedback: Feedback) -> None:
    text = tr("Pass {number}: cost {cost}.") if best.is_feasible else tr("Pass {number}: no feasible route.")
    feedback.info(text.format(number=number, cost=money(best.cost)))


def _describe(priced: PricedGrid, feedback: Feedback) -> None:
    ground, grid, units = priced.ground, priced.grid, priced.ground.land.units
    sections, points, segments = len(grid.sections), len(grid.points), len(priced.graph.tail)
    spacing = units.show(Quantity.LENGTH, grid.spacing)
    note = tr("Grid: {sections} sections, {points:,} points at most {spacing} apart, {segments:,} segments.")
    feedback.info(note.format(sections=sections, points=points, spacing=spacing, segments=segments))
    ground.describe(feedback)
    if priced.measured.meets_nodata:
        warning = tr(
            "DEM '{layer}' misses part of the corridor ({share} of the grid points). "
            "Segments over that ground are forbidden."
        )
        feedback.warn(warning.format(layer=ground.elevation.name, share=percent(max(np.isnan(priced.z).mean(), 1e-9))))
