"""The pressure constraint of a job: its two gradients and the drop that is available."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

from ..errors import InputError
from ..inputs.parameters.flow import NEEDS, Flow, FlowModel
from ..text import tr
from ..units import FOOT, Quantity, Value
from .baker import baker
from .flanigan import flanigan
from .gas_properties import reduced_state, z_factor
from .gradients import Figure, Gradients
from .single_phase import gas, liquid

COMMERCIAL_STEEL = 0.00015 * FOOT
_MODELS: dict[FlowModel, Callable[[Flow], Gradients]] = {
    FlowModel.FLANIGAN: flanigan,
    FlowModel.BAKER: baker,
    FlowModel.GAS: gas,
    FlowModel.LIQUID: liquid,
    FlowModel.GIVEN: lambda flow: Gradients(flow.friction_gradient, flow.hills_gradient),
    FlowModel.NO_LIMIT: lambda flow: Gradients(math.nan, math.nan),
}


@dataclass(frozen=True)
class Hydraulics:
    """`flow` is as computed: boosted, with Z and roughness filled in. Unknown gradients are NaN."""

    flow: Flow
    gradients: Gradients
    is_limited: bool
    boost: float = 0.0

    @property
    def is_known(self) -> bool:
        return not math.isnan(self.gradients.friction)

    @property
    def available(self) -> float:
        return self.flow.inlet_pressure - self.flow.outlet_pressure

    @property
    def budget(self) -> float:
        """The largest drop that passes. The allowance is for rounding alone."""
        if self.flow.drop_limit is not None:
            return self.flow.drop_limit
        return self.available + 1e-12 * self.flow.inlet_pressure if self.is_limited else math.inf

    def hills(self, ups: Value, rise: Value) -> Value:
        """The height that costs pressure."""
        return rise if self.gradients.recovers else ups

    def drop(self, length: Value, ups: Value, rise: Value) -> Value:
        return self.gradients.friction * length + self.gradients.hills * self.hills(ups, rise)


def missing_parameters(flow: Flow) -> list[str]:
    return [name for name in NEEDS[flow.model] if math.isnan(getattr(flow, name.lower()))]


def has_gas(model: FlowModel) -> bool:
    return "GAS_RATE" in NEEDS[model]


def has_liquid(model: FlowModel) -> bool:
    return "LIQUID_RATE" in NEEDS[model]


def hydraulics(flow: Flow, boost: float = 0.0) -> Hydraulics:
    """The constraint with `boost` Pa added at the inlet.

    With no pressure limit, the drop is still reported if Flanigan's parameters or two gradients are there.
    """
    if flow.model is FlowModel.NO_LIMIT:
        for model in (FlowModel.FLANIGAN, FlowModel.GIVEN):
            informative = by_model(flow, model)
            if informative is not None:
                return replace(informative, is_limited=False)
        return Hydraulics(flow, _MODELS[flow.model](flow), is_limited=False)
    _require_possible(flow)
    flow = replace(flow, inlet_pressure=flow.inlet_pressure + boost)
    if math.isnan(flow.roughness):
        flow = replace(flow, roughness=COMMERCIAL_STEEL)
    figures = [Figure("MEAN_PRESSURE", Quantity.PRESSURE, flow.mean_pressure)]
    if has_gas(flow.model):
        if math.isnan(flow.z_factor):
            flow = replace(flow, z_factor=_estimated_z(flow))
        figures.append(Figure("Z_FACTOR", Quantity.PLAIN, flow.z_factor))
    gradients = _MODELS[flow.model](flow)
    gradients = replace(
        gradients,
        friction=gradients.friction * flow.friction_scale,
        hills=gradients.hills * flow.hills_scale,
        figures=(*figures, *gradients.figures),
    )
    return Hydraulics(flow, gradients, True, boost)


def by_model(flow: Flow, model: FlowModel, boost: float = 0.0) -> Hydraulics | None:
    """The same flow by another model, or None if that one cannot be computed."""
    other = replace(flow, model=model)
    try:
        return None if missing_parameters(other) else hydraulics(other, boost)
    except InputError:
        return None


def _require_possible(flow: Flow) -> None:
    if has_gas(flow.model) and flow.gas_rate == 0:
        raise InputError(tr("GAS_RATE is 0. Enter the rate, or choose the liquid-only flow model."))
    if flow.model in (FlowModel.BAKER, FlowModel.LIQUID):
        if flow.liquid_rate == 0:
            raise InputError(tr("LIQUID_RATE is 0. Enter the rate, or choose the gas-only flow model."))
        if flow.roughness >= flow.diameter / 2:
            raise InputError(tr("ROUGHNESS would fill the pipe. Enter it in the same unit as DIAMETER."))


def _estimated_z(flow: Flow) -> float:
    pressure, temperature = reduced_state(flow.gas_gravity, flow.mean_pressure, flow.temperature)
    if not (0 < pressure <= 30 and temperature > 1):
        raise InputError(
            tr(
                "Z cannot be estimated for this gas: it is below its pseudo-critical temperature, "
                "or the pressure is too high. Enter Z_FACTOR."
            )
        )
    return z_factor(pressure, temperature)
