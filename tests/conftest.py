import os
import sys
import tempfile
from pathlib import Path

import pytest

import project

# Debian's pyproj looks for its data beside the interpreter, and so misses it from a venv.
os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

# The tests are laid out like the source, and borrow one another's scenes by file name.
sys.path += sorted({str(path.parent) for path in Path(__file__).parent.rglob("test_*.py")})

# Real QGIS, started before the test modules are imported, since they import it.
_profile = tempfile.TemporaryDirectory()
project.start_qgis(Path(_profile.name))


def pytest_sessionfinish(session, exitstatus):
    session.config.exit_status = int(exitstatus)


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    """QGIS without a desktop sometimes crashes as Python shuts down. The desktop test checks a real exit."""
    if hasattr(config, "exit_status") and not hasattr(config, "workerinput"):
        _profile.cleanup()
        sys.stdout.flush()
        os._exit(config.exit_status)


@pytest.fixture(autouse=True)
def empty_project():
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()


@pytest.fixture
def workspace(monkeypatch):
    """As the desktop has it, without the panel."""
    from qgis.core import QgsApplication

    from piperoute.plugin.workspace import Workspace

    made = Workspace()
    monkeypatch.setattr(QgsApplication.processingRegistry().providerById("piperoute"), "desktop", made)
    yield made
    made.remove()


@pytest.fixture
def scene(tmp_path):
    from support import Scene

    return Scene(tmp_path)


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    from build_zip import build_zip

    return build_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def installed(tmp_path_factory, plugin_zip):
    """A profile with the zip installed."""
    folder = tmp_path_factory.mktemp("installed")
    project.make_profile(folder, plugin_zip)
    return folder


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    from piperoute.core.example import write_demo

    return write_demo(tmp_path_factory.mktemp("demo"))
