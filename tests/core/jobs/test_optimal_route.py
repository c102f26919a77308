import math
import re

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from shapely.geometry import Point, box

from oracle import World
from support import NO_SECTIONS, TWO_PHASE, error_of, given_gradients, lines, place, run, vector

TEMPORARY = dict.fromkeys(("ROUTE", "CROSSINGS", "GRID"), "TEMPORARY_OUTPUT")


@pytest.mark.parametrize("seed", range(12))
def test_equals_brute_force(scene, seed):
    world = World(scene, seed, free_ends=seed % 3 == 0, bands=seed % 2)
    job, feasible = world.limited()
    result = run("optimalroute", job)
    assert result.totals == pytest.approx([feasible[0].cost, feasible[0].length, feasible[0].ups], rel=1e-7)
    assert result["PRESSURE_DROP"] == pytest.approx(feasible[0].drop()) and result["PRESSURE_MARGIN"] >= 0
    assert run("optimalroute", world.job)["TOTAL_COST"] == pytest.approx(world.routes[0].cost, rel=1e-7)
    if feasible[0] is not world.routes[0]:
        assert f"The pressure limit cost {feasible[0].cost - world.routes[0].cost:,.0f}"[:-1] in result.log


@pytest.mark.parametrize("seed", range(8))
def test_slope_and_bend_limits_equal_brute_force(scene, seed):
    world = World(scene, seed, free_ends=seed % 2)
    job, feasible = world.limited(3)
    measures = {
        "MAX_SLOPE": lambda r: r.slope,
        "MAX_SIDE_SLOPE": lambda r: r.side_slope,
        "MAX_BEND": lambda r: max(r.bends),
    }
    middling = feasible[len(feasible) // 2]
    for names in (*([name] for name in measures), list(measures)):
        limits = {
            name: float(measures[name](middling if names[1:] else min(feasible, key=measures[name]))) + 0.2
            for name in names
        }
        allowed = [r for r in feasible if all(measures[name](r) <= limit for name, limit in limits.items())]
        for price in (0, 900):
            expected = min(route.cost + price * sum(route.bends) for route in allowed)
            assert run("optimalroute", job, BEND_COST=price, **limits)["TOTAL_COST"] == pytest.approx(
                expected, rel=1e-7
            )


@pytest.mark.parametrize("skew", [0, 20, 28, 47, 90])
def test_max_skew_equals_brute_force(scene, skew):
    world = World(scene, 5, free_ends=True)
    allowed = [r for r in world.routes if np.degrees(np.arctan(abs(np.diff(r.line[:, 1])) / 600)).max() <= skew]
    assert run("optimalroute", world.job, MAX_SKEW=skew)["TOTAL_COST"] == pytest.approx(allowed[0].cost, rel=1e-7)


def test_max_skew_on_bent_sections_keeps_exactly_the_pairs_within_it(scene):
    first, second = [(600, 400), (900, 1000), (500, 1600)], [(1300, 400), (1700, 900), (1100, 1000), (1500, 1600)]
    job = scene.job(SECTIONS=lines(first, second, values=["1", "2"]), INLET=None, OUTLET=None, POINT_SPACING=100)
    result = run("optimalroute", job, MAX_SKEW=25, **TEMPORARY)
    one, other = (
        np.array([row["shape"].coords[0] for row in result.rows("GRID") if row["section"] == n]) @ (1, 1j)
        for n in (1, 2)
    )
    start, end = (
        feature.geometry().interpolate(feature.geometry().length() / 2).asPoint()
        for feature in job["SECTIONS"].getFeatures()
    )
    off = np.angle((other - one[:, None]) / complex(end.x() - start.x(), end.y() - start.y()), deg=True)
    assert f"{(abs(off) <= 25).sum():,} segments" in result.log


def test_the_outputs_agree_with_each_other_and_with_evaluateroute(scene):
    job, _ = World(scene, 1).limited()
    result = run("optimalroute", job, **TEMPORARY)
    rows, (route,) = result.rows(), result.rows("ROUTE")
    assert [row["seq"] for row in rows] == [1, 2, 3, 4, 5]
    for row in (*rows, route):
        assert row["cost"] == pytest.approx(sum(value for name, value in row.items() if name.startswith("c_")))
    assert rows[-1]["cum_cost"] == pytest.approx(route["cost"]) == result["TOTAL_COST"]
    assert rows[-1]["cum_dp"] == pytest.approx(sum(row["dp_fric"] + row["dp_hills"] for row in rows)) == route["drop"]
    assert rows[-1]["pressure"] == pytest.approx(job["OUTLET_PRESSURE"] + result["PRESSURE_MARGIN"])
    draped = np.array(route["shape"].coords)
    assert np.linalg.norm(np.diff(draped, axis=0), axis=1).sum() == pytest.approx(result["TOTAL_LENGTH"])
    assert sum(result.column("cost", "CROSSINGS")) == route["c_rivers"] > 0
    assert len(result.rows("GRID")) == 22
    again = run("evaluateroute", job, LINES=lines(result.line))
    for row, other in zip(rows, again.rows()):
        del row["shape"]
        assert {name: other[name] for name in row} == pytest.approx(row)


def test_a_budget_exactly_met_is_feasible(scene):
    job, _ = World(scene, 1).limited()
    first = run("optimalroute", job)
    again = run("optimalroute", job, OUTLET_PRESSURE=60 - first["PRESSURE_DROP"])
    assert (again["TOTAL_COST"], again["PRESSURE_MARGIN"], again["FEASIBLE"]) == (first["TOTAL_COST"], 0, True)


def test_grid_points_only_sees_no_hill_between_them(scene):
    job = scene.job(np.where(abs(scene.x - 900) < 100, 150.0, 100.0))
    assert run("optimalroute", job, TERRAIN=1).totals == pytest.approx([280_000, 2800, 0])
    assert run("optimalroute", job)["TOTAL_UPS"] == pytest.approx(50)


def test_infeasible_gives_the_least_drop(scene):
    world = World(scene, 2)
    least = min(route.drop() for route in world.routes)
    message = error_of("optimalroute", world.job, **given_gradients(0.5))
    assert f"needs is {least:.5g} bar, and 0.5 bar is available" in message and "DIAMETER" not in message
    result = run("optimalroute", world.job, **given_gradients(0.5), FAIL_IF_INFEASIBLE=False)
    assert (result["FEASIBLE"], result["TOTAL_COST"], result["OUTPUT"]) == (False, None, None)
    assert message in result.warnings


def test_blocked_says_where_and_by_what(scene):
    wall = vector([box(1400, 0, 1410, 2000)], name="firing range")
    assert re.search(
        "between sections 2 and 3 .* by: no-go layer 'firing range'",
        error_of("optimalroute", scene.job(), NO_GO=[wall]),
    )
    gap = scene.job(np.where(abs(scene.x - 2000) < 50, np.nan, 1.0))
    assert re.search("between sections 3 and 4 .* by: nodata", error_of("optimalroute", gap))
    cliff = scene.job(np.where(scene.x > 300, 90.0, 0.0))
    assert re.search(
        "between sections INLET and 1 .* by: ground steeper than MAX_SLOPE",
        error_of("optimalroute", cliff, MAX_SLOPE=5),
    )
    post = vector([box(1400, 900, 1410, 1100)], name="post")
    assert "MAX_SKEW" in error_of("optimalroute", scene.job(), NO_GO=[post], MAX_SKEW=5)
    assert "MAX_BEND" in error_of("optimalroute", scene.job(), NO_GO=[post], MAX_BEND=1)
    yard = vector([Point(100, 1000).buffer(30)], name="yard")
    assert "INLET (500100, 5501000) lies on no-go layer 'yard'" in error_of("optimalroute", scene.job(), NO_GO=[yard])


def test_evaluateroute_flags_each_breach(scene):
    job = scene.job(
        np.where(scene.y > 1500, scene.x / 4, 0.0),
        **given_gradients(1.0),
        NO_GO=[vector([box(900, 400, 1000, 600)], name="park")],
    )
    paths = [
        [(100, 100), (2000, 100)],
        [(100, 500), (2000, 500)],
        [(100, 1800), (2000, 1800)],
        [(100, 900), (500, 900), (500, 1200)],
    ]
    result = run("evaluateroute", job, LINES=lines(*paths), MAX_SLOPE=10, MAX_BEND=45, ROUTE="TEMPORARY_OUTPUT")
    assert result["FEASIBLE"] and result["TOTAL_LENGTH"] == pytest.approx(1900)
    assert result.column("route") == [1, 2, 3, 4, 4] and result.column("feasible") == [True, False, False, True, False]
    none, park, steep, bent = result.column("problems", "ROUTE")
    assert none is None and "'park'" in park and "MAX_BEND" in bent
    assert "MAX_SLOPE" in steep and "pressure limit" in steep and steep.split("; ")[0] in result.warnings


@pytest.mark.parametrize("model", range(5))
def test_metric_and_us_inputs_give_the_same_route(scene, model):
    foot, psi = 0.3048, 14.503773773
    metric = {**World(scene, 1).job, **TWO_PHASE, "FLOW_MODEL": model, "FRICTION_GRADIENT": 0.3, "HILLS_GRADIENT": 0.02}
    metric.update(
        LIQUID_VISCOSITY=1, GAS_VISCOSITY=0.013, SURFACE_TENSION=20, ROUGHNESS=0.05, NO_GO_BUFFER=40, PROFILE_STEP=35
    )
    metric.update(
        ANNUAL_COST=2, INTEREST_RATE=8, LIFE=20, MAX_BOOST=30, BOOST_CAPITAL_COST=30_000, OUTLET_PRESSURE=60.4
    )
    to_us = dict.fromkeys(("POINT_SPACING", "NO_GO_BUFFER", "PROFILE_STEP"), 1 / foot)
    to_us.update(PIPE_COST=foot, ANNUAL_COST=foot, DIAMETER=1 / 25.4, ROUGHNESS=1 / 25.4, LIQUID_DENSITY=0.06242796058)
    to_us.update(
        INLET_PRESSURE=psi, OUTLET_PRESSURE=psi, MAX_BOOST=psi, BOOST_CAPITAL_COST=1 / psi, GAS_RATE=35.31466672e-6
    )
    to_us.update(LIQUID_RATE=6.28981077, FRICTION_GRADIENT=psi * 1.609344, HILLS_GRADIENT=psi * foot)
    us = {**metric, **{name: metric[name] * factor for name, factor in to_us.items()}, "TEMPERATURE": 89.96, "UNITS": 1}
    one, other = run("optimalroute", metric), run("optimalroute", us)
    assert other.line == pytest.approx(one.line)
    assert other.totals == pytest.approx(np.array(one.totals) / (1, foot, foot), rel=1e-6)
    assert other["PRESSURE_DROP"] == pytest.approx(one["PRESSURE_DROP"] * psi, rel=1e-6)
    assert other.column("pressure") == pytest.approx(np.array(one.column("pressure")) * psi, rel=1e-6)
    assert other.layer().attributeAlias(other.layer().fields().indexOf("length")) == "Length (ft)"


def test_other_layers_are_priced_by_name_in_fields_of_their_own(scene):
    wet = vector([box(0, 0, 1100, 2000)], ["bog"], "Zones humides")
    also = vector([box(0, 0, 600, 2000)], ["x"], "zones humides 2")
    costs = scene.costs("ZONES HUMIDES,bog,3,m,class", "zones humides 2,*,2000,km,", header="item,class,cost,per,field")
    result = run("optimalroute", scene.job(), OTHER_LAYERS=[wet, also], COSTS=costs)
    assert [sum(result.column(field)) for field in ("c_zones_hu", "c_zones_h2")] == pytest.approx([3000, 1000])
    assert "Rename the layer" in error_of("optimalroute", scene.job(), OTHER_LAYERS=[wet, wet.clone()], COSTS=costs)


def test_a_route_on_the_corridors_edge_is_reported(scene):
    lake = vector([box(1100, 500, 1900, 2000)], name="lake")
    assert "edge at sections 2, 3." in run("optimalroute", scene.job(), NO_GO=[lake]).warnings
    assert not run("optimalroute", scene.job()).warnings


def test_without_sections_both_ends_are_needed(scene):
    assert "both INLET and OUTLET" in error_of("optimalroute", scene.job(**NO_SECTIONS, OUTLET=None))
    assert "same point" in error_of("optimalroute", scene.job(**NO_SECTIONS, OUTLET=place(100, 1000)))
    assert "OUTLET (509000, 5501000) is outside DEM" in error_of(
        "optimalroute", scene.job(**NO_SECTIONS, OUTLET=place(9000, 1000))
    )


def test_no_limit_and_no_flow_leaves_the_pressure_empty(scene):
    result = run("optimalroute", scene.job())
    assert result["PRESSURE_DROP"] is None and set(result.column("pressure")) == {None}
    assert math.isclose(result["TOTAL_COST"], 280_000)


def test_every_algorithm_has_help_and_keeps_rare_parameters_under_advanced():
    registry = QgsApplication.processingRegistry()
    algorithms = [a for a in registry.providerById("piperoute").algorithms() if a.groupId() != "examples"]
    assert len(algorithms) == 13
    for algorithm in algorithms:
        assert len(algorithm.shortHelpString()) > 100
        for parameter in algorithm.parameterDefinitions():
            assert parameter.isDestination() or parameter.help()
            if parameter.name() in ("TERRAIN", "PROFILE_STEP", "MAX_SKEW", "METHOD", "ROUGHNESS", "HILLS_GRADIENT"):
                assert parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
