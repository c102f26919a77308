"""The result of a free search. Each route of its studies is searched and polished as the optimum was."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...geometry.arrays import true_stretches
from ...geometry.segments import chainage, densified, distance_to_line, norm
from ...inputs.cost_table import Price
from ...inputs.job import Job
from ...solver.pareto import fill_gaps
from ...terrain.bill import Entry
from ...text import tr
from ...units import Quantity
from ..known_routes import KnownRoutes
from ..problem import Constraints, Zone
from ..router import PointValues
from ..solution import Solution, best_of
from . import tuning
from .area import Exploration
from .coarse_to_fine import LatticeLevel


@dataclass
class LatticeResult:
    """A `SearchResult`. `explore` is the router's, and searches the same ground again."""

    best: Exploration
    explore: Callable[..., Exploration]
    is_exact = False

    def __post_init__(self) -> None:
        self.solution, self._known = self.best.solution, KnownRoutes(self.best.solution)
        self._problem, self._ground, self._cell = (
            self.best.first.problem,
            self.best.area.ground,
            self.best.last.lattice.cell,
        )
        self.corridor_width = 0.8 * float(norm(self._problem.stops[-1] - self._problem.stops[0]))

    @property
    def priced_entries(self) -> Collection[Entry]:
        return self.best.first.lattice.entries

    def _search(self, job: Job, constraints: Constraints, feedback: Feedback, floods: bool = True) -> Solution | None:
        """Another search of the study. If it finds no way, the study goes on with the routes that it has."""
        try:
            return self.explore(job, constraints, feedback, floods).solution
        except BlockedError:
            return None

    def extent(self) -> str:
        show, size = self._ground.land.units.show, np.ptp(self._ground.corridor.bounds, axis=0)
        note = tr(
            "Searched {width} by {height} with points {coarse} apart, and the best ground with points {fine} apart."
        )
        width, height = (show(Quantity.DISTANCE, side, 3) for side in size)
        coarse, fine = (show(Quantity.LENGTH, cell, 2) for cell in (self.best.first.lattice.cell, self._cell))
        return note.format(width=width, height=height, coarse=coarse, fine=fine)

    def map_area(self, lines: Sequence[np.ndarray]) -> tuple[np.ndarray, float]:
        return np.concatenate(list(lines)), 2 * self._cell

    def warn_of_edges(self, line: np.ndarray, feedback: Feedback) -> None:
        ground, around = self._ground, line[1:-1, None] + self._cell / 2 * np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
        inside = np.clip(around, *ground.corridor.bounds)
        is_off = np.isnan(ground.elevation.at(inside.reshape(-1, 2))).reshape(-1, 4) | (inside != around).any(axis=2)
        if is_off.any():
            warning = tr(
                "The route runs along the edge of the DEM's data near ({place}). A better one may lie beyond it."
            )
            feedback.warn(warning.format(place=ground.frame.show(line[1:-1][is_off.any(axis=1)][0])))
        ground.elevation.warn_of_suspects(feedback)

    def cost_of_pressure_limit(self) -> str:
        if any(self.best.last.multipliers) or self.best.last.paths.is_penalised:
            return tr("The pressure limit shapes the route. 'Cost against pressure drop' shows what it costs.")
        return tr("The pressure limit cost nothing: the cheapest route that was found flows.")

    def blocked_points(self) -> PointValues:
        lattice, keys = self.best.first.lattice, self.best.first.lattice.everywhere()
        indices, is_blocked = lattice.indices(keys), self.best.first.paths.graph.degree[: len(keys)] == 0
        return PointValues(indices - indices.min(axis=0), lattice.points(keys), is_blocked, lattice.cell)

    def end_choices(self, feedback: Feedback) -> None:
        return None

    def pareto_front(self, count: int, within_budget: bool, feedback: Feedback) -> list[Solution]:
        """Each route is a search of its own, so one of them may beat the optimum."""
        job, optimum, found = self._problem.job, self.solution, [self.solution]

        def between(easier: Solution | None, cheaper: Solution | None, progress: Feedback) -> Solution | None:
            """The best route with a drop halfway between two others. Without one of them, it is that extreme."""
            limit = -math.inf if easier is None else math.inf if cheaper is None else (easier.drop + cheaper.drop) / 2
            route = self._search(
                replace(job, flow=replace(job.flow, drop_limit=limit)), self._problem.constraints, progress
            )
            if route is None:
                return None
            found.append(replace(route, hydraulics=optimum.hydraulics))
            chain = [one for one in (easier, found[-1], cheaper) if one is not None]
            return found[-1] if all(a.drop < b.drop and a.cost > b.cost for a, b in zip(chain, chain[1:])) else None

        easiest = between(None, optimum, feedback.step(0, count)) if optimum.is_feasible else None
        cheapest = None if within_budget else between(optimum, None, feedback.step(1, count))
        front = [one for one in (easiest, optimum, cheapest) if one is not None]
        front = front if count > 2 else [front[0], front[-1]][: len(front)]
        front, best = fill_gaps(front, (front[0], front[-1]), count, between, feedback), best_of(*found)
        if best is optimum or not best.is_feasible:
            return front
        # The better route takes the place of the optimum, and of any other that it beats in cost and in drop.
        others = [x for x in front if x is not optimum and x is not best and (x.drop < best.drop or x.cost < best.cost)]
        return sorted([*others, best], key=lambda one: one.drop)

    def alternatives(self, count: int, separation: float, share: float, feedback: Feedback) -> Iterator[Solution]:
        """The coarsest lattice ranks some stretches as places to keep apart, and the best few are searched in full."""
        lines, least = [self.solution.line], share * chainage(_dense(self.solution.line, 200))[-1]
        for number in range(count):
            progress, found = feedback.step(number, count), []
            trials = self._ranked(_zones_along(lines, separation, share), progress.part(0, 0.2))
            for rank, constraints in enumerate(trials[: 2 * tuning.STRETCHES_SEARCHED]):
                searching = progress.part(0.2, 1).step(rank, 2 * tuning.STRETCHES_SEARCHED).muted()
                route = self._search(self._problem.job, constraints, searching, floods=False)
                if route is not None and route.is_feasible and _longest_apart(route.line, lines, separation) >= least:
                    found.append(route)
                if len(found) == tuning.STRETCHES_SEARCHED:
                    break
            if not found:
                return
            lines.append(best_of(*found).line)
            yield best_of(*found)

    def _ranked(self, zones: Sequence[Zone], feedback: Feedback) -> list[Constraints]:
        """The job's constraints with each zone in turn, by the cost of going round it on the coarsest lattice."""
        trials, multiplier, weights = [], self.best.last.multipliers.over, []
        for number, zone in enumerate(zones):
            trials.append(replace(self._problem.constraints, zones=[zone]))
            problem, progress = replace(self._problem, constraints=trials[-1]), feedback.step(number, len(zones))
            level = LatticeLevel.everywhere(problem, self.best.first.lattice, multiplier, progress)
            weights.append(level.relaxed.paths.least(multiplier))
        return [trials[number] for number in np.argsort(weights, kind="stable")]

    def extra_costs(self, tolerance: float, feedback: Feedback) -> PointValues:
        """On the finest lattice that can cover them all. Each point is compared with that lattice's own best path."""
        level, line = self._covering_level(tolerance, feedback), self.solution.line
        through, lattice, starts = (
            _cost_through(level, self.best.last.multipliers.within),
            level.lattice,
            level.segments.leg_starts,
        )
        extra = through - through.min()
        extra[starts[1:] - 1] = extra[starts[1:] - 2] = np.inf  # the stops are not points of the lattice
        order = np.flatnonzero(extra <= tolerance * self.solution.cost)
        order = order[np.argsort(extra[order], kind="stable")]
        order = order[np.unique(lattice.nearest(level.routing.points[order]), return_index=True)[1]]
        on_route = densified(line, lattice.cell)
        points, extra = (
            np.concatenate([level.routing.points[order], on_route]),
            np.append(extra[order], [0.0] * len(on_route)),
        )
        note = tr("{count:,} points, {cell} apart, are on a feasible route within {tolerance:g} % of the optimum.")
        cell, indices = (
            self._ground.land.units.show(Quantity.LENGTH, lattice.cell, 2),
            lattice.indices(lattice.nearest(points)),
        )
        feedback.info(note.format(count=len(points), cell=cell, tolerance=100 * tolerance))
        return PointValues(indices - indices.min(axis=0), points, extra, lattice.cell)

    def _covering_level(self, tolerance: float, feedback: Feedback) -> LatticeLevel:
        level, coarser, lattices, most = self.best.first, None, self.best.area.lattices, tuning.CORRIDOR_POINTS
        for number, lattice in enumerate(lattices[1:]):
            margin = tolerance + min(level.error_estimate(coarser), 0.3)
            keys = level.band(lattice, margin, 10**9, 5)
            if sum(map(len, keys)) > most and level.bracket and coarser is not None:
                break
            keys = level.band(lattice, margin, 5 * most, 5) if sum(map(len, keys)) > 5 * most else keys
            guess, progress = self.best.last.multipliers.over, feedback.step(number, len(lattices))
            coarser, level = level, LatticeLevel.of(level.problem, lattice, keys, guess, progress)
        return level if level.bracket else self.best.last

    def varied(self, job: Job, factors: Mapping[Price, float], searches: bool, feedback: Feedback) -> Solution | None:
        constraints = replace(self._problem.constraints, factors=factors)
        new = self._search(job, constraints, feedback.muted()) if searches else None
        return self._known.best(job, constraints, new, feedback.part(1, 1))


def _cost_through(level: LatticeLevel, multiplier: float) -> np.ndarray:
    """About the cost of the best feasible path through each node: the highest Lagrangian bound of several."""
    paths, path = level.paths, level.paths.path(multiplier)
    # The lattice loses more pressure than a polished route, so it is allowed what its own best path loses.
    budget = max(level.problem.budget, path.drop) - path.drop + paths.loss[path.arcs].sum()
    trials = {0.0, *(multiplier * np.array([0.5, 1, 2, 4])), *(paths.max_multiplier * np.array([1 / 300, 1 / 30, 1]))}
    return np.max([paths.through(x) - (x and x * budget) for x in (trials if math.isfinite(budget) else [0.0])], axis=0)


def _dense(line: np.ndarray, parts: int) -> np.ndarray:
    return densified(line, chainage(line)[-1] / parts)


def _zones_along(lines: Sequence[np.ndarray], separation: float, share: float) -> list[Zone]:
    """Zones round all the lines, each along another stretch that is a `share` of the first line's length."""
    lines = [_dense(line, 200) for line in lines]
    along, zones = chainage(lines[0]), []
    # Each line's points take the station of the nearest point on the first.
    stations = [along[norm(line[:, None] - lines[0]).argmin(axis=1)] for line in lines]
    clear = min(1.2 * separation, (1 - share) * along[-1] / 2)
    for start in np.linspace(clear, (1 - share) * along[-1] - clear, tuning.STRETCHES):
        is_in = [(at >= start) & (at <= start + share * along[-1]) for at in stations]
        zones.append(Zone([part for parts in map(_parts, lines, is_in) for part in parts], separation))
    return zones


def _parts(line: np.ndarray, is_in: np.ndarray) -> Iterator[np.ndarray]:
    """Each unbroken part of a line whose vertices are chosen, with one more vertex at either end."""
    for numbers in true_stretches(is_in):
        yield line[max(numbers[0] - 1, 0) : numbers[-1] + 2]


def _longest_apart(line: np.ndarray, others: Sequence[np.ndarray], separation: float) -> float:
    line = _dense(line, 1000)
    is_apart = np.min([distance_to_line(line, other) for other in others], axis=0) >= separation - 1e-3
    return max((chainage(part)[-1] for part in _parts(line, is_apart)), default=0.0)
