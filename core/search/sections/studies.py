"""The result of a search on drawn sections. Its studies reuse the priced grid, and are exact for it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...flow.hydraulics import hydraulics_of
from ...geometry.arrays import true_stretches
from ...geometry.segments import chainage, densified, distance_to_line
from ...grid.grid import Grid
from ...inputs.cost_table import Price
from ...inputs.job import Job, Method
from ...solver.layered.through import cost_through
from ...solver.pareto import pareto_front
from ...terrain.bill import Entry
from ...text import listing, money, tr
from ...units import Quantity
from ..arc_cost import Objective
from ..grid_search import GridSearch
from ..known_routes import KnownRoutes
from ..pressure_shares import is_one_sum
from ..problem import Constraints, Zone
from ..router import EndChoice, PointValues
from ..solution import Solution
from .straighten import straightened_on_sections


@dataclass(frozen=True)
class SectionResult:
    """A `SearchResult`. `search` is the one on the drawn grid, and `on_grid` the route before any straightening."""

    solution: Solution
    on_grid: Solution
    search: GridSearch

    @property
    def _grid(self) -> Grid:
        return self.search.priced.grid

    @property
    def is_exact(self) -> bool:
        return math.isnan(self.search.job.pipe.straighten) and not self.search.job.pipe.min_straight

    @cached_property
    def _known(self) -> KnownRoutes:
        return KnownRoutes(self.solution)

    def _straightened(self, route: Solution, job: Job, constraints: Constraints, feedback: Feedback) -> Solution | None:
        """A route of a study, made as the optimum was. One that cannot be does not end the study."""
        try:
            return straightened_on_sections(route, job, constraints, feedback.part(1, 1))
        except BlockedError as error:
            name = tr("The study's route that costs about {cost}").format(cost=money(route.cost))
            feedback.warn(tr("{name} is left out. {reason}").format(name=name, reason=error))
            return None

    @property
    def corridor_width(self) -> float:
        return max(section.length for section in self._grid.sections)

    @property
    def priced_entries(self) -> Collection[Entry]:
        return self.search.priced.measured.quantities or {}

    def extent(self) -> str:
        return ""

    def map_area(self, lines: Sequence[np.ndarray]) -> tuple[np.ndarray, float]:
        return self._grid.points, self._grid.spacing

    def warn_of_edges(self, line: np.ndarray, feedback: Feedback) -> None:
        grid = self._grid
        rows = [
            (section.name, points) for section, points in zip(grid.sections, grid.section_points) if len(points) > 2
        ]
        if not rows:
            return
        # The route is at an edge if it is nearer to a section's last point than to the one before it.
        tips = np.concatenate([points[[0, -1, 1, -2]] for _, points in rows])
        distance = distance_to_line(tips, line).reshape(-1, 2, 2)
        is_edge = ((distance[:, 0] < distance[:, 1]) & (distance[:, 0] < grid.spacing / 2)).any(axis=1)
        if is_edge.any():
            warning = tr(
                "The route runs along the corridor's edge at sections {names}. It is probably too narrow there."
            )
            feedback.warn(warning.format(names=listing([name for (name, _), edge in zip(rows, is_edge) if edge])))

    def cost_of_pressure_limit(self) -> str:
        search, job, best = self.search, self.search.job, self.on_grid
        if job.solving.method is Method.TABLES:
            return ""
        hydraulics = hydraulics_of(job.flow)
        cheapest = search.solution(search.solver(hydraulics).cheapest_path, hydraulics)
        if cheapest.is_feasible:
            return tr("The pressure limit cost nothing: the cheapest route on the grid flows.")
        if cheapest.cost > best.cost or not is_one_sum(hydraulics):
            return tr("The pressure limit shapes the route. 'Cost against pressure drop' shows what it costs.")
        # Both routes must come from the same grid, or refinement would hide the difference.
        limited = best if best.priced is search.priced else search.best()
        if limited is None:
            return ""
        extra, drop = limited.cost - cheapest.cost, job.units.show(Quantity.DROP, cheapest.drop)
        note = tr(
            "The pressure limit cost {extra} ({share:.2f} %): the cheapest route on the first grid costs {cost} "
            "but needs {drop}."
        )
        share = 100 * extra / cheapest.cost if cheapest.cost else 0.0
        return note.format(extra=money(extra), share=share, cost=money(cheapest.cost), drop=drop)

    def _at_points(self, values: np.ndarray) -> PointValues:
        return PointValues(self._grid.indices, self._grid.points, values, self._grid.spacing, self._grid)

    def blocked_points(self) -> PointValues:
        graph, is_open = self.search.priced.graph, ~self.search.priced.is_blocked
        is_blocked = np.ones(graph.node_count, bool)
        is_blocked[graph.tail[is_open]] = is_blocked[graph.head[is_open]] = False
        return self._at_points(is_blocked)

    def end_choices(self, feedback: Feedback) -> list[EndChoice] | None:
        search, graph, starts = replace(self.search, feedback=feedback), self.search.priced.graph, self._grid.starts
        ends = [("inlet", graph.tail, *starts[:2]), ("outlet", graph.head, *starts[-2:])]
        ends, choices = [(name, nodes, first, stop) for name, nodes, first, stop in ends if stop - first > 1], []
        for number, (name, nodes, first, stop) in enumerate(ends):
            for point in range(first, stop):
                feedback.step(number, len(ends)).progress((point - first) / (stop - first))
                best = search.without((nodes >= first) & (nodes < stop) & (nodes != point)).best()
                choices += [] if best is None else [EndChoice(name, int(point - first + 1), best)]
        return choices if ends else None

    def pareto_front(self, count: int, within_budget: bool, feedback: Feedback) -> list[Solution]:
        hydraulics, budget = self.on_grid.hydraulics, self.on_grid.solver_budget
        paths = pareto_front(self.search.solver(hydraulics), budget, count, within_budget, feedback)
        front, job = [self.search.solution(path, hydraulics) for path in paths], self.search.job
        if self.is_exact:
            return front
        finished = []
        for route in front:
            # Each keeps to its own drop, or they would all become the optimum.
            limited = replace(job, flow=replace(job.flow, drop_limit=route.drop + 1e-9 * abs(route.drop)))
            own, progress = replace(route, hydraulics=hydraulics_of(limited.flow)), feedback.part(1, 1)
            is_optimum = np.array_equal(route.line, self.on_grid.line)
            straight = self.solution if is_optimum else self._straightened(own, limited, Constraints(), progress)
            finished += [] if straight is None else [replace(straight, hydraulics=hydraulics)]
        unbeaten = [x for x in finished if not any(y.cost < x.cost and y.drop <= x.drop for y in finished)]
        return sorted(unbeaten, key=lambda route: route.drop)

    def alternatives(self, count: int, separation: float, share: float, feedback: Feedback) -> Iterator[Solution]:
        """Each stretch of the corridor that is long enough is tried as the place to keep apart."""
        along, strips = chainage(self._grid.middles), self.search.priced.graph.strips
        ends = np.searchsorted(along, along[:-1] + share * along[-1] * (1 - 1e-9))
        # Of stretches that end at the same section, the shortest asks least.
        first_of = {int(end): start for start, end in enumerate(ends) if end < len(along)}
        lower_bounds = {(strips[start].start, strips[end - 1].stop): 0.0 for end, start in first_of.items()}
        lines = [self.solution.line]
        for number in range(count):
            progress = feedback.step(number, count)
            is_near = self.search.priced.where(Zone(lines, separation - 2e-6).is_met_by, progress.part(0, 0.2))
            best = _best_apart(replace(self.search, feedback=progress), is_near, lower_bounds, progress.part(0.2, 1))
            if best is None:
                return
            # Straightening may not bring it nearer to the parts of the better routes that it keeps away from.
            apart = Constraints(zones=[] if self.is_exact else [_kept_apart(best.line, lines, separation)])
            straight = self._straightened(best, self.search.job, apart, progress)
            lines.append((straight or best).line)
            if straight is not None and straight.is_feasible:
                yield straight

    def extra_costs(self, tolerance: float, feedback: Feedback) -> PointValues:
        best, solver = self.on_grid, self.search.solver(self.on_grid.hydraulics)
        by_node, is_exact = cost_through(solver, best.solver_budget, best.cost * (1 + tolerance), feedback)
        if not is_exact:
            warning = tr(
                "The corridor is too large to test all pressure limits together, so each was tested alone, and "
                "some extra costs may be too low. Lower TOLERANCE for exact ones."
            )
            feedback.warn(warning)
        extra = np.full(len(self._grid.points), np.inf)
        np.minimum.at(extra, self.search.point_of_node, by_node - best.cost)
        extra[extra < 1e-10 * best.cost] = 0
        note = tr("{count:,} of {total:,} grid points are on a feasible route within {tolerance:g} % of the optimum.")
        feedback.info(note.format(count=int(np.isfinite(extra).sum()), total=len(extra), tolerance=100 * tolerance))
        return self._at_points(extra)

    def varied(self, job: Job, factors: Mapping[Price, float], searches: bool, feedback: Feedback) -> Solution | None:
        search, constraints = (
            replace(self.search, job=job, objective=Objective.of(job.pipe, factors)),
            Constraints(factors=factors),
        )
        if self.is_exact:
            return search.best()
        new = search.best() if searches else None
        return self._known.best(job, constraints, new and self._straightened(new, job, constraints, feedback), feedback)


def _kept_apart(line: np.ndarray, others: Sequence[np.ndarray], separation: float) -> Zone:
    """The zone round those parts of the other lines from which a line keeps the `separation`."""
    parts: list[np.ndarray] = []
    for other in others:
        points = densified(other, separation / 4)
        is_apart = distance_to_line(points, line) >= 1.01 * separation
        parts += [points[stretch] for stretch in true_stretches(is_apart)]
    return Zone(parts, separation)


def _best_apart(
    search: GridSearch, is_near: np.ndarray, lower_bounds: dict[tuple[int, int], float], feedback: Feedback
) -> Solution | None:
    """The cheapest route that avoids the segments `is_near` along one of the stretches, each a range of segments.

    A stretch's cost can only rise from one rank to the next, so its last cost is kept in `lower_bounds`, and most
    stretches are skipped.
    """
    best = None
    for number, (start, stop) in enumerate(sorted(lower_bounds, key=lower_bounds.__getitem__)):
        feedback.progress(number / len(lower_bounds))
        cap = math.inf if best is None else best.cost
        if lower_bounds[start, stop] >= cap:
            break
        is_closed = np.zeros_like(is_near)
        is_closed[start:stop] = is_near[start:stop]
        found = search.without(is_closed).best(cap)
        lower_bounds[start, stop] = cap if found is None else found.cost - found.gap
        best = found if found is not None and found.cost < cap else best
    return best
