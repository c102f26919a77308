"""The line of one link, by the free search round a rough line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...geometry.segments import has_short_run
from ...inputs.job import Job
from ...search.improve.polish import Polisher
from ...search.improve.straighten import straightened
from ...search.lattice.near_line import best_near, finest_cell
from ...search.problem import Constraints, RoutingProblem
from ...search.solution import Solution
from ...terrain.ground import Ground
from ..tuning import CELLS_ASIDE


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

    def _polisher(self, line: np.ndarray) -> Polisher:
        return Polisher(self.ground, self._problem(line), 0.0, finest_cell(self.ground, line), self.feedback)

    def searched(self, rough: np.ndarray, insists: bool = False, aside: int = CELLS_ASIDE) -> Solution | None:
        """The best line between the rough line's ends, from coarse to fine, or None if none is found.

        The first lattice reaches so many cells `aside`. A search that `insists` floods the whole ground if it must.
        """
        return best_near(self.ground, self._problem(rough), rough, aside, insists, self.feedback)

    def finished(self, line: np.ndarray) -> np.ndarray:
        """A line that is already good, polished close by and straightened. It stays as it is if that finds nothing."""
        polisher = self._polisher(line)
        found = min(polisher.starts(line), key=lambda start: start.rank, default=None)
        found = None if found is None else polisher.polished(found, scale=0.5)
        if has_short_run(line, self.job.pipe.min_straight):
            found = min(filter(None, (found, self.searched(line))), key=lambda one: one.rank, default=None)
        return line if found is None else self.straightened(found)

    def straightened(self, found: Solution) -> np.ndarray:
        """The line without the bends that do not pay."""
        return straightened(self._polisher(found.line), found, self.job.pipe.tolerance).line
