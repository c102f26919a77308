"""On the demo: every change of an input is named, each button runs what it says, and files agree with their row."""

import subprocess
import zipfile

from demo_driver import *
from driver import *
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QComboBox, QLineEdit

FIRST = "Route 1"


def setup():
    return desktop().workspace.setup


def named():
    """The differences from the set-up, as the first route's row and its Inputs tab show them."""
    open_tab(review())
    choose(FIRST)
    found = review().differing[scenario(FIRST).key]
    assert review().routes.items[scenario(FIRST).key].icon(0).isNull() == (not found and not review().stale_note.text())
    assert all(text in review().inputs.toPlainText() for one in found for text in one), found
    assert review().run_setup.isVisible() == bool(found)
    assert all(one.label in review().setup_note.text() for one in found[:3])
    return [tuple(one) for one in found]


def a_first_route_has_the_inputs_of_the_setup():
    choose_in(desktop().menu, "Open the demo")
    desktop().workspace.runner.failed.connect(failures.append)
    settle()
    calm()
    open_tab(panel().ground)
    type_into(panel().ground.editors["NO_GO_BUFFER"], "50")
    click(panel().run)
    calm()
    assert named() == []
    listed = review().inputs.toPlainText()
    assert all(text in listed for text in ("50 m", "60 bar", "Soil (synthetic)", "Price of soil: rock")), listed


def each_kind_of_input_is_named():
    ends, ground, prices, fluid = panel().steps
    rivers = ground.rows[layers("Rivers (synthetic)")[0].id()]
    soil = ground.rows[layers("Soil (synthetic)")[0].id()]

    def more(page, name, text):
        type_into(reach_option(page, name), text)

    def rock_costs(text):
        item = next(item for row, item in prices.tree.items.items() if row.label == "rock")
        click_row(prices.tree, item, 2)
        editor = prices.tree.findChild(QLineEdit)
        QTest.keyClicks(editor, text)
        QTest.keyClick(editor, Qt.Key.Key_Return)

    changes = [
        (ends, lambda: type_into(ends.editors["INLET"], "500600,6003900"), "INLET", "500600,6003900"),
        (ends, lambda: pick(ends.editors["SECTIONS"], "(none)"), "SECTIONS", "(none)"),
        (ends, lambda: more(ends, "REFINE", "2"), "REFINE", "2"),
        (ground, lambda: type_into(ground.editors["NO_GO_BUFFER"], "80"), "NO_GO_BUFFER", "80 m"),
        (ground, lambda: pick(rivers.use, "Forbidden"), "NO_GO", "No-go (synthetic), Rivers (synthetic)"),
        (ground, lambda: pick(soil.field, "one price"), "SOIL_FIELD", "(none)"),
        (prices, lambda: rock_costs("999"), "Price of soil: rock", "999 /m"),
        (prices, lambda: more(prices, "BEND_COST", "7"), "BEND_COST", "7"),
        (prices, lambda: more(prices, "TITLE", "North"), "TITLE", "North"),
        (fluid, lambda: type_into(fluid.editors["GAS_RATE"], "4000000"), "GAS_RATE", "4,000,000 Sm³/d"),
        (fluid, lambda: type_into(fluid.price.editors["PIPE_COST"], "201"), "PIPE_COST", "201 /m"),
        (fluid, lambda: pick(fluid.size, "NPS 16"), "PIPE_SIZE", "16"),
        (fluid, lambda: pick(fluid.fluid, "Gas"), "FLOW_MODEL", "Gas"),
        (fluid, lambda: pick(fluid.editors["UNITS"], "US"), "UNITS", "US oilfield"),
    ]
    for page, change, name, value in changes:
        label = setup().job.parameters[name].label if name.isupper() else name
        open_tab(page)
        change()
        found = named()
        assert [one for one in found if one[0] == label and one[2].startswith(value)], (label, found)
        setup().take(
            scenario(FIRST).parameters, scenario(FIRST).prices, sys.modules["piperoute.core.feedback"].Feedback()
        )
        setup().touch()
    assert named() == []


def reach_option(page, name):
    editor = page.editors[name]
    if not editor.isVisible():
        click(editor.parent().parent().toggle)
    return editor


def each_button_runs_what_it_says():
    open_tab(panel().ground)
    type_into(panel().ground.editors["NO_GO_BUFFER"], "80")
    open_tab(panel().fluid)
    type_into(panel().fluid.editors["OUTLET_PRESSURE"], "50")
    assert [one[1:] for one in named()] == [("50 m", "80 m"), ("55.9 bar", "50 bar")]
    review().charts.setCurrentWidget(review().inputs)
    picture("differs")
    click(review().run_setup)
    calm()
    assert scenario("Route 2").parameters["NO_GO_BUFFER"] == 80 and cost("Route 2") < cost(FIRST)
    assert not review().setup_note.isVisible()
    choose(FIRST)
    more("Run again with its own inputs")
    assert cost("Route 3") == cost(FIRST) and "80 m" in review().setup_note.text()
    more("Price this line with the set-up")
    again = shown("Route 3, priced again")
    assert abs(again.totals[0] - cost(FIRST)) < 1e-3 and abs(again.totals[2] - shown(FIRST).totals[2] - 5.9) < 1
    assert "The line is that of 'Route 3'" in review().inputs.toPlainText()


def a_setup_with_a_fault_is_shown_and_not_run():
    count = len(names())
    open_tab(panel().fluid)
    type_into(panel().fluid.editors["GAS_RATE"], "much")
    assert "much" in str(named())
    click(review().run_setup)
    calm()
    assert len(names()) == count and panel().fluid.isVisible()
    type_into(panel().fluid.editors["GAS_RATE"], str(scenario(FIRST).parameters["GAS_RATE"]))


def an_edit_has_a_way_back():
    open_tab(review())
    choose("Route 2")
    found, line = shown("Route 2").totals, scenario("Route 2").layer("LINE")
    assert not review().as_found.isVisible()
    click(review().actions_bar.edit)
    feature = next(line.getFeatures())
    bend = feature.geometry().vertexAt(3)
    line.moveVertex(bend.x(), bend.y() + 400, feature.id(), 3)
    click(review().actions_bar.edit)
    calm()
    edited = cost("Route 2")
    picture("edited")
    assert project.write(str(FOLDER / "edited.qgz")) and iface.addProject(str(FOLDER / "edited.qgz"))
    calm()
    choose("Route 2")
    click(review().as_found)
    calm()
    assert all(abs(one - other) < 1e-3 for one, other in zip(shown("Route 2, as found").totals, found))
    assert cost("Route 2") == edited > found[0]


def a_scenario_that_is_out_of_date_is_priced_again_before_it_is_written():
    (rivers,) = layers("Rivers (synthetic)")
    rivers.startEditing()
    rivers.deleteFeatures(rivers.allFeatureIds()[:1])
    named()
    assert "Rivers" in review().stale_note.text() and review().run_own.isVisible()
    picture("out-of-date")
    count = len(names())
    answer(QMessageBox.StandardButton.No)
    click(review().actions_bar.report)
    calm()
    assert len(names()) == count and not browser.opened

    def fill(dialog):
        click(dialog.boxes["KMZ"])
        type_into(dialog.path, str(FOLDER / "today"))
        press_ok(dialog)

    answer()
    click(review().actions_bar.export)
    in_next_dialog(fill)
    wait_until((FOLDER / "today.kmz").exists)
    calm()
    name, text = "Route 1, priced again", zipfile.ZipFile(FOLDER / "today.kmz").read("doc.kml").decode()
    assert cost(name) < cost(FIRST) and f"{cost(name):,.0f}" in text and text.count(name) >= 2 and not failures


def a_change_that_was_not_noticed_is_told_after_writing():
    """As for a layer on a server, which has no fingerprint of its content."""
    scenario(FIRST).prints.clear()
    choose(FIRST)
    page, both = report(), (f"{cost(FIRST):,.0f}", f"{cost('Route 1, priced again'):,.0f}")
    said = failures.pop()
    assert all(figure in page and figure in said for figure in both) and said == panel().message.text()
    layers("Rivers (synthetic)")[0].rollBack()


def the_map_and_the_list_follow_the_chosen_row():
    def on_the_map():
        return [one.name for one in desktop().workspace.store.all() if one.group.isVisible()]

    routes = review().routes
    choose(names()[0])
    last = routes.topLevelItem(len(names()) - 1)
    routes.scrollToItem(last)
    place = routes.visualItemRect(last).center()
    QTest.mousePress(routes.viewport(), LEFT, pos=place)
    routes.setMaximumHeight(90)  # as when notes appear under it
    QTest.qWait(50)
    QTest.mouseRelease(routes.viewport(), LEFT, pos=place)
    calm()
    assert on_the_map() == [FIRST] and routes.viewport().rect().contains(routes.visualItemRect(routes.currentItem()))
    QTest.keyClick(routes, Qt.Key.Key_Up)
    assert on_the_map() == [names()[-2]]
    routes.setMaximumHeight(10_000)


def turn_the_wheel(widget, button):
    """With the X server's own events. Qt's test events reach no widget that lacks the focus."""
    place = reach(widget).mapToGlobal(widget.rect().center())
    subprocess.run(["xdotool", "mousemove", str(place.x()), str(place.y()), "click", button], check=True)
    QTest.qWait(60)


def the_wheel_changes_no_value():
    plain = QComboBox(panel())
    plain.addItems(["one", "two"])
    plain.show()
    turn_the_wheel(plain, "5")
    assert plain.currentText() == "two", "the events do not arrive"
    plain.deleteLater()
    before, count = (dict(setup().values), setup().draft().prices, review().what_if.radius.value()), 0
    for page in (*panel().steps, review()):
        open_tab(page)
        for box in page.findChildren((QComboBox, QAbstractSpinBox)):
            if box.isVisible() and box.isEnabled():
                text, count = box.property("currentText"), count + 1
                for button in "54":
                    turn_the_wheel(box, button)
                    assert box.property("currentText") == text
                    box.setFocus()
    assert count > 20 and (setup().values, setup().draft().prices, review().what_if.radius.value()) == before


play(
    a_first_route_has_the_inputs_of_the_setup,
    each_kind_of_input_is_named,
    each_button_runs_what_it_says,
    a_setup_with_a_fault_is_shown_and_not_run,
    an_edit_has_a_way_back,
    a_scenario_that_is_out_of_date_is_priced_again_before_it_is_written,
    a_change_that_was_not_noticed_is_told_after_writing,
    the_map_and_the_list_follow_the_chosen_row,
    the_wheel_changes_no_value,
)
