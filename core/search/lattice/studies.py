"""The studies of a job without sections. Every route is explored and polished as the optimum was."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...geometry.arrays import fewest_parts, run_starts
from ...geometry.segments import chainage, distance_to_line, norm, subdivide
from ...grid.grid import lay_grid
from ...grid.priced import PricedGrid, price_grid
from ...grid.section import Section
from ...inputs.cost_table import Price
from ...inputs.job import Job
from ...solver.pareto import fill_gaps
from ..grid_search import GridSearch, Solution
from ..problem import Constraints, Zone
from .coarse_to_fine import LatticeLevel
from .router import Exploration, LatticeRouter

# Stretches of the optimum that an alternative may keep away from, and how many of them are searched in full.
_STRETCHES, _SEARCHED = 7, 2
_CORRIDOR_POINTS = 30_000
_HAIR = 5e-4


def front(
    site: LatticeRouter, optimum: Solution, count: int, within_budget: bool, feedback: Feedback
) -> list[Solution]:
    """Up to `count` routes by rising drop: both extremes and the optimum, then the widest gaps filled."""
    job = site.job

    def best(limit: float, progress: Feedback) -> Solution:
        limited = replace(job, flow=replace(job.flow, drop_limit=limit))
        found = site.explore(limited, Constraints(site.via), progress).found
        return replace(found, hydraulics=optimum.hydraulics)

    def fits(found: Solution, easier: Solution | None, cheaper: Solution | None) -> bool:
        is_over = easier is None or (found.drop > easier.drop and found.cost < easier.cost)
        # Within the budget the optimum stands, though another search may stumble on a hair less.
        is_rival = optimum.is_feasible and found.is_feasible and found.cost < optimum.cost
        return (
            is_over and not is_rival and (cheaper is None or (found.drop < cheaper.drop and found.cost > cheaper.cost))
        )

    kept = [optimum]
    for found in [best(-math.inf, feedback.step(0, count))] if optimum.is_feasible else []:
        kept = [found, *kept] if fits(found, None, optimum) else kept
    for found in [best(math.inf, feedback.step(1, count))] if not within_budget else []:
        kept = [*kept, found] if fits(found, optimum, None) else kept
    kept = kept if count > 2 else [kept[0], kept[-1]][: len(kept)]

    def between(easier: Solution, cheaper: Solution, progress: Feedback) -> Solution | None:
        found = best((easier.drop + cheaper.drop) / 2, progress)
        return found if fits(found, easier, cheaper) else None

    return fill_gaps(kept, (kept[0], kept[-1]), count, between, feedback)


def best_apart(
    site: LatticeRouter,
    base: Exploration,
    better: Sequence[Solution],
    separation: float,
    share: float,
    feedback: Feedback,
) -> Solution | None:
    """The cheapest feasible route that is `separation` from all the better ones for `share` of the optimum's length."""
    lines = [subdivide(x.line, fewest_parts(norm(np.diff(x.line, axis=0)), chainage(x.line)[-1] / 200)) for x in better]
    length = chainage(lines[0])[-1]
    # Each better route's points take the station of the nearest point on the optimum.
    stations = [chainage(lines[0])[norm(line[:, None] - lines[0]).argmin(axis=1)] for line in lines]
    clear = min(1.2 * separation, (1 - share) * length / 2)
    trials = []
    for number, start in enumerate(np.linspace(clear, (1 - share) * length - clear, _STRETCHES)):
        pieces = [
            piece
            for line, at in zip(lines, stations)
            for piece in _runs(line, (at >= start) & (at <= start + share * length))
        ]
        constraints = Constraints(site.via, [Zone(pieces, separation)])
        keys = [base.first.lattice.everywhere()] * (len(base.first.problem.stops) - 1)
        problem, price = replace(base.first.problem, constraints=constraints), (base.last.prices or (0, 0))[0]
        paths = LatticeLevel.of(
            problem, base.first.lattice, keys, price, feedback.part(0, 0.2).step(number, _STRETCHES)
        ).hope.paths
        trials.append((paths.least(price), number, constraints))
    found: list[Solution] = []
    for rank, (_, _, constraints) in enumerate(sorted(trials, key=lambda trial: trial[:2])):
        if len(found) == _SEARCHED or rank >= 2 * _SEARCHED:
            break
        try:
            one = site.explore(
                site.job, constraints, feedback.part(0.2, 1).step(rank, 2 * _SEARCHED).muted(), False
            ).found
        except BlockedError:
            continue
        if one.is_feasible and _longest_apart(one.line, better, separation) >= share * length:
            found.append(one)
    return min(found, key=lambda one: one.cost, default=None)


def _runs(line: np.ndarray, is_in: np.ndarray) -> Iterator[np.ndarray]:
    for numbers in np.split(np.arange(len(line)), np.flatnonzero(run_starts(is_in))[1:]):
        if is_in[numbers[0]]:
            yield line[max(numbers[0] - 1, 0) : numbers[-1] + 2]


def _longest_apart(line: np.ndarray, better: Sequence[Solution], separation: float) -> float:
    line = subdivide(line, fewest_parts(norm(np.diff(line, axis=0)), chainage(line)[-1] / 1000))
    is_apart = np.min([distance_to_line(line, other.line) for other in better], axis=0) >= separation - 1e-3
    return max((chainage(run)[-1] for run in _runs(line, is_apart)), default=0.0)


@dataclass(frozen=True)
class Band:
    """Points of a lattice, by column and row, with the extra cost of the best feasible route through each."""

    indices: np.ndarray
    points: np.ndarray
    extra_cost: np.ndarray
    cell: float


def near_optimal(base: Exploration, tolerance: float, feedback: Feedback) -> Band:
    """On the finest lattice that can cover it all. Each point is compared with that lattice's own best route."""
    level, before = base.first, None
    for number, lattice in enumerate(base.area.lattices[1:]):
        margin = tolerance + min(level.doubt(before), 0.3)
        keys = level.promising(lattice, margin, 10**9)
        if sum(map(len, keys)) > _CORRIDOR_POINTS and level.prices and before is not None:
            break
        if sum(map(len, keys)) > 5 * _CORRIDOR_POINTS:
            keys = level.promising(lattice, margin, 5 * _CORRIDOR_POINTS)
        progress = feedback.step(number, len(base.area.lattices))
        before, level = level, LatticeLevel.of(level.problem, lattice, keys, (base.last.prices or (0, 0))[0], progress)
    level = level if level.prices else base.last
    paths, price = level.chart.paths, (base.last.prices or (0.0, 0.0))[1]
    # The lattice loses more pressure than a polished route, so it is allowed what its own best way loses.
    path = paths.path(price)
    budget = max(level.problem.hydraulics.budget, path.drop) - path.drop + paths.loss[path.arcs].sum()
    prices = {0.0, *(price * np.array([0.5, 1, 2, 4])), *(paths.max_multiplier * np.array([1 / 300, 1 / 30, 1]))}
    # Each price gives a floor under the cost through a point, and the highest floor is close to it.
    floors = [paths.through(one) - (one * budget if one else 0) for one in (prices if math.isfinite(budget) else [0.0])]
    through = np.max(floors, axis=0)
    extra = through - through.min()
    is_stop = np.isin(np.arange(len(extra)), [level.legs.starts[1:] - 1, level.legs.starts[1:] - 2])
    order = np.flatnonzero((extra <= tolerance * base.found.cost) & ~is_stop)
    order = order[np.argsort(extra[order], kind="stable")]
    keys, first = np.unique(level.lattice.nearest(level.chart.points[order]), return_index=True)
    on_route = subdivide(base.found.line, fewest_parts(norm(np.diff(base.found.line, axis=0)), level.lattice.cell))
    points = np.concatenate([level.chart.points[order[first]], on_route])
    indices = level.lattice.indices(level.lattice.nearest(points))
    return Band(
        indices - indices.min(axis=0),
        points,
        np.append(extra[order[first]], np.zeros(len(on_route))),
        level.lattice.cell,
    )


class Pool:
    """The routes that a sensitivity study has found. Any of them may be the best under other prices."""

    def __init__(self, site: LatticeRouter, base: Solution, feedback: Feedback) -> None:
        self._site, self._routes = site, [self._alone(base, feedback)]

    @staticmethod
    def _alone(found: Solution, feedback: Feedback) -> PricedGrid:
        """A grid that holds nothing but the route."""
        sections = [Section.at("", point) for point in found.line]
        return price_grid(found.priced.ground, lay_grid(sections, 1.0, math.nan), feedback, itemised=True)

    def best(self, job: Job, factors: Mapping[Price, float], searches: bool, feedback: Feedback) -> Solution | None:
        constraints = Constraints(self._site.via, factors=factors)
        options = [
            GridSearch.on(constraints.applied_to(one, feedback), job, feedback).best_or_nearest()
            for one in self._routes
        ]
        best = min(options, key=lambda one: one.rank)
        if searches:
            found = self._site.explore(job, constraints, feedback.muted()).found
            hair = max(_HAIR, job.pipe.tolerance)
            # Searches differ by a hair, which is no reason to say that the route moves.
            if found.rank < replace(best, cost=best.cost * (1 - hair)).rank:
                self._routes.append(self._alone(found, feedback))
                best = found
        return replace(best, is_off_grid=True) if best.is_feasible else None
