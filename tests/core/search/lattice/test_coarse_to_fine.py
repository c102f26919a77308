import numpy as np
import pytest
from shapely.geometry import box
from toy_searches import QUIET, ROUND_THE_WALL, WALL, Toy, hill, length

from piperoute.core.search.effort import Attempt
from piperoute.core.search.lattice import tuning
from piperoute.core.search.lattice.coarse_to_fine import flood, refine
from support import ORIGIN, given_gradients

# A wall across all the ground, but for a gate 12 m wide that is out of line with the ends.
GATE = [box(1400, -10, 1600, 1530), box(1400, 1542, 1600, 2010)]


def best_line(level, routing=None):
    routing = routing or level.routing
    return routing.line(routing.paths.path(level.multipliers.within)) - ORIGIN


def test_the_bracket_has_a_path_on_each_side_of_the_budget(scene):
    # Straight over the hill takes 0.83 bar of friction and 2 bar of climbing.
    level = Toy(scene, hill(scene), **given_gradients(1.2)).level(100)
    over, within = (level.paths.path(multiplier) for multiplier in level.bracket)
    assert over.cost < within.cost and within.drop <= 1.2e5 < over.drop
    assert level.paths.path(0.0).drop > 1.5e5 and level.is_feasible


def test_with_pressure_to_spare_the_multiplier_is_zero(scene):
    assert Toy(scene, hill(scene), **given_gradients(5)).level(100).bracket == (0, 0)


def test_stops_are_passed_in_order_even_if_that_means_going_back(scene):
    line = best_line(Toy(scene, via=[(2000, 500), (1000, 500)]).level(100))
    assert [np.hypot(*(line - stop).T).argmin() for stop in [(2000, 500), (1000, 500)]] == sorted(
        np.flatnonzero(line[:, 1] == 500)
    )
    assert length(line) == pytest.approx(2 * np.hypot(1890, 510) + 1000, rel=0.02)


def test_the_relaxed_graph_passes_forbidden_ground_at_a_fixed_factor(scene):
    level = Toy(scene, walls=GATE).level(100)
    assert level.bracket is None and level.error_estimate(None) == np.inf
    extra = level.relaxed.paths.least(0.0) / 100 - 2780
    assert 200 <= extra / (tuning.FORBIDDEN_DETOUR - 1) <= 310


def test_even_ground_has_the_least_error_and_a_wall_adds_to_it(scene):
    assert Toy(scene).level(100).error_estimate(None) == pytest.approx(Attempt.least_error, abs=1e-6)
    assert Toy(scene, walls=[box(1490, 0, 1510, 1900)]).level(100).error_estimate(None) > tuning.EASY_ERROR


def test_the_band_is_the_ellipse_of_paths_within_the_margin(scene):
    toy = Toy(scene)
    finer = toy.lattice(25)
    (keys,) = toy.level(50).band(finer, 0.1, 10**6, 5)
    half_width = np.abs(finer.points(keys)[:, 1] - ORIGIN[1] - 1010).max()
    assert half_width == pytest.approx(1390 * np.sqrt(1.1**2 - 1), abs=50)


def test_finer_lattices_cover_less_ground_and_come_nearer_the_shortest_way(scene):
    toy = Toy(scene, walls=[WALL])
    first = toy.level(160)
    last = refine(first, [toy.lattice(cell) for cell in (80, 40, 20)], QUIET)
    assert length(ROUND_THE_WALL) < length(best_line(last)) < length(best_line(first))
    assert length(best_line(last)) < 1.01 * length(ROUND_THE_WALL)
    assert len(last.routing.points) < len(last.lattice.everywhere()) / 2


def test_flooding_finds_a_gate_or_shows_that_there_is_none(scene):
    toy = Toy(scene, walls=GATE)
    level, is_complete = flood(toy.problem, toy.lattice(25), QUIET)
    assert is_complete and best_line(level)[:, 1].max() == pytest.approx(1536, abs=6)
    shut = Toy(scene, walls=[box(300, -10, 500, 2010)])
    assert flood(shut.problem, shut.lattice(25), QUIET) == (None, True)
