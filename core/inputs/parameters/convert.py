"""The same values in other units, or on the other pressure basis."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...units import Quantity, Units
from ..pipe_list import with_bare_numbers
from .declare import Kind, Parameter

System = tuple[int, int]  # UNITS and PRESSURE_BASIS


def system_of(values: Mapping[str, Any]) -> System:
    return int(values.get("UNITS", 0)), int(values.get("PRESSURE_BASIS", 0))


def shown_as(quantity: Quantity, system: System) -> Quantity:
    return Quantity.GAUGE if system[1] and quantity is Quantity.PRESSURE else quantity


def converted(parameter: Parameter, value: Any, before: System, now: System) -> Any:
    """What is no number is left as it is, and so is a pipe's size or price that names its own unit."""
    if parameter.kind is Kind.MATRIX:
        columns, value = parameter.columns, with_bare_numbers(value, Units(before[0]))
        return [converted(columns[n % len(columns)], cell, before, now) for n, cell in enumerate(value)]
    if parameter.kind is not Kind.NUMBER or parameter.quantity is Quantity.PLAIN or before == now:
        return value
    try:
        in_si = Units(before[0]).to_si(shown_as(parameter.quantity, before), float(value))
    except (TypeError, ValueError):
        return value
    return float(f"{Units(now[0]).from_si(shown_as(parameter.quantity, now), in_si):.14g}")
