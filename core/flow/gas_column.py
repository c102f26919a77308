"""Dry gas with its own weight. With one Z, the loss of p² e^s is additive, where s rises with the height."""

from __future__ import annotations

from dataclasses import dataclass
from math import log

import numpy as np

from ..units import Numbers
from .gas_properties import Gas
from .law import Law, Pressures, so_far

_MOST_ROUNDS = 30


def _mean_over_steps(weight: np.ndarray) -> np.ndarray:
    """Of an exponential that is known at the steps' ends, by Simpson's rule."""
    return (weight[:-1] + 4 * np.sqrt(weight[:-1] * weight[1:]) + weight[1:]) / 6


@dataclass(frozen=True)
class GasColumn(Law):
    """The law of dry gas, whose pressure falls by its square and whose weight counts on slopes.

    For each metre, at the gas's mean Z, `square_loss` is the loss of p² along the pipe and `lift` the gain of s with
    height. Dividing by `scale` makes the budget the difference between the inlet's pressure and `least_at_outlet`.
    """

    gas: Gas
    square_loss: float
    lift: float
    least_at_outlet: float
    scale: float

    @property
    def is_exact(self) -> bool:
        return not self.gas.follows_pressure

    def loss(self, length: np.ndarray, z: np.ndarray) -> np.ndarray:
        return self.square_loss / self.scale * length * _mean_over_steps(np.exp(self.lift * z))

    def head(self, z: np.ndarray) -> np.ndarray:
        return self.least_at_outlet**2 / self.scale * np.expm1(self.lift * z)

    def allowance(self, above: float, z: np.ndarray) -> Numbers:
        return ((self.least_at_outlet + above) ** 2 - self.least_at_outlet**2) / self.scale * np.exp(self.lift * z)

    def march(self, length: np.ndarray, z: np.ndarray, inlet: float, least: np.ndarray | None = None) -> Pressures:
        """The true pressures, in rounds that each take Z at the pressures of the round before.

        With `least`, they start from the lowest inlet pressure that keeps every point at it, and `inlet` is only a
        first guess. Once the pressure has run out it stays 0.
        """
        pressure = np.full(len(z), inlet)
        for _ in range(_MOST_ROUNDS):
            middle = (pressure[:-1] + pressure[1:]) / 2
            z_ratio = self.gas.z_at(middle) / self.gas.z_factor
            weight = np.exp(so_far(self.lift / z_ratio * np.diff(z)))
            lost = so_far(self.square_loss * z_ratio * length * _mean_over_steps(weight))
            first = inlet**2 if least is None else (lost + least**2 * weight).max()
            before, pressure = pressure, np.sqrt(np.maximum(first - lost, 0) / weight)
            if self.is_exact or not np.abs(pressure - before).max() > 1e-3:
                break
        both = pressure[:-1] + pressure[1:]
        friction = np.minimum(self.square_loss * z_ratio * length / np.where(both == 0, np.inf, both), pressure[:-1])
        return Pressures(pressure, friction)

    def least_inlet(self, length: np.ndarray, z: np.ndarray, least: np.ndarray) -> float:
        return float(self.march(length, z, self.scale / 2, least).pressure[0])

    def _lift_between(self, one: Numbers, other: Numbers) -> Numbers:
        return self.lift * self.gas.z_factor / self.gas.z_at((one + other) / 2)

    def shut_in(self, z: np.ndarray, inlet: float) -> np.ndarray:
        pressure = np.full(len(z), inlet)
        for _ in range(1 if self.is_exact else 8):
            pressure = inlet * np.exp(-self._lift_between(inlet, pressure) * z / 2)
        return pressure

    def depth_to(self, pressure: float, inlet: float) -> float:
        return float(2 * log(pressure / inlet) / self._lift_between(inlet, pressure))
