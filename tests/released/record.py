"""Runs with a released commit's own scripts on the path, and writes down what that release offered and saved.

Usage: record.py TREE FOLDER
"""

import inspect
import json
import os
import sys
from dataclasses import fields
from pathlib import Path

sys.path[:0] = [str(Path(sys.argv[1], "scripts")), str(Path(__file__).parent)]

from interface import algorithm_interface, api_interface, run_every_algorithm  # noqa: E402

import project  # noqa: E402

folder = Path(sys.argv[2])
plugin = project.start_qgis(folder / "profile")

import processing  # noqa: E402
from qgis.core import QgsProject  # noqa: E402

from piperoute import core  # noqa: E402
from piperoute.plugin.demo_project import demo_layers  # noqa: E402
from piperoute.plugin.memory import Memory  # noqa: E402

has_workspace = Path(sys.argv[1], "plugin", "workspace.py").exists()  # from 1.1.0 on
if has_workspace:
    from scenarios import save_scenarios

    from piperoute.core.example import write_demo, write_demo_wells
    from piperoute.plugin.scenarios.layer_routes import routes_in
    from piperoute.plugin.workspace import Workspace
else:
    from piperoute.plugin.demo_landscape import write_demo
    from piperoute.plugin.layer_routes import routes_in

demo = write_demo(folder / "data")
wells = write_demo_wells(folder / "data") if has_workspace else {}
facts = {
    "source": core.__file__,
    "demo": demo,
    "wells": wells,
    "algorithms": {algorithm.name(): algorithm_interface(algorithm) for algorithm in plugin.provider.algorithms()},
    "results": run_every_algorithm(demo, wells, folder),
    "api": core.__all__,
    "functions": api_interface(core),
    "errors": {
        name: [base.__name__ for base in inspect.getmro(getattr(core, name))]
        for name in core.__all__
        if "Error" in name
    },
    "result_fields": [field.name for field in fields(core.RouteResult)],
}

plugin.provider.desktop = Workspace() if has_workspace else Memory()
layers = {name: QgsProject.instance().addMapLayer(layer).id() for name, layer in demo_layers(demo).items()}
parameters = {**demo, **layers, "NO_GO": [layers["NO_GO"]], "OUTPUT": str(folder / "route.gpkg")}
processing.runAndLoadResults("piperoute:optimalroute", parameters)
if has_workspace:
    plugin.provider.desktop.store.tidy()
(route,) = [layer for layer in QgsProject.instance().mapLayers().values() if "route.gpkg" in layer.source()]
view = routes_in(route)[0].view
facts["route"] = {"id": route.id(), "cost": view.cost, "z": view.z.tolist(), "pressure": view.pressure.tolist()}
facts["remembered"] = Memory().remembered_values()
assert QgsProject.instance().write(str(folder / "project.qgz"))
QgsProject.instance().clear()
if has_workspace:
    facts["saved"] = save_scenarios(plugin.provider.desktop, folder / "job")
(folder / "facts.json").write_text(json.dumps(facts))
os._exit(0)  # QGIS without a desktop may crash as Python shuts down
