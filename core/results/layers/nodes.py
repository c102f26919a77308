"""NODES: the sources, junctions and outlets of a network."""

from ...colours import ORANGE, VERMILION
from ...text import later, tr
from ..look import Category, Look, Marker
from ..network_tables import node_table
from ..output_type import DerivedLayer
from ..table import Table


def _categories(table: Table) -> list[Category]:
    return [
        Category("source", Marker(ORANGE, 2.8), tr("Source")),
        Category("junction", Marker("#ffffff", 1.8), tr("Junction")),
        Category("outlet", Marker(VERMILION, 3.4, "square"), tr("Outlet")),
    ]


_LOOK = Look(Marker(ORANGE, 2.8), "kind", _categories)
LAYER = DerivedLayer("NODES", later("Network nodes"), "point", _LOOK, from_network=node_table)
