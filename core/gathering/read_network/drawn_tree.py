"""The tree in a layer of lines, in whatever direction they were drawn."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...geometry.segments import distance_to_line, points_at, station_on, stretch_of
from ...text import listing, tr
from ...units import Quantity
from ..plan import Node, Plan
from ..problem import SAME_PLACE, GatheringProblem
from .gaps import GREATEST_SNAP, Gap, closed_up, gaps_to_close, sets_with_outlets
from .overlaps import Overlap, added_up, is_sliver, side_by_side, warn_of_overlaps
from .pieces import DrawnLine, Piece, degrees, exact_pieces, lines_near, shared_vertices

_SAMPLES = 200  # along a dead end, to tell whether it ever leaves the other lines


class _LoopError(InputError):
    pass


def drawn_plan(
    problem: GatheringProblem, drawn: Sequence[DrawnLine], snap: float, layer: str, feedback: Feedback
) -> tuple[Plan, dict[int, int]]:
    """The plan of a drawn network, and the pipe of each link that has one given.

    Ends and wells are joined across gaps of up to `snap` metres. Raises InputError, which names the features of
    `layer`, unless every source then has exactly one way to an outlet.
    """
    shared = shared_vertices(drawn, feedback)
    try:
        tree = _DrawnTree(problem, *exact_pieces(problem, drawn, shared, feedback), snap, layer)
    except _LoopError:
        if not shared:
            raise
        # Lines that share a stretch and part again are separate pipes in one trench.
        tree = _DrawnTree(problem, *exact_pieces(problem, drawn, [], feedback), snap, layer)
    plan = tree.plan
    _tell_of_gaps(problem, tree.gaps, feedback)
    if tree.loose_ends():
        warning = tr("These features of '{layer}' have a loose end, so they are priced but carry nothing: {ends}.")
        ends = (_end(problem, tree.pieces[node], plan.nodes[node]) for node in tree.loose_ends())
        feedback.warn(warning.format(layer=layer, ends=listing(ends, 30)))
    links = _join_runs(plan, tree.pieces)
    merged = [one for one in added_up(tree.left_out) if one.length > 2 * tree.snap]
    warn_of_overlaps(problem, merged, side_by_side(links, snap), layer, feedback)
    return plan, {node: own[0].drawn.pipe for node, own in links.items() if own[0].drawn.pipe is not None}


class _DrawnTree:
    """Drawn pieces as a `plan`, in which each is one link. Making it raises InputError if they are no tree.

    `pieces` gives each link's piece, and `gaps` those that were closed. `left_out` is what only repeated other lines:
    one side of a ring that encloses no ground, and dead ends that never leave the lines in use.
    """

    def __init__(
        self, problem: GatheringProblem, nodes: list[Node], pieces: list[Piece], snap: float, layer: str
    ) -> None:
        self._problem, self._layer, self.snap = problem, layer, max(snap, SAME_PLACE)
        self.gaps = gaps_to_close(problem, nodes, pieces, self.snap)
        nodes, pieces = closed_up(nodes, pieces, self.gaps)
        self.plan = Plan({}, {}, {})
        self.pieces: dict[int, Piece] = {}
        self.left_out: list[Overlap] = []
        spare = self._grow(nodes, pieces)
        for piece in (piece for piece in spare if piece.start in self.plan.nodes):
            links, way = self._way(piece.end, piece.start)
            features = self._features(links) | {piece.drawn.feature}
            outlets = {self._outlet_of(piece.start), self._outlet_of(piece.end)}
            self._require_sliver(np.concatenate([piece.line, way]), outlets, features)
            self.left_out.append(Overlap(features, piece.length, piece.line))
        _require_whole(problem, self.plan, nodes, pieces, layer)
        overshoots = self._overshoots()
        self._require_no_near_loop(self.loose_ends(without=overshoots))
        self.left_out += overshoots.values()
        for node in overshoots:
            del self.plan.nodes[node], self.plan.down[node], self.plan.lines[node]
        self.plan.merge()

    def _grow(self, nodes: Sequence[Node], pieces: Sequence[Piece]) -> list[Piece]:
        """Fill the plan from the outlets up, with a spanning forest by Kruskal's method.

        Returns the piece that it leaves out of each ring: that of the thinnest pipe, or else of the shortest feature.
        """
        lengths: dict[int, float] = defaultdict(float)
        for piece in pieces:
            lengths[piece.drawn.feature] += piece.length

        def rank(piece: Piece) -> tuple[int, float]:
            return -1 if piece.drawn.pipe is None else piece.drawn.pipe, lengths[piece.drawn.feature]

        parts, spare, touching = sets_with_outlets(nodes), set(), defaultdict(list)
        for number in sorted(range(len(pieces)), key=lambda number: rank(pieces[number]), reverse=True):
            if not parts.join(pieces[number].start, pieces[number].end):
                spare.add(number)
        for piece in (piece for number, piece in enumerate(pieces) if number not in spare):
            touching[piece.end].append(piece)
            touching[piece.start].append(replace(piece, start=piece.end, end=piece.start, line=piece.line[::-1]))
        plan, degree = self.plan, degrees(pieces)
        stack = [n for n, node in enumerate(nodes) if node.outlet is not None and (degree[n] or node.wells)]
        plan.nodes = {root: nodes[root] for root in stack}
        while stack:
            for piece in touching[stack.pop()]:
                if piece.start not in plan.nodes:
                    node = piece.start
                    plan.nodes[node], plan.down[node], plan.lines[node] = nodes[node], piece.end, piece.line
                    self.pieces[node] = piece
                    stack.append(node)
        return [pieces[number] for number in sorted(spare)]

    def _outlet_of(self, node: int) -> int | None:
        return self.plan.nodes[self.plan.way_down(node)[-1]].outlet

    def _features(self, links: Iterable[int]) -> frozenset[int]:
        return frozenset(self.pieces[link].drawn.feature for link in links)

    def _way(self, start: int, end: int) -> tuple[list[int], np.ndarray]:
        """The links from one node to another, and their line. It jumps from outlet to outlet if it must."""
        plan = self.plan
        ways = plan.way_down(start), plan.way_down(end)
        shared = set(ways[0]) & set(ways[1])
        down, up = ([link for link in way[:-1] if link not in shared] for way in ways)
        lines = [*(plan.lines[link] for link in down), *(plan.lines[link][::-1] for link in up[::-1])]
        return down + up, np.concatenate([plan.nodes[start].point[None], *lines, plan.nodes[end].point[None]])

    def _require_sliver(self, ring: np.ndarray, outlets: set[int | None], features: frozenset[int]) -> None:
        """Refuse a ring that encloses ground or joins two outlets."""
        if len(outlets) > 1 or not is_sliver(ring, self.snap):
            message = tr(
                "LINES: features {features} of '{layer}' make a loop, or join two outlets, near ({place}). "
                "Each source must have exactly one way to an outlet, so delete one of those features."
            )
            place = self._problem.frame.show(ring[0])
            raise _LoopError(message.format(features=listing(sorted(features), 30), layer=self._layer, place=place))

    def loose_ends(self, without: Collection[int] = ()) -> list[int]:
        links = [node for node in self.plan.down if node not in without]
        fed = {self.plan.down[node] for node in links}
        return [node for node in links if node not in fed and self.plan.nodes[node].is_junction]

    def _overshoots(self) -> dict[int, Overlap]:
        """By link, the dead ends that never get clear of the lines in use."""
        plan = self.plan
        in_use = {link for number, node in plan.nodes.items() if node.wells for link in plan.way_down(number)}
        live, dead = [node for node in plan.down if node in in_use], [node for node in plan.down if node not in in_use]
        if not live or not dead:
            return {}
        lines = [plan.lines[node] for node in live] + [one.line for one in self._problem.outlets if len(one.line) > 1]
        points = [points_at(plan.lines[node], np.linspace(0, self.pieces[node].length, _SAMPLES)) for node in dead]
        covered, beside = defaultdict(set), defaultdict(set)
        for point, line in lines_near(lines, np.concatenate(points), self.snap):
            covered[dead[point // _SAMPLES]].add(point)
            beside[dead[point // _SAMPLES]].update(live[line : line + 1])
        feeders, found = Counter(plan.down.values()), {}
        for node in plan.upstream()[::-1]:
            if len(covered[node]) == _SAMPLES and not feeders[node]:
                piece = self.pieces[node]
                found[node] = Overlap(self._features({node, *beside[node]}), piece.length, piece.line)
                feeders[plan.down[node]] -= 1
        return found

    def _require_no_near_loop(self, loose: Sequence[int]) -> None:
        """A loose end that lies at another line or at an outlet was meant to be joined to it."""
        plan, links = self.plan, list(self.plan.down)
        points = np.array([plan.nodes[node].point for node in loose])
        for number, line in lines_near([plan.lines[link] for link in links], points, self.snap):
            node, link = loose[number], links[line]
            is_below = link in plan.way_down(node)
            between, way = self._way(node, link if is_below else plan.down[link])
            at, length = station_on(plan.lines[link], points[number]), self.pieces[link].length
            rest = stretch_of(plan.lines[link], 0, at) if is_below else stretch_of(plan.lines[link], at, length)[::-1]
            outlets = {self._outlet_of(node), self._outlet_of(link)}
            self._require_sliver(np.concatenate([way, rest]), outlets, self._features([*between, link]))
        for number, outlet in enumerate(self._problem.outlets if loose else ()):
            for node in np.array(loose)[distance_to_line(points, outlet.line) <= self.snap].tolist():
                between, way = self._way(node, plan.way_down(node)[-1])
                self._require_sliver(way, {number, self._outlet_of(node)}, self._features(between))


def _end(problem: GatheringProblem, piece: Piece, node: Node) -> str:
    return f"{piece.drawn.feature} ({problem.frame.show(node.point)})"


def _tell_of_gaps(problem: GatheringProblem, gaps: Sequence[Gap], feedback: Feedback) -> None:
    if gaps:
        widest = max(gaps, key=lambda gap: gap.width)
        note = tr("Gaps that were closed within SNAP: {count}. The widest is {width}, at ({place}).")
        width = problem.job.units.show(Quantity.LENGTH, widest.width, 3)
        feedback.info(note.format(count=len(gaps), width=width, place=problem.frame.show(widest.point)))


def _require_whole(
    problem: GatheringProblem, plan: Plan, nodes: Sequence[Node], pieces: Sequence[Piece], layer: str
) -> None:
    """Refuse a network of which some source or line reaches no outlet, and say where the narrowest gap is."""
    unreached = {number: node for number, node in enumerate(nodes) if number not in plan.nodes}
    cut_off = [problem.wells[well].name for node in unreached.values() for well in node.wells]
    strays, degree = [piece for piece in pieces if piece.start not in plan.nodes], degrees(pieces)
    if plan.down and not cut_off and not strays:
        return
    if not plan.down:
        message = tr("LINES: no line of '{layer}' reaches an outlet. Let one end on it, with snapping turned on.")
        message = message.format(layer=layer)
    else:
        ends = [(piece, node) for piece in pieces for node in (piece.start, piece.end)]
        loose = [_end(problem, piece, nodes[n]) for piece, n in ends if degree[n] == 1 and nodes[n].is_junction]
        parts: list[tuple[Sequence[object], str]] = [
            (cut_off, tr("These sources reach no outlet: {names}.")),
            (sorted({piece.drawn.feature for piece in strays}), tr("These features reach no outlet: {names}.")),
            (loose, tr("These features have a loose end: {names}.")),
        ]
        sentences = [text.format(names=listing(names, 50)) for names, text in parts if names]
        message = tr("LINES: layer '{layer}' is not one network. {faults} Close the gaps, with snapping turned on.")
        message = message.format(layer=layer, faults=" ".join(sentences))
    points = np.array([node.point for number, node in unreached.items() if degree[number] or node.wells])
    if len(points):
        reached = [*plan.lines.values(), *(outlet.line for outlet in problem.outlets)]
        widths = np.min([distance_to_line(points, line) for line in reached], axis=0)
        if widths.min() <= GREATEST_SNAP:
            hint = tr("The narrowest gap is {width}, at ({place}). To close it, raise SNAP above that width.")
        else:
            hint = tr("The narrowest gap is {width}, at ({place}). That is too wide for SNAP, so draw a line there.")
        width = problem.job.units.show(Quantity.LENGTH, widths.min(), 3)
        message += " " + hint.format(width=width, place=problem.frame.show(points[widths.argmin()]))
    raise InputError(message)


def _join_runs(plan: Plan, pieces: dict[int, Piece]) -> dict[int, list[Piece]]:
    """Pieces of one pipe that merely continue one another become one link. Returns the pieces of each link."""
    above, links = plan.above(), {node: [pieces[node]] for node in plan.down}
    for node in plan.upstream()[::-1]:
        feeders = above[node]
        is_continued = plan.nodes[node].is_junction and len(feeders) == 1
        if is_continued and pieces[feeders[0]].drawn.pipe == pieces[node].drawn.pipe:
            below = plan.down[feeders[0]] = plan.down.pop(node)
            plan.lines[feeders[0]] = np.concatenate([plan.lines[feeders[0]], plan.lines.pop(node)[1:]])
            links[feeders[0]] += links.pop(node)
            above[below][above[below].index(node)] = feeders[0]
            del plan.nodes[node]
        elif node not in plan.down and not feeders and not plan.nodes[node].wells:
            del plan.nodes[node]  # an outlet that only an overshoot reached
    return links
