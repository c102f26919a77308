"""The measuring rules, against shapely and scipy."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import linemerge, unary_union
from shapely.validation import make_valid

from oracle import World, pieces
from piperoute.core.terrain import surface
from support import lines, run, vector


def evaluate(scene, paths, z=100.0, **changes):
    return run("evaluateroute", scene.job(z), LINES=lines(*paths), ROUTE="TEMPORARY_OUTPUT", **changes)


def random_paths(random, count, vertices, lattice=None):
    """On a lattice, vertices often fall on each other and lines often run along each other."""
    paths = random.uniform(100, 1900, (count, vertices, 2))
    paths = paths if lattice is None else (paths / lattice).round() * lattice + 100
    return [path for path in paths if np.hypot(*np.diff(path, axis=0).T).all()]


def onward_paths(random, count, lattice):
    """Routes that never touch themselves."""
    return [
        np.column_stack([(100, 500, 900, 1300, 1900), path[:, 1]]) for path in random_paths(random, count, 5, lattice)
    ]


def places(geometry):
    """The number of connected places in an intersection."""
    return len(pieces(unary_union([piece.buffer(1e-7) for piece in pieces(geometry)]))) if not geometry.is_empty else 0


@pytest.mark.parametrize("lattice", [None, 200])
@pytest.mark.parametrize("seed", range(6))
def test_crossings_equal_shapelys(scene, seed, lattice):
    random = np.random.default_rng(seed)
    river = LineString(max(random_paths(random, 9, 9, lattice), key=len))
    routes = onward_paths(random, 40, lattice)
    result = evaluate(scene, routes, RIVERS=vector([river]), COSTS=scene.costs("rivers,*,1,crossing"))
    expected = [places(LineString(route).intersection(river)) for route in routes]
    assert result.column("c_rivers", "ROUTE") == expected and sum(expected) > 40


@pytest.mark.parametrize("lattice", [None, 200])
@pytest.mark.parametrize("seed", range(6))
def test_polygon_shares_entries_and_no_go_equal_shapelys(scene, seed, lattice):
    random = np.random.default_rng(seed)
    shapes = [LineString(path).convex_hull for path in random_paths(random, 12, 3, lattice)]
    shapes = [shape for shape in shapes if shape.area > 1][:4]
    shapes[0] = (
        shapes[0].union(box(500, 500, 1300, 1300)).difference(box(700, 700, 1100, 1100))
        if lattice is None
        else box(500, 500, 1300, 1300).difference(box(700, 700, 1100, 1100))
    )
    routes = onward_paths(random, 40, lattice)
    result = evaluate(
        scene,
        routes,
        SOIL=vector(shapes, ["4", "3", "2", "1"], kind="MultiPolygon"),
        SOIL_FIELD="class",
        RIVERS=vector(shapes[:1], kind="MultiPolygon"),
        NO_GO=[vector(shapes[1:2])],
        COSTS=scene.costs(*(f"soil,{n},{n},m" for n in range(1, 5)), "soil,nodata,0.5,m", "rivers,*,1,crossing"),
    )
    for row in result.rows():
        segment = LineString(np.array(row["shape"].coords) - (500_000, 5_500_000))
        # The price of each stretch between two boundaries is that of the dearest polygon at its middle.
        cuts = {0, segment.length}
        for piece in (piece for shape in shapes for piece in pieces(segment.intersection(shape.boundary))):
            cuts.update(segment.project(Point(point)) for point in piece.coords)
        cuts, expected = sorted(cuts), 0
        for start, end in zip(cuts, cuts[1:]):
            middle = segment.interpolate((start + end) / 2)
            expected += (end - start) * max([0.5, *(4 - n for n, s in enumerate(shapes) if s.distance(middle) < 1e-9)])
        assert row["c_soil"] == pytest.approx(expected, abs=0.002)
        assert row["feasible"] == (not segment.intersects(shapes[1]))
    assert result.column("c_rivers", "ROUTE") == [places(LineString(route).intersection(shapes[0])) for route in routes]


@pytest.mark.parametrize("kind", ["point", "line", "polygon"])
def test_no_go_buffer_equals_shapelys_distance(scene, kind):
    shape = {
        "point": Point(900, 1000),
        "line": LineString([(700, 300), (900, 900), (1200, 950)]),
        "polygon": box(800, 800, 1100, 1200),
    }[kind]
    routes = random_paths(np.random.default_rng(1), 300, 2)
    result = evaluate(scene, routes, NO_GO=[vector([shape])], NO_GO_BUFFER=130)
    assert result.column("feasible") == [LineString(route).distance(shape) > 130 for route in routes]


def test_a_section_drawn_along_a_river_crosses_it_once(scene):
    river = [(1150, 400), (1290, 700), (1130, 1033.3), (1270, 1600)]
    sections = lines([(600, 400), (600, 1600)], river, [(1800, 400), (1800, 1600)], values=["1", "2", "3"])
    job = scene.job(
        SECTIONS=sections, POINT_SPACING=37, RIVERS=lines(river), COSTS=scene.costs("rivers,*,5000,crossing")
    )
    result = run("optimalroute", job, CROSSINGS="TEMPORARY_OUTPUT")
    assert sum(result.column("c_rivers")) == 5000 and len(result.rows("CROSSINGS")) == 1
    # Whichever point of that section the route takes, it pays once.
    extra = run("corridor", job, TOLERANCE=100).rows()
    free = run("corridor", job, TOLERANCE=100, RIVERS=None).rows()
    assert [row["extra_cost"] for row in extra] == pytest.approx([row["extra_cost"] for row in free], abs=1e-6)


def test_features_that_meet_on_the_route_are_one_crossing_at_the_dearer_price(scene):
    roads = lines(
        [(900, 200), (1000, 1000)], [(1000, 1000), (800, 1800)], [(900, 200), (1000, 1000)], values=["a", "b", "a"]
    )
    costs = scene.costs("roads,a,10,crossing", "roads,b,70,crossing")
    result = evaluate(
        scene,
        [[(100, 1000), (2000, 1000)]],
        ROADS=roads,
        ROADS_FIELD="class",
        COSTS=costs,
        CROSSINGS="TEMPORARY_OUTPUT",
    )
    (crossing,) = result.rows("CROSSINGS")
    assert (result.column("c_roads"), crossing["class"], crossing["cost"]) == ([70], "b", 70)
    assert crossing["distance"] == pytest.approx(900, abs=1e-3)


def test_abutting_parcels_are_each_entered_but_overlaps_are_one(scene):
    costs = scene.costs("rivers,*,1,crossing")
    for shapes, entries in (
        ([box(500, 0, 700, 2000), box(700, 0, 900, 2000)], 2),
        ([box(500, 0, 750, 2000), box(700, 0, 900, 2000)], 1),
    ):
        for route in ([(100, 1000), (2000, 1000)], [(100, 1000), (720, 1000), (2000, 1000)]):
            assert sum(evaluate(scene, [route], RIVERS=vector(shapes), COSTS=costs).column("c_rivers")) == entries


def test_a_strip_thinner_than_a_cell_is_not_stepped_over(scene):
    strip = vector([box(1003.0, 0, 1003.2, 2000)], name="strip")
    route = [[(100, 1000), (2000, 1000)]]
    assert evaluate(scene, route, SOIL=strip, COSTS=scene.costs("soil,*,1000,m")).column("c_soil") == pytest.approx(
        [200], rel=1e-4
    )
    for terrain in (0, 1):
        assert not evaluate(scene, route, NO_GO=[strip], TERRAIN=terrain)["FEASIBLE"]
        assert not evaluate(scene, route, SOIL=strip, COSTS=scene.costs("soil,*,forbidden,"), TERRAIN=terrain)[
            "FEASIBLE"
        ]
        wall = scene.raster((scene.x == 1010).astype(np.uint8))
        costs = scene.costs("trees,0,0,m", "trees,1,forbidden,")
        assert not evaluate(scene, route, TREES=wall, COSTS=costs, PROFILE_STEP=400, TERRAIN=terrain)["FEASIBLE"]
    gap = evaluate(scene, route, z=np.where(scene.x == 1010, np.nan, 5.0), PROFILE_STEP=400)
    assert (gap["FEASIBLE"], gap["TOTAL_COST"]) == (False, None)


def test_invalid_polygons_count_as_their_repair(scene):
    bow_tie = Polygon([(300, 300), (1700, 1500), (1700, 300), (300, 1500)])
    parts = [box(200, 200, 900, 900), box(600, 600, 1300, 1300)]
    routes = random_paths(np.random.default_rng(2), 50, 2)
    for shape, repaired in ((bow_tie, make_valid(bow_tie)), (MultiPolygon(parts), unary_union(parts))):
        result = evaluate(scene, routes, SOIL=vector([shape]), COSTS=scene.costs("soil,*,1,m"))
        assert result.column("c_soil") == pytest.approx(
            [LineString(r).intersection(repaired).length for r in routes], abs=1e-3
        )


@pytest.mark.parametrize("in_tiles", [False, True])
def test_raster_shares_equal_shapelys(scene, monkeypatch, in_tiles):
    if in_tiles:
        monkeypatch.setattr(surface, "WHOLE_WINDOW_CELLS", 0)
        monkeypatch.setattr(surface, "_TILES_KEPT", 1)
    random = np.random.default_rng(3)
    classes = np.kron(random.integers(0, 4, (20, 30)), np.ones((5, 5))).astype(np.uint8)
    areas = [
        unary_union(
            [
                box(100 * c, 1900 - 100 * r, 100 * c + 100, 2000 - 100 * r)
                for r, c in np.argwhere(classes[::5, ::5] == n)
            ]
        )
        for n in range(4)
    ]
    routes = [
        *random_paths(random, 60, 2),
        [(150, 150), (2950, 150)],
        [(2850, 1900), (2850, 100)],
        [(100, 100), (900, 900)],
    ]
    costs = scene.costs("trees,1,1,m", "trees,2..3,10,m", "trees,*,100,m", "trees,nodata,7,m")
    result = evaluate(scene, routes, TREES=scene.raster(classes, nodata=0), COSTS=costs)
    inside = np.array([[LineString(route).intersection(area).length for area in areas] for route in routes])
    assert result.column("c_trees") == pytest.approx(inside @ (7, 1, 10, 100), abs=0.01)
    main = [int(label or 0) for label in result.column("trees")]
    assert inside[np.arange(len(routes)), main] == pytest.approx(inside.max(axis=1))
    assert f"'trees' does not cover {100 * inside[0, 0] / inside[0].sum():.1f} % of the route" in result.log


@pytest.mark.parametrize("in_tiles", [False, True])
def test_profile_slopes_and_bands_equal_scipys(scene, monkeypatch, in_tiles):
    if in_tiles:
        monkeypatch.setattr(surface, "WHOLE_WINDOW_CELLS", 0)
    world = World(scene, 4, bands=True)
    routes = world.routes[::25]
    result = run("evaluateroute", world.job, LINES=lines(*(route.line for route in routes)), ROUTE="TEMPORARY_OUTPUT")
    for field in ("cost", "length", "ups"):
        assert result.column(field, "ROUTE") == pytest.approx([getattr(route, field) for route in routes], rel=1e-7)
    for field in ("slope", "side_slope"):
        assert np.reshape(result.column(field), (-1, 5)).max(axis=1) == pytest.approx(
            [getattr(r, field) for r in routes]
        )
    assert np.reshape(result.column("bend"), (-1, 5))[:, 1:] == pytest.approx(
        np.array([r.bends for r in routes]), abs=1e-9
    )
    assert min(result.column("c_slope", "ROUTE")) > 0 and max(result.column("c_side", "ROUTE")) > 0


def test_the_edge_of_the_dem_can_be_used(scene):
    result = evaluate(scene, [[(0, 0), (3000, 0), (3000, 2000)]], z=scene.x / 100)
    assert result["FEASIBLE"] and result["TOTAL_UPS"] == pytest.approx(29.8)


def test_evaluating_joins_parts_and_refuses_gaps(scene):
    from shapely.geometry import MultiLineString

    from support import error_of

    parts = MultiLineString([[(500, 500), (900, 900)], [(1500, 900), (900, 900)], [(100, 500), (500, 500)]])
    result = run("evaluateroute", scene.job(), LINES=vector([parts]))
    assert result.line.tolist() == [[100, 500], [500, 500], [900, 900], [1500, 900]]
    assert result["TOTAL_LENGTH"] == pytest.approx(linemerge(parts).length)
    gapped = vector([MultiLineString([[(100, 100), (500, 100)], [(600, 100), (900, 100)]])], name="old line")
    assert "feature 1 of layer 'old line' has parts that do not join" in error_of(
        "evaluateroute", scene.job(), LINES=gapped
    )
