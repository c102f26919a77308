"""Which fields a fluid needs, and how far it can go."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..flow.hydraulics import Relief, hydraulics_of
from ..flow.model import FlowModel
from ..flow.roots import bisect
from ..inputs.parameters.flow import Flow

_APART = ("FLOW_MODEL", "PRESSURE_BASIS", "DIAMETER", "PIPE_SIZE")  # these are kept whatever the model
MODEL_FIELDS = [one.name for one in Flow.declared().values() if one.name not in _APART]
_STEPS, _SHORTEST, _FARTHEST = 40, 0.1, 1e7


def fields_of(model: FlowModel, is_black_oil: bool) -> tuple[list[str], list[str]]:
    """The flow parameters that must be given, and those that may be. The pipe's size is among neither."""
    flow = Flow(model=model, oil_rate=1.0 if is_black_oil and model.has_liquid else math.nan)
    needed = ["OIL_RATE"] * flow.is_black_oil + flow.needs()
    unused = replace(flow, yield_strength=1.0).unused()
    if "DIAMETER" not in needed:
        unused += ["WALL", "YIELD_STRENGTH", "DESIGN_FACTOR"]
    needed = list(dict.fromkeys(name for name in needed if name != "DIAMETER"))
    return needed, [name for name in MODEL_FIELDS if name not in (*needed, *unused)]


def level_reach(flow: Flow, boost: float = 0.0) -> float:
    """The longest level line, in metres, that keeps the pressure limits. Infinite if none is too long."""
    hydraulics = hydraulics_of(flow, boost)

    def flows(length: float) -> bool:
        return hydraulics.slack(Relief(np.full(_STEPS, length / _STEPS), np.zeros(_STEPS + 1))).above_least >= 0

    if not hydraulics.is_limited or flows(_FARTHEST):
        return math.inf
    if not flows(_SHORTEST):
        return 0.0
    log_reach, _ = bisect(lambda x: not flows(math.exp(x)), math.log(_SHORTEST), math.log(_FARTHEST), 16)
    return math.exp(log_reach)
