"""Making a written output ready for people: its name, aliases, style and map tip, and the record of its run."""

from __future__ import annotations

import html
import json
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.open_files import locks_kept
from ...core.results.look import Look
from ...core.results.table import Raster, Table
from ...core.text import tr
from ..locations import Location, location_of
from .delivery import PendingOutput
from .destination import Destination, Way
from .formats import qgis_fields, wkb_type
from .run_record import RECORD_PROPERTY
from .styles import by_pressure, labels_for, paint_raster, renderer_for

_OURS = "piperoute/output"
_TIP_FIELDS = (
    *("route", "rank", "diameter", "input", "change", "seq", "item", "class", "soil", "trees"),
    *("length", "ups", "cost", "extra_cost", "drop", "pressure", "problems"),
)


def saved_styles(table: Table, style: Look | str, record: dict[str, Any]) -> dict[str, str]:
    """QML by name, the default first."""
    if table.geometry == "NoGeometry":
        return {}
    layer = QgsMemoryProviderUtils.createMemoryLayer("", qgis_fields(table), wkb_type(table))
    # A GeoPackage is handed on to others, who need not see the cost table.
    style_layer(layer, table, style, {key: value for key, value in record.items() if key != "prices"})
    manager = layer.styleManager()
    styles = {}
    for name in sorted(manager.styles(), key=lambda name: name != manager.currentStyle()):
        manager.setCurrentStyle(name)
        document = QDomDocument()
        layer.exportNamedStyle(document)
        styles[name] = document.toString()
    return styles if len(styles) > 1 else {tr("Cost per length") if style == "segments" else "Pipe Route": styles[name]}


@locks_kept()
def style_output(
    identifier: str, output: PendingOutput, style: Look | str, record: dict[str, Any], context: QgsProcessingContext
) -> str:
    """Style the layer that Processing will load, and bring the project's layers on the same data up to date.

    Returns the id of one that is or will be in the project, if any.
    """
    destination, content = output.destination, output.content
    layers = _reloaded_layers(destination, context.project())
    if destination.appends:
        return ""
    will_load = context.willLoadLayerOnCompletion(identifier)
    if will_load:
        # From QGIS 3.32 this puts points above lines, and both above rasters.
        details = context.layerToLoadOnCompletionDetails(identifier)
        details.layerSortKey = {"raster": 0, "point": 2}.get(destination.kind, 1)
    layers = [layer for layer in layers if layer.customProperty(_OURS) or layer.customProperty(RECORD_PROPERTY)]
    if will_load or context.temporaryLayerStore().mapLayer(identifier) is not None:
        # It is styled in the context's own store, which is where Processing takes it from.
        new = QgsProcessingUtils.mapLayerFromString(identifier, context)
        layers += [new] if new is not None and new.project() is None else []
    for layer in layers:
        layer.setCustomProperty(_OURS, True)
        if isinstance(layer, QgsRasterLayer) and isinstance(content, Raster):
            paint_raster(layer, content, style)
        elif isinstance(layer, QgsVectorLayer) and layer.isValid() and isinstance(content, Table):
            style_layer(layer, content, style, record)
        layer.triggerRepaint()
    return next((layer.id() for layer in layers if will_load or layer.project() is not None), "")


def _reloaded_layers(destination: Destination, project: QgsProject | None) -> list[QgsMapLayer]:
    """They would go on showing the earlier file, which QGIS holds open."""
    if project is None or destination.way not in (Way.FILE, Way.TABLE):
        return []
    place = Location(destination.file, destination.table if destination.names_table else "")
    layers = []
    for layer in project.mapLayers().values():
        provider, source = layer.providerType(), layer.source()
        if provider in ("ogr", "gdal") and place.overlaps(location_of(provider, source)):
            layer.reload()
            if not destination.appends and not layer.isEditable():
                layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
            # A layer that names no table shows the file's first, which need not be the output.
            is_output = not destination.names_table or "layername=" in layer.source()
            layers += [layer] if is_output else []
    return layers


def style_layer(layer: QgsVectorLayer, table: Table, style: Look | str, record: dict[str, Any]) -> None:
    if style in ("segments", "miss"):
        # Each style holds its own copy of the aliases and the record.
        layer.styleManager().setCurrentStyle(tr("Cost per length"))
        layer.styleManager().removeStyle(tr("Pressure"))
    for column in table.columns:
        layer.setFieldAlias(layer.fields().lookupField(column.name), column.alias)
    if not layer.isSpatial() or table.geometry == "NoGeometry":
        return
    layer.setCustomProperty(_OURS, True)
    layer.setMapTipTemplate(_map_tip(table))
    if "units" in table:
        layer.setCustomProperty(RECORD_PROPERTY, json.dumps(record))
    if style == "segments":
        styles = layer.styleManager()
        if any(value is not None for value in table["pressure"]):
            layer.setRenderer(by_pressure(table))
            other = QgsMapLayerStyle()
            other.readFromLayer(layer)
            styles.renameStyle(styles.currentStyle(), tr("Cost per length"))
            styles.addStyle(tr("Pressure"), other)
    layer.setRenderer(renderer_for(style, table))
    if isinstance(style, Look) and style.label:
        layer.setLabeling(labels_for(style))
        layer.setLabelsEnabled(True)


def _map_tip(table: Table) -> str:
    rows = []
    for column in table.columns:
        is_cost_item = column.name.startswith("c_")
        if (column.name in _TIP_FIELDS or is_cost_item) and (any(column.values) or column.name == "extra_cost"):
            field = f'"{column.name}"'
            if column.kind is float:
                value = f"format_number({field}, {0 if is_cost_item or 'cost' in column.name else 2})"
            else:
                value = f"replace(coalesce(to_string({field}), ''), array('&', '<'), array('&amp;', '&lt;'))"
            label = html.escape(column.alias).replace("[%", "[&#37;")
            rows.append(f'<tr><td>{label}</td><td align="right">[% {value} %]</td></tr>')
    return f"<table>{''.join(rows)}</table>" if rows else ""
