"""A job as a Processing algorithm: reading, running, writing, and turning errors into messages."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from ..core.credentials import without_secrets
from ..core.errors import InputError, PipeRouteError
from ..core.export.sheets import Sheets
from ..core.feedback import Feedback, Message
from ..core.inputs.parameters.given import missing_error
from ..core.jobs import JOBS
from ..core.jobs.job_type import REPORT, JobType
from ..core.packages import require
from ..core.report.page import report_page
from ..core.results.table import Table
from ..core.text import listing, tr, translate
from .help import algorithm_help, manual_url
from .outputs.apply_style import saved_styles, style_output
from .outputs.checks import checked
from .outputs.delivery import Delivery, PendingOutput
from .outputs.destination import Destination, read_destination
from .outputs.run_record import record_for, run_record
from .parameters import definition, destination, number_output
from .reading import LAYER_KINDS, Inputs, read_inputs
from .sheet_layout import SheetLayout, map_layers

ICON = str(Path(__file__).parents[1] / "icon.svg")


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, job: JobType) -> None:
        super().__init__()
        self.job = job

    def name(self) -> str:
        return self.job.key

    def displayName(self) -> str:
        return translate(self.job.title)

    def shortHelpString(self) -> str:
        return algorithm_help(self.job)

    def helpUrl(self) -> str:
        return manual_url("algorithms", self.job.key)

    def groupId(self) -> str:
        return self.job.toolbox_group

    def group(self) -> str:
        labels = {"prepare": tr("Preparation"), "routing": tr("Routing"), "studies": tr("Studies")}
        return labels[self.groupId()]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def tags(self) -> list[str]:
        return tr("pipeline,route,least cost,pressure,oil,gas").split(",")

    def flags(self) -> Any:
        """A layout draws the project's layers, which belong to the main thread."""
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.job.own else flags

    def createInstance(self) -> Algorithm:
        if self._desktop() is not None:
            self._desktop().dialogs.algorithm_made.emit()
        return Algorithm(self.job)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.job.parameters.values():
            self.addParameter(definition(parameter, self.job))
        for output_type in self.job.products:
            self.addParameter(destination(output_type))
        for name, label in self.job.numbers.items():
            self.addOutput(number_output(name, translate(label)))

    def _desktop(self) -> Any:
        return getattr(self.provider(), "desktop", None)

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Only a run dialog asks for this, so what is set up here never reaches a model or a script."""
        if self._desktop() is not None:
            self._desktop().dialogs.prepare(self)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        # Layers are checked when they are read. QGIS would refuse some good ones, and quote passwords.
        for parameter in self.parameterDefinitions():
            value, declared = parameters.get(parameter.name()), self.job.parameters.get(parameter.name())
            is_layer = declared is not None and declared.kind in LAYER_KINDS and value not in (None, "", [])
            if not is_layer and not parameter.checkValueIsAcceptable(value, context):
                problem = tr("{name} is missing, or cannot be '{value}'. Enter another value.")
                text = problem.format(name=parameter.name(), value="" if value is None else value)
                return False, self.job.explained(without_secrets(text))
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # An error is raised later, where every version of QGIS shows its text.
        self._error: PipeRouteError | None = None
        self._layout: SheetLayout | None = None
        self._written: list[tuple[str, PendingOutput]] = []
        self._prints: dict[str, list[str]] = {}
        try:
            self._inputs: Inputs = read_inputs(self.job, parameters, context)
        except PipeRouteError as error:
            self._error = error
        else:
            if self._desktop() is not None and not self.job.own:
                will_load = getattr(parameters.get("OUTPUT"), "destinationProject", None) is not None
                self._prints = self._desktop().run_begins(list(parameters), self._inputs.stored, will_load, context)
            elif self._desktop() is not None and "LINES" in self._inputs.layers:
                name = self._desktop().scenario_name(self._inputs.layers["LINES"][0], context)
                self._inputs.values.setdefault("ROUTE_NAME", name)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            if self._error is not None:
                raise self._error
            return self._run(dict(parameters), context, replace(core_feedback(feedback), explained=self.job.explained))
        except PipeRouteError as error:
            message = str(error)
        except MemoryError:
            message = tr("The computer ran out of memory. Raise POINT_SPACING, or set a lower MAX_SKEW.")
        finally:
            self._layout = None
            if self._error is None:
                self._inputs.close()
        raise QgsProcessingException(self.job.explained(message))

    def _run(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback) -> dict[str, Any]:
        job, inputs = self.job, self._inputs
        destinations = self._destinations(parameters, context, feedback)
        feedback.repeat(inputs.feedback)
        continued = {one.name: str(one.file) for one in destinations if one.output_type.continues}
        done = 0.3 if job.own else 0.9
        values = {**inputs.values, **continued}
        self._outputs = outputs = job.execute(values, inputs.projector, feedback.part(0, done), inputs.texts)
        if not outputs.builders:
            return {**outputs.numbers, **{one.name: None for one in destinations}}
        shown = (JOBS[outputs.evaluation] if outputs.evaluation else job).used(inputs.values, inputs.texts)
        self._record, self._log, pending = run_record(job.key, inputs.stored, inputs.prices), feedback.messages, []
        for one in destinations:
            if one.output_type is REPORT:
                content: Any = report_page(job, outputs, shown, feedback.part(0.9, 0.9)).encode()
            else:
                content = outputs.build(one.output_type)
            style, styles = one.output_type.style, {}
            if isinstance(content, Sheets):
                drawing = feedback.part(done, 0.9)
                content = self._lay_out(content, context, drawing.part(0, 0.2)).pdf(drawing.part(0.2, 1))
            if isinstance(content, Table) and one.file.suffix.lower() == ".gpkg" and not one.appends:
                styles = saved_styles(content, style, record_for(style, outputs, self._record))
            pending.append(PendingOutput(one, content, styles))
        if inputs.values.get("OPEN_LAYOUT") and self._layout is None:
            self._lay_out(outputs.builders["SHEETS"](), context, feedback.part(0.9, 0.9))
        identifiers = Delivery(self, parameters, context, inputs.projector).deliver(pending, feedback.part(0.9, 1))
        self._written = [(identifiers[output.destination.name], output) for output in pending]
        if inputs.values.get("OPEN_LAYOUT") and self._layout is not None:
            layout = self._layout.keep_in(context.project() or QgsProject.instance())
            if self._desktop() is not None:
                self._desktop().show_layout(layout)
        return {**outputs.numbers, **identifiers}

    def _lay_out(self, sheets: Sheets, context: QgsProcessingContext, feedback: Feedback) -> SheetLayout:
        project = context.project() or QgsProject.instance()
        layers = map_layers(project, self._inputs.layers)
        self._layout = SheetLayout(sheets, project, layers, self._inputs.projector, feedback)
        return self._layout

    def _destinations(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Feedback
    ) -> list[Destination]:
        wanted = [read_destination(self, output_type, parameters, context) for output_type in self.job.products]
        if self.job.own and not any(wanted) and not self._inputs.values.get("OPEN_LAYOUT"):
            names = listing(output_type.name for output_type in self.job.products)
            raise InputError(tr("Choose at least one output: {names}.").format(names=names))
        if wanted and wanted[0] is None and not self.job.own:
            raise missing_error(["OUTPUT"])
        if any(one and one.name == "REPORT" for one in wanted):
            require("matplotlib")
        continued = [output_type.continues for output_type in self.job.products]
        locations = [(name, location) for name, location in self._inputs.locations if name not in continued]
        return checked([one for one in wanted if one], locations, context, feedback)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if not self._written:
            return {}
        layers, desktop = {}, self._desktop()
        for identifier, output in self._written:
            output_type = output.destination.output_type
            if output_type.style:
                record = record_for(output_type.style, self._outputs, self._record)
                layers[output_type.name] = style_output(identifier, output, output_type.style, record, context)
            if output_type.continues and desktop is not None:
                desktop.table_written(identifier, context)
        if desktop is not None:
            loaded = {name: layer_id for name, layer_id in layers.items() if layer_id}
            desktop.run_ends(self._record, loaded, self._outputs, list(self._log), self._prints)
        self._outputs = replace(self._outputs, builders={}, routes={}, ground=None, router=None, network=None)
        return {}


def core_feedback(feedback: QgsProcessingFeedback) -> Feedback:
    def on_progress(fraction: float) -> bool:
        if 100 * fraction >= feedback.progress() + 0.5:
            feedback.setProgress(100 * fraction)
        return feedback.isCanceled()

    def on_message(message: Message) -> None:
        (feedback.pushWarning if message.is_warning else feedback.pushInfo)(message.text)

    return Feedback() if feedback is None else Feedback(on_progress, on_message)
