"""The line of each link."""
