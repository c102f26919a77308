"""The constants of polishing and straightening, each with what it trades. Shares are of the route's cost."""

import numpy as np

# Shortcuts.
SPANS = (1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 29)  # vertices that one may skip; each span is measured all along
VERTEX_CHARGE = 1e-5  # settles ties, and spares the solver bends that gain nothing

# Polishing. The places that a vertex may move to are (across, along) the route, in radii. Two patterns take turns.
# A pass prices every pair of places at neighbouring vertices, so its time grows with the square of their number.
PATTERNS = (
    np.array([(0, 0), (1, 0), (-1, 0), (0.35, 0), (-0.35, 0), (0, 0.8), (0, -0.8)]),
    np.array([(0, 0), (0.7, 0.7), (-0.7, 0.7), (0.7, -0.7), (-0.7, -0.7), (0.3, 0), (-0.3, 0)]),
)
MOST_PASSES = 24
IDLE_GAIN = 4e-4  # a pass that gains less is idle; lower polishes for longer
SHRINK_GAIN = 10 * IDLE_GAIN  # after a pass that gains less, the radii are halved

# Straightening.
ROUNDS = 16  # of dropping bends and moving the rest
CHARGE_STEPS = 6  # of bisection on the charge for a bend; more come closer to the fewest bends
OVERSPEND = 0.5  # of the tolerance, which moving the bends may be expected to win back
HELD_BACK = 0.03  # of the tolerance, for the rounding of prices
OVERDRAFT = 0.002  # of the pressure budget, which moving the bends may be expected to make up
