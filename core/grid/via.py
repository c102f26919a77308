"""Forcing the route through points, on or between sections."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..geometry.segments import distance_to_segment, norm, unit
from ..text import tr
from .grid import Grid
from .order import strips_holding
from .section import ON_SECTION, Section


def with_via(grid: Grid, via: Sequence[Section]) -> Grid:
    """Each point becomes a section of one point. The points must lie in the corridor.

    A point on a section replaces it. MAX_SKEW is lifted next to a point that is not a grid
    point, since it could leave that point with no segment at all.
    """
    on_section: dict[int, Section] = {}
    in_strip: dict[int, list[Section]] = {}
    for forced in via:
        distance = [section.distance(forced.vertices)[0] for section in grid.sections]
        nearest = int(np.argmin(distance))
        if distance[nearest] > ON_SECTION:
            in_strip.setdefault(_strip_of(grid, forced.middle), []).append(forced)
        elif norm(on_section.setdefault(nearest, forced).middle - forced.middle) > ON_SECTION:
            one, section = on_section[nearest], grid.sections[nearest]
            problem = tr("{one} and {other} are both on section {name}, which a route crosses once. Move one.")
            raise InputError(problem.format(one=one.name, other=forced.name, name=section.name))

    sections, points, is_free, parent = [], [], [], []
    for number, (section, own) in enumerate(zip(grid.sections, grid.section_points)):
        is_off_grid = False
        if number in on_section and not section.is_point:
            gap = norm(own - on_section[number].middle)
            is_off_grid = gap.min() > ON_SECTION
            section = on_section[number] if is_off_grid else Section.at(on_section[number].name, own[gap.argmin()])
            own = section.vertices
        between = _in_order(in_strip.get(number, []), grid, number)
        sections += [section, *between]
        points += [own, *(forced.vertices for forced in between)]
        is_free += [is_off_grid, *[True] * len(between)]
        parent += [number] * (1 + len(between))
    is_lifted = np.array(is_free[:-1]) | np.array(is_free[1:])
    skew = np.where(is_lifted, math.nan, grid.skew[parent[:-1]])
    return replace(grid, sections=sections, section_points=points, heading=grid.heading[parent[:-1]], skew=skew)


def _strip_of(grid: Grid, point: np.ndarray) -> int:
    strips = strips_holding(list(grid.sections), point)
    return strips[0] if strips else int(distance_to_segment(point, grid.middles[:-1], grid.middles[1:]).argmin())


def _in_order(forced: list[Section], grid: Grid, strip: int) -> list[Section]:
    if len(forced) < 2:
        return forced
    heading = unit(grid.middles[strip + 1] - grid.middles[strip])
    ordered = sorted(forced, key=lambda section: section.middle @ heading)
    return [b for a, b in zip([None, *ordered], ordered) if a is None or norm(a.middle - b.middle) > ON_SECTION]
