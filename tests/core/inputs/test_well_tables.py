"""Tables of wells as regulators and operators keep them."""

import geopandas
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from shapely.geometry import LineString, Point

from piperoute import core
from piperoute.core import limits
from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.inputs.columns import read_column
from piperoute.core.inputs.parameters.convert import converted
from piperoute.core.inputs.parameters.gathering import GAS_RATE_UNITS, LIQUID_RATE_UNITS, PRESSURE_UNITS
from piperoute.core.inputs.wells import measure_of
from piperoute.core.jobs import JOBS
from piperoute.core.units import Quantity, Units
from support import CRS, error_of, lines, on_map, place, run, saved

# NIST Special Publication 811, in m³ and bar.
MCF, BBL, PSI, AIR = 28.31685, 0.1589873, 0.06894757, 1.01325
DAYS = 30.4375
A, B = (2000, 1000), (1000, 1800)
PATHS = [[A, (100, 1000)], [B, (1000, 1000)]]


def column(name, heading, cells=(1,), units=Units.METRIC, kind=Quantity.PRESSURE, option=0, beside=()):
    """The values in m³/d or absolute bar, and the warnings."""
    feedback = Feedback()
    values = read_column(heading, cells, measure_of(name, units, kind, option), "field", feedback, beside)
    scale = 1e-5 if name == "PRESSURE" else 86400
    return [x and x * scale for x in values], " ".join(one.text for one in feedback.messages if one.is_warning)


HEADINGS = [
    ("GAS_RATE", 1, "gas|Gas (Sm³/d)|gas_m3d|Gas m^3/day|scmd|gas_min|Daily gas|Gas per day|Gas (2024)|q_g|gas_30_day"),
    ("GAS_RATE", 1e3, "Gas (e3m3/d)|Gas (10³m³/d)|Gas (10Â³mÂ³/d)|GAS_E3M3_D|Gas 103m3/d|Gas (10^3 m3/day)|kSm3/d"),
    ("GAS_RATE", 1e3, "Gas (1000 m3/d)|Gas ('000 m3/d)|gas_1000_m3_per_day|dam3/d|Gas (m3/d x 1,000)|Gas__e3m3_d_"),
    ("GAS_RATE", 1e3, "Gas (thousand cubic metres per day)|Gas (Tsd. m³/Tag)|Gas (miles de m3/día)|Daily gas (E3 m3)"),
    ("GAS_RATE", 1e6, "Gas (10⁶ Sm³/d)|MMSCMD|e6m3/d|Gas (million m3/d)|Gas (1,000,000 m3/d)"),
    ("GAS_RATE", MCF, "Gas (Mcf/d)|MSCFD|gas_mcfd|GasMCFD|gasmcfd|AvgMcfd|MCFPD|gas_mcf_d|Gas (Mcf/d|Mcf per day"),
    ("GAS_RATE", MCF, "Monthly average gas (Mcf/d)|kscf/d|Gas [Mscf/D]"),
    ("GAS_RATE", 1e3 * MCF, "MMcf/d|gas_mmscfd|Gas (MM scf/day)"),
    ("GAS_RATE", MCF / DAYS, "Gas (Mcf/month)|Monthly gas (Mcf)|gas_mcf_mo|mcf_per_month"),
    ("GAS_RATE", 1e3 * MCF / 365.25, "Annual gas (MMcf)|MMcf/yr"),
    ("GAS_RATE", 24 * 288.7056 / 273.15, "Gas (Nm³/h)"),
    ("GAS_RATE", 1e9 / 365.25, "Gas Mrd. m3/a|Gas (Milliarden m³/Jahr)|Gas bill Sm3/år"),
    ("GAS_RATE", 24 * 288.7056 / 273.15, "Erdgas m³(Vn)/h|Gas (m³ i.N./h)|Gas m3/h (Vn)|Normkubikmeter pro Stunde"),
    ("GAS_RATE", 24, "Gas m³/Std.|Gas m3/hora|Kubikmeter pro Stunde"),
    ("GAS_RATE", 1e3, "Gas 10*3 m3/d|tusen Sm3/døgn"),
    ("GAS_RATE", 1e3 * MCF, "Gas MMPCD|gas_mmpcsd|millones pies cúbicos por día"),
    ("GAS_RATE", MCF, "Gas KPCD|Gas MPCD"),
    ("LIQUID_RATE", BBL, "Petróleo BPPD|barriles por día"),
    ("LIQUID_RATE", 6.54637, "Water imp gal/min|Water UK gpm|igpm"),
    ("PRESSURE", 1 + AIR, "Presión manométrica (bar)|Presión relativa bar|Relativdruck (bar)|barue|Kopfüberdruck bar"),
    ("PRESSURE", PSI, "Presión lpc|lpca"),
    ("LIQUID_RATE", 1, "liquid|q_l|Oil (m³/d)|Oil/water|oil_sm3_d"),
    ("LIQUID_RATE", BBL, "BOPD|oil_bpd|Water (BWPD)|Oil (bbl/d)|STB/D|Oil (b/d)|barrels per day|OilBblDay"),
    ("LIQUID_RATE", 1e3 * BBL, "MBOPD|kbd|Mbbl/d"),
    ("LIQUID_RATE", BBL / DAYS, "Oil (bbl/month)|Monthly oil, bbls|BOPM"),
    ("LIQUID_RATE", 86.4, "Flow (L/s)|lps"),
    ("LIQUID_RATE", 5.450993, "gpm|Flow (US gal/min)"),
    ("PRESSURE", 1, "p|WHP (bar)|bara|Pressure (bar abs)|p_max"),
    ("PRESSURE", 1 + AIR, "barg|Pressure (bar(g))|p_bar_g|Pressure (gauge)|Druck (barü)"),
    ("PRESSURE", 0.01, "Pressure (kPa)|p_kpaa|kPa(a)"),
    ("PRESSURE", 0.01 + AIR, "kPag|THP (kPa g)|Gauge pressure, kPa"),
    ("PRESSURE", 10, "MPa"),
    ("PRESSURE", PSI, "psia|WHP (psi)"),
    ("PRESSURE", PSI + AIR, "psig|WHP_PSIG|whppsig|TubingPsig"),
    ("PRESSURE", 0.980665 + AIR, "p (kg/cm² g)"),
]


@pytest.mark.parametrize(("name", "size", "headings"), HEADINGS)
def test_a_unit_in_a_heading_is_followed(name, size, headings):
    for heading in headings.split("|"):
        assert column(name, heading) == ([pytest.approx(size, rel=1e-6)], ""), heading


@pytest.mark.parametrize(
    ("name", "headings"),
    [
        ("GAS_RATE", "Gas (MMcf)|GAS_MCF|Gas (e3m3)|Gas (Mcf/m|mcfm|Gas (Mm3/d)|MSm3/d|MSCMD|Gas (GJ/d)|gas_t_d|boepd"),
        ("GAS_RATE", "Gas (bbl/d)|Gas (thousands)|Monthly gas|cum_gas|Cum gas (m3)|Gas (m?/d)|Mcfe/d|avgmcfd|MMBtu/d"),
        ("GAS_RATE", "Monthly average (Mcf)|Gas (m3/week)|Gas (100 m3/d)|Gas (kg/h)|gas_per_month|gas_m__d"),
        (
            "GAS_RATE",
            "prfPrdGasNetBillSm3|DGASPROKSM|DGASPROMMS|Caudal por hora|Gas anual|Gas anual (m3)|Gas quarterly",
        ),
        ("GAS_RATE", "Gas 10^4 m3/d|Gas 10⁴ m³/d|Gas 10 3 m3/d|Gas lakh m3/d|Gas m3/d en miles|Gas Tcf|Gas MW|gas_kpc"),
        ("GAS_RATE", "gas_acfm|gas_mthly|Gass per måned|Gas m3 netto/h|Gas тыс. м3/сут"),
        ("LIQUID_RATE", "OILPRODMBD|OILPRODMAS|Öl Tonnen|Aceite toneladas|Water MGD|water_cfs"),
        ("PRESSURE", "Druck atü|pressure pounds"),
        ("LIQUID_RATE", "Oil (bbl)|Oil (Mcf/d)|bbl/MMscf|Oil (t/d)|ML/d|Water cut (%)"),
        ("PRESSURE", "p (mmHg)|Pressure_k|press_kp|p (inH2O)|psig abs|p (100 kPa)|p (kN/m2)|Head (ft)"),
    ],
)
def test_or_else_it_is_refused_until_the_unit_is_set(name, headings):
    for heading in headings.split("|"):
        with pytest.raises(InputError, match=f"cannot be followed.*Set {name}_UNIT"):
            pytest.fail(f"{heading}: {column(name, heading)}")
        assert column(name, heading, option=1)[0] == [pytest.approx(1)]


def test_what_a_heading_leaves_unsaid():
    assert column("PRESSURE", "p (kPa)", kind=Quantity.GAUGE)[0] == [pytest.approx(0.01 + AIR)]
    assert column("PRESSURE", "psia", kind=Quantity.GAUGE)[0] == [pytest.approx(PSI)]
    assert "names no period" in column("LIQUID_RATE", "Oil (bbl)", units=Units.US)[1]
    assert "'furlongs' in its heading is not understood" in column("GAS_RATE", "Gas (furlongs)")[1]
    assert "though its heading says Mscf/d" in column("GAS_RATE", "gas_mcfd", option=2)[1]
    assert "though its heading says psig" in column("PRESSURE", "psig", option=7)[1]


def test_every_option_has_its_size_in_either_system():
    gas = [1, 1e3, 1e6, MCF / 1e3, MCF, 1e3 * MCF]
    pressures = [size + air for size in (1, 0.01, 10, PSI) for air in (0, AIR)]
    for name, options, sizes in (
        ("GAS_RATE", GAS_RATE_UNITS, gas + [size / DAYS for size in gas]),
        ("LIQUID_RATE", LIQUID_RATE_UNITS, [1, BBL, 1 / DAYS, BBL / DAYS]),
        ("PRESSURE", PRESSURE_UNITS, pressures),
    ):
        for system in ((Units.METRIC, Quantity.PRESSURE), (Units.US, Quantity.GAUGE)):
            found = [column(name, "x", [1], *system, option=n + 1)[0][0] for n in range(len(options))]
            assert found == pytest.approx(sizes, rel=1e-6)


@pytest.mark.parametrize(
    ("cells", "expected", "is_guess"),
    [
        (["120.000", "85.500,5"], [120_000, 85_500.5], False),
        (["120,000", "85,500.5"], [120_000, 85_500.5], False),
        (["120.000", "1.085.500"], [120_000, 1_085_500], False),
        (["120,125", "0,5"], [120.125, 0.5], False),
        (["120 000", "85'500", " ", "N/A", None, 7], [120_000, 85_500, None, None, None, 7], False),
        (["120,000", "85,500"], [120_000, 85_500], True),
        (["120.000", "900"], [120_000, 900], True),
        (["523.417", "12.250"], [523.417, 12.25], True),
        (["120 e3m3/d", "85,5 10³m³/d", "2Mcf/d", "120e3m3/d"], [120_000, 85_500, 2 * MCF, 120_000], False),
        (["120 e3m3/d", "85"], [120_000, 85], True),
    ],
)
def test_a_column_is_judged_as_a_whole(cells, expected, is_guess):
    values, warnings = column("GAS_RATE", "gas", cells)
    assert values == pytest.approx(expected) and bool(warnings) == is_guess


def test_what_settles_a_column_and_what_is_not_read():
    assert column("PRESSURE", "p", ["45,500", "46,250"]) == (pytest.approx([45.5, 46.25]), "")
    assert column("GAS_RATE", "gas", ["120.000"], beside={","}) == (pytest.approx([120_000]), "")
    cells = ["1.200", "12 MMcf", "5 GJ/d", "12k", "<5", "10-20", "$5", "12 est", "2024-01-05", "(5 Mcf/d)"]
    values, _ = column("GAS_RATE", "gas", [*cells, "1.5", "1,5"])
    assert [cell for cell, value in zip(cells, values) if value == value] == []


def table(headings, *rows):
    """Each row is a place, and a text for each heading."""
    layer = QgsVectorLayer(
        f"Point?crs={CRS}" + "".join(f"&field=f{n}:string" for n in range(len(headings))), "w", "memory"
    )
    layer.dataProvider().renameAttributes(dict(enumerate(headings)))
    layer.updateFields()
    for point, *cells in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(on_map(Point(point)).wkt))
        feature.setAttributes(cells)
        assert layer.dataProvider().addFeatures([feature])[0]
    return layer


@pytest.fixture
def job(scene):
    def job(*rows, headings=("name", "gas", "oil", "p"), **changes):
        fields = dict(zip(("NAME_FIELD", "GAS_RATE_FIELD", "LIQUID_RATE_FIELD", "PRESSURE_FIELD"), headings))
        fluid = dict(LIQUID_DENSITY=820, GAS_GRAVITY=0.7, TEMPERATURE=30, Z_FACTOR=0.9, OUTLET_PRESSURE=40)
        places = dict(LINES=lines(*PATHS), OUTLET=place(100, 1000), ELEVATION=scene.raster(100.0))
        others = dict(SOURCES=table(headings, *rows), PIPES=[102.3, 100, 154.1, 150], NODES="TEMPORARY_OUTPUT")
        return {**fields, **fluid, **places, **others, **changes}

    return job


def trunk(result):
    return max(result.column("gas_rate")), max(result.column("liq_rate"))


def pressures(result):
    """What each well can give."""
    return {row["name"]: row["pressure"] + row["margin"] for row in result.rows("NODES") if row["margin"] is not None}


def test_a_regulators_table_gives_the_same_network_as_the_plain_one(job):
    plain = run("evaluatenetwork", job((A, "A", "120000", "10", "45"), (B, "B", "85500", "0", "50")))
    rows = [
        (point, name, f"{gas * DAYS / MCF:,.2f}", oil and f"{oil * DAYS / BBL:.4f}", f"{(bar - AIR) / PSI:.4f}")
        for point, name, gas, oil, bar in ((A, "A", 120_000, 10, 45), (B, "B", 85_500, None, 50))
    ]
    headed = run("evaluatenetwork", job(*rows, headings=("Well", "Gas (Mcf/month)", "Monthly oil, bbl", "WHP_PSIG")))
    chosen = run("evaluatenetwork", job(*rows), GAS_RATE_UNIT=11, LIQUID_RATE_UNIT=4, PRESSURE_UNIT=8)
    for result in (headed, chosen):
        assert trunk(result) == pytest.approx((205_500, 10), rel=1e-5) and result["TOTAL_COST"] == plain["TOTAL_COST"]
        assert pressures(result) == pytest.approx({"A": 45, "B": 50}) and "taken as 0: B." in result.warnings
        assert all(words in result.log for words in ("Mscf/month", "bbl/month", "psig", "30.4375 days"))
    assert "GAS_RATE_UNIT is 13" in str(
        pytest.raises(InputError, JOBS["network"].given, {"GAS_RATE_UNIT": 13}, None, Feedback()).value
    )


def test_one_value_serves_all_wells_or_those_without_one(job):
    rows = (A, "A", "120000", None, None), (B, "B", "", "4", "50")
    message = error_of("evaluatenetwork", job(*rows))
    assert "SOURCE_PRESSURE): A" in message and "SOURCE_GAS_RATE): B" in message
    given = dict(SOURCE_GAS_RATE=30_000, SOURCE_LIQUID_RATE=2, SOURCE_PRESSURE=46)
    result = run("evaluatenetwork", job(*rows), **given)
    assert trunk(result) == pytest.approx((150_000, 6)) and pressures(result) == pytest.approx({"A": 46, "B": 50})
    bare = job((A, "A"), (B, "B"), headings=["name"], **given)
    metric = run("evaluatenetwork", bare)
    assert trunk(metric) == pytest.approx((60_000, 4))
    assert "PRESSURE_FIELD or SOURCE_PRESSURE" in error_of("evaluatenetwork", bare, SOURCE_PRESSURE=None)
    declared = JOBS["evaluatenetwork"].parameters
    switched = {name: converted(declared[name], x, (0, 0), (1, 1)) for name, x in bare.items() if name in declared}
    assert switched["SOURCE_PRESSURE"] == pytest.approx((46 - AIR) / PSI)
    american = run("evaluatenetwork", switched, UNITS=1, PRESSURE_BASIS=1)
    assert american["PRESSURE_MARGIN"] * PSI == pytest.approx(metric["PRESSURE_MARGIN"], rel=1e-5)


def test_a_well_that_is_shut_in_needs_no_pressure(job):
    for pressure in (None, "SI", "-999"):
        result = run("evaluatenetwork", job((A, "A", "120000", "1", "45"), (B, "B", "0", None, pressure)))
        assert pressures(result) == pytest.approx({"A": 45})


def test_rows_for_each_month(job, monkeypatch):
    rows = [(A, "A", "90000", "3", "46"), ((A[0], A[1] + 0.01), "a ", "60000", "6", "44"), (A, "A", "0", "0", None)]
    rows += [(A, "A2", "1000", "0", "47"), (B, "B", "20000", "1", "50")]
    added = run("evaluatenetwork", job(*rows))
    assert trunk(added) == pytest.approx((171_000, 10)) and "added: A (3)." in added.warnings
    assert "NAME_FIELD and REPEATS" in run("evaluatenetwork", job(*rows), NAME_FIELD=None).warnings
    assert "Set NAME_FIELD" in error_of("evaluatenetwork", job(*rows), NAME_FIELD=None, REPEATS=1)
    assert "several places" in run("evaluatenetwork", job(rows[0], (B, *rows[0][1:])), REPEATS=1).warnings
    monkeypatch.setattr(limits, "SOURCES", 3)
    for repeats, rates, pressure in ((1, (71_000, 4), 45), (2, (111_000, 7), 44)):
        result = run("evaluatenetwork", job(*rows), REPEATS=repeats)
        assert trunk(result) == pytest.approx(rates) and "are added: A + A2." in result.warnings
        assert pressures(result) == pytest.approx({"A": pressure, "A2": 47, "B": 50})


def test_outlets_pressures_have_units_too(job):
    rows = (A, "A", "120000", "1", "45"), (B, "B", "500", "1", "45")
    for heading, cell in (("Inlet (kPag)", "3,898.675"), ("p", "4 MPa")):
        plant = dict(OUTLET=None, OUTLETS=table([heading], ((100, 1000), cell)), OUTLET_PRESSURE_FIELD=heading)
        result = run("evaluatenetwork", job(*rows), **plant, OUTLET_PRESSURE=None, PRESSURE_UNIT=1)
        assert min(result.column("p_out")) == pytest.approx(40)
    plant = dict(OUTLET=None, OUTLETS=table(["mmHg"], ((100, 1000), "5")), OUTLET_PRESSURE_FIELD="mmHg")
    assert "Rename the field" in error_of("evaluatenetwork", job(*rows), **plant)


def test_thousands_that_were_lost_on_loading_are_warned_of(job):
    assert (
        "GAS_RATE_UNIT" in run("evaluatenetwork", job((A, "A", "120", "1", "45"), (B, "B", "85", "1", "45"))).warnings
    )


def test_python_and_export_read_the_wells_alike(job, scene):
    rows = [(A, "A", "100", "1", None), (A, "A", "140", "1", None), (B, "B", "85.5", "1", None)]
    values = job(*rows, GAS_RATE_UNIT=2, SOURCE_PRESSURE=45, REPEATS=1)
    values["SOURCES"] = saved(values["SOURCES"], scene.path(".gpkg"))
    result = run("evaluatenetwork", values, OUTPUT=str(scene.path(".gpkg")))
    assert trunk(result) == pytest.approx((205_500, 2))
    drawn = geopandas.GeoDataFrame(geometry=[on_map(LineString(path)) for path in PATHS], crs=CRS)
    keywords = {name.lower(): x for name, x in {**values, "LINES": drawn}.items() if name != "NODES"}
    assert core.evaluate_network(**keywords).pressure_margin == pytest.approx(result["PRESSURE_MARGIN"])
    stored = {name: x for name, x in values.items() if name not in ("LINES", "NODES")}
    exported = run("export", stored, LINES=result["OUTPUT"], WORKBOOK=str(scene.path(".xlsx")))
    assert exported["PRESSURE_MARGIN"] == pytest.approx(result["PRESSURE_MARGIN"], rel=1e-4)


@pytest.mark.parametrize("period", ["ProductionMonth", "ReportDate", "CYCLE_YEAR_MONTH", "PERIODMNTH", "Days", "Monat"])
def test_a_monthly_table_whose_headings_name_no_unit_gets_a_warning(job, period):
    def warnings(gas, beside, **changes):
        rows = (A, "A", "120000", "10", "45", "1"), (B, "B", "85500", "0", "50", "1")
        return run("evaluatenetwork", job(*rows, headings=("name", gas, "BOPD", "p", beside), **changes)).warnings

    assert f"'Gas' names no unit, and is read in Sm³/d. The field '{period}'" in warnings("Gas", period)
    quiet = warnings("Gas", period, GAS_RATE_UNIT=1) + warnings("Gas (m3/d)", period) + warnings("Gas", "SpudDate")
    assert "names no unit" not in quiet
