"""The line of one link, by the free search round a rough line."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...geometry.segments import chainage, norm, points_at, unit
from ...grid.lattice import Lattice
from ...inputs.job import Job
from ...search.improve.polish import Polisher
from ...search.improve.straighten import straightened
from ...search.lattice.candidates import best_candidate, long_run_lines
from ...search.lattice.coarse_to_fine import LatticeLevel, flood, refine
from ...search.problem import Constraints, RoutingProblem
from ...search.solution import Solution
from ...terrain.ground import Ground
from ..tuning import CELLS_ALONG, CELLS_ASIDE


@dataclass(frozen=True)
class LinkRouter:
    """The steps of the free search (`search.lattice`), for one link whose rough line is known.

    `job` is the link as a single line: with its own pressure limit, or with none and a relaxed pipe. Unlike a route,
    a link shares its `ground` with the whole network, and its first lattice covers only a band along the rough line.
    """

    ground: Ground
    job: Job
    feedback: Feedback
    constraints: Constraints = Constraints()

    def _problem(self, line: np.ndarray) -> RoutingProblem:
        return RoutingProblem(self.job, self.constraints, line[[0, -1]], hydraulics_of(self.job.flow))

    def _finest(self, line: np.ndarray) -> float:
        return min(self.ground.step, float(chainage(line)[-1]) / 8)

    def _polisher(self, line: np.ndarray) -> Polisher:
        return Polisher(self.ground, self._problem(line), 0.0, self._finest(line), self.feedback)

    def searched(self, rough: np.ndarray, insists: bool = False, aside: int = CELLS_ASIDE) -> Solution | None:
        """The best line between the rough line's ends, from coarse to fine, or None if none is found.

        The first lattice reaches so many cells `aside`. A search that `insists` floods the whole ground if it must.
        """
        problem, length, fine = self._problem(rough), float(chainage(rough)[-1]), self._finest(rough)
        coarse, axis = max(length / CELLS_ALONG, fine), unit(rough[-1] - rough[0])
        cells = np.geomspace(coarse, fine, round(math.log2(coarse / fine)) + 1).tolist()
        lattices = [Lattice(self.ground, rough[0], axis, cell, 16, False) for cell in [*cells, fine / 2]]
        band = lattices[0].around(points_at(rough, np.linspace(0, length, 2 * CELLS_ALONG)), aside)
        first = LatticeLevel.of(problem, lattices[0], [band], 0.0, self.feedback)
        found = best_candidate(*refine(first, lattices[1:-1], self.feedback), self.feedback)
        for lattice in [lattices[0], *lattices[-2:]] if insists else ():
            if found is None:
                flooded, _ = flood(problem, lattice, self.feedback)
                found = None if flooded is None else best_candidate(flooded, math.inf, self.feedback)
        return found

    def finished(self, line: np.ndarray) -> np.ndarray:
        """A line that is already good, polished close by and straightened. It stays as it is if that finds nothing."""
        polisher = self._polisher(line)
        start = min(polisher.starts(line), key=lambda found: found.rank, default=None)
        return line if start is None else self.straightened(polisher.polished(start, scale=0.5))

    def straightened(self, found: Solution) -> np.ndarray:
        """The line without the bends that do not pay, and with no run shorter than the pipe allows."""
        pipe, line, polisher = self.job.pipe, found.line, self._polisher(found.line)
        length = float(chainage(line)[-1])

        def near_it(lattice: Lattice) -> list[np.ndarray]:
            points = points_at(line, np.linspace(0, length, int(length / lattice.cell) + 2))
            return [lattice.around(points, 3 * CELLS_ASIDE)]

        rough = long_run_lines(polisher, near_it) if norm(np.diff(line, axis=0)).min() < pipe.min_straight else []
        return straightened(polisher, found, pipe.tolerance, rough).line
