"""What a result comes to, in a few plain sentences."""

from __future__ import annotations

import math

from ..inputs.job import Job
from ..text import money, tr
from ..units import Quantity
from .outputs import Outputs
from .remarks import problems


def currency_of(job: Job) -> str:
    return job.naming.currency.strip() or job.land.table.currency


def starter_note(job: Job) -> list[str]:
    return [tr("That cost rests on starter prices.")] if job.land.table.starters else []


def verdict(outputs: Outputs, name: str) -> list[str]:
    """Of the network, or else of the route that has the `name`."""
    network, route = outputs.network, outputs.routes[name]
    show, currency = route.job.units.show, currency_of(route.job)
    if network:
        cost, length, margin = network.cost, network.length, network.margin
        size = tr("The network is {length} long and costs {cost}.")
        flows = tr("It flows, with {margin} to spare at the tightest source.")
    else:
        cost, length, margin = route.total_cost, route.length.sum(), route.margin
        size = tr("The line is {length} long and costs {cost}.")
        flows = tr("It flows, with {margin} to spare at the outlet.")
    if math.isnan(cost):
        return [tr("The line leaves the DEM's data, so it cannot be priced.")]
    sentences = [size.format(length=show(Quantity.DISTANCE, length), cost=f"{money(cost)} {currency}".strip())]
    sentences += starter_note(route.job)
    if not (network.is_feasible if network else route.is_feasible):
        reasons = "; ".join(problems(route)) if network is None else tr("the points that are listed below")
        return [*sentences, tr("It is not feasible because of {problem}.").format(problem=reasons)]
    if math.isnan(margin) or not route.hydraulics.is_limited:
        return [*sentences, tr("No pressure limit was set, so whether it flows has not been checked.")]
    return [*sentences, flows.format(margin=show(Quantity.DROP, margin, 3))]
