"""From the values that a host was given to checked groups in SI."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from ...errors import InputError
from ...feedback import Feedback
from ...text import listing, tr
from ...units import Quantity, Units
from ..sources import Projector
from . import declare
from .declare import Group, Kind, Parameter

AnyGroup = TypeVar("AnyGroup", bound=Group)


@dataclass(frozen=True)
class General(Group):
    units: Units = declare.choice(
        "Units",
        "Governs every number in and out, except the DEM and the cost table's 'per'.",
        {Units.METRIC: "Metric", Units.US: "US oilfield"},
    )


@dataclass(frozen=True)
class Given:
    """`values` are by public name, in the user's units, with layers already opened. `names` are all the job's."""

    values: Mapping[str, Any]
    names: Sequence[str]
    projector: Projector
    feedback: Feedback
    texts: Mapping[str, str] = field(default_factory=dict)  # how the host names layers and points

    @property
    def units(self) -> Units:
        return self.plain(General).units

    def get(self, name: str) -> Any:
        value = self.values.get(name)
        return None if isinstance(value, str) and not value.strip() else value

    def plain(self, group: type[AnyGroup]) -> AnyGroup:
        """Each value checked on its own, and no layer read."""
        found = {key: (one, self.get(one.name)) for key, one in group.declared().items()}
        return group(**{key: self.checked(one, value) for key, (one, value) in found.items() if value is not None})

    def read(self, group: type[AnyGroup]) -> AnyGroup:
        return self.plain(group).completed(self)

    def checked(self, parameter: Parameter, value: Any) -> Any:
        value = parameter.reader(value, self) if parameter.reader else value
        if parameter.kind is Kind.NUMBER:
            return self._number(parameter, parameter.name, value)
        if parameter.kind is Kind.MATRIX:
            return self._rows(parameter, value)
        if parameter.kind is not Kind.CHOICE:
            return value
        try:
            return {int(option): option for option in parameter.options}[int(value)]
        except (KeyError, TypeError, ValueError) as error:
            problem = tr("{name} is {value}. Choose one of: {options}.")
            options = listing(map(int, parameter.options))
            raise InputError(problem.format(name=parameter.name, value=value, options=options)) from error

    def _rows(self, parameter: Parameter, cells: Sequence[Any]) -> list[list[float]]:
        """`cells` come row after row. Empty rows are passed over."""
        cells, columns, rows = ["" if cell is None else cell for cell in cells], parameter.columns, []
        for first in range(0, len(cells), len(columns)):
            row = cells[first : first + len(columns)]
            if any(str(cell).strip() for cell in row):
                place = tr("{name}, row {row}").format(name=parameter.name, row=first // len(columns) + 1)
                rows.append([self._number(one, f"{place}: {one.label}", x) for one, x in zip(columns, row)])
        if not rows or len(cells) % len(columns):
            problem = tr("{name} needs rows with these numbers: {columns}.")
            raise InputError(problem.format(name=parameter.name, columns=listing(one.label for one in columns)))
        return rows

    def _number(self, rule: Parameter, name: str, given: Any) -> float:
        if rule.quantity is Quantity.PRESSURE and self.get("PRESSURE_BASIS") in (1, "1"):
            rule = replace(rule, quantity=Quantity.GAUGE)
        try:
            value = self.units.to_si(rule.quantity, float(given))
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise InputError(tr("{name} is '{value}'. Enter a number.").format(name=name, value=given))
        shown = {
            key: self.units.show(rule.quantity, number, 6 if key == "value" else 3)
            for key, number in zip(("value", "low", "high", "least", "most"), (value, rule.low, rule.high, *rule.usual))
        }
        problem = _problem(value, rule)
        if problem:
            raise InputError(problem.format(name=name, **shown))
        if value != 0 and not rule.usual[0] <= value <= rule.usual[1]:
            warning = tr("{name} is {value}, outside the usual {least} to {most}. Check the value and UNITS.")
            self.feedback.warn(warning.format(name=name, **shown))
        return int(value) if rule.is_whole else value


def missing_error(names: Sequence[str]) -> InputError:
    return InputError(tr("With these settings, these parameters need a value: {names}.").format(names=listing(names)))


def _problem(value: float, rule: Parameter) -> str:
    if value < rule.low and rule.may_be_low:
        return tr("{name} is {value}. Enter at least {low}.")
    if value < rule.low + 1e-12 and not rule.may_be_low:
        return tr("{name} is {value}. Enter more than {low}.")
    if value > rule.high:
        return tr("{name} is {value}. Enter at most {high}.")
    if rule.is_whole and value != int(value):
        return tr("{name} is {value}. Enter a whole number.")
    return ""
