"""Layers as people have them. Each form must give the result of clean input."""

import shutil
import subprocess
import sys

import numpy as np
import processing
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterRange,
    QgsReferencedPointXY,
    QgsVectorLayer,
)
from shapely.geometry import LineString, Point, Polygon, box

from oracle import World
from project import ROOT, qgis_environment
from support import CRS, NO_SECTIONS, ORIGIN, error_of, lines, on_map, place, run, saved, vector, write_raster

LOCAL_FEET = "+proj=tmerc +lon_0=15 +k=0.9996 +x_0=1000 +y_0=-5000000 +datum=WGS84 +units=us-ft"
SYSTEMS = ["EPSG:4326", "EPSG:3857", "EPSG:32632", f"PROJ:{LOCAL_FEET}"]


@pytest.fixture
def world(scene):
    world = World(scene, 1)
    world.job = {**world.limited()[0], "PROFILE_STEP": 20.001}
    world.clean = run("optimalroute", world.job)
    return world


@pytest.fixture(params=["gdal", "provider"])
def reader(request, monkeypatch):
    if request.param == "provider":
        monkeypatch.setattr("piperoute.processing.raster_source._with_whole_crs", lambda path: None)


def same(world, rel=1e-6, context=None, **changes):
    result = run("optimalroute", world.job, context=context, **changes)
    assert result.totals == pytest.approx(world.clean.totals, rel=rel)
    return result


def in_project(layer):
    return QgsProject.instance().addMapLayer(layer)


@pytest.mark.parametrize("crs", SYSTEMS)
def test_each_vector_layer_in_its_own_crs(scene, world, crs):
    moved = {name: saved(world.job[name], scene.path(".gpkg"), crs) for name in ("SOIL", "RIVERS")}
    same(world, **moved, NO_GO=[saved(world.job["NO_GO"][0], scene.path(".shp"), crs)])
    # UTM is 0.04 % short here, and a local projection is not.
    result = same(world, rel=0.002, SECTIONS=saved(world.job["SECTIONS"], scene.path(".gpkg"), crs), POINT_SPACING=301)
    assert result.layer().crs().isGeographic() == (crs == "EPSG:4326")
    back = QgsVectorLayer(saved(result.layer(), scene.path(".gpkg"), CRS))
    assert np.array([f.geometry().asPolyline()[1] for f in back.getFeatures()]) - ORIGIN == pytest.approx(
        world.clean.line[1:], abs=0.05
    )


def test_the_projects_crs_changes_nothing(world):
    for crs in ("EPSG:4326", "EPSG:3857"):
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(crs))
        same(world, rel=1e-12)
        same(world, rel=1e-12, INLET=place(100, 1000).partition(" [")[0])
    point = QgsReferencedPointXY(QgsPointXY(*(ORIGIN + (100, 1000))), QgsCoordinateReferenceSystem(CRS))
    same(world, rel=1e-12, INLET=point)


@pytest.mark.parametrize(
    "ends", [((10, 60), (10.5, 60.2)), ((-150, 61), (-148, 70)), ((-8, 45), (12, 47)), ((20, -1), (27, 1))]
)
def test_distances_from_degrees_are_geodesic(scene, ends):
    dem = write_raster(scene.path(".tif"), np.zeros((170, 340), np.float32), (-170, 1, 0, 85, 0, -1), "EPSG:4326")
    layer = vector([f"LineString({ends[0][0]} {ends[0][1]}, {ends[1][0]} {ends[1][1]})"], kind="LineString")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    geodesic = QgsDistanceArea()
    geodesic.setEllipsoid("WGS84")
    expected = geodesic.measureLine(*(QgsPointXY(*end) for end in ends))
    assert run("evaluateroute", scene.job(ELEVATION=dem), LINES=layer)["TOTAL_LENGTH"] == pytest.approx(
        expected, rel=2e-4
    )


def test_rasters_in_degrees_are_sampled_where_they_are(scene, reader):
    """Elevation and classes that follow from the longitude, which QGIS can tell for any point."""
    longitude = 14.99 + 0.0002 * (np.arange(400) + 0.5)
    placing = (14.99, 0.0002, 0, 49.68, 0, -0.0002)
    dem = write_raster(scene.path(".tif"), np.tile(1e4 * (longitude - 15), (200, 1)), placing, "EPSG:4326")
    trees = write_raster(scene.path(".tif"), np.tile(np.uint8(longitude > 15.02), (200, 1)), placing, "EPSG:4326")
    line = lines([(100, 300), (2900, 1700)])
    result = run(
        "evaluateroute",
        scene.job(ELEVATION=dem),
        LINES=line,
        TREES=trees,
        COSTS=scene.costs("trees,1,1,m", "trees,0,0,m"),
    )
    dense = processing.run("native:densifygeometries", {"INPUT": line, "VERTICES": 19_999, "OUTPUT": "memory:"})[
        "OUTPUT"
    ]
    in_degrees = QgsVectorLayer(saved(dense, scene.path(".gpkg"), "EPSG:4326"))
    east = np.array([point.x() for point in in_degrees.getFeature(1).geometry().asPolyline()])
    assert result["TOTAL_UPS"] == pytest.approx(1e4 * (east[-1] - east[0]), abs=1e-3)
    assert result.column("c_trees") == pytest.approx([np.mean(east > 15.02) * result["TOTAL_LENGTH"]], rel=2e-4)


def test_a_crs_set_on_the_layer_overrules_the_files(scene, world, reader):
    dem = QgsRasterLayer(scene.raster(world.z, crs="EPSG:32618"), "dem")
    wrong = world.job["RIVERS"].materialize(QgsFeatureRequest())
    wrong.setCrs(QgsCoordinateReferenceSystem("EPSG:32618"))
    river = QgsVectorLayer(saved(wrong, scene.path(".shp")), "river")
    assert "has no elevations in the corridor" in error_of("optimalroute", world.job, ELEVATION=dem)
    assert "'river' has nothing in the corridor" in run("optimalroute", world.job, RIVERS=river).warnings
    for layer in (dem, river):
        layer.setCrs(QgsCoordinateReferenceSystem(CRS))
    same(world, ELEVATION=dem, RIVERS=river)


def test_a_layer_without_a_crs_is_named(scene, world, reader):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(CRS))
    for name in ("SECTIONS", "SOIL", "RIVERS"):
        path = scene.folder / f"bare {name}.shp"
        saved(world.job[name], path)
        path.with_suffix(".prj").unlink()
        assert f"'bare {name}' has no coordinate system" in error_of("optimalroute", world.job, **{name: str(path)})
    bare = write_raster(scene.folder / "bare.tif", world.z, scene.PLACING, crs=None)
    assert "'bare' has no coordinate system" in error_of("optimalroute", world.job, ELEVATION=bare)


def test_metres_labelled_as_degrees_are_an_error(world):
    for name in ("SECTIONS", "SOIL"):
        layer = world.job[name].materialize(QgsFeatureRequest())
        layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
        layer.setName("mislabelled")
        if name == "SECTIONS":
            assert "coordinates of 'mislabelled' cannot be placed" in error_of(
                "optimalroute", world.job, SECTIONS=layer
            )
        else:
            assert "'mislabelled' has nothing in the corridor" in run("optimalroute", world.job, SOIL=layer).warnings


def test_a_site_grid_tied_to_no_datum(scene):
    site = 'LOCAL_CS["site",LOCAL_DATUM["site",0],UNIT["metre",1],AXIS["X",EAST],AXIS["Y",NORTH]]'
    job = scene.job(INLET=None, OUTLET=None, ELEVATION=QgsRasterLayer(scene.raster(5.0)))
    for name in ("SECTIONS", "ELEVATION"):
        job[name].setCrs(QgsCoordinateReferenceSystem.fromWkt(site))
    assert run("optimalroute", job)["TOTAL_LENGTH"] == pytest.approx(1800)


@pytest.mark.parametrize("kind", ["uint16", "int16", "int32", "uint32", "float32", "float64"])
def test_dem_types(scene, world, reader, kind):
    same(world, rel=1e-12, ELEVATION=scene.raster(world.z.astype(kind)))


def test_dem_scale_offset_feet_and_vrt(scene, world, reader):
    same(world, ELEVATION=scene.raster(((world.z - 100) * 4).astype(np.int16), scale=0.25, offset=100))
    same(world, ELEVATION=scene.raster(world.z / 0.3048), ELEVATION_UNIT=1)
    west, east = scene.PLACING, (ORIGIN[0] + 1500, *scene.PLACING[1:])
    tiles = [
        write_raster(scene.path(".tif"), half, placing) for half, placing in zip(np.hsplit(world.z, 2), (west, east))
    ]
    mosaic = str(scene.path(".vrt"))
    gdal.BuildVRT(mosaic, tiles).FlushCache()
    same(world, ELEVATION=mosaic)


def test_dem_south_up_or_rotated(scene, world):
    same(world, ELEVATION=write_raster(scene.path(".tif"), world.z[::-1], (ORIGIN[0], 20, 0, ORIGIN[1], 0, 20)))
    same(world, ELEVATION=write_raster(scene.path(".tif"), world.z.T, (ORIGIN[0], 0, 20, ORIGIN[1] + 2000, -20, 0)))
    # A sloping plane is bilinear in any orientation.
    cos, sin = 20 * np.cos(0.5), 20 * np.sin(0.5)
    column, row = np.meshgrid(np.arange(300) + 0.5, np.arange(300) + 0.5)
    plane = 0.1 * (-2000 + cos * column + sin * row)
    turned = write_raster(scene.path(".tif"), plane, (ORIGIN[0] - 2000, cos, sin, ORIGIN[1] + 2000, sin, -cos))
    assert run("optimalroute", scene.job(ELEVATION=turned))["TOTAL_UPS"] == pytest.approx(280)


def test_rasters_that_are_not_files(scene, world):
    same(world, ELEVATION=QgsRasterLayer(write_raster("/vsimem/dem.tif", world.z, scene.PLACING), "in memory"))
    gdal.Unlink("/vsimem/dem.tif")
    from qgis.core import QgsRasterDataProvider

    source, recipe = QgsRasterLayer(scene.raster(world.z - 50), "low"), QgsRasterDataProvider.VirtualRasterParameters()
    entry = QgsRasterDataProvider.VirtualRasterInputLayers()
    entry.name, entry.uri, entry.provider = "low", source.source(), "gdal"
    recipe.crs, recipe.extent, recipe.width, recipe.height = source.crs(), source.extent(), 150, 100
    recipe.formula, recipe.rInputLayers = '"low@1" + 50', [entry]
    same(
        world,
        ELEVATION=QgsRasterLayer(QgsRasterDataProvider.encodeVirtualRasterProviderUri(recipe), "sum", "virtualraster"),
    )


@pytest.mark.parametrize(
    "form", ["NaN", "-1e37", "integer", "scaled", "in QGIS", "range in QGIS", "mask", "-9999", "-32768", "-3.4e38"]
)
def test_dem_nodata(scene, reader, form):
    hole = np.hypot(scene.x - 1500, scene.y - 1000) < 200

    def holed(value, kind=np.float32, **options):
        return scene.raster(np.where(hole, value, 100).astype(kind), **options)

    if form.endswith("in QGIS"):
        dem = QgsRasterLayer(holed(0.1), "dem")
        dem.dataProvider().setUserNoDataValue(
            1, [QgsRasterRange(0.1, 0.1) if form == "in QGIS" else QgsRasterRange(-5, 5)]
        )
    elif form == "mask":
        dem = holed(7)
        dataset = gdal.Open(dem, gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.uint8(~hole) * 255)
        del dataset
    else:
        declared = {"-1e37": lambda: holed(-1e37, nodata=-1e37), "integer": lambda: holed(0, np.uint8, nodata=0)}
        declared["scaled"] = lambda: holed(-1, np.int16, nodata=-1, scale=0.5, offset=50)
        dem = declared[form]() if form in declared else holed(float(form))
    result = run("optimalroute", scene.job(ELEVATION=dem))
    length = 1600 + 2 * np.hypot(600, 300)
    assert result.totals == pytest.approx([100 * length, length, 0], abs=1e-6) and abs(result.line[2, 1] - 1000) == 300
    assert "misses part of the corridor" in result.warnings
    is_undeclared = form in ("-9999", "-32768", "-3.4e38")
    assert (
        f"undeclared nodata ({float(form):g})" in result.warnings
        if is_undeclared
        else "undeclared" not in result.warnings
    )


def test_a_dem_that_misses_the_corridor(scene, reader):
    part = write_raster(scene.path(".tif"), np.ones((45, 150)), (ORIGIN[0], 20, 0, ORIGIN[1] + 1400, 0, -20))
    result = run("optimalroute", scene.job(ELEVATION=part))
    assert "misses part of the corridor (36.4 % of the grid points)" in result.warnings and result[
        "TOTAL_LENGTH"
    ] == pytest.approx(2800)
    away = write_raster(scene.folder / "away.tif", np.ones((50, 50)), (ORIGIN[0] + 9000, *scene.PLACING[1:]))
    assert "DEM 'away' has no elevations in the corridor" in error_of("optimalroute", scene.job(ELEVATION=away))


def test_a_damaged_dem_is_named(scene, reader):
    path = scene.folder / "cut.tif"
    gdal.Translate(str(path), scene.raster(scene.hills())).FlushCache()
    path.write_bytes(path.read_bytes()[:60_000])
    assert "'cut'" in error_of("optimalroute", scene.job(ELEVATION=str(path)))


@pytest.mark.parametrize(
    ("field", "values"), [("integer", [30, 60, 90]), ("double", [30.0, 60.0, 90.0]), ("string", ["30.0", " 60 ", "90"])]
)
def test_classes_as_numbers_or_text(world, field, values):
    same(world, SOIL=vector([shape for shape, _ in world.soils], values, field=field))


def test_null_classes_and_null_or_empty_geometry(scene, world):
    shapes = [*(shape for shape, _ in world.soils), None, "Polygon EMPTY", world.soils[0][0]]
    soil = vector(shapes, ["30", None, "90", "unknown", "unknown", "30"])
    assert "have no price: NULL." in error_of("optimalroute", world.job, SOIL=soil)
    same(world, SOIL=soil, COSTS=scene.costs(*(row.replace("soil,60", "soil,*") for row in world.rows)))


def test_polygons_with_z_curves_or_self_crossings_under_strict_settings(scene, world):
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    bow_tie = Polygon([(1300, 600), (1700, 1400), (1700, 600), (1300, 1400)])
    layer = in_project(vector([bow_tie]))
    layer.selectAll()
    context.setProject(QgsProject.instance())
    line, costs = lines([(100, 800), (2900, 800)]), scene.costs("rivers,*,1,m")
    source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run("evaluateroute", scene.job(), context=context, LINES=line, RIVERS=source, COSTS=costs).column(
        "c_rivers"
    ) == pytest.approx([200])
    x, y = ORIGIN + (1500, 800)
    circle = vector(
        [f"CurvePolygonZ(CircularStringZ({x - 100} {y} 1, {x + 100} {y} 1, {x - 100} {y} 1))"], kind="CurvePolygonZ"
    )
    assert run("evaluateroute", scene.job(), LINES=line, RIVERS=circle, COSTS=costs).column(
        "c_rivers"
    ) == pytest.approx([200], rel=1e-3)


def test_edits_selections_filters_and_sublayers(scene, world):
    decoy = on_map(box(0, 0, 3000, 2000)).wkt
    package = scene.path(".gpkg")
    saved(vector([decoy], ["90"], kind="Polygon"), package, sublayer="first")
    same(world, SOIL=saved(world.job["SOIL"], package, sublayer="soil"))

    soil = in_project(
        QgsVectorLayer(
            saved(vector([decoy, *(s for s, _ in world.soils)], ["90", "30", "60", "90"]), scene.path(".gpkg"))
        )
    )
    assert run("optimalroute", world.job, SOIL=soil)["TOTAL_COST"] > 1.2 * world.clean["TOTAL_COST"]
    soil.selectByIds([2, 3, 4])
    same(world, SOIL=QgsProcessingFeatureSourceDefinition(soil.id(), True))
    soil.setSubsetString("fid > 1")
    same(world, SOIL=soil)
    soil.setSubsetString("")
    soil.startEditing()
    soil.deleteFeature(1)
    same(world, SOIL=soil.id())
    soil.rollBack()

    sections = in_project(lines(*scene.sections[:3], values=list("123")))
    sections.startEditing()
    feature = QgsFeature(sections.fields())
    feature.setAttributes(["4"])
    feature.setGeometry(QgsGeometry.fromWkt(on_map(LineString(scene.sections[3])).wkt))
    sections.addFeature(feature)
    same(world, SECTIONS=sections, PIPE_COST=QgsProperty.fromExpression("50 * 2"))
    sections.rollBack()


def test_paths_with_spaces_accents_and_marks(scene, world, reader):
    folder = scene.folder / "Übung é! #1 (a&b)"
    folder.mkdir()
    copies = {
        name: shutil.copy(world.job[name], folder / f"höhe!{world.job[name][-4:]}") for name in ("ELEVATION", "COSTS")
    }
    outputs = {"OUTPUT": str(folder / "trassé!.gpkg"), "REPORT": str(folder / "ré.html")}
    result = same(
        world,
        **{name: str(path) for name, path in copies.items()},
        **outputs,
        SOIL=saved(world.job["SOIL"], folder / "sol é!.shp"),
    )
    assert len(result.rows()) == 5


def test_layers_of_the_wrong_kind_are_named(scene, world):
    assert "holds points" in error_of(
        "optimalroute", world.job, OTHER_LAYERS=[vector([Point(1500, 1000)], name="wells")]
    )
    assert "must hold lines only" in error_of("optimalroute", world.job, SECTIONS=world.job["SOIL"])
    assert "NO_GO" in error_of("optimalroute", world.job, NO_GO=[str(scene.folder / "missing.shp")])
    assert "until NO_GO_BUFFER is set" in run("optimalroute", world.job, NO_GO=[vector([Point(1500, 900)])]).warnings
    assert "Set SOIL_FIELD" in error_of("optimalroute", world.job, SOIL_FIELD=None)


def test_without_sections_the_output_is_in_the_dems_crs(scene):
    result = run(
        "optimalroute", scene.job(**NO_SECTIONS, INLET="15.002,49.66 [EPSG:4326]", OUTLET="15.038,49.66 [EPSG:4326]")
    )
    assert result.layer().crs().authid() == CRS and result["TOTAL_LENGTH"] == pytest.approx(2598, abs=2)


WITHOUT_PACKAGES = """
import sys, pathlib
sys.path.insert(0, sys.argv[1])
sys.modules.update(dict.fromkeys(sys.argv[3:]))
import project
project.start_qgis(pathlib.Path(sys.argv[2]))
import processing
from qgis.core import QgsProcessingException
from piperoute.core.example import write_demo
try:
    demo = write_demo(pathlib.Path(sys.argv[2]))
    print(processing.run("piperoute:optimalroute", {**demo, "OUTPUT": "memory:"})["TOTAL_COST"])
except QgsProcessingException as error:
    print(error)
"""


def test_missing_packages(tmp_path, demo):
    def printed(*missing):
        command = [sys.executable, "-c", WITHOUT_PACKAGES, ROOT / "scripts", tmp_path, *missing]
        return subprocess.run(
            command, cwd=tmp_path, env=qgis_environment(tmp_path), capture_output=True, text=True
        ).stdout

    assert float(printed("rasterio", "geopandas", "pyproj", "scipy", "matplotlib")) == pytest.approx(
        run("optimalroute", demo)["TOTAL_COST"]
    )
    assert "sudo apt install python3-shapely" in printed("shapely", "geopandas")


def test_the_remedy_for_a_missing_package_suits_the_system(scene, monkeypatch):
    job = scene.job()
    monkeypatch.setitem(sys.modules, "shapely.geometry", None)
    monkeypatch.setattr("piperoute.core.packages.sys.platform", "win32")
    assert "OSGeo4W Setup" in error_of("optimalroute", job)
