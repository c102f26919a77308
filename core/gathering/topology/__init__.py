"""Which sources share a line, and where they join: a Steiner tree on a coarse lattice."""
