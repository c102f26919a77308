"""A project with every kind of scenario, made with release 1.1.0's own code. Its names never follow the tree's."""

import shutil
import time
from dataclasses import asdict

import processing
from interface import PIPES, TREE, content_of, write_lines
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProcessingUtils, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtTest import QTest

from piperoute.core.example import CRS, write_demo, write_demo_wells
from piperoute.core.feedback import Feedback
from piperoute.core.workspace import starter_prices
from piperoute.core.workspace.reruns import Mark
from piperoute.plugin.demo_project import demo_layers
from piperoute.plugin.review.entries import entry_of
from piperoute.plugin.review.what_if import WhatIf, marks_of, tried_route
from piperoute.plugin.scenarios.runner import derived
from piperoute.plugin.scenarios.staleness import why_stale
from piperoute.processing.reading import stored_layer

project = QgsProject.instance()


def save_scenarios(workspace, home):
    """Write `job.qgz` and its data into a folder, and return what the release showed of it."""
    demo = {**write_demo(home / "data"), "POINT_SPACING": 250}
    wells = write_demo_wells(home / "data")
    workspace.runner.failed.connect(_fail)
    _from_workspace(workspace, demo, wells, home)
    _from_toolbox(workspace, demo, wells, home)
    assert project.write(str(home / "job.qgz"))
    setup, values = workspace.setup, workspace.setup.parameters()
    prices = [asdict(row) for row in setup.used_rows()]
    facts = {
        "home": str(home),
        "layers": {key: {"name": layer.name(), **content_of(layer)} for key, layer in project.mapLayers().items()},
        "scenarios": {one.name: _shown(workspace, one) for one in workspace.store.all()},
        "setup": {
            "values": {key: x for key, x in values.items() if not isinstance(x, (dict, list))},
            "layers": {key: x["id"] for key, x in values.items() if isinstance(x, dict)},
            "sizes": setup.sizes,
            "columns": list(prices[0]),
            "prices": [list(row.values()) for row in prices],
        },
    }
    assert len(facts["scenarios"]) == 7 and len(project.attachedFiles()) > 10
    project.clear()
    return facts


def _fail(message):
    raise SystemExit(message)


def _newest(workspace, name, *others):
    """The scenario on top, under a name, once all work has ended."""
    QTest.qWait(20)
    while any(one.is_busy for one in (workspace.runner.background, workspace.follower, workspace.store, *others)):
        QTest.qWait(10)
        time.sleep(0.005)
    workspace.store.all()[0].rename(name)
    return workspace.store.all()[0]


def _from_workspace(workspace, demo, wells, home):
    """The inputs are files, a raster in a GeoPackage, a temporary raster and a scratch layer."""
    setup, runner, layers = workspace.setup, workspace.runner, demo_layers(demo)
    gdal.Translate(str(home / "data" / "dem.gpkg"), demo["ELEVATION"], format="GPKG")
    layers["ELEVATION"] = QgsRasterLayer(str(home / "data" / "dem.gpkg"), "dem")
    trees = shutil.copyfile(demo["TREES"], QgsProcessingUtils.generateTempFilename("trees.tif"))
    layers["TREES"], layers["ROADS"] = QgsRasterLayer(trees, "trees"), layers["ROADS"].materialize(QgsFeatureRequest())
    layers["SOURCES"] = QgsVectorLayer(wells["SOURCES"], "wells")
    stored = {name: stored_layer(project.addMapLayer(layer)) for name, layer in layers.items()}
    setup.take({**demo, **wells, **stored, "NO_GO": [stored["NO_GO"]], "PIPES": PIPES}, None, Feedback())
    for row, cost in zip(setup.pipe_rows(), PIPES[1::2]):
        row.set_price(float(cost), "m")
    starter_prices.price_slopes(setup.prices)
    runner.run(setup.draft())
    _newest(workspace, "Network")

    setup.is_network = False
    setup.pipe_rows()[0].set_price(demo["PIPE_COST"], "m")
    setup.touch()
    runner.run(setup.draft())
    tried, solver = _newest(workspace, "Tried"), WhatIf(workspace.store, workspace.memory)
    for mark in (Mark(503_250, 6_002_500, CRS), Mark(510_000, 6_003_000, CRS, 200)):
        solver.add(tried, mark, tried.numbers["TOTAL_COST"])
        _newest(workspace, "Tried", solver.background)
    assert len(tried.trial) == 2, solver.errors

    draft = derived(tried)
    draft.marks = marks_of(tried)
    runner.from_line(draft, "Kept", tried_route(tried))
    _newest(workspace, "Kept")

    runner.run(setup.draft())
    edited = _newest(workspace, "Edited")
    line = edited.layer("LINE")
    feature = next(line.getFeatures())
    line.startEditing()
    line.moveVertex(feature.geometry().vertexAt(2).x(), feature.geometry().vertexAt(2).y() + 300, feature.id(), 2)
    _newest(workspace, "Edited")
    assert line.commitChanges()
    assert _newest(workspace, "Edited").numbers["TOTAL_COST"] > edited.found_cost + 1000


def _from_toolbox(workspace, demo, wells, home):
    """On files that are not in the project, and at last on a temporary cost table."""

    def load(name, algorithm, **changes):
        processing.runAndLoadResults(f"piperoute:{algorithm}", {**job, "OUTPUT": "TEMPORARY_OUTPUT", **changes})
        _newest(workspace, name)

    gdal.VectorTranslate(str(home / "data" / "soil.gpkg"), demo["SOIL"], format="GPKG")
    job = {**demo, "SOIL": str(home / "data" / "soil.gpkg")}
    lines, files = write_lines(home / "data" / "tree.geojson", *TREE), {"OUTPUT": str(home / "links.gpkg")}
    load("Drawn network", "evaluatenetwork", **wells, **files, LINES=lines, PIPES=PIPES, NODES="TEMPORARY_OUTPUT")
    load("Study", "diameters", PIPES=[300, 190, 330, 220])
    costs = shutil.copyfile(demo["COSTS"], QgsProcessingUtils.generateTempFilename("costs.csv"))
    load("Toolbox", "optimalroute", COSTS=costs, PIPE_COST=210, OUTPUT=str(home / "route.gpkg"))


def _shown(workspace, scenario):
    row, tried = entry_of(scenario, workspace.follower.live.get(scenario.key)), tried_route(scenario)
    assert not row.error and not why_stale(scenario, workspace.setup, workspace.store.prints), scenario.name
    return {
        "totals": [one.totals for one in (row, *row.children)],
        "is_feasible": row.is_feasible,
        "pressure": row.route.view.pressure.tolist(),
        "marks": marks_of(scenario),
        "tried": tried and [tried.view.cost, tried.xy.tolist()],
    }
