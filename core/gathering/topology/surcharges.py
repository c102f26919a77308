"""What routing has shown about a lattice's estimates, and the topologies that may then be cheaper than they seemed."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...geometry.segments import distance_to_line, norm
from .. import tuning
from .tree import ROOT, LatticeTree, Topology


class Surcharges:
    """A map of the share by which routed links cost more than the lattice's estimate of them.

    Each link marks the places along its lattice path. Ground that none has marked is taken to be like the median link.
    """

    def __init__(self, tree: LatticeTree) -> None:
        self._distances, self._per_metre = tree.distances, max(tree.problem.job.pipe.cost_per_metre, 1e-6)
        self._sums, self._counts = np.zeros((2, len(tree.distances.points)))
        self._shares: dict[tuple[int, int], float] = {}
        self._links: dict[tuple[int, int], tuple[float, float]] = {}

    def note(self, ends: np.ndarray, cost: float) -> None:
        """Mark a link between two points that `cost` so much in the job's own pipe. Infinity is for a refusal."""
        distances, (upper, lower) = self._distances, map(self._distances.nearest, ends)
        if upper == lower or {(upper, lower), (lower, upper)} & self._shares.keys():
            return
        # The places are not quite at the ends, which changes the length.
        gap = float(norm(ends[1] - ends[0]) - norm(distances.points[upper] - distances.points[lower]))
        estimates = [self._estimate(upper, lower)]
        if math.isfinite(distances.heights.ceiling):
            estimates.append(self._estimate(upper, lower, is_sheltered=True))
        share = min(((cost - gap * self._per_metre) / estimate - 1 for estimate in estimates), key=abs)
        self._shares[upper, lower] = share = min(share, tuning.REFUSED_SURCHARGE)
        path, reach = distances.points[distances.path(upper, lower)], tuning.DETOUR_CELLS * distances.cell
        is_near = distance_to_line(distances.points, path) <= reach
        self._sums += is_near * share
        self._counts += is_near
        self._links.clear()

    def _estimate(self, upper: int, lower: int, is_sheltered: bool = False) -> float:
        path = self._distances.totals(upper, lower, is_sheltered)
        return max(self._per_metre * path.length + path.ground_cost, 1e-6)

    def of_link(self, upper: int, lower: int) -> tuple[float, float]:
        """A link's likely cost beyond its estimate, and the part of that estimate which is on unmarked ground."""
        if (upper, lower) not in self._links:
            way, estimate = self._distances.path(upper, lower), self._estimate(upper, lower)
            steps, counts = norm(np.diff(self._distances.points[way], axis=0)), self._counts[way]
            weights = (np.append(steps, 0) + np.append(0, steps)) / max(2 * steps.sum(), 1e-9)
            usual = float(np.median([x for x in self._shares.values() if x < tuning.REFUSED_SURCHARGE] or [0.0]))
            shares = np.where(counts > 0, self._sums[way] / np.maximum(counts, 1), usual)
            self._links[upper, lower] = estimate * float(weights @ shares), estimate * float(weights @ (counts == 0))
        return self._links[upper, lower]

    def hoped_cost(self, estimate: float, topology: Topology, doubt: float) -> float:
        """A topology's estimate with its surcharges, less the share `doubt` of its links on unmarked ground.

        The doubts of several links partly cancel, so they add as independent errors do.
        """
        links: Iterable[tuple[int, int]] = (pair for pair in topology.items() if pair[1] != ROOT)
        surcharges, unmarked = zip(*(self.of_link(*pair) for pair in links))
        return estimate + sum(surcharges) - doubt * math.hypot(*unmarked)
