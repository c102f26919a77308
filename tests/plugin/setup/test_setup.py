"""The set-up and its checks, without the panel."""

import pytest
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsPalettedRasterRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsRendererCategory,
)
from qgis.PyQt.QtGui import QColor
from shapely.geometry import Point, box

from piperoute.core.feedback import Feedback
from piperoute.plugin.scenarios.drafts import with_own_inputs, with_setup
from piperoute.plugin.scenarios.inputs import differences
from piperoute.plugin.setup.checker import Checker
from piperoute.plugin.setup.layer_facts import LayerLegend, likely_class_field, likely_dem
from piperoute.plugin.widgets import number_in, number_text
from piperoute.processing.reading import stored_layer
from project import SHARED
from support import TWO_PHASE, needs_shared, place, until_calm, vector

project = QgsProject.instance()


@pytest.fixture
def setup(workspace, scene):
    """Ready to run, but for the prices."""
    setup, dem = workspace.setup, project.addMapLayer(QgsRasterLayer(scene.raster(scene.hills()), "dem"))
    flow = {**TWO_PHASE, "DIAMETER": None, "PIPE_SIZE": 12}
    for name, value in dict(
        flow, INLET=place(100, 1000), OUTLET=place(2900, 1000), ELEVATION=stored_layer(dem)
    ).items():
        setup.set(name, value)
    setup.use(
        project.addMapLayer(vector([box(0, 0, 1500, 2000), box(1500, 0, 3000, 2000)], ["bog", "x"], "zones")),
        "OTHER_LAYERS",
        "class",
    )
    return setup


@pytest.fixture
def check(workspace, setup):
    checker = Checker(setup, workspace.store.prints)

    def check():
        checker.check()
        until_calm(workspace, checker)
        return checker

    yield check
    checker.forget()


def run(workspace, draft=None):
    failures = []
    workspace.runner.failed.connect(failures.append)
    workspace.runner.run(draft or workspace.setup.draft())
    until_calm(workspace)
    assert not failures
    return workspace.store.all()[0]


def test_starter_prices_leave_the_users_own_and_follow_the_size(setup, check):
    assert list(check().errors) == ["COSTS"] and len(check().faulty_rows) == 3
    bog, other, _ = setup.prices.of("zones")
    other.set_price(7.0, "m")
    check().fill_in_starter_prices()
    assert (bog.cost, other.cost, other.starter) == (20, 7, "") and not check().errors
    assert setup.parameters()["PIPE_COST"] == 580 and setup.parameters()["CURRENCY"] == "USD"
    setup.pipe_rows()[0].set_price(400.0, "m")
    setup.set("PIPE_SIZE", 24)
    assert setup.parameters()["PIPE_COST"] == 1279
    setup.set("CURRENCY", "EUR")
    assert list(check().errors) == ["CURRENCY"]
    setup.set("PIPE_SIZE", 12)
    assert setup.parameters()["PIPE_COST"] == 400 and not check().errors


def test_other_units_give_the_same_route_and_put_nothing_out_of_date(workspace, setup, check):
    check().fill_in_starter_prices()
    setup.prices.of("zones")[1].set_price(7.0, "m")
    metric = run(workspace)
    setup.set("UNITS", 1)
    setup.set("PRESSURE_BASIS", 1)
    assert setup.get("INLET_PRESSURE") == pytest.approx(60.67 * 14.50377 - 14.696, abs=0.01) and not check().problems
    us = run(workspace)
    assert (
        us.numbers["TOTAL_COST"] == pytest.approx(metric.numbers["TOTAL_COST"], rel=1e-6)
        and us.starters == metric.starters
    )
    assert [one.label for one in differences(metric, us)] == ["Units", "Pressures are"]
    assert run(workspace, with_own_inputs(metric)).numbers == pytest.approx(metric.numbers)


def test_what_another_fluid_does_not_need_is_kept_but_not_passed_on(setup, check):
    check().fill_in_starter_prices()
    setup.set("FLOW_MODEL", 3)
    assert list(check().errors) == ["LIQUID_VISCOSITY"] and "GAS_RATE" not in setup.parameters()
    setup.set("FLOW_MODEL", 0)
    setup.is_black_oil = True
    assert set(check().errors) == {"OIL_RATE", "API_GRAVITY", "GOR"}
    setup.is_black_oil = False
    assert setup.parameters()["GAS_RATE"] == TWO_PHASE["GAS_RATE"]


def test_a_new_no_go_layer_is_checked_and_sets_earlier_runs_apart(workspace, setup, check):
    check().fill_in_starter_prices()
    first = run(workspace)
    reserve = project.addMapLayer(vector([box(1400, 300, 1600, 1700)], name="reserve"))
    setup.use(reserve, "NO_GO")
    assert differences(first, with_setup(first, setup)) == [("No-go layers", "(none)", "reserve")]
    second = run(workspace, with_setup(first, setup))
    assert second.numbers["TOTAL_COST"] > first.numbers["TOTAL_COST"]
    assert not differences(second, with_setup(second, setup))
    setup.set("OUTLET", place(1500, 1000))
    assert "'reserve'" in check().errors["OUTLET"].text
    project.removeMapLayer(reserve)
    assert not check().errors and "NO_GO" not in setup.parameters()


def test_prices_follow_a_renamed_layer_and_a_runs_inputs_come_back_whole(workspace, setup, check):
    check().fill_in_starter_prices()
    project.mapLayersByName("zones")[0].setName("wetlands")
    assert not check().errors and setup.prices.of("wetlands")[0].cost == 20
    first, before = run(workspace), setup.draft()
    setup.forget()
    setup.take(first.parameters, first.prices, Feedback())
    assert not check().errors and not differences(before, setup.draft())
    assert setup.parameters() == {name: x for name, x in before.parameters.items() if name != "FLOW_MODEL"}


@pytest.mark.parametrize(
    ("change", "name"),
    [
        (lambda setup: setup.set("INLET", "somewhere"), "INLET"),
        (lambda setup: setup.set("INLET", place(9000, 0)), "INLET"),
        (lambda setup: setup.set("OUTLET", setup.get("INLET")), "INLET"),
        (lambda setup: setup.set("OUTLET_PRESSURE", 70.0), "OUTLET_PRESSURE"),
        (lambda setup: setup.set("OUTLET_PRESSURE", 60.6), "REACH"),
        (lambda setup: setup.set("WALL", 200.0), "WALL"),
        (lambda setup: setup.set("MAX_SLOPE", "steep"), "MAX_SLOPE"),
        (lambda setup: setup.set("BOOST_FIXED_COST", 5.0), "MAX_BOOST"),
        (lambda setup: setup.prices.of("zones")[0].set_price("dear", "m"), "COSTS"),
        (lambda setup: setup.prices.of("zones")[0].set_price(-100.0, "%"), "COSTS"),
        (lambda setup: setattr(setup.prices.of("zones")[0], "within", "near"), "COSTS"),
        (
            lambda setup: setup.use(project.addMapLayer(vector([Point(9, 9)], name="Zones")), "OTHER_LAYERS"),
            "OTHER_LAYERS",
        ),
    ],
)
def test_each_mistake_is_marked_before_the_run(setup, check, change, name):
    check().fill_in_starter_prices()
    change(setup)
    assert list(check().errors) == [name] and "prices.csv" not in check().errors[name].text


def test_the_legends_names_and_colours(scene):
    raster, areas = QgsRasterLayer(scene.raster(1.0)), vector([box(0, 0, 1, 1)], ["a"])
    classes = [
        QgsPalettedRasterRenderer.Class(1, QColor("green"), "Forest"),
        QgsPalettedRasterRenderer.Class(2, QColor("red"), "2"),
    ]
    raster.setRenderer(QgsPalettedRasterRenderer(raster.dataProvider(), 1, classes))
    category = QgsRendererCategory("a", QgsFillSymbol.createSimple({"color": "blue"}), "Alluvium")
    areas.setRenderer(QgsCategorizedSymbolRenderer("class", [category]))
    cells, shapes = LayerLegend(raster, ""), LayerLegend(areas, likely_class_field(areas))
    assert (cells.name("1"), cells.name("2"), cells.colour("2").name()) == ("Forest", "", "#ff0000")
    assert (shapes.name("a"), shapes.colour("a").name()) == ("Alluvium", "#0000ff")


@pytest.mark.parametrize(
    ("text", "value"),
    [("60,67", 60.67), ("2,067,000", 2067000), ("1.5e3", 1500), ("-4", -4), ("1,250", "1,250"), ("12 bar", "12 bar")],
)
def test_typed_numbers(text, value):
    assert number_in(text) == value and number_text(2067000.0) == "2067000"


@needs_shared
@pytest.mark.parametrize("area", ["alaska", "bayreuth", "fort_bragg", "spearfish", "sutter_buttes", "wake"])
def test_the_dem_is_found_among_real_rasters(area):
    for file in sorted((SHARED / "data" / area).glob("*.tif")):
        project.addMapLayer(QgsRasterLayer(str(file), file.stem))
    assert likely_dem().name() == "dem"


def test_typed_prices_follow_their_layer_through_its_uses(setup, check):
    check()
    (layer,) = project.mapLayersByName("zones")
    setup.prices.of("zones")[0].set_price(9.0, "m")
    for use, item, field in (("SOIL", "soil", ""), ("", "zones", ""), ("OTHER_LAYERS", "zones", "class")):
        setup.use(layer, use, "class")
        assert [(row.item, row.label, row.cost, row.field) for row in setup.prices.rows if row.cost] == [
            (item, "bog", 9, field)
        ]


def test_a_blank_under_the_users_price_for_all_others_never_gets_a_starter_price(setup, check):
    check().fill_in_starter_prices()
    bog, _, others = setup.prices.of("zones")
    bog.set_price("", "m")
    others.set_price(5.0, "m")
    setup.save()
    setup.load()
    assert not check().errors and {row.label: row.cost for row in setup.prices.of("zones")}["bog"] == ""


def test_running_a_network_again_gives_each_size_its_own_new_price(workspace, setup, check):
    setup.is_network = True
    for size, cost in (("NPS 8", 80.0), ("NPS 4", 40.0)):
        setup.sizes.insert(0, size)
        setup.pipe_rows()[0].set_price(cost, "m")
    first = setup.draft()
    setup.prices.pipe("NPS 8").set_price(90.0, "m")
    assert with_setup(first, setup).parameters["PIPES"] == pytest.approx([102.2604, 40, 202.7174, 90])


def test_layers_that_the_project_lacks_are_not_dropped_in_silence(setup):
    feedback, reserve = Feedback(), {"id": "", "source": "/far/reserve.gpkg", "is_scratch": False}
    setup.take({**setup.parameters(), "NO_GO": [reserve]}, None, feedback)
    assert "NO_GO" not in setup.values and "No-go layers" in next(iter(feedback.messages)).text
