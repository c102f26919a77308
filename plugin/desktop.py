"""The menu, and what it opens."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditFormConfig,
    QgsProcessingUtils,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core.colours import VERMILION
from ..core.errors import PipeRouteError
from ..core.example import CRS, write_demo
from ..core.text import tr
from ..processing.algorithm import ICON
from ..processing.outputs.styles import line
from ..processing.reading import stored_layer
from .demo_project import demo_layers
from .memory import Memory
from .panel import ReviewPanel


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.memory = Memory()
        self.panel: ReviewPanel | None = None
        self.dialog: Any = None
        self.menu = QMenu("Pipe Route", iface.pluginMenu())
        self.menu.setIcon(QIcon(ICON))
        self._add(tr("Optimal route…"), self.open_dialog)
        self._add(tr("Draw sections"), self.draw_sections)
        self._add(tr("Review panel"), self.show_panel)
        self.menu.addSeparator()
        self._add(tr("Open the demo"), self.open_demo)
        iface.pluginMenu().addMenu(self.menu)
        QgsProject.instance().cleared.connect(self.memory.forget_site)

    def _add(self, label: str, action: Callable[[], object]) -> None:
        def run() -> None:
            try:
                action()
            except PipeRouteError as error:
                self._iface.messageBar().pushWarning("Pipe Route", str(error))

        self.menu.addAction(label).triggered.connect(lambda: run())

    def remove(self) -> None:
        QgsProject.instance().cleared.disconnect(self.memory.forget_site)
        self._close_dialog()
        self.memory.dialogs.remove()
        if self.panel is not None:
            self.panel.shut_down()
            self._iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        sip.delete(self.menu)
        self.memory.forget_site()
        self.panel = None

    def _close_dialog(self) -> None:
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            self.dialog.close()
            # At once: a Processing dialog that outlives the map canvas crashes QGIS as it exits.
            QCoreApplication.sendPostedEvents(self.dialog, QEvent.Type.DeferredDelete)
        self.dialog = None

    def open_dialog(self) -> None:
        try:
            from processing import createAlgorithmDialog
        except ImportError as error:
            raise PipeRouteError(tr("Turn on the Processing plugin in the plugin manager.")) from error
        self._close_dialog()
        self.dialog = createAlgorithmDialog("piperoute:optimalroute")
        self.dialog.show()

    def show_panel(self) -> None:
        if self.panel is None:
            self.panel = ReviewPanel(self._iface, self.memory)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self.panel)
        self.panel.show()
        self.panel.raise_()

    def draw_sections(self) -> QgsVectorLayer:
        """A scratch layer, ready to draw in, that numbers its lines as they are drawn."""
        project = QgsProject.instance()
        layer = QgsVectorLayer("LineString?crs=EPSG:4326&field=section:integer", tr("Sections"), "memory")
        if project.crs().isValid():
            layer.setCrs(project.crs())
        layer.setRenderer(QgsSingleSymbolRenderer(line(VERMILION, 0.4)))
        layer.setDefaultValueDefinition(0, QgsDefaultValue('coalesce(maximum("section"), 0) + 1'))
        form = layer.editFormConfig()
        form.setSuppress(QgsEditFormConfig.FeatureFormSuppress.SuppressOn)
        layer.setEditFormConfig(form)
        project.addMapLayer(layer)
        self.memory.store({**self.memory.stored(), "SECTIONS": stored_layer(layer), "ORDER_FIELD": "section"})
        self._iface.setActiveLayer(layer)
        layer.startEditing()
        self._iface.actionAddFeature().trigger()
        hint = tr("Draw lines across the corridor, from the inlet to the outlet. A right-click ends each line.")
        self._iface.messageBar().pushInfo("Pipe Route", hint)
        return layer

    def open_demo(self) -> None:
        if not self._iface.newProject(True):
            return
        parameters = write_demo(Path(tempfile.mkdtemp(prefix="demo", dir=QgsProcessingUtils.tempFolder())))
        project, layers = QgsProject.instance(), demo_layers(parameters)
        project.setTitle(tr("Pipe Route demo (synthetic landscape)"))
        project.setCrs(QgsCoordinateReferenceSystem(CRS))
        for name, layer in reversed(layers.items()):
            project.addMapLayer(layer, False)
            project.layerTreeRoot().insertLayer(0, layer).setExpanded(name == "SOIL")
            parameters[name] = [stored_layer(layer)] if name == "NO_GO" else stored_layer(layer)
        self.memory.store(parameters)
        self._iface.setActiveLayer(layers["SECTIONS"])
        # The canvas zooms to the first layer of a project by itself, a moment later.
        QTimer.singleShot(0, self._iface.mapCanvas().zoomToFullExtent)
        self.open_dialog()
        self.show_panel()
