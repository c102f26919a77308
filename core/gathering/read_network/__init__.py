"""Reading the tree in a layer of drawn lines."""
