"""`evaluateroute` on routes that come in pieces."""

import random
from pathlib import Path

import pytest
from qgis.core import QgsFeatureRequest, QgsGeometry

from support import error_of, given_gradients, lines, run, saved

PATH = [(100, 1000), (700, 1300), (1400, 900), (2100, 1200), (2900, 1000)]
PIECES = list(zip(PATH, PATH[1:]))


@pytest.fixture
def job(scene):
    """Each piece has pressure enough, and the whole has not."""
    return scene.job(scene.hills(), **given_gradients(1.2), BEND_COST=10)


def shuffled(layer, seed):
    """In another order, with some of the lines reversed."""
    chance, features = random.Random(seed), list(layer.getFeatures())
    chance.shuffle(features)
    for feature in features[: seed % len(features)]:
        feature.setGeometry(QgsGeometry.fromPolylineXY(feature.geometry().asPolyline()[::-1]))
    copy = layer.materialize(QgsFeatureRequest().setFilterExpression("false"))
    assert copy.dataProvider().addFeatures(features)[0]
    return copy


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("suffix", [None, ".shp"])
def test_our_own_segments_are_one_route_in_any_order(scene, job, seed, suffix):
    found = run("optimalroute", job, FLOW_MODEL=5)
    layer = shuffled(found.layer(), seed)
    result = run("evaluateroute", job, LINES=saved(layer, scene.path(suffix)) if suffix else layer)
    assert result.totals == pytest.approx(found.totals) and result["FEASIBLE"] is False
    assert set(result.column("route")) == {1}


def test_an_edited_route_is_priced_whole_or_its_gap_is_named(job):
    layer = run("evaluateroute", job, LINES=lines(PATH)).layer()

    def move(feature, vertex):
        shape = layer.getFeature(feature).geometry()
        shape.moveVertex(501_400, 5_500_930, vertex)
        layer.dataProvider().changeGeometryValues({feature: shape})

    move(2, 1)
    assert "gap of 30 m between features 2 and 3" in error_of("evaluateroute", job, LINES=layer)
    move(3, 0)
    whole = run("evaluateroute", job, LINES=lines([*PATH[:2], (1400, 930), *PATH[3:]]))
    assert run("evaluateroute", job, LINES=layer).totals == pytest.approx(whole.totals)
    layer.dataProvider().deleteFeatures([2])
    assert "between features 1 and 3" in error_of("evaluateroute", job, LINES=layer)


def test_our_segments_of_several_routes_stay_apart(job):
    outputs = dict(ROUTE="TEMPORARY_OUTPUT")
    first = run("evaluateroute", job, LINES=lines(PATH[:3], PATH[2:], PATH), **outputs)
    again = run("evaluateroute", job, LINES=shuffled(first.layer(), 3), **outputs)
    assert again.column("cost", "ROUTE") == pytest.approx(first.column("cost", "ROUTE"))


def test_other_layers_are_joined_on_request(job):
    whole = run("evaluateroute", job, LINES=lines(PATH))
    apart = run("evaluateroute", job, LINES=lines(*PIECES))
    assert apart["FEASIBLE"] and not whole["FEASIBLE"] and "set JOIN" in apart.warnings
    for seed in (0, 1, 4, 5):
        result = run("evaluateroute", job, LINES=shuffled(lines(*PIECES), seed), JOIN=True)
        assert result.totals == pytest.approx(whole.totals) and ("drawn against" in result.warnings) == bool(seed % 4)


def test_gaps_branches_loops_and_true_alternatives(job):
    def refusal(*paths):
        return error_of("evaluateroute", job, LINES=lines(*paths), JOIN=True)

    assert "gap of 5 m between features 1 and 2" in refusal(PATH[:2], [(705, 1300), *PATH[2:]])
    assert "features 1, 2, 3 of 'layer' branch at (500700, 5501300)" in refusal(*PIECES[:2], [PATH[1], (700, 1900)])
    assert "close a loop" in refusal(*PIECES[:2], [PATH[2], PATH[0]])
    both = run("evaluateroute", job, LINES=lines(*PIECES, [PATH[0], PATH[-1]]), JOIN=True, ROUTE="TEMPORARY_OUTPUT")
    assert both.column("feature_id", "ROUTE") == [1, 5] and "separate routes" in both.warnings


def test_the_log_and_the_report_speak_of_every_route(scene, job):
    result = run("evaluateroute", job, LINES=lines(PATH[:2], PATH), REPORT=str(scene.path(".html")))
    assert "Feasible routes: 1 of 2" in result.warnings
    page = Path(result["REPORT"]).read_text("utf-8")
    assert "<dt>Not feasible</dt><dd>1</dd>" in page and "<dd>yes</dd>" not in page
    assert all(f"Pressure constraint: Route {number}" in page for number in (1, 2))
