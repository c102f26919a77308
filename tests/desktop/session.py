"""Runs inside the QGIS desktop (`qgis --code`) and uses the plugin as a person would.

Each step's name is written to the file $STEPS once its assertions have held.
"""

import gc
import os
import sys
import time
import traceback
from pathlib import Path

import numpy as np
import processing
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsProxyProgressTask,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QTextEdit
from qgis.utils import iface

FOLDER = Path(os.environ["STEPS"]).parent
PICTURES = Path(os.environ.get("PIPEROUTE_PICTURES") or FOLDER)
project, canvas, window = QgsProject.instance(), iface.mapCanvas(), iface.mainWindow()
uncaught = []


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert not uncaught, uncaught
        assert time.monotonic() < deadline, "waited too long"
        QTest.qWait(20)


def settle():
    QTest.qWait(400)
    wait_until(lambda: not canvas.isDrawing())
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def picture(widget, name):
    settle()
    assert widget.grab().save(str(PICTURES / f"{name}.png"))


def desktop():
    return utils.plugins["piperoute"].desktop


def choose_in_menu(text):
    next(action for action in desktop().menu.actions() if action.text() == text).trigger()


def layers(name):
    return project.mapLayersByName(name)


def total_cost(layer):
    return sum(feature["cost"] for feature in layer.getFeatures())


def run_dialog(dialog, output):
    before = len(layers(output))
    QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton)
    wait_until(lambda: len(layers(output)) > before and dialog.runButton().isEnabled())


def click_map(x, y):
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(round(pixel.x()), round(pixel.y())))
    wait_until(lambda: not desktop().panel.what_if.session.is_busy)


def hover(chart, share):
    box = chart.axes[0].get_position()
    place = QPointF(round(chart.width() * (box.x0 + share * box.width)), 60)
    nothing = Qt.MouseButton.NoButton
    QCoreApplication.sendEvent(
        chart, QMouseEvent(QEvent.Type.MouseMove, place, nothing, nothing, Qt.KeyboardModifier.NoModifier)
    )
    return place.toPoint()


def close_dialog(dialog):
    dialog.close()
    settle()


def open_demo():
    choose_in_menu("Open the demo")
    settle()
    assert len(project.mapLayers()) == 7 and all("synthetic" in layer.name() for layer in project.mapLayers().values())
    values = desktop().dialog.createProcessingParameters()
    assert (values["DIAMETER"], values["SOIL_FIELD"], values["Z_FACTOR"], len(values["NO_GO"])) == (
        309.1,
        "soil",
        None,
        1,
    )
    wrappers = desktop().dialog.mainWidget().wrappers
    assert [wrappers[name].wrappedWidget().count() for name in ("SOIL_FIELD", "TREES_FIELD")] == [2, 1]
    desktop().dialog.resize(900, 760)
    picture(desktop().dialog, "dialog")


def run_three_times_in_the_background():
    started = []
    QgsApplication.taskManager().taskAdded.connect(started.append)
    for _ in range(3):
        run_dialog(desktop().dialog, "Route segments")
    assert len(started) >= 3 and len({round(total_cost(layer), 3) for layer in layers("Route segments")}) == 1
    close_dialog(desktop().dialog)
    project.removeMapLayers([layer.id() for name in ("Route segments", "Crossings") for layer in layers(name)[1:]])
    settle()


def outputs_are_styled():
    (segments,), (crossings,) = layers("Route segments"), layers("Crossings")
    assert segments.renderer().type() == "graduatedSymbol" and "Cost: Soil" in segments.mapTipTemplate()
    assert set(segments.styleManager().styles()) == {"Cost per length", "Pressure"}
    segments.styleManager().setCurrentStyle("Pressure")
    assert segments.renderer().classAttribute() == "pressure"
    segments.styleManager().setCurrentStyle("Cost per length")
    assert sorted(category.label() for category in crossings.renderer().categories()) == ["Rivers", "Roads"]


def hover_and_click_the_chart():
    panel, (segments,) = desktop().panel, layers("Route segments")
    (view,) = panel.profile.views
    assert abs(view.cost - total_cost(segments)) < 1e-3 and len(view.z) > 400
    assert abs(view.outlet_pressure - 55.9) < 1e-9 and abs(view.pressure[0] - 60) < 1e-9
    places = []
    for share in (0.2, 0.55):
        pixel = hover(panel.profile, share)
        (marker,) = panel.marker.items
        places.append(marker.center().x())
        assert (
            min(feature.geometry().closestSegmentWithContext(marker.center())[0] for feature in segments.getFeatures())
            < 1e-6
        )
    assert 502_000 < places[0] < 503_500 and 506_000 < places[1] < 507_500 and "bar" in panel.readout.text()
    picture(window, "review")
    QTest.mouseClick(panel.profile, Qt.MouseButton.LeftButton, pos=pixel)
    (selected,) = segments.selectedFeatures()
    assert selected.geometry().closestSegmentWithContext(marker.center())[0] < 1e-6
    segments.removeSelection()
    QCoreApplication.sendEvent(panel.profile, QEvent(QEvent.Type.Leave))
    assert not panel.marker.items


def force_a_point_and_undo():
    panel, bar = desktop().panel, desktop().panel.what_if
    bar.via.click()
    click_map(503_250, 6_002_500)
    base, changed = panel.profile.views
    assert changed.cost > base.cost and changed.margin >= 0
    assert f"Cost +{changed.cost - base.cost:,.0f}" in bar.status.text() and "drop" in bar.status.text()
    assert np.hypot(*(bar.shown().xy - (503_250, 6_002_500)).T).min() < 2 * canvas.mapUnitsPerPixel()

    click_map(507_900, 6_002_300)
    assert "lies on no-go layer" in bar.status.text() and len(bar.session.steps) == 1
    bar.avoid.click()
    click_map(509_500, 6_003_250)
    assert len(bar.session.steps) == 2 and np.hypot(*(bar.shown().xy - (509_500, 6_003_250)).T).min() > 280
    picture(window, "what-if")

    bar.undo.click()
    assert panel.profile.views[1].cost == changed.cost
    bar.keep.click()
    assert abs(total_cost(layers("What if")[0]) - changed.cost) < 1e-3
    settle()
    bar.undo.click()
    assert len(panel.profile.views) == 1 and not bar.marks.items and not bar.undo.isEnabled()
    project.removeMapLayer(layers("What if")[0])
    settle()


def another_algorithm_needs_no_retyping():
    dialog = processing.createAlgorithmDialog("piperoute:alternatives")
    dialog.show()
    run_dialog(dialog, "Alternative routes")
    close_dialog(dialog)
    (layer,) = layers("Alternative routes")
    assert abs(min(feature["cost"] for feature in layer.getFeatures()) - total_cost(layers("Route segments")[0])) < 1e-3
    routes = desktop().panel.routes
    group = routes.findItems("Alternative routes", Qt.MatchFlag.MatchExactly)[0]
    routes.setCurrentItem(group.child(0))
    for number in range(group.childCount()):
        group.child(number).setSelected(True)
    assert [view.name for view in desktop().panel.profile.views] == ["Rank 1", "Rank 2", "Rank 3"]
    dialog = processing.createAlgorithmDialog("piperoute:corridor")
    dialog.show()
    run_dialog(dialog, "Extra cost")
    close_dialog(dialog)
    assert layers("Extra cost")[0].renderer().type() == "singlebandpseudocolor"
    picture(window, "studies")


def a_second_run_into_the_same_file_is_shown():
    values, costs = desktop().memory.remembered_values(), []
    for price in (200, 230):
        files = {"OUTPUT": str(FOLDER / "again.gpkg"), "CROSSINGS": None}
        dialog = processing.createAlgorithmDialog("piperoute:optimalroute", {**values, **files, "PIPE_COST": price})
        dialog.show()
        QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton)
        wait_until(lambda dialog=dialog: dialog.results() and dialog.runButton().isEnabled())
        costs.append(dialog.results()["TOTAL_COST"])
        close_dialog(dialog)
        loaded = [layer for layer in project.mapLayers().values() if "again.gpkg" in layer.source()]
        for layer in loaded:
            iface.setActiveLayer(layer)
            settle()
            assert abs(desktop().panel.profile.views[0].cost - costs[-1]) < 1e-3
    assert loaded and costs[1] > costs[0]
    window.grab().save(str(FOLDER / "again.png"))
    project.removeMapLayers([layer.id() for layer in loaded])
    desktop().memory.store({**desktop().memory.stored(), "PIPE_COST": values["PIPE_COST"]})


def scripts_and_models_never_see_remembered_values():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("piperoute:gradients")
    assert algorithm.parameterDefinition("DIAMETER").defaultValueForGui() is None
    try:
        processing.run("piperoute:gradients", {})
    except Exception as error:
        assert "need a value: DIAMETER" in str(error)
    else:
        raise AssertionError("a script was given remembered values")
    assert desktop().memory.remembered_values()["DIAMETER"] == 309.1


def batch_goes_on_past_an_infeasible_row():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("piperoute:optimalroute"), window
    )
    table = dialog.mainWidget()
    dialog.show()
    context = QgsProcessingContext()
    context.setProject(project)
    diameters = (330.0, 200.0, 400.0)
    while table.batchRowCount() < len(diameters):
        table.addRow()
    for row, diameter in enumerate(diameters):
        files = {"OUTPUT": str(FOLDER / f"batch{row}.gpkg"), "CROSSINGS": str(FOLDER / f"crossings{row}.gpkg")}
        values = {**desktop().memory.remembered_values(), "DIAMETER": diameter}
        for wrapper in filter(None, table.wrappers[row]):
            if wrapper.parameterDefinition().name() in values:
                wrapper.setParameterValue(values[wrapper.parameterDefinition().name()], context)
        for name, path in files.items():
            # Row 0 holds the autofill buttons.
            table.tblParameters.cellWidget(row + 1, table.parameter_to_column[name]).setValue(path)
    table.checkLoadLayersOnCompletion.setChecked(True)
    QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton)

    def log():
        return "".join(edit.toPlainText() for edit in dialog.findChildren(QTextEdit))

    wait_until(lambda: "Batch execution completed" in log())
    assert [(FOLDER / f"batch{row}.gpkg").exists() for row in range(3)] == [True, False, True], log()
    assert "No route is feasible" in log() and "Traceback" not in log()
    loaded = [layer for layer in project.mapLayers().values() if "batch" in layer.source()]
    assert [layer.renderer().type() for layer in loaded] == ["graduatedSymbol"] * 2
    close_dialog(dialog)
    # After any Python algorithm fails in a batch, QGIS 3.22 leaves the batch's progress bar running.
    for task in QgsApplication.taskManager().activeTasks():
        if task.description().startswith("Batch"):
            sip.cast(task, QgsProxyProgressTask).finalize(True)


def every_dialog_opens_also_in_the_modeler():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    for algorithm in QgsApplication.processingRegistry().providerById("piperoute").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        dialog.close()
        if algorithm.groupId() != "examples":
            model = QgsProcessingModelAlgorithm()
            step = ModelerParametersDialog(algorithm.create(), model)
            sources = step.createAlgorithm().parameterSources()
            assert all(source.staticValue() != 309.1 for source in sources.get("DIAMETER", []))
            sip.delete(step)
    settle()


def review_after_reopening():
    assert project.write(str(FOLDER / "saved.qgz"))
    project.clear()
    assert project.read(str(FOLDER / "saved.qgz"))
    settle()
    assert desktop().memory.remembered_values()["GAS_GRAVITY"] == 0.7
    layer = next(layer for layer in project.mapLayers().values() if "batch0" in layer.source())
    iface.setActiveLayer(layer)
    panel, bar = desktop().panel, desktop().panel.what_if
    (view,) = panel.profile.views
    assert abs(view.cost - total_cost(layer)) < 1e-3 and len(view.z) > 400
    canvas.zoomToFullExtent()
    settle()
    bar.via.click()
    click_map(503_250, 6_002_500)
    assert len(bar.session.steps) == 1 and panel.profile.views[1].cost > view.cost, bar.status.text()


def draw_sections():
    choose_in_menu("Draw sections")
    layer = iface.activeLayer()
    for x in (503_000, 506_000):
        for y, button in (
            (6_001_000, Qt.MouseButton.LeftButton),
            (6_006_000, Qt.MouseButton.LeftButton),
            (6_006_000, Qt.MouseButton.RightButton),
        ):
            pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
            QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))
    assert sorted(feature["section"] for feature in layer.getFeatures()) == [1, 2]
    assert desktop().memory.remembered_values()["SECTIONS"] == layer.id()
    layer.commitChanges()


def traces():
    menus = [action.text() for action in iface.pluginMenu().actions()]
    docks = [dock.objectName() for dock in window.findChildren(QDockWidget)]
    marks = [
        item
        for item in canvas.scene().items()
        if type(item).__name__ in ("QgsRubberBand", "QgsVertexMarker") and item.isVisible()
    ]
    provider = QgsApplication.processingRegistry().providerById("piperoute")
    return menus.count("Pipe Route"), docks.count("PipeRouteReview"), provider is not None, bool(marks)


def unload_and_reload():
    desktop().panel.what_if.via.click()
    hover(desktop().panel.profile, 0.5)
    assert traces() == (1, 1, True, True) and type(canvas.mapTool()).__name__ == "QgsMapToolEmitPoint"
    assert utils.unloadPlugin("piperoute")
    settle()
    gc.collect()
    assert traces() == (0, 0, False, False) and type(canvas.mapTool()).__name__ != "QgsMapToolEmitPoint", traces()
    modules = [name for name in sys.modules if name.startswith("piperoute")]
    assert not modules, modules
    project.removeMapLayer(layers("Sections")[0])
    assert utils.loadPlugin("piperoute") and utils.startPlugin("piperoute")
    choose_in_menu("Review panel")
    settle()
    assert traces()[:3] == (1, 1, True) and desktop().panel.profile.views


STEPS = (
    open_demo,
    run_three_times_in_the_background,
    outputs_are_styled,
    hover_and_click_the_chart,
    force_a_point_and_undo,
    another_algorithm_needs_no_retyping,
    a_second_run_into_the_same_file_is_shown,
    scripts_and_models_never_see_remembered_values,
    batch_goes_on_past_an_infeasible_row,
    every_dialog_opens_also_in_the_modeler,
    review_after_reopening,
    draw_sections,
    unload_and_reload,
)


def main():
    sys.excepthook = lambda *error: uncaught.append("".join(traceback.format_exception(*error)))
    window.setGeometry(0, 0, 1400, 900)
    for name in ("Browser", "ProcessingToolbox"):
        window.findChild(QDockWidget, name).hide()
    with open(os.environ["STEPS"], "w") as steps:
        try:
            for step in STEPS:
                step()
                assert not uncaught, uncaught
                print(step.__name__, file=steps, flush=True)
            print("finished", file=steps)
        except BaseException:
            window.grab().save(str(PICTURES / "failure.png"))
            print(*uncaught, traceback.format_exc(), file=steps, flush=True)
            os._exit(1)  # an open dialog could keep QGIS from closing
    for layer in project.mapLayers().values():
        if layer.isEditable():
            layer.rollBack()
    project.clear()
    QTimer.singleShot(10_000, report_what_holds_up_the_exit)
    iface.actionExit().trigger()


def report_what_holds_up_the_exit():
    modal = QgsApplication.activeModalWidget()
    print("QGIS did not close:", modal and modal.windowTitle(), modal and modal.text(), file=sys.__stderr__, flush=True)
    os._exit(1)


QTimer.singleShot(500, main)
