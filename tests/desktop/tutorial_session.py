"""The first route on the synthetic landscape, which gives the manual its pictures."""

import numpy as np
from driver import *
from first_route import play_on
from osgeo import gdal
from qgis.core import QgsPalettedRasterRenderer, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

NAMES = {"ELEVATION": "dem", "TREES": "land cover", "RIVERS": "river", "ROADS": "roads", "NO_GO": "reserve"}


def land_cover(tree_cover):
    """With WorldCover's codes."""
    dataset = gdal.Open(tree_cover, gdal.GA_Update)
    band = dataset.GetRasterBand(1)
    band.WriteArray(np.choose(np.digitize(band.ReadAsArray(), (14, 40)), (40, 30, 10)))
    dataset = band = None
    layer = QgsRasterLayer(tree_cover)
    legend = ((10, "#80287840", "Tree cover"), (30, "#30c8dc78", "Grassland"), (40, "#50f0c878", "Cropland"))
    classes = [QgsPalettedRasterRenderer.Class(code, QColor(colour), name) for code, colour, name in legend]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    return layer


def load(folder):
    parameters = sys.modules["piperoute.core.example"].write_demo(folder)
    cover = land_cover(parameters["TREES"])
    found = {**sys.modules["piperoute.plugin.demo_project"].demo_layers(parameters), "TREES": cover}
    for key, name in NAMES.items():
        found[key].setName(name)
        project.layerTreeRoot().insertLayer(0, project.addMapLayer(found[key], False)).setExpanded(key == "TREES")
    project.setCrs(found["ELEVATION"].crs())


play_on(
    load=load,
    inlet=(500_500, 6_003_900),
    outlet=(511_500, 6_003_700),
    off_the_dem=(511_000, 6_008_500),
    via=(504_000, 6_005_800),
    uses={"land cover": ("TREES", ""), "river": ("RIVERS", ""), "roads": ("ROADS", "kind"), "reserve": ("NO_GO", "")},
    classes=6,
    kinds={},
    extras={"10": 30, "30": 0, "40": 10},
    forest="10",
)
