"""The priced grids of a job that has no drawn sections."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..feedback import Feedback
from ..geometry.contacts import bounds_of
from ..geometry.corridor import Corridor
from ..geometry.segments import Segments, chainage
from ..grid.automatic import wide_grid, wide_rungs
from ..grid.priced import PricedGrid, price_grid
from ..grid.scout import scout
from ..grid.section import Section
from ..inputs.frame import Frame
from ..inputs.job import Job
from ..terrain.ground import Ground, profile_step
from ..text import tr
from .ends import corridor_of, require_dem, require_open, require_within_dem, search_bounds

# The margin round the ends, in lengths of the line, and the side of the lattice, for each try.
_SCOUTING = ((0.75, 60), (3, 120), (0.75, 240), (30, 240))


def laid_out_grids(
    job: Job, frame: Frame, ends: np.ndarray, via: list[Section], feedback: Feedback, itemised: bool
) -> Iterator[PricedGrid]:
    """A grid across the straight line; and, where that is obstructed, one along a way round."""

    area = search_bounds(job, frame, ends)

    def along(line: np.ndarray, progress: Feedback) -> PricedGrid:
        rungs = wide_rungs(line, profile_step(job.land, job.projector), progress.part(0, 0))
        ground = Ground(job.land, frame, corridor_of(list(rungs.tips)), progress.part(0, 0.2), area)
        grid = wide_grid(rungs, job.course, job.pipe.max_bend, ground.elevation, progress.part(0.2, 0.2))
        return price_grid(ground, grid, progress.part(0.2, 1), itemised)

    forced = [Section.at(name, point) for name, point in zip(("INLET", "OUTLET"), ends)]
    for section in via:
        require_within_dem(job, frame, section)
    straight = along(ends, feedback.part(0, 0.7))
    require_dem(straight.ground, straight.grid.points)
    is_near = [bool(straight.ground.corridor.contains(section.vertices)[0]) for section in via]
    require_open(straight.ground, [*forced, *(section for section, near in zip(via, is_near) if near)])
    yield straight

    through = np.array([ends[0], *sorted((s.middle for s in via), key=lambda p: p @ (ends[1] - ends[0])), ends[1]])
    # A line that costs over twice the usual is obstructed as surely as one that is forbidden.
    dear = 2 * (job.pipe.cost_per_metre + _usual_cost(straight))
    for waypoints, is_held in [(ends, True), (through, all(is_near))][: 2 if via else 1]:
        if is_held and _cost(job, straight.ground, waypoints) <= dear * chainage(waypoints)[-1]:
            continue
        line = _way_round(job, frame, waypoints, via if waypoints is through else [], dear, feedback.part(0.7, 0.85))
        if line is not None:
            feedback.info(tr("Sections are also laid along a way round, since the straight line will not do."))
            yield along(line, feedback.part(0.85, 1))


def _usual_cost(priced: PricedGrid) -> float:
    """What ordinary ground adds to a metre: the median over the grid's open segments."""
    is_open = ~priced.is_blocked
    rates = priced.prices.ground_cost[is_open] / priced.prices.length[is_open]
    return float(np.median(rates)) if len(rates) else 0.0


def _cost(job: Job, ground: Ground, line: np.ndarray) -> float:
    measures = ground.measure(Segments.along(line))
    is_blocked = measures.bill.is_blocked.any()
    return math.inf if is_blocked else measures.bill.total.sum() + job.pipe.cost_per_metre * measures.length.sum()


def _way_round(
    job: Job, frame: Frame, waypoints: np.ndarray, via: list[Section], dear: float, feedback: Feedback
) -> np.ndarray | None:
    """Look wider and closer until a way costs at most `dear` a metre; failing that, take the cheapest."""
    area, tried = search_bounds(job, frame, waypoints[[0, -1]]), []
    best, least = None, math.inf
    for number, (margin, side) in enumerate(_SCOUTING):
        bounds = bounds_of(waypoints, min(margin * chainage(waypoints)[-1], 1e6))
        bounds = np.clip(bounds, *area)
        if (side, bounds.tolist()) in tried:
            continue
        tried.append((side, bounds.tolist()))
        progress = feedback.step(number, len(_SCOUTING)).muted()
        ground = Ground(
            job.land, frame, Corridor.box(bounds_of(np.concatenate([bounds, waypoints]))), progress.part(0, 0)
        )
        require_open(ground, via)
        line = scout(ground, waypoints, side, job.pipe.cost_per_metre, progress)
        cost = math.inf if line is None else _cost(job, ground, line)
        if line is not None and (best is None or cost < least):
            best, least = line, cost
        if best is not None and least <= dear * chainage(best)[-1]:
            break
    return best
