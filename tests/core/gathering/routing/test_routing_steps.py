import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, box
from toy_networks import NO_LIMIT, PLANT, QUIET, SOUTH, STEINER_LENGTH, STEINER_POINT, ToyNetwork, length

from piperoute.core.gathering.plan import Node, Plan
from piperoute.core.gathering.routing.crossings import crossings, join_at, keep_clear
from piperoute.core.gathering.routing.junctions import place_junctions
from piperoute.core.gathering.routing.link_router import LinkRouter
from piperoute.core.gathering.routing.settle import Settler
from support import ORIGIN


def costing(toy, *per_metre):
    return {link: replace(toy.problem.job.pipe, pipe_cost=cost) for link, cost in enumerate(per_metre)}


@pytest.mark.parametrize(("trunk", "east"), [(100, STEINER_POINT[0]), (100 * 2**0.5, 1200)])
def test_a_junction_is_placed_where_the_pulls_of_its_links_balance(scene, trunk, east):
    """A trunk that costs √2 times as much as its branches draws them out to 45°."""
    toy = ToyNetwork(scene, **NO_LIMIT)
    plan = place_junctions(toy.fork((2000, 300)), toy.tree(), costing(toy, 100, 100, trunk), {}, QUIET)
    assert math.dist(plan.nodes[2].point - ORIGIN, (east, 1000)) < 60


def test_a_trunk_that_costs_more_than_both_branches_vanishes(scene):
    toy = ToyNetwork(scene, **NO_LIMIT)
    assert place_junctions(toy.fork(), toy.tree(), costing(toy, 100, 100, 250), {}, QUIET).down == {0: 3, 1: 3}


def test_settling_takes_a_junction_off_the_lattice_to_the_steiner_point(scene):
    toy = ToyNetwork(scene, **NO_LIMIT)
    plan = toy.fork((1050, 900))
    Settler(toy.problem, toy.ground, plan, costing(toy, 100, 100, 100), {}).settle(50, QUIET)
    assert math.dist(plan.nodes[2].point - ORIGIN, STEINER_POINT) < 3
    assert length(*plan.lines.values()) == pytest.approx(STEINER_LENGTH, abs=0.01)


def test_a_link_leaves_its_rough_line_to_go_round_a_wall(scene):
    """The shortest way touches both corners of the wall. One bend in their place is 0.44 % longer."""
    wall = box(1400, 0, 1600, 1100)
    toy = ToyNetwork(scene, walls=[wall], **NO_LIMIT)
    router = LinkRouter(toy.ground, toy.problem.job, QUIET)
    line = router.finished(router.searched(ORIGIN + [SOUTH, PLANT]).line) - ORIGIN
    assert not LineString(line).intersects(wall.buffer(-0.01))
    assert length(line) == pytest.approx(length([SOUTH, (1400, 1100), (1600, 1100), PLANT]), rel=0.005)


def crossed_plan():
    """Link 1 crosses link 0 at (50, 0), on its way to the same plant."""
    lines = {0: np.array([(0.0, 0), (100, 0)]), 1: np.array([(50.0, 40), (50, -40), (100, 0)])}
    nodes = {0: Node(lines[0][0], (0,)), 1: Node(lines[1][0], (1,)), 2: Node(lines[0][-1], outlet=0)}
    return Plan(nodes, {0: 2, 1: 2}, lines)


def test_links_cross_only_away_from_their_nodes():
    found = crossings(crossed_plan().lines)
    assert [(one, other) for one, other, _ in found] == [(0, 1), (1, 0)]
    assert np.allclose([crossing.point for crossing in found], (50, 0), atol=0.01)


def test_a_link_that_joins_another_where_they_cross_makes_a_junction():
    plan = crossed_plan()
    join_at(plan, crossings(plan.lines)[1])
    assert plan.down == {0: 3, 1: 3, 3: 2} and plan.nodes[3].is_junction and not crossings(plan.lines)
    assert length(*plan.lines.values()) == pytest.approx(140, abs=0.01)


def test_the_ground_to_keep_clear_of_stops_short_of_a_shared_node():
    lines = crossed_plan().lines
    assert np.allclose(keep_clear(lines[1], [lines[0]]).lines, [[(0, 0), (88, 0)]])
