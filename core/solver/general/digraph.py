"""A directed graph without stages, and its shortest-path trees."""

from __future__ import annotations

import heapq
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ...geometry.arrays import expand, offsets


@dataclass(frozen=True)
class Digraph:
    """A directed graph in compressed rows: arcs are sorted by tail, and no two have the same tail and head."""

    node_count: int
    tail: np.ndarray
    head: np.ndarray

    @classmethod
    def of(cls, node_count: int, tail: np.ndarray, head: np.ndarray) -> tuple[Digraph, np.ndarray]:
        """The graph of arcs in any order, and the position among them of each of its own."""
        order = np.argsort(tail, kind="stable")
        return cls(node_count, *(ends.take(order).astype(np.int32, copy=False) for ends in (tail, head))), order

    @cached_property
    def degree(self) -> np.ndarray:
        return np.bincount(self.tail, minlength=self.node_count)

    @cached_property
    def first_arc(self) -> np.ndarray:
        return offsets(self.degree).astype(np.int32)

    def arcs_from(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(position in `nodes`, arc) for every arc that leaves them."""
        return expand(self.first_arc.take(nodes).astype(np.intp), self.degree.take(nodes))

    def arcs_between(self, tails: np.ndarray, heads: np.ndarray) -> np.ndarray:
        source, arc = self.arcs_from(tails)
        return arc[self.head.take(arc) == heads.take(source)]

    def tree(self, weight: np.ndarray, root: int, feedback: Feedback, inward: bool = False) -> ShortestPathTree:
        """Dijkstra's method from the root to each node; or, `inward`, from each node to the root.

        It uses scipy where that is installed, and a slower loop of our own elsewhere.
        """
        feedback.progress()
        try:
            from scipy.sparse import csgraph, csr_matrix
        except ImportError:
            if not inward:
                return ShortestPathTree(self, *_dijkstra(self, weight, root, feedback), inward)
            reverse, order = Digraph.of(self.node_count, self.head, self.tail)
            return ShortestPathTree(self, *_dijkstra(reverse, weight.take(order), root, feedback), inward)
        matrix = csr_matrix((weight, self.head, self.first_arc), (self.node_count, self.node_count))
        least, parent = csgraph.dijkstra(matrix.T.tocsr() if inward else matrix, indices=root, return_predecessors=True)
        return ShortestPathTree(self, least, parent, inward)


@dataclass(frozen=True)
class ShortestPathTree:
    """The paths of least weight between one root and every node.

    `least` is each path's weight, and `parent` the next node towards the root, or negative where there is none.
    """

    graph: Digraph
    least: np.ndarray
    parent: np.ndarray
    inward: bool

    def arcs(self, node: int) -> np.ndarray:
        """The arcs between the root and a node, in the order of travel."""
        chain, above = [], self.parent.item
        while node >= 0:
            chain.append(node)
            node = above(node)
        nodes = np.array(chain if self.inward else chain[::-1])
        return self.graph.arcs_between(nodes[:-1], nodes[1:])

    def sums(self, *per_arc: np.ndarray) -> list[np.ndarray]:
        """For each node, the sums over its arcs to the root. Infinite where it is not reached."""
        child, parent = (self.graph.tail, self.graph.head) if self.inward else (self.graph.head, self.graph.tail)
        arcs = np.flatnonzero(self.parent.take(child) == parent)
        totals = np.zeros((len(per_arc), self.graph.node_count))
        totals[:, child[arcs]] = [values.take(arcs) for values in per_arc]
        above = np.where(self.parent < 0, np.arange(self.graph.node_count), self.parent)
        while not np.array_equal(above, above.take(above)):  # each round doubles the reach
            totals += totals.take(above, axis=1)
            above = above.take(above)
        return list(np.where(np.isfinite(self.least), totals, np.inf))


def _dijkstra(graph: Digraph, weight: np.ndarray, root: int, feedback: Feedback) -> tuple[np.ndarray, np.ndarray]:
    least, parent = np.full(graph.node_count, np.inf), np.full(graph.node_count, -1)
    least[root], first, queue = 0.0, graph.first_arc.tolist(), [(0.0, root)]
    while queue:
        so_far, node = heapq.heappop(queue)
        if so_far > least[node]:
            continue
        if node % 1024 == 0:
            feedback.progress()
        heads, totals = graph.head[first[node] : first[node + 1]], so_far + weight[first[node] : first[node + 1]]
        is_better = totals < least[heads]
        heads, totals = heads[is_better], totals[is_better]
        least[heads], parent[heads] = totals, node
        for entry in zip(totals.tolist(), heads.tolist()):
            heapq.heappush(queue, entry)
    return least, parent
