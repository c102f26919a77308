"""Joining drawn lines, wells and outlets across the small gaps that digitising leaves."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geometry.segments import nearest_on, norm, station_on, stretch_of
from ..plan import Node
from ..problem import SAME_PLACE, GatheringProblem
from .pieces import DisjointSets, Piece, degrees, lines_near, near_outlet_lines, with_ends

GREATEST_SNAP = 1000  # metres
_PULL_OF_AN_END = 3.0  # an end takes another end, a well or a plant before a line that is so many times nearer
_OUTSIDE = -1  # in sets of nodes: what lies beyond all outlets


@dataclass(frozen=True)
class Gap:
    """From a node to `point`, which is the node `other`, or else lies on a `piece` or on the line of an `outlet`."""

    node: int
    point: np.ndarray
    width: float
    other: int | None = None
    piece: int | None = None
    outlet: int | None = None


def sets_with_outlets(nodes: Sequence[Node]) -> DisjointSets:
    """The outlets count as joined, since a way from one to another is as wrong as a loop."""
    sets = DisjointSets()
    for number in (number for number, node in enumerate(nodes) if node.outlet is not None):
        sets.join(number, _OUTSIDE)
    return sets


def _gaps(problem: GatheringProblem, nodes: Sequence[Node], pieces: Sequence[Piece], snap: float) -> Iterator[Gap]:
    """From each node to all that lies within `snap` of it."""
    points, degree = np.array([node.point for node in nodes]), degrees(pieces)
    for node, number in lines_near([piece.line for piece in pieces], points, snap):
        piece, point = pieces[number], points[node]
        if node in (piece.start, piece.end):
            continue
        foot = nearest_on(piece.line, point)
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
    for node, outlet in near_outlet_lines(problem, nodes, snap):
        foot = nearest_on(problem.outlets[outlet].line, points[node])
        yield Gap(node, foot, math.dist(foot, points[node]), outlet=outlet)


def gaps_to_close(problem: GatheringProblem, nodes: Sequence[Node], pieces: Sequence[Piece], snap: float) -> list[Gap]:
    """The gaps to close, by Kruskal's method: the narrowest first, and only between parts that are not yet joined.

    So a line that runs close to another, as before a shallow join, makes no loop, and a whole tree stays as it is.
    Loose nodes get one gap each first, then any further ones, and only then do the other nodes get theirs.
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
            far = gap.other if gap.other is not None else _OUTSIDE if gap.piece is None else pieces[gap.piece].start
            if gap.node in turn and parts.join(gap.node, far):
                closed.append(gap)
                waiting -= {gap.node, gap.other}
    return closed


def closed_up(nodes: Sequence[Node], pieces: Sequence[Piece], gaps: Sequence[Gap]) -> tuple[list[Node], list[Piece]]:
    """The nodes and pieces once these gaps are closed.

    The less firm node moves: an end moves to a well, and either moves to a line. Nodes that were taken in remain,
    bare and without pieces, so that the others keep their numbers.
    """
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
            nodes[kept], nodes[moved] = nodes[kept].merged(nodes[moved]), Node(nodes[moved].point)
    joined = []
    for number, piece in enumerate(pieces):
        inner = sorted((station_on(piece.line, nodes[node].point), node) for node in cuts[number])
        stops = [(at, places.find(node)) for at, node in ((0.0, piece.start), *inner, (piece.length, piece.end))]
        for (start, upper), (end, lower) in zip(stops, stops[1:]):
            line = stretch_of(piece.line, start, end) if inner else piece.line
            line = with_ends(line, nodes[upper].point, nodes[lower].point)
            joined.append(replace(piece, start=upper, end=lower, line=line))
    return nodes, joined
