"""The record of a run that is stored with its layers, from which they can be reviewed, exported and run again."""

from __future__ import annotations

import json
import uuid
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.report.view import view_of
from ...core.results.look import Look
from ...core.results.outputs import Outputs

# Stored with projects and GeoPackage styles; see docs/architecture.md before changing what it holds.
RECORD_PROPERTY = "piperoute/record"
RECORD_VERSION = 1

_MARCHES_KEPT, _JOINTS_KEPT = 24, 200
_WHOLE_ROUTES = ("route", "feasibility", "ranks", "diameters", "tradeoff")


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


def record_for(style: Look | str, outputs: Outputs, record: dict[str, Any]) -> dict[str, Any]:
    """Segments are straight lines, and only two gradients can be read from fields, so the profiles are kept too."""
    routes = list(outputs.routes.values())
    record = {**record, "working_crs": routes[0].frame.crs} if routes else record
    if style == "segments":
        return {**record, "profiles": [view_of("", route, False).stored() for route in routes]}
    if style in _WHOLE_ROUTES:
        kept = routes[:_JOINTS_KEPT]
        joints = {joints_key(len(one.profile.xyz), one.total_cost): one.profile.vertices.tolist() for one in kept}
        record = {**record, "joints": joints}
    marched = [route for route in routes[:_MARCHES_KEPT] if not route.hydraulics.is_linear]
    return {**record, "marches": [view_of("", route, False).stored()[::2] for route in marched]} if marched else record
