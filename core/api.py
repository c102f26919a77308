"""The main job from files, without QGIS."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from .errors import InputError
from .feedback import Feedback
from .inputs.files import PyprojProjector, open_layer, open_raster, open_vector, open_whole, read_place
from .inputs.height_unit import HeightUnit
from .inputs.numbers import NUMBERS, Parameters
from .inputs.parameters import CLASS_LAYERS, read_job, require_complete
from .packages import require
from .studies import optimal
from .studies.outputs import optimum_outputs
from .text import listing, tr

_OF_OTHER_ALGORITHMS = {
    "WIDTH",
    "SECTION_SPACING",
    "COUNT",
    "SEPARATION",
    "SHARE",
    "TOLERANCE",
    "VARIATION",
    "RUNS",
    "SEED",
}
_PLAIN = {
    *NUMBERS.keys() - _OF_OTHER_ALGORITHMS,
    *(f"{name}_FIELD" for name in ("ORDER", *CLASS_LAYERS)),
    *("COSTS", "UNITS", "ELEVATION_UNIT", "FLOW_MODEL", "GAS_EQUATION", "TERRAIN", "METHOD"),
}


@dataclass(frozen=True)
class RouteResult:
    """The numbers are in the job's units; the layers are GeoDataFrames with the fields of the QGIS outputs."""

    total_cost: float
    total_length: float
    total_ups: float
    pressure_drop: float | None
    pressure_margin: float | None
    boost: float
    segments: Any
    route: Any
    crossings: Any
    log: list[str]
    warnings: list[str]


def optimal_route(*, progress: Callable[[float], object] | None = None, **parameters: Any) -> RouteResult:
    """Find the cheapest route within the available pressure.

    The keywords are the parameters of `piperoute:optimalroute`, in any letter case. A layer is a path or,
    for vectors, a GeoDataFrame. A point is (x, y) or (x, y, crs). `other_layers` and `no_go` are lists,
    or dicts by name. `progress` gets the fraction done and returns True to cancel.
    Anything that the caller can mend raises a PipeRouteError.
    """
    feedback = Feedback(progress)
    given = Parameters({"ELEVATION_UNIT": HeightUnit.DECLARED, **open_parameters(parameters, feedback)}, feedback)
    require_complete(given, also=("ELEVATION", "PIPE_COST"))
    outputs = optimum_outputs(optimal.optimal_route(read_job(given, PyprojProjector()), feedback), feedback)
    numbers = ("TOTAL_COST", "TOTAL_LENGTH", "TOTAL_UPS", "PRESSURE_DROP", "PRESSURE_MARGIN", "BOOST")
    segments, route, crossings = (_frame(outputs.layers[name]()) for name in ("OUTPUT", "ROUTE", "CROSSINGS"))
    feedback.progress(1)
    return RouteResult(
        **{name.lower(): outputs.numbers[name] for name in numbers},
        segments=segments,
        route=route,
        crossings=crossings,
        log=[message.text for message in feedback.messages],
        warnings=[message.text for message in feedback.messages if message.is_warning],
    )


def open_parameters(parameters: Mapping[str, Any], feedback: Feedback) -> dict[str, Any]:
    """Upper-case names, with the layers opened."""
    openers: dict[str, Callable[[str, Any], Any]] = {
        **dict.fromkeys(_PLAIN, lambda _, value: value),
        **dict.fromkeys(CLASS_LAYERS, partial(open_layer, feedback=feedback)),
        **dict.fromkeys(("SECTIONS", "VIA", "INLET_LAYER", "OUTLET_LAYER"), partial(open_vector, feedback=feedback)),
        **dict.fromkeys(("INLET", "OUTLET"), read_place),
        "ELEVATION": open_raster,
        "NO_GO": lambda key, layers: [
            source for name, layer in _named(layers) for source in open_whole(key, layer, feedback, name)
        ],
        "OTHER_LAYERS": lambda key, layers: [open_layer(key, layer, feedback, name) for name, layer in _named(layers)],
    }
    unknown = [name for name in parameters if name.upper() not in openers]
    if unknown:
        raise InputError(tr("These are not parameters of this job: {names}.").format(names=listing(unknown)))
    given = {name.upper(): value for name, value in parameters.items() if value is not None}
    return {name: openers[name](name, value) for name, value in given.items()}


def _named(layers: Any) -> list[tuple[str, Any]]:
    if isinstance(layers, Mapping):
        return list(layers.items())
    return [("", layer) for layer in (layers if isinstance(layers, (list, tuple)) else [layers])]


def _frame(table: Any) -> Any:
    geometry = require("shapely.geometry")
    shape = geometry.Point if table.geometry == "Point" else geometry.LineString
    data = {column.name: column.values for column in table.columns}
    crs = require("pyproj").CRS(table.crs)
    # The heights would not follow a vertical part.
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    return require("geopandas").GeoDataFrame(data, geometry=[shape(xy) for xy in table.shapes], crs=crs)
