"""A KMZ for Google Earth: the line on the ground, and folders of bends, crossings and distance markers."""

from __future__ import annotations

import io
import re
import zipfile
from html import escape
from typing import Any

import numpy as np

from ..colours import BLUE, VERMILION
from ..geometry.arrays import fewest_parts
from ..geometry.segments import chainage, norm, subdivide
from ..inputs.frame import DEGREES
from ..packages import require
from ..results.network_tables import node_table
from ..results.route import Route
from ..results.verdict import starter_note
from ..text import money, tr
from ..units import Quantity
from . import marks
from .export_data import ExportData, add_feature, written

_PIECE = 250.0  # metres, so that a viewer's great circles stay on the line
_ICON = 24
_COLOURS = {"bend": (255, 255, 255), "crossing": (230, 159, 0), "marker": (0, 114, 178), "node": (213, 94, 0)}


def kmz(export: ExportData) -> bytes:
    ogr, osr = require("osgeo.ogr"), require("osgeo.osr")
    system = osr.SpatialReference()
    system.ImportFromEPSG(4326)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    frame, units, named = export.first.frame, export.first.job.units, export.outputs.routes
    spacing = max(sum(chainage(route.line)[-1] for route in named.values()) / 40, 100.0)

    def placed(points: np.ndarray) -> np.ndarray:
        return frame.from_work(DEGREES, points.reshape(-1, points.shape[-1])[:, :2]).reshape(*points.shape[:-1], 2)

    def folder(dataset: Any, name: str, kind: int) -> Any:
        is_rich = dataset.GetDriver().GetName() == "LIBKML"
        layer = dataset.CreateLayer(name, system, kind, ["FOLDER=YES", f"NAME={name}"] * is_rich)
        for field in ("Name", "description", "altitudeMode", "tessellate")[: 4 if is_rich else 2]:
            if layer.GetLayerDefn().GetFieldIndex(field) < 0:
                layer.CreateField(ogr.FieldDefn(field, ogr.OFTInteger if field == "tessellate" else ogr.OFTString))
        return layer

    def point(layer: Any, xy: np.ndarray, name: str, note: str, icon: str) -> None:
        add_feature(
            layer, {"Name": name, "description": escape(note)}, xy, f'SYMBOL(id:"files/{icon}.png",s:0.6);LABEL(w:70)'
        )

    def fill(dataset: Any) -> None:
        layer = folder(
            dataset, tr("Route") if export.outputs.network is None else tr("Network links"), ogr.wkbLineString
        )
        for name, route in named.items():
            line = subdivide(route.line, fewest_parts(norm(np.diff(route.line, axis=0)), _PIECE))
            values = {
                "Name": name,
                "description": escape(_about(route)),
                "altitudeMode": "clampToGround",
                "tessellate": 1,
            }
            colour = (
                VERMILION if route.obstacles or (export.outputs.network is None and not route.is_feasible) else BLUE
            )
            add_feature(layer, values, placed(line), f"PEN(c:{colour.upper()}FF,w:4px)")
        for title, icon, find in (
            (tr("Bends"), "bend", marks.bends),
            (tr("Crossings"), "crossing", marks.crossings),
            (tr("Distance markers"), "marker", lambda route: marks.distance_marks(route, spacing)),
        ):
            layer = folder(dataset, title, ogr.wkbPoint)
            for name, route in named.items():
                export.feedback.progress()
                for mark in find(route):
                    note = ", ".join(filter(None, (name * (len(named) > 1), units.station(mark.distance), mark.note)))
                    point(layer, placed(mark.xyz), mark.name, note, icon)
        if export.outputs.network is not None:
            layer, nodes = folder(dataset, tr("Network nodes"), ogr.wkbPoint), node_table(export.outputs.network)
            places = frame.to_work(nodes.crs, np.asarray(nodes.shapes), "")
            for xy, number, name in zip(placed(places), nodes["node"], nodes["name"]):
                point(layer, xy, name or str(number), f"{tr('Node')} {number}", "node")

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("doc.kml", _with_spaces(written(["LIBKML", "KML"], ".kml", fill, [f"NAME={export.title}"])))
        for icon, colour in _COLOURS.items():
            archive.writestr(f"files/{icon}.png", _disc(colour))
    return packed.getvalue()


def _with_spaces(kml: bytes) -> bytes:
    """The plainer of GDAL's two drivers puts underscores in the names of folders."""
    return re.sub(rb"<Folder><name>[^<]*", lambda found: found[0].replace(b"_", b" "), kml)


def _about(route: Route) -> str:
    show, bore = route.job.units.show, route.job.flow.diameter
    text = tr("Cost {cost}, length {length}, ups {ups}.").format(
        cost=money(route.total_cost),
        length=show(Quantity.LENGTH, route.length.sum()),
        ups=show(Quantity.LENGTH, route.ups.sum()),
    )
    text = " ".join([text, *starter_note(route.job), *(f"{source}." for source in route.job.land.table.starters)])
    return f"{text} {tr('Inside diameter')}: {show(Quantity.BORE, bore, 5)}." if bore > 0 else text


def _disc(colour: tuple[int, int, int]) -> bytes:
    """An icon of our own, so that the file needs no server."""
    radius = np.hypot(*(np.indices((_ICON, _ICON)) - (_ICON - 1) / 2))[..., None]
    inside = np.clip(_ICON / 2 - 2.5 - radius, 0, 1)
    pixels = np.concatenate([inside * colour + (1 - inside) * 30, 255 * np.clip(_ICON / 2 - radius, 0, 1)], axis=2)
    picture = io.BytesIO()
    require("matplotlib.image").imsave(picture, pixels.astype(np.uint8), format="png", metadata={"Software": None})
    return picture.getvalue()
