"""A drawing for CAD: a 3D polyline for each line, and layers for bends, crossings and labels."""

from __future__ import annotations

import math
import re
from typing import Any

import numpy as np

from ..errors import InputError
from ..geometry.segments import chainage
from ..inputs.frame import DEGREES
from ..packages import require
from ..results.route_tables import bridged
from ..text import tr
from ..units import FOOT
from . import marks
from .export_data import ExportData, add_feature, written

_COLOURS = {"ROUTE": "#0000FF", "BENDS": "#00FF00", "CROSSINGS": "#FF7F00", "LABELS": "#FF0000"}
# DXF's codes for the drawing's unit.
_INSUNITS = {1.0: 6, FOOT: 2, 1200 / 3937: 21}


def drawing_crs(export: ExportData, stated: str) -> str:
    """The stated one, or the layer's. For a layer in degrees it is the UTM zone of the inlet."""
    frame, projector = export.first.frame, export.first.job.projector
    if stated and projector.metres_per_unit(stated) is None:
        raise InputError(tr("DXF_CRS is in degrees, and a drawing needs lengths. Choose a projected CRS."))
    if stated or projector.metres_per_unit(frame.output_crs) is not None:
        return stated or frame.output_crs
    longitude, latitude = frame.from_work(DEGREES, export.first.line[:1])[0]
    crs = f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60}"
    export.feedback.warn(
        tr("The layer is in degrees, so the DXF is in {crs}. Set DXF_CRS for another.").format(crs=crs)
    )
    return crs


def dxf(export: ExportData, stated: str) -> bytes:
    crs, frame, named = drawing_crs(export, stated), export.first.frame, export.outputs.routes
    unit = export.first.job.projector.metres_per_unit(crs) or 1.0
    longest = max(chainage(route.line)[-1] for route in named.values())
    height = float(np.clip(longest / 1000, 2, 20)) / unit

    def placed(points: np.ndarray) -> np.ndarray:
        rows = points.reshape(-1, 3)
        found = np.column_stack([frame.from_work(crs, rows[:, :2]), np.nan_to_num(rows[:, 2]) / unit])
        if not np.isfinite(found).all():
            raise InputError(tr("The line lies outside DXF_CRS. Choose a CRS for its area."))
        return found.reshape(points.shape)

    def fill(dataset: Any) -> None:
        layer = dataset.CreateLayer("entities", geom_type=require("osgeo.ogr").wkbUnknown)

        def label(point: np.ndarray, text: str, anchor: int) -> None:
            text = re.sub(r"[\x00-\x1f]", " ", text).replace("\\", "/").replace('"', "'")
            add_feature(
                layer,
                {"Layer": "LABELS"},
                point,
                f'LABEL(f:"Arial",s:{height:.3f}g,p:{anchor},t:"{text}",c:{_COLOURS["LABELS"]})',
            )

        for name, route in named.items():
            export.feedback.progress()
            line, station = placed(bridged(route)), route.job.units.station
            # GDAL would write a level line as a flat polyline.
            line[-1, 2] += 1e-6 * (np.ptp(line[:, 2]) == 0)
            add_feature(layer, {"Layer": "ROUTE"}, line, f"PEN(c:{_COLOURS['ROUTE']})")
            label(line[len(line) // 2], name, 3)
            for kind, found, anchor in (("BENDS", marks.bends(route), 1), ("CROSSINGS", marks.crossings(route), 7)):
                for mark in found:
                    add_feature(layer, {"Layer": kind}, placed(mark.xyz), f"PEN(c:{_COLOURS[kind]})")
                    label(placed(mark.xyz), f"{mark.name} {station(mark.distance)} {mark.note}".strip(), anchor)
            for mark in marks.distance_marks(route, max(longest / 40, 100.0)):
                label(placed(mark.xyz), mark.name, 9)

    code = next((code for size, code in _INSUNITS.items() if math.isclose(size, unit, rel_tol=1e-7)), 0)
    # GDAL's header says inches, which would make CAD programs scale the drawing.
    return re.sub(rb"(\$INSUNITS\s+70[ \t]*\r?\n)[ \t]*\d+", rb"\g<1>%d" % code, written(["DXF"], ".dxf", fill))
