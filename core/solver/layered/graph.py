"""A layered graph, and the one-weight sweeps that everything else is built on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable, Protocol

import numpy as np

from ...feedback import Feedback
from ...geometry.arrays import BLOCK, expand


class Weights(Protocol):
    """A weight for each arc: an array, or anything that works out a slice of one."""

    def __getitem__(self, arcs: slice, /) -> np.ndarray: ...


@dataclass(frozen=True)
class LayeredGraph:
    """A graph in which every arc leads from one stage of nodes to the next. A path crosses every stage.

    Stage i holds the nodes from `stages[i]` up to `stages[i + 1]`. The arcs between two stages make a strip. Arcs are
    sorted by tail, so that dynamic programming can take a whole strip in one array operation.
    """

    stages: np.ndarray
    tail: np.ndarray
    head: np.ndarray

    @property
    def node_count(self) -> int:
        return int(self.stages[-1])

    @property
    def strip_count(self) -> int:
        return len(self.stages) - 2

    @cached_property
    def first_arc(self) -> np.ndarray:
        return np.searchsorted(self.tail, np.arange(self.node_count + 1, dtype=self.tail.dtype))

    @cached_property
    def degree(self) -> np.ndarray:
        return np.diff(self.first_arc)

    @cached_property
    def strips(self) -> list[slice]:
        """The arcs that leave each stage but the last."""
        cuts = self.first_arc[self.stages[:-1]].tolist()
        return [slice(start, end) for start, end in zip(cuts, cuts[1:])]

    @cached_property
    def groups(self) -> list[tuple[slice, np.ndarray, np.ndarray]]:
        """Each strip's arcs, the nodes that have any, and where each node's arcs start within the strip."""
        nodes = np.flatnonzero(self.degree)
        starts, cuts = self.first_arc[nodes], np.searchsorted(nodes, self.stages).tolist()
        return [(arcs, nodes[a:b], starts[a:b] - arcs.start) for arcs, a, b in zip(self.strips, cuts, cuts[1:])]

    def arcs_from(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """(position in `nodes`, arc) for every arc that leaves them."""
        return expand(self.first_arc.take(nodes), self.degree.take(nodes))

    def subset(self, arcs: np.ndarray) -> LayeredGraph:
        return LayeredGraph(self.stages, self.tail[arcs], self.head[arcs])

    def least_to_go(self, weight: Weights, feedback: Feedback | None = None) -> np.ndarray:
        """The least weight from each node to the last stage, by backward dynamic programming."""
        to_go = np.full(self.node_count, np.inf)
        to_go[self.stages[-2] :] = 0
        unchecked = 0
        for arcs, nodes, starts in reversed(self.groups):
            if not len(nodes):
                break
            onward = to_go.take(self.head[arcs], mode="clip")
            onward += weight[arcs]
            to_go[nodes] = np.minimum.reduceat(onward, starts)
            unchecked += len(onward)
            if unchecked > 5_000_000 and feedback is not None:
                unchecked = 0
                feedback.progress()
        return to_go

    def least(self, to_go: np.ndarray) -> float:
        """The weight of the best whole path, from the result of `least_to_go`."""
        return float(to_go[: self.stages[1]].min())

    def trace(self, weight: Weights, to_go: np.ndarray) -> np.ndarray:
        """The arcs of a least path. Of equals, the first is taken."""
        return self.descend(to_go, lambda arcs: weight[arcs] + to_go.take(self.head[arcs]))

    def descend(self, at_node: np.ndarray, by_arc: Callable[[slice], np.ndarray]) -> np.ndarray:
        """The path that starts where `at_node` is least, and always takes the arc for which `by_arc` is least."""
        node, arcs = int(at_node[: self.stages[1]].argmin()), []
        for _ in range(self.strip_count):
            start, end = self.first_arc[node : node + 2].tolist()
            arcs.append(start + int(by_arc(slice(start, end)).argmin()))
            node = int(self.head[arcs[-1]])
        return np.array(arcs)

    def nearly_least(self, weight: Weights, to_go: np.ndarray, most: float) -> tuple[np.ndarray, np.ndarray]:
        """The arcs that add at most `most` to the least weight from their tail, and how much each adds."""
        arcs, slacks = [np.empty(0, np.intp)], [np.empty(0)]
        from_tail = np.where(np.isinf(to_go), -np.inf, to_go)
        for start in range(0, len(self.tail), BLOCK):
            block = slice(start, start + BLOCK)
            slack = to_go.take(self.head[block], mode="clip")
            slack += weight[block]
            slack -= from_tail.take(self.tail[block], mode="clip")
            kept = np.flatnonzero(slack <= most)
            arcs.append(kept + start)
            slacks.append(slack.take(kept))
        return np.concatenate(arcs), np.concatenate(slacks)

    def reached(self, is_open: np.ndarray) -> np.ndarray:
        """True at each node that open arcs lead to from the first stage."""
        reached = np.arange(self.node_count) < self.stages[1]
        for arcs in self.strips:
            reached[self.head[arcs][is_open[arcs] & reached[self.tail[arcs]]]] = True
        return reached

    @cached_property
    def reversal(self) -> tuple[LayeredGraph, np.ndarray]:
        """The graph run backwards, in which node n is `node_count - 1 - n`, and the arc that each of its arcs was."""
        last = self.node_count - 1
        origin = np.argsort(last - self.head, kind="stable")
        return LayeredGraph(last + 1 - self.stages[::-1], last - self.head[origin], last - self.tail[origin]), origin
