"""Fields for declared parameters, each with its one unit and its own problem."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from functools import partial
from typing import Any, Protocol

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QToolButton, QVBoxLayout, QWidget

from ...core.inputs.parameters.convert import System, shown_as
from ...core.inputs.parameters.declare import Kind, Parameter
from ...core.text import tr
from ...core.units import Units
from ...core.workspace.checks import Problem
from ...processing.reading import stored_layer
from ..widgets import Choice, Note, label_width, number_in, number_text, outline
from .layer_facts import input_layers


class Values(Protocol):
    @property
    def system(self) -> System: ...

    def get(self, name: str) -> Any: ...

    def set(self, name: str, value: Any) -> None: ...


class Form(QWidget):
    def __init__(self, values: Values, parameters: Iterable[Parameter]) -> None:
        super().__init__()
        self._values = values
        self.parameters = {parameter.name: parameter for parameter in parameters}
        self.editors: dict[str, Any] = {}
        self.labels: dict[str, QLabel] = {}
        self.units: dict[str, QLabel] = {}
        self.notes: dict[str, Note] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnMinimumWidth(0, label_width(self))
        self._grid.setColumnStretch(1, 1)
        for number, (name, parameter) in enumerate(self.parameters.items()):
            editor = self.editors[name] = self._editor(parameter)
            editor.setToolTip(parameter.help)
            editor.setAccessibleName(parameter.label)
            self.labels[name] = QLabel(parameter.label, wordWrap=True, toolTip=parameter.help)
            self.labels[name].setFixedWidth(label_width(self))
            self.units[name], self.notes[name] = QLabel(), Note()
            is_number = parameter.kind is Kind.NUMBER
            self._grid.addWidget(self.labels[name], 2 * number, 0)
            self._grid.addWidget(editor, 2 * number, 1, 1, 1 if is_number else 2)
            self._grid.addWidget(self.units[name], 2 * number, 2)
            self._grid.addWidget(self.notes[name], 2 * number + 1, 0, 1, 3)

    def _editor(self, parameter: Parameter) -> QWidget:
        change = partial(self._values.set, parameter.name)
        if parameter.kind is Kind.SWITCH:
            box = QCheckBox()
            box.clicked.connect(change)
            return box
        if parameter.kind in (Kind.VECTOR, Kind.RASTER):
            return Choice(lambda key: change(key and stored_layer(QgsProject.instance().mapLayer(key))))
        if parameter.kind in (Kind.CHOICE, Kind.FIELD):
            return Choice(change)
        edit = QLineEdit()
        edit.textEdited.connect(lambda text: change(number_in(text) if parameter.kind is Kind.NUMBER else text))
        return edit

    def refresh(self, shown: Collection[str], problems: Mapping[str, Problem]) -> None:
        for name, parameter in self.parameters.items():
            is_shown = name in shown and (not parameter.parent or self._values.get(parameter.parent) is not None)
            problem = problems.get(name) if is_shown else None
            for widget in (self.labels[name], self.editors[name]):
                widget.setVisible(is_shown)
            self.units[name].setVisible(is_shown and parameter.kind is Kind.NUMBER)
            self.notes[name].show_problem(None if problem is None or problem.is_missing else problem)
            if is_shown:
                self._show(parameter, self.editors[name], self._values.get(name), problem)
                outline(self.editors[name], problem)

    def _show(self, parameter: Parameter, editor: Any, value: Any, problem: Problem | None) -> None:
        kind, default, system = parameter.kind, parameter.shown_default, self._values.system
        nothing = [(None, tr("(none)") if problem is None else tr("Choose…"))]
        if kind is Kind.SWITCH:
            editor.setChecked(bool(default if value is None else value))
        elif kind is Kind.CHOICE:
            options = [(int(one), parameter.option(one)) for one in parameter.options]
            editor.offer(options, default if value is None else value)
        elif kind is Kind.FIELD:
            layer = QgsProject.instance().mapLayer(self._values.get(parameter.parent)["id"])
            names = layer.fields().names() if layer is not None else ()
            editor.offer(nothing + [(name, name) for name in names], value)
        elif kind in (Kind.VECTOR, Kind.RASTER):
            layers = input_layers(*(parameter.shapes or ["raster"]))
            editor.offer(nothing + [(layer.id(), layer.name()) for layer in layers], value and value["id"])
        else:
            typed = number_in(editor.text()) if kind is Kind.NUMBER else editor.text()
            if typed != ("" if value is None else value):
                editor.setText(number_text(value))
                editor.setCursorPosition(0)
            editor.setPlaceholderText(tr("needed") if problem is not None else number_text(default))
            self.units[parameter.name].setText(Units(system[0]).symbol(shown_as(parameter.quantity, system)))


class MoreOptions(QWidget):
    """A form that is folded away. Its title counts the values in it, and it opens for an error."""

    def __init__(self, values: Values, parameters: Iterable[Parameter]) -> None:
        super().__init__()
        self._values, self.form = values, Form(values, parameters)
        self._faults: set[str] = set()
        self.toggle = QToolButton(checkable=True, autoRaise=True)
        self.toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggle.toggled.connect(self._open)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.toggle)
        layout.addWidget(self.form)
        self._open(False)

    def _open(self, is_open: bool) -> None:
        self.toggle.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self.form.setVisible(is_open)

    def refresh(self, shown: Collection[str], problems: Mapping[str, Problem]) -> None:
        own = [name for name in self.form.parameters if name in shown]
        count = sum(self._values.get(name) is not None for name in own)
        self.toggle.setText(tr("More options ({count} set)").format(count=count) if count else tr("More options"))
        self.setVisible(bool(own))
        faults = {name for name in own if name in problems and not problems[name].is_warning}
        if faults - self._faults:
            self.toggle.setChecked(True)
        self._faults = faults
        self.form.refresh(own, problems)
