"""The chosen rows in a few words."""

from __future__ import annotations

import math
from typing import Any

from ...core.inputs.parameters.convert import converted, system_of
from ...core.inputs.parameters.flow import FlowModel
from ...core.text import listing, money, tr
from ...core.units import Quantity
from ..setup.model import PARAMETERS
from .entries import Entry


def summary(entry: Entry) -> str:
    scenario, route, cost = entry.scenario, entry.route, entry.totals[0]
    parts = [entry.error, entry.note]
    if route is not None and not scenario.is_network:
        view, units = route.view, route.view.units
        ups, drop = (
            units.show(kind, units.to_si(kind, x))
            for kind, x in ((Quantity.LENGTH, view.ups), (Quantity.DROP, view.drop))
        )
        if not view.is_feasible and scenario.faults and not entry.is_child:
            parts.append(tr("It is not feasible because of {problem}.").format(problem="; ".join(scenario.faults)))
        elif not view.is_feasible:
            parts.append(tr("Not feasible: see the notes."))
        elif math.isnan(view.margin) or scenario.parameters.get("FLOW_MODEL") == FlowModel.NO_LIMIT:
            parts.append(tr("No pressure limit was set, so whether it flows has not been checked."))
        else:
            parts.append(tr("It flows: {ups} of ups, {drop} of drop.").format(ups=ups, drop=drop))
    elif not entry.is_feasible and not entry.error:
        parts.append(tr("Not feasible: see the notes."))
    if scenario.found_cost and _is_edited(entry):
        parts.append(
            tr("Edited: {change:+,.0f} against {cost} as found.").format(
                change=cost - scenario.found_cost, cost=money(scenario.found_cost)
            )
        )
    if scenario.starters:
        parts.append(tr("That cost rests on starter prices."))
    if not scenario.algorithm:
        parts.append(tr("No inputs are stored with this layer. 'Export' in the toolbox takes them."))
    return " ".join(filter(None, parts))


def _is_edited(entry: Entry) -> bool:
    found = entry.scenario.found_cost
    return bool(found and not entry.is_child and abs(entry.totals[0] / found - 1) > 1e-7)


def comparison(first: Entry, other: Entry) -> str:
    change, share = other.totals[0] - first.totals[0], 100 * (other.totals[0] / (first.totals[0] or math.nan) - 1)
    if math.isnan(change):
        return ""
    text = tr("{name} against {first}: {change:+,.0f} ({share:+.2f} %).").format(
        name=other.name, first=first.name, change=change, share=share
    )
    one, two = ({**entry.scenario.parameters, **entry.changes} for entry in (first, other))
    shared = [
        name
        for name in PARAMETERS
        if one and two and name not in ("COSTS", "UNITS", "PRESSURE_BASIS", "FAIL_IF_INFEASIBLE")
    ]
    labels = [PARAMETERS[name].label for name in shared if _plain(name, one) != _plain(name, two)]
    labels += [tr("Prices")] * (first.scenario.prices != other.scenario.prices)
    labels += [tr("What-if points")] * (first.scenario.marks != other.scenario.marks)
    labels += [tr("Edits of the line")] * any(map(_is_edited, (first, other)))
    return f"{text} {tr('They differ in: {inputs}.').format(inputs=listing(labels, 4))}" if labels else text


def _plain(name: str, values: dict[str, Any]) -> Any:
    parameter = PARAMETERS[name]
    value = converted(parameter, values[name], system_of(values), (0, 0)) if name in values else parameter.shown_default
    items = value if isinstance(value, list) else [value] * bool(value)
    return [x["id"] if isinstance(x, dict) else f"{x:.9g}" if isinstance(x, (int, float)) else x for x in items]
