"""Draw the steps of the free search on the demo's landscape, for docs/method.md."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from project import ROOT, import_package

PICTURE = ROOT / "docs/images/search-steps.png"
BLUE, ORANGE, GREY = "#0b5cad", "#d95f02", "#444444"


def draw() -> Figure:
    from piperoute import core
    from piperoute.core.feedback import Feedback
    from piperoute.core.search.improve.polish import Polisher
    from piperoute.core.search.lattice.candidates import best_candidate, rough_lines
    from piperoute.core.search.problem import Constraints

    drawn = ("sections", "order_field", "point_spacing")
    inputs = {name: value for name, value in core.example_inputs(core.optimal_route).items() if name not in drawn}
    result: Any = core.optimal_route(**inputs)
    router, feedback = result._run.outputs.router, Feedback()
    found = router.explore(router.job, Constraints(), feedback)
    first, last, ground = found.first, found.last, found.area.ground
    rough = rough_lines(last, 0)[0]
    start = Polisher(ground, last.problem, last.multipliers.over, last.lattice.cell, feedback).starts(rough)[0]
    polished: Any = best_candidate(last, feedback)

    figure = Figure(figsize=(11, 10.2), dpi=90, layout="constrained")
    panels = figure.subplots(3, 2).ravel()
    (west, south), (east, north) = ground.corridor.bounds
    x, y = np.meshgrid(np.linspace(west + 20, east - 20, 240), np.linspace(south + 20, north - 20, 150))
    points = np.column_stack([x.ravel(), y.ravel()])
    z, is_closed = ground.elevation.at(points).reshape(x.shape), ground.probe(points).is_blocked.reshape(x.shape)
    for axes in panels:
        axes.contour(x, y, z, 12, colors="#b9ad93", linewidths=0.5)
        axes.contourf(x, y, is_closed, [0.5, 1.5], colors="#bbbbbb")
        axes.plot(*first.problem.stops.T, "o", color="black", zorder=5)
        axes.set(aspect="equal", xlim=(west, east), ylim=(south, north), xticks=[], yticks=[])

    def dots(axes: Any, level: Any, title: str, size: float) -> None:
        axes.scatter(*level.routing.points.T, s=size, color=GREY, linewidths=0)
        axes.set_title(f"{title}: {len(level.routing.points):,} points, {level.lattice.cell:.0f} m apart", loc="left")

    def route(axes: Any, solution: Any, title: str) -> None:
        axes.plot(*solution.line.T, "o-", color=BLUE, markersize=3.5)
        axes.set_title(f"{title}: {len(solution.line) - 2} bends, cost {solution.cost:,.0f}", loc="left")

    dots(panels[0], first, "1. The first lattice", 2)
    for multiplier, colour, label in (
        (0.0, ORANGE, "The cheapest path, which does not flow"),
        (first.multipliers.within, BLUE, "The path with a charge on its drop"),
    ):
        panels[1].plot(*first.routing.line(first.paths.path(multiplier)).T, color=colour, label=label)
    panels[1].legend(loc="lower left")
    panels[1].set_title("2. The pressure limit turns the path aside", loc="left")
    dots(panels[2], last, "3. The last lattice", 0.6)
    route(panels[3], start, "4. Corners cut")
    route(panels[4], polished, "5. Bends moved")
    route(panels[5], found.solution, "6. Straightened")
    return figure


if __name__ == "__main__":
    import_package()
    draw().savefig(PICTURE)
