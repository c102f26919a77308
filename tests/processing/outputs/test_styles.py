import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsRenderContext
from shapely.geometry import box

from oracle import World
from piperoute.plugin.scenarios.layer_routes import is_route_layer, routes_in
from support import NO_SECTIONS, TWO_PHASE, lines, run, vector

OUTPUTS = [
    ("optimalroute", ("OUTPUT", "ROUTE", "CROSSINGS", "GRID", "END_ROUTES")),
    ("evaluateroute", ("OUTPUT", "ROUTE")),
    *((algorithm, ("OUTPUT",)) for algorithm in ("diameters", "tradeoff", "alternatives", "corridor", "sensitivity")),
]


def context_of(layer):
    return QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))


@pytest.mark.parametrize("suffix", [None, ".gpkg"])
@pytest.mark.parametrize(("algorithm", "names"), OUTPUTS)
def test_no_feature_is_left_undrawn_and_every_route_can_be_reviewed(scene, algorithm, names, suffix):
    job = {
        **World(scene, 1).job,
        **TWO_PHASE,
        "OUTLET": None,
        "OUTLET_PRESSURE": 59,
        "PIPES": [152.4, 80, 309.118, 100],
    }
    job["LINES"] = lines([(100, 100), (2900, 100), (3900, 100)], [(100, 1900), (2000, 1900)])
    result = run(algorithm, job, **{name: str(scene.path(suffix)) if suffix else "TEMPORARY_OUTPUT" for name in names})
    for name in names:
        layer, context = result.layer(name), QgsRenderContext()
        context.setExpressionContext(context_of(layer))
        renderer = layer.renderer()
        renderer.startRender(context, layer.fields())
        for feature in (feature for feature in layer.getFeatures() if not feature.geometry().isEmpty()):
            context.expressionContext().setFeature(feature)
            assert renderer.willRenderFeature(feature, context), (name, feature.attributes())
        renderer.stopRender(context)
        assert is_route_layer(layer) == (name not in ("CROSSINGS", "GRID") and algorithm != "corridor")
        if is_route_layer(layer) and algorithm != "evaluateroute":
            costs = [cost for cost in result.column("cost", name) if cost is not None]
            assert sum(route.view.cost for route in routes_in(layer)) == pytest.approx(sum(costs))


@pytest.mark.parametrize("model", [0, 3])
def test_the_panel_recovers_the_profile_from_either_layer(scene, model):
    job = {**World(scene, 1).job, **TWO_PHASE, "FLOW_MODEL": model, "LIQUID_VISCOSITY": 1}
    result = run("optimalroute", job, ROUTE=str(scene.path(".shp")))
    (segments,), (whole,) = (routes_in(result.layer(name)) for name in ("OUTPUT", "ROUTE"))
    for route in (segments, whole):
        ends = [abs(route.view.distance - distance).argmin() for distance in segments.feature_ends]
        assert route.view.pressure[ends] == pytest.approx(result.column("pressure"), abs=1e-4)
        assert route.view.outlet_pressure == pytest.approx(54.3) and len(route.view.z) > 140
    (bare,) = routes_in(run("optimalroute", job, OUTPUT=str(scene.path(".shp"))).layer())
    assert bare.view.cost == pytest.approx(result["TOTAL_COST"]) and bare.view.z[-1] == pytest.approx(whole.view.z[-1])


def test_the_map_tip_gives_the_breakdown_and_escapes_text(scene):
    job = scene.job(SOIL=vector([box(0, 0, 3000, 2000)], ["<b>&"]), SOIL_FIELD="class", COSTS=scene.costs("soil,*,1,m"))
    layer = run("optimalroute", job).layer()
    context = context_of(layer)
    context.setFeature(next(layer.getFeatures()))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert "&lt;b>&amp;" in tip and '<td>Cost: Soil</td><td align="right">500</td>' in tip and "[%" not in tip


def test_cost_per_length_has_several_colours_where_most_ground_is_plain(scene):
    roads = lines([(1100, 0), (1100, 2000)], [(2100, 0), (2100, 2000)])
    layer = run(
        "optimalroute", scene.job(ROADS=roads, COSTS=scene.costs("roads,*,5000,crossing"), **NO_SECTIONS)
    ).layer()
    rates = [feature["cost"] / feature["length"] for feature in layer.getFeatures()]
    colours = [layer.renderer().symbolForValue(rate).color().name() for rate in (min(rates), max(rates))]
    assert sorted(rates)[len(rates) * 4 // 5] == pytest.approx(min(rates)) and colours[0] != colours[1]
