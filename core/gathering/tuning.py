"""The constants of the network design, each with what it trades."""

# The lattices.
BOX_MARGINS = (0.15, 0.6, 3.0)  # round the sources, in times their extent; each is used only if a source is shut in
LEAST_POINTS, POINTS_PER_SOURCE, MOST_POINTS = 4000, 70, 25_000  # more see narrower gaps, and slow every path
JUNCTION_FINENESS = 5  # times as many points place the junctions; more leave less to the settling, and take longer
FIRST_CLIMB_COST = 2.0  # metres of pipe for a metre climbed, before any multiplier is known; more avoids hills
BARRED_PENALTY, TOO_HIGH_PENALTY = 60.0, 10.0  # times an arc's cost; less trusts the finer search to find a way past
CACHED_VALUES = 100_000_000  # of shortest paths, at 4 bytes each; with fewer, paths are searched again

# The estimate of a tree. Finer steps rank trees more truly, and take longer.
PRESSURE_LEVELS = 256
RATE_STEP, WETNESS_STEP = 0.06, 0.25  # in the logarithms of rate and of liquid to gas; flows within one share a table
SHORTFALL_PENALTY = 30.0  # for each bar, in dearest pipes across the lattice; less lets infeasible trees win

# The local search. Its work is counted in estimates of one link, so that a run repeats exactly.
BASE_WORK, WORK_PER_SOURCE, MOST_WORK = 10_000, 8_000, 3_000_000  # after which no kick starts; more finds cheaper trees
WORK_PER_PATH_SEARCH = 150  # what one run of Dijkstra's method counts as
CAREFUL_OVERRUN, QUICK_OVERRUN = 1.5, 4  # times that work, at which a descent stops short of its local optimum
SOURCES_FOR_SECOND_START = 12  # up to so many, separate lines are a start too, which doubles the first descents
NEAR_LINKS = 6  # that a node tries to join; time grows in proportion
PROMISING_EXCESS = 0.06  # of the cut link's cost; a move that loses less is retried with its junctions shifted
KICK_NODES, IDLE_KICKS_PER_SOURCE = 7, 6  # the nodes that a kick draws from, and the vain kicks that end the search
SOURCES_FOR_RETRY = 30  # up to so many, separate lines are routed if the tree is infeasible, which doubles the time

# The routing. A multiplier's scale is a factor on it: pipes come in steps, so another than 1 may give a cheaper whole.
# Junctions are placed at every scale up to MOST_VARIED_LINKS, at 1 alone up to MOST_PLACED_LINKS, and else not at all.
PLACING_SCALES, MOST_PLACED_LINKS = (1.0, 0.4, 2.5, 1.0, 0.15), 600  # each scale takes a path search for each link
OTHER_LINE_SCALES, MOST_VARIED_LINKS = (0.3, 2.5), 40  # each takes a free search for each of the dearest links
LEAST_CLIMB_COST = 0.1  # metres of pipe for a metre climbed; less shapes no route, so no other line is sought
CELLS_ASIDE = 7  # of a link's first lattice; more find routes farther from the rough line, slowly
CELLS_FAR_ASIDE = 24  # the same for a link that lacks pressure
SETTLE_PASSES, SETTLE_DIRECTIONS = 40, 6  # at most, and round each vertex; time grows as the directions squared
CLEARING_TRIES, CLEARING_DETOUR = 4, 1.15  # before crossing links are joined, and how much longer one may get instead

# The sizing.
MULTIPLIER_ROUNDS = 400  # more let the multipliers settle further
MIXING_SOFTNESS = 0.02  # of a link's cost, within which pipes are mixed; less is truer, and makes multipliers swing
GREATEST_MULTIPLIER = 30.0  # times the network's cost, for all of a source's pressure; more gives longer detours
TIGHTENINGS = 6  # of the limits, where interpolation proved too generous, before the least pressure is taken instead
LONGEST_FRONT = 40_000  # a longer Pareto front is thinned, which bounds the time and loses the proof
