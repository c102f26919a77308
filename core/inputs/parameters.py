"""From the public parameters to a job. Processing and the Python API both come through here."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..flow.conditions import Flow, FlowModel, GasEquation
from ..flow.hydraulics import missing_parameters
from ..geometry.shapes import POINT
from ..text import listing, tr
from .cost_file import read_cost_table
from .cost_table import CostTable, item_key
from .features import read_features
from .height_unit import HeightUnit, height_scale
from .job import Boost, CostLayer, Job, Method, Terrain
from .numbers import NUMBERS, Parameters
from .sources import Place, Projector

CLASS_LAYERS = ("SOIL", "TREES", "RIVERS", "ROADS", "RAILWAYS")
SLOPE_ITEMS = ("slope", "side_slope")
_BOOST_COSTS = ("BOOST_FIXED_COST", "BOOST_CAPITAL_COST", "BOOST_ANNUAL_COST")


def read_flow(given: Parameters) -> Flow:
    numbers = {f.name: given.number(f.name.upper()) for f in fields(Flow) if f.name.upper() in NUMBERS}
    return Flow(given.choice("FLOW_MODEL", FlowModel), given.choice("GAS_EQUATION", GasEquation), **numbers)


def require_complete(given: Parameters, also: Sequence[str] = (), supplied: Sequence[str] = ()) -> None:
    """Name, in one error, all that the flow model, the economics and the caller (`also`) need and lack."""
    needed = [*also, *missing_parameters(read_flow(given))]
    if given.number("ANNUAL_COST") or given.number("BOOST_ANNUAL_COST"):
        needed += ["INTEREST_RATE", "LIFE"]
    if any(given.number(name) for name in _BOOST_COSTS):
        needed.append("MAX_BOOST")
    missing = [name for name in needed if given.get(name) is None and name not in supplied]
    if missing:
        raise InputError(
            tr("With these settings, these parameters need a value: {names}.").format(names=listing(missing))
        )


def present_value(interest_rate: float, life: float) -> float:
    """What a payment of 1 at the end of each year is worth today.

    >>> round(present_value(0.08, 20), 4)
    9.8181
    """
    return life if interest_rate == 0 else -math.expm1(-life * math.log1p(interest_rate)) / interest_rate


def read_job(given: Parameters, projector: Projector) -> Job:
    layers = _cost_layers(given)
    annuity = present_value(given.number("INTEREST_RATE"), given.number("LIFE"))
    annuity = 0.0 if math.isnan(annuity) else annuity
    flow = read_flow(given)
    if given.number("PIPE_COST") == 0:
        given.feedback.warn(tr("PIPE_COST is 0, so length costs nothing and the route may wander."))
    refine = given.number("REFINE")
    return Job(
        projector=projector,
        units=given.units,
        sections=given.get("SECTIONS"),
        order_field=given.get("ORDER_FIELD") or "",
        inlet=_end(given, "INLET"),
        outlet=_end(given, "OUTLET"),
        via=given.get("VIA"),
        point_spacing=given.number("POINT_SPACING"),
        max_skew=given.number("MAX_SKEW"),
        refine=None if math.isnan(refine) else int(refine),
        elevation=given.get("ELEVATION"),
        elevation_unit=_elevation_unit(given),
        terrain=given.choice("TERRAIN", Terrain),
        profile_step=given.number("PROFILE_STEP"),
        layers=layers,
        no_go=tuple(given.get("NO_GO") or ()),
        no_go_buffer=given.number("NO_GO_BUFFER"),
        max_slope=given.number("MAX_SLOPE"),
        max_side_slope=given.number("MAX_SIDE_SLOPE"),
        max_bend=given.number("MAX_BEND"),
        costs=_cost_table(given, layers),
        pipe_cost=given.number("PIPE_COST"),
        operating_cost=given.number("ANNUAL_COST") * annuity,
        bend_cost=given.number("BEND_COST"),
        boost=_boost(given, flow, annuity),
        flow=flow,
        method=given.choice("METHOD", Method),
        table_size=int(given.number("TABLE_SIZE")),
    )


def _end(given: Parameters, name: str) -> Place | None:
    parameter = f"{name}_LAYER"
    layer = given.get(parameter)
    if layer is None:
        return given.get(name)
    if given.get(name) is not None:
        raise InputError(tr("{one} and {other} are both given. Clear one of them.").format(one=name, other=parameter))
    features = read_features(layer, [], given.feedback.part(0, 0))
    shapes = features.shapes
    if (shapes.kind != POINT).any():
        problem = tr("{parameter}: layer '{layer}' must hold points only.")
        raise InputError(problem.format(parameter=parameter, layer=layer.name))
    is_selected = np.isin(np.array(features.ids)[shapes.feature], layer.selected)
    points = shapes.xy[is_selected] if is_selected.any() else shapes.xy
    if len(points) != 1:
        problem = tr("{parameter}: layer '{layer}' offers {count} points. Give a layer with one, or select one.")
        raise InputError(problem.format(parameter=parameter, layer=layer.name, count=len(points)))
    return Place(parameter, float(points[0, 0]), float(points[0, 1]), layer.crs)


def _elevation_unit(given: Parameters) -> float:
    dem = given.get("ELEVATION")
    if dem is None or given.get("ELEVATION_UNIT") is None:
        return 1.0
    if dem.has_palette:
        warning = tr("DEM '{layer}' has a palette of 256 colours. Check that it holds heights, and is not a picture.")
        given.feedback.warn(warning.format(layer=dem.name))
    return height_scale(dem, given.choice("ELEVATION_UNIT", HeightUnit), given.feedback)


def _cost_layers(given: Parameters) -> tuple[CostLayer, ...]:
    layers = [
        CostLayer(name.lower(), given.get(name), given.get(f"{name}_FIELD") or "", f"{name}_FIELD")
        for name in CLASS_LAYERS
        if given.get(name) is not None
    ]
    for source in given.get("OTHER_LAYERS") or ():
        if item_key(source.name) in [*SLOPE_ITEMS, *(item_key(layer.item) for layer in layers)]:
            raise InputError(
                tr("OTHER_LAYERS: the name '{layer}' is already an item of the cost table. Rename the layer.").format(
                    layer=source.name
                )
            )
        is_standard = item_key(source.name).upper() in CLASS_LAYERS
        layers.append(CostLayer(item_key(source.name) if is_standard else source.name, source))
    return tuple(layers)


def _cost_table(given: Parameters, layers: tuple[CostLayer, ...]) -> CostTable:
    if given.get("COSTS") is None:
        return CostTable()
    table = read_cost_table(Path(given.get("COSTS")), given.feedback)
    known = {*SLOPE_ITEMS, *(item_key(layer.item) for layer in layers)}
    unused: dict[str, list[int]] = {}
    for price in table.prices:
        if not price.items & known:
            unused.setdefault(price.item.casefold(), []).append(price.row)
    for item, rows in unused.items():
        given.feedback.warn(
            tr("Cost table '{table}': no layer was given for '{item}', so these rows are not used: {rows}.").format(
                table=table.name, item=item, rows=listing(rows)
            )
        )
    return table


def _boost(given: Parameters, flow: Flow, annuity: float) -> Boost:
    most = given.number("MAX_BOOST")
    if not most > 0:
        return Boost()
    if flow.model is FlowModel.NO_LIMIT:
        given.feedback.warn(tr("MAX_BOOST is not used, because this flow model sets no pressure limit."))
        return Boost()
    fixed, capital, annual = (given.number(name) for name in _BOOST_COSTS)
    if not fixed + capital + annual:
        given.feedback.warn(tr("The boost is free. Give it a price with {names}.").format(names=listing(_BOOST_COSTS)))
    return Boost(most, fixed, capital + annual * annuity)
