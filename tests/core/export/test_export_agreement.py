"""An export has the figures of its layer, or says that it has not. It calls the line by its name."""

import zipfile
from pathlib import Path

import ezdxf
import numpy as np
import pypdf
import pytest
from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import box
from test_export import export, solved
from test_scenarios import load

from piperoute.plugin.review.entries import entry_of
from piperoute.plugin.scenarios.runner import derived
from project import SHARED
from support import NO_SECTIONS, given_gradients, needs_shared, run, saved, until_calm, vector, write_raster

FIGURES = ("TOTAL_COST", "TOTAL_LENGTH", "PRESSURE_MARGIN")


def in_degrees(scene):
    """A DEM of 6 by 4 degrees in the far north, with a wall that the route must go round."""
    x, y = np.meshgrid(np.arange(120), np.arange(80))
    z = 300 + 200 * np.sin(x / 9) * np.cos(y / 7) + 9000.0 * ((abs(x - 60) < 4) & (y > 25))
    dem = write_raster(scene.path(".tif"), z, (-150, 0.05, 0, 66, 0, -0.05), "EPSG:4326")
    ends = dict(INLET="-149.5,63 [EPSG:4326]", OUTLET="-144.5,63.4 [EPSG:4326]")
    return dict(ELEVATION=dem, **ends, PIPE_COST=1000, MAX_SLOPE=20, **given_gradients(50, 0.05, 0.002))


def assert_agrees(scene, job):
    found = run("optimalroute", job, OUTPUT=str(scene.path(".gpkg")), ROUTE=str(scene.path(".gpkg")))
    exported = export(scene, found["OUTPUT"], ["KMZ"])
    assert [exported[name] for name in FIGURES] == pytest.approx([found[name] for name in FIGURES], rel=1e-7)
    assert "differ" not in exported.warnings + export(scene, found["ROUTE"], ["KMZ"]).warnings
    return found


def test_a_route_in_degrees_is_priced_again_in_the_plane_where_it_was_found(scene):
    job = in_degrees(scene)
    found = assert_agrees(scene, job)
    without_record = saved(found.layer(), scene.path(".shp"))
    assert run("evaluateroute", job, LINES=without_record).totals == pytest.approx(found.totals, rel=1e-6)


def test_so_is_a_route_on_sections_with_free_ends(scene, workspace):
    wkt = [f"LineString ({x} {south}, {x} 65.9)" for x, south in ((-149.5, 62.5), (-147, 64.9), (-144.5, 63.5))]
    sections = vector(wkt, kind="LineString")
    sections.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    job = {**in_degrees(scene), "INLET": None, "OUTLET": None, "SECTIONS": saved(sections, scene.path(".gpkg"))}
    found = assert_agrees(scene, job)
    scenario, _ = load(workspace, job)
    scenario.rename("Over the pass")
    files = export(scene, scenario.layer(), ["KMZ"])
    assert "Over the pass" in zipfile.ZipFile(files["KMZ"]).read("doc.kml").decode()
    workspace.runner.price(derived(scenario), "again", entry_of(scenario, None).alignment())
    until_calm(workspace)
    assert workspace.store.all()[0].numbers["TOTAL_COST"] == pytest.approx(found["TOTAL_COST"], rel=1e-8)


@needs_shared
def test_a_route_across_alaska_is_exported_at_its_cost(scene):
    data = SHARED / "data" / "alaska"
    ends = dict(INLET="-147.7,64.8 [EPSG:4326]", OUTLET="-145.5,62.2 [EPSG:4326]")
    layers = dict(ELEVATION=str(data / "dem.tif"), TREES=str(data / "trees.shp"))
    costs = scene.costs("trees,*,300,m", "trees,nodata,0,m")
    assert_agrees(scene, dict(**ends, **layers, COSTS=costs, PIPE_COST=1000, **given_gradients(50, 0.05, 0.002)))


@pytest.mark.parametrize("units", [0, 1])
@pytest.mark.parametrize("kind", ["route", "network"])
def test_an_export_says_when_it_differs_from_its_layer(scene, kind, units):
    _, found = solved(scene, kind, units)
    assert "differ" not in export(scene, found["OUTPUT"], ["KMZ"]).warnings
    dearer = export(scene, found["OUTPUT"], ["REPORT"], BEND_COST=500)
    both = f"a cost of {dearer['TOTAL_COST']:,.0f} against {found['TOTAL_COST']:,.0f}."
    assert both in dearer.warnings and both in Path(dearer["REPORT"]).read_text("utf-8")
    thinner = export(scene, found["OUTPUT"], ["KMZ"], Z_FACTOR=1.0).warnings
    assert "a pressure drop" in thinner and "a cost of" not in thinner


def test_a_layer_that_changed_since_the_run_is_noticed(scene):
    soil = scene.path(".gpkg")
    job = scene.job(**NO_SECTIONS, SOIL=saved(vector([box(0, 0, 1000, 2000)]), soil))
    found = run(
        "optimalroute", job, COSTS=scene.costs("soil,*,20,m", "soil,nodata,0,m"), OUTPUT=str(scene.path(".gpkg"))
    )
    saved(vector([box(0, 0, 600, 2000)]), soil)
    assert "a cost of 290,000 against 298,000" in export(scene, found["OUTPUT"], ["KMZ"]).warnings


def test_every_file_calls_the_line_by_its_name(scene):
    _, found = solved(scene, "route", 0)
    files = export(scene, found["OUTPUT"], ROUTE_NAME="North 3", TITLE="Mill lateral", OUTLET_PRESSURE=60)
    texts = {
        "KMZ": zipfile.ZipFile(files["KMZ"]).read("doc.kml").decode(),
        "DXF": " ".join(one.text for one in ezdxf.readfile(files["DXF"]).modelspace().query("MTEXT")),
        "SHEETS": " ".join(page.extract_text() for page in pypdf.PdfReader(files["SHEETS"]).pages),
        "WORKBOOK": zipfile.ZipFile(files["WORKBOOK"]).read("xl/sharedStrings.xml").decode(),
        "REPORT": Path(files["REPORT"]).read_text("utf-8"),
        "log": files.warnings,
    }
    texts = {kind: " ".join(text.replace("\\~", " ").split()) for kind, text in texts.items()}
    assert [kind for kind, text in texts.items() if "North 3" not in text or "Route 1" in text] == []
    assert "Mill lateral: North 3" in texts["REPORT"]
