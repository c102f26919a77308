"""Clicking and dragging the inlet and the outlet on the map."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt

from ...core.colours import BLUE, VERMILION
from ...core.inputs.frame import DEGREES
from ..map_marks import MapMarks, on_map
from .model import Setup

_GRIP = 12  # pixels
_COLOURS = {"INLET": BLUE, "OUTLET": VERMILION}


class EndsTool(QgsMapTool):
    """A press on an end takes hold of it. Elsewhere it places the end that is lacking, or else the nearer one."""

    def __init__(self, canvas: QgsMapCanvas, setup: Setup) -> None:
        super().__init__(canvas)
        self._setup, self._held = setup, ""
        self.marks = MapMarks(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)

    @property
    def ends(self) -> list[str]:
        """Those that are placed by hand."""
        layers = {"OUTLET": "OUTLETS"} if self._setup.is_network else {"INLET": "INLET_LAYER", "OUTLET": "OUTLET_LAYER"}
        return [end for end, layer in layers.items() if self._setup.get(layer) is None]

    def places(self) -> dict[str, QgsPointXY]:
        """In the map's CRS."""
        found = {}
        for end in self.ends:
            parts = re.fullmatch(r"([^,]+),([^\[]+)(?:\[(.*)\])?\s*", self._setup.get(end) or "")
            try:
                point = parts and QgsPointXY(float(parts[1]), float(parts[2]))
            except ValueError:
                continue
            if parts:
                usual = self._setup.layer("SECTIONS") or self._setup.layer("ELEVATION")
                named = QgsCoordinateReferenceSystem(parts[3] or "")
                crs = usual.crs() if parts[3] is None and usual is not None else named
                found[end] = on_map(self.canvas(), crs, point)
        return {end: point for end, point in found.items() if point is not None}

    def draw(self, moved: QgsPointXY | None = None) -> None:
        self.marks.clear()
        places = self.places() | ({self._held: moved} if moved is not None else {})
        for end, point in places.items():
            self.marks.add_point(self.canvas().mapSettings().destinationCrs(), point.x(), point.y(), _COLOURS[end], 20)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton or not self.ends:
            return
        pixel = self.canvas().mapUnitsPerPixel()
        gaps = {end: point.distance(event.mapPoint()) / pixel for end, point in self.places().items()}
        nearest = min(gaps, key=gaps.__getitem__, default="")
        lacking = [end for end in self.ends if end not in gaps]
        self._held = lacking[0] if lacking and gaps.get(nearest, _GRIP + 1) > _GRIP else nearest

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._held:
            self.draw(event.snapPoint())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        end, self._held = self._held, ""
        if end:
            self._setup.set(end, self._as_text(event.snapPoint()))
            self.draw()

    def _as_text(self, point: Any) -> str:
        """A CRS without a code cannot be written down, so such a point is given in degrees."""
        crs = self.canvas().mapSettings().destinationCrs()
        if crs.isValid() and not re.match("EPSG|ESRI|IGNF|OGC", crs.authid()):
            crs = QgsCoordinateReferenceSystem(DEGREES)
            point = on_map(self.canvas(), crs, point, True) or point
        digits = 8 if crs.isGeographic() else 2
        return f"{round(point.x(), digits)},{round(point.y(), digits)}" + f" [{crs.authid()}]" * crs.isValid()
