"""A run deletes or restyles only what it made, and one that fails or is cancelled changes nothing."""

import os
import random
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import processing
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from shapely.geometry import box

from piperoute.core import staging
from piperoute.plugin.scenarios.layer_routes import routes_in
from piperoute.processing.outputs import formats, packages
from piperoute.processing.outputs.styles import line
from project import qgis_process
from support import Log, error_of, given_gradients, lines, run, saved, vector


def appending(target):
    mapping = QgsRemappingSinkDefinition()
    mapping.addMappedField("class", QgsProperty.fromExpression("'new ' || round(\"cost\")"))
    definition = QgsProcessingOutputLayerDefinition(target)
    definition.setRemappingDefinition(mapping)
    return definition


def mine(path, table=None):
    """A layer of the user's own, with one feature."""
    return saved(lines([(0, 0), (9, 9)], values=["mine"]), path, sublayer=table)


def master(path):
    for table in ("parcels", "route"):
        mine(path, table)
    return path


def table_names(path):
    return {layer.GetName() for layer in ogr.Open(str(path))} - {"layer_styles"}


DESTINATIONS = {
    "new file": lambda stem: f"{stem}.gpkg",
    "new shapefile": lambda stem: f"{stem}.shp",
    "scratch layer": lambda stem: "TEMPORARY_OUTPUT",
    "earlier geopackage": lambda stem: mine(stem.with_suffix(".gpkg")),
    "earlier shapefile": lambda stem: mine(stem.with_suffix(".shp")),
    "earlier geojson": lambda stem: mine(stem.with_suffix(".geojson")),
    "no extension": lambda stem: mine(stem.with_suffix(".gpkg"))[:-5],
    "file of others": lambda stem: str(master(stem.with_suffix(".gpkg"))),
    "layername": lambda stem: f"{master(stem.with_suffix('.gpkg'))}|layername=route",
    "new table": lambda stem: f"ogr:dbname='{master(stem.with_suffix('.gpkg'))}' table=\"new\" (geom)",
    "sqlite table": lambda stem: f"ogr:dbname='{master(stem.with_suffix('.sqlite'))}' table=\"route\" (geom)",
    "append to table": lambda stem: appending(f"{master(stem.with_suffix('.gpkg'))}|layername=route"),
    "append to shapefile": lambda stem: appending(mine(stem.with_suffix(".shp"))),
    "append to geojson": lambda stem: appending(mine(stem.with_suffix(".geojson"))),
}
STEPS = [
    *((formats, name) for name in ("add_rows", "write_raster", "write_table")),
    *((packages, name) for name in ("add_styles", "_bring_in", "_write_styles")),
    (Path, "write_bytes"),
    (staging.os, "replace"),
]


class Saboteur(Log):
    """Counts the moments of writing: each look at the cancel button, and before and after each step."""

    def __init__(self, moment=None):
        super().__init__()
        self.moment, self.count = moment, 0

    def is_now(self):
        self.count += self.progress() >= 89
        return self.progress() >= 89 and self.count - 1 == self.moment

    def isCanceled(self):
        return self.is_now()

    def wrap(self, function, is_atomic):
        def step(*arguments):
            if self.is_now():
                raise OSError(28, "No space left on device")
            result = function(*arguments)
            if not is_atomic and self.is_now():
                raise OSError(5, "Input/output error")
            return result

        return step


def snapshot(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize(
    "kind", [pytest.param(kind, marks=[pytest.mark.long] * (n % 2)) for n, kind in enumerate(DESTINATIONS)]
)
def test_a_cancel_or_a_failure_at_any_moment_changes_nothing(scene, monkeypatch, kind):
    monkeypatch.setattr("piperoute.processing.algorithm.report_page", lambda *_: "a report")
    job, folder, original = scene.job(), scene.folder / "results", scene.folder / "original"
    folder.mkdir()
    partner = random.Random(kind).choice(
        [name for name in DESTINATIONS if "append" not in name and "shape" not in name]
    )
    outputs = {"OUTPUT": DESTINATIONS[kind](folder / "a"), "TABLE": DESTINATIONS[partner](folder / "b")}
    outputs.update(RASTER=str(shutil.copy(job["ELEVATION"], folder / "c.tif")), REPORT=str(folder / "d.html"))
    for name in ("d.html", "c.tif.aux.xml"):
        (folder / name).write_text("<earlier/>")
    shutil.copytree(folder, original)
    before = snapshot(folder)

    def attempt(feedback):
        with monkeypatch.context() as patch:
            for owner, name in STEPS:
                patch.setattr(owner, name, feedback.wrap(getattr(owner, name), name == "replace"))
            return run("sensitivity", job, feedback, **outputs)

    moment, reasons = 0, set()
    while True:
        try:
            result = attempt(Saboteur(moment))
            break
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)
            reasons.update(word for word in ("cancelled", "No space", "Input/output") if word in str(error))
        after = snapshot(folder)
        assert after == before, moment
        moment += 1
    assert moment > 20 and len(reasons) == 3
    assert len(result.rows()) == 2 + ("append" in kind) and not list(folder.glob(".*"))
    assert (folder / "d.html").read_text() == "a report" and not (folder / "c.tif.aux.xml").exists()


@pytest.mark.parametrize("spelling", ["{}|layername=route", "ogr:dbname='{}' table=\"route\" (geom)"])
def test_a_table_replaces_only_itself_again_and_again(scene, spelling):
    package = master(scene.folder / "master.gpkg")
    job = scene.job(**given_gradients(5))
    for price in (100, 200):
        result = run("optimalroute", job, OUTPUT=spelling.format(package), PIPE_COST=price)
        layer = result.layer()
        assert routes_in(layer)[0].view.cost == pytest.approx(
            2800 * price
        ) and f'"PIPE_COST": {price}' in layer.customProperty("piperoute/record")
        assert sorted(layer.listStylesInDatabase()[2]) == ["Cost per length", "Pressure"]
    assert table_names(package) == {"parcels", "route"} and os.listdir(scene.folder).count("master.gpkg") == 1


def test_several_tables_in_one_new_file(scene):
    package = scene.folder / "new.gpkg"
    result = run("optimalroute", scene.job(), **{name: f"{package}|layername={name}" for name in ("OUTPUT", "GRID")})
    assert (len(result.rows()), len(result.rows("GRID"))) == (5, 22) and table_names(package) == {"OUTPUT", "GRID"}
    assert result.layer("GRID").renderer().type() == "categorizedSymbol"


def test_a_geopackage_of_other_layers_keeps_them_and_a_renamed_result_is_replaced(scene):
    package = master(scene.folder / "master.gpkg")
    result = run("optimalroute", scene.job(), OUTPUT=str(package))
    assert table_names(package) == {"parcels", "route", "master"} and "They are kept" in result.warnings
    assert len(result.rows()) == 5
    renamed = shutil.copy(
        run("optimalroute", scene.job(), OUTPUT=str(scene.path(".gpkg")))["OUTPUT"], scene.folder / "b.gpkg"
    )
    assert run("optimalroute", scene.job(), OUTPUT=str(renamed))["OUTPUT"] == str(renamed) and table_names(renamed) == {
        "b"
    }


def test_other_files_of_several_layers_are_refused(scene):
    package, book = master(scene.folder / "master.gpkg"), scene.folder / "book.xlsx"
    gdal.VectorTranslate(str(book), str(package))
    before = snapshot(scene.folder)
    job = scene.job()
    for changes in (dict(RASTER=str(package)), dict(OUTPUT=str(book)), dict(REPORT=str(package))):
        assert "holds parcels, route, which would be lost" in error_of("corridor", job, **changes)
    assert "only a GeoPackage" in error_of("corridor", job, OUTPUT=f"{book}|layername=new")
    assert before.items() <= snapshot(scene.folder).items()


def test_a_companion_file_of_something_else_is_not_replaced(scene):
    (scene.folder / "site.prj").write_text("of site.asc")
    assert "would replace site.prj" in error_of("optimalroute", scene.job(), OUTPUT=str(scene.folder / "site.shp"))
    orphans = Path(mine(scene.folder / "old.shp"))
    orphans.unlink()
    assert len(run("optimalroute", scene.job(), OUTPUT=str(orphans)).rows()) == 5


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_appending_keeps_the_rows_the_crs_and_the_style(scene, suffix):
    path = saved(lines([(0, 0), (9, 9)], values=["mine"]), scene.path(suffix), "EPSG:4326")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "mine"))
    layer.setRenderer(QgsSingleSymbolRenderer(line("#123456", cased=False)))
    if suffix == ".gpkg":
        layer.saveStyleToDatabase("own", "", True, "")
    target = appending(path)
    target.destinationProject = QgsProject.instance()
    processing.runAndLoadResults("piperoute:optimalroute", {**scene.job(), "OUTPUT": target})
    assert [f["class"] for f in layer.getFeatures()] == ["mine", "new 50000", *["new 60000"] * 3, "new 50000"]
    assert layer.extent().xMaximum() < 16 and not layer.mapTipTemplate()
    for styled in [layer, QgsVectorLayer(path)][: 2 if suffix == ".gpkg" else 1]:
        assert styled.renderer().symbol().color().name() == "#123456"
    assert "no such layer" in error_of("optimalroute", scene.job(), OUTPUT=appending(str(scene.path(suffix))))


def spellings(scene):
    """Inputs, each with an output that would destroy it."""
    folder = scene.folder / "o'brien"
    folder.mkdir()
    package, shapefile, dem = folder / "project.gpkg", folder / "zones.shp", scene.raster(100.0)
    zones = saved(vector([box(0, 0, 9, 9)]), package, sublayer="zones")
    options = ["RASTER_TABLE=dem", "APPEND_SUBDATASET=YES"]
    gdal.Translate(str(package), dem, outputType=gdal.GDT_Float32, creationOptions=options)
    saved(vector([box(0, 0, 9, 9)]), shapefile)
    text, mosaic, archive = folder / "wells list.csv", folder / "mosaic.vrt", folder / "data.zip"
    text.write_text("x,y\n500100,5501500\n")
    gdal.BuildVRT(str(mosaic), [dem]).FlushCache()
    with zipfile.ZipFile(archive, "w") as packed:
        packed.write(dem, "dem.tif")
    wells = QgsVectorLayer(f"{text.as_uri()}?xField=x&yField=y&crs=EPSG:32633", "wells", "delimitedtext")
    (folder / "link.gpkg").symlink_to(package)
    os.link(package, folder / "twin.gpkg")
    in_project = QgsProject.instance().addMapLayer(QgsVectorLayer(str(shapefile), "zones"))
    escaped = str(package).replace("'", "\\'")
    raster = QgsRasterLayer(f"GPKG:{package}:dem")
    yield from [
        (dict(ELEVATION=raster), dict(OUTPUT=str(package))),
        (dict(ELEVATION=raster.source()), dict(OUTPUT=f"{package}|layername=DEM")),
        (dict(ELEVATION=str(mosaic)), dict(RASTER=dem)),
        (dict(ELEVATION=f"/vsizip/{archive}/dem.tif"), dict(REPORT=str(archive))),
        (dict(NO_GO=[wells]), dict(OUTPUT=str(text))),
        (dict(NO_GO=[str(shapefile)]), dict(OUTPUT=str(shapefile.with_suffix(".dbf")))),
        (
            dict(NO_GO=[QgsVectorLayer("?query=SELECT * FROM zones", "query", "virtual")]),
            dict(OUTPUT=in_project.source()),
        ),
    ]
    for output in (
        str(package)[:-5],
        str(folder / "link.gpkg"),
        str(folder / "twin.gpkg"),
        f"{folder}/../o'brien/project.gpkg",
        f'ogr:dbname="{package}" table="zones" (geom)',
        f"ogr:dbname='{escaped}' table=\"Zones\" (geom)",
        f"ogr:dbname='{package}' table=\"zones\" (geom)",
    ):
        yield dict(NO_GO=[zones]), dict(OUTPUT=output)


def test_no_spelling_lets_an_output_replace_an_input(scene):
    job, cases = scene.job(), list(spellings(scene))
    before = snapshot(scene.folder)
    for given, output in cases:
        (name,), (other,) = output, given
        message = error_of("corridor", job, **given, **output)
        assert f"{name} would overwrite {other}" in message, message
    assert snapshot(scene.folder) == before
    zones = cases[-1][0]
    for output in (case[1]["OUTPUT"].replace("ones", "new") for case in cases[-3:]):
        assert len(run("optimalroute", job, **zones, OUTPUT=output).rows()) == 5


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_second_run_into_a_loaded_file_shows_the_new_route(scene, suffix):
    job, project = scene.job(scene.hills(), OUTPUT=str(scene.path(suffix))), QgsProject.instance()
    processing.runAndLoadResults("piperoute:optimalroute", dict(job))
    (first,) = project.mapLayers().values()
    assert routes_in(first)
    results = processing.runAndLoadResults(
        "piperoute:optimalroute", {**job, **given_gradients(5), "REFINE": 1, "BEND_COST": 9}
    )
    for layer in project.mapLayers().values():
        (route,) = routes_in(layer)
        assert route.view.cost == pytest.approx(results["TOTAL_COST"]) and len(route.view.z) > 100
        assert (
            'BEND_COST": 9' in layer.customProperty("piperoute/record") and "Pressure" in layer.styleManager().styles()
        )


def test_a_file_that_windows_will_not_move_is_written_in_place_and_can_be_put_back(scene, monkeypatch):
    path, move = Path(mine(scene.path(".geojson"))), os.replace
    before = path.read_bytes()

    def locked(source, target):
        if path in (Path(source), Path(target)) or (
            fails and Path(target).suffix == ".shp" and Path(target).parent == path.parent
        ):
            raise PermissionError(13, "in use")
        move(source, target)

    monkeypatch.setattr(staging.os, "replace", locked)
    fails = True
    assert "GRID: " in error_of("optimalroute", scene.job(), OUTPUT=str(path), GRID=str(scene.path(".shp")))
    assert path.read_bytes() == before
    fails = False
    assert len(run("optimalroute", scene.job(), OUTPUT=str(path)).rows()) == 5


def test_a_database_that_another_program_has_locked(scene):
    package, earlier = master(scene.folder / "master.gpkg"), mine(scene.path(".geojson"))
    job = scene.job()
    before = snapshot(scene.folder)
    with closing(sqlite3.connect(package, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "locked" in error_of("optimalroute", job, OUTPUT=f"{package}|layername=route", GRID=earlier)
    assert snapshot(scene.folder) == before


def test_a_reader_of_the_second_database_leaves_the_first_as_it_was(scene):
    small, large = mine(scene.path(".gpkg"), "route"), scene.folder / "large.gpkg"
    saved(vector([box(n, 0, n + 1, 1) for n in range(2000)]), large, sublayer="parcels")
    job = scene.job()
    before = snapshot(scene.folder)
    with closing(sqlite3.connect(large, isolation_level=None)) as other:
        other.execute("BEGIN")
        other.execute("SELECT * FROM parcels").fetchone()
        assert "locked" in error_of("optimalroute", job, OUTPUT=small, GRID=f"{large}|layername=grid")
    assert snapshot(scene.folder) == before


@pytest.mark.parametrize("held", ["nothing", "a project", "two rasters"])
def test_a_geopackage_without_features_takes_a_table_and_keeps_the_rest(scene, held):
    package, job = scene.folder / "o'brien.gpkg", scene.job()
    ogr.GetDriverByName("GPKG").CreateDataSource(str(package)).FlushCache()
    if held == "a project":
        assert QgsProject.instance().write(f"geopackage:{package}?projectName=routes")
    for name in ("a", "b") * (held == "two rasters"):
        options = [f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        gdal.Translate(str(package), job["ELEVATION"], outputType=gdal.GDT_Float32, creationOptions=options)
    result = run("optimalroute", job, OUTPUT=str(package))
    expected = {"nothing": "", "a project": "routes.qgz", "two rasters": "a, b"}[held]
    assert len(result.rows()) == 5 and result.warnings.partition("also holds ")[2].partition(". They")[0] == expected
    packages.copy_package(package, scene.folder / "it's a copy.gpkg")
    assert packages.contents(scene.folder / "it's a copy.gpkg") == packages.contents(package)


def test_qgis_process_writes_the_same_table_twice(installed, demo, tmp_path):
    parameters = {**demo, "OUTPUT": f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"route\" (geom)"}
    for _ in range(2):
        assert qgis_process(installed, "run", "piperoute:optimalroute", parameters=parameters).returncode == 0
    assert table_names(tmp_path / "a.gpkg") == {"route"}
