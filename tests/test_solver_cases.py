"""Summits and second rates in the solver, against every path of small graphs."""

import numpy as np
import pytest
from test_solver import every_path, random_graph

from piperoute.core.feedback import Feedback
from piperoute.core.solver import case_solver
from piperoute.core.solver.case_solver import CaseSolver
from piperoute.core.solver.case_through import cost_through_cases
from piperoute.core.solver.cases import Case


def problem(seed):
    """A solver, and the cost, demand and nodes of every path."""
    random, graph = np.random.default_rng(seed), random_graph(seed, [2, 4, 4, 4, 4, 2] if seed % 2 else None)
    count, cases = len(graph.cost), []
    for _ in range(1 + seed % 3):
        use = random.random(count) * 5 - 2 * (seed % 4 == 0)
        cases.append(Case(use, np.maximum(use, 0) + (random.random(count) < 0.3) * random.random(count) * 8))
    arc_of = {pair: arc for arc, pair in enumerate(zip(graph.network.tail.tolist(), graph.network.head.tolist()))}
    paths = []
    for cost, _, nodes in every_path(graph):
        arcs = [arc_of[pair] for pair in zip(nodes, nodes[1:])]
        levels = [sum(case.use[arcs[:n]]) + case.peak[arc] for case in cases for n, arc in enumerate(arcs)]
        paths.append((cost, max(levels), nodes))
    return CaseSolver(graph, cases, Feedback()), paths


@pytest.mark.parametrize("blends", [10, 1])
def test_the_optimum_equals_brute_force(monkeypatch, blends):
    monkeypatch.setattr(case_solver, "_BLENDS", blends)  # with one, the labels do the work
    bound = 0
    for seed in range(120):
        solver, paths = problem(seed)
        if not paths:
            assert solver.solve(10.0) is None
            continue
        demands = [demand for _, demand, _ in paths]
        if len(solver.cases) == 1:
            assert solver.easiest.drop == pytest.approx(min(demands))
        for budget in [min(demands) - 0.01, *np.quantile(demands, [0, 0.02, 0.1, 0.5]) + 1e-9]:
            allowed, path = [cost for cost, demand, _ in paths if demand <= budget], solver.solve(budget)
            assert (path is None) == (not allowed), seed
            if allowed:
                assert path.cost == pytest.approx(min(allowed)) and path.drop <= budget and path.is_proven, seed
                bound += path.cost > solver.cheapest.cost
    assert bound > 200


def test_the_cost_through_each_node_equals_brute_force():
    for seed in range(90):
        solver, paths = problem(seed)
        if paths:
            budget = np.quantile([demand for _, demand, _ in paths], 0.3) + 1e-9
            cap = 1.5 * min(cost for cost, demand, _ in paths if demand <= budget) + 1e-6
            expected = np.full(solver.graph.network.node_count, np.inf)
            for cost, demand, nodes in paths:
                if demand <= budget and cost <= cap:
                    expected[list(nodes)] = np.minimum(expected[list(nodes)], cost)
            through, is_exact = cost_through_cases(solver, budget, cap, Feedback())
            assert is_exact and through == pytest.approx(expected), seed
