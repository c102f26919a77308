"""Finding a route, on drawn `sections` or freely on a `lattice`. What both searches offer is in `router`."""
