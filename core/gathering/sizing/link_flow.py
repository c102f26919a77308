"""The pressure rule: what a link needs at its upper end, for its own flow and the pressure at its lower end."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...flow.hydraulics import Hydraulics, Relief, at_rate, hydraulics_of
from ...flow.models.no_fluid import GIVEN
from ...flow.models.single_phase import GAS, LIQUID
from ...flow.roots import least_enough
from ...inputs.parameters.flow import Flow
from ...units import BAR

_MOST_DROP = 1000 * BAR
_DENSE = 160


class Curve(NamedTuple):
    """The pressure that is needed at the upper end for each at the lower. Both rise."""

    lower: np.ndarray
    upper: np.ndarray


def link_flow(flow: Flow, rates: np.ndarray, bore: float) -> Flow:
    """A link that lacks a phase is computed by the model of the other."""
    gas, liquid = rates.tolist()
    flow = replace(flow, diameter=bore, gas_rate=gas, liquid_rate=liquid, safety_margin=0.0)
    if not flow.model.is_limited:
        return flow
    if not gas + liquid:
        return replace(flow, model=GIVEN, friction_gradient=0.0, hills_gradient=0.0)
    if flow.model.is_two_phase and not gas:
        return replace(flow, model=LIQUID, **flow.typical_values())
    if flow.model.is_two_phase and not liquid and not flow.model.allows_no_liquid:
        return replace(flow, model=GAS)
    return flow


def rate_shares(flow: Flow) -> list[float]:
    return [1.0, flow.turndown] if flow.has_turndown else [1.0]


def hydraulics_between(flow: Flow, upper: float, lower: float) -> Hydraulics:
    return hydraulics_of(replace(flow, inlet_pressure=upper, outlet_pressure=lower, turndown=math.nan))


def _is_summed(flow: Flow) -> bool:
    return flow.model.is_limited and flow.model.law is None and not flow.model.can_recover


def needed_pressure(flow: Flow, relief: Relief, lower: float) -> float:
    """At one rate, and with every point at or above the least pressure."""
    least = max(flow.least_pressure, 1.0)
    lower = max(lower, least)
    if not _is_summed(flow):
        return hydraulics_between(flow, lower, lower).law.least_inlet(
            *relief, np.append(np.full(len(relief.length), least), lower)
        )
    totals = relief.totals

    def shortfall(drop: float) -> float:
        return hydraulics_between(flow, lower + drop, lower).drop(*totals) - drop

    enough = min(shortfall(0.0), lower)
    while shortfall(enough) > 0:
        if enough > _MOST_DROP:
            return lower + enough
        enough = 1.5 * enough + 1.0
    return lower + least_enough(shortfall, 0.0, enough, 1e-11 * lower)


@lru_cache(maxsize=30_000)
def _gradients(flow: Flow, low: float, high: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Mean pressures, with the friction and the hills gradient at each."""
    step = 0.01 if flow.model.friction_jumps else 0.05
    means = np.geomspace(low, high, int(np.clip(math.log(high / low) / step, 4, 60)))
    found = [hydraulics_between(flow, mean, mean).gradients for mean in means.tolist()]
    dense = np.geomspace(low, high, _DENSE)
    friction, hills = (
        np.exp(np.interp(np.log(dense), np.log(means), np.log(np.maximum(values, 1e-300))))
        for values in zip(*((one.friction, one.hills) for one in found))
    )
    return dense, friction, hills


def curve(flow: Flow, relief: Relief, low: float, high: float) -> Curve:
    """`needed_pressure`, from `low` to `high`, for the rate that needs more. It ends at the greatest pressure."""
    flows = [at_rate(flow, share) for share in rate_shares(flow)]
    lower = np.linspace(low, high, _DENSE)
    if _is_summed(flow):
        length, ups, _ = relief.totals
        tables = [_gradients(one, low, high) for one in flows]
        means, drop = tables[0][0], np.max([friction * length + hills * ups for _, friction, hills in tables], axis=0)
        upper = np.interp(lower, np.maximum.accumulate(means - drop / 2), means + drop / 2, right=np.inf)
    elif flow.model.law is None and flow.model.has_liquid:  # the drop is the same at any pressure
        upper = np.maximum(lower - high + needed_pressure(flow, relief, high), needed_pressure(flow, relief, low))
    else:
        points = np.geomspace(low, high, 7)
        found = np.max([[needed_pressure(one, relief, point) for point in points.tolist()] for one in flows], axis=0)
        upper = np.sqrt(np.interp(lower**2, points**2, found**2))
    upper, most = np.maximum.accumulate(upper), min(high, _greatest_inlet(flow, relief))
    kept = upper < most
    if kept.any() and not kept.all() and np.isfinite(upper[kept.sum()]):
        return Curve(np.append(lower[kept], np.interp(most, upper, lower)), np.append(upper[kept], most))
    return Curve(lower[kept], upper[kept])


def _greatest_inlet(flow: Flow, relief: Relief) -> float:
    limit = flow.greatest_pressure
    if math.isinf(limit):
        return limit
    column = hydraulics_between(flow, limit, limit).law.shut_in(np.array([-relief.z.min()]), limit)
    return limit if column is None else float(column[0])
