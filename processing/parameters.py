"""The parameters that algorithms share, in groups, and their QGIS definitions."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.inputs.numbers import NUMBERS
from ..core.inputs.parameters import CLASS_LAYERS
from ..core.text import tr
from ..core.units import Quantity, Units
from .labels import options

ENDS = ("INLET", "OUTLET", "INLET_LAYER", "OUTLET_LAYER")
CORRIDOR = ("SECTIONS", "ORDER_FIELD", *ENDS)
GRID = (*CORRIDOR, "VIA", "POINT_SPACING", "MAX_SKEW")
DEM = ("ELEVATION", "ELEVATION_UNIT")
PRICED_LAYERS = (*(name for layer in CLASS_LAYERS for name in (layer, f"{layer}_FIELD")), "OTHER_LAYERS")
GROUND = (*DEM, *PRICED_LAYERS, "NO_GO", "NO_GO_BUFFER", "COSTS", "PIPE_COST", "TERRAIN", "PROFILE_STEP")
BUILDING = ("MAX_SLOPE", "MAX_SIDE_SLOPE", "MAX_BEND", "BEND_COST")
FLUID = ("GAS_RATE", "GAS_GRAVITY", "LIQUID_RATE", "LIQUID_DENSITY", "TEMPERATURE", "Z_FACTOR")
BY_MODEL = ("LIQUID_VISCOSITY", "GAS_VISCOSITY", "SURFACE_TENSION", "ROUGHNESS", "GAS_EQUATION", "EFFICIENCY")
GIVEN_GRADIENTS = ("FRICTION_GRADIENT", "HILLS_GRADIENT")
FLOW = ("FLOW_MODEL", "DIAMETER", "INLET_PRESSURE", "OUTLET_PRESSURE", *FLUID, *BY_MODEL, *GIVEN_GRADIENTS)
OPERATION = ("ANNUAL_COST", "INTEREST_RATE", "LIFE")
BOOST = ("MAX_BOOST", "BOOST_FIXED_COST", "BOOST_CAPITAL_COST", "BOOST_ANNUAL_COST")
PRICING = (*GROUND, *FLOW, "MIN_PRESSURE", *BUILDING, *OPERATION)

ADVANCED = {
    *BY_MODEL,
    *GIVEN_GRADIENTS,
    *BUILDING,
    *OPERATION,
    *BOOST,
    *("MIN_PRESSURE", "TERRAIN", "PROFILE_STEP", "MAX_SKEW", "METHOD", "TABLE_SIZE", "FAIL_IF_INFEASIBLE"),
    *("SHARE", "SEED"),
}

_Type = QgsProcessing.SourceType
_SOURCES = {
    **dict.fromkeys(("SECTIONS", "LINES", "CENTERLINE"), [_Type.TypeVectorLine]),
    **dict.fromkeys(("RIVERS", "ROADS", "RAILWAYS"), [_Type.TypeVectorLine, _Type.TypeVectorPolygon]),
    **dict.fromkeys(("VIA", "INLET_LAYER", "OUTLET_LAYER"), [_Type.TypeVectorPoint]),
}
_LAYER_LISTS = {"OTHER_LAYERS": _Type.TypeMapLayer, "NO_GO": _Type.TypeVectorAnyGeometry}
_SWITCHES = {"FAIL_IF_INFEASIBLE": True, "FEASIBLE_ONLY": False, "JOIN": False}


def with_units(label: str, quantity: Quantity) -> str:
    symbols = dict.fromkeys(units.symbol(quantity) for units in Units)
    return label if quantity is Quantity.PLAIN else f"{label} ({' | '.join(symbols)})"


def definition(name: str, label: str, required: bool, default: Any = None) -> QgsProcessingParameterDefinition:
    optional = not required
    if name in NUMBERS:
        return _number(name, label, optional, default)
    if name in options():
        return QgsProcessingParameterEnum(
            name, label, options()[name], defaultValue=2 if name == "ELEVATION_UNIT" else 0
        )
    if name in _SWITCHES:
        return QgsProcessingParameterBoolean(name, label, _SWITCHES[name])
    if name in _SOURCES:
        return QgsProcessingParameterFeatureSource(name, label, _SOURCES[name], optional=optional)
    if name in _LAYER_LISTS:
        return QgsProcessingParameterMultipleLayers(name, label, _LAYER_LISTS[name], optional=optional)
    if name in ("SOIL", "TREES"):
        return QgsProcessingParameterMapLayer(name, label, None, optional, [_Type.TypeRaster, _Type.TypeVectorPolygon])
    if name in ("SOIL_FIELD", "TREES_FIELD"):
        # As a field parameter, this would crash the dialog as soon as its layer was a raster.
        return QgsProcessingParameterString(name, label, optional=optional)
    if name.endswith("_FIELD"):
        parent = "SECTIONS" if name == "ORDER_FIELD" else name.removesuffix("_FIELD")
        return QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=optional)
    if name in ("INLET", "OUTLET"):
        return QgsProcessingParameterPoint(name, label, optional=optional)
    if name == "COSTS":
        kinds = f"{tr('Tables')} (*.csv *.tsv *.txt *.xlsx *.ods);;{tr('All files')} (*.*)"
        return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=kinds)
    if name == "PIPES":
        headers = [with_units(tr("Inside diameter"), Quantity.BORE), with_units(tr("Pipe cost"), Quantity.PER_LENGTH)]
        return QgsProcessingParameterMatrix(name, label, 1, False, headers)
    return QgsProcessingParameterRasterLayer(name, label, optional=optional)


def _number(name: str, label: str, optional: bool, default: Any) -> QgsProcessingParameterNumber:
    """No bounds are set here, so that a bad value gets `core`'s message and not QGIS's bare refusal."""
    rule = NUMBERS[name]
    if default is None and not math.isnan(rule.default):
        default = round(Units.METRIC.from_si(rule.quantity, rule.default), 9)
    kind = QgsProcessingParameterNumber.Type.Integer if rule.is_whole else QgsProcessingParameterNumber.Type.Double
    default = int(default) if rule.is_whole and default is not None else default
    return QgsProcessingParameterNumber(
        name, with_units(label, rule.quantity), kind, default, optional and default is None
    )
