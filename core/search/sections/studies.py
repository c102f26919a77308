"""The paper's suboptimal routes: the best way to each point of a free end."""

from __future__ import annotations

from dataclasses import replace

from ...feedback import Feedback
from ...text import tr
from ..grid_search import GridSearch, Solution


def end_choices(search: GridSearch | None, feedback: Feedback) -> list[tuple[str, int, Solution]]:
    """The end, the point and the best route, for each point of a free first or last section that has one."""
    if search is None or all(len(search.priced.grid.section_points[end]) == 1 for end in (0, -1)):
        feedback.warn(tr("Both ends are fixed, so there are no other end points to compare."))
        return []
    search = replace(search, feedback=feedback)
    grid, graph = search.priced.grid, search.priced.graph
    ends = [("inlet", 0, graph.tail), ("outlet", len(grid.sections) - 1, graph.head)]
    ends = [end for end in ends if len(grid.section_points[end[1]]) > 1]
    options = []
    for number, (name, section, nodes) in enumerate(ends):
        first, stop = grid.starts[section : section + 2]
        for point in range(first, stop):
            feedback.step(number, len(ends)).progress((point - first) / (stop - first))
            found = search.without((nodes >= first) & (nodes < stop) & (nodes != point)).best()
            if found is not None:
                options.append((name, int(point - first + 1), found))
    return options
