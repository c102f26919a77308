"""The free search on the shared hard ground, and on a line ten times as long."""

from __future__ import annotations

import json
import math
import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from harness import TWO_CLICKS, Row, at_most, require, run, timed

from project import SHARED, shared_case, start_qgis


def hard_jobs() -> Iterator[tuple[dict[str, Any], float]]:
    for case in ("steep", "patchy"):
        for feature in json.loads((SHARED / "cases" / case / "jobs.geojson").read_text())["features"]:
            own = feature["properties"]
            yield {**shared_case(case), **{name: value for name, value in own.items() if name.isupper()}}, own["cost"]


def measure(folder: Path) -> Iterator[Row]:
    """In a process of its own, so that the peak is these jobs' and QGIS's alone."""
    process = subprocess.run([sys.executable, __file__], capture_output=True, text=True)
    require(bool(process.stdout), process.stderr)
    wake, times, shares, peak = json.loads(process.stdout)
    yield at_most("Slowest of 15 hard jobs", max(times), wake, "Wake from two clicks", 6)
    costs = f"{np.mean(shares):.3f} × in the mean, {max(shares):.3f} × at most"
    yield Row(
        "… their costs", costs, "the shared routes", "", "≤ 1 ×, ≤ 1.02 ×", np.mean(shares) <= 1 and max(shares) <= 1.02
    )
    yield Row("… peak memory", f"{peak / 1e9:.2f} GB", "", "", "< 1.5 GB", peak < 1.5e9)


def longer_line(folder: Path) -> Iterator[Row]:
    """Wake's ground, mirrored out to 165 km."""
    from osgeo import gdal

    source, path = gdal.Open(shared_case("wake")["ELEVATION"]), str(folder / "wide.tif")
    z = np.pad(source.ReadAsArray(), ((2000, 2000), (0, 5000)), "symmetric")
    dem = gdal.GetDriverByName("GTiff").Create(path, z.shape[1], z.shape[0], 1, gdal.GDT_Float32, ["TILED=YES"])
    dem.SetGeoTransform((420_000, 30, 0, 5_600_000, 0, -30))
    dem.SetProjection("EPSG:32633")
    dem.GetRasterBand(1).WriteArray(z)
    del dem
    times = []
    for km in (14, 140):
        ends = {"INLET": "430000,5533000", "OUTLET": f"{430_000 + 1000 * km},5534000"}
        flow = {"FLOW_MODEL": 4, "FRICTION_GRADIENT": 0.029, "HILLS_GRADIENT": 0.0012, "INLET_PRESSURE": 100}
        job = {"ELEVATION": path, "PIPE_COST": 200, "MAX_SLOPE": 4, "OUTLET_PRESSURE": 100 - 0.046 * km, **ends, **flow}
        spent, result = timed(partial(run, "optimalroute", job), 3)
        require(result["PRESSURE_MARGIN"] >= 0, f"{result}")
        times.append(spent)
    yield at_most("140 km from two clicks", times[1], times[0], "14 km on the same ground", 15)


def houses(folder: Path) -> Iterator[Row]:
    """Wake from two clicks, with 100,000 houses in 300 villages and a setback of 30 m."""
    from osgeo import ogr, osr

    random, job, path = np.random.default_rng(0), {**shared_case("wake"), **TWO_CLICKS}, str(folder / "houses.gpkg")
    centres = random.uniform((630_000, 215_000), (645_000, 228_500), (300, 2))
    points = centres[random.integers(0, 300, 100_000)] + random.normal(0, 60, (100_000, 2))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32119)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = file.CreateLayer("houses", crs, ogr.wkbPoint)
    layer.StartTransaction()
    for x, y in points.tolist():
        if min(math.dist((x, y), end) for end in ((630_600, 221_000), (644_400, 222_500))) > 300:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))
            layer.CreateFeature(feature)
    layer.CommitTransaction()
    del layer, file
    header, *rows = Path(job["COSTS"]).read_text().splitlines()
    (folder / "houses.csv").write_text("\n".join([f"{header},within", *rows, "houses,*,forbidden,,30 m"]))
    without, _ = timed(partial(run, "optimalroute", job))
    spent, result = timed(
        partial(run, "optimalroute", {**job, "OTHER_LAYERS": [path], "COSTS": str(folder / "houses.csv")}), 3
    )
    require(result["FEASIBLE"], f"{result}")
    yield at_most("Wake with 100,000 houses and a setback", spent, without, "without them", 2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        wake_time, _ = timed(partial(run, "optimalroute", {**shared_case("wake"), **TWO_CLICKS}))
        runs = [(*timed(partial(run, "optimalroute", job), 1), cost) for job, cost in hard_jobs()]
        most = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
        print(
            json.dumps([wake_time, [t for t, *_ in runs], [r["TOTAL_COST"] / c for _, r, c in runs], most]), flush=True
        )
