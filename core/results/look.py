"""How a layer of points looks, said without QGIS. `processing/outputs/styles.py` makes a renderer of it."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from .table import Table


class Marker(NamedTuple):
    """`size` is in millimetres, and `shape` is the name of one of QGIS's simple markers."""

    colour: str
    size: float
    shape: str = "circle"


class Category(NamedTuple):
    """An entry of the legend: the marker of the rows that have the `value`."""

    value: Any
    marker: Marker
    label: str


class Look(NamedTuple):
    """One `marker` for all rows, unless the table has `categories` of the values in its field `by`.

    The field `label`, if there is one, is written above each point in the marker's colour: to the right, or to the
    left where the field `leftward` is true.
    """

    marker: Marker
    by: str = ""
    categories: Callable[[Table], list[Category]] = lambda table: []
    label: str = ""
    leftward: str = ""
