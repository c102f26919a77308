import csv
import os

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer
from shapely.geometry import box

from oracle import World
from piperoute.core import limits
from piperoute.core.grid import priced
from support import NO_SECTIONS, TWO_PHASE, Log, error_of, run, saved, vector

LAYERS = ("OUTPUT", "ROUTE", "CROSSINGS", "GRID")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (dict(OUTLET_PRESSURE=61), "OUTLET_PRESSURE (61 bar) must be below INLET_PRESSURE"),
        (dict(DIAMETER=0), "DIAMETER is 0 mm. Enter more than 0 mm"),
        (dict(PIPE_COST=-1), "PIPE_COST is -1 /m. Enter at least 0"),
        (dict(TEMPERATURE=-300), "TEMPERATURE is -300 °C"),
        (dict(GAS_RATE=0), "GAS_RATE is 0"),
        (dict(MAX_SLOPE=120), "MAX_SLOPE is 120°. Enter at most 90°"),
        (dict(POINT_SPACING=0), "POINT_SPACING is 0 m"),
        (dict(GAS_GRAVITY=float("inf")), "GAS_GRAVITY"),
        (dict(GAS_RATE=None, DIAMETER=None, ANNUAL_COST=1), "need a value: DIAMETER, GAS_RATE, INTEREST_RATE, LIFE."),
        (dict(FLOW_MODEL=1), "need a value: LIQUID_VISCOSITY, GAS_VISCOSITY, SURFACE_TENSION."),
        (dict(FLOW_MODEL=4), "need a value: FRICTION_GRADIENT, HILLS_GRADIENT."),
        (dict(BOOST_FIXED_COST=5), "need a value: MAX_BOOST."),
        (dict(POINT_SPACING=0.001), "4,800,006 grid points, and the limit is 2,000,000. Raise POINT_SPACING"),
        (dict(POINT_SPACING=1e-9), "grid points"),
        (dict(NO_SECTIONS, POINT_SPACING=0.001), "grid points"),
        (dict(POINT_SPACING=0.1), "segments, and the limit is 40,000,000"),
        (dict(POINT_SPACING=2, BEND_COST=1), "pairs of consecutive segments"),
        (dict(PROFILE_STEP=1e-5), "profile steps"),
        (dict(POINT_SPACING=10, METHOD=1, TABLE_SIZE=1000), "table entries"),
    ],
)
def test_impossible_values_and_sizes(scene, changes, expected):
    assert expected in error_of("optimalroute", scene.job(**TWO_PHASE), **changes)


def test_likely_slips_are_warnings(scene):
    warnings = run("gradients", TWO_PHASE, DIAMETER=12, LIQUID_DENSITY=0.82).warnings
    assert "DIAMETER is 12 mm, outside the usual" in warnings and "LIQUID_DENSITY is 0.82" in warnings
    assert "DIAMETER is 309.118 in" in run("gradients", TWO_PHASE, UNITS=1, GAS_RATE=73).warnings
    assert "PIPE_COST is 0" in run("optimalroute", scene.job(PIPE_COST=0)).warnings


def test_running_out_of_memory_is_a_message(scene, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(priced, "connect", exhausted)
    assert "ran out of memory" in error_of("optimalroute", scene.job())


def test_the_label_limit_gives_a_feasible_route_that_is_not_called_optimal(demo, monkeypatch):
    exact = run("optimalroute", demo)
    monkeypatch.setattr(limits, "LABELS_PER_SECTION", 1)
    result = run("optimalroute", demo)
    assert result["PRESSURE_MARGIN"] >= 0 and result["TOTAL_COST"] >= exact["TOTAL_COST"]
    assert "not proven optimal" in result.warnings and not exact.warnings


def test_threads_change_nothing(demo, monkeypatch):
    results = []
    for threads in (1, 3):
        monkeypatch.setattr(priced, "thread_count", lambda count=threads: count)
        results.append(run("optimalroute", demo))
    assert results[0].totals == results[1].totals


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_outputs_are_whole_in_each_format(scene, suffix):
    job, _ = World(scene, 1).limited()
    memory = run("optimalroute", job, **dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT"))
    files = run("optimalroute", job, **{name: str(scene.path(suffix)) for name in LAYERS})
    for name in LAYERS:
        assert files.layer(name).crs() == memory.layer(name).crs()
        assert len(files.rows(name)) == len(memory.rows(name)) > 0
        for written, expected in zip(files.rows(name), memory.rows(name)):
            shape = expected.pop("shape")
            # A Shapefile holds true and false as 1 and 0.
            written, expected = (
                {k: int(v) if isinstance(v, bool) else v for k, v in row.items()} for row in (written, expected)
            )
            assert {field: written[field] for field in expected} == pytest.approx(expected, abs=1e-6)
            assert written["shape"].hausdorff_distance(shape) < 1e-6 and written["shape"].has_z == shape.has_z


def test_users_text_stays_text_in_csv_outputs(scene):
    job = scene.job(SOIL=vector([box(0, 0, 3000, 2000)], ["=1+1"]), SOIL_FIELD="class", COSTS=scene.costs("soil,*,1,m"))
    with open(run("optimalroute", job, OUTPUT=str(scene.path(".csv")))["OUTPUT"], encoding="utf-8-sig") as file:
        assert {row["soil"] for row in csv.DictReader(file)} == {"'=1+1"}


def test_an_output_never_replaces_an_input_or_another_output(scene):
    job = scene.job(COSTS=scene.costs())
    job["SECTIONS"] = saved(job["SECTIONS"], scene.path(".gpkg"), sublayer="sections")
    package = job["SECTIONS"].partition("|")[0]
    assert "OUTPUT would overwrite SECTIONS" in error_of("optimalroute", job, OUTPUT=package)
    assert "OUTPUT would overwrite COSTS" in error_of("optimalroute", job, OUTPUT=job["COSTS"])
    assert "RASTER would overwrite ELEVATION" in error_of("corridor", job, RASTER=job["ELEVATION"])
    same = str(scene.path(".gpkg"))
    assert "GRID would overwrite OUTPUT" in error_of("optimalroute", job, OUTPUT=same, GRID=same)
    assert "REPORT: " in error_of("optimalroute", job, REPORT=str(scene.folder / "nowhere" / "report.html"))
    tables = {name: f"ogr:dbname='{package}' table=\"{name.lower()}\" (geom)" for name in ("OUTPUT", "GRID")}
    assert len(run("optimalroute", job, **tables).rows("GRID")) == 22
    assert {"sections", "output", "grid"} <= {layer.GetName() for layer in ogr.Open(package)}


class CancelAt(Log):
    def __init__(self, percent):
        super().__init__()
        self.seen = []
        self.progressChanged.connect(lambda now: (self.seen.append(now), now >= percent and self.cancel()))


@pytest.mark.parametrize("percent", [1, 30, 80, 92, 96])
def test_a_cancelled_run_stops_there_and_leaves_no_file(demo, tmp_path, percent):
    feedback = CancelAt(percent)
    files = dict(OUTPUT="a.gpkg", ROUTE="b.shp", CROSSINGS="c.geojson", GRID="d.gpkg")
    assert "cancelled" in error_of(
        "optimalroute", demo, feedback, **{name: str(tmp_path / file) for name, file in files.items()}
    )
    assert os.listdir(tmp_path) == [] and sum(now >= percent for now in feedback.seen) == 1


def test_a_geopackage_keeps_its_styles_aliases_and_map_tip(demo, tmp_path):
    layer = QgsVectorLayer(run("optimalroute", demo, OUTPUT=str(tmp_path / "route.gpkg"))["OUTPUT"])
    assert layer.renderer().classAttribute() == '"cost" / "length"'
    assert set(layer.listStylesInDatabase()[2]) == {"Cost per length", "Pressure"}
    assert layer.attributeAlias(layer.fields().indexOf("pressure")) == "Pressure at end (bar)"
    assert "Cost: Soil" in layer.mapTipTemplate() and "Railways" not in layer.mapTipTemplate()


def test_a_shapefile_holds_costs_in_a_small_currency(scene):
    result = run("optimalroute", scene.job(PIPE_COST=123_456_789.5), OUTPUT=str(scene.path(".shp")))
    assert result.column("cum_cost")[-1] == pytest.approx(2800 * 123_456_789.5, rel=1e-12)
