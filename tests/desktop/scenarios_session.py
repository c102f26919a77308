"""Working on from a first route, on the demo: scenarios, studies, the toolbox, sections and a network."""

import gc
import shutil
import sys
from pathlib import Path

import numpy as np
import processing
from driver import *
from qgis import utils
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDockWidget, QFileDialog, QLineEdit, QToolButton


class Browser(QObject):
    opened = []

    @pyqtSlot(QUrl)
    def show(self, url):
        self.opened.append(url.toLocalFile())


browser, failures = Browser(), []
QDesktopServices.setUrlHandler("file", browser.show)


def review():
    return panel().review


def more(text):
    choose_in(review().actions_bar.more.menu(), text)
    calm()


def names():
    return [one.name for one in desktop().workspace.store.all()]


def cost(name):
    return shown(name).totals[0]


def report():
    click(review().actions_bar.report)
    calm()
    return Path(browser.opened.pop()).read_text("utf-8")


def in_file_dialog(path):
    def fill(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        click(next(one for one in dialog.findChild(QDialogButtonBox).buttons() if one.isDefault()))

    in_next_dialog(fill, QFileDialog)


def an_open_panel_takes_clicks_in_a_new_project():
    choose_in(desktop().menu, "Workspace")
    iface.newProject(False)
    project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:32612", "any", "memory"))
    settle()
    calm()
    assert canvas.mapTool() is panel().ends.tool
    project.clear()


def the_demo_is_ready_to_run():
    choose_in(desktop().menu, "Open the demo")
    desktop().workspace.runner.failed.connect(failures.append)
    settle()
    calm()
    assert not panel().checker.errors
    open_tab(panel().prices)
    picture("demo-prices")
    click(panel().run)
    calm()
    assert names() == ["Route 1"] and round(cost("Route 1")) == 2_752_498 and f"{2_752_498:,}" in report()
    segments = scenario("Route 1").layer()
    assert (
        set(segments.styleManager().styles()) == {"Cost per length", "Pressure"}
        and "Cost: Soil" in segments.mapTipTemplate()
    )


def hover(share):
    chart = review().profile
    box = chart.axes[0].get_position()
    place = QPoint(round(chart.width() * (box.x0 + share * box.width)), 60)
    move_mouse(chart, place)
    return place


def hover_and_click_the_chart():
    segments, (view,) = scenario("Route 1").layer(), review().profile.views
    assert abs(view.outlet_pressure - 55.9) < 1e-9 and abs(view.pressure[0] - 60) < 1e-9 and len(view.z) > 400
    pixel = hover(0.55)
    (marker,) = review().marker.items
    assert 506_000 < marker.center().x() < 507_500 and "bar" in review().profile.readout
    picture("hover")
    QTest.mouseClick(review().profile, LEFT, pos=pixel)
    (selected,) = segments.selectedFeatures()
    assert selected.geometry().closestSegmentWithContext(marker.center())[0] < 1e-6
    segments.removeSelection()
    QCoreApplication.sendEvent(review().profile, QEvent(QEvent.Type.Leave))
    assert not review().marker.items


def copy_rename_and_delete():
    more("Copy")
    assert names() == ["Route 1, copy", "Route 1"] and cost("Route 1, copy") == cost("Route 1")
    more("Rename")
    editor = review().routes.findChild(QLineEdit)
    QTest.keyClicks(editor, "North")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    calm()
    assert project.layerTreeRoot().findGroup("North") is not None and names() == ["North", "Route 1"]
    more("Copy")
    answer()
    more("Delete")
    assert (
        names() == ["North", "Route 1"] and len(project.layerTreeRoot().findGroups()) == 2 and len(layers("Bends")) == 2
    )


def what_ifs_survive_another_row_and_can_be_kept_continued_and_exported():
    bar = review().what_if
    choose("Route 1")
    click(bar.via)
    click_map(503_250, 6_002_500)
    calm()
    changed = bar.shown().view.cost
    assert f"Cost +{changed - cost('Route 1'):,.0f}" in bar.status.text()
    click_map(507_900, 6_002_300)
    calm()
    assert "lies on no-go layer" in bar.status.text() and len(scenario("Route 1").trial) == 1
    choose("North")
    assert bar.shown() is None and not bar.marks.items
    choose("Route 1")
    assert bar.shown().view.cost == changed
    click(bar.keep)
    calm()
    kept = "Route 1, what if"
    assert abs(cost(kept) - changed) < 1e-3 and not scenario("Route 1").trial
    click(bar.avoid)
    click_map(509_500, 6_003_250)
    calm()
    xy = bar.shown().xy
    assert np.hypot(*(xy - (503_250, 6_002_500)).T).min() < 2 * canvas.mapUnitsPerPixel()
    assert (
        QgsGeometry.fromPolylineXY([QgsPointXY(*p) for p in xy]).distance(QgsGeometry.fromWkt("Point (509500 6003250)"))
        > 270
    )
    click(bar.undo)
    click(bar.avoid)
    assert bar.shown() is None and f"{cost(kept):,.0f}" in report()
    exported = processing.run(
        "piperoute:export", {"LINES": scenario(kept).layer(), "WORKBOOK": str(FOLDER / "kept.xlsx")}
    )
    assert abs(exported["TOTAL_COST"] - cost(kept)) < 1e-3
    more("Run again")
    assert abs(cost("Route 2") - changed) < 1e-3


def every_file_is_exported_and_replaced_only_when_asked():
    def fill(dialog):
        for box in dialog.boxes.values():
            if not box.isChecked():
                click(box)
        type_into(dialog.path, str(FOLDER / "nowhere" / "all"))
        press_ok(dialog)
        assert dialog.isVisible() and "folder that exists" in dialog.note.text()
        type_into(dialog.path, str(FOLDER / "all.xlsx"))
        answer(QMessageBox.StandardButton.No)
        press_ok(dialog)
        assert dialog.isVisible() and (FOLDER / "all.dxf").read_text() == "earlier"
        answer()
        press_ok(dialog)

    (FOLDER / "all.dxf").write_text("earlier")
    in_next_dialog(fill)
    click(review().actions_bar.export)
    calm()
    sizes = {file.suffix: file.stat().st_size for file in FOLDER.glob("all*")}
    assert set(sizes) == {".xlsx", ".kmz", ".dxf", ".csv", ".pdf", ".html"} and min(sizes.values()) > 200, failures
    iface.messageBar().clearWidgets()


def study(title, fill=press_ok):
    choose("Route 1")
    in_next_dialog(fill)
    choose_in(review().actions_bar.studies.menu(), title)
    calm()
    name = f"{title} (Route 1)"
    assert not review().routes.items[scenario(name).key].isExpanded() and review().routes.chosen() == [shown(name)]
    return shown(name)


def each_study_is_one_row_with_its_best_route():
    def price_sizes(dialog):
        for row, price in ((1, "170"), (3, "230")):
            dialog.table.item(row, 0).setText(price)
        picture("diameters", dialog)
        press_ok(dialog)

    sizes = study("Compare diameters", price_sizes)
    assert len(sizes.children) == 3 and sizes.totals[0] == min(
        one.totals[0] for one in sizes.children if one.is_feasible
    )
    assert "Comparison" in report()
    row = review().routes.items[sizes.scenario.key]
    row.setExpanded(True)
    click_row(review().routes, row.child(2))
    assert f"{sizes.children[2].totals[0]:,.0f}" in report()
    row.setExpanded(False)
    for title in ("Cost against pressure drop", "Sensitivity", "Corridor of near-optimal routes", "Alternative routes"):
        assert abs(study(title).totals[0] - cost("Route 1")) < 1e-3, title
    review().routes.items[scenario("Alternative routes (Route 1)").key].setExpanded(True)
    assert [group.name() for group in project.layerTreeRoot().findGroups() if group.isVisible()] == [names()[0]]
    picture("studies")


def a_studys_route_is_edited_as_a_copy_and_can_become_infeasible():
    routes = review().routes
    click_row(routes, routes.items[scenario("Alternative routes (Route 1)").key].child(1))
    (second,) = routes.chosen()
    click(review().actions_bar.edit)
    calm()
    name = "Rank 2, edited"
    line = scenario(name).layer("LINE")
    assert line.isEditable() and abs(cost(name) - second.totals[0]) < 1e-3
    vertices = next(line.getFeatures()).geometry().asPolyline()
    settle()
    drag_vertex(vertices[len(vertices) // 2], (507_900, 6_002_300))
    calm()
    assert not shown(name).is_feasible and "no-go layer" in review().status.text()
    review().charts.setCurrentWidget(review().notes)
    picture("infeasible")
    review().charts.setCurrentWidget(review().profile)
    line.undoStack().undo()
    calm()
    assert shown(name).is_feasible and "Edited" not in review().status.text()
    click(review().actions_bar.edit)


def prices_go_out_and_come_in():
    page, setup = panel().prices, desktop().workspace.setup
    open_tab(page)
    before = [row.terms() for row in setup.used_rows()]
    in_file_dialog(FOLDER / "mine")
    click(page.save)
    (FOLDER / "dearer.csv").write_text((FOLDER / "mine.csv").read_text("utf-8").replace("rock,", "rock,1"), "utf-8")
    for name, is_stale in (("dearer.csv", True), ("mine.csv", False)):
        in_file_dialog(FOLDER / name)
        answer()
        click(page.load)
        open_tab(review())
        assert bool(review().stale[scenario("Route 1").key]) == is_stale
        open_tab(page)
    assert sorted(row.terms() for row in setup.used_rows()) == sorted(before)


def a_run_can_be_cancelled():
    count, setup = len(names()), desktop().workspace.setup
    setup.set("POINT_SPACING", 12.0)
    calm()
    click(panel().run)
    wait_until(lambda: panel().cancel.isVisible() or failures)
    picture("running")
    click(panel().cancel)
    calm()
    assert len(names()) == count and failures.pop() == panel().message.text() == "The run was cancelled."
    setup.set("POINT_SPACING", 100.0)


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


def sections_are_drawn():
    open_tab(panel().ends)
    click(panel().ends.draw)
    layer = iface.activeLayer()
    for x in (503_000, 506_000, 509_000):
        for y, button in ((6_001_000, LEFT), (6_006_000, LEFT), (6_006_000, RIGHT)):
            click_map(x, y, button)
    assert sorted(feature["section"] for feature in layer.getFeatures()) == [1, 2, 3]
    layer.commitChanges()
    iface.messageBar().clearWidgets()
    open_tab(panel().fluid)
    type_into(panel().fluid.editors["OUTLET_PRESSURE"], "59.5")
    calm()
    assert "farther" in panel().checker.errors["REACH"].text
    picture("too-far")
    type_into(panel().fluid.editors["OUTLET_PRESSURE"], "50")
    click(panel().run)
    calm()
    assert desktop().workspace.store.all()[0].layer().featureCount() == 4, failures


def a_network_is_set_up_run_and_edited():
    wells = sys.modules["piperoute.core.example"].write_demo_wells(FOLDER)["SOURCES"]
    project.layerTreeRoot().insertLayer(0, project.addMapLayer(QgsVectorLayer(wells, "Wells"), False))
    open_tab(panel().ends)
    click(panel().ends.network)
    calm()
    pick(panel().ends.editors["SOURCES"], "Wells")
    calm()
    assert set(panel().checker.errors) == {"PIPES"}
    picture("network-ends")
    open_tab(panel().fluid)
    sizes = panel().fluid.sizes
    for row in (5, 7):
        sizes.scrollToItem(sizes.item(row))
        QTest.mouseClick(sizes.viewport(), LEFT, pos=sizes.visualItemRect(sizes.item(row)).topLeft() + QPoint(8, 8))
        calm()
    picture("network-fluid")
    open_tab(panel().prices)
    click(panel().prices.starters)
    click(panel().run)
    calm()
    found, total = scenario("Network 1"), cost("Network 1")
    assert abs(total - total_cost(found.layer())) < 1e-3 and abs(review().costs.views[0].cost / total - 1) < 1e-3
    assert f"{total:,.0f}" in report() and shown("Network 1").totals[2] >= 0
    picture("network")
    (junction, *_) = [
        node.geometry().asPoint() for node in found.layer("NODES").getFeatures() if node["kind"] == "junction"
    ]
    click(review().actions_bar.edit)
    settle()
    drag_vertex(junction, (junction.x() + 400, junction.y() + 300))
    calm()
    assert cost("Network 1") > total, review().status.text()
    edited = cost("Network 1")
    click(review().actions_bar.edit)
    calm()
    assert abs(total_cost(found.layer()) - edited) < 1e-3 and not project.topologicalEditing()


def everything_survives_save_as():
    def state():
        return [(name, repr(shown(name).totals), len(shown(name).children)) for name in names()], review().stale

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


play(
    an_open_panel_takes_clicks_in_a_new_project,
    the_demo_is_ready_to_run,
    hover_and_click_the_chart,
    copy_rename_and_delete,
    what_ifs_survive_another_row_and_can_be_kept_continued_and_exported,
    every_file_is_exported_and_replaced_only_when_asked,
    each_study_is_one_row_with_its_best_route,
    a_studys_route_is_edited_as_a_copy_and_can_become_infeasible,
    prices_go_out_and_come_in,
    a_run_can_be_cancelled,
    toolbox_runs_are_scenarios_too,
    sections_are_drawn,
    a_network_is_set_up_run_and_edited,
    everything_survives_save_as,
    unload_and_reload,
)
