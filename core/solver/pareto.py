"""The Pareto front of cost against drop, by the epsilon-constraint method: the optimum for one budget after another."""

from __future__ import annotations

import heapq
import math
from typing import Callable, Protocol, TypeVar

from ..feedback import Feedback
from .layered.exact import ExactSolver
from .path import ROUNDING, Path


class _CostAndDrop(Protocol):
    @property
    def cost(self) -> float: ...
    @property
    def drop(self) -> float: ...


Point = TypeVar("Point", bound=_CostAndDrop)


def fill_gaps(
    front: list[Point],
    extremes: tuple[Point, Point],
    count: int,
    between: Callable[[Point, Point, Feedback], Point | None],
    feedback: Feedback,
) -> list[Point]:
    """A front by rising drop, with its widest gaps filled until it has `count` points or no gap holds any.

    `between` gives a point between two neighbours, or None. Widths are measured against the span of the `extremes`.
    """
    kept, (easiest, cheapest) = list(front), extremes
    drop_span, cost_span = max(cheapest.drop - easiest.drop, 1e-300), max(easiest.cost - cheapest.cost, 1e-300)

    def gap(low: int, high: int) -> tuple[float, float, int, int]:
        one, other = kept[low], kept[high]
        width = math.hypot((other.drop - one.drop) / drop_span, (one.cost - other.cost) / cost_span)
        return -width, one.drop, low, high

    gaps = sorted(gap(number, number + 1) for number in range(len(kept) - 1))
    while gaps and len(kept) < count:
        feedback.progress(len(kept) / count)
        *_, low, high = heapq.heappop(gaps)
        point = between(kept[low], kept[high], feedback.step(len(kept), count))
        if point is not None:
            kept.append(point)
            heapq.heappush(gaps, gap(low, len(kept) - 1))
            heapq.heappush(gaps, gap(len(kept) - 1, high))
    return sorted(kept, key=lambda point: point.drop)


def pareto_front(solver: ExactSolver, budget: float, count: int, within_budget: bool, feedback: Feedback) -> list[Path]:
    """Up to `count` paths that no other beats in both cost and drop: the extremes, the optimum, and some between."""
    easiest, cheapest = solver.extremes()
    hair = 1e-9 * max(abs(easiest.drop), abs(cheapest.drop), 1e-9)

    def optimum(limit: float) -> Path:
        path = cheapest if limit >= cheapest.drop else solver.solve(limit) or easiest
        return easiest if path.cost >= easiest.cost * (1 - ROUNDING) else path

    def between(easier: Path, cheaper: Path, _: Feedback) -> Path | None:
        # If the lower half of the gap is empty, look just under its upper end.
        paths = map(optimum, ((easier.drop + cheaper.drop) / 2, cheaper.drop - hair))
        return next(
            (one for one in paths if cheaper.cost * (1 + ROUNDING) < one.cost < easier.cost * (1 - ROUNDING)), None
        )

    front = [easiest]
    for path in [optimum(budget)] if within_budget else [optimum(budget), cheapest] if count > 2 else [cheapest]:
        if path.cost < front[-1].cost * (1 - ROUNDING):
            front.append(path)
    return fill_gaps(front, (easiest, cheapest), count, between, feedback)
