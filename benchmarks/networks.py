"""Gathering networks: time against one line, and cost against published optima and networkx."""

from __future__ import annotations

import csv
import json
import resource
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from harness import TWO_CLICKS, Row, at_most, require, run, timed

from project import SHARED, shared_case


def _points(path: Path, crs: str, points: np.ndarray, **columns: Any) -> str:
    features = [
        {
            "type": "Feature",
            "properties": {name: values[number] for name, values in columns.items()},
            "geometry": {"type": "Point", "coordinates": point},
        }
        for number, point in enumerate(points.tolist())
    ]
    named = {"type": "name", "properties": {"name": crs}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": named, "features": features}))
    return str(path)


def hundred(folder: Path) -> dict[str, Any]:
    """Seeded wells on the ground of the shared field, east of its no-go areas."""
    random = np.random.default_rng(0)
    points = random.uniform((598_500, 4_917_200), (608_500, 4_926_500), (100, 2))
    gas, liquid, pressure = random.uniform((1e4, 0.5, 56), (4e4, 2.5, 62), (100, 3)).T.tolist()
    sources = _points(folder / "hundred.geojson", "EPSG:26713", points, gas=gas, liquid=liquid, pressure=pressure)
    return {**shared_case("gathering"), "SOURCES": sources, "NAME_FIELD": None}


def measure(folder: Path) -> Iterator[Row]:
    wake, _ = timed(partial(run, "optimalroute", {**shared_case("wake"), **TWO_CLICKS}), 3)
    for count, job, target in ((8, shared_case("gathering"), 20), (100, hundred(folder), 150)):
        spent, result = timed(partial(run, "network", job), 1)
        require(result["FEASIBLE"], f"{result}")
        yield at_most(f"A network of {count} sources", spent, wake, "Wake from two clicks", target)
        theirs = _by_networkx(job, folder)
        verdict = "" if theirs["FEASIBLE"] else ", not feasible"
        ratio = f"{result['TOTAL_COST'] / theirs['TOTAL_COST']:.3f} ×"
        yield Row(
            "… its cost", f"{result['TOTAL_COST']:,.0f}", f"networkx: {theirs['TOTAL_COST']:,.0f}{verdict}", ratio
        )
    most = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    yield Row("… peak memory, with the peer's", f"{most:.2f} GB", "", "", "< 2 GB", most < 2)


def _by_networkx(job: dict[str, Any], folder: Path) -> dict[str, Any]:
    """Its Steiner tree on our lattice, with our weights, sized by `evaluatenetwork`."""
    import networkx
    from networkx.algorithms.approximation import steiner_tree
    from qgis.core import QgsProcessingContext

    from piperoute.core.feedback import Feedback
    from piperoute.core.gathering.design import surveyed
    from piperoute.core.gathering.problem import read_problem
    from piperoute.core.jobs.network import JOB
    from piperoute.processing.reading import read_inputs

    context = QgsProcessingContext()
    inputs = read_inputs(JOB, {**job, "PIPES": job["PIPES"].split(",")}, context)
    problem = read_problem(JOB.given(inputs.values, inputs.projector, Feedback()), Feedback())
    _, tree, _ = surveyed(problem, Feedback())
    distances = tree.distances
    # networkx joins every pair of a graph's nodes, which the whole lattice is too large for. The ways between
    # the terminals are all that its method uses.
    terminals, graph = sorted({*tree.pads, *tree.outlets}), networkx.Graph()
    for number, one in enumerate(terminals):
        for other in terminals[:number]:
            length, cost, _, _ = distances.totals(one, other)
            graph.add_edge(one, other, weight=problem.job.pipe.pipe_cost * length + cost)
    pieces = networkx.Graph()
    for one, other in steiner_tree(graph, terminals).edges:
        line = distances.points[distances.path(one, other)]
        networkx.add_path(pieces, map(tuple, problem.frame.to_output(line).tolist()))
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": ends}}
        for ends in networkx.minimum_spanning_tree(pieces).edges
    ]
    named = {"type": "name", "properties": {"name": "EPSG:26713"}}
    (folder / "peer.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": named, "features": features}))
    return run("evaluatenetwork", job, LINES=str(folder / "peer.geojson"))


def steiner(folder: Path) -> Iterator[Row]:
    from osgeo import gdal

    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "flat.tif"), 400, 400, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((494_000, 30, 0, 5_511_000, 0, -30))
    dem.SetProjection("EPSG:32633")
    dem.GetRasterBand(1).Fill(100)
    del dem
    points, optima = (
        list(csv.DictReader((SHARED / "cases" / "steiner" / name).read_text().splitlines()))
        for name in ("points.csv", "optima.csv")
    )
    excess = []
    for row in optima:
        xy = 1e4 * np.array([(float(p["x"]), float(p["y"])) for p in points if p["instance"] == row["instance"]])
        xy += (495_000, 5_500_000)
        sources = _points(folder / f"{row['instance']}.geojson", "EPSG:32633", xy[1:])
        job = {"SOURCES": sources, "OUTLET": "{},{}".format(*xy[0].tolist()), "PIPES": [100, 1], "FLOW_MODEL": 5}
        length = run("network", job, ELEVATION=str(folder / "flat.tif"))["TOTAL_LENGTH"]
        excess.append(100 * (length / float(row["optimal_length"]) / 1e4 - 1))
    require(min(excess) > -0.001, f"{excess}")
    found = f"{np.mean(excess):.3f} % over in the mean, {max(excess):.2f} % at most"
    yield Row(
        "30 Steiner trees",
        found,
        "the published optima",
        "",
        "≤ 0.5 %, ≤ 1.5 %",
        bool(np.mean(excess) <= 0.5 and max(excess) <= 1.5),
    )
