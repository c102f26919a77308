"""The objective, the exact search on a grid, and what both routers offer."""

import numpy as np
import pytest
from toy_searches import QUIET, hill

from piperoute.core.grid.priced import MeasuredSegments
from piperoute.core.inputs.job import Job
from piperoute.core.search.arc_cost import Objective
from piperoute.core.search.grid_search import GridSearch
from piperoute.core.search.problem import Constraints, Zone
from piperoute.core.search.survey import router_for
from support import NO_SECTIONS, ORIGIN, given, given_gradients


def router_on(scene, z=100.0, **changes):
    return router_for(Job.read(given("optimalroute", scene.job(z, **changes))), QUIET)


def test_an_arc_costs_its_ground_its_pipe_and_its_climb():
    measured = MeasuredSegments(np.array([10.0, 20.0]), np.array([1.0, 0.0]), np.array([7.0, np.inf]), None, False)
    assert Objective(100, 30).arc_cost(measured).tolist() == [1037, np.inf]


def test_the_search_goes_round_a_hill_or_buys_a_boost_whichever_is_cheaper(scene):
    def best(**changes):
        router = router_on(scene, hill(scene), **given_gradients(1.2), **changes)
        return GridSearch.on(router.priced, router.job, Constraints(), QUIET).best()

    round_it, cheap, dear = best(), best(MAX_BOOST=5, BOOST_CAPITAL_COST=100), best(MAX_BOOST=5, BOOST_CAPITAL_COST=1e6)
    assert np.ptp(round_it.line[:, 1]) >= 300 and round_it.drop <= 1.2e5
    assert np.ptp(cheap.line[:, 1]) == 0 and cheap.boost_cost == pytest.approx(100 * (cheap.drop / 1e5 - 1.2))
    assert dear.cost == round_it.cost and not dear.hydraulics.boost


def test_without_enough_pressure_the_nearest_miss_has_the_least_drop(scene):
    router = router_on(scene, **given_gradients(0.5))
    search = GridSearch.on(router.priced, router.job, Constraints(), QUIET)
    nearest = search.best_or_nearest()
    assert search.best() is None and not nearest.is_feasible and nearest.drop == pytest.approx(0.3e5 * 2.8)


@pytest.mark.parametrize("sections", [{}, NO_SECTIONS])
def test_both_routers_answer_the_same_questions(scene, sections):
    router = router_on(scene, **sections)
    result = router.search(router.job, Constraints(), QUIET)
    assert result.solution.cost == pytest.approx(280_000) and not result.blocked_points().values.any()
    circle = Constraints(zones=[Zone([ORIGIN + [(1500, 1000)]], 200)])
    assert 282_000 < router.search(router.job, circle, QUIET, is_what_if=True).solution.cost < 295_000
    (other,) = result.alternatives(1, 250, 0.2, QUIET)
    assert np.abs(other.line[:, 1] - ORIGIN[1] - 1000).max() >= 250
    extra = result.extra_costs(0.06, QUIET)
    aside = np.abs(extra.points[np.isfinite(extra.values), 1] - ORIGIN[1] - 1000).max()
    assert 300 <= aside <= 1400 * np.sqrt(1.06**2 - 1) and result.end_choices(QUIET) is None
