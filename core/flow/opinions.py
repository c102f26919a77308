"""Asking more of a finished line: what the other models make of it, and how slowly it can flow."""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import InputError
from ..inputs.parameters.flow import TWO_PHASE, Flow, FlowModel
from .hydraulics import Hydraulics, Relief, at_rate, by_model, hydraulics_of

# A light crude and its gas, in SI.
TYPICAL = {"liquid_viscosity": 2e-3, "gas_viscosity": 1.25e-5, "surface_tension": 0.02}
_RATES = [*(percent / 100 for percent in range(96, 0, -4)), 0.01]


def assumed_values(flow: Flow) -> dict[str, float]:
    return {name: value for name, value in TYPICAL.items() if math.isnan(getattr(flow, name))}


def other_models(flow: Flow, boost: float) -> dict[FlowModel, Hydraulics]:
    """The other two-phase models that can be computed. Only Beggs-Brill falls back on typical values."""
    flow = at_rate(flow, 1.0)
    flows = {model: flow for model in TWO_PHASE}
    flows[FlowModel.BEGGS_BRILL] = replace(flow, **assumed_values(flow))  # type: ignore[arg-type]
    states = {model: by_model(one, model, boost) for model, one in flows.items() if flow.model in TWO_PHASE}
    return {
        model: hydraulics for model, hydraulics in states.items() if hydraulics is not None and model is not flow.model
    }


def lowest_rate(flow: Flow, boost: float, relief: Relief) -> float:
    """The share of the design rate down to which a line that flows at that rate goes on flowing.

    It is rounded up to a thousandth, and 0 if the line still flows at a hundredth.
    """
    if flow.model not in TWO_PHASE:
        return 0.0 if flow.model in (FlowModel.GAS, FlowModel.LIQUID) else math.nan

    def flows(share: float) -> bool:
        try:
            return min(hydraulics_of(at_rate(replace(flow, safety_margin=0.0), share), boost).slack(relief)) >= 0
        except InputError:
            return False

    for high, low in zip([1.0, *_RATES], _RATES):
        if not flows(low):
            failing, passing = round(1000 * low), round(1000 * high)
            while passing - failing > 1:
                middle = (failing + passing) // 2
                failing, passing = (failing, middle) if flows(middle / 1000) else (middle, passing)
            return passing / 1000
    return 0.0
