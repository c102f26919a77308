"""What would make an infeasible route flow. Only remedies that work are offered."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..errors import InfeasibleError, InputError
from ..flow.hydraulics import hydraulics
from ..inputs.job import Job
from ..inputs.parameters.flow import FlowModel
from ..text import tr
from ..units import BAR, Quantity
from .boost import Needs

_ATMOSPHERE = 1.01325 * BAR


def infeasible_error(least: float, needs: Needs, job: Job, searched: str) -> InfeasibleError:
    """`needs` are those of the route of least drop. `searched` describes a search without sections."""
    flow, show = job.flow, job.units.show
    available = hydraulics(flow, job.boost.most).available

    def flows(**change: float) -> bool:
        try:
            return needs.are_met(hydraulics(replace(flow, **change), job.boost.most))  # type: ignore[arg-type]
        except InputError:
            return False

    # The gradients follow the pressures, so the change that is needed is not simply the shortfall.
    rise = _least(lambda more: flows(inlet_pressure=flow.inlet_pressure + more), 20 * (least - available))
    fall = _least(lambda less: flows(outlet_pressure=flow.outlet_pressure - less), flow.outlet_pressure - _ATMOSPHERE)
    has_bore = flow.model is not FlowModel.GIVEN
    wider = _least(lambda more: flows(diameter=flow.diameter + more), 3 * flow.diameter) if has_bore else None
    remedies = [
        text.format(change=show(quantity, _rounded_up(job, quantity, change), 3))
        for text, quantity, change in (
            (tr("raise INLET_PRESSURE by {change}"), Quantity.DROP, rise),
            (tr("lower OUTLET_PRESSURE by {change}"), Quantity.DROP, fall),
            (tr("enlarge DIAMETER by {change}"), Quantity.BORE, wider),
        )
        if change is not None
    ]
    sentences = [
        tr(
            "No route is feasible: the least drop that any route needs is {least}, and {available} is available."
        ).format(least=show(Quantity.DROP, least, 5), available=show(Quantity.DROP, available, 5)),
        tr("That is {shortfall} short.").format(shortfall=show(Quantity.DROP, least - available, 3)),
        tr("Any one of these would do: {remedies}.").format(remedies="; ".join(remedies)) if remedies else "",
        searched or tr("Longer sections may also find a way."),
    ]
    return InfeasibleError(" ".join(filter(None, sentences)), least, available)


def _least(is_enough: Callable[[float], bool], most: float) -> float | None:
    """A larger change may not help where a smaller one does, so the first that does is sought in steps."""
    steps = np.linspace(0, max(most, 0), 41).tolist()
    low, high = next(((a, b) for a, b in zip(steps, steps[1:]) if b > 0 and is_enough(b)), (0.0, 0.0))
    for _ in range(30 if high else 0):
        middle = (low + high) / 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high or None


def _rounded_up(job: Job, quantity: Quantity, change: float) -> float:
    """To the three figures that are shown, so that the figure shown is enough."""
    shown = job.units.from_si(quantity, change)
    step = min(10.0 ** (np.floor(np.log10(shown)) - 2), 1.0)
    return job.units.to_si(quantity, float(np.ceil(shown / step - 1e-4) * step))
