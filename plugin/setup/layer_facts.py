"""What the project's layers say of themselves: their shape, likely use, and legend."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.inputs.cost_table import ClassKey, class_key
from ...core.workspace import guesses
from ...processing.vector_source import plain_value
from ..scenarios.scenario import GROUP_PROPERTY
from .class_names import stored_names

_SHAPES = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}
_SAMPLE = 3000


def shape_of(layer: QgsMapLayer) -> str:
    """Empty for a layer that holds no data to price, such as a base map."""
    if isinstance(layer, QgsRasterLayer):
        return "raster" if layer.providerType() not in ("wms", "arcgismapserver") else ""
    return _SHAPES.get(layer.geometryType(), "") if isinstance(layer, QgsVectorLayer) else ""


def input_layers(*shapes: str) -> list[QgsMapLayer]:
    """In the order of the layer tree, without the results of scenarios."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    layers = [
        node.layer() for node in nodes if node.layer() is not None and not node.parent().customProperty(GROUP_PROPERTY)
    ]
    return [layer for layer in dict.fromkeys(layers) if shape_of(layer) in shapes]


def likely_dem() -> QgsMapLayer | None:
    scores = {}
    for layer in input_layers("raster"):
        if layer.isValid() and layer.bandCount() == 1 and not layer.dataProvider().colorTable(1):
            kind = layer.dataProvider().sourceDataType(1)
            is_float = kind in (Qgis.DataType.Float32, Qgis.DataType.Float64)
            scores[layer] = guesses.dem_score(layer.name(), is_float or kind == Qgis.DataType.Int16)
    return max((layer for layer in scores if scores[layer] > 0), key=scores.__getitem__, default=None)


def likely_class_field(layer: QgsMapLayer) -> str:
    """The field that the map is coloured by, if there is one."""
    if not isinstance(layer, QgsVectorLayer):
        return ""
    names = layer.fields().names()
    if _coloured_by(layer) in names:
        return _coloured_by(layer)
    rows = [feature.attributes() for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_SAMPLE))]
    return guesses.class_field({name: [plain_value(row[n]) for row in rows] for n, name in enumerate(names)})


def _coloured_by(layer: QgsVectorLayer) -> str:
    renderer = layer.renderer()
    return renderer.classAttribute().strip('"') if isinstance(renderer, QgsCategorizedSymbolRenderer) else ""


class LayerLegend:
    """The names and colours that the layer tree shows for a layer's classes, and failing that the names in its data."""

    def __init__(self, layer: QgsMapLayer, field: str) -> None:
        self._layer, self._field = layer, field
        self._entries: dict[Any, tuple[str, QColor]] = {}
        renderer, self._shader, self._plain = layer.renderer(), None, QColor()
        if isinstance(renderer, QgsPalettedRasterRenderer):
            self._entries = {class_key(one.value): (one.label, one.color) for one in renderer.classes()}
        elif isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader() is not None:
            self._shader = renderer.shader()
            items = self._shader.rasterShaderFunction().colorRampItemList()
            self._entries = {class_key(one.value): (one.label, one.color) for one in items}
        elif isinstance(renderer, QgsSingleSymbolRenderer):
            self._plain = renderer.symbol().color()
        elif field and isinstance(layer, QgsVectorLayer) and _coloured_by(layer) == field:
            for one in renderer.categories():
                for value in one.value() if isinstance(one.value(), list) else [one.value()]:
                    self._entries[class_key(plain_value(value))] = one.label(), one.symbol().color()

    @cached_property
    def _stored(self) -> dict[ClassKey, str]:
        return stored_names(self._layer, self._field)

    def name(self, label: str) -> str:
        """Empty if the class has no name but itself."""
        key = class_key(label)
        shown = self._entries.get(key, ("",))[0]
        if shown and key not in (class_key(shown), class_key(shown.replace(",", "."))):
            return shown
        return self._stored.get(key, "")

    def colour(self, label: str) -> QColor:
        key = class_key(label)
        if key not in self._entries and self._shader is not None and isinstance(key, float):
            is_shaded, *parts = self._shader.shade(key)
            return QColor(*parts) if is_shaded else QColor()
        return self._entries.get(key, ("", self._plain))[1]
