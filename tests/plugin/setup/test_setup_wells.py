"""The workspace's checks of a table of wells."""

import pytest
from qgis.core import QgsProject, QgsRasterLayer
from shapely.geometry import Point

from piperoute.core.feedback import Feedback
from piperoute.core.inputs.wells import unit_of_field
from piperoute.core.jobs import JOBS
from piperoute.core.workspace.guesses import well_fields
from piperoute.plugin.setup.checker import Checker
from piperoute.processing.reading import stored_layer
from support import place, until_calm, vector


def test_the_checks_ask_for_what_the_wells_lack_and_take_its_remedy(workspace, scene):
    setup, project = workspace.setup, QgsProject.instance()
    wells = vector([Point(500, 500), Point(500, 500)], ["100,000.5", "90,000"])
    wells.dataProvider().renameAttributes({0: "GAS_MCF"})
    wells.updateFields()
    layers = dict(SOURCES=wells, ELEVATION=QgsRasterLayer(scene.raster(100.0), "dem"))
    setup.is_network, setup.sizes = True, ["NPS 4"]
    setup.pipe_rows()[0].set_price(100.0, "m")
    checker = Checker(setup, workspace.store.prints)

    def problems(**values):
        for name, value in values.items():
            setup.set(name, value)
        checker.check()
        until_calm(workspace, checker)
        return {name: problem.is_warning for name, problem in checker.problems.items()}

    job = {name: stored_layer(project.addMapLayer(layer)) for name, layer in layers.items()}
    job.update(FLOW_MODEL=2, GAS_GRAVITY=0.65, TEMPERATURE=15, OUTLET_PRESSURE=40, OUTLET=place(2000, 1000))
    assert problems(**job) == {"GAS_RATE_FIELD": False, "PRESSURE_FIELD": False}
    assert problems(GAS_RATE_FIELD="GAS_MCF", SOURCE_PRESSURE=45) == {"GAS_RATE_UNIT": False}
    assert unit_of_field("GAS_RATE_FIELD", setup.values) == "?"
    assert problems(GAS_RATE_UNIT=11) == {"NAME_FIELD": True}
    assert problems(UNITS=1, PRESSURE_BASIS=1) == {"NAME_FIELD": True}
    assert setup.get("SOURCE_PRESSURE") == pytest.approx(637.97, abs=0.01)
    assert [unit_of_field(name, setup.values) for name in ("GAS_RATE_FIELD", "PRESSURE_FIELD")] == [
        "Mscf/month",
        "psig",
    ]
    checker.forget()


def test_a_field_is_guessed_from_its_unit():
    assert list(well_fields(["MSCFD", "BOPD", "BWPD", "TBG_PSIG"]).values()) == ["MSCFD", "BOPD", "TBG_PSIG"]


def test_what_only_sounds_like_a_rate_or_a_wells_name_is_not_guessed():
    others = "gas_gravity gas_oil_ratio GasLift Gasfeld liquid_density oil_api SoilType Compressor casing_pressure"
    for field in (*others.split(), "OperatorName", "FIELDNAME", "LEASE_NAME"):
        assert well_fields([field]) == {}, field
    for field in ("WellID", "WellName", "API_WELLNO", "UWI", "wlbWellboreName", "Bohrung", "Pozo", "name"):
        assert well_fields(["OperatorName", field]) == {"NAME_FIELD": field}


def test_the_set_up_takes_a_run_whose_pipes_are_in_words(workspace):
    wells = stored_layer(QgsProject.instance().addMapLayer(vector([Point(500, 500)])))
    workspace.setup.take({"SOURCES": wells, "PIPES": ["NPS 4", "1609.344/inch-mile", '6"', "$9"]}, None, Feedback())
    assert workspace.setup.sizes == ["NPS 4", "NPS 6"]
    assert [row.cost for row in workspace.setup.pipe_rows()] == pytest.approx([4, 9])


def test_a_size_in_words_is_listed_among_the_inputs():
    assert "NPS 4" in [value for _, _, value, _ in JOBS["optimalroute"].used({"PIPE_SIZE": "NPS 4"}, {})]
