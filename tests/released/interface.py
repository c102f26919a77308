"""What models and scripts can see of the plugin. Both a release and the tree are described by this code."""

import inspect
import json

STUDIES = {
    "optimalroute": {"OUTLET": None},
    "evaluateroute": {},
    "createsections": {},
    "costtable": {"COSTS": None},
    "gradients": {},
    "diameters": {"PIPES": [250, 150, 330, 220]},
    "tradeoff": {"COUNT": 4},
    "alternatives": {},
    "corridor": {},
    "sensitivity": {"RUNS": 3},
}
PIPES = [102.3, 105, 154.1, 135, 202.7, 165]
LINE = [[500_500, 6_003_900], [505_500, 6_001_000], [511_500, 6_003_700]]
# From the demo's four wells to its outlet. The last two end on the middle of the first.
TREE = [
    [[507_600, 6_005_600], [508_600, 6_005_000], [510_300, 6_005_000], [511_500, 6_003_700]],
    [[508_200, 6_006_400], [508_600, 6_005_000]],
    [[508_000, 6_004_200], [508_800, 6_005_000]],
    [[510_300, 6_006_000], [510_000, 6_005_000]],
]


def algorithm_interface(algorithm):
    def parameter(definition):
        return {
            "type": definition.type(),
            "is_needed": not definition.flags() & definition.Flag.FlagOptional and definition.defaultValue() is None,
            "default": definition.defaultValue() if isinstance(definition.defaultValue(), (int, float)) else None,
            "options": definition.options() if definition.type() == "enum" else [],
        }

    return {
        "parameters": {definition.name(): parameter(definition) for definition in algorithm.parameterDefinitions()},
        "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
    }


def api_interface(core):
    """Each function's keywords, with True for those that must be given."""
    functions = {name: getattr(core, name) for name in core.__all__ if inspect.isfunction(getattr(core, name))}
    return {
        name: {
            key: one.default is one.empty
            for key, one in inspect.signature(function).parameters.items()
            if one.kind is not one.VAR_KEYWORD
        }
        for name, function in functions.items()
    }


def write_lines(path, *lines):
    features = [{"type": "Feature", "geometry": {"type": "LineString", "coordinates": line}} for line in lines]
    crs = {"type": "name", "properties": {"name": "EPSG:32612"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return str(path)


def run_every_algorithm(demo, wells, folder, but=()):
    """For each algorithm, its numbers, and the fields and feature count of each layer. Networks need `wells`."""
    import processing
    from qgis.core import QgsApplication, QgsVectorLayer

    jobs = {name: {"LINES": write_lines(folder / "line.geojson", LINE), **own} for name, own in STUDIES.items()}
    if wells:
        network = {**wells, "PIPES": PIPES, "JUNCTION_COST": 500, "LINES": write_lines(folder / "tree.geojson", *TREE)}
        jobs |= {"evaluatenetwork": network, "export": {**network, "SHEETS": None}}
    found = {}
    for name in (name for name in jobs if name not in but):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}")
        wanted = {output.name(): "TEMPORARY_OUTPUT" for output in algorithm.destinationParameterDefinitions()}
        results = processing.run(algorithm.id(), {**demo, "POINT_SPACING": 250, **wanted, **jobs[name], "REPORT": None})
        layers = {key: value for key, value in results.items() if isinstance(value, QgsVectorLayer)}
        found[name] = {
            "numbers": {key: value for key, value in results.items() if isinstance(value, (int, float))},
            "fields": {key: fields_of(layer) for key, layer in layers.items()},
            "counts": {key: layer.featureCount() for key, layer in layers.items()},
        }
    return found


def fields_of(layer):
    return {field.name(): int(field.type()) for field in layer.fields()}


def content_of(layer):
    """What QGIS itself shows of a layer: its style, and a raster's sum or each feature's attributes and shape."""
    from qgis.core import NULL, QgsRasterLayer

    if isinstance(layer, QgsRasterLayer):
        return {"style": layer.renderer().type(), "rows": [{"sum": layer.dataProvider().bandStatistics(1).sum}]}
    # A scratch layer gains the key of the GeoPackage in which it is kept.
    names = [name for name in layer.fields().names() if name != "fid"]
    rows = [
        {name: None if one[name] == NULL else one[name] for name in names} | {"shape": one.geometry().asWkt(3)}
        for one in layer.getFeatures()
    ]
    return {"style": layer.renderer() and layer.renderer().type(), "rows": rows}
