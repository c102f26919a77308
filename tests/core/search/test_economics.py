import numpy as np
import pytest
from scipy.optimize import brentq

from oracle import World
from piperoute.core.flow.hydraulics import hydraulics_of
from piperoute.core.flow.models import MODELS
from piperoute.core.inputs.parameters.flow import Flow
from piperoute.core.terrain.ground import Ground
from support import NO_SECTIONS, TWO_PHASE, VISCOUS, error_of, lines, run

ANNUITY = sum(1.08**-year for year in range(1, 21))
TERMS = dict(INTEREST_RATE=8, LIFE=20)


def test_an_annual_cost_is_its_present_value_in_the_pipe_price(scene):
    job, _ = World(scene, 3).limited()
    result, same = (
        run("optimalroute", job, ANNUAL_COST=30, **TERMS),
        run("optimalroute", job, PIPE_COST=100 + 30 * ANNUITY),
    )
    assert result.totals == pytest.approx(same.totals)
    assert sum(result.column("c_annual")) == pytest.approx(30 * ANNUITY * result["TOTAL_LENGTH"])
    assert sum(run("optimalroute", job, ANNUAL_COST=1, INTEREST_RATE=0, LIFE=7).column("c_annual")) == pytest.approx(
        7 * 2900, rel=0.1
    )


def boost_needed(flow, route, most):
    """By a scan and a root finder, with the gradients at each boosted pressure."""

    def margin(boost):
        gradients = hydraulics_of(flow, boost).gradients
        return (
            flow.inlet_pressure
            + boost
            - flow.outlet_pressure
            - gradients.friction * route.length
            - gradients.hills * route.ups
        )

    boosts = np.linspace(0, most, 9)
    first = next((number for number, boost in enumerate(boosts) if margin(boost) >= 0), None)
    return None if first is None else 0.0 if first == 0 else brentq(margin, *boosts[first - 1 : first + 1], xtol=1e-4)


@pytest.mark.parametrize(("seed", "model"), [(1, 0), (2, 0), (3, 0), (6, 0), (7, 0), (8, 1)])
def test_boosting_equals_brute_force(scene, seed, model):
    world = World(scene, seed)
    numbers = dict(
        diameter=0.309118, gas_rate=2067000 / 86400, liquid_rate=84.7 / 86400, liquid_density=820, gas_gravity=0.7
    )
    numbers.update(
        temperature=305.35,
        z_factor=0.867,
        liquid_viscosity=1e-3,
        gas_viscosity=1.3e-5,
        surface_tension=0.02,
        efficiency=0.92,
    )
    at_start = hydraulics_of(Flow(MODELS[model], inlet_pressure=60.67e5, outlet_pressure=59.5e5, **numbers))
    least = min(at_start.drop(route.length, route.ups, 0) for route in world.routes) / 1e5
    boosts = set()
    for outlet in (60.67 - 1.05 * least, 60.8):
        flow = Flow(MODELS[model], inlet_pressure=60.67e5, outlet_pressure=outlet * 1e5, **numbers)
        needs = [(route.cost, boost_needed(flow, route, 4e5)) for route in world.routes[::1]]
        for fixed, capital, annual in ((0, 2000, 0), (500, 30_000, 1000), (0, 400_000, 0), (1e6, 0, 0)):
            totals = [
                cost + (fixed + (capital + annual * ANNUITY) * b / 1e5 if b else 0)
                for cost, b in needs
                if b is not None
            ]
            terms = dict(
                MAX_BOOST=4, BOOST_FIXED_COST=fixed, BOOST_CAPITAL_COST=capital, BOOST_ANNUAL_COST=annual, **TERMS
            )
            job = {**world.job, **TWO_PHASE, **VISCOUS, **terms, "FLOW_MODEL": model, "OUTLET_PRESSURE": outlet}
            result = run("optimalroute", job)
            assert result["TOTAL_COST"] == pytest.approx(min(totals), rel=1e-7) and result["PRESSURE_MARGIN"] >= 0
            assert sum(result.column("c_boost")) == pytest.approx(result["BOOST_COST"])
            boosts.add(round(result["BOOST"], 6))
    assert len(boosts) > 1

    # The figures hold at the boosted pressure, and evaluating the line buys the same boost.
    line = lines(result.line)
    plain = run("evaluateroute", {**job, **dict.fromkeys(terms)}, LINES=line, INLET_PRESSURE=60.67 + result["BOOST"])
    assert plain["PRESSURE_DROP"] == pytest.approx(result["PRESSURE_DROP"]) and plain["FEASIBLE"]
    assert run("evaluateroute", job, LINES=line)["TOTAL_COST"] == pytest.approx(result["TOTAL_COST"])
    assert "No route is feasible" in error_of("optimalroute", job, MAX_BOOST=0.2)


@pytest.mark.parametrize("corridor", [{}, {"REFINE": 1}, NO_SECTIONS])
def test_diameters_equal_separate_runs(demo, corridor):
    pipes = [(250, 160), (309.1, 200), (330, 208), (400, 260)]
    job = {**demo, **corridor}
    result = run("diameters", job, PIPES=[cell for pipe in pipes for cell in pipe])
    rows = result.rows()
    for row, (diameter, price) in zip(rows[1:], pipes[1:]):
        alone = run("optimalroute", job, DIAMETER=diameter, PIPE_COST=price)
        assert [row["diameter"], row["cost"], row["drop"]] == pytest.approx(
            [diameter, alone["TOTAL_COST"], alone["PRESSURE_DROP"]], rel=1e-4 if corridor is NO_SECTIONS else 1e-9
        )
    assert [row["feasible"] for row in rows] == [False, True, True, True]
    assert f"shortfall is {rows[0]['shortfall']:.3g} bar" in error_of("optimalroute", job, DIAMETER=250, PIPE_COST=160)
    best = min(rows[1:], key=lambda row: row["cost"])
    assert [row["best"] for row in rows] == [row is best for row in rows] and result["BEST_DIAMETER"] == pytest.approx(
        best["diameter"]
    )


@pytest.mark.parametrize(
    ("algorithm", "own"),
    [
        ("diameters", dict(PIPES=[300, 200, 350, 230, 400, 260])),
        ("tradeoff", {}),
        ("alternatives", {}),
        ("corridor", {}),
        ("sensitivity", dict(RUNS=5)),
    ],
)
def test_the_terrain_is_sampled_once(demo, monkeypatch, algorithm, own):
    measured, measure = [], Ground.measure
    monkeypatch.setattr(
        Ground,
        "measure",
        lambda self, segments, *a, **k: measured.append(len(segments)) or measure(self, segments, *a, **k),
    )
    log = run(algorithm, demo, **own).log
    # The rest is the routes that are reported.
    assert "71,558 segments" in log and 71_558 < sum(measured) < 72_500


def test_faults_in_the_pipes(demo):
    assert "PIPES, row 2: Cost of the pipe, laid is 'x'" in error_of("diameters", demo, PIPES=[300, 200, 350, "x"])
    assert "PIPES, row 1: Inside diameter is -3 mm" in error_of("diameters", demo, PIPES=[-3, 200])
    assert "PIPES needs rows with these numbers" in error_of("diameters", demo, PIPES=[300, 200, 350])
    assert "plays no part" in error_of("diameters", demo, PIPES=[300, 200], FLOW_MODEL=5)
    result = run("diameters", demo, PIPES="100,50,150,80")
    assert (result["FEASIBLE"], result["BEST_DIAMETER"], len(result.rows())) == (False, None, 2)
