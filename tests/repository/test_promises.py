"""What was written against a release keeps working, and what was stored with it opens whole.

Each release is taken from the git history and run in a QGIS of its own.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import processing
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)

from piperoute import core
from piperoute.core.feedback import Feedback
from piperoute.core.workspace.reruns import Mark
from piperoute.plugin.review.entries import entry_of
from piperoute.plugin.review.handover import hand_over
from piperoute.plugin.review.what_if import WhatIf, marks_of, tried_route
from piperoute.plugin.scenarios.drafts import with_own_inputs
from piperoute.plugin.scenarios.layer_routes import routes_in
from piperoute.plugin.scenarios.staleness import why_stale
from piperoute.processing.outputs.run_record import read_record
from project import ROOT, qgis_environment
from released.interface import algorithm_interface, api_interface, content_of, run_every_algorithm
from support import run, until_calm

RELEASES = {"1.0.0": "c403cbf", "1.1.0": "bc6b8c3"}
WITH_SCENARIOS = ["1.1.0"]
# Corrections: by default a DEM is read in the unit that it declares.
CHANGED_DEFAULTS = {"ELEVATION_UNIT"}

project = QgsProject.instance()


@pytest.fixture(scope="module")
def facts_of(tmp_path_factory):
    """A function of a release's name. All releases start at once, and run beside the tests."""
    started = {}
    for name, commit in RELEASES.items():
        folder = tmp_path_factory.mktemp("release")
        archive = subprocess.run(["git", "-C", ROOT, "archive", commit], capture_output=True)
        if archive.returncode == 0:
            (folder / "tree").mkdir()
            subprocess.run(["tar", "-x", "-C", folder / "tree"], input=archive.stdout, check=True)
            command = [sys.executable, ROOT / "tests" / "released" / "record.py", folder / "tree", folder]
            # QGIS 3.22 saves a wrong path for a layer whose relative path also exists in the working folder.
            options = dict(cwd=tmp_path_factory.mktemp("empty"), env=qgis_environment(folder))
            with (folder / "log").open("w") as log:
                started[name] = folder, subprocess.Popen(command, stderr=log, **options)

    def facts_of(name):
        if name not in started:
            pytest.skip(f"this copy has no git history with release {name}")
        folder, process = started[name]
        assert process.wait() == 0, (folder / "log").read_text()
        facts = json.loads((folder / "facts.json").read_text())
        assert facts["source"].startswith(str(folder))
        return {**facts, "folder": folder}

    yield facts_of
    for _, process in started.values():
        process.kill()
        process.wait()


@pytest.fixture(scope="module", params=RELEASES)
def release(request, facts_of):
    return facts_of(request.param)


def test_parameters_options_and_outputs_are_kept(release):
    assert len(release["algorithms"]) >= 12
    for name, then in release["algorithms"].items():
        now = algorithm_interface(QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}"))
        assert then["outputs"].items() <= now["outputs"].items(), name
        for key, old in then["parameters"].items():
            new = now["parameters"][key]
            assert (new["type"], new["options"][: len(old["options"])]) == (old["type"], old["options"]), (name, key)
            assert new["default"] == old["default"] or key in CHANGED_DEFAULTS, (name, key)
        needed = [{key for key, rule in side["parameters"].items() if rule["is_needed"]} for side in (now, then)]
        assert needed[0] <= needed[1], name


def test_a_step_with_every_released_parameter_is_valid_in_the_modeler(release):
    for name, then in release["algorithms"].items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}")
        added = [one for one in algorithm.parameterDefinitions() if one.name() not in then["parameters"]]
        assert [one.name() for one in added if not one.flags() & one.Flag.FlagOptional] == [], name


@pytest.fixture(scope="module")
def results():
    """Today's, by algorithm. Every release has the same landscape, so each runs once."""
    return {}


def test_scripts_get_the_same_fields_and_figures(release, results, tmp_path):
    results |= run_every_algorithm(release["demo"], release["wells"], tmp_path, but=results)
    for name, then in release["results"].items():
        now = results[name]
        assert {key: now["numbers"][key] for key in then["numbers"]} == pytest.approx(then["numbers"]), name
        assert then["counts"].items() <= now["counts"].items(), name
        for key, fields in then["fields"].items():
            assert fields.items() <= now["fields"][key].items(), (name, key)


def test_the_python_api_is_kept(release):
    assert set(release["api"]) <= set(core.__all__)
    for name, then in release["functions"].items():
        now = api_interface(core)[name]
        assert set(then) <= set(now), name
        assert not [key for key, was_needed in then.items() if now[key] and not was_needed], name
    for name, bases in release["errors"].items():
        assert set(bases) <= {base.__name__ for base in getattr(core, name).__mro__}
    result = core.optimal_route(**release["demo"])
    assert all(hasattr(result, name) for name in release["result_fields"])
    assert result.total_cost == pytest.approx(release["route"]["cost"])


@pytest.mark.parametrize("name", ["rightofway", "saving"])
def test_the_released_models_run(release, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release["folder"] / "tree" / "models" / f"{name}.model3"))
    wanted = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    lines = str(release["folder"] / "line.geojson")
    results = processing.run(model, {**release["demo"], "LINES": lines, "WIDTH": 6000, **wanted})
    assert len(wanted) == 2 and all(results[key].featureCount() for key in wanted)


def assert_whole(layer, release):
    (route,) = routes_in(layer)
    then = release["route"]
    assert route.view.cost == then["cost"] and route.view.z.tolist() == then["z"]
    assert route.view.pressure.tolist() == pytest.approx(then["pressure"])
    assert layer.renderer().type() == "graduatedSymbol" and read_record(layer)["algorithm"] == "optimalroute"


def test_a_released_geopackage_opens_whole(release):
    assert_whole(QgsVectorLayer(str(release["folder"] / "route.gpkg")), release)


def test_a_released_geopackage_can_be_exported(release, tmp_path):
    result = run("export", {"LINES": str(release["folder"] / "route.gpkg"), "WORKBOOK": str(tmp_path / "route.xlsx")})
    assert result["TOTAL_COST"] == pytest.approx(release["route"]["cost"])


def test_a_released_project_opens_whole_and_solves_again(release, workspace, tmp_path):
    assert project.read(str(release["folder"] / "project.qgz"))
    layer, memory = project.mapLayer(release["route"]["id"]), workspace.memory
    assert_whole(layer, release)
    assert release["remembered"].items() <= memory.remembered_values().items()
    assert Path(release["remembered"]["COSTS"]).is_relative_to(release["folder"])
    assert run("optimalroute", memory.remembered_values())["TOTAL_COST"] == pytest.approx(release["route"]["cost"])

    (scenario,) = workspace.store.all()
    cost = entry_of(scenario, None).totals[0]
    assert cost == release["route"]["cost"]
    assert (scenario.group is not None) == ("saved" in release)
    assert not why_stale(scenario, workspace.store.prints)
    solver = WhatIf(workspace.store, memory)
    solver.add(scenario, Mark(503_250, 6_002_500, "EPSG:32612"), cost)
    until_calm(workspace, solver.background)
    assert not solver.errors and tried_route(scenario).view.cost > cost

    workspace.setup.take(memory.stored(), None, Feedback())
    workspace.runner.run(workspace.setup.draft())
    until_calm(workspace)
    assert project.write(str(tmp_path / "saved.qgz")) and project.read(str(tmp_path / "saved.qgz"))
    new, old = workspace.store.all()
    assert entry_of(new, None).totals[0] == pytest.approx(cost) and tried_route(old).view.cost > cost
    assert_whole(old.layer(), release)


@pytest.fixture(scope="module", params=WITH_SCENARIOS)
def saved(request, facts_of):
    """What `released/scenarios.py` says of the project that it saved."""
    return facts_of(request.param)["saved"]


def open_project(workspace, path):
    project.clear()
    assert project.read(str(path))
    until_calm(workspace)


@pytest.fixture
def moved(saved, workspace, tmp_path):
    """The project, opened in another folder while the first is gone."""
    home = Path(saved["home"])
    copy, away = shutil.copytree(home, tmp_path / "far away" / "moved"), home.rename(home.with_name("away"))
    open_project(workspace, copy / "job.qgz")
    yield copy
    project.clear()
    away.rename(home)


def named(workspace, name):
    return next(one for one in workspace.store.all() if one.name == name)


def row_of(workspace, scenario):
    return entry_of(scenario, workspace.follower.live.get(scenario.key))


def assert_as_saved(workspace, saved):
    assert [one.name for one in workspace.store.all()] == list(saved["scenarios"]) and not project.isDirty()
    for key, then in saved["layers"].items():
        layer = project.mapLayer(key)
        assert layer.isValid() and layer.name() == then["name"]
        now = content_of(layer)
        assert now["style"] == then["style"] and len(now["rows"]) == len(then["rows"]), then["name"]
        for new, old in zip(now["rows"], then["rows"]):
            assert {name: new[name] for name in old} == pytest.approx(old), then["name"]
    for name, then in saved["scenarios"].items():
        scenario = named(workspace, name)
        row, tried = row_of(workspace, scenario), tried_route(scenario)
        assert not row.error and row.is_feasible == then["is_feasible"], name
        assert not why_stale(scenario, workspace.store.prints), name
        for new, old in zip([row, *row.children], then["totals"]):
            assert list(new.totals[:3]) == pytest.approx(old, nan_ok=True), name
        assert len(row.children) + 1 == len(then["totals"]), name
        assert row.route.view.pressure.tolist() == pytest.approx(then["pressure"]), name
        assert [list(mark) for mark in marks_of(scenario)] == then["marks"], name
        assert (tried and [tried.view.cost, tried.xy.tolist()]) == then["tried"], name
    setup, then = workspace.setup, saved["setup"]
    assert [[getattr(row, key) for key in then["columns"]] for row in setup.used_rows()] == then["prices"]
    values = setup.parameters()
    assert {key: values[key] for key in then["values"]} == then["values"] and setup.sizes == then["sizes"]
    assert {key: setup.layer(key).id() for key in then["layers"]} == then["layers"]


def test_released_scenarios_open_whole_where_they_were_saved(saved, workspace):
    open_project(workspace, Path(saved["home"], "job.qgz"))
    for key in ("scenarios", "setup", "place", "dialog_values"):
        assert project.readEntry("piperoute", key)[0], key
    assert_as_saved(workspace, saved)


def test_released_scenarios_open_whole_after_a_move_and_after_saving_again(saved, workspace, moved):
    assert_as_saved(workspace, saved)
    assert project.write(str(moved / "second.qgz"))
    open_project(workspace, moved / "second.qgz")
    assert_as_saved(workspace, saved)


def test_released_scenarios_run_again_after_a_move(saved, workspace, moved):
    def cost_of(draft):
        workspace.runner.run(draft)
        until_calm(workspace)
        assert not failures
        return row_of(workspace, workspace.store.all()[0]).totals[0]

    failures, costs = [], {name: then["totals"][0][0] for name, then in saved["scenarios"].items()}
    workspace.runner.failed.connect(failures.append)
    assert run("optimalroute", workspace.memory.remembered_values())["TOTAL_COST"] == pytest.approx(costs["Toolbox"])
    assert cost_of(workspace.setup.draft()) == pytest.approx(costs["Tried"])
    for name in ("Tried", "Kept", "Toolbox", "Drawn network"):
        assert cost_of(with_own_inputs(named(workspace, name))) == pytest.approx(costs[name]), name
    # The layout is a heuristic, which may improve.
    assert 0.9 < cost_of(with_own_inputs(named(workspace, "Network"))) / costs["Network"] < 1.01

    scenario, solver = named(workspace, "Tried"), WhatIf(workspace.store, workspace.memory)
    last = marks_of(scenario)[-1]
    solver.undo(scenario)
    solver.add(scenario, last, costs["Tried"])
    until_calm(workspace, solver.background)
    assert not solver.errors and tried_route(scenario).view.cost == pytest.approx(
        saved["scenarios"]["Tried"]["tried"][0]
    )


def test_released_scenarios_are_exported_at_their_own_cost(saved, workspace, moved):
    failures = []
    workspace.runner.failed.connect(failures.append)
    for name in ("Edited", "Kept", "Toolbox", "Network"):
        scenario, cost = named(workspace, name), saved["scenarios"][name]["totals"][0][0]
        by_toolbox = run("export", {"LINES": scenario.layer(), "PROFILE": str(moved / f"{name}.csv")})
        assert by_toolbox["TOTAL_COST"] == pytest.approx(cost), name
        hand_over(workspace.runner, row_of(workspace, scenario), {"WORKBOOK": moved / f"{name}.xlsx"}, None, list)
        until_calm(workspace)
        assert not failures
        cells = [cell for row in openpyxl.load_workbook(moved / f"{name}.xlsx")["Summary"].values for cell in row]
        assert pytest.approx(cost) in cells, name


def test_a_released_networks_geopackage_opens_alone_and_can_be_exported(saved, workspace, tmp_path):
    then, path = saved["scenarios"]["Drawn network"]["totals"][0], str(Path(saved["home"], "links.gpkg"))
    layer = project.addMapLayer(QgsVectorLayer(path, "links"))
    until_calm(workspace)
    assert list(row_of(workspace, named(workspace, "links")).totals[:2]) == pytest.approx(then[:2])
    assert run("export", {"LINES": layer, "KMZ": str(tmp_path / "a.kmz")})["TOTAL_COST"] == pytest.approx(then[0])
