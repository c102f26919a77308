"""Which fields a fluid needs, and how far it can go."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..flow.hydraulics import Relief, hydraulics_of
from ..flow.model import FlowModel
from ..inputs.parameters.flow import Flow

_STEPS, _FARTHEST = 40, 1e7


def fields_of(model: FlowModel, is_black_oil: bool) -> tuple[list[str], list[str]]:
    """The flow parameters that must be given, and those that may be. The pipe's size is among neither."""
    flow = Flow(model=model, oil_rate=1.0 if is_black_oil and model.has_liquid else math.nan)
    needed = ["OIL_RATE"] * flow.is_black_oil + flow.needs()
    every = [parameter.name for parameter in Flow.declared().values()]
    unused = [*replace(flow, yield_strength=1.0).unused(), "FLOW_MODEL", "PRESSURE_BASIS", "DIAMETER", "PIPE_SIZE"]
    if "DIAMETER" not in needed:
        unused += ["WALL", "YIELD_STRENGTH", "DESIGN_FACTOR"]
    needed = list(dict.fromkeys(name for name in needed if name != "DIAMETER"))
    return needed, [name for name in every if name not in (*needed, *unused)]


def level_reach(flow: Flow, boost: float = 0.0) -> float:
    """The longest level line, in metres, that keeps the pressure limits. Infinite if none is too long."""
    hydraulics = hydraulics_of(flow, boost)

    def flows(length: float) -> bool:
        return hydraulics.slack(Relief(np.full(_STEPS, length / _STEPS), np.zeros(_STEPS + 1)))[0] >= 0

    if not hydraulics.is_limited or flows(_FARTHEST):
        return math.inf
    short, long = 0.1, _FARTHEST
    if not flows(short):
        return 0.0
    while long > 1.0005 * short:
        middle = math.sqrt(short * long)
        short, long = (middle, long) if flows(middle) else (short, middle)
    return short
