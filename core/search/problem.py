"""What one search is asked for: the job, and what a study or a what-if adds to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..flow.hydraulics import Hydraulics
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import Segments, norm
from ..geometry.shapes import LINE, Shapes
from ..grid.section import Section
from ..inputs.cost_table import Price
from ..inputs.job import Job
from .arc_cost import Objective
from .effort import Attempt


@dataclass(frozen=True)
class Zone:
    """The ground within `radius` of some lines. A line of one point makes a circle."""

    lines: Sequence[np.ndarray]
    radius: float

    def is_met_by(self, segments: Segments) -> np.ndarray:
        if not self.lines:
            return np.zeros(len(segments), bool)
        shapes = Shapes.from_paths(self.lines, LINE)
        (west, south), (east, north) = bounds_of(shapes.xy, self.radius)
        x0, x1, y0, y1 = segments.coordinates
        is_near = (np.maximum(x0, x1) >= west) & (np.minimum(x0, x1) <= east)
        is_near &= (np.maximum(y0, y1) >= south) & (np.minimum(y0, y1) <= north)
        if is_near.any():
            is_near[is_near] = ShapeIndex(shapes, bounds_of(segments.points), self.radius).touches(
                segments.subset(is_near)
            )
        return is_near


@dataclass(frozen=True)
class Constraints:
    """What a study or a what-if adds to a job: points to pass, zones to keep out of, and factors on its prices."""

    via: Sequence[Section] = ()
    zones: Sequence[Zone] = ()
    factors: Mapping[Price, float] = field(default_factory=dict)

    def is_kept_out(self, segments: Segments) -> np.ndarray:
        return np.logical_or.reduce([np.zeros(len(segments), bool), *(zone.is_met_by(segments) for zone in self.zones)])


@dataclass(frozen=True)
class RoutingProblem:
    """One line to find, off any drawn grid. It passes `stops` in order, from the inlet to the outlet.

    `hydraulics` is the job's flow, with any boost that this search assumes.
    """

    job: Job
    constraints: Constraints
    stops: np.ndarray
    hydraulics: Hydraulics
    min_multiplier: float = 0.0  # where a boost is bought, pressure is worth at least what it costs
    is_confined: bool = False  # to a drawn corridor
    attempt: Attempt = Attempt()
    kept_line: np.ndarray | None = None  # a what-if keeps to this route wherever it has no reason to leave it

    @property
    def objective(self) -> Objective:
        return Objective.of(self.job.pipe, self.constraints.factors)

    @property
    def budget(self) -> float:
        return self.hydraulics.budget

    def is_stop(self, points: np.ndarray) -> np.ndarray:
        return (norm(points[:, None] - self.stops) == 0).any(axis=1)
