"""The panel's charts: matplotlib figures shown as pictures.

matplotlib's own Qt widget must match QGIS's Qt, which it often does not. Its plain renderer always does.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.PyQt.QtCore import QEvent, QPoint, QSize, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QMouseEvent, QPainter, QPaintEvent, QPalette, QResizeEvent
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.packages import require
from ...core.report.charts import chart_distance, new_figure, recolour
from ...core.report.view import RouteView
from ..widgets import is_dark

_DPI = 96


class ChartView(QWidget):
    """If `draw` returns axes over distance, the signals give the distance under the mouse, in m or ft."""

    hovered = pyqtSignal(float)
    left = pyqtSignal()
    clicked = pyqtSignal(float)

    def __init__(self, draw: Callable[[Any, Sequence[RouteView]], Any]) -> None:
        super().__init__()
        self._draw, self.readout = draw, ""
        self.views: Sequence[RouteView] = []
        self.axes: list[Any] = []
        self._image = QImage()
        self._cursor: int | None = None
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._render)
        self.setMouseTracking(True)
        self.setMinimumSize(200, 170)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(400, 300)

    def show_routes(self, views: Sequence[RouteView]) -> None:
        self.views = views
        self._render()

    def show_readout(self, text: str) -> None:
        self.readout = text
        self.update()

    def colours(self) -> tuple[QColor, QColor]:
        """Of the paper and the ink."""
        paper = self.window().palette().color(QPalette.ColorRole.Window)
        return (paper, QColor("#eeeeee")) if is_dark(self) else (QColor("white"), QColor("black"))

    def _render(self) -> None:
        self._image, self.axes = QImage(), []
        if self.views and self.isVisible():
            ratio = self.devicePixelRatioF()
            figure = new_figure(self.width() / _DPI, self.height() / _DPI)
            figure.set_dpi(_DPI * ratio)
            canvas = require("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
            self.axes = self._draw(figure, self.views) or []
            paper, ink = self.colours()
            if is_dark(self):
                recolour(figure, paper.name(), ink.name())
            pixels, (width, height) = canvas.print_to_buffer()
            self._image = QImage(pixels, width, height, QImage.Format.Format_RGBA8888).copy()
            self._image.setDevicePixelRatio(ratio)
        self.update()

    def distance_at(self, position: QPoint) -> float | None:
        if not self.axes:
            return None
        x, _ = self.axes[0].transData.inverted().transform((position.x() * self.devicePixelRatioF(), 0))
        distance = x / chart_distance(self.views[0].units)
        return distance if 0 <= distance <= self.views[0].distance[-1] else None

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._later.start(80)

    def showEvent(self, event: QEvent) -> None:
        self._later.start(0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._later.start(80)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        paper, ink = self.colours()
        painter.fillRect(self.rect(), paper)
        painter.drawImage(0, 0, self._image)
        if self._cursor is not None and self.axes:
            top, bottom = 1 - self.axes[0].get_position().y1, 1 - self.axes[-1].get_position().y0
            painter.setPen(ink)
            painter.drawLine(self._cursor, round(top * self.height()), self._cursor, round(bottom * self.height()))
            box = painter.boundingRect(self.rect().adjusted(0, 2, -6, 0), Qt.AlignmentFlag.AlignRight, self.readout)
            painter.fillRect(box, paper)
            painter.drawText(box, Qt.AlignmentFlag.AlignRight, self.readout)
        painter.end()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        distance = self.distance_at(event.pos())
        if distance is None:
            self.leaveEvent(event)
            return
        self._cursor = event.pos().x()
        self.update()
        self.hovered.emit(distance)

    def leaveEvent(self, event: QEvent) -> None:
        self._cursor = None
        self.update()
        self.left.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        distance = self.distance_at(event.pos())
        if distance is not None and event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(distance)
