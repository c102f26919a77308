"""What a DEM's values mean: their unit, and whether they count up or down."""

from __future__ import annotations

import math
import re
from enum import IntEnum

from ..errors import InputError
from ..feedback import Feedback
from ..text import tr
from ..units import FOOT
from .sources import RasterSource


class HeightUnit(IntEnum):
    METRES = 0
    FEET = 1
    DECLARED = 2
    METRES_OF_DEPTH = 3
    FEET_OF_DEPTH = 4


_CHOSEN = {
    HeightUnit.METRES: 1.0,
    HeightUnit.FEET: FOOT,
    HeightUnit.METRES_OF_DEPTH: -1.0,
    HeightUnit.FEET_OF_DEPTH: -FOOT,
}
_METRE = "m|met(er|re)s?"
_BAND_UNITS = (
    (r"us ?(survey )?(ft|foot|feet)|(ft|foot|feet) ?us|survey (ft|foot|feet)", 1200 / 3937),
    (r"(international |intl )?(ft|foot|feet)", FOOT),
    (f"{_METRE}|ma?sl", 1.0),
    (f"(d|deci)({_METRE})", 0.1),
    (f"(c|centi)({_METRE})", 0.01),
    (f"(m|milli)({_METRE})", 0.001),
    (f"(k|kilo)({_METRE})", 1000.0),
    ("fathoms?", 6 * FOOT),
)


def band_unit_size(name: str) -> float | None:
    """Metres in a unit as a raster's band names it, or None if it is no known length.

    >>> band_unit_size("Meters above sea level"), band_unit_size("ft"), band_unit_size("K")
    (1.0, 0.3048, None)
    """
    words = re.sub(r"[^a-z]+", " ", name.lower()).strip()
    return next((size for pattern, size in _BAND_UNITS if re.match(rf"({pattern})( |$)", words)), None)


def vertical_axis(wkt: str) -> tuple[float, bool] | None:
    """Metres in the unit of a CRS's vertical part, and whether it points down."""
    vertical = re.search(r"VERT(?:_?CS|CRS)\[.*", wkt, re.DOTALL)
    unit = vertical and re.search(r'UNIT\["[^"]*",\s*([\d.eE+-]+)', vertical[0])
    if not vertical or not unit:
        return None
    return float(unit[1]), bool(re.search(r'AXIS\["[^"]*",\s*down|"Direction",\s*-1', vertical[0], re.IGNORECASE))


def height_scale(dem: RasterSource, choice: HeightUnit, feedback: Feedback) -> float:
    """The metres of height in one of the DEM's values; negative for depths."""
    if dem.has_palette:
        warning = tr("DEM '{layer}' has a palette of 256 colours. Check that it holds heights, and is not a picture.")
        feedback.warn(warning.format(layer=dem.name))
    axis = vertical_axis(dem.definition)
    sizes = [size for size in (band_unit_size(dem.unit), axis and axis[0]) if size]
    is_depth = dem.counts_down or bool(axis and axis[1])
    declared = (sizes[0] if sizes else 1.0) * (-1 if is_depth else 1)
    if choice is not HeightUnit.DECLARED:
        chosen = _CHOSEN[choice]
        is_other_unit = bool(sizes) and not any(_same(abs(chosen), size) for size in sizes)
        if is_other_unit or ((is_depth or axis) and (chosen < 0) != is_depth):
            warning = tr(
                "DEM '{layer}' declares {declared}, but is read as {chosen} because ELEVATION_UNIT says so. "
                "Check which is right."
            )
            feedback.warn(warning.format(layer=dem.name, declared=_name(declared), chosen=_name(chosen)))
        return chosen
    if sizes and not _same(sizes[0], sizes[-1]):
        problem = tr("DEM '{layer}' declares {band} in its band and {crs} in its CRS. Choose one in ELEVATION_UNIT.")
        raise InputError(problem.format(layer=dem.name, band=_name(sizes[0]), crs=_name(sizes[1])))
    if sizes or is_depth:
        feedback.info(tr("DEM '{layer}' is read as it declares: {unit}.").format(layer=dem.name, unit=_name(declared)))
    elif dem.unit.strip():
        warning = tr("DEM '{layer}' has the unknown unit '{unit}', and is read as metres. Check ELEVATION_UNIT.")
        feedback.warn(warning.format(layer=dem.name, unit=dem.unit))
    else:
        feedback.info(tr("DEM '{layer}' declares no unit, and is read as metres.").format(layer=dem.name))
    return declared


def _same(one: float, other: float) -> bool:
    """All kinds of foot are the same here."""
    return math.isclose(one, other, rel_tol=1e-4)


def _name(scale: float) -> str:
    size = abs(scale)
    unit = (
        tr("metres") if size == 1 else tr("feet") if _same(size, FOOT) else tr("units of {size:g} m").format(size=size)
    )
    return unit if scale > 0 else tr("{unit} of depth").format(unit=unit)
