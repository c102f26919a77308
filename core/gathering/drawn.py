"""The tree in a layer of lines, in whatever direction they were drawn."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import chainage, distance_to_line, norm, station_on, without_repeats
from ..geometry.shapes import LINE, Shapes
from ..text import listing, tr
from .field import Field
from .plan import Node, Plan

# Metres. An end or a well this close to a line is joined to it.
SNAP = 1.0


@dataclass(frozen=True)
class Drawn:
    """`pipe` is a row of the catalogue, or None if it is to be sized."""

    feature: int
    line: np.ndarray
    pipe: int | None


def drawn_plan(field: Field, drawn: Sequence[Drawn], layer: str, feedback: Feedback) -> tuple[Plan, dict[int, int]]:
    """The plan, and the pipes that are given."""
    nodes = _nodes(field, drawn)
    pieces = _pieces(drawn, np.array([node.point for node in nodes]), feedback)
    touching = defaultdict(list)
    for number, (start, end, _) in enumerate(pieces):
        touching[start].append((number, end))
        touching[end].append((number, start))
    roots = [
        number for number, node in enumerate(nodes) if node.outlet is not None and (touching[number] or node.wells)
    ]
    if not roots:
        problem = tr("LINES: no line of '{layer}' reaches an outlet. Let one end on it, with snapping turned on.")
        raise InputError(problem.format(layer=layer))
    plan, stack, used = Plan({root: nodes[root] for root in roots}, {}), list(roots), set()
    by_link: dict[int, Drawn] = {}
    while stack:
        below = stack.pop()
        for number, node in touching[below]:
            if number in used:
                continue
            used.add(number)
            start, _, piece = pieces[number]
            if node in plan.nodes:
                loop = set(plan.way_down(node)) ^ set(plan.way_down(below))
                features = sorted({piece.feature, *(by_link[link].feature for link in loop if link in by_link)})
                problem = tr(
                    "LINES: features {features} of '{layer}' make a loop, or join two outlets, near ({place}). "
                    "Each source must have one way: delete one of them."
                )
                place = field.frame.show(nodes[node].point)
                raise InputError(problem.format(features=listing(features, 30), layer=layer, place=place))
            plan.nodes[node], plan.down[node], by_link[node] = nodes[node], below, piece
            plan.lines[node] = piece.line if start == node else piece.line[::-1]
            stack.append(node)
    loose = {
        number: f"{pieces[links[0][0]][2].feature} ({field.frame.show(nodes[number].point)})"
        for number, links in touching.items()
        if len(links) == 1 and nodes[number].is_junction
    }
    _require_whole(
        field, plan, nodes, [pieces[n][2].feature for n in range(len(pieces)) if n not in used], loose, layer
    )
    if loose:
        warning = tr("These features of '{layer}' have a loose end, so they are priced but carry nothing: {ends}.")
        feedback.warn(warning.format(layer=layer, ends=listing(loose.values(), 30)))
    _join_runs(plan, by_link)
    return plan, {node: piece.pipe for node, piece in by_link.items() if piece.pipe is not None and node in plan.down}


def _nodes(field: Field, drawn: Sequence[Drawn]) -> list[Node]:
    """Wells and plants first, so that line ends move to them. Wells on one pad may have lines between them."""
    tips = np.concatenate([one.line[[0, -1]] for one in drawn])
    nodes = [Node(field.wells[wells[0]].point, wells) for wells in field.pads]
    plants = [Node(outlet.line[0], (), n) for n, outlet in enumerate(field.outlets) if len(outlet.line) == 1]
    points = np.empty((len(nodes) + len(plants) + len(tips), 2))
    points[: len(nodes)] = [node.point for node in nodes]
    for new in [*plants, *map(Node, tips)]:
        distance = norm(points[: len(nodes)] - new.point)
        if distance.min() > SNAP:
            points[len(nodes)] = new.point
            nodes.append(new)
        elif new.outlet is not None:
            nodes[distance.argmin()] = replace(nodes[distance.argmin()], outlet=new.outlet)
    for number, outlet in enumerate(field.outlets):
        for near in np.flatnonzero(distance_to_line(points[: len(nodes)], outlet.line) <= SNAP).tolist():
            if len(outlet.line) > 1 and nodes[near].outlet is None:
                nodes[near] = replace(nodes[near], outlet=number)
    return nodes


def _pieces(drawn: Sequence[Drawn], points: np.ndarray, feedback: Feedback) -> list[tuple[int, int, Drawn]]:
    """The lines, cut at every node that lies on them, each with the nodes at its ends."""
    index = ShapeIndex(Shapes.from_paths([one.line for one in drawn], LINE), bounds_of(points), SNAP)
    near = defaultdict(set)
    for node, number in zip(*(values.tolist() for values in index.at_points(points))):
        near[number].add(node)
    ends = [[int(norm(points - tip).argmin()) for tip in one.line[[0, -1]]] for one in drawn]
    is_end = {node for pair in ends for node in pair}
    pieces = []
    for number, (one, (first, last)) in enumerate(zip(drawn, ends)):
        feedback.progress()
        along = chainage(one.line)
        inner = sorted((station_on(one.line, points[node]), node) for node in near[number] - {first, last})
        # A line that merely starts beside another node's line is not joined to it.
        inner = [(at, node) for at, node in inner if node not in is_end or SNAP < at < along[-1] - SNAP]
        stops = [(0.0, first), *inner, (along[-1], last)]
        for (start, upper), (end, lower) in zip(stops, stops[1:]):
            between = one.line[(along > start + 1e-3) & (along < end - 1e-3)]
            line = without_repeats(np.concatenate([points[[upper]], between, points[[lower]]]))
            if upper != lower or end - start > 2 * SNAP:
                pieces.append((upper, lower, replace(one, line=line)))
    return pieces


def _require_whole(
    field: Field, plan: Plan, nodes: Sequence[Node], strays: Sequence[int], loose: dict[int, str], layer: str
) -> None:
    cut_off = [
        field.wells[well].name for number, node in enumerate(nodes) if number not in plan.nodes for well in node.wells
    ]
    if not cut_off and not strays:
        return
    parts: list[tuple[Sequence[object], str]] = [
        (cut_off, tr("These sources reach no outlet: {names}.")),
        (sorted(set(strays)), tr("These features reach no outlet: {names}.")),
        (list(loose.values()), tr("These features have a loose end: {names}.")),
    ]
    sentences = [text.format(names=listing(names, 50)) for names, text in parts if names]
    problem = tr("LINES: layer '{layer}' is not one network. {faults} Close the gaps, with snapping turned on.")
    raise InputError(problem.format(layer=layer, faults=" ".join(sentences)))


def _join_runs(plan: Plan, by_link: dict[int, Drawn]) -> None:
    """Pieces of one pipe that merely continue one another are one link."""
    above = plan.above()
    for node in plan.upstream()[::-1]:
        feeders = above[node]
        if plan.nodes[node].is_junction and len(feeders) == 1 and by_link[feeders[0]].pipe == by_link[node].pipe:
            below = plan.down[feeders[0]] = plan.down.pop(node)
            plan.lines[feeders[0]] = np.concatenate([plan.lines[feeders[0]], plan.lines.pop(node)[1:]])
            above[below][above[below].index(node)] = feeders[0]
            del plan.nodes[node]
