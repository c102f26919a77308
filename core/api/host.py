"""Running a job from keywords. They, their types and their defaults all come from the declarations."""

from __future__ import annotations

import inspect
import os
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np

from ..credentials import without_secrets
from ..errors import InputError
from ..example import write_demo, write_demo_wells
from ..feedback import Feedback
from ..inputs.parameters.declare import Kind, Parameter
from ..jobs import JOBS
from ..open_files import is_address
from ..text import listing, tr
from .files import PyprojProjector, open_layer, open_raster, open_vector, open_whole, read_place
from .result import Result, Run

Function = TypeVar("Function", bound=Callable[..., Any])
AnyResult = TypeVar("AnyResult", bound=Result)
_TYPES = {
    Kind.NUMBER: "float",
    Kind.CHOICE: "int",
    Kind.SWITCH: "bool",
    Kind.POINT: "tuple | str",
    Kind.FIELD: "str",
    Kind.TEXT: "str",
    Kind.MATRIX: "Sequence[Sequence[float]]",
    **dict.fromkeys((Kind.RASTER, Kind.FILE), "str | PathLike"),
    **dict.fromkeys((Kind.VECTOR, Kind.MAP_LAYER), "str | PathLike | GeoDataFrame"),
    **dict.fromkeys((Kind.WHOLE_FILES, Kind.MAP_LAYERS), "Sequence | Mapping"),
}


def with_keywords(function: Function) -> Function:
    """Let `help` and editors show the parameters of the job that has the function's name."""
    job, signature = JOBS[function.__name__.replace("_", "")], inspect.signature(function)
    keywords = [
        inspect.Parameter(
            name.lower(),
            inspect.Parameter.KEYWORD_ONLY,
            default=inspect.Parameter.empty if name in job.required else one.shown_default,
            annotation="int" if one.is_whole else _TYPES[one.kind],
        )
        for name, one in job.parameters.items()
    ]
    function.__signature__ = signature.replace(parameters=[*keywords, signature.parameters["progress"]])  # type: ignore[attr-defined]
    return function


def run(
    key: str, kind: type[AnyResult], keywords: Mapping[str, Any], progress: Callable[[float], object] | None
) -> AnyResult:
    job = JOBS[key]
    feedback = Feedback(progress, explained=job.explained).never_falling()
    unknown = [name for name in keywords if name.upper() not in job.parameters]
    if unknown:
        raise InputError(tr("These are not parameters of this job: {names}.").format(names=listing(unknown)))
    given = {name.upper(): value for name, value in keywords.items() if value is not None}
    with job.explaining():
        values = {name: _opened(job.parameters[name], value, feedback) for name, value in given.items()}
    plain = (Kind.NUMBER, Kind.CHOICE, Kind.SWITCH, Kind.MATRIX, Kind.TEXT)
    texts = {name: _described(value) for name, value in given.items() if job.parameters[name].kind not in plain}
    paths = [str(item).partition("|")[0] for value in given.values() for _, item in _named(value) if _is_path(item)]
    files = [path for path in paths if not is_address(path)]
    return kind.of(Run(job, values, texts, files, PyprojProjector(), feedback))


def _opened(parameter: Parameter, value: Any, feedback: Feedback) -> Any:
    key = parameter.name
    openers: dict[Kind, Callable[[], Any]] = {
        Kind.POINT: lambda: read_place(key, value),
        Kind.RASTER: lambda: open_raster(key, value),
        Kind.VECTOR: lambda: open_vector(key, value, feedback),
        Kind.MAP_LAYER: lambda: open_layer(key, value, feedback),
        Kind.MAP_LAYERS: lambda: [open_layer(key, layer, feedback, name) for name, layer in _named(value)],
        Kind.WHOLE_FILES: lambda: [
            one for name, layer in _named(value) for one in open_whole(key, layer, feedback, name)
        ],
        Kind.MATRIX: lambda: _cells(value),
    }
    return openers[parameter.kind]() if parameter.kind in openers else value


def _cells(table: Any) -> list[Any]:
    """Row after row. One text is parted at its commas, as for `qgis_process`."""
    if isinstance(table, str):
        return table.split(",")
    rows = table.items() if isinstance(table, Mapping) else table.to_numpy() if hasattr(table, "to_numpy") else table
    return [cell for row in rows for cell in np.ravel(np.array(row, object))]


def _named(layers: Any) -> list[tuple[str, Any]]:
    if isinstance(layers, Mapping):
        return list(layers.items())
    return [("", layer) for layer in (layers if isinstance(layers, (list, tuple)) else [layers])]


def _is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def _described(value: Any) -> str:
    items = ("GeoDataFrame" if hasattr(item, "geometry") else str(item) for _, item in _named(value))
    return without_secrets("; ".join(items))


@cache
def _demo() -> tuple[dict[str, Any], object]:
    folder = tempfile.TemporaryDirectory(prefix="piperoute")
    return {**write_demo(Path(folder.name)), **write_demo_wells(Path(folder.name))}, folder


def example_inputs(function: Callable[..., Result]) -> dict[str, Any]:
    """The keywords that a function takes from the demo, a synthetic landscape in a temporary folder.

    >>> from piperoute.core import gradients
    >>> example_inputs(gradients)["diameter"]
    309.1
    """
    taken = inspect.signature(function).parameters
    return {name.lower(): value for name, value in _demo()[0].items() if name.lower() in taken}
