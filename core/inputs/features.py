"""Reading a vector layer into arrays."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .. import limits
from ..errors import InputError
from ..feedback import Feedback
from ..geometry.shapes import Shapes
from ..text import tr
from .frame import Frame, layer_boxes
from .sources import Record, VectorSource, require_crs


@dataclass(frozen=True)
class Features:
    """`ids` and `values` have an entry for each feature number in `shapes`."""

    name: str
    crs: str
    shapes: Shapes
    ids: list[int]
    values: list[Sequence[Any]]

    @property
    def title(self) -> str:
        return f"'{self.name}'"

    def in_frame(self, frame: Frame) -> Features:
        xy = frame.to_work(self.crs, self.shapes.xy, self.title)
        return replace(self, crs="", shapes=replace(self.shapes, xy=xy))


def read_features(
    source: VectorSource, fields: Sequence[str], feedback: Feedback, boxes: Sequence[np.ndarray | None] = (None,)
) -> Features:
    """The features in the layer's own CRS."""
    require_crs(source)
    ids, geometries, values = [], [], []
    size = 0
    for count, (feature_id, wkb, attributes) in enumerate(_records(source, boxes, fields)):
        ids.append(feature_id)
        geometries.append(wkb)
        values.append(attributes)
        size += len(wkb)
        if count % 256 == 0:
            feedback.progress()
            remedy = tr("Simplify layer '{layer}', or narrow the corridor.").format(layer=source.name)
            limits.check(size // 16, limits.VERTICES, tr("vertices"), remedy)
    try:
        shapes = Shapes.from_wkb(geometries)
    except ValueError as error:
        problem = tr("Layer '{layer}' has a kind of geometry that cannot be read. Convert it to lines or polygons.")
        raise InputError(problem.format(layer=source.name)) from error
    return Features(source.name, source.crs, shapes, ids, values)


def _records(source: VectorSource, boxes: Sequence[np.ndarray | None], fields: Sequence[str]) -> Iterable[Record]:
    if len(boxes) == 1:
        return source.read(boxes[0], fields)
    return {record.id: record for box in boxes for record in source.read(box, fields)}.values()


def read_near(
    source: VectorSource, fields: Sequence[str], frame: Frame, bounds: np.ndarray, feedback: Feedback
) -> Features:
    """The features that reach into a box of the working plane, in that plane."""
    require_crs(source)
    return read_features(source, fields, feedback, layer_boxes(frame, source, bounds)).in_frame(frame)


def require_placed(source: VectorSource, frame: Frame) -> None:
    """Metres that are labelled as degrees would be found nowhere near the corridor, and so forbid nothing."""
    require_crs(source)
    if source.extent is None or frame.projector.metres_per_unit(source.crs) is not None:
        return
    if (np.abs(source.extent) > (720, 180)).any():
        problem = tr("Layer '{layer}' has a CRS in degrees, but coordinates that are not. Set its true CRS.")
        raise InputError(problem.format(layer=source.name))
