"""Lines that meet end to end."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .segments import chainage

# A line's number, and 0 for its start or 1 for its end.
End = tuple[int, int]


@dataclass(frozen=True)
class Chain:
    """Lines by number, each with whether it is run backwards."""

    members: list[int]
    backwards: list[bool]

    def reversed(self) -> Chain:
        return Chain(self.members[::-1], [not backwards for backwards in self.backwards[::-1]])

    def line(self, lines: Sequence[np.ndarray]) -> np.ndarray:
        parts = [lines[number][:: -1 if backwards else 1] for number, backwards in zip(self.members, self.backwards)]
        return np.concatenate([parts[0][:1], *(part[1:] for part in parts)])

    def is_mostly_backwards(self, lines: Sequence[np.ndarray]) -> bool:
        lengths = np.array([chainage(lines[number])[-1] for number in self.members])
        return bool(lengths[self.backwards].sum() > lengths.sum() / 2)


def meetings(lines: Sequence[np.ndarray], tolerance: float) -> list[list[End]]:
    """The groups of two or more ends that are within `tolerance` of the group's first."""
    cells: dict[tuple[int, int], list[tuple[list[float], list[End]]]] = {}
    for number, side in itertools.product(range(len(lines)), (0, 1)):
        point = lines[number][-side].tolist()
        column, row = (math.floor(value / tolerance) for value in point)
        near = itertools.product(range(column - 1, column + 2), range(row - 1, row + 2))
        groups = (
            group for cell in near for first, group in cells.get(cell, ()) if math.dist(first, point) <= tolerance
        )
        group = next(groups, None)
        if group is None:
            cells.setdefault((column, row), []).append((point, [(number, side)]))
        else:
            group.append((number, side))
    return [group for groups in cells.values() for _, group in groups if len(group) > 1]


def chains(numbers: Sequence[int], joints: Sequence[Sequence[End]]) -> list[Chain]:
    """The lines strung together at `joints`, which are pairs of ends. Lines that close a ring are left out."""
    onward = {one: other for pair in joints for one, other in (pair, pair[::-1])}
    found, used = [], set()
    for first in itertools.product(numbers, (0, 1)):
        if first in onward or first[0] in used:
            continue
        entries = [first]
        while (entries[-1][0], 1 - entries[-1][1]) in onward:
            entries.append(onward[entries[-1][0], 1 - entries[-1][1]])
        found.append(Chain([number for number, _ in entries], [bool(side) for _, side in entries]))
        used.update(found[-1].members)
    return found
