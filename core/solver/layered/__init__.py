"""Exact methods, for graphs in which every arc leads from one stage to the next."""
