"""The review panel: routes side by side, their ground, pressure and costs, and what-ifs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QLabel, QSplitter, QVBoxLayout, QWidget

from ..core.colours import BLUE
from ..core.packages import require
from ..core.report.charts import MOST_ROUTES, draw_costs, draw_profile
from ..core.text import tr
from ..core.units import Quantity
from .chart_view import ChartView
from .layer_routes import ShownRoute
from .map_marks import MapMarks
from .memory import Memory
from .route_list import RouteList
from .what_if_bar import WhatIfBar


class ReviewPanel(QgsDockWidget):
    def __init__(self, iface: Any, memory: Memory) -> None:
        require("matplotlib")
        super().__init__(tr("Pipe Route review"), iface.mainWindow())
        self.setObjectName("PipeRouteReview")
        self._iface = iface
        self._shown: list[ShownRoute] = []
        self.marker = MapMarks(iface.mapCanvas())
        self.routes = RouteList()
        self.profile, self.costs = ChartView(draw_profile, 620), ChartView(draw_costs, 280)
        self.what_if = WhatIfBar(iface, memory)
        self.readout = QLabel()

        splitter = QSplitter()
        for widget in (self.routes, self.profile, self.costs):
            splitter.addWidget(widget)
        splitter.setSizes([490, 510, 260])
        self.what_if.layout().addWidget(self.readout)
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addWidget(splitter, 1)
        layout.addWidget(self.what_if)

        # Layers arrive and leave in bursts, and get their names and records a moment later.
        self._soon = QTimer(self, singleShot=True, interval=50)
        self._soon.timeout.connect(self._reload)
        project = QgsProject.instance()
        self._links = [
            (project.layersAdded, self._reload_soon),
            (project.layersRemoved, self._reload_soon),
            (project.layerTreeRoot().nameChanged, self._reload_soon),
            (iface.currentLayerChanged, self.routes.choose_layer),
            (self.routes.outdated, self._reload_soon),
            (self.routes.itemSelectionChanged, self._on_choice),
            (self.what_if.changed, self._draw),
            (self.profile.hovered, self._on_hover),
            (self.profile.left, self._on_leave),
            (self.profile.clicked, self._on_click),
            (self.closed, self._on_close),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    def shut_down(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._soon.stop()
        self.marker.clear()
        self.what_if.shut_down()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._reload_soon()

    def _reload_soon(self, *_: object) -> None:
        if self.isVisible():
            self._soon.start()

    def _reload(self) -> None:
        known = self.routes.layer_ids
        self.routes.reload()
        new = [layer_id for layer_id in self.routes.layer_ids if layer_id not in known]
        # Choosing another route would end a what-if that is under way.
        if new and self.what_if.shown() is None:
            self.routes.choose_layer(QgsProject.instance().mapLayer(new[0]))

    def _on_close(self) -> None:
        self.marker.clear()
        self.what_if.follow(None)

    def _on_choice(self) -> None:
        self.what_if.follow(next(iter(self.routes.chosen()), None))
        self._draw()

    def _draw(self) -> None:
        changed = self.what_if.shown()
        self._shown = [*self.routes.chosen()[:1], *([changed] if changed else []), *self.routes.chosen()[1:]][
            :MOST_ROUTES
        ]
        for chart in (self.profile, self.costs):
            chart.show_routes([route.view for route in self._shown])

    def _on_hover(self, distance: float) -> None:
        route = self._shown[0]
        view, units = route.view, route.view.units
        self.marker.clear()
        self.marker.add_point(route.crs, *route.point_at(distance), BLUE)
        figures = (
            (Quantity.DISTANCE, Quantity.LENGTH, distance),
            (Quantity.LENGTH, Quantity.LENGTH, float(np.interp(distance, view.distance, view.z))),
            (view.pressure_kind, view.pressure_kind, float(np.interp(distance, view.distance, view.pressure))),
        )
        texts = [units.show(shown, units.to_si(held, x)) for shown, held, x in figures if not math.isnan(x)]
        self.readout.setText("  ·  ".join(texts))

    def _on_leave(self) -> None:
        self.marker.clear()
        self.readout.clear()

    def _on_click(self, distance: float) -> None:
        route = self._shown[0]
        layer = QgsProject.instance().mapLayer(route.layer_id)
        if layer is not None:
            layer.selectByIds([route.feature_at(distance)])
