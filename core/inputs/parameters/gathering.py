"""The sources of a network, where it may end, and the pipes that it may use."""

from __future__ import annotations

from dataclasses import dataclass

from ...text import later
from ..sources import Place, VectorSource
from . import declare
from .declare import Group, Kind
from .flow import Flow
from .outlay import Pipe

_RATE = later("In the unit of a single line's rate. A source with no flow is joined, but needs no pressure.")


@dataclass(frozen=True)
class Catalogue(Group):
    pipes: list[list[float]] = declare.other(
        "Pipes",
        "A row for each: inside diameter (mm | in) and cost (per m | per ft).",
        Kind.MATRIX,
        columns=(Flow.declared()["diameter"], Pipe.declared()["pipe_cost"]),
    )


@dataclass(frozen=True)
class Gathering(Group):
    sources: VectorSource = declare.vector("Sources", "Wells or pads. Several may share a place.", shapes="point")
    name_field: str = declare.column("Name", "For the log and the nodes.", of="SOURCES")
    gas_rate_field: str = declare.column("Free gas rate (Sm³/d | MMscf/d)", _RATE, of="SOURCES")
    liquid_rate_field: str = declare.column("Liquid rate (m³/d | bbl/d)", _RATE, of="SOURCES")
    pressure_field: str = declare.column("Pressure (bar | psi)", "The most that each source can give.", of="SOURCES")
    outlet: Place | None = declare.other("Outlet", "The plant, if there is only one.", Kind.POINT)
    outlets: VectorSource | None = declare.vector(
        "Outlets", "Plants as points, and existing lines to tie in to anywhere. Any may be used.", shapes="point line"
    )
    outlet_pressure_field: str = declare.column(
        "Pressure of each outlet (bar | psi)", "Where it is empty, the outlet pressure applies.", of="OUTLETS"
    )
    junction_cost: float = declare.amount(
        "Cost of a junction", "For each place, other than a source or an outlet, where lines join.", default=0.0
    )
    tie_in_cost: float = declare.amount("Cost of a tie-in", "For each connection to an existing line.", default=0.0)
