"""Coordinate transforms by QGIS. pyproj is kept out: it crashes QGIS in a second background run."""

from __future__ import annotations

import struct

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)


def wkb_of(kind: str, coordinates: np.ndarray) -> bytes:
    data = np.ascontiguousarray(coordinates, "<f8").tobytes()
    if kind == "Point":
        return struct.pack("<BI", 1, 1) + data
    return struct.pack("<BII", 1, 1002 if kind == "LineStringZ" else 2, len(coordinates)) + data


def geometry_of(kind: str, coordinates: np.ndarray) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb_of(kind, coordinates))
    return geometry


class QgisProjector:
    """`map_crs` is the project's. Datum shifts are chosen for it, so layers that have one pass through it."""

    def __init__(self, context: QgsCoordinateTransformContext, map_crs: QgsCoordinateReferenceSystem) -> None:
        self._context, self._map_crs = QgsCoordinateTransformContext(context), QgsCoordinateReferenceSystem(map_crs)
        self._systems: dict[str, QgsCoordinateReferenceSystem] = {}

    def name(self, crs: QgsCoordinateReferenceSystem) -> str:
        """The text by which `core` refers to a CRS; empty for none."""
        if not crs.isValid():
            return ""
        text = crs.authid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        self._systems[text] = QgsCoordinateReferenceSystem(crs)
        return text

    def system(self, text: str) -> QgsCoordinateReferenceSystem:
        if text not in self._systems:
            make = QgsCoordinateReferenceSystem.fromProj if text.startswith("+") else QgsCoordinateReferenceSystem
            self._systems[text] = make(text)
        return self._systems[text]

    def flat_system(self, text: str) -> QgsCoordinateReferenceSystem:
        """Without any vertical part, which an output's heights would not follow. An empty text gives no CRS."""
        system = self.system(text)
        reference = osr.SpatialReference(system.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        if not reference.IsCompound():
            return system
        reference.DemoteTo2D()
        return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2"]))

    def metres_per_unit(self, crs: str) -> float | None:
        system = self.system(crs)
        if system.isGeographic():
            return None
        # Older QGIS knows one kind of foot, and there are many; the definition has the exact one.
        reference = osr.SpatialReference(system.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        return reference.GetLinearUnits()

    def transform(self, source: str, target: str, xy: np.ndarray) -> np.ndarray:
        one, other = self.system(source), self.system(target)
        if one == other or not len(xy):
            return xy
        # With a site grid on either side, QGIS would hand the coordinates back unchanged.
        if not (one.ellipsoidAcronym() and other.ellipsoidAcronym()):
            return np.full(xy.shape, np.inf)
        is_chosen = any(self._context.calculateCoordinateOperation(crs, self._map_crs) for crs in (one, other))
        stops = [one, self._map_crs, other] if is_chosen and self._map_crs not in (one, other) else [one, other]
        for start, end in zip(stops, stops[1:]):
            transform = QgsCoordinateTransform(start, end, self._context)
            transform.setBallparkTransformsAreAppropriate(True)
            xy = _transformed(transform, xy)
        return xy


def _transformed(transform: QgsCoordinateTransform, xy: np.ndarray) -> np.ndarray:
    geometry = geometry_of("LineString", xy)
    try:
        geometry.transform(transform)
    except QgsCsException:
        if not 1 < len(xy) <= 2000:
            return np.full(xy.shape, np.inf)
        return np.concatenate([_transformed(transform, half) for half in np.array_split(xy, 2)])
    return np.frombuffer(bytes(geometry.asWkb()), "<f8", offset=9).reshape(-1, 2).copy()
