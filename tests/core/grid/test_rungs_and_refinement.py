"""Laid-out sections and refinement."""

import itertools
import re

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union

from oracle import World
from support import NO_SECTIONS, ORIGIN, error_of, given_gradients, lines, on_map, place, run, vector

HAIRPIN = [(200, 800), (2500, 800), (2600, 900), (2500, 1000), (200, 1000)]


@pytest.mark.parametrize("seed", range(10))
def test_sections_never_cross(scene, seed):
    random = np.random.default_rng(seed)
    wiggle = np.column_stack([np.linspace(200, 2800, 12), random.uniform(200, 1800, 12)])
    path = {0: HAIRPIN, 1: [(200, 200), (1500, 200), (1500, 1800)], 2: [(200, 200), (2800, 1000), (200, 300)]}.get(
        seed, wiggle
    )
    centre = on_map(LineString(path))
    result = run("createsections", {}, CENTERLINE=lines(path), WIDTH=1500, SECTION_SPACING=60 + 20 * seed)
    sections = result.column("shape")
    assert result.column("section") == list(range(1, int(np.ceil(centre.length / (60 + 20 * seed))) + 2))
    assert not any(a.intersects(b) for a, b in itertools.combinations(sections, 2))
    assert max(section.distance(centre) for section in sections) < 1e-6
    assert max(section.length for section in sections) <= 1500.001 and np.median([s.length for s in sections]) > 200
    job = scene.job(
        SECTIONS=result.layer(), ORDER_FIELD="section", INLET=place(*path[0]), OUTLET=place(*path[-1]), POINT_SPACING=40
    )
    routed = run("optimalroute", job)
    assert routed["TOTAL_LENGTH"] < 1.02 * centre.length and len(routed.rows()) == len(sections) - 1


def test_sections_between_two_points_are_clipped_to_the_dem(scene):
    dem = scene.raster(np.where(scene.y > 1500, np.nan, 1.0))
    result = run(
        "createsections",
        {},
        INLET=place(100, 300),
        OUTLET=place(2900, 300),
        WIDTH=4000,
        SECTION_SPACING=700,
        ELEVATION=dem,
    )
    ends = np.array([shape.coords for shape in result.column("shape")]) - ORIGIN
    assert ends == pytest.approx(np.array([[(x, 1500), (x, 0)] for x in range(100, 2901, 700)]), abs=0.1)
    beyond = run(
        "createsections", {}, INLET=place(2000, 300), OUTLET=place(4000, 300), SECTION_SPACING=400, ELEVATION=dem
    )
    assert len(beyond.rows()) == 3 and "No section fits on the DEM" in beyond.warnings
    assert "Give CENTERLINE" in error_of("createsections", {}, INLET=place(0, 0))
    assert "Raise SECTION_SPACING" in error_of("createsections", {}, CENTERLINE=lines(HAIRPIN), SECTION_SPACING=0.001)


def cup(west, east, is_open_to_west):
    """A U-shaped wall, 40 m thick."""
    return box(west, 500, east, 1500).difference(
        box(west - 1, 540, east - 40, 1460) if is_open_to_west else box(west + 40, 540, east + 1, 1460)
    )


@pytest.mark.parametrize(
    ("obstacle", "inlet", "outlet", "shortest"),
    [
        (box(1200, 500, 1800, 1500), (100, 1000), (2900, 1000), [(1200, 500), (1800, 500)]),
        (cup(1000, 2000, True), (100, 1000), (2900, 1000), [(1000, 500), (2000, 500)]),
        (cup(500, 1600, True), (1400, 1000), (2900, 1000), [(500, 540), (500, 500), (1600, 500)]),
        (cup(1400, 2500, False), (100, 1000), (1600, 1000), [(1400, 500), (2500, 500), (2500, 540)]),
        (box(1490, -10, 1510, 1800), (1400, 300), (1600, 300), [(1490, 1800), (1510, 1800)]),
    ],
)
@pytest.mark.parametrize("kind", ["no-go", "forbidden,", "90000,m"])
def test_two_clicks_find_the_way_round(scene, obstacle, inlet, outlet, shortest, kind):
    job = scene.job(**NO_SECTIONS, INLET=place(*inlet), OUTLET=place(*outlet))
    layer = vector([obstacle], name="lakes")
    result = run(
        "optimalroute",
        job,
        **(
            {"NO_GO": [layer]}
            if kind == "no-go"
            else {"OTHER_LAYERS": [layer], "COSTS": scene.costs(f"lakes,*,{kind}")}
        ),
    )
    assert not LineString(result.line).intersects(obstacle) and result.line[[0, -1]] == pytest.approx(
        np.array([inlet, outlet])
    )
    assert 1 <= result["TOTAL_LENGTH"] / LineString([inlet, *shortest, outlet]).length < 1.03


def test_two_clicks_go_round_a_hole_in_the_dem_and_say_when_walled_in(scene):
    job = scene.job(np.where(np.hypot(scene.x - 1500, scene.y - 1000) < 600, np.nan, 3.0), **NO_SECTIONS)
    assert 3050 < run("optimalroute", job)["TOTAL_LENGTH"] < 3130
    moat = vector([Point(2900, 1000).buffer(80).exterior.buffer(5)], name="moat")
    assert "no-go layer 'moat'" in error_of("optimalroute", job, NO_GO=[moat])


@pytest.mark.parametrize("seed", range(6))
def test_refining_never_costs_more_and_keeps_every_constraint(scene, seed):
    world = World(scene, seed, free_ends=seed % 2)
    job, feasible = world.limited()
    best = feasible[0]
    limits = dict(
        MAX_SLOPE=float(best.slope) + 1,
        MAX_SIDE_SLOPE=float(best.side_slope) + 1,
        MAX_BEND=max(best.bends) + 5,
        BEND_COST=10,
    )
    result = run("optimalroute", job, REFINE=3, **limits)
    passes = [int(cost.replace(",", "")) for cost in re.findall(r"Pass \d: cost ([\d,]+)", result.log)]
    assert len(passes) == 4 and passes == sorted(passes, reverse=True) and passes[-1] < passes[0]
    assert passes[0] == round(run("optimalroute", job, **limits)["TOTAL_COST"]) and passes[-1] == round(
        result["TOTAL_COST"]
    )
    checked = world.priced([tuple(point) for point in result.line])
    assert checked.cost + 10 * sum(checked.bends) == pytest.approx(result["TOTAL_COST"], rel=1e-5)
    assert checked.drop() <= world.available + 1e-6 and max(checked.bends) <= limits["MAX_BEND"] + 1e-5
    assert checked.slope <= limits["MAX_SLOPE"] + 1e-6 and checked.side_slope <= limits["MAX_SIDE_SLOPE"] + 1e-6
    assert result.line[[0, -1], 0] == pytest.approx([600, 2400] if seed % 2 else [100, 2900])


def test_refining_stays_inside_the_drawn_corridor_and_its_skew(scene):
    sections = [[(600, 700), (600, 1100)], [(1500, 1400), (1500, 1700)], [(2400, 700), (2400, 1100)]]
    job = scene.job(SECTIONS=lines(*sections, values=list("123")), REFINE=4)
    rows = [[(100, 1000)], *sections, [(2900, 1000)]]
    corridor = unary_union([LineString([*a, *b]).convex_hull for a, b in zip(rows, rows[1:])])
    assert corridor.buffer(0.01).contains(LineString(run("optimalroute", job).line))
    # A dear band is best crossed as squarely as the skew allows.
    band = vector([LineString([(600, 300), (2400, 1700)]).buffer(120)])
    job = scene.job(SOIL=band, COSTS=scene.costs("soil,*,900,m"), REFINE=3)
    lines_found = [run("optimalroute", job, MAX_SKEW=skew).line for skew in (15, None)]
    limited, free = (np.degrees(np.arctan2(*abs(np.diff(line, axis=0)).T[::-1])).max() for line in lines_found)
    assert 5 < limited <= 15.0001 < free


def test_refining_can_make_an_infeasible_grid_flow(scene):
    world = World(scene, 1)
    job = {**world.job, **given_gradients(0.99 * min(route.drop() for route in world.routes))}
    assert "No route is feasible" in error_of("optimalroute", job)
    result = run("optimalroute", job, REFINE=2)
    assert "Pass 0: no feasible route" in result.log and result["PRESSURE_MARGIN"] >= 0


def test_two_clicks_with_a_tight_bend_limit_or_a_far_via_point(scene):
    job = scene.job(**NO_SECTIONS, NO_GO=[vector([Point(1500, 1000).buffer(300)])])
    assert max(run("optimalroute", job, MAX_BEND=8).column("bend")) <= 8.00001
    job.update(OUTLET=place(800, 1000))
    result = run("optimalroute", job, VIA=vector([Point(2500, 1000)]))
    assert LineString(result.line).distance(Point(2500, 1000)) < 1e-6
    assert result["VIA_COST"] == pytest.approx(result["TOTAL_COST"] - 70_000) and result["TOTAL_LENGTH"] < 4400


def test_sections_are_numbered_from_the_inlet_whichever_way_the_centreline_runs():
    for end in ({"INLET": place(2900, 500)}, {"OUTLET": place(100, 500)}):
        result = run("createsections", end, CENTERLINE=lines([(100, 500), (2900, 500)]), SECTION_SPACING=1400)
        assert [shape.centroid.x - ORIGIN[0] for shape in result.column("shape")] == pytest.approx([2900, 1500, 100])
