"""GeoPackages and SQLite files. They hold other tables and may be open in QGIS, so they are changed in place."""

from __future__ import annotations

import sqlite3
import traceback
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any, cast

from osgeo import gdal, ogr

from ...core.text import tr
from ..read_errors import gdal_errors
from .destination import Destination
from .formats import WriteError, open_tables

_STYLES = "layer_styles"
_STYLE_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD"),
    *("useAsDefault", "description", "owner", "ui", "update_time"),
)


def is_package(file: Path) -> bool:
    # GDAL is asked because closing a handle of our own would release the locks that QGIS holds on the file.
    with gdal_errors():
        driver = gdal.IdentifyDriverEx(str(file)) if file.is_file() else None
        return driver is not None and driver.ShortName in ("GPKG", "SQLite")
    return False


def _query(file: Path, sql: str) -> list[Any]:
    """Nothing, if the table is not there."""
    try:
        with closing(sqlite3.connect(file)) as connection:
            return connection.execute(sql).fetchall()
    except sqlite3.Error as error:
        if "no such table" not in str(error):
            raise WriteError(error) from error
        return []


def contents(file: Path) -> dict[str, bool]:
    """All that a user keeps in the file, by name, and whether it is a table of features or attributes."""
    found: dict[str, bool] = {}
    with gdal_errors():
        dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        found = {dataset.GetLayerByIndex(n).GetName(): True for n in range(dataset.GetLayerCount() if dataset else 0)}
    for name, kind in _query(file, "SELECT table_name, data_type FROM gpkg_contents"):
        found.setdefault(name, kind in ("features", "attributes"))
    found.update({f"{name}.qgz": False for (name,) in _query(file, "SELECT name FROM qgis_projects")})
    return {name: is_table for name, is_table in found.items() if name not in (_STYLES, "qgis_projects")}


def our_tables(file: Path) -> set[str]:
    sql = "SELECT f_table_name FROM layer_styles WHERE styleName = 'Pipe Route' OR styleQML LIKE '%piperoute/%'"
    return {name for (name,) in _query(file, sql)}


def copy_package(source: Path, target: Path) -> None:
    """SQLite's own copy, which is sound while others have either file open."""
    try:
        with closing(sqlite3.connect(source)) as one, closing(sqlite3.connect(target)) as other:
            one.backup(other, progress=_stop_if_locked)
    except sqlite3.Error as error:
        raise WriteError(error) from error


def _stop_if_locked(status: int, *_: int) -> None:
    """Python would try again for ever."""
    if status in (5, 6):  # SQLITE_BUSY, SQLITE_LOCKED
        raise WriteError(tr("another program is using it"))


def update(file: Path, changes: Sequence[tuple[Destination, Path, Mapping[str, str]]]) -> None:
    """Bring each staged table in with its styles, all in one transaction."""
    with gdal_errors() as errors:
        dataset = open_tables(file, gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        if dataset is None or dataset.StartTransaction() != ogr.OGRERR_NONE:
            raise WriteError(errors[0] if errors else file.name)
        try:
            errors.clear()
            for destination, staged, styles in changes:
                _bring_in(dataset, destination, staged)
                _write_styles(dataset, destination.table, styles)
            if errors or dataset.CommitTransaction() != ogr.OGRERR_NONE:
                raise WriteError(errors[0] if errors else file.name)
        except BaseException as error:
            dataset.RollbackTransaction()
            traceback.clear_frames(error.__traceback__)  # they would keep the file open
            raise
        finally:
            del dataset
        return
    raise WriteError(errors[0])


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
        _write_styles(gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_UPDATE), table, styles)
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
    for name in _STYLE_FIELDS:
        field = ogr.FieldDefn(
            name, {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}.get(name, ogr.OFTString)
        )
        if name == "useAsDefault":
            field.SetSubType(ogr.OFSTBoolean)
        elif name == "update_time":
            field.SetDefault("CURRENT_TIMESTAMP")
        layer.CreateField(field)
    return layer
