"""What the log says about a network."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..errors import InfeasibleError
from ..feedback import Feedback
from ..flow.checks import describe_flow
from ..flow.hydraulics import at_rate
from ..flow.roots import least_enough
from ..gathering.design import Design
from ..gathering.sizing.link_flow import needed_pressure, rate_shares
from ..text import listing, money, tr
from ..units import ATMOSPHERE, Quantity
from .fragile import fragile_places
from .network import Network
from .route import Route

# Of its available drop. A source with less to spare binds the design.
_BINDS = 0.05


def link_problems(route: Route) -> list[str]:
    return [*route.obstacles, *([tr("a pressure above MAX_PRESSURE")] if route.is_too_high.any() else [])]


def _shortfalls(network: Network) -> list[tuple[str, float]]:
    sized, found = network.sized, []
    for node in network.numbers:
        for well in sized.plan.nodes[node].wells:
            limit = (
                sized.problem.usable_pressure([well])
                if network.must_keep_margin
                else sized.problem.wells[well].pressure
            )
            found += [(sized.problem.wells[well].name, sized.needs[node] - limit)] * bool(sized.needs[node] > limit)
    return sorted(found, key=lambda pair: -pair[1])


def _unserved(network: Network) -> str:
    show, found = network.problem.job.units.show, _shortfalls(network)
    names = listing((f"{name} ({show(Quantity.DROP, short, 3)})" for name, short in found), len(found))
    return tr("These sources cannot give the pressure that they need, by so much: {names}.").format(names=names) * bool(
        found
    )


def _lower_outlet(network: Network) -> float | None:
    """How much less pressure at the outlets would serve every source."""
    sized, plan = network.sized, network.sized.plan
    ends = {node: sized.pressures[node] for node in plan.nodes if node not in plan.down}

    def shortfall(less: float) -> float:
        worst = -math.inf
        for share in rate_shares(sized.problem.flow):
            pressures = {node: pressure - less for node, pressure in ends.items()}
            for link in network.links:
                flow = at_rate(link.route.job.flow, share)
                pressures[link.upper] = needed_pressure(flow, link.route.profile.relief, pressures[link.lower])
            worst = max(worst, *(x - sized.problem.usable_pressure(plan.nodes[n].wells) for n, x in pressures.items()))
        return worst

    most = min(ends.values()) - ATMOSPHERE
    return least_enough(shortfall, 0.0, most, 100.0) if most > 0 >= shortfall(most) and shortfall(0.0) > 0 else None


def infeasible_network(network: Network) -> InfeasibleError:
    problem, show = network.problem, network.problem.job.units.show
    sentences = [tr("No feasible network was found."), _unserved(network)]
    for number, route in enumerate(network.routes, start=1):
        place = problem.frame.show(route.line[0])
        sentences += [
            tr("Link {number}, from ({place}), fails because of {problem}.").format(
                number=number, place=place, problem=x
            )
            for x in link_problems(route)
        ]
    if _shortfalls(network):
        remedies, less = [tr("raise the pressure of those sources by as much")], _lower_outlet(network)
        if less is not None:
            remedies.append(
                tr("lower OUTLET_PRESSURE by {change}").format(change=show(Quantity.DROP, max(1.05 * less, 101.0), 3))
            )
        sentences.append(tr("Any one of these would do: {remedies}.").format(remedies="; ".join(remedies)))
        if len(problem.bores) - 1 in network.sized.pipes.values():
            sentences.append(tr("A larger pipe in PIPES may help too."))
    return InfeasibleError(" ".join(filter(None, sentences)), network.sized.shortfall, 0.0)


def remark_on_network(network: Network, feedback: Feedback) -> None:
    sized, problem = network.sized, network.problem
    show, nodes = problem.job.units.show, sized.plan.nodes.values()
    feedback.info(
        tr("Cost {cost}, length {length}. Sources: {sources}; links: {links}; junctions: {junctions}.").format(
            cost=money(network.cost),
            length=show(Quantity.LENGTH, network.length),
            sources=len(problem.wells),
            links=len(network.links),
            junctions=sum(node.is_junction for node in nodes),
        )
    )
    by_warning, by_remedy = defaultdict(list), defaultdict(list)
    for number, route in enumerate(network.routes, start=1):
        feedback.progress()
        own = Feedback()
        describe_flow(route.job.flow, route.hydraulics, problem.job.units, own)
        warnings = [message.text for message in own.messages if message.is_warning]
        for fault, remedy in fragile_places(route, problem.job.pipe.pipe_cost):
            by_remedy[remedy].append(tr("Link {numbers}: {warning}").format(numbers=number, warning=fault))
        if route.job.flow.model is not problem.flow.model and network.links[number - 1].rates.any():
            warnings.append(tr("It carries one phase only, and is computed as that phase alone."))
        warnings += [tr("It is not feasible because of {problem}.").format(problem=x) for x in link_problems(route)]
        for warning in warnings:
            by_warning[warning].append(number)
    for warning, numbers in by_warning.items():
        feedback.warn(tr("Link {numbers}: {warning}").format(numbers=listing(numbers, 12), warning=warning))
    for remedy, faults in by_remedy.items():
        feedback.warn(" ".join([*faults, remedy]))
    if not problem.is_limited or math.isnan(network.margin):
        return
    if _shortfalls(network):
        feedback.warn(_unserved(network))
        return
    if sized.shortfall and problem.flow.safety_margin:
        feedback.warn(tr("The network flows, but with less pressure to spare than SAFETY_MARGIN asks."))
    outlet = min(outlet.pressure for outlet in problem.outlets)
    spare = sorted((margin, well.name, well.pressure) for well, _, margin in network.margins if not math.isnan(margin))
    share = _BINDS + problem.flow.safety_margin
    tight = [one for one in spare if one[0] <= share * abs(one[2] - outlet)]
    names = listing((f"{name} ({show(Quantity.DROP, margin, 3)})" for margin, name, _ in tight or spare[:1]), 12)
    note = (
        tr("These sources bind the design, with so much to spare: {names}.")
        if tight
        else tr("No source binds the design. The least to spare is at {names}.")
    )
    feedback.info(note.format(names=names))
    greatest = float(np.max([route.greatest_pressures.max() for route in network.routes]))
    feedback.info(tr("The greatest pressure is {value}.").format(value=show(problem.flow.pressure_kind, greatest)))


def remark_on_design(design: Design, feedback: Feedback) -> None:
    costs = design.topology_cost, design.separate_lines_cost, design.spanning_tree_cost
    own, separate, spanning = (tr("not feasible") if cost is None else money(cost) for cost in costs)
    note = tr(
        "On a lattice with points {cell} apart, before the links were refined: this layout, {own}; "
        "separate lines, {separate}; the spanning tree, {spanning}."
    )
    cell = design.sized.problem.job.units.show(Quantity.LENGTH, design.cell, 2)
    feedback.info(note.format(cell=cell, own=own, separate=separate, spanning=spanning))
    if not design.sized.is_exact:
        feedback.info(tr("The pipes are feasible, but not proven the cheapest for this tree."))
