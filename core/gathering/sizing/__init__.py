"""The pipe of each link of a fixed tree, the pressures that it then needs, and what pressure is worth."""
