"""Cost tables as estimators write them."""

from pathlib import Path

import pytest
from shapely.geometry import Point, box

from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.inputs.cost_file import has_prices, read_cost_table
from piperoute.core.workspace.price_sheet import PriceSheet, as_csv
from support import TWO_PHASE, error_of, lines, place, run, vector

FOOT, MILE = 0.3048, 1609.344


def read(tmp_path, *rows, heading="cost", encoding="utf-8", title=()):
    """The table, and the log with ! before each warning."""
    path, feedback = tmp_path / "costs.csv", Feedback()
    path.write_text("\n".join([*title, f"item;class;{heading};per", *rows]), encoding)
    table = read_cost_table(path, feedback)
    return table, " ".join("!" * one.is_warning + one.text for one in feedback.messages)


def amounts(table):
    return [price.amount if price.share is None else price.share for price in table.prices]


@pytest.mark.parametrize(
    ("scale", "headings"),
    [
        (1, "Cost (USD)|Cost (2024 $)|Cost [€]|Cost (Ft)|Cost (US$)|cost_usd|Unit cost|Cost ($/unit)|Cost (kr)"),
        (1e3, "Cost ($000)|Cost ($'000)|Cost ($000s)|Cost (k$)|Cost ($K)|Cost (kUSD)|Cost (TEUR)|Cost (T€)|cost_kusd"),
        (1e3, "Cost (x1000)|Cost (× 1,000 €)|Cost (in thousands)|Cost $000|COST_USD_000|Cost (10³ $)|Cost (Tsd. €)"),
        (1e6, "Cost ($MM)|Cost (MM$)|Cost (USD millions)|Cost (Mio. €)|Cost (MMUSD)"),
        (1e3, "Cost (TNOK)|Cost (tkr)"),
        (1e9, "Cost (Mrd. €)"),
        (0.01, "Cost (cents)"),
    ],
)
def test_a_scale_in_the_heading_is_followed_but_not_for_percentages(tmp_path, scale, headings):
    for heading in headings.split("|"):
        table, log = read(tmp_path, "soil;*;52.8;mile", "roads;*;25;crossing", "trees;*;30;%", heading=heading)
        assert amounts(table) == pytest.approx([52.8 * scale / MILE, 25 * scale, 0.3]), heading
        assert "!" not in log and ("multiplied" in log) == (scale != 1), heading


def test_a_heading_in_a_code_page_and_a_second_header(tmp_path):
    table, _ = read(tmp_path, "roads;*;25;EA", heading="Cost (k€)", encoding="cp1252")
    assert (amounts(table), table.currency) == ([25_000], "€")
    table, _ = read(tmp_path, "soil;*;5;m", "item;class;Cost ($000);per", "roads;*;25;EA", heading="Cost ($)")
    assert amounts(table) == [5, 25_000]


@pytest.mark.parametrize(
    "heading",
    ["Cost ($M)", "Cost (M€)", "cost_musd", "Cost ($/acre)", "Cost (laid $/m2)", "Cost (2024 $/joint)", "Cost (mil)"],
)
def test_a_heading_that_cannot_be_followed_is_refused_and_the_file_still_counts_as_priced(tmp_path, heading):
    with pytest.raises(InputError, match="cannot be followed"):
        read(tmp_path, "soil;*;5;m", heading=heading)
    assert has_prices(tmp_path / "costs.csv")


def test_a_scale_elsewhere_is_not_dropped_in_silence(tmp_path):
    for heading in ("Cost (grand)", "Cost (labour/material)", "Cost (w/o tax)"):
        table, log = read(tmp_path, "soil;*;5;m", heading=heading)
        assert amounts(table) == [5] and "is not understood" in log
    assert "row 1: it names a scale" in read(tmp_path, "soil;*;5;m", title=["All prices in $000"])[1]
    assert "!" not in read(tmp_path, "soil;*;5;m", title=["A 1000 m line for $5,000"])[1]
    with pytest.raises(InputError, match="row 2: it names a scale"):
        read(tmp_path, "Crossings (k$)", "roads;*;25;EA")
    with pytest.raises(InputError, match="could mean"):
        read(tmp_path, "roads;*;25.500;EA", heading="Cost ($000)")


@pytest.mark.parametrize(
    ("metres", "spellings"),
    [
        (FOOT, "LF|L.F.|lin. ft|linear foot|per ft|$/ft|/LF|feet"),
        (3 * FOOT, "yd|yard|Yards|$ per yard"),
        (16.5 * FOOT, "rod|RODS|$/rod"),
        (100 * FOOT, "100 ft|per 100 LF"),
        (1, "m|lm|lfm|Meter|EA|ea.|each|Crossings"),
        (MILE / 1000, "k$/mile"),
    ],
)
def test_estimators_units(tmp_path, metres, spellings):
    for per in spellings.split("|"):
        table, _ = read(tmp_path, f"soil;*;33;{per}")
        assert amounts(table) == pytest.approx([33 / metres]), per
        assert table.prices[0].charge.value == ("crossing" if per.lower().startswith(("ea", "cr")) else "length")


def test_units_in_the_heading_and_in_cells(tmp_path):
    for heading in ("Cost ($/ft)", "Cost per foot", "cost_usd_ft", "Cost (USD/LF)"):
        table, log = read(tmp_path, "soil;a;5;", "soil;b;6;LF", "roads;*;900;EA", "trees;*;30%;", heading=heading)
        assert amounts(table) == pytest.approx([5 / FOOT, 6 / FOOT, 900, 0.3]) and "per ft" in log
        with pytest.raises(InputError, match="row 2: the price is said to be per m and per ft"):
            read(tmp_path, "soil;a;5;m", heading=heading)
    table, _ = read(tmp_path, "soil;a;$12.50/ft;", "soil;b;$40 per rod;rod", "roads;a;$25k;EA", "roads;b;1.5 MM;EA")
    assert amounts(table) == pytest.approx([12.5 / FOOT, 40 / 5.0292, 25_000, 1.5e6])
    for row in ("soil;a;5/ft;m", "soil;a;5/acre;m", "soil;a;5 to 8;m", "soil;a;5k;%", "soil;a;5;LS", "soil;a;5;sq ft"):
        with pytest.raises(InputError, match="row 2"):
            read(tmp_path, row)


ESTIMATE = [
    *("EARTHWORKS;;;", "soil;sand; $ -   ;LF", "soil;total loss;$ 49.50 ;rod", "soil;peat;$ 9.00;yd"),
    *("Subtotal earthworks;; $ 58.50 ;", "", "2. Crossings", "roads;*; $ 25,000.00 ;EA", "roads;Total;$ 25,000.00;"),
    *("trees;*;$ 3,000.00;inch-mile", "zones;Total;forbidden;", ";Grand total;$ 28,058.50;", "TOTAL;;28058.5;LS"),
]


def test_sections_totals_and_dashes(tmp_path):
    table, log = read(tmp_path, *ESTIMATE)
    assert amounts(table.for_size(4)) == pytest.approx([0, 3 / FOOT, 3 / FOOT, 25_000, 12_000 / MILE, 0])
    assert "passed over: 2, 6, 8, 10, 13, 14." in log and "!" not in log
    assert amounts(read(tmp_path, "soil;a;- €;m", "soil;b;–   €;m")[0]) == [0, 0]
    assert "!" in read(tmp_path, "soil;a;-;m")[1]
    for row in (";rock;;", "soil;rock;;", "soil;;5;", "soil,rock,5,m", ";total;5;m"):
        with pytest.raises(InputError, match="row 2"):
            read(tmp_path, row)


def test_the_workspace_imports_what_a_run_reads(tmp_path):
    table, _ = read(tmp_path, *ESTIMATE, "slope;*;7;inch-km", "side_slope;*;5;100 m", heading="Cost ($000)")
    sheet = PriceSheet.read(tmp_path / "costs.csv", Feedback())
    assert [row.per for row in sheet.rows] == ["ft", "ft", "ft", "crossing", "inch-mile", "", "inch-mile", "m"]
    (tmp_path / "again.csv").write_bytes(as_csv(sheet.rows))
    again = read_cost_table(tmp_path / "again.csv", Feedback())
    assert amounts(again.for_size(6)) == pytest.approx(amounts(table.for_size(6)), rel=1e-9)


@pytest.fixture
def by_inch(scene):
    """Soil that costs 1 for each metre and inch."""
    costs = scene.costs(f"soil,*,{MILE},mile", header="item,class,Cost ($/inch-mile),per")
    return scene.job(SOIL=vector([box(0, 0, 3000, 2000)]), COSTS=costs)


def test_a_price_per_inch_follows_the_nominal_size(by_inch):
    job = {**by_inch, "LINES": lines([(500, 1000), (1500, 1000)])}
    for pipe, inches, is_guess in (
        (dict(PIPE_SIZE=4), 4, False),
        (dict(PIPE_SIZE=14, WALL=19.05), 14, False),
        (dict(DIAMETER=202.7), 8, False),
        (dict(DIAMETER=309.1), 12, True),
    ):
        result = run("evaluateroute", job, **pipe)
        assert result.column("c_soil") == pytest.approx([1000 * inches], rel=1e-3)
        assert (f"NPS {inches}" in result.warnings) == is_guess
    assert "row 2: a price per inch needs the size" in error_of("evaluateroute", job)
    assert "none is near 177 mm" in error_of("evaluateroute", job, DIAMETER=177)
    assert run("evaluateroute", job, SOIL=None)["FEASIBLE"]


def test_each_diameter_pays_for_its_own_inches(by_inch):
    result = run("diameters", {**by_inch, **TWO_PHASE}, PIPES=[254.5, 100, 336.55, 100])
    assert result.column("cost") == pytest.approx([2800 * 110, 2800 * 114], rel=1e-3)


def test_a_network_prices_the_ground_per_inch_only_with_one_size(by_inch):
    job = {name: by_inch[name] for name in ("SOIL", "COSTS", "ELEVATION", "FLOW_MODEL")}
    job.update(SOURCES=vector([Point(500, 1000)]), OUTLET=place(1500, 1000), LINES=lines([(500, 1000), (1500, 1000)]))
    assert run("evaluatenetwork", job, PIPES=[154.1, 100])["TOTAL_COST"] == pytest.approx(106_000, rel=1e-3)
    assert "row 2: a network of several sizes" in error_of("evaluatenetwork", job, PIPES=[102.3, 90, 154.1, 100])


def test_an_estimate_can_be_added_to(scene, tmp_path):
    read(tmp_path, *ESTIMATE)
    job = scene.job(SOIL=vector([box(0, 0, 3000, 2000)], ["clay"]), SOIL_FIELD="class")
    before = (tmp_path / "costs.csv").read_text()
    after = Path(run("costtable", job, OUTPUT=str(tmp_path / "costs.csv"))["OUTPUT"]).read_text()
    assert after == before + "\nsoil;clay;;m\n"


def test_a_text_field_is_priced_by_ranges_as_its_numbers_are(scene):
    def cost(*values):
        zones = vector([box(100 * n, 0, 100 * n + 100, 2000) for n in range(len(values))], values)
        costs = scene.costs("soil,..1000,1,m", "soil,1000..,10,m", "soil,*,0,m")
        line = lines([(0, 1000), (3000, 1000)])
        return run("evaluateroute", scene.job(SOIL=zones, SOIL_FIELD="class", COSTS=costs), LINES=line).column("c_soil")

    assert cost("12,5", "1.200", "2.500,75", "none") == pytest.approx([2100])
    assert cost("1.200", "1200") == pytest.approx([1100])
    with pytest.raises(Exception, match="'1,200' in field 'class' could be read two ways"):
        cost("1,200")


def test_a_scale_before_a_dollar_sign_is_no_country(tmp_path):
    for cell, amount in {"5 k$": 5e3, "5K$": 5e3, "5 MM$": 5e6, "C$5": 5, "5 US$": 5, "1.250,- €": 1250}.items():
        assert amounts(read(tmp_path, f"roads;*;{cell};EA")[0]) == [amount], cell
    for cell in ("5 M$", "k$5"):
        with pytest.raises(InputError, match="is not a number"):
            read(tmp_path, f"roads;*;{cell};EA")
