"""Processing's own dialogs: single runs, batches and the modeler."""

import processing
from driver import *
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QTextEdit


def dialog_of(name, values=None):
    dialog = processing.createAlgorithmDialog(f"piperoute:{name}", values or {})
    dialog.show()
    return dialog


def close(dialog):
    dialog.close()
    settle()


def the_dialog_has_the_demos_values():
    choose_in(desktop().menu, "Open the demo")
    settle()
    assert len(project.mapLayers()) == 7 and all("synthetic" in layer.name() for layer in project.mapLayers().values())
    dialog = dialog_of("optimalroute")
    values, wrappers = dialog.createProcessingParameters(), dialog.mainWidget().wrappers
    assert [values[name] for name in ("DIAMETER", "SOIL_FIELD", "Z_FACTOR")] == [309.1, "soil", None]
    assert [wrappers[name].wrappedWidget().count() for name in ("SOIL_FIELD", "TREES_FIELD")] == [2, 1]
    is_registered = "widget_type" in wrappers["SOIL_FIELD"].parameterDefinition().metadata()["widget_wrapper"]
    assert is_registered == (Qgis.QGIS_VERSION_INT >= 34400)
    dialog.resize(1000, 760)
    picture("dialog", dialog)
    close(dialog)


def scripts_and_models_never_see_remembered_values():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("piperoute:gradients")
    assert algorithm.parameterDefinition("DIAMETER").defaultValueForGui() is None
    try:
        processing.run("piperoute:gradients", {})
    except Exception as error:
        assert "need a value: DIAMETER" in str(error)
    else:
        raise AssertionError("a script was given remembered values")
    assert desktop().workspace.memory.remembered_values()["DIAMETER"] == 309.1


def run_batch(dialog):
    table, context = dialog.mainWidget(), QgsProcessingContext()
    context.setProject(project)
    first = {name: table.valueForParameter(0, name) for name in ("DIAMETER", "PIPE_COST", "SOIL_FIELD", "ROADS_FIELD")}
    assert first == {"DIAMETER": 309.1, "PIPE_COST": 222, "SOIL_FIELD": "soil", "ROADS_FIELD": "kind"}, first
    for row, diameter in enumerate((330.0, 200.0, 400.0)):
        if row:
            click(table.btnAdd)
            settle()
        table.wrappers[row][table.parameter_to_column["DIAMETER"]].setParameterValue(diameter, context)
        for name in ("OUTPUT", "CROSSINGS"):
            # Row 0 holds the autofill buttons.
            cell = table.tblParameters.cellWidget(row + 1, table.parameter_to_column[name])
            cell.setValue(str(FOLDER / f"batch{row}{name}.gpkg"))
    assert [len(table.valueForParameter(row, "NO_GO")) for row in range(3)] == [1] * 3
    table.checkLoadLayersOnCompletion.setChecked(True)
    picture("batch", dialog)
    click(dialog.runButton())

    def log():
        return "".join(edit.toPlainText() for edit in dialog.findChildren(QTextEdit))

    wait_until(lambda: "Batch execution completed" in log())
    assert [(FOLDER / f"batch{row}OUTPUT.gpkg").exists() for row in range(3)] == [True, False, True], log()
    assert "No route is feasible" in log() and "Traceback" not in log()


def a_batch_starts_from_the_dialog_and_goes_on_past_an_infeasible_row():
    dialog, finished = dialog_of("optimalroute", {"PIPE_COST": 222}), []

    def in_batch():
        (batch,) = [w for w in QApplication.topLevelWidgets() if w.isVisible() and "Batch" in w.windowTitle()]
        try:
            run_batch(batch)
            finished.append(True)
        finally:
            batch.close()

    QTimer.singleShot(3000, in_batch)
    click(next(button for button in dialog.findChildren(QPushButton) if "Batch" in button.text()))
    settle()
    loaded = [layer for layer in project.mapLayers().values() if "OUTPUT.gpkg" in layer.source()]
    assert finished and [layer.renderer().type() for layer in loaded] == ["graduatedSymbol"] * 2
    wait_until(lambda: not QgsApplication.taskManager().activeTasks(), 10)


def every_dialog_opens_also_in_the_modeler():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    for algorithm in QgsApplication.processingRegistry().providerById("piperoute").algorithms():
        dialog_of(algorithm.name()).close()
        if algorithm.groupId() != "examples":
            model = QgsProcessingModelAlgorithm()
            step = ModelerParametersDialog(algorithm.create(), model)
            sources = step.createAlgorithm().parameterSources()
            assert all(source.staticValue() != 309.1 for source in sources.get("DIAMETER", []))
            sip.delete(step)
    settle()


play(
    the_dialog_has_the_demos_values,
    scripts_and_models_never_see_remembered_values,
    a_batch_starts_from_the_dialog_and_goes_on_past_an_infeasible_row,
    every_dialog_opens_also_in_the_modeler,
)
