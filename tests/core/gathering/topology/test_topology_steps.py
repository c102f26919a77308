import math

import numpy as np
import pytest
from shapely.geometry import box
from toy_networks import NO_LIMIT, NORTH, PLANT, QUIET, STEINER_LENGTH, STEINER_POINT, WATER, ToyNetwork

from piperoute.core.gathering.topology.local_search import TopologySearch
from piperoute.core.gathering.topology.starts import Starts
from piperoute.core.gathering.topology.tree import ROOT
from support import ORIGIN

DIRECT = math.dist(NORTH, PLANT)


def test_a_distance_is_the_straight_lines_and_climbs_one_way_only(scene):
    toy = ToyNetwork(scene, z=100 + 0.01 * scene.x)
    distances = toy.tree().distances
    there, back = distances.totals(toy.north, toy.plant), distances.totals(toy.plant, toy.north)
    assert there.length == pytest.approx(DIRECT, rel=0.003)
    assert (there.ups, there.rise, back.ups, back.rise) == pytest.approx((22, 22, 0, -22), abs=0.01)
    assert distances.searches == 1


@pytest.mark.parametrize(("top", "is_barred"), [(1800, False), (2100, True)])
def test_a_path_crosses_a_wall_only_if_there_is_no_way_round(scene, top, is_barred):
    toy = ToyNetwork(scene, walls=[box(1400, -100, 1600, top)])
    distances = toy.tree().distances
    northmost = (distances.points[distances.path(toy.south, toy.plant)] - ORIGIN)[:, 1].max()
    assert distances.is_barred(toy.south, toy.plant) == is_barred == (northmost < 1800)


@pytest.mark.parametrize("pressure", [43, 46, 60])
def test_a_trees_estimate_takes_the_pipes_that_the_exact_sizing_does(scene, pressure):
    toy = ToyNetwork(scene, (pressure, 60))
    tree = toy.tree()
    tree.become({toy.north: toy.south, toy.south: toy.plant, toy.plant: ROOT})
    plan = tree.plan(tree.down)
    plan.lines = {link: line[[0, -1]] for link, line in plan.lines.items()}
    exact = toy.sizer.size(plan, QUIET)
    assert tree.pipes() == (exact.pipes, True) and tree.cost() == pytest.approx(exact.cost, rel=0.003)


def test_a_source_without_enough_pressure_is_a_penalty(scene):
    toy = ToyNetwork(scene, (41, 60))
    tree = toy.tree()
    tree.become({toy.north: toy.plant, toy.south: toy.plant, toy.plant: ROOT})
    _, is_feasible = tree.pipes()
    assert not is_feasible and 10 * 2 * DIRECT * 165 < tree.cost() < math.inf


def test_a_change_is_estimated_only_from_there_down_and_can_be_undone(scene):
    toy = ToyNetwork(scene, **NO_LIMIT)
    tree = toy.tree()
    tree.become({toy.north: toy.plant, toy.south: toy.plant, toy.plant: ROOT})
    separate, mark = tree.cost(), tree.mark()
    tree.attach(toy.north, toy.south)
    assert tree.cost() == pytest.approx(100 * (1200 + DIRECT), rel=0.003)
    tree.undo(mark)
    work = tree.work
    assert tree.cost() == separate and tree.work == work
    tree.attach(toy.north, toy.plant)
    assert tree.cost() == separate and tree.work == work + 2


def test_the_local_search_adds_the_steiner_point_to_the_spanning_tree(scene):
    tree = ToyNetwork(scene, **NO_LIMIT).tree()
    starts, lengths = Starts(tree), []
    for topology in (starts.separate_lines(), starts.spanning_tree(), TopologySearch(tree, QUIET).best(starts)):
        tree.become(topology)
        lengths.append(tree.cost() / 100)
    assert lengths == pytest.approx([2 * DIRECT, 1200 + DIRECT, STEINER_LENGTH], rel=0.003)
    (junction,) = filter(tree.is_junction, tree.down)
    assert np.allclose(tree.distances.points[junction] - ORIGIN, STEINER_POINT, atol=60, rtol=0)


def test_a_junction_that_costs_more_than_it_saves_is_left_out(scene):
    tree = ToyNetwork(scene, **NO_LIMIT, JUNCTION_COST=110 * (1200 + DIRECT - STEINER_LENGTH)).tree()
    assert not any(map(tree.is_junction, TopologySearch(tree, QUIET).best(Starts(tree))))


def estimated_and_exact(toy):
    """Separate lines: their estimate, and their lattice paths with the exact sizing."""
    tree = toy.tree()
    plan = tree.plan(Starts(tree).separate_lines())
    return tree.cost(), toy.sizer.size(plan, QUIET)


@pytest.mark.parametrize(("height", "limit"), [(150, dict(MIN_PRESSURE=1.5)), (-150, dict(MAX_PRESSURE=14))])
def test_an_estimate_takes_a_liquid_round_a_summit_or_a_valley(scene, height, limit):
    """The barrier is so long that the cheapest path crosses it, and ends 300 m short of the northern edge."""
    z = 300 + height * np.exp(-(((scene.x - 1700) / 250) ** 2)) * np.clip((1700 - scene.y) / 100, 0, 1)
    estimate, exact = estimated_and_exact(ToyNetwork(scene, (12, 12), z, **WATER, **limit))
    assert not exact.violation and estimate == pytest.approx(exact.cost, rel=0.02)
    assert all((line - ORIGIN)[:, 1].max() > 1550 for line in exact.plan.lines.values())


def test_ground_too_high_for_one_source_costs_another_nothing(scene):
    z = 100 + 200 * np.clip((scene.y - 1100) / 400, 0, 1)
    estimate, exact = estimated_and_exact(ToyNetwork(scene, (12, 12), z, **WATER, MIN_PRESSURE=1.5))
    assert not exact.violation and estimate == pytest.approx(exact.cost, rel=0.02)
