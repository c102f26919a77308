"""Filling Processing's run and batch dialogs with what the user has already entered."""

from __future__ import annotations

import gc
from functools import partial
from typing import Any, Callable

from qgis import gui
from qgis.core import Qgis, QgsProcessingAlgorithm, QgsScopedProxyProgressTask
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ..core.jobs import JOBS
from ..processing.stored import project_context
from .class_field import ClassFieldFactory, picker_metadata

_SEEN = "piperouteSeen"


class Dialogs(QObject):
    """QGIS tells nobody that a batch dialog opens, but it makes a new algorithm for one."""

    algorithm_made = pyqtSignal()

    def __init__(self, remembered: Callable[[], dict[str, Any]]) -> None:
        super().__init__()
        self._remembered = remembered
        self._factory = ClassFieldFactory()
        QgsGui.processingGuiRegistry().addParameterWidgetFactory(self._factory)
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._fill_batches)
        self.algorithm_made.connect(self._soon.start)

    def remove(self) -> None:
        self._soon.stop()
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self._factory)

    def prepare(self, algorithm: QgsProcessingAlgorithm) -> None:
        values = self._values_for(algorithm)
        for definition in algorithm.parameterDefinitions():
            if definition.name() in values and not definition.isDestination():
                definition.setGuiDefaultValueOverride(values[definition.name()])
            if definition.name() in ("SOIL_FIELD", "TREES_FIELD"):
                definition.setMetadata(picker_metadata())

    def _values_for(self, algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
        """An export takes what is left empty from its layer's own run."""
        return {} if JOBS[algorithm.name()].own else self._remembered()

    def _fill_batches(self) -> None:
        ours = _open_dialogs()
        batches = [dialog for dialog in ours if hasattr(dialog.mainWidget(), "batchRowCount")]
        for batch in (dialog for dialog in batches if not dialog.property(_SEEN)):
            batch.setProperty(_SEEN, True)
            values, table = self._values_for(batch.algorithm()), batch.mainWidget()
            # "Run as Batch Process" closes the run dialog, which lives on until the batch ends.
            for single in ours:
                is_closed = single not in batches and not single.isVisible()
                if is_closed and single.algorithm().id() == batch.algorithm().id():
                    values = _entered(single)
            _fill_last_row(table, values)
            table.btnAdd.clicked.connect(partial(_repeat_row, table))
            if Qgis.QGIS_VERSION_INT < 32800:
                batch.runButton().clicked.connect(_end_progress)  # called after the batch has run


def _open_dialogs() -> list[Any]:
    """Of our algorithms. From QGIS 4.2 each is a widget of another class, in a window of its own or in a dock."""
    kind = getattr(gui, "QgsProcessingAlgorithmWidgetBase", None) or gui.QgsProcessingAlgorithmDialogBase
    windows = QApplication.topLevelWidgets()
    widgets = [*windows, *(inner for window in windows for inner in window.findChildren(kind))]
    found = [one for one in dict.fromkeys(widgets) if isinstance(one, kind)]
    return [one for one in found if one.algorithm() and one.algorithm().id().removeprefix("piperoute:") in JOBS]


def _entered(dialog: Any) -> dict[str, Any]:
    """The panel's own fields give their values even while some are missing. A panel that is not Python's hides them."""
    wrappers = getattr(dialog.mainWidget(), "wrappers", None)
    if wrappers is None:
        return dialog.createProcessingParameters()
    return {name: one.parameterValue() for name, one in wrappers.items()}


def _end_progress() -> None:
    """After a row fails, older QGIS keeps hold of the batch's progress bar, and will not quit while that runs."""
    for item in gc.get_objects():
        if type(item) is QgsScopedProxyProgressTask and not sip.isdeleted(item):
            sip.delete(item)


def _fill_last_row(table: Any, values: dict[str, Any]) -> None:
    context = project_context()
    for wrapper in filter(None, table.wrappers[-1]):
        definition = wrapper.parameterDefinition()
        if values.get(definition.name()) is not None and not definition.isDestination():
            wrapper.setParameterValue(values[definition.name()], context)


def _repeat_row(table: Any, *_: object) -> None:
    """A new row starts as the one above it, since there are dozens of columns to fill down."""
    for above in table.wrappers[-2:-1]:
        _fill_last_row(table, {one.parameterDefinition().name(): one.parameterValue() for one in filter(None, above)})
