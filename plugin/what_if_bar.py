"""The panel's what-if controls."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsMemoryProviderUtils, QgsPointXY, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QToolButton, QWidget

from ..core.colours import ORANGE, VERMILION
from ..core.feedback import Feedback
from ..core.report.view import RouteView, view_of
from ..core.results.route_tables import segment_table
from ..core.text import tr
from ..core.units import Quantity
from ..processing.outputs.dressing import dress_layer, read_record, run_record
from ..processing.outputs.formats import add_rows, qgis_fields
from .layer_routes import ShownRoute
from .map_marks import MapMarks
from .memory import Memory
from .what_if import WhatIf


class WhatIfBar(QWidget):
    changed = pyqtSignal()

    def __init__(self, iface: Any, memory: Memory) -> None:
        super().__init__()
        self._canvas, self._memory = iface.mapCanvas(), memory
        self._base: RouteView | None = None
        self.session: WhatIf | None = None
        self.marks = MapMarks(self._canvas)
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self.tool.canvasClicked.connect(self._on_click)
        self.tool.deactivated.connect(self._release_buttons)
        self._canvas.destinationCrsChanged.connect(self._refresh)

        self.via = _button(tr("Force through"), tr("Click the map to force the route through a point."), True)
        self.avoid = _button(tr("Keep out"), tr("Click the map to keep the route out of a circle."), True)
        self.radius = QSpinBox(
            minimum=1, maximum=1_000_000, singleStep=50, value=300, toolTip=tr("Radius of the circle")
        )
        self.undo = _button(tr("Undo"), tr("Take back the last change."))
        self.keep = _button(tr("Keep as layer"), tr("Add the changed route to the project."))
        self.status = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.via.clicked.connect(lambda: self._pick_with(self.via))
        self.avoid.clicked.connect(lambda: self._pick_with(self.avoid))
        self.undo.clicked.connect(lambda: self.session and self.session.undo())
        self.keep.clicked.connect(lambda: self.keep_as_layer())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (QLabel(tr("What if")), self.via, self.avoid, self.radius, self.undo, self.keep):
            layout.addWidget(widget)
        layout.addWidget(self.status, 1)
        self._refresh()

    def follow(self, route: ShownRoute | None) -> None:
        """Changes are kept while the chosen route comes from the same run."""
        layer = QgsProject.instance().mapLayer(route.layer_id) if route is not None else None
        # The routes to a free end's other points are not that run's optimum.
        record = {} if layer is None or "free_end" in layer.fields().names() else read_record(layer)
        if self.session is not None and self.session.run_id != record.get("run"):
            self.session.stop()
            self.session = None
        self._base = None if route is None else route.view
        if self.session is None and route is not None and record.get("algorithm") == "optimalroute":
            self.session = WhatIf(record, route.view.cost, self._memory)
            self.session.changed.connect(self._refresh)
            self.session.changed.connect(self.changed)
            self.radius.setSuffix(f" {route.view.units.symbol(Quantity.LENGTH)}")
        self._refresh()

    def shown(self) -> ShownRoute | None:
        """The changed route, if there is one."""
        if self.session is None or not self.session.steps:
            return None
        route = self.session.steps[-1].route
        view, projector = view_of(tr("What if"), route), route.job.projector
        crs = projector.system(route.frame.output_crs)  # type: ignore[attr-defined]
        return ShownRoute(view, crs, route.frame.to_output(route.profile.xyz[:, :2]), view.distance)

    def _pick_with(self, button: QToolButton) -> None:
        if not button.isChecked():
            self._canvas.unsetMapTool(self.tool)
            return
        self._canvas.setMapTool(self.tool)
        for other in (self.via, self.avoid):
            other.setChecked(other is button)

    def _release_buttons(self) -> None:
        self.via.setChecked(False)
        self.avoid.setChecked(False)

    def _on_click(self, point: QgsPointXY, button: Qt.MouseButton) -> None:
        if self.session is not None and self._base is not None and button == Qt.MouseButton.LeftButton:
            radius = self._base.units.to_si(Quantity.LENGTH, float(self.radius.value()))
            self.session.add(
                point, self._canvas.mapSettings().destinationCrs(), radius if self.avoid.isChecked() else None
            )

    def _refresh(self) -> None:
        session, shown = self.session, self.shown()
        for widget in (self.via, self.avoid, self.radius):
            widget.setEnabled(session is not None)
        for widget in (self.undo, self.keep):
            widget.setEnabled(session is not None and shown is not None and not session.is_busy)
        if session is None:
            self._canvas.unsetMapTool(self.tool)
        self.status.setText(self._status(shown))
        self.status.setStyleSheet(f"color: {VERMILION}" if session is not None and session.error else "")
        self.marks.clear()
        if session is None or shown is None:
            return
        step = session.steps[-1]
        self.marks.add_line(shown.crs, shown.xy, ORANGE, 4)
        angle = np.linspace(0, 2 * np.pi, 73)
        for circle in step.constraints.zones:
            ring = circle.lines[0] + circle.radius * np.column_stack([np.cos(angle), np.sin(angle)])
            self.marks.add_line(shown.crs, step.route.frame.to_output(ring), VERMILION, 2)
        for section in step.constraints.via:
            x, y = step.route.frame.to_output(section.vertices)[0]
            self.marks.add_point(shown.crs, x, y, ORANGE)

    def _status(self, shown: ShownRoute | None) -> str:
        session, base = self.session, self._base
        if session is None or base is None:
            return tr("Choose a route made by 'Optimal route' to try changes on it.")
        if session.is_busy:
            return tr("Solving…")
        if session.error or shown is None:
            return session.error
        view = shown.view
        parts = [
            tr("Cost {change:+,.0f} ({share:+.2f} %)").format(
                change=view.cost - base.cost, share=100 * (view.cost / (base.cost or math.nan) - 1)
            )
        ]
        if not math.isnan(view.drop):
            text = tr("drop {change:+.3g} {unit}, margin {margin:.3g} {unit}")
            parts.append(
                text.format(change=view.drop - base.drop, margin=view.margin, unit=view.units.symbol(Quantity.DROP))
            )
        return "; ".join([*parts, *session.steps[-1].warnings])

    def keep_as_layer(self) -> QgsVectorLayer | None:
        shown = self.shown()
        if self.session is None or shown is None:
            return None
        table = segment_table(self.session.steps[-1].route)
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            tr("What if"), qgis_fields(table), QgsWkbTypes.Type.LineString, shown.crs
        )
        add_rows(layer.dataProvider(), table, Feedback())
        layer.updateExtents()
        dress_layer(layer, table, "segments", {**run_record("whatif", {}), "profiles": [shown.view.stored()]})
        project = QgsProject.instance()
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
        return layer

    def shut_down(self) -> None:
        self.follow(None)
        self._canvas.destinationCrsChanged.disconnect(self._refresh)
        sip.delete(self.tool)


def _button(text: str, tip: str, is_mode: bool = False) -> QToolButton:
    return QToolButton(text=text, toolTip=tip, checkable=is_mode)
