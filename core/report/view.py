"""A route as the charts see it: plain numbers in the user's units."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..results.cost_items import cost_items
from ..results.route import Route
from ..units import Quantity, Units

_STORED_POINTS = 4000


@dataclass(frozen=True)
class RouteView:
    """`distance` is the plan distance in m or ft. Unknown figures are NaN."""

    name: str
    units: Units
    distance: np.ndarray
    z: np.ndarray
    pressure: np.ndarray
    outlet_pressure: float
    costs: dict[str, float]
    length: float
    ups: float
    drop: float
    margin: float
    is_feasible: bool

    @property
    def cost(self) -> float:
        return sum(self.costs.values())

    def ground(self) -> list[list[float | None]]:
        """Distances and elevations, thinned and rounded to be stored with a layer."""
        kept = np.unique(np.linspace(0, len(self.z) - 1, min(len(self.z), _STORED_POINTS)).round().astype(np.intp))
        return [
            [None if math.isnan(x) else x for x in values[kept].round(3).tolist()] for values in (self.distance, self.z)
        ]


def view_of(name: str, route: Route) -> RouteView:
    units, profile = route.job.units, route.profile
    return RouteView(
        name=name,
        units=units,
        distance=units.from_si(Quantity.LENGTH, profile.distance),
        z=units.from_si(Quantity.LENGTH, profile.xyz[:, 2]),
        pressure=units.from_si(Quantity.PRESSURE, route.pressure_profile),
        outlet_pressure=units.from_si(Quantity.PRESSURE, route.state.flow.outlet_pressure),
        costs={item.label: float(item.cost.sum()) for item in cost_items(route)},
        length=units.from_si(Quantity.LENGTH, float(route.length.sum())),
        ups=units.from_si(Quantity.LENGTH, float(route.ups.sum())),
        drop=units.from_si(Quantity.DROP, route.drop),
        margin=units.from_si(Quantity.DROP, route.margin),
        is_feasible=route.is_feasible,
    )


def pressure_along(
    distance: np.ndarray, z: np.ndarray, start: float, friction: float, hills: float, recovers: bool
) -> np.ndarray:
    """Spread a stretch's drop by friction and by hills over its profile, in proportion to length and to height."""
    rise = np.nan_to_num(np.diff(z))
    shares = []
    for steps in (np.hypot(np.diff(distance), rise), rise if recovers else np.maximum(rise, 0)):
        so_far = np.append(0.0, np.cumsum(steps))
        shares.append(so_far / so_far[-1] if abs(so_far[-1]) > 1e-9 else np.linspace(0, 1, len(z)))
    return start - friction * shares[0] - hills * shares[1]
