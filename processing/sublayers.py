"""Files that hold several layers."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsMapLayerType,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)


def unnamed_sublayers(layer: QgsMapLayer) -> dict[str, str]:
    """The source of each layer with geometry by its name, if `layer` names a file of several and none of them."""
    if layer.providerType() != "ogr" or layer.dataProvider().subLayerCount() < 2:
        return {}
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if parts.get("layerName") or isinstance(parts.get("layerId"), int) or layer.subsetString():
        return {}
    found: dict[str, str] = {}
    for details in QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(layer.source()):
        if details.type() == QgsMapLayerType.VectorLayer and details.wkbType() != QgsWkbTypes.Type.NoGeometry:
            is_repeat = details.name() in found
            found[f"{details.name()} ({details.layerNumber() + 1})" if is_repeat else details.name()] = details.uri()
    return found if len(found) > 1 or not layer.isSpatial() else {}


def open_sublayer(name: str, source: str, context: QgsCoordinateTransformContext) -> QgsVectorLayer:
    return QgsVectorLayer(source, name, "ogr", QgsVectorLayer.LayerOptions(context, False))


def rasters_in(source: str) -> list[str]:
    """The sources of the rasters in a file that holds several."""
    found = QgsProviderRegistry.instance().providerMetadata("gdal").querySublayers(source)
    return [details.uri() for details in found] if len(found) > 1 else []
