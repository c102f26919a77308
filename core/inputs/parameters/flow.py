"""What flows, in what pipe, between which pressures."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from math import pi
from typing import Any

from ...units import BAR, DAY, Quantity
from . import declare
from .declare import Group


class FlowModel(IntEnum):
    FLANIGAN = 0
    BAKER = 1
    GAS = 2
    LIQUID = 3
    GIVEN = 4
    NO_LIMIT = 5


class GasEquation(IntEnum):
    PANHANDLE_A = 0
    WEYMOUTH = 1


_PRESSURES = ("INLET_PRESSURE", "OUTLET_PRESSURE")
_GAS = ("GAS_RATE", "GAS_GRAVITY", "TEMPERATURE")
_LIQUID = ("LIQUID_RATE", "LIQUID_DENSITY")
NEEDS = {
    FlowModel.FLANIGAN: ("DIAMETER", *_PRESSURES, *_GAS, *_LIQUID),
    FlowModel.BAKER: ("DIAMETER", *_PRESSURES, *_GAS, *_LIQUID, "LIQUID_VISCOSITY", "GAS_VISCOSITY", "SURFACE_TENSION"),
    FlowModel.GAS: ("DIAMETER", *_PRESSURES, *_GAS),
    FlowModel.LIQUID: ("DIAMETER", *_PRESSURES, *_LIQUID, "LIQUID_VISCOSITY"),
    FlowModel.GIVEN: (*_PRESSURES, "FRICTION_GRADIENT", "HILLS_GRADIENT"),
    FlowModel.NO_LIMIT: (),
}
_PRESSURE: dict[str, Any] = {"quantity": Quantity.PRESSURE, "high": 1e10, "usual": (BAR, 400 * BAR)}


@dataclass(frozen=True)
class Flow(Group):
    """Pressures are absolute; the gas rate is standard m³/s."""

    model: FlowModel = declare.choice(
        "Flow model",
        "Each model needs only its own parameters.",
        {
            FlowModel.FLANIGAN: "Flanigan (oil and gas)",
            FlowModel.BAKER: "Baker (oil and gas)",
            FlowModel.GAS: "Gas only",
            FlowModel.LIQUID: "Liquid only",
            FlowModel.GIVEN: "Given gradients",
            FlowModel.NO_LIMIT: "No pressure limit",
        },
        name="FLOW_MODEL",
    )
    diameter: float = declare.number("Inside diameter", "Models 0 to 3.", Quantity.BORE, high=10, usual=(0.02, 2))
    inlet_pressure: float = declare.number("Inlet pressure, absolute", "Before any boost.", **_PRESSURE)
    outlet_pressure: float = declare.number(
        "Outlet pressure, absolute", "The least that the outlet must receive.", **_PRESSURE
    )
    gas_rate: float = declare.amount(
        "Gas rate", "At 60 °F and 14.696 psia.", Quantity.GAS_RATE, high=1e7, usual=(1e3 / DAY, 3e8 / DAY)
    )
    gas_gravity: float = declare.number("Gas gravity", "Air is 1.", high=10, usual=(0.5, 1.6))
    liquid_rate: float = declare.amount(
        "Liquid rate", "At line conditions.", Quantity.LIQUID_RATE, high=1e5, usual=(0, 1e6 / DAY)
    )
    liquid_density: float = declare.number(
        "Liquid density", "At line conditions.", Quantity.DENSITY, high=25_000, usual=(400, 1500)
    )
    temperature: float = declare.number(
        "Mean temperature", "Of the fluid along the line.", Quantity.TEMPERATURE, high=2000, usual=(223, 423)
    )
    z_factor: float = declare.number(
        "Gas compressibility Z", "Left empty, it is estimated and logged.", high=5, usual=(0.3, 1.3)
    )
    liquid_viscosity: float = declare.number(
        "Liquid viscosity",
        "For Baker and for liquid only.",
        Quantity.VISCOSITY,
        high=1e6,
        usual=(5e-5, 10),
        advanced=True,
    )
    gas_viscosity: float = declare.number(
        "Gas viscosity", "For Baker.", Quantity.VISCOSITY, high=1, usual=(5e-6, 1e-4), advanced=True
    )
    surface_tension: float = declare.number(
        "Surface tension", "For Baker.", Quantity.SURFACE_TENSION, high=10, usual=(1e-3, 0.1), advanced=True
    )
    roughness: float = declare.amount(
        "Wall roughness",
        "For Baker and for liquid only. Left empty, commercial steel.",
        Quantity.BORE,
        high=1,
        usual=(0, 0.003),
        advanced=True,
    )
    gas_equation: GasEquation = declare.choice(
        "Gas equation",
        "For gas only.",
        {GasEquation.PANHANDLE_A: "Panhandle A", GasEquation.WEYMOUTH: "Weymouth"},
        advanced=True,
    )
    efficiency: float = declare.number(
        "Pipeline efficiency", "For gas only.", default=0.92, high=1.5, usual=(0.6, 1), advanced=True
    )
    friction_gradient: float = declare.amount(
        "Friction gradient", "For given gradients.", Quantity.FRICTION_GRADIENT, advanced=True
    )
    hills_gradient: float = declare.amount(
        "Hills gradient", "For given gradients.", Quantity.HILLS_GRADIENT, usual=(0, 0.15 * BAR), advanced=True
    )
    min_pressure: float = declare.amount(
        "Least pressure at summits", "For liquid only. Summits below it are flagged.", Quantity.PRESSURE, advanced=True
    )

    # A sensitivity study multiplies the model's gradients by these.
    friction_scale: float = 1.0
    hills_scale: float = 1.0
    drop_limit: float | None = None  # a trade-off searches with this in place of the available drop

    @property
    def mean_pressure(self) -> float:
        return (self.inlet_pressure + self.outlet_pressure) / 2

    @property
    def area(self) -> float:
        return pi * self.diameter**2 / 4

    def needs(self) -> list[str]:
        return list(NEEDS[self.model])


def model_name(model: FlowModel) -> str:
    return Flow.declared()["model"].option(model)
