"""What the steps of the set-up have in common."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtWidgets import QFrame, QWidget

from ..widgets import Note, column_of
from .checker import Checker
from .form import Form, MoreOptions
from .model import PARAMETERS, Setup


class Page(QgsScrollArea):
    """`names` are the parameters whose problems it shows."""

    def __init__(self, setup: Setup, checker: Checker, title: str) -> None:
        super().__init__()
        self.setup, self.checker, self.title = setup, checker, title
        self.names: list[str] = []
        self.editors: dict[str, Any] = {}
        self.notes: dict[str, Note] = {}
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)

    def form(self, *names: str) -> Form:
        return self._own(Form(self.setup, [PARAMETERS[name] for name in names]))

    def more_options(self, names: Iterable[str]) -> MoreOptions:
        more = MoreOptions(self.setup, [PARAMETERS[name] for name in names])
        self._own(more.form)
        return more

    def _own(self, form: Form) -> Form:
        self.names += form.parameters
        self.editors |= form.editors
        self.notes |= form.notes
        return form

    def lay_out(self, *widgets: QWidget, stretched: QWidget | None = None) -> None:
        self.setWidget(column_of(*widgets, stretched=stretched, margin=6))

    def refresh(self) -> None:
        raise NotImplementedError
