"""The heights between which a liquid stays within its pressure limits."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..terrain.ground import Ground
from ..units import GRAVITY
from .problem import GatheringProblem

_FOR_LIFTING = 0.8  # of a source's pressure; the rest is left for friction


class HeightRange(NamedTuple):
    """Below the `floor` the pressure would pass MAX_PRESSURE, and above the `ceiling` it would fall short."""

    floor: float = -math.inf
    ceiling: float = math.inf

    def overstep(self, bottom: np.ndarray, top: np.ndarray) -> np.ndarray:
        """The metres by which each stretch leaves the range, from the heights of its lowest and highest points."""
        return np.maximum(np.maximum(top - self.ceiling, self.floor - bottom), 0)


ANY_HEIGHT = HeightRange()


def safe_heights(problem: GatheringProblem, ground: Ground) -> HeightRange:
    """About the range that suits the liquid of every source. A link that carries only some may have a wider one."""
    flow = problem.flow
    if not problem.minds_heights or flow.model.has_gas:
        return ANY_HEIGHT
    weight, z = flow.liquid_density * GRAVITY, ground.elevation.at(problem.points)
    usable = np.array([problem.pressure_limit([well]) for well in range(len(problem.wells))])
    ceiling = (z + _FOR_LIFTING * (usable - flow.least_pressure) / weight).min()
    # A source needs anything up to all that it has, and stands on a column that reaches down from there.
    needed = np.where(np.isfinite(usable), usable, flow.least_pressure)
    floor = (z - (flow.greatest_pressure - needed) / weight).max()
    return HeightRange(float(min(floor, ceiling)), float(ceiling))
