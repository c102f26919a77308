"""QGIS on macOS and Windows, and QGIS 4. Each is simulated by giving the real QGIS here the trait that matters."""

import ast
from pathlib import Path

import openpyxl
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from shapely.geometry import box

from piperoute.core.gdal_options import gdal_options
from piperoute.processing.projector import QgisProjector
from project import ROOT
from support import run, saved, vector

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
