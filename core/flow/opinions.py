"""Second opinions on a finished line: what the other models make of it, and how slowly it can flow."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ..errors import InputError
from .hydraulics import Hydraulics, Relief, at_rate, by_model, hydraulics_of
from .model import FlowModel
from .models import MODELS

if TYPE_CHECKING:
    from ..inputs.parameters.flow import Flow

_TRIED_SHARES = [*(percent / 100 for percent in range(96, 0, -4)), 0.01]


def other_models(flow: Flow, boost: float) -> dict[FlowModel, Hydraulics]:
    """A two-phase flow at its design rate, by each other two-phase model that its parameters allow."""
    flow, found = at_rate(flow, 1.0), {}
    for model in MODELS:
        if flow.model.is_two_phase and model.is_two_phase and model is not flow.model:
            assumed = flow.typical_values() if model.assumes_typical_values else {}
            found[model] = by_model(replace(flow, **assumed), model, boost)
    return {model: hydraulics for model, hydraulics in found.items() if hydraulics is not None}


def lowest_rate(flow: Flow, boost: float, relief: Relief) -> float:
    """The share of the design rate down to which a line that flows at that rate goes on flowing.

    It is rounded up to a thousandth, and 0 if the line still flows at a hundredth.
    """
    if not flow.model.is_two_phase:
        return 0.0 if flow.model.has_fluid else math.nan

    def flows(share: float) -> bool:
        try:
            return min(hydraulics_of(at_rate(replace(flow, safety_margin=0.0), share), boost).slack(relief)) >= 0
        except InputError:
            return False

    for high, low in zip([1.0, *_TRIED_SHARES], _TRIED_SHARES):
        if not flows(low):
            failing, passing = round(1000 * low), round(1000 * high)
            while passing - failing > 1:
                middle = (failing + passing) // 2
                failing, passing = (failing, middle) if flows(middle / 1000) else (middle, passing)
            return passing / 1000
    return 0.0
