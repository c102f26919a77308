"""The geometry of many features as flat arrays.

WKB is unpacked here because shapely 1.8 has no array interface: going through its objects
takes longer than all the rest of a run.
"""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import expand, offsets
from .segments import Segments

POINT, LINE, RING = 0, 1, 2
_POINT = np.dtype([("order", "u1"), ("code", "<u4"), ("xy", "<f8", 2)])
_ONE_LINE = struct.pack("<BIIBI", 1, 5, 1, 1, 2)  # how a multiline of one part begins


@dataclass(frozen=True)
class Shapes:
    """Paths (points, lines and closed rings); path i is `xy[starts[i]:starts[i + 1]]`.

    The rings of one polygon share a `part`. A place is inside a part when an odd number of its
    rings enclose it, which is how QGIS draws them, so invalid polygons need no repair.
    """

    xy: np.ndarray
    starts: np.ndarray
    kind: np.ndarray
    part: np.ndarray
    feature: np.ndarray

    @classmethod
    def from_wkb(cls, geometries: Iterable[bytes]) -> Shapes:
        """Feature i is the i-th geometry: two-dimensional, without curves; empty bytes for none."""
        geometries = list(geometries)
        if geometries and set(map(len, geometries)) == {_POINT.itemsize}:
            points = np.frombuffer(b"".join(geometries), _POINT)
            if (points["order"] == 1).all() and (points["code"] == 1).all() and not np.isnan(points["xy"]).any():
                number = np.arange(len(points))
                return cls(points["xy"].copy(), np.arange(len(points) + 1), np.full(len(points), POINT), number, number)
        reader = _WkbReader()
        for feature, wkb in enumerate(geometries):
            if wkb.startswith(_ONE_LINE) and len(wkb) > 18:  # by far the commonest
                reader.coordinates.append(wkb[18:])
                reader.paths.append(((len(wkb) - 18) // 16, LINE, len(reader.paths), feature))
            elif wkb:
                reader.read(wkb, 0, feature)
        count, kind, part, feature_of = np.array(reader.paths, np.intp).reshape(-1, 4).T
        xy = np.frombuffer(b"".join(reader.coordinates), "<f8").reshape(-1, 2)
        return cls(xy, offsets(count), kind, part, feature_of)

    @classmethod
    def from_paths(cls, paths: Sequence[np.ndarray], kind: int) -> Shapes:
        """One feature for each path."""
        number = np.arange(len(paths))
        starts = offsets([len(path) for path in paths])
        return cls(np.concatenate([np.empty((0, 2)), *paths]), starts, np.full(len(paths), kind), number, number)

    def __len__(self) -> int:
        return len(self.kind)

    def path(self, index: int) -> np.ndarray:
        return self.xy[self.starts[index] : self.starts[index + 1]]

    def subset(self, keep: np.ndarray) -> Shapes:
        """The paths where `keep` is true, with their feature numbers unchanged."""
        if keep.all():
            return self
        count = np.diff(self.starts)[keep]
        _, vertices = expand(self.starts[:-1][keep], count)
        return Shapes(self.xy[vertices], offsets(count), self.kind[keep], self.part[keep], self.feature[keep])

    @cached_property
    def edges(self) -> tuple[Segments, np.ndarray]:
        """Every edge, and the path it belongs to. A point is an edge of no length."""
        count = np.diff(self.starts)
        path, tail = expand(self.starts[:-1], np.maximum(count - 1, 1))
        return Segments(self.xy, tail, tail + (count > 1)[path], tail == self.starts[path]), path


class _WkbReader:
    def __init__(self) -> None:
        self.coordinates: list[bytes] = []
        self.paths: list[tuple[int, int, int, int]] = []

    def read(self, wkb: bytes, at: int, feature: int) -> int:
        """Read the geometry that starts at byte `at`, and return where it ends."""
        order = "<" if wkb[at] else ">"
        code, count = struct.unpack_from(order + "II", wkb, at + 1)
        part = len(self.paths)
        if code == 1:
            x, _ = struct.unpack_from(order + "dd", wkb, at + 5)
            # An empty point is written as NaN.
            return self._add(wkb, at + 5, int(x == x), POINT, part, feature, order) + 16 * (x != x)
        at += 9
        if code == 2:
            return self._add(wkb, at, count, LINE, part, feature, order)
        if code in (3, 17):
            for _ in range(count):
                (vertices,) = struct.unpack_from(order + "I", wkb, at)
                at = self._add(wkb, at + 4, vertices, RING, part, feature, order)
            return at
        if code not in (4, 5, 6, 7, 15, 16):
            raise ValueError(f"WKB type {code}")
        for _ in range(count):
            at = self.read(wkb, at, feature)
        return at

    def _add(self, wkb: bytes, at: int, count: int, kind: int, part: int, feature: int, order: str) -> int:
        end = at + 16 * count
        if count:
            data = wkb[at:end] if order == "<" else np.frombuffer(wkb[at:end], ">f8").astype("<f8").tobytes()
            if kind == RING and data[:16] != data[-16:]:
                data, count = data + data[:16], count + 1
            self.coordinates.append(data)
            self.paths.append((count, kind, part, feature))
        return end
