"""Write the example models in models/. Run it with the oldest supported QGIS, whose files all later ones read."""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterNumber,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from project import ROOT, start_qgis

SHARED = (
    *("UNITS", "ELEVATION", "ELEVATION_UNIT", "SOIL", "SOIL_FIELD", "TREES", "TREES_FIELD"),
    *("RIVERS", "RIVERS_FIELD", "ROADS", "ROADS_FIELD", "RAILWAYS", "RAILWAYS_FIELD", "NO_GO", "COSTS", "PIPE_COST"),
    *("DIAMETER", "INLET_PRESSURE", "OUTLET_PRESSURE", "GAS_RATE", "GAS_GRAVITY", "LIQUID_RATE", "LIQUID_DENSITY"),
    *("TEMPERATURE", "Z_FACTOR"),
)
FOR_SECTIONS = ("UNITS", "WIDTH", "ELEVATION", "ELEVATION_UNIT")


def ours(name: str) -> Any:
    registry = QgsApplication.processingRegistry()
    algorithms = [
        registry.algorithmById(f"piperoute:{key}") for key in ("optimalroute", "evaluateroute", "createsections")
    ]
    return next(filter(None, (algorithm.parameterDefinition(name) for algorithm in algorithms))).clone()


def new_model(name: str, about: str, definitions: Sequence[Any]) -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm(name, "Pipe Route")
    model.setHelpContent({"ALG_DESC": about})
    for number, definition in enumerate(definitions):
        component = QgsProcessingModelParameter(definition.name())
        component.setPosition(QPointF(130, 40 + 55 * number))
        model.addModelParameter(definition, component)
    model.setParameterOrder([definition.name() for definition in definitions])
    return model


def add_step(
    model: QgsProcessingModelAlgorithm,
    name: str,
    algorithm: str,
    inputs: Sequence[str] = (),
    results: dict[str, str] | None = None,
    after: tuple[str, str] | None = None,
    configuration: dict[str, Any] | None = None,
    **values: Any,
) -> None:
    """`inputs` are the model's own, passed on by name. `results` names the step's outputs that the model keeps."""
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    step.setDescription(name)
    step.setConfiguration(configuration or {})
    place = QPointF(620, 120 + 230 * len(model.childAlgorithms()))
    step.setPosition(place)
    # The modeler of QGIS 3.22 calls a step invalid unless it names even the parameters that have a default.
    defaults = {
        one.name(): one.defaultValue()
        for one in step.algorithm().parameterDefinitions()
        if one.defaultValue() is not None and not one.flags() & one.Flag.FlagOptional
    }
    for parameter, value in {**defaults, **{key: Source.fromModelParameter(key) for key in inputs}, **values}.items():
        step.addParameterSources(parameter, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
    outputs = {}
    for number, (output, title) in enumerate((results or {}).items()):
        outputs[title] = QgsProcessingModelOutput(title, title)
        outputs[title].setChildId(name)
        outputs[title].setChildOutputName(output)
        outputs[title].setPosition(place + QPointF(300, 60 + 55 * number))
    step.setModelOutputs(outputs)
    if after is not None:
        step.setDependencies([QgsProcessingModelChildDependency(*after)])
    model.addChildAlgorithm(step)


def on_sections() -> dict[str, Any]:
    return {"SECTIONS": Source.fromChildOutput("sections", "OUTPUT"), "ORDER_FIELD": "section", "REFINE": 2}


def right_of_way() -> QgsProcessingModelAlgorithm:
    half_width = QgsProcessingParameterNumber(
        "HALF_WIDTH",
        "Half-width of the right of way (in the units of the DEM's CRS)",
        QgsProcessingParameterNumber.Type.Double,
        15,
    )
    model = new_model(
        "rightofway",
        "Lays sections between two points, finds the optimal route and, if one is feasible, buffers it. "
        "The buffer needs a DEM in a projected CRS.",
        [*map(ours, ("INLET", "OUTLET", "WIDTH")), half_width, *map(ours, SHARED)],
    )
    add_step(model, "sections", "piperoute:createsections", ("INLET", "OUTLET", *FOR_SECTIONS))
    add_step(
        model,
        "route",
        "piperoute:optimalroute",
        ("INLET", "OUTLET", *SHARED),
        {"OUTPUT": "segments"},
        FAIL_IF_INFEASIBLE=False,
        **on_sections(),
    )
    conditions = {"conditions": [{"name": "feasible", "expression": "@route_FEASIBLE"}]}
    add_step(model, "check", "native:condition", after=("route", ""), configuration=conditions)
    add_step(
        model,
        "buffer",
        "native:buffer",
        results={"OUTPUT": "right_of_way"},
        after=("check", "feasible"),
        INPUT=Source.fromChildOutput("route", "ROUTE"),
        DISTANCE=Source.fromModelParameter("HALF_WIDTH"),
        DISSOLVE=True,
    )
    return model


def saving() -> QgsProcessingModelAlgorithm:
    model = new_model(
        "saving",
        "Prices an existing line, finds the optimal route between its ends, "
        "and gives the difference in the field 'saving'.",
        [*map(ours, ("LINES", "WIDTH", *SHARED))],
    )
    add_step(model, "existing", "piperoute:evaluateroute", ("LINES", *SHARED), {"ROUTE": "existing_line"})
    add_step(
        model,
        "sections",
        "piperoute:createsections",
        FOR_SECTIONS,
        CENTERLINE=Source.fromChildOutput("existing", "ROUTE"),
    )
    ends = {name: Source.fromChildOutput("existing", name) for name in ("INLET", "OUTLET")}
    add_step(model, "route", "piperoute:optimalroute", SHARED, **ends, **on_sections())
    add_step(
        model,
        "saving",
        "native:fieldcalculator",
        results={"OUTPUT": "optimal_route"},
        INPUT=Source.fromChildOutput("route", "ROUTE"),
        FIELD_NAME="saving",
        FIELD_TYPE=0,
        FIELD_LENGTH=20,
        FIELD_PRECISION=2,
        FORMULA=Source.fromExpression("to_string(@existing_TOTAL_COST) || ' - \"cost\"'"),
    )
    return model


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        for example in (right_of_way(), saving()):
            example.updateDestinationParameters()
            example.toFile(str(ROOT / "models" / f"{example.name()}.model3"))
