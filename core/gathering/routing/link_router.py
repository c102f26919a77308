"""The line of one link, by the free search round a rough line."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...flow.models.no_fluid import NO_LIMIT
from ...geometry.segments import chainage, norm, points_at, unit
from ...grid.lattice import Lattice
from ...inputs.job import Job
from ...inputs.parameters.flow import Flow
from ...search.improve.polish import Polisher
from ...search.improve.straighten import straightened
from ...search.lattice.candidates import best_candidate, long_run_lines
from ...search.lattice.coarse_to_fine import LatticeLevel, flood, refine
from ...search.problem import Constraints, RoutingProblem
from ...search.solution import Solution
from ...terrain.ground import Ground

_CELLS_ALONG, _CELLS_ASIDE = 24, 7


def priced_job(job: Job, per_metre: float, per_climb: float) -> Job:
    """With no pressure limit, and the price of pressure put on length and on climbing."""
    pipe = replace(job.pipe, pipe_cost=per_metre, climb_cost=per_climb)
    return replace(job, pipe=pipe, flow=Flow(NO_LIMIT))


@dataclass(frozen=True)
class LinkRouter:
    ground: Ground
    job: Job
    feedback: Feedback
    constraints: Constraints = Constraints()

    def _problem(self, line: np.ndarray) -> RoutingProblem:
        return RoutingProblem(self.job, self.constraints, line[[0, -1]], hydraulics_of(self.job.flow))

    def _finest(self, line: np.ndarray) -> float:
        return min(self.ground.step, float(chainage(line)[-1]) / 8)

    def searched(self, rough: np.ndarray, insists: bool = True, aside: int = _CELLS_ASIDE) -> Solution | None:
        """None if nothing joins the rough line's ends. The first lattice reaches so many cells `aside`."""
        problem, length, fine = self._problem(rough), float(chainage(rough)[-1]), self._finest(rough)
        coarse = max(length / _CELLS_ALONG, fine)
        cells = np.geomspace(coarse, fine, round(math.log2(coarse / fine)) + 1).tolist()
        lattices = [
            Lattice(self.ground, rough[0], unit(rough[-1] - rough[0]), cell, 16, False) for cell in [*cells, fine / 2]
        ]
        keys = lattices[0].around(points_at(rough, np.linspace(0, length, 2 * _CELLS_ALONG)), aside)
        last, error_estimate = refine(
            LatticeLevel.of(problem, lattices[0], [keys], 0.0, self.feedback), lattices[1:-1], self.feedback
        )
        found = best_candidate(last, error_estimate, self.feedback)
        for lattice in [lattices[0], *lattices[-2:]] if insists else ():
            if found is None:
                flooded, _ = flood(problem, lattice, self.feedback)
                found = None if flooded is None else best_candidate(flooded, math.inf, self.feedback)
        return found

    def polished(self, line: np.ndarray) -> Solution | None:
        """Close to a line that is already good."""
        polisher = Polisher(self.ground, self._problem(line), 0.0, self._finest(line), self.feedback)
        starts = polisher.starts(line)
        return polisher.polished(min(starts, key=lambda found: found.rank), scale=0.5) if starts else None

    def straightened(self, found: Solution) -> np.ndarray:
        pipe, line = self.job.pipe, found.line
        polisher = Polisher(self.ground, self._problem(line), 0.0, self._finest(line), self.feedback)
        rough = self._long_runs(polisher, line) if norm(np.diff(line, axis=0)).min() < pipe.min_straight else []
        return straightened(polisher, found, pipe.tolerance, rough).line

    def _long_runs(self, polisher: Polisher, line: np.ndarray) -> list[np.ndarray]:
        length = float(chainage(line)[-1])

        def near_it(lattice: Lattice) -> list[np.ndarray]:
            points = points_at(line, np.linspace(0, length, int(length / lattice.cell) + 2))
            return [lattice.around(points, 3 * _CELLS_ASIDE)]

        return long_run_lines(polisher, near_it)
