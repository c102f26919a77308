"""Several lines that are crossed at one place are all listed, and the place is paid for once."""

import openpyxl
import pytest
from test_network import field_job

from support import lines, run

ROUTE = [(100, 1000), (1000, 1000), (2800, 1000)]


def named(*rows):
    """Each row is a name, which is also the class, and a path."""
    layer = lines(*(path for _, path in rows), values=[name for name, _ in rows], name="pipes")
    layer.addExpressionField('"class"', type(layer.fields()[0])("name", layer.fields()[0].type()))
    return layer


@pytest.fixture(params=[1000, 1400])
def east(request):
    """At a vertex of the route, and between two."""
    return request.param


@pytest.fixture
def ground(scene, east):
    upright = [(east, 200), (east, 1800)]
    pipes = named(
        ("Gas", upright),
        ("Oil", upright),
        ("Water", [(east - 500, 500), (east + 500, 1500)]),
        ("Brine", [(east, 1000), (east + 100, 1800)]),
        ("Brine", [(east - 100, 200), (east, 1000)]),
    )
    costs = scene.costs("roads,Oil,700,crossing", "roads,*,100,crossing", "rivers,*,5,crossing")
    return dict(ROADS=pipes, ROADS_FIELD="class", RIVERS=lines(upright), COSTS=costs, CROSSINGS="TEMPORARY_OUTPUT")


def assert_all_listed(result, east):
    rows = result.rows("CROSSINGS")
    assert sorted((row["item"], row["name"] or "", row["cost"], round(row["angle"])) for row in rows) == [
        ("rivers", "", 5, 90),
        ("roads", "Brine", 0, 83),
        ("roads", "Gas", 0, 90),
        ("roads", "Oil", 700, 90),
        ("roads", "Water", 0, 45),
    ]
    assert [row["distance"] for row in rows] == pytest.approx([east - 100] * 5, abs=1e-3)
    assert sum(result.column("c_roads")) == 700


def test_on_a_route_and_in_its_schedules(scene, ground, east):
    job = scene.job(**ground, LINES=lines(ROUTE))
    assert_all_listed(run("evaluateroute", job), east)
    book, page = scene.path(".xlsx"), scene.path(".html")
    run("export", job, WORKBOOK=str(book), REPORT=str(page))
    cells = [cell for row in openpyxl.load_workbook(book)["Crossings"].values for cell in row]
    assert all(name in cells and f">{name}<" in page.read_text("utf-8") for name in ("Gas", "Oil", "Water", "Brine"))


def test_on_a_network(scene, ground, east):
    job = field_job(scene, [(100, 1000, 2e5, 10, 60)], 100.0, **ground)
    assert_all_listed(run("evaluatenetwork", job, LINES=lines(ROUTE)), east)
