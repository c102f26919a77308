"""What every priced layer offers, be it a raster or vectors."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..feedback import Feedback
from ..geometry.corridor import Corridor
from ..geometry.segments import Segments
from ..text import tr
from .bill import Bill


@dataclass(frozen=True)
class Crossing:
    item: str
    label: str
    segment: int
    along: float
    cost: float
    angle: float  # NaN for a start inside a polygon
    name: str


@dataclass(frozen=True)
class Cover:
    """A layer along a route: each segment's main class, the share that the layer misses, and the crossings."""

    main_class: list[str]
    uncovered: np.ndarray | None
    crossings: list[Crossing]


class Factor(Protocol):
    item: str

    def unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        """The classes in the corridor that have no price. A blank stands for NULL."""

    def forbid_unpriced(self, corridor: Corridor, feedback: Feedback) -> list[str]:
        """The same classes, which are from now on forbidden."""

    def charge(self, segments: Segments, length: np.ndarray, bill: Bill) -> None:
        """Add this layer's costs and bans. `length` is each segment's length of pipe."""

    def cover(self, segments: Segments) -> Cover: ...


def warn_of_nothing(layer: str, feedback: Feedback) -> None:
    feedback.warn(tr("Layer '{layer}' has nothing in the corridor. Check its CRS.").format(layer=layer))


def forbidden_by_table(item: str) -> str:
    return tr("'{item}' that the cost table forbids").format(item=item)


def main_classes(size: int, segment: np.ndarray, label: list[str], share: np.ndarray) -> list[str]:
    """The label with the largest share of each segment."""
    totals: list[dict[str, float]] = [{} for _ in range(size)]
    for number, name, part in zip(segment.tolist(), label, share.tolist()):
        totals[number][name] = totals[number].get(name, 0.0) + part
    return [max(total, key=lambda name: round(total[name], 6), default="") for total in totals]
