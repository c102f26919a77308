"""Drawn lines that run over or beside one another, and what the log says of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...geometry.arrays import key_of
from ...geometry.contacts import ShapeIndex, bounds_of
from ...geometry.segments import distance_to_line, norm
from ...geometry.shapes import LINE, Shapes
from ...text import listing, tr
from ...units import Quantity
from ..problem import SAME_PLACE, GatheringProblem
from .pieces import Piece

# Lines that join at 1° stay within a distance of each other for 57 times that distance. Longer is side by side.
_LONGEST_JOIN = 60.0
_ONE_TRENCH = 1.0  # metres
_MOST_NAMED = 20


@dataclass(frozen=True)
class Overlap:
    """`points` lie on it, and include its ends."""

    features: frozenset[int]
    length: float
    points: np.ndarray


def _farthest_pair(points: np.ndarray) -> list[int]:
    one = int(norm(points - points[0]).argmax())
    return sorted((one, int(norm(points - points[one]).argmax())))


def is_sliver(ring: np.ndarray, width: float) -> bool:
    """Whether a closed way goes out and comes back along the same ground, and so encloses none."""
    first, last = _farthest_pair(ring)
    out, back = ring[first : last + 1], np.concatenate([ring[last:], ring[: first + 1]])
    return max(distance_to_line(out, back).max(), distance_to_line(back, out).max()) <= width + SAME_PLACE


def added_up(overlaps: Iterable[Overlap]) -> list[Overlap]:
    """One for each set of features."""
    alike = defaultdict(list)
    for one in overlaps:
        alike[one.features].append(one)
    return [
        Overlap(features, sum(one.length for one in same), np.concatenate([one.points for one in same]))
        for features, same in alike.items()
    ]


def side_by_side(links: Mapping[int, Sequence[Piece]], snap: float) -> list[Overlap]:
    """Where two links, each given as its pieces, keep closer for longer than any join explains."""
    pieces = [piece for own in links.values() for piece in own]
    link = np.repeat(np.arange(len(links)), [len(own) for own in links.values()])
    shapes = Shapes.from_paths([piece.line for piece in pieces], LINE)
    edges, path = shapes.edges
    index = ShapeIndex(shapes, bounds_of(shapes.xy, 1.0), max(snap, _ONE_TRENCH))
    found: dict[int, Overlap] = {}
    for distance in sorted({SAME_PLACE, _ONE_TRENCH, max(snap, SAME_PLACE)}, reverse=True):
        spans = index.within(edges, distance)
        spans = spans[np.flatnonzero(link[path[spans.segment]] < link[spans.feature])]
        pair = key_of(link[path[spans.segment]], link[spans.feature], len(links))
        for key in np.unique(pair).tolist():
            own = spans[np.flatnonzero(pair == key)]
            run = own.merged(own.segment)
            length = float((run.end - run.start).sum())
            # A closer look gives truer ends, unless it sees only a part.
            if length > _LONGEST_JOIN * distance and (key not in found or length > 0.9 * found[key].length):
                features = frozenset(pieces[n].drawn.feature for n in {*path[own.segment], *own.feature})
                ends = [edges.at(run.segment, at / edges.length[run.segment]) for at in (run.start, run.end)]
                found[key] = Overlap(features, length, np.concatenate(ends))
    return added_up(found.values())


def warn_of_overlaps(
    problem: GatheringProblem, merged: Sequence[Overlap], apart: Sequence[Overlap], layer: str, feedback: Feedback
) -> None:
    def described(one: Overlap) -> str:
        start, end = (problem.frame.show(point) for point in one.points[_farthest_pair(one.points)])
        return tr("{features} for {length}, between ({start}) and ({end})").format(
            features=listing(sorted(one.features), 12),
            length=problem.job.units.show(Quantity.LENGTH, one.length),
            start=start,
            end=end,
        )

    as_one = tr(
        "These features of '{layer}' run over one another: {overlaps}. There they are priced once, as one pipe that "
        "carries all their flow, with the largest diameter that is given. If they are separate pipes, draw them apart."
    )
    as_two = tr(
        "These features of '{layer}' run side by side: {overlaps}. There they are priced as separate pipes, each with "
        "its own flow. If they are one pipe, end one line where it meets the other."
    )
    for overlaps, warning in ((merged, as_one), (apart, as_two)):
        texts = [described(one) for one in sorted(overlaps, key=lambda one: -one.length)]
        if texts:
            named = "; ".join(texts[:_MOST_NAMED] + [f"… ({len(texts)})"] * (len(texts) > _MOST_NAMED))
            feedback.warn(warning.format(layer=layer, overlaps=named))
