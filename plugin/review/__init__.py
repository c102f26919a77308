"""Looking at routes, and working on from them."""
