"""The Wake case from two clicks, against raster least-cost paths, which ignore pressure."""

from __future__ import annotations

import csv
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from harness import TWO_CLICKS, Row, at_most, require, run, timed

from project import ROOT, shared_case, start_qgis

# Runs inside GRASS. Building the cost raster is not timed, though reading and sampling are in our time.
_SESSION = """
import json, statistics, subprocess, sys, time
job = json.loads(sys.argv[1])
def call(*words):
    subprocess.run([*words, "--quiet", "--overwrite"], check=True, stdout=subprocess.DEVNULL)
call("r.in.gdal", "-o", "input=" + job["TREES"], "output=trees")
call("g.region", "raster=trees")
for name in ("SOIL", "RIVERS"):
    call("r.in.gdal", "-o", "input=" + job[name], "output=" + name.lower())
call("r.mapcalc", "expression=price = " + job["price"])
times = []
for _ in range(5):
    start = time.perf_counter()
    call("r.cost", "-k", "input=price", "output=total", "outdir=way", "memory=2000",
         "start_coordinates=" + job["OUTLET"], "stop_coordinates=" + job["INLET"])
    call("r.path", "input=way", "vector_path=route", "start_coordinates=" + job["INLET"])
    times.append(time.perf_counter() - start)
call("r.mapcalc", "expression=whole = round(price)")
call("r.out.gdal", "-c", "-f", "input=whole", "type=UInt16", "output=" + job["PRICES"])
call("v.out.ogr", "input=route", "type=line", "format=GPKG", "output=" + job["OUTPUT"])
print(statistics.median(times))
"""


def _grass(case: dict[str, Any], folder: Path) -> tuple[float, str]:
    from osgeo import gdal

    with open(case["COSTS"]) as file:
        prices = list(csv.DictReader(file))
    like = gdal.Open(case["TREES"])

    def burnt(name: str, start: str, values: dict[str, str]) -> str:
        path = str(folder / f"{name}.tif")
        raster = gdal.GetDriverByName("GTiff").Create(path, like.RasterXSize, like.RasterYSize, 1, gdal.GDT_Float32)
        raster.SetGeoTransform(like.GetGeoTransform())
        raster.GetRasterBand(1).Fill(float(start))
        for where, value in values.items():
            gdal.Rasterize(raster, case[name], where=where, burnValues=[float(value)], allTouched=name == "RIVERS")
        return path

    soil, trees, rivers = (
        {p["class"]: p["cost"] for p in prices if p["item"] == item} for item in ("soil", "trees", "rivers")
    )
    by_cover = " + ".join(f"{cost} * (trees == {label})" for label, cost in trees.items() if label != "*")
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    job = {
        "TREES": case["TREES"],
        "SOIL": burnt(
            "SOIL", soil.pop("*"), {f"{case['SOIL_FIELD']} = '{label}'": cost for label, cost in soil.items()}
        ),
        "RIVERS": burnt("RIVERS", "0", {"1 = 1": rivers["*"]}),
        "price": f"10 * ({case['PIPE_COST']} + soil + if(isnull(trees), 0, {by_cover})) + rivers",
        **{end: case[end].partition(" ")[0] for end in ("INLET", "OUTLET")},
        "PRICES": str(folder / "prices.tif"),
        "OUTPUT": str(folder / "grass.gpkg"),
    }
    gdal.PopErrorHandler()
    command = ["grass", "--tmp-location", "EPSG:32119", "--exec", sys.executable, "-c", _SESSION, json.dumps(job)]
    process = subprocess.run(
        command, capture_output=True, text=True, env={"HOME": str(folder), "PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"}
    )
    require(process.returncode == 0, process.stderr)
    return float(process.stdout.split()[-1]), job["OUTPUT"]


def _python_peers(case: dict[str, Any], folder: Path) -> dict[str, tuple[float, str]]:
    """On the cost raster that GRASS was given."""
    ends = [[float(x) for x in case[end].partition(" ")[0].split(",")] for end in ("INLET", "OUTLET")]
    script = str(Path(__file__).with_name("python_peers.py"))
    command = [str(ROOT / ".venv/peers/bin/python"), script, str(folder / "prices.tif"), json.dumps(ends)]
    process = subprocess.run(command, capture_output=True, text=True, env={"HOME": str(folder)})
    require(process.returncode == 0, process.stderr)
    found, crs = {}, {"type": "name", "properties": {"name": "EPSG:32119"}}
    for name, (spent, line) in json.loads(process.stdout.splitlines()[-1]).items():
        (folder / f"{name}.geojson").write_text(json.dumps({"type": "LineString", "crs": crs, "coordinates": line}))
        found[name] = spent, str(folder / f"{name}.geojson")
    return found


def measure(folder: Path) -> Iterator[Row]:
    case = {**shared_case("wake"), **TWO_CLICKS}
    peers = {"GRASS": _grass(case, folder), **_python_peers(case, folder)}
    ours, result = timed(lambda: run("optimalroute", case))
    require(result["TOTAL_COST"] <= 4_303_954 and result["PRESSURE_MARGIN"] >= 0, f"{result}")
    shown = "{TOTAL_COST:,.0f}, {PRESSURE_DROP:.2f} bar"
    grass = peers["GRASS"][0]
    quick, quickly = timed(lambda: run("optimalroute", case, EFFORT=1))
    thorough, thoroughly = timed(lambda: run("optimalroute", case, EFFORT=2), 1)
    yield at_most(f"Wake, quick: {quickly['TOTAL_COST']:,.0f}", quick, grass, "GRASS", 0.3)
    yield at_most(f"Wake, thorough: {thoroughly['TOTAL_COST']:,.0f}", thorough, ours, "normal", 10)
    first = [float(subprocess.check_output([sys.executable, __file__], stderr=subprocess.DEVNULL)) for _ in range(3)]
    yield at_most("Wake, the first run in a process", sorted(first)[1], grass, "GRASS", 0.6)._replace(
        target="", is_met=None
    )
    for name, (spent, line) in peers.items():
        row = at_most("Wake from two clicks", ours, spent, name, 0.6)
        yield row if name == "GRASS" else row._replace(target="", is_met=None)
        theirs = run("evaluateroute", case, LINES=line)
        require(theirs["TOTAL_COST"] < 5_000_000, f"{name} solved another problem: {theirs}")
        yield Row("… its route, by our rules", shown.format(**result), f"{name}: {shown.format(**theirs)}", "")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        print(timed(lambda: run("optimalroute", {**shared_case("wake"), **TWO_CLICKS}), 1)[0], flush=True)
    os._exit(0)  # QGIS without a desktop sometimes crashes as Python shuts down
