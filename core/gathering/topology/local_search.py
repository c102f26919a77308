"""Which sources share a line, and where they join: local search from a spanning tree. It proves no optimum."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...feedback import Feedback
from ...geometry.segments import distance_to_segment
from .distances import Distances
from .tree import ROOT, LatticeTree

_NEAR_LINKS = 6
# Of a link's cost: a change that is dearer by less may still pay once its junctions have moved.
_PROMISING = 0.06
# The work allowed, in estimates of a link: a fixed part, and a part for each source. A way costs as much as 150.
_WORK, _WORK_EACH, _MOST_WORK, _SEARCH = 10_000, 8_000, 3_000_000, 150
_IDLE_KICKS = 6  # for each source


class TopologySearch:
    def __init__(self, tree: LatticeTree, distances: Distances, feedback: Feedback) -> None:
        self._tree, self._distances, self._feedback = tree, distances, feedback
        self._ends = np.array(sorted(tree.outlets))
        self._outlet_cost = np.array([tree.problem.outlet_cost(tree.outlets[place]) for place in self._ends])
        self._sources = sorted(set(tree.pads) - set(tree.outlets))
        self._closed = np.where(distances.is_open, 0, np.inf).astype(np.float32)
        self._closed[self._ends] = np.inf
        self._rule = (0.0, float(tree.estimate.per_metre.min()))
        self._allowed = min(_WORK + _WORK_EACH * len(self._sources), _MOST_WORK)

    def _per_metre(self, rates: tuple[float, float]) -> float:
        """What a metre more of a link costs, by the pipes that such flows have taken so far."""
        prices = self._tree.estimate.per_metre
        return max(self._rule[0] * math.sqrt(sum(rates)) + self._rule[1], float(prices.min()), 1e-6)

    def _learn(self) -> None:
        tree, (pipes, _) = self._tree, self._tree.pipes()
        size = np.sqrt([sum(tree.branch(node).rates) for node in pipes])
        if np.ptp(size) > 1e-6 * size.max():
            slope, base = np.polyfit(size, tree.estimate.per_metre[list(pipes.values())], 1)
            self._rule = (1.2 * max(float(slope), 0.0), float(base))

    def _costs(self, place: int, per_metre: float) -> np.ndarray:
        row = self._distances.row(place)
        return row.length * np.float32(per_metre) + row.cost

    def _link_cost(self, node: int) -> float:
        below = self._tree.down[node]
        if below == ROOT:
            return -1.0
        length, cost, _, _ = self._distances.between(node, below)
        return length * self._rule[1] + cost

    def separate_lines(self) -> dict[int, int]:
        down = {place: ROOT for place in self._tree.pads if place in self._tree.outlets}
        for source in self._sources:
            end = int(self._ends[self._costs(source, self._rule[1])[self._ends].argmin()])
            down |= {source: end, end: ROOT}
        return down

    def spanning_tree(self) -> dict[int, int]:
        """By Prim's method, with all outlets as one."""
        down, sources = self.separate_lines(), np.array(self._sources)
        costs = np.array(
            [self._costs(source, self._rule[1])[[*self._sources, down[source]]] for source in self._sources]
        )
        best = costs[:, -1] + np.array(
            [self._tree.problem.outlet_cost(self._tree.outlets[down[s]]) for s in self._sources]
        )
        is_left = np.ones(len(sources), bool)
        while is_left.any():
            nearest = int(np.where(is_left, best, np.inf).argmin())
            is_left[nearest] = False
            for other in np.flatnonzero(is_left & (costs[nearest, :-1] < best)).tolist():
                down[self._sources[other]], best[other] = self._sources[nearest], costs[nearest, other]
        used = {*down.values(), *self._tree.pads}
        return {node: below for node, below in down.items() if node in used}

    def best(self) -> dict[int, int]:
        tree, chance = self._tree, np.random.default_rng(0)
        starts, results = [self.spanning_tree(), *([self.separate_lines()] if len(self._sources) <= 12 else [])], []
        if tree.junction_cost:  # two junctions may pay where one does not
            tree.junction_cost = 0.0
            tree.become(starts[0])
            self._descend(sorted(tree.down), is_careful=False)
            starts, tree.junction_cost = [*starts, dict(tree.down)], tree.problem.junction_cost
        for start in starts:
            tree.become(start)
            self._learn()
            for turn in range(3):
                before = tree.cost()
                self._descend(sorted(tree.down), is_careful=turn > 0)
                tree.forget()
                self._learn()
                if turn and tree.cost() >= before:
                    break
            results.append((tree.cost(), dict(tree.down)))
        tree.become(min(results, key=lambda result: result[0])[1])
        idle = 0
        while self._used() < 1 and idle < _IDLE_KICKS * len(self._sources) > _IDLE_KICKS:
            before, was = tree.cost(), dict(tree.down)
            tree.forget()
            self._kick(chance)
            self._descend(self._changed(was), is_careful=True)
            idle = 0 if tree.cost() < before * (1 - 1e-5) else idle + 1
            if tree.cost() >= before:
                tree.undo(0)
        return dict(tree.down)

    def _used(self) -> float:
        used = (self._tree.estimates + _SEARCH * (self._distances.searches - len(self._sources))) / self._allowed
        progress = min(max(used / 1.5, 0.0), 1.0)
        self._feedback.progress(progress)
        self._distances.reporting_to(self._feedback.part(progress, progress))
        return used

    def _changed(self, was: dict[int, int]) -> list[int]:
        down = self._tree.down
        moved = [node for node, below in down.items() if was.get(node) != below]
        return sorted({*moved, *(down[node] for node in moved), *(was.get(node, ROOT) for node in moved)} & set(down))

    def _descend(self, nodes: Iterable[int], is_careful: bool) -> None:
        """Improve at each node, and again wherever that changes something."""
        queue = dict.fromkeys(nodes)
        while queue and self._used() < (1.5 if is_careful else 4):
            node = next(iter(queue))
            del queue[node]
            was = dict(self._tree.down)
            if node in was and (self._shift(node) or self._regraft(node, is_careful)):
                queue.update(dict.fromkeys(self._changed(was)))

    def _kick(self, chance: np.random.Generator) -> None:
        """Two or three changes close together, whatever they cost."""
        points, centre = self._distances.points, self._sources[chance.integers(len(self._sources))]
        for _ in range(chance.integers(2, 4)):
            nodes = np.array(sorted(node for node, below in self._tree.down.items() if below != ROOT))
            near = nodes[np.argsort(np.hypot(*(points[nodes] - points[centre]).T), kind="stable")[:7]]
            node = int(chance.choice(near))
            moves = list(self._moves(node))
            if moves:
                self._apply(node, *moves[chance.integers(len(moves))])

    def _shift(self, node: int) -> bool:
        """Move a junction, or a tie-in, to the best place for the links that meet there."""
        tree = self._tree
        if node in tree.pads or node not in tree.down:
            return False
        below, feeders = tree.down[node], tree.above[node]
        costs = sum(self._costs(feeder, self._per_metre(tree.branch(feeder).rates)) for feeder in feeders)
        if below == ROOT:
            place = int(self._ends[(np.asarray(costs)[self._ends] + self._outlet_cost).argmin()])
        else:
            costs = costs + self._costs(below, self._per_metre(tree.branch(node).rates))
            place = self._best_place(np.asarray(costs), [node, below, *feeders])
        if place == node:
            return False
        before, mark = tree.cost(), tree.mark()
        if below != ROOT and place != below:
            tree.attach(place, below)
        for feeder in feeders:
            if feeder != place:
                tree.attach(feeder, place)
        tree.tidy(node)
        if tree.cost() < before * (1 - 1e-9):
            return True
        tree.undo(mark)
        return False

    def _best_place(self, costs: np.ndarray, own: list[int]) -> int:
        """Open ground where no other node is, or one of the nodes concerned."""
        free = costs + self._closed + np.float32(self._tree.junction_cost)
        free[own] = costs[own]
        while True:
            place = int(free.argmin())
            if place in own or place not in self._tree.down:
                return place
            free[place] = np.inf

    def _moves(self, node: int) -> Iterator[tuple[int, int, int]]:
        """(the link to join, or ROOT for an outlet; the place of the joint; the link to cut)."""
        tree, points = self._tree, self._distances.points
        way, rates = tree.way_down(node), tree.branch(node).rates
        own, depth = self._costs(node, self._per_metre(rates)), {one: n for n, one in enumerate(way)}
        if tree.down[node] != ROOT:
            ends = own[self._ends] + self._outlet_cost * ~np.isin(self._ends, tree.above[ROOT])
            used = min(tree.above[ROOT], key=own.item)
            for end in sorted({int(self._ends[ends.argmin()]), used}):
                for cut in sorted({node, max(way[:-1], key=self._link_cost)}):
                    yield ROOT, end, cut
        links = np.array(
            [(upper, lower) for upper, lower in tree.down.items() if lower != ROOT and upper != node], np.intp
        ).reshape(-1, 2)
        links = links[np.argsort(links[:, 0])]
        distance = distance_to_segment(points[node], points[links[:, 0]], points[links[:, 1]])
        for upper, lower in links[
            np.argsort(distance, kind="stable")[: _NEAR_LINKS + len(tree.above.get(node, ()))]
        ].tolist():
            other = tree.way_down(upper)
            meets = next((n for n, one in enumerate(other) if one in depth), len(other))
            mine = way[: depth[other[meets]]] if meets < len(other) else way[:-1]
            theirs, carried = other[1:meets] if meets < len(other) else other[1:-1], tree.branch(upper).rates
            if lower == node:
                continue
            is_above = not mine
            if is_above:  # the link already flows through this node
                costs = sum(self._costs(end, self._per_metre(carried)) for end in (upper, lower, node))
            else:
                joint = (carried[0] + rates[0], carried[1] + rates[1]) if meets else carried
                costs = own + self._costs(upper, self._per_metre(carried)) + self._costs(lower, self._per_metre(joint))
            place = self._best_place(np.asarray(costs), [upper, lower, node])
            cuts = {*mine[:1], *(max(side, key=self._link_cost) for side in (mine, theirs) if side)}
            for cut in sorted(cuts):
                yield upper, place, cut

    def _apply(self, node: int, link: int, place: int, cut: int) -> None:
        tree = self._tree
        if link == ROOT:
            tree.rejoin(node, place, cut)
            return
        lower = tree.down[link]
        if place == node:  # the link is led through the node
            if cut in tree.way_down(node):
                if link in tree.way_down(node)[tree.way_down(node).index(cut) :] or lower not in tree.down:
                    place = lower
                else:
                    tree.attach(link, node)
                    tree.rejoin(node, lower, cut)
                    return
            else:
                tree.attach(link, node)
                tree.rejoin(lower, node, cut)
                return
        if place not in (link, lower):
            tree.attach(place, lower)
            tree.attach(link, place)
        if cut in tree.way_down(node):
            if cut not in tree.way_down(place):
                tree.rejoin(node, place, cut)
        else:
            tree.rejoin(place, node, cut)
        tree.tidy(place)

    def _regraft(self, node: int, is_careful: bool) -> bool:
        """Join a node to a link nearby, and cut the loop that this makes."""
        tree, tried = self._tree, []
        before, mark = tree.cost(), tree.mark()
        for move in list(self._moves(node)):
            self._used()
            scale = self._link_cost(move[2])
            self._apply(node, *move)
            tried.append((tree.cost() - before, move, scale))
            tree.undo(mark)
        tried.sort()
        if tried and tried[0][0] < -1e-9 * before:
            self._apply(node, *tried[0][1])
            return True
        was = dict(tree.down)
        hopeful = [move for change, move, scale in tried if 1e-9 * before < change < _PROMISING * scale]
        for move in hopeful[: 2 * is_careful]:
            self._apply(node, *move)
            for _ in range(2):
                for changed in self._changed(was):
                    self._shift(changed)
            if tree.cost() < before * (1 - 1e-9):
                return True
            tree.undo(mark)
        return False
