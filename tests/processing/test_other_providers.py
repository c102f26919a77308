"""Layers that GDAL does not read: the lines that a CSV layer lacks, and opening each kind again from a stored run."""

import json
import shutil
from pathlib import Path

import openpyxl
import processing
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from test_remote_layers import RESERVE, coverage, server, service  # noqa: F401

from piperoute.plugin.scenarios.drafts import with_own_inputs
from piperoute.plugin.scenarios.staleness import why_stale
from piperoute.processing.layer_sources import with_path
from piperoute.processing.outputs.run_record import RECORD_PROPERTY, read_record
from project import SHARED
from support import CRS, error_of, needs_shared, on_map, place, run, saved, until_calm, vector

project = QgsProject.instance()
WELLS = "name,x,y\nA,502000,5501000\nB,501000,5501800\n"


def text_layer(file, text, options="xField=x&yField=y", crs=f"&crs={CRS}"):
    file.write_text(text)
    return QgsVectorLayer(f"{file.as_uri()}?type=csv&{options}{crs}", "wells", "delimitedtext")


def network(scene, sources):
    job = dict(ELEVATION=scene.raster(100.0), OUTLET=place(100, 1000), FLOW_MODEL=5, PIPES=[102.3, 100])
    return {**job, "SOURCES": sources}


def exported(scene, lines):
    return run("export", {"LINES": lines, "WORKBOOK": str(scene.path(".xlsx"))})["TOTAL_COST"]


def test_wells_that_the_loader_dropped_are_named_by_their_lines(scene):
    text = WELLS + 'C,501 500,5500300\n\n"D\nd",501500,5500200\nE,501700,\nF,"501800,5500100\n'
    layer = text_layer(scene.folder / "wells.csv", text)
    warnings = run("network", network(scene, layer)).warnings
    assert "SOURCES: layer 'wells' lacks these lines of 'wells.csv'" in warnings and "marks: 4, 8, 9. " in warnings
    # A filter leaves rows out on purpose, and a file that has been put right is read again.
    layer = text_layer(scene.folder / "wells.csv", WELLS)
    assert layer.setSubsetString("name = 'A'") and "lacks" not in run("network", network(scene, layer)).warnings


@pytest.mark.parametrize(("first", "second"), [("\r\n", "\n"), ("\n", "\r"), ("\n", "\r\n"), ("\r", "\n")])
def test_mixed_line_ends_lose_no_well_in_silence(scene, first, second):
    heading, *rows = WELLS.splitlines()
    whole = text_layer(scene.folder / "wells.csv", WELLS)
    (scene.folder / "mixed.csv").write_bytes((heading + first + second.join(rows) + second).encode())
    layer = QgsVectorLayer(whole.source().replace("wells.csv", "mixed.csv"), "wells", "delimitedtext")
    if layer.featureCount() == len(rows):
        assert (
            run("network", network(scene, layer))["TOTAL_COST"] == run("network", network(scene, whole))["TOTAL_COST"]
        )
    else:
        assert "lines end in different ways" in error_of("network", network(scene, layer))


@pytest.mark.parametrize("way", ["layer", "text", "virtual"])
def test_any_input_reports_its_dropped_lines_however_many(scene, way):
    text = f"name;wkt\ngood;{on_map(RESERVE).wkt}\n" + "bad;POLYGON ((1 x))\n" * 60
    layer = project.addMapLayer(text_layer(scene.folder / "zones.csv", text, "delimiter=;&wktField=wkt"))
    given = {
        "layer": layer,
        "text": f"delimitedtext://{layer.source()}",
        "virtual": QgsVectorLayer("?query=SELECT * FROM wells", "query", "virtual"),
    }
    warnings = run("optimalroute", scene.job(NO_GO=[given[way]])).warnings
    assert "NO_GO: layer" in warnings and "'zones.csv'" in warnings and ": 3, 4, 5," in warnings
    assert "42 and 20 more" in warnings


@needs_shared
def test_the_shared_export_after_csv_wells(tmp_path, monkeypatch):
    folder = SHARED / "faults/wells/export-after-csv-wells"
    case = json.loads((folder / "case.json").read_text())
    (tmp_path / "case").mkdir()
    shutil.copyfile(folder / "wells.csv", tmp_path / "case/wells.csv")
    shutil.copyfile(folder.parent / "dem.tif", tmp_path / "dem.tif")
    monkeypatch.chdir(tmp_path / "case")
    run("network", case["first"]["inputs"])
    assert run("export", case["inputs"])["TOTAL_COST"] == pytest.approx(253_205, abs=1)
    cells = [cell for row in openpyxl.load_workbook("out.xlsx").worksheets[0].values for cell in row]
    assert any(cell == pytest.approx(253_205, abs=1) for cell in cells)


def test_an_export_finds_files_that_were_named_from_another_folder(scene, monkeypatch):
    (scene.folder / "my wells.csv").write_text(WELLS)
    job = network(scene, f"delimitedtext://file:my%20wells.csv?type=csv&xField=x&yField=y&crs={CRS}")
    monkeypatch.chdir(scene.folder)
    found = run("network", job, ELEVATION=Path(job["ELEVATION"]).name, OUTPUT=str(scene.path(".gpkg")))
    monkeypatch.chdir("/")
    assert exported(scene, found["OUTPUT"]) == pytest.approx(found["TOTAL_COST"])
    (scene.folder / "my wells.csv").unlink()
    assert "SOURCES: " in error_of("export", {"LINES": found["OUTPUT"], "KMZ": str(scene.path(".kmz"))})


def of_provider(provider, scene, server):  # noqa: F811
    """A no-go layer across the straight line."""
    if provider == "delimitedtext":
        layer = text_layer(scene.path(".csv"), f'wkt\n"{on_map(RESERVE).wkt}"\n', "wktField=wkt", "&crs=EPSG:32632")
        layer.setCrs(QgsCoordinateReferenceSystem(CRS))
        return project.addMapLayer(layer)
    if provider == "wcs":
        server.raster = scene.raster(1.0 * ((abs(scene.x - 1500) < 100) & (abs(scene.y - 1000) < 200)))
        return coverage(server)
    if provider in ("WFS", "arcgisfeatureserver"):
        return service(server, provider)
    file, database = saved(vector([RESERVE]), scene.folder / "zones.gpkg"), scene.folder / "zones.sqlite"
    if provider == "virtual":
        return project.addMapLayer(QgsVectorLayer(f"?layer=ogr:{file}:zones:UTF-8", "zones", provider))
    gdal.VectorTranslate(str(database), file, format="SQLite", datasetCreationOptions=["SPATIALITE=YES"])
    return project.addMapLayer(QgsVectorLayer(f"dbname='{database}' table=\"zones\" (geom)", "zones", provider))


@pytest.mark.parametrize("provider", ["delimitedtext", "spatialite", "virtual", "WFS", "wcs", "arcgisfeatureserver"])
def test_an_export_opens_a_layer_of_any_provider_again(scene, server, provider):  # noqa: F811
    layer = of_provider(provider, scene, server)
    found = run("optimalroute", scene.job(NO_GO=[layer]), OUTPUT=str(scene.path(".gpkg")))
    project.clear()
    straight = run("optimalroute", scene.job())["OUTPUT"]
    record = read_record(found.layer())
    (stored,) = record["parameters"]["NO_GO"]
    as_version_1_1 = stored["source"].removeprefix(f"{provider}://")
    assert exported(scene, found["OUTPUT"]) == pytest.approx(found["TOTAL_COST"]) and found["TOTAL_COST"] > 280_000
    # The mock's address for ArcGIS lacks the form by which the real ones are told.
    for source in [stored["source"], as_version_1_1][: 1 if provider == "arcgisfeatureserver" else 2]:
        stored["source"] = source
        straight.setCustomProperty(RECORD_PROPERTY, json.dumps(record))
        assert "no-go" in run("export", {"LINES": straight, "KMZ": str(scene.path(".kmz"))}).warnings.lower()


def from_the_toolbox(workspace, scene):
    (scene.folder / "wells.csv").write_text(WELLS)
    source = f"delimitedtext://{(scene.folder / 'wells.csv').as_uri()}?type=csv&xField=x&yField=y&crs={CRS}"
    results = processing.runAndLoadResults("piperoute:network", {**network(scene, source), "OUTPUT": "memory:"})
    until_calm(workspace)
    return workspace.store.all()[0], results["TOTAL_COST"]


def run_again(workspace, scenario):
    workspace.runner.run(with_own_inputs(scenario))
    until_calm(workspace)
    assert workspace.store.all()[0] is not scenario
    return workspace.store.all()[0].numbers["TOTAL_COST"]


def test_the_workspace_follows_wells_in_a_csv_that_the_project_lacks(workspace, scene):
    scenario, total = from_the_toolbox(workspace, scene)
    assert not why_stale(scenario, workspace.store.prints)
    assert run_again(workspace, scenario) == pytest.approx(total)
    (scene.folder / "wells.csv").write_text("name,x,y\nA,502000,5501000\n")
    assert why_stale(scenario, workspace.store.prints)
    assert run_again(workspace, scenario) == pytest.approx(190_000, rel=1e-3)


def test_wells_in_a_csv_layer_follow_the_projects_folder(workspace, scene, tmp_path_factory):
    layer = project.addMapLayer(text_layer(scene.folder / "wells.csv", WELLS))
    results = processing.runAndLoadResults("piperoute:network", {**network(scene, layer), "OUTPUT": "memory:"})
    until_calm(workspace)
    assert_whole_after_a_move(workspace, scene, tmp_path_factory, results["TOTAL_COST"])


def test_wells_in_a_csv_that_the_project_lacks_follow_its_folder(workspace, scene, tmp_path_factory):
    assert_whole_after_a_move(workspace, scene, tmp_path_factory, from_the_toolbox(workspace, scene)[1])


def assert_whole_after_a_move(workspace, scene, tmp_path_factory, total):
    assert project.write(str(scene.folder / "saved.qgz"))
    project.clear()
    scene.folder = shutil.move(scene.folder, tmp_path_factory.mktemp("far") / "mövéd #2")
    assert project.read(str(scene.folder / "saved.qgz"))
    until_calm(workspace)
    (scenario,) = workspace.store.all()
    assert not why_stale(scenario, workspace.store.prints)
    assert [exported(scene, scenario.layer()), run_again(workspace, scenario)] == pytest.approx([total] * 2)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("/old/a.gpkg|layername=b", "/o'new 2/a.gpkg|layername=b"),
        ("GPKG:/old/a.gpkg:dem", "GPKG:/o'new 2/a.gpkg:dem"),
        ("/vsizip//old/a.zip/b.shp", "/vsizip//o'new 2/a.zip/b.shp"),
        ("file:///old/a.csv?xField=x", "delimitedtext://file:///o'new%202/a.csv?xField=x"),
        ("gpx:///old/a.gpx?type=track", "gpx:///o'new 2/a.gpx?type=track"),
        ("spatialite://dbname='/old/a.db' table=b", r"spatialite://dbname='/o\'new 2/a.db' table=b"),
        ("WFS://url='https://maps.example/old' typename='a'", "WFS://url='https://maps.example/old' typename='a'"),
    ],
)
def test_the_path_in_each_kind_of_source(source, expected):
    assert with_path(source, lambda path: path.replace("/old", "/o'new 2")) == expected
