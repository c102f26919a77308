"""The picture in docs/architecture.md is true, and a parameter is declared in one place."""

import ast
import re
import shutil
import subprocess
import sys

import pytest

from project import ROOT, qgis_environment


def imported_rooms(path):
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            for alias in node.names:
                yield (
                    *package[: len(package) + 1 - node.level],
                    *filter(None, (node.module or "").split(".")),
                    alias.name,
                )


def test_imports_follow_the_picture():
    picture = re.search(r"\n    (geometry → .*)\n", (ROOT / "docs/architecture.md").read_text("utf-8"))[1]
    rooms = picture.split(" → ")
    assert set(rooms) == {path.parent.name for path in (ROOT / "core").glob("*/__init__.py")}
    allowed = {room: set(rooms[: number + 1]) for number, room in enumerate(rooms)}
    allowed.update({room: allowed[room] - {"flow"} for room in ("terrain", "solver", "grid")})
    for path in set((ROOT / "core").rglob("*.py")) - {ROOT / "core/__init__.py"}:
        names = set(imported_rooms(path))
        if path.relative_to(ROOT).parts[1] == "flow":  # its annotations name the parameters that choose a model
            assert not re.search(r"(?m)^from \.+inputs", path.read_text("utf-8")), path
            names.discard(("core", "inputs", "parameters", "flow", "Flow"))
        reached = {name[1] for name in names} & allowed.keys()
        assert reached <= allowed.get(path.relative_to(ROOT).parts[1], set()), path
    for folder, barred in (("core", {"processing", "plugin"}), ("processing", {"plugin"})):
        assert not {name[0] for path in (ROOT / folder).rglob("*.py") for name in imported_rooms(path)} & barred


@pytest.mark.parametrize("room", ["terrain", "grid", "solver"])
def test_the_lower_rooms_know_neither_the_job_nor_the_flow(room):
    names = {name[-1] for path in (ROOT / "core" / room).rglob("*.py") for name in imported_rooms(path)}
    assert len(names) > 10 and not names & {"Job", "Flow", "Given"}


NEW_PARAMETER = """
import inspect, pathlib
import project
project.start_qgis(pathlib.Path("profile").absolute())
import processing
from piperoute import core
from reference import reference
demo = core.example_inputs(core.optimal_route)
values = {name.upper(): value for name, value in demo.items()}
toolbox = processing.run("piperoute:optimalroute", {**values, "TOLL": 7, "OUTPUT": "memory:"})
plain, tolled = core.optimal_route(**demo), core.optimal_route(**demo, toll=7)
assert toolbox["TOTAL_COST"] == tolled.total_cost == core.optimal_route(**{**demo, "pipe_cost": 207}).total_cost
assert plain.total_cost < tolled.total_cost
assert "toll" in inspect.signature(core.sensitivity).parameters and "| `TOLL` | number | 0 | Toll (/m" in reference()
try:
    core.optimal_route(**demo, toll=-1)
except core.InputError as error:
    print(error, flush=True)
"""


def test_a_new_number_needs_only_its_declaration_and_its_use(tmp_path):
    tree = shutil.copytree(ROOT, tmp_path / "tree", ignore=shutil.ignore_patterns(".*", "build", "dist", "tests"))
    file = tree / "core/inputs/parameters/outlay.py"
    declaration = '    toll: float = declare.amount("Toll", "Paid for each length.", Quantity.PER_LENGTH, 0.0)\n'
    text = file.read_text().replace("class Pipe(Group):\n", f"class Pipe(Group):\n{declaration}")
    file.write_text(text.replace("return self.annual_cost * self.annuity", "return self.toll"))
    (tree / "scripts/probe.py").write_text(NEW_PARAMETER)
    command = [sys.executable, "scripts/probe.py"]
    process = subprocess.run(command, cwd=tree, env=qgis_environment(tmp_path), capture_output=True, text=True)
    assert process.stdout == "TOLL is -1 /m. Enter at least 0 /m.\n", process.stderr


MIDPOINTS = """
from ...geometry.segments import chainage
from ..callouts import Callouts, callout_at
from ..look import Look, Marker
from ..output_type import DerivedLayer
from ..schedule import Schedule
from ..table import Table, integers, plain

def halfway(route):
    return [callout_at(route, chainage(route.line)[-1] / 2, "Halfway")]

def table(routes):
    found = [halfway(route)[0] for route in routes]
    columns = [integers("route", "Route", range(1, len(found) + 1)), plain("half", "Half", [x.distance for x in found])]
    return Table("Point", routes[0].frame.output_crs, [one.xyz[:2] for one in found], columns)

LAYER = DerivedLayer(
    "MIDPOINTS", "Midpoints", "point", Look(Marker("#123456", 4)),
    from_routes=table, schedule=Schedule("half"), callouts=Callouts(halfway, "#123456", "#123456"),
)
"""
NEW_LAYER = """
import pathlib, zipfile
import openpyxl
from test_network import plain_job
from piperoute import core
from piperoute.core.workspace.reruns import Mark
from piperoute.plugin.scenarios.scenario import Scenario
from support import CRS, NO_SECTIONS, ORIGIN, run, until_calm
import pytest

def is_halfway(scenario):
    (point,), (line,) = (scenario.layer(name).getFeatures() for name in ("MIDPOINTS", "LINE"))
    middle = line.geometry().interpolate(line.geometry().length() / 2)
    return point.geometry().distance(middle) < 0.01

def test_it(scene, workspace):
    job = scene.job(**NO_SECTIONS)
    found = run("optimalroute", job, MIDPOINTS="TEMPORARY_OUTPUT")
    half = sum(shape.length for shape in found.column("shape")) / 2
    assert [row["half"] for row in found.rows("MIDPOINTS")] == [pytest.approx(half)]
    keywords = dict(elevation=job["ELEVATION"], inlet=job["INLET"], outlet=job["OUTLET"], pipe_cost=100, flow_model=5)
    assert list(core.optimal_route(**keywords).midpoints["half"]) == [pytest.approx(half)]
    network = run("network", plain_job(scene, [(500, 500)]), MIDPOINTS="TEMPORARY_OUTPUT")
    assert [row["link"] for row in network.rows("MIDPOINTS")] == [1]

    files = dict(WORKBOOK=".xlsx", KMZ=".kmz", DXF=".dxf", REPORT=".html")
    files = {name: str(scene.path(ending)) for name, ending in files.items()}
    for _ in range(2):  # The second export must know the first one's files for its own.
        run("export", job, LINES=found.layer(), **files)
    assert "Midpoints" in openpyxl.load_workbook(files["WORKBOOK"]).sheetnames
    assert b"Halfway" in zipfile.ZipFile(files["KMZ"]).read("doc.kml")
    assert b"MIDPOINTS" in pathlib.Path(files["DXF"]).read_bytes()
    assert b">Midpoints<" in pathlib.Path(files["REPORT"]).read_bytes()

    stored = workspace.memory.stored()
    workspace.runner.run(Scenario("optimalroute", stored))
    until_calm(workspace)
    (scenario,) = workspace.store.all()
    layer, line = scenario.layer("MIDPOINTS"), scenario.layer("LINE")
    assert layer.renderer().symbol().color().name() == "#123456" and is_halfway(scenario)
    assert scenario.group.findLayers()[0].layer() is layer
    line.startEditing()
    line.insertVertex(*(ORIGIN + (300, 1700)), next(line.getFeatures()).id(), 1)
    assert not is_halfway(scenario)
    until_calm(workspace)
    assert is_halfway(scenario)
    line.rollBack()
    workspace.runner.run(Scenario("optimalroute", stored, marks=[Mark(*(ORIGIN + (900, 1500)), CRS)]))
    until_calm(workspace)
    assert len(workspace.store.all()) == 2 and is_halfway(workspace.store.all()[0])
"""


def test_a_new_output_layer_needs_only_its_file_and_its_entry(tmp_path):
    tree = shutil.copytree(ROOT, tmp_path / "tree", ignore=shutil.ignore_patterns(".*", "build", "dist"))
    (tree / "core/results/layers/midpoints.py").write_text(MIDPOINTS)
    listing = tree / "core/results/layers/__init__.py"
    entry = "from . import midpoints\nDERIVED_LAYERS = (midpoints.LAYER, "
    listing.write_text(listing.read_text().replace("DERIVED_LAYERS = (", entry))
    (tree / "tests/test_midpoints.py").write_text(NEW_LAYER)
    command = [sys.executable, "-m", "pytest", "--tb=short", tree / "tests/test_midpoints.py"]
    process = subprocess.run(command, cwd=tmp_path, env=qgis_environment(tmp_path), capture_output=True, text=True)
    assert "1 passed" in process.stdout, process.stdout + process.stderr
