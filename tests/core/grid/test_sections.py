"""Sections as people draw them."""

import itertools

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Point

from oracle import World
from support import ORIGIN, error_of, lines, place, run, vector


@pytest.fixture
def job(scene):
    return World(scene, 1).limited()[0]


def same_route(job, **changes):
    result, clean = run("optimalroute", job, **changes), run("optimalroute", job)
    assert result.totals == pytest.approx(clean.totals) and result.line == pytest.approx(clean.line)
    return result


def wkt(kind, points, extra=""):
    return f"{kind}({', '.join(f'{x + ORIGIN[0]} {y + ORIGIN[1]}{extra}' for x, y in points)})"


def test_any_order_and_direction(scene, job):
    for number, order in enumerate(itertools.permutations(range(4))):
        drawn = [scene.sections[i][:: -1 if number >> i & 1 else 1] for i in order]
        result = same_route(job, SECTIONS=lines(*drawn), ORDER_FIELD=None)
        assert ", ".join(f"feature {order.index(i) + 1}" for i in range(4)) in result.log


def test_the_order_is_found_round_a_u_turn(scene):
    angles = np.linspace(0, np.pi, 7)
    bend = [[(2000 + r * np.sin(a), 1000 - r * np.cos(a)) for r in (100, 800)] for a in angles]
    sections = [
        *([(x, 900), (x, 200)] for x in (500, 1000, 1500)),
        *bend,
        *([(x, 1100), (x, 1800)] for x in (1500, 1000, 500)),
    ]
    job = scene.job(
        SECTIONS=lines(*sections, values=[str(n) for n in range(13)]), INLET=place(100, 500), OUTLET=place(100, 1500)
    )
    for seed in range(25):
        shuffled = np.random.default_rng(seed).permutation(sections)
        same_route(job, SECTIONS=lines(*shuffled), ORDER_FIELD=None)
        same_route({**job, "INLET": None}, SECTIONS=lines(*shuffled), ORDER_FIELD=None)


def test_with_free_ends_and_no_order_the_direction_is_said(scene):
    result = run("optimalroute", scene.job(INLET=None, OUTLET=None, ORDER_FIELD=None))
    assert "starts at the end that was drawn first (feature 1)" in result.warnings and result.line[0, 0] == 600
    assert run("optimalroute", scene.job(INLET=None, OUTLET=place(100, 1000), ORDER_FIELD=None)).line[0, 0] == 2400


@pytest.mark.parametrize("values", [["2", "10", "11", "100"], ["S2", "s10", "S10b", "S11"], ["-1", "0.5", "0.75", "2"]])
def test_a_text_field_orders_by_number(scene, job, values):
    same_route(job, SECTIONS=lines(*scene.sections[::-1], values=values[::-1]))


@pytest.mark.parametrize(("kind", "extra"), [("LineStringZ", " 7"), ("LineStringM", " 7"), ("LineStringZM", " 7 8")])
def test_z_and_m(scene, job, kind, extra):
    same_route(job, SECTIONS=vector([wkt(kind, s, extra) for s in scene.sections], list("1234"), kind=kind))


def test_multipart(scene, job):
    halves = [MultiLineString([[(x, 1600), (x, 1000)], [(x, 400), (x, 1000)]]) for (x, _), _ in scene.sections]
    same_route(job, SECTIONS=vector(halves, list("1234")))
    same_route(job, SECTIONS=vector([MultiLineString(scene.sections[::-1])]), ORDER_FIELD=None)
    pieces = [part for half in halves for part in half.geoms]
    same_route(job, SECTIONS=vector(pieces, list("11223344")))


def test_a_section_with_a_gap_has_no_points_in_it(scene):
    gapped = MultiLineString([[(1500, 400), (1500, 700)], [(1500, 1400), (1500, 1600)]])
    result = run("optimalroute", scene.job(SECTIONS=vector([gapped], ["1"])))
    assert result.line.tolist() == [[100, 1000], [1500, 700], [2900, 1000]]


def test_curved(scene):
    arc = wkt("CircularString", [(1500, 400), (1700, 1000), (1500, 1600)])
    result = run(
        "optimalroute", scene.job(SECTIONS=vector([arc], ["1"], kind="CircularString")), GRID="TEMPORARY_OUTPUT"
    )
    radii = [Point(ORIGIN + (700, 1000)).distance(shape) for shape in result.column("shape", "GRID")[1:-1]]
    assert len(radii) > 20 and radii == pytest.approx([1000] * len(radii))


def test_duplicates_and_empty_features_are_left_out_with_a_warning(scene, job):
    shapes = [*map(LineString, scene.sections), LineString(scene.sections[1][::-1]), None, LineString([(5, 5), (5, 5)])]
    result = same_route(job, SECTIONS=vector(shapes, list("1234267")))
    assert "feature 5 repeats feature 2" in result.warnings and "left out: 6, 7" in result.warnings


def test_an_inlet_inside_the_corridor_drops_the_sections_behind_it(scene):
    for x, kept in ((900, [900, 1200]), (1200, [1200, 1800]), (600, [600, 1200])):
        result = run("optimalroute", scene.job(INLET=place(x, 1000)))
        assert result.line[:2, 0].tolist() == kept and result["TOTAL_LENGTH"] == pytest.approx(2900 - x)
        assert ("INLET lies inside the corridor" in result.warnings) == (x > 600)
    result = run("optimalroute", scene.job(OUTLET=place(1500, 1000)))
    assert result["TOTAL_LENGTH"] == pytest.approx(1400) and "left out: 4, 3" in result.warnings


def test_what_is_ambiguous_is_named(scene):
    def error(paths, values, **changes):
        return error_of("optimalroute", scene.job(SECTIONS=lines(*paths, values=values, name="cuts"), **changes))

    scene.job()
    assert "cross each other: b × c" in error(
        [scene.sections[0], [(1000, 400), (1500, 1600)], scene.sections[1]], list("abc")
    )
    assert "'class' = 2 (features 2, 3)" in error(scene.sections, list("1224"))
    assert "have no 'class': 3" in error(scene.sections, ["1", "2", None, "4"])
    assert "against the direction of INLET and OUTLET" in error(scene.sections, list("4321"))
    assert "INLET lies beside section 2" in error(scene.sections, list("1234"), INLET=place(1150, 1900))
    assert "no field 'nr'" in error(scene.sections, list("1234"), ORDER_FIELD="nr")
    assert "at least two sections" in error(scene.sections[:1], ["1"], INLET=None, OUTLET=None)
    assert "has no lines" in error_of("optimalroute", scene.job(SECTIONS=vector([], kind="LineString")))
    assert (
        "doubles back" in run("optimalroute", scene.job(SECTIONS=lines(*scene.sections, values=list("1324")))).warnings
    )


def test_sections_may_meet_at_their_ends(scene):
    fan = lines(
        [(1500, 400), (600, 1600)], [(1500, 400), (1500, 1600)], [(1500, 400), (2400, 1600)], values=list("123")
    )
    assert run("optimalroute", scene.job(SECTIONS=fan, POINT_SPACING=50))["TOTAL_LENGTH"] == pytest.approx(2800)
