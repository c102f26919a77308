"""The inputs in the shared folder `faults`, with the answers that it gives."""

import json
import shutil

import pytest
from osgeo import ogr

from project import SHARED
from support import error_of, given_gradients, needs_shared, run

pytestmark = needs_shared


def fault(name):
    return str(SHARED / "faults" / name)


JOB = dict(given_gradients(10, 0.3, 0.05), PIPE_COST=100, INLET="500500,5002500", OUTLET="504500,5002500")
JOB["ELEVATION"] = fault("clean.tif")


@pytest.mark.parametrize("name", ["clean.tif", "feet-in-band.tif", "feet-in-crs.tif"])
def test_feet(name):
    result = run("optimalroute", JOB, ELEVATION=fault(name))
    assert result["TOTAL_COST"] == pytest.approx(400_165, rel=1e-4)
    assert result["PRESSURE_DROP"] == pytest.approx(4.4, abs=0.1)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (dict(ELEVATION=fault("depths.tif")), "needs is 25.2"),
        (dict(ELEVATION=fault("terrain-rgb.tif")), "is a picture"),
        (dict(ELEVATION=fault("seam-of-zeros.tif")), "seam or pit of zeros near (502"),
        (dict(NO_GO=[fault("no-crs.gpkg")]), "'no-crs' has no coordinate system"),
    ],
)
def test_refusals(changes, expected):
    assert expected in error_of("optimalroute", JOB, **changes)


def test_longitudes():
    job = dict(JOB, ELEVATION=fault("longitude-0-360.tif"), INLET="250.2,44.5", OUTLET="250.8,44.5", FLOW_MODEL=5)
    assert run("optimalroute", job)["TOTAL_LENGTH"] == pytest.approx(47_718, abs=2)


@pytest.mark.skipif(ogr.GetDriverByName("LIBKML") is None, reason="this GDAL cannot read KMZ")
def test_two_folders():
    assert run("optimalroute", JOB, NO_GO=[fault("two-folders.kmz")])["TOTAL_COST"] == pytest.approx(417_300, rel=0.003)


def test_two_rasters(tmp_path):
    copy = shutil.copyfile(fault("two-rasters.gpkg"), tmp_path / "project.gpkg")
    before = copy.read_bytes()
    assert "would overwrite ELEVATION" in error_of("optimalroute", JOB, ELEVATION=f"GPKG:{copy}:dem", OUTPUT=str(copy))
    assert copy.read_bytes() == before


def table_case(name):
    """The algorithm and the inputs of a case in `wells`."""
    folder = SHARED / "faults" / "wells" / name
    case = json.loads((folder / "case.json").read_text("utf-8"))
    files = {key: str(folder / x) for key, x in case["inputs"].items() if isinstance(x, str) and (folder / x).is_file()}
    return case["algorithm"], {**case["inputs"], **files}


@pytest.mark.parametrize(
    ("name", "changes", "trunk", "cost"),
    [
        ("blank-rate-idle-well", dict(SOURCE_GAS_RATE=0), 120_000, None),
        ("rate-dot-thousands", {}, 205_500.5, 280_000),
        ("rate-unit-in-heading", {}, 205_500, 280_000),
        ("shut-in-well-no-pressure", {}, 120_000, None),
        ("wells-row-per-month", dict(REPEATS=1), 150_000, None),
    ],
)
def test_tables_of_wells(name, changes, trunk, cost):
    result = run(*table_case(name), **changes)
    assert max(result.column("gas_rate")) == pytest.approx(trunk, rel=1e-9)
    assert cost is None or result["TOTAL_COST"] == pytest.approx(cost, rel=1e-3)


def test_what_is_said_of_tables_of_wells():
    assert "SOURCE_GAS_RATE): Well B." in error_of(*table_case("blank-rate-idle-well"))
    assert "is read in 10³ Sm³/d" in run(*table_case("rate-unit-in-heading")).log
    warnings = run(*table_case("wells-row-per-month")).warnings
    assert "Well A (3), Well B (3)" in warnings and "REPEATS" in warnings


def test_a_cost_heading_in_thousands():
    result = run(*table_case("cost-heading-in-thousands"))
    assert result["TOTAL_COST"] == pytest.approx(290_617, rel=1e-3) and "multiplied by 1,000" in result.log
