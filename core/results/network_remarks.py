"""What the log says about a network."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ..errors import InfeasibleError, NearestMiss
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

_BINDS = 0.05  # of its available drop; a source with less to spare binds the design


def link_problems(route: Route) -> list[str]:
    return [*route.obstacles, *([tr("a pressure above MAX_PRESSURE")] if route.is_too_high.any() else [])]


def shortfalls(network: Network) -> list[tuple[str, float, int]]:
    """The name of each source that lacks pressure, how much it lacks, and its node. The worst comes first."""
    sized, problem, found = network.sized, network.problem, []
    for node in network.numbers:
        for well in sized.plan.nodes[node].wells:
            limit = problem.usable_pressure([well]) if network.must_keep_margin else problem.wells[well].pressure
            if sized.needs[node] > limit:
                found.append((problem.wells[well].name, sized.needs[node] - limit, node))
    return sorted(found, key=lambda one: -one[1])


def _unserved(network: Network) -> str:
    show, found = network.problem.job.units.show, shortfalls(network)
    names = listing((f"{name} ({show(Quantity.DROP, short, 3)})" for name, short, _ in found), len(found))
    message = tr("These sources cannot give the pressure that they need, and lack the amounts shown: {names}.")
    return message.format(names=names) if found else ""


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
    failure = tr("Link {number}, from ({place}), fails because of {problem}.")
    for number, route in enumerate(network.routes, start=1):
        place = problem.frame.show(route.line[0])
        sentences += [failure.format(number=number, place=place, problem=x) for x in link_problems(route)]
    if shortfalls(network):
        remedies, less = [tr("raise the pressure of each of those sources by what it lacks")], _lower_outlet(network)
        if less is not None:
            change = show(Quantity.DROP, max(1.05 * less, 101.0), 3)
            remedies.append(tr("lower OUTLET_PRESSURE by {change}").format(change=change))
        sentences.append(tr("Any one of these would do: {remedies}.").format(remedies="; ".join(remedies)))
        if len(problem.bores) - 1 in network.sized.pipes.values():
            sentences.append(tr("A larger pipe in PIPES may help too."))
    miss = NearestMiss.of(problem.frame, *(link.line for link in network.links))
    miss.bores[:] = (problem.job.units.from_si(Quantity.BORE, route.job.flow.diameter) for route in network.routes)
    return InfeasibleError(" ".join(filter(None, sentences)), network.sized.shortfall, 0.0, miss)


def remark_on_network(network: Network, feedback: Feedback) -> None:
    sized, problem = network.sized, network.problem
    show, nodes = problem.job.units.show, sized.plan.nodes.values()
    cost, length = money(network.cost), show(Quantity.LENGTH, network.length)
    sources, links, junctions = len(problem.wells), len(network.links), sum(node.is_junction for node in nodes)
    note = tr("Cost {cost}, length {length}. Sources: {sources}; links: {links}; junctions: {junctions}.")
    feedback.info(note.format(cost=cost, length=length, sources=sources, links=links, junctions=junctions))
    _warn_of_links(network, feedback)
    if shortfalls(network):
        feedback.warn(_unserved(network))
    elif problem.is_limited and not math.isnan(network.margin):
        _remark_on_pressures(network, feedback)


def _warn_of_links(network: Network, feedback: Feedback) -> None:
    """Links that have the same warning, or the same remedy, share one message."""
    problem, by_warning, by_remedy = network.problem, defaultdict(list), defaultdict(list)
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


def _remark_on_pressures(network: Network, feedback: Feedback) -> None:
    problem, show = network.problem, network.problem.job.units.show
    if network.sized.shortfall and problem.flow.safety_margin:
        feedback.warn(tr("The network flows, but with less pressure to spare than SAFETY_MARGIN asks."))
    outlet = min(outlet.pressure for outlet in problem.outlets)
    spare = sorted((margin, well.name, well.pressure) for well, _, margin in network.margins if not math.isnan(margin))
    share = _BINDS + problem.flow.safety_margin
    tight = [(margin, name) for margin, name, pressure in spare if margin <= share * abs(pressure - outlet)]
    names = listing((f"{name} ({show(Quantity.DROP, margin, 3)})" for margin, name, *_ in tight or spare[:1]), 12)
    if tight:
        note = tr("These sources bind the design, as they have only the pressure shown to spare: {names}.")
    else:
        note = tr("No source binds the design. The source with the least pressure to spare is {names}.")
    feedback.info(note.format(names=names))
    greatest = float(np.max([route.greatest_pressures.max() for route in network.routes]))
    feedback.info(tr("The greatest pressure is {value}.").format(value=show(problem.flow.pressure_kind, greatest)))


def remark_on_design(design: Design, feedback: Feedback) -> None:
    costs = design.topology_cost, design.separate_lines_cost, design.spanning_tree_cost
    own, separate, spanning = (tr("not feasible") if cost is None else money(cost) for cost in costs)
    note = tr(
        "Before the links were routed, three layouts were estimated on a lattice with points {cell} apart. "
        "The chosen layout: {own}. With separate lines from all sources: {separate}. "
        "With the minimum spanning tree: {spanning}."
    )
    cell = design.sized.problem.job.units.show(Quantity.LENGTH, design.cell, 2)
    feedback.info(note.format(cell=cell, own=own, separate=separate, spanning=spanning))
    if not design.sized.is_exact:
        feedback.info(tr("The chosen pipes are feasible, but it is not proven that no cheaper sizes would do."))
