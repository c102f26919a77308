"""What routing has shown about a lattice's estimates, and the topologies that may then be cheaper than they seemed."""

from __future__ import annotations

import math
from collections.abc import Iterable
from statistics import median_low

import numpy as np

from ...geometry.segments import distance_to_line, distance_to_segment, norm
from .. import tuning
from .tree import ROOT, LatticeTree, Topology


class Surcharges:
    """A map of the share by which routed links cost more than the lattice's estimate of them.

    Each link marks the places along its lattice path. A mark counts for another path by the squared cosine of the angle
    between the two, so not at all for one that crosses. Unmarked ground is taken to be like the median link.
    """

    def __init__(self, tree: LatticeTree) -> None:
        self._distances, self._per_metre = tree.distances, max(tree.problem.job.pipe.cost_per_metre, 1e-6)
        # For the marks' shares and for their number: by place, the sums of each term of `_alignments`.
        self._marks = np.zeros((2, len(tree.distances.points), 3))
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
        near = np.flatnonzero(distance_to_line(distances.points, path) <= reach)
        step = distance_to_segment(distances.points[near, None], path[:-1], path[1:]).argmin(axis=1)
        self._marks[:, near] += np.multiply.outer([share, 1.0], _alignments(np.diff(path, axis=0))[step])
        self._links.clear()

    def _estimate(self, upper: int, lower: int, is_sheltered: bool = False) -> float:
        path = self._distances.totals(upper, lower, is_sheltered)
        return max(self._per_metre * path.length + path.ground_cost, 1e-6)

    def of_link(self, upper: int, lower: int) -> tuple[float, float]:
        """A link's likely cost beyond its estimate, and the part of that estimate which is on unmarked ground."""
        if (upper, lower) not in self._links:
            way, estimate = self._distances.path(upper, lower), self._estimate(upper, lower)
            steps = np.diff(self._distances.points[way], axis=0)
            marks = (self._marks[:, way[:-1]] + self._marks[:, way[1:]]) / 2
            sums, counts = (marks * _alignments(steps)).sum(axis=2)
            usual = median_low([x for x in self._shares.values() if x < tuning.REFUSED_SURCHARGE] or [0.0])
            unmarked, parts = np.maximum(1 - counts, 0), estimate * norm(steps) / max(norm(steps).sum(), 1e-9)
            shares = sums / np.maximum(counts, 1) + usual * unmarked
            self._links[upper, lower] = float(parts @ shares), float(parts @ unmarked)
        return self._links[upper, lower]

    def hoped_cost(self, estimate: float, topology: Topology, doubt: float) -> float:
        """A topology's estimate with its surcharges, less the share `doubt` of its links on unmarked ground.

        The doubts of several links partly cancel, so they add as independent errors do.
        """
        links: Iterable[tuple[int, int]] = (pair for pair in topology.items() if pair[1] != ROOT)
        surcharges, unmarked = zip(*(self.of_link(*pair) for pair in links))
        return estimate + sum(surcharges) - doubt * math.hypot(*unmarked)


def _alignments(steps: np.ndarray) -> np.ndarray:
    """Three terms for each step. The dot product of two steps' terms is the squared cosine of their angle."""
    twice = 2 * np.arctan2(steps[:, 1], steps[:, 0])
    return np.column_stack([np.ones(len(steps)), np.cos(twice), np.sin(twice)]) / math.sqrt(2)
