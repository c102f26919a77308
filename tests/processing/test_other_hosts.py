"""QGIS on macOS and Windows, and QGIS 4. Each is simulated by giving the real QGIS here the trait that matters."""

import ast
import os
from pathlib import Path

import openpyxl
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from shapely.geometry import box
from test_desktop import play

from piperoute.core.gdal_options import gdal_options
from piperoute.plugin.scenarios.fingerprints import Fingerprints
from piperoute.processing.locations import local_file, source_locations
from piperoute.processing.projector import QgisProjector
from project import ROOT
from support import Log, error_of, run, saved, vector

# What the Python bindings of GDAL 3.6.2 have and those of 3.3.2 lack, but for multidimensional arrays and constants.
AFTER_GDAL_3_3 = {
    gdal: "SetThreadLocalConfigOption GetThreadLocalConfigOption SetPathSpecificOption GetPathSpecificOption "
    "ClearPathSpecificOptions SetCredential GetCredential ClearCredentials AbortPendingUploads GetNumCPUs "
    "GetUsablePhysicalRAM DataTypeUnion EscapeBinary Relationship GDT_Int64 GDT_UInt64",
    gdal.Dataset: "IsLayerPrivate GetFieldDomainNames DeleteFieldDomain UpdateFieldDomain GetRelationshipNames "
    "GetRelationship AddRelationship DeleteRelationship UpdateRelationship",
    gdal.Band: "IsMaskBand GetNoDataValueAsInt64 GetNoDataValueAsUInt64 SetNoDataValueAsInt64 SetNoDataValueAsUInt64",
    ogr: "GetGEOSVersionMajor GetGEOSVersionMinor GetGEOSVersionMicro",
    ogr.Layer: "Rename UpsertFeature AlterGeomFieldDefn GetGeometryTypes GetArrowStream GetArrowStreamAsNumPy",
    ogr.Geometry: "ConcaveHull",
    osr: "GetPROJEnableNetwork SetPROJEnableNetwork",
    osr.SpatialReference: "StripVertical IsDynamic GetCoordinateEpoch SetCoordinateEpoch",
    osr.CoordinateTransformation: "GetInverse TransformBounds",
}


@pytest.fixture(params=["this GDAL", "GDAL 3.3"])
def either_gdal(request, monkeypatch):
    for owner, names in AFTER_GDAL_3_3.items() if request.param == "GDAL 3.3" else ():
        for name in names.split():
            monkeypatch.delattr(owner, name, raising=False)


def test_nothing_newer_than_gdal_3_3_is_called():
    newer = set(" ".join(AFTER_GDAL_3_3.values()).split())
    for path in (path for folder in ("core", "processing", "plugin") for path in (ROOT / folder).rglob("*.py")):
        used = {node.attr for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Attribute)}
        assert path.name == "gdal_options.py" or not used & newer, path


def test_a_job_and_its_exports_on_either_gdal(scene, either_gdal):
    book = openpyxl.Workbook()
    for row in (("item", "class", "cost", "per"), ("soil", "*", 20, "m")):
        book.active.append(row)
    book.save(scene.folder / "costs.xlsx")
    job = scene.job(
        ELEVATION=scene.raster(scene.x / 10, crs="EPSG:32633+6360"),  # heights in US survey feet
        SOIL=saved(vector([box(0, 0, 1100, 2000)]), scene.path(".shp")),
        COSTS=str(scene.folder / "costs.xlsx"),
    )
    found = run("optimalroute", job, OUTPUT=str(scene.path(".gpkg")))
    assert found["TOTAL_UPS"] == pytest.approx(280 * 1200 / 3937, rel=1e-4)
    assert found["TOTAL_COST"] == pytest.approx(2800 * 100 + 1000 * 20, rel=1e-3)
    files = {"WORKBOOK": scene.path(".xlsx"), "KMZ": scene.path(".kmz"), "DXF": scene.path(".dxf")}
    exported = run("export", {"LINES": found["OUTPUT"], **{name: str(file) for name, file in files.items()}})
    assert exported["TOTAL_COST"] == pytest.approx(found["TOTAL_COST"]) and all(map(Path.exists, files.values()))


class WithHeights(QgsCoordinateReferenceSystem):
    """As newer QGIS gives a compound CRS. 3.22 leaves its vertical part out."""

    def toWkt(self, *_):
        reference = osr.SpatialReference()
        reference.SetFromUserInput(self.authid())
        assert reference.IsCompound()
        return reference.ExportToWkt(["FORMAT=WKT2"])


def test_an_output_has_no_vertical_crs_on_either_gdal(either_gdal, monkeypatch):
    projector = QgisProjector(QgsProject.instance().transformContext(), QgsCoordinateReferenceSystem())
    monkeypatch.setattr(projector, "system", WithHeights)
    assert [projector.flat_system(code).authid() for code in ("EPSG:7405", "EPSG:5498")] == ["EPSG:27700", "EPSG:4269"]


def test_a_users_own_option_is_put_back_on_either_gdal(either_gdal):
    gdal.SetConfigOption("OGR_XLSX_HEADERS", "FORCE")
    try:
        with pytest.raises(KeyError), gdal_options(OGR_XLSX_HEADERS="DISABLE"):
            raise KeyError(inside := gdal.GetConfigOption("OGR_XLSX_HEADERS"))
        assert (inside, gdal.GetConfigOption("OGR_XLSX_HEADERS")) == ("DISABLE", "FORCE")
    finally:
        gdal.SetConfigOption("OGR_XLSX_HEADERS", None)


@pytest.fixture
def asked(monkeypatch):
    """The paths that the disk is asked about."""
    paths = []
    for name in ("stat", "lstat"):
        original = getattr(os, name)
        monkeypatch.setattr(os, name, lambda path, go=original, **more: paths.append(str(path)) or go(path, **more))
    return paths


@pytest.mark.parametrize(
    "source",
    [
        "https://maps.example/data/a.geojson",
        "/vsicurl/https://maps.example:8443/data/dem.tif",
        "/vsizip//vsicurl/HTTP://maps.example/a.zip/b.shp|layername=b",
        "/vsicurl?url=https%3A%2F%2Fmaps.example%2Fa.tif",
        "/vsis3/maps.example/dem.tif",
        "WFS:http://maps.example/wfs?typename=a",
        'NETCDF:"/vsicurl/ftp://maps.example/a.nc":z',
        "postgresql://maps.example/gis",
    ],
)
def test_no_piece_of_an_address_is_tried_as_a_share(source, asked):
    assert local_file(source) is None
    assert [place.file for provider in ("ogr", "gdal") for place in source_locations(provider, source)] == [None] * 2
    prints = Fingerprints().of_parameters({"NO_GO": {"id": "", "source": source, "is_scratch": False}})
    assert prints["NO_GO"] != ["gone"] and not [path for path in asked if "maps.example" in path]


def test_a_real_share_is_still_found(scene):
    file = scene.path(".gpkg")
    file.touch()
    for source in (f"/{file}", f"GPKG:/{file}:dem", f"/{file}|subset=link = 'https://maps.example'"):
        assert local_file(source.partition("|")[0]).samefile(file)


@pytest.mark.parametrize(("output", "name", "held"), [("WORKBOOK", "a.xlsx", "a.xlsx"), ("OUTPUT", "a.shp", "a.dbf")])
def test_a_file_that_excel_holds_is_refused_before_the_work(scene, monkeypatch, output, name, held):
    job = scene.job()
    algorithm = "export" if output == "WORKBOOK" else "optimalroute"
    job = {"LINES": run("optimalroute", job)["OUTPUT"]} if algorithm == "export" else job
    job[output] = str(scene.folder / name)
    run(algorithm, job)
    before, original, log = (scene.folder / held).read_bytes(), os.open, Log()

    def as_on_windows(path, flags, *more, **named):
        if Path(path) == scene.folder / held and flags & (os.O_RDWR | os.O_WRONLY):
            raise PermissionError(13, "The process cannot access the file because it is being used by another process")
        return original(path, flags, *more, **named)

    monkeypatch.setattr(os, "open", as_on_windows)
    message = error_of(algorithm, job, log)
    assert output in message and f"{held}' is open in another program" in message
    assert log.progress() == 0 and (scene.folder / held).read_bytes() == before


def test_a_batch_from_a_docked_dialog_has_its_values(tmp_path, plugin_zip):
    play("docked_session", tmp_path, plugin_zip)
