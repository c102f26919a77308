"""The first route on real layers, as QGIS loads them."""

from driver import *
from first_route import play_on


def load(folder):
    for name in ("dem", "landuse"):
        iface.addRasterLayer(str(folder / f"{name}.tif"), name)
    for name in ("geology", "streams"):
        iface.addVectorLayer(str(folder / f"{name}.shp"), "", "ogr").setName(name)
    project.layerTreeRoot().findLayer(layers("geology")[0].id()).setItemVisibilityChecked(False)
    project.layerTreeRoot().findLayer(layers("landuse")[0].id()).setExpanded(False)
    layers("landuse")[0].renderer().setOpacity(0.45)


play_on(
    load=load,
    inlet=(630_600, 221_000),
    outlet=(644_400, 222_500),
    off_the_dem=(645_250, 226_000),
    via=(637_000, 224_500),
    uses={"landuse": ("TREES", ""), "geology": ("SOIL", "GEO_NAME"), "streams": ("RIVERS", "FTYPE")},
    classes=19,
    kinds={"1": "Built up", "2": "Crops, arid land", "6": "Water", "5": "Forest"},
    extras={"1": 80, "2": 10, "5": 30, "6": 300},
    forest="5",
)
