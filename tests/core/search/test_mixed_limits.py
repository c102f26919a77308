"""What must hold under any mix of limits and at any effort, with no reference answer."""

from dataclasses import replace

import numpy as np
import pytest
from seeded_jobs import LIMITS, seeded_job
from shapely.geometry import LineString, Point
from test_free_search import two_clicks
from toy_searches import QUIET, WALL, hill

from piperoute import core
from piperoute.core.errors import BlockedError
from piperoute.core.inputs.job import Job
from piperoute.core.search.improve.polish import Polisher
from piperoute.core.search.lattice import router
from piperoute.core.search.problem import Constraints, Zone
from support import ORIGIN, TWO_PHASE, VISCOUS, error_of, given, given_gradients, lines, run, vector


def bends_of(result):
    """The station and the size in degrees of each bend, from the output's segments alone."""
    steps = np.diff(result.line, axis=0)
    turn = np.abs((np.diff(np.degrees(np.arctan2(*steps.T))) + 180) % 360 - 180)
    return np.cumsum(np.hypot(*steps.T))[:-1][turn > 0.05], turn[turn > 0.05]


def checked(job, **changes):
    """The cost of a route that keeps to the rules on bends, and that `evaluateroute` accepts at that cost."""
    job = {**job, **changes}
    result = run("optimalroute", job)
    stations, sizes = bends_of(result)
    assert sizes.max(initial=0) <= (job.get("MAX_BEND") or 180) + 0.01
    assert np.diff(stations).min(initial=np.inf) >= (job.get("MIN_STRAIGHT") or 0) - 0.01
    again = run("evaluateroute", job, LINES=result.layer())
    assert again["FEASIBLE"] and again["TOTAL_COST"] == pytest.approx(result["TOTAL_COST"], rel=1e-5)
    return result["TOTAL_COST"]


@pytest.mark.parametrize("seed", [1, 2, 5])
def test_a_mirrored_job_costs_the_same_and_a_looser_one_no_more(tmp_path, seed):
    bends = dict(MAX_BEND=30, MIN_STRAIGHT=150)
    job = seeded_job(seed, tmp_path) | bends
    cost = checked(job)
    assert checked(seeded_job(seed, tmp_path, mirrored=True) | bends) == pytest.approx(cost, rel=0.01)
    for looser in (dict(MIN_STRAIGHT=70), dict.fromkeys(LIMITS)):
        assert checked(job, **looser) <= 1.01 * cost


def test_thorough_is_never_dearer_and_quick_comes_close(tmp_path):
    job = seeded_job(3, tmp_path) | dict.fromkeys(LIMITS)
    normal, quick, thorough = (checked(job, EFFORT=effort) for effort in range(3))
    assert thorough <= normal <= 1.01 * thorough and quick <= 1.015 * thorough


@pytest.mark.parametrize("sections", [False, True])
@pytest.mark.parametrize("max_bend", [12, 25])
def test_a_sharp_turn_is_made_of_gentle_bends_far_apart(scene, sections, max_bend):
    """Round the wall the line must turn by about 42 degrees, and can do so for under 2 % more."""
    job = scene.job(across=range(400, 2700, 200), POINT_SPACING=20) if sections else two_clicks(scene)
    assert checked(job, NO_GO=[vector([WALL])], MAX_BEND=max_bend, MIN_STRAIGHT=120) < 1.02 * 298_000


def test_beggs_brill_buys_the_boost_that_the_evaluation_finds(scene):
    fluid = {**TWO_PHASE, **VISCOUS, "FLOW_MODEL": 6, "OUTLET_PRESSURE": 60.2}
    job = two_clicks(scene, hill(scene), **fluid, MAX_BOOST=5, BOOST_CAPITAL_COST=40_000)
    straight = run("evaluateroute", job, LINES=lines([(110, 1010), (2890, 1010)]))
    assert checked(job) < straight["TOTAL_COST"]


@pytest.fixture
def poor_first_search(monkeypatch):
    """The first search ends with a needless detour of about 7 %."""
    finished = router._finished

    def poorly(found, feedback):
        monkeypatch.setattr(router, "_finished", finished)
        problem = found.last.problem
        line = np.array([problem.stops[0], ORIGIN + (1500, 1550), problem.stops[1]])
        return replace(found, solution=Polisher(found.area.ground, problem, 0.0, 1.0, feedback).moved_once(line))

    monkeypatch.setattr(router, "_finished", poorly)


@pytest.mark.parametrize("study", ["tradeoff", "alternatives", "sensitivity"])
def test_a_study_that_beats_the_optimum_says_so_and_gives_the_route(scene, poor_first_search, study):
    result = run(study, two_clicks(scene, **given_gradients(2)), COUNT=3)
    assert result["TOTAL_COST"] < 281_000 and "less than the route that 'Optimal route' gives" in result.warnings
    if study == "sensitivity":
        assert sorted(result.column("d_cost"))[1:-1] == pytest.approx([0] * 6, abs=1)
    else:
        assert min(result.column("cost")) == pytest.approx(result["TOTAL_COST"])
    assert study != "alternatives" or min(result.column("extra_cost")) == 0


def test_one_refused_size_is_named_and_the_others_are_compared(scene, monkeypatch):
    search = router.LatticeRouter.search

    def refusing(self, job, *others):
        if job.flow.diameter < 0.31:
            raise BlockedError("No way.")
        return search(self, job, *others)

    monkeypatch.setattr(router.LatticeRouter, "search", refusing)
    job = two_clicks(scene, **TWO_PHASE)
    result = run("diameters", job, PIPES=[300, 100, 350, 120, 400, 140])
    assert result.column("diameter") == [350, 400] and result["BEST_DIAMETER"] == 350
    assert "300 mm is left out. No way." in result.warnings and "Best diameter: 350 mm" in result.log
    assert "No way." in error_of("diameters", job, PIPES=[300, 100])


@pytest.fixture
def long_runs_on_sections(scene):
    """The grid's optimum breaks MIN_STRAIGHT, so every route of a study is taken off the grid."""
    job = scene.job(hill(scene), range(400, 2700, 280), POINT_SPACING=100, **given_gradients(1.2))
    assert run("optimalroute", job, MIN_STRAIGHT=900)["TOTAL_COST"] != run("optimalroute", job)["TOTAL_COST"]
    return {**job, "MIN_STRAIGHT": 900}


def test_alternatives_stay_apart_when_they_are_taken_off_the_grid(long_runs_on_sections):
    first, second = run("alternatives", long_runs_on_sections, COUNT=2, SEPARATION=250).column("shape")
    assert first.hausdorff_distance(second) >= 250


def test_a_tradeoff_keeps_its_range_when_it_is_taken_off_the_grid(long_runs_on_sections):
    plain, result = (run("tradeoff", long_runs_on_sections, COUNT=4, MIN_STRAIGHT=x) for x in (0, 900))
    drops, costs = result.column("drop"), result.column("cost")
    assert drops == sorted(drops) and costs == sorted(costs, reverse=True)
    assert np.ptp(drops) > 0.6 * np.ptp(plain.column("drop"))
    assert "MIN_STRAIGHT" not in str(result.column("problems"))


def test_random_runs_price_the_route_that_is_given(long_runs_on_sections):
    result = run("sensitivity", long_runs_on_sections, VARIATION=0.01, RUNS=12)
    assert result["P50"] == pytest.approx(result["TOTAL_COST"], rel=2e-4)
    assert "but the extra costs do not" in run("corridor", long_runs_on_sections).warnings


def test_progress_in_python_never_falls(tmp_path):
    seen, job = [], seeded_job(1, tmp_path) | dict(MAX_BEND=30)
    core.tradeoff(**{name.lower(): value for name, value in job.items()}, count=3, progress=seen.append)
    assert len(seen) > 100 and seen == sorted(seen) and seen[-1] == 1


@pytest.mark.parametrize("limits", [dict(MAX_BEND=45), dict(MAX_BEND=24), dict(MAX_BEND=45, MIN_STRAIGHT=60)])
def test_a_via_point_at_a_sharp_turn_is_passed(scene, limits):
    """The turn of 70 degrees is rounded into an even number of bends, of which none would be the middle one."""
    job = two_clicks(scene, VIA=vector([Point(1500, 1980)]), **limits)
    assert LineString(run("optimalroute", job).line).distance(Point(1500, 1980)) < 1e-6


def test_a_zone_that_closes_the_way_is_a_refusal_also_with_summits(scene):
    job = Job.read(given("optimalroute", two_clicks(scene, **{**TWO_PHASE, **VISCOUS, "FLOW_MODEL": 3})))
    wall = Constraints(zones=[Zone([ORIGIN + [(1500, -500), (1500, 2500)]], 50)])
    with pytest.raises(BlockedError):
        router.LatticeRouter(job, QUIET).explore(job, wall, QUIET, floods=False)
