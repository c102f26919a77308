import numpy as np
import pytest
from osgeo import gdal
from shapely.geometry import LineString, Point, box

from oracle import World
from support import NO_SECTIONS, ORIGIN, error_of, lines, run, vector

SEEDS = [1, 2, 3, 6]


def at(path, point):
    """A raster's value at a point of the scene, or None."""
    dataset = gdal.Open(path)
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(dataset.GetGeoTransform()), *(ORIGIN + point))
    value = dataset.ReadAsArray()[int(row), int(column)]
    return None if value == dataset.GetRasterBand(1).GetNoDataValue() else value


@pytest.mark.parametrize("seed", SEEDS)
def test_via_points_equal_brute_force(scene, seed):
    world = World(scene, seed)
    job, feasible = world.limited(2.5)
    rows = world.points
    cases = [
        ([(1200, 850)], [*rows[:2], [(1200, 850)], *rows[3:]]),
        ([(1500, 1130)], [*rows[:3], [(1500, 1130)], *rows[3:]]),
        (
            [(2700, 1050), (1000, 900), (800, 950)],
            [*rows[:2], [(800, 950)], [(1000, 900)], *rows[2:5], [(2700, 1050)], rows[5]],
        ),
    ]
    solved = 0
    for points, grid in cases:
        allowed = [route for route in world.routes_through(grid) if route.drop() <= world.available]
        result = run("optimalroute", job, VIA=vector(list(map(Point, points))), FAIL_IF_INFEASIBLE=False)
        assert result["FEASIBLE"] == bool(allowed)
        if allowed:
            solved += 1
            assert [result["TOTAL_COST"], result["VIA_COST"]] == pytest.approx(
                [allowed[0].cost, allowed[0].cost - feasible[0].cost], abs=0.05
            )
    assert solved


def test_via_points_hold_through_refinement_and_layout(scene):
    via = vector([Point(1000, 1333), Point(2100, 777)])
    for corridor in ({"REFINE": 2}, NO_SECTIONS):
        result = run("optimalroute", scene.job(**corridor), VIA=via)
        assert max(LineString(result.line).distance(Point(p)) for p in ((1000, 1333), (2100, 777))) < 1e-6
        assert result["TOTAL_LENGTH"] == pytest.approx(
            LineString([(100, 1000), (1000, 1333), (2100, 777), (2900, 1000)]).length, rel=0.004
        )


def test_a_bad_via_point_is_named(scene):
    job = scene.job(
        np.where(np.hypot(scene.x - 2100, scene.y - 1400) < 50, np.nan, 1.0),
        NO_GO=[vector([box(800, 500, 900, 600)], name="pit")],
    )
    for point, expected in (
        ((850, 550), "lies on no-go layer 'pit'"),
        ((2100, 1400), "lies on nodata"),
        ((1500, 2500), "is outside DEM"),
        ((1500, 1900), "is outside the corridor"),
    ):
        message = error_of("optimalroute", job, VIA=vector([Point(1500, 1000), Point(point)]))
        assert message.startswith("VIA feature 2 (") and expected in message
    assert "both on section 2" in error_of("optimalroute", job, VIA=vector([Point(1200, 700), Point(1200, 900)]))


@pytest.mark.parametrize("seed", SEEDS)
def test_routes_to_each_free_end_point_equal_brute_force(scene, seed):
    job, feasible = World(scene, seed, free_ends=True).limited(1.5)
    expected = {}
    for route in feasible:
        for end, index in (("inlet", 0), ("outlet", -1)):
            expected.setdefault((end, route.line[index, 1]), route.cost - feasible[0].cost)
    rows = run("optimalroute", job, END_ROUTES="TEMPORARY_OUTPUT").rows("END_ROUTES")
    found = {
        (row["free_end"], row["shape"].coords[-(row["free_end"] == "outlet")][1] - ORIGIN[1]): row["extra_cost"]
        for row in rows
    }
    assert found == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("bend", [None, 50])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_corridor_equals_brute_force_and_via_runs(scene, seed, bend):
    job, feasible = World(scene, seed, free_ends=seed == 2).limited(1.5 if bend else 0.9)
    feasible = [route for route in feasible if max(route.bends) <= (bend or 180)]
    expected = {}
    for route in (route for route in feasible if route.cost <= 1.15 * feasible[0].cost):
        for point in route.line:
            expected.setdefault(tuple(point), route.cost - feasible[0].cost)
    result = run("corridor", job, TOLERANCE=15, MAX_BEND=bend, RASTER=str(scene.path(".tif")))
    found = {tuple(np.round(row["shape"].coords[0] - ORIGIN, 6)): row["extra_cost"] for row in result.rows()}
    assert found == pytest.approx(expected, abs=0.05)
    assert {point: at(result["RASTER"], point) for point in found} == pytest.approx(found, rel=1e-6)
    for point in list(found)[1::3]:
        assert run("optimalroute", job, MAX_BEND=bend, VIA=vector([Point(point)]))["VIA_COST"] == pytest.approx(
            found[point], abs=1e-4
        )


def test_the_corridors_raster_is_filled_between_sections_but_not_on_no_go(scene):
    job = scene.job(POINT_SPACING=50, NO_GO=[vector([box(1450, 1100, 1550, 1200)])])
    raster = run("corridor", job, TOLERANCE=5, RASTER=str(scene.path(".tif")))["RASTER"]
    assert (
        at(raster, (1500, 1000)) < 100 < at(raster, (1500, 800))
        and at(raster, (1500, 1150)) is at(raster, (1500, 420)) is None
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_the_tradeoff_equals_brute_force(scene, seed):
    world = World(scene, seed)
    job, feasible = world.limited()
    front = []
    for route in world.routes:
        if not front or route.drop() < front[0].drop():
            front.insert(0, route)
    result = run("tradeoff", job, COUNT=100)
    assert result.column("cost") == pytest.approx([route.cost for route in front])
    assert result.column("drop") == pytest.approx([route.drop() for route in front])
    assert result.column("feasible") == [route.drop() <= world.available for route in front]
    assert run("tradeoff", job, COUNT=3).column("cost")[:: 2 if len(front) > 2 else 1] == pytest.approx(
        [front[0].cost, front[-1].cost]
    )
    assert run("tradeoff", job, COUNT=100, FEASIBLE_ONLY=True).column("cost") == pytest.approx(
        [r.cost for r in front if r.cost >= feasible[0].cost]
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_alternatives_equal_brute_force(scene, seed):
    job, feasible = World(scene, seed).limited(6)

    def is_apart(route, earlier):
        """Along consecutive strips that make up 35 % of the corridor's 2,800 m."""
        stretch = 0
        for a, b in zip(route.line, route.line[1:]):
            is_far = all(LineString([a, b]).distance(LineString(other.line)) >= 140 for other in earlier)
            stretch = stretch + b[0] - a[0] if is_far else 0
            if stretch >= 980:
                return True
        return False

    expected = feasible[:1]
    for route in feasible:
        if len(expected) < 6 and is_apart(route, expected):
            expected.append(route)
    result = run("alternatives", job, COUNT=6, SEPARATION=140)
    assert result.column("cost") == pytest.approx([route.cost for route in expected]) and len(expected) > 1
    assert result.column("rank") == list(range(1, len(expected) + 1))
    assert (f"Only {len(expected)} feasible routes" in result.warnings) == (len(expected) < 6)


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_sensitivity_rows_equal_separate_runs(scene, seed):
    world = World(scene, seed, bands=True)
    job, _ = world.limited(0.9)
    base = run("optimalroute", job)
    # At 45 % the order of the overlapping soils' prices changes.
    result = run("sensitivity", job, VARIATION=45, TABLE="TEMPORARY_OUTPUT")
    rows = result.rows()
    assert len(rows) == 2 * (4 + 6) and result.column("d_cost") == result.column("d_cost", "TABLE")
    for row in rows:
        factor = 1 + row["change"] / 100
        if row["table_row"]:
            cells = [text.split(",") for text in world.rows]
            cells[row["table_row"] - 2][2] = f"{float(cells[row['table_row'] - 2][2]) * factor:.6f}"
            change = {"COSTS": scene.costs(*map(",".join, cells))}
        elif row["input"] == "AVAILABLE_DROP":
            change = {"OUTLET_PRESSURE": 60 - world.available * factor}
        else:
            change = {row["input"]: job[row["input"]] * factor}
        alone = run("optimalroute", job, **change, FAIL_IF_INFEASIBLE=False)
        assert (row["feasible"], row["cost"]) == (alone["FEASIBLE"], pytest.approx(alone["TOTAL_COST"]))
        if alone["FEASIBLE"]:
            assert row["d_cost"] == pytest.approx(alone["TOTAL_COST"] - base["TOTAL_COST"], abs=1e-4)
            assert row["shift"] == pytest.approx(
                LineString(alone.line).hausdorff_distance(LineString(base.line)), abs=1e-6
            )
    sizes = [np.inf if row["d_cost"] is None else round(abs(row["d_cost"]), 4) for row in rows]
    assert sizes == sorted(sizes, reverse=True) and sizes[0] == np.inf


def test_random_runs_follow_the_known_distribution(scene):
    """On flat ground only the pipe price moves the cost, and the run is infeasible when friction outgrows the drop."""
    job = scene.job(FLOW_MODEL=4, FRICTION_GRADIENT=1, HILLS_GRADIENT=0, INLET_PRESSURE=10, OUTLET_PRESSURE=7.199999)
    result = run("sensitivity", job, RUNS=1500, SEED=4, RASTER=str(scene.path(".tif")))
    assert [result[name] for name in ("P10", "P50", "P90")] == pytest.approx(
        280_000 * np.array([0.84, 1, 1.16]), rel=0.02
    )
    assert result["INFEASIBLE_SHARE"] == pytest.approx(50, abs=4)
    assert at(result["RASTER"], (1500, 1000)) == 100 and at(result["RASTER"], (1500, 1300)) is None
    repeats = [run("sensitivity", job, RUNS=20, SEED=seed)["P50"] for seed in (1, 1, 2)]
    assert repeats[0] == repeats[1] != repeats[2]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_papers_method_is_feasible_and_never_below_the_optimum(scene, seed):
    job, feasible = World(scene, seed).limited(0.8)
    results = [run("optimalroute", job, METHOD=1, TABLE_SIZE=size) for size in (4, 16, 256)]
    for result in results:
        assert result["PRESSURE_MARGIN"] >= 0 and result["TOTAL_COST"] >= feasible[0].cost - 0.05
    assert results[-1]["TOTAL_COST"] == pytest.approx(feasible[0].cost, rel=0.01)
    assert run("evaluateroute", job, LINES=lines(results[-1].line))["FEASIBLE"]


@pytest.mark.parametrize("algorithm", ["tradeoff", "alternatives", "corridor", "sensitivity"])
def test_studies_keep_via_points_and_work_from_two_clicks(scene, algorithm):
    job, _ = World(scene, 1).limited(4)
    via = vector([Point(1450, 1120)])
    result = run(algorithm, {**job, **NO_SECTIONS}, VIA=via)
    optimum = run("optimalroute", {**job, **NO_SECTIONS}, VIA=via)["TOTAL_COST"]
    if "This study found a route" in result.log + result.warnings:
        assert 0.99 * optimum < result["TOTAL_COST"] < optimum
    else:
        assert result["TOTAL_COST"] == pytest.approx(optimum)
    distances = [shape.distance(Point(ORIGIN + (1450, 1120))) for shape in result.column("shape") if shape is not None]
    assert (min if algorithm == "corridor" else max)(distances) < 1e-6
