"""A network's shape: its nodes, and the line of each link."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..geometry.segments import chainage, without_repeats
from .problem import GatheringProblem


@dataclass(frozen=True)
class Node:
    """A place where links end, with the numbers of its wells and its outlet. With neither it is a junction."""

    point: np.ndarray
    wells: tuple[int, ...] = ()
    outlet: int | None = None

    @property
    def is_junction(self) -> bool:
        return not self.wells and self.outlet is None

    def merged(self, other: Node) -> Node:
        """This node with the other's wells too, and with the other's outlet if it has none."""
        return Node(self.point, self.wells + other.wells, other.outlet if self.outlet is None else self.outlet)


@dataclass
class Plan:
    """A network before it is sized: a tree for each outlet in use, with the line of each link.

    "Up" and "down" follow the flow, not the ground. Each node but an outlet has one link down, so a link is known by
    the number of its upper node. `down` gives its lower node, and `lines` its vertices from the upper to the lower.
    A node's feeders are the nodes just above it, and its branch is all that flows through it.
    """

    nodes: dict[int, Node]
    down: dict[int, int]
    lines: dict[int, np.ndarray]

    def copy(self) -> Plan:
        return Plan(dict(self.nodes), dict(self.down), dict(self.lines))

    def above(self) -> dict[int, list[int]]:
        """The feeders of each node."""
        found = defaultdict(list)
        for node, below in self.down.items():
            found[below].append(node)
        return found

    def upstream(self) -> list[int]:
        """Every node, after the one below it. A branch is finished before the next begins."""
        above, order, stack = self.above(), [], [node for node in self.nodes if node not in self.down][::-1]
        while stack:
            order.append(stack.pop())
            stack += above[order[-1]][::-1]
        return order

    def links(self) -> list[int]:
        """Every link, after the one below it."""
        return [node for node in self.upstream() if node in self.down]

    def rates(self, problem: GatheringProblem) -> dict[int, np.ndarray]:
        """The rates of gas and liquid that leave each node."""
        rates = {number: problem.rates(node.wells) for number, node in self.nodes.items()}
        for link in self.links()[::-1]:
            rates[self.down[link]] = rates[self.down[link]] + rates[link]
        return rates

    def way_down(self, node: int) -> list[int]:
        """The nodes from this one to its outlet, both included."""
        way = [node]
        while way[-1] in self.down:
            way.append(self.down[way[-1]])
        return way

    def wells_above(self, link: int) -> list[int]:
        """The wells whose flow a link carries."""
        above, branch = self.above(), [link]
        for node in branch:  # it grows as it is read
            branch += above[node]
        return sorted(well for node in branch for well in self.nodes[node].wells)

    def merge(self) -> None:
        """A link that has shrunk to nothing makes one node of its ends. The other links keep their numbers."""
        for node in self.links():
            if chainage(self.lines[node])[-1] == 0:
                below, own = self.down.pop(node), self.nodes.pop(node)
                del self.lines[node]
                self.nodes[below] = self.nodes[below].merged(own)
                self.down = {one: below if other == node else other for one, other in self.down.items()}

    def tidy(self) -> None:
        """Remove the junctions with fewer than two feeders, and the outlets that receive nothing."""
        above = self.above()
        for number in self.upstream()[::-1]:
            node, feeders = self.nodes[number], above[number]
            if node.wells or len(feeders) > node.is_junction:  # a junction needs two feeders, and an outlet one
                continue
            below, line = self.down.pop(number, None), self.lines.pop(number, None)
            del self.nodes[number]
            if below is not None and line is not None:
                above[below].remove(number)
                for feeder in feeders:
                    self.down[feeder] = below
                    self.lines[feeder] = without_repeats(np.concatenate([self.lines[feeder], line]))
                    above[below].append(feeder)
