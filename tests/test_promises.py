"""What was written against a release keeps working, and what was stored with it opens whole.

Each release is taken from the git history and run in a QGIS of its own.
"""

import json
import subprocess
import sys
from pathlib import Path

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
from piperoute.plugin.review.what_if import WhatIf, tried_route
from piperoute.plugin.scenarios.layer_routes import routes_in
from piperoute.plugin.scenarios.staleness import why_stale
from piperoute.processing.outputs.dressing import read_record
from project import ROOT, qgis_environment
from released.interface import algorithm_interface, run_every_algorithm
from support import run, until_calm

RELEASES = {"1.0.0": "c403cbf"}
# Corrections: by default a DEM is read in the unit that it declares.
CHANGED_DEFAULTS = {"ELEVATION_UNIT"}


@pytest.fixture(scope="module", params=RELEASES)
def release(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASES[request.param]], capture_output=True)
    if archive.returncode:
        pytest.skip(f"this copy has no git history with release {request.param}")
    (folder / "tree").mkdir()
    subprocess.run(["tar", "-x", "-C", folder / "tree"], input=archive.stdout, check=True)
    command = [sys.executable, ROOT / "tests" / "released" / "record.py", folder / "tree", folder]
    process = subprocess.run(command, cwd=folder, env=qgis_environment(folder), capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
    facts = json.loads((folder / "facts.json").read_text())
    assert facts["source"].startswith(str(folder))
    return {**facts, "folder": folder}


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


def test_scripts_get_the_same_fields_and_figures(release, tmp_path):
    results = run_every_algorithm(release["demo"], tmp_path)
    for name, then in release["results"].items():
        now = results[name]
        assert {key: now["numbers"][key] for key in then["numbers"]} == pytest.approx(then["numbers"]), name
        assert then["counts"].items() <= now["counts"].items(), name
        for key, fields in then["fields"].items():
            assert fields.items() <= now["fields"][key].items(), (name, key)


def test_the_python_api_is_kept(release):
    assert set(release["api"]) <= set(core.__all__)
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
    assert QgsProject.instance().read(str(release["folder"] / "project.qgz"))
    layer, memory = QgsProject.instance().mapLayer(release["route"]["id"]), workspace.memory
    assert_whole(layer, release)
    assert release["remembered"].items() <= memory.remembered_values().items()
    assert Path(release["remembered"]["COSTS"]).is_relative_to(release["folder"])
    assert run("optimalroute", memory.remembered_values())["TOTAL_COST"] == pytest.approx(release["route"]["cost"])

    (scenario,) = workspace.store.all()
    cost = entry_of(scenario, None).totals[0]
    assert cost == release["route"]["cost"] and scenario.group is None
    assert not why_stale(scenario, workspace.setup, workspace.store.prints)
    solver = WhatIf(workspace.store, memory)
    solver.add(scenario, Mark(503_250, 6_002_500, "EPSG:32612"), cost)
    until_calm(workspace, solver.background)
    assert not solver.errors and tried_route(scenario).view.cost > cost

    workspace.setup.take(memory.stored(), None, Feedback())
    workspace.runner.run(workspace.setup.draft())
    until_calm(workspace)
    assert QgsProject.instance().write(str(tmp_path / "saved.qgz")) and QgsProject.instance().read(
        str(tmp_path / "saved.qgz")
    )
    new, old = workspace.store.all()
    assert entry_of(new, None).totals[0] == pytest.approx(cost) and tried_route(old).view.cost > cost
    assert_whole(old.layer(), release)
