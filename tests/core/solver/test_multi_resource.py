"""Summits and second rates in the solver, against every path of small graphs."""

import numpy as np
import pytest
from test_exact import every_path, random_graph

from piperoute.core.feedback import Feedback
from piperoute.core.solver.layered import multi_resource
from piperoute.core.solver.layered.multi_resource import MultiResourceSolver
from piperoute.core.solver.layered.through import cost_through
from piperoute.core.solver.resources import ResourceConstraint


def problem(seed):
    """A solver, and the cost, demand and nodes of every path."""
    random, weighted = np.random.default_rng(seed), random_graph(seed, [2, 4, 4, 4, 4, 2] if seed % 2 else None)
    count, resources = len(weighted.cost), []
    for _ in range(1 + seed % 3):
        use = random.random(count) * 5 - 2 * (seed % 4 == 0)
        resources.append(
            ResourceConstraint(use, np.maximum(use, 0) + (random.random(count) < 0.3) * random.random(count) * 8)
        )
    arc_of = {pair: arc for arc, pair in enumerate(zip(weighted.graph.tail.tolist(), weighted.graph.head.tolist()))}
    paths = []
    for cost, _, nodes in every_path(weighted):
        arcs = [arc_of[pair] for pair in zip(nodes, nodes[1:])]
        levels = [
            sum(resource.use[arcs[:n]]) + resource.peak[arc] for resource in resources for n, arc in enumerate(arcs)
        ]
        paths.append((cost, max(levels), nodes))
    return MultiResourceSolver(weighted, resources, Feedback()), paths


@pytest.mark.parametrize("surrogates", [10, 1])
def test_the_optimum_equals_brute_force(monkeypatch, surrogates):
    monkeypatch.setattr(multi_resource, "_SURROGATES", surrogates)  # with one, the labels do the work
    lower_bound = 0
    for seed in range(120):
        solver, paths = problem(seed)
        if not paths:
            assert solver.solve(10.0) is None
            continue
        demands = [demand for _, demand, _ in paths]
        if len(solver.resources) == 1:
            assert solver.least_drop_path.drop == pytest.approx(min(demands))
        for budget in [min(demands) - 0.01, *np.quantile(demands, [0, 0.02, 0.1, 0.5]) + 1e-9]:
            allowed, path = [cost for cost, demand, _ in paths if demand <= budget], solver.solve(budget)
            assert (path is None) == (not allowed), seed
            if allowed:
                assert path.cost == pytest.approx(min(allowed)) and path.drop <= budget and path.is_proven, seed
                lower_bound += path.cost > solver.cheapest_path.cost
    assert lower_bound > 200


def test_the_cost_through_each_node_equals_brute_force():
    for seed in range(90):
        solver, paths = problem(seed)
        if paths:
            budget = np.quantile([demand for _, demand, _ in paths], 0.3) + 1e-9
            cap = 1.5 * min(cost for cost, demand, _ in paths if demand <= budget) + 1e-6
            expected = np.full(solver.weighted.graph.node_count, np.inf)
            for cost, demand, nodes in paths:
                if demand <= budget and cost <= cap:
                    expected[list(nodes)] = np.minimum(expected[list(nodes)], cost)
            through, is_exact = cost_through(solver, budget, cap, Feedback())
            assert is_exact and through == pytest.approx(expected), seed
