"""The layers that describe the grid: its sections and its points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..grid.priced import PricedGrid
from ..inputs.frame import Frame
from ..search.lattice.coarse_to_fine import LatticeLevel
from ..terrain.ground import Ground
from ..text import tr
from ..units import Quantity
from .table import Column, Table, flags, integers, measured, plain


def section_table(frame: Frame, tips: np.ndarray) -> Table:
    shapes = frame.to_output(tips.reshape(-1, 2)).reshape(tips.shape)
    return Table("LineString", frame.output_crs, shapes, [integers("section", tr("Section"), range(1, len(tips) + 1))])


def _point_table(ground: Ground, indices: np.ndarray, points: np.ndarray, columns: Sequence[Column]) -> Table:
    leading = [
        integers("section", tr("Section"), indices[:, 0] + 1),
        integers("point", tr("Point"), indices[:, 1] + 1),
        measured("z", tr("Elevation"), Quantity.LENGTH, ground.land.units, ground.elevation.at(points)),
    ]
    return Table("Point", ground.frame.output_crs, ground.frame.to_output(points), [*leading, *columns])


def grid_table(priced: PricedGrid) -> Table:
    graph, is_open = priced.graph, ~priced.is_blocked
    is_usable = np.zeros(graph.node_count, bool)
    is_usable[graph.tail[is_open]] = is_usable[graph.head[is_open]] = True
    blocked = flags("blocked", tr("Blocked"), ~is_usable)
    return _point_table(priced.ground, priced.grid.indices, priced.grid.points, [blocked])


def lattice_table(level: LatticeLevel) -> Table:
    """A lattice's columns stand for sections."""
    keys = level.lattice.everywhere()
    indices, is_blocked = level.lattice.indices(keys), np.diff(level.chart.paths.graph.first_arc)[: len(keys)] == 0
    blocked = flags("blocked", tr("Blocked"), is_blocked)
    return _point_table(level.lattice.ground, indices - indices.min(axis=0), level.lattice.points(keys), [blocked])


def extra_cost_table(
    ground: Ground, indices: np.ndarray, points: np.ndarray, extra_cost: np.ndarray, optimum: float
) -> Table:
    chosen = np.flatnonzero(np.isfinite(extra_cost))
    extra = extra_cost[chosen]
    share = measured("extra_pct", tr("Extra cost"), Quantity.PERCENT, ground.land.units, extra / (optimum or 1))
    return _point_table(ground, indices[chosen], points[chosen], [plain("extra_cost", tr("Extra cost"), extra), share])
