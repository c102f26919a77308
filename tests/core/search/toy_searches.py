"""Small problems for one step of the search at a time. Coordinates are those of a Scene."""

import numpy as np
from shapely.geometry import box
from test_free_search import two_clicks

from piperoute.core.feedback import Feedback
from piperoute.core.flow.hydraulics import hydraulics_of
from piperoute.core.geometry.corridor import Corridor
from piperoute.core.grid.lattice import Lattice
from piperoute.core.inputs.job import Job
from piperoute.core.search.ends import read_ends
from piperoute.core.search.improve.polish import Polisher
from piperoute.core.search.lattice.coarse_to_fine import LatticeLevel
from piperoute.core.search.problem import Constraints, RoutingProblem
from piperoute.core.terrain.ground import Ground
from support import ORIGIN, given, vector

QUIET = Feedback()
INLET, OUTLET = (110, 1010), (2890, 1010)
# The shortest way round the wall touches its two northern corners.
WALL = box(1400, 0, 1600, 1500)
ROUND_THE_WALL = np.array([INLET, (1400, 1500), (1600, 1500), OUTLET], float)


def length(line):
    return np.hypot(*np.diff(line, axis=0).T).sum()


def hill(scene):
    """100 m high, on the straight line."""
    return 100 + 100 * np.exp(-((scene.x - 1500) ** 2 + (scene.y - 1010) ** 2) / 250**2)


class Toy:
    """A job from two clicks on a Scene's ground, at 100 a metre."""

    def __init__(self, scene, z=100.0, walls=(), via=(), **changes):
        changes.update({"NO_GO": [vector(walls)]} if walls else {})
        self.job = Job.read(given("optimalroute", two_clicks(scene, z, INLET, OUTLET, **changes)))
        frame, ends = read_ends(self.job, QUIET)
        self.ground = Ground(self.job.land, frame, Corridor.box(ORIGIN + [(0, 0), (3000, 2000)]), QUIET)
        stops = np.array([ends[0], *(ORIGIN + point for point in via), ends[1]])
        self.problem = RoutingProblem(self.job, Constraints(), stops, hydraulics_of(self.job.flow))

    def lattice(self, cell):
        return Lattice(self.ground, self.problem.stops[0], np.array([1.0, 0.0]), cell, 16, False)

    def level(self, cell):
        return LatticeLevel.everywhere(self.problem, self.lattice(cell), 0.0, QUIET)

    def polisher(self, cell=50):
        return Polisher(self.ground, self.problem, 0.0, cell, QUIET)
