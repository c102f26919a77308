"""Where a scenario's pipe lies, apart from its figures, so that it can be priced again or kept as it was found."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

from ...core.units import Quantity, Units
from ...processing.outputs.run_record import RECORD_PROPERTY, RECORD_VERSION, read_record
from ...processing.projector import geometry_of
from ...processing.vector_source import plain_value


@dataclass(frozen=True)
class Alignment:
    """One route, or the links of a network. `lines` has the WKT of each, and its inside diameter or None."""

    lines: list[list[Any]]
    crs: QgsCoordinateReferenceSystem
    working_crs: str = ""  # the plane in which it was found

    @classmethod
    def of_route(cls, xy: np.ndarray, crs: QgsCoordinateReferenceSystem, working_crs: str) -> Alignment:
        return cls([[geometry_of("LineString", xy).asWkt(), None]], crs, working_crs)

    @classmethod
    def of_links(cls, links: QgsVectorLayer) -> Alignment:
        """With any unsaved edits."""
        lines = [[link.geometry().asWkt(), plain_value(link["diameter"])] for link in links.getFeatures()]
        return cls(lines, links.crs(), working_crs_of(links))

    def without_pipes(self) -> Alignment:
        return replace(self, lines=[[line, None] for line, _ in self.lines])

    def converted(self, before: Units, now: Units) -> Alignment:
        """With its diameters in other units."""
        factor = now.from_si(Quantity.BORE, before.to_si(Quantity.BORE, 1.0))
        return replace(self, lines=[[line, bore and bore * factor] for line, bore in self.lines])

    def layer(self, name: str, figures: Mapping[str, float | str] | None = None) -> QgsVectorLayer:
        """A scratch layer for an evaluation. Its fields add up to the `figures`, which an export is held to."""
        figures = figures or {}
        fields = "".join(f"&field={key}:{'string' if isinstance(x, str) else 'double'}" for key, x in figures.items())
        layer = QgsVectorLayer(f"MultiLineString?crs=EPSG:4326&field=diameter:double{fields}", name, "memory")
        layer.setCrs(self.crs)
        record_plane(layer, self.working_crs)
        for number, (line, diameter) in enumerate(self.lines):
            feature, geometry = QgsFeature(layer.fields()), QgsGeometry.fromWkt(line)
            geometry.convertToMultiType()
            feature.setGeometry(geometry)
            shares = [x if isinstance(x, str) else float(x) * (number == 0) for x in figures.values()]
            feature.setAttributes([diameter, *shares])
            layer.dataProvider().addFeature(feature)
        return layer


def working_crs_of(layer: QgsVectorLayer) -> str:
    return read_record(layer).get("working_crs", "")


def record_plane(layer: QgsVectorLayer, working_crs: str) -> None:
    """Tell evaluations of a bare line in which plane to price it."""
    layer.setCustomProperty(RECORD_PROPERTY, json.dumps({"version": RECORD_VERSION, "working_crs": working_crs}))
