import re

from reference import PAGE, reference

from oracle import World
from piperoute.core import limits
from project import ROOT
from support import TWO_PHASE, lines, run


def test_the_algorithm_reference_is_current():
    assert PAGE.read_text("utf-8") == reference(), "run `make reference`"


def test_the_stated_limits_are_the_real_ones():
    stated = re.findall(r"\| ([\d,]+) \| `(\w+)` \|", (ROOT / "docs/inputs.md").read_text("utf-8"))
    real = {name: value for name, value in vars(limits).items() if name.isupper() and name != "OUTPUT_CELLS"}
    assert {name: int(value.replace(",", "")) for value, name in stated} == real


def test_every_output_field_is_documented(scene):
    job = {**World(scene, 1, bands=True).job, **TWO_PHASE, "FLOW_MODEL": 3, "LIQUID_VISCOSITY": 1, "OUTLET": None}
    job.update(
        BEND_COST=1,
        ANNUAL_COST=1,
        INTEREST_RATE=5,
        LIFE=9,
        MAX_BOOST=1,
        PIPES=[300, 100],
        LINES=lines([(100, 100), (900, 100)]),
    )
    outputs = {
        "optimalroute": ("ROUTE", "CROSSINGS", "GRID", "END_ROUTES"),
        "evaluateroute": ("ROUTE",),
        "sensitivity": ("TABLE",),
    }
    fields = set()
    for algorithm in (*outputs, "diameters", "tradeoff", "alternatives", "corridor"):
        names = ("OUTPUT", *outputs.get(algorithm, ()))
        result = run(algorithm, job, **dict.fromkeys(names, "TEMPORARY_OUTPUT"))
        fields.update(field for name in names for field in result.layer(name).fields().names())
    page = (ROOT / "docs/outputs.md").read_text("utf-8")
    assert len(fields) > 50 and [field for field in fields if f"`{field}`" not in page or len(field) > 10] == []


def test_links_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [(page, link) for page in pages for link in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8"))]
    assert len(links) > 15 and [link for page, link in links if not (page.parent / link).exists()] == []
