"""The names that a layer's own data give to its classes, whatever its style shows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core.inputs.cost_table import ClassKey, class_key, fold
from ...core.workspace.legends import cover_named, names_in
from ...processing.locations import location_of
from ...processing.read_errors import open_dataset
from ...processing.vector_source import plain_value

Names = dict[ClassKey, str]
Columns = dict[str, list[Any]]

_MOST_FEATURES = 20_000
_FEW_FEATURES = 300  # quick enough to read again whenever they are asked for
_CODE_HEADINGS = ("value", "code", "class", "id")


def stored_names(layer: QgsMapLayer, field: str) -> Names:
    """By class. The panel asks often, so the answer is kept until the layer or its files change."""
    file = location_of(layer.providerType(), layer.source()).file if layer.isValid() else None
    if isinstance(layer, QgsRasterLayer):
        is_local = file is not None and layer.providerType() == "gdal"
        return _of_raster(layer.source(), _dates(file)) if is_local else {}
    is_polygons = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    if not is_polygons or field not in layer.fields().names():
        return {}
    is_few = (file is not None or layer.providerType() == "memory") and 0 <= layer.featureCount() <= _FEW_FEATURES
    if is_few or QgsProject.instance().mapLayer(layer.id()) is not layer:
        return _of_polygons(layer, field)
    state = layer.source(), layer.subsetString(), layer.featureCount(), layer.undoStack().index(), _dates(file)
    return _of_many_polygons(layer.id(), field, (*state, *layer.fields().names()))


def _dates(file: Path | None) -> tuple[int, ...]:
    if file is None:
        return ()
    files = [file.with_name(file.name + ending) for ending in ("", ".aux.xml", ".vat.dbf", "-wal")]
    return tuple(one.stat().st_mtime_ns for one in (*files, file.with_suffix(".dbf")) if one.is_file())


@lru_cache(maxsize=32)
def _of_many_polygons(layer_id: str, field: str, _state: object) -> Names:
    return _of_polygons(QgsProject.instance().mapLayer(layer_id), field)


def _of_polygons(layer: QgsVectorLayer, field: str) -> Names:
    """From a field that has one text for each class. A class that is itself a kind of ground needs none."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(_MOST_FEATURES)
    rows = [feature.attributes() for feature in layer.getFeatures(request)]
    columns = {
        one.name(): [plain_value(row[number]) for row in rows]
        for number, one in enumerate(layer.fields())
        if one.name() == field or not one.isNumeric()
    }
    names = names_in(columns.pop(field), columns)
    return {key: name for key, name in names.items() if not (isinstance(key, str) and cover_named(key))}


@lru_cache(maxsize=32)
def _of_raster(source: str, _state: object) -> Names:
    """From the first that has any: its attribute table, its category names, or a legend in its metadata."""
    with suppress(RuntimeError):  # GDAL raises only if some plugin has asked it to
        dataset = open_dataset(source, gdal.OF_RASTER)
        if dataset is not None and dataset.RasterCount:
            return next(filter(None, (names_in(*table) for table in _tables(dataset, source))), {})
    return {}


def _tables(dataset: Any, source: str) -> Iterator[tuple[list[Any], Columns]]:
    """The codes, and the columns beside them."""
    band = dataset.GetRasterBand(1)
    table = band.GetDefaultRAT()
    if table is not None:
        rows, numbers = range(table.GetRowCount()), range(table.GetColumnCount())
        columns = {table.GetNameOfCol(n): [table.GetValueAsString(row, n) for row in rows] for n in numbers}
        coded = [table.GetNameOfCol(n) for n in numbers if table.GetUsageOfCol(n) == gdal.GFU_MinMax]
        is_binned, first, step = table.GetLinearBinning()
        counted = [first + row * step if is_binned else row for row in rows]
        is_by_range = table.GetColOfUsage(gdal.GFU_Min) >= 0
        yield (columns[coded[0]] if coded else _codes(columns) or counted * (not is_by_range)), columns
    # ArcGIS keeps the table beside the file, where older versions of GDAL do not look.
    beside = open_dataset(f"{source}.vat.dbf", gdal.OF_VECTOR) if Path(f"{source}.vat.dbf").is_file() else None
    if beside is not None:
        records = [feature.items() for feature in beside.GetLayer(0)]
        columns = {name: [record[name] for record in records] for name in next(iter(records), ())}
        yield _codes(columns), columns
    categories = band.GetCategoryNames() or []
    yield list(range(len(categories))), {"name": categories}
    # As WorldCover has it: a line for each code.
    listed = re.findall(r"^\s*(\d+)[\s:=]+(\S.*)$", dataset.GetMetadataItem("legend") or "", re.MULTILINE)
    yield [class_key(code) for code, _ in listed], {"name": [name for _, name in listed]}


def _codes(columns: Columns) -> list[Any]:
    by_heading = {fold(heading): values for heading, values in columns.items()}
    return next((by_heading[heading] for heading in _CODE_HEADINGS if heading in by_heading), [])
