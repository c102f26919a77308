"""What the log says about a finished route."""

from __future__ import annotations

import math

import numpy as np

from ..feedback import Feedback
from ..flow.checks import describe_flow
from ..flow.gas_properties import gas_density
from ..flow.hydraulics import by_model
from ..geometry.arrays import run_starts
from ..geometry.segments import Segments, distance_to_line
from ..grid.grid import Grid
from ..inputs.parameters.flow import FlowModel, model_name
from ..terrain.ground import Ground
from ..text import listing, money, tr
from ..units import GRAVITY, Quantity
from .route import Route


def summary(route: Route) -> str:
    show = route.job.units.show
    text = tr("Cost {cost}, length {length}, ups {ups}.").format(
        cost=money(route.total_cost),
        length=show(Quantity.LENGTH, route.length.sum()),
        ups=show(Quantity.LENGTH, route.ups.sum()),
    )
    if not route.state.is_known:
        return text
    pressure = tr("Pressure drop {drop} of {available} available.").format(
        drop=show(Quantity.DROP, route.drop), available=show(Quantity.DROP, route.state.available)
    )
    return f"{text} {pressure}"


def remark_on(route: Route, feedback: Feedback, name: str = "") -> None:
    """Log the flow, the totals and every doubt. `name` tells one of several routes from the others."""
    job, state = route.job, route.state
    describe_flow(job.flow, state, job.units, feedback)
    notes = [summary(route)]
    warnings: list[str] = []
    if job.boost.most:
        notes.append(
            tr("Boost at the inlet: {boost}, at a cost of {cost}.").format(
                boost=job.units.show(Quantity.DROP, state.boost), cost=money(job.boost.cost(state.boost))
            )
        )
    plan = Segments.along(route.line).length
    for item, cover in route.covers.items():
        share = 0.0 if cover.uncovered is None else float(cover.uncovered @ plan / plan.sum())
        if share > 1e-6:
            text = tr("'{item}' does not cover {share:.1f} % of the route; that ground has the 'nodata' price.")
            notes.append(text.format(item=item, share=100 * share))
    if state.is_limited:
        _compare_two_phase(route, notes, warnings)
        warnings += [*_gas_head(route), *low_pressure(route)]
    prefix = f"{name}: " if name else ""
    for note in notes:
        feedback.info(prefix + note)
    for warning in warnings:
        feedback.warn(prefix + warning)


def _compare_two_phase(route: Route, notes: list[str], warnings: list[str]) -> None:
    models = {FlowModel.FLANIGAN: FlowModel.BAKER, FlowModel.BAKER: FlowModel.FLANIGAN}
    own = route.job.flow.model
    state = by_model(route.job.flow, models[own], route.state.boost) if own in models else None
    if state is None:
        return
    drops = {own: route.drop, models[own]: route.flowing(state).drop}
    notes.append(
        tr("The route's drop is {flanigan} by Flanigan and {baker} by Baker.").format(
            flanigan=route.job.units.show(Quantity.DROP, drops[FlowModel.FLANIGAN]),
            baker=route.job.units.show(Quantity.DROP, drops[FlowModel.BAKER]),
        )
    )
    if route.breaks_pressure_limit != route.flowing(state).breaks_pressure_limit:
        good, bad = sorted(drops, key=lambda model: drops[model])
        note = tr("The route is feasible by {good} but not by {bad}. Check it with a multiphase simulator.")
        warnings.append(note.format(good=model_name(good), bad=model_name(bad)))


def _gas_head(route: Route) -> list[str]:
    flow = route.state.flow
    if flow.model is not FlowModel.GAS:
        return []
    density = gas_density(flow.gas_gravity, flow.mean_pressure, flow.temperature, flow.z_factor)
    head = density * GRAVITY * float(route.z[-1] - route.z[0])
    if head <= max(route.margin, 0.01 * route.state.available):
        return []
    warning = tr("The gas model leaves out the weight of the gas. Lifting it to the outlet takes about {head} more.")
    return [warning.format(head=route.job.units.show(Quantity.DROP, head, 3))]


def is_below_minimum(route: Route) -> np.ndarray:
    """True at each step of the profile where a liquid is under MIN_PRESSURE, or without one, under vacuum."""
    flow = route.state.flow
    minimum = 0.0 if math.isnan(flow.min_pressure) else flow.min_pressure
    return (route.pressure_profile < minimum) & route.state.gradients.recovers


def low_pressure(route: Route) -> list[str]:
    is_low = is_below_minimum(route)
    if not is_low.any():
        return []
    pressure, show = route.pressure_profile, route.job.units.show
    stretches = np.split(np.arange(len(is_low)), np.flatnonzero(run_starts(is_low))[1:])
    summits = [steps[pressure[steps].argmin()] for steps in stretches if is_low[steps[0]]]
    distance = route.profile.distance
    places = [
        f"{show(Quantity.DISTANCE, distance[step])} ({show(Quantity.PRESSURE, pressure[step])})" for step in summits
    ]
    return [
        tr(
            "The pressure falls below MIN_PRESSURE (or zero) at these distances from the inlet: {places}. "
            "Raise INLET_PRESSURE, or keep the route off these summits."
        ).format(places=listing(places, 12))
    ]


def problems(route: Route) -> list[str]:
    """Each constraint that a route breaks."""
    found = [
        tr("{reason}, on segments {segments}").format(reason=reason, segments=listing(np.flatnonzero(where) + 1, 8))
        for reason, where in route.obstacles.items()
    ]
    if route.breaks_pressure_limit:
        shortfall = route.job.units.show(Quantity.DROP, -route.margin)
        found.insert(0, tr("the pressure limit, by {shortfall}").format(shortfall=shortfall))
    return found


def warn_of_edge(line: np.ndarray, grid: Grid, feedback: Feedback) -> None:
    rows = [(section.name, points) for section, points in zip(grid.sections, grid.section_points) if len(points) > 2]
    if not rows:
        return
    tips = np.array([points[[0, -1, 1, -2]] for _, points in rows])
    # Nearer to the last point than to the one before it.
    distance = distance_to_line(tips.reshape(-1, 2), line).reshape(-1, 2, 2)
    is_edge = ((distance[:, 0] < distance[:, 1]) & (distance[:, 0] < grid.spacing / 2)).any(axis=1)
    names = [name for (name, _), edge in zip(rows, is_edge) if edge]
    if names:
        warning = tr("The route runs along the corridor's edge at sections {names}. It is probably too narrow there.")
        feedback.warn(warning.format(names=listing(names)))


def warn_of_dem_edge(route: Route, ground: Ground, cell: float, feedback: Feedback) -> None:
    bends = route.line[1:-1]
    around = bends[:, None] + cell / 2 * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
    inside = np.clip(around, *ground.corridor.bounds)
    is_off = np.isnan(ground.elevation.at(inside.reshape(-1, 2))).reshape(-1, 4) | (inside != around).any(axis=2)
    if is_off.any():
        warning = tr("The route runs along the edge of the DEM's data near ({place}). A better one may lie beyond it.")
        feedback.warn(warning.format(place=route.frame.show(bends[is_off.any(axis=1)][0])))
    ground.elevation.warn_of_suspects(feedback)
