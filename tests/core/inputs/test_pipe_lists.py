"""Pipes as people write them. Bores are those of ASME B36.10's standard weight."""

import math

import pytest
from shapely.geometry import Point

from piperoute import core
from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.inputs.parameters.convert import converted
from piperoute.core.inputs.parameters.gathering import Catalogue
from piperoute.core.inputs.parameters.given import Given
from piperoute.core.inputs.pipe_list import read_bores
from piperoute.core.jobs import JOBS
from piperoute.core.units import Units
from piperoute.core.workspace.sizes import pipes_in
from support import TWO_PHASE, error_of, lines, place, run, vector

INCH, FOOT, MILE = 0.0254, 0.3048, 1609.344


def pipes(cells, **values):
    """Each pipe's bore in inches and its cost per metre, and the warnings."""
    feedback = Feedback()
    rows = Given({"PIPES": cells, **values}, [], None, feedback).read(Catalogue).pipes
    warnings = " ".join(one.text for one in feedback.messages if one.is_warning)
    return [x for bore, cost in rows for x in (bore / INCH, cost)], warnings


@pytest.mark.parametrize(
    ("inside", "is_guess", "spellings"),
    [
        (
            4.026,
            False,
            'NPS 4|nps4|NPS-4|4" NPS|4 in nominal|DN100|DN 100|4" sch 40|NPS 4 STD|4.5" OD|OD 114.3 mm|100 NB',
        ),
        (4.026, False, '4.026"|4,026 in|102.26 mm|102,26|10.226 cm|ID 4.026 in'),
        (4.026, True, "4\"|4″|4”|4''|4 in|4-inch|4in|4 Zoll"),
        (6.065, False, '6 5/8" OD|6-5/8 in OD|6⅝" OD'),
        (4, False, '4" ID|4 in I.D.'),
        (2.469, True, '2½"|2 1/2"|2-1/2 in|2.5"'),
    ],
)
def test_sizes(inside, is_guess, spellings):
    for text in spellings.split("|"):
        found, warnings = pipes([text, 1])
        assert found == pytest.approx([inside, 1], rel=1e-4) and ("nominal size" in warnings) == is_guess, text


def test_a_bare_number_is_inside_and_a_wall_makes_a_nominal_size_narrower():
    assert pipes([4, 1, "6", "1"], UNITS=1) == (pytest.approx([4, 1 / FOOT, 6, 1 / FOOT]), "")
    assert pipes(["NPS 4", 1], UNITS=1, WALL=0.337)[0][0] == pytest.approx(3.826)


@pytest.mark.parametrize(
    "text",
    [
        '4.5"',
        "6.625 in",
        "NPS 7",
        "DN 110",
        "NPS 4 sch 80",
        "NPS 16 sch 40",
        "4 ft",
        "four",
        "4 x 6",
        '6 5/8"',
        "4 x",
        "4'",
        '1-1/4"',
    ],
)
def test_what_is_no_certain_size_is_refused(text):
    with pytest.raises(InputError, match="PIPES: '"):
        pipes([text, 1])


def test_prices():
    cells = ["NPS 4", "$30,000.00/inch-mile", 202.7, "30k per inch-mile", 100, "$45/rod", 100, "1,200", 100, "9/LF"]
    found, warnings = pipes(cells)
    assert found[1::2] == pytest.approx([120_000 / MILE, 240_000 / MILE, 45 / 16.5 / FOOT, 1200, 9 / FOOT])
    assert not warnings and "1,200 is read as 1200" in pipes([100, "1,200"])[1]
    for cells in ([177, "5/inch-mile"], [100, "5/EA"], [100, "5/acre"], [100, "$5", 150, "6 €"], [100, "$5M"]):
        with pytest.raises(InputError, match="PIPES"):
            pipes(cells)


def test_the_pipes_are_the_same_in_the_other_units():
    cells = ["NPS 4", "30000/inch-mile", "154,1", "$1.200,50", 202.7, "2k", "10 in ID", "50/ft", "", ""]
    there = converted(JOBS["network"].parameters["PIPES"], cells, (0, 0), (1, 0))
    assert pipes(there, UNITS=1)[0] == pytest.approx(pipes(cells)[0]) and there[:2] == cells[:2]
    assert pipes_in({"PIPES": cells})[:4] == pytest.approx([102.2604, 120_000 / MILE, 154.1, 1200.5])


def test_a_study_takes_them_from_the_toolbox(scene):
    result = run("diameters", scene.job(**TWO_PHASE), PIPES='NPS 10,16093.44/inch-mile,12",130')
    assert result.column("diameter") == pytest.approx([254.508, 304.8]) and "NPS 12" in result.warnings
    assert result.column("pipe_cost") == pytest.approx([100, 130])


def test_the_size_of_a_single_line_may_be_text_in_python():
    flow = {**TWO_PHASE, "DIAMETER": None}
    expected = core.gradients(**{**flow, "DIAMETER": 304.8}).friction_gradient
    for size in ('12"', "NPS 12", "DN 300", "12"):
        assert core.gradients(**flow, PIPE_SIZE=size).friction_gradient == pytest.approx(expected)
    with pytest.raises(InputError, match="PIPE_SIZE is '12 in ID'"):
        core.gradients(**flow, PIPE_SIZE="12 in ID")


@pytest.mark.parametrize(
    ("heading", "cell", "inside"),
    [
        ("diameter", 101.6, 4),
        ("ID (in)", 4.026, 4.026),
        ("Diameter in mm", "102,26", 4.026),
        ("NPS", 4, 4.026),
        ("nominal_size", "4", 4.026),
        ("DN", 100, 4.026),
        ("OD_IN", 4.5, 4.026),
        *((name, 114.3, 4.026) for name in ("OUT_DIAMET", "OUTDIAM", "ODMM", "Rohraußendurchmesser", "ext_diam")),
        ("NOMDIAM", 4, 4.026),
        ("dia_in", 4, 4.026),
        ("dia_in", 6, 6),
    ],
)
def test_the_heading_of_a_field(heading, cell, inside):
    blank, zero, bore = read_bores(heading, [None, 0, cell], Units.METRIC, math.nan, "", Feedback(), [6 * INCH])
    assert blank is zero is None and bore.inside == pytest.approx(inside * INCH, rel=1e-4)


def test_existing_lines_are_matched_to_the_pipes_however_both_are_written(scene):
    def job(heading, *sizes):
        drawn = lines([(500, 1000), (1000, 1000)], [(1000, 1000), (2000, 1000)], values=sizes)
        drawn.dataProvider().renameAttributes({0: heading})
        drawn.updateFields()
        ends = dict(SOURCES=vector([Point(500, 1000), Point(1000, 1000)]), OUTLET=place(2000, 1000))
        others = dict(PIPES=[52.5, 10, "NPS 4", 100, 154.1, 150], ELEVATION=scene.raster(100.0), FLOW_MODEL=5)
        return dict(LINES=drawn, DIAMETER_FIELD=heading, **ends, **others)

    for written in (
        ("size", '4"', "NPS 6"),
        ("DN", "100", "150"),
        ("ID (in)", "4.026", "6.065"),
        ("d", "102,3", "154,100"),
    ):
        assert run("evaluatenetwork", job(*written))["TOTAL_COST"] == pytest.approx(200_000, rel=1e-3), written
    assert "not in PIPES: 2 (NPS 8)" in error_of("evaluatenetwork", job("size", '4"', "NPS 8"))
    assert "DIAMETER_FIELD 'size': 'big'" in error_of("evaluatenetwork", job("size", '4"', "big"))
