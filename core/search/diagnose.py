"""What would make an infeasible route flow. Only remedies that work are offered."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ..errors import InfeasibleError, InputError, NearestMiss
from ..flow.hydraulics import Hydraulics, Relief, hydraulics_of
from ..flow.roots import bisect
from ..inputs.job import Job
from ..text import tr
from ..units import ATMOSPHERE, Quantity
from .solution import Solution


def infeasible_error(nearest: Solution, job: Job, extent: str) -> InfeasibleError:
    """The error for a job whose `nearest` route does not flow: by how much, why, and what would help."""
    hydraulics, needs, show = nearest.hydraulics, nearest.needs, job.units.show
    unbounded = replace(hydraulics, flow=replace(hydraulics.flow, max_pressure=math.inf))
    shortfall, available = needs.shortfall(unbounded), hydraulics.available
    verdict = tr(
        "No route is feasible: the least drop that any route needs is {least}, and {available} is available."
    ).format(least=show(Quantity.DROP, available + shortfall, 5), available=show(Quantity.DROP, available, 5))
    missing = tr("The shortfall is {shortfall}.").format(shortfall=show(Quantity.DROP, shortfall, 3))
    remedies = _remedies(nearest, job, shortfall)
    sentences = [
        *([verdict, missing] if shortfall > 0 else [tr("No route is feasible.")]),
        *_causes(hydraulics, needs.relief(), job),
        tr("Any one of these would do: {remedies}.").format(remedies="; ".join(remedies)) if remedies else "",
        extent or tr("Longer sections may also find a way."),
    ]
    miss = NearestMiss.of(nearest.ground.frame, nearest.line)
    return InfeasibleError(" ".join(filter(None, sentences)), available + shortfall, available, miss)


def _causes(hydraulics: Hydraulics, relief: Relief, job: Job) -> list[str]:
    """Any limit that the nearest route breaks, other than the plain one at the outlet."""
    flow, flowing = hydraulics.flow, [rate.pressures(relief).pressure for rate in hydraulics.at_each_rate]
    least, greatest, causes = np.min(flowing), hydraulics.greatest_pressures(relief, flowing).max(), []

    def say(text: str, pressure: float) -> None:
        causes.append(text.format(pressure=job.units.show(flow.pressure_kind, pressure, 5)))

    if not hydraulics.is_linear and 0 < flowing[0][-1] < hydraulics.least_at_outlet:
        say(tr("The best route found reaches the outlet with {pressure}."), flowing[0][-1])
    if 0 < flowing[-1][-1] < min(flowing[0][-1], hydraulics.least_at_outlet):
        say(tr("At the TURNDOWN rate, the best route found reaches the outlet with {pressure}."), flowing[-1][-1])
    if least < hydraulics.least_anywhere and (
        flow.least_pressure > flow.outlet_pressure or least < min(p[-1] for p in flowing)
    ):
        say(tr("The best route found falls to {pressure}, which MIN_PRESSURE (or zero absolute) forbids."), least)
    if greatest > flow.greatest_pressure:
        say(tr("On low ground the best route found reaches {pressure}, which is above MAX_PRESSURE."), greatest)
    if hydraulics.held_back:
        held_back = job.units.show(Quantity.DROP, hydraulics.held_back, 3)
        causes.append(tr("This includes the {drop} that SAFETY_MARGIN holds back.").format(drop=held_back))
    if job.most_boost < job.boost.most:
        most = job.units.show(Quantity.DROP, job.most_boost, 3)
        causes.append(tr("A boost of more than {drop} would take the inlet above MAX_PRESSURE.").format(drop=most))
    return causes


def _remedies(nearest: Solution, job: Job, shortfall: float) -> list[str]:
    """Each single change that would make the nearest route flow, with its least size.

    The gradients follow the pressures, so the change that is needed is not simply the shortfall.
    """
    flow, needs, drop = job.flow, nearest.needs, Quantity.DROP
    flow = replace(flow, max_pressure=flow.greatest_pressure)
    is_high, has_bore = needs.is_too_high(nearest.hydraulics), flow.model.has_fluid
    options = [
        ("inlet_pressure", 20 * max(shortfall, 0), drop, tr("raise INLET_PRESSURE by {change}")),
        ("inlet_pressure", is_high * (ATMOSPHERE - flow.inlet_pressure), drop, tr("lower INLET_PRESSURE by {change}")),
        ("outlet_pressure", min(ATMOSPHERE - flow.outlet_pressure, 0), drop, tr("lower OUTLET_PRESSURE by {change}")),
        ("diameter", 3 * flow.diameter if has_bore else 0, Quantity.BORE, tr("enlarge DIAMETER by {change}")),
        ("min_pressure", -flow.least_pressure, drop, tr("lower MIN_PRESSURE by {change}")),
        ("max_pressure", 20 * flow.max_pressure if is_high else 0, drop, tr("raise MAX_PRESSURE by {change}")),
        ("turndown", 1 - flow.turndown, Quantity.PERCENT, tr("raise TURNDOWN by {change}")),
        ("safety_margin", -flow.safety_margin, Quantity.PERCENT, tr("lower SAFETY_MARGIN by {change}")),
    ]
    remedies = []
    for name, most, quantity, text in options:

        def flows(change: float, name: str = name, sign: float = math.copysign(1, most)) -> bool:
            changed = replace(flow, **{name: getattr(flow, name) + sign * change})
            room = changed.greatest_pressure - changed.inlet_pressure
            try:
                return room >= 0 and needs.are_met(hydraulics_of(changed, min(nearest.hydraulics.boost, room)))
            except InputError:
                return False

        change = _least(flows, abs(most)) if abs(most) > 0 else None
        if change is not None:
            remedies.append(text.format(change=job.units.show(quantity, _rounded_up(job, quantity, change), 3)))
    return remedies


def _least(is_enough: Callable[[float], bool], most: float) -> float | None:
    """The least change up to `most` that is enough. It is sought in steps, since a larger one may not be."""
    steps = np.linspace(0, most, 41).tolist()
    ends = next(((low, high) for low, high in zip(steps, steps[1:]) if is_enough(high)), None)
    return None if ends is None else bisect(is_enough, *ends, 30)[1]


def _rounded_up(job: Job, quantity: Quantity, change: float) -> float:
    """To the three figures that are shown, so that the figure shown is enough."""
    shown = job.units.from_si(quantity, change)
    step = float(np.clip(10.0 ** (np.floor(np.log10(shown)) - 2), 0.001, 1.0))
    return job.units.to_si(quantity, float(max(np.ceil(shown / step - 1e-4), 1 + 1e-9) * step))
