"""What the panel draws on the map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..processing.projector import geometry_of


def on_map(
    canvas: QgsMapCanvas, crs: QgsCoordinateReferenceSystem, point: QgsPointXY, backwards: bool = False
) -> QgsPointXY | None:
    """From `crs` to the map's. None for a place that the other CRS cannot show."""
    systems = (crs, canvas.mapSettings().destinationCrs())[:: -1 if backwards else 1]
    try:
        return QgsCoordinateTransform(*systems, QgsProject.instance()).transform(point)
    except QgsCsException:
        return None


class MapMarks:
    """Canvas items that can all be taken away again."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.items: list[Any] = []

    def add_point(self, crs: QgsCoordinateReferenceSystem, x: float, y: float, colour: str, size: int = 13) -> None:
        centre = on_map(self._canvas, crs, QgsPointXY(x, y))
        if centre is None:
            return
        marker = QgsVertexMarker(self._canvas)
        marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        marker.setIconSize(size)
        marker.setPenWidth(size // 4)
        marker.setColor(QColor(colour))
        marker.setFillColor(QColor("white"))
        marker.setCenter(centre)
        self.items.append(marker)

    def add_line(self, crs: QgsCoordinateReferenceSystem, xy: np.ndarray, colour: str, width: int) -> None:
        band = QgsRubberBand(self._canvas)
        band.setToGeometry(geometry_of("LineString", xy), crs)
        band.setStrokeColor(QColor(colour))
        band.setSecondaryStrokeColor(QColor("white"))
        band.setWidth(width)
        self.items.append(band)

    def clear(self) -> None:
        for item in self.items:
            self._canvas.scene().removeItem(item)
            sip.delete(item)
        self.items = []
