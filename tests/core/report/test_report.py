import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from shapely.geometry import box
from test_network import field_job

from oracle import World
from support import TWO_PHASE, lines, run, vector


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]

    def handle_data(self, data):
        self.text += f"{data}|"


def test_the_report_holds_the_figures_and_stands_alone(demo, tmp_path):
    result = run("optimalroute", demo, LIQUID_DENSITY=1600, OUTLET_PRESSURE=55, REPORT=str(tmp_path / "report.html"))
    page = Page(result["REPORT"])
    assert page.tags.count("svg") == 3 and all(link.startswith(("#", "data:")) for link in page.links)
    assert (
        f"Total cost|{result['TOTAL_COST']:,.0f}|" in page.text
        and f"= {result['PRESSURE_DROP']:.5g} bar ≤ 5 bar" in page.text
    )
    opening = page.text[page.text.index("Costs are in") :][:400]
    assert f"costs {result['TOTAL_COST']:,.0f}." in opening and "It flows, with" in opening
    assert f"|Pipe|309.1 mm|{result['TOTAL_LENGTH']:,.0f}|m|200|{200 * result['TOTAL_LENGTH']:,.0f}|" in page.text
    assert "|LIQUID_DENSITY|1,600 kg/m³|" in page.text and not re.search(r"\|EFFICIENCY\||\de-\d|\b0\.0 %", page.text)
    assert (
        "|Roads|highway|1|each|60,000|60,000|" in page.text
        and result.warnings.split("\n")[0] in page.text
        and "LIQUID_DENSITY" in result.warnings
    )
    assert "|3|soil|muskeg|110|m|" in page.text and "|8|rivers|*|90,000|crossing|" in page.text
    assert [name for name in demo if f"|{name}|" not in page.text] == []


def test_users_text_is_escaped(scene):
    hostile = '<script>alert("$x_{$")</script>--><img src=x>&'
    layers = dict(ROADS=lines([(900, 0), (900, 2000)], values=[hostile], name=hostile), ROADS_FIELD="class")
    layers["OTHER_LAYERS"] = [vector([box(0, 0, 1000, 2000)], name="<b>$a_{$</b>")]
    job = scene.job(**layers, COSTS=scene.costs("roads,*,5,crossing", "<b>$a_{$</b>,*,1,m", "<i>,*,1,m"))
    for algorithm in ("optimalroute", "sensitivity"):
        page = Page(run(algorithm, job, REPORT=str(scene.path(".html")))["REPORT"])
        assert not {"script", "img", "b", "i"} & set(page.tags) and hostile in page.text and "'<i>'" in page.text


@pytest.mark.parametrize(
    ("algorithm", "own", "charts", "heading"),
    [
        ("diameters", dict(TWO_PHASE, PIPES=[150, 80, 300, 100, 400, 130]), 5, "Pressure shortfall"),
        ("tradeoff", {}, 4, "Pressure drop"),
        ("sensitivity", {}, 4, "Largest shift"),
        ("alternatives", dict(OUTLET_PRESSURE=50), 3, "Extra cost"),
        ("corridor", {}, 3, "TOLERANCE"),
        ("evaluateroute", dict(LINES=lines([(100, 100), (3900, 100)], [(100, 900), (2000, 900)])), 5, "Problems"),
    ],
)
def test_each_study_has_a_report(scene, algorithm, own, charts, heading):
    page = Page(run(algorithm, World(scene, 1).limited()[0], **own, REPORT=str(scene.path(".html")))["REPORT"])
    assert page.tags.count("svg") == charts and heading in page.text and not re.search(r"\bnan\b", page.text)


def test_the_wells_fields_are_listed_with_the_units_that_they_were_read_in(scene):
    job = field_job(scene, [(2000, 900, 10, 15, 4600)], GAS_RATE_FIELD="gas_mmscfd", PRESSURE_FIELD="pressure_kpa")
    job["SOURCES"].dataProvider().renameAttributes({1: "gas_mmscfd", 3: "pressure_kpa"})
    job["SOURCES"].updateFields()
    text = Page(run("network", job, REPORT=str(scene.path(".html")))["REPORT"]).text
    assert "|Free gas rate|GAS_RATE_FIELD|gas_mmscfd, in MMscf/d|" in text and "Sm³/d | MMscf/d" not in text
    assert "|Pressure|PRESSURE_FIELD|pressure_kpa, in kPa" in text and "|liquid, in m³/d|" in text
