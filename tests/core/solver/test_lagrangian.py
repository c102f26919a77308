"""The heuristics for general graphs, on three roads from node 0 to node 4."""

import numpy as np
import pytest

from piperoute.core.feedback import Feedback
from piperoute.core.solver.general.chains import Chains
from piperoute.core.solver.general.digraph import Digraph
from piperoute.core.solver.general.lagrangian import LagrangianPaths
from piperoute.core.solver.general.penalties import PenalisedPaths
from piperoute.core.solver.line_graph import line_graph
from piperoute.core.solver.resources import ResourceConstraint

ROADS = Digraph(5, np.array([0, 0, 0, 1, 2, 3], np.int32), np.array([1, 2, 3, 4, 4, 4], np.int32))
# By way of node 1 is cheap and steep, and by way of node 3 dear and level.
COST, DROP = np.tile([5.0, 6.0, 10.0], 2), np.tile([5.0, 3.0, 1.0], 2)


@pytest.mark.parametrize(("budget", "over", "within"), [(10, 10, 10), (7, 10, 12), (3, 12, 20), (1, 20, 20)])
def test_the_bracket_holds_the_roads_on_either_side_of_the_budget(budget, over, within):
    paths = LagrangianPaths(ROADS, 0, 4, COST, DROP, DROP, Feedback())
    assert [paths.path(multiplier).cost for multiplier in paths.bracket(budget, 0.0, 0.0, 5)] == [over, within]


def test_a_splice_spends_the_budget_that_no_multiplier_reaches():
    """Two hills in a row, each of which can be gone round. One multiplier goes round both or neither."""
    graph = Digraph(5, np.array([0, 0, 1, 2, 2, 3], np.int32), np.array([2, 1, 2, 4, 3, 4], np.int32))
    cost, drop = np.tile([2.0, 2.0, 2.0], 2), np.tile([5.0, 0.5, 0.5], 2)
    paths = LagrangianPaths(graph, 0, 4, cost, drop, drop, Feedback())
    bracket = paths.bracket(6, 0.0, 0.0, 5)
    assert paths.path(bracket.within).cost == 8 and paths.best_splice(bracket, 6).cost == 6


def test_a_penalty_takes_the_path_round_a_summit():
    summit = ResourceConstraint(DROP, DROP + [20, 0, 0, 0, 0, 0])
    paths = PenalisedPaths(ROADS, 0, 4, COST, DROP, DROP, Feedback(), [summit], [DROP], 15)
    assert paths.path(0.0).cost == 12 and paths.is_penalised


def test_the_line_graph_has_only_the_bends_within_the_limit():
    points = np.array([(0, 0), (1, 1), (1, 0), (1, -3), (2, 0)], float)
    turns, bend = line_graph(ROADS, points, 0, 4, 100, Feedback())
    between = (turns.tail < 6) & (turns.head < 6)
    assert list(zip(turns.tail[between], turns.head[between], bend[between].round())) == [(0, 3, 90), (1, 4, 0)]


def test_chains_add_up_as_a_walk_along_them_does():
    generator = np.random.default_rng(0)
    successor, count = np.append(generator.permutation(39), 40), generator.integers(1, 14, 40)
    use, peak = generator.normal(size=(2, 40))
    chains = Chains(successor, count, Feedback())
    for first in range(39):
        arcs = [first]
        while len(arcs) < count[first]:
            arcs.append(successor[arcs[-1]])
        walked = use[arcs].sum(), ResourceConstraint(use, peak).levels(np.array(arcs)).max()
        assert [x[first] for x in chains.totals(use, peak)] == pytest.approx(walked)
        assert chains.last_arcs()[first] == arcs[-1]
    assert chains.last_arcs()[39] == (40 if count[39] > 1 else 39)
