"""Distances from features, crossing angles and prices as people have them, against shapely and brute force."""

import math

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from oracle import World, pieces
from support import NO_SECTIONS, by_api, error_of, lines, place, run, vector

HEADER = "item,class,cost,per,within,min_angle"
STRAIGHT = [(100, 1000), (2900, 1000)]
ALL = dict(CROSSINGS="TEMPORARY_OUTPUT", BENDS="TEMPORARY_OUTPUT")


def near(shapes, distance):
    return unary_union([shape.buffer(distance, 256) for shape in shapes])


def seeded(seed, kind):
    random = np.random.default_rng(seed)
    centres = random.uniform((200, 300), (2800, 1700), (14, 2))
    if kind == "line":
        return [LineString(centre + random.normal(0, 200, (4, 2)).cumsum(axis=0)) for centre in centres]
    return [
        Point(centre) if kind == "point" else Point(centre).buffer(random.uniform(30, 150), 2) for centre in centres
    ]


def angles(line, shapes):
    """At each crossing of two edges, in the order of travel."""
    found = []
    for a, b in zip(line, line[1:]):
        for shape in shapes:
            for c, d in zip(shape.coords, shape.coords[1:]):
                for point in pieces(LineString([a, b]).intersection(LineString([c, d]))):
                    turn = (
                        math.degrees(math.atan2(b[1] - a[1], b[0] - a[0]) - math.atan2(d[1] - c[1], d[0] - c[0])) % 180
                    )
                    found.append((LineString(line).project(point), min(turn, 180 - turn)))
    return [angle for _, angle in sorted(found)]


@pytest.mark.parametrize("kind", ["point", "line", "polygon"])
@pytest.mark.parametrize("seed", range(4))
def test_lengths_within_a_distance_equal_shapely(scene, seed, kind):
    shapes, line = seeded(seed, kind), np.random.default_rng(seed + 9).uniform((50, 50), (2950, 1950), (9, 2)).tolist()
    rows = ["things,a,7,m,60 m,,class", "things,a,2,m,500 ft,,class", "things,*,3000,km,0.1 km,,"]
    job = scene.job(
        OTHER_LAYERS=[vector(shapes, "ab" * 7, "things")], COSTS=scene.costs(*rows, header=HEADER + ",field")
    )
    zones = [(7, near(shapes[::2], 60)), (3, near(shapes[1::2], 100)), (2, near(shapes[::2], 152.4))]
    expected = []
    for rest in map(LineString, zip(line, line[1:])):
        expected.append(0)
        for price, zone in zones:
            expected[-1], rest = expected[-1] + price * rest.intersection(zone).length, rest.difference(zone)
    assert sum(expected) > 0
    assert run("evaluateroute", job, LINES=lines(line)).column("c_things") == pytest.approx(expected, abs=0.5)


@pytest.mark.parametrize("seed", range(5))
def test_crossing_angles_equal_shapely(scene, seed):
    shapes, line = (
        seeded(seed, "line"),
        np.random.default_rng(seed + 9).uniform((50, 50), (2950, 1950), (6, 2)).tolist(),
    )
    job = scene.job(ROADS=vector(shapes), COSTS=scene.costs("roads,*,10,crossing,,40", header=HEADER), **ALL)
    result, segments = run("evaluateroute", job, LINES=lines(line)), list(zip(line, line[1:]))
    assert result.column("angle", "CROSSINGS") == pytest.approx([a for one in segments for a in angles(one, shapes)])
    assert result.column("feasible") == [min(angles(one, shapes), default=90) >= 40 for one in segments]


@pytest.mark.parametrize("seed", [1, 2, 3, 6])
def test_the_search_equals_brute_force(scene, seed):
    world, houses, track = (
        World(scene, seed),
        seeded(seed, "point")[:6],
        LineString([(0, 700), (1500, 650), (3000, 1200)]),
    )
    job, feasible = world.limited(3)
    bank, strip, gardens = near([world.river], 120), near([track], 90), near(houses, 50)
    rows = [*(f"{row},," for row in world.rows[:3]), "rivers,*,9000,crossing,,50", "rivers,*,150,m,120 m,"]
    rows += ["track,*,-30,%,90 m,", "houses,*,forbidden,,50 m,"]
    totals = []
    for route in feasible:
        line = LineString(route.line)
        if not line.intersects(gardens) and min(angles(route.line, [world.river]), default=90) >= 50:
            extra = 0
            for ends in zip(map(tuple, route.line), map(tuple, route.line[1:])):
                plan = LineString(ends)
                near_cost = 150 * plan.intersection(bank).length - 30 * plan.intersection(strip).length
                extra += near_cost * world.segment(*ends)[1] / plan.length
            totals.append(route.cost + extra)
    others = [vector([track], name="track"), vector(houses, name="houses")]
    result = run(
        "optimalroute", job, OTHER_LAYERS=others, COSTS=scene.costs(*rows, header=HEADER), FAIL_IF_INFEASIBLE=False
    )
    assert totals and result["TOTAL_COST"] == pytest.approx(min(totals), abs=2)


def test_two_clicks_follow_a_narrow_corridor_and_cross_squarely(scene):
    track, road = (
        LineString([(100, 1000), (900, 1400), (2200, 1350), (2900, 1000)]),
        LineString([(0, 300), (3000, 1900)]),
    )
    layers = dict(OTHER_LAYERS=[vector([track], name="track")], **NO_SECTIONS, **ALL)
    result = run("optimalroute", scene.job(**layers, COSTS=scene.costs("track,*,-15,%,8 m,", header=HEADER)))
    assert result["TOTAL_COST"] <= 1.001 * 85 * track.length < 280_000
    costs = scene.costs("roads,*,10,crossing,,80", header=HEADER)
    result = run("optimalroute", scene.job(ROADS=vector([road]), COSTS=costs, **NO_SECTIONS, **ALL), MIN_STRAIGHT=100)
    assert angles(result.line, [road])[0] >= 80 - 1e-6 and result["TOTAL_LENGTH"] < 1.05 * 2800


def test_a_crossing_has_its_features_name(scene):
    roads = vector([LineString([(500, 0), (500, 2000)])], ["Mill Lane"])
    roads.dataProvider().renameAttributes({0: "NAME"})
    roads.updateFields()
    result = run("optimalroute", scene.job(ROADS=roads, COSTS=scene.costs("roads,*,1,crossing"), **ALL))
    assert (result.column("name", "CROSSINGS"), result.column("angle", "CROSSINGS")) == (
        ["Mill Lane"],
        [pytest.approx(90)],
    )


def test_a_percentage_follows_the_pipe_in_every_study(scene):
    flow = dict(
        FLOW_MODEL=3, LIQUID_RATE=100, LIQUID_DENSITY=900, LIQUID_VISCOSITY=1, INLET_PRESSURE=9, OUTLET_PRESSURE=2
    )
    job = scene.job(TREES=scene.raster(1.0), COSTS=scene.costs("trees,1,30%,"), ANNUAL_COST=1, INTEREST_RATE=0, LIFE=10)
    assert run("optimalroute", job)["TOTAL_COST"] == pytest.approx(2800 * 140)
    assert run("diameters", job, PIPES=[200, 100, 300, 200], **flow).column("cost") == pytest.approx(
        [2800 * 140, 2800 * 270]
    )
    rows = {(row["input"], row["change"]): row["d_cost"] for row in run("sensitivity", job).rows()}
    assert (rows["PIPE_COST", 20], rows["trees: 1", 20]) == pytest.approx((2800 * 26, 2800 * 6))


def test_a_rasters_values_can_be_the_price(scene):
    values = np.random.default_rng(0).uniform(0, 900, scene.x.shape)
    job = scene.job(SOIL=scene.raster(values), LINES=lines([(0, 1010), (3000, 1010)]))
    result = run("evaluateroute", job, COSTS=scene.costs("soil,value,0.02,m", "soil,800..,50,m"))
    assert sum(result.column("c_soil")) == pytest.approx(20 * np.where(values[49] < 800, 0.02 * values[49], 50).sum())
    message = error_of("evaluateroute", job)
    assert "continuous values" in message and "'value'" in message and len(message) < 400
    negative = dict(SOIL=scene.raster(values - 5), COSTS=scene.costs("soil,value,1,m"))
    assert "cannot be a price" in error_of("evaluateroute", job, **negative)


@pytest.mark.parametrize("buffer", [0, 35])
def test_a_raster_as_no_go_is_its_cells(scene, buffer):
    cells = np.random.default_rng(1).choice([0, 0, np.nan, 3], scene.x.shape) * (
        np.hypot(scene.x - 1500, scene.y - 1000) < 330
    )
    boxes = [box(x - 10, y - 10, x + 10, y + 10) for x, y in zip(scene.x[cells > 0], scene.y[cells > 0])]
    line = np.random.default_rng(2).uniform((900, 400), (2100, 1600), (120, 2)).tolist()
    job = scene.job(NO_GO=[scene.raster(cells)], NO_GO_BUFFER=buffer)
    closed = unary_union(boxes)
    expected = [LineString(ends).distance(closed) > buffer for ends in zip(line, line[1:])]
    assert run("evaluateroute", job, LINES=lines(line)).column("feasible") == expected and 10 < sum(expected) < 110
    result = run("optimalroute", job)
    assert LineString(result.line).distance(closed) > buffer and by_api(job)[0] == pytest.approx(result.totals)


@pytest.mark.parametrize(
    ("rows", "header", "expected"),
    [
        (["rivers,*,1,m,15,"], HEADER, "row 2: 'within' is '15'"),
        (["rivers,*,1,m,-5 m,"], HEADER, "'within' is '-5 m'"),
        (['rivers,*,1,m,"1,500 ft",'], HEADER, "no thousands separator"),
        (["rivers,*,1,crossing,15 m,"], HEADER, "a row of its own"),
        (["rivers,*,1,m,15 m,45"], HEADER, "priced per crossing"),
        (["rivers,*,1,crossing,,95"], HEADER, "'min_angle' is '95'"),
        (["rivers,*,-5,m,15 m,"], HEADER, "is negative"),
        (["rivers,*,-60,%,15 m,", "slope,*,-40,%,,"], HEADER, "rows 2, 3 could make a length free"),
        (["rivers,*,1,m,15 m,", "rivers,*,2,m,15m,"], HEADER, "conflicts with row 2"),
        (["rivers,*,1,m,,"], HEADER, "holds lines"),
        (["rivers,*,1,crossing,,", "slope,*,1,m,5 m,"], HEADER, "no features to keep a distance from"),
    ],
)
def test_a_bad_row_is_named(scene, rows, header, expected):
    job = scene.job(RIVERS=lines([(500, 0), (500, 2000)]), COSTS=scene.costs(*rows, header=header))
    assert expected in error_of("optimalroute", job)


@pytest.mark.parametrize(("heading", "cell"), [("within (ft)", "50"), ("Within_ft", "50"), ("within [km]", "15,24 m")])
def test_the_unit_may_be_in_the_heading(scene, heading, cell):
    costs = scene.costs(f"rivers;*;10;m;{cell};", header=f"item;class;cost;per;{heading};Min angle")
    result = run("evaluateroute", scene.job(RIVERS=lines([(500, 0), (500, 2000)]), COSTS=costs, LINES=lines(STRAIGHT)))
    assert sum(result.column("c_rivers")) == pytest.approx(304.8)


def test_a_feature_outside_the_corridor_still_reaches_in(scene):
    houses = [vector([Point(1500, 1400)], name="houses")]
    job = scene.job(OTHER_LAYERS=houses, COSTS=scene.costs("houses,*,1,m,500 m,", header=HEADER), LINES=lines(STRAIGHT))
    assert sum(run("evaluateroute", job).column("c_houses")) == pytest.approx(600)
    closed = scene.costs("houses,*,forbidden,,500 m,", header=HEADER)
    assert "INLET" in error_of("optimalroute", job, COSTS=closed, INLET=place(1200, 1200), **NO_SECTIONS)
    assert "need a distance" in error_of(
        "evaluateroute", job, COSTS=scene.costs("houses,*,1,m"), LINES=lines([(1500, 1000), (1500, 1800)])
    )


def test_a_fragile_route_is_told_where_and_what_would_mend_it(scene):
    rivers = lines([(600, 1010), (1100, 1010)], [(1600, 1500), (1700, 1002), (1800, 1500)], [(2300, 0), (2300, 2000)])
    job = scene.job(RIVERS=rivers, NO_GO=[vector([box(2500, 1001, 2600, 1100)], name="pit")], LINES=lines(STRAIGHT))
    warnings = run("evaluateroute", job, COSTS=scene.costs("rivers,*,1,crossing")).warnings
    for expected in (
        "0+489 – 1+011",
        "accurate, at 1+600.",
        "rivers,*,200,m,15 m",
        "'pit'",
        "at 2+450",
        "NO_GO_BUFFER",
    ):
        assert expected in warnings
    assert "2+200" not in warnings
    mended = scene.costs("rivers,*,1,crossing,,", "rivers,*,200,m,15 m,", header=HEADER)
    assert not run("optimalroute", job, COSTS=mended, NO_GO_BUFFER=15, **NO_SECTIONS).warnings
