"""Two-click jobs with many limits at once, on landscapes that a seed draws. The tests use them too."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from scipy import ndimage

_CRS, _CENTRE, _CELLS, _CELL = "EPSG:32633", np.array([500_000.0, 5_500_000.0]), 140, 30.0
_HALF = _CELLS * _CELL / 2
# Each is given to about a third of the jobs, with a value from its range. All can only make a route dearer.
LIMITS = {
    "MAX_SLOPE": (9, 16),
    "MAX_SIDE_SLOPE": (13, 20),
    "MAX_BEND": (20, 70),
    "BEND_COST": (50, 400),
    "MIN_STRAIGHT": (60, 260),
    "NO_GO_BUFFER": (10, 70),
}


def seeded_job(seed: int, folder: Path, mirrored: bool = False) -> dict[str, Any]:
    """The parameters of `optimalroute`. A `mirrored` job has east and west swapped, and so the same best cost."""
    generator, sign = np.random.default_rng(seed), np.array([-1 if mirrored else 1, 1])
    folder = folder / f"{seed}{'m' * mirrored}"
    folder.mkdir(exist_ok=True)

    def smooth(cells: float) -> np.ndarray:
        values = ndimage.gaussian_filter(generator.normal(size=(_CELLS, _CELLS)), cells)
        return values / values.std()

    def raster(name: str, values: np.ndarray) -> str:
        file = gdal.GetDriverByName("GTiff").Create(str(folder / f"{name}.tif"), _CELLS, _CELLS, 1, gdal.GDT_Float32)
        file.SetGeoTransform((_CENTRE[0] - _HALF, _CELL, 0, _CENTRE[1] + _HALF, 0, -_CELL))
        file.SetProjection(_CRS)
        file.GetRasterBand(1).WriteArray(values[:, :: sign[0]].astype(np.float32))
        return str(folder / f"{name}.tif")

    def vector(name: str, kind: str, shapes: Any) -> str:
        geometries = [{"type": kind, "coordinates": (_CENTRE + sign * shape).tolist()} for shape in shapes]
        features = [{"type": "Feature", "properties": {}, "geometry": one} for one in geometries]
        content = {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": _CRS}}}
        (folder / f"{name}.geojson").write_text(json.dumps({**content, "features": features}))
        return str(folder / f"{name}.geojson")

    ends = np.column_stack([(-1450, 1450), generator.uniform(-700, 700, 2)])
    z = 500 + generator.uniform(15, 40) * (smooth(10) + 0.08 * smooth(3))
    north = np.linspace(-1.1 * _HALF, 1.1 * _HALF, 50)
    east = generator.uniform(-600, 600) + generator.uniform(-0.6, 0.6) * north + 170 * np.sin(north / 330 + seed)
    houses = (generator.uniform(-1300, 1300, (5, 1, 2)) + generator.normal(0, 150, (5, 12, 2))).reshape(-1, 2)
    ring = 230 * np.array([(1, 0), (0.2, 1), (-0.9, 0.4), (-0.5, -0.9), (1, 0)])
    forest, crossing, angle, setback = generator.integers((15, 10_000, -60, 30), (70, 60_000, 75, 110)).tolist()
    (folder / "costs.csv").write_text(
        f"item,class,cost,per,within,min_angle\ntrees,1,0,m,,\ntrees,2,{forest},%,,\ntrees,3,150,m,,\n"
        f"rivers,*,{crossing},crossing,,{angle if angle > 20 else ''}\nhouses,*,forbidden,,{setback} m,\n"
    )
    job = {
        "ELEVATION": raster("dem", z),
        "TREES": raster("cover", 1 + np.digitize(smooth(5), (0.1, 1.0))),
        "RIVERS": vector("river", "LineString", [np.column_stack([east, north])]),
        "OTHER_LAYERS": [
            vector("houses", "Point", houses[np.linalg.norm(houses[:, None] - ends, axis=2).min(axis=1) > 200])
        ],
        "NO_GO": [vector("reserves", "Polygon", generator.uniform(-900, 900, (2, 1, 1, 2)) + ring)],
        "COSTS": str(folder / "costs.csv"),
        "PIPE_COST": 200,
        **{name: "{},{} [{}]".format(*(_CENTRE + sign * end), _CRS) for name, end in zip(("INLET", "OUTLET"), ends)},
        **{name: int(generator.integers(*span)) for name, span in LIMITS.items() if generator.random() < 0.35},
    }
    # A little more pressure than the straight line needs, so that the limit often binds.
    column, row = ((np.linspace(*ends, 100) * (1, -1) + _HALF) / _CELL - 0.5).T
    ups = np.maximum(np.diff(ndimage.map_coordinates(z, [row, column], order=1)), 0).sum()
    drop = generator.uniform(1.1, 1.5) * (0.4 * np.linalg.norm(ends[1] - ends[0]) / 1000 + 0.02 * ups)
    flow = {"FRICTION_GRADIENT": 0.4, "HILLS_GRADIENT": 0.02, "INLET_PRESSURE": 50, "OUTLET_PRESSURE": 50 - float(drop)}
    return {**job, "FLOW_MODEL": 4, **flow}
