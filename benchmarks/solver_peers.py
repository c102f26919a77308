"""The solver alone, against general solvers on the same graph, and on its own worst cases."""

from __future__ import annotations

import multiprocessing
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from harness import Row, require, seconds, surveyed, timed
from scipy import optimize, sparse

from piperoute.core.feedback import Feedback
from piperoute.core.flow.hydraulics import hydraulics_of
from piperoute.core.search.grid_search import GridSearch
from piperoute.core.search.problem import Constraints
from piperoute.core.solver.layered.exact import ExactSolver
from piperoute.core.solver.layered.graph import LayeredGraph
from piperoute.core.solver.layered.weighted import WeightedGraph
from project import shared_case

# Where the limit lies between the least drop and that of the cheapest route.
_LIMITS = {"tight": 0.1, "middling": 0.5, "loose": 0.9}


def _ours(weighted: WeightedGraph, budget: float) -> Any:
    """From bare arrays, so that no index is left over from an earlier run."""
    graph = LayeredGraph(weighted.graph.stages, weighted.graph.tail, weighted.graph.head)
    return ExactSolver(WeightedGraph(graph, weighted.cost, weighted.drop), Feedback()).solve(budget)


def _highs(weighted: WeightedGraph, budget: float) -> tuple[float, float]:
    graph, arcs = weighted.graph, np.arange(len(weighted.cost))
    shape = graph.node_count, len(arcs)
    leaves, enters = (sparse.csr_matrix((np.ones(len(arcs)), (end, arcs)), shape) for end in (graph.tail, graph.head))
    supply = 1.0 * (np.arange(graph.stages[-2]) == 0)
    constraints = [
        optimize.LinearConstraint((leaves - enters)[: graph.stages[-2]], supply, supply),
        optimize.LinearConstraint(weighted.drop[None], -np.inf, budget),
    ]
    options = {"integrality": np.ones(len(arcs)), "bounds": optimize.Bounds(0, 1), "options": {"mip_rel_gap": 0}}
    return timed(lambda: optimize.milp(weighted.cost, constraints=constraints, **options).fun, 1)


def _cspy(weighted: WeightedGraph, budget: float, pipe: Any) -> None:
    import cspy
    import networkx

    names = {0: "Source", weighted.graph.node_count - 1: "Sink"}
    problem = networkx.DiGraph(n_res=2)
    for tail, head, cost, drop in zip(
        *(v.tolist() for v in (weighted.graph.tail, weighted.graph.head, weighted.cost, weighted.drop))
    ):
        problem.add_edge(names.get(tail, tail), names.get(head, head), weight=cost, res_cost=np.array([1, drop]))
    search = cspy.BiDirectional(problem, [weighted.graph.strip_count, budget], [0, 0])
    pipe.send("built")
    start = time.perf_counter()
    search.run()
    pipe.send((time.perf_counter() - start, search.total_cost))


def _cspy_within(weighted: WeightedGraph, budget: float, limit: float) -> tuple[float, float] | None:
    """None if it takes longer than `limit`, in which case it is not the faster peer."""
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe()
    process = context.Process(target=_cspy, args=(weighted, budget, theirs))
    process.start()
    theirs.close()
    ours.recv()
    result = ours.recv() if ours.poll(limit) else None
    process.kill()
    process.join()
    return result


def _wake_graph(spacing: float) -> WeightedGraph:
    router = surveyed({**shared_case("wake"), "POINT_SPACING": spacing})
    return (
        GridSearch.on(router.priced, router.job, Constraints(), Feedback())
        .solver(hydraulics_of(router.job.flow))
        .weighted
    )


def measure(folder: Path) -> Iterator[Row]:
    weighted = _wake_graph(66)
    solver = ExactSolver(weighted, Feedback())
    for name, share in _LIMITS.items():
        budget = (1 - share) * solver.least_drop_path.drop + share * solver.cheapest_path.drop
        ours, path = timed(partial(_ours, weighted, budget), 9)
        peers = {"HiGHS": _highs(weighted, budget)}
        by_cspy = _cspy_within(weighted, budget, peers["HiGHS"][0])
        peers.update({"cspy": by_cspy} if by_cspy else {})
        for peer, (_, cost) in peers.items():
            require(abs(cost / path.cost - 1) < 1e-7, f"{peer} found {cost}, and we {path.cost}")
        peer, (best, _) = min(peers.items(), key=lambda item: item[1])
        title = f"Solver, {len(weighted.cost):,} segments, {name} limit"
        yield Row(
            title,
            seconds(ours),
            f"{peer}: {seconds(best)}",
            f"{best / ours:,.0f} × faster",
            "≥ 500 ×",
            best / ours >= 500,
        )


def worst_cases(folder: Path) -> Iterator[Row]:
    weighted = _wake_graph(66)
    random = np.random.default_rng(0)
    usual, _ = timed(lambda: _ours(weighted, 6.37e5))
    whole = random.integers(0, 2, len(weighted.cost)).astype(float)
    real = random.random(len(weighted.cost))
    half = weighted.graph.strip_count / 2
    resources = {
        "every segment alike": (np.ones(len(real)), np.ones(len(real)), 2 * half),
        "one cost, drops that tie": (np.ones(len(real)), whole, 3.0),
        "cost against drop, whole numbers": (whole, 1 - whole, half + 0.5),
        "cost against drop, with 1 % noise": (real, 1 - real + 0.01 * random.random(len(real)), half),
        "cost exactly against drop": (real, 1 - real, half),
    }
    for name, (cost, drop, budget) in resources.items():
        spent, path = timed(partial(_ours, WeightedGraph(weighted.graph, cost, drop), budget), 1)
        require(path.drop <= budget, name)
        proof = "proven optimal" if path.is_proven else f"proven gap {100 * (1 - path.lower_bound / path.cost):.1g} %"
        yield Row(f"Solver, {name}", f"{seconds(spent)}, {proof}", f"Wake: {seconds(usual)}", f"{spent / usual:,.1f} ×")
