"""A job without sections: the ground round its ends, widened for as long as a better route could lie outside."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ... import limits
from ...errors import BlockedError
from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...geometry.contacts import bounds_of
from ...geometry.corridor import Corridor
from ...geometry.segments import has_short_run, norm, rightward, unit, without_repeats
from ...grid.lattice import Lattice
from ...grid.section import Section
from ...inputs.job import Job, Method
from ...terrain.ground import Ground
from ...text import tr
from ...units import Quantity
from ..ends import read_ends, read_via, require_dem, require_open, require_within_dem, search_bounds
from ..grid_search import Solution
from ..improve.polish import Polisher
from ..improve.straighten import straightened
from ..problem import Constraints
from .blocked import blocked_error
from .candidates import long_run_lines, polished
from .coarse_to_fine import MOST_POINTS, LatticeLevel, RoutingProblem, explore, flood

# How far the searched box reaches round the ends, in lengths of the straight line.
_MARGINS = (0.4, 1.6, 6.4, math.inf)
_FIRST_POINTS = 2200
_HELD_BACK = 0.007  # of the cost


@dataclass(frozen=True)
class Area:
    """`lattices` run from one that covers it all to one as fine as the ground's profile. Prices are kept in them."""

    ground: Ground
    lattices: list[Lattice]
    finest: Lattice  # finer still, for when all else fails


@dataclass(frozen=True)
class Exploration:
    """A route, and the first and the last sweep that led to it."""

    found: Solution
    area: Area
    first: LatticeLevel
    last: LatticeLevel


class LatticeRouter:
    def __init__(self, job: Job, feedback: Feedback, itemised: bool) -> None:
        self.job, self._itemised = job, itemised
        self.frame, self.ends = read_ends(job, feedback)
        self.via = read_via(job, self.frame, feedback)
        self._limit = search_bounds(job, self.frame, self.ends)
        self.optimum: Exploration | None = None  # of the job as it was given, once that is known
        self._areas: dict[bytes, Area] = {}
        if not math.isnan(job.course.max_skew):
            feedback.info(tr("MAX_SKEW is for drawn sections. Without them the route may take any direction."))

    def explore(self, job: Job, constraints: Constraints, feedback: Feedback, insists: bool = True) -> Exploration:
        """The best route. If none is feasible, the one of least drop. Unless it `insists`, it gives up sooner."""
        for section in constraints.via:
            require_within_dem(job, self.frame, section)
        ahead = self.ends[1] - self.ends[0]
        via = sorted((section.middle for section in constraints.via), key=lambda point: point @ ahead)
        problem = RoutingProblem(
            job, constraints, without_repeats(np.array([self.ends[0], *via, self.ends[1]])), hydraulics_of(job.flow)
        )
        best = self._explore(problem, insists, feedback.part(0, 0.6 if job.boost.most else 1))
        is_penalised, price = best.last.chart.paths.is_penalised, (best.last.prices or (0, 0))[1]
        if job.most_boost and (is_penalised or not best.last.flows or price > job.boost.per_pascal):
            # Each boost opens other summits, and closes other valleys.
            shares = (0.1, 0.3, 0.6, 1.0) if is_penalised or problem.hydraulics.has_valleys else (1.0,)
            for number, share in enumerate(shares):
                boosted = replace(
                    problem, hydraulics=hydraulics_of(job.flow, share * job.most_boost), floor=job.boost.per_pascal
                )
                other = self._explore(boosted, insists, feedback.part(0.6, 1).step(number, len(shares)))
                best = min(best, other, key=lambda one: one.found.rank)
        elif best.last.flows and not best.found.is_feasible and not problem.hydraulics.law.is_exact:
            # The lattice summed shares, and the true pressures are lower.
            tighter = replace(
                job.flow, drop_limit=problem.hydraulics.budget - 2 * (best.found.drop - problem.hydraulics.budget)
            )
            other = self._explore(replace(problem, hydraulics=hydraulics_of(tighter)), insists, feedback.part(1, 1))
            best = min(best, other, key=lambda one: one.found.rank)
        price = (best.last.prices or (0.0, 0.0))[0]
        polisher = Polisher(best.area.ground, problem, price, best.last.lattice.cell, feedback.part(1, 1))
        best = replace(best, found=self._straightened(best, polisher))
        if constraints.seed is not None and self._is_held_back(best):
            fresh = self.explore(job, replace(constraints, seed=None), feedback.part(1, 1), insists)
            return min(best, fresh, key=lambda one: one.found.rank)
        if job.solving.method is Method.TABLES:
            best = replace(best, found=replace(polisher, shortest=job.pipe.min_straight).by_tables(best.found))
        if job is self.job and constraints.via == self.via and not constraints.zones:
            self.optimum = best
        return best

    def _is_held_back(self, best: Exploration) -> bool:
        """Whether keeping to the optimum has made a route dearer than the lattices say that it should be."""
        if self.optimum is None or not best.found.is_feasible:
            return self.optimum is not None
        price, budget = (self.optimum.last.prices or (0.0, 0.0))[0], best.last.problem.hydraulics.budget
        now, before = (one.last.chart.paths.least(price) - (price and price * budget) for one in (best, self.optimum))
        return best.found.cost > self.optimum.found.cost * (1 + _HELD_BACK) + now - before

    def _straightened(self, best: Exploration, polisher: Polisher) -> Solution:
        pipe, seed, line = polisher.problem.job.pipe, polisher.problem.constraints.seed, best.found.line
        if seed is not None and not has_short_run(line, pipe.min_straight):
            return best.found  # the seed was straightened, and the new stretch was polished with a charge on its bends
        rough = []
        if best.found.is_feasible and norm(np.diff(line, axis=0)).min() < pipe.min_straight:
            last, cell = best.last, best.last.lattice.cell

            def promising(lattice: Lattice) -> list[np.ndarray]:
                return (best.first if lattice.cell > 2 * cell else last).promising(lattice, 1.0, MOST_POINTS)

            ground, feedback = best.area.ground, polisher.feedback
            rough = long_run_lines(last.problem, ground, cell, promising, polisher.price, self._itemised, feedback)
        return straightened(polisher, best.found, pipe.tolerance, rough)

    def _explore(self, problem: RoutingProblem, insists: bool, feedback: Feedback) -> Exploration:
        results, boxes = [], list(self._boxes(problem.stops))
        known = self.optimum.first.prices if self.optimum and problem.constraints.seed is not None else None
        guess = known[0] if known else 0.0
        for number, box in enumerate(boxes):
            # Most searches end with the first box.
            progress = feedback.part(0.9, 1).step(number, len(boxes)) if number else feedback.part(0, 0.9)
            area = self._area(box, problem.constraints, progress.part(0, 0.1))
            everywhere = [area.lattices[0].everywhere()] * (len(problem.stops) - 1)
            first = LatticeLevel.of(problem, area.lattices[0], everywhere, guess, progress.part(0.1, 0.2))
            if number + 1 < len(boxes) and first.prices and self._may_leave(first, first):
                continue
            last, doubt = explore(first, area.lattices[1:], progress.part(0.2, 0.85))
            found = polished(last, doubt, progress.part(0.85, 1))
            if found is not None:
                results.append(Exploration(found, area, first, last))
                if not self._may_leave(first, last):
                    break
        if results:
            return min(results, key=lambda one: one.found.rank)
        if not insists:
            raise BlockedError(tr("That leaves no way."))
        complete, has_way = area.lattices[0], last.prices is not None
        for lattice in (area.lattices[-1], area.finest):
            flooded, has_ended = flood(problem, lattice, feedback.part(1, 1))
            found = None if flooded is None else polished(flooded, math.inf, feedback.part(1, 1))
            if flooded is not None and found is not None:
                return Exploration(found, area, first, flooded)
            if not has_ended:
                break
            complete, has_way = lattice, has_way or flooded is not None
        raise blocked_error(last, complete.cell, has_way and problem.job.pipe.max_bend < 180)

    def _boxes(self, stops: np.ndarray) -> Iterator[np.ndarray]:
        length, seen = float(norm(self.ends[1] - self.ends[0])), set()
        limit = bounds_of(np.concatenate([self._limit, stops]))
        for margin in _MARGINS:
            reach = min(margin * length, 1e8)
            box = np.clip(bounds_of(np.concatenate([bounds_of(self.ends, reach), bounds_of(stops, reach / 4)])), *limit)
            if box.tobytes() not in seen:
                seen.add(box.tobytes())
                yield box

    def _area(self, box: np.ndarray, constraints: Constraints, feedback: Feedback) -> Area:
        if box.tobytes() not in self._areas:
            ground = Ground(self.job.land, self.frame, Corridor.box(box), feedback, self._core().within(box))
            self._areas[box.tobytes()] = area = self._laid_out(ground)
            require_dem(ground, area.lattices[0].points(area.lattices[0].everywhere()))
            require_open(ground, [Section.at(name, point) for name, point in zip(("INLET", "OUTLET"), self.ends)])
            ground.describe(feedback)
        area = self._areas[box.tobytes()]
        require_open(area.ground, constraints.via)
        return area

    def _core(self) -> Corridor:
        """The ground between the ends, where a class without a price is an error."""
        ahead = self.ends[1] - self.ends[0]
        corners = [
            self.ends[0] + along * ahead + side * rightward(ahead) for along in (0.22, 0.78) for side in (-0.38, 0.38)
        ]
        return Corridor.around([np.array([*self.ends, *corners])])

    def _laid_out(self, ground: Ground) -> Area:
        size, fine = np.ptp(ground.corridor.bounds, axis=0), self.job.course.point_spacing
        if math.isnan(fine):
            fine = min(ground.step, float(size.max()) / 150)
        limits.check(24 * size.max() / fine, limits.GRID_POINTS, tr("grid points"), tr("Raise POINT_SPACING."))
        coarse = max(min(math.sqrt(size.prod() / _FIRST_POINTS), float(size.min()) / 8), fine)
        cells = np.geomspace(coarse, fine, round(math.log2(coarse / fine)) + 1 + (1 < coarse / fine < 1.42)).tolist()
        axis = unit(self.ends[1] - self.ends[0])

        def lattice(cell: float, move_count: int) -> Lattice:
            return Lattice(ground, self.ends[0], axis, cell, move_count, self._itemised)

        # The first only has to show where to look.
        return Area(
            ground, [lattice(cell, 8 if cell == coarse > fine else 16) for cell in cells], lattice(fine / 2, 16)
        )

    def _may_leave(self, first: LatticeLevel, last: LatticeLevel) -> bool:
        """Whether a way that leaves the box could beat `last`'s, if all the ground outside were free."""
        problem, price = first.problem, last.prices[0] if last.prices else 0.0
        chart, box, reach = first.hope, first.lattice.ground.corridor.bounds, 1.5 * first.lattice.cell
        is_open_side = np.abs(box - self._limit) > 0.01
        at_edge = ((np.abs(chart.points[:, None] - box) < reach) & is_open_side).any(axis=(1, 2))
        rate = problem.job.pipe.cost_per_metre - problem.job.land.table.greatest_discount * problem.job.pipe.pipe_cost
        rate += price * problem.hydraulics.gradients.friction if price else 0.0
        least, best = math.inf, last.chart.paths.least(price)
        for start, stop in zip(chart.legs, chart.legs[1:]):
            edge = start + np.flatnonzero(at_edge[start:stop])
            out, back = (chart.paths.tree(price, inward).least[edge] for inward in (False, True))
            outside = rate * norm(chart.points[edge, None] - chart.points[edge])
            least = min(least, float((out[:, None] + outside + back).min(initial=np.inf)))
        # Where the first lattice overprices the best way, it overprices the ways to the edge too.
        return least * min(1.0, best / chart.paths.least(price)) < best * (1 - 1e-6)


def searched(exploration: Exploration) -> str:
    """What was searched, and how finely."""
    show, size = exploration.area.ground.land.units.show, np.ptp(exploration.area.ground.corridor.bounds, axis=0)
    note = tr("Searched {width} by {height} with points {coarse} apart, and the best ground with points {fine} apart.")
    return note.format(
        width=show(Quantity.DISTANCE, size[0], 3),
        height=show(Quantity.DISTANCE, size[1], 3),
        coarse=show(Quantity.LENGTH, exploration.first.lattice.cell, 2),
        fine=show(Quantity.LENGTH, exploration.last.lattice.cell, 2),
    )
