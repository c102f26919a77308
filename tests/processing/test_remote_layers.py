"""Layers on a mock server on loopback: failures are errors, and passwords are neither shown nor stored."""

import itertools
import sqlite3
import zipfile
from pathlib import Path

import pytest
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtTest import QTest
from shapely.geometry import Point, box

from mock_server import Server
from piperoute.core.credentials import without_secrets
from support import Log, error_of, on_map, run, saved, vector

RESERVE = box(1400, 800, 1600, 1200)
_numbers = itertools.count()  # QGIS and GDAL remember what an address gave


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = Server([on_map(shape) for shape in (box(0, 0, 50, 50), box(60, 0, 99, 50), RESERVE)])
    yield server
    server.shutdown()
    server.server_close()


def service(server, kind, extra=""):
    if kind == "WFS":
        source = f"{extra} url='http://{server.host}/wfs?n={next(_numbers)}' typename='my:reserves' version='1.1.0'"
    else:
        source = f"{extra} crs='EPSG:32633' url='http://{server.host}/arcgis/{next(_numbers)}'"
    layer = QgsVectorLayer(source, "reserves", kind)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def coverage(server, extra=""):
    source = f"{extra}cache=AlwaysNetwork&crs=EPSG:32633&format=GeoTIFF&identifier=grid&url=http://{server.host}/wcs"
    layer = QgsRasterLayer(source, "coverage", "wcs")
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def in_the_background(job):
    """The results and the log, as from the toolbox."""
    context, log, ended = QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById("piperoute:optimalroute")
    task = QgsProcessingAlgRunnerTask(algorithm, {**job, "OUTPUT": "memory:"}, context, log)
    task.executed.connect(lambda _, results: ended.append(results))
    QgsApplication.taskManager().addTask(task)
    while not ended:
        QTest.qWait(10)
    return ended[0], " ".join(log.warnings)


@pytest.mark.parametrize("fault", ["error", "exception", "cut"])
@pytest.mark.parametrize("kind", ["WFS", "arcgisfeatureserver"])
def test_a_no_go_server_that_fails(scene, server, kind, fault):
    job = scene.job(NO_GO=[service(server, kind)])
    server.fault = fault
    list(job["NO_GO"][0].getFeatures())  # as the map does
    assert "'reserves' could not be read whole" in error_of("optimalroute", job)
    assert "'reserves' could not be read whole" in in_the_background(job)[1]
    server.fault = None
    expected = run("optimalroute", job, NO_GO=[vector([RESERVE])])["TOTAL_COST"]
    assert run("optimalroute", job)["TOTAL_COST"] == in_the_background(job)[0]["TOTAL_COST"] == expected > 290_000


def test_a_download_limit_that_leaves_features_out(scene, server):
    server.polygons = server.polygons[:2]
    layer = service(server, "WFS", "maxNumFeatures='2'")
    assert "download limit" in error_of("optimalroute", scene.job(NO_GO=[layer]))


def test_a_remote_file_whose_server_breaks_off(scene, server):
    circles = [Point(10 * n, 1500).buffer(4, 64) for n in range(300)]
    address = f"/{next(_numbers)}.fgb"
    server.files[address] = Path(saved(vector(circles), scene.path(".fgb"))).read_bytes()
    layer = QgsVectorLayer(f"/vsicurl/http://{server.host}{address}", "reserves")
    assert layer.isValid()
    server.fault = "error"
    assert "'reserves' could not be read whole" in error_of("optimalroute", scene.job(NO_GO=[layer]))


def test_a_coverage_whose_server_fails_is_not_free_ground(scene, server):
    server.raster = scene.raster(3.0)
    job = scene.job(TREES=coverage(server), COSTS=scene.costs("trees,*,50,m"))
    assert run("optimalroute", job)["TOTAL_COST"] == pytest.approx(150 * 2800)
    server.fault = "error"
    assert "'coverage' cannot be read" in error_of("optimalroute", job)


class LogOfQgis4(QObject):
    """It keeps the older signal, and emits only the newer."""

    messageReceived = pyqtSignal(str, str, Qgis.MessageLevel)
    messageReceivedWithFormat = pyqtSignal(str, str, Qgis.MessageLevel, int)

    def relay(self, text, tag, level):
        self.messageReceivedWithFormat.emit(text, tag, level, 0)


def test_a_no_go_coverage_that_fails_is_heard_of_on_qgis_4(scene, server, monkeypatch):
    real, newer = QgsApplication.messageLog(), LogOfQgis4()
    server.raster = scene.raster(0.0)
    job = scene.job(NO_GO=[coverage(server)])
    real.messageReceived.connect(newer.relay, Qt.ConnectionType.DirectConnection)
    try:
        monkeypatch.setattr(QgsApplication, "messageLog", lambda: newer)
        assert run("optimalroute", job)["TOTAL_COST"] == 280_000
        server.fault = "error"
        assert "'coverage' cannot be read" in error_of("optimalroute", job)
    finally:
        real.messageReceived.disconnect(newer.relay)


def test_no_password_reaches_the_log_the_report_the_geopackage_or_the_project(scene, server, workspace):
    memory = workspace.memory
    job = scene.job(COSTS=scene.costs("trees,*,1,m"))
    server.raster, server.files["/dem.tif"] = scene.raster(3.0), Path(job["ELEVATION"]).read_bytes()
    job.update(
        ELEVATION=f"/vsicurl/http://ann:hunter2@{server.host}/dem.tif?token=hunter2",
        TREES=coverage(server, "username=ann&password=hunter2&"),
        NO_GO=[service(server, "WFS", "user='ann' password='hunter2'")],
    )
    memory.store({"SOIL": {"id": "old", "source": "password=hunter2&url=x", "is_scratch": False}})
    result = run("optimalroute", job, OUTPUT=str(scene.path(".gpkg")), REPORT=str(scene.path(".html")))
    # The layers' own sources are QGIS's to keep.
    QgsProject.instance().removeAllMapLayers()
    assert QgsProject.instance().write(str(scene.folder / "saved.qgz"))
    project = zipfile.ZipFile(scene.folder / "saved.qgz").read("saved.qgs").decode()
    styles = str(sqlite3.connect(result["OUTPUT"]).execute("SELECT styleQML FROM layer_styles").fetchall())
    for text in (Path(result["REPORT"]).read_text(), styles, project):
        assert "hunter2" not in text and f"{server.host}/dem.tif" in text
    missing = error_of("optimalroute", scene.job(NO_GO=[f"/vsicurl/http://ann:hunter2@{server.host}/no.shp"]))
    assert "hunter2" not in result.log + result.warnings + missing and "no.shp" in missing


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"dbname='a' user='b' password='it\'s x' key='id' table=t", "dbname='a' user='b' key='id' table=t"),
        ("PG:dbname=a password=x,y host=h", "PG:dbname=a host=h"),
        ("MSSQL:server=s;PWD=x y;UID=u", "MSSQL:server=s;UID=u"),
        ("ODBC:DSN=d;Pwd={x;y};UID=u", "ODBC:DSN=d;;UID=u"),
        ("MySQL:a,user=u,password=x y,host=h", "MySQL:a,user=u,host=h"),
        ("OCI:scott/x@db:table", "OCI:scott@db:table"),
        ("postgresql://u:x%2Fy@h/db", "postgresql://h/db"),
        ("crs=c&password=x,y;z&url=https://h/wcs&username=u", "crs=c&url=https://h/wcs&username=u"),
        ("url=https://h/wcs?map%3Dm%26apikey%3Dx&crs=c", "url=https://h/wcs?map%3Dm&crs=c"),
        ("/vsicurl?url=https%3A%2F%2Fu%3Ax%40h%2Fa.tif", "/vsicurl?url=https%3A%2F%2Fh%2Fa.tif"),
        ("https://h/a.tif?sig=x&X-Amz-Signature=x&v=1", "https://h/a.tif?&v=1"),
        ("http-header:Authorization='Bearer x' url='https://h'", " url='https://h'"),
        ("/vsis3/b/a.tif|credential:AWS_SECRET_ACCESS_KEY=x", "/vsis3/b/a.tif"),
        ("C:/ann@work/pass=1/key.gpkg|layername=a", "C:/ann@work/pass=1/key.gpkg|layername=a"),
    ],
)
def test_each_way_to_write_a_secret(source, expected):
    assert without_secrets(source) == expected
