"""Zeros that stand for missing ground: the seam between two tiles, a pit, the collar of a warped DEM.

The sea is zero too, but land rises from it gradually, or at least somewhere along the shore.
"""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import run_starts

# A cliff is this many metres high, and this many times the next step of the ground above it.
_CLIFF, _SHEERNESS = 15.0, 4.0
_MOST = 0.75

# Zeros between facing cliffs are a gap. With cliffs on one side they may be a collar, or the sea.
GROUND, DOUBTFUL, GAP = 0, 1, 2


def judge_zeros(z: np.ndarray) -> np.ndarray:
    """A verdict for each cell, the same throughout a connected area of exact zeros. NaN is no rim."""
    is_zero = z == 0
    padded, (rows, columns) = np.pad(z, 2, constant_values=np.nan), z.shape
    rim, cliffs = np.zeros(z.shape), []
    for down, right in ((0, 1), (0, -1), (1, 0), (-1, 0)):
        near, far = (padded[2 + n * down :, 2 + n * right :][:rows, :columns] for n in (1, 2))
        rim += is_zero & (np.abs(near) > 0)
        cliffs.append(is_zero & (np.abs(near) > _CLIFF) & ~(np.abs(near) <= _SHEERNESS * np.abs(far - near)))
    if not np.any(cliffs):
        return np.full(z.shape, GROUND, np.uint8)
    area = _areas(is_zero)
    rim, east, west, south, north = (np.bincount(area.ravel(), count.ravel()) for count in (rim, *cliffs))
    sheer, facing = east + west + south + north, 2 * (np.minimum(east, west) + np.minimum(south, north))
    verdict = np.select([sheer <= _MOST * rim, facing > _MOST * sheer], [GROUND, GAP], DOUBTFUL)
    return verdict.astype(np.uint8)[area]


def _areas(mask: np.ndarray) -> np.ndarray:
    """A number for each cell, the same throughout a connected area of the mask. scipy may be absent."""
    label = np.arange(mask.size).reshape(mask.shape)
    while True:
        before = label
        for _ in ("along rows", "along columns"):
            is_first = run_starts(mask.ravel())
            is_first[:: mask.shape[1]] = True
            least = np.minimum.reduceat(label.ravel(), np.flatnonzero(is_first | ~mask.ravel()))
            label, mask = least[np.cumsum(is_first | ~mask.ravel()) - 1].reshape(mask.shape).T, mask.T
        if np.array_equal(label, before):
            return label
