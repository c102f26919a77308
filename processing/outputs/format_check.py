"""Trying a format on a small sample before the search. What a format can hold differs with each GDAL."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...core.feedback import Feedback
from ...core.results.table import Raster, Table, flags, integers, plain, texts
from ...core.text import tr
from ..read_errors import gdal_errors, open_dataset
from .destination import Destination
from .formats import NODATA, WriteError, open_tables, vector_driver, write_raster, write_table

_CRS = "EPSG:32633"
_LINE = np.array([[500_000.0, 5_500_000, 7], [500_400, 5_500_400, 9]])
_SHAPES = {"line": ("LineStringZ", _LINE), "point": ("Point", _LINE[0, :2]), "table": ("NoGeometry", None)}
_WITHOUT_GEOMETRY = ("CSV", "XLSX", "ODS")
_VALUE = 14_047.625


def check_format(destination: Destination, folder: Path, context: QgsProcessingContext) -> list[str]:
    """The names of the files that the format makes. Raises WriteError if it would not hold the output."""
    path, crs = folder / destination.file.name, QgsCoordinateReferenceSystem(_CRS)
    if destination.kind == "raster":
        values = np.full((16, 16), _VALUE, np.float32)
        values[0, 1] = np.nan
        write_raster(path, Raster(_CRS, _LINE[:, :2], values), crs)
    elif destination.is_vector:
        geometry, shape = _SHAPES[destination.kind]
        columns = [
            integers("seq", "", [1, 2]),
            plain("cost", "", [_VALUE, 0]),
            texts("class", "", "ab"),
            flags("best", "", [1, 0]),
        ]
        afresh = replace(destination, definition=QgsProcessingOutputLayerDefinition())
        shapes = [shape, None if destination.output_type.has_blanks else shape]
        write_table(path, afresh, Table(geometry, _CRS, shapes, columns), crs, context, Feedback())
    else:
        path.touch()
    names, is_whole = [file.name for file in folder.iterdir()], destination.output_type.is_file
    with gdal_errors():
        is_whole = is_whole or (_holds_raster(path) if destination.kind == "raster" else _holds_row(path, destination))
    if not is_whole:
        raise WriteError(tr("this format would not hold the output whole"))
    return names


def _holds_raster(path: Path) -> bool:
    dataset = open_dataset(path, gdal.OF_RASTER)
    if dataset is None or not dataset.GetProjection():
        return False
    band = dataset.GetRasterBand(1)
    value, blank = np.frombuffer(band.ReadRaster(0, 0, 2, 1, buf_type=gdal.GDT_Float64) or bytes(16))
    is_blank = np.isnan(blank) or np.isclose(blank, NODATA if band.GetNoDataValue() is None else band.GetNoDataValue())
    is_placed = np.allclose(dataset.GetGeoTransform(), (_LINE[0, 0], 25, 0, _LINE[1, 1], 0, -25), rtol=0, atol=0.01)
    return bool(is_placed and is_blank and band.GetNoDataValue() is not None and np.isclose(value, _VALUE))


def _holds_row(path: Path, destination: Destination) -> bool:
    driver = vector_driver(path)
    if driver == "PGDUMP":
        return True  # SQL, which GDAL does not read
    dataset = open_tables(path)
    layer = dataset and (dataset.GetLayerByName(destination.table) or dataset.GetLayerByIndex(0))
    rows = [] if layer is None else list(layer)
    if len(rows) != 2:
        return False
    row, blank = rows
    shape = blank.GetGeometryRef()
    if destination.output_type.has_blanks and shape is not None and not shape.IsEmpty():
        return False
    has_shape = row.GetGeometryRef() is not None or destination.kind == "table" or driver in _WITHOUT_GEOMETRY
    if driver in ("KML", "LIBKML"):
        return has_shape  # GDAL without libkml writes the fields, but does not read them
    return has_shape and row.GetFieldIndex("cost") >= 0 and row.GetFieldAsDouble("cost") == _VALUE
