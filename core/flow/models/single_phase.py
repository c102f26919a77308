"""Gas alone and liquid alone."""

from __future__ import annotations

from enum import IntEnum
from typing import TYPE_CHECKING, Any

import numpy as np

from ...text import later, tr
from ...units import DAY, FOOT, GRAVITY, INCH, MILE, PSI, RANKINE, Numbers, Quantity
from ..gas_column import GasColumn
from ..gas_properties import STANDARD_PRESSURE, STANDARD_TEMPERATURE, gas_density, gas_mass_rate
from ..model import GAS_PHASE, LIQUID_PHASE, PRESSURES, Figure, FlowModel, Gradients

if TYPE_CHECKING:
    from ...inputs.parameters.flow import Flow

LAMINAR_BELOW = 2040
TURBULENT_FROM = 4000
_TYPICAL_GAS_VISCOSITY = 1.1e-5


class GasEquation(IntEnum):
    PANHANDLE_A = 0
    WEYMOUTH = 1


# Constant, then the powers of the base conditions, of the pressure term, of gravity and of the bore.
_GAS_EQUATIONS = {
    GasEquation.PANHANDLE_A: (435.87, 1.0788, 0.5394, 0.8539, 2.6182),
    GasEquation.WEYMOUTH: (433.5, 1.0, 0.5, 1.0, 2.667),
}


def friction_factor(reynolds: Numbers, relative_roughness: float) -> Any:
    """Darcy's factor: 64/Re in laminar flow, otherwise the root of Colebrook's (1939) equation.

    >>> round(friction_factor(1e5, 1e-4), 6)
    0.018514
    """
    viscous, inverse_root = 2.51 / np.maximum(reynolds, LAMINAR_BELOW), 7.0
    for _ in range(5):  # of Newton's method
        inner = relative_roughness / 3.7 + viscous * inverse_root
        inverse_root = inverse_root - (inverse_root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner)
    factor = np.where(reynolds < LAMINAR_BELOW, 64 / reynolds, inverse_root**-2)
    return factor if factor.ndim else float(factor)


def darcy_gradient(factor: float, mass_rate: float, density: float, flow: Flow) -> float:
    """Pa/m by Darcy-Weisbach, from kg/s and kg/m³."""
    return factor * (mass_rate / flow.area) ** 2 / (2 * density * flow.diameter)


def reynolds_number(mass_rate: float, viscosity: float, flow: Flow) -> float:
    return mass_rate / flow.area * flow.diameter / viscosity


def liquid(flow: Flow) -> Gradients:
    """Gradients in Pa/m from a flow in SI: Darcy-Weisbach with Colebrook, and the net static head."""
    mass_rate = flow.liquid_rate * flow.liquid_density
    reynolds = reynolds_number(mass_rate, flow.liquid_viscosity, flow)
    factor = friction_factor(reynolds, flow.roughness / flow.diameter)
    cautions = []
    if LAMINAR_BELOW <= reynolds < TURBULENT_FROM:
        caution = tr("The Reynolds number, {value:,.0f}, is between laminar and turbulent flow: friction is uncertain.")
        cautions.append(caution.format(value=reynolds))
    if flow.roughness / flow.diameter > 0.05:
        cautions.append(tr("ROUGHNESS is over 5 % of the bore, beyond the range of Colebrook's equation."))
    return Gradients(
        darcy_gradient(factor, mass_rate, flow.liquid_density, flow),
        flow.liquid_density * GRAVITY,
        figures=(
            Figure("LIQUID_VELOCITY", Quantity.VELOCITY, flow.liquid_rate / flow.area),
            Figure("REYNOLDS", Quantity.PLAIN, reynolds),
            Figure("FRICTION_FACTOR", Quantity.PLAIN, factor),
        ),
        cautions=tuple(cautions),
    )


def gas(flow: Flow) -> Gradients:
    """Gradients in Pa/m from a flow in SI, by Panhandle A or Weymouth in their oilfield-unit forms.

    Both give p1² - p2² per length. Divided by twice the mean pressure, that is a gradient which is
    exact for a route that uses all the available drop. The hills gradient is the gas's weight there.
    """
    constant, base_power, power, gravity_power, bore_power = _GAS_EQUATIONS[flow.gas_equation]
    base = (STANDARD_TEMPERATURE / RANKINE / (STANDARD_PRESSURE / PSI)) ** base_power
    capacity = constant * flow.efficiency * base * (flow.diameter / INCH) ** bore_power
    resistance = flow.gas_gravity**gravity_power * flow.temperature / RANKINE * flow.z_factor
    squares_per_mile = (flow.gas_rate * DAY / FOOT**3 / capacity) ** (1 / power) * resistance

    viscosity = flow.gas_viscosity if flow.gas_viscosity > 0 else _TYPICAL_GAS_VISCOSITY
    reynolds = reynolds_number(gas_mass_rate(flow.gas_gravity, flow.gas_rate), viscosity, flow)
    cautions = []
    if flow.gas_equation is GasEquation.PANHANDLE_A and not 4e6 <= reynolds <= 4e7:
        cautions.append(tr("The Reynolds number, {value:,.0f}, is outside the 4 to 40 million that Panhandle A suits."))
    if flow.gas_equation is GasEquation.WEYMOUTH and (flow.diameter > 20 * INCH or reynolds < TURBULENT_FROM):
        cautions.append(tr("Weymouth's equation suits turbulent flow in bores up to about 500 mm (20 in)."))
    return Gradients(
        squares_per_mile / (2 * flow.mean_pressure / PSI) * PSI / MILE,
        gas_density(flow.gas_gravity, flow.mean_pressure, flow.temperature, flow.z_factor) * GRAVITY,
        figures=(Figure("REYNOLDS", Quantity.PLAIN, reynolds),),
        cautions=tuple(caution.format(value=reynolds) for caution in cautions),
    )


def _gas_column(flow: Flow, gradients: Gradients, least_at_outlet: float) -> GasColumn:
    square_loss, lift = 2 * flow.mean_pressure * gradients.friction, 2 * gradients.hills / flow.mean_pressure
    return GasColumn(flow.gas, square_loss, lift, least_at_outlet, flow.inlet_pressure + least_at_outlet)


GAS = FlowModel(
    2,
    later("Gas only"),
    needs=("DIAMETER", *PRESSURES, *GAS_PHASE),
    gradients=gas,
    optional=("GAS_EQUATION", "EFFICIENCY"),
    law=_gas_column,
    can_recover=True,
)
LIQUID = FlowModel(
    3,
    later("Liquid only"),
    needs=("DIAMETER", *PRESSURES, *LIQUID_PHASE, "LIQUID_VISCOSITY"),
    gradients=liquid,
    optional=("ROUGHNESS",),
    can_recover=True,
)
