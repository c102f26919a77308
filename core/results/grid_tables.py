"""The layers that describe the grid: its sections and its points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..grid.priced import PricedGrid
from ..inputs.frame import Frame
from ..text import tr
from ..units import Quantity
from .table import Column, Table, flags, integers, measured, plain


def section_table(frame: Frame, tips: np.ndarray) -> Table:
    shapes = frame.to_output(tips.reshape(-1, 2)).reshape(tips.shape)
    return Table("LineString", frame.output_crs, shapes, [integers("section", tr("Section"), range(1, len(tips) + 1))])


def _point_table(priced: PricedGrid, chosen: np.ndarray, columns: Sequence[Column]) -> Table:
    grid, ground = priced.grid, priced.ground
    section = grid.section_of_point[chosen]
    leading = [
        integers("section", tr("Section"), section + 1),
        integers("point", tr("Point"), chosen - grid.starts[section] + 1),
        measured("z", tr("Elevation"), Quantity.LENGTH, ground.land.units, priced.z[chosen]),
    ]
    return Table("Point", ground.frame.output_crs, ground.frame.to_output(grid.points[chosen]), [*leading, *columns])


def grid_table(priced: PricedGrid) -> Table:
    network, is_open = priced.network, ~priced.is_blocked
    is_usable = np.zeros(network.node_count, bool)
    is_usable[network.tail[is_open]] = is_usable[network.head[is_open]] = True
    return _point_table(priced, np.arange(network.node_count), [flags("blocked", tr("Blocked"), ~is_usable)])


def extra_cost_table(priced: PricedGrid, extra_cost: np.ndarray, optimum: float) -> Table:
    chosen = np.flatnonzero(np.isfinite(extra_cost))
    extra = extra_cost[chosen]
    share = measured("extra_pct", tr("Extra cost"), Quantity.PERCENT, priced.ground.land.units, extra / (optimum or 1))
    return _point_table(priced, chosen, [plain("extra_cost", tr("Extra cost"), extra), share])
