"""What an engineer should be told about a flow before trusting its gradients."""

from __future__ import annotations

import math

from ..errors import InputError
from ..feedback import Feedback
from ..inputs.parameters.flow import Flow, FlowModel, model_name
from ..text import tr
from ..units import FOOT, POUND_PER_CUBIC_FOOT, Quantity, Units
from .baker import regime_name
from .gas_properties import gas_density, gas_mass_rate, reduced_state
from .hydraulics import Hydraulics, has_gas, has_liquid


def erosional_velocity(density: float) -> float:
    """m/s from kg/m³, by API RP 14E with C = 100 (continuous service).

    >>> round(erosional_velocity(5 * POUND_PER_CUBIC_FOOT) / FOOT, 1)
    44.7
    """
    return 100 / math.sqrt(density / POUND_PER_CUBIC_FOOT) * FOOT


def require_driving_pressure(flow: Flow, most_boost: float, units: Units) -> None:
    """Only a liquid can run downhill against a higher outlet pressure."""
    needs_drop = flow.model not in (FlowModel.LIQUID, FlowModel.NO_LIMIT)
    if needs_drop and flow.outlet_pressure >= flow.inlet_pressure + most_boost:
        raise InputError(
            tr(
                "OUTLET_PRESSURE ({outlet}) must be below INLET_PRESSURE ({inlet}, with any boost) "
                "for this flow model. Check that they are not swapped."
            ).format(
                outlet=units.show(Quantity.PRESSURE, flow.outlet_pressure),
                inlet=units.show(Quantity.PRESSURE, flow.inlet_pressure + most_boost),
            )
        )


def describe_flow(given: Flow, state: Hydraulics, units: Units, feedback: Feedback) -> None:
    """Log the gradients and what was assumed for them, and warn of what is out of range."""
    flow, gradients = state.flow, state.gradients
    if not state.is_known:
        return
    if not state.is_limited:
        feedback.info(tr("There is no pressure limit. The drop is reported for information only."))
    feedback.info(
        tr("{model}: friction {friction}, hills {hills}, available drop {available}.").format(
            model=model_name(flow.model),
            friction=units.show(Quantity.FRICTION_GRADIENT, gradients.friction, 5),
            hills=units.show(Quantity.HILLS_GRADIENT, gradients.hills, 5),
            available=units.show(Quantity.DROP, state.available),
        )
    )
    if gradients.regime:
        feedback.info(tr("Flow regime: {regime}.").format(regime=regime_name(gradients.regime)))
    if has_gas(flow.model) and math.isnan(given.z_factor):
        _describe_z(flow, feedback)
    if flow.model in (FlowModel.BAKER, FlowModel.LIQUID) and math.isnan(given.roughness):
        roughness = units.show(Quantity.BORE, flow.roughness, 3)
        feedback.info(tr("ROUGHNESS is empty, so that of commercial steel is used: {value}.").format(value=roughness))
    for caution in gradients.cautions:
        feedback.warn(caution)
    if flow.model is FlowModel.BAKER and state.available > 0.4 * flow.inlet_pressure:
        feedback.warn(tr("The drop is over 40 % of the inlet pressure, too much for one mean gas density."))
    if flow.model is not FlowModel.GIVEN:
        _check_erosion(flow, units, feedback)


def _describe_z(flow: Flow, feedback: Feedback) -> None:
    note = tr("Z_FACTOR is empty, so it is estimated (Sutton; Dranchuk and Abou-Kassem): {z:.4f}.")
    feedback.info(note.format(z=flow.z_factor))
    _, temperature = reduced_state(flow.gas_gravity, flow.mean_pressure, flow.temperature)
    if not (0.57 <= flow.gas_gravity <= 1.68 and 1.1 <= temperature <= 3):
        feedback.warn(tr("The gas is outside the range in which Z is estimated well. Enter Z_FACTOR."))


def _check_erosion(flow: Flow, units: Units, feedback: Feedback) -> None:
    """The gas is thinnest, and so fastest, at the outlet."""
    mass = volume = 0.0
    if has_gas(flow.model):
        mass = gas_mass_rate(flow.gas_gravity, flow.gas_rate)
        volume = mass / gas_density(flow.gas_gravity, flow.outlet_pressure, flow.temperature, flow.z_factor)
    if has_liquid(flow.model):
        mass += flow.liquid_rate * flow.liquid_density
        volume += flow.liquid_rate
    velocity, limit = volume / flow.area, erosional_velocity(mass / volume)
    if velocity > limit:
        feedback.warn(
            tr(
                "With a bore of {bore}, the velocity at the outlet, {velocity}, is above the erosional velocity "
                "of API RP 14E, {limit}. Consider a larger DIAMETER."
            ).format(
                bore=units.show(Quantity.BORE, flow.diameter),
                velocity=units.show(Quantity.VELOCITY, velocity, 3),
                limit=units.show(Quantity.VELOCITY, limit, 3),
            )
        )
