"""GeoPackages and SQLite files. They hold other tables and may be open in QGIS, so they are changed in place.

All goes through GDAL, whose SQLite is the one that QGIS uses. Python's may be another; see `core/open_files.py`.
"""

from __future__ import annotations

import traceback
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple, cast

from osgeo import gdal, ogr

from ...core.open_files import locks_kept
from ..read_errors import gdal_errors, open_dataset
from .destination import Destination
from .formats import WriteError, open_tables


class Change(NamedTuple):
    """An output to bring into a GeoPackage from the file that it is `staged` in. `styles` is QML by name."""

    destination: Destination
    staged: Path
    styles: Mapping[str, str]


_STYLES = "layer_styles"
_STYLE_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD"),
    *("useAsDefault", "description", "owner", "ui", "update_time"),
)


def is_package(file: Path) -> bool:
    with gdal_errors(), locks_kept():
        driver = gdal.IdentifyDriverEx(str(file)) if file.is_file() else None
        return driver is not None and driver.ShortName in ("GPKG", "SQLite")
    return False


def _execute(dataset: gdal.Dataset, sql: str) -> list[list[str]]:
    with gdal_errors() as errors:
        result = dataset.ExecuteSQL(sql)
        if result is None:
            rows = []
        else:
            rows = [[row.GetFieldAsString(n) for n in range(row.GetFieldCount())] for row in result]
            dataset.ReleaseResultSet(result)
    if errors:
        raise WriteError(errors[0].rpartition("):")[2])
    return rows


def _opened(file: Path, flags: int = 0) -> gdal.Dataset:
    """With or without tables of features. GDAL opens an empty one only for writing."""
    for mode in dict.fromkeys((flags, gdal.OF_UPDATE)):
        with gdal_errors() as errors:
            dataset = open_tables(file, mode | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
            if dataset is not None:
                return dataset
    raise WriteError(errors[0] if errors else file.name)


def _query(file: Path, sql: str) -> list[list[str]]:
    """Nothing, if the table is not there."""
    try:
        return _execute(_opened(file), sql)
    except WriteError as error:
        if "no such table" not in str(error):
            raise
        return []


def contents(file: Path) -> dict[str, bool]:
    """All that a user keeps in the file, by name, and whether it is a table of features or attributes."""
    found: dict[str, bool] = {}
    with gdal_errors():
        dataset = open_dataset(file, gdal.OF_VECTOR)
        found = {dataset.GetLayerByIndex(n).GetName(): True for n in range(dataset.GetLayerCount() if dataset else 0)}
    for name, kind in _query(file, "SELECT table_name, data_type FROM gpkg_contents"):
        found.setdefault(name, kind in ("features", "attributes"))
    found.update({f"{name}.qgz": False for (name,) in _query(file, "SELECT name FROM qgis_projects")})
    return {name: is_table for name, is_table in found.items() if name not in (_STYLES, "qgis_projects")}


def our_tables(file: Path) -> set[str]:
    sql = "SELECT f_table_name FROM layer_styles WHERE styleName = 'Pipe Route' OR styleQML LIKE '%piperoute/%'"
    return {name for (name,) in _query(file, sql)}


def copy_package(source: Path, target: Path) -> None:
    """SQLite's own copy, which is sound while others have the source open. `target` is new or empty."""
    _execute(_opened(source), "VACUUM INTO '{}'".format(str(target).replace("'", "''")))


class Update:
    """Changes to one file, in one transaction. They are dropped unless they are committed before it is closed."""

    def __init__(self, file: Path) -> None:
        self._file, self._is_begun = file, False
        self._dataset = _opened(file, gdal.OF_UPDATE)

    def close(self) -> None:
        with gdal_errors():
            if self._is_begun:
                self._dataset.RollbackTransaction()
            self._dataset, self._is_begun = None, False

    def bring_in(self, changes: Sequence[Change]) -> None:
        # Another program that is reading would otherwise show only at the commit, after other files have had theirs.
        _execute(self._dataset, "BEGIN EXCLUSIVE")
        _execute(self._dataset, "END")
        with self._watched() as errors:
            self._is_begun = self._dataset.StartTransaction() == ogr.OGRERR_NONE
            if not self._is_begun:
                raise WriteError(errors[0] if errors else self._file.name)
            for destination, staged, styles in changes:
                _bring_in(self._dataset, destination, staged)
                _write_styles(self._dataset, destination.table, styles)

    def commit(self) -> None:
        with self._watched() as errors:
            if self._dataset.CommitTransaction() != ogr.OGRERR_NONE:
                raise WriteError(errors[0] if errors else self._file.name)
            self._is_begun = False

    @contextmanager
    def _watched(self) -> Iterator[list[str]]:
        with gdal_errors() as errors:
            try:
                yield errors
            except BaseException as error:
                traceback.clear_frames(error.__traceback__)  # they would keep the file open
                raise
        if errors:
            raise WriteError(errors[0])


def update(file: Path, changes: Sequence[Change]) -> None:
    with closing(Update(file)) as transaction:
        transaction.bring_in(changes)
        transaction.commit()


def _bring_in(dataset: gdal.Dataset, destination: Destination, staged: Path) -> None:
    package = cast(gdal.Dataset, open_tables(staged))
    source = package.GetLayerByName(destination.table)
    if destination.appends:
        target = dataset.GetLayerByName(destination.table)
    else:
        doomed = (destination.table.casefold(), destination.superseded.casefold())
        for number in reversed(range(dataset.GetLayerCount())):
            if dataset.GetLayerByIndex(number).GetName().casefold() in doomed and dataset.DeleteLayer(number):
                raise WriteError(gdal.GetLastErrorMsg())
        options = [] if dataset.GetDriver().ShortName == "GPKG" else ["LAUNDER=NO"]
        target = dataset.CreateLayer(destination.table, source.GetSpatialRef(), source.GetGeomType(), options)
        if target is None or any(map(target.CreateField, source.schema)):
            raise WriteError(gdal.GetLastErrorMsg())
    for feature in source:
        row = ogr.Feature(target.GetLayerDefn())
        if row.SetFrom(feature) or target.CreateFeature(row):
            raise WriteError(gdal.GetLastErrorMsg())
    target.SyncToDisk()


def add_styles(file: Path, table: str, styles: Mapping[str, str]) -> None:
    """For a file that was only just written."""
    with gdal_errors() as errors:
        _write_styles(open_dataset(file, gdal.OF_VECTOR | gdal.OF_UPDATE), table, styles)
    if errors:
        raise WriteError(errors[0])


def _write_styles(dataset: gdal.Dataset, table: str, styles: Mapping[str, str]) -> None:
    """`styles` is QML by name, the default first. QGIS's own call asks in a modal box if a name exists."""
    if not styles or dataset.GetDriver().ShortName != "GPKG":
        return
    layer = dataset.GetLayerByName(_STYLES) or _new_style_table(dataset)
    for row in [row for row in layer if (row["f_table_name"] or "").casefold() == table.casefold()]:
        if row["styleName"] in styles:
            layer.DeleteFeature(row.GetFID())
        else:
            row["useAsDefault"] = False  # it would bring back the earlier run's record
            layer.SetFeature(row)
    column = dataset.GetLayerByName(table).GetGeometryColumn()
    for number, (name, qml) in enumerate(styles.items()):
        row = ogr.Feature(layer.GetLayerDefn())
        for field, value in zip(_STYLE_FIELDS, ("", "", table, column, name, qml, "", number == 0, "Pipe Route", "")):
            row[field] = value
        layer.CreateFeature(row)


def _new_style_table(dataset: gdal.Dataset) -> ogr.Layer:
    layer = dataset.CreateLayer(_STYLES, None, ogr.wkbNone, ["FID=id"])
    kinds = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}
    for name in _STYLE_FIELDS:
        field = ogr.FieldDefn(name, kinds.get(name, ogr.OFTString))
        if name == "useAsDefault":
            field.SetSubType(ogr.OFSTBoolean)
        elif name == "update_time":
            field.SetDefault("CURRENT_TIMESTAMP")
        layer.CreateField(field)
    return layer
