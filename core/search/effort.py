"""What EFFORT changes in the free search. The constants that it leaves alone are in each step's `tuning`."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..inputs.job import Effort


@dataclass(frozen=True)
class Attempt:
    """The settings of one run of the free search. The defaults are those of normal effort."""

    # The lattices.
    first_points: int = 2200  # of the coarsest; more see narrower cheap strips
    finest: float = 1.0  # the smallest cell, in profile steps
    turned: float = 0.0  # degrees off the straight line; each angle favours other directions
    easy_cells: float = 150  # easy ground gets no more lattices once the line is this many cells long
    least_error: float = 0.004  # the next lattice covers at least the ground within this share of the best cost
    band_points: int = 40_000  # of one lattice at most, unless a long line needs more
    # The candidates.
    rivals: int = 2  # paths through other valleys that are tried
    rival_excess: float = 0.012  # how much dearer they may look on the lattice
    polished: int = 3  # candidates that are polished in full
    close_excess: float = 0.004  # how much dearer than the best they may start, besides what polishing gains
    idle_gain: float = 4e-4  # a pass of polishing that gains less is idle
    passes: int = 30  # of polishing at most, once the route flows
    straightenings: int = 16  # rounds of dropping bends and moving the rest

    def like(self, **changes: float) -> Attempt:
        return replace(self, **changes)  # type: ignore[arg-type]


_NORMAL = Attempt()
_HARDER = Attempt(5000, 1.0, 0.0, 400, 0.015, 80_000, 5, 0.025, 4, 0.012, 5e-5)
ATTEMPTS = {
    Effort.QUICK: (
        Attempt(easy_cells=100, band_points=8000, rivals=0, polished=1, idle_gain=15e-4, passes=2, straightenings=1),
    ),
    Effort.NORMAL: (_NORMAL,),
    # The first is normal's, so that the best of them is never dearer.
    Effort.THOROUGH: (_NORMAL, _HARDER.like(turned=9.0, finest=0.7), _HARDER.like(turned=-31.0, first_points=9000)),
}
