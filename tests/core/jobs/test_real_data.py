"""The five shared areas. The prices are illustrative."""

import re

import pytest
from qgis.core import QgsDistanceArea, QgsPointXY
from shapely.geometry import LineString
from shapely.ops import unary_union

from support import NO_SECTIONS, SHARED, TWO_PHASE, Result, error_of, needs_shared, run, shared_case, vector

pytestmark = needs_shared


def area(name, scene):
    def files(**names):
        return {key: str(SHARED / "data" / name / file) for key, file in names.items()}

    if name in ("wake", "spearfish"):
        return {**shared_case(name)[0], **NO_SECTIONS}
    job = {**TWO_PHASE, "PIPE_COST": 200, **files(ELEVATION="dem.tif")}
    if name == "bayreuth":
        rows = [
            "trees,forest,35,m,",
            "trees,wood,35,m,natural",
            "trees,residential,300,m,",
            "trees,water,forbidden,,natural",
            "trees,*,0,m,",
        ]
        rows += [
            "roads,motorway,150000,crossing,",
            "roads,*,3000,crossing,",
            "rivers,*,15000,crossing,",
            "railways,*,100000,crossing,",
        ]
        job.update(files(TREES="landcover.gpkg", ROADS="roads.gpkg", RIVERS="waterways.gpkg", RAILWAYS="railways.gpkg"))
        job.update(
            TREES_FIELD="landuse", ROADS_FIELD="highway", NO_GO=[*files(a="buildings.gpkg").values()], NO_GO_BUFFER=10
        )
        job.update(INLET="11.492,50.012 [EPSG:4326]", OUTLET="11.598,50.015 [EPSG:4326]", OUTLET_PRESSURE=55.5)
    elif name == "fort_bragg":
        rows = [
            "soil,JT,90,m,",
            "soil,*,20,m,",
            "trees,43,40,m,",
            "trees,*,0,m,",
            "canopy_top,..115,5,m,",
            "canopy_top,115..,15,m,",
        ]
        job.update(
            files(SOIL="soils.gpkg", TREES="landcover.tif"),
            SOIL_FIELD="MUSYM",
            OTHER_LAYERS=[*files(a="canopy_top.tif").values()],
        )
        job.update(
            INLET="597215,150700 [EPSG:3358]", OUTLET="597625,150900 [EPSG:3358]", OUTLET_PRESSURE=60.3, MAX_SLOPE=20
        )
    else:
        rows = [
            "trees,*,30,m,",
            "tundra,*,60,m,",
            "swamp,*,200,m,",
            "landice,*,3000,m,",
            "rivers,*,2000000,crossing,",
            "railways,*,500000,crossing,",
        ]
        job.update(
            files(TREES="trees.shp", RIVERS="majrivers.shp", RAILWAYS="railroads.shp"),
            NO_GO=[*files(a="lakes.shp").values()],
        )
        job.update(
            OTHER_LAYERS=[*files(a="tundra.shp", b="swamp.shp", c="landice.shp").values()], TREES_FIELD="VEGDESC"
        )
        job.update(
            INLET="-148.614,70.2 [EPSG:4326]",
            OUTLET="-146.3,61.14 [EPSG:4326]",
            DIAMETER=1200,
            GAS_RATE=2e7,
            INLET_PRESSURE=140,
            OUTLET_PRESSURE=20,
        )
    return {**job, "COSTS": scene.costs(*rows, header="item,class,cost,per,field")}


@pytest.mark.parametrize("name", ["wake", "spearfish"])
def test_the_shared_cases_in_detail(name):
    inputs, expected = shared_case(name)
    result = run("tradeoff", inputs)
    assert f"{expected['grid_points']:,} points" in result.log and f"{expected['segments']:,} segments" in result.log
    rows = result.rows()
    for row, key in ((rows[0], "least_drop"), (rows[-1], "ignoring_pressure")):
        assert row["drop"] == pytest.approx(expected[key]["drop"], rel=0.003)
        # Wake's streams are on another datum. PROJ versions shift them by 0 or 0.8 m, and the route of least
        # drop, which pays no heed to them, then clips two more or fewer, at 12,000 each.
        assert row["cost"] == pytest.approx(expected[key]["cost"], rel=0.006 if key == "least_drop" else 0.003)
    gradients = run("gradients", inputs)
    assert gradients["FRICTION_GRADIENT"] == pytest.approx(expected["friction_bar_per_km"], rel=1e-4)
    assert gradients["HILLS_GRADIENT"] == pytest.approx(expected["hills_bar_per_m"], rel=1e-4)
    least = re.search(
        r"needs is ([\d.]+) bar",
        error_of(
            "optimalroute",
            inputs,
            FLOW_MODEL=4,
            **{key: gradients[key] for key in ("FRICTION_GRADIENT", "HILLS_GRADIENT")},
            OUTLET_PRESSURE=58,
        ),
    )
    assert float(least[1]) == pytest.approx(expected["least_drop"]["drop"], rel=0.003)


def test_wake_from_two_clicks(scene):
    job = area("wake", scene)
    result = run("optimalroute", job)
    assert result["TOTAL_COST"] <= 4_320_000 and result["PRESSURE_DROP"] <= 6.37 + 1e-9
    assert run("optimalroute", job, FLOW_MODEL=5)["TOTAL_COST"] <= 4_260_000


@pytest.mark.parametrize(
    "name", ["wake", "spearfish", "bayreuth", "fort_bragg", pytest.param("alaska", marks=pytest.mark.long)]
)
def test_two_clicks_beat_a_drawn_grid_and_evaluate_the_same(scene, name):
    job = area(name, scene)
    automatic = run("optimalroute", job, ROUTE="TEMPORARY_OUTPUT")
    sections = run("createsections", job).layer()
    drawn = run("optimalroute", job, SECTIONS=sections, ORDER_FIELD="section")
    print(f"\n{name}: two clicks {automatic['TOTAL_COST']:,.0f}, drawn {drawn['TOTAL_COST']:,.0f}")
    assert automatic["TOTAL_COST"] < drawn["TOTAL_COST"] and automatic["PRESSURE_MARGIN"] >= 0

    line = automatic.layer("ROUTE")
    shapes = automatic.column("shape")
    plan = LineString([shapes[0].coords[0], *(shape.coords[-1] for shape in shapes)])
    layer = vector([plan.wkt], kind="LineString")
    layer.setCrs(line.crs())
    again = run("evaluateroute", job, LINES=layer)
    assert again.totals == pytest.approx(automatic.totals, rel=2e-4)
    assert run("evaluateroute", job, LINES=line).totals == pytest.approx(automatic.totals, rel=2e-4)
    if line.crs().isGeographic():
        geodesic = QgsDistanceArea()
        geodesic.setEllipsoid("WGS84")
        assert automatic["TOTAL_LENGTH"] == pytest.approx(
            geodesic.measureLine([QgsPointXY(*p) for p in plan.coords]), rel=0.005
        )
    if name == "bayreuth":
        roads = unary_union(Result(OUTPUT=job["ROADS"]).column("shape"))
        crossings = run("evaluateroute", job, LINES=layer, CROSSINGS="TEMPORARY_OUTPUT").column("item", "CROSSINGS")
        assert crossings.count("roads") == len(plan.intersection(roads).geoms)


def test_the_trans_alaska_pipeline_can_be_priced(scene):
    job = area("alaska", scene)
    result = run(
        "evaluateroute",
        job,
        LINES=str(SHARED / "data/alaska/pipelines.shp"),
        ROUTE="TEMPORARY_OUTPUT",
        UNITS=1,
        FLOW_MODEL=5,
        **dict.fromkeys(set(TWO_PHASE) - {"FLOW_MODEL"}),
    )
    rows = [row for row in result.rows("ROUTE") if row["length"] is not None]
    assert len(result.rows("ROUTE")) == 38 and len(rows) > 30
    # The file is in feet, in an equal-area projection whose scale is true within 1 %.
    assert [row["length"] for row in rows] == pytest.approx([row["shape"].length for row in rows], rel=0.025)


@pytest.mark.parametrize("name", ["wake", "bayreuth", "fort_bragg", "alaska"])
def test_the_blank_table_prices_the_whole_area(scene, name):
    job = area(name, scene)
    job.update(SECTIONS=run("createsections", job).layer(), ORDER_FIELD="section", FLOW_MODEL=5)
    path = scene.path(".csv")
    run("costtable", job, OUTPUT=str(path))
    path.write_text(path.read_text("utf-8-sig").replace(",,", ",1,"), "utf-8")
    assert run("optimalroute", job, COSTS=str(path))["FEASIBLE"]


def test_when_the_papers_tables_hold_no_route_that_is_said():
    inputs, expected = shared_case("wake")
    result = run("optimalroute", inputs, METHOD=1, TABLE_SIZE=4)
    assert "Tables of side 4 hold no feasible route" in result.warnings
    assert result["PRESSURE_DROP"] == pytest.approx(expected["least_drop"]["drop"], rel=0.003)
