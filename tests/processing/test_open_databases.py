"""Nothing that Pipe Route does to a GeoPackage costs the user the edits that are under way in it."""

import ast
import hashlib
import shutil
import subprocess
import sys
from pathlib import Path

import geopandas
import pytest
import rasterio
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingUtils, QgsProject, QgsRasterLayer, QgsVectorLayer
from shapely.geometry import box

from piperoute.core import InputError
from piperoute.core.api.files import open_raster, open_vector
from piperoute.core.feedback import Feedback
from piperoute.plugin.scenarios.fingerprints import Fingerprints
from piperoute.plugin.scenarios.keeper import attachment_path
from piperoute.processing.outputs import packages
from piperoute.processing.reading import stored_layer
from project import ROOT
from support import by_api, error_of, on_map, run, saved, vector

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="there a lock belongs to its handle")
project = QgsProject.instance()


class Trial:
    """A DEM and a layer that is being edited, in one GeoPackage."""

    def __init__(self, scene, file=None):
        self.file, self.job = file or scene.folder / "site.gpkg", scene.job()
        source = saved(vector([box(0, 0, 9, 9)]), self.file, sublayer="zones")
        options = ["RASTER_TABLE=dem", "APPEND_SUBDATASET=YES"]
        gdal.Translate(str(self.file), self.job["ELEVATION"], outputType=gdal.GDT_Float32, creationOptions=options)
        self.dem = project.addMapLayer(QgsRasterLayer(f"GPKG:{self.file}:dem", "dem"))
        self.zones = project.addMapLayer(QgsVectorLayer(source, "zones"))
        self.prints = Fingerprints()

    def add(self, count):
        self.zones.startEditing()
        for number in range(count):
            feature = QgsFeature(self.zones.fields())
            feature.setGeometry(QgsGeometry.fromWkt(on_map(box(number, 0, number + 1, 9)).wkt))
            assert self.zones.addFeature(feature)

    def start_reading(self):
        """While the map or a table is reading, saved rows stay in the write-ahead log."""
        reader = self.zones.dataProvider().getFeatures()
        next(reader)
        return reader

    def is_locked(self):
        self.rows_for_others()
        return Path(f"{self.file}-wal").exists()

    def print_of(self, stored):
        return self.prints.of_parameters({"ELEVATION": stored})["ELEVATION"][0]

    def rows_for_others(self):
        """As another program finds them. If it meets no lock, it deletes the write-ahead log as it leaves."""
        command = ["ogrinfo", "-so", str(self.file), "zones"]
        report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        return int(report.partition("Feature Count: ")[2].split()[0])


def by_path(source):
    return {"id": "", "source": source, "is_scratch": False}


def linked(trial):
    link = trial.file.parent / "link"
    link.symlink_to(trial.file.parent)
    return link / trial.file.name


def print_again_after_a_save(trial):
    trial.print_of(stored_layer(trial.dem))
    trial.zones.dataProvider().changeAttributeValues({1: {1: "renamed"}})
    trial.print_of(stored_layer(trial.dem))


def two_packages(trial):
    other = trial.file.with_name("other.gpkg")
    saved(vector([box(n, 0, n + 1, 1) for n in range(3000)]), other, sublayer="large")
    run("optimalroute", trial.job, OUTPUT=f"{trial.file}|layername=route", GRID=f"{other}|layername=grid")


ACTIONS = {
    "print of the DEM": lambda trial: trial.print_of(stored_layer(trial.dem)),
    "print of a path": lambda trial: trial.print_of(by_path(f"{trial.file}|layername=zones")),
    "print after a save": print_again_after_a_save,
    "run on the layers": lambda trial: run("optimalroute", trial.job, ELEVATION=trial.dem, NO_GO=[trial.zones]),
    "run on an address": lambda trial: run("optimalroute", trial.job, ELEVATION=f"GPKG:{linked(trial)}:dem"),
    "output into it": lambda trial: run("optimalroute", trial.job, OUTPUT=f"{trial.file}|layername=route"),
    "output through a link": lambda trial: run("optimalroute", trial.job, OUTPUT=f"{linked(trial)}|layername=route"),
    "output into two": two_packages,
    "alignment sheets": lambda trial: run(
        "export",
        {"LINES": run("optimalroute", trial.job, ELEVATION=trial.dem)["OUTPUT"]},
        SHEETS=str(trial.file.with_name("sheets.pdf")),
    ),
    "taken for the cost table": lambda trial: error_of("optimalroute", trial.job, COSTS=str(trial.file)),
    "taken for a table to fill in": lambda trial: error_of("costtable", trial.job, OUTPUT=str(trial.file)),
    "Python API": lambda trial: by_api(
        trial.job, ELEVATION=f"GPKG:{trial.file}:dem", NO_GO=[f"{linked(trial)}|layername=zones"]
    ),
}


@pytest.mark.parametrize("action", ACTIONS)
def test_saved_edits_are_in_the_file(scene, action):
    trial = Trial(scene)
    trial.add(199)
    ACTIONS[action](trial)
    assert trial.rows_for_others() == 1
    reader = trial.start_reading()
    assert trial.zones.commitChanges() and trial.rows_for_others() == 200
    reader.close()
    project.clear()
    assert trial.rows_for_others() == 200


def test_a_temporary_geopackage_is_saved_in_the_project_with_its_last_edits(scene, workspace):
    trial = Trial(scene, Path(QgsProcessingUtils.generateTempFilename("site.gpkg")))
    workspace.setup.values["ELEVATION"] = stored_layer(trial.dem)
    trial.add(199)
    reader = trial.start_reading()
    assert trial.zones.commitChanges(False)
    copy = attachment_path(workspace.keeper.copy_of(trial.file))
    assert QgsVectorLayer(f"{copy}|layername=zones").featureCount() == 200
    assert project.write(str(scene.folder / "saved.qgz")) and trial.is_locked()
    reader.close()
    project.clear()
    shutil.rmtree(trial.file.parent)
    assert project.read(str(scene.folder / "saved.qgz"))
    assert run("optimalroute", trial.job, ELEVATION=project.mapLayersByName("dem")[0])["TOTAL_COST"] == 280_000


def test_a_print_is_the_one_that_projects_hold_and_sees_what_is_still_in_the_log(scene):
    trial = Trial(scene)
    stored = by_path(f"{trial.file}|layername=zones")
    trial.add(1)
    reader = trial.start_reading()
    digest = subprocess.run(["sha256sum", trial.file], capture_output=True, text=True).stdout.split()[0]
    of_version_1_1 = hashlib.sha256(repr(([digest],)).encode()).hexdigest()[:16]
    assert trial.print_of(stored) == of_version_1_1
    assert trial.zones.commitChanges(False) and Path(f"{trial.file}-wal").stat().st_size
    assert trial.print_of(stored) != of_version_1_1
    reader.close()


def test_the_api_gives_other_libraries_a_copy_with_the_saved_edits(scene, monkeypatch):
    trial, opened = Trial(scene), []
    trial.add(199)
    reader = trial.start_reading()
    assert trial.zones.commitChanges(False)
    for module, name in ((geopandas, "read_file"), (rasterio, "open")):
        original = getattr(module, name)
        monkeypatch.setattr(module, name, lambda path, go=original, **more: opened.append(path) or go(path, **more))
    assert len(list(open_vector("NO_GO", f"{trial.file}|layername=zones", Feedback()).read(None, []))) == 200
    raster = open_raster("ELEVATION", f"GPKG:{trial.file}:dem")
    assert raster.read(0, 0, 1, 1) == 100
    raster.close()
    assert len(opened) == 3 and not [path for path in opened if str(trial.file) in path] and trial.is_locked()
    assert not Path(opened[0]).exists()
    reader.close()


def test_the_api_does_not_replace_a_file_that_is_being_edited(scene):
    result = by_api(scene.job())[1]
    file = result.save(scene.folder / "saved")["route"]
    layer = QgsVectorLayer(str(file))
    layer.startEditing()
    with pytest.raises(InputError, match="open in QGIS or another program"):
        result.save(file.parent, overwrite=True)
    layer.rollBack()
    del layer
    script = "import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); c.execute('PRAGMA journal_mode=WAL');"
    script += "c.execute('SELECT * FROM gpkg_contents').fetchall(); print(flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", script, file], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        with pytest.raises(InputError, match="open in QGIS or another program"):
            result.save(file.parent, overwrite=True)
        other.kill()
    assert Path(f"{file}-wal").exists() and result.save(file.parent, overwrite=True)["route"] == file


def test_a_commit_that_fails_after_another_names_the_copy_of_the_earlier_file(scene, monkeypatch):
    files = [saved(vector([box(0, 0, 9, 9)]), scene.path(".gpkg"), sublayer="route") for _ in range(2)]
    commit, done = packages.Update.commit, []

    def once(update):
        if done:
            raise OSError(28, "No space left on device")
        done.append(commit(update))

    monkeypatch.setattr(packages.Update, "commit", once)
    message = error_of("optimalroute", scene.job(), OUTPUT=files[0], GRID=files[1])
    (copy,) = scene.folder.glob(".piperoute-*/old/*.gpkg")
    assert str(copy.parent) in message and QgsVectorLayer(str(copy)).featureCount() == 1


# These open only what they have made themselves, or what has passed through core/open_files.py.
PLAIN_READERS = {
    "core/open_files.py": {"open"},
    "core/staging.py": {"open", "copyfile"},
    "core/export/export_data.py": {"read_bytes"},
    "core/example.py": {"open"},
    "core/api/result.py": {"open"},
    "core/api/files.py": {"open"},
    "core/inputs/raster_file.py": {"open"},
    "core/inputs/table_file.py": {"OpenEx"},
    "processing/read_errors.py": {"OpenEx"},
    "processing/sheet_layout.py": {"open"},
}


def test_files_are_opened_in_one_place():
    """Use `read_file` and `copy_file` of core/open_files.py, or `open_dataset` of processing/read_errors.py."""
    barred = {"open", "read_bytes", "read_text", "copyfile", "copy2", "Open", "OpenEx", "OpenShared", "QFile"}
    barred |= {"sqlite3", "QtSql", "spatialite_connect", "filecmp", "is_zipfile"}
    found = {}
    for path in (path for folder in ("core", "processing", "plugin") for path in (ROOT / folder).rglob("*.py")):
        nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        names = {getattr(node, key, None) for node in nodes for key in ("id", "attr", "module")}
        names |= {node.name for node in nodes if isinstance(node, ast.alias)}
        name = path.relative_to(ROOT).as_posix()
        found[name] = names & barred - PLAIN_READERS.get(name, set())
    assert len(found) > 100 and not {name: used for name, used in found.items() if used}
