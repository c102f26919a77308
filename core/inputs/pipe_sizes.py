"""Nominal pipe sizes (ASME B36.10) and the pressure that their steel holds."""

from __future__ import annotations

from ..errors import InputError
from ..text import listing, tr
from ..units import ATMOSPHERE, INCH

# Outside diameter and standard-weight wall, in inches, by NPS.
_STANDARD: dict[float, tuple[float, float]] = {
    1: (1.315, 0.133),
    1.5: (1.9, 0.145),
    2: (2.375, 0.154),
    2.5: (2.875, 0.203),
    3: (3.5, 0.216),
    4: (4.5, 0.237),
    5: (5.563, 0.258),
    6: (6.625, 0.280),
    8: (8.625, 0.322),
    10: (10.75, 0.365),
    12: (12.75, 0.375),
    **{size: (float(size), 0.375) for size in range(14, 49, 2)},
}
NOMINAL_SIZES = tuple(_STANDARD)


def standard_pipe(size: float) -> tuple[float, float]:
    """The outside diameter and the standard wall, in metres."""
    if size not in _STANDARD:
        problem = tr(
            "PIPE_SIZE is {size:g}. Enter the nominal size in inches, in either unit system (DN 300 is 12): {sizes}."
        )
        raise InputError(problem.format(size=size, sizes=listing((f"{one:g}" for one in _STANDARD), len(_STANDARD))))
    outside, wall = _STANDARD[size]
    return outside * INCH, wall * INCH


def design_pressure(yield_strength: float, wall: float, outside_diameter: float, design_factor: float) -> float:
    """Absolute, in Pa, by 49 CFR 192.105 with the joint and temperature factors at 1.

    >>> round(design_pressure(360e6, 0.006, 0.324, 0.72) - ATMOSPHERE)
    9600000
    """
    return 2 * yield_strength * wall * design_factor / outside_diameter + ATMOSPHERE
