"""The line graph, whose nodes are the arcs of another graph. A bend is then an arc, and can be limited and priced."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import batches
from ..geometry.segments import turn_angle
from ..text import tr
from .general.digraph import Digraph
from .layered.graph import LayeredGraph

BEND_ROUNDING = 1e-6  # degrees
_TURNS_AT_ONCE = 300_000


class Turns(NamedTuple):
    """Pairs of consecutive arcs of the plain graph, with the bend between them in degrees."""

    before: np.ndarray
    entered: np.ndarray
    bend: np.ndarray


def bearings(plain: LayeredGraph | Digraph, points: np.ndarray) -> np.ndarray:
    step = points[plain.head] - points[plain.tail]
    return np.arctan2(step[:, 1], step[:, 0])


def turns_from(
    plain: LayeredGraph | Digraph,
    bearing: np.ndarray,
    arcs: np.ndarray,
    is_open: np.ndarray,
    max_bend: float,
    feedback: Feedback,
) -> Iterator[Turns]:
    """Every turn of at most `max_bend` from one of `arcs` into an open arc, in batches."""
    for batch in batches(plain.degree[plain.head[arcs]] + 1, _TURNS_AT_ONCE):
        feedback.progress()
        source, entered = plain.arcs_from(plain.head[arcs[batch]])
        before = arcs[batch].take(source)
        bend = turn_angle(bearing.take(before), bearing.take(entered))
        kept = np.flatnonzero(~(bend > max_bend + BEND_ROUNDING) & is_open.take(entered))
        yield Turns(before.take(kept).astype(np.int32), entered.take(kept).astype(np.int32), bend.take(kept))


def layered_line_graph(
    plain: LayeredGraph, points: np.ndarray, is_open: np.ndarray, max_bend: float, feedback: Feedback
) -> tuple[LayeredGraph, Turns]:
    """The line graph of the open arcs, and the turn that each of its arcs is. The nodes of `plain` lie at `points`.

    Its first stage is that of the plain graph, and each later one holds the arcs of a strip.
    """
    arcs, starts, bearing = np.flatnonzero(is_open), int(plain.stages[1]), bearings(plain, points)
    sample = arcs[:: len(arcs) // 1000 + 1]
    in_sample = sum(len(part.bend) for part in turns_from(plain, bearing, sample, is_open, max_bend, feedback))
    count = max(in_sample * len(arcs) / max(len(sample), 1), plain.degree[plain.head[arcs]].sum() / 50)
    remedy = tr("Raise POINT_SPACING, or lower MAX_SKEW or MAX_BEND.")
    limits.check(count, limits.TURNS, tr("pairs of consecutive segments"), remedy)
    first = arcs[arcs < plain.strips[0].stop].astype(np.int32)
    opening = Turns(plain.tail[first].astype(np.int32) - starts, first, np.zeros(len(first)))
    turns = Turns(*map(np.concatenate, zip(opening, *turns_from(plain, bearing, arcs, is_open, max_bend, feedback))))
    stages = np.array([0, starts, *(starts + strip.stop for strip in plain.strips)])
    return LayeredGraph(stages, turns.before + starts, turns.entered + starts), turns


def line_graph(
    plain: Digraph, points: np.ndarray, start: int, end: int, max_bend: float, feedback: Feedback
) -> tuple[Digraph, np.ndarray]:
    """The line graph, and the bend of each of its arcs. Its last two nodes stand for the nodes `start` and `end`."""
    count, first, last = len(plain.tail), np.flatnonzero(plain.tail == start), np.flatnonzero(plain.head == end)
    between = turns_from(plain, bearings(plain, points), np.arange(count), np.ones(count, bool), max_bend, feedback)
    opening = Turns(np.full(len(first), count), first, np.zeros(len(first)))
    closing = Turns(last, np.full(len(last), count + 1), np.zeros(len(last)))
    turns = Turns(*map(np.concatenate, zip(*between, opening, closing)))
    graph, order = Digraph.of(count + 2, turns.before, turns.entered)
    return graph, turns.bend.take(order)
