"""The Processing definition of each declared parameter and output."""

from __future__ import annotations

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
    if job.own and parameter.name not in job.own and kind in (Kind.CHOICE, Kind.SWITCH):
        # Only a list can be left empty, for the stored run to fill.
        options = [tr("no"), tr("yes")] if kind is Kind.SWITCH else list(map(parameter.option, parameter.options))
        return qgis.QgsProcessingParameterEnum(*named, options, optional=True)
    default = None if job.own and parameter.name not in job.own else default
    if kind is Kind.TEXT:
        return qgis.QgsProcessingParameterString(*named, optional=True)
    if kind is Kind.CRS:
        return qgis.QgsProcessingParameterCrs(*named, optional=True)
    if kind is Kind.NUMBER:
        # No bounds are set here, so that a bad value gets `core`'s message and not QGIS's bare refusal.
        numbers = qgis.QgsProcessingParameterNumber.Type
        whole = numbers.Integer if parameter.is_whole else numbers.Double
        return qgis.QgsProcessingParameterNumber(*named, whole, default, optional and default is None)
    if kind is Kind.CHOICE:
        return qgis.QgsProcessingParameterEnum(
            *named, list(map(parameter.option, parameter.options)), defaultValue=default
        )
    if kind is Kind.SWITCH:
        return qgis.QgsProcessingParameterBoolean(*named, default)
    if kind is Kind.VECTOR:
        return qgis.QgsProcessingParameterFeatureSource(
            *named, [_SHAPES[s] for s in parameter.shapes], optional=optional
        )
    if kind in (Kind.WHOLE_FILES, Kind.MAP_LAYERS):
        return qgis.QgsProcessingParameterMultipleLayers(*named, _Type.TypeMapLayer, optional=optional)
    if kind is Kind.MAP_LAYER:
        return qgis.QgsProcessingParameterMapLayer(*named, None, optional, [_Type.TypeRaster, _Type.TypeVectorPolygon])
    if kind is Kind.FIELD and job.parameters[parameter.parent].kind is Kind.MAP_LAYER:
        # As a field parameter, this would crash the dialog as soon as its layer was a raster.
        return qgis.QgsProcessingParameterString(*named, optional=optional)
    if kind is Kind.FIELD:
        return qgis.QgsProcessingParameterField(*named, parentLayerParameterName=parameter.parent, optional=optional)
    if kind is Kind.FILE:
        return qgis.QgsProcessingParameterFile(*named, optional=optional, fileFilter=table_filter())
    if kind is Kind.MATRIX:
        return qgis.QgsProcessingParameterMatrix(
            *named, 1, False, [column.label_with_units for column in parameter.columns], optional=optional
        )
    return (qgis.QgsProcessingParameterPoint if kind is Kind.POINT else qgis.QgsProcessingParameterRasterLayer)(
        *named, optional=optional
    )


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
