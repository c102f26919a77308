"""A layer of points as a surveyor lists it: by station, with coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..inputs.job import Job
from ..text import tr
from ..units import Quantity
from .table import Column, Table, plain, texts


class Schedule(NamedTuple):
    """The fields that are listed: the one with the `distance` from the inlet, and those `before` and `after` it."""

    distance: str
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()

    def columns(self, table: Table, job: Job) -> list[Column]:
        """The first is the table's field `route`."""
        units, xy = job.units, np.reshape(table.shapes, (-1, 2))
        kind = "degrees" if job.projector.metres_per_unit(table.crs) is None else "coordinate"
        stations = (units.station(units.to_si(Quantity.LENGTH, one)) for one in table[self.distance])
        return [
            *map(table.column, ("route", *self.before)),
            texts("", tr("Station"), stations),
            *map(table.column, (self.distance, *self.after)),
            plain(kind, "X", xy[:, 0]),
            plain(kind, "Y", xy[:, 1]),
        ]
