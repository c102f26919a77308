"""The router for two clicks, which runs the steps of the free search."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...geometry.corridor import Corridor
from ...geometry.segments import without_repeats
from ...grid.section import Section
from ...inputs.job import Job, Method
from ...terrain.ground import Ground
from ...text import tr
from ..boost import with_least_boost
from ..effort import ATTEMPTS, Attempt
from ..ends import read_ends, read_via, require_dem, require_open, require_within_dem, search_bounds
from ..improve.polish import Polisher
from ..improve.straighten import straightened
from ..problem import Constraints, RoutingProblem
from . import tuning
from .area import Area, Exploration, between_ends, growing_boxes, may_gain_outside
from .blocked import blocked_error
from .candidates import best_candidate
from .coarse_to_fine import LatticeLevel, flood, refine
from .studies import LatticeResult


class LatticeRouter:
    """A `Router` that searches freely between an inlet and an outlet. It reads the ground as a search needs it."""

    is_surveyed = False

    def __init__(self, job: Job, feedback: Feedback, itemised: bool = False) -> None:
        self.frame, self._ends = read_ends(job, feedback)
        self.job, self.via, self._itemised = job, read_via(job, self.frame, feedback), itemised
        self._limit = search_bounds(job, self.frame, self._ends)
        self._optimum: Exploration | None = None  # of the job as it was given, once that is known
        self._areas: dict[tuple[bytes, Attempt], Area] = {}
        if not math.isnan(job.course.max_skew):
            feedback.info(tr("MAX_SKEW is for drawn sections. Without them the route may take any direction."))

    def search(self, job: Job, constraints: Constraints, feedback: Feedback, is_what_if: bool = False) -> LatticeResult:
        optimum = self._optimum if is_what_if else None
        best = self.explore(job, constraints, feedback, seed=None if optimum is None else optimum.solution.line)
        if optimum is not None and _is_held_back(best, optimum):
            best = _better(best, self.explore(job, constraints, feedback.part(1, 1)))
        elif job is self.job and constraints.via == self.via and not constraints.zones:
            self._optimum = best
        result = LatticeResult(best, self.explore)
        feedback.info(result.extent())
        return result

    def explore(
        self,
        job: Job,
        constraints: Constraints,
        feedback: Feedback,
        floods: bool = True,
        seed: np.ndarray | None = None,
    ) -> Exploration:
        """The best route, straightened. If none is feasible, it is the one of least drop.

        Where the lattices hold no path, it `floods` the area for one before it raises. A what-if keeps to its `seed`.
        """
        for section in constraints.via:
            require_within_dem(job, self.frame, section)
        inlet, outlet = self._ends
        via = sorted((section.middle for section in constraints.via), key=lambda point: point @ (outlet - inlet))
        stops = without_repeats(np.array([inlet, *via, outlet]))
        problem = RoutingProblem(job, constraints, stops, hydraulics_of(job.flow), seed=seed)
        attempts = 1 if seed is not None else len(ATTEMPTS[job.solving.effort])
        best = self._attempt(problem, floods, feedback.part(0, 1 / attempts**2))
        for restart in range(1, attempts):
            with suppress(BlockedError):
                progress = feedback.part(1 / attempts**2, 1).step(restart - 1, attempts - 1)
                best = _better(best, self._attempt(replace(problem, restart=restart), False, progress))
        return best

    def _attempt(self, problem: RoutingProblem, floods: bool, feedback: Feedback) -> Exploration:
        job, share = problem.job, 0.6 if problem.job.boost.most else 1
        best = self._in_growing_boxes(problem, floods, feedback.part(0, share))
        others = _other_pressures(best)
        for number, other in enumerate(others):
            best = _better(
                best, self._in_growing_boxes(other, floods, feedback.part(share, 1).step(number, len(others)))
            )
        last, solution = best.last, best.solution
        polisher = Polisher(
            best.area.ground, last.problem, last.multipliers.over, last.lattice.cell, feedback.part(1, 1)
        )
        # A seed was straightened, and a what-if's new stretch was polished with a charge on its bends.
        solution = straightened(polisher, solution, job.pipe.tolerance) if problem.seed is None else solution
        solution = with_least_boost(solution, job)
        return replace(best, solution=polisher.by_tables(solution) if job.solving.method is Method.TABLES else solution)

    def _in_growing_boxes(self, problem: RoutingProblem, floods: bool, feedback: Feedback) -> Exploration:
        """The best polished route, from the smallest box outside which no better one can lie."""
        results, boxes = [], growing_boxes(self._ends, problem.stops, self._limit)
        guess = self._optimum.first.multipliers.over if self._optimum and problem.seed is not None else 0.0
        for number, box in enumerate(boxes):
            # Most searches end with the first box.
            progress = feedback.part(0.9, 1).step(number, len(boxes)) if number else feedback.part(0, 0.9)
            area = self._area(box, problem.attempt, progress.part(0, 0.1))
            require_open(area.ground, problem.constraints.via)
            first = LatticeLevel.everywhere(problem, area.lattices[0], guess, progress.part(0.1, 0.2))
            if number + 1 < len(boxes) and first.bracket and may_gain_outside(first, first, self._limit):
                continue
            last = refine(first, area.lattices[1:], progress.part(0.2, 0.85))
            solution = best_candidate(last, progress.part(0.85, 1))
            if solution is not None:
                results.append(Exploration(solution, area, first, last))
                if not may_gain_outside(first, last, self._limit):
                    break
        if results:
            return min(results, key=lambda one: one.solution.rank)
        if not floods:
            raise BlockedError(tr("That leaves no way."))
        return _flooded(area, first, last, feedback.part(1, 1))

    def _area(self, box: np.ndarray, attempt: Attempt, feedback: Feedback) -> Area:
        key = box.tobytes()
        if (key, attempt) not in self._areas:
            known = next((area.ground for (other, _), area in self._areas.items() if other == key), None)
            core = between_ends(self._ends).within(box)
            ground = known or Ground(self.job.land, self.frame, Corridor.box(box), feedback, core)
            area = Area.of(ground, self._ends, self.job.course.point_spacing, attempt, self._itemised)
            require_dem(ground, area.lattices[0].points(area.lattices[0].everywhere()))
            require_open(ground, [Section.at(name, point) for name, point in zip(("INLET", "OUTLET"), self._ends)])
            ground.describe(feedback)
            self._areas[key, attempt] = area
        return self._areas[key, attempt]


def _better(one: Exploration, other: Exploration) -> Exploration:
    return other if other.solution.rank < one.solution.rank else one


def _other_pressures(best: Exploration) -> list[RoutingProblem]:
    """The same problem at other pressures, where the search without a boost suggests that they may do better."""
    level, problem, job = best.last, best.last.problem, best.last.problem.job
    is_penalised = level.paths.is_penalised
    if job.most_boost and (is_penalised or not level.is_feasible or level.multipliers.within > job.boost.per_pascal):
        # Each boost opens other summits, and closes other valleys.
        shares = (0.1, 0.3, 0.6, 1.0) if is_penalised or problem.hydraulics.has_valleys else (1.0,)
        flows = [hydraulics_of(job.flow, share * job.most_boost) for share in shares]
        return [replace(problem, hydraulics=boosted, min_multiplier=job.boost.per_pascal) for boosted in flows]
    if level.is_feasible and not best.solution.is_feasible and not problem.hydraulics.law.is_exact:
        # The lattice summed the segments' shares, and the true pressures are lower.
        tighter = replace(job.flow, drop_limit=problem.budget - 2 * (best.solution.drop - problem.budget))
        return [replace(problem, hydraulics=hydraulics_of(tighter))]
    return []


def _flooded(area: Area, first: LatticeLevel, last: LatticeLevel, feedback: Feedback) -> Exploration:
    """A route through a gap that only the finest lattices show, or else the error that says what blocks the way."""
    searched, has_path = area.lattices[0], last.bracket is not None
    for lattice in (area.lattices[-1], area.last_resort):
        level, is_complete = flood(last.problem, lattice, feedback)
        solution = None if level is None else best_candidate(level, feedback)
        if level is not None and solution is not None:
            return Exploration(solution, area, first, level)
        if not is_complete:
            break
        searched, has_path = lattice, has_path or level is not None
    raise blocked_error(last, searched.cell, has_path and last.problem.job.pipe.minds_shape)


def _is_held_back(what_if: Exploration, optimum: Exploration) -> bool:
    """Whether keeping to the optimum has made a what-if dearer than the lattices say that it should be."""
    if not what_if.solution.is_feasible:
        return True
    multiplier, budget = optimum.last.multipliers.over, what_if.last.problem.budget
    now, before = (x.last.paths.least(multiplier) - (multiplier and multiplier * budget) for x in (what_if, optimum))
    return what_if.solution.cost > optimum.solution.cost * (1 + tuning.WHAT_IF_EXCESS) + now - before
