"""A finer, narrower grid round a route."""

from __future__ import annotations

import math

import numpy as np

from .. import limits
from ..geometry.arrays import expand
from ..geometry.corridor import Corridor
from ..geometry.segments import TOUCH, chainage, norm, points_at, subdivide, unit
from ..text import tr
from .grid import Grid
from .rungs import rightward_of
from .section import Section

POINTS_EACH_SIDE = 10  # of the route; more let a pass move it farther, and its time grows with their square
POINTS_PER_STRIP_LENGTH = 4  # across; more give a segment more directions, and narrow the band
SKEW = 58.0  # degrees; segments that are more askew seldom win, and take longest to measure


def finer_grid(grid: Grid, line: np.ndarray, corridor: Corridor, profile_step: float, keeps_skew: bool) -> Grid:
    """A grid of short sections across a route, about half as far apart as those of `grid`.

    The route, `line`, has a vertex on each section of `grid`. It lies on the new grid too.
    The new sections are only rows of candidate points, so it does no harm if they cross at a bend.
    With `keeps_skew`, each new strip has the skew limit and the direction of the strip it is part of.
    """
    lengths = norm(np.diff(line, axis=0))
    strip = max(float(np.median(lengths)) / 2, min(1.5 * profile_step, float(np.median(lengths))))
    parts = np.maximum(np.round(lengths / strip), 1).astype(np.intp)
    limits.check(parts.sum(), limits.SECTIONS, tr("sections"), tr("Lower REFINE, or raise PROFILE_STEP."))
    spacing = min(grid.spacing / 2, strip / POINTS_PER_STRIP_LENGTH)
    offsets = spacing * np.arange(-POINTS_EACH_SIDE, POINTS_EACH_SIDE + 1)

    stations = subdivide(line, parts)
    parent, part = expand(np.zeros_like(parts), parts)
    right = rightward_of(line, chainage(stations), 2 * max(offsets[-1], strip))
    rows = stations[:, None] + offsets[:, None] * right[:, None]
    is_inside = corridor.contains(rows.reshape(-1, 2)).reshape(len(rows), -1)
    is_inside[:, POINTS_EACH_SIDE] = True
    points = [row[inside] for row, inside in zip(rows, is_inside)]
    sections = [Section(str(number), (row,)) for number, row in enumerate(points)]

    for old, new in enumerate([*np.flatnonzero(part == 0).tolist(), len(stations) - 1]):
        if grid.sections[old].is_point and (old in (0, len(lengths)) or grid.sections[old].is_forced):
            sections[new], points[new] = grid.sections[old], grid.section_points[old]
        elif old in (0, len(lengths)):
            sections[new], points[new] = grid.sections[old], _near_on_section(grid.sections[old], line[old], offsets)

    heading, skew = unit(np.diff(line, axis=0))[parent], np.full(len(parent), SKEW)
    if keeps_skew:
        is_kept = ~np.isnan(grid.skew[parent])
        heading[is_kept], skew[is_kept] = grid.heading[parent[is_kept]], grid.skew[parent[is_kept]]
    return Grid(sections, points, heading, skew, spacing)


def _near_on_section(section: Section, point: np.ndarray, offsets: np.ndarray) -> np.ndarray:
    """A free end may slide along the section that the user drew, and nowhere else."""
    line = min(section.lines, key=lambda line: Section("", (line,)).distance(point[None])[0])
    start, step, along = line[:-1], np.diff(line, axis=0), chainage(line)
    share = np.clip(((point - start) * step).sum(axis=1) / norm(step) ** 2, 0, 1)
    piece = int(norm(start + share[:, None] * step - point).argmin())
    wanted = along[piece] + share[piece] * math.dist(*line[piece : piece + 2]) + offsets
    points = points_at(line, wanted)
    points[offsets == 0] = point
    return points[(wanted >= -TOUCH) & (wanted <= along[-1] + TOUCH)]
