"""Finding a route: the survey of the site, the search on each grid, and its refinement."""
