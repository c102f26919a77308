"""The first step: where the line starts and ends, or which wells a network gathers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDefaultValue, QgsEditFormConfig, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QRadioButton

from ...core.colours import VERMILION
from ...core.inputs.parameters.convert import shown_as
from ...core.inputs.wells import needed_fields
from ...core.text import tr
from ...core.units import Quantity
from ...core.workspace.guesses import well_fields
from ...processing.outputs.styles import line
from ...processing.reading import stored_layer
from ..widgets import Note, button, row_of
from .checker import Checker
from .ends_tool import EndsTool
from .model import Setup
from .page import Page

_UNITS_OF_FIELDS = {
    "GAS_RATE_FIELD": Quantity.GAS_RATE,
    "LIQUID_RATE_FIELD": Quantity.LIQUID_RATE,
    "PRESSURE_FIELD": Quantity.PRESSURE,
    "OUTLET_PRESSURE_FIELD": Quantity.PRESSURE,
}


class EndsPage(Page):
    def __init__(self, iface: Any, setup: Setup, checker: Checker) -> None:
        super().__init__(setup, checker, tr("Ends"))
        self._iface = iface
        self.tool = EndsTool(iface.mapCanvas(), setup)
        self.one_line, self.network = QRadioButton(tr("One line")), QRadioButton(tr("A network of wells"))
        self.one_line.clicked.connect(lambda: self._set_network(False))
        self.network.clicked.connect(lambda: self._set_network(True))
        self.place = button(tr("Place on the map"), self._toggle_tool)
        self.place.setCheckable(True)
        self.tool.activated.connect(lambda: self.place.setChecked(True))
        self.tool.deactivated.connect(lambda: self.place.setChecked(False))
        self.swap = button(tr("Swap"), self._swap, tr("Make the inlet the outlet."))
        self.draw = button(tr("Draw sections"), self.draw_sections)
        self._hint, self._of_sections = Note(), Note()
        self._forms = (
            self.form("SOURCES", "NAME_FIELD", "GAS_RATE_FIELD", "LIQUID_RATE_FIELD", "PRESSURE_FIELD"),
            self.form("INLET", "OUTLET", "OUTLETS", "OUTLET_PRESSURE_FIELD"),
            self.form("SECTIONS", "ORDER_FIELD"),
            self.more_options(
                ("INLET_LAYER", "OUTLET_LAYER", "VIA", "POINT_SPACING", "REFINE", "MAX_SKEW", "METHOD", "TABLE_SIZE")
            ),
        )
        self.editors["SOURCES"].activated.connect(self._guess_fields)
        wells, ends, sections, more = self._forms
        self.lay_out(
            *(row_of(self.one_line, self.network), wells, self._hint, row_of(self.place, self.swap), ends),
            *(self._of_sections, sections, row_of(self.draw), more),
        )

    def refresh(self) -> None:
        setup, model = self.setup, self.setup.model
        (self.network if setup.is_network else self.one_line).setChecked(True)
        idle = {end for end in ("INLET", "OUTLET") if end not in self.tool.ends}
        fields = needed_fields(model)
        idle |= set(_UNITS_OF_FIELDS) - {*fields, *["OUTLET_PRESSURE_FIELD"] * ("PRESSURE_FIELD" in fields)}
        for form in self._forms:
            form.refresh(set(setup.job.parameters) - idle, self.checker.problems)
        for name, quantity in _UNITS_OF_FIELDS.items():
            form = self._forms[name.startswith("OUTLET")]
            label = form.parameters[name].label.rpartition(" (")[0]
            form.labels[name].setText(f"{label} ({setup.units.symbol(shown_as(quantity, setup.system))})")
        self._hint.say(
            tr("Click the plant on the map, or choose a layer of plants and existing lines.")
            if setup.is_network
            else tr("Click the inlet (blue) on the map, and then the outlet (red). Drag either to move it.")
        )
        hint = tr("The search is free. To hold the route to a corridor, draw section lines across it.")
        self._of_sections.say("" if setup.is_network else hint)
        for widget in (self.swap, self.draw):
            widget.setVisible(not setup.is_network)
        self.place.setEnabled(bool(self.tool.ends))

    def _set_network(self, is_network: bool) -> None:
        self.setup.is_network = is_network
        self.setup.touch()

    def _toggle_tool(self) -> None:
        canvas = self._iface.mapCanvas()
        (canvas.setMapTool if self.place.isChecked() else canvas.unsetMapTool)(self.tool)

    def _swap(self) -> None:
        for one, other in (("INLET", "OUTLET"), ("INLET_LAYER", "OUTLET_LAYER")):
            first, second = self.setup.get(one), self.setup.get(other)
            self.setup.set(one, second)
            self.setup.set(other, first)

    def _guess_fields(self) -> None:
        wells = self.setup.layer("SOURCES")
        names = wells.fields().names() if wells is not None else []
        for name in self._forms[0].parameters:
            if name != "SOURCES" and self.setup.get(name) not in names:
                self.setup.set(name, well_fields(names).get(name))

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
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
        self.setup.set("SECTIONS", stored_layer(layer))
        self.setup.set("ORDER_FIELD", "section")
        self._iface.setActiveLayer(layer)
        layer.startEditing()
        self._iface.actionAddFeature().trigger()
        hint = tr("Draw lines across the corridor, from the inlet to the outlet. A right-click ends each line.")
        self._iface.messageBar().pushInfo("Pipe Route", hint)
        return layer
