"""Bends: the same search on the network whose nodes are the segments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import limits
from ..feedback import Feedback
from ..geometry.arrays import batches
from ..geometry.segments import turn_angle
from ..text import tr
from .layered.graph import LayeredGraph

BEND_ROUNDING = 1e-6  # degrees


@dataclass(frozen=True)
class Turns:
    """Arc i of `graph` enters arc `entered[i]` of the plain network, with a bend of `bend[i]` degrees."""

    graph: LayeredGraph
    entered: np.ndarray
    bend: np.ndarray


def allowed_turns(
    plain: LayeredGraph, bearing: np.ndarray, is_open: np.ndarray, most: float, feedback: Feedback
) -> Turns:
    """The first layer is the plain network's; each later one holds a strip's arcs."""

    def turns_from(arcs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        source, onward = plain.arcs_from(plain.head[arcs])
        bend = turn_angle(bearing.take(arcs).take(source), bearing.take(onward))
        kept = np.flatnonzero(~(bend > most + BEND_ROUNDING) & is_open.take(onward))
        return arcs.take(source.take(kept)).astype(np.int32), onward.take(kept).astype(np.int32), bend.take(kept)

    open_arcs = np.flatnonzero(is_open)
    degree = plain.degree[plain.head[open_arcs]]
    sample = open_arcs[:: len(open_arcs) // 1000 + 1]
    estimate = len(turns_from(sample)[0]) * len(open_arcs) / max(len(sample), 1)
    remedy = tr("Raise POINT_SPACING, or lower MAX_SKEW or MAX_BEND.")
    limits.check(max(estimate, degree.sum() / 50), limits.TURNS, tr("pairs of consecutive segments"), remedy)

    starts = int(plain.stages[1])
    opening = open_arcs[open_arcs < plain.strips[0].stop].astype(np.int32)
    parts = [(plain.tail[opening].astype(np.int32) - starts, opening, np.zeros(len(opening)))]
    for batch in batches(degree, 200_000):
        feedback.progress()
        parts.append(turns_from(open_arcs[batch]))
    before, entered, bend = map(np.concatenate, zip(*parts))
    stages = np.array([0, starts, *(starts + strip.stop for strip in plain.strips)])
    return Turns(LayeredGraph(stages, before + starts, entered + starts), entered, bend)
