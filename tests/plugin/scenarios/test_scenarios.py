"""Nothing is lost or stale: scenarios without the panel, in real projects."""

import json
import shutil
import zipfile
from pathlib import Path

import processing
import pytest
from qgis.core import QgsProcessingUtils, QgsProject, QgsRasterLayer, QgsVectorLayer
from shapely.geometry import Point, box

from piperoute.plugin.entries import relocated
from piperoute.plugin.review.entries import entry_of
from piperoute.plugin.scenarios.drafts import with_own_inputs
from piperoute.plugin.scenarios.staleness import why_stale
from support import NO_SECTIONS, ORIGIN, TWO_PHASE, lines, run, saved, until_calm, vector, write_raster

project = QgsProject.instance()


def load(workspace, job, algorithm="optimalroute", **changes):
    """A run from the toolbox."""
    outputs = dict.fromkeys(("OUTPUT", "CROSSINGS", "BENDS", "RASTER"), "TEMPORARY_OUTPUT")
    results = processing.runAndLoadResults(f"piperoute:{algorithm}", {**job, **outputs, **changes})
    until_calm(workspace)
    return workspace.store.all()[0], results["TOTAL_COST"]


def cost(workspace, scenario):
    return entry_of(scenario, workspace.follower.live.get(scenario.key)).totals[0]


def stale(workspace, scenario):
    return why_stale(scenario, workspace.store.prints)


def again(workspace, scenario):
    workspace.runner.run(with_own_inputs(scenario))
    until_calm(workspace)
    return workspace.store.all()[0]


def reopen(workspace, path):
    project.clear()
    assert project.read(str(path))
    until_calm(workspace)
    return workspace.store.all()


@pytest.fixture
def job(scene):
    """A scratch layer, a temporary DEM, a file outside the project's layers, and a temporary cost table."""
    dem, costs = (QgsProcessingUtils.generateTempFilename(name) for name in ("dem.tif", "costs.csv"))
    write_raster(dem, scene.hills(), scene.PLACING)
    Path(costs).write_text("item,class,cost,per\nroads,*,9000,crossing\nsoil,*,20,m")
    roads = lines([(1500, -50), (1400, 2050)], [(0, 0), (1, 1)], values=["main", "hidden"], name="roads")
    roads.setSubsetString("\"class\" = 'main'")
    layers = dict(ELEVATION=project.addMapLayer(QgsRasterLayer(dem, "dem")), ROADS=project.addMapLayer(roads))
    soil = saved(vector([box(0, 0, 1000, 2000)]), scene.folder / "soil.gpkg")
    return scene.job(**NO_SECTIONS, **TWO_PHASE, **layers, SOIL=soil, COSTS=costs)


@pytest.mark.parametrize("name", ["saved.qgz", "saved.qgs"])
def test_a_toolbox_run_on_temporary_things_survives_a_move(workspace, scene, job, name, tmp_path_factory):
    _, total = load(workspace, job)
    load(workspace, job, "corridor")
    temporary = [job["COSTS"], job["ELEVATION"].source(), workspace.store.all()[0].layer("RASTER").source()]
    assert project.write(str(scene.folder / name))
    project.clear()
    for file in temporary:
        Path(file).unlink()
    moved = shutil.move(scene.folder, tmp_path_factory.mktemp("far") / "moved")
    for path in (moved / name, moved / "second.qgz"):
        corridor, route = reopen(workspace, path)
        assert all(layer.isValid() for layer in project.mapLayers().values()) and not project.isDirty()
        assert [cost(workspace, one) for one in (corridor, route)] == pytest.approx([total] * 2)
        assert not stale(workspace, route) and not stale(workspace, corridor)
        assert run("optimalroute", workspace.memory.remembered_values())["TOTAL_COST"] == pytest.approx(total)
        assert run("export", {"LINES": route.layer(), "KMZ": str(moved / "a.kmz")})["TOTAL_COST"] == pytest.approx(
            total
        )
        assert project.write(str(moved / "second.qgz"))
    assert cost(workspace, again(workspace, route)) == pytest.approx(total)
    (roads,) = project.mapLayersByName("roads")
    assert roads.featureCount() == 1 and roads.setSubsetString("") and roads.featureCount() == 2


def test_the_project_opens_whole_without_the_plugin_and_keeps_nothing_of_a_deleted_scenario(workspace, scene, job):
    first, total = load(workspace, job)
    path = scene.folder / "saved.qgz"
    project.write(str(path))
    count = len(zipfile.ZipFile(path).namelist())
    load(workspace, job, "corridor")
    project.write(str(path))
    corridor, first = reopen(workspace, path)
    workspace.store.delete(corridor)
    project.write(str(path))
    assert len(zipfile.ZipFile(path).namelist()) == count
    other = QgsProject()
    assert other.read(str(path)) and all(layer.isValid() for layer in other.mapLayers().values())
    assert sum(feature["cost"] for feature in other.mapLayer(first.layers["OUTPUT"]).getFeatures()) == pytest.approx(
        total
    )


def test_a_layer_that_cannot_be_kept_is_named(workspace, scene, job, monkeypatch):
    scenario, _ = load(workspace, job)
    said = []
    workspace.keeper.failed.connect(said.append)
    monkeypatch.setattr("piperoute.plugin.scenarios.keeper._MOST_BYTES", 10)
    project.write(str(scene.folder / "saved.qgz"))
    assert len(said) == 1 and "'dem' could not be saved" in said[0]


def test_a_temporary_table_that_was_filled_in_is_saved_as_it_stands(workspace, scene, job):
    table = run("costtable", job, COSTS=None)["OUTPUT"]
    project.addMapLayer(QgsVectorLayer(table, "table"))
    typed = "item,class,cost,per\nsoil,*,77,m\n"
    Path(table).write_text(typed)
    project.write(str(scene.folder / "saved.qgz"))
    project.clear()
    Path(table).unlink()
    reopen(workspace, scene.folder / "saved.qgz")
    path = workspace.memory.remembered_values()["COSTS"]
    assert Path(path).read_text() == typed and Path(project.mapLayersByName("table")[0].source()).samefile(path)


def test_each_kind_of_change_puts_a_result_out_of_date_until_it_is_undone(workspace, scene, job):
    scenario, total = load(workspace, job)
    roads, dem, soil, costs = job["ROADS"], Path(job["ELEVATION"].source()), Path(job["SOIL"]), Path(job["COSTS"])
    assert not stale(workspace, scenario)
    roads.startEditing()
    roads.translateFeature(next(roads.getFeatures()).id(), 5, 0)
    assert "Roads" in stale(workspace, scenario)
    roads.rollBack()
    for file, change, label in (
        (dem, lambda: write_raster(dem, scene.hills(2), scene.PLACING), "Elevation"),
        (soil, lambda: saved(vector([box(0, 0, 900, 2000)]), soil), "Soil"),
        (costs, lambda: costs.write_text(costs.read_text().replace("9000", "9500")), "Prices"),
    ):
        assert not stale(workspace, scenario)
        before = file.read_bytes()
        change()
        assert label in stale(workspace, scenario)
        if file == costs:
            exported = run("export", {"LINES": scenario.layer(), "KMZ": str(scene.path(".kmz"))})
            assert exported["TOTAL_COST"] == pytest.approx(total) and "has changed since the run" in exported.warnings
            assert cost(workspace, again(workspace, scenario)) == pytest.approx(total + 500)
        file.write_bytes(before)
    assert not stale(workspace, scenario)
    project.removeMapLayer(roads)
    assert "Roads" in stale(workspace, scenario)


def test_a_geopackage_does_not_carry_the_cost_table_to_others(workspace, scene, job):
    scenario, _ = load(workspace, job, OUTPUT=str(scene.path(".gpkg")))
    assert (
        scenario.prices
        and scenario.prices["data"].encode() not in Path(scenario.layer().source().split("|")[0]).read_bytes()
    )


def move_joint(layer, seq, north):
    """As the vertex tool does with topological editing."""
    for feature in layer.getFeatures():
        if feature["seq"] in (seq, seq + 1):
            vertex = int(feature["seq"] == seq)
            point = feature.geometry().vertexAt(vertex)
            layer.moveVertex(point.x(), point.y() + north, feature.id(), vertex)


@pytest.mark.parametrize("is_file", [False, True])
def test_edited_segments_are_followed_and_a_users_file_is_not_rewritten(workspace, scene, job, is_file):
    scenario, total = load(workspace, job, **({"OUTPUT": str(scene.path(".gpkg"))} if is_file else {}))
    layer = scenario.layer()
    layer.startEditing()
    assert project.topologicalEditing()
    move_joint(layer, 10, 300)
    until_calm(workspace)
    edited = run("evaluateroute", job, LINES=layer)["TOTAL_COST"]
    assert cost(workspace, scenario) == pytest.approx(edited, rel=1e-4) and edited > total + 10_000
    layer.rollBack(False)
    until_calm(workspace)
    assert cost(workspace, scenario) == pytest.approx(total)
    move_joint(layer, 10, 300)
    layer.commitChanges()
    until_calm(workspace)
    project.write(str(scene.folder / "saved.qgz"))
    (scenario,) = reopen(workspace, scene.folder / "saved.qgz")
    assert cost(workspace, scenario) == pytest.approx(edited, rel=1e-4) and not project.topologicalEditing()
    in_fields = sum(feature["cost"] for feature in scenario.layer().getFeatures())
    assert in_fields == pytest.approx(total if is_file else edited, rel=1e-4)


def test_a_line_that_cannot_be_priced_shows_no_figures(workspace, job):
    scenario, total = load(workspace, job)
    layer = scenario.layer()
    layer.startEditing()
    layer.deleteFeature(next(feature.id() for feature in layer.getFeatures() if feature["seq"] == 9))
    until_calm(workspace)
    entry = entry_of(scenario, workspace.follower.live[scenario.key])
    assert "gap" in entry.error and entry.route is None and not entry.is_feasible
    layer.rollBack()
    until_calm(workspace)
    assert cost(workspace, scenario) == pytest.approx(total)


def test_an_edit_that_is_still_open_is_saved_with_its_results(workspace, scene, job):
    scenario, total = load(workspace, job)
    line = scenario.layer("LINE")
    line.startEditing()
    line.insertVertex(*(ORIGIN + (300, 1700)), next(line.getFeatures()).id(), 1)
    until_calm(workspace)
    edited, twin = cost(workspace, scenario), workspace.store.duplicate(scenario)
    project.write(str(scene.folder / "saved.qgz"))
    line.rollBack()
    until_calm(workspace)
    assert (cost(workspace, scenario), cost(workspace, twin)) == pytest.approx((total, edited)) and edited > total
    assert [cost(workspace, one) for one in reopen(workspace, scene.folder / "saved.qgz")] == pytest.approx(
        [edited] * 2
    )


def test_a_run_that_overwrites_a_file_retires_the_earlier_scenario(workspace, scene, job):
    file = str(scene.path(".gpkg"))
    load(workspace, job, OUTPUT=file)
    _, total = load(workspace, job, OUTPUT=file, PIPE_COST=150)
    assert [cost(workspace, one) for one in workspace.store.all()] == pytest.approx(
        [total] * len(workspace.store.all())
    )
    assert project.layerTreeRoot().findGroup("Route 1, overwritten") is not None


def test_entries_of_a_later_release_are_left_alone(workspace, scene, job):
    later = json.dumps({"version": 2, "scenarios": "new"})
    project.writeEntry("piperoute", "scenarios", later)
    load(workspace, job)
    project.write(str(scene.folder / "saved.qgz"))
    assert (
        len(reopen(workspace, scene.folder / "saved.qgz")) == 1
        and project.readEntry("piperoute", "scenarios")[0] == later
    )


def test_paths_follow_a_project_from_windows_only_where_the_file_is_there(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "a.gpkg").touch()
    stored = {
        "A": {"source": "C:\\jobs\\data\\a.gpkg|layername=x"},
        "B": {"source": "C:/jobs/b.tif"},
        "TITLE": "C:/jobs/data/a.gpkg",
    }
    moved = relocated(stored, "C:/jobs/one", str(tmp_path / "two"))
    assert moved == {**stored, "A": {"source": f"{tmp_path}/data/a.gpkg|layername=x"}}


def test_a_filter_on_a_result_is_no_edit(workspace, job):
    scenario, total = load(workspace, job)
    scenario.layer().setSubsetString("seq < 5")
    until_calm(workspace)
    assert "filter" in entry_of(scenario, workspace.follower.live.get(scenario.key)).error
    scenario.layer().setSubsetString("")
    until_calm(workspace)
    assert cost(workspace, scenario) == pytest.approx(total)


def test_a_file_that_was_edited_elsewhere_is_priced_as_it_lies(workspace, scene, job):
    found = run("optimalroute", job, OUTPUT=str(scene.path(".gpkg")))
    layer = found.layer()
    layer.startEditing()
    move_joint(layer, 10, 300)
    layer.commitChanges()
    project.addMapLayer(layer)
    until_calm(workspace)
    (scenario,) = workspace.store.all()
    assert cost(workspace, scenario) == pytest.approx(run("evaluateroute", job, LINES=layer)["TOTAL_COST"], rel=1e-4)


@pytest.mark.parametrize("is_kept", [True, False])
def test_a_point_of_the_bends_layer_can_be_dragged(workspace, job, is_kept):
    scenario, total = load(workspace, job, VIA=project.addMapLayer(vector([Point(1000, 1500)])))
    bends = scenario.layer("BENDS")
    bends.startEditing()
    until_calm(workspace)
    assert cost(workspace, scenario) == pytest.approx(total)
    top = max(bends.getFeatures(), key=lambda feature: feature["deflection"])
    bends.translateFeature(top.id(), 0, 300)
    until_calm(workspace)
    edited = cost(workspace, scenario)
    assert edited == pytest.approx(run("evaluateroute", job, LINES=scenario.layer("LINE"))["TOTAL_COST"], rel=1e-4)
    (bends.commitChanges if is_kept else bends.rollBack)()
    until_calm(workspace)
    assert edited > total + 10_000 and cost(workspace, scenario) == pytest.approx(edited if is_kept else total)
    assert (max(feature["deflection"] for feature in bends.getFeatures()) > top["deflection"] + 5) == is_kept


def test_a_project_that_is_stored_in_a_geopackage_keeps_its_scenarios(workspace, scene, job):
    _, total = load(workspace, job)
    place = f"geopackage:{saved(vector([box(0, 0, 1, 1)]), scene.path('.gpkg'))}?projectName=routes"
    assert project.write(place)
    (scenario,) = reopen(workspace, place)
    assert cost(workspace, scenario) == pytest.approx(total) and not stale(workspace, scenario)
