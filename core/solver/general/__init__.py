"""Heuristic methods, for any directed graph."""
