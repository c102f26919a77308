"""Limits along the whole line and at every rate, against brute force and against marches."""

import re

import marches
import numpy as np
import pytest

from oracle import World
from support import NO_SECTIONS, TWO_PHASE, VISCOUS, error_of, lines, place, run

OIL = dict(FLOW_MODEL=3, DIAMETER=200, LIQUID_RATE=5000, LIQUID_DENSITY=850, LIQUID_VISCOSITY=8)
OIL.update(INLET_PRESSURE=30, OUTLET_PRESSURE=2)
GAS = {**TWO_PHASE, "FLOW_MODEL": 2, "OUTLET_PRESSURE": 50}
WET = {**TWO_PHASE, **VISCOUS, "FLOW_MODEL": 6, "DIAMETER": 200, "GAS_RATE": 350_000, "LIQUID_RATE": 3000}
ROUTE = dict(ROUTE="TEMPORARY_OUTPUT")


def profiles(world):
    return [marches.profile(world.height, route.line, 20) for route in world.routes]


def assert_cheapest(job, world, is_allowed, **changes):
    allowed = [route.cost for route, ok in zip(world.routes, is_allowed) if ok]
    result = run("optimalroute", job, FAIL_IF_INFEASIBLE=False, **changes)
    assert result["FEASIBLE"] == bool(allowed)
    if allowed:
        assert result["TOTAL_COST"] == pytest.approx(allowed[0], abs=0.05)
        assert run("evaluateroute", {**job, **changes}, LINES=lines(result.line))["FEASIBLE"]
    return bool(allowed) and allowed[0] > world.routes[0].cost


def between(values, share):
    """A limit in a gap between the values, so that rounding decides nothing."""
    values = np.unique(values)
    gaps = np.flatnonzero(np.diff(values) > 2e-4)
    gap = gaps[int(share * (len(gaps) - 1))] if len(gaps) else None
    return float(values[0] - 1e-3 if gap is None else values[gap : gap + 2].mean())


@pytest.mark.parametrize("free_ends", [False, True])
def test_summits_and_valleys_of_a_liquid_equal_brute_force(scene, free_ends):
    bound = 0
    for seed in (1, 2, 3, 6):
        world = World(scene, seed, free_ends)
        job, ground = {**world.job, **OIL}, profiles(world)
        least = np.array([marches.liquid(OIL, *one).min() for one in ground])
        greatest = np.array([30 + 850 * marches.G * (z[0] - z.min()) / 1e5 for _, z in ground])
        for share in (0.7, 0.95):
            low, high = between(least, share), max(between(greatest, 1 - share), 30)
            bound += assert_cheapest(job, world, least >= low, MIN_PRESSURE=low)
            bound += assert_cheapest(job, world, greatest <= high, MAX_PRESSURE=high)
            assert_cheapest(job, world, (least >= low) & (greatest <= high), MIN_PRESSURE=low, MAX_PRESSURE=high)
    assert bound >= 6


@pytest.mark.parametrize("free_ends", [False, True])
def test_gas_equals_brute_force_by_its_closed_form(scene, free_ends):
    bound, flow = 0, {**GAS, "GAS_RATE": 1_200_000}
    squares = run("gradients", flow)["FRICTION_GRADIENT"] / 1000 * (60.67 + 50)
    for seed in (1, 2, 3):
        world, along = World(scene, seed, free_ends), []
        for length, z in profiles(world):
            weight = np.exp(0.068329 * 0.7 * (z - z[0]) / (0.867 * 305.35))
            along.append(
                np.sqrt(
                    (60.67**2 - squares * np.append(0, np.cumsum(length * (weight[1:] + weight[:-1]) / 2))) / weight
                )
            )
        least, outlet = np.array([(p.min(), p[-1]) for p in along]).T
        low, end = between(least, 1), between(outlet, 1)
        bound += assert_cheapest({**world.job, **flow}, world, least >= low, MIN_PRESSURE=low)
        bound += assert_cheapest({**world.job, **flow}, world, outlet >= end, OUTLET_PRESSURE=end)
    assert bound >= 2


@pytest.mark.parametrize("model", [0, 1])
def test_turndown_equals_brute_force(scene, model):
    bound = 0
    for seed in (1, 2, 3, 6, 7):
        world = World(scene, seed)
        length, ups = np.array([(route.length, route.ups) for route in world.routes]).T
        for outlet in (58.8, 59.1, 59.4):
            flow = {**TWO_PHASE, **VISCOUS, "FLOW_MODEL": model, "OUTLET_PRESSURE": outlet}
            passes = []
            for share in (1, 0.4):
                found = run("gradients", flow, GAS_RATE=share * flow["GAS_RATE"], LIQUID_RATE=share * 84.7)
                passes.append(
                    found["FRICTION_GRADIENT"] * length / 1000 + found["HILLS_GRADIENT"] * ups <= 60.67 - outlet
                )
            assert_cheapest({**world.job, **flow}, world, passes[0] & passes[1], TURNDOWN=40)
            bound += passes[0].any() and not passes[1][passes[0].argmax()]
    assert bound >= 3


def test_beggs_brill_comes_close_to_brute_force_by_marching(scene):
    bound = 0
    for seed in range(1, 9):
        world = World(scene, seed)
        world.routes = world.routes[:40]
        outlet = np.array([marches.beggs_brill(WET, *one)[-1] for one in profiles(world)])
        if outlet.max() > outlet[0] + 0.05:
            limit, bound = float(outlet[0] + 0.6 * (outlet.max() - outlet[0])), bound + 1
            result = run("optimalroute", {**world.job, **WET}, OUTLET_PRESSURE=limit, **ROUTE)
            assert marches.beggs_brill(WET, *marches.draped(result))[-1] >= limit - 1e-3
            assert result["TOTAL_COST"] <= world.routes[(outlet >= limit + 0.01).argmax()].cost + 0.05
    assert bound >= 2


def test_a_boost_is_held_to_the_greatest_pressure_as_brute_force_has_it(scene):
    boosts = set()
    for seed in (1, 2, 3, 6):
        world = World(scene, seed)
        flow = {**OIL, "INLET_PRESSURE": 4, "MIN_PRESSURE": 1.5, "MAX_BOOST": 30, "BOOST_CAPITAL_COST": 3000}
        along = [(marches.liquid(flow, *one), one[1]) for one in profiles(world)]
        boost = np.array([max(1.5 - p.min(), 2 - p[-1], 0) for p, _ in along])
        greatest = 4 + boost + np.array([850 * marches.G * (z[0] - z.min()) / 1e5 for _, z in along])
        total = np.array([route.cost for route in world.routes]) + 3000 * boost
        for share in (0.02, 0.2, 1):
            limit = between(greatest, share)
            result = run("optimalroute", {**world.job, **flow}, MAX_PRESSURE=limit)
            assert result["TOTAL_COST"] == pytest.approx(total[greatest <= limit].min(), abs=1)
            assert result["GREATEST_PRESSURE"] <= limit
            boosts.add(round(result["BOOST"], 3))
    assert len(boosts) > 4


def test_the_margin_is_held_back_and_a_drawn_line_is_only_warned(scene):
    world = World(scene, 1)
    job, _ = world.limited(1.0)
    drops = np.array([route.drop() for route in world.routes])
    margin = float(100 * (1 - between(drops[drops < world.available], 0.3) / world.available))
    assert assert_cheapest(job, world, drops <= world.available * (1 - margin / 100), SAFETY_MARGIN=margin)
    drawn = run("evaluateroute", job, LINES=lines(world.routes[0].line), SAFETY_MARGIN=margin)
    assert drawn["FEASIBLE"] and "SAFETY_MARGIN" in drawn.warnings
    less = float(re.search(r"lower SAFETY_MARGIN by ([\d.]+)", error_of("optimalroute", job, SAFETY_MARGIN=90))[1])
    assert run("optimalroute", job, SAFETY_MARGIN=90 - less)["FEASIBLE"]


def ridge(scene, height):
    """Across the scene, with a pass at y = 300."""
    return 200 + height * np.exp(-(((scene.x - 1500) / 250) ** 2)) * (1 - 0.9 * np.exp(-(((scene.y - 300) / 150) ** 2)))


@pytest.mark.parametrize("bends", [{}, {"MAX_BEND": 30}])
@pytest.mark.parametrize(("height", "limit"), [(400, {}), (200, {"MIN_PRESSURE": 18}), (-300, {"MAX_PRESSURE": 38})])
def test_two_clicks_go_through_the_pass(scene, height, limit, bends):
    job = scene.job(ridge(scene, height), **NO_SECTIONS, **OIL, **limit, **bends, **ROUTE)
    result = run("optimalroute", job)
    length, z = marches.draped(result)
    assert marches.liquid(OIL, length, z).min() >= limit.get("MIN_PRESSURE", 0) - 1e-6
    assert 30 + 850 * marches.G * (z[0] - z.min()) / 1e5 <= limit.get("MAX_PRESSURE", 99) + 1e-6
    assert result["TOTAL_LENGTH"] < 2 * np.hypot(1400, 700)  # by way of the pass itself
    assert not run("evaluateroute", job, LINES=lines([(100, 1000), (2900, 1000)]))["FEASIBLE"]


@pytest.mark.parametrize(
    ("flow", "height", "name", "sign"),
    [
        ({**OIL, "MIN_PRESSURE": 27}, 200, "MIN_PRESSURE", -1),
        ({**OIL, "MAX_PRESSURE": 31}, -300, "MAX_PRESSURE", 1),
        ({**TWO_PHASE, "OUTLET_PRESSURE": 59, "TURNDOWN": 10}, 300, "TURNDOWN", 1),
        ({**WET, "OUTLET_PRESSURE": 58}, 100, "INLET_PRESSURE", 1),
    ],
)
def test_the_remedy_for_each_limit_works(scene, flow, height, name, sign):
    job = scene.job(ridge(scene, height), **NO_SECTIONS, **flow)
    message = error_of("optimalroute", job)
    change = float(re.search(rf"(?:raise|lower) {name} by ([\d.]+)", message)[1])
    assert run("optimalroute", job, **{name: job[name] + sign * 1.02 * change})["FEASIBLE"], message


def test_beggs_brill_keeps_under_the_greatest_pressure_while_flowing(scene):
    flow = {**WET, "DIAMETER": 300, "GAS_RATE": 60_000, "LIQUID_RATE": 9000, "OUTLET_PRESSURE": 40}
    job = scene.job(ridge(scene, -300), **NO_SECTIONS, **flow, **ROUTE)
    free, held = run("optimalroute", job), run("optimalroute", job, MAX_PRESSURE=63)
    assert free["GREATEST_PRESSURE"] > 66 and "above the inlet's" in free.warnings
    assert held["GREATEST_PRESSURE"] <= 63 and "above the inlet's" not in held.warnings


def test_the_lowest_rate_is_the_turndown_that_just_passes(scene):
    job = scene.job(ridge(scene, 150), **TWO_PHASE, LINES=lines([(100, 1000), (2900, 1000)]))
    result = run("evaluateroute", job, **ROUTE)
    lowest = result["LOWEST_RATE"]
    assert 5 < lowest < 95 and f"{lowest:.3g} % of the design rate" in result.log
    assert result.column("min_rate", "ROUTE") == [lowest]
    assert [run("evaluateroute", job, TURNDOWN=rate)["FEASIBLE"] for rate in (lowest, lowest - 0.1)] == [True, False]


@pytest.mark.parametrize("study", ["tradeoff", "alternatives", "corridor", "sensitivity", "diameters"])
@pytest.mark.parametrize("sections", [{}, NO_SECTIONS])
def test_the_studies_keep_to_the_summit_limit(scene, study, sections):
    job = scene.job(ridge(scene, 200), **OIL, MIN_PRESSURE=16, **sections)
    extra = {"diameters": dict(PIPES=[200, 100, 150, 90], DIAMETER=None, PIPE_COST=None), "tradeoff": dict(COUNT=4)}
    result = run(study, job, **extra.get(study, {}))
    assert (
        result["TOTAL_COST"] == pytest.approx(run("optimalroute", job)["TOTAL_COST"]) and result["LEAST_PRESSURE"] >= 16
    )
    if study == "corridor":
        assert max(result.column("z")) < 200 + (30 - 16) * 1e5 / (850 * marches.G)
    else:
        assert all((row["p_min"] or 0) >= 16 - 1e-6 for row in result.rows() if row["feasible"])


def test_limits_that_contradict_one_another_are_refused(scene):
    job = scene.job(**OIL, OUTLET=place(2900, 1000))
    assert "INLET_PRESSURE (30 bar) is above MAX_PRESSURE (20 bar)" in error_of("optimalroute", job, MAX_PRESSURE=20)
    assert "MIN_PRESSURE (40 bar) is above INLET_PRESSURE" in error_of("optimalroute", job, MIN_PRESSURE=40)
    assert "no effect" in run("optimalroute", job, FLOW_MODEL=5, MAX_PRESSURE=20).warnings


@pytest.mark.parametrize("flow", [{**GAS, "Z_FACTOR": None}, WET])
@pytest.mark.parametrize("sections", [{}, NO_SECTIONS])
def test_a_marched_flow_buys_just_the_boost_that_it_needs(scene, flow, sections):
    job = scene.job(scene.hills(1), **{**flow, "OUTLET_PRESSURE": 60.5}, **sections, **ROUTE)
    result = run("optimalroute", job, MAX_BOOST=30, BOOST_CAPITAL_COST=20_000)
    assert result["BOOST"] > 0 and 0 <= result["PRESSURE_MARGIN"] < 1e-3
    drawn = run("evaluateroute", job, LINES=lines(result.line), MAX_BOOST=30, BOOST_CAPITAL_COST=20_000)
    assert drawn["FEASIBLE"] and drawn["TOTAL_COST"] == pytest.approx(result["TOTAL_COST"])
    for more in (0.02, 0.1):
        fixed = run("optimalroute", job, INLET_PRESSURE=60.67 + result["BOOST"] + more)["TOTAL_COST"]
        assert result["TOTAL_COST"] <= (1.003 if sections else 1) * (fixed + 20_000 * (result["BOOST"] + more))
