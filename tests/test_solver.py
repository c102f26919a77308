import itertools

import numpy as np
import pytest
from scipy import optimize, sparse

from piperoute.core import limits
from piperoute.core.feedback import Feedback
from piperoute.core.grid.network import Network
from piperoute.core.solver.exact import Solver
from piperoute.core.solver.front import front
from piperoute.core.solver.graph import Graph
from piperoute.core.solver.tables import solve_by_tables
from piperoute.core.solver.through import cost_through


def random_graph(seed, sizes=None):
    """Even seeds use small whole numbers, which tie often. Some have blocked points or negative drops."""
    random = np.random.default_rng(seed)
    sizes = random.integers(1, 5, random.integers(2, 7)) if sizes is None else sizes
    layers = np.append(0, np.cumsum(sizes))
    arcs = [
        (a, b) for i in range(len(sizes) - 1) for a in range(*layers[i : i + 2]) for b in range(*layers[i + 1 : i + 3])
    ]
    tail, head = np.array(arcs, np.int32)[random.random(len(arcs)) < (1 if seed % 3 else 0.85)].reshape(-1, 2).T
    cost, drop = random.random((2, len(tail))) * 5
    if seed % 5 == 0:
        drop = 5 - cost + drop / 10
    if seed % 7 == 0:
        drop -= 2
    if seed % 2 == 0:
        cost, drop = cost.round(), drop.round()
    is_blocked = random.random(layers[-1]) < (0.12 if seed % 4 == 1 else 0)
    return Graph(Network(layers, tail, head), cost, drop).without(is_blocked[tail] | is_blocked[head])


def every_path(graph):
    layers = graph.network.layers
    arc_of = {pair: arc for arc, pair in enumerate(zip(graph.network.tail.tolist(), graph.network.head.tolist()))}
    for nodes in itertools.product(*map(range, layers, layers[1:])):
        arcs = [arc_of.get(pair) for pair in zip(nodes, nodes[1:])]
        if None not in arcs and np.isfinite(graph.cost[arcs]).all():
            yield graph.cost[arcs].sum(), graph.drop[arcs].sum(), nodes


def budgets(paths):
    """Too little, exactly what some paths need, between, and no limit."""
    drops = sorted(drop for _, drop, _ in paths) or [1.0]
    return [drops[0] - 0.5, *(drops[len(drops) * k // 8] + 1e-12 for k in (0, 1, 3)), np.mean(drops) + 0.013, np.inf]


def test_equals_brute_force():
    seen = {"blocked": 0, "infeasible": 0, "binding": 0, "exactly met": 0, "tied": 0}
    for seed in range(600):
        graph = random_graph(seed)
        paths, solver = list(every_path(graph)), Solver(graph, Feedback())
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
            assert (graph.network.head[found.arcs[:-1]] == graph.network.tail[found.arcs[1:]]).all()
            assert (Solver(graph, Feedback()).solve(budget).arcs == found.arcs).all()
            assert solver.solve(budget, cap=min(costs) - 0.01) is None
            assert solver.solve(budget, cap=min(costs) + 0.01).cost == pytest.approx(min(costs))
            seen["binding"] += min(costs) > min(paths)[0]
            seen["exactly met"] += budget - found.drop < 1e-9
            seen["tied"] += costs.count(min(costs)) > 1
    assert min(seen.values()) >= 15, seen


@pytest.mark.parametrize("seed", [1, 3, 5, 7, 10, 11])
def test_equals_milp(seed):
    graph = random_graph(seed, [3, *[12] * 10, 4])
    graph = graph.subset(np.flatnonzero(np.isfinite(graph.cost)))
    network, solver, arcs = graph.network, Solver(graph, Feedback()), np.arange(len(graph.cost))
    budget = 0.7 * solver.easiest.drop + 0.3 * solver.cheapest.drop + 0.001
    leaves, enters = (
        sparse.csr_matrix((np.ones(len(arcs)), (end, arcs)), (network.node_count, len(arcs)))
        for end in (network.tail, network.head)
    )
    constraints = [
        optimize.LinearConstraint((leaves - enters)[network.layers[1] : network.layers[-2]], 0, 0),
        optimize.LinearConstraint(1.0 * (network.tail < network.layers[1])[None], 1, 1),
        optimize.LinearConstraint(graph.drop[None], -np.inf, budget),
    ]
    peer = optimize.milp(
        graph.cost,
        constraints=constraints,
        integrality=np.ones(len(arcs)),
        bounds=optimize.Bounds(0, 1),
        options={"mip_rel_gap": 0},
    )
    assert solver.solve(budget).cost == pytest.approx(peer.fun, abs=1e-6)
    assert solver.solve(budget).cost > solver.cheapest.cost


def test_cost_through_each_node_equals_brute_force():
    for seed in range(200):
        graph = random_graph(seed)
        paths = list(every_path(graph))
        for budget in budgets(paths)[2:] if paths else ():
            feasible = [(cost, nodes) for cost, drop, nodes in paths if drop <= budget]
            cap = min(feasible)[0] + 3.0001
            expected = [
                min((cost for cost, nodes in feasible if node in nodes and cost <= cap), default=np.inf)
                for node in range(graph.network.node_count)
            ]
            assert cost_through(graph, budget, cap, Feedback()) == pytest.approx(expected), seed


def test_front_equals_brute_force():
    for seed in range(200):
        graph = random_graph(seed)
        expected = []
        for drop, cost in sorted((drop, cost) for cost, drop, _ in every_path(graph)):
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
            found = front(Solver(graph, Feedback()), budget, count, within, Feedback())
            assert np.array([(path.drop, path.cost) for path in found]) == pytest.approx(np.array(wanted)), seed


def test_the_papers_tables_are_feasible_and_never_below_the_optimum():
    excess = {4: [], 64: []}
    for seed in range(1, 240, 2):
        graph = random_graph(seed)
        hills = np.random.default_rng(seed).random(len(graph.cost))
        length = np.where(np.isfinite(graph.drop), graph.drop, 0)
        graph = Graph(graph.network, graph.cost, graph.drop + 2 * hills)
        paths = list(every_path(graph))
        budget = budgets(paths)[4]
        for size, found in excess.items():
            arcs = solve_by_tables(graph.network, graph.cost, (length, hills), (1, 2), budget, size, Feedback())
            if arcs is not None:
                assert graph.path(arcs).drop <= budget + 1e-7
                found.append(graph.path(arcs).cost - min(cost for cost, drop, _ in paths if drop <= budget))
    assert len(excess[64]) > 90 and min(excess[4] + excess[64]) > -1e-9
    assert np.mean(excess[64]) < np.mean(excess[4]) / 3


def test_at_the_label_limit_the_gap_is_true(monkeypatch):
    graph = random_graph(3, [1, *[8] * 7, 1])
    # Cost set against drop: every path is undominated.
    graph = Graph(graph.network, graph.cost, 5 - graph.cost)
    exact = Solver(graph, Feedback()).solve(17.123)
    monkeypatch.setattr(limits, "LABELS_PER_SECTION", 10)
    found = Solver(graph, Feedback()).solve(17.123)
    assert exact.is_proven and not found.is_proven
    assert found.drop <= 17.123 and found.bound <= exact.cost <= found.cost
