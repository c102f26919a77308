"""Each format that the dialog offers either works or is refused before the search."""

import os
import re
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterFileWriter, QgsVectorFileWriter, QgsVectorLayer
from shapely.geometry import box

from piperoute.plugin.scenarios.layer_routes import routes_in
from support import Log, given_gradients, run, vector

HAS_LIBKML = gdal.GetDriverByName("LIBKML") is not None
UNREADABLE = {"sql"} if HAS_LIBKML else {"sql", "kml"}


def written(scene, algorithm, job, name, extension):
    """The result, or None if the format was refused before the search and left nothing."""
    folder, log = scene.path(""), Log()
    folder.mkdir()
    try:
        return run(algorithm, job, log, **{name: str(folder / f"out.{extension}")})
    except QgsProcessingException as error:
        assert f"{name}: " in str(error) and "Traceback" not in str(error), extension
        assert not log.lines and not os.listdir(folder), (extension, str(error))
        return None


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [("optimalroute", "ROUTE"), ("optimalroute", "GRID"), ("sensitivity", "OUTPUT"), ("sensitivity", "TABLE")],
)
def test_vector_formats(scene, algorithm, name):
    # One scenario is infeasible, and so has no line.
    job = scene.job(**given_gradients(0.9))
    expected, field = run(algorithm, job, **{name: "TEMPORARY_OUTPUT"}), "z" if name == "GRID" else "cost"
    works = set()
    for extension in set(QgsVectorFileWriter.supportedFormatExtensions()) - UNREADABLE:
        result = written(scene, algorithm, job, name, extension)
        if result is not None:
            works.add(extension)
            assert result[name].partition("|")[0].endswith(f"out.{extension}"), result[name]
            found, values = ([float(v or 0) for v in r.column(field, name)] for r in (result, expected))
            assert found == pytest.approx(values), extension
    assert {"gpkg", "geojson", "csv", "xlsx", "ods", "sqlite", "gml"} <= works and not {"dxf", "gpx"} & works
    assert algorithm == "sensitivity" or {"shp", "kml", "fgb", "tab"} - UNREADABLE <= works


def test_raster_formats(scene):
    job = scene.job(scene.hills())
    expected, works = gdal.Open(run("corridor", job, RASTER="TEMPORARY_OUTPUT")["RASTER"]), set()
    values = expected.ReadAsArray()
    for extension in {*QgsRasterFileWriter.supportedFormatExtensions(), "asc"}:
        result = written(scene, "corridor", job, "RASTER", extension)
        if result is not None:
            works.add(extension)
            dataset = gdal.Open(result["RASTER"])
            has_data = dataset.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0
            assert np.array_equal(has_data, values != -9999), extension
            assert np.allclose(dataset.GetRasterBand(1).ReadAsArray()[has_data], values[has_data]), extension
            assert dataset.GetGeoTransform() == pytest.approx(expected.GetGeoTransform()), extension
    assert {"tif", "gpkg", "img", "nc", "asc"} <= works and not {"vrt", "mbtiles"} & works


def test_kml_has_metres_whatever_the_units(scene):
    path = run("optimalroute", scene.job(100.0), UNITS=1, POINT_SPACING=1000, ROUTE=str(scene.path(".kml")))["ROUTE"]
    with open(path) as file:
        heights = re.findall(r"\d,[\d.]+,([\d.]+)", file.read())
    assert len(heights) > 100 and np.allclose(np.array(heights, float), 100)
    assert not HAS_LIBKML or np.allclose(routes_in(QgsVectorLayer(path))[0].view.z, 100 / 0.3048)


@pytest.mark.parametrize(("suffix", "label"), [(".ods", "of:=1+1"), (".ods", "=1+1"), (".xlsx", "=1+1")])
def test_a_class_is_never_a_formula(scene, suffix, label):
    job = scene.job(SOIL=vector([box(0, 0, 3000, 2000)], [label]), SOIL_FIELD="class", COSTS=scene.costs("soil,*,1,m"))
    result = run("optimalroute", job, OUTPUT=str(scene.path(suffix)))
    book = zipfile.ZipFile(result["OUTPUT"])
    assert not [name for name in book.namelist() if re.search(rb"formula=|<f>", book.read(name))]
    assert {text.lstrip("'") for text in result.column("soil")} == {label}
