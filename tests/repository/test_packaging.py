"""The zip, a clone, the wheel and the demo, each as a user gets it."""

import configparser
import doctest
import importlib
import json
import re
import shutil
import subprocess
import sys
import zipfile

import pytest

from project import ROOT, make_profile, qgis_environment, qgis_process
from support import needs_shared, run, shared_case


def results_of(process):
    assert process.returncode == 0, process.stdout + process.stderr
    return json.loads(process.stdout)["results"]


def copy_of_tree(folder):
    hidden = shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.qm", "*.egg-info")
    return shutil.copytree(ROOT, folder, ignore=hidden)


@needs_shared
@pytest.mark.parametrize("name", ["wake", "spearfish"])
def test_the_shared_cases_through_qgis_process(installed, tmp_path, name):
    inputs, expected = shared_case(name)
    command = installed, "run", "piperoute:optimalroute", "--json"
    best = results_of(qgis_process(*command, parameters={**inputs, "OUTPUT": tmp_path / "best.gpkg"}))
    assert best["TOTAL_COST"] == pytest.approx(expected["optimal_cost"], rel=0.003)
    assert best["PRESSURE_DROP"] <= expected["available_drop"]
    free = results_of(qgis_process(*command, parameters={**inputs, "FLOW_MODEL": 5, "OUTPUT": tmp_path / "free.shp"}))
    assert {"cost": free["TOTAL_COST"], "drop": free["PRESSURE_DROP"]} == pytest.approx(
        expected["ignoring_pressure"], rel=0.003
    )


def test_qgis_process_reports_bad_input_without_a_traceback(installed, demo, tmp_path):
    parameters = {**demo, "OUTLET_PRESSURE": 59, "OUTPUT": tmp_path / "route.gpkg"}
    process = qgis_process(installed, "run", "piperoute:optimalroute", parameters=parameters)
    assert process.returncode == 1 and "No route is feasible" in process.stderr
    assert "Traceback" not in process.stdout + process.stderr and not list(tmp_path.iterdir())


def test_a_clone_works_under_any_folder_name(tmp_path, demo):
    make_profile(tmp_path / "profile", copy_of_tree(tmp_path / "pipe-route"))
    process = qgis_process(
        tmp_path / "profile", "run", "piperoute:optimalroute", "--json", parameters={**demo, "OUTPUT": "a.gpkg"}
    )
    assert results_of(process)["TOTAL_COST"] == pytest.approx(run("optimalroute", demo)["TOTAL_COST"])


def test_the_zip_meets_the_repositorys_rules(plugin_zip, tmp_path):
    archive = zipfile.ZipFile(plugin_zip)
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"piperoute"} and plugin_zip.stat().st_size < 25e6
    assert {"piperoute/__init__.py", "piperoute/LICENSE", "piperoute/i18n/piperoute_de.qm"} <= set(names)
    assert not [name for name in names if re.search(r"/\.|__pycache__|\.(pyc|sh|so|dll|exe)$|/tests/", name)]
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("piperoute/metadata.txt").decode())
    for key in ("name", "qgisMinimumVersion", "description", "about", "author", "email", "repository", "tracker"):
        assert metadata["general"][key]
    version = metadata["general"]["version"]
    assert (
        plugin_zip.name == f"piperoute-{version}.zip"
        and f'version = "{version}"' in (ROOT / "pyproject.toml").read_text()
    )
    archive.extractall(tmp_path)
    scan = subprocess.run([sys.executable, "-m", "bandit", "-q", "-r", str(tmp_path)], capture_output=True, text=True)
    assert scan.returncode == 0, scan.stdout


def test_the_repositorys_scan_finds_no_secret_in_the_zip(plugin_zip, tmp_path):
    """The command is that of `security_scanner.py` in qgis/QGIS-Plugins-Website. A planted file proves it."""
    zipfile.ZipFile(plugin_zip).extractall(tmp_path)
    (tmp_path / "planted.py").write_text('address = "https://ann:s3cret@maps.example"')
    # Without --no-verify it would try what it finds on the services' own servers.
    command = [sys.executable, "-m", "detect_secrets", "scan", "--no-verify", "--all-files", "."]
    scan = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    found = json.loads(scan.stdout)["results"]
    assert found.pop("planted.py") and not found


API_SCRIPT = """
import json, sys
sys.modules["qgis"] = sys.modules["PyQt5"] = sys.modules["osgeo"] = None
from piperoute import core
result = core.optimal_route(**json.loads(sys.argv[1]))
print(json.dumps([core.__file__, result.total_cost, result.segments["cost"].sum(), len(result.crossings)]))
"""


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_installs_an_api_that_needs_no_qgis(tmp_path, demo, source):
    tree = copy_of_tree(tmp_path / "tree")
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    offline = ["--no-deps", "--no-build-isolation", "--no-index"]
    if source == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", tmp_path, tree], check=True)
        (target,) = tmp_path.glob("*.whl")
    else:
        for command in (
            ["init", "-q"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-qm", "test"],
        ):
            subprocess.run(["git", *command], cwd=tree, check=True)
        target = f"git+{tree.as_uri()}"
    subprocess.run([*pip, "install", *offline, "--target", tmp_path / "site", target], check=True)
    command = [sys.executable, "-c", API_SCRIPT, json.dumps(demo)]
    process = subprocess.run(command, cwd=tmp_path / "site", capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
    file, total, summed, crossings = json.loads(process.stdout)
    assert file.startswith(str(tmp_path / "site")) and crossings == 3
    assert total == pytest.approx(summed) == run("optimalroute", demo)["TOTAL_COST"]


def test_the_demo(tmp_path):
    command = [sys.executable, ROOT / "scripts" / "demo.py", tmp_path]
    process = subprocess.run(command, env=qgis_environment(tmp_path), capture_output=True, text=True)
    assert process.returncode == 0, process.stderr
    best, free = (
        re.search(rf"{name} +([\d,]+).* (\S+)\n", process.stdout).groups()
        for name in ("Optimal route", "Ignoring pressure")
    )
    assert best[0] > free[0] and float(best[1]) >= 0 > float(free[1])
    assert (tmp_path / "map.png").stat().st_size > 100_000 and str(tmp_path / "map.png") in process.stdout


def test_core_imports_neither_qgis_nor_qt():
    sources = {path: path.read_text() for path in (ROOT / "core").rglob("*.py")}
    assert len(sources) > 50
    assert not [path for path, text in sources.items() if re.search(r"^\s*(from|import) +(qgis|PyQt)", text, re.M)]


def test_the_examples_in_docstrings():
    attempted = 0
    for path in (ROOT / "core").rglob("*.py"):
        module = importlib.import_module(".".join(["piperoute", *path.relative_to(ROOT).with_suffix("").parts]))
        failed, tried = doctest.testmod(module)
        assert not failed, path
        attempted += tried
    assert attempted >= 10
