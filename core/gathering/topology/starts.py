"""The plain trees from which the local search starts."""

from __future__ import annotations

import numpy as np

from .tree import ROOT, LatticeTree, Topology


class Starts:
    """Trees that join the sources without junctions, in the cheapest pipe. It takes one path search for each source."""

    def __init__(self, tree: LatticeTree) -> None:
        self._tree, outlets = tree, np.array(sorted(tree.outlets))
        self._sources = sorted(set(tree.pads) - set(tree.outlets))
        self._outlets, rows = [], []  # the nearest to each source; and its costs to all sources, and then to that
        for source in self._sources:
            paths = tree.distances.paths_from(source)
            costs = paths.length * np.float32(tree.estimator.cheapest) + paths.ground_cost
            self._outlets.append(int(outlets[costs[outlets].argmin()]))
            rows.append(costs[[*self._sources, self._outlets[-1]]])
            # While these paths are at hand, note those that a tree is likely to use.
            for other in [self._outlets[-1], *(self._sources[n] for n in np.argsort(rows[-1][:-1])[:12].tolist())]:
                tree.distances.totals(source, other)
        self._costs = np.array(rows)

    def separate_lines(self) -> Topology:
        """Each source has a line of its own to the nearest outlet."""
        down = {place: ROOT for place in self._tree.pads if place in self._tree.outlets}
        for source, outlet in zip(self._sources, self._outlets):
            down |= {source: outlet, outlet: ROOT}
        return down

    def spanning_tree(self, directness: float = 0.0) -> Topology:
        """The minimum spanning tree of the sources, by Prim's method, with all outlets as one node.

        With `directness`, that share of the way on to the outlet counts too. At 1 this would be Dijkstra's method.
        """
        tree, sources, costs, down = self._tree, self._sources, self._costs, self.separate_lines()
        best = costs[:, -1] + np.array([tree.problem.outlet_cost(tree.outlets[place]) for place in self._outlets])
        is_left, to_outlet = np.ones(len(sources), bool), costs[:, -1].copy()
        while is_left.any():
            nearest = int(np.where(is_left, best, np.inf).argmin())
            is_left[nearest] = False
            offers = costs[nearest, :-1] + directness * to_outlet[nearest]
            others = np.flatnonzero(is_left & (offers < best))
            best[others], to_outlet[others] = offers[others], to_outlet[nearest] + costs[nearest, others]
            down.update({sources[other]: sources[nearest] for other in others.tolist()})
        used = {*down.values(), *tree.pads}
        return {node: below for node, below in down.items() if node in used}
