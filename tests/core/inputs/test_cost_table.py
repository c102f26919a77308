import csv
import io
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from shapely.geometry import box

from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.inputs.cost_file import read_cost_table
from support import NO_SECTIONS, error_of, lines, run, vector

ROWS = [("roads", "1", 150000, "crossing"), ("roads", "*", 5000, "crossing"), ("soil", "Löss", 12.5, "m")]


def table(
    delimiter=",", price="{:g}", header=("item", "class", "cost", "per"), marks=",.", order=(0, 1, 2, 3), **options
):
    text = io.StringIO()
    rows = [
        (item, label, price.format(cost).translate(dict(zip(b",.", marks))), per) for item, label, cost, per in ROWS
    ]
    csv.writer(text, delimiter=delimiter, **options).writerows([row[i] for i in order] for row in (header, *rows))
    return text.getvalue()


def read(tmp_path, content, name="costs.csv"):
    path, feedback = tmp_path / name, Feedback()
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_cost_table(path, feedback).prices, [message.text for message in feedback.messages]


def assert_clean(prices):
    assert [(price.item.lower(), price.amount) for price in prices] == [(item, cost) for item, _, cost, _ in ROWS]
    assert 1.0 in prices[0].keys and "löss" in prices[2].keys


FORMS = {
    "semicolon": table(";"),
    "tab": table("\t"),
    "all quoted": table(quoting=csv.QUOTE_ALL),
    "old Mac line ends": table(lineterminator="\r"),
    "decimal commas": table(";", marks=".,"),
    "quoted decimal commas": table(marks=".,"),
    "thousands": table(price="{:,g}"),
    "dollars": table(price="${:,.2f}"),
    "accounting": table("\t", price=" $ {:,.2f} "),
    "euros": table(";", "{:,.2f} €", marks=".,"),
    "French": table(";", "{:,.2f}\xa0€", marks="\u202f,"),
    "Swiss": table(";", "CHF {:,.2f}", marks="'."),
    "German, no decimals shown": table(";", "{:,g}", marks=".,"),
    "scientific": table(price="{:.2E}"),
    "capitals": table().upper(),
    "column order": table(order=(3, 2, 0, 1)),
    "units in the header": table(header=(" Item", "Class ", "Cost (USD)", "PER")),
    "title and empty rows": "Prices, 2026\n\n,,,\n" + table().replace("\r\n", "\r\n\r\n") + ",,,\n",
    "units written out": table().replace(",m", ",per metre").replace(",crossing", ",/Crossing."),
    "a stray byte": table().encode() + b"# \xff",
    "sep line": "sep=;\n" + table(";"),
    "other columns": table().replace("\r\n", ',"a, note"\r\n'),
    "spaces": table().replace(",", " , "),
    "remarks": "# checked\n" + table() + "# end\n",
    **{
        encoding: table("\t").encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850", "mac_roman")
    },
    "euros in a code page": table(";", "{:,.2f} €", marks=".,").encode("cp1252"),
}


@pytest.mark.parametrize("form", FORMS)
def test_text_forms(tmp_path, form):
    assert_clean(read(tmp_path, FORMS[form])[0])


def workbook(path, sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for column, value in zip(rows[0], rows[1]):
            sheet.CreateField(ogr.FieldDefn(column, ogr.OFTString if isinstance(value, str) else ogr.OFTReal))
        for row in rows[1:]:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, value in enumerate(row):
                if value != "":
                    feature.SetField(column, value)
            sheet.CreateFeature(feature)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_workbooks(tmp_path, suffix):
    header = ("item", "class", "cost", "per")
    workbook(tmp_path / f"a.{suffix}", {"Notes": [("about",), ("prices",)], "Prices": [header, *ROWS]})
    assert_clean(read(tmp_path, None, f"a.{suffix}")[0])
    assert_clean(read(tmp_path, (tmp_path / f"a.{suffix}").read_bytes(), "renamed.csv")[0])
    workbook(tmp_path / f"b.{suffix}", {"Prices": [header, ("soil", "a", 1.125, "m"), ("soil", "b", 1.234, "m")]})
    assert [price.amount for price in read(tmp_path, None, f"b.{suffix}")[0]] == [1.125, 1.234]
    titled = [
        ("Title", "b", "c", "d"),
        header,
        ("", "", "", ""),
        ("soil", "a", "5", "m"),
        ("", "", "", ""),
        ("soil", "b", "", "m"),
    ]
    workbook(tmp_path / f"c.{suffix}", {"Prices": titled})
    with pytest.raises(InputError, match="row 6: soil 'b' has no price"):
        read(tmp_path, None, f"c.{suffix}")
    workbook(tmp_path / f"d.{suffix}", {"2025": [header, *ROWS], "2026": [header, *ROWS]})
    with pytest.raises(InputError, match="several sheets: 2025, 2026"):
        read(tmp_path, None, f"d.{suffix}")


def test_a_price_that_could_go_either_way_is_never_a_silent_guess(tmp_path):
    prices, warnings = read(tmp_path, "item;class;cost;per\nroads;*;25.000;crossing")
    assert prices[0].amount == 25_000 and "25.000 is read as 25000" in warnings[0]
    prices, warnings = read(tmp_path, "item,class,cost,per\nroads,*,25.000,crossing")
    assert prices[0].amount == 25 and "25.000 is read as 25." in warnings[0]
    assert read(tmp_path, "item;class;cost;per\nsoil;a;1,125;m\nsoil;b;2,5;m")[0][0].amount == 1.125
    for cell in ("1,125", "1.125"):
        with pytest.raises(InputError, match=f"row 2: the price {cell} could mean 1.125 or 1125"):
            read(tmp_path, f"item;class;cost;per\nsoil;a;{cell};m")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["soil,a,,m"], "row 2: soil 'a' has no price"),
        (["soil,a,1,m", "", "soil,b,-5,m"], "row 4: the price -5 is negative"),
        (["soil,a,(5),m"], "row 2: the price (5) is negative"),
        (["soil,a,25M,m"], "row 2: the price '25M' is not a number"),
        (["soil,a,nan,m"], "row 2: the price 'nan' is not a number"),
        (["soil,a,5,acre"], "row 2: 'acre' is not a known unit"),
        (["soil,a,5,"], "row 2: '' is not a known unit"),
        (["soil,a,25,000,m"], "row 2: the price seems to be split at a comma (25,000)"),
        (["soil,,5,m"], "row 2: the class is blank"),
        ([",a,5,m"], "row 2: the item is blank"),
        (["soil,a,$5,m", "soil,b,5 €,m"], "row 3: the price is in €, but row 2 is in $"),
        (["soil,9..3,5,m"], "row 2: the range 9..3 is empty"),
        (["soil,0..10,5,m", "soil,5..,7,m"], "row 3: the range 5.. overlaps 0..10 in row 2"),
        (["soil,5,5,m", "soil,5.0,7,m"], "row 3: it conflicts with row 2"),
        (["soil,Rock,5,m", "soil,rock ,5,ft"], "row 3: it conflicts with row 2"),
        (["soil,0..10,5,m", "soil,3,7,m"], "row 3: it conflicts with row 2"),
        (["soil,*,5,m", "soil,*,forbidden,"], "row 3: it conflicts with row 2"),
        (["soil,*,5,m", "rivers,*,5,m"], "row 3: layer 'river' holds lines"),
        (["soil,*,5,m", "rivers,*,5,crossing", "trees,*,5,crossing"], "row 4: 'trees' has no lines or polygons"),
        (["soil,*,5,m", "rivers,*,5,crossing", "trees,oak,5,m"], "row 4: the classes of 'trees' are numbers"),
        (
            ["soil,*,5,m", "rivers,*,5,crossing", "trees,*,0,m", "slope,1..,5,m"],
            "classes of 'slope' are in the corridor and have no price",
        ),
    ],
)
def test_faults_give_the_row(scene, rows, expected):
    layers = dict(
        SOIL=vector([box(0, 0, 900, 900)], ["a"]),
        SOIL_FIELD="class",
        RIVERS=lines([(900, 0), (900, 2000)], name="river"),
    )
    job = scene.job(**layers, TREES=scene.raster(np.uint8(1)))
    assert expected in error_of("optimalroute", job, COSTS=scene.costs(*rows))


def test_files_that_are_no_cost_table(tmp_path):
    for content, expected in (
        (b"", "Missing: item, class, cost, per"),
        ("item,class,price,per", "Missing: cost"),
        (b"PK\x03\x04junk", "cannot be read"),
        (b"\xd0\xcf\x11\xe0", "Save it as CSV"),
        (None, "cannot be read"),
    ):
        with pytest.raises(InputError, match=expected):
            read(tmp_path, content, "costs.csv" if content is not None else "missing.csv")


def priced(scene, costs, **layers):
    return run("evaluateroute", scene.job(), LINES=lines([(0, 1000), (3000, 1000)]), COSTS=costs, **layers)


def test_units_ranges_and_repeated_rows(scene):
    cover = scene.raster(np.select([scene.x < 1000, scene.x < 2000], [0.1, 0.7], 40).astype(np.float32))
    costs = scene.costs(
        "trees,0.1,1,ft", "trees,0.7..40,1000,km", "trees,40..,1609.344,mile", "trees,0.1,1,ft", "roads,*,5,crossing"
    )
    result = priced(scene, costs, TREES=cover)
    assert result.column("c_trees") == pytest.approx([1000 / 0.3048 + 2000])
    assert "no layer was given for 'roads', so these rows are not used: 6" in result.warnings


@pytest.mark.parametrize(
    ("label", "encoding"), [("Łąka", "cp1250"), ("Скала", "cp1251"), ("Βράχος", "cp1253"), ("岩盤", "cp932")]
)
def test_the_code_page_is_found_from_the_layer(scene, label, encoding):
    path = scene.path(".csv")
    path.write_bytes(f"item;class;cost;per\nsoil;{label};7;m\nsoil;*;1;m".encode(encoding))
    assert priced(scene, str(path), SOIL=vector([box(0, 0, 100, 2000)], [label]), SOIL_FIELD="class").column(
        "c_soil"
    ) == pytest.approx([700])
    assert (
        "save it as UTF-8"
        in priced(scene, str(path), SOIL=vector([box(0, 0, 100, 2000)], ["x"]), SOIL_FIELD="class").warnings
    )


def test_every_unpriced_class_in_the_corridor_is_listed_and_none_outside(scene):
    soil = vector(
        [box(700, 500, 800, 600), box(0, 0, 3000, 2000), box(0, 0, 50, 50), box(900, 900, 950, 950)],
        ["peat", "clay", "far", "rock"],
    )
    trees = np.zeros(scene.x.shape, np.uint8)
    trees[50, 70], trees[30, 100], trees[10, 10] = 7, 9, 4
    job = scene.job(SOIL=soil, SOIL_FIELD="class", TREES=scene.raster(trees))
    message = error_of("optimalroute", job, COSTS=scene.costs("soil,rock,1,m", "trees,0,1,m"))
    assert "no price: clay, peat." in message and "no price: 7, 9." in message


def test_the_blank_table_reads_back_once_filled_in(scene):
    labels = [
        "=cmd|' /C calc'!A0",
        "+1 loam",
        "@x",
        "-5",
        "a,b;c",
        'say "so"',
        "Löss",
        "*",
        "nodata",
        "1..5",
        "'s-Hertogenbosch",
        None,
    ]
    soil = vector([box(700 + 100 * n, 0, 800 + 100 * n, 2000) for n in range(12)], labels)
    layers = dict(
        SOIL=soil,
        SOIL_FIELD="class",
        TREES=scene.raster(np.uint8(scene.x // 1500)),
        ROADS=lines([(900, 0), (900, 2000)]),
    )
    layers["OTHER_LAYERS"] = [vector([box(0, 0, 1000, 2000)], name="=wet")]
    path = Path(run("costtable", scene.job(**layers), OUTPUT=str(scene.path(".csv")))["OUTPUT"])
    header, *rows = csv.reader(io.StringIO(path.read_text("utf-8-sig")))
    assert header == ["item", "class", "cost", "per", "within", "min_angle"]
    rows = [row[:4] for row in rows]
    assert len(rows) == 16 and {row[2] for row in rows} == {""}
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "@"))]
    assert rows[-4:] == [
        ["trees", "0", "", "m"],
        ["trees", "1", "", "m"],
        ["roads", "*", "", "crossing"],
        ["'=wet", "*", "", "m"],
    ]
    assert "row 2: soil" in error_of("optimalroute", scene.job(**layers), COSTS=str(path))

    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [header, *([item, label, 2**n, per] for n, (item, label, _, per) in enumerate(rows))]
        )
    result = priced(scene, str(path), **layers)
    assert result.column("c_soil") == pytest.approx([100 * (2**12 - 1)]) and result.column("c_wet") == pytest.approx(
        [1000 * 2**15]
    )
    filled = path.read_bytes()
    run("costtable", scene.job(**layers), OUTPUT=str(path))
    assert path.read_bytes() == filled


def test_the_blank_table_gives_a_continuous_raster_ranges(scene):
    for corridor in ({}, NO_SECTIONS, {**NO_SECTIONS, "INLET": None, "OUTLET": None}):
        job = scene.job(TREES=scene.raster(scene.x / 31 + scene.y / 1e4), **corridor)
        rows = Path(run("costtable", job, UNITS=1, OUTPUT=str(scene.path(".csv")))["OUTPUT"]).read_text().splitlines()
        assert rows[1:3] == ["trees,..10,,ft,,", "trees,10..20,,ft,,"] and rows[-1] == "trees,90..,,ft,,"
