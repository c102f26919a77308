"""From a rough plan to one whose links can be built: placed, searched, settled, straightened, apart, and sized."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...errors import BlockedError, NearestMiss
from ...feedback import Feedback
from ...flow.models import NO_LIMIT
from ...geometry.segments import chainage, has_short_run, norm
from ...inputs.parameters.flow import Flow
from ...inputs.parameters.outlay import Pipe
from ...search.problem import Constraints
from ...terrain.ground import Ground
from ...text import listing, tr
from .. import tuning
from ..plan import Plan
from ..sizing.link_flow import hydraulics_between
from ..sizing.multipliers import relaxed_pipes
from ..sizing.sizer import OtherLines, SizedNetwork, Sizer, better
from ..topology.tree import LatticeTree
from .crossings import Crossing, crossings, join_at, keep_clear
from .junctions import place_junctions
from .link_router import LinkRouter
from .settle import Settler


class NetworkRouter:
    """Routes and sizes the links of a topology.

    `lattice` is an empty tree, used only for its finer lattice and its outlets, on which junctions are placed.

    The pressure limits tie all links together. Lagrangian relaxation parts them: each link gets a relaxed pipe, whose
    costs per metre and per metre climbed include the worth of the pressure lost, and is routed alone with no limit.
    """

    def __init__(self, ground: Ground, lattice: LatticeTree) -> None:
        self._problem, self._ground, self._lattice = lattice.problem, ground, lattice
        self.sizer, self._cell = Sizer(lattice.problem, ground), lattice.distances.cell

    def routed(self, plan: Plan, feedback: Feedback) -> SizedNetwork:
        """The best network found, which may have a shortfall. Raises BlockedError if a link has no route.

        It places the junctions, searches each link, settles all vertices together, polishes and straightens each link,
        parts the links that cross, and sizes the pipes. Under a pressure limit it then twice sizes with other lines.
        """
        plan, relaxed = self._placed(plan, feedback.part(0, 0.25))
        for number, link in enumerate(plan.down):
            router = self._link_router(relaxed[link], feedback.part(0.25, 0.5).step(number, len(plan.down)))
            found = router.searched(plan.lines[link], insists=True)
            if found is None:
                raise self._blocked(plan, link)
            plan.lines[link] = found.line
        Settler(self._problem, self._ground, plan, relaxed).settle(self._cell, feedback.part(0.5, 0.55))
        for number, link in enumerate(plan.down):
            router = self._link_router(relaxed[link], feedback.part(0.55, 0.63).step(number, len(plan.down)))
            plan.lines[link] = router.finished(plan.lines[link])
        self._uncross(plan, relaxed, feedback.part(0.63, 0.63))
        sized = self.sizer.size(plan, feedback.part(0.63, 0.65))
        for number, is_relaxed in enumerate((True, False) if self._problem.is_limited else ()):
            part = feedback.part(0.65, 1).step(number, 2)
            others = self._other_lines(sized, is_relaxed, part.part(0, 0.9))
            sized = better(sized, self.sizer.size(sized.plan, part.part(0.9, 1), _apart(sized, others)))
        return sized

    def _placed(self, plan: Plan, feedback: Feedback) -> tuple[Plan, dict[int, Pipe]]:
        """Place the junctions at several scales of the multipliers. Returns the best plan, with its relaxed pipes."""
        if not self._is_on_dem(plan):
            return plan, dict.fromkeys(plan.down, self._problem.job.pipe)
        is_varied = self._problem.is_limited and len(plan.down) <= tuning.MOST_VARIED_LINKS
        scales = tuning.PLACING_SCALES if is_varied else (1.0,) if len(plan.down) <= tuning.MOST_PLACED_LINKS else ()
        best = self.sizer.size(plan, feedback.part(0, 0))
        (relaxed,) = relaxed_pipes(best, self.sizer, [1.0], feedback.part(0, 0))
        for number, scale in enumerate(scales):
            progress = feedback.step(number, len(scales))
            (trial,) = relaxed_pipes(best, self.sizer, [scale], progress.part(0, 0))
            moved = place_junctions(best.plan, self._lattice, trial, progress)
            if self._is_on_dem(moved):
                sized = self.sizer.size(moved, progress.part(1, 1))
                best, relaxed = (sized, trial) if sized.rank < best.rank else (best, relaxed)
        return best.plan, relaxed

    def _is_on_dem(self, plan: Plan) -> bool:
        return not any(np.isnan(self.sizer.relief(line).z).any() for line in plan.lines.values())

    def _link_router(self, relaxed: Pipe, feedback: Feedback) -> LinkRouter:
        """A router with no pressure limit, since the relaxed pipe's costs stand for it."""
        job = replace(self._problem.job, pipe=relaxed, flow=Flow(NO_LIMIT))
        return LinkRouter(self._ground, job, feedback.part(0, 0))

    def _blocked(self, plan: Plan, link: int) -> BlockedError:
        wells = [well for node in plan.nodes if link in plan.way_down(node) for well in plan.nodes[node].wells]
        names = listing((self._problem.wells[well].name for well in wells), 50)
        start, end = (self._problem.frame.show(point) for point in plan.lines[link][[0, -1]])
        message = tr(
            "No route was found for the link from ({start}) to ({end}), which cuts off these sources: {names}. "
            "Ease the limits or the forbidden ground between those places."
        )
        miss = NearestMiss.of(self._problem.frame, *plan.lines.values())
        return BlockedError(message.format(start=start, end=end, names=names), miss)

    def _uncross(self, plan: Plan, relaxed: dict[int, Pipe], feedback: Feedback) -> None:
        """Two links that cross take turns to be routed clear. If that fails, the smaller joins the larger there."""
        tries: Counter[tuple[int, int]] = Counter()
        for _ in range(12 * len(plan.down)):  # a bound, as clearing one crossing may make another
            found = self._crossings_by_smaller(plan)
            if not found:
                return
            one, other, _ = found[0]
            tries[one, other] += 1
            if tries[one, other] <= tuning.CLEARING_TRIES:
                moved, fixed = (one, other) if tries[one, other] % 2 else (other, one)
                ignored = {link for x in found if moved in (x.one, x.other) for link in (x.one, x.other)} - {fixed}
                others = [line for link, line in plan.lines.items() if link not in ignored]
                plan.lines[moved] = _cleared(self._link_router(relaxed[moved], feedback), plan.lines[moved], others)
            else:
                lengthened = join_at(plan, found[0])
                relaxed.setdefault(max(plan.nodes), relaxed[other])
                for link in lengthened:
                    plan.lines[link] = self._link_router(relaxed[link], feedback).finished(plan.lines[link])

    def _crossings_by_smaller(self, plan: Plan) -> list[Crossing]:
        """Each crossing once. Link `one` has the smaller flow, or else is farther from its outlet."""
        found, rates = crossings(plan.lines), plan.rates(self._problem)
        size = {link: (rates[link].sum(), -len(plan.way_down(link)), link) for x in found for link in (x.one, x.other)}
        return [x for x in found if size[x.one] < size[x.other]]

    def _other_lines(self, sized: SizedNetwork, is_relaxed: bool, feedback: Feedback) -> OtherLines:
        """More lines for the sizing to choose from, for the links that lack pressure and then the dearest.

        They are routed at other scales of the multipliers if `is_relaxed`, and else within the pressure that is left.
        """
        lines, others = sized.plan.lines, defaultdict(list)
        costs = {link: self.sizer.costs(lines[link], True)[sized.pipes[link]] for link in sized.plan.down}
        links = sorted(costs, key=lambda link: (sized.spare[link] >= 0, -costs[link]))[: tuning.MOST_VARIED_LINKS]
        scaled = relaxed_pipes(sized, self.sizer, tuning.OTHER_LINE_SCALES, feedback.part(0, 0)) if is_relaxed else []
        for number, link in enumerate(links):
            progress = feedback.step(number, len(links)).part(0, 0)
            pipes = [x[link] for x in scaled if x[link].climb_cost > tuning.LEAST_CLIMB_COST * x[link].pipe_cost]
            routers = [self._link_router(pipe, progress) for pipe in pipes]
            aside = tuning.CELLS_FAR_ASIDE if sized.spare[link] < 0 else tuning.CELLS_ASIDE
            for router in routers if is_relaxed else self._limited_routers(sized, link, progress):
                if (found := router.searched(lines[link], aside=aside)) is not None:
                    with suppress(BlockedError):
                        others[link].append(router.straightened(found))
        return others

    def _limited_routers(self, sized: SizedNetwork, link: int, feedback: Feedback) -> list[LinkRouter]:
        """The link as a single line with all its limits, in the next pipe down and in its own.

        A pipe is left out if even the straight line would lose too much pressure in it.
        """
        line, rates, own = sized.plan.lines[link], sized.plan.rates(self._problem)[link], sized.pipes[link]
        lower, upper = sized.pressures[sized.plan.down[link]], sized.needs[link] + sized.spare[link] * (1 - 1e-3)
        if not rates.any() or not 0 < upper < math.inf:
            return []
        span, rise = float(norm(line[-1] - line[0])), float(self.sizer.relief(line).z[-1])
        jobs = [self._problem.link_job(pipe, rates, upper, lower) for pipe in range(max(own - 1, 0), own + 1)]
        drops = [hydraulics_between(job.flow, upper, lower).drop(span, max(rise, 0.0), rise) for job in jobs]
        return [LinkRouter(self._ground, job, feedback) for job, drop in zip(jobs, drops) if not drop > upper - lower]


def _cleared(router: LinkRouter, line: np.ndarray, others: list[np.ndarray]) -> np.ndarray:
    """A line that keeps clear of the others, or the same one if that takes too long a detour."""
    zone = keep_clear(line, others)
    router = replace(router, constraints=Constraints(zones=[zone] if zone.lines else []))
    found = router.searched(line)
    if found is None or chainage(found.line)[-1] > tuning.CLEARING_DETOUR * chainage(line)[-1]:
        return line
    return router.straightened(found)


def _apart(sized: SizedNetwork, others: OtherLines) -> OtherLines:
    """Those of the other lines that can be built, and meet no line that another link may take."""
    own, least = sized.plan.lines, sized.problem.job.pipe.min_straight
    buildable = [(link, line) for link, lines in others.items() for line in lines if not has_short_run(line, least)]
    links, lines = zip(*own.items(), *buildable)
    dropped: set[int] = set()
    for one, other, _ in crossings(dict(enumerate(lines))):
        if links[one] != links[other] and not {one, other} & dropped:
            dropped.add(max(one, other))
    kept = [number for number in range(len(own), len(lines)) if number not in dropped]
    return {link: [lines[number] for number in kept if links[number] == link] for link in others}
