"""The ground profile for a pipeline simulator, with as few points as keep its ups."""

from __future__ import annotations

import heapq

import numpy as np

from ..errors import InputError
from ..text import tr
from ..units import Quantity
from .export_data import ExportData

# The share of the ups that may be lost. It is a little under 1 %, for the rounding.
_LOSS = 0.009
# Of the whole range of heights, and at least a metre: a slope that strays more from its chord keeps a point.
_SAG = 0.02


def thinned(distance: np.ndarray, z: np.ndarray) -> np.ndarray:
    """The points to keep: the crests and troughs but the slightest, and those that shape the slopes between.

    >>> thinned(np.array([0, 10, 10.1, 20, 30, 40]), np.array([0, 100, 99.9, 200, 100, 0])).tolist()
    [0, 3, 5]
    """
    moving = np.flatnonzero(np.diff(z))
    turns = moving[1:][np.diff(np.sign(np.diff(z)[moving])) != 0].tolist()
    chain, last = [0, *turns, len(z) - 1], len(z) - 1
    after, before = dict(zip(chain, chain[1:])), dict(zip(chain[1:], chain))
    queue = [(abs(z[b] - z[a]), a, b) for a, b in zip(turns, turns[1:])]
    heapq.heapify(queue)
    allowed = _LOSS * np.maximum(np.diff(z), 0).sum()
    while queue and queue[0][0] <= allowed:
        size, one, other = heapq.heappop(queue)
        if after.get(one) != other or other not in after:
            continue
        left, right = before[one], after[other]
        if min(abs(z[left] - z[one]), abs(z[right] - z[other])) < size:
            continue
        allowed -= size
        del after[one], after[other]
        after[left], before[right] = right, left
        if left > 0 and right < last:
            heapq.heappush(queue, (abs(z[right] - z[left]), left, right))
    kept, stack, sag = {last}, list(after.items()), max(_SAG * np.ptp(z), 1.0)
    while stack:
        start, end = stack.pop()
        kept.add(start)
        off = np.abs(z[start:end] - np.interp(distance[start:end], distance[[start, end]], z[[start, end]]))
        if off.max() > sag:
            stack += [(start, start + int(off.argmax())), (start + int(off.argmax()), end)]
    return np.array(sorted(kept))


def profile_csv(export: ExportData) -> bytes:
    units, is_several = export.first.job.units, len(export.routes) > 1 or export.outputs.network is not None
    unit, leading = units.symbol(Quantity.LENGTH), ["route" if export.outputs.network is None else "link"] * is_several
    rows = [",".join([*leading, f"distance_{unit}", f"elevation_{unit}"])]
    for number, (name, route) in enumerate(export.outputs.routes.items(), start=1):
        export.feedback.progress()
        distance, z = route.profile.distance, route.profile.xyz[:, 2]
        if np.isnan(z).any():
            problem = tr("PROFILE: {route} leaves the DEM's data. Extend the DEM, or leave this output out.")
            raise InputError(problem.format(route=name))
        points = units.from_si(Quantity.LENGTH, np.column_stack([distance, z])[thinned(distance, z)])
        rows += [",".join([*[str(number)] * is_several, f"{x:.2f}", f"{height:.3f}"]) for x, height in points.tolist()]
    return "\r\n".join([*rows, ""]).encode()
