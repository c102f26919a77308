"""The resource-constrained shortest path: the cheapest path whose drop is within a budget. It knows graphs only."""
