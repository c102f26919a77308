"""Using the parameters of a run that is stored with a layer."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.inputs.parameters.convert import converted, system_of
from ..core.jobs.job_type import JobType
from ..core.text import tr
from .frozen_prices import has_changed, thawed
from .outputs.run_record import read_record

# What is given in one way replaces what was stored in the other.
_RIVALS = (
    ({"DIAMETER"}, {"PIPE_SIZE"}),
    ({"GAS_RATE", "LIQUID_RATE", "LIQUID_DENSITY"}, {"OIL_RATE"}),
    ({"OUTLET"}, {"OUTLETS"}),
)
# These were about the layer that the stored run read.
_NOT_KEPT = ("LINES", "JOIN", "DIAMETER_FIELD")


def project_context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def parameter_value(stored: Any, project: QgsProject) -> Any:
    """A stored value as Processing takes it. A layer is found by its id, or else by its source."""
    if isinstance(stored, list):
        return [parameter_value(item, project) for item in stored]
    if isinstance(stored, dict):
        return stored["id"] if project.mapLayer(stored["id"]) is not None else stored["source"]
    return stored


def stored_run(layer: QgsVectorLayer) -> dict[str, Any]:
    """Processing opens a file without the style that holds the run."""
    record = read_record(layer)
    if not record and layer.providerType() == "ogr":
        record = read_record(QgsVectorLayer(layer.source(), "", "ogr"))
    return record


def inherited(
    job: JobType, record: Mapping[str, Any], given: Mapping[str, Any], context: QgsProcessingContext, feedback: Feedback
) -> dict[str, Any]:
    """The stored values of the parameters that are not `given`, in the units that are."""
    stored, prices, dropped = dict(record.get("parameters", {})), record.get("prices"), {*given, *_NOT_KEPT}
    if prices and "COSTS" not in given:
        path = stored.get("COSTS", "")
        is_changed = bool(path) and has_changed(path, prices)
        if is_changed:
            warning = tr("'{table}' has changed since the run, whose prices are used. For the new ones, give COSTS.")
            feedback.warn(warning.format(table=prices["name"]))
        if is_changed or not os.path.isfile(path):
            stored["COSTS"] = thawed(prices)
    for one, other in _RIVALS:
        dropped |= (other if one & set(given) else set()) | (one if other & set(given) else set())
    before, now = system_of(stored), system_of({**stored, **given})
    if before != now and "SOURCES" in stored and "SOURCES" not in given:
        problem = tr("The sources' fields are in the units of the stored run. Leave UNITS and PRESSURE_BASIS empty.")
        raise InputError(problem)

    return {
        name: converted(parameter, layer_values(name, stored[name], context), before, now)
        for name, parameter in job.parameters.items()
        if name in stored and name not in dropped
    }


def layer_values(name: str, stored: Any, context: QgsProcessingContext) -> Any:
    """A stored value for another run, which must read just what that one did."""
    if isinstance(stored, list):
        return [layer_values(name, item, context) for item in stored]
    if not isinstance(stored, dict):
        return stored
    layer = context.getMapLayer(stored["id"])
    # Only part of a layer is not stored, and the whole would give another answer.
    if stored.get("is_part") or (layer is None and stored["is_scratch"]):
        problem = tr(
            "The stored run read {name} from a selection or a scratch layer, which is gone. Give {name} again."
        )
        raise InputError(problem.format(name=name))
    return stored["source"] if layer is None else layer
