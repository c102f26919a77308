"""What all the algorithms share: reading, running, writing, and turning errors into messages."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
)
from qgis.PyQt.QtGui import QIcon

from ..core.credentials import without_secrets
from ..core.errors import InputError, NoRouteError, PipeRouteError
from ..core.feedback import Feedback, Message
from ..core.inputs.job import Job
from ..core.inputs.numbers import Parameters
from ..core.inputs.parameters import read_job, require_complete
from ..core.packages import require
from ..core.report.page import report_page
from ..core.results.table import Table
from ..core.studies.outputs import Outputs
from ..core.text import tr
from .labels import labels, result_labels
from .outputs.checks import checked
from .outputs.delivery import Delivery, Parcel
from .outputs.destination import Destination, read_destination
from .outputs.dressing import dress_output, record_for, run_record, saved_styles
from .parameters import ADVANCED, definition
from .reading import ONE_LAYER, Inputs, read_inputs

ICON = str(Path(__file__).parents[1] / "icon.svg")
TOTALS = ("TOTAL_COST", "TOTAL_LENGTH", "TOTAL_UPS", "PRESSURE_DROP", "PRESSURE_MARGIN", "FEASIBLE")
BOOST_TOTALS = ("BOOST", "BOOST_COST")


@dataclass(frozen=True)
class Product:
    """An output file or layer. `kind` is line, point, table, raster, csv or html; `style` is a key of `styles`."""

    name: str
    label: str
    kind: str
    style: str = ""
    by_default: bool = True


def report_product() -> Product:
    return Product("REPORT", tr("Report"), "html", by_default=False)


class Algorithm(QgsProcessingAlgorithm):
    key = ""
    inputs: tuple[str, ...] = ()
    required: tuple[str, ...] = ("ELEVATION", "PIPE_COST")
    defaults: dict[str, Any] = {}
    numbers: tuple[str, ...] = ()
    group_key = "routing"

    def products(self) -> list[Product]:
        return []

    def compute(self, given: Parameters, feedback: Feedback) -> Outputs:
        """The one call to `core`."""
        raise NotImplementedError

    def job(self, given: Parameters, supplied: tuple[str, ...] = ()) -> Job:
        if "FLOW_MODEL" in self.inputs:
            require_complete(given, [name for name in self.required if name in self.inputs], supplied)
        return read_job(given, self._inputs.projector)

    def name(self) -> str:
        return self.key

    def groupId(self) -> str:
        return self.group_key

    def group(self) -> str:
        return {"prepare": tr("Preparation"), "routing": tr("Routing"), "studies": tr("Studies")}[self.group_key]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def tags(self) -> list[str]:
        return tr("pipeline,route,least cost,pressure,oil,gas").split(",")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        texts = labels()
        for name in ("UNITS", *self.inputs):
            parameter = definition(name, texts[name][0], name in self.required, self.defaults.get(name))
            parameter.setHelp(texts[name][1])
            if name in ADVANCED:
                parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
            self.addParameter(parameter)
        for product in self.products():
            self.addParameter(_destination(product))
        for name in self.numbers:
            kind = {
                "FEASIBLE": QgsProcessingOutputBoolean,
                **dict.fromkeys(("REGIME", "INLET", "OUTLET"), QgsProcessingOutputString),
            }
            self.addOutput(kind.get(name, QgsProcessingOutputNumber)(name, result_labels()[name]))

    def _desktop(self) -> Any:
        return getattr(self.provider(), "desktop", None)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Only a run dialog asks for this, so what is set up here never reaches a model or a script."""
        if self._desktop() is not None:
            self._desktop().prepare_dialog(self)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        # Layers are checked when they are read. QGIS would refuse some good ones, and quote passwords.
        for parameter in self.parameterDefinitions():
            value = parameters.get(parameter.name())
            is_layer = parameter.type() in (*ONE_LAYER, "multilayer") and value not in (None, "", [])
            if not is_layer and not parameter.checkValueIsAcceptable(value, context):
                problem = tr("{name} is missing, or cannot be '{value}'. Enter another value.")
                return False, without_secrets(
                    problem.format(name=parameter.name(), value="" if value is None else value)
                )
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # An error is raised later, where every version of QGIS shows its text.
        self._error: PipeRouteError | None = None
        self._written: list[tuple[str, Parcel, str]] = []
        try:
            self._inputs: Inputs = read_inputs(self, parameters, context)
        except PipeRouteError as error:
            self._error = error
        else:
            if self._desktop() is not None:
                self._desktop().remember(list(parameters), self._inputs.stored, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            if self._error is not None:
                raise self._error
            return self._run(dict(parameters), context, core_feedback(feedback))
        except PipeRouteError as error:
            message = str(error)
        except MemoryError:
            message = tr("The computer ran out of memory. Raise POINT_SPACING, or set a lower MAX_SKEW.")
        finally:
            if self._error is None:
                self._inputs.close()
        raise QgsProcessingException(message)

    def _run(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback) -> dict[str, Any]:
        products = {product.name: product for product in self.products()}
        wanted = [read_destination(self, name, product.kind, parameters, context) for name, product in products.items()]
        if wanted and wanted[0] is None:
            raise InputError(tr("With these settings, these parameters need a value: {names}.").format(names="OUTPUT"))
        destinations = [replace(one, has_blanks=products[one.name].style == "scenarios") for one in wanted if one]
        destinations = self.checked(destinations, context, feedback)
        if any(destination.name == "REPORT" for destination in destinations):
            require("matplotlib")
        feedback.repeat(self._inputs.feedback)
        given = Parameters(self._inputs.values, feedback)
        numbers: dict[str, Any] = dict.fromkeys(self.numbers)
        try:
            self._outputs = outputs = self.compute(given, feedback.part(0, 0.9))
        except NoRouteError as error:
            if given.values.get("FAIL_IF_INFEASIBLE", True):
                raise
            feedback.warn(str(error))
            return {**numbers, **{destination.name: None for destination in destinations}, "FEASIBLE": False}
        layers: dict[str, Callable[[], Any]] = {**outputs.layers, "REPORT": lambda: self._report(outputs, feedback)}
        self._record, parcels = run_record(self.key, self._inputs.stored), []
        for destination in destinations:
            content, style = layers[destination.name](), products[destination.name].style
            keeps_styles = isinstance(content, Table) and destination.file.suffix.lower() == ".gpkg"
            keeps_styles &= not destination.appends
            styles = saved_styles(content, style, record_for(style, outputs, self._record)) if keeps_styles else {}
            parcels.append(Parcel(destination, content, styles))
        identifiers = Delivery(self, parameters, context, self._inputs.projector).deliver(
            parcels, feedback.part(0.9, 1)
        )
        self._written = [(identifiers[p.destination.name], p, products[p.destination.name].style) for p in parcels]
        numbers.update({name: value for name, value in outputs.numbers.items() if name in numbers})
        return {**numbers, **identifiers}

    def checked(
        self, destinations: list[Destination], context: QgsProcessingContext, feedback: Feedback
    ) -> list[Destination]:
        return checked(destinations, self._inputs.locations, context, feedback)

    def _report(self, outputs: Outputs, feedback: Feedback) -> bytes:
        shown = [(labels()[name][0], name, text) for name, text in self._inputs.shown.items()]
        return report_page(self.displayName(), self.key, outputs, shown, feedback.part(0.9, 0.9)).encode()

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if not self._written:
            return {}
        for identifier, parcel, style in self._written:
            if style:
                dress_output(identifier, parcel, style, record_for(style, self._outputs, self._record), context)
        if self._desktop() is not None and self._outputs.site is not None:
            self._desktop().keep_site(self._record["run"], self._outputs.site)
        self._outputs = replace(self._outputs, layers={}, routes={}, ground=None, site=None)
        return {}


def core_feedback(feedback: QgsProcessingFeedback) -> Feedback:
    def on_progress(fraction: float) -> bool:
        if 100 * fraction >= feedback.progress() + 0.5:
            feedback.setProgress(100 * fraction)
        return feedback.isCanceled()

    def on_message(message: Message) -> None:
        (feedback.pushWarning if message.is_warning else feedback.pushInfo)(message.text)

    return Feedback() if feedback is None else Feedback(on_progress, on_message)


def _destination(product: Product) -> QgsProcessingParameterDefinition:
    name, label = product.name, product.label
    options = {"optional": name != "OUTPUT", "createByDefault": product.by_default}
    if product.kind == "raster":
        return QgsProcessingParameterRasterDestination(name, label, **options)
    if product.kind in ("csv", "html"):
        return QgsProcessingParameterFileDestination(
            name, label, f"{product.kind.upper()} (*.{product.kind})", **options
        )
    kinds = QgsProcessing.SourceType
    kind = {"line": kinds.TypeVectorLine, "point": kinds.TypeVectorPoint, "table": kinds.TypeVector}[product.kind]
    return QgsProcessingParameterFeatureSink(name, label, kind, **options)
