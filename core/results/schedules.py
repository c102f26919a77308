"""Bends and crossings as a surveyor lists them: by station, with coordinates."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..text import tr
from ..units import Quantity
from .route import Route
from .route_tables import bend_table, crossing_table
from .table import Column, Table, plain, texts


def _schedule(table: Table, distance: str, before: Sequence[str], after: Sequence[str], like: Route) -> list[Column]:
    units, xy = like.job.units, np.reshape(table.shapes, (-1, 2))
    kind = "degrees" if like.job.projector.metres_per_unit(table.crs) is None else "coordinate"
    stations = (units.station(units.to_si(Quantity.LENGTH, one)) for one in table[distance])
    return [
        *map(table.column, before),
        texts("", tr("Station"), stations),
        table.column(distance),
        *map(table.column, after),
        plain(kind, "X", xy[:, 0]),
        plain(kind, "Y", xy[:, 1]),
    ]


def bend_schedule(routes: Sequence[Route]) -> list[Column]:
    """The first column is the route's number."""
    return _schedule(bend_table(routes), "station", ("route", "bend"), ("bearing", "deflection", "z"), routes[0])


def crossing_schedule(routes: Sequence[Route]) -> list[Column]:
    """The first column is the route's number."""
    return _schedule(
        crossing_table(routes), "distance", ("route",), ("name", "item", "class", "angle", "cost"), routes[0]
    )
