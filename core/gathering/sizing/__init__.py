"""The pipe of each link."""
