from copy import deepcopy

import geopandas
import numpy as np
import pytest
import rasterio
from shapely.geometry import Point, box

from piperoute.core.errors import InputError
from piperoute.core.feedback import Feedback
from piperoute.core.geometry.shapes import LINE, POINT
from piperoute.core.inputs.cost_file import read_cost_table
from piperoute.core.units import Units
from piperoute.core.workspace.census import Class, census
from piperoute.core.workspace.price_changes import changed_prices
from piperoute.core.workspace.price_sheet import PriceSheet, Row, as_csv
from support import NO_SECTIONS, SHARED, given, lines, needs_shared, shared_case, vector

TABLES = [
    "item,class,cost,per,within,min_angle,field\nsoil,rock,1.125,ft\nsoil,*,20000,mile\ntrees,-10..40,30,%\n"
    "rivers,*,12000,crossing,,45\nrivers,*,400,m,7.1250 m\nhouses,*,forbidden,,200 ft\nsoil,'*,1,m\nsoil,'=x,2,m\n"
    "lines,old,-10,%,40 m,,kind\nsoil,nodata,3,km\nsoil,-5,1,m",
    'Prices 2026\nItem;Class;Cost (EUR);Per;Within (ft)\nsoil;1,5;1.234,50 €;per Metre;\nroads;="007";12,5;Meter;50\n'
    "soil;b;30 %;;",
]


def terms(path):
    return [
        (
            one.item,
            one.scope,
            one.charge,
            pytest.approx(one.amount),
            one.share,
            pytest.approx(one.within),
            one.min_angle,
        )
        + (one.fields, one.low, one.high, {key for key in one.keys if isinstance(key, float)} or one.keys)
        for one in read_cost_table(path, Feedback()).prices
    ]


@pytest.mark.parametrize("units", [None, *Units])
@pytest.mark.parametrize("text", TABLES)
def test_a_table_means_the_same_after_import_and_export(tmp_path, text, units):
    first, second = tmp_path / "first.csv", tmp_path / "second.csv"
    first.write_text(text, "utf-8")
    sheet = PriceSheet.read(first, Feedback())
    before = deepcopy(sheet.rows)
    if units is not None:
        sheet.convert(units)
    second.write_bytes(as_csv(sheet.rows))
    assert terms(second) == terms(first) and not changed_prices(before, sheet.rows)


def test_import_keeps_blanks_marks_and_pipes_and_refuses_nonsense(tmp_path):
    rows = [
        Row("#pipe", "NPS 8", 30.48, "ft", starter="A"),
        Row("soil", "a", -5.0, "%", starter="B: c"),
        Row("soil", "b"),
    ]
    path = tmp_path / "costs.csv"
    path.write_bytes(as_csv(rows))
    read = [(row.label, row.cost, row.per, row.starter) for row in PriceSheet.read(path, Feedback()).rows]
    assert read == [("a", -5, "%", "B: c"), ("b", "", "", ""), ("NPS 8", 100, "m", "A")]
    path.write_text("item,class,cost,per\nsoil,a,dear,m")
    with pytest.raises(InputError, match="row 2: the price 'dear'"):
        PriceSheet.read(path, Feedback())
    path.write_text("item,class,cost,per,min_angle\nroads,a,5,crossing,square")
    with pytest.raises(InputError, match="row 2: 'min_angle'"):
        PriceSheet.read(path, Feedback())


def test_a_code_page_is_settled_by_the_layers_classes(tmp_path):
    path = tmp_path / "costs.csv"
    path.write_bytes("item,class,cost,per\nsoil,глина,5,m".encode("cp1251"))
    assert PriceSheet.read(path, Feedback(), {"глина"}).rows[0].label == "глина"


def test_only_classes_that_no_row_prices_are_lacking():
    sheet, classes = PriceSheet([Row("trees", "10..40", 1.0, "m")]), [Class(label, 0) for label in ("10", "40", "")]
    added = sheet.list_classes("trees", classes, "", Units.US)
    assert [(row.label, row.per) for row in added] == [("40", "ft"), ("*", "ft")] and sheet.lacking(
        "trees", classes
    ) == added
    added[1].cost = 0.0
    assert sheet.lacking("trees", classes) == [] == sheet.list_classes("trees", classes, "", Units.US)


@pytest.mark.parametrize(
    ("old", "new", "is_changed"),
    [
        ([("a", 1.0)], [("a", 2.0)], True),
        ([("a", 1.0)], [], True),
        ([("a", 1.0)], [("a", 1.0), ("b", 2.0)], False),
        ([("*", 1.0)], [("*", 1.0), ("b", 1.0)], False),
        ([("*", 1.0)], [("*", 1.0), ("b", 2.0)], True),
    ],
)
def test_which_changes_set_two_runs_apart(old, new, is_changed):
    assert bool(changed_prices(*([Row("soil", *row, "m") for row in rows] for rows in (old, new)))) == is_changed


def test_shares_of_areas_lines_points_and_continuous_values(scene):
    others = [vector([Point(500, 500), Point(600, 500), Point(700, 500)], list("aab"), "houses")]
    roads = lines([(500, 0), (500, 1500)], [(900, 0), (900, 500)], values=["main", None])
    soil = vector([box(0, 0, 1000, 2000), box(0, 0, 500, 2000), box(9000, 0, 9500, 9)], ["rock", "Rock ", "far"])
    layers = dict(SOIL=soil, SOIL_FIELD="class", ROADS=roads, ROADS_FIELD="class", OTHER_LAYERS=others)
    job = scene.job(TREES=scene.raster(scene.x + scene.y / 1e4), **NO_SECTIONS, **layers)
    found = census(given("optimalroute", job), Feedback(), {"houses": "class"})
    (rock,) = found.classes["soil"]
    assert found.span == pytest.approx(2800) and rock.share == pytest.approx(1 / 3, abs=0.01)
    assert set(found.classes["roads"]) == {Class("main", 0.75, LINE), Class("", 0.25, LINE)}
    assert found.classes["houses"] == [Class("a", 2 / 3, POINT), Class("b", 1 / 3, POINT)]
    assert [one.label for one in found.classes["trees"]][:2] == ["..500", "500..1000"]
    assert [one.share for one in found.classes["trees"]] == pytest.approx([1 / 6] * 6, abs=0.01)


@needs_shared
def test_wakes_shares_equal_a_count_of_cells_and_the_polygons_areas():
    found = census(given("optimalroute", {**shared_case("wake")[0], **NO_SECTIONS}), Feedback(), {}).classes
    with rasterio.open(SHARED / "data/wake/landuse.tif") as raster:
        cells, area = raster.read(1), box(*raster.bounds)
    counted = {str(value): np.mean(cells == value) for value in np.unique(cells) if value != 255}
    assert {one.label: one.share for one in found["trees"]} == pytest.approx(counted, abs=0.01)
    geology = geopandas.read_file(SHARED / "data/wake/geology.shp")
    areas = geology.intersection(area).area.groupby(geology["GEO_NAME"]).sum() / area.area
    assert {one.label: one.share for one in found["soil"]} == pytest.approx(dict(areas[areas > 0]), abs=0.01)
