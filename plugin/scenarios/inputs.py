"""What a scenario was run with, in words, and how that differs from another scenario or from the set-up."""

from __future__ import annotations

import math
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from qgis.core import QgsProject

from ...core.errors import PipeRouteError
from ...core.feedback import Feedback
from ...core.inputs.cost_table import item_key
from ...core.inputs.parameters.convert import System, converted, shown_as, system_of
from ...core.inputs.parameters.declare import Kind, Parameter
from ...core.inputs.parameters.land import CLASS_LAYERS, SLOPE_ITEMS
from ...core.inputs.wells import FIELDS_WITH_UNITS, field_in_words, label_of
from ...core.jobs import JOBS
from ...core.text import listing, significant, tr
from ...core.units import Quantity, Units
from ...core.workspace.price_changes import changed_prices
from ...core.workspace.price_sheet import FORBIDDEN, PriceSheet, Row
from ...processing.frozen_prices import thawed
from .scenario import Scenario

# The cost table is compared row by row, and the other does not bear on a result.
_NOT_INPUTS = ("COSTS", "FAIL_IF_INFEASIBLE")
_SAME = 1e-7  # as a share; values are rounded when they are converted


class Input(NamedTuple):
    label: str
    value: str


class Difference(NamedTuple):
    """An input as it is in one run, and in the other."""

    label: str
    one: str
    other: str


def inputs_of(scenario: Scenario) -> list[Input]:
    """Every value that had an effect, and then the prices."""
    values, system = _values(scenario), system_of(scenario.parameters)
    parameters = JOBS[scenario.algorithm].parameters
    given = [name for name, value in values.items() if _is_worth_listing(parameters[name], value)]
    found = [Input(label_of(parameters[name]), _in_words(parameters[name], values[name], system)) for name in given]
    found += [Input(tr("What-if points"), str(len(scenario.marks)))] * bool(scenario.marks)
    return found + [Input(_price_label(row), _price(row)) for row in _rows(scenario, _priced_items(scenario)) or ()]


def differences(one: Scenario, other: Scenario) -> list[Difference]:
    """In the parameters that both algorithms take, and the prices of the layers that both read."""
    parameters, values, others = JOBS[one.algorithm].parameters, _values(one), _values(other)
    systems = system_of(one.parameters), system_of(other.parameters)
    found = []
    for name in (name for name in parameters if name in values and name in others):
        parameter, pair = parameters[name], (values[name], others[name])
        if not _is_same(*(_comparable(parameter, value, system) for value, system in zip(pair, systems))):
            found.append(Difference(label_of(parameter), *map(_in_words, [parameter] * 2, pair, systems)))
    if one.marks != other.marks:
        found.append(Difference(tr("What-if points"), str(len(one.marks)), str(len(other.marks))))
    if one.prices == other.prices:
        return found
    items = _priced_items(one) & _priced_items(other)
    before, after = _rows(one, items), _rows(other, items)
    if before is None or after is None:
        states = [tr("not readable") if rows is None else tr("valid") for rows in (before, after)]
        return [*found, Difference(tr("Prices"), *states)]
    changed = changed_prices(before, after)
    return found + [Difference(_price_label(old or new), _price(old), _price(new)) for old, new in changed]  # type: ignore[arg-type]


def _values(scenario: Scenario) -> dict[str, Any]:
    """Each parameter's value, or its default. It is None where it is empty, or has no effect."""
    job, given = JOBS[scenario.algorithm], scenario.parameters
    try:
        idle = job.without_effect(given)
    except PipeRouteError:  # The set-up may hold anything that was typed.
        idle = set()
    values = {
        name: None if name in idle else given.get(name, parameter.shown_default)
        for name, parameter in job.parameters.items()
        if name not in _NOT_INPUTS
    }
    sheet = _sheet(scenario)
    if "CURRENCY" in values and sheet is not None:
        values["CURRENCY"] = values["CURRENCY"] or sheet.currency
    # The same field is another input once it is read in another unit.
    for name in filter(values.get, FIELDS_WITH_UNITS):
        values[name] = field_in_words(name, given)
    return {name: None if value in ("", (), []) else value for name, value in values.items()}


def _is_worth_listing(parameter: Parameter, value: Any) -> bool:
    """A cost or a distance that is left at 0 is not."""
    return value is not None and (parameter.kind is Kind.CHOICE or bool(value) or value != parameter.shown_default)


def _comparable(parameter: Parameter, value: Any, system: System) -> list[Any]:
    if value is None:
        return []
    value = converted(parameter, value, system, (0, 0))
    if parameter.kind is Kind.MATRIX:
        rows = sorted(_table_rows(parameter, value), key=lambda row: [format(_number(x), "020.6") for x in row])
        return [_number(cell) for row in rows for cell in row]
    if isinstance(value, list):
        return sorted(value, key=_layer_name)
    return [_number(value) if parameter.kind is Kind.NUMBER else value]


def _number(value: Any) -> float | str:
    try:
        return float(value)
    except ValueError:
        return str(value)


def _table_rows(parameter: Parameter, cells: list[Any]) -> list[tuple[Any, ...]]:
    return [row for row in zip(*[iter(cells)] * len(parameter.columns)) if any(cell != "" for cell in row)]


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, list):
        return len(one) == len(other) and all(map(_is_same, one, other))
    if isinstance(one, dict):
        # The toolbox may have opened the same file under another id.
        is_same_file = not one["is_scratch"] and one["source"] == other["source"]
        return (one["id"] == other["id"] or is_same_file) and one.get("is_part") == other.get("is_part")
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME)
    return bool(one == other)


def _in_words(parameter: Parameter, value: Any, system: System) -> str:
    if value is None:
        return tr("(none)")
    if parameter.kind in (Kind.CHOICE, Kind.SWITCH):
        return parameter.option(int(value))
    if parameter.kind is Kind.MATRIX:
        rows = _table_rows(parameter, value)
        return "; ".join(", ".join(map(_in_words, parameter.columns, row, [system] * len(row))) for row in rows)
    if isinstance(value, (list, dict)):
        return listing(map(_layer_title, value if isinstance(value, list) else [value]))
    number = _number(value) if parameter.kind is Kind.NUMBER else str(value)
    if isinstance(number, str):
        return number
    return f"{significant(number, 8)} {Units(system[0]).symbol(shown_as(parameter.quantity, system))}".strip()


def _layer_name(stored: dict[str, Any]) -> str:
    """As the project has it. A layer that is not in the project is called after its table or its file."""
    layer = QgsProject.instance().mapLayer(stored["id"])
    if layer is not None:
        return layer.name()
    if stored["is_scratch"]:
        return tr("a scratch layer that is gone")
    path, *options = stored["source"].split("|")
    tables = [option.partition("=")[2] for option in options if option.startswith("layername=")]
    return tables[0] if tables else PureWindowsPath(path.partition("?")[0]).stem


def _layer_title(stored: dict[str, Any]) -> str:
    name = _layer_name(stored)
    return tr("{layer}, selected features").format(layer=name) if stored.get("is_part") else name


def _priced_items(scenario: Scenario) -> set[str]:
    """The items of the cost table that the run reads."""
    names = [name.lower() for name in CLASS_LAYERS if name in scenario.parameters]
    return {*map(item_key, [*names, *map(_layer_name, scenario.parameters.get("OTHER_LAYERS", []))]), *SLOPE_ITEMS}


def price_rows(scenario: Scenario) -> list[Row]:
    """All rows of the cost table that the scenario holds."""
    return (_sheet(scenario) or PriceSheet()).rows


def _rows(scenario: Scenario, items: set[str]) -> list[Row] | None:
    sheet = _sheet(scenario)
    return None if sheet is None else [row for row in sheet.rows if row.cost != "" and item_key(row.item) in items]


def _sheet(scenario: Scenario) -> PriceSheet | None:
    """None if the prices cannot be read."""
    return _read_sheet(scenario.prices["name"], scenario.prices["data"]) if scenario.prices else PriceSheet()


@lru_cache(maxsize=64)
def _read_sheet(name: str, data: str) -> PriceSheet | None:
    try:
        return PriceSheet.read(Path(thawed({"name": name, "data": data})), Feedback())
    except PipeRouteError:
        return None


def _price_label(row: Row) -> str:
    label = tr("all others") if row.label == "*" else row.label.lstrip("'")
    text = tr("Price of {item}: {label}").format(item=row.item, label=label)
    return tr("{name}, within {distance}").format(name=text, distance=row.within) if row.within else text


def _price(row: Row | None) -> str:
    if row is None:
        return tr("(none)")
    if isinstance(row.cost, str):
        return tr("Forbidden") if row.cost == FORBIDDEN else row.cost
    angle = f", {tr('Least angle')} {row.min_angle}{Units.METRIC.symbol(Quantity.ANGLE)}" * bool(row.min_angle)
    per = {"%": "%", "crossing": tr("each"), "": ""}.get(row.per, f"/{row.per}")
    return f"{significant(row.cost, 8)} {per}".strip() + angle
