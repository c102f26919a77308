"""How a pipe size is named among the prices: `NPS 12`, `309.118 mm`, or `*` where no size is needed."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ..feedback import Feedback
from ..inputs.pipe_list import as_numbers
from ..inputs.pipe_sizes import NOMINAL_SIZES, standard_bore
from ..units import Quantity, Units

ANY_SIZE = "*"


def nominal_size(inches: float) -> str:
    return f"NPS {inches:g}"


def size_with_bore(bore: float) -> str:
    """A standard size, if one has this bore in metres.

    >>> size_with_bore(0.3048), size_with_bore(0.3091)
    ('NPS 12', '309.1 mm')
    """
    standard = (size for size in map(nominal_size, NOMINAL_SIZES) if math.isclose(bore_of(size), bore, rel_tol=1e-9))
    return next(standard, f"{1000 * bore:.7g} mm")


def nominal_of(size: str) -> float:
    """0 for a size that is not nominal."""
    return next((inches for inches in NOMINAL_SIZES if nominal_size(inches) == size), 0.0)


def bore_of(size: str) -> float:
    """In metres, with the standard wall. NaN if the size does not say."""
    if nominal_of(size):
        return standard_bore(nominal_of(size))
    try:
        return float(size.removesuffix(" mm")) / 1000
    except ValueError:
        return math.nan


def pipes_in(values: Mapping[str, Any]) -> list[float]:
    """The cells of a run's PIPES as numbers in its units, however they were written."""
    units = Units(values.get("UNITS", 0))
    wall = units.to_si(Quantity.BORE, float(values.get("WALL", math.nan)))
    return [float(cell) for cell in as_numbers(values.get("PIPES", []), units, wall, Feedback()) if cell != ""]


def size_in(values: Mapping[str, Any]) -> str:
    """Of the parameters of a single line."""
    nominal, bore = values.get("PIPE_SIZE"), values.get("DIAMETER")
    if isinstance(nominal, (int, float)):
        return nominal_size(nominal)
    if isinstance(bore, (int, float)) and bore > 0:
        return size_with_bore(Units(values.get("UNITS", 0)).to_si(Quantity.BORE, bore))
    return ANY_SIZE
