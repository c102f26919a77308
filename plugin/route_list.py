"""The panel's list: every route of ours in the project, with its totals side by side."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QBrush, QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTreeWidget, QTreeWidgetItem

from ..core.colours import VERMILION
from ..core.errors import PipeRouteError
from ..core.text import money, tr
from ..core.units import Quantity
from .layer_routes import ShownRoute, is_route_layer, routes_in

_KEY = Qt.ItemDataRole.UserRole


class RouteList(QTreeWidget):
    outdated = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._routes: dict[str, ShownRoute] = {}
        self._watched: set[str] = set()
        self.setHeaderLabels([tr("Route"), tr("Cost"), tr("Length"), tr("Ups"), tr("Drop")])
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setToolTip(tr("Hold Ctrl to choose several routes and compare them."))
        self.setIndentation(12)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setStretchLastSection(False)

    def reload(self) -> None:
        """Read the project's layers again, keeping the choice where it still exists."""
        chosen = self._chosen_keys()
        self.blockSignals(True)
        self.clear()
        self._routes = {}
        items = {}
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            if is_route_layer(node.layer()):
                self._watch(node.layer())
                items.update(self._add_layer(node.layer()))
        kept = [items[key] for key in chosen if key in items] or list(items.values())[:1]
        if kept:
            self.setCurrentItem(kept[0])
        for item in kept:
            item.setSelected(True)
        self.blockSignals(False)
        self.itemSelectionChanged.emit()

    def _watch(self, layer: QgsVectorLayer) -> None:
        """A later run may write to the same file."""
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.dataChanged.connect(self.outdated)
            layer.willBeDeleted.connect(partial(self._watched.discard, layer.id()))

    def _add_layer(self, layer: QgsVectorLayer) -> dict[str, QTreeWidgetItem]:
        try:
            routes = routes_in(layer)
        except (PipeRouteError, KeyError, TypeError, ValueError):
            # Its fields or its CRS were edited out of shape.
            QTreeWidgetItem(self, [tr("{layer} (cannot be read)").format(layer=layer.name())]).setDisabled(True)
            return {}
        parent = self
        if len(routes) == 1:
            routes = [replace(routes[0], view=replace(routes[0].view, name=layer.name()))]
        else:
            parent = QTreeWidgetItem(self, [layer.name()])
            parent.setFlags(Qt.ItemFlag.ItemIsEnabled)
            parent.setFirstColumnSpanned(True)
            parent.setExpanded(len(routes) <= 12)
        items = {}
        for number, route in enumerate(routes):
            key = f"{layer.id()}/{number}"
            self._routes[key], items[key] = route, QTreeWidgetItem(parent, _cells(route))
            items[key].setData(0, _KEY, key)
            items[key].setToolTip(0, route.view.name if route.view.is_feasible else tr("Not feasible"))
            for column in range(1, self.columnCount()):
                items[key].setTextAlignment(column, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if not route.view.is_feasible:
                    items[key].setForeground(column, QBrush(QColor(VERMILION)))
        return items

    @property
    def layer_ids(self) -> list[str]:
        return list(dict.fromkeys(route.layer_id for route in self._routes.values()))

    def _chosen_keys(self) -> list[str]:
        return [item.data(0, _KEY) for item in self.selectedItems()]

    def chosen(self) -> list[ShownRoute]:
        """In the order they were chosen. Routes in other units than the first cannot share its axes."""
        routes = [self._routes[key] for key in self._chosen_keys() if key in self._routes]
        return [route for route in routes if route.view.units is routes[0].view.units]

    def choose_layer(self, layer: QgsMapLayer | None) -> None:
        if layer is None or any(route.layer_id == layer.id() for route in self.chosen()):
            return
        for item in self.findItems("", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive):
            if item.data(0, _KEY) == f"{layer.id()}/0":
                self.setCurrentItem(item)


def _cells(route: ShownRoute) -> list[str]:
    view = route.view
    figures = ((Quantity.LENGTH, view.length), (Quantity.LENGTH, view.ups), (Quantity.DROP, view.drop))
    return [
        view.name if view.is_feasible else f"✗ {view.name}",
        "–" if math.isnan(view.cost) else money(view.cost),
        *("–" if math.isnan(x) else view.units.show(kind, view.units.to_si(kind, x)) for kind, x in figures),
    ]
