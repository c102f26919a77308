"""From Processing's parameter values to those of `core`. This runs on the main thread."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ..core.credentials import without_secrets
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.inputs.parameters.declare import Kind, Parameter
from ..core.inputs.sources import Place, RasterSource, warn_of_other_layers, whole_file
from ..core.jobs.job_type import JobType
from ..core.open_files import is_address, locks_kept
from ..core.text import listing, tr
from .dropped_lines import warn_of_dropped_lines
from .frozen_prices import frozen_file
from .layer_sources import stored_source, with_provider
from .locations import Location, is_temporary, locations_of
from .parameters import definition
from .projector import QgisProjector
from .raster_source import open_raster
from .stored import inherited, stored_run
from .sublayers import open_sublayer, rasters_in, unnamed_sublayers
from .vector_source import QgisVector, is_null, without_crs_lookup

LAYER_KINDS = {
    Kind.VECTOR: QgsVectorLayer,
    Kind.WHOLE_FILES: (QgsRasterLayer, QgsVectorLayer),
    Kind.RASTER: QgsRasterLayer,
    Kind.MAP_LAYER: (QgsRasterLayer, QgsVectorLayer),
    Kind.MAP_LAYERS: (QgsRasterLayer, QgsVectorLayer),
}


@dataclass
class Inputs:
    """Each parameter that has a value, for `core` and as JSON to run again. Layers and points also as text."""

    projector: QgisProjector
    values: dict[str, Any] = field(default_factory=dict)
    stored: dict[str, Any] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    locations: list[tuple[str, Location]] = field(default_factory=list)  # what each parameter reads
    layers: dict[str, list[QgsMapLayer]] = field(default_factory=dict)
    opened: list[Any] = field(default_factory=list)
    feedback: Feedback = field(default_factory=Feedback)  # what was said while reading

    prices: dict[str, str] | None = None  # a copy of the cost table

    def close(self) -> None:
        for source in self.opened:
            source.close()

    def close_rasters(self) -> None:
        """They open again when they are next read."""
        for source in self.opened:
            if isinstance(source, RasterSource):
                source.close()


@locks_kept()
def read_inputs(job: JobType, parameters: dict[str, Any], context: QgsProcessingContext) -> Inputs:
    reader = _Reader(parameters, context)
    try:
        if job.own:
            reader.inherit(job)
        for parameter in job.parameters.values():
            reader.read(parameter, definition(parameter, job))
    except BaseException:
        reader.inputs.close()
        raise
    return reader.inputs


def stored_layer(layer: QgsMapLayer) -> dict[str, Any]:
    """The id finds it in the project, the source elsewhere. Passwords are left out."""
    # An id is made from the name, and the name of a layer opened from an address is made from that address.
    is_safe = layer.project() is not None or without_secrets(layer.source()) == layer.source()
    return {
        "id": layer.id() if is_safe else "",
        "source": stored_source(layer),
        "is_scratch": layer.providerType() == "memory",
    }


class _Reader:
    def __init__(self, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self._parameters, self._context = parameters, context
        map_crs = context.project().crs() if context.project() else QgsCoordinateReferenceSystem()
        self.inputs = Inputs(QgisProjector(context.transformContext(), map_crs))

    def inherit(self, job: JobType) -> None:
        """Fill what is left empty from the run that is stored with LINES."""
        given = {name: self._evaluated(value) for name, value in self._parameters.items()}
        given = {name: value for name, value in given.items() if not _is_empty(value) and not _is_blank_list(value)}
        lines = given.get("LINES")
        if lines is not None:
            source = lines.source if isinstance(lines, QgsProcessingFeatureSourceDefinition) else lines
            layer = self._opened(job.parameters["LINES"], self._evaluated(source))
            stored = inherited(job, stored_run(layer), given, self._context, self.inputs.feedback)
            self._parameters = {**given, **stored}
            if stored:
                note = tr("Parameters that were left empty come from the run stored with the layer.")
                self.inputs.feedback.info(note)

    def read(self, parameter: Parameter, definition: QgsProcessingParameterDefinition) -> None:
        name, kind = parameter.name, parameter.kind
        given = self._evaluated(self._parameters.get(name))
        given = definition.defaultValue() if _is_empty(given) else given
        if _is_empty(given):
            return
        value: Any
        stored: Any
        if kind in (Kind.WHOLE_FILES, Kind.MAP_LAYERS):
            # One at a time, since QGIS would pass over a layer that it cannot open.
            each = [self._layer(parameter, item) for item in _flattened(given) if not _is_empty(item)]
            value = [source for sources, _, _ in each for source in sources]
            stored, self.inputs.texts[name] = [s for _, s, _ in each], "; ".join(t for *_, t in each)
        elif kind in LAYER_KINDS:
            (value,), stored, self.inputs.texts[name] = self._layer(parameter, given)
        elif kind is Kind.POINT:
            value, stored = self._place(definition, given)
            self.inputs.texts[name] = stored
        elif kind is Kind.FILE:
            value = stored = os.path.abspath(str(given))
            self.inputs.locations.append((name, Location(Path(value))))
            self.inputs.prices = frozen_file(value)
            if is_temporary(value):
                self.inputs.texts[name] = Path(value).name
        else:
            value = stored = self._plain(kind, definition, given)
        self.inputs.values[name], self.inputs.stored[name] = value, stored

    def _plain(self, kind: Kind, definition: QgsProcessingParameterDefinition, given: Any) -> Any:
        """The value of a parameter that is stored just as `core` takes it."""
        name = definition.name()
        arguments = definition, {name: given}, self._context
        if kind is Kind.CHOICE:
            return QgsProcessingParameters.parameterAsEnum(*arguments)
        if kind is Kind.SWITCH:
            return str(given) != "0" and QgsProcessingParameters.parameterAsBoolean(*arguments)
        if kind is Kind.CRS:
            crs = self.inputs.projector.name(QgsProcessingParameters.parameterAsCrs(*arguments))
            if not crs:
                problem = tr("{name} is '{value}'. Choose a CRS, such as EPSG:32633.")
                raise InputError(problem.format(name=name, value=given))
            return crs
        if kind is Kind.MATRIX:
            cells = QgsProcessingParameters.parameterAsMatrix(*arguments)
            return ["" if is_null(cell) else cell for cell in _flattened(cells)]
        return given if isinstance(given, (int, float)) and kind is not Kind.TEXT else str(given)

    def _evaluated(self, value: Any) -> Any:
        return value.value(self._context.expressionContext())[0] if isinstance(value, QgsProperty) else value

    def _layer(self, parameter: Parameter, given: Any) -> tuple[list[Any], dict[str, Any], str]:
        """One source, or more for a no-go file of several layers."""
        is_limited = isinstance(given, QgsProcessingFeatureSourceDefinition)
        name = parameter.name
        layer = self._opened(parameter, self._evaluated(given.source if is_limited else given))
        title, inputs = _title(layer), self.inputs
        inputs.locations += [(name, location) for location in locations_of(layer)]
        warn_of_dropped_lines(name, layer, title, inputs.feedback)
        sublayers = unnamed_sublayers(layer)
        sources: list[Any]
        if isinstance(layer, QgsRasterLayer):
            sources = [open_raster(layer, title, inputs.projector)]
        elif sublayers and parameter.kind is Kind.WHOLE_FILES and not is_limited:
            parts = [self._sublayer(parameter, layer, *named) for named in sublayers.items()]
            inputs.opened += parts
            sources = whole_file(title, parts, inputs.feedback)
        elif not layer.isSpatial():
            raise InputError(tr("{parameter}: layer '{layer}' has no geometry.").format(parameter=name, layer=title))
        else:
            if sublayers:
                warn_of_other_layers(name, title, list(sublayers), inputs.feedback)
            limited = QgsProcessingUtils.variantToSource(given, self._context) if is_limited else None
            sources = [QgisVector(layer, title, inputs.projector, limited)]
            if name == "LINES":
                sources[0].working_crs = stored_run(layer).get("working_crs", "")
        inputs.opened += [source for source in sources if hasattr(source, "close")]
        is_part = is_limited and (given.selectedFeaturesOnly or given.featureLimit > 0)
        stored = stored_layer(layer) | ({"is_part": True} if is_part else {})
        inputs.layers.setdefault(name, []).append(layer)
        return sources, stored, title if stored["is_scratch"] else f"{title} ({stored['source']})"

    @locks_kept()
    def _opened(self, parameter: Parameter, reference: Any) -> QgsMapLayer:
        name, kinds = parameter.name, LAYER_KINDS[parameter.kind]
        if hasattr(reference, "sink"):  # the output of an earlier step
            reference = self._evaluated(reference.sink)
        layer = reference
        if not isinstance(reference, QgsMapLayer):
            layer = self._shapefile(str(reference))
        if layer is None:
            layer = QgsProcessingUtils.mapLayerFromString(str(reference), self._context)
        if isinstance(reference, str) and reference.startswith("GPKG:") and issubclass(QgsRasterLayer, kinds):
            layer = self._by_address(reference, QgsRasterLayer) or layer  # newer QGIS takes it for a vector layer
        if layer is None and with_provider(str(reference)) != str(reference):
            layer = QgsProcessingUtils.mapLayerFromString(with_provider(str(reference)), self._context)
        if layer is None:
            layer = self._by_address(str(reference), kinds)
        if isinstance(layer, kinds) and layer.isValid() and (isinstance(layer, QgsVectorLayer) or layer.bandCount()):
            return layer
        shown = reference.name() if isinstance(reference, QgsMapLayer) else str(reference)
        rasters = rasters_in(shown) if kinds is not QgsVectorLayer and _is_file(shown) else []
        if rasters:
            problem = tr("{parameter}: '{layer}' holds several rasters. Give one of them: {names}.")
            raise InputError(problem.format(parameter=name, layer=shown, names=listing(rasters)))
        problem = tr("{parameter}: '{layer}' cannot be opened as the kind of layer needed. Check its source.")
        raise InputError(problem.format(parameter=name, layer=shown))

    def _shapefile(self, source: str) -> QgsMapLayer | None:
        """GDAL looks up each file's CRS anew, which is slow. QGIS remembers its own look-ups, so it is asked first."""
        if not source.lower().endswith(".shp") or not _is_file(source):
            return None
        if QgsProcessingUtils.mapLayerFromString(source, self._context, False) is not None:
            return None
        options = QgsVectorLayer.LayerOptions(self._context.transformContext(), False)
        options.skipCrsValidation = True
        with without_crs_lookup():
            layer = QgsVectorLayer(source, Path(source).stem, "ogr", options)
        is_known = layer.isValid() and layer.crs().authid().startswith("EPSG:")
        return self._context.temporaryLayerStore().addMapLayer(layer) if is_known else None

    def _by_address(self, source: str, kinds: Any) -> QgsMapLayer | None:
        """Older QGIS opens only what is the path of a file, and not `GPKG:file:table` or `/vsizip/…`."""
        for kind, provider in ((QgsVectorLayer, "ogr"), (QgsRasterLayer, "gdal")):
            layer = kind(source, "", provider) if issubclass(kind, kinds) and source else None
            if layer is not None and layer.isValid():
                return self._context.temporaryLayerStore().addMapLayer(layer)
        return None

    def _sublayer(self, parameter: Parameter, file: QgsVectorLayer, name: str, source: str) -> QgisVector:
        layer = self._opened(parameter, open_sublayer(name, source, self._context.transformContext()))
        if layer.dataProvider().crs() == file.dataProvider().crs():
            layer.setCrs(file.crs())
        self._context.temporaryLayerStore().addMapLayer(layer)
        return QgisVector(layer, name, self.inputs.projector)

    def _place(self, definition: QgsProcessingParameterDefinition, given: Any) -> tuple[Place, str]:
        """Bare coordinates are in the CRS of the layers, never in the project's."""
        name = definition.name()
        has_brackets = isinstance(given, str) and "[" in given
        # A map click in a project whose CRS has no code comes as "x,y []".
        context = self._context if has_brackets and "[]" in given else QgsProcessingContext()
        crs = QgsProcessingParameters.parameterAsPointCrs(definition, {name: given}, context)
        if has_brackets and "[]" not in given and not crs.isValid():
            problem = tr("{name} is '{value}'. Write a point as x,y [EPSG:code].")
            raise InputError(problem.format(name=name, value=given))
        point = QgsProcessingParameters.parameterAsPoint(definition, {name: given}, context)
        text = f"{point.x()!r},{point.y()!r}" + (f" [{crs.authid()}]" if crs.isValid() else "")
        return Place(name, point.x(), point.y(), self.inputs.projector.name(crs)), text


def _title(layer: QgsMapLayer) -> str:
    """A layer opened from a path is called by its sublayer, or else by its file."""
    path, _, options = layer.source().partition("|")
    base = os.path.basename(path)
    sublayer = next((option[10:] for option in options.split("|") if option.startswith("layername=")), "")
    stem = os.path.splitext(base)[0]
    is_from_path = layer.project() is None and layer.name() in ("", base, stem, base.partition(".")[0], layer.source())
    if layer.providerType() == "delimitedtext":
        stem = Path(QUrl.fromEncoded(layer.source().encode()).path()).stem
    elif without_secrets(path) != path:
        stem = os.path.splitext(os.path.basename(without_secrets(path)))[0]
    return (sublayer or stem) if is_from_path else without_secrets(layer.name())


def _is_file(source: str) -> bool:
    return not is_address(source) and os.path.isfile(source)


def _is_empty(value: Any) -> bool:
    return is_null(value) or (isinstance(value, (str, list)) and not value)


def _flattened(value: Any) -> list[Any]:
    return [item for part in value for item in _flattened(part)] if isinstance(value, (list, tuple)) else [value]


def _is_blank_list(value: Any) -> bool:
    """A dialog's empty table."""
    return isinstance(value, list) and all(is_null(cell) or cell == "" for cell in value)
