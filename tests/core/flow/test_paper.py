"""The sample problem of Shamir (1971): Table 1, its coefficients, and Table 2."""

import numpy as np
import pytest
from shapely.geometry import Point

from support import ORIGIN, lines, run, vector, write_raster

TABLE_1 = dict(
    UNITS=1,
    DIAMETER=12.17,
    INLET_PRESSURE=880,
    OUTLET_PRESSURE=815,
    GAS_RATE=73,
    LIQUID_RATE=533,
    LIQUID_DENSITY=51.2,
    GAS_GRAVITY=0.7,
    TEMPERATURE=90,
    Z_FACTOR=0.867,
)
# X, Y and Z in feet, and the cost to the point. The classes are inferred from the costs.
TABLE_2 = [
    (0, 0, 395, "soft", "none", 0),
    (4560, -332, 413, "soft", "none", 28346.8),
    (7395, -1050, 318, "soft", "small", 47283.0),
    (10400, -995, 200, "soft", "none", 66743.7),
    (12800, -415, 300, "soft", "small", 82731.0),
    (16900, -581, 110, "soft", "small", 110428.7),
    (20200, -498, 170, "soft", "none", 131802.9),
    (23800, -249, 70, "muskeg", "none", 155258.8),
    (26000, 374, 120, "soft", "none", 170121.2),
    (30500, 0, -10, "soft", "small", 199359.1),
]


def test_the_printed_coefficients():
    result = run("gradients", TABLE_1)
    assert result["MEAN_PRESSURE"] == pytest.approx(847.5)
    assert result["GAS_VELOCITY"] == pytest.approx(15.729, abs=0.0005)
    assert result["EFFICIENCY_FACTOR"] == pytest.approx(0.8832, abs=0.00005)
    assert result["FRICTION_COEFFICIENT"] == pytest.approx(800.27, abs=0.1)
    assert result["FRICTION_GRADIENT"] == pytest.approx(6.26, abs=0.005)
    assert result["HILLS_GRADIENT"] == pytest.approx(0.058, abs=0.0005)
    assert not result.warnings


def test_table_2(scene):
    *_, z, soil, trees, cost_to_point = zip(*TABLE_2)
    points = np.array([row[:2] for row in TABLE_2]) * 0.3048
    nearest = abs(np.arange(-490, 10_000, 20)[:, None] - points[:, 0]).argmin(axis=1)
    dem = write_raster(
        scene.path(".tif"),
        np.tile(np.array(z, float)[nearest], (50, 1)),
        (ORIGIN[0] - 500, 20, 0, ORIGIN[1] + 500, 0, -20),
    )
    patches = [Point(point).buffer(100) for point in points]
    result = run(
        "evaluateroute",
        TABLE_1,
        LINES=lines(points),
        ELEVATION=dem,
        ELEVATION_UNIT=1,
        TERRAIN=1,
        SOIL=vector(patches, soil),
        SOIL_FIELD="class",
        TREES=vector(patches, trees),
        TREES_FIELD="class",
        COSTS=scene.costs("soil,soft,0.20,ft", "soil,muskeg,0.80,ft", "trees,none,0,ft", "trees,small,0.55,ft"),
        PIPE_COST=6,
        FLOW_MODEL=4,
        FRICTION_GRADIENT=0.00119 * 5280,
        HILLS_GRADIENT=0.058,
    )
    assert result.column("cum_cost") == pytest.approx(cost_to_point[1:], abs=0.1)
    assert result.totals == pytest.approx([199359.1, 30786.2, 228.0], abs=0.1)
    assert result["PRESSURE_DROP"] == pytest.approx(49.9, abs=0.05) and result["FEASIBLE"]
