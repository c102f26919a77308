"""The example models, through qgis_process."""

import json

import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from project import qgis_process
from support import run


def run_model(installed, name, parameters):
    known = {
        p.name() for p in QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}").parameterDefinitions()
    }
    process = qgis_process(
        installed, "run", f"piperoute:{name}", "--json", parameters={k: v for k, v in parameters.items() if k in known}
    )
    assert process.returncode == 0, process.stdout + process.stderr


def only_feature(path):
    layer = QgsVectorLayer(str(path))
    (feature,) = layer.getFeatures()
    return feature


def test_the_models_are_in_the_toolbox():
    registry = QgsApplication.processingRegistry()
    assert registry.algorithmById("piperoute:rightofway").displayName() == "Sections, route and right of way"
    assert registry.createAlgorithmById("piperoute:saving").group() == "Example models"


@pytest.mark.parametrize("name", ["rightofway", "saving"])
def test_the_modeler_finds_the_models_valid(name):
    assert QgsApplication.processingRegistry().algorithmById(f"piperoute:{name}").validate() == (True, [])


@pytest.mark.parametrize("diameter", [309.1, 200])
def test_right_of_way_branches_on_feasibility(installed, demo, tmp_path, diameter):
    files = {"route:segments": tmp_path / "segments.gpkg", "buffer:right_of_way": tmp_path / "strip.gpkg"}
    run_model(installed, "rightofway", {**demo, **files, "DIAMETER": diameter, "WIDTH": 6000, "HALF_WIDTH": 12})
    if diameter == 200:
        assert not list(tmp_path.iterdir())
        return
    sections = run("createsections", demo, WIDTH=6000).layer()
    alone = run("optimalroute", demo, SECTIONS=sections, POINT_SPACING=None, REFINE=2)
    assert sum(
        feature["cost"] for feature in QgsVectorLayer(str(tmp_path / "segments.gpkg")).getFeatures()
    ) == pytest.approx(alone["TOTAL_COST"])
    assert only_feature(tmp_path / "strip.gpkg").geometry().area() == pytest.approx(
        24 * alone["TOTAL_LENGTH"], rel=0.005
    )


def test_the_saving_over_an_existing_line(installed, demo, tmp_path):
    built = [[500_500, 6_003_900], [505_500, 6_001_000], [508_500, 6_001_300], [511_500, 6_003_700]]
    crs = {"type": "name", "properties": {"name": "EPSG:32612"}}
    feature = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": built}}
    (tmp_path / "built.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": [feature]})
    )
    files = {"existing:existing_line": tmp_path / "existing.gpkg", "saving:optimal_route": tmp_path / "optimal.gpkg"}
    run_model(installed, "saving", {**demo, **files, "LINES": tmp_path / "built.geojson"})
    existing, optimal = map(only_feature, files.values())
    assert (
        optimal["saving"] == pytest.approx(existing["cost"] - optimal["cost"], abs=0.01) and optimal["saving"] > 50_000
    )
    ends = optimal.geometry().asPolyline()
    assert [list(ends[0]), list(ends[-1])] == [built[0], built[-1]]
