"""The layers that describe the grid: its sections and its points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..inputs.frame import Frame
from ..search.router import PointValues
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


def grid_table(ground: Ground, is_blocked: PointValues) -> Table:
    column = flags("blocked", tr("Blocked"), is_blocked.values)
    return _point_table(ground, is_blocked.indices, is_blocked.points, [column])


def extra_cost_table(ground: Ground, extra_cost: PointValues, optimum: float) -> Table:
    chosen = np.isfinite(extra_cost.values)
    indices, points, extra = extra_cost.indices[chosen], extra_cost.points[chosen], extra_cost.values[chosen]
    share = measured("extra_pct", tr("Extra cost"), Quantity.PERCENT, ground.land.units, extra / (optimum or 1))
    return _point_table(ground, indices, points, [plain("extra_cost", tr("Extra cost"), extra), share])
