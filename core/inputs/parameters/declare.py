"""Declaring a parameter as a field of its group. Processing, Python, the manual and the checks all derive from it.

Labels and help are given in English; `make translations` finds them in any call of these functions.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from typing import Any, Callable

from ...text import tr, translate
from ...units import Quantity, Units


class Kind(Enum):
    NUMBER = "number"
    CHOICE = "choice"
    SWITCH = "yes or no"
    POINT = "point"
    VECTOR = "vector layer"
    RASTER = "raster"
    MAP_LAYER = "raster or polygons"
    WHOLE_FILES = "layers or whole files"
    MAP_LAYERS = "layers"
    FIELD = "field"
    FILE = "file"
    MATRIX = "table"
    TEXT = "text"
    CRS = "CRS"


@dataclass(frozen=True)
class Parameter:
    """Numbers are in SI. `low` itself is allowed only if `may_be_low`; outside `usual` is a warning."""

    kind: Kind
    english: tuple[str, str]
    name: str = ""
    default: Any = None
    is_advanced: bool = False
    quantity: Quantity = Quantity.PLAIN
    low: float = 0.0
    high: float = 1e15
    may_be_low: bool = False
    usual: tuple[float, float] = (-math.inf, math.inf)
    is_whole: bool = False
    options: Mapping[Any, str] = field(default_factory=dict)
    shapes: tuple[str, ...] = ()  # of a vector layer: point, line, polygon
    parent: str = ""  # the layer of a field
    columns: tuple[Parameter, ...] = ()
    reader: Callable[[Any, Any], Any] | None = None  # from a value in words, and the `Given`, to plain numbers

    @property
    def label(self) -> str:
        return translate(self.english[0])

    @property
    def help(self) -> str:
        return translate(self.english[1])

    @property
    def label_with_units(self) -> str:
        # A pressure may be absolute or gauge.
        quantity = Quantity.DROP if self.quantity is Quantity.PRESSURE else self.quantity
        symbols = dict.fromkeys(units.symbol(quantity) for units in Units)
        return self.label if self.quantity is Quantity.PLAIN else f"{self.label} ({' | '.join(symbols)})"

    @property
    def shown_default(self) -> Any:
        """As a user would enter it. A default with a unit is the same in both systems."""
        if self.kind is not Kind.NUMBER or self.is_whole or self.default is None:
            return int(self.default) if self.kind is Kind.CHOICE else self.default
        return None if math.isnan(self.default) else round(Units.METRIC.from_si(self.quantity, self.default), 9)

    def option(self, value: Any) -> str:
        """The value of a choice or a switch, in words."""
        if self.kind is Kind.SWITCH:
            return tr("yes") if value else tr("no")
        return translate({int(option): label for option, label in self.options.items()}[int(value)])


class Group:
    """A frozen dataclass. A field's name in capitals is its parameter's, unless that gives another."""

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        """By the field's name. Fields that are worked out from others are not among them."""
        found = {one.name: one.metadata["parameter"] for one in fields(cls) if one.metadata}  # type: ignore[arg-type]
        return {key: replace(parameter, name=parameter.name or key.upper()) for key, parameter in found.items()}

    def completed(self, given: Any) -> Any:
        """With the fields that are worked out, after any checks that involve several parameters."""
        return self

    def needs(self) -> list[str]:
        """The parameters that the values of the others make necessary."""
        return []

    def unused(self) -> list[str]:
        """The parameters that the values of the others leave without effect."""
        return []


def _declared(kind: Kind, label: str, help: str, advanced: bool = False, **details: Any) -> Any:
    parameter = Parameter(kind, (label, help), is_advanced=advanced, **details)
    return field(default=parameter.default, metadata={"parameter": parameter})


def number(label: str, help: str, quantity: Quantity = Quantity.PLAIN, default: float = math.nan, **rules: Any) -> Any:
    """More than 0, unless the rules say otherwise. NaN when it is not given."""
    return _declared(Kind.NUMBER, label, help, quantity=quantity, default=default, **rules)


def amount(label: str, help: str, quantity: Quantity = Quantity.PLAIN, default: float = math.nan, **rules: Any) -> Any:
    """A number that may be 0."""
    return number(label, help, quantity, default, may_be_low=True, **rules)


def count(label: str, help: str, low: int, high: int, default: int | None = None, **rules: Any) -> Any:
    return _declared(
        Kind.NUMBER, label, help, default=default, low=low, high=high, may_be_low=True, is_whole=True, **rules
    )


def choice(label: str, help: str, options: Mapping[Any, str], default: Any = None, **details: Any) -> Any:
    """Options are only ever appended: models store their numbers."""
    default = next(iter(options)) if default is None else default
    return _declared(Kind.CHOICE, label, help, options=options, default=default, **details)


def switch(label: str, help: str, default: bool = False, **details: Any) -> Any:
    return _declared(Kind.SWITCH, label, help, default=default, **details)


def text(label: str, help: str, **details: Any) -> Any:
    return _declared(Kind.TEXT, label, help, default="", **details)


def vector(label: str, help: str, *, shapes: str) -> Any:
    return _declared(Kind.VECTOR, label, help, shapes=tuple(shapes.split()))


def column(label: str, help: str, *, of: str) -> Any:
    """The name of a field of the layer `of`."""
    return _declared(Kind.FIELD, label, help, default="", parent=of)


def other(label: str, help: str, kind: Kind, **details: Any) -> Any:
    return _declared(kind, label, help, default=() if kind in (Kind.WHOLE_FILES, Kind.MAP_LAYERS) else None, **details)
