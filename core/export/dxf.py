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
from ..results.callouts import distance_callouts
from ..results.layers import DERIVED_LAYERS
from ..results.route_tables import bridged
from ..text import tr
from ..units import FOOT
from .export_data import ExportData, add_feature, written

_ROUTE_COLOUR, _LABEL_COLOUR = "#0000FF", "#FF0000"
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
    warning = tr("The layer is in degrees, so the DXF is in {crs}. Set DXF_CRS for another.")
    export.feedback.warn(warning.format(crs=crs))
    return crs


def dxf(export: ExportData, stated: str) -> bytes:
    crs, frame, named = drawing_crs(export, stated), export.first.frame, export.outputs.routes
    unit = export.first.job.projector.metres_per_unit(crs) or 1.0
    longest = max(chainage(route.line)[-1] for route in named.values())
    height = float(np.clip(longest / 1000, 2, 20)) / unit
    drawn = {one.name: one.callouts for one in reversed(DERIVED_LAYERS) if one.callouts}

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
            style = f'LABEL(f:"Arial",s:{height:.3f}g,p:{anchor},t:"{text}",c:{_LABEL_COLOUR})'
            add_feature(layer, {"Layer": "LABELS"}, point, style)

        for name, route in named.items():
            export.feedback.progress()
            line, station = placed(bridged(route)), route.job.units.station
            # GDAL would write a level line as a flat polyline.
            line[-1, 2] += 1e-6 * (np.ptp(line[:, 2]) == 0)
            add_feature(layer, {"Layer": "ROUTE"}, line, f"PEN(c:{_ROUTE_COLOUR})")
            label(line[len(line) // 2], name, 3)
            for kind, callouts in drawn.items():
                for one in callouts.find(route):
                    add_feature(layer, {"Layer": kind}, placed(one.xyz), f"PEN(c:{callouts.dxf_colour})")
                    label(
                        placed(one.xyz), f"{one.name} {station(one.distance)} {one.note}".strip(), callouts.dxf_anchor
                    )
            for one in distance_callouts(route, max(longest / 40, 100.0)):
                label(placed(one.xyz), one.name, 9)

    code = next((code for size, code in _INSUNITS.items() if math.isclose(size, unit, rel_tol=1e-7)), 0)
    # GDAL's header says inches, which would make CAD programs scale the drawing.
    return re.sub(rb"(\$INSUNITS\s+70[ \t]*\r?\n)[ \t]*\d+", rb"\g<1>%d" % code, written(["DXF"], ".dxf", fill))
