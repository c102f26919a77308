"""Small parts that the panel's pages share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QModelIndex, Qt
from qgis.PyQt.QtGui import QPalette, QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMessageBox,
    QSizePolicy,
    QSpinBox,
    QStyledItemDelegate,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core.colours import VERMILION
from ..core.inputs.amounts import parse_amount
from ..core.text import number
from ..core.workspace.checks import Problem

_AMBER = "#b07800"


def is_dark(widget: QWidget) -> bool:
    """A theme's style sheet sets the palette of the window alone."""
    return widget.window().palette().color(QPalette.ColorRole.Window).lightness() < 128


def button(text: str, action: Callable[[], object] | None = None, tip: str = "", icon: str = "") -> QToolButton:
    """With an icon, the text is only its name."""
    made = QToolButton(text=text, toolTip=tip or text * bool(icon))
    made.setAccessibleName(text)
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
    if action is not None:
        made.clicked.connect(lambda: action())
    return made


def label_width(widget: QWidget) -> int:
    """The same in every form, so that their fields line up."""
    return widget.fontMetrics().horizontalAdvance("0" * 20)


def row_of(*widgets: QWidget, stretched: QWidget | None = None) -> QWidget:
    return _box(QHBoxLayout, widgets, stretched, 0)


def column_of(*widgets: QWidget, stretched: QWidget | None = None, margin: int = 0) -> QWidget:
    return _box(QVBoxLayout, widgets, stretched, margin)


def _box(layout_class: type, widgets: Sequence[QWidget], stretched: QWidget | None, margin: int) -> QWidget:
    box = QWidget()
    layout = layout_class(box)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, int(widget is stretched))
    if stretched is None:
        layout.addStretch()
    return box


class Note(QLabel):
    """Plain text that wraps, and takes no room while it is empty."""

    def __init__(self, text: str = "") -> None:
        super().__init__(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.setMinimumWidth(50)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        if not text:
            self.hide()

    def say(self, text: str, is_error: bool = False, is_warning: bool = False) -> None:
        self.setText(text)
        colours = ("#ff9d5c", "#f0c040") if is_dark(self) else (VERMILION, _AMBER)
        self.setStyleSheet(f"color: {colours[not is_error]}" if is_error or is_warning else "")
        self.setVisible(bool(text))

    def show_problem(self, problem: Problem | None) -> None:
        is_warning = problem is not None and problem.is_warning
        self.say(problem.text if problem else "", problem is not None and not is_warning, is_warning)


class IgnoresWheel:
    """For a drop-down or a spin box, whose value Qt would change while the user scrolls the page under the mouse."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class SpinBox(IgnoresWheel, QSpinBox):
    pass


class Choice(IgnoresWheel, QComboBox):
    """`chosen` is called only when the user picks an entry."""

    def __init__(self, chosen: Callable[[Any], object]) -> None:
        super().__init__()
        self._options: list[tuple[Any, str]] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.activated.connect(lambda index: chosen(self._options[index][0]))

    def offer(self, options: Sequence[tuple[Any, str]], current: Any) -> None:
        if self.view().isVisible():
            return
        if list(options) != self._options:
            self._options = list(options)
            self.clear()
            self.addItems([text for _, text in options])
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex(next((n for n, (value, _) in enumerate(options) if value == current), -1))


class OneColumnEditor(QStyledItemDelegate):
    """Qt makes a whole row editable, or none of it."""

    def __init__(self, view: QWidget, column: int) -> None:
        super().__init__(view)
        self._column = column

    def createEditor(self, parent: QWidget, option: Any, index: QModelIndex) -> QWidget | None:
        return QLineEdit(parent) if index.column() == self._column else None


def confirmed(parent: QWidget, question: str) -> bool:
    return QMessageBox.question(parent, "Pipe Route", question) == QMessageBox.StandardButton.Yes


def outline(widget: QWidget, problem: Problem | None) -> None:
    colour = problem and (_AMBER if problem.is_warning else VERMILION)
    kind = "QComboBox" if isinstance(widget, QComboBox) else widget.metaObject().className()
    sheet = f"{kind} {{ border: 1px solid {colour}; padding: 2px; }}" if colour else ""
    if sheet != widget.styleSheet():
        widget.setStyleSheet(sheet)


def _decimal_mark() -> str:
    return number(0.5, ".1f")[1]


def number_text(value: float | str | None) -> str:
    """With the user's decimal mark, and no thousands separator."""
    if isinstance(value, (int, float)):
        return format(float(f"{value:.7g}"), ".12g").replace(".", _decimal_mark())
    return value or ""


def number_in(text: str) -> float | str:
    """The text itself if it is no number, or if it could be one a thousand times larger."""
    amount = parse_amount(text) if text.strip() else None
    # QGIS's language and its number format are set apart, and the user may be going by either.
    if amount is None or (amount.is_ambiguous and {_decimal_mark(), QLocale().decimalPoint()} != {amount.separator}):
        return text.strip()
    return amount.readings.get(_decimal_mark(), next(iter(amount.readings.values())))
