"""What models and scripts can see of the plugin. Both a release and the tree are described by this code."""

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


def run_every_algorithm(demo, folder):
    """For each algorithm, its numbers, and the fields and feature count of each layer."""
    import processing
    from qgis.core import QgsApplication, QgsVectorLayer

    line = {"type": "LineString", "coordinates": [[500_500, 6_003_900], [505_500, 6_001_000], [511_500, 6_003_700]]}
    (folder / "line.geojson").write_text(
        json.dumps({**line, "crs": {"type": "name", "properties": {"name": "EPSG:32612"}}})
    )
    found = {}
    for name, changes in STUDIES.items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}")
        wanted = {output.name(): "TEMPORARY_OUTPUT" for output in algorithm.destinationParameterDefinitions()}
        results = processing.run(algorithm.id(), {**demo, "LINES": str(folder / "line.geojson"), **wanted, **changes})
        layers = {key: value for key, value in results.items() if isinstance(value, QgsVectorLayer)}
        found[name] = {
            "numbers": {key: value for key, value in results.items() if isinstance(value, (int, float))},
            "fields": {key: {f.name(): int(f.type()) for f in layer.fields()} for key, layer in layers.items()},
            "counts": {key: layer.featureCount() for key, layer in layers.items()},
        }
    return found
