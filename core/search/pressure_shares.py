"""What each segment uses of the pressure budget, and the resource constraints that the flow's limits make of that."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ..feedback import Feedback
from ..flow.hydraulics import OVER_LIMIT, Hydraulics, Relief
from ..flow.law import Law, so_far
from ..geometry.segments import Segments
from ..grid.priced import measured_batches
from ..solver.resources import ResourceConstraint
from ..terrain.ground import Ground

_ROUNDING = 1e-4  # Pa
_REMEMBERED = 4  # flows whose shares are kept, as a boost tries many


class Shares(NamedTuple):
    """Each segment's share of the budget at one flow rate.

    `use` is the share at its end, and `loss` the part of that which no descent gives back. `peak` and `trough` are the
    most and the least that it has used at any point along it.
    """

    loss: np.ndarray
    use: np.ndarray
    peak: np.ndarray
    trough: np.ndarray


@dataclass(frozen=True)
class SegmentProfiles:
    """Directed segments on the ground, whose profiles can be put to a flow's law.

    Heights count from `datum`, the inlet's. `memory` keeps the shares, since each flow samples the DEM anew.
    """

    ground: Ground
    points: np.ndarray
    tail: np.ndarray
    head: np.ndarray
    length: np.ndarray
    ups: np.ndarray
    datum: float
    memory: dict[str, Any]

    def shares(self, hydraulics: Hydraulics, feedback: Feedback) -> Shares:
        if hydraulics.is_linear and not hydraulics.flow.recovers:
            use = hydraulics.drop(self.length, self.ups, self.ups).astype(float)
            return Shares(use, use, use, use)
        law, above = hydraulics.law, hydraulics.least_anywhere - hydraulics.least_at_outlet
        key = repr((law, above, self.datum))
        if key not in self.memory:
            for old in list(self.memory)[: 1 - _REMEMBERED]:
                del self.memory[old]
            self.memory[key] = self._sampled(lambda segments: self._shares(segments, law, above), feedback)
        return self.memory[key]

    def _sampled(self, measure: Callable[[Segments], np.ndarray], feedback: Feedback) -> Shares:
        values = np.empty((4, len(self.tail)))
        for arcs, found in measured_batches(self.ground, self.points, self.tail, self.head, 0, measure, feedback):
            values[:, arcs] = found
        return Shares(*values)

    def _shares(self, segments: Segments, law: Law, above: float) -> np.ndarray:
        values = np.empty((4, len(segments)))
        for ids, length, z in self.ground.steps(segments):
            length, z = np.nan_to_num(length, copy=False), np.nan_to_num(z - self.datum, copy=False)
            loss, head = so_far(law.loss(length, z)), law.head(z)
            used = loss + (head - head[0])
            # Against a column of fluid at rest, only the depth counts.
            least = z - z[0] if law.shut_in(np.zeros(1), 1e5) is not None else used
            values[:, ids] = loss[-1], used[-1], (used + law.allowance(above, z)).max(axis=0), least.min(axis=0)
        return values

    def resources(
        self, hydraulics: Hydraulics, feedback: Feedback, is_first: np.ndarray, is_last: np.ndarray
    ) -> list[ResourceConstraint]:
        """The limits on pressure as resource constraints: the least pressure at each rate, and then the greatest.

        `is_first` and `is_last` mark the segments that start or end a route.
        """
        shares = [self.shares(rate, feedback) for rate in hydraulics.at_each_rate]
        z, budget = np.nan_to_num(self.ground.elevation.at(self.points) - self.datum), hydraulics.full_budget
        # Gas that starts above the datum has more budget, which its first segment takes off the sum.
        at_start = is_first * (budget - hydraulics.law.allowance(budget, z.take(self.tail)))
        beyond_outlet, resources = hydraulics.least_anywhere - hydraulics.least_at_outlet, []
        for one in shares:
            peak = one.peak if hydraulics.has_summits else one.use + beyond_outlet
            resources.append(
                ResourceConstraint(one.use + at_start, np.where(is_last, np.maximum(peak, one.use), peak) + at_start)
            )
        return resources + (self._valleys(hydraulics, shares, z, is_first) if hydraulics.has_valleys else [])

    def _valleys(
        self, hydraulics: Hydraulics, shares: list[Shares], z: np.ndarray, is_first: np.ndarray
    ) -> list[ResourceConstraint]:
        """The greatest pressure as constraints on what a route gains going down, which must stay within some `room`.

        All constraints share one budget. So the gain is scaled by `OVER_LIMIT`, which puts any excess beyond every
        budget, and the first segment adds what makes a gain of just `room` use the whole of it.
        """
        inlet, limit = hydraulics.flow.inlet_pressure - hydraulics.excess_allowed, hydraulics.flow.greatest_pressure
        depth, weight = hydraulics.law.depth_to(limit, inlet), hydraulics.gradients.hills
        if depth is None:  # a mixture gains most while it flows
            room, gains = limit - inlet, [ResourceConstraint(-one.use, -one.trough) for one in shares]
        else:  # one phase gains most at rest, where only the depth counts
            fall = z.take(self.tail) - z.take(self.head)
            room, gains = weight * depth, [ResourceConstraint(weight * fall, -weight * shares[0].trough)]
        at_start = is_first * (hydraulics.full_budget - OVER_LIMIT * (room + _ROUNDING))
        return [ResourceConstraint(OVER_LIMIT * x.use + at_start, OVER_LIMIT * x.peak + at_start) for x in gains]


def is_one_sum(hydraulics: Hydraulics) -> bool:
    """Whether the only limit is on the total drop, and that follows from a route's length and ups."""
    return not hydraulics.is_limited or (
        hydraulics.is_linear and not hydraulics.flow.recovers and hydraulics.at_turndown is None
    )


def relief_of(ground: Ground, line: np.ndarray) -> Relief:
    length, z = ground.along(line)
    return Relief(length, z - z[0])
