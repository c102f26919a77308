"""Runs in a Python of its own, since these packages bring wheels that crash QGIS. Prints each one's time and line."""

from __future__ import annotations

import json
import statistics
import sys
import time
from typing import Any

import rasterio
from pyorps import PathFinder
from skimage.graph import MCP_Geometric

PATH, ENDS = sys.argv[1], [tuple(end) for end in json.loads(sys.argv[2])]


def by_scikit_image() -> Any:
    with rasterio.open(PATH) as file:
        start, end = (file.index(*end) for end in ENDS)
        search = MCP_Geometric(file.read(1).astype(float))
        search.find_costs([start], [end])
        return [file.xy(*cell) for cell in search.traceback(end)]


def by_pyorps() -> Any:
    return PathFinder(PATH, *ENDS, search_space_buffer_m=5500).find_route().path_coords


found = {}
for name, search in (("scikit-image", by_scikit_image), ("pyorps", by_pyorps)):
    times = []
    for _ in range(5):
        begun = time.perf_counter()
        line = search()
        times.append(time.perf_counter() - begun)
    found[name] = statistics.median(times), [[float(x), float(y)] for x, y in line]
print(json.dumps(found))
