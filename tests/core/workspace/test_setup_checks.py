import math

import pytest
from shapely.geometry import box

from piperoute.core.errors import PipeRouteError
from piperoute.core.feedback import Feedback
from piperoute.core.flow.models import LIQUID, MODELS, NO_LIMIT
from piperoute.core.inputs.parameters.convert import converted
from piperoute.core.jobs import JOBS
from piperoute.core.workspace import guesses
from piperoute.core.workspace.checks import flow_of, preflight, problem_of, value_problems
from piperoute.core.workspace.fluid import fields_of, level_reach
from support import NO_SECTIONS, TWO_PHASE, VISCOUS, given, lines, run, vector

JOB = JOBS["optimalroute"]
EVERYTHING = dict(
    {**TWO_PHASE, **VISCOUS}, FRICTION_GRADIENT=0.3, HILLS_GRADIENT=0.02, OIL_RATE=80, API_GRAVITY=35, GOR=20_000
)


@pytest.mark.parametrize("is_black_oil", [False, True])
@pytest.mark.parametrize("model", [model for model in MODELS if model.is_limited])
def test_the_needed_fields_suffice_and_a_level_line_flows_just_as_far_as_the_reach(scene, model, is_black_oil):
    needed, optional = fields_of(model, is_black_oil)
    values = {name: EVERYTHING[name] for name in ("DIAMETER", *needed)} | {"FLOW_MODEL": int(model)}
    values["GOR"] = 0 if model is LIQUID else values.get("GOR")
    for name in needed:
        with pytest.raises(PipeRouteError, match="need a value"):
            JOBS["gradients"].given({**values, name: None}, None, Feedback())
    reach = level_reach(*flow_of(values))
    if model is LIQUID:
        values["DIAMETER"], reach = 40, level_reach(*flow_of({**values, "DIAMETER": 40}))
    dem = scene.raster(100.0, placing=(500_000, reach / 100, 0, 5_502_000, 0, -20))
    for share, flows in ((0.995, True), (1.005, False)):
        line = lines([(reach / 50, 1000), (reach / 50 + share * reach, 1000)])
        assert run("evaluateroute", values, LINES=line, ELEVATION=dem, PIPE_COST=1)["FEASIBLE"] == flows
    assert not set(needed) & set(optional) and "SAFETY_MARGIN" in optional


def test_no_limit_needs_nothing_and_reaches_everywhere():
    assert fields_of(NO_LIMIT, False) == ([], []) and level_reach(*flow_of({"FLOW_MODEL": 5})) == math.inf


def test_each_problem_is_at_its_own_field_in_words():
    values = {**TWO_PHASE, "GAS_GRAVITY": "light", "LIQUID_RATE": -1, "LIQUID_DENSITY": 51, "ANNUAL_COST": 1, "LIFE": 9}
    problems = value_problems(JOB, values, ["DIAMETER", "PIPE_COST"])
    assert {name: one.is_warning for name, one in problems.items()} == dict(
        GAS_GRAVITY=False, LIQUID_RATE=False, LIQUID_DENSITY=True, PIPE_COST=False, INTEREST_RATE=False
    )
    assert problems["GAS_GRAVITY"].text == "“Gas gravity” is 'light'. Enter a number."
    with pytest.raises(PipeRouteError) as caught:
        flow_of({**TWO_PHASE, "OUTLET_PRESSURE": 70})
    assert list(problem_of(JOB, caught.value)) == ["OUTLET_PRESSURE"]


def test_an_end_on_forbidden_ground_is_found_before_the_run(scene):
    job = scene.job(**NO_SECTIONS, TREES=scene.raster(1.0 * (scene.x > 2800)))
    preflight(given("optimalroute", {**job, "COSTS": scene.costs("trees,*,1,m")}), Feedback())
    for changes, name in (
        ({"COSTS": scene.costs("trees,0,1,m", "trees,1,forbidden,")}, "OUTLET"),
        ({"COSTS": scene.costs("trees,*,1,m"), "NO_GO": [vector([box(0, 900, 200, 1100)])]}, "INLET"),
    ):
        with pytest.raises(PipeRouteError) as caught:
            preflight(given("optimalroute", {**job, **changes}), Feedback())
        assert list(problem_of(JOB, caught.value)) == [name]


@pytest.mark.parametrize(
    ("name", "metric", "system", "other"),
    [
        ("TEMPERATURE", 100, (1, 0), 212),
        ("INLET_PRESSURE", 1.01325, (1, 0), 14.696),
        ("INLET_PRESSURE", 61.01325, (0, 1), 60),
        ("MAX_BOOST", 10, (0, 1), 10),
        ("LIQUID_RATE", 1, (1, 0), 6.2898),
        ("PIPE_SIZE", 12, (1, 1), 12),
    ],
)
def test_values_convert_and_come_back(name, metric, system, other):
    there = converted(JOB.parameters[name], metric, (0, 0), system)
    assert there == pytest.approx(other, rel=1e-5)
    assert converted(JOB.parameters[name], there, system, (0, 0)) == pytest.approx(metric, rel=1e-12)


def test_guesses():
    scores = [guesses.dem_score(name, True) for name in ("NED_30m", "r12", "dem hillshade", "canopy_top")]
    assert scores[0] > scores[1] > 0 >= max(scores[2:]) and guesses.dem_score("ownedland", False) == 0
    assert [guesses.role_named(name, "line") for name in ("Railroads", "roads", "streams", "soil")] == [
        "RAILWAYS",
        "ROADS",
        "RIVERS",
        "",
    ]
    assert guesses.class_field({"id": [1, 2, 3], "note": ["a", None, "b"], "GEO_NAME": ["x", "y", "z"]}) == "GEO_NAME"
    assert guesses.well_fields(["gas", "gas_gravity", "oil", "WHP"]) == {
        "LIQUID_RATE_FIELD": "oil",
        "PRESSURE_FIELD": "WHP",
    }
