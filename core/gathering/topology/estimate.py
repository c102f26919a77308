"""A quick estimate of what a tree costs once it is sized. Each branch has a cost for each of some pressures."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...flow.hydraulics import Hydraulics, at_rate
from ..problem import GatheringProblem
from ..sizing.link_flow import hydraulics_between, link_flow, rate_shares
from .distances import Distances

_LEVELS = 256
# Flows share their gradients within these steps of the logarithm: of the whole rate, and of the liquid's share.
_RATE_STEP, _WETNESS_STEP = 0.06, 0.25
_USUAL_SLOPE = 0.06
# A bar too little at a source costs as much as this many metres of the dearest pipe, for each metre of the field.
_FINE = 30.0


def climbing(hydraulics: Hydraulics) -> tuple[float, float]:
    """Pa for each metre of ups, and for each metre of net rise, on ground of a usual slope."""
    gradients = hydraulics.gradients
    if hydraulics.is_linear:
        return (0.0, gradients.hills) if gradients.recovers else (gradients.hills, 0.0)
    there_and_back = hydraulics.law.loss(np.ones(2), np.array([0, _USUAL_SLOPE, 0])).sum() - 2 * gradients.friction
    return max(float(there_and_back) / _USUAL_SLOPE, 0.0), gradients.hills * gradients.recovers


class BranchEstimator:
    """With no pressure limit a branch has just one cost."""

    def __init__(self, problem: GatheringProblem, distances: Distances) -> None:
        self._problem, self._distances = problem, distances
        self.per_metre = problem.pipe_costs + problem.job.pipe.operating_cost
        self._cheapest = float(self.per_metre.min())
        self._tables: dict[tuple[int, int], list[np.ndarray]] = {}
        if problem.is_limited:
            ends, flow = [outlet.pressure for outlet in problem.outlets], problem.flow
            high = problem.highest_pressure
            usual = hydraulics_between(problem.flow_in(-1, problem.rates(range(len(problem.wells)))), high, min(ends))
            head = climbing(usual)[1] * float(np.ptp(distances.z[distances.first_stop :]))
            self._low = max(min(ends) - head, flow.least_pressure, 0.05 * min(ends))
            self._step = (1.01 * max(high + head, self._low) - self._low) / (_LEVELS - 1)
            self._levels = self._low + self._step * np.arange(_LEVELS)
            extent = float(np.hypot(*np.ptp(distances.points, axis=0)))
            self.fine = _FINE * extent * max(float(self.per_metre.max()), 1.0) / 1e5

    def source(self, wells: tuple[int, ...]) -> Any:
        if not self._problem.is_limited:
            return 0.0
        limit = min(self._problem.usable_pressure(wells), self._problem.flow.greatest_pressure)
        return self.fine * np.maximum(self._levels - limit, 0)

    def _table(self, rates: tuple[float, float]) -> tuple[list[np.ndarray], float]:
        """For each pipe and level: friction, how it falls with the pressure, and the two costs of height."""
        total = sum(rates)
        if not total:
            return [np.zeros((len(self.per_metre), _LEVELS))] * 4, 0.0
        wetness = math.log(rates[1] / rates[0]) if min(rates) else math.copysign(40, rates[1] - rates[0])
        key = round(math.log(total) / _RATE_STEP), round(wetness / _WETNESS_STEP)
        if key not in self._tables:
            liquid = 1 / (1 + math.exp(-key[1] * _WETNESS_STEP)) if min(rates) else float(rates[1] > 0)
            binned = math.exp(key[0] * _RATE_STEP) * np.array([1 - liquid, liquid])
            self._tables[key] = [
                np.array(rows) for rows in zip(*(self._rows(binned, bore) for bore in self._problem.bores))
            ]
        return self._tables[key], (total / math.exp(key[0] * _RATE_STEP)) ** 1.85

    def _rows(self, rates: np.ndarray, bore: float) -> list[np.ndarray]:
        flow, points = link_flow(self._problem.flow, rates, float(bore)), np.geomspace(self._low, self._levels[-1], 3)
        values = []
        for mean in points.tolist():
            states = [hydraulics_between(at_rate(flow, share), mean, mean) for share in rate_shares(flow)]
            # Friction is greatest at the design rate and hills at the lowest. Half of that extra is counted.
            values.append(
                (states[0].gradients.friction, *np.mean([climbing(hydraulics) for hydraulics in states], axis=0))
            )
        friction, ups, rise = (
            np.exp(np.interp(np.log(self._levels), np.log(points), np.log(np.maximum(column, 1e-12))))
            for column in zip(*values)
        )
        falling = np.clip(math.log(friction[0] / friction[-1]) / math.log(points[-1] / points[0]), 0, 1)
        return [friction, falling / (2 * self._levels), ups, rise]

    def _offers(
        self, branch: np.ndarray, rates: tuple[float, float], upper: int, lower: int
    ) -> tuple[np.ndarray, np.ndarray]:
        """For each pipe and each level at the lower end: the cost, and the level at the upper end."""
        length, cost, ups, rise = self._distances.between(upper, lower)
        (friction, falling, by_ups, by_rise), scale = self._table(rates)
        drop = friction * (length * scale)
        drop /= 0.5 + np.sqrt(0.25 + falling * drop)
        drop += by_ups * ups
        drop += by_rise * rise
        drop += self._levels - self._low + self._step / 2
        over = np.maximum(drop - _LEVELS * self._step, 0)
        level = ((drop - over) / self._step).astype(np.intp)
        over *= self.fine * bool(scale)
        over += branch.take(level, mode="clip")
        over += (self.per_metre * length + cost)[:, None]
        return over, level

    def carried(self, branch: Any, rates: tuple[float, float], upper: int, lower: int) -> Any:
        """The branch, with the link below it."""
        if not self._problem.is_limited:
            length, cost, _, _ = self._distances.between(upper, lower)
            return branch + self._cheapest * length + cost
        return self._offers(branch, rates, upper, lower)[0].min(axis=0)

    def level_of(self, outlet: int) -> int:
        if not self._problem.is_limited:
            return 0
        return int(np.clip(round((self._problem.outlets[outlet].pressure - self._low) / self._step), 0, _LEVELS - 1))

    def at(self, branch: Any, level: int) -> float:
        return float(branch[level]) if self._problem.is_limited else branch

    def choice(
        self, branch: Any, rates: tuple[float, float], upper: int, lower: int, level: int
    ) -> tuple[int, int, bool]:
        """The pipe that a link takes at a level, the level at its upper end, and whether that is off the scale."""
        if not self._problem.is_limited:
            return int(self.per_metre.argmin()), 0, False
        costs, levels = self._offers(branch, rates, upper, lower)
        pipe = int(costs[:, level].argmin())
        found = int(levels[pipe, level])
        return pipe, min(max(found, 0), _LEVELS - 1), found >= _LEVELS and sum(rates) > 0
