"""From a rough plan to one whose links can be built: searched, settled, straightened, apart, and sized."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...errors import BlockedError
from ...feedback import Feedback
from ...geometry.segments import chainage, has_short_run, norm
from ...search.problem import Constraints
from ...terrain.ground import Ground
from ...text import listing, tr
from ..plan import Node, Plan
from ..problem import GatheringProblem
from ..sizing.link_flow import hydraulics_between
from ..sizing.multipliers import pressure_prices
from ..sizing.sizer import SizedNetwork, Sizer
from ..topology.distances import Distances
from .crossings import crossings, cut_at, keep_clear
from .junctions import placed
from .link_router import LinkRouter, priced_job
from .settle import settle

# A link keeps clear of another, and does not join it, if that makes it no more than so much longer.
_DETOUR = 1.15
# Other lines are sought for so many links at most, the dearest first.
_MOST_VARIED = 40
_MOST_PLACED = 600  # links
_SCALES = (1.0, 0.4, 2.5, 1.0, 0.15)
_FAR_ASIDE = 24  # cells, for a link that lacks pressure
# A metre's climb that is worth less than so many metres of pipe shapes no route.
_WORTH = 0.1

Prices = dict[int, tuple[float, float]]


class NetworkRouter:
    def __init__(
        self, problem: GatheringProblem, ground: Ground, distances: Distances, outlets: Mapping[int, int]
    ) -> None:
        self._problem, self._ground, self._distances, self._outlets = problem, ground, distances, outlets
        self.sizer = Sizer(problem, ground)

    def _is_on_dem(self, plan: Plan) -> bool:
        return not any(np.isnan(self.sizer.relief(line).z).any() for line in plan.lines.values())

    def _best_placed(self, plan: Plan, feedback: Feedback) -> tuple[Plan, Prices]:
        """Pipes come in steps, so a price of pressure that is not the best for each link may be for the whole."""
        prices = dict.fromkeys(plan.down, (self._problem.job.pipe.pipe_cost, 0.0))
        if not self._is_on_dem(plan):
            return plan, prices
        is_varied = self._problem.is_limited and len(plan.down) <= _MOST_VARIED
        scales = _SCALES[: len(_SCALES) if is_varied else len(plan.down) <= _MOST_PLACED]
        best = self.sizer.size(plan, feedback.part(0, 0))
        (prices,) = self._prices(best, feedback)
        for number, scale in enumerate(scales):
            progress = feedback.step(number, len(scales))
            (trial,) = self._prices(best, progress, [scale])
            moved = placed(best.plan, self._distances, self._outlets, self._running(trial), progress)
            if self._is_on_dem(moved):
                sized = self.sizer.size(moved, progress.part(1, 1))
                best, prices = (sized, trial) if sized.rank < best.rank else (best, prices)
        return best.plan, prices

    def _running(self, prices: Prices) -> Prices:
        running = self._problem.job.pipe.operating_cost
        return {node: (rate + running, climb) for node, (rate, climb) in prices.items()}

    def laid(self, plan: Plan, feedback: Feedback) -> SizedNetwork:
        plan, prices = self._best_placed(plan, feedback.part(0, 0.25))
        for number, node in enumerate(plan.down):
            layer = self._layer(prices[node], feedback.part(0.25, 0.5).step(number, len(plan.down)))
            found = layer.searched(plan.lines[node])
            if found is None:
                raise self._blocked(plan, node)
            plan.lines[node] = found.line
        sized = self._settled(plan, prices, feedback.part(0.5, 0.65))
        for number in range(2 * self._problem.is_limited):
            part = feedback.part(0.65, 1).step(number, 2)
            others = self._other_lines(sized, number == 0, part.part(0, 0.9))
            sized = min(sized, self.sizer.size(sized.plan, part.part(0.9, 1), others), key=lambda one: one.rank)
        return sized

    def _settled(self, plan: Plan, prices: Prices, feedback: Feedback) -> SizedNetwork:
        settle(plan, self._problem, self._ground, self._running(prices), self._distances.cell, feedback.part(0, 0.3))
        for number, node in enumerate(plan.down):
            progress = feedback.part(0.3, 0.9).step(number, len(plan.down))
            plan.lines[node] = self._finished(plan.lines[node], prices[node], progress)
        self._uncross(plan, prices, feedback.part(0.9, 0.9))
        return self.sizer.size(plan, feedback.part(0.9, 1))

    def _layer(self, prices: tuple[float, float], feedback: Feedback) -> LinkRouter:
        return LinkRouter(self._ground, priced_job(self._problem.job, *prices), feedback.part(0, 0))

    def _finished(self, line: np.ndarray, prices: tuple[float, float], feedback: Feedback) -> np.ndarray:
        layer = self._layer(prices, feedback)
        found = layer.polished(line)
        return line if found is None else layer.straightened(found)

    def _blocked(self, plan: Plan, link: int) -> BlockedError:
        wells = [well for node in plan.nodes if link in plan.way_down(node) for well in plan.nodes[node].wells]
        message = tr("No way was found from ({start}) to ({end}), which cuts off: {names}. Ease what blocks it.")
        start, end = (self._problem.frame.show(point) for point in plan.lines[link][[0, -1]])
        return BlockedError(
            message.format(start=start, end=end, names=listing((self._problem.wells[n].name for n in wells), 50))
        )

    def _prices(self, sized: SizedNetwork, feedback: Feedback, scales: Sequence[float] = (1.0,)) -> list[Prices]:
        """Each link's cost for a metre and for a metre's climb, with pressure at so many times its worth."""
        worth, pipes = pressure_prices(sized, self.sizer, feedback.part(0, 0)), self._problem.pipe_costs
        return [
            {node: (float(pipes[sized.pipes[node]]) + scale * x, scale * y) for node, (x, y) in worth.items()}
            for scale in scales
        ]

    def _other_lines(self, sized: SizedNetwork, by_price: bool, feedback: Feedback) -> dict[int, list[np.ndarray]]:
        """At other prices of pressure; or else the cheapest within what there is, also in the next pipe down."""
        plan, others = sized.plan, defaultdict(list)
        ranked = sorted(
            plan.down, key=lambda n: (sized.spare[n] >= 0, -self.sizer.costs(plan.lines[n], True)[sized.pipes[n]])
        )
        ranked, rates = ranked[:_MOST_VARIED], plan.rates(self._problem)
        scaled = self._prices(sized, feedback, (0.3, 2.5)) if by_price else []
        for number, node in enumerate(ranked):
            progress, line = feedback.step(number, len(ranked)).part(0, 0), plan.lines[node]
            layers: list[LinkRouter | None] = [
                self._layer(x[node], progress) for x in scaled if x[node][1] > _WORTH * x[node][0]
            ]
            if not by_price and rates[node].any():
                layers = [
                    self._within_reach(sized, node, pipe, progress)
                    for pipe in range(max(sized.pipes[node] - 1, 0), sized.pipes[node] + 1)
                ]
            for layer in filter(None, layers):
                found = (
                    layer.searched(line, False, _FAR_ASIDE) if sized.spare[node] < 0 else layer.searched(line, False)
                )
                if found is not None:
                    try:
                        others[node].append(layer.straightened(found))
                    except BlockedError:
                        continue
        return self._apart(plan, others)

    def _within_reach(self, sized: SizedNetwork, node: int, pipe: int, feedback: Feedback) -> LinkRouter | None:
        """The link as a single line with all its limits, unless its pipe is far too small for that."""
        problem, line = self._problem, sized.plan.lines[node]
        lower, upper = sized.pressures[sized.plan.down[node]], sized.needs[node] + sized.spare[node] * (1 - 1e-3)
        if not 0 < upper < math.inf:
            return None
        job = problem.link_job(pipe, sized.plan.rates(problem)[node], upper, lower)
        rise = float(self.sizer.relief(line).z[-1])
        if (
            hydraulics_between(job.flow, upper, lower).drop(float(norm(line[-1] - line[0])), max(rise, 0.0), rise)
            > upper - lower
        ):
            return None
        return LinkRouter(self._ground, job, feedback)

    def _apart(self, plan: Plan, others: dict[int, list[np.ndarray]]) -> dict[int, list[np.ndarray]]:
        """Those of the other lines that can be built, and meet no line that another link may take."""
        least = self._problem.job.pipe.min_straight
        every = [
            *plan.lines.items(),
            *((n, x) for n, lines in others.items() for x in lines if not has_short_run(x, least)),
        ]
        dropped: set[int] = set()
        for one, other, _ in crossings([line for _, line in every]):
            if every[one][0] != every[other][0] and not {one, other} & dropped:
                dropped.add(max(one, other))
        kept = defaultdict(list)
        for number, (node, line) in enumerate(every):
            if number >= len(plan.lines) and number not in dropped:
                kept[node].append(line)
        return kept

    def _uncross(self, plan: Plan, prices: Prices, feedback: Feedback) -> None:
        """Of two links that meet, the smaller is laid clear of the others, or else joins the larger there."""
        tried: Counter[tuple[int, int]] = Counter()
        for _ in range(12 * len(plan.down)):
            links, rates = list(plan.lines), plan.rates(self._problem)
            found = [(links[one], links[other], point) for one, other, point in crossings(list(plan.lines.values()))]
            size = {node: (rates[node].sum(), -len(plan.way_down(node)), node) for pair in found for node in pair[:2]}
            found = [(one, other, point) for one, other, point in found if size[one] < size[other]]
            if not found:
                return
            one, other, point = found[0]
            tried[one, other] += 1
            if tried[one, other] <= 4:  # each in turn, since only one may have room
                moved, fixed = (one, other) if tried[one, other] % 2 else (other, one)
                ignored = {link for pair in found if moved in pair[:2] for link in pair[:2]} - {fixed}
                others = [line for link, line in plan.lines.items() if link not in ignored]
                plan.lines[moved] = self._laid_clear(plan.lines[moved], others, prices[moved], feedback)
                continue
            merged = self._join(plan, one, other, point)
            prices.setdefault(max(plan.nodes), prices[other])
            for node in merged:
                plan.lines[node] = self._finished(plan.lines[node], prices[node], feedback)

    def _laid_clear(
        self, line: np.ndarray, others: list[np.ndarray], prices: tuple[float, float], feedback: Feedback
    ) -> np.ndarray:
        """The same line, if no short way keeps clear."""
        zone = keep_clear(line, others)
        layer = replace(self._layer(prices, feedback), constraints=Constraints(zones=[zone] * bool(zone.lines)))
        found = layer.searched(line, insists=False)
        return (
            line
            if found is None or chainage(found.line)[-1] > _DETOUR * chainage(line)[-1]
            else layer.straightened(found)
        )

    def _join(self, plan: Plan, one: int, other: int, point: np.ndarray) -> list[int]:
        """Returns the links that this makes longer."""
        (before, _), (upper, lower) = cut_at(plan.lines[one], point), cut_at(plan.lines[other], point)
        if len(before) == 1:  # the larger link passes through the smaller one's node
            joint = one
        else:
            joint = other if len(upper) == 1 else plan.down[other] if len(lower) == 1 else max(plan.nodes) + 1
            plan.down[one], plan.lines[one] = joint, before
        if joint not in (other, plan.down[other]):
            plan.nodes.setdefault(joint, Node(point))
            plan.down[joint], plan.lines[joint] = plan.down[other], lower
            plan.down[other], plan.lines[other] = joint, upper
        lines = dict(plan.lines)
        plan.tidy()
        return [node for node, line in plan.lines.items() if line is not lines[node]]
