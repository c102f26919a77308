"""Laying sections along a line, so that they never cross and stay on the DEM."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..feedback import Feedback
from ..geometry.contacts import ShapeIndex, bounds_of
from ..geometry.segments import Segments, chainage, cross, points_at, rightward, unit
from ..geometry.shapes import LINE, Shapes
from ..terrain.elevation import Elevation

_SHORT_OF_MEETING = 0.95
_DEM_PROBES = 64


@dataclass(frozen=True)
class Rungs:
    """Section i passes through `centre[i]`, reaching `reach[i, 0]` to the left and `reach[i, 1]` to the right."""

    centre: np.ndarray
    right: np.ndarray
    reach: np.ndarray

    @property
    def arms(self) -> np.ndarray:
        """The direction of each side: sections x 2 x 2."""
        return np.stack([-self.right, self.right], axis=1)

    @property
    def tips(self) -> np.ndarray:
        return self.centre[:, None] + self.arms * self.reach[..., None]


def rightward_of(line: np.ndarray, distances: np.ndarray, window: float) -> np.ndarray:
    """Unit vectors across a line, turning gradually over `window` before and after each bend."""

    def forward(half: float) -> np.ndarray:
        return unit(points_at(line, distances + half) - points_at(line, distances - half))

    local = forward(1e-4 * window)
    smooth = unit(forward(window) + forward(window / 2) + forward(window / 4))
    # In a hairpin the smoothed direction can run along the line itself.
    is_askew = (smooth * local).sum(axis=1) < 0.5
    return rightward(unit(smooth + local * is_askew[:, None]))


def lay_rungs(line: np.ndarray, distances: np.ndarray, half_width: float, feedback: Feedback) -> Rungs:
    """Sections at `distances` along a line, cut short where they would meet each other or the line."""
    window = min(half_width, chainage(line)[-1] / 2)
    rungs = Rungs(
        points_at(line, distances), rightward_of(line, distances, window), np.full((len(distances), 2), half_width)
    )
    return _short_of_each_other(_short_of_line(rungs, line), feedback)


def _short_of_line(rungs: Rungs, line: np.ndarray) -> Rungs:
    """Where the line doubles back, each leg gets half of the ground between them."""
    start, reach = np.repeat(rungs.centre, 2, axis=0), rungs.reach.ravel().copy()
    rays = Segments.between(start, start + rungs.arms.reshape(-1, 2) * 2.1 * reach[:, None])
    spans = ShapeIndex(Shapes.from_paths([line], LINE), bounds_of(rays.points)).spans(rays)
    spans = spans[spans.start > 0.01]
    np.minimum.at(reach, spans.segment, _SHORT_OF_MEETING * spans.start / 2)
    return replace(rungs, reach=reach.reshape(-1, 2))


def _short_of_each_other(rungs: Rungs, feedback: Feedback) -> Rungs:
    """Both sections of a pair that meet stop short of the meeting. Shortening makes no new meetings."""
    centre, right, reach = rungs.centre, rungs.right, rungs.reach.copy()
    rows = max(1, 500_000 // len(centre))
    for first in range(0, len(centre), rows):
        feedback.progress()
        mine = slice(first, first + rows)
        gap, sine = centre - centre[mine, None], cross(right[mine, None], right)
        sine[np.abs(sine) < 1e-12] = np.nan
        own, other = cross(gap, right) / sine, cross(gap, right[mine, None]) / sine
        is_met = (other >= -rungs.reach[:, 0] - 0.01) & (other <= rungs.reach[:, 1] + 0.01)
        for side, sign in enumerate((-1, 1)):
            meeting = np.where(is_met & (sign * own >= 0), sign * own, np.inf).min(axis=1)
            reach[mine, side] = np.minimum(reach[mine, side], _SHORT_OF_MEETING * meeting)
    return replace(rungs, reach=reach)


def on_dem(rungs: Rungs, elevation: Elevation, feedback: Feedback) -> Rungs:
    """Trim both ends to the outermost ground with data. A section with none gets NaN."""
    reach = np.empty_like(rungs.reach)
    for first in range(0, len(reach), 100):
        feedback.progress()
        part = slice(first, first + 100)
        reach[part] = _trimmed(rungs.centre[part], rungs.right[part], rungs.reach[part], elevation)
    return replace(rungs, reach=reach)


def _trimmed(centre: np.ndarray, right: np.ndarray, reach: np.ndarray, elevation: Elevation) -> np.ndarray:
    def has_data(offset: np.ndarray) -> np.ndarray:
        points = centre[:, None] + offset[..., None] * right[:, None]
        return ~np.isnan(elevation.at(points.reshape(-1, 2))).reshape(offset.shape)

    share = np.linspace(0, 1, _DEM_PROBES)
    offsets = np.concatenate([-reach[:, :1] * share[::-1], reach[:, 1:] * share], axis=1)
    found = has_data(offsets)
    last = offsets.shape[1] - 1
    outermost = np.column_stack([found.argmax(axis=1), last - found[:, ::-1].argmax(axis=1)])
    good, bad = (np.take_along_axis(offsets, np.clip(outermost + step, 0, last), axis=1) for step in (0, (-1, 1)))
    for _ in range(10 if (good != bad).any() else 0):
        middle = (good + bad) / 2
        is_good = has_data(middle)
        good, bad = np.where(is_good, middle, good), np.where(is_good, bad, middle)
    return np.where(found.any(axis=1)[:, None], good * (-1, 1), np.nan)
