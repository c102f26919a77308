"""A line priced segment by segment. Optimal and hand-drawn routes both come through here."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import limits
from ..flow.hydraulics import Hydraulics
from ..geometry.arrays import offsets
from ..geometry.segments import Segments, chainage, subdivide, turn_angle
from ..inputs.cost_table import Price
from ..inputs.frame import Frame
from ..inputs.job import Job
from ..inputs.parameters.land import Terrain
from ..solver.turns import BEND_ROUNDING
from ..terrain.bill import Entry, dearest
from ..terrain.factor import Cover, Crossing
from ..terrain.ground import Ground
from ..text import tr
from ..units import Quantity


@dataclass(frozen=True)
class Profile:
    """The ground under a route at every step: x, y, z, and the length and ups so far."""

    xyz: np.ndarray
    length: np.ndarray
    ups: np.ndarray
    vertices: np.ndarray  # where the route's own vertices are among the steps

    @property
    def distance(self) -> np.ndarray:
        return chainage(self.xyz)


@dataclass(frozen=True)
class Route:
    """Arrays have an entry for each segment. `bend` is at a segment's start; angles are in degrees."""

    job: Job
    frame: Frame
    line: np.ndarray
    length: np.ndarray
    ups: np.ndarray
    slopes: dict[str, np.ndarray]
    bend: np.ndarray
    items: list[str]
    quantities: dict[Entry, np.ndarray]
    covers: dict[str, Cover]
    obstacles: dict[str, np.ndarray]
    profile: Profile
    state: Hydraulics
    price_factors: Mapping[Price, float] | None = None

    def flowing(self, state: Hydraulics) -> Route:
        return replace(self, state=state)

    @property
    def z(self) -> np.ndarray:
        return self.profile.xyz[self.profile.vertices, 2]

    @cached_property
    def own_costs(self) -> dict[str, np.ndarray]:
        """The costs that come from parameters and not from the table. The boost is on the first segment."""
        job = self.job
        costs = {"pipe": job.pipe.pipe_cost * self.length}
        if job.pipe.bend_cost:
            costs["bend"] = job.pipe.bend_cost * self.bend
        if job.pipe.operating_cost:
            costs["annual"] = job.pipe.operating_cost * self.length
        if job.boost.most:
            costs["boost"] = job.boost.cost(self.state.boost) * (np.arange(len(self.length)) == 0)
        return costs

    @cached_property
    def ground_costs(self) -> dict[str, np.ndarray]:
        costs = {item: 0.0 * self.length for item in self.items}
        for (item, prices), quantity in self.quantities.items():
            costs[item] += dearest(prices, self.price_factors) * quantity
        return costs

    @cached_property
    def cost(self) -> np.ndarray:
        return np.sum([*self.own_costs.values(), *self.ground_costs.values()], axis=0)

    @property
    def total_cost(self) -> float:
        return float(self.cost.sum())

    @property
    def friction_drop(self) -> np.ndarray:
        return self.state.gradients.friction * self.length

    @property
    def hills_drop(self) -> np.ndarray:
        return self.state.gradients.hills * self.state.hills(self.ups, np.diff(self.z))

    @property
    def drop(self) -> float:
        """NaN if there are no gradients."""
        return float((self.friction_drop + self.hills_drop).sum())

    @property
    def margin(self) -> float:
        margin = self.state.available - self.drop
        return 0.0 if abs(margin) <= 1e-9 * self.state.flow.inlet_pressure else margin

    @property
    def breaks_pressure_limit(self) -> bool:
        return self.state.is_limited and self.margin < 0

    @property
    def is_feasible(self) -> bool:
        return not self.breaks_pressure_limit and not self.obstacles

    @property
    def pressure_profile(self) -> np.ndarray:
        profile, z = self.profile, self.profile.xyz[:, 2]
        return self.state.flow.inlet_pressure - self.state.drop(profile.length, profile.ups, z - z[0])

    @property
    def crossings(self) -> list[Crossing]:
        found = [crossing for cover in self.covers.values() for crossing in cover.crossings]
        return sorted(found, key=lambda crossing: (crossing.segment, crossing.along))


def price_route(line: np.ndarray, ground: Ground, job: Job, state: Hydraulics) -> Route:
    segments = Segments.along(line)
    counts = ground.step_counts(segments)
    limits.check(counts.sum(), limits.LINE_STEPS, tr("profile steps"), tr("Raise PROFILE_STEP."))
    measures = ground.measure(segments, itemised=True, all_slopes=True)
    # Over nodata the length is unknown, and so is everything that follows from it.
    unknown = np.where(measures.bill.obstacles.get(ground.void_reason, np.zeros(len(segments))), np.nan, 0.0)

    bearing = np.arctan2(*segments.direction[::-1])
    bend = np.append(0.0, turn_angle(bearing[:-1], bearing[1:]))
    too_sharp = tr("a bend sharper than MAX_BEND ({limit})").format(
        limit=job.units.show(Quantity.ANGLE, job.pipe.max_bend)
    )
    measures.bill.forbid(too_sharp, bend > job.pipe.max_bend + BEND_ROUNDING)
    return Route(
        job=job,
        frame=ground.frame,
        line=line,
        length=measures.length + unknown,
        ups=measures.ups + unknown,
        slopes={item: slope + unknown for item, slope in measures.slopes.items()},
        bend=bend,
        items=ground.items,
        quantities=measures.bill.quantities or {},
        covers={factor.item: factor.cover(segments) for factor in ground.factors},
        obstacles=measures.bill.obstacles,
        profile=_profile(line, counts, ground),
        state=state,
    )


def _profile(line: np.ndarray, counts: np.ndarray, ground: Ground) -> Profile:
    points = subdivide(line, counts)
    z = ground.elevation.at(points)
    run, rise = np.diff(chainage(points)), np.diff(z)
    length = np.hypot(run, rise) if ground.land.terrain is Terrain.PROFILE else run
    so_far = [np.append(0.0, np.cumsum(steps)) for steps in (length, np.maximum(rise, 0))]
    return Profile(np.column_stack([points, z]), so_far[0], so_far[1], offsets(counts))
