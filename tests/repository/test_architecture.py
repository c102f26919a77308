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
