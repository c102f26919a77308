"""The wide first grid of a job that has no drawn sections. Its sizes all follow from the line's length."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import fewest_parts
from ..geometry.segments import chainage, norm, subdivide, unit
from ..inputs.parameters.course import Course
from ..terrain.elevation import Elevation
from ..text import tr
from .grid import Grid, lay_grid
from .layout import Rungs, lay_rungs, on_dem
from .section import Section

STRIPS = 40
POINTS_PER_STRIP_LENGTH = 4
HALF_WIDTH = 0.4  # of the line's length
SKEW = 62.0


def wide_rungs(line: np.ndarray, profile_step: float, feedback: Feedback) -> Rungs:
    """Sections at every vertex of `line` and between them, so that the line itself is on the grid."""
    length = chainage(line)[-1]
    strip = max(length / STRIPS, min(profile_step, length / 12))
    stations = subdivide(line, fewest_parts(norm(np.diff(line, axis=0)), strip))
    along = chainage(stations)
    rungs = lay_rungs(line, along, HALF_WIDTH * length, feedback)
    # Near the ends, the skew limit leaves the outer points out of reach.
    in_reach = np.minimum(along, along[-1] - along) * math.tan(math.radians(SKEW))
    return replace(rungs, centre=stations, reach=np.minimum(rungs.reach, in_reach[:, None]))


def wide_grid(rungs: Rungs, course: Course, max_bend: float, elevation: Elevation, feedback: Feedback) -> Grid:
    steps = np.diff(rungs.centre, axis=0)
    spacing = course.point_spacing
    if math.isnan(spacing):
        # A bend limit needs points so close that moving by one is an allowed bend.
        finest = math.tan(math.radians(np.clip(max_bend, 4, 45))) / 1.2 if max_bend < 180 else 1.0
        spacing = float(np.median(norm(steps))) * min(1 / POINTS_PER_STRIP_LENGTH, finest)
    limits.check(rungs.reach.sum() / spacing, limits.GRID_POINTS, tr("grid points"), tr("Raise POINT_SPACING."))
    # The centre stays a grid point even on nodata, so that the error can say what blocks the way.
    reach = np.maximum(np.nan_to_num(on_dem(rungs, elevation, feedback).reach), 0)
    tips = replace(rungs, reach=np.floor(reach / spacing + 1e-6) * spacing).tips
    names = ["INLET", *map(str, range(1, len(tips) - 1)), "OUTLET"]
    sections = []
    for name, centre, (left, right) in zip(names, rungs.centre, tips):
        is_used = np.array([norm(left - centre) > 0, True, norm(right - centre) > 0])
        sections.append(Section(name, (np.array([left, centre, right])[is_used],)))
    return lay_grid(sections, spacing, SKEW if math.isnan(course.max_skew) else course.max_skew, unit(steps))
