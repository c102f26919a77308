"""The Processing definition of each declared parameter and output."""

from __future__ import annotations

from typing import Callable

from qgis import core as qgis

from ..core.inputs.parameters.declare import Kind, Parameter
from ..core.jobs.job_type import JobType
from ..core.results.output_type import OutputType
from ..core.text import tr
from .help import needed_by, needed_when

_Type = qgis.QgsProcessing.SourceType
_SHAPES = {
    "point": _Type.TypeVectorPoint,
    "line": _Type.TypeVectorLine,
    "polygon": _Type.TypeVectorPolygon,
    "table": _Type.TypeVector,
}
_AREAS = [_Type.TypeRaster, _Type.TypeVectorPolygon]


def table_filter() -> str:
    """For a dialog that opens a cost table."""
    return f"{tr('Tables')} (*.csv *.tsv *.txt *.xlsx *.ods);;{tr('All files')} (*.*)"


def definition(parameter: Parameter, job: JobType) -> qgis.QgsProcessingParameterDefinition:
    found = _bare(parameter, job)
    found.setHelp(f"{parameter.help} {needed_by(parameter.name)}".strip())
    if needed_when(parameter.name) and not job.own:
        found.setDescription(f"{found.description()}, {needed_when(parameter.name)}")
    if found.defaultValue() is not None and parameter.name not in ("UNITS", "FLOW_MODEL"):
        # Else the modeler of QGIS 3.22 calls a step invalid that was saved before the parameter existed.
        found.setFlags(found.flags() | qgis.QgsProcessingParameterDefinition.Flag.FlagOptional)
    if parameter.is_advanced or (job.own and parameter.name not in (*job.own, "TITLE", "CURRENCY")):
        found.setFlags(found.flags() | qgis.QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return found


def _bare(parameter: Parameter, job: JobType) -> qgis.QgsProcessingParameterDefinition:
    named, kind, default = (parameter.name, parameter.label_with_units), parameter.kind, parameter.shown_default
    optional = parameter.name not in job.required
    options = list(map(parameter.option, (False, True) if kind is Kind.SWITCH else parameter.options))
    if job.own and parameter.name not in job.own and kind in (Kind.CHOICE, Kind.SWITCH):
        # Only a list can be left empty, for the stored run to fill.
        return qgis.QgsProcessingParameterEnum(*named, options, optional=True)
    default = None if job.own and parameter.name not in job.own else default
    # No bounds are set on a number, so that a bad value gets `core`'s message and not QGIS's bare refusal.
    numbers = qgis.QgsProcessingParameterNumber.Type
    whole = numbers.Integer if parameter.is_whole else numbers.Double
    if kind is Kind.FIELD and job.parameters[parameter.parent].kind is Kind.MAP_LAYER:
        # As a field parameter, this would crash the dialog as soon as its layer was a raster.
        kind = Kind.TEXT
    shapes, headings = [_SHAPES[one] for one in parameter.shapes], [one.label_with_units for one in parameter.columns]
    makers: dict[Kind, Callable[[], qgis.QgsProcessingParameterDefinition]] = {
        Kind.TEXT: lambda: qgis.QgsProcessingParameterString(*named, optional=optional),
        Kind.CRS: lambda: qgis.QgsProcessingParameterCrs(*named, optional=optional),
        Kind.NUMBER: lambda: qgis.QgsProcessingParameterNumber(*named, whole, default, optional and default is None),
        Kind.CHOICE: lambda: qgis.QgsProcessingParameterEnum(*named, options, defaultValue=default),
        Kind.SWITCH: lambda: qgis.QgsProcessingParameterBoolean(*named, default),
        Kind.VECTOR: lambda: qgis.QgsProcessingParameterFeatureSource(*named, shapes, optional=optional),
        Kind.WHOLE_FILES: lambda: qgis.QgsProcessingParameterMultipleLayers(*named, _Type.TypeMapLayer, None, optional),
        Kind.MAP_LAYERS: lambda: qgis.QgsProcessingParameterMultipleLayers(*named, _Type.TypeMapLayer, None, optional),
        Kind.MAP_LAYER: lambda: qgis.QgsProcessingParameterMapLayer(*named, None, optional, _AREAS),
        Kind.FIELD: lambda: qgis.QgsProcessingParameterField(*named, None, parameter.parent, optional=optional),
        Kind.FILE: lambda: qgis.QgsProcessingParameterFile(*named, optional=optional, fileFilter=table_filter()),
        Kind.MATRIX: lambda: qgis.QgsProcessingParameterMatrix(*named, 1, False, headings, optional=optional),
        Kind.POINT: lambda: qgis.QgsProcessingParameterPoint(*named, optional=optional),
        Kind.RASTER: lambda: qgis.QgsProcessingParameterRasterLayer(*named, optional=optional),
    }
    return makers[kind]()


def destination(output_type: OutputType) -> qgis.QgsProcessingParameterDefinition:
    named, kind = (output_type.name, output_type.label), output_type.kind
    options = {"optional": output_type.name != "OUTPUT", "createByDefault": output_type.by_default}
    if kind in _SHAPES:
        return qgis.QgsProcessingParameterFeatureSink(*named, _SHAPES[kind], **options)
    if kind == "raster":
        return qgis.QgsProcessingParameterRasterDestination(*named, **options)
    return qgis.QgsProcessingParameterFileDestination(*named, f"{kind.upper()} (*.{kind})", **options)


def number_output(name: str, label: str) -> qgis.QgsProcessingOutputDefinition:
    kinds = {
        "FEASIBLE": qgis.QgsProcessingOutputBoolean,
        **dict.fromkeys(("REGIME", "INLET", "OUTLET"), qgis.QgsProcessingOutputString),
    }
    return kinds.get(name, qgis.QgsProcessingOutputNumber)(name, label)
