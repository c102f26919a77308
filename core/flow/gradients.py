"""What a flow model makes of a flow, in SI."""

from __future__ import annotations

from dataclasses import dataclass

from ..text import tr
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


def regime_name(regime: str) -> str:
    """Of Baker's regimes and Beggs and Brill's patterns."""
    return {
        "bubble": tr("bubble"),
        "plug": tr("plug"),
        "stratified": tr("stratified"),
        "slug": tr("slug"),
        "annular": tr("annular"),
        "dispersed": tr("dispersed"),
        "wave": tr("wave"),
        "segregated": tr("segregated"),
        "transition": tr("transition"),
        "intermittent": tr("intermittent"),
        "distributed": tr("distributed"),
    }[regime]
