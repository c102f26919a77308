"""Which sources share a line, and where they join."""
