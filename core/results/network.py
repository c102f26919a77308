"""A sized network, priced link by link as single lines are."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..feedback import Feedback
from ..flow.hydraulics import hydraulics_of
from ..gathering.sizing.link_flow import between, link_flow
from ..gathering.sizing.sizer import Sized, node_costs, share_factors
from ..inputs.wells import Well
from ..terrain.ground import Ground
from .route import Route, price_route
from .solutions import in_pieces


@dataclass(frozen=True)
class Link:
    """`line` is in the working plane, and runs from node `upper` to node `lower`."""

    upper: int
    lower: int
    line: np.ndarray
    rates: np.ndarray
    route: Route


@dataclass(frozen=True)
class Network:
    """Links and nodes are counted from the outlets up. `numbers` gives each node's."""

    sized: Sized
    links: list[Link]
    numbers: dict[int, int]
    must_keep_margin: bool

    @property
    def routes(self) -> list[Route]:
        return [link.route for link in self.links]

    @property
    def cost(self) -> float:
        return sum(route.total_cost for route in self.routes)

    @property
    def length(self) -> float:
        return float(sum(route.length.sum() for route in self.routes))

    @cached_property
    def margins(self) -> list[tuple[Well, int, float]]:
        """Each well with its node, and the pressure that it has to spare. That is NaN if it needs none."""
        sized, wells = self.sized, self.sized.field.wells
        found = [(wells[well], node) for node in self.numbers for well in sized.plan.nodes[node].wells]
        return [
            (well, node, well.pressure - sized.need(node) if math.isfinite(well.pressure) else math.nan)
            for well, node in found
        ]

    @property
    def margin(self) -> float:
        return float(np.fmin.reduce([margin for *_, margin in self.margins]))

    @property
    def is_feasible(self) -> bool:
        is_built = not any(route.obstacles or route.is_too_high.any() for route in self.routes)
        return is_built and not self.margin < 0 and not (self.must_keep_margin and self.sized.shortfall)


def priced_network(sized: Sized, ground: Ground, must_keep_margin: bool, feedback: Feedback) -> Network:
    field, plan, pressures = sized.field, sized.plan, sized.pressures[0]
    order, above, rates, extras = plan.upstream(), plan.above(), plan.rates(field), node_costs(field, plan)
    links: list[Link] = []
    for node in (node for node in order if node in plan.down):
        feedback.progress(len(links) / len(plan.down))
        (bore, cost), below = field.pipes[sized.pipes[node]].tolist(), plan.down[node]
        flow = link_flow(field.job.flow, rates[node], bore)
        flow = replace(flow, inlet_pressure=pressures[node], outlet_pressure=pressures[below], turndown=math.nan)
        job = replace(field.job, flow=flow, pipe=replace(field.job.pipe, pipe_cost=cost))
        hydraulics = between(flow, pressures[node], pressures[below]) if field.is_limited else hydraulics_of(flow)
        line = plan.lines[node]
        route = price_route(line, ground, job, hydraulics, opens=not above[node])
        fixed = {
            name: x
            for name, x, price in zip(("junction", "tie_in"), extras[node], (field.junction_cost, field.tie_in_cost))
            if price
        }
        route = replace(route, price_factors=share_factors(field, sized.pipes[node]), fixed_costs=fixed)
        links.append(Link(node, below, line, rates[node], route))
    return Network(sized, links, {node: number for number, node in enumerate(order, start=1)}, must_keep_margin)


def in_segments(network: Network) -> list[Route]:
    """The links with their long runs cut up, so that a map shows what changes along them."""
    above, routes = network.sized.plan.above(), []
    for link in network.links:
        route = link.route
        cut = price_route(
            in_pieces(link.line, route.ground, 30), route.ground, route.job, route.hydraulics, not above[link.upper]
        )
        routes.append(
            _with_totals_of(replace(cut, price_factors=route.price_factors, fixed_costs=route.fixed_costs), route)
        )
    return routes


def _with_totals_of(cut: Route, whole: Route) -> Route:
    """A class is priced by its share of a segment, so pieces differ from the whole by a hair. These add up."""
    quantities = {
        entry: amount * (whole.quantities[entry].sum() / amount.sum())
        if entry in whole.quantities and amount.sum()
        else amount
        for entry, amount in cut.quantities.items()
    }
    return replace(cut, quantities=quantities)
