"""Every export is read back with another library, and its figures are matched to the layer's."""

import csv
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import numpy as np
import openpyxl
import pypdf
import pytest
from pyproj import Transformer
from qgis.core import QgsGeometry, QgsLayoutItemMap, QgsPointXY, QgsProcessingContext, QgsProject
from shapely.geometry import MultiLineString, box
from shapely.ops import transform, unary_union
from test_network import FIVE, field_job

from piperoute.core.export.profile import thinned
from support import CRS, NO_SECTIONS, ORIGIN, TWO_PHASE, Log, error_of, lines, run, saved, vector

FILES = dict(WORKBOOK=".xlsx", KMZ=".kmz", DXF=".dxf", PROFILE=".csv", SHEETS=".pdf", REPORT=".html")
MORE = dict(BENDS="TEMPORARY_OUTPUT", CROSSINGS="TEMPORARY_OUTPUT")
NAME = '=1+1 "Mühl" <b>&'
US = dict(UNITS=1, LIQUID_DENSITY=51, TEMPERATURE=90, OUTLET_PRESSURE=600)


def ground(scene):
    """Files, so that a stored run can find them again."""
    roads = lines([(2400, -50), (2300, 2050)], [(900, -50), (700, 2050)], values=[NAME, "007"])
    roads.dataProvider().renameAttributes({0: "name"})
    roads.updateFields()
    rows = ["soil,0,10,m,", "soil,1,25,%,", "roads,*,$9000,crossing,", "roads,*,30,m,20 m"]
    return dict(
        SOIL=scene.raster(1.0 * (scene.x + scene.y / 3 > 1900)),
        ROADS=saved(roads, scene.path(".gpkg")),
        NO_GO=[saved(vector([box(1500, 600, 1900, 1400)]), scene.path(".gpkg"))],
        COSTS=scene.costs(*rows, header="item,class,cost,per,within"),
        BEND_COST=10,
    )


def solved(scene, kind, units):
    if kind == "network":
        rows = [(x, y, *((10, 90, 700) if units else (3e5, 15, 48))) for x, y in FIVE[:3]]
        job = field_job(
            scene, rows, **ground(scene), JUNCTION_COST=500, **(dict(US, PIPES=[4, 32, 8, 50]) if units else {})
        )
        job["SOURCES"] = saved(job["SOURCES"], scene.path(".gpkg"))
    else:
        flow = dict(US, DIAMETER=12, INLET_PRESSURE=880, GAS_RATE=70, LIQUID_RATE=500) if units else {}
        job = scene.job(scene.hills(1), **NO_SECTIONS, **ground(scene), **{**TWO_PHASE, **flow}, **MORE)
    return job, run("network" if kind == "network" else "optimalroute", job, OUTPUT=str(scene.path(".gpkg")))


def export(scene, layer, only=FILES, **changes):
    return run("export", {name: str(scene.path(FILES[name])) for name in only}, LINES=layer, **changes)


def sheet(book, name):
    header, *rows = book[name].iter_rows(values_only=True)
    return [dict(zip((label.partition(" (")[0] for label in header), row)) for row in rows]


@pytest.mark.parametrize(
    ("kind", "units", "in_degrees"), [("route", 0, 0), ("route", 1, 1), ("network", 0, 1), ("network", 1, 0)]
)
def test_every_file_matches_the_layer(scene, kind, units, in_degrees):
    job, found = solved(scene, kind, units)
    foot, whole = 0.3048 if units else 1, unary_union(found.column("shape"))
    bends, crossings = found.rows("BENDS"), found.rows("CROSSINGS")
    if in_degrees:  # a copy has no stored run
        layer = saved(found.layer(), scene.path(".gpkg"), "EPSG:4326")
        result = export(scene, layer, **{k: v for k, v in job.items() if k not in MORE}, DXF_CRS=CRS)
    else:
        result = export(scene, found["OUTPUT"])
    close = dict(rel=2e-3 if in_degrees and kind == "route" else 1e-6)  # degrees are measured in true metres
    assert result["TOTAL_COST"] == pytest.approx(found["TOTAL_COST"], **close) and result["FEASIBLE"]

    book = openpyxl.load_workbook(result["WORKBOOK"])
    summary = {row["Item"]: row for row in sheet(book, "Summary")}
    assert (summary["Total cost"]["Value"], summary["Total cost"]["Unit"]) == (pytest.approx(result["TOTAL_COST"]), "$")
    assert (summary["Total length"]["Value"], summary["Total length"]["Unit"]) == (
        pytest.approx(found["TOTAL_LENGTH"], **close),
        "ft" if units else "m",
    )
    bill = sheet(book, "Bill of quantities")
    assert sum(row["Quantity"] * row["Rate"] for row in bill) == pytest.approx(result["TOTAL_COST"])
    assert sum(row["Cost"] for row in bill if row["Item"] == "Soil") == pytest.approx(
        sum(found.column("c_soil")), **close
    )
    assert sum(row["Quantity"] for row in bill if row["Item"] == "Pipe") == pytest.approx(result["TOTAL_LENGTH"])
    listed = sorted(sheet(book, "Bends"), key=lambda row: row["Deflection, right positive"])
    assert bends and len(listed) == len(bends)
    for row, bend in zip(listed, sorted(bends, key=lambda bend: bend["deflection"])):
        assert row["Deflection, right positive"] == pytest.approx(bend["deflection"], abs=1e-3)
        assert re.fullmatch(r"\d+\+\d\d" if units else r"\d+\+\d\d\d", row["Station"])
        assert int(row["Station"].replace("+", "")) == pytest.approx(bend["station"], rel=1e-3, abs=0.51)
        assert row["Bearing onward"] == pytest.approx(bend["bearing"], abs=0.2)
        assert in_degrees or (row["X"], row["Y"]) == pytest.approx(bend["shape"].coords[0], abs=1e-3)
    assert {row["Name"] for row in sheet(book, "Crossings")} == {NAME, "007"}
    assert sorted(row["Angle"] for row in sheet(book, "Crossings")) == pytest.approx(
        sorted(c["angle"] for c in crossings), abs=0.01
    )
    assert not [cell for page in book for row in page.iter_rows() for cell in row if cell.data_type == "f"]
    inputs = {row["Parameter"]: row for row in sheet(book, "Inputs")}
    assert (inputs["LIQUID_DENSITY"]["Value"], inputs["LIQUID_DENSITY"]["Unit"]) == (
        (51, "lb/ft³") if units else (820, "kg/m³")
    )
    assert "EFFICIENCY" not in inputs and max(row["Pressure"] for row in sheet(book, "Profile")) > 42

    with zipfile.ZipFile(result["KMZ"]) as archive:
        kml, names = ElementTree.fromstring(archive.read("doc.kml")), archive.namelist()
    folders = {folder.find("{*}name").text: folder.findall("{*}Placemark") for folder in kml.iterfind(".//{*}Folder")}
    assert (len(folders["Bends"]), len(folders["Crossings"])) == (len(bends), len(crossings)) and folders[
        "Distance markers"
    ]
    paths = [
        [tuple(map(float, xy.split(",")[:2])) for xy in text.text.split()]
        for text in kml.iterfind(".//{*}LineString/{*}coordinates")
    ]
    drawn = transform(Transformer.from_crs("EPSG:4326", CRS, always_xy=True).transform, MultiLineString(paths))
    assert drawn.hausdorff_distance(whole) < 0.05 and kml.find(".//{*}LineStyle") is not None
    if kind == "network":
        total = f"costs {result['TOTAL_COST']:,.0f} $."
        assert {total in link.find("{*}description").text for link in folders["Network links"]} == {True}
    assert all(link.text in names for link in kml.iterfind(".//{*}href"))
    assert {mode.text for mode in kml.iterfind(".//{*}altitudeMode")} <= {"clampToGround"}

    drawing = ezdxf.readfile(result["DXF"])
    polylines = [np.array(list(one.points())) for one in drawing.modelspace().query("POLYLINE") if one.is_3d_polyline]
    assert MultiLineString([xyz[:, :2] for xyz in polylines]).hausdorff_distance(whole) < 0.01 and drawing.units == 6
    # A copy in degrees is measured in true metres, so its profile is sampled at other places.
    ups = sum(found.column("ups"))
    if in_degrees and kind == "route":
        ups, in_the_layer = summary["Total ups"]["Value"], ups
        assert ups == pytest.approx(in_the_layer, rel=0.01)
    assert sum(np.maximum(np.diff(xyz[:, 2]), 0).sum() for xyz in polylines) / foot == pytest.approx(ups, rel=2e-3)
    counts = [len(drawing.modelspace().query(f"POINT[layer=='{name}']")) for name in ("BENDS", "CROSSINGS")]
    assert counts == [len(bends), len(crossings)]
    assert any("Mühl" in one.plain_text() for one in drawing.modelspace().query("MTEXT[layer=='LABELS']"))

    header, *rows = csv.reader(Path(result["PROFILE"]).read_text().splitlines())
    table = np.array(rows, float)
    rise = np.diff(table[:, -1])[np.diff(table[:, -2]) > 0]
    assert header[-1] == f"elevation_{'ft' if units else 'm'}" and len(rows) < len(sheet(book, "Profile")) / 3
    assert 0.988 * ups <= rise[rise > 0].sum() <= 1.002 * ups

    pages = pypdf.PdfReader(result["SHEETS"]).pages
    text = "".join("".join(page.extract_text() for page in pages).split())
    assert [round(float(side) / 72 * 25.4) for side in pages[0].mediabox[2:]] == [420, 297]
    assert f"Sheet{len(pages)}of{len(pages)}" in text and f"{result['TOTAL_COST']:,.0f}" in text and "007" in text
    assert f"costs {result['TOTAL_COST']:,.0f} $" in Path(result["REPORT"]).read_text()


def test_an_edited_line_is_priced_as_it_now_lies(scene):
    job, found = solved(scene, "route", 0)
    layer = found.layer()
    assert layer.startEditing()
    for feature in list(layer.getFeatures())[4:6]:
        points = feature.geometry().asPolyline()
        side = feature["seq"] == 5
        points[side] = QgsPointXY(points[side].x(), points[side].y() + 150)
        layer.changeGeometry(feature.id(), QgsGeometry.fromPolylineXY(points))
    result = export(scene, layer, ["PROFILE"])
    assert result["TOTAL_COST"] == pytest.approx(run("evaluateroute", job, LINES=layer)["TOTAL_COST"])
    assert result["TOTAL_COST"] > found["TOTAL_COST"] + 10_000
    layer.rollBack()
    in_feet = export(scene, found["OUTPUT"], ["PROFILE"], UNITS=1, PRESSURE_BASIS=1)
    assert in_feet["TOTAL_COST"] == pytest.approx(found["TOTAL_COST"])
    assert in_feet["PRESSURE_MARGIN"] == pytest.approx(14.503774 * found["PRESSURE_MARGIN"])
    dearer = export(scene, found["OUTPUT"], ["PROFILE"], PIPE_COST=200, PIPE_SIZE=2)
    assert dearer["TOTAL_COST"] > 1.7 * found["TOTAL_COST"] and not dearer["FEASIBLE"]


def test_what_is_missing_is_named(scene):
    drawn = lines([(100, 1000), (2900, 1000)])
    assert "at least one output" in error_of("export", dict(LINES=drawn))
    assert "ELEVATION" in error_of("export", dict(LINES=drawn, PROFILE=str(scene.path(".csv"))))
    found = run("optimalroute", scene.job(NO_GO=[vector([box(0, 0, 9, 9)])]), OUTPUT=str(scene.path(".gpkg")))
    assert "Give NO_GO again" in error_of("export", dict(LINES=found["OUTPUT"], PROFILE=str(scene.path(".csv"))))


def test_a_failed_or_cancelled_export_leaves_earlier_files(scene, monkeypatch):
    job, found = solved(scene, "route", 0)
    files = {name: scene.path(suffix) for name, suffix in FILES.items()}
    for file in files.values():
        file.write_text("earlier")
    before, wanted = sorted(scene.folder.iterdir()), {"LINES": found["OUTPUT"], **{k: str(v) for k, v in files.items()}}
    assert "DXF_CRS is in degrees" in error_of("export", wanted, DXF_CRS="EPSG:4326")
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    assert "cancelled" in error_of("export", wanted, log)
    assert "COSTS" in error_of("export", wanted, PROFILE=job["COSTS"])
    assert {file.read_text() for file in files.values()} == {"earlier"}
    assert [file for file in sorted(scene.folder.iterdir()) if file.suffix != ".xml" and "-" not in file.name] == [
        file for file in before if file.suffix != ".xml" and "-" not in file.name
    ]


def test_a_drawing_in_feet_has_its_heights_in_feet(scene):
    job = scene.job(LINES=lines([(100, 1000), (2900, 1000)]))
    feet = "PROJ:+proj=utm +zone=33 +datum=WGS84 +units=ft"
    drawing = ezdxf.readfile(export(scene, job.pop("LINES"), ["DXF"], **job, DXF_CRS=feet)["DXF"])
    (line,) = drawing.modelspace().query("POLYLINE")
    assert drawing.units == 2 and tuple(next(line.points())) == pytest.approx(
        np.array([*ORIGIN + (100, 1000), 100]) / 0.3048
    )


def test_the_sheets_can_be_kept_as_a_layout_whose_maps_follow_the_line(scene):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    job = scene.job(LINES=lines([(100, 200), (1500, 1800), (2900, 300)]), OPEN_LAYOUT=True, SHEET_SCALE=2500)
    for _ in range(2):
        run("export", job, context=context)
    first, second = project.layoutManager().printLayouts()
    maps = sorted((item for item in first.items() if isinstance(item, QgsLayoutItemMap)), key=lambda item: item.page())
    assert first.name() != second.name() and len(maps) == first.pageCollection().pageCount() >= 5
    assert [round(item.scale()) for item in maps] == [2500] * len(maps)
    start = maps[0].layoutToMapCoordsTransform().inverted()[0].map(*(ORIGIN + (100, 200)).tolist())
    assert start[0] < 60 and start[1] == pytest.approx(62, abs=0.1)


@pytest.mark.parametrize("seed", range(20))
def test_thinning_keeps_the_ups_within_one_percent(seed):
    random = np.random.default_rng(seed)
    z = np.round(np.cumsum(np.convolve(random.normal(size=600), np.ones(1 + seed), "same")), seed % 3)
    kept = thinned(np.arange(600.0), z)
    ups = [np.maximum(np.diff(values), 0).sum() for values in (z[kept], z)]
    assert 0.99 * ups[1] <= ups[0] <= ups[1] + 1e-9 and (kept[0], kept[-1]) == (0, 599) and z[kept].max() == z.max()


@pytest.mark.parametrize("kind", ["route", "network"])
def test_an_earlier_export_is_replaced_unless_somebody_has_added_to_it(scene, kind):
    files = {
        "LINES": solved(scene, kind, 0)[1]["OUTPUT"],
        "WORKBOOK": str(scene.path(".xlsx")),
        "KMZ": str(scene.path(".kmz")),
    }
    for title in ("First", "Second"):
        run("export", files, TITLE=title)
    book = openpyxl.load_workbook(files["WORKBOOK"])
    assert sheet(book, "Summary")[0]["Text"] == "Second"
    book.create_sheet("My sums").append([1, 2])
    book.save(files["WORKBOOK"])
    assert "My sums" in error_of("export", files)
