"""Drawn lines as pieces between nodes, cut wherever they meet exactly."""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...feedback import Feedback
from ...geometry.contacts import ShapeIndex, bounds_of
from ...geometry.segments import chainage, deflections, distance_to_line, station_on, stretch_of, without_repeats
from ...geometry.shapes import LINE, Shapes
from ..plan import Node
from ..problem import SAME_PLACE, GatheringProblem

_LEAST_OVERLAP = 1.0  # metres; lines that coincide for no longer merely meet


@dataclass(frozen=True)
class DrawnLine:
    """One line of a feature. `pipe` is the number of its pipe in the catalogue, or None if it is to be sized."""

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


class DisjointSets:
    """Union-find on numbers, with path halving. Each number starts as a set of its own."""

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


def lines_near(lines: Sequence[np.ndarray], points: np.ndarray, reach: float) -> list[tuple[int, int]]:
    """(point, line) by number, in order, for each line within reach of a point."""
    if not len(lines) or not len(points):
        return []
    index = ShapeIndex(Shapes.from_paths(lines, LINE), bounds_of(points, 1.0), reach)
    return sorted(set(zip(*(values.tolist() for values in index.at_points(points)))))


def shared_vertices(drawn: Sequence[DrawnLine], feedback: Feedback) -> list[np.ndarray]:
    """The vertices of the stretches on which lines coincide. A line that only touches another at a vertex has none."""
    vertices = np.concatenate([one.line for one in drawn])
    touched = Counter(point for point, _ in lines_near(_edges(drawn), vertices, SAME_PLACE))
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
    """The nodes and the pieces between them. The nodes are pads, plants, the ends of lines and these `vertices`."""
    pads = [Node(problem.wells[wells[0]].point, wells) for wells in problem.pads]
    plants = [Node(outlet.line[0], (), n) for n, outlet in enumerate(problem.outlets) if len(outlet.line) == 1]
    nodes = _distinct([*pads, *plants, *map(Node, [*_tips(drawn), *vertices])])
    for node, outlet in near_outlet_lines(problem, nodes, SAME_PLACE):
        nodes[node] = nodes[node].merged(Node(nodes[node].point, (), outlet))
    return nodes, _cut(drawn, nodes, feedback)


def _tips(drawn: Sequence[DrawnLine]) -> np.ndarray:
    return np.concatenate([one.line[[0, -1]] for one in drawn])


def _edges(drawn: Sequence[DrawnLine]) -> list[np.ndarray]:
    return [edge for one in drawn for edge in np.stack([one.line[:-1], one.line[1:]], axis=1)]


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
            nodes[same] = nodes[same].merged(new)
    return nodes


def near_outlet_lines(problem: GatheringProblem, nodes: Sequence[Node], reach: float) -> list[tuple[int, int]]:
    """(node, outlet) for the outlets that are existing lines."""
    outlets = [number for number, outlet in enumerate(problem.outlets) if len(outlet.line) > 1]
    near = lines_near([problem.outlets[n].line for n in outlets], np.array([node.point for node in nodes]), reach)
    return [(node, outlets[line]) for node, line in near]


def _cut(drawn: Sequence[DrawnLine], nodes: Sequence[Node], feedback: Feedback) -> list[Piece]:
    """The lines, cut at every node that lies on them. Edges are asked one by one, as a line may pass a node twice."""
    points, edges = np.array([node.point for node in nodes]), _edges(drawn)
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
                line = with_ends(stretch_of(one.line, start, end), points[upper], points[lower])
                pieces.append(Piece(upper, lower, line, one))
    return pieces


def with_ends(line: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The line with its ends moved. Vertices that an end moves past are left out, lest it double back."""
    for point in (start, end):
        along, shift = chainage(line), math.dist(line[0], point)
        passed = station_on(stretch_of(line, 0, min(2 * shift, along[-1])), point) if shift > 1e-3 else 0.0
        line = np.concatenate([point[None], line[1:-1][along[1:-1] > passed + 1e-3], line[-1:]])[::-1]
    return np.concatenate([without_repeats(line[:-1]), line[-1:]])


def degrees(pieces: Sequence[Piece]) -> Counter:
    return Counter(node for piece in pieces for node in (piece.start, piece.end))
