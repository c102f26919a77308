import itertools

import numpy as np
import pytest
from scipy import optimize, sparse

from piperoute.core import limits
from piperoute.core.feedback import Feedback
from piperoute.core.solver.layered.exact import ExactSolver
from piperoute.core.solver.layered.graph import LayeredGraph
from piperoute.core.solver.layered.shamir import solve_by_tables
from piperoute.core.solver.layered.through import cost_through
from piperoute.core.solver.layered.weighted import WeightedGraph
from piperoute.core.solver.pareto import pareto_front


def random_graph(seed, sizes=None):
    """Even seeds use small whole numbers, which tie often. Some have blocked points or negative drops."""
    random = np.random.default_rng(seed)
    sizes = random.integers(1, 5, random.integers(2, 7)) if sizes is None else sizes
    stages = np.append(0, np.cumsum(sizes))
    arcs = [
        (a, b) for i in range(len(sizes) - 1) for a in range(*stages[i : i + 2]) for b in range(*stages[i + 1 : i + 3])
    ]
    tail, head = np.array(arcs, np.int32)[random.random(len(arcs)) < (1 if seed % 3 else 0.85)].reshape(-1, 2).T
    cost, drop = random.random((2, len(tail))) * 5
    if seed % 5 == 0:
        drop = 5 - cost + drop / 10
    if seed % 7 == 0:
        drop -= 2
    if seed % 2 == 0:
        cost, drop = cost.round(), drop.round()
    is_blocked = random.random(stages[-1]) < (0.12 if seed % 4 == 1 else 0)
    return WeightedGraph(LayeredGraph(stages, tail, head), cost, drop).without(is_blocked[tail] | is_blocked[head])


def every_path(weighted):
    stages = weighted.graph.stages
    arc_of = {pair: arc for arc, pair in enumerate(zip(weighted.graph.tail.tolist(), weighted.graph.head.tolist()))}
    for nodes in itertools.product(*map(range, stages, stages[1:])):
        arcs = [arc_of.get(pair) for pair in zip(nodes, nodes[1:])]
        if None not in arcs and np.isfinite(weighted.cost[arcs]).all():
            yield weighted.cost[arcs].sum(), weighted.drop[arcs].sum(), nodes


def budgets(paths):
    """Too little, exactly what some paths need, between, and no limit."""
    drops = sorted(drop for _, drop, _ in paths) or [1.0]
    return [drops[0] - 0.5, *(drops[len(drops) * k // 8] + 1e-12 for k in (0, 1, 3)), np.mean(drops) + 0.013, np.inf]


def test_equals_brute_force():
    seen = {"blocked": 0, "infeasible": 0, "binding": 0, "exactly met": 0, "tied": 0}
    for seed in range(600):
        weighted = random_graph(seed)
        paths, solver = list(every_path(weighted)), ExactSolver(weighted, Feedback())
        assert solver.is_blocked == (not paths)
        seen["blocked"] += not paths
        for budget in budgets(paths):
            costs = [cost for cost, drop, _ in paths if drop <= budget]
            found = solver.solve(budget)
            assert (found is None) == (not costs), seed
            if found is None:
                seen["infeasible"] += bool(paths)
                continue
            assert found.cost == pytest.approx(min(costs), abs=1e-9), seed
            assert found.drop <= budget and found.is_proven
            assert (weighted.graph.head[found.arcs[:-1]] == weighted.graph.tail[found.arcs[1:]]).all()
            assert (ExactSolver(weighted, Feedback()).solve(budget).arcs == found.arcs).all()
            assert solver.solve(budget, cap=min(costs) - 0.01) is None
            assert solver.solve(budget, cap=min(costs) + 0.01).cost == pytest.approx(min(costs))
            seen["binding"] += min(costs) > min(paths)[0]
            seen["exactly met"] += budget - found.drop < 1e-9
            seen["tied"] += costs.count(min(costs)) > 1
    assert min(seen.values()) >= 15, seen


@pytest.mark.parametrize("seed", [1, 3, 5, 7, 10, 11])
def test_equals_milp(seed):
    weighted = random_graph(seed, [3, *[12] * 10, 4])
    weighted = weighted.subset(np.flatnonzero(np.isfinite(weighted.cost)))
    graph, solver, arcs = weighted.graph, ExactSolver(weighted, Feedback()), np.arange(len(weighted.cost))
    budget = 0.7 * solver.least_drop_path.drop + 0.3 * solver.cheapest_path.drop + 0.001
    leaves, enters = (
        sparse.csr_matrix((np.ones(len(arcs)), (end, arcs)), (graph.node_count, len(arcs)))
        for end in (graph.tail, graph.head)
    )
    constraints = [
        optimize.LinearConstraint((leaves - enters)[graph.stages[1] : graph.stages[-2]], 0, 0),
        optimize.LinearConstraint(1.0 * (graph.tail < graph.stages[1])[None], 1, 1),
        optimize.LinearConstraint(weighted.drop[None], -np.inf, budget),
    ]
    peer = optimize.milp(
        weighted.cost,
        constraints=constraints,
        integrality=np.ones(len(arcs)),
        bounds=optimize.Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    assert solver.solve(budget).cost == pytest.approx(peer.fun, abs=1e-6)
    assert solver.solve(budget).cost > solver.cheapest_path.cost


def test_cost_through_each_node_equals_brute_force():
    for seed in range(200):
        weighted = random_graph(seed)
        paths = list(every_path(weighted))
        for budget in budgets(paths)[2:] if paths else ():
            feasible = [(cost, nodes) for cost, drop, nodes in paths if drop <= budget]
            cap = min(feasible)[0] + 3.0001
            expected = [
                min((cost for cost, nodes in feasible if node in nodes and cost <= cap), default=np.inf)
                for node in range(weighted.graph.node_count)
            ]
            assert cost_through(ExactSolver(weighted, Feedback()), budget, cap, Feedback())[0] == pytest.approx(
                expected
            ), seed


def test_front_equals_brute_force():
    for seed in range(200):
        weighted = random_graph(seed)
        expected = []
        for drop, cost in sorted((drop, cost) for cost, drop, _ in every_path(weighted)):
            if not expected or cost < expected[-1][1] - 1e-9:
                expected.append((drop, cost))
        if not expected:
            continue
        budget = expected[len(expected) // 2][0] + 1e-9
        for count, within, wanted in (
            (1000, False, expected),
            (1000, True, expected[: len(expected) // 2 + 1]),
            (2, False, sorted({expected[0], expected[-1]})),
        ):
            found = pareto_front(ExactSolver(weighted, Feedback()), budget, count, within, Feedback())
            assert np.array([(path.drop, path.cost) for path in found]) == pytest.approx(np.array(wanted)), seed


def test_the_papers_tables_are_feasible_and_never_below_the_optimum():
    excess = {4: [], 64: []}
    for seed in range(1, 240, 2):
        weighted = random_graph(seed)
        hills = np.random.default_rng(seed).random(len(weighted.cost))
        length = np.where(np.isfinite(weighted.drop), weighted.drop, 0)
        weighted = WeightedGraph(weighted.graph, weighted.cost, weighted.drop + 2 * hills)
        paths = list(every_path(weighted))
        budget = budgets(paths)[4]
        for size, found in excess.items():
            arcs = solve_by_tables(weighted.graph, weighted.cost, (length, hills), (1, 2), budget, size, Feedback())
            if arcs is not None:
                assert weighted.path(arcs).drop <= budget + 1e-7
                found.append(weighted.path(arcs).cost - min(cost for cost, drop, _ in paths if drop <= budget))
    assert len(excess[64]) > 90 and min(excess[4] + excess[64]) > -1e-9
    assert np.mean(excess[64]) < np.mean(excess[4]) / 3


def test_at_the_label_limit_the_gap_is_true(monkeypatch):
    weighted = random_graph(3, [1, *[8] * 7, 1])
    # Cost set against drop: every path is undominated.
    weighted = WeightedGraph(weighted.graph, weighted.cost, 5 - weighted.cost)
    exact = ExactSolver(weighted, Feedback()).solve(17.123)
    monkeypatch.setattr(limits, "LABELS_PER_SECTION", 10)
    found = ExactSolver(weighted, Feedback()).solve(17.123)
    assert exact.is_proven and not found.is_proven
    assert found.drop <= 17.123 and found.lower_bound <= exact.cost <= found.cost
