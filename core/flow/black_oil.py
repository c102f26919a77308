"""What a well stream is at line conditions: free gas, and oil swollen by the rest, with its water."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..units import BARREL, FOOT, POUND_PER_CUBIC_FOOT, PSI, Numbers, Quantity, Units

if TYPE_CHECKING:
    from ..inputs.parameters.flow import Flow

_SCF_PER_BARREL = FOOT**3 / BARREL
_WATER = 62.4  # lb/ft³


class Phases(NamedTuple):
    """Standard m³/s of free gas; m³/s and kg/m³ of liquid in the line."""

    gas_rate: Numbers
    liquid_rate: Numbers
    liquid_density: Numbers


def live_oil(
    api: float, gas_gravity: float, gor: float, psia: Numbers, fahrenheit: float
) -> tuple[Numbers, Numbers, Numbers]:
    """Dissolved gas in scf/bbl, volume factor, and density in kg/m³, by Standing (1947).

    >>> [round(float(x), digits) for x, digits in zip(live_oil(35, 0.7, 500, 1000, 104), (1, 4, 1))]
    [233.1, 1.1075, 799.1]
    """
    oil_gravity = 141.5 / (131.5 + api)
    saturated = gas_gravity * ((psia / 18.2 + 1.4) * 10 ** (0.0125 * api - 0.00091 * fahrenheit)) ** 1.2048
    dissolved = np.minimum(gor, saturated)
    term = np.maximum(dissolved * (gas_gravity / oil_gravity) ** 0.5 + 1.25 * fahrenheit, 0)
    swelling = 0.9759 + 0.00012 * term**1.2
    mass = _WATER * oil_gravity + 0.0136 * dissolved * gas_gravity
    return dissolved, swelling, mass / swelling * POUND_PER_CUBIC_FOOT


def phases_at(flow: Flow, pressure: Numbers) -> Phases:
    """Rates that were given as they are in the line hold at every pressure."""
    if not flow.is_black_oil:
        return Phases(flow.gas_rate, flow.liquid_rate, flow.liquid_density)
    gor, gravity = (flow.gor / _SCF_PER_BARREL, flow.gas_gravity) if flow.gor > 0 else (0.0, 1.0)
    fahrenheit = Units.US.from_si(Quantity.TEMPERATURE, flow.temperature)
    dissolved, swelling, density = live_oil(flow.api_gravity, gravity, gor, pressure / PSI, fahrenheit)
    water = flow.water_cut / (1 - flow.water_cut)
    mass = swelling * density + water * _WATER * POUND_PER_CUBIC_FOOT
    free_gas = flow.oil_rate * (gor - dissolved) * _SCF_PER_BARREL
    return Phases(free_gas, flow.oil_rate * (swelling + water), mass / (swelling + water))
