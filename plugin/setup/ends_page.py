"""The first step: where the line starts and ends, or which wells a network gathers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDefaultValue, QgsEditFormConfig, QgsProject, QgsSingleSymbolRenderer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QRadioButton

from ...core.colours import VERMILION
from ...core.inputs.wells import FIELDS_WITH_UNITS, PRESSURE, VALUES, label_of, needed_values, unit_of_field
from ...core.text import tr, translate
from ...core.workspace.guesses import well_fields
from ...processing.outputs.styles import line
from ...processing.reading import stored_layer
from ..widgets import Note, button, row_of
from .checker import Checker
from .ends_tool import EndsTool
from .model import Setup
from .page import Page

_WELL_FIELDS = ("NAME_FIELD", *(f"{name}_FIELD" for name in VALUES))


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
        of_values = [one for name in VALUES for one in (f"{name}_FIELD", f"{name}_UNIT", f"SOURCE_{name}")]
        self._forms = (
            self.form("SOURCES", "NAME_FIELD", *of_values, "REPEATS"),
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
        needed = needed_values(model)
        for name in VALUES:
            if name not in needed or setup.get("SOURCES") is None:
                idle |= {f"{name}_FIELD", f"SOURCE_{name}"}
            if f"{name}_FIELD" in idle or setup.get(f"{name}_FIELD") is None:
                idle.add(f"{name}_UNIT")
        if PRESSURE not in needed:
            idle.add("OUTLET_PRESSURE_FIELD")
        if setup.get("SOURCES") is None:
            idle.add("REPEATS")
        for form in self._forms:
            form.refresh(set(setup.job.parameters) - idle, self.checker.problems)
        for name in FIELDS_WITH_UNITS:
            form = self._forms[name.startswith("OUTLET")]
            label = label_of(form.parameters[name])
            form.labels[name].setText(f"{label} ({translate(unit_of_field(name, setup.values))})")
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
        for name in _WELL_FIELDS:
            if self.setup.get(name) not in names:
                self.setup.set(name, well_fields(names).get(name))
                self._forget_unit(name)

    def _forget_unit(self, field: str) -> None:
        """A unit that was chosen for one field would overrule the heading of the next."""
        if field != "NAME_FIELD":
            self.setup.set(field.replace("_FIELD", "_UNIT"), None)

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
