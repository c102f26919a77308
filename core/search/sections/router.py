"""From a job's layers to the ground that its route is sought on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...grid.grid import default_spacing, lay_grid
from ...grid.priced import PricedGrid, price_grid
from ...grid.section import Section
from ...inputs.frame import Frame
from ...inputs.job import Job
from ...terrain.ground import Ground
from ...text import percent, tr
from ...units import Quantity
from ..ends import corridor_of, read_sections, read_via, require_dem, require_open, require_within_dem
from ..lattice.router import LatticeRouter


@dataclass(frozen=True)
class SectionRouter:
    """The priced grid of drawn sections."""

    job: Job
    frame: Frame
    priced: PricedGrid
    via: list[Section]


def survey(job: Job, feedback: Feedback, itemised: bool = False) -> SectionRouter | LatticeRouter:
    """With sections, this reads the layers and prices every segment. Without, that waits for a search."""
    if job.course.sections is None:
        return LatticeRouter(job, feedback, itemised)
    frame, sections = read_sections(job, feedback.part(0, 0.02))
    via = read_via(job, frame, feedback.part(0.02, 0.02))
    spacing = default_spacing(sections) if math.isnan(job.course.point_spacing) else job.course.point_spacing
    grid = lay_grid(sections, spacing, job.course.max_skew)
    ground = Ground(job.land, frame, corridor_of([section.vertices for section in sections]), feedback.part(0.02, 0.15))
    require_dem(ground, grid.points)
    require_open(ground, [section for section in sections if section.is_forced])
    for section in via:
        require_within_dem(job, frame, section)
    require_open(ground, via)
    priced = price_grid(ground, grid, feedback.part(0.15, 1), itemised)
    _describe(priced, feedback)
    return SectionRouter(job, frame, priced, via)


def _describe(priced: PricedGrid, feedback: Feedback) -> None:
    ground, grid, units = priced.ground, priced.grid, priced.ground.land.units
    feedback.info(
        tr("Grid: {sections} sections, {points:,} points at most {spacing} apart, {segments:,} segments.").format(
            sections=len(grid.sections),
            points=len(grid.points),
            spacing=units.show(Quantity.LENGTH, grid.spacing),
            segments=len(priced.graph.tail),
        )
    )
    ground.describe(feedback)
    if priced.measured.meets_nodata:
        warning = tr(
            "DEM '{layer}' misses part of the corridor ({share} of the grid points). "
            "Segments over that ground are forbidden."
        )
        feedback.warn(warning.format(layer=ground.elevation.name, share=percent(max(np.isnan(priced.z).mean(), 1e-9))))
