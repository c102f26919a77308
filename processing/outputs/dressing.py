"""Making a written output ready for people: its name, aliases, style, map tip and review record."""

from __future__ import annotations

import html
import json
import uuid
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
from ...core.report.view import view_of
from ...core.results.outputs import Outputs
from ...core.results.table import Raster, Table
from ...core.text import tr
from ..locations import Location, location_of
from .delivery import Parcel
from .destination import Destination, Way
from .formats import qgis_fields, wkb_type
from .styles import RENDERERS, by_pressure, paint_raster

# Stored with projects and GeoPackage styles; see docs/architecture.md before changing what it holds.
RECORD_PROPERTY = "piperoute/record"
RECORD_VERSION = 1
_OURS = "piperoute/output"

_MARCHES_KEPT, _JOINTS_KEPT = 24, 200
_WHOLE_ROUTES = ("route", "feasibility", "ranks", "diameters", "tradeoff")
_TIP_FIELDS = (
    *("route", "rank", "diameter", "input", "change", "seq", "item", "class", "soil", "trees"),
    *("length", "ups", "cost", "extra_cost", "drop", "pressure", "problems"),
)


def run_record(algorithm: str, parameters: dict[str, Any], prices: dict[str, str] | None = None) -> dict[str, Any]:
    record = {"version": RECORD_VERSION, "run": uuid.uuid4().hex, "algorithm": algorithm, "parameters": parameters}
    return {**record, "prices": prices} if prices else record


def read_record(layer: QgsVectorLayer) -> dict[str, Any]:
    """Empty for a layer that has none, or one from a later release."""
    try:
        record = json.loads(layer.customProperty(RECORD_PROPERTY, "{}"))
    except (TypeError, ValueError):
        return {}
    return record if isinstance(record, dict) and record.get("version") == RECORD_VERSION else {}


def joints_key(vertices: int, cost: float) -> str:
    """It finds, for a draped line, the vertices at which its segments met. The cost depends a little on them."""
    return f"{vertices} {cost:.1f}"


def record_for(style: str, outputs: Outputs, record: dict[str, Any]) -> dict[str, Any]:
    """Segments are straight lines, and only two gradients can be read from fields, so the profiles are kept too."""
    routes = list(outputs.routes.values())
    record = {**record, "working_crs": routes[0].frame.crs} if routes else record
    if style == "segments":
        return {**record, "profiles": [view_of("", route, False).stored() for route in routes]}
    if style in _WHOLE_ROUTES:
        joints = {
            joints_key(len(one.profile.xyz), one.total_cost): one.profile.vertices.tolist()
            for one in routes[:_JOINTS_KEPT]
        }
        record = {**record, "joints": joints}
    marched = [route for route in routes[:_MARCHES_KEPT] if not route.hydraulics.is_linear]
    return {**record, "marches": [view_of("", route, False).stored()[::2] for route in marched]} if marched else record


def saved_styles(table: Table, style: str, record: dict[str, Any]) -> dict[str, str]:
    """QML by name, the default first."""
    if table.geometry == "NoGeometry" or style not in RENDERERS:
        return {}
    layer = QgsMemoryProviderUtils.createMemoryLayer("", qgis_fields(table), wkb_type(table))
    # A GeoPackage is handed on to others, who need not see the cost table.
    dress_layer(layer, table, style, {key: value for key, value in record.items() if key != "prices"})
    manager = layer.styleManager()
    styles = {}
    for name in sorted(manager.styles(), key=lambda name: name != manager.currentStyle()):
        manager.setCurrentStyle(name)
        document = QDomDocument()
        layer.exportNamedStyle(document)
        styles[name] = document.toString()
    return styles if len(styles) > 1 else {tr("Cost per length") if style == "segments" else "Pipe Route": styles[name]}


@locks_kept()
def dress_output(
    identifier: str, parcel: Parcel, style: str, record: dict[str, Any], context: QgsProcessingContext
) -> str:
    """Style the layer that Processing will load, and bring the project's layers on the same data up to date.

    Returns the id of one that is or will be in the project, if any.
    """
    destination, content = parcel.destination, parcel.content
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
            dress_layer(layer, content, style, record)
        layer.triggerRepaint()
    return next((layer.id() for layer in layers if will_load or layer.project() is not None), "")


def _reloaded_layers(destination: Destination, project: QgsProject | None) -> list[QgsMapLayer]:
    """They would go on showing the earlier file, which QGIS holds open."""
    if project is None or destination.way not in (Way.FILE, Way.TABLE):
        return []
    place = Location(destination.file, destination.table if destination.names_table else "")
    layers = []
    for layer in project.mapLayers().values():
        if layer.providerType() in ("ogr", "gdal") and place.overlaps(
            location_of(layer.providerType(), layer.source())
        ):
            layer.reload()
            if not destination.appends and not layer.isEditable():
                layer.setDataSource(
                    layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
                )
            # A layer that names no table shows the file's first, which need not be the output.
            is_output = not destination.names_table or "layername=" in layer.source()
            layers += [layer] if is_output else []
    return layers


def dress_layer(layer: QgsVectorLayer, table: Table, style: str, record: dict[str, Any]) -> None:
    if style == "segments":
        # Each style holds its own copy of the aliases and the record.
        layer.styleManager().setCurrentStyle(tr("Cost per length"))
    for column in table.columns:
        layer.setFieldAlias(layer.fields().lookupField(column.name), column.alias)
    if not layer.isSpatial() or style not in RENDERERS:
        return
    layer.setCustomProperty(_OURS, True)
    layer.setMapTipTemplate(_map_tip(table))
    if "units" in table:
        layer.setCustomProperty(RECORD_PROPERTY, json.dumps(record))
    if style == "segments":
        styles = layer.styleManager()
        styles.removeStyle(tr("Pressure"))
        if any(value is not None for value in table["pressure"]):
            layer.setRenderer(by_pressure(table))
            other = QgsMapLayerStyle()
            other.readFromLayer(layer)
            styles.renameStyle(styles.currentStyle(), tr("Cost per length"))
            styles.addStyle(tr("Pressure"), other)
    layer.setRenderer(RENDERERS[style](table))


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
