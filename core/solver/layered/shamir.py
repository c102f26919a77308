"""The published algorithm: a length-by-hills table at every point (Shamir 1971, Eq. 3 to 13).

Its lookups round down, so it may miss the optimum. As in the last line of the paper's Table 2, Eq. 4 is
applied to a route's own length and hills, so the route is always feasible.
"""

from __future__ import annotations

import numpy as np

from ... import limits
from ...feedback import Feedback
from ...geometry.arrays import pairs, run_starts
from ...text import tr
from .graph import LayeredGraph


class _Axis:
    """One resource: the values that each point's table lists for it (Eq. 7 and 8)."""

    def __init__(self, graph: LayeredGraph, use: np.ndarray, size: int, feedback: Feedback) -> None:
        reverse, origin = graph.reversal
        low, high = (sign * reverse.least_to_go(sign * use[origin], feedback)[::-1] for sign in (1, -1))
        self._use, self._size = use, size
        self._low, self._step = np.where(np.isfinite(low), low, 0), np.maximum(high - low, 0) / (size - 1)

    def values(self, nodes: np.ndarray) -> np.ndarray:
        return self._low[nodes, None] + self._step[nodes, None] * np.arange(self._size)

    def entries_before(self, graph: LayeredGraph, arcs: np.ndarray) -> np.ndarray:
        """For each entry at an arc's head, the highest at its tail that is still available; -1 if none is."""
        tail = graph.tail[arcs]
        spare = self.values(graph.head[arcs]) - (self._use[arcs] + self._low[tail])[:, None] + 1e-9
        entry = np.floor(spare / np.maximum(self._step[tail, None], 1e-12))
        return np.clip(entry, -1, self._size - 1).astype(np.intp)


def solve_by_tables(
    graph: LayeredGraph,
    cost: np.ndarray,
    resources: tuple[np.ndarray, np.ndarray],
    gradients: tuple[float, float],
    budget: float,
    size: int,
    feedback: Feedback,
) -> np.ndarray | None:
    """The arcs of the route, or None if no entry at the outlet meets Eq. 4.

    `resources` are each arc's length and hills, and `gradients` the drop for a metre of each. A table has `size` rows
    and as many columns.
    """
    remedy = tr("Lower TABLE_SIZE, raise POINT_SPACING, or use the exact method.")
    limits.check(graph.node_count * (size + 1) ** 2, limits.TABLE_CELLS, tr("table entries"), remedy)
    usable = np.flatnonzero(np.isfinite(cost) & graph.reached(np.isfinite(cost))[graph.tail])
    # An entry is a complex number: the route's cost, and the drop that its own length and hills come to.
    drop = gradients[0] * resources[0] + gradients[1] * resources[1]
    graph, cost = graph.subset(usable), pairs(cost, drop)[usable]
    length, hills = (_Axis(graph, use[usable], size, feedback) for use in resources)
    # The spare last row and column, which index -1 finds, stay infinite.
    table = np.full((graph.node_count, size + 1, size + 1), np.inf, complex)
    table[: graph.stages[1], :size, :size] = 0

    def offers(arcs: np.ndarray) -> np.ndarray:
        rows, columns = length.entries_before(graph, arcs), hills.entries_before(graph, arcs)
        return table[graph.tail[arcs, None, None], rows[:, :, None], columns[:, None, :]] + cost[arcs, None, None]

    for number, strip in enumerate(graph.strips):  # Eq. 3
        by_head = strip.start + np.argsort(graph.head[strip], kind="stable")
        for start in range(0, len(by_head), max(1, 200_000 // size**2)):
            feedback.progress(number / graph.strip_count)
            arcs = by_head[start : start + max(1, 200_000 // size**2)]
            first = np.flatnonzero(run_starts(graph.head[arcs]))
            heads = graph.head[arcs[first]]
            table[heads, :size, :size] = np.minimum(
                table[heads, :size, :size], np.minimum.reduceat(offers(arcs), first)
            )

    outlets = np.arange(graph.stages[-2], graph.node_count)
    ends = table[outlets, :size, :size]
    totals = np.where(ends.imag <= budget, ends.real, np.inf)  # Eq. 4 and 11
    if not np.isfinite(totals.min()):
        return None
    outlet, row, column = np.unravel_index(totals.argmin(), totals.shape)
    node, route = outlets[outlet], []
    for strip in graph.strips[::-1]:  # Eq. 12 and 13
        arcs = strip.start + np.flatnonzero(graph.head[strip] == node)
        rows, columns = length.entries_before(graph, arcs)[:, row], hills.entries_before(graph, arcs)[:, column]
        best = int((table[graph.tail[arcs], rows, columns] + cost[arcs]).argmin())
        node, row, column = graph.tail[arcs[best]], rows[best], columns[best]
        route.append(usable[arcs[best]])
    return np.array(route[::-1])
