"""Steps on the demo about what the project keeps: toolbox runs, saving, and unloading the plugin."""

import gc
import shutil
import sys

import processing
from demo_driver import *
from driver import *
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt.QtWidgets import QDockWidget, QToolButton


def run_dialog(values):
    dialog = processing.createAlgorithmDialog("piperoute:optimalroute", values)
    dialog.show()
    QTest.mouseClick(dialog.runButton(), LEFT)
    wait_until(lambda: dialog.results() and dialog.runButton().isEnabled())
    total = dialog.results()["TOTAL_COST"]
    dialog.close()
    settle()
    calm()
    return total


def toolbox_runs_are_scenarios_too():
    total = run_dialog({"PIPE_COST": 210, "POINT_SPACING": 100})
    found = scenario("Route 3")
    assert abs(cost("Route 3") - total) < 1e-3
    assert [node.name() for node in found.group.children()] == ["Crossings", "Bends", "Line to edit", "Route segments"]
    for price in (220, 230):
        total = run_dialog({"PIPE_COST": price, "OUTPUT": str(FOLDER / "again.gpkg")})
        (latest,) = [one for one in desktop().workspace.store.all() if "again.gpkg" in one.main_layer.source()][:1]
        assert abs(cost(latest.name) - total) < 1e-3
    picture("toolbox")


def everything_survives_save_as():
    def state():
        return (
            [(name, repr(shown(name).totals), len(shown(name).children)) for name in names()],
            review().stale,
            review().differing,
        )

    before = state()
    assert project.write(str(FOLDER / "first.qgz"))
    assert project.write(str(FOLDER / "second.qgs"))
    iface.newProject(False)
    shutil.rmtree(QgsProcessingUtils.tempFolder())
    assert iface.addProject(str(FOLDER / "second.qgs"))
    settle()
    calm()
    assert state() == before, (state(), before)
    assert all(layer.isValid() for layer in project.mapLayers().values()) and not project.isDirty()
    choose("Route 1")
    more("Use its inputs in the set-up")
    assert panel().ends.one_line.isChecked() and not panel().checker.errors
    click(panel().run)
    calm()
    assert cost(names()[0]) == cost("Route 1") and not failures


def traces():
    menus = [action.text() for action in iface.pluginMenu().actions()]
    docks = [dock.objectName() for dock in window.findChildren(QDockWidget)]
    buttons = [button.toolTip() for button in window.findChildren(QToolButton) if button.isVisible()]
    marks = [
        item
        for item in canvas.scene().items()
        if type(item).__name__ in ("QgsRubberBand", "QgsVertexMarker") and item.isVisible()
    ]
    provider = QgsApplication.processingRegistry().providerById("piperoute")
    return (
        menus.count("Pipe Route"),
        docks.count("PipeRoute"),
        buttons.count("Pipe Route"),
        provider is not None,
        bool(marks),
    )


def unload_and_reload():
    before = names()
    click(review().what_if.via)
    hover(0.5)
    assert traces() == (1, 1, 1, True, True) and type(canvas.mapTool()).__name__ == "QgsMapToolEmitPoint", traces()
    assert utils.unloadPlugin("piperoute")
    settle()
    gc.collect()
    assert traces() == (0, 0, 0, False, False) and type(canvas.mapTool()).__name__ != "QgsMapToolEmitPoint", traces()
    modules = [name for name in sys.modules if name.startswith("piperoute")]
    assert not modules, modules
    assert not [layer.name() for layer in project.mapLayers().values() if layer.providerType() == "memory"]
    assert utils.loadPlugin("piperoute") and utils.startPlugin("piperoute")
    choose_in(desktop().menu, "Workspace")
    settle()
    calm()
    assert traces()[:4] == (1, 1, 1, True) and names() == before and review().profile.views
