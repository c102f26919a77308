"""The search without sections, against a plain Dijkstra on a fine lattice and against known answers."""

import itertools
import json
import math
import re
import sys

import numpy as np
import pytest
from scipy import ndimage, sparse
from scipy.sparse import csgraph
from shapely.geometry import LineString, Point, box

from piperoute.core.feedback import Feedback
from piperoute.core.solver.general.digraph import Digraph
from project import SHARED, shared_case
from support import NO_SECTIONS, TWO_PHASE, error_of, given_gradients, lines, needs_shared, place, run, vector

MOVES = [move for move in itertools.product(range(-3, 4), repeat=2) if math.gcd(*move) == 1]


def two_clicks(scene, z=100.0, inlet=(110, 1010), outlet=(2890, 1010), **changes):
    return {**scene.job(z, **NO_SECTIONS, INLET=place(*inlet), OUTLET=place(*outlet)), **changes}


def dijkstra(z, ends, max_slope=90, is_wall=None, per_metre_up=0):
    """The least 100 x length + `per_metre_up` x ups between two cell centres, with that route's length and ups."""
    row, column = (axis.ravel() for axis in np.indices(z.shape))
    arcs = []
    for down, right in MOVES:
        plan = 20 * math.hypot(down, right)
        tail = np.flatnonzero((row + down >= 0) & (row + down < 100) & (column + right >= 0) & (column + right < 150))

        def along(values, count, order, tail=tail, down=down, right=right):
            share = np.linspace(0, 1, count + 1)[:, None]
            return ndimage.map_coordinates(
                values, [row[tail] + share * down, column[tail] + share * right], order=order
            )

        steps = math.ceil(plan / 20 - 1e-6)
        rise = np.diff(along(z, steps, 1), axis=0)
        is_open = np.degrees(np.arctan(abs(rise).max(axis=0) * steps / plan)) <= max_slope
        if is_wall is not None:
            is_open &= along(is_wall.astype(float), 8 * steps, 1).max(axis=0) < 0.2
        length, ups = np.hypot(plan / steps, rise).sum(axis=0), np.maximum(rise, 0).sum(axis=0)
        arcs.append([values[is_open] for values in (tail, tail + 150 * down + right, length, ups)])
    tail, head, length, ups = map(np.concatenate, zip(*arcs))
    start, end = (int((2000 - y) // 20 * 150 + x // 20) for x, y in ends)
    length, ups = (sparse.csr_matrix((values, (tail, head)), (z.size, z.size)) for values in (length, ups))
    least, parent = csgraph.dijkstra(100 * length + per_metre_up * ups, indices=start, return_predecessors=True)
    path = [end]
    while parent[path[-1]] >= 0:
        path.append(parent[path[-1]])
    return least[end], *(sum(values[a, b] for b, a in zip(path, path[1:])) for values in (length, ups))


def mountains(seed):
    noise = np.random.default_rng(seed).normal(size=(2, 100, 150))
    return 1000 + 1500 * ndimage.gaussian_filter(noise[0], 12) + 90 * ndimage.gaussian_filter(noise[1], 3)


def maze(seed):
    """Cells of 200 m with walls of one raster cell, and one way between any two."""
    random, is_wall = np.random.default_rng(seed), np.ones((100, 150), bool)
    stack, seen = [(0, 0)], {(0, 0)}
    while stack:
        row, column = stack[-1]
        is_wall[10 * row + 1 : 10 * row + 10, 10 * column + 1 : 10 * column + 10] = False
        near = [(row + a, column + b) for a, b in ((0, 1), (1, 0), (0, -1), (-1, 0))]
        near = [cell for cell in near if cell not in seen and 0 <= cell[0] < 10 and 0 <= cell[1] < 15]
        if not near:
            stack.pop()
            continue
        stack.append(near[random.integers(len(near))])
        seen.add(stack[-1])
        middle = 5 * (row + stack[-1][0] + 1), 5 * (column + stack[-1][1] + 1)
        is_wall[middle[0] - 1 : middle[0] + 1, middle[1] - 1 : middle[1] + 1] = False
    return is_wall


def checked(job, result):
    again = run("evaluateroute", job, LINES=result.layer())
    assert again["FEASIBLE"] and again.totals == pytest.approx(result.totals)
    return result["TOTAL_COST"]


@pytest.mark.parametrize("seed", range(5))
def test_mountains_with_a_slope_limit(scene, seed):
    z, ends = mountains(seed), [(310, 410 + 300 * seed), (2690, 1590 - 300 * seed)]
    job = two_clicks(scene, z, *ends, MAX_SLOPE=4)
    least = dijkstra(z, ends, 4)[0]
    assert least > 106 * math.dist(*ends) and checked(job, run("optimalroute", job)) <= 1.005 * least


@pytest.mark.parametrize("seed", range(4))
def test_mountains_with_a_pressure_limit(scene, seed):
    z, ends = mountains(10 + seed), [(110, 1010), (2890, 1010)]
    _, length, ups = dijkstra(z, ends, per_metre_up=2500)
    job = two_clicks(scene, z, *ends, **given_gradients(0.3 * length / 1000 + 0.02 * ups))
    assert checked(job, run("optimalroute", job)) <= 100.5 * length


@pytest.mark.parametrize("seed", range(3))
def test_mazes(scene, seed):
    is_wall, ends = maze(seed), [(1110, 1110), (1710, 910)]
    job = two_clicks(
        scene, 5.0, *ends, TREES=scene.raster(np.uint8(is_wall)), COSTS=scene.costs("trees,0,0,m", "trees,1,forbidden,")
    )
    least = dijkstra(np.zeros(is_wall.shape), ends, is_wall=is_wall)[0]
    assert 200 * math.dist(*ends) < least < math.inf and checked(job, run("optimalroute", job)) <= 1.005 * least


@pytest.mark.parametrize("seed", range(3))
def test_trees_are_the_same_without_scipy(monkeypatch, seed):
    random = np.random.default_rng(seed)
    graph, _ = Digraph.of(300, *np.unique(random.integers(0, 300, (2, 900)), axis=1))
    weight = random.uniform(0.1, 1, len(graph.tail))
    expected = [graph.tree(weight, 7, Feedback(), inward).least for inward in (False, True)]
    monkeypatch.setitem(sys.modules, "scipy.sparse", None)
    for inward, least in enumerate(expected):
        tree = graph.tree(weight, 7, Feedback(), bool(inward))
        assert tree.least == pytest.approx(least) and tree.sums(weight)[0] == pytest.approx(least)


def test_two_clicks_work_without_scipy(scene, monkeypatch):
    job = two_clicks(scene, mountains(1), MAX_SLOPE=7, POINT_SPACING=40)
    expected = run("optimalroute", job)["TOTAL_COST"]
    monkeypatch.setitem(sys.modules, "scipy.sparse", None)
    assert run("optimalroute", job)["TOTAL_COST"] == pytest.approx(expected, rel=1e-3)


def test_a_hillside_is_climbed_in_traverses(scene):
    job = two_clicks(scene, 0.25 * scene.x, (1110, 510), (1910, 510), MAX_SLOPE=5.71)
    shortest = 200 / math.sin(math.radians(5.71))
    assert shortest <= checked(job, run("optimalroute", job)) / 100 <= 1.003 * shortest


def test_a_gap_narrower_than_a_cell_is_found(scene):
    walls = vector([box(1500, -50, 1600, 1700), box(1500, 1712, 1600, 2050)])
    job = two_clicks(scene, NO_GO=[walls])
    assert (
        checked(job, run("optimalroute", job))
        < 101 * LineString([(110, 1010), (1500, 1700), (1600, 1700), (2890, 1010)]).length
    )


@pytest.mark.parametrize("name", ["MAX_SLOPE", "MAX_SIDE_SLOPE"])
def test_blocked_says_what_was_searched_and_the_limit_that_would_do(scene, name):
    z = mountains(3) if name == "MAX_SIDE_SLOPE" else 100 + 30.0 * (scene.x > 1500) + mountains(3)
    job = two_clicks(scene, z, POINT_SPACING=40, **{"MAX_SLOPE": 5, name: 1})
    message = error_of("optimalroute", job)
    assert "searched with points 20 m apart" in message and "section" not in message
    limits = {key: float(value) for key, value in re.findall(r"appears at (\w+) ([\d.]+)°", message)}
    remedies = [{key: value} for key, value in limits.items()] + [
        dict(MAX_SLOPE=float(value), MAX_SIDE_SLOPE=float(value)) for value in re.findall(r"both at ([\d.]+)°", message)
    ]
    assert remedies and all(run("optimalroute", job, **remedy)["FEASIBLE"] for remedy in remedies)


def test_infeasible_says_what_was_searched_and_the_pressure_that_would_do(scene):
    job = two_clicks(scene, mountains(2), **given_gradients(0.9))
    message = error_of("optimalroute", job)
    assert "best ground with points 20 m apart" in message and "section" not in message
    lower = float(re.search(r"lower OUTLET_PRESSURE by ([\d.]+)", message)[1])
    assert run("optimalroute", job, OUTLET_PRESSURE=59.1 - lower)["FEASIBLE"]
    _, length, ups = dijkstra(mountains(2), [(110, 1010), (2890, 1010)], per_metre_up=100 * 0.02 / 0.0003)
    assert 0.9 + lower <= 1.005 * (0.0003 * length + 0.02 * ups)


@pytest.mark.parametrize(
    "limits", [dict(MAX_BEND=30), dict(MAX_BEND=10), dict(BEND_COST=300), dict(MAX_BEND=60, MAX_SLOPE=7)]
)
def test_bends_are_limited_and_priced(scene, limits):
    job = two_clicks(
        scene, mountains(4), (1400, 300), (1900, 300), NO_GO=[vector([box(1600, -50, 1700, 1200)])], **limits
    )
    result = run("optimalroute", job)
    plain = run("optimalroute", job, MAX_BEND=None, BEND_COST=0)
    assert checked(job, result) <= 1.1 * plain["TOTAL_COST"] + limits.get("BEND_COST", 0) * sum(plain.column("bend"))


@pytest.mark.parametrize("price", [2000, 2_000_000])
def test_a_boost_is_weighed_against_the_way_round(scene, price):
    z = 100 + 120 * np.exp(-((scene.x - 1500) ** 2 + (scene.y - 1000) ** 2) / 400**2)
    job = two_clicks(scene, z, **given_gradients(1.1))
    round_it, over_it = run("optimalroute", job), run("optimalroute", job, OUTLET_PRESSURE=1)
    result = run("optimalroute", job, MAX_BOOST=5, BOOST_CAPITAL_COST=price)
    bought = over_it["TOTAL_COST"] + price * (over_it["PRESSURE_DROP"] - 1.1)
    assert result["TOTAL_COST"] <= 1.001 * min(round_it["TOTAL_COST"], bought) and (result["BOOST"] > 0.1) == (
        price == 2000
    )


def test_unpriced_classes_far_out_are_kept_off_with_a_warning(scene):
    trees = scene.raster(np.where(scene.y > 1500, 9, 1).astype(np.uint8))
    job = two_clicks(scene, 5.0, (1200, 700), (1800, 700), TREES=trees, COSTS=scene.costs("trees,1,0,m"))
    result = run("optimalroute", job, NO_GO=[vector([box(1490, 100, 1510, 1600)])])
    assert result.line[:, 1].min() <= 100
    result = run("optimalroute", job, NO_GO=[vector([box(1490, 100, 1510, 900)])])
    assert result.line[:, 1].max() >= 900
    walled = dict(NO_GO=[vector([box(1490, -50, 1510, 1600)])], FAIL_IF_INFEASIBLE=False)
    assert "so the route keeps off them: 9" in run("optimalroute", job, **walled).warnings


@pytest.fixture
def lake(scene):
    return two_clicks(
        scene,
        scene.hills(2),
        NO_GO=[vector([Point(1500, 1060).buffer(450)])],
        **{**TWO_PHASE, "OUTLET_PRESSURE": 59.45},
    )


@pytest.mark.parametrize("study", ["alternatives", "corridor", "tradeoff", "sensitivity"])
def test_every_study_starts_from_the_one_optimum(lake, study):
    optimum = run("optimalroute", lake)
    assert run(study, lake, COUNT=4).totals == pytest.approx(optimum.totals, rel=1e-9) and "costs " not in optimum.log


def test_alternatives_and_the_corridor_go_round_the_other_side(lake):
    job = {**lake, "FLOW_MODEL": 5}
    first, second = run("alternatives", job, COUNT=2, SEPARATION=300).rows()
    sides = [row["shape"].interpolate(0.5, True).y - 5_501_060 for row in (first, second)]
    north = run("optimalroute", job, NO_GO=[*job["NO_GO"], vector([box(1490, -50, 1510, 1000)])])
    assert sides[0] < -400 and sides[1] > 400 and second["cost"] == pytest.approx(north["TOTAL_COST"], rel=0.002)
    band = run("corridor", job, TOLERANCE=8).rows()
    beyond = min(row["extra_cost"] for row in band if row["shape"].y > 5_501_500)
    assert beyond == pytest.approx(second["extra_cost"], abs=0.006 * first["cost"])
    for row in band[:: len(band) // 4]:
        via = vector([row["shape"].wkt], kind="Point")
        assert run("optimalroute", job, VIA=via)["VIA_COST"] == pytest.approx(
            row["extra_cost"], abs=0.012 * first["cost"]
        )


def test_the_tradeoff_and_the_sensitivity_equal_separate_runs(scene):
    job = two_clicks(
        scene,
        mountains(12),
        **given_gradients(2.4),
        SOIL=vector([box(900, 600, 2000, 1300)]),
        COSTS=scene.costs("soil,*,20,m"),
    )
    curve = run("tradeoff", job, COUNT=5).rows()
    costs = [row["cost"] for row in curve]
    assert len(curve) == 5 and costs == sorted(costs, reverse=True)
    for row in curve[1:]:
        alone = run("optimalroute", job, OUTLET_PRESSURE=60 - row["drop"])
        assert row["cost"] == pytest.approx(alone["TOTAL_COST"], rel=0.004)
    rows = {(row["input"], round(row["change"])): row for row in run("sensitivity", job, RUNS=12).rows()}
    for key, changes in (
        (("soil: *", 20), dict(COSTS=scene.costs("soil,*,24,m"))),
        (("HILLS_GRADIENT", -20), dict(HILLS_GRADIENT=0.016)),
    ):
        assert rows[key]["cost"] == pytest.approx(run("optimalroute", job, **changes)["TOTAL_COST"], rel=0.003)


def test_an_area_that_is_entered_for_a_price_is_avoided_from_either_side(scene):
    fee = dict(
        OTHER_LAYERS=[vector([box(1000, 800, 2000, 1200)], name="park")], COSTS=scene.costs("park,*,50000,crossing")
    )
    for ends in itertools.permutations([(110, 1010), (2890, 1010)]):
        assert run("optimalroute", two_clicks(scene, 5.0, *ends, **fee))["TOTAL_COST"] < 283_000
    river = dict(RIVERS=lines([(0, 1010), (3000, 1010)]), COSTS=scene.costs("rivers,*,700,crossing"))
    assert run("optimalroute", two_clicks(scene, 5.0, (110, 990), (2890, 1030), **river))["TOTAL_COST"] < 278_750


def hard_jobs():
    for case in ("steep", "patchy") if SHARED.is_dir() else ():
        for feature in json.loads((SHARED / "cases" / case / "jobs.geojson").read_text())["features"]:
            own = feature["properties"]
            yield {**shared_case(case), **{name: value for name, value in own.items() if name.isupper()}}, own["cost"]


@needs_shared
@pytest.mark.long
def test_the_shared_hard_ground():
    shares = [checked(job, run("optimalroute", job)) / cost for job, cost in hard_jobs()]
    assert len(shares) == 15 and max(shares) <= 1.02 and np.mean(shares) <= 1


@needs_shared
def test_wake_and_the_shared_hillside():
    wake = {**shared_case("wake"), **NO_SECTIONS}
    assert checked(wake, run("optimalroute", wake)) <= 4_303_954
    hillside = dict(ELEVATION=str(SHARED / "faults" / "hillside.tif"), INLET="501500,5002500", OUTLET="503500,5002500")
    assert run("optimalroute", hillside, PIPE_COST=100, FLOW_MODEL=5, MAX_SLOPE=5.71)["TOTAL_COST"] <= 504_083
