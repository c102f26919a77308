"""`costtable` lists all that a search can meet, and adds to a table without harming it."""

import codecs
import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from shapely.geometry import box

from support import NO_SECTIONS, error_of, needs_shared, place, run, shared_case, vector


def filled(path, forbidden=""):
    text = Path(path).read_text("utf-8").replace(f"\n{forbidden},,", f"\n{forbidden},forbidden,")
    Path(path).write_text(re.sub(r",,(?=\w)", ",1,", text), "utf-8")
    return path


def test_the_table_holds_for_a_long_way_round(scene):
    classes = np.where(abs(scene.x - 1500) < 30, 6, 1) + 10 * (scene.y > 1800)
    job = scene.job(
        **NO_SECTIONS, TREES=scene.raster(np.uint8(classes)), INLET=place(1300, 200), OUTLET=place(1700, 200)
    )
    job["SOIL"], job["SOIL_FIELD"] = vector([box(0, 1900, 50, 2100), box(0, 2010, 3000, 2100)], ["in", "off"]), "class"
    table = filled(run("costtable", job, OUTPUT=str(scene.path(".csv")))["OUTPUT"], "trees,6")
    assert run("optimalroute", job, COSTS=table)["TOTAL_LENGTH"] > 3200 and "soil,in" in Path(table).read_text()


@needs_shared
def test_wake_from_two_clicks_with_water_forbidden(tmp_path):
    job = {**shared_case("wake")[0], **NO_SECTIONS, "COSTS": None, "FLOW_MODEL": 5}
    table = filled(run("costtable", job, OUTPUT=str(tmp_path / "costs.csv"))["OUTPUT"], "trees,6")
    assert run("optimalroute", job, COSTS=table)["FEASIBLE"]


@pytest.fixture
def job(scene):
    soils = vector([box(700 * n, 0, 700 * n + 700, 2000) for n in range(4)], ["rock", "Löss", "sand", "clay"])
    return scene.job(SOIL=soils, SOIL_FIELD="class", TREES=scene.raster(np.uint8(scene.x // 1000)))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_missing_rows_are_added_and_every_byte_is_kept(scene, job, encoding):
    text = "Preise\r\nper;Item;class;Cost (EUR);note\r\nm;soil;ROCK;12,5;für\r\nm;soil;sand;;\r\nm;trees;..2;3;"
    path = scene.path(".csv")
    path.write_bytes(text.encode(encoding))
    result = run("costtable", job, OUTPUT=str(path))
    added = "\r\nm;soil;clay;;\r\nm;soil;Löss;;\r\nm;trees;2;;\r\n"
    assert path.read_bytes() == (text + added).encode(encoding) and "Rows added for 'soil': 2" in result.log
    run("costtable", job, OUTPUT=str(path), COSTS=str(path))
    assert path.read_bytes() == (text + added).encode(encoding)
    path.write_bytes((text + added).replace(";;\r", ";1;\r").encode(encoding))
    assert sum(run("optimalroute", job, COSTS=str(path)).column("c_soil")) == pytest.approx(600 * 12.5 + 2100)


def test_a_workbook_is_continued_in_a_csv_file_and_never_overwritten(scene, job):
    table, book = scene.costs("soil,*,2.5,m"), scene.path(".xlsx")
    gdal.VectorTranslate(str(book), table)
    before, output = book.read_bytes(), scene.path(".csv")
    run("costtable", job, COSTS=str(book), OUTPUT=str(output))
    rows = output.read_bytes().removeprefix(codecs.BOM_UTF8).decode().split()
    assert rows == ["item,class,cost,per", "soil,*,2.5,m", "trees,0,,m", "trees,1,,m", "trees,2,,m"]
    assert "must be a CSV file" in error_of("costtable", job, OUTPUT=str(book)) and book.read_bytes() == before
    assert "already holds prices" in error_of("costtable", job, COSTS=str(book), OUTPUT=table)
