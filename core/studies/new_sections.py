"""Editable sections along a centreline, or between two points."""

from __future__ import annotations

import math

import numpy as np

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..geometry.arrays import fewest_parts
from ..geometry.contacts import bounds_of
from ..geometry.segments import chainage
from ..grid.layout import lay_rungs, on_dem
from ..grid.order import end_preference
from ..grid.section import ON_SECTION, Section
from ..inputs.frame import Frame
from ..inputs.job import Job
from ..inputs.sources import VectorSource
from ..terrain.elevation import Elevation
from ..terrain.ground import dem_of
from ..text import listing, tr
from ..units import Quantity, two_figures
from .drawn_lines import joined, read_pieces
from .ends import place_in, read_ends


def create_sections(
    job: Job, centreline: VectorSource | None, width: float, spacing: float, feedback: Feedback
) -> tuple[Frame, np.ndarray]:
    """Each section's left and right end. The first and the last are at the ends of the line."""
    frame, line = _centreline(job, centreline, feedback)
    length = float(chainage(line)[-1])
    width = two_figures(0.4 * length) if math.isnan(width) else width
    spacing = length / 25 if math.isnan(spacing) else spacing
    strips = float(fewest_parts(np.array(length), spacing))
    limits.check(strips + 1, limits.SECTIONS, tr("sections"), tr("Raise SECTION_SPACING."))
    rungs = lay_rungs(line, np.linspace(0, length, int(strips) + 1), width / 2, feedback.part(0.1, 0.6))
    if job.elevation is not None:
        bounds = bounds_of(rungs.tips.reshape(-1, 2), 1.0)
        elevation = Elevation(dem_of(job), job.elevation_unit, frame, bounds, feedback.part(0.6, 0.8))
        rungs = on_dem(rungs, elevation, feedback.part(0.8, 1))
        elevation.warn_of_suspects(feedback)
        if np.isnan(rungs.reach).all():
            raise elevation.misses_corridor()
    has_room = rungs.reach.sum(axis=1) > 10 * ON_SECTION
    if not has_room.all():
        feedback.warn(
            tr("No section fits on the DEM at these distances along the line: {places}.").format(
                places=listing(
                    (job.units.show(Quantity.DISTANCE, n * length / strips) for n in np.flatnonzero(~has_room)), 12
                )
            )
        )
    feedback.info(
        tr("{count} sections, {spacing} apart and up to {width} long.").format(
            count=int(has_room.sum()),
            spacing=job.units.show(Quantity.LENGTH, length / strips),
            width=job.units.show(Quantity.LENGTH, width),
        )
    )
    return frame, rungs.tips[has_room]


def _centreline(job: Job, source: VectorSource | None, feedback: Feedback) -> tuple[Frame, np.ndarray]:
    if source is None:
        if job.inlet is None or job.outlet is None:
            raise InputError(tr("Give CENTERLINE, or both INLET and OUTLET."))
        return read_ends(job, feedback, on_dem=False)
    frame, pieces = read_pieces(source, "CENTERLINE", job.projector, feedback)
    line = joined([piece.line for piece in pieces])
    if line is None:
        raise InputError(
            tr("CENTERLINE: the lines of layer '{layer}' do not join into one. Select one, or close the gaps.").format(
                layer=source.name
            )
        )
    # With an end given, the numbers run from the inlet whichever way the line was drawn.
    tips = [Section.at("", point) for point in line[[0, -1]]]
    lean = end_preference(tips, place_in(frame, job.inlet), place_in(frame, job.outlet))
    return frame, line[::-1] if lean < 0 else line
