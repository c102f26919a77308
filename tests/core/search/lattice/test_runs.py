"""The state lattice, against a plain search over positions, headings and run lengths."""

import heapq
import math

import numpy as np
import pytest
from toy_searches import Toy

from piperoute.core.search.lattice.runs import run_graph


def least_cost(level, max_bend, min_run, per_degree):
    paths, points = level.paths, level.routing.points
    step = points[paths.graph.head] - points[paths.graph.tail]
    bearing, length = np.degrees(np.arctan2(*step.T)).tolist(), np.hypot(*step.T).tolist()
    head, first, cost = paths.graph.head.tolist(), paths.graph.first_arc.tolist(), paths.cost.tolist()
    queue, seen = [(cost[arc], arc, 0) for arc in range(first[paths.start], first[paths.start + 1])], set()
    heapq.heapify(queue)
    while queue:
        so_far, arc, lacking = heapq.heappop(queue)
        if head[arc] == paths.end:
            return so_far
        if (arc, lacking) not in seen:
            seen.add((arc, lacking))
            for onward in range(first[head[arc]], first[head[arc] + 1]):
                bend = abs((bearing[onward] - bearing[arc] + 180) % 360 - 180)
                if bend < 1e-6:
                    heapq.heappush(queue, (so_far + cost[onward], onward, max(lacking - 1, 0)))
                elif not lacking and bend <= max_bend:
                    moves = math.ceil(min_run / length[onward] - 1e-9)
                    heapq.heappush(queue, (so_far + cost[onward] + per_degree * bend, onward, max(moves - 1, 0)))
    return math.inf


@pytest.mark.parametrize(
    ("max_bend", "min_run", "per_degree"), [(180, 900, 0), (30, 650, 0), (60, 0, 300), (46, 500, 90)]
)
def test_its_best_path_is_the_best_that_keeps_to_the_rules(scene, max_bend, min_run, per_degree):
    cover = scene.raster(
        np.random.default_rng(max_bend).integers(0, 2, (10, 15)).repeat(10, 0).repeat(10, 1).astype("uint8")
    )
    toy = Toy(scene, TREES=cover, COSTS=scene.costs("trees,0,0,m", "trees,1,400,m"), BEND_COST=per_degree)
    level = toy.level(200)
    headings = level.segments.headings(level.segments.is_open())
    runs = run_graph(level.routing, headings, np.arange(len(headings)), max_bend, min_run, toy.problem.objective)
    assert runs.paths.least(0.0) == pytest.approx(least_cost(level, max_bend, min_run, per_degree))
    assert runs.paths.least(0.0) > 1.02 * level.paths.least(0.0)
