"""A network's sources and outlets, read from layers as people keep them."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..flow.model import FlowModel
from ..geometry.segments import without_repeats
from ..geometry.shapes import POINT, RING
from ..text import listing, tr, translate
from ..units import BAR, DAY, Quantity, Unit, Units
from .columns import Measure, field_place, marks_in, read_column, split_cell
from .cost_table import class_label
from .features import Features, read_features
from .frame import Frame
from .parameters.convert import shown_as, system_of
from .parameters.declare import Parameter
from .parameters.flow import Flow
from .parameters.gathering import GAS_RATE_UNITS, LIQUID_RATE_UNITS, PRESSURE_UNITS, Gathering
from .parameters.given import missing_error
from .sources import find_field, name_field
from .unit_words import UnclearUnitError, Words, pressure_unit, rate_unit

# What a source gives. Each has the parameters {name}_FIELD, {name}_UNIT and SOURCE_{name}.
GAS, LIQUID, PRESSURE = VALUES = ("GAS_RATE", "LIQUID_RATE", "PRESSURE")
FIELDS_WITH_UNITS = ("GAS_RATE_FIELD", "LIQUID_RATE_FIELD", "PRESSURE_FIELD", "OUTLET_PRESSURE_FIELD")
# More than any one source gives, so 45.500 bar has decimals.
_MOST = {GAS: 3e7 / DAY, LIQUID: 1e5 / DAY, PRESSURE: 1000 * BAR}
_MOST_NAMED = 200
# The fields by which regulators say which period a row reports.
_PERIOD_FIELD = re.compile(
    r"(production|prod|report|rpt|cycle|period|prf)? ?(year ?)?(month|mnth|monat|mes|måned|period)"
    r"|(production|prod|report|rpt) ?date|days( ?prod\w*| on)?|prod\w* days"
)


@dataclass(frozen=True)
class Well:
    """`rates` are of gas and liquid. `pressure` is infinite where none is needed.

    One that is not `is_named` is called by its feature's id.
    """

    name: str
    point: np.ndarray
    rates: np.ndarray
    pressure: float
    is_named: bool = True


@dataclass(frozen=True)
class Outlet:
    """A plant is a line of one point."""

    name: str
    line: np.ndarray
    pressure: float


def needed_values(model: FlowModel) -> list[str]:
    """Those of VALUES that the sources must give."""
    needs = {GAS: model.has_gas, LIQUID: model.has_liquid, PRESSURE: model.is_limited}
    return [name for name, is_needed in needs.items() if is_needed]


def measure_of(name: str, units: Units, pressure_kind: Quantity, option: int = 0) -> Measure:
    """How the field of one of VALUES is read. `option` is the value of its unit parameter."""

    def unit_in(words: Words, usual: Unit) -> Unit | None:
        return pressure_unit(words, usual) if name == PRESSURE else rate_unit(words, name == GAS)

    quantity, options = {
        GAS: (Quantity.GAS_RATE, GAS_RATE_UNITS),
        LIQUID: (Quantity.LIQUID_RATE, LIQUID_RATE_UNITS),
        PRESSURE: (pressure_kind, PRESSURE_UNITS),
    }[name]
    usual = quantity.value[units]
    chosen = unit_in(Words(options[option - 1]), usual) if option else None
    return Measure(unit_in, usual, _MOST[name], f"{name}_UNIT", chosen, is_rate=name != PRESSURE)


def unit_of_field(parameter: str, values: Mapping[str, Any]) -> str:
    """The unit that a run reads a field of the wells or the outlets in. It is '?' if the heading is refused."""
    name, system = parameter.removesuffix("_FIELD"), system_of(values)
    option = int(values.get(f"{name}_UNIT", 0))
    measure = measure_of(name.removeprefix("OUTLET_"), Units(system[0]), shown_as(Quantity.PRESSURE, system), option)
    try:
        unit = measure.unit_under(values.get(parameter, ""))
    except UnclearUnitError:
        return "?"
    return measure.usual.symbol if measure.lacks_period(unit) else unit.symbol


def label_of(parameter: Parameter) -> str:
    """A field's label leaves out the usual units, since it may be read in another."""
    return parameter.label.rpartition(" (")[0] if parameter.name in FIELDS_WITH_UNITS else parameter.label


def field_in_words(parameter: str, values: Mapping[str, Any]) -> str:
    """The name of one of FIELDS_WITH_UNITS, with the unit that it is read in."""
    return tr("{field}, in {unit}").format(field=values[parameter], unit=translate(unit_of_field(parameter, values)))


def read_sources(own: Gathering, flow: Flow, units: Units, feedback: Feedback) -> tuple[Features, list[Well]]:
    """A well for each row, in the layer's CRS."""
    given = {
        GAS: (own.gas_rate_field, own.gas_rate_unit, own.source_gas_rate),
        LIQUID: (own.liquid_rate_field, own.liquid_rate_unit, own.source_liquid_rate),
        PRESSURE: (own.pressure_field, own.pressure_unit, own.source_pressure),
    }
    given = {name: given[name] for name in needed_values(flow.model)}
    missing = [name for name, (field, _, for_all) in given.items() if not field and math.isnan(for_all)]
    if missing:
        either = tr("{one} or {other}")
        raise missing_error([either.format(one=f"{name}_FIELD", other=f"SOURCE_{name}") for name in missing])
    asked = {"NAME": own.name_field, **{name: field for name, (field, _, _) in given.items()}}
    fields = {name: find_field(own.sources, field, f"{name}_FIELD") for name, field in asked.items() if field}
    wanted = list(dict.fromkeys(fields.values()))
    features = read_features(own.sources, wanted, feedback)
    if not features.ids or (features.shapes.kind != POINT).any():
        problem = tr("{parameter}: layer '{layer}' must hold points, and nothing else. Check its filter and selection.")
        raise InputError(problem.format(parameter="SOURCES", layer=features.name))
    cells = {name: [row[wanted.index(field)] for row in features.values] for name, field in fields.items()}
    blanks: list[Any] = [None] * len(features.ids)
    labels = list(map(class_label, cells.pop("NAME", blanks)))
    names = [label or tr("feature {id}").format(id=number) for label, number in zip(labels, features.ids)]
    marks = marks_in(cell for column in cells.values() for cell in column)
    columns: dict[str, list[float | None]] = {}
    for name, (_, option, for_all) in given.items():
        values = blanks
        if name in fields:
            measure = measure_of(name, units, flow.pressure_kind, option)
            place = tr("The field '{field}'").format(field=fields[name])
            values = read_column(fields[name], cells[name], measure, place, feedback, marks)
            _warn_of_monthly_volumes(fields[name], cells[name], measure, own.sources.fields, place, feedback)
        columns[name] = _filled(values, name, for_all, names, feedback)
    if GAS in columns and LIQUID in columns:
        columns[LIQUID] = _dry_where_blank(columns[LIQUID], columns[GAS], names, feedback)
    _require_sound_rows(features, names, fields, cells, columns)
    points = dict(zip(features.shapes.feature.tolist(), features.shapes.xy))
    wells = []
    for row, well in enumerate(names):
        gas, liquid, pressure = (columns[name][row] if name in columns else 0.0 for name in VALUES)
        needed = pressure if (gas or liquid) and pressure is not None else math.inf
        wells.append(Well(well, points[row], np.array([gas, liquid]), needed, bool(labels[row])))
    _warn_of_odd_values(wells, units, feedback)
    return features, wells


def _require_sound_rows(
    features: Features,
    names: list[str],
    fields: dict[str, str],
    cells: dict[str, list[Any]],
    columns: dict[str, list[float | None]],
) -> None:
    """Name every faulty well in one error. `columns` are the values that were read from the `cells`."""
    faults = defaultdict(list)
    counts = np.bincount(features.shapes.feature, minlength=len(names))
    for row in range(len(names)):
        gas, liquid, pressure = (columns[name][row] if name in columns else 0.0 for name in VALUES)
        is_flowing = any(rate and rate > 0 for rate in (gas, liquid))
        for name, value in zip(VALUES if is_flowing else (GAS, LIQUID), (gas, liquid, pressure)):
            if value is None:
                fault = tr("'{field}' is empty (fill it in, or set {parameter})")
                faults[fault.format(field=fields[name], parameter=f"SOURCE_{name}")].append(names[row])
            elif not 0 <= value < math.inf:
                fault = tr("'{field}' is negative, or not a number in a known unit that can be read only one way")
                faults[fault.format(field=fields[name])].append(f"{names[row]} ({cells[name][row]})")
        if counts[row] != 1:
            faults[tr("there is not exactly one point")].append(names[row])
    if faults:
        listed = "; ".join(f"{fault}: {_listed(names, _MOST_NAMED)}" for fault, names in faults.items())
        problem = tr("SOURCES: mend these in layer '{layer}'. {faults}.")
        raise InputError(problem.format(layer=features.name, faults=listed))


def _warn_of_monthly_volumes(
    heading: str, cells: list[Any], measure: Measure, fields: Sequence[str], place: str, feedback: Feedback
) -> None:
    """Regulators head a month's volumes 'Gas' or 'OilProduction', and give the unit elsewhere."""
    period = next((field for field in fields if _PERIOD_FIELD.fullmatch(Words(field).rest)), "")
    if not period or not measure.is_rate or measure.chosen:
        return
    is_bare = any(parts and not parts[1] for parts in map(split_cell, cells))
    if is_bare and measure.named(heading, False)[0] is None:
        warning = tr(
            "{place} names no unit, and is read in {unit}. The field '{period}' suggests that it holds a month's "
            "volumes. Set {parameter}."
        )
        feedback.warn(
            warning.format(place=place, unit=measure.usual.symbol, period=period, parameter=measure.parameter)
        )


def _listed(names: Sequence[str], most: int = 40) -> str:
    return listing(dict.fromkeys(names), most)


def _filled(
    values: list[float | None], name: str, for_all: float, names: list[str], feedback: Feedback
) -> list[float | None]:
    blank = [well for well, value in zip(names, values) if value is None]
    if math.isnan(for_all) or not blank:
        return values
    feedback.info(tr("{parameter} is used for {names}.").format(parameter=f"SOURCE_{name}", names=_listed(blank)))
    return [for_all if value is None else value for value in values]


def _dry_where_blank(
    liquid: list[float | None], gas: list[float | None], names: list[str], feedback: Feedback
) -> list[float | None]:
    is_dry = [own is None and beside is not None for own, beside in zip(liquid, gas)]
    if any(is_dry):
        warning = tr(
            "These have a gas rate and no liquid rate, which is taken as 0: {names}. Else set SOURCE_LIQUID_RATE."
        )
        feedback.warn(warning.format(names=_listed([name for name, one in zip(names, is_dry) if one])))
    return [0.0 if one else value for value, one in zip(liquid, is_dry)]


def _warn_of_odd_values(wells: list[Well], units: Units, feedback: Feedback) -> None:
    """A field of true numbers may have lost its thousands when it was loaded, and a heading need not name its unit."""
    odd = [well.name for well in wells if 400 * BAR < well.pressure < math.inf]
    if odd:
        warning = tr("The pressure is unusually high at {names}. Check it and PRESSURE_UNIT.")
        feedback.warn(warning.format(names=_listed(odd)))
    most = max(float(well.rates[0]) for well in wells)
    if most and not Flow.declared()["gas_rate"].usual[0] <= most <= _MOST[GAS]:
        warning = tr(
            "The greatest gas rate of a source is {rate}, which is unusual. Check the field and GAS_RATE_UNIT."
        )
        feedback.warn(warning.format(rate=units.show(Quantity.GAS_RATE, most)))


def read_outlets(
    own: Gathering, flow: Flow, units: Units, frame: Frame, usual_crs: str, feedback: Feedback
) -> list[Outlet]:
    """In the working plane."""
    if (own.outlet is None) == (own.outlets is None):
        raise InputError(tr("Give either OUTLET or OUTLETS."))
    outlets = []
    if own.outlet is not None:
        point = frame.to_work(own.outlet.crs or usual_crs, np.array([[own.outlet.x, own.outlet.y]]), "OUTLET")
        outlets.append(Outlet("OUTLET", point, flow.outlet_pressure))
    if own.outlets is not None:
        field = own.outlet_pressure_field and find_field(
            own.outlets, own.outlet_pressure_field, "OUTLET_PRESSURE_FIELD"
        )
        named = name_field(own.outlets.fields)
        wanted = list(dict.fromkeys(filter(None, (field, named))))
        features = read_features(own.outlets, wanted, feedback).in_frame(frame)
        if not len(features.shapes) or (features.shapes.kind == RING).any():
            problem = tr("OUTLETS: layer '{layer}' must hold points or lines. Check its filter and selection.")
            raise InputError(problem.format(layer=features.name))
        pressures: list[float | None] = [None] * len(features.ids)
        if field and flow.model.is_limited:
            measure = replace(measure_of(PRESSURE, units, flow.pressure_kind), parameter="")
            cells = [row[0] for row in features.values]
            pressures = read_column(field, cells, measure, field_place("OUTLET_PRESSURE_FIELD", field), feedback)
        for path, number in enumerate(features.shapes.feature.tolist()):
            values = dict(zip(wanted, features.values[number]))
            name = class_label(values.get(named)) or tr("feature {id}").format(id=features.ids[number])
            given = pressures[number]
            pressure = flow.outlet_pressure if given is None else given
            outlets.append(Outlet(name, without_repeats(features.shapes.path(path)), pressure))
    lacking = dict.fromkeys(outlet.name for outlet in outlets if not outlet.pressure > 0)
    if lacking and flow.model.is_limited:
        if not own.outlet_pressure_field or own.outlets is None:
            raise missing_error(["OUTLET_PRESSURE"])
        problem = tr("OUTLETS: these have no pressure above 0: {names}. Mend the field, or give OUTLET_PRESSURE.")
        raise InputError(problem.format(names=listing(lacking)))
    return outlets
