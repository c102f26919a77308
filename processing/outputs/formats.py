"""Writing a table, a raster or a text to a new file, in the format of its extension."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsRasterFileWriter,
    QgsRemappingProxyFeatureSink,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.feedback import Feedback
from ...core.inputs.table_file import as_text_cell
from ...core.open_files import locks_kept
from ...core.results.table import Column, Raster, Table
from ...core.text import tr
from ..projector import geometry_of
from ..read_errors import gdal_errors, open_dataset
from .destination import Destination, Way

NODATA = -9999.0
# Their standards fix heights in metres.
METRIC_SUFFIXES = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")


class WriteError(Exception):
    """Its text is the reason alone."""


def qgis_field(column: Column) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        kinds = QMetaType.Type
        kind = {int: kinds.Int, float: kinds.Double, str: kinds.QString, bool: kinds.Bool}[column.kind]
    else:
        kind = {int: QVariant.Int, float: QVariant.Double, str: QVariant.String, bool: QVariant.Bool}[column.kind]
    # Aliases go on the layer later: here, newer QGIS warns of each one that a format cannot hold.
    return QgsField(column.name, kind)


def qgis_fields(table: Table) -> QgsFields:
    fields = QgsFields()
    for column in table.columns:
        fields.append(qgis_field(column))
    return fields


def wkb_type(table: Table) -> Any:
    return getattr(QgsWkbTypes.Type, table.geometry)


def add_rows(sink: QgsFeatureSink, table: Table, feedback: Feedback) -> None:
    fields = qgis_fields(table)
    for number, (shape, *values) in enumerate(zip(table.shapes, *(column.values for column in table.columns))):
        if number % 500 == 0:
            feedback.progress(number / len(table.shapes))
        feature = QgsFeature(fields)
        feature.setAttributes(values)
        if shape is not None:
            feature.setGeometry(geometry_of(table.geometry, shape))
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise WriteError(sink.lastError())
    if not sink.flushBuffer():
        raise WriteError(sink.lastError())


def _suited(table: Table, suffix: str) -> Table:
    """Users' text stays text, and heights are in the unit that the format means."""
    guards: dict[str, Callable[[str], str]] = {
        ".csv": as_text_cell,
        ".tsv": as_text_cell,
        ".ods": lambda text: f"'{text}" if text.startswith("of:=") else text,
    }
    if suffix in guards:
        columns = [
            replace(column, values=[text and guards[suffix](text) for text in column.values])
            if column.kind is str
            else column
            for column in table.columns
        ]
        return replace(table, columns=columns)
    if suffix in METRIC_SUFFIXES and table.z_unit != 1:
        return replace(table, shapes=[None if xyz is None else xyz * (1, 1, table.z_unit) for xyz in table.shapes])
    return table


def vector_driver(path: Path) -> str:
    return QgsVectorFileWriter.driverForExtension(path.suffix[1:])


def write_table(
    path: Path,
    destination: Destination,
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    context: QgsProcessingContext,
    feedback: Feedback,
) -> None:
    """To append, `path` is a copy of the destination; or, for a table, gets the new rows in the destination's form."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = vector_driver(path)
    options.fileEncoding = destination.definition.createOptions.get("fileEncoding") or "UTF-8"
    options.layerName = destination.table
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    # FlatGeobuf's index would reorder the rows, and cannot hold one without geometry.
    is_flat = driver == "FlatGeobuf"
    options.layerOptions = ["SPATIAL_INDEX=NO"] if is_flat else QgsVectorFileWriter.defaultLayerOptions(driver)
    form, mapping, before = (qgis_fields(table), wkb_type(table), crs), None, 0
    if destination.appends:
        with locks_kept():
            target = QgsVectorLayer(destination.identifier, "", "ogr")
        mapping = destination.definition.remappingDefinition()
        mapping.setSourceCrs(crs)
        form = target.fields(), target.wkbType(), target.crs()
        mapping.setDestinationFields(form[0])
        mapping.setDestinationWkbType(form[1])
        mapping.setDestinationCrs(form[2])
        if destination.way is Way.FILE:
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.AppendToLayerNoNewFields
            options.fileEncoding, before = target.dataProvider().encoding(), target.featureCount()
        del target
    with gdal_errors():  # QGIS passes on those that matter
        writer = QgsVectorFileWriter.create(str(path), *form, context.transformContext(), options)
        try:
            if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
                raise WriteError(writer.errorMessage())
            sink = writer
            if mapping is not None:
                sink, expressions = QgsRemappingProxyFeatureSink(mapping, writer), context.expressionContext()
                expressions.setFields(qgis_fields(table))
                sink.setExpressionContext(expressions)
                sink.setTransformContext(context.transformContext())
            add_rows(sink, _suited(table, path.suffix.lower()), feedback)
        finally:
            # A file is finished only when its writer is destroyed, and a traceback would keep the writer alive.
            sip.delete(writer)
    files = list(path.parent.iterdir())
    if len(files) == 1:
        files[0].replace(path)  # QGIS adds the format's usual extension to a rarer one
    # A full disk may show only as the file is closed, where nobody checks.
    if len(table.shapes) and driver != "PGDUMP" and _row_count(path, destination.table) < before + len(table.shapes):
        raise WriteError(tr("it cannot be read back whole"))


def open_tables(path: Path, flags: int = 0) -> gdal.Dataset | None:
    """An SQLite file would hide its tables without geometry."""
    is_sqlite = vector_driver(path) == "SQLite"
    return open_dataset(path, gdal.OF_VECTOR | flags, ["LIST_ALL_TABLES=YES"] if is_sqlite else [])


def _row_count(path: Path, table: str) -> int:
    with gdal_errors():
        dataset = open_tables(path)
        layer = dataset and (dataset.GetLayerByName(table) or dataset.GetLayerByIndex(0))
        return 0 if layer is None else layer.GetFeatureCount()
    return 0


def write_raster(path: Path, raster: Raster, crs: QgsCoordinateReferenceSystem) -> None:
    driver = gdal.GetDriverByName(QgsRasterFileWriter.driverForExtension(path.suffix) or "GTiff")
    rows, columns = raster.values.shape
    (west, south), (east, north) = raster.bounds.tolist()
    draft = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float32)
    draft.SetGeoTransform((west, (east - west) / columns, 0, north, 0, (south - north) / rows))
    draft.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    band = draft.GetRasterBand(1)
    band.SetNoDataValue(NODATA)
    band.WriteRaster(0, 0, columns, rows, np.nan_to_num(raster.values, nan=NODATA).astype(np.float32).tobytes())
    is_written = False
    with gdal_errors() as errors:
        options = ["COMPRESS=DEFLATE"] if driver.ShortName == "GTiff" else []
        is_written = driver.CreateCopy(str(path), draft, options=options) is not None
    if errors or not is_written:
        raise WriteError(errors[0] if errors else driver.LongName)
