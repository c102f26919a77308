"""Building inputs, and running algorithms in real QGIS."""

import itertools
import json
import time
from pathlib import Path

import numpy as np
import processing
import pytest
from osgeo import gdal, gdal_array, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtTest import QTest
from shapely import wkb
from shapely.affinity import translate
from shapely.geometry import LineString

import project
from piperoute import core
from piperoute.core.feedback import Feedback
from piperoute.core.inputs.parameters.given import Given
from piperoute.core.jobs import JOBS
from piperoute.processing.reading import read_inputs
from piperoute.processing.vector_source import plain_value
from project import SHARED

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the shared data folder is not beside the repository")

# Scenes are given in metres from this corner, on the central meridian of a UTM zone.
CRS, ORIGIN = "EPSG:32633", np.array([500_000.0, 5_500_000.0])
TWO_PHASE = dict(
    FLOW_MODEL=0,
    DIAMETER=309.118,
    INLET_PRESSURE=60.67,
    OUTLET_PRESSURE=54.3,
    GAS_RATE=2067000,
    LIQUID_RATE=84.7,
    LIQUID_DENSITY=820,
    GAS_GRAVITY=0.7,
    TEMPERATURE=32.2,
    Z_FACTOR=0.867,
)
VISCOUS = dict(LIQUID_VISCOSITY=1.0, GAS_VISCOSITY=0.013, SURFACE_TENSION=20)


def given_gradients(available, friction=0.3, hills=0.02):
    return dict(
        FLOW_MODEL=4,
        FRICTION_GRADIENT=friction,
        HILLS_GRADIENT=hills,
        INLET_PRESSURE=60,
        OUTLET_PRESSURE=60 - available,
    )


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)


class Result(dict):
    def layer(self, name="OUTPUT"):
        return QgsVectorLayer(self[name]) if isinstance(self[name], str) else self[name]

    def rows(self, name="OUTPUT"):
        """Each feature's attributes, with its shapely geometry under "shape"."""
        layer = self.layer(name)
        return [
            dict(
                zip(layer.fields().names(), map(plain_value, feature.attributes())),
                shape=wkb.loads(bytes(feature.geometry().asWkb())) if feature.hasGeometry() else None,
            )
            for feature in layer.getFeatures()
        ]

    def column(self, field, name="OUTPUT"):
        return [row[field] for row in self.rows(name)]

    @property
    def line(self):
        """The route's vertices, in scene coordinates."""
        shapes = self.column("shape")
        return np.array([shapes[0].coords[0], *(shape.coords[-1] for shape in shapes)]) - ORIGIN

    @property
    def totals(self):
        return [self[name] for name in ("TOTAL_COST", "TOTAL_LENGTH", "TOTAL_UPS")]


def run(algorithm, parameters, feedback=None, context=None, **changes):
    log = feedback or Log()
    values = {"OUTPUT": "TEMPORARY_OUTPUT", **parameters, **changes}
    result = Result(processing.run(f"piperoute:{algorithm}", values, feedback=log, context=context))
    result.log, result.warnings = "\n".join(log.lines), "\n".join(log.warnings)
    return result


def error_of(algorithm, parameters, feedback=None, **changes):
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, parameters, feedback, **changes)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return str(caught.value)


def by_api(parameters, **changes):
    """The totals and the result from the Python API, with scratch layers saved to files."""

    def plain(value):
        if isinstance(value, list):
            return [plain(item) for item in value]
        is_layer = isinstance(value, QgsVectorLayer)
        return (
            saved(value, Path(QgsProcessingUtils.generateTempFilename(f"{value.name()}.gpkg"))) if is_layer else value
        )

    result = core.optimal_route(**{name: plain(value) for name, value in {**parameters, **changes}.items()})
    return [result.total_cost, result.total_length, result.total_ups], result


def place(x, y):
    return f"{float(x + ORIGIN[0])!r},{float(y + ORIGIN[1])!r} [{CRS}]"


def on_map(shape):
    return translate(shape, *ORIGIN)


def vector(shapes, values=None, name="layer", field="string", kind=None):
    """A scratch layer of shapely geometries in scene coordinates, or of WKT on the map, with the field "class"."""
    texts = [shape if shape is None or isinstance(shape, str) else None for shape in shapes]
    geometries = []
    for shape, text in zip(shapes, texts):
        geometries.append(QgsGeometry.fromWkt(text) if text else QgsGeometry())
        if shape is not None and text is None:
            geometries[-1].fromWkb(on_map(shape).wkb)
    kind = kind or next(shape.geom_type for shape in shapes if hasattr(shape, "geom_type"))
    layer = QgsVectorLayer(f"{kind}?crs={CRS}&field=class:{field}", name, "memory")
    features = [QgsFeature(layer.fields()) for _ in shapes]
    for feature, geometry, value in zip(features, geometries, values or itertools.repeat(None)):
        feature.setGeometry(geometry)
        feature.setAttributes([value])
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def lines(*paths, **options):
    return vector([LineString(path) for path in paths], **options)


def saved(layer, path, crs=None, sublayer=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    if crs:
        options.ct = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    if sublayer:
        options.layerName = sublayer
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    context = QgsProject.instance().transformContext()
    assert QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0] == 0
    return f"{path}|layername={sublayer}" if sublayer else str(path)


def write_raster(path, values, placing, crs=CRS, nodata=None, scale=None, offset=None):
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, kind)
    dataset.SetGeoTransform([float(number) for number in placing])
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    band = dataset.GetRasterBand(1)
    band.WriteArray(values)
    for setter, value in ((band.SetNoDataValue, nodata), (band.SetScale, scale), (band.SetOffset, offset)):
        if value is not None:
            setter(value)
    return str(path)


class Scene:
    """Ground 3,000 by 2,000 m in cells of 20 m, and a folder for its files."""

    CELL, WIDTH, HEIGHT = 20, 3000, 2000
    PLACING = (ORIGIN[0], CELL, 0, ORIGIN[1] + HEIGHT, 0, -CELL)

    def __init__(self, folder):
        self.folder, self._count = folder, itertools.count()
        self.x, self.y = np.meshgrid(np.arange(10.0, self.WIDTH, 20), np.arange(self.HEIGHT - 10.0, 0, -20))

    def path(self, suffix):
        return self.folder / f"file{next(self._count)}{suffix}"

    def raster(self, values, **options):
        values = np.broadcast_to(values, self.x.shape).copy()
        return write_raster(self.path(".tif"), values, options.pop("placing", self.PLACING), **options)

    def hills(self, seed=0):
        """Whole metres, so that every number type holds the same ground."""
        random = np.random.default_rng(seed)
        z = 200.0 + 0 * self.x
        for east, north, size, height in random.uniform((0, 0, 150, -40), (3000, 2000, 450, 70), (14, 4)):
            z += height * np.exp(-((self.x - east) ** 2 + (self.y - north) ** 2) / size**2)
        return z.round()

    def costs(self, *rows, header="item,class,cost,per"):
        path = self.path(".csv")
        path.write_text("\n".join([header, *rows]), encoding="utf-8")
        return str(path)

    def job(self, z=100.0, across=(600, 1200, 1800, 2400), **changes):
        """Four sections of five points between a fixed inlet and outlet, with no pressure limit."""
        self.sections = [[(x, 400), (x, 1600)] for x in across]
        return {
            "SECTIONS": lines(*self.sections, values=range(1, len(across) + 1), name="sections", field="integer"),
            "ORDER_FIELD": "class",
            "INLET": place(100, 1000),
            "OUTLET": place(2900, 1000),
            "POINT_SPACING": 300,
            "ELEVATION": self.raster(z),
            "PIPE_COST": 100,
            "FLOW_MODEL": 5,
            **changes,
        }


NO_SECTIONS = dict(SECTIONS=None, ORDER_FIELD=None, POINT_SPACING=None)


def shared_case(name):
    """A shared case's parameters, and its expected answers."""
    return project.shared_case(name), json.loads((SHARED / "cases" / name / "expected.json").read_text())


def given(algorithm, parameters):
    """The parameters as a job gets them, unchecked."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    inputs = read_inputs(JOBS[algorithm], parameters, context)
    _contexts.append(context)  # it holds the layers that were opened
    return Given(inputs.values, list(JOBS[algorithm].parameters), inputs.projector, Feedback())


_contexts = []


def until_calm(workspace, *others):
    busy = (workspace.runner.background, workspace.follower, workspace.store, *others)
    QTest.qWait(20)
    while any(one.is_busy for one in busy):
        QTest.qWait(10)
        time.sleep(0.005)
