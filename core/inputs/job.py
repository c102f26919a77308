"""A routing job, in SI. A number that was not given is NaN."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..flow.conditions import Flow
from ..units import Units
from .cost_table import CostTable
from .sources import Place, Projector, RasterSource, VectorSource


class Terrain(IntEnum):
    PROFILE = 0
    GRID_POINTS = 1


class Method(IntEnum):
    EXACT = 0
    TABLES = 1


@dataclass(frozen=True)
class CostLayer:
    """A layer that the cost table prices as `item`. `field_parameter` is empty for other layers."""

    item: str
    source: VectorSource | RasterSource
    field: str = ""
    field_parameter: str = ""


@dataclass(frozen=True)
class Boost:
    """Compression or pumping at the inlet. The costs are present values; `per_pascal` is per Pa of boost."""

    most: float = 0.0
    fixed: float = 0.0
    per_pascal: float = 0.0

    def cost(self, boost: float) -> float:
        return self.fixed + self.per_pascal * boost if boost > 0 else 0.0


@dataclass(frozen=True)
class Job:
    projector: Projector
    units: Units

    sections: VectorSource | None
    order_field: str
    inlet: Place | None
    outlet: Place | None
    via: VectorSource | None
    point_spacing: float
    max_skew: float
    refine: int | None

    elevation: RasterSource | None
    elevation_unit: float  # metres of height in one of its values; negative for depths
    terrain: Terrain
    profile_step: float
    layers: tuple[CostLayer, ...]
    no_go: tuple[VectorSource, ...]
    no_go_buffer: float
    max_slope: float
    max_side_slope: float
    max_bend: float

    costs: CostTable
    pipe_cost: float
    operating_cost: float  # present value per metre
    bend_cost: float
    boost: Boost

    flow: Flow
    method: Method
    table_size: int

    @property
    def cost_per_metre(self) -> float:
        return self.pipe_cost + self.operating_cost

    @property
    def rasters(self) -> list[RasterSource]:
        sources = [self.elevation, *(layer.source for layer in self.layers)]
        return [source for source in sources if isinstance(source, RasterSource)]

    @property
    def minds_bends(self) -> bool:
        return self.max_bend < 180 or self.bend_cost > 0
