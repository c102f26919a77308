"""What the log says about the pressures along a finished route."""

from __future__ import annotations

import math

import numpy as np

from ..flow.models import BAKER, FLANIGAN
from ..geometry.arrays import true_stretches
from ..inputs.parameters.flow import Flow
from ..text import listing, tr
from ..units import Quantity
from .route import Route


def _pressure(route: Route, value: float) -> str:
    return route.job.units.show(route.job.flow.pressure_kind, value)


def _worst_places(route: Route, pressure: np.ndarray, is_bad: np.ndarray, sign: int) -> str:
    worst = [steps[(sign * pressure[steps]).argmax()] for steps in true_stretches(is_bad)]
    distance, show = route.profile.distance, route.job.units.show
    return listing((f"{show(Quantity.DISTANCE, distance[n])} ({_pressure(route, pressure[n])})" for n in worst), 12)


def pressure_problems(route: Route) -> list[str]:
    """Each pressure limit that a route breaks."""
    show, hydraulics, found = route.job.units.show, route.hydraulics, []
    if route.breaks_pressure_limit:
        found.append(tr("the pressure limit, by {shortfall}").format(shortfall=show(Quantity.DROP, -route.margin)))
    if route.is_too_low.any():
        problem = tr("a pressure below MIN_PRESSURE (or zero absolute) at these distances from the inlet: {places}")
        found.append(problem.format(places=_worst_places(route, route.lowest_pressures, route.is_too_low, -1)))
    if route.is_too_high.any():
        problem = tr("a pressure above MAX_PRESSURE at these distances from the inlet: {places}")
        found.append(problem.format(places=_worst_places(route, route.greatest_pressures, route.is_too_high, 1)))
    if route.breaks_turndown:
        shortfall = show(Quantity.DROP, hydraulics.flow.outlet_pressure - route.flows[-1].pressure[-1])
        found.append(tr("the pressure limit at the TURNDOWN rate, by {shortfall}").format(shortfall=shortfall))
    if not found and route.must_keep_margin and not route.keeps_margin:
        found.append(tr("too little pressure to spare for SAFETY_MARGIN"))
    return found


def pressure_remarks(route: Route) -> tuple[list[str], list[str]]:
    """Notes and warnings."""
    flow, show = route.hydraulics.flow, route.job.units.show
    least, greatest = route.lowest_pressures.min(), route.greatest_pressures.max()
    note = tr("The pressure lies between {least} and {greatest}, and is {outlet} at the outlet.")
    shown = [_pressure(route, one) for one in (least, greatest, route.pressure_profile[-1])]
    notes, warnings = [note.format(least=shown[0], greatest=shown[1], outlet=shown[2])], []
    if math.isinf(flow.greatest_pressure) and greatest > 1.001 * flow.inlet_pressure:
        warning = tr(
            "On low ground the greatest pressure, flowing or shut in, is {greatest}, which is above the inlet's "
            "{inlet}. Give MAX_PRESSURE to keep the route within what the pipe holds."
        )
        warnings.append(warning.format(greatest=shown[1], inlet=_pressure(route, flow.inlet_pressure)))
    if route.hydraulics.at_turndown is not None:
        note = tr("At the TURNDOWN rate the outlet receives {outlet}.")
        notes.append(note.format(outlet=_pressure(route, route.flows[-1].pressure[-1])))
    if route.lowest_rate == 0:
        notes.append(tr("The route flows at every lower rate too."))
    elif route.lowest_rate > 0:
        rate = show(Quantity.PERCENT, route.lowest_rate, 3)
        text = tr("The lowest rate at which the route still flows is {rate} of the design rate.")
        notes.append(text.format(rate=rate))
        if route.is_feasible and route.lowest_rate > flow.turndown + 1e-3:
            warning = tr("The route flows at the TURNDOWN rate, but another flow pattern stops it just under {rate}.")
            warnings.append(warning.format(rate=rate))
    if route.is_feasible and not route.keeps_margin:
        warnings.append(tr("The route flows, but with less pressure to spare than SAFETY_MARGIN asks."))
    if flow.model.is_two_phase:
        _second_opinion(route, notes, warnings)
    return notes, warnings


def _second_opinion(route: Route, notes: list[str], warnings: list[str]) -> None:
    flow, show, own = route.job.flow, route.job.units.show, route.job.flow.model
    routes = {own: route, **route.by_other_models}

    def outlet(one: Route) -> str:
        pressure = one.pressure_profile[-1]
        return _pressure(route, pressure) if pressure > 0 else tr("none, as the pressure runs out")

    outlets = "; ".join(f"{model.name}: {outlet(one)}" for model, one in routes.items())
    notes.append(tr("Outlet pressure by each model. {outlets}.").format(outlets=outlets))
    assumed, declared = flow.typical_values(), Flow.declared()
    takers = [model.short_name for model in routes if model.assumes_typical_values]
    if assumed and takers:
        values = (f"{declared[name].name} {show(declared[name].quantity, x)}" for name, x in assumed.items())
        note = tr("For this check {models} took typical values: {values}.")
        notes.append(note.format(models=listing(takers), values=listing(values)))
    if FLANIGAN in routes and BAKER in routes:
        drops = [show(Quantity.DROP, routes[model].drop) for model in (FLANIGAN, BAKER)]
        note = tr("The route's drop is {flanigan} by Flanigan and {baker} by Baker.")
        notes.append(note.format(flanigan=drops[0], baker=drops[1]))
    for model, other in routes.items():
        if other.breaks_pressure_limit != route.breaks_pressure_limit:
            good, bad = (model, own) if route.breaks_pressure_limit else (own, model)
            note = tr("The route is feasible by {good} but not by {bad}. Check it with a multiphase simulator.")
            # A verdict that rests on assumed values is no more than a note.
            (notes if assumed else warnings).append(note.format(good=good.name, bad=bad.name))
