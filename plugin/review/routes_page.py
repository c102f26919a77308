"""The scenarios side by side, with their ground, pressure and costs."""

from __future__ import annotations

import html
import math
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QSplitter, QTabWidget, QTextBrowser

from ...core.colours import BLUE, CATEGORIES
from ...core.report.charts import MOST_ROUTES, draw_costs, draw_profile
from ...core.text import tr
from ...core.units import Quantity
from ..map_marks import MapMarks
from ..scenarios.layer_routes import ShownRoute
from ..scenarios.staleness import why_stale
from ..widgets import Note, button, column_of, row_of
from ..workspace import Workspace
from .actions import Actions
from .chart_view import ChartView
from .entries import entry_of
from .route_list import RouteList
from .summary import comparison, summary
from .what_if_bar import WhatIfBar


class RoutesPage(QSplitter):
    def __init__(self, iface: Any, workspace: Workspace) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._workspace = workspace
        self._shown: list[ShownRoute] = []
        self.stale: dict[str, str] = {}
        self.marker, self.outlines = MapMarks(iface.mapCanvas()), MapMarks(iface.mapCanvas())
        self.routes = RouteList()
        self.actions_bar, self.what_if = Actions(iface, workspace, self.routes), WhatIfBar(iface, workspace)
        self.status, self.stale_note = Note(), Note()
        self.again = button(
            tr("Run again"), self.actions_bar.run_again, tr("As a new scenario, on today's layers and prices.")
        )
        self._stale_row = row_of(self.stale_note, self.again, stretched=self.stale_note)
        self.profile, self.costs, self.notes = ChartView(draw_profile), ChartView(draw_costs), QTextBrowser()
        self.charts = QTabWidget()
        self.charts.setDocumentMode(True)
        for widget, title in ((self.profile, tr("Profile")), (self.costs, tr("Costs")), (self.notes, tr("Notes"))):
            self.charts.addTab(widget, title)
        upper = (self.routes, self._stale_row, self.status, self.actions_bar, self.what_if)
        self.addWidget(column_of(*upper, stretched=self.routes, margin=3))
        self.addWidget(self.charts)
        self.setChildrenCollapsible(False)
        self.setSizes([250, 300])
        self.routes.itemSelectionChanged.connect(self._on_choice)
        self.routes.itemClicked.connect(self.reveal)
        self.actions_bar.compared.connect(self.reveal)
        self.what_if.solver.changed.connect(self._draw)
        self.what_if.solver.changed.connect(self._make_room)
        self.profile.hovered.connect(self._on_hover)
        self.profile.left.connect(self._on_leave)
        self.profile.clicked.connect(self._on_click)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Docked under the map, the charts go beside the list."""
        is_wide = self.width() > max(1.6 * self.height(), 800)
        self.setOrientation(Qt.Orientation.Horizontal if is_wide else Qt.Orientation.Vertical)
        super().resizeEvent(event)

    def reload(self) -> None:
        workspace = self._workspace
        self.routes.show_entries([entry_of(one, workspace.follower.live.get(one.key)) for one in workspace.store.all()])

    def check_staleness(self) -> None:
        workspace = self._workspace
        scenarios = [one for one in workspace.store.all() if one.key in self.routes.items]
        self.stale = {one.key: why_stale(one, workspace.setup, workspace.store.prints) for one in scenarios}
        self.routes.mark_stale(self.stale)
        reason = next((self.stale.get(entry.scenario.key, "") for entry in self.routes.chosen()), "")
        self.stale_note.say(reason, is_warning=True)
        self._stale_row.setVisible(bool(reason))
        self.again.setEnabled(not workspace.runner.background.is_busy)
        self.actions_bar.refresh()
        self._make_room()

    def _make_room(self) -> None:
        """A splitter pays no heed to text that wraps."""
        upper = self.widget(0)
        upper.layout().activate()
        upper.setMinimumHeight(max(upper.layout().minimumHeightForWidth(upper.width()), 0))

    def clear_marks(self) -> None:
        self.marker.clear()
        self.outlines.clear()
        self.what_if.follow(None)

    def reveal(self) -> None:
        """The map shows the chosen scenarios, and no others."""
        chosen = [entry.scenario for entry in self.routes.chosen()]
        for scenario in self._workspace.store.all() if chosen else ():
            if scenario.group is not None:
                scenario.group.setItemVisibilityChecked(scenario in chosen)

    def _on_choice(self) -> None:
        chosen = self.routes.chosen()
        self.what_if.follow(chosen[0] if chosen and self.isVisible() else None)
        lines = [comparison(chosen[0], other) for other in chosen[1:4]] or [summary(entry) for entry in chosen]
        self.status.say(
            "\n".join(filter(None, lines))
            or tr("No route yet. Go through the steps, and press Run.") * (not self.routes.items),
            len(chosen) == 1 and not chosen[0].is_feasible,
        )
        self.check_staleness()
        self._draw()

    def _show_notes(self) -> None:
        scenarios = [entry.scenario for entry in self.routes.chosen()[:1]]
        log: list[list[Any]] = [
            [f"{tr('What if')}: {text}", True]
            for one in scenarios
            for step in one.trial[-1:]
            for text in step["warnings"]
        ]
        log += [note for one in scenarios for note in one.log]
        warnings = [f"<p>⚠ {html.escape(text)}</p>" for text, is_warning in log if is_warning]
        self.notes.setHtml(
            "".join([*warnings, *(f"<p>{html.escape(text)}</p>" for text, is_warning in log if not is_warning)])
        )
        self.charts.setTabText(2, f"{tr('Notes')} ({len(warnings)})" if warnings else tr("Notes"))

    def _draw(self) -> None:
        self._show_notes()
        chosen, changed = self.routes.chosen(), self.what_if.shown()
        entries = [one for entry in chosen for one in ([entry] if entry.route is not None else entry.children[:1])]
        routes = [entry.route for entry in entries if entry.route is not None]
        if not routes and chosen and chosen[0].note:
            return  # The figures are on their way, and an empty chart would only flicker.
        routes = [*routes[:1], *([changed] if changed and routes else []), *routes[1:]]
        # Routes in other units than the first cannot share its axes.
        self._shown = [route for route in routes if route.view.units is routes[0].view.units][:MOST_ROUTES]
        for chart in (self.profile, self.costs):
            chart.show_routes([route.view for route in self._shown])
        self.outlines.clear()
        # In the colours of the charts, where the map alone does not tell which route is meant.
        if self.isVisible() and (len(chosen) > 1 or any(entry.is_child or entry.scenario.is_study for entry in chosen)):
            for route, colour in zip(self._shown, CATEGORIES):
                if route is not changed:
                    self.outlines.add_line(route.crs, route.xy, colour, 4)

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
        self.profile.show_readout(" · ".join(texts))

    def _on_leave(self) -> None:
        self.marker.clear()
        self.profile.show_readout("")

    def _on_click(self, distance: float) -> None:
        route = self._shown[0]
        layer = QgsProject.instance().mapLayer(route.layer_id)
        if layer is not None:
            layer.selectByIds([route.feature_at(distance)])
