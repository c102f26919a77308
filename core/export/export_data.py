"""What every export is made from."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..feedback import Feedback
from ..packages import require
from ..results.outputs import Outputs, UsedInput
from ..results.route import Route
from ..text import tr


@dataclass(frozen=True)
class ExportData:
    """A route, several routes or a network as they were priced for the export, with the inputs that were used."""

    title: str
    outputs: Outputs
    inputs: Sequence[UsedInput]
    feedback: Feedback

    @property
    def routes(self) -> list[Route]:
        return list(self.outputs.routes.values())

    @property
    def first(self) -> Route:
        return self.routes[0]

    @property
    def part_label(self) -> str:
        return tr("Route") if self.outputs.network is None else tr("Link")


def written(
    driver_names: Sequence[str], suffix: str, fill: Callable[[Any], object], options: Sequence[str] = ()
) -> bytes:
    """What the first of GDAL's drivers that is there makes of a dataset, once `fill` has filled it."""
    ogr = require("osgeo.ogr")
    driver = next(filter(None, map(ogr.GetDriverByName, driver_names)), None)
    if driver is None:
        raise InputError(tr("This QGIS cannot write {format}. Leave that output out.").format(format=driver_names[0]))
    with tempfile.TemporaryDirectory(prefix="piperoute") as folder:
        path = Path(folder, f"export{suffix}")
        dataset = driver.CreateDataSource(str(path), list(options) if driver.GetName() == driver_names[0] else [])
        try:
            fill(dataset)
        finally:
            getattr(dataset, "Close", dataset.Release)()
        return path.read_bytes()


def add_feature(layer: Any, values: dict[Any, Any], shape: Any = None, style: str = "") -> None:
    """`shape` is one point's coordinates, or a line's. Fields that the layer lacks are passed over."""
    ogr = require("osgeo.ogr")
    feature = ogr.Feature(layer.GetLayerDefn())
    for key, value in values.items():
        if value is not None and (isinstance(key, int) or feature.GetFieldIndex(key) >= 0):
            # XML cannot hold control characters.
            feature.SetField(
                key, "".join(c for c in value if c >= " " or c in "\n\t") if isinstance(value, str) else value
            )
    if shape is not None:
        points = shape.reshape(-1, shape.shape[-1]).tolist()
        geometry = ogr.Geometry(ogr.wkbPoint if shape.ndim == 1 else ogr.wkbLineString)
        for point in points:
            (geometry.AddPoint if len(point) == 3 else geometry.AddPoint_2D)(*point)
        feature.SetGeometry(geometry)
    if style:
        feature.SetStyleString(style)
    if layer.CreateFeature(feature):
        raise InputError(tr("A row of '{layer}' could not be written. Is the disk full?").format(layer=layer.GetName()))
