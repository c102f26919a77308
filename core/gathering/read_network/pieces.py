"""Drawn lines as pieces between nodes: cut where they meet exactly, and joined across gaps where they do not."""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...feedback import Feedback
from ...geometry.contacts import ShapeIndex, bounds_of
from ...geometry.segments import (
    chainage,
    deflections,
    distance_to_line,
    norm,
    points_at,
    station_on,
    stretch_of,
    without_repeats,
)
from ...geometry.shapes import LINE, Shapes
from ..plan import Node
from ..problem import SAME_PLACE, GatheringProblem

# Metres. Lines that coincide for no longer than this merely meet.
_LEAST_OVERLAP = 1.0
# An end takes another end, a well or a plant before a line that is up to this many times nearer.
_PULL_OF_AN_END = 3.0


@dataclass(frozen=True)
class DrawnLine:
    """`pipe` is a row of the catalogue, or None if it is to be sized."""

    feature: int
    line: np.ndarray
    pipe: int | None


@dataclass(frozen=True)
class Piece:
    """The part of a drawn line from the node `start` to the node `end`."""

    start: int
    end: int
    line: np.ndarray
    drawn: DrawnLine

    @property
    def length(self) -> float:
        return float(chainage(self.line)[-1])


@dataclass(frozen=True)
class Gap:
    """From a node to `point`, which is the node `other`, or else lies on a `piece` or on the line of an `outlet`."""

    node: int
    point: np.ndarray
    width: float
    other: int | None = None
    piece: int | None = None
    outlet: int | None = None


class DisjointSets:
    """Disjoint sets of numbers."""

    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def find(self, one: int) -> int:
        while one in self._parent:
            self._parent[one] = self._parent.get(self._parent[one], self._parent[one])
            one = self._parent[one]
        return one

    def join(self, one: int, other: int) -> bool:
        """The set of `other` takes in that of `one`. False if they were one already."""
        one, other = self.find(one), self.find(other)
        if one != other:
            self._parent[one] = other
        return one != other


OUTSIDE = -1  # in `DisjointSets` of nodes: what lies beyond all outlets


def sets_with_outlets(nodes: Sequence[Node]) -> DisjointSets:
    """The outlets count as joined, since a way from one to another is as wrong as a loop."""
    sets = DisjointSets()
    for number in (number for number, node in enumerate(nodes) if node.outlet is not None):
        sets.join(number, OUTSIDE)
    return sets


def lines_near(lines: Sequence[np.ndarray], points: np.ndarray, reach: float) -> list[tuple[int, int]]:
    """(point, line) by number, in order, for each line within reach of a point."""
    if not len(lines) or not len(points):
        return []
    index = ShapeIndex(Shapes.from_paths(lines, LINE), bounds_of(points, 1.0), reach)
    return sorted(set(zip(*(values.tolist() for values in index.at_points(points)))))


def shared_vertices(drawn: Sequence[DrawnLine], feedback: Feedback) -> list[np.ndarray]:
    """The vertices of the stretches on which lines coincide. A line that only touches another at a vertex has none."""
    vertices = np.concatenate([one.line for one in drawn])
    edges = [edge for one in drawn for edge in np.stack([one.line[:-1], one.line[1:]], axis=1)]
    touched = Counter(point for point, _ in lines_near(edges, vertices, SAME_PLACE))
    on_others = [vertices[point] for point, count in touched.items() if count > 2]  # two edges are its own
    turning_back = [point for one in drawn for point in one.line[1:-1][np.abs(deflections(one.line)) > 179]]
    nodes = _distinct([Node(point) for point in (*_tips(drawn), *on_others, *turning_back)])
    alike = defaultdict(list)
    for piece in _cut(drawn, nodes, feedback):
        if distance_to_line(piece.line, piece.line[[0, -1]]).max() <= 2 * SAME_PLACE:
            alike[frozenset((piece.start, piece.end))].append(piece)
    twins, stretches = [same[0] for same in alike.values() if len(same) > 1], DisjointSets()
    lengths: dict[int, float] = defaultdict(float)
    for piece in twins:
        stretches.join(piece.start, piece.end)
    for piece in twins:
        lengths[stretches.find(piece.start)] += piece.length
    return [tip for one in twins if lengths[stretches.find(one.start)] > _LEAST_OVERLAP for tip in one.line[[0, -1]]]


def exact_pieces(
    problem: GatheringProblem, drawn: Sequence[DrawnLine], vertices: Sequence[np.ndarray], feedback: Feedback
) -> tuple[list[Node], list[Piece]]:
    """The nodes are the pads, the plants, the ends of lines and these `vertices`."""
    pads = [Node(problem.wells[wells[0]].point, wells) for wells in problem.pads]
    plants = [Node(outlet.line[0], (), n) for n, outlet in enumerate(problem.outlets) if len(outlet.line) == 1]
    nodes = _distinct([*pads, *plants, *map(Node, [*_tips(drawn), *vertices])])
    for node, outlet in _near_outlet_lines(problem, nodes, SAME_PLACE):
        nodes[node] = _merged(nodes[node], Node(nodes[node].point, (), outlet))
    return nodes, _cut(drawn, nodes, feedback)


def _tips(drawn: Sequence[DrawnLine]) -> np.ndarray:
    return np.concatenate([one.line[[0, -1]] for one in drawn])


def _merged(kept: Node, other: Node) -> Node:
    return Node(kept.point, kept.wells + other.wells, other.outlet if kept.outlet is None else kept.outlet)


def _distinct(wanted: Sequence[Node]) -> list[Node]:
    """Of the nodes at one place, the first takes in the others."""
    nodes: list[Node] = []
    by_cell: dict[tuple[int, int], list[int]] = defaultdict(list)
    for new in wanted:
        x, y = (math.floor(one / SAME_PLACE) for one in new.point)
        near = [n for cell in itertools.product((x - 1, x, x + 1), (y - 1, y, y + 1)) for n in by_cell.get(cell, ())]
        same = next((n for n in near if math.dist(nodes[n].point, new.point) <= SAME_PLACE), None)
        if same is None:
            by_cell[x, y].append(len(nodes))
            nodes.append(new)
        else:
            nodes[same] = _merged(nodes[same], new)
    return nodes


def _near_outlet_lines(problem: GatheringProblem, nodes: Sequence[Node], reach: float) -> list[tuple[int, int]]:
    """(node, outlet) for the outlets that are existing lines."""
    outlets = [number for number, outlet in enumerate(problem.outlets) if len(outlet.line) > 1]
    near = lines_near([problem.outlets[n].line for n in outlets], np.array([node.point for node in nodes]), reach)
    return [(node, outlets[line]) for node, line in near]


def _cut(drawn: Sequence[DrawnLine], nodes: Sequence[Node], feedback: Feedback) -> list[Piece]:
    """The lines, cut at every node that lies on them. Edges are asked one by one, as a line may pass a node twice."""
    points = np.array([node.point for node in nodes])
    edges = [edge for one in drawn for edge in np.stack([one.line[:-1], one.line[1:]], axis=1)]
    owners = [(number, at) for number, one in enumerate(drawn) for at in chainage(one.line)[:-1].tolist()]
    found = defaultdict(list)
    for node, edge in lines_near(edges, points, SAME_PLACE):
        number, before = owners[edge]
        found[number].append((before + station_on(edges[edge], points[node]), node))
    pieces = []
    for number, one in enumerate(drawn):
        feedback.progress()
        stops = sorted(found[number])
        for (start, upper), (end, lower) in zip(stops, stops[1:]):
            if upper != lower or end - start > 4 * SAME_PLACE:
                line = _between(stretch_of(one.line, start, end), points[upper], points[lower])
                pieces.append(Piece(upper, lower, line, one))
    return pieces


def _between(line: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The line with its ends moved. Vertices that an end moves past are left out, lest it double back."""
    for point in (start, end):
        along, shift = chainage(line), math.dist(line[0], point)
        passed = station_on(stretch_of(line, 0, min(2 * shift, along[-1])), point) if shift > 1e-3 else 0.0
        line = np.concatenate([point[None], line[1:-1][along[1:-1] > passed + 1e-3], line[-1:]])[::-1]
    return np.concatenate([without_repeats(line[:-1]), line[-1:]])


def degrees(pieces: Sequence[Piece]) -> Counter:
    return Counter(node for piece in pieces for node in (piece.start, piece.end))


def _gaps(problem: GatheringProblem, nodes: Sequence[Node], pieces: Sequence[Piece], snap: float) -> Iterator[Gap]:
    """From each node to all that lies within `snap` of it."""
    points, degree = np.array([node.point for node in nodes]), degrees(pieces)
    for node, number in lines_near([piece.line for piece in pieces], points, snap):
        piece, point = pieces[number], points[node]
        if node in (piece.start, piece.end):
            continue
        foot = points_at(piece.line, np.array([station_on(piece.line, point)]))[0]
        # A well, a junction or an end draws it, but not the place where a line was merely cut.
        ends = [
            end
            for end in (piece.start, piece.end)
            if math.dist(points[end], foot) <= SAME_PLACE
            or (math.dist(points[end], point) <= snap and (degree[end] != 2 or not nodes[end].is_junction))
        ]
        other = min(ends, key=lambda end: math.dist(points[end], point), default=None)
        yield Gap(node, foot if other is None else points[other], math.dist(foot, point), other, number)
    for plant in (n for n, node in enumerate(nodes) if node.outlet is not None and not degree[n]):
        for node in np.flatnonzero(norm(points - points[plant]) <= snap).tolist():
            yield Gap(node, points[plant], math.dist(points[node], points[plant]), plant)
    for node, outlet in _near_outlet_lines(problem, nodes, snap):
        line = problem.outlets[outlet].line
        foot = points_at(line, np.array([station_on(line, points[node])]))[0]
        yield Gap(node, foot, math.dist(foot, points[node]), outlet=outlet)


def gaps_to_close(problem: GatheringProblem, nodes: Sequence[Node], pieces: Sequence[Piece], snap: float) -> list[Gap]:
    """As in Kruskal's method: the narrowest first, and only between parts that are not yet joined.

    So a line that runs close to another, as before a shallow join, makes no loop, and a whole tree stays as it is.
    """
    parts, degree = sets_with_outlets(nodes), degrees(pieces)
    for piece in pieces:
        parts.join(piece.start, piece.end)
    # Loose ends, and wells and plants without a line, are what was meant to be joined.
    loose = {number for number, node in enumerate(nodes) if degree[number] == int(node.is_junction)}

    def weight(gap: Gap) -> float:
        is_pair = gap.node in loose and gap.other in loose
        return math.dist(nodes[gap.node].point, gap.point) / _PULL_OF_AN_END if is_pair else gap.width

    gaps, closed, waiting = sorted(_gaps(problem, nodes, pieces, snap), key=weight), [], set(loose)
    for turn in (waiting, loose, range(len(nodes))):
        for gap in gaps:
            far = gap.other if gap.other is not None else OUTSIDE if gap.piece is None else pieces[gap.piece].start
            if gap.node in turn and parts.join(gap.node, far):
                closed.append(gap)
                waiting -= {gap.node, gap.other}
    return closed


def closed_up(nodes: Sequence[Node], pieces: Sequence[Piece], gaps: Sequence[Gap]) -> tuple[list[Node], list[Piece]]:
    """An end moves to a well, and either moves to a line. Nodes that were taken in remain, bare and without pieces."""
    nodes, degree, places = list(nodes), degrees(pieces), DisjointSets()
    firmness = [2 if degree[number] > 1 else int(not node.is_junction) for number, node in enumerate(nodes)]
    cuts: dict[int | None, list[int]] = defaultdict(list)
    for gap in gaps:
        same = (n for n in cuts[gap.piece] if math.dist(nodes[n].point, gap.point) <= SAME_PLACE)
        other = next(same, None) if gap.other is None else gap.other
        if other is None:
            other = len(nodes)
            nodes.append(Node(gap.point, (), gap.outlet))
            firmness.append(2)
            cuts[gap.piece].append(other)
        kept, moved = sorted((places.find(other), places.find(gap.node)), key=lambda node: -firmness[node])
        if places.join(moved, kept):
            nodes[kept], nodes[moved] = _merged(nodes[kept], nodes[moved]), Node(nodes[moved].point)
    joined = []
    for number, piece in enumerate(pieces):
        inner = sorted((station_on(piece.line, nodes[node].point), node) for node in cuts[number])
        stops = [(at, places.find(node)) for at, node in ((0.0, piece.start), *inner, (piece.length, piece.end))]
        for (start, upper), (end, lower) in zip(stops, stops[1:]):
            line = stretch_of(piece.line, start, end) if inner else piece.line
            line = _between(line, nodes[upper].point, nodes[lower].point)
            joined.append(replace(piece, start=upper, end=lower, line=line))
    return nodes, joined
