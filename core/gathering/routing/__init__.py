"""Where the junctions of a chosen topology lie, and the line of each link. `network_router` runs the steps."""
