"""A network's sources and outlets, read from layers as people keep them."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..geometry.segments import without_repeats
from ..geometry.shapes import POINT, RING
from ..text import listing, tr
from ..units import BAR, Quantity, Units
from .amounts import parse_amount
from .cost_table import class_label
from .features import Features, read_features
from .frame import Frame
from .parameters.flow import Flow, FlowModel, has_gas, has_liquid
from .parameters.gathering import Gathering
from .parameters.given import missing_error
from .sources import find_field, name_field


@dataclass(frozen=True)
class Well:
    """`rates` are of gas and liquid. `pressure` is infinite where none is needed."""

    name: str
    point: np.ndarray
    rates: np.ndarray
    pressure: float


@dataclass(frozen=True)
class Outlet:
    """A plant is a line of one point."""

    name: str
    line: np.ndarray
    pressure: float


def plain_number(value: Any) -> float:
    """NaN for NULL, and for text that is no number or could be read two ways."""
    if isinstance(value, str):
        amount = parse_amount(value)
        if amount is None or (amount.is_ambiguous and amount.separator == ","):
            return math.nan
        return amount.readings.get(".", next(iter(amount.readings.values())))
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan


def needed_fields(model: FlowModel) -> list[str]:
    """The parameters that must name a field of the sources."""
    needs = {
        "GAS_RATE_FIELD": has_gas(model),
        "LIQUID_RATE_FIELD": has_liquid(model),
        "PRESSURE_FIELD": model is not FlowModel.NO_LIMIT,
    }
    return [name for name, is_needed in needs.items() if is_needed]


def read_sources(own: Gathering, flow: Flow, units: Units, feedback: Feedback) -> tuple[Features, list[Well]]:
    """The wells are in the layer's CRS."""
    columns = [
        ("GAS_RATE_FIELD", own.gas_rate_field, Quantity.GAS_RATE),
        ("LIQUID_RATE_FIELD", own.liquid_rate_field, Quantity.LIQUID_RATE),
        ("PRESSURE_FIELD", own.pressure_field, flow.pressure_kind),
    ]
    needed = {name: field for name, field, _ in columns if name in needed_fields(flow.model)}
    missing = [name for name, field in needed.items() if not field]
    if missing:
        raise missing_error(missing)
    fields = {name: find_field(own.sources, field, name) for name, field in needed.items()}
    fields |= {"NAME_FIELD": find_field(own.sources, own.name_field, "NAME_FIELD")} if own.name_field else {}
    wanted = list(dict.fromkeys(fields.values()))
    features = read_features(own.sources, wanted, feedback)
    remedy = tr("Merge the wells of each pad, or design the field in parts.")
    limits.check(len(features.ids), limits.SOURCES, tr("sources"), remedy)
    shapes, wells, faults = features.shapes, [], defaultdict(list)
    if not features.ids or (shapes.kind != POINT).any():
        problem = tr("{parameter}: layer '{layer}' must hold points, and nothing else. Check its filter and selection.")
        raise InputError(problem.format(parameter="SOURCES", layer=features.name))
    for number, (feature_id, row) in enumerate(zip(features.ids, features.values)):
        values = {name: row[wanted.index(field)] for name, field in fields.items()}
        name = class_label(values.get("NAME_FIELD")) or tr("feature {id}").format(id=feature_id)
        gas, liquid, pressure = (units.to_si(kind, plain_number(values.get(key, 0))) for key, _, kind in columns)
        for (key, *_), value in zip(columns, (gas, liquid, pressure)):
            if key in fields and not 0 <= value < math.inf:
                fault = tr("'{field}' is empty, negative or not a plain number").format(field=fields[key])
                faults[fault].append(name)
        points = shapes.xy[shapes.feature == number]
        if len(points) != 1:
            faults[tr("there is not exactly one point")].append(name)
            continue
        wells.append(Well(name, points[0], np.array([gas, liquid]), pressure if gas + liquid > 0 else math.inf))
    if faults:
        listed = "; ".join(f"{fault}: {listing(names, limits.SOURCES)}" for fault, names in faults.items())
        raise InputError(
            tr("SOURCES: mend these in layer '{layer}'. {faults}.").format(layer=features.name, faults=listed)
        )
    odd = [well.name for well in wells if 400 * BAR < well.pressure < math.inf]
    if odd:
        feedback.warn(tr("The pressure is unusually high at {names}. Check it and UNITS.").format(names=listing(odd)))
    return features, wells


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
        for path, number in enumerate(features.shapes.feature.tolist()):
            values = dict(zip(wanted, features.values[number]))
            name = class_label(values.get(named)) or tr("feature {id}").format(id=features.ids[number])
            given = class_label(values.get(field))
            pressure = units.to_si(flow.pressure_kind, plain_number(values[field])) if given else flow.outlet_pressure
            outlets.append(Outlet(name, without_repeats(features.shapes.path(path)), pressure))
    lacking = dict.fromkeys(outlet.name for outlet in outlets if not outlet.pressure > 0)
    if lacking and flow.model is not FlowModel.NO_LIMIT:
        if not own.outlet_pressure_field or own.outlets is None:
            raise missing_error(["OUTLET_PRESSURE"])
        problem = tr("OUTLETS: these have no pressure above 0: {names}. Mend the field, or give OUTLET_PRESSURE.")
        raise InputError(problem.format(names=listing(lacking)))
    return outlets
