"""The paths that no other beats in both cost and drop."""

from __future__ import annotations

import heapq
import math

from ..feedback import Feedback
from .layered.exact import ExactSolver
from .path import ROUNDING, Path


def front(solver: ExactSolver, budget: float, count: int, within_budget: bool, feedback: Feedback) -> list[Path]:
    """Up to `count` paths by rising drop: both extremes, the optimum for `budget`, then the widest gaps filled."""
    least_drop_path, cheapest_path = solver.extremes()
    span = (
        max(cheapest_path.drop - least_drop_path.drop, 1e-300),
        max(least_drop_path.cost - cheapest_path.cost, 1e-300),
    )
    step = 1e-9 * max(abs(least_drop_path.drop), abs(cheapest_path.drop), 1e-9)

    def optimum(limit: float) -> Path:
        """Of equally cheap paths, the one of least drop."""
        path = cheapest_path if limit >= cheapest_path.drop else solver.solve(limit) or least_drop_path
        return least_drop_path if path.cost >= least_drop_path.cost * (1 - ROUNDING) else path

    kept = [least_drop_path]
    ends = [optimum(budget)] if within_budget else [optimum(budget), cheapest_path] if count > 2 else [cheapest_path]
    for path in ends:
        if path.cost < kept[-1].cost * (1 - ROUNDING):
            kept.append(path)

    gaps: list[tuple[float, float, int, int]] = []

    def add_gap(low: int, high: int) -> None:
        width = math.hypot((kept[high].drop - kept[low].drop) / span[0], (kept[low].cost - kept[high].cost) / span[1])
        heapq.heappush(gaps, (-width, kept[low].drop, low, high))

    for number in range(len(kept) - 1):
        add_gap(number, number + 1)
    while gaps and len(kept) < count:
        feedback.progress(len(kept) / count)
        *_, low, high = heapq.heappop(gaps)
        # If the lower half of the gap is empty, look just under its upper end.
        for limit in ((kept[low].drop + kept[high].drop) / 2, kept[high].drop - step):
            path = optimum(limit)
            if kept[high].cost * (1 + ROUNDING) < path.cost < kept[low].cost * (1 - ROUNDING):
                kept.append(path)
                add_gap(low, len(kept) - 1)
                add_gap(len(kept) - 1, high)
                break
    return sorted(kept, key=lambda path: path.drop)
