"""A job's result under its public output names. Layers are built only when they are asked for."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable

from ..search.router import Router
from ..terrain.ground import Ground
from .network import Network
from .route import Route
from .route_tables import (
    boost_totals,
    totals,
)


@dataclass(frozen=True)
class Outputs:
    """`routes` are the routes to show by name, the chief one first; `router` lets the job be solved again."""

    numbers: dict[str, Any]
    builders: dict[str, Callable[[], Any]] = field(default_factory=dict)
    routes: dict[str, Route] = field(default_factory=dict)
    ground: Ground | None = None
    router: Router | None = None
    network: Network | None = None
    evaluation: str = ""  # the job that an export ran


def route_numbers(route: Route) -> dict[str, Any]:
    return {**totals(route), **boost_totals(route), "FEASIBLE": route.is_feasible}
