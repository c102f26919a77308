"""What both searches offer. Jobs and the workspace know only these protocols; `survey.router_for` picks a search."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ..feedback import Feedback
from ..grid.grid import Grid
from ..grid.section import Section
from ..inputs.cost_table import Price
from ..inputs.frame import Frame
from ..inputs.job import Job
from ..terrain.bill import Entry
from .problem import Constraints
from .solution import Solution


class PointValues(NamedTuple):
    """A value at points about `spacing` apart, each with its section and its place on that (`indices`).

    A lattice's columns stand for sections. `grid` is set if these are all the points of a drawn grid.
    """

    indices: np.ndarray
    points: np.ndarray
    values: np.ndarray
    spacing: float
    grid: Grid | None = None


class EndChoice(NamedTuple):
    """The best route to one point, counted from 1, of a free "inlet" or "outlet"."""

    end: str
    point: int
    solution: Solution


class SearchResult(Protocol):
    """The best route of one search, which may be infeasible, and the studies that can start from it."""

    @property
    def solution(self) -> Solution: ...
    @property
    def is_exact(self) -> bool:
        """Whether its routes are the optima of a drawn grid. Free and straightened ones are not."""

    @property
    def corridor_width(self) -> float: ...
    @property
    def priced_entries(self) -> Collection[Entry]:
        """The prices that the search met, if the router itemises them."""

    def extent(self) -> str:
        """A sentence on what was searched, where the user did not draw that."""

    def map_area(self, lines: Sequence[np.ndarray]) -> tuple[np.ndarray, float]:
        """The points that a raster of these routes must cover, and a spacing that suits it."""

    def warn_of_edges(self, line: np.ndarray, feedback: Feedback) -> None:
        """Warn where a better route may lie beyond the ground that could be searched."""

    def cost_of_pressure_limit(self) -> str:
        """A sentence on what the pressure limit cost, or nothing."""

    def blocked_points(self) -> PointValues:
        """The first grid or lattice, with True at each point that no route can use."""

    def end_choices(self, feedback: Feedback) -> list[EndChoice] | None:
        """The paper's suboptimal routes. None if both ends are fixed."""

    def pareto_front(self, count: int, within_budget: bool, feedback: Feedback) -> list[Solution]:
        """Up to `count` routes from the least drop to the least cost, or to the optimum if `within_budget`."""

    def alternatives(self, count: int, separation: float, share: float, feedback: Feedback) -> Iterator[Solution]:
        """Up to `count` more routes. Each keeps `separation` from all before it, along one `share` of the length."""

    def extra_costs(self, tolerance: float, feedback: Feedback) -> PointValues:
        """What the best feasible route through each point costs over the optimum, up to the share `tolerance`."""

    def varied(self, job: Job, factors: Mapping[Price, float], searches: bool, feedback: Feedback) -> Solution | None:
        """The best feasible route under other prices or flow. Unless it `searches`, it may reuse earlier routes."""


class Router(Protocol):
    """A job's ground, ready to be searched any number of times. It keeps what it has measured.

    `is_surveyed` says that all the ground has been read, so that it needs the job's layers no more.
    """

    job: Job
    frame: Frame
    via: list[Section]
    is_surveyed: bool

    def search(self, job: Job, constraints: Constraints, feedback: Feedback, is_what_if: bool = False) -> SearchResult:
        """The best route for a job on this ground, which may differ from the router's own in pipe and flow.

        A what-if may keep to the router's optimum, wherever it has no reason to leave it.
        """
