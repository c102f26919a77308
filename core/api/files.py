"""Layers from files, through geopandas, rasterio and pyproj: the host of the Python API."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..credentials import without_secrets
from ..errors import InputError
from ..feedback import Feedback
from ..inputs.raster_file import RasterFile
from ..inputs.sources import Place, Record, VectorSource, warn_of_other_layers, whole_file
from ..open_files import readable_elsewhere
from ..packages import require
from ..text import tr

_RASTER_SUFFIXES = (".tif", ".tiff", ".vrt", ".img", ".asc", ".hgt", ".jp2", ".nc", ".dem", ".bil", ".sdat")
_PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg")


class PyprojProjector:
    def transform(self, source: str, target: str, xy: np.ndarray) -> np.ndarray:
        transformer = _transformer(source, target)
        if transformer is None:
            return np.full(xy.shape, np.inf)
        return np.column_stack(transformer.transform(xy[:, 0].tolist(), xy[:, 1].tolist()))

    def metres_per_unit(self, crs: str) -> float | None:
        system = require("pyproj").CRS(crs)
        return None if system.is_geographic else system.axis_info[0].unit_conversion_factor


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> Any:
    pyproj = require("pyproj")
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError:
        return None


def _crs_text(crs: Any) -> str:
    code = crs.to_authority(min_confidence=100)
    return ":".join(code) if code else crs.to_wkt()


class FrameSource:
    """A GeoDataFrame. Features are numbered from 1."""

    def __init__(self, name: str, frame: Any) -> None:
        self.name, self._frame = name, frame.reset_index(drop=True)
        self.crs = _crs_text(frame.crs) if frame.crs else ""
        self.selected: list[int] = []
        self.extent = frame.total_bounds.reshape(2, 2) if len(frame) else None
        self.fields = [str(column) for column in frame.columns if column != frame.geometry.name]

    def read(self, bounds: np.ndarray | None, fields: Sequence[str]) -> Iterable[Record]:
        frame = self._frame
        if bounds is not None and len(frame):
            box = frame.bounds.to_numpy()
            frame = frame[((box[:, 2:] >= bounds[0]) & (box[:, :2] <= bounds[1])).all(axis=1)]
        table = frame[list(fields)].astype(object)
        dumps = require("shapely.wkb").dumps
        for number, geometry, values in zip(frame.index, frame.geometry, table.where(table.notna(), None).to_numpy()):
            is_missing = geometry is None or geometry.is_empty
            yield Record(number + 1, b"" if is_missing else dumps(geometry, output_dimension=2), values)


def open_vector(parameter: str, layer: Any, feedback: Feedback, name: str = "") -> FrameSource:
    """`layer` is a GeoDataFrame or a path, which may end in `|layername=NAME`."""
    if not isinstance(layer, (str, os.PathLike)):
        return FrameSource(name or parameter, layer)
    path, _, sublayer = os.fspath(layer).partition("|layername=")
    name = name or sublayer or Path(without_secrets(path)).stem
    sublayers = [] if sublayer else _sublayers(parameter, path)
    if len(sublayers) > 1:
        warn_of_other_layers(parameter, name, sublayers, feedback)
    chosen = sublayer or next(iter(sublayers), None)
    with _opening(parameter, path), ExitStack() as stack:
        return FrameSource(name, require("geopandas").read_file(readable_elsewhere(path, stack), layer=chosen))


def open_whole(parameter: str, layer: Any, feedback: Feedback, name: str = "") -> Sequence[VectorSource | RasterFile]:
    """Every layer of a file, unless the path names one."""
    if _is_raster(layer):
        return [open_raster(parameter, layer, name)]
    is_file = isinstance(layer, (str, os.PathLike)) and "|layername=" not in os.fspath(layer)
    sublayers = _sublayers(parameter, os.fspath(layer)) if is_file else []
    if len(sublayers) < 2:
        return [open_vector(parameter, layer, feedback, name)]
    parts = [open_vector(parameter, f"{layer}|layername={sublayer}", feedback) for sublayer in sublayers]
    return whole_file(name or Path(without_secrets(os.fspath(layer))).stem, parts, feedback)


def _sublayers(parameter: str, path: str) -> list[str]:
    """The layers that have geometry."""
    geopandas = require("geopandas")
    with _opening(parameter, path), ExitStack() as stack:
        path = readable_elsewhere(path, stack)
        if hasattr(geopandas, "list_layers"):
            return geopandas.list_layers(path).dropna()["name"].tolist()
        fiona, names = require("fiona"), []
        for name in fiona.listlayers(path):
            with fiona.open(path, layer=name) as layer:
                names += [name] if layer.schema["geometry"] != "None" else []
        return names


@contextmanager
def _opening(parameter: str, path: object) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        problem = tr("{parameter}: '{path}' cannot be opened ({reason}). Check the path.")
        raise InputError(problem.format(parameter=parameter, path=path, reason=error)) from error


def open_raster(parameter: str, path: Any, name: str = "") -> RasterFile:
    with _opening(parameter, path):
        return RasterFile(os.fspath(path), name or Path(without_secrets(os.fspath(path))).stem)


def open_layer(parameter: str, layer: Any, feedback: Feedback, name: str = "") -> FrameSource | RasterFile:
    return open_raster(parameter, layer, name) if _is_raster(layer) else open_vector(parameter, layer, feedback, name)


def _is_raster(layer: Any) -> bool:
    suffixes = _RASTER_SUFFIXES + _PICTURE_SUFFIXES
    return isinstance(layer, (str, os.PathLike)) and os.fspath(layer).lower().endswith(suffixes)


def read_place(parameter: str, value: Any) -> Place:
    """From (x, y), (x, y, crs), or text such as "591000,4922500 [EPSG:26713]"."""
    match = re.fullmatch(r"\s*([^,]+),([^\[]+)(?:\[(.*)\])?\s*", value) if isinstance(value, str) else None
    try:
        x, y, *rest = match.groups() if match else value
        crs = _crs_text(require("pyproj").CRS(rest[0])) if rest and rest[0] else ""
        return Place(parameter, float(x), float(y), crs)
    except (TypeError, ValueError, RuntimeError) as error:
        problem = tr("{name} is '{value}'. Write a point as x,y [EPSG:code].")
        raise InputError(problem.format(name=parameter, value=value)) from error
