"""The resource-constrained shortest path: the cheapest path whose drop is within a budget.

Each arc has a cost, in money, and a drop: the pressure that it loses. The budget is the pressure that a path may lose.
`layered` solves this exactly where arcs lead from stage to stage, as between drawn sections or when a line is polished.
`general` solves it roughly on any graph, such as a lattice. `resources` adds limits that hold all along a path, and
`line_graph` lets either kind of solver see bends.
"""
