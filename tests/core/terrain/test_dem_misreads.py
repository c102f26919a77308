"""Rasters that mean something other than metres of height, or are placed in an unusual way."""

import os
import re

import numpy as np
import pytest
from osgeo import gdal, osr
from scipy import ndimage
from shapely.geometry import box

from piperoute import core
from piperoute.core.terrain.zeros import _areas
from project import SHARED
from support import (
    CRS,
    NO_SECTIONS,
    ORIGIN,
    by_api,
    error_of,
    lines,
    needs_shared,
    run,
    saved,
    vector,
    write_raster,
)

FOOT, US_FOOT = 0.3048, 1200 / 3937


def declared(scene, values, unit="", vertical=None, version="AUTO", **tags):
    path = str(scene.path(".tif"))
    draft = gdal.Translate("", scene.raster(values, crs=f"{CRS}+{vertical}" if vertical else CRS), format="MEM")
    draft.GetRasterBand(1).SetUnitType(unit)
    draft.GetRasterBand(1).SetMetadata(tags)
    gdal.Translate(path, draft, creationOptions=[f"GEOTIFF_VERSION={version}"])
    return path


@pytest.mark.parametrize(
    ("size", "declaration", "said"),
    [
        (FOOT, dict(unit="ft"), "feet"),
        (US_FOOT, dict(unit="US survey foot"), "feet"),
        (0.1, dict(unit="dm"), "units of 0.1 m"),
        (US_FOOT, dict(vertical=6360), "feet"),
        (-1, dict(vertical=5715), "metres of depth"),
        (-1, dict(vertical=5715, version="1.0"), "metres of depth"),
        (-US_FOOT, dict(vertical=6358), "feet of depth"),
        (-1, dict(unit="m", positive="down"), "metres of depth"),
    ],
)
def test_a_declared_unit_and_direction_are_followed(scene, size, declaration, said):
    z = scene.hills() + 0.01 * scene.x
    job, dem = scene.job(z), declared(scene, z / size, **declaration)
    clean, result = run("optimalroute", job), run("optimalroute", job, ELEVATION=dem)
    assert result.totals == pytest.approx(clean.totals, rel=1e-9) == by_api(job, ELEVATION=dem)[0]
    assert f"as it declares: {said}." in result.log and not result.warnings
    assert (
        f"declares {said}, but is read as metres"
        in run("createsections", job, ELEVATION=dem, ELEVATION_UNIT=0).warnings
    )


def test_the_chosen_unit_wins_and_outputs_have_no_vertical_crs(scene):
    z = scene.hills() + 0.01 * scene.x
    job = scene.job(z)
    clean = run("optimalroute", job)
    assert "declares no unit" in clean.log
    for option, size in ((3, -1), (4, -FOOT)):
        result = run("optimalroute", job, ELEVATION=scene.raster(z / size), ELEVATION_UNIT=option)
        assert result.totals == pytest.approx(clean.totals) and not result.warnings
    feet = declared(scene, z / US_FOOT, vertical=6360)
    result = run("optimalroute", job, **NO_SECTIONS, ELEVATION=feet, ELEVATION_UNIT=1, REFINE=0)
    assert "declares" not in result.warnings and result.layer().crs().authid() == CRS
    assert "unknown unit 'K'" in run("optimalroute", job, ELEVATION=declared(scene, z, "K")).warnings
    torn = declared(scene, z, "ft", 5703)
    assert "feet in its band and metres in its CRS" in error_of("optimalroute", job, ELEVATION=torn)
    assert run("optimalroute", job, ELEVATION=torn, ELEVATION_UNIT=0).totals == clean.totals


@pytest.mark.parametrize(("suffix", "bands"), [(".tif", 3), (".tif", 4), (".png", 3), (".jpg", 3)])
def test_a_picture_is_neither_heights_nor_classes(scene, suffix, bands):
    path = str(scene.folder / f"photo{suffix}")
    draft = gdal.Translate("", scene.raster(np.uint8(scene.x / 20)), format="MEM", bandList=[1] * bands)
    for number in range(3):
        draft.GetRasterBand(number + 1).SetColorInterpretation(gdal.GCI_RedBand + number)
    gdal.Translate(path, draft)
    job = scene.job(COSTS=scene.costs("trees,*,1,m"))
    for name in ("ELEVATION", "TREES"):
        assert "'photo' is a picture" in error_of("optimalroute", job, **{name: path})
        with pytest.raises(core.InputError, match="'photo' is a picture"):
            by_api(job, **{name: path})


def test_a_palette_is_fine_for_classes_and_doubtful_for_heights(scene):
    path = scene.raster(np.uint8(7))
    dataset = gdal.Open(path, gdal.GA_Update)
    palette = gdal.ColorTable()
    palette.SetColorEntry(7, (0, 90, 0))
    dataset.GetRasterBand(1).SetColorTable(palette)
    del dataset
    assert not run("optimalroute", scene.job(TREES=path, COSTS=scene.costs("trees,7,1,m"))).warnings
    assert "has a palette" in run("optimalroute", scene.job(ELEVATION=path)).warnings


def place_named(text):
    return np.array(re.search(r"zeros near \((\d+), (\d+)\)", text).groups(), float) - ORIGIN


@pytest.mark.parametrize("tiled", [False, True])
@pytest.mark.parametrize("lean", [0, 0.4])
def test_a_seam_of_zeros_is_named_and_not_climbed(scene, monkeypatch, tiled, lean):
    monkeypatch.setattr("piperoute.core.terrain.surface.WHOLE_WINDOW_CELLS", 0 if tiled else 10**6)
    job = scene.job(np.where(abs(scene.x - 1500 - lean * (scene.y - 1000)) < 25, 0, scene.hills()))
    for corridor in ({}, NO_SECTIONS):
        x, y = place_named(error_of("optimalroute", job, **corridor))
        assert abs(x - 1500 - lean * (y - 1000)) < 25
    evaluated = run("evaluateroute", job, LINES=lines([(100, 1000), (2900, 1000)]))
    assert (evaluated["FEASIBLE"], evaluated["TOTAL_UPS"]) == (False, None) and "seam or pit" in evaluated.warnings


def test_a_pit_of_zeros_is_avoided_like_nodata(scene):
    pit = np.hypot(scene.x - 1500, scene.y - 1000) < 200
    result, clean = (run("optimalroute", scene.job(np.where(pit, value, scene.hills()))) for value in (0, np.nan))
    assert result.totals == clean.totals and np.hypot(*(place_named(result.warnings) - (1500, 1000))) < 200


def test_the_sea_is_ground_and_a_collar_is_pointed_out(scene):
    shore = np.maximum(scene.x - 1000, 0) * np.where(scene.y > 1400, 0, 0.05) + 40 * (
        (scene.x > 1000) & (scene.y > 1400)
    )
    result = run("optimalroute", scene.job(shore))
    assert "zeros" not in result.warnings and result["TOTAL_UPS"] > 0
    collar = run("optimalroute", scene.job(np.where(scene.x < 400, 0, scene.hills())))
    assert "taken for ground" in collar.warnings and place_named(collar.warnings)[0] < 400
    walls = run("optimalroute", scene.job(np.where(abs(abs(scene.x - 1500) - 300) < 50, 50.0, 0)))
    assert walls["TOTAL_UPS"] == 100


@pytest.mark.parametrize("seed", range(5))
def test_areas_are_those_of_scipy(seed):
    mask = np.random.default_rng(seed).random((40, 55)) < 0.58
    expected, count = ndimage.label(mask)
    found = _areas(mask)[mask]
    assert len(set(found)) == len(set(zip(found, expected[mask]))) == count


@needs_shared
@pytest.mark.parametrize("area", ["alaska", "bayreuth", "fort_bragg", "spearfish", "sutter_buttes", "wake"])
def test_real_dems_have_no_false_gap(area):
    from piperoute.core.inputs.raster_file import RasterFile
    from piperoute.core.terrain.heights import Heights
    from piperoute.core.terrain.zeros import GAP

    heights = Heights(RasterFile(str(SHARED / "data" / area / "dem.tif"), area), 1.0)
    assert np.isfinite(heights.read(0, 0, heights.height, heights.width)).any() and not heights.zeros[GAP]


def in_degrees(shape):
    layer = vector([shape.wkt], kind=shape.geom_type)
    layer.setCrs(layer.crs().fromEpsgId(4326))
    return layer


@pytest.mark.parametrize(
    ("west", "width", "inlet"), [(249, 3, 250.2), (249, 3, -109.8), (0, 360, -0.3), (-180, 360, 179.7), (178, 4, 179.7)]
)
def test_longitudes_may_be_counted_from_anywhere(scene, west, width, inlet):
    """The same ground and reserve, moved along the parallel, give the same route."""

    def job(west, width, inlet, turns):
        longitude = west + 0.05 * (np.arange(20 * width) + 0.5)
        z = np.tile(500 + 400 * np.sin(np.radians(longitude - inlet) * 90), (40, 1))
        dem = write_raster(scene.path(".tif"), z, (west, 0.05, 0, 45.5, 0, -0.05), "EPSG:4326")
        reserve = in_degrees(box(inlet + 0.35 + 360 * turns, 44.45, inlet + 0.45 + 360 * turns, 44.52))
        ends = dict(INLET=f"{inlet},44.5", OUTLET=f"{inlet + 0.6},44.5", REFINE=0)
        return dict(ELEVATION=dem, NO_GO=[saved(reserve, scene.path(".gpkg"))], PIPE_COST=1, FLOW_MODEL=5, **ends)

    expected = run("optimalroute", job(9, 3, 10.2, 0))
    for turns in (0, 1 if inlet < 0 else -1):
        moved = job(west, width, inlet, turns)
        result = run("optimalroute", moved)
        assert result.totals == pytest.approx(expected.totals, rel=1e-4) == by_api(moved)[0]
        assert result.column("shape")[-1].coords[-1] == pytest.approx((inlet + 0.6, 44.5))
    assert expected["TOTAL_LENGTH"] > 47_900


def test_a_dem_placed_by_control_points(scene):
    job, path = scene.job(scene.hills()), str(scene.path(".tif"))
    corners = [(0, 0), (150, 0), (0, 100), (150, 100)]
    points = [gdal.GCP(ORIGIN[0] + 20 * c, ORIGIN[1] + 2000 - 20 * r, 0, c, r) for c, r in corners]
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    gdal.Translate(path, job["ELEVATION"], GCPs=points, outputSRS=reference.ExportToWkt())
    expected = run("optimalroute", job).totals
    assert run("optimalroute", job, ELEVATION=path).totals == pytest.approx(expected) == by_api(job, ELEVATION=path)[0]


def test_a_mosaic_that_has_lost_a_tile_is_an_error(scene):
    placings = scene.PLACING, (ORIGIN[0] + 1500, *scene.PLACING[1:])
    tiles = [write_raster(scene.path(".tif"), np.ones((100, 75)), placing) for placing in placings]
    mosaic = str(scene.folder / "mosaic.vrt")
    gdal.BuildVRT(mosaic, tiles).FlushCache()
    os.remove(tiles[1])
    assert "'mosaic' cannot be read" in error_of(
        "optimalroute", scene.job(TREES=mosaic, COSTS=scene.costs("trees,*,1,m"))
    )


@pytest.mark.parametrize("reader", ["gdal", "provider"])
def test_no_raster_stays_open_though_the_desktop_keeps_the_grid(scene, monkeypatch, workspace, reader):
    if reader == "provider":
        monkeypatch.setattr("piperoute.processing.raster_source._with_whole_crs", lambda path: None)
    job = scene.job(scene.hills(), TREES=scene.raster(1.0), COSTS=scene.costs("trees,1,1,m"))
    run("optimalroute", job, REPORT=str(scene.path(".html")))
    held = [os.path.realpath(f"/proc/self/fd/{number}") for number in os.listdir("/proc/self/fd")]
    assert workspace.memory._routers and not {job["ELEVATION"], job["TREES"]} & set(held)
