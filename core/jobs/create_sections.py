"""Editable sections along a centreline, or between two points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..geometry.arrays import fewest_parts
from ..geometry.contacts import bounds_of
from ..geometry.segments import chainage
from ..grid.order import end_preference
from ..grid.read_lines import joined, read_pieces
from ..grid.rungs import lay_rungs, on_dem
from ..grid.section import ON_SECTION, Section
from ..inputs.frame import Frame
from ..inputs.job import Job
from ..inputs.parameters import declare
from ..inputs.parameters.course import ENDS, Course
from ..inputs.parameters.declare import Group
from ..inputs.parameters.given import Given
from ..inputs.parameters.land import Land
from ..inputs.sources import VectorSource
from ..results.grid_tables import section_table
from ..results.output_type import OutputType
from ..results.outputs import Outputs
from ..search.ends import place_in, read_ends
from ..terrain.elevation import Elevation
from ..text import later, listing, tr
from ..units import Quantity, two_figures
from .job_type import JobType


@dataclass(frozen=True)
class _Layout(Group):
    centerline: VectorSource | None = declare.vector(
        "Centreline", "Without one, the straight line from the inlet to the outlet.", shapes="line"
    )
    width: float = declare.number(
        "Width of the corridor", "Left empty, two fifths of the line's length.", Quantity.LENGTH, high=2e6
    )
    section_spacing: float = declare.number(
        "Spacing of sections", "Left empty, a twenty-fifth of the line's length.", Quantity.LENGTH
    )


def _run(given: Given, feedback: Feedback) -> Outputs:
    """The first and the last section are at the ends of the line."""
    job, own = Job.read(given), given.read(_Layout)
    frame, line = _centreline(job, own.centerline, feedback)
    length = float(chainage(line)[-1])
    width = two_figures(0.4 * length) if math.isnan(own.width) else own.width
    spacing = length / 25 if math.isnan(own.section_spacing) else own.section_spacing
    strips = float(fewest_parts(np.array(length), spacing))
    limits.check(strips + 1, limits.SECTIONS, tr("sections"), tr("Raise SECTION_SPACING."))
    rungs = lay_rungs(line, np.linspace(0, length, int(strips) + 1), width / 2, feedback.part(0.1, 0.6))
    if job.land.elevation is not None:
        bounds = bounds_of(rungs.tips.reshape(-1, 2), 1.0)
        elevation = Elevation(job.land.dem, job.land.height_scale, frame, bounds, feedback.part(0.6, 0.8))
        rungs = on_dem(rungs, elevation, feedback.part(0.8, 1))
        elevation.warn_of_suspects(feedback)
        if np.isnan(rungs.reach).all():
            raise elevation.misses_corridor()
    has_room = rungs.reach.sum(axis=1) > 10 * ON_SECTION
    if not has_room.all():
        places = [job.units.show(Quantity.DISTANCE, n * length / strips) for n in np.flatnonzero(~has_room)]
        warning = tr("No section fits on the DEM at these distances along the line: {places}.")
        feedback.warn(warning.format(places=listing(places, 12)))
    apart, long = job.units.show(Quantity.LENGTH, length / strips), job.units.show(Quantity.LENGTH, width)
    note = tr("{count} sections, {spacing} apart and up to {width} long.")
    feedback.info(note.format(count=int(has_room.sum()), spacing=apart, width=long))
    return Outputs({}, {"OUTPUT": lambda: section_table(frame, rungs.tips[has_room])})


def _centreline(job: Job, source: VectorSource | None, feedback: Feedback) -> tuple[Frame, np.ndarray]:
    if source is None:
        if job.course.inlet is None or job.course.outlet is None:
            raise InputError(tr("Give CENTERLINE, or both INLET and OUTLET."))
        return read_ends(job, feedback, on_dem=False)
    frame, pieces = read_pieces(source, "CENTERLINE", job.projector, feedback)
    line = joined([piece.line for piece in pieces])
    if line is None:
        problem = tr("CENTERLINE: the lines of layer '{layer}' do not join into one. Select one, or close the gaps.")
        raise InputError(problem.format(layer=source.name))
    # With an end given, the numbers run from the inlet whichever way the line was drawn.
    tips = [Section.at("", point) for point in line[[0, -1]]]
    lean = end_preference(tips, place_in(frame, job.course.inlet), place_in(frame, job.course.outlet))
    return frame, line[::-1] if lean < 0 else line


JOB = JobType(
    "createsections",
    later("Create sections"),
    later(
        "Lays section lines along a centreline, or between two points, numbered in the field 'section'. "
        "Edit them as you wish, then give them to 'Optimal route'.\n"
        "They are cut short where they would cross on the inside of a bend, and at the edge of the DEM."
    ),
    _run,
    (_Layout, Course, Land),
    [OutputType("OUTPUT", later("Sections"), "line", "sections")],
    only=("CENTERLINE", "WIDTH", "SECTION_SPACING", *ENDS, "ELEVATION", "ELEVATION_UNIT"),
    required=(),
    toolbox_group="prepare",
)
