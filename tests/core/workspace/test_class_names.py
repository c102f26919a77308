"""Starter prices for land cover: a layer's own names first, then a named product, and last a guess from its codes."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsGeometry, QgsPalettedRasterRenderer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from shapely.geometry import box
from test_starter_prices import costs, priced

from piperoute.core.workspace.census import Class
from piperoute.core.workspace.legends import cover_named
from piperoute.core.workspace.starter_prices import doubts_about, is_unrecognised, price_classes
from piperoute.plugin.setup.checker import Checker
from piperoute.plugin.setup.layer_facts import LayerLegend
from piperoute.plugin.setup.prices_page import PricesPage
from piperoute.processing.reading import stored_layer
from project import SHARED
from support import CRS, needs_shared, on_map, place, until_calm

project = QgsProject.instance()
OWN = {10: "Water", 20: "Urban", 30: "Forest"}
CLC_PLUS = [80, 30, 30, 30, 0, 0, 10, 0, 10, 300, 0]


@pytest.mark.parametrize(
    "title", ["CLMS_CLCplus_RASTER_2021_010m_eu_03035_V1_1", "CLC+ Backbone", "clc_plus", "Corine Backbone 2018"]
)
def test_clcplus_is_not_corine(title):
    assert costs(priced("trees", [*range(1, 12), 253], title))[:-1] == [*CLC_PLUS, 300]


def test_the_names_of_clcplus_give_its_kinds_under_corines_name():
    names = ["Sealed", "Woody needle leaved trees", "Low-growing woody plants", "Periodically herbaceous", "Water"]
    names = dict(zip(("1", "2", "5", "7", "10"), names))
    assert costs(priced("trees", names, "clc 2021", names))[:-1] == [80, 30, 0, 10, 300]


@pytest.mark.parametrize(
    ("codes", "title"),
    [
        ((10, 20, 30), "land cover"),
        (range(10, 101, 10), "land cover"),
        ((10, 30, 50, 80), "land cover"),
        ((10, 20, 30, 50, 60, 80, 90), "GlobeLand30_2020"),
        ((10, 30, 40, 60, 90, 100), "ESA CCI land cover"),
        ((10, 20, 30), "worldcover_reclassified"),
        ((1, 2, 3, 4, 5), "clc2018 simple"),
        ((11, 12, 21, 23, 31, 41, 51), "land use"),
        ((11, 21, 22, 71, 81, 82, 90), "CLCplus vector"),
        ((111, 112, 121, 211), "land use"),
    ],
)
def test_weak_evidence_gives_no_guess(codes, title):
    assert all(map(is_unrecognised, priced("trees", codes, title).rows[:-1]))


@pytest.mark.parametrize("title", ["", "ESA_WorldCover_10m"])
def test_own_names_overrule_codes_also_for_the_classes_without_one(title):
    sheet = priced("trees", (10, 20, 30, 50, 80, 90), title, {str(code): name for code, name in OWN.items()})
    assert costs(sheet)[:3] == [300, 80, 30] and all(map(is_unrecognised, sheet.rows[3:-1]))


def test_names_in_another_language_stop_a_guess_but_not_a_named_product():
    codes, names = (10, 30, 50, 80, 90), {"10": "Eau", "30": "Ville"}
    assert costs(priced("trees", codes, "", names))[:-1] == [0] * 5
    assert costs(priced("trees", codes, "worldcover", names))[:-1] == [30, 0, 80, 300, 20]


def test_names_that_come_later_replace_a_guess_but_no_typed_price():
    codes = ("11", "42", "71", "82")
    sheet = priced("trees", codes)
    sheet.rows[3].set_price(7.0, "%")
    price_classes(sheet.rows, [Class(code, 0.1) for code in codes], {"11": "Urban", "42": "Marsh", "82": "Forest"}, "")
    assert costs(sheet)[:-1] == [80, 20, 0, 7] and "guess" not in doubts_about(sheet.rows)


def test_one_renamed_class_of_a_product_has_its_own_kind():
    names = {"10": "Tree cover", "30": "Marsh", "40": "Cropland", "50": "Built-up"}
    sheet = priced("trees", (10, 30, 40, 50, 80), "worldcover", names)
    assert costs(sheet)[:-1] == [30, 20, 10, 80, 300] and not doubts_about(sheet.rows)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Transitional woodland-shrub", "OPEN"),
        ("Agro-forestry areas", "CROPS"),
        ("Unsealed", None),
        ("Woodland", "FOREST"),
    ],
)
def test_words_that_mislead(name, kind):
    assert getattr(cover_named(name), "name", None) == kind


@pytest.fixture
def starters(workspace, scene):
    """A function that gives a land cover its starter prices in the set-up, and returns the page and the prices."""
    setup, checker = workspace.setup, Checker(workspace.setup, workspace.store.prints)
    dem = stored_layer(project.addMapLayer(QgsRasterLayer(scene.raster(100.0), "dem")))
    for name, value in dict(FLOW_MODEL=5, INLET=place(100, 1000), OUTLET=place(2900, 1000), ELEVATION=dem).items():
        setup.set(name, value)
    page = PricesPage(setup, checker)

    def starters(layer, field=""):
        setup.use(project.addMapLayer(layer), "TREES", field)
        setup.pipe_rows()[0].set_price(100.0, "m")
        for step in (checker.check, checker.fill_in_starter_prices, checker.check):
            step()
            until_calm(workspace, checker)
        page.refresh()
        return page, {int(row.label): row.cost for row in setup.prices.of("trees") if row.label != "*"}

    yield starters
    checker.forget()


def stripes(scene, codes):
    return scene.raster(np.array(list(codes), np.uint8)[(scene.x * len(codes) // scene.WIDTH).astype(int)])


def with_table(path, usage=gdal.GFU_MinMax):
    table = gdal.RasterAttributeTable()
    table.CreateColumn("Value", gdal.GFT_Integer, usage)
    for heading in ("Surveyed", "Meaning"):
        table.CreateColumn(heading, gdal.GFT_String, gdal.GFU_Generic)
    for row, (code, name) in enumerate(OWN.items()):
        for column, text in enumerate((str(code), "in May", name)):
            table.SetValueAsString(row, column, text)
    dataset = gdal.Open(path)
    dataset.GetRasterBand(1).SetDefaultRAT(table)


def with_plain_table(path):
    with_table(path, gdal.GFU_Generic)


def with_categories(path):
    dataset = gdal.Open(path)
    dataset.GetRasterBand(1).SetCategoryNames([OWN.get(code, "") for code in range(31)])


def with_esri_table(path):
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(f"{path}.vat.dbf")
    table = dataset.CreateLayer("table", geom_type=ogr.wkbNone)
    table.CreateFields([ogr.FieldDefn("VALUE", ogr.OFTInteger), ogr.FieldDefn("LC", ogr.OFTString)])
    for code, name in OWN.items():
        feature = ogr.Feature(table.GetLayerDefn())
        feature["VALUE"], feature["LC"] = code, name
        table.CreateFeature(feature)


@pytest.mark.parametrize("name_classes", [with_table, with_plain_table, with_categories, with_esri_table])
def test_a_rasters_own_names_are_read_also_when_they_come_later(scene, starters, name_classes):
    path = stripes(scene, OWN)
    assert LayerLegend(QgsRasterLayer(path), "").name("10") == ""
    name_classes(path)
    page, prices = starters(QgsRasterLayer(path, "WorldCover, my way"))
    assert prices == {10: 300, 20: 80, 30: 30} and not page.problem.text()


def test_the_styles_labels_go_before_the_files(scene, starters):
    path = stripes(scene, OWN)
    with_categories(path)
    layer, labels = QgsRasterLayer(path, "cover"), {10: "10 Swamp", 20: "20"}
    classes = [QgsPalettedRasterRenderer.Class(code, QColor("red"), label) for code, label in labels.items()]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    assert starters(layer)[1] == {10: 20, 20: 80, 30: 30}


@pytest.mark.parametrize("count", [6, 600])
def test_polygons_are_named_by_the_field_that_follows_their_code(starters, count):
    fields = "field=code:integer&field=name:string&field=meaning:string"
    layer = QgsVectorLayer(f"Polygon?crs={CRS}&{fields}", "cover", "memory")
    for number in range(count):
        feature, code = QgsFeature(layer.fields()), 10 * (1 + number % 3)
        feature.setGeometry(
            QgsGeometry.fromWkt(on_map(box(3000 * number / count, 0, 3000 * (number + 1) / count, 2000)).wkt)
        )
        feature.setAttributes([code, f"Lake Farm {number}", OWN[code]])
        layer.dataProvider().addFeatures([feature])
    assert starters(layer, "code")[1] == {10: 300, 20: 80, 30: 30}


def test_a_guess_is_shown_as_one_and_stays_with_the_price(scene, starters, workspace):
    page, prices = starters(QgsRasterLayer(stripes(scene, (11, 42, 71, 82)), "cover"))
    assert prices == {11: 300, 42: 30, 71: 0, 82: 10} and "those of NLCD, which is a guess" in page.problem.text()
    assert page.tree.topLevelItem(1).text(0) == "cover · NLCD, guessed"
    workspace.runner.run(workspace.setup.draft())
    until_calm(workspace)
    assert any("guessed to be those of NLCD" in source for source in workspace.store.all()[0].starters)


@needs_shared
def test_real_land_cover():
    def costs_of(path, codes):
        legend = LayerLegend(QgsRasterLayer(str(path), "cover"), "")
        sheet = priced("trees", codes, "cover", {str(code): legend.name(str(code)) for code in codes})
        return costs(sheet)[:-1], doubts_about(sheet.rows)

    (tile,) = (SHARED / "open-data" / "worldcover").glob("*.tif")
    assert costs_of(tile, (10, 20, 30)) == ([30, 0, 0], "")
    assert costs_of(tile, (40, 50, 60, 80, 90, 95, 100)) == ([10, 80, 10, 300, 20, 20, 0], "")
    prices, doubts = costs_of(SHARED / "data" / "fort_bragg" / "landcover.tif", (31, 43, 71))
    assert prices == [10, 30, 0] and "NLCD, which is a guess" in doubts
    assert "not recognised" in costs_of(SHARED / "data" / "wake" / "landuse.tif", range(1, 8))[1]
