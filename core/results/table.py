"""Outputs as plain data, already in the user's units and CRS. The host only has to write them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..units import Quantity, Units


@dataclass(frozen=True)
class Column:
    """`name` fits a Shapefile; `alias` says what it is, with its unit. None is NULL."""

    name: str
    alias: str
    kind: type
    values: Sequence[Any]


@dataclass(frozen=True)
class Table:
    """The content of a vector layer: a shape for each row, and a column for each field, in the user's units and CRS.

    Both hosts write it as it is, and the report and the exports read it. `table[name]` gives a field's values.
    `geometry` is Point, LineString, LineStringZ or NoGeometry. A shape is an array of coordinates, or None.
    """

    geometry: str
    crs: str
    shapes: Sequence[np.ndarray | None] | np.ndarray
    columns: list[Column]
    z_unit: float = 1.0  # metres

    def __contains__(self, name: str) -> bool:
        return any(column.name == name for column in self.columns)

    def __getitem__(self, name: str) -> Sequence[Any]:
        return self.column(name).values

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)

    def renamed(self, old: str, name: str, alias: str) -> Table:
        columns = [replace(one, name=name, alias=alias) if one.name == old else one for one in self.columns]
        return replace(self, columns=columns)


@dataclass(frozen=True)
class Raster:
    """North up, with NaN for nodata. `bounds` is [[west, south], [east, north]]."""

    crs: str
    bounds: np.ndarray
    values: np.ndarray


def number_out(units: Units, quantity: Quantity, value: float) -> float | None:
    return float(units.from_si(quantity, value)) if math.isfinite(value) else None


def measured(name: str, label: str, quantity: Quantity, units: Units, values: Iterable[float]) -> Column:
    converted = units.from_si(quantity, np.fromiter(values, float)).tolist()
    alias = f"{label} ({units.symbol(quantity)})" if units.symbol(quantity) else label
    return Column(name, alias, float, [value if math.isfinite(value) else None for value in converted])


def plain(name: str, label: str, values: Iterable[float]) -> Column:
    return measured(name, label, Quantity.PLAIN, Units.METRIC, values)


def texts(name: str, label: str, values: Iterable[str]) -> Column:
    return Column(name, label, str, [str(value) or None for value in values])


def integers(name: str, label: str, values: Iterable[int]) -> Column:
    return Column(name, label, int, [int(value) for value in values])


def flags(name: str, label: str, values: Iterable[object]) -> Column:
    return Column(name, label, bool, [bool(value) for value in values])
