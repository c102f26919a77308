"""What a flow model makes of a flow, in SI."""

from __future__ import annotations

from dataclasses import dataclass

from ..units import Quantity


@dataclass(frozen=True)
class Figure:
    """An intermediate value of a method. `name` is its output name."""

    name: str
    quantity: Quantity
    value: float


@dataclass(frozen=True)
class Gradients:
    """Pa per metre of pipe, and Pa per metre climbed. With `recovers`, a descent gives the second back."""

    friction: float
    hills: float
    recovers: bool = False
    regime: str = ""
    figures: tuple[Figure, ...] = ()
    cautions: tuple[str, ...] = ()
