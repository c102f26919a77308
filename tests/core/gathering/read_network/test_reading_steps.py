import numpy as np
import pytest
from toy_networks import NORTH, PLANT, QUIET, SOUTH, ToyNetwork, length

from piperoute.core.errors import InputError
from piperoute.core.gathering.read_network.drawn_tree import drawn_plan
from piperoute.core.gathering.read_network.gaps import gaps_to_close
from piperoute.core.gathering.read_network.pieces import DrawnLine, exact_pieces
from support import ORIGIN

TRUNK = [PLANT, (600, 1000), NORTH]  # drawn against the flow


def drawn(*paths):
    return [DrawnLine(number, ORIGIN + path, None) for number, path in enumerate(paths, start=1)]


def test_a_line_is_cut_where_another_ends_on_it(scene):
    _, pieces = exact_pieces(ToyNetwork(scene).problem, drawn(TRUNK, [SOUTH, (1400, 1000)]), [], QUIET)
    assert [(piece.drawn.feature, round(piece.length)) for piece in pieces] == [(1, 1400), (1, 1400), (2, 1000)]


@pytest.mark.parametrize(("snap", "widths"), [(2, []), (5, [3])])
def test_a_gap_is_closed_if_it_is_within_the_joining_distance(scene, snap, widths):
    problem = ToyNetwork(scene).problem
    nodes, pieces = exact_pieces(problem, drawn(TRUNK, [SOUTH, (1400, 997)]), [], QUIET)
    assert [gap.width for gap in gaps_to_close(problem, nodes, pieces, snap)] == pytest.approx(widths)


def test_the_plan_runs_with_the_flow_and_drops_an_overshoot(scene):
    lines = drawn(TRUNK, [SOUTH, (1400, 1000)], [(1400, 1000), (1400, 1003)])
    plan, fixed = drawn_plan(ToyNetwork(scene).problem, lines, 5, "lines", QUIET)
    ends = sorted(np.round(line[[0, -1]] - ORIGIN).tolist() for line in plan.lines.values())
    assert np.array_equal(ends, [[SOUTH, (1400, 1000)], [NORTH, (1400, 1000)], [(1400, 1000), PLANT]])
    assert length(*plan.lines.values()) == pytest.approx(3800) and not fixed


def test_a_loop_is_refused_with_its_features(scene):
    with pytest.raises(InputError, match="features 1, 2, 3 of 'lines' make a loop"):
        drawn_plan(ToyNetwork(scene).problem, drawn(TRUNK, [SOUTH, (1400, 1000)], [SOUTH, NORTH]), 1, "lines", QUIET)
