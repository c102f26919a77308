"""Few bends, each where it should be, with every constraint kept."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union
from test_free_search import mountains, two_clicks

from oracle import World
from project import shared_case
from support import NO_SECTIONS, error_of, given_gradients, needs_shared, run, vector

BENDS = dict(BENDS="TEMPORARY_OUTPUT", CROSSINGS="TEMPORARY_OUTPUT")


def bends(result):
    return result.column("deflection", "BENDS")


def rough_job(scene, seed, **changes):
    soil = scene.raster(1.0 * (ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=scene.x.shape), 2) > 0))
    return two_clicks(
        scene, mountains(seed), SOIL=soil, COSTS=scene.costs("soil,0,0,m", "soil,1,40,m"), **BENDS, **changes
    )


def evaluated(job, result):
    again = run("evaluateroute", job, LINES=result.layer())
    assert again["FEASIBLE"] and again.totals == pytest.approx(result.totals, rel=1e-9)
    assert bends(again) == pytest.approx(bends(result))


@pytest.mark.parametrize("limits", [{}, given_gradients(2.2), dict(MAX_SLOPE=10), dict(MAX_BEND=20, BEND_COST=5)])
def test_bends_go_for_as_long_as_the_cost_allows(scene, limits):
    job = rough_job(scene, 2, **limits)
    results = [run("optimalroute", job, STRAIGHTEN=share) for share in (0, None, 3)]
    for result, share in zip(results, (0, 0.003, 0.03)):
        assert result["TOTAL_COST"] <= (1.0003 + share) * results[0]["TOTAL_COST"]
        evaluated(job, result)
    assert len(bends(results[0])) > len(bends(results[1])) > len(bends(results[2]))


def test_a_corner_is_one_bend_with_its_station_and_side(scene):
    job = two_clicks(scene, NO_GO=[vector([box(1499, -50, 1501, 1400)])], NO_GO_BUFFER=10, **BENDS)
    result = run("optimalroute", job)
    (bend,) = result.rows("BENDS")
    assert bend["deflection"] == pytest.approx(2 * math.degrees(math.atan(400 / 1390)), abs=0.3)
    assert bend["station"] == pytest.approx(math.hypot(1390, 400), abs=15) and bend["bearing"] == pytest.approx(
        106, abs=0.5
    )
    assert len(result.rows()) > 30 and max(result.column("length")) < 150  # the runs show what lies along them


@pytest.mark.parametrize(
    ("least", "limits"), [(150, {}), (700, {}), (120, dict(MAX_SLOPE=11)), (300, given_gradients(2.4))]
)
def test_bends_keep_their_distance(scene, least, limits):
    job = rough_job(scene, 2, **limits)
    free, result = run("optimalroute", job, STRAIGHTEN=0), run("optimalroute", job, MIN_STRAIGHT=least)
    assert np.diff(result.column("station", "BENDS")).min(initial=least) >= least - 1e-3
    assert result["TOTAL_COST"] <= 1.12 * free["TOTAL_COST"]
    evaluated({**job, "MIN_STRAIGHT": least}, result)
    assert "MIN_STRAIGHT" in run("evaluateroute", job, LINES=free.layer(), MIN_STRAIGHT=least).warnings


def test_no_way_with_long_runs_is_said_so(scene):
    walls = vector(
        [box(x, -50 + 500 * (n % 2), x + 40, 1600 + 500 * (n % 2)) for n, x in enumerate((1200, 1400, 1600))]
    )
    job = two_clicks(scene, NO_GO=[walls], POINT_SPACING=40)
    advice = re.search(r"A route appears at MIN_STRAIGHT ([\d,]+) m", error_of("optimalroute", job, MIN_STRAIGHT=2500))
    assert run("optimalroute", job, MIN_STRAIGHT=float(advice[1].replace(",", "")))["FEASIBLE"]


def test_a_hillside_is_climbed_in_a_few_long_traverses(scene):
    result = run("optimalroute", two_clicks(scene, 0.2 * scene.x, (1000, 1000), (2000, 1000), MAX_SLOPE=5, **BENDS))
    assert len(bends(result)) <= 3
    assert result["TOTAL_LENGTH"] <= 1.005 * 200 / math.sin(math.radians(5))


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_drawn_sections_are_straightened_only_when_asked(scene, seed):
    world = World(scene, seed)
    job, feasible = world.limited(0.8)
    job.update(BENDS, REFINE=2, VIA=None)
    assert len(run("optimalroute", job, REFINE=0).rows()) == 5
    exact, result = run("optimalroute", job), run("optimalroute", job, STRAIGHTEN=1)
    assert len(bends(result)) < len(bends(exact)) and result["TOTAL_COST"] <= 1.01 * exact["TOTAL_COST"]
    corridor = LineString([point for row in world.points for point in row]).convex_hull
    assert corridor.buffer(1e-3).contains(LineString(result.line))
    evaluated(job, result)
    via = run("optimalroute", job, STRAIGHTEN=5, VIA=vector([Point(1500, 1130)]), OUTLET_PRESSURE=50)
    assert LineString(via.line).distance(Point(1500, 1130)) < 1e-6
    study = run("alternatives", job, STRAIGHTEN=1)
    assert study["TOTAL_COST"] == pytest.approx(run("optimalroute", job, STRAIGHTEN=1, REFINE=0)["TOTAL_COST"])
    assert study["TOTAL_COST"] <= 1.01 * feasible[0].cost


@needs_shared
def test_wake_can_be_built_and_keeps_off_the_banks(tmp_path):
    import geopandas

    job = {**shared_case("wake"), **NO_SECTIONS, **BENDS}
    result = run("optimalroute", job)
    assert len(bends(result)) <= 30 and result["TOTAL_COST"] <= 4_300_000 and "rivers,*,400,m,15 m" in result.warnings
    evaluated(job, result)
    header, *rows = Path(job["COSTS"]).read_text().splitlines()
    (tmp_path / "costs.csv").write_text("\n".join([header + ",within", *rows, "rivers,*,400,m,15 m"]))
    result = run("optimalroute", job, COSTS=str(tmp_path / "costs.csv"))
    line = unary_union(result.column("shape"))
    streams = geopandas.read_file(job["RIVERS"]).geometry
    banks = unary_union(list(streams[streams.distance(line) < 20].buffer(15)))
    assert line.intersection(banks).length <= 45 * len(result.rows("CROSSINGS"))
