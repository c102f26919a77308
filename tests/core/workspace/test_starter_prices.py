import zipfile
from pathlib import Path

import openpyxl
import pypdf
import pytest

from piperoute.core.geometry.shapes import LINE, POINT
from piperoute.core.units import Units
from piperoute.core.workspace import starter_prices
from piperoute.core.workspace.census import Class
from piperoute.core.workspace.legends import legend_of
from piperoute.core.workspace.price_sheet import PriceSheet, Row, as_csv
from piperoute.core.workspace.starter_prices import Region, price_classes, price_pipe, price_slopes
from support import lines, run


def priced(item, labels, title="", names=None, shape=2):
    sheet, classes = PriceSheet(), [Class(str(label), 0.1, shape) for label in labels]
    price_classes(sheet.list_classes(item, classes, "", Units.METRIC), classes, names or {}, title)
    return sheet


def costs(sheet):
    return [row.cost for row in sheet.rows]


@pytest.mark.parametrize(("size", "region", "thousands"), [(4, 0, 28), (8, 1, 55), (24, 2, 83), (10, 0, 33.5)])
def test_pipe_follows_the_published_table(size, region, thousands):
    metric, us = Row("#pipe", f"NPS {size}"), Row("#pipe", f"NPS {size}")
    price_pipe(metric, Region(region), Units.METRIC)
    price_pipe(us, Region(region), Units.US)
    # 30,000 per inch-mile is 18.6 per metre and inch.
    assert metric.cost == pytest.approx(thousands / 30 * 18.64 * size * 1.34, abs=0.6)
    assert (us.per, us.per_metre) == ("ft", pytest.approx(metric.cost))
    assert all(word in metric.starter for word in ("Brown", "2022", "USD", "2025", "second-hand"))


def test_a_size_beyond_the_table_says_so_and_no_size_gets_no_price():
    large, unknown = Row("#pipe", "NPS 36"), Row("#pipe", "*")
    for row in (large, unknown):
        price_pipe(row, Region.PLAINS, Units.METRIC)
    assert "extrapolated" in large.starter and unknown.cost == ""


@pytest.mark.parametrize(
    ("labels", "title"),
    [
        ((10, 50, 80, 90, 40, 30), ""),
        ((42, 23, 11, 95, 82, 71), ""),
        ((312, 112, 512, 411, 211, 321), ""),
        ((24, 2, 41, 35, 12, 26), "U2018_CLC2018"),
    ],
)
def test_the_three_legends_are_known(labels, title):
    assert costs(priced("trees", labels, title)) == [30, 80, 300, 20, 10, 0, ""]


def test_codes_that_merely_could_be_a_legend_are_not_taken_for_one():
    assert legend_of(list("1234567"), "landuse", True) is None
    assert legend_of(["11", "21"], "soils", False) is None and legend_of(["11", "21", "13"], "nlcd", True) is None
    sheet = priced("trees", (1, 5, 6), names={"5": "Mixed forest"})
    assert costs(sheet) == [0, 30, 0, ""]
    assert [starter_prices.is_unrecognised(row) for row in sheet.rows] == [True, False, True, False]


def test_crossings_are_labelled_as_assumed_and_points_get_a_distance():
    roads, houses = priced("roads", ["a"], shape=LINE), priced("houses", [""], "buildings", shape=POINT)
    assert [(row.label, row.per) for row in roads.rows] == [("a", "crossing"), ("*", "crossing")]
    assert all("assumption" in row.starter for row in roads.rows)
    assert [(row.cost, row.within) for row in houses.rows] == [(80, "30 m")] and "assumed" in houses.rows[0].starter


def test_slope_bands_are_the_published_grades_in_degrees(scene):
    sheet = PriceSheet()
    price_slopes(sheet)
    path = scene.path(".csv")
    path.write_bytes(as_csv(sheet.rows))
    for grade, factor in ((0.05, 1), (0.15, 1.1), (0.25, 1.2), (0.5, 3), (0.8, 9)):
        straight = run(
            "evaluateroute", scene.job(scene.x * grade, COSTS=str(path)), LINES=lines([(100, 1000), (2900, 1000)])
        )
        assert straight["TOTAL_COST"] == pytest.approx(100 * factor * straight["TOTAL_LENGTH"])


@pytest.fixture
def starter_job(scene):
    sheet, pipe = priced("trees", (10, 30), "WorldCover"), Row("#pipe", "NPS 12")
    price_pipe(pipe, Region.PLAINS, Units.METRIC)
    path = scene.path(".csv")
    path.write_bytes(as_csv([pipe, *(row for row in sheet.rows if row.cost != "")]))
    return scene.job(TREES=scene.raster(10.0 + 20 * (scene.x > 1500)), COSTS=str(path), PIPE_COST=pipe.cost)


def test_every_report_names_the_source_and_year(scene, starter_job):
    found = run("optimalroute", starter_job, REPORT=str(scene.path(".html")))
    files = {name: scene.path(suffix) for name, suffix in dict(WORKBOOK=".xlsx", KMZ=".kmz", SHEETS=".pdf").items()}
    run("export", starter_job, LINES=found.layer(), **{name: str(path) for name, path in files.items()})
    kmz = zipfile.ZipFile(files["KMZ"])
    texts = [
        found.warnings,
        Path(found["REPORT"]).read_text("utf-8"),
        str(list(openpyxl.load_workbook(files["WORKBOOK"])["Summary"].values)),
        "".join(kmz.read(name).decode() for name in kmz.namelist() if name.endswith(".kml")),
        " ".join(pypdf.PdfReader(files["SHEETS"]).pages[0].extract_text().split()),
    ]
    for text in texts:
        assert "COMET project (2013)" in text and "Elgowainy (2022)" in text and "USD of 2025" in text, text[:300]


def test_a_mark_lapses_when_its_price_is_changed_anywhere(starter_job):
    own_pipe = run("optimalroute", starter_job, PIPE_COST=351).warnings
    assert "COMET" in own_pipe and "Brown" not in own_pipe
    path = Path(starter_job["COSTS"])
    path.write_bytes(path.read_bytes().replace(b"10,30,%", b"10,35,%").replace(b"30,0,%", b"30,1,%"))
    own_ground = run("optimalroute", starter_job).warnings
    assert "COMET" not in own_ground and "Brown" in own_ground
    assert "Starter" not in run("optimalroute", starter_job, PIPE_COST=351).warnings
