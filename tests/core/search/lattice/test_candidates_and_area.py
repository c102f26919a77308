import numpy as np
import pytest
from shapely.geometry import box
from toy_searches import QUIET, ROUND_THE_WALL, WALL, Toy, length

from piperoute.core.search.effort import Mesh
from piperoute.core.search.lattice.area import Area, growing_boxes, may_gain_outside
from piperoute.core.search.lattice.candidates import best_candidate, rough_lines
from support import ORIGIN


def test_a_rival_goes_round_the_other_side(scene):
    level = Toy(scene, walls=[box(1400, 610, 1600, 1410)]).level(50)
    sides = [np.sign((line[:, 1] - ORIGIN[1] - 1010).mean()) for line in rough_lines(level, 2)]
    assert sorted(sides) == [-1, 1] and len(rough_lines(level, 0)) == 1


def test_the_best_candidate_leaves_the_lattice_for_the_shortest_way(scene):
    level = Toy(scene, walls=[WALL]).level(100)
    shortest = 100 * length(ROUND_THE_WALL)
    assert level.paths.least(0.0) > 1.005 * shortest
    assert best_candidate(level, QUIET).cost == pytest.approx(shortest, rel=0.004)


def test_boxes_grow_fourfold_up_to_the_limit():
    ends, limit = np.array([(0.0, 0.0), (100.0, 0.0)]), np.array([(-500.0, -300.0), (500.0, 300.0)])
    assert [one[1].tolist() for one in growing_boxes(ends, ends, limit)] == [[140, 40], [260, 160], [500, 300]]


def test_lattices_halve_down_to_the_finest_cell(scene):
    toy = Toy(scene)
    cells = np.array([one.cell for one in Area.of(toy.ground, toy.problem.stops, 7.0, Mesh(), False).lattices])
    assert cells[-1] == pytest.approx(7) and cells[:-1] / cells[1:] == pytest.approx(2, rel=0.15)


@pytest.mark.parametrize(("gate", "gains"), [(1000, False), (1900, True)])
def test_the_box_grows_only_if_a_way_outside_could_be_cheaper(scene, gate, gains):
    """Two walls overlap. With the gate of the first in the north, the path must double back between them."""
    walls = [box(1000, -10, 1500, gate - 60), box(1000, gate + 60, 1500, 2010), box(1800, 2060 - gate, 2300, 2010)]
    level = Toy(scene, walls=walls).level(50)
    assert may_gain_outside(level, level, ORIGIN + [(-9000, -9000), (9000, 9000)]) == gains
    assert not may_gain_outside(level, level, level.lattice.ground.corridor.bounds)
