"""The classes of each priced layer near the route, with each one's share."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.corridor import Corridor
from ..geometry.segments import Segments, norm
from ..geometry.shapes import LINE, POINT, RING
from ..grid.order import natural_key
from ..inputs.cost_table import CostTable, class_key, class_label
from ..inputs.features import read_features, read_near
from ..inputs.frame import Frame, choose_frame
from ..inputs.job import Job
from ..inputs.parameters.given import Given
from ..inputs.parameters.land import CostLayer, Land
from ..inputs.sources import RasterSource, VectorSource, find_field
from ..search.ends import corridor_of, place_in, read_ends, read_sections, search_bounds
from ..terrain.raster_factor import RasterFactor, classes_of
from ..text import tr

_MOST_CLASSES = 1000
_SAMPLES = 150  # along each side
# In sizes of the job. It holds all the ground where the search calls a missing price an error.
_MARGIN = 0.5


@dataclass(frozen=True)
class Class:
    """`share` is of the area; for lines, of the layer's length; for points, of their number. NULL has no label."""

    label: str
    share: float
    shape: int = RING
    is_range: bool = False


@dataclass(frozen=True)
class Census:
    """`span` is the straight distance from the inlet to the outlet, or NaN."""

    classes: dict[str, list[Class]]
    span: float


def census(given: Given, feedback: Feedback, fields: dict[str, str]) -> Census:
    """`fields` has the class field of the other layers, by item."""
    job = Job.read(given)
    frame, corridor, span = _surroundings(job, given, feedback.part(0, 0.1))
    (west, south), (east, north) = corridor.bounds
    steps = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    points = np.stack(np.meshgrid(west + steps * (east - west), south + steps * (north - south)), -1).reshape(-1, 2)
    points, classes = points[corridor.contains(points)], {}
    for number, layer in enumerate(job.land.layers):
        progress, source = feedback.part(0.1, 1).step(number, len(job.land.layers)), layer.source
        if isinstance(source, RasterSource):
            found = _of_raster(layer, source, job.land, frame, corridor, points, progress)
        else:
            found = _of_vector(source, fields.get(layer.item, layer.field), frame, corridor, points, progress)
        classes[layer.item] = found
    return Census(classes, span)


def _surroundings(job: Job, given: Given, feedback: Feedback) -> tuple[Frame, Corridor, float]:
    if job.course.sections is not None:
        frame, sections = read_sections(job, feedback)
        span = min(norm(sections[-1].vertices - point).min() for point in sections[0].vertices)
        has_ends = job.course.inlet is not None and job.course.outlet is not None
        return frame, corridor_of([section.vertices for section in sections]), float(span) if has_ends else np.nan
    if given.get("SOURCES") is None:
        frame, anchors = read_ends(job, feedback)
    else:
        wells = read_features(given.get("SOURCES"), [], feedback)
        frame = choose_frame(job.projector, wells.crs, wells.shapes.xy, wells.title, feedback)
        anchors = wells.in_frame(frame).shapes.xy
        outlets = [place_in(frame, given.get("OUTLET"))] if given.get("OUTLET") is not None else []
        if given.get("OUTLETS") is not None:
            xy = read_features(given.get("OUTLETS"), [], feedback).in_frame(frame).shapes.xy
            outlets += [xy[norm(xy - well).argmin()] for well in anchors] if len(xy) else []
        anchors = np.vstack([anchors, *outlets])
    size = max(float(norm(np.ptp(anchors, axis=0))), 1.0)
    box = np.clip(bounds_of(anchors, _MARGIN * size), *search_bounds(job, frame, bounds_of(anchors, 0.5)))
    return frame, Corridor.box(box), size if given.get("SOURCES") is None else np.nan


def _of_raster(
    layer: CostLayer,
    raster: RasterSource,
    land: Land,
    frame: Frame,
    corridor: Corridor,
    points: np.ndarray,
    feedback: Feedback,
) -> list[Class]:
    bounds = bounds_of(corridor.bounds, 1.0)
    factor = RasterFactor(layer.item, raster, CostTable(), land.terrain, frame, bounds, feedback)
    values = factor.unpriced_values(corridor, feedback)
    sampled = np.array([label for label in factor.cover(Segments.at_points(points)).main_class if label], float)
    labels, cuts = classes_of(values)
    counts = np.bincount(np.searchsorted(cuts, sampled, "right"), minlength=len(labels))
    return [
        Class(label, count / len(points), RING, len(labels) < len(values))
        for label, count in zip(labels, counts.tolist())
    ]


def _of_vector(
    source: VectorSource, field: str, frame: Frame, corridor: Corridor, points: np.ndarray, feedback: Feedback
) -> list[Class]:
    wanted = [find_field(source, field, source.name)] if field else []
    features = read_near(source, wanted, frame, bounds_of(corridor.bounds, 1.0), feedback)
    shapes = features.shapes
    if not len(shapes):
        return []
    labels = [class_label(values[0]) if field else "" for values in features.values]
    keys, kind = list(map(class_key, labels)), np.zeros(len(labels), np.intp)
    np.maximum.at(kind, shapes.feature, shapes.kind)
    shares: dict[int, Counter] = {POINT: Counter(), LINE: Counter(), RING: Counter()}
    covering = ShapeIndex(shapes.subset(shapes.kind == RING), corridor.bounds).at_points(points)
    shares[RING].update(key for _, key in {(point, keys[feature]) for point, feature in zip(*covering)})
    lines = shapes.subset(shapes.kind == LINE)
    edges, path = lines.edges
    length = edges.length * corridor.contains(edges.at(np.arange(len(edges)), np.full(len(edges), 0.5)))
    for key, amount in zip(keys, np.bincount(lines.feature[path], length, len(keys)).tolist()):
        shares[LINE][key] += amount
    near = corridor.features_in(shapes).tolist()
    shares[POINT].update(keys[feature] for feature in near if kind[feature] == POINT)
    totals = {POINT: sum(shares[POINT].values()), LINE: sum(shares[LINE].values()), RING: len(points)}
    # A class of both lines and polygons can only be priced by the crossing.
    named = {keys[n]: (labels[n], int(kind[n])) for n in sorted(near, key=lambda n: kind[n] == LINE)}
    if len(named) > _MOST_CLASSES:
        problem = tr("Field '{field}' of '{layer}' has {count} classes near the route. Choose one with fewer.")
        raise InputError(problem.format(field=field, layer=source.name, count=len(named)))
    found = [Class(label, shares[shape][key] / (totals[shape] or 1), shape) for key, (label, shape) in named.items()]
    return sorted(found, key=lambda one: natural_key(one.label))
