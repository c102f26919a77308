"""A field picker for a layer that may be a raster. QGIS's own picker crashes on one."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsProcessingContext, QgsProcessingParameterDefinition, QgsProcessingUtils
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsProcessingParameterWidgetFactoryInterface
from qgis.PyQt.QtWidgets import QComboBox

from ..processing.stored import project_context
from ..processing.vector_source import is_null
from .widgets import IgnoresWheel

_WIDGET_TYPE = "piperoute_class_field"


def picker_metadata() -> dict[str, Any]:
    """QGIS 4.4 finds a widget only by a registered type. 3.22 ignores that, and 3.40 crashes on one from Python."""
    by_class = {"class": f"{__name__}.ClassFieldPicker"}
    return {"widget_wrapper": by_class if Qgis.QGIS_VERSION_INT < 34400 else {"widget_type": _WIDGET_TYPE}}


class ClassFieldFactory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return _WIDGET_TYPE

    def createWidgetWrapper(self, definition: QgsProcessingParameterDefinition, kind: Any) -> ClassFieldPicker:
        return ClassFieldPicker(definition)

    def compatibleParameterTypes(self) -> list[str]:
        return []

    def compatibleOutputTypes(self) -> list[str]:
        return []


class _FieldBox(IgnoresWheel, QComboBox):
    pass


class ClassFieldPicker(QgsAbstractProcessingParameterWidgetWrapper):
    def __init__(self, definition: QgsProcessingParameterDefinition, *_: Any) -> None:
        super().__init__(definition)

    def createWidget(self) -> QComboBox:
        box = _FieldBox(editable=True, toolTip=self.parameterDefinition().toolTip())
        box.editTextChanged.connect(self._on_edit)
        return box

    @property
    def _box(self) -> QComboBox:
        # QGIS takes the widget over, and the Python object that made it goes stale.
        return self.wrappedWidget()

    def _on_edit(self) -> None:
        self.widgetValueHasChanged.emit(self)

    def postInitialize(self, wrappers: list[Any]) -> None:
        for wrapper in wrappers:
            if f"{wrapper.parameterDefinition().name()}_FIELD" == self.parameterDefinition().name():
                wrapper.widgetValueHasChanged.connect(self._list_fields)
                self._list_fields(wrapper)

    def _list_fields(self, layer_wrapper: Any) -> None:
        context = project_context()
        source = layer_wrapper.parameterValue()
        layer = QgsProcessingUtils.mapLayerFromString(source, context) if isinstance(source, str) else source
        names = layer.fields().names() if hasattr(layer, "fields") else []
        chosen = self._box.currentText()
        self._box.clear()
        self._box.addItems(["", *names])
        self._box.setEditText(chosen if chosen in names else "")

    def setWidgetValue(self, value: Any, context: QgsProcessingContext) -> None:
        self._box.setEditText("" if is_null(value) else str(value))

    def widgetValue(self) -> str | None:
        return self._box.currentText() or None
