"""The Processing definition of each declared parameter and output."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.inputs.parameters.declare import Kind, Parameter
from ..core.jobs.job_type import JobType, Product
from ..core.text import tr

_Type = QgsProcessing.SourceType
_SHAPES = {
    "point": _Type.TypeVectorPoint,
    "line": _Type.TypeVectorLine,
    "polygon": _Type.TypeVectorPolygon,
    "table": _Type.TypeVector,
}


def definition(parameter: Parameter, job: JobType) -> QgsProcessingParameterDefinition:
    found = _bare(parameter, job)
    found.setHelp(parameter.help)
    if parameter.is_advanced:
        found.setFlags(found.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return found


def _bare(parameter: Parameter, job: JobType) -> QgsProcessingParameterDefinition:
    named, kind, default = (parameter.name, parameter.label_with_units), parameter.kind, parameter.shown_default
    optional = parameter.name not in job.required
    if kind is Kind.NUMBER:
        # No bounds are set here, so that a bad value gets `core`'s message and not QGIS's bare refusal.
        numbers = QgsProcessingParameterNumber.Type
        whole = numbers.Integer if parameter.is_whole else numbers.Double
        return QgsProcessingParameterNumber(*named, whole, default, optional and default is None)
    if kind is Kind.CHOICE:
        return QgsProcessingParameterEnum(*named, list(map(parameter.option, parameter.options)), defaultValue=default)
    if kind is Kind.SWITCH:
        return QgsProcessingParameterBoolean(*named, default)
    if kind is Kind.VECTOR:
        return QgsProcessingParameterFeatureSource(*named, [_SHAPES[s] for s in parameter.shapes], optional=optional)
    if kind in (Kind.WHOLE_FILES, Kind.MAP_LAYERS):
        layers = _Type.TypeMapLayer if kind is Kind.MAP_LAYERS else _Type.TypeVectorAnyGeometry
        return QgsProcessingParameterMultipleLayers(*named, layers, optional=optional)
    if kind is Kind.MAP_LAYER:
        return QgsProcessingParameterMapLayer(*named, None, optional, [_Type.TypeRaster, _Type.TypeVectorPolygon])
    if kind is Kind.FIELD and job.parameters[parameter.parent].kind is Kind.MAP_LAYER:
        # As a field parameter, this would crash the dialog as soon as its layer was a raster.
        return QgsProcessingParameterString(*named, optional=optional)
    if kind is Kind.FIELD:
        return QgsProcessingParameterField(*named, parentLayerParameterName=parameter.parent, optional=optional)
    if kind is Kind.FILE:
        kinds = f"{tr('Tables')} (*.csv *.tsv *.txt *.xlsx *.ods);;{tr('All files')} (*.*)"
        return QgsProcessingParameterFile(*named, optional=optional, fileFilter=kinds)
    if kind is Kind.MATRIX:
        return QgsProcessingParameterMatrix(*named, 1, False, [column.label_with_units for column in parameter.columns])
    return (QgsProcessingParameterPoint if kind is Kind.POINT else QgsProcessingParameterRasterLayer)(
        *named, optional=optional
    )


def destination(product: Product) -> QgsProcessingParameterDefinition:
    named, kind = (product.name, product.label), product.kind
    options = {"optional": product.name != "OUTPUT", "createByDefault": product.by_default}
    if kind in _SHAPES:
        return QgsProcessingParameterFeatureSink(*named, _SHAPES[kind], **options)
    if kind == "raster":
        return QgsProcessingParameterRasterDestination(*named, **options)
    return QgsProcessingParameterFileDestination(*named, f"{kind.upper()} (*.{kind})", **options)


def number_output(name: str, label: str) -> QgsProcessingOutputDefinition:
    kinds = {
        "FEASIBLE": QgsProcessingOutputBoolean,
        **dict.fromkeys(("REGIME", "INLET", "OUTLET"), QgsProcessingOutputString),
    }
    return kinds.get(name, QgsProcessingOutputNumber)(name, label)
